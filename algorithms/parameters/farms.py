"""A whole farm: its layout, wakes, losses and uncertainties."""

from __future__ import annotations

from dataclasses import dataclass

from ..text import tr
from .binding import setting
from .conditions import AT_SEA, Condition, needs, unless
from .kinds import Choice, Number, Switch, VectorLayer

# The one fitted constant of each wake model, in percent: see docs/validation.md.
UNEXPLAINED_LOSS = {"park2": 5.7, "turbopark": 0.8}
# In rotors, between rows and within them. On land after Ryberg et al. 2019.
USUAL_SPACINGS = {"sea": (9.0, 6.0), "land": (8.0, 4.0)}

_HAS_UNEXPLAINED = Condition(
    AT_SEA.reason, lambda run: AT_SEA.holds(run) or "LOSS_UNEXPLAINED" in run.given
)


def _loss(key: str, name: str, tip: str, default: float | None = None) -> Number:
    return Number(key, name, tip, "%", default, high=99).advanced()


def _uncertainty(key: str, name: str, default: float, unit: str = "%") -> Number:
    return Number(key, name, tr("One standard deviation."), unit, default, high=100).advanced()


FARM = Switch(
    "FARM",
    tr("Show whole farms"),
    tr("Gives each zone's farm in detail: its turbines' positions, each loss, and its chances."),
)
SPACING_ALONG = Number(
    "SPACING_ALONG",
    tr("Spacing between rows"),
    tr("In rotor diameters. If blank, 9 at sea and 8 on land."),
    tr("rotors"),
    low=3,
    high=50,
    usual=9,
)
SPACING_ACROSS = Number(
    "SPACING_ACROSS",
    tr("Spacing within rows"),
    tr("In rotor diameters. If blank, 6 at sea and 4 on land."),
    tr("rotors"),
    low=2,
    high=50,
    usual=6,
)
CAPACITY = Number(
    "CAPACITY",
    tr("Capacity of each farm"),
    tr("If given, both spacings stretch or shrink alike so that this fills the zone."),
    "MW",
    low=0.001,
    high=50000,
    usual=100,
)
LAYOUT_BEARING = Number(
    "LAYOUT_BEARING",
    tr("Bearing from row to row"),
    tr("If blank, the one with the least wake loss."),
    "°",
    high=360,
).advanced()
NEIGHBOURS = VectorLayer(
    "NEIGHBOURS",
    tr("Neighbouring turbines"),
    tr(
        "Turbines that stand, as points, a table or a register. New ones keep clear of them, and "
        "a laid-out farm feels the wakes of those within 50 km. Their rotor, hub and rating are "
        "read where present."
    ),
    geometry="table",
)
EXISTING_FARMS = VectorLayer(
    "EXISTING_FARMS",
    tr("Existing farms"),
    tr("Outlines, or turbines as points, whose ground is taken out. Their wakes are not counted."),
    geometry="table",
)
EXISTING_BUFFER = (
    Number(
        "EXISTING_BUFFER",
        tr("Distance from existing farms"),
        tr("And from neighbours. If blank, none around outlines, and one spacing around turbines."),
        "km",
        high=200,
    )
    .advanced()
    .only_if(needs(EXISTING_FARMS.key, NEIGHBOURS.key))
)
ARRAY_SIZE = Number(
    "ARRAY_SIZE",
    tr("Turbines in a farm"),
    tr("The wake loss is that of a square array of so many. Farms do not shade each other."),
    low=1,
    high=400,
    default=100,
    is_whole=True,
).advanced()
WAKE_MODEL = Choice(
    "WAKE_MODEL",
    tr("Wake model"),
    tr(
        "Park2 matches real farms a little better. TurbOPark's wakes reach farther, but at sea "
        "it comes with a smaller unexplained loss, so a farm without neighbours yields more "
        "with it."
    ),
    options=("park2", "turbopark"),
    default="park2",
)
WAKE_DECAY = (
    Number(
        "WAKE_DECAY",
        tr("Wake decay constant"),
        tr("For Park2. If blank, 0.06 at sea and 0.09 on land."),
        low=0.01,
        high=0.3,
    )
    .advanced()
    .only_if(unless(WAKE_MODEL.key))
)
TURBULENCE = Number(
    "TURBULENCE",
    tr("Turbulence intensity"),
    tr("It rounds the power curve, and widens TurbOPark's wakes."),
    "%",
    low=1,
    high=30,
    default=6.0,
).advanced()
UNEXPLAINED = Switch(
    "UNEXPLAINED",
    tr("Take off the unexplained loss"),
    tr("What real farms lose beyond the other lines. The yield is given before and after it."),
    default=True,
).only_if(_HAS_UNEXPLAINED)
MEAN_WAVE_HEIGHT = (
    Number(
        "MEAN_WAVE_HEIGHT",
        tr("Mean wave height"),
        tr("For downtime and operating cost. If blank, it comes from the data, or else is 1.5 m."),
        "m",
        low=0.05,
        high=6,
    )
    .advanced()
    .only_if(AT_SEA)
)
# Downtime is NRWAL's in 1 m waves; the next three are from a test input of NREL's SAM.
LOSS_AVAILABILITY = _loss(
    "LOSS_AVAILABILITY",
    tr("Availability loss"),
    tr("Downtime. If blank, 5.5 on land, and 5.0 at sea in waves of 1 m or less."),
)
LOSS_ELECTRICAL = _loss(
    "LOSS_ELECTRICAL", tr("Electrical loss"), tr("In cables and transformers."), 2.0
)
LOSS_PERFORMANCE = _loss(
    "LOSS_PERFORMANCE", tr("Performance loss"), tr("Turbines that fall short of their curve."), 3.95
)
LOSS_ENVIRONMENT = _loss(
    "LOSS_ENVIRONMENT", tr("Environmental loss"), tr("Icing, heat, dirt and worn blades."), 2.4
)
LOSS_CURTAILMENT = _loss(
    "LOSS_CURTAILMENT", tr("Curtailment"), tr("Stops for the grid, noise or wildlife."), 0.0
)
LOSS_SEA_STATE = _loss(
    "LOSS_SEA_STATE",
    tr("Sea-state loss"),
    tr("Further downtime. If blank, it follows the mean wave height."),
).only_if(AT_SEA)
LOSS_UNEXPLAINED = _loss(
    "LOSS_UNEXPLAINED",
    tr("Unexplained loss"),
    tr(
        "If blank, none on land; at sea the fitted one: {park2:g} with Park2, {turbopark:g} with "
        "TurbOPark.",
        **UNEXPLAINED_LOSS,
    ),
).only_if(unless(UNEXPLAINED.key))
WIND_UNCERTAINTY = Number(
    "WIND_UNCERTAINTY",
    tr("Uncertainty of the mean speed"),
    tr("One standard deviation. If blank, 5 at sea and 8 on land."),
    "%",
    high=100,
).advanced()
WAKE_UNCERTAINTY = _uncertainty(
    "WAKE_UNCERTAINTY", tr("Uncertainty of the wake loss"), 20.0, tr("% of it")
)
ENERGY_UNCERTAINTY = _uncertainty("ENERGY_UNCERTAINTY", tr("Uncertainty of curve and losses"), 4.0)

