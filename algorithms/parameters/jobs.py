"""The inputs of each job on farms, in the order of its dialog.

The algorithm takes these, the dock holds its results against them, and a run names any other
setting, or any whose conditions fail, as unused.
"""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import Any

from ..progress import Progress
from ..text import tr
from . import costs, farms, potential, rules, site, stations, turbines, wind, zones
from .binding import given_in
from .conditions import AT_SEA, TURBINE_SETBACKS, Condition, Run, needs, unless
from .kinds import Parameter, advanced, only_if

Job = Sequence[Parameter]

_SEA = (site.BATHYMETRY, site.WAVES, site.LAND, site.POWER_GRID)
_WAVE_FILES = (site.WAVE_FILES.advanced(), site.PERCENTILE)
_ITEMISED = (*farms.WAKES, *farms.FARM_LOSSES)
_RANKING = (*turbines.SEVERAL, turbines.HUB_HEIGHT, turbines.LOSSES, turbines.RANK_BY)
_FARMS_IN_ZONES = (
    farms.FARM,
    *advanced(*farms.LAYOUT, *_ITEMISED, *farms.UNCERTAINTY, *costs.COSTS),
    wind.SCALE_TO_ATLAS,
)
_MAP_OF_FARMS = replace(
    farms.FARM,
    name=tr("Map what a farm delivers"),
    help=tr("With wakes and itemised losses, as for zones and the potential; else the flat loss."),
)
_NOT_FLAT = needs(farms.FARM.key, wind.CALIBRATION.key)
_NO_FLAT_LOSS = Condition(
    unless(potential.LOSSES.key).reason,
    lambda run: potential.LOSSES.key not in run.given or wind.CALIBRATION.key in run.given,
)
_LOSSES_ON_MAPS = (
    turbines.LOSSES.only_if(unless(farms.FARM.key)),
    _MAP_OF_FARMS,
    *only_if(needs(farms.FARM.key), *advanced(farms.ARRAY_SIZE, *farms.SPACING)),
    *(
        each.advanced().only_if(_NOT_FLAT)
        for each in _ITEMISED
        if each is not farms.MEAN_WAVE_HEIGHT
    ),
)
_CLIMATE = (
    stations.ROUGHNESS,
    wind.SAMPLING,
    *only_if(needs(stations.CLIMATE.key), *stations.READING),
)
_TERRAIN_OF_A_FARM = (
    site.SURFACE,
    site.ELEVATION,
    *only_if(unless(stations.ROUGHNESS.key), *site.COVER),
)

