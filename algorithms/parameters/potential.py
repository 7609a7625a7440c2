"""How the suitable area is filled with turbines, and for which regions it is added up."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ..sources import VectorInput
from ..text import tr
from . import farms, turbines
from .binding import parameters_of, setting
from .kinds import Number, Switch, VectorLayer

# In rotors, along and across the wind: at sea, and on land (Ryberg et al. 2019).
USUAL_SPACINGS = (9.0, 6.0), (8.0, 4.0)

REGIONS = VectorLayer(
    "REGIONS",
    tr("Regions"),
    tr("Polygons, each of which gets a row. Without a boundary, they are the study area."),
)
CAPACITY_DENSITY = Number(
    "CAPACITY_DENSITY",
    tr("Capacity density"),
    tr("For each suitable km². If blank, turbines are placed at the spacing."),
    "MW/km²",
    low=0.01,
    high=100,
    usual=5,
)
SPACING_ALONG = replace(
    farms.SPACING_ALONG,
    help=tr("From west to east. If blank, 9 at sea and 8 on land."),
    default=None,
).advanced()
SPACING_ACROSS = replace(
    farms.SPACING_ACROSS,
    help=tr("From north to south. If blank, 6 at sea and 4 on land."),
    default=None,
).advanced()
LOSSES = replace(
    turbines.LOSSES,
    help=tr("If given, it stands for every loss. If blank, the wake loss follows the density."),
    default=None,
    usual=15,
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
EXISTING_FARMS = VectorLayer(
    "EXISTING_FARMS",
    tr("Existing farms"),
    tr("Outlines, or turbines as points, whose ground is taken out."),
    geometry="table",
)
EXISTING_BUFFER = Number(
    "EXISTING_BUFFER",
    tr("Distance from existing farms"),
    tr("If blank, none around outlines, and one spacing around turbines."),
    "km",
    high=200,
).advanced()
BOTH_SURFACES = Switch(
    "BOTH_SURFACES",
    tr("Land and sea together"),
    tr("The rules on depth, waves and shore then hold at sea alone."),
)


@dataclass(frozen=True)
class PotentialOptions:
    regions: VectorInput | None = setting(REGIONS)
    capacity_density: float | None = setting(CAPACITY_DENSITY)
    losses: float | None = setting(LOSSES)
    both_surfaces: bool = setting(BOTH_SURFACES)
    existing_farms: VectorInput | None = setting(EXISTING_FARMS)
    existing_buffer: float | None = setting(EXISTING_BUFFER)
    spacing_along: float | None = setting(SPACING_ALONG)
    spacing_across: float | None = setting(SPACING_ACROSS)
    array_size: int = setting(ARRAY_SIZE)


POTENTIAL = tuple(parameters_of(PotentialOptions))
