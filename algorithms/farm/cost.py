"""What a turbine costs where it stands. Maps, zones, farms and the potential all ask here."""

from __future__ import annotations

import numpy as np

from ..engine import sea
from ..engine.arrays import Values
from ..engine.constants import HOURS_PER_YEAR
from ..engine.farms.cost import LandSite, SeaSite, Size, yearly_cost
from ..engine.turbines.turbine import Turbine
from ..errors import WindScreenError
from ..parameters.study import Plan
from ..progress import Progress
from ..text import tr
from .site import SiteConditions

SMALLEST_PRICED_KW = 500  # small turbines cost several times more for each kW


def cost_per_kw(
    turbine: Turbine, hub: float, on_land: bool, site: SiteConditions, plan: Plan
) -> Values:
    """USD a year for each kW, capital and operation together. NaN at sea without a depth."""
    size = Size(turbine.rated_kw, turbine.rotor_diameter, hub)
    if on_land:
        place = LandSite(np.nan_to_num(site.grid_km), np.nan_to_num(site.slope))
        return yearly_cost(place, plan.costs, size)

    cable_km = np.where(np.isnan(site.grid_km), site.shore_km, site.grid_km)
    port_km = plan.costs.port_distance
    if port_km is None:
        port_km = np.where(np.isnan(site.shore_km), site.grid_km, site.shore_km)
    wave = plan.farm_options.mean_wave_height
    if wave is None:
        wave = np.nan_to_num(site.mean_wave, nan=sea.USUAL_MEAN_WAVE)
    at_sea = SeaSite(site.depth, site.is_floating, cable_km, port_km, wave)
    return yearly_cost(at_sea, plan.costs, size)


def stated_cost_per_kw(
    turbine: Turbine,
    hub: float,
    on_land: bool,
    site: SiteConditions,
    plan: Plan,
    progress: Progress,
) -> Values:
    """`cost_per_kw` with its assumptions noted. A small turbine on land gets NaN."""
    if on_land and turbine.rated_kw < SMALLEST_PRICED_KW:
        return np.nan
    cost = cost_per_kw(turbine, hub, on_land, site, plan)
    if on_land:
        has_grid, has_slope = np.isfinite(site.grid_km).any(), np.isfinite(site.slope).any()
        note_land_costs(plan, bool(has_grid), bool(has_slope), progress)
    elif np.isfinite(cost).any():
        note_sea_costs(plan, progress)
    return cost


def cost_of_energy(usd_per_kw: Values, capacity_factor: Values) -> Values:
    """USD/MWh from a yearly cost and a net capacity factor in percent; NaN without energy."""
    mwh_per_kw = capacity_factor * (HOURS_PER_YEAR / 1e5)
    return (usd_per_kw / np.where(mwh_per_kw > 0, mwh_per_kw, np.nan))[()]


def note_land_costs(plan: Plan, has_grid: bool, has_slope: bool, progress: Progress) -> None:
    """States the prices on land, and what is left out for want of a layer."""
    progress.assume(
        tr(
            "On land the cost of energy is a ranking aid, in 2022 USD: {land_cost:g} USD/kW for "
            "3.3 MW, scaled to the turbine's size, {slope_cost:g} % more balance of plant for each "
            "degree of slope, {line_cost:g} USD/kW for each km to the grid, "
            "{land_operation_cost:g} "
            "USD/kW a year, {lifetime} years at {discount_rate:g} %.",
            **vars(plan.costs),
        )
    )
    if not has_grid:
        progress.assume(tr("Without a GRID layer, the cost on land leaves out the line."))
    if not has_slope:
        progress.assume(tr("Without ELEVATION, the cost on land is for level ground."))


def note_sea_costs(plan: Plan, progress: Progress) -> None:
    """States the prices at sea, and what stands in for distances and waves."""
    costs = plan.costs
    progress.assume(
        tr(
            "The cost of energy is a ranking aid, in 2022 USD, from NREL's equations for a 600 MW "
            "farm of 15 MW turbines, scaled to the turbine's size: turbines {turbine:g} USD/kW, "
            "other costs {other:g} USD/kW, foundations, cables "
            "and operation at {foundation:g}, {cable:g} and {operation:g} % of NREL's, {years} "
            "years at {rate:g} %.",
            turbine=costs.turbine_cost,
            other=costs.other_cost,
            foundation=costs.foundation_cost,
            cable=costs.cable_cost,
            operation=costs.operation_cost,
            years=costs.lifetime,
            rate=costs.discount_rate,
        )
    )
    progress.assume(
        tr(
            "For costs, the cable runs straight to the grid, or else to the shore; the port is as "
            "far as the shore unless PORT_DISTANCE is set; deep fixed foundations are priced as "
            "monopiles; and without wave data the mean wave is {height:g} m.",
            height=sea.USUAL_MEAN_WAVE,
        )
    )


def no_costs() -> WindScreenError:
    """The error for a job that needs a cost of energy and has none."""
    return WindScreenError(
        tr("At sea the cost of energy needs BATHYMETRY; add it, or set SURFACE to land.")
    )