SUITABLE_AREA: Job = (
    wind.WIND_SPEED,
    wind.POWER_DENSITY,
    site.BOUNDARY,
    *_SEA,
    *rules.ALL_RULES,
    *only_if(
        TURBINE_SETBACKS,
        *advanced(turbines.TURBINES, turbines.TURBINE_FILE, turbines.HUB_HEIGHT),
        *advanced(*turbines.DATA_SHEET),
    ),
    *only_if(needs(farms.EXISTING_FARMS.key, farms.NEIGHBOURS.key), *advanced(*farms.SPACING)),
    wind.ATLAS_HEIGHT.advanced(),
    *_WAVE_FILES,
    *site.COVER,
    site.DEPTH_SIGN,
    site.VERTICAL_UNIT,
)
SCREEN_SITES: Job = (
    wind.WIND_SPEED.required(),
    wind.POWER_DENSITY,
    wind.ATLAS_HEIGHT,
    site.BOUNDARY,
    site.BATHYMETRY,
    site.WAVE_FILES,
    site.WAVES,
    site.LAND,
    site.POWER_GRID,
    wind.REANALYSIS,
    *rules.ALL_RULES,
    *zones.SEARCH,
    *_RANKING,
    wind.CALIBRATION,
    *site.COVER,
    *wind.PROFILE,
    wind.SAMPLING,
    site.PERCENTILE,
    *turbines.DATA_SHEET,
    *site.SEABED,
    zones.RESOURCE.advanced(),
    *_FARMS_IN_ZONES,
)
ASSESS_ZONES: Job = (
    zones.ZONES.required(),
    wind.REANALYSIS,
    *wind.ATLAS,
    *_SEA,
    *_RANKING,
    wind.CALIBRATION,
    *site.GROUND,
    *wind.PROFILE,
    wind.SAMPLING,
    *_WAVE_FILES,
    *turbines.DATA_SHEET,
    *site.SEABED,
    *advanced(*rules.FOR_ZONES),
    *_FARMS_IN_ZONES,
)
TECHNICAL_POTENTIAL: Job = (
    wind.WIND_SPEED.required(),
    wind.POWER_DENSITY,
    wind.ATLAS_HEIGHT,
    site.BOUNDARY,
    *_SEA,
    *rules.ALL_RULES,
    turbines.turbines_by_default(tr("one of 3 MW, or that class where a rule goes by the turbine")),
    turbines.TURBINE_FILES,
    turbines.HUB_HEIGHT,
    *(each for each in potential.POTENTIAL if each is not farms.ARRAY_SIZE),
    wind.CALIBRATION,
    *site.COVER,
    *wind.PROFILE,
    *_WAVE_FILES,
    *turbines.DATA_SHEET,
    *site.SEABED,
    *(
        each if each == farms.MEAN_WAVE_HEIGHT else each.only_if(_NO_FLAT_LOSS)
        for each in advanced(farms.ARRAY_SIZE, *_ITEMISED)
    ),
    *costs.COSTS,
)
ENERGY_MAP: Job = (
    wind.WIND_SPEED.required(),
    wind.POWER_DENSITY,
    wind.ATLAS_HEIGHT,
    *turbines.ONE,
    turbines.HUB_HEIGHT,
    *_LOSSES_ON_MAPS,
    farms.MEAN_WAVE_HEIGHT.only_if(_NOT_FLAT),
    site.WAVES.advanced().only_if(needs(farms.FARM.key), unless(wind.CALIBRATION.key), AT_SEA),
    wind.CALIBRATION,
    *site.GROUND,
    *advanced(site.LAND, site.BATHYMETRY),
    site.DEPTH_SIGN,
    site.VERTICAL_UNIT,
    *wind.PROFILE,
    *turbines.DATA_SHEET,
    wind.SCHEDULER,
)
COST_MAP: Job = (
    wind.WIND_SPEED.required(),
    wind.POWER_DENSITY,
    wind.ATLAS_HEIGHT,
    *_SEA,
    *turbines.ONE,
    turbines.HUB_HEIGHT,
    *_LOSSES_ON_MAPS,
    *costs.COSTS,
    farms.MEAN_WAVE_HEIGHT,
    wind.CALIBRATION,
    *site.GROUND,
    *wind.PROFILE,
    *turbines.DATA_SHEET,
    *site.SEABED,
)
FARM_LAYOUT: Job = (
    zones.ZONES.required(),
    *turbines.ONE,
    *farms.LAYOUT,
    zones.SUITABLE,
    *wind.ATLAS,
    stations.CLIMATE,
    wind.REANALYSIS,
    turbines.HUB_HEIGHT,
    *_TERRAIN_OF_A_FARM,
    *advanced(*_SEA, *rules.FOR_ZONES, *wind.PROFILE, *_CLIMATE, *turbines.DATA_SHEET),
    site.DEPTH_SIGN,
    site.VERTICAL_UNIT,
)
FARM_YIELD: Job = (
    *wind.ATLAS,
    stations.CLIMATE,
    wind.REANALYSIS,
    *turbines.ONE,
    turbines.HUB_HEIGHT,
    wind.CALIBRATION,
    farms.NEIGHBOURS,
    *_TERRAIN_OF_A_FARM,
    *_ITEMISED,
    *farms.UNCERTAINTY,
    *advanced(*_SEA, zones.SUITABLE),
    *advanced(
        *(each for each in rules.FOR_ZONES if each not in (farms.NEIGHBOURS, rules.CELL_SIZE)),
        rules.CELL_SIZE.only_if(
            Condition(tr("each tower is judged where it stands"), lambda _: False)
        ),
    ),
    *advanced(*turbines.DATA_SHEET, *wind.PROFILE, *_CLIMATE),
    *costs.COSTS,
    site.DEEP_LIMIT,
    site.DEPTH_SIGN,
    site.VERTICAL_UNIT,
)
FLEET_YIELD: Job = (
    wind.WIND_SPEED.required(),
    wind.POWER_DENSITY,
    wind.ATLAS_HEIGHT,
    wind.CALIBRATION,
    *site.GROUND,
    *advanced(site.LAND, site.BATHYMETRY),
    site.DEPTH_SIGN,
    *wind.PROFILE,
    *advanced(*farms.SPACING, *_ITEMISED),
    *farms.UNCERTAINTY,
    costs.LIFETIME,
)


def note_unused(
    job: Job,
    settings: Any,
    progress: Progress,
    surfaces: Collection[bool] = (False, True),
    is_priced: bool = True,
    has_turbine_setbacks: bool = True,
) -> None:
    """Warns of each of the job's settings that was given and has no effect on this run.

    `settings` is a dataclass of settings, or a tuple of them. `surfaces` holds true if a farm
    stands on land, and false if one stands at sea.
    """
    given = given_in(*settings) if isinstance(settings, tuple) else given_in(settings)
    names = ["land" if on_land else "sea" for on_land in surfaces]
    run = Run(given, names, is_priced, has_turbine_setbacks)
    for parameter in job:
        if parameter.key in given and (reason := parameter.why_unused(run)):
            progress.warn(unused(parameter.key, reason))


def unused(key: str, reason: str) -> str:
    """The warning for a setting without effect."""
    return tr("{key} is not used in this run: {reason}.", key=key, reason=reason)
