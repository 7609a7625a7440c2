"""The levelised cost of wind energy, as a ranking aid, in 2022 USD.

At sea the equations are NRWAL's of 2023 (NREL; Beiter et al. 2016, doi 10.2172/1324526), for 40
turbines of 15 MW. Depths and wave heights are in m, distances in km.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...parameters.costs import Costs
from ..arrays import Values

_DEEPEST_ARRAY = 2980.0  # beyond it the fitted cost of array cables would fall
# Coefficients, highest power first: for a monopile, and for a semi-submersible.
_SUBSTRUCTURE = (5.427, 278.9), (0.406, 1320.7)
_ARRAY = (-5.8e-5, 0.346, 368.7), (-7.3e-5, 0.436, 483.6)
_EXPORT = (3.01e-5, -0.02184, 7.469, 280.3), (2.85e-5, -0.0205, 7.416, 315.3)
_OPERATION = (0.00720, 83.45), (0.02806, 72.29)


@dataclass(frozen=True, eq=False)
class SeaSite:
    """What a place asks of a farm. Numbers or arrays."""

    depth: Values  # m, positive
    floating: Values  # true for a semi-submersible, false for a monopile
    cable_km: Values  # km of export cable
    port_km: Values  # km to the port
    mean_wave: Values  # m, the mean significant wave height


@dataclass(frozen=True, eq=False)
class LandSite:
    grid_km: Values  # km of line
    slope: Values  # degrees


@dataclass(frozen=True)
class Size:
    rated_kw: float
    rotor: float  # m
    hub: float  # m

    def per_kw(self, reference: Size, rotor: float, hub: float = 0) -> float:
        """A part's cost for each kW over the reference's, if a turbine's grows as Dᵃ·Hᵇ; no unit.

        Source: the definition of a power law.
        """
        grown = (self.rotor / reference.rotor) ** rotor * (self.hub / reference.hub) ** hub
        return grown * reference.rated_kw / self.rated_kw


AT_SEA, ON_LAND = Size(15_000, 242.24, 150), Size(3300, 148, 100)  # what the prices are for
# Powers of rotor diameter and hub height, from Fingersh, Hand and Laxson 2006.
_TOWER, _FOUNDATION, _LIFTING = (2, 1), (0.8, 0.4), (1.17, 1.17)
_LIFTING_AT_SEA = 830 / 1965  # of the other costs, in NREL's Cost of Wind Energy Review 2024
_TURBINE_ON_LAND, _PLANT_ON_LAND = 0.673, 0.229  # of the capital, as RESKit has them
_FOUNDATION_ON_LAND, _LIFTING_ON_LAND = 0.25, 0.20  # of the balance of plant; our judgement


def capital_cost(place: SeaSite | LandSite, costs: Costs, size: Size = AT_SEA) -> Values:
    """Capital cost in 2022 USD/kW, with each part scaled from a reference turbine to `size`.

    At sea: turbine + other + substructure + array and export cables, the last three polynomials in
    depth (m) or length (km); array cables cost no more beyond 2,980 m. On land: a price, with its
    balance of plant raised by slope, + the line. Holds from about 1 to 10 MW on land and 3 to 22 MW
    at sea; NaN passes through. Source: NREL's NRWAL equations of 2023 (Beiter et al. 2016, doi
    10.2172/1324526); Fingersh, Hand and Laxson 2006 (NREL/TP-500-40566); see docs/methods.md.
    """
    if isinstance(place, LandSite):
        plant = 1 + _FOUNDATION_ON_LAND * (size.per_kw(ON_LAND, *_FOUNDATION) - 1)
        plant += _LIFTING_ON_LAND * (size.per_kw(ON_LAND, *_LIFTING) - 1)
        plant = plant * (1 + costs.slope_cost / 100 * place.slope)
        turbine = _turbine(size, ON_LAND, 3, costs)
        price = 1 + _TURBINE_ON_LAND * (turbine - 1) + _PLANT_ON_LAND * (plant - 1)
        return costs.land_cost * price + costs.line_cost * place.grid_km
    array = _fitted(_ARRAY, np.minimum(place.depth, _DEEPEST_ARRAY), place) * size.per_kw(AT_SEA, 1)
    cables = array + _fitted(_EXPORT, place.cable_km, place)
    foundation = _fitted(_SUBSTRUCTURE, place.depth, place) * size.per_kw(AT_SEA, *_FOUNDATION)
    scaled = (foundation * costs.foundation_cost + cables * costs.cable_cost) / 100
    other = costs.other_cost * (1 + _LIFTING_AT_SEA * (size.per_kw(AT_SEA, *_LIFTING) - 1))
    return costs.turbine_cost * _turbine(size, AT_SEA, 2, costs) + other + scaled


def yearly_cost(place: SeaSite | LandSite, costs: Costs, size: Size = AT_SEA) -> Values:
    """Cost in 2022 USD/kW a year, capital·annuity + operation.

    The annuity is r/(1 − (1 + r)⁻ⁿ) for a real rate r over n years, or 1/n at r = 0. Operation is
    fixed on land, and at sea linear in port distance (km) times mean wave (m).
    Source: the definition of an annuity, with the equations of `capital_cost`.
    """
    rate, years = costs.discount_rate / 100, costs.lifetime
    annuity = rate / (1 - (1 + rate) ** -years) if rate else 1 / years
    if isinstance(place, LandSite):
        operation = costs.land_operation_cost
    else:
        operation = _fitted(_OPERATION, place.port_km * place.mean_wave, place)
        operation = operation * costs.operation_cost / 100
    return capital_cost(place, costs, size) * annuity + operation


def _turbine(size: Size, reference: Size, rotor_power: float, costs: Costs) -> float:
    """The nacelle goes with the rating."""
    rotor, tower = size.per_kw(reference, rotor_power), size.per_kw(reference, *_TOWER)
    return 1 + (costs.rotor_share * (rotor - 1) + costs.tower_share * (tower - 1)) / 100


def _fitted(equations: tuple[tuple[float, ...], ...], of: Values, place: SeaSite) -> Values:
    fixed, floating = (np.polyval(each, of) for each in equations)
    return np.where(place.floating, floating, fixed)[()]
