"""What a farm costs."""

from __future__ import annotations

from dataclasses import dataclass

from ..text import tr
from .binding import parameters_of, setting
from .conditions import AT_SEA, ON_LAND, PRICED, needs
from .kinds import Number


def _cost(key: str, name: str, tip: str, unit: str, default: float | None, high: float) -> Number:
    return Number(key, name, tip, unit, default, high=high).advanced().only_if(PRICED)


_SCALED = tr("In percent of what NREL's equations give for the depth, distances and waves.")

TURBINE_COST = _cost(
    "TURBINE_COST",
    tr("Turbine cost"),
    tr("At sea, for 15 MW; in 2022 dollars, like all costs."),
    "USD/kW",
    1500.0,
    20000,
).only_if(AT_SEA)
# Installation 830, development 123, soft costs 1,012.
OTHER_COST = _cost(
    "OTHER_COST",
    tr("Other capital costs"),
    tr("At sea, for 15 MW: installation, development and finance."),
    "USD/kW",
    1965.0,
    20000,
).only_if(AT_SEA)
FOUNDATION_COST = _cost(
    "FOUNDATION_COST", tr("Foundation cost"), _SCALED, "%", 100.0, 1000
).only_if(AT_SEA)
CABLE_COST = _cost("CABLE_COST", tr("Cable cost"), _SCALED, "%", 100.0, 1000).only_if(AT_SEA)
OPERATION_COST = _cost("OPERATION_COST", tr("Operating cost"), _SCALED, "%", 100.0, 1000).only_if(
    AT_SEA
)
PORT_DISTANCE = _cost(
    "PORT_DISTANCE",
    tr("Distance to port"),
    tr("If blank, the distance to shore."),
    "km",
    None,
    3000,
).only_if(AT_SEA)
LAND_COST = _cost(
    "LAND_COST",
    tr("Capital cost on land"),
    tr("All in, for 3.3 MW with a 148 m rotor at 100 m; from NREL's review of 2024."),
    "USD/kW",
    1968.0,
    20000,
).only_if(ON_LAND)
LAND_OPERATION_COST = _cost(
    "LAND_OPERATION_COST",
    tr("Operating cost on land"),
    tr("A year; from NREL's review of 2024."),
    "USD/kW",
    43.0,
    1000,
).only_if(ON_LAND)
LINE_COST = _cost(
    "LINE_COST",
    tr("Line cost on land"),
    tr("For each km to the grid; the default of NREL's reV."),
    "USD/kW",
    2.28,
    100,
).only_if(ON_LAND, needs("GRID"))
SLOPE_COST = _cost(
    "SLOPE_COST",
    tr("Cost of slope"),
    tr("What each degree adds to roads, foundations and lifting on land; our judgement."),
    "%",
    3.0,
    100,
).only_if(ON_LAND, needs("ELEVATION"))
_OF_THE_TURBINE = tr("Of the turbine's cost; that part grows with size. Our judgement.")
ROTOR_SHARE = _cost("ROTOR_SHARE", tr("Rotor's share"), _OF_THE_TURBINE, "%", 30.0, 50)
TOWER_SHARE = _cost("TOWER_SHARE", tr("Tower's share"), _OF_THE_TURBINE, "%", 20.0, 50)
DISCOUNT_RATE = _cost(
    "DISCOUNT_RATE",
    tr("Real discount rate"),
    tr("The cost of capital, without inflation."),
    "%",
    4.01,
    40,
)
LIFETIME = Number(
    "LIFETIME",
    tr("Life of the farm"),
    tr("For costs and for P90."),
    tr("years"),
    low=1,
    high=60,
    default=25,
    is_whole=True,
).advanced()


@dataclass(frozen=True)
class Costs:
    turbine_cost: float = setting(TURBINE_COST)
    other_cost: float = setting(OTHER_COST)
    foundation_cost: float = setting(FOUNDATION_COST)
    cable_cost: float = setting(CABLE_COST)
    operation_cost: float = setting(OPERATION_COST)
    port_distance: float | None = setting(PORT_DISTANCE)
    land_cost: float = setting(LAND_COST)
    land_operation_cost: float = setting(LAND_OPERATION_COST)
    line_cost: float = setting(LINE_COST)
    slope_cost: float = setting(SLOPE_COST)
    rotor_share: float = setting(ROTOR_SHARE)
    tower_share: float = setting(TOWER_SHARE)
    lifetime: int = setting(LIFETIME)
    discount_rate: float = setting(DISCOUNT_RATE)


COSTS = tuple(parameters_of(Costs))