SPACING = (SPACING_ALONG, SPACING_ACROSS)
LAYOUT = (*SPACING, CAPACITY, LAYOUT_BEARING)
STANDING = (EXISTING_FARMS, NEIGHBOURS, EXISTING_BUFFER)
WAKES = (WAKE_MODEL, WAKE_DECAY, TURBULENCE)
FARM_LOSSES = (
    UNEXPLAINED,
    MEAN_WAVE_HEIGHT,
    LOSS_AVAILABILITY,
    LOSS_SEA_STATE,
    LOSS_ELECTRICAL,
    LOSS_PERFORMANCE,
    LOSS_ENVIRONMENT,
    LOSS_CURTAILMENT,
    LOSS_UNEXPLAINED,
)
UNCERTAINTY = (WIND_UNCERTAINTY, WAKE_UNCERTAINTY, ENERGY_UNCERTAINTY)


@dataclass(frozen=True)
class FarmOptions:
    """How a farm is laid out, and what it loses."""

    farm: bool = setting(FARM)
    spacing_along: float | None = setting(SPACING_ALONG)
    spacing_across: float | None = setting(SPACING_ACROSS)
    capacity: float | None = setting(CAPACITY)
    layout_bearing: float | None = setting(LAYOUT_BEARING)
    array_size: int = setting(ARRAY_SIZE)
    wake_model: str = setting(WAKE_MODEL)
    wake_decay: float | None = setting(WAKE_DECAY)
    turbulence: float = setting(TURBULENCE)
    mean_wave_height: float | None = setting(MEAN_WAVE_HEIGHT)
    loss_availability: float | None = setting(LOSS_AVAILABILITY)
    loss_electrical: float = setting(LOSS_ELECTRICAL)
    loss_performance: float = setting(LOSS_PERFORMANCE)
    loss_environment: float = setting(LOSS_ENVIRONMENT)
    loss_curtailment: float = setting(LOSS_CURTAILMENT)
    loss_sea_state: float | None = setting(LOSS_SEA_STATE)
    loss_unexplained: float | None = setting(LOSS_UNEXPLAINED)
    unexplained: bool = setting(UNEXPLAINED)
    wind_uncertainty: float | None = setting(WIND_UNCERTAINTY)
    wake_uncertainty: float = setting(WAKE_UNCERTAINTY)
    energy_uncertainty: float = setting(ENERGY_UNCERTAINTY)
