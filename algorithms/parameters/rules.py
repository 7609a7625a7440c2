"""The screening rules. `spatial.screening.rules` says which cells each takes."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ..sources import FilePath, RuleSource
from ..text import tr
from . import farms, site, wind
from .binding import parameters_of, setting
from .conditions import needs
from .kinds import Number, Parameter, RuleFile, VectorLayers


@dataclass(frozen=True)
class Limit(Number):
    """A rule that is one number."""

    needs: tuple[Parameter, ...] = ()  # any one of these layers
    removes: str = ""  # what it takes, in words, with `{limit}` for the number
    code: int = 0  # in the raster of reasons; public and fixed
    colour: str = ""

    @property
    def is_minimum(self) -> bool:
        return self.key.startswith("MIN_")

    @property
    def tip(self) -> str:
        return f"{self.help} {tr('If blank, the rule is not applied.')}"


RULES = RuleFile(
    "RULES",
    tr("Rule file"),
    tr(
        "A table with a row for each rule or score: its layer, filter and setback. GLAES's open "
        "too."
    ),
)
CELL_SIZE = Number(
    "CELL_SIZE",
    tr("Cell size"),
    tr(
        "Of the cells that the rules judge. If blank, the wind layer's, or else the first raster's."
    ),
    "m",
    low=1,
    high=100_000,
    usual=100,
).advanced()
EXCLUSIONS = VectorLayers(
    "EXCLUSIONS",
    tr("Exclusion layers"),
    tr("Protected areas, shipping lanes, cables, wrecks and the like."),
)
EXCLUSION_BUFFER = Number(
    "EXCLUSION_BUFFER",
    tr("Exclusion buffer"),
    tr("The distance to keep from every exclusion."),
    "km",
    high=200,
).only_if(needs(EXCLUSIONS.key))
SURFACE = replace(
    site.SURFACE,
    name=tr("Screen sea or land"),
    help=tr("'auto' keeps to the sea when there is bathymetry, or a rule on waves or shore."),
)
BOTH = "both"  # a surface that only the technical potential offers, by a switch
MIN_WIND_SPEED = Limit(
    "MIN_WIND_SPEED",
    tr("Minimum wind speed"),
    tr("At the height of the wind layer."),
    "m/s",
    high=30,
    usual=7,
    needs=(wind.WIND_SPEED,),
    removes=tr("Wind below {limit:g} m/s"),
    code=4,
    colour="#f6dd8a",
)
MIN_POWER_DENSITY = Limit(
    "MIN_POWER_DENSITY",
    tr("Minimum power density"),
    tr("At the height of the wind layer."),
    "W/m²",
    high=10000,
    needs=(wind.POWER_DENSITY,),
    removes=tr("Power density below {limit:g} W/m²"),
    code=6,
    colour="#ecc15c",
).advanced()
MIN_DEPTH = Limit(
    "MIN_DEPTH",
    tr("Minimum depth"),
    tr("For vessels or floating foundations."),
    "m",
    high=11000,
    needs=(site.BATHYMETRY,),
    removes=tr("Shallower than {limit:g} m"),
    code=8,
    colour="#c5e8ee",
).advanced()
MAX_DEPTH = Limit(
    "MAX_DEPTH",
    tr("Maximum depth"),
    tr("About 50 m for fixed foundations, 1,000 m for floating."),
    "m",
    high=11000,
    usual=50,
    needs=(site.BATHYMETRY,),
    removes=tr("Deeper than {limit:g} m"),
    code=9,
    colour="#86aed6",
)
MAX_WAVE_HEIGHT = Limit(
    "MAX_WAVE_HEIGHT",
    tr("Maximum wave height"),
    tr("The limit on the extreme significant wave height."),
    "m",
    high=30,
    needs=(
        site.WAVES,
        site.WAVE_FILES,
    ),
    removes=tr("Waves above {limit:g} m"),
    code=11,
    colour="#5f7fb8",
)
MIN_SHORE_DISTANCE = Limit(
    "MIN_SHORE_DISTANCE",
    tr("Minimum distance to shore"),
    tr("Needs the land layer."),
    "km",
    high=1000,
    needs=(site.LAND,),
    removes=tr("Within {limit:g} km of shore"),
    code=12,
    colour="#f3b98f",
)
MAX_SHORE_DISTANCE = Limit(
    "MAX_SHORE_DISTANCE",
    tr("Maximum distance to shore"),
    tr("Needs the land layer."),
    "km",
    high=1000,
    needs=(site.LAND,),
    removes=tr("Over {limit:g} km from shore"),
    code=13,
    colour="#b9c4dd",
)
MAX_GRID_DISTANCE = Limit(
    "MAX_GRID_DISTANCE",
    tr("Maximum distance to grid"),
    tr("Needs the electricity grid layer."),
    "km",
    high=1000,
    needs=(site.POWER_GRID,),
    removes=tr("Over {limit:g} km from the grid"),
    code=14,
    colour="#cdbbdc",
)
MAX_SLOPE = Limit(
    "MAX_SLOPE",
    tr("Maximum slope"),
    tr("Taken on the elevation layer's own cells."),
    "°",
    high=90,
    needs=(site.ELEVATION,),
    removes=tr("Steeper than {limit:g}°"),
    code=16,
    colour="#a98c68",
).advanced()

MIN_PATCH_AREA = Limit(
    "MIN_PATCH_AREA",
    tr("Minimum patch area"),
    tr("Drops slivers. A patch is the suitable cells that are joined by their sides."),
    "km²",
    high=100_000,
    needs=(wind.WIND_SPEED,),
    removes=tr("Patches under {limit:g} km²"),
    code=17,
    colour="#bfe3c6",
).advanced()


@dataclass(frozen=True)
class Rules:
    """A rule that is None is not applied."""

    exclusion_buffer: float | None = setting(EXCLUSION_BUFFER)
    existing_buffer: float | None = setting(farms.EXISTING_BUFFER)
    min_wind_speed: float | None = setting(MIN_WIND_SPEED)
    max_depth: float | None = setting(MAX_DEPTH)
    max_wave_height: float | None = setting(MAX_WAVE_HEIGHT)
    min_shore_distance: float | None = setting(MIN_SHORE_DISTANCE)
    max_shore_distance: float | None = setting(MAX_SHORE_DISTANCE)
    max_grid_distance: float | None = setting(MAX_GRID_DISTANCE)
    min_power_density: float | None = setting(MIN_POWER_DENSITY)
    min_depth: float | None = setting(MIN_DEPTH)
    max_slope: float | None = setting(MAX_SLOPE)
    surface: str = setting(SURFACE)
    rule_file: RuleSource | FilePath | None = setting(RULES)
    cell_size: float | None = setting(CELL_SIZE)
    min_patch_area: float | None = setting(MIN_PATCH_AREA)
    scheduler: str | None = setting(wind.SCHEDULER)

    def value_of(self, limit: Limit) -> float | None:
        return getattr(self, limit.key.lower())


LIMITS = [each for each in parameters_of(Rules) if isinstance(each, Limit)]
ALL_RULES = (
    RULES,
    EXCLUSIONS,
    farms.EXISTING_FARMS,
    farms.NEIGHBOURS,
    *(each for each in parameters_of(Rules) if each is not RULES),
    site.ELEVATION,
)
FOR_ZONES = (
    site.BOUNDARY,
    RULES,
    EXCLUSIONS,
    EXCLUSION_BUFFER,
    *farms.STANDING,
    *(each for each in LIMITS if each is not MIN_PATCH_AREA),
    CELL_SIZE,
)
