"""How the suitable area is filled with turbines, and for which regions it is added up."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ..sources import VectorInput
from ..text import tr
from . import farms, turbines
from .binding import parameters_of, setting
from .conditions import unless
from .kinds import Number, Switch, VectorLayer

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
SPACING_ALONG = (
    replace(
        farms.SPACING_ALONG,
        help=tr("From west to east. If blank, 9 at sea and 8 on land."),
    )
    .advanced()
    .only_if(unless(CAPACITY_DENSITY.key))
)
SPACING_ACROSS = (
    replace(
        farms.SPACING_ACROSS,
        help=tr("From north to south. If blank, 6 at sea and 4 on land."),
    )
    .advanced()
    .only_if(unless(CAPACITY_DENSITY.key))
)
LOSSES = replace(
    turbines.LOSSES,
    help=tr("If given, it stands for every loss. If blank, the wake loss follows the density."),
    default=None,
    usual=15,
)
BOTH_SURFACES = Switch(
    "BOTH_SURFACES",
    tr("Land and sea together"),
    tr("The rules on depth, waves and shore then hold at sea alone."),
)


@dataclass(frozen=True)
class PotentialOptions:
    """The potential's own settings. A spacing that is blank here is that of the study's farms."""

    regions: VectorInput | None = setting(REGIONS)
    capacity_density: float | None = setting(CAPACITY_DENSITY)
    losses: float | None = setting(LOSSES)
    both_surfaces: bool = setting(BOTH_SURFACES)
    spacing_along: float | None = setting(SPACING_ALONG)
    spacing_across: float | None = setting(SPACING_ACROSS)
    array_size: int = setting(farms.ARRAY_SIZE)


POTENTIAL = tuple(parameters_of(PotentialOptions))
