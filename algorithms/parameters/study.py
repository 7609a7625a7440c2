"""All the data and choices of a whole job, gathered from the other subjects."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..sources import FilePath, LargeVectorInput, RasterInput, VectorInput
from . import farms, rules, site, stations, wind, zones
from .binding import setting
from .costs import Costs
from .farms import FarmOptions
from .rules import Rules
from .site import SeaOptions
from .stations import SeriesOptions
from .turbines import TurbineOptions
from .wind import WindOptions
from .zones import ZoneSearch


@dataclass(frozen=True)
class Layers:
    """The data of a study. Each job uses those that it needs."""

    wind_speed: RasterInput | None = setting(wind.WIND_SPEED)
    power_density: RasterInput | None = setting(wind.POWER_DENSITY)
    wind_speed_2: RasterInput | None = setting(wind.WIND_SPEED_2)
    air_density: RasterInput | None = setting(wind.AIR_DENSITY_LAYER)
    bathymetry: RasterInput | None = setting(site.BATHYMETRY)
    waves: RasterInput | None = setting(site.WAVES)
    elevation: RasterInput | None = setting(site.ELEVATION)
    roughness: RasterInput | None = setting(site.ROUGHNESS_LAYER)
    land_cover: RasterInput | None = setting(site.LAND_COVER)
    land_cover_legend: str = setting(site.LAND_COVER_LEGEND)
    calibration: FilePath | None = setting(wind.CALIBRATION)
    resource: RasterInput | None = setting(zones.RESOURCE)
    boundary: VectorInput | None = setting(site.BOUNDARY)
    land: VectorInput | None = setting(site.LAND)
    power_grid: VectorInput | None = setting(site.POWER_GRID)
    neighbours: VectorInput | None = setting(farms.NEIGHBOURS)
    existing_farms: VectorInput | None = setting(farms.EXISTING_FARMS)
    exclusions: Sequence[LargeVectorInput] = setting(rules.EXCLUSIONS)
    wave_files: Sequence[FilePath] = setting(site.WAVE_FILES)
    reanalysis: Sequence[FilePath] = setting(wind.REANALYSIS)


@dataclass(frozen=True)
class Plan:
    """What is to be built. It can change without the zones being surveyed again."""

    turbine_options: TurbineOptions = TurbineOptions()
    farm_options: FarmOptions = FarmOptions()
    costs: Costs = Costs()


@dataclass(frozen=True)
class Study:
    """All the data and choices of a screening."""

    layers: Layers = Layers()
    wind: WindOptions = WindOptions()
    sea_options: SeaOptions = SeaOptions()
    rules: Rules = Rules()
    search: ZoneSearch = ZoneSearch()
    plan: Plan = Plan()


@dataclass(frozen=True)
class ClimateFile:
    """A file that gives a farm's wind climate, and how to read it."""

    path: FilePath | None = setting(stations.CLIMATE)
    roughness: float | None = setting(stations.ROUGHNESS)
    reading: SeriesOptions = SeriesOptions()
