"""All that the files say about a set of zones. Later steps read only the cells under towers."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass, replace

import numpy as np

from ...engine import sea
from ...engine.air_column import AirColumn
from ...engine.arrays import Array, picked
from ...engine.climate import seasons
from ...engine.farms.calibration import Correction
from ...errors import WindScreenError
from ...farm.site import SiteConditions, Terrain
from ...farm.wind import AtlasCells
from ...formats.geo.raster import Raster
from ...formats.geo.shapes import Shape
from ...formats.geo.vectors import Features
from ...formats.gridded.reanalysis import open_reanalysis
from ...formats.registers.reader import Register
from ...formats.series.wind_series import Series
from ...parameters.study import Study
from ...progress import Progress
from ...spatial.screening.verdicts import Verdicts
from ...spatial.site.calibration import correction_at, with_other_wind
from ...spatial.site.conditions import ConditionLayers
from ...spatial.site.towers import TowerLayers
from ...spatial.study_data import StudyData
from ...spatial.zones.cells import ZoneCells, merge_alike, over_zones
from ...spatial.zones.statistics import ZoneRow, ZoneStatistics
from ...text import listing, tr
from ..climate import Calendar, Climate, summarise
from ..maps.scene import Scene

# Cells this alike in speed, spread, shear and density yield the same within 0.01 %.
_ALIKE = 0.05, 0.02, 0.02, 0.02
_SOURCES_DIFFER = 0.05
_FEWEST_DAYS = 28


@dataclass(frozen=True, eq=False)
class AtlasSample:
    """The kinds of cell in a zone, with their shares of its area."""

    cells: AtlasCells
    shares: Array
    caution: str | None
    is_shear_assumed: bool

    @property
    def height(self) -> float:
        """The atlas's height in m."""
        return self.cells.air.height

    @property
    def mean(self) -> float:
        """The zone's mean speed in m/s at that height."""
        return float(self.shares @ self.cells.mean)


@dataclass(eq=False)
class SurveyedZone:
    """All that is known of one zone, before any turbine is chosen."""

    statistics: ZoneRow
    terrain: Terrain
    correction: Correction = Correction()
    conditions: SiteConditions = SiteConditions()  # its means, for the cost of one turbine
    atlas: AtlasSample | None = None
    climate: Climate | None = None

    @property
    def on_land(self) -> bool:
        """Whether most of it is land."""
        return bool(self.terrain.on_land)

    @property
    def name(self) -> str:
        """As the user or the search named it."""
        return self.statistics.name

    @property
    def centre(self) -> tuple[float, float]:
        """The longitude and latitude of its centroid."""
        return self.statistics.longitude, self.statistics.latitude


@dataclass(frozen=True, eq=False)
class Survey:
    """Zones with their wind and their suitable ground, and the layers to read at their towers."""

    zones: Features
    sites: list[SurveyedZone]
    source: str  # that the ranking uses: "reanalysis" or "atlas"
    study: Study
    scene: Scene | None
    neighbours: Register | None
    verdicts: Verdicts
    tower_layers: TowerLayers

    def shape_of(self, site: SurveyedZone) -> Shape:
        """A zone's outline."""
        return self.zones.shapes[self.sites.index(site)]

    def site(self, name: str) -> SurveyedZone:
        """The zone of this name."""
        return next(site for site in self.sites if site.name == name)


def survey_zones(
    zones: Features, data: StudyData, scene: Scene | None, verdicts: Verdicts, progress: Progress
) -> Survey:
    """Reads each zone's statistics and its wind, and chooses the source that ranks them all."""
    layers = data.layers
    if layers.wind_speed is None and not layers.reanalysis:
        raise WindScreenError(
            tr("No wind data was given; add a wind speed layer or reanalysis files.")
        )
    rows = ZoneStatistics(zones, progress.part(0, 0.15)).add_all(data)
    on_land, elevations = np.array([(row.surface == "land", row.elevation_m) for row in rows]).T
    lons, lats = np.array([(row.longitude, row.latitude) for row in rows]).T
    terrain = data.site.at(lons, lats, on_land > 0, elevations)
    sites = [SurveyedZone(row, picked(terrain, index)) for index, row in enumerate(rows)]
    if layers.wind_speed is not None:
        _add_atlas(sites, zones, data, progress.part(0.15, 0.25))
    extent = _add_reanalysis(sites, data, progress.part(0.25, 1)) if layers.reanalysis else ""
    source = _choose_source(sites, zones, data, extent, progress)

    tower_layers = _tower_layers(sites, source, data, progress)
    speeds = np.array([row.ws_mean for row in rows])
    found = correction_at(tower_layers.calibration, lons, lats, on_land > 0, progress, speeds)
    for index, site in enumerate(sites):
        site.correction = picked(found, index)
    _add_conditions(sites, lons, lats, data.conditions)
    return Survey(zones, sites, source, data.study, scene, data.neighbours, verdicts, tower_layers)


def _tower_layers(
    sites: list[SurveyedZone], source: str, data: StudyData, progress: Progress
) -> TowerLayers:
    layers, waves = data.tower_layers, data.waves
    if waves and waves.tags.get("TIFFTAG_SOFTWARE") == "WindScreen":
        # One that was made from wave files is deleted before the zones are ranked.
        layers = replace(layers, conditions=replace(layers.conditions, waves=waves.in_memory()))
    if source == "atlas" or _scales_to_atlas(sites, data):
        return layers
    calibration = layers.calibration and with_other_wind(layers.calibration, progress)
    return replace(layers, atlas=None, calibration=calibration)


def _add_conditions(
    sites: list[SurveyedZone], lons: Array, lats: Array, layers: ConditionLayers
) -> None:
    shore_km = np.array([site.statistics.shore_km for site in sites])
    if not (layers.land or layers.power_grid):
        on_land = np.array([site.on_land for site in sites])
        shore_km[:] = layers.at(lons, lats, on_land).shore_km
    for site, km in zip(sites, shore_km.tolist()):
        zone = site.statistics
        is_yearly = layers.mean_waves_known or layers.waves is None
        wave = sea.mean_from_extreme(zone.wave_height_m) if is_yearly else np.nan
        is_floating = zone.foundation == "floating"
        means = SiteConditions(zone.depth_m, is_floating, zone.slope_deg, km, zone.grid_km, wave)
        site.conditions = means.with_mean_wave(site.climate.mean_wave if site.climate else None)


def _add_atlas(
    sites: list[SurveyedZone], zones: Features, data: StudyData, progress: Progress
) -> None:
    atlas, on_land = data.atlas, np.array([site.on_land for site in sites])
    parts: list[list[tuple[Array, ...]]] = [[] for _ in sites]

    def read(cells: ZoneCells) -> tuple[ZoneCells, Terrain, AtlasCells]:
        terrain = data.site.terrain(cells.read, on_land[cells.zone])
        return cells, terrain, atlas.cells(cells.read, terrain)

    for cells, terrain, found in over_zones(zones.shapes, atlas.speed.grid, read, progress):
        atlas.note_terrain(terrain, progress)
        air = found.air
        columns = np.array(
            np.broadcast_arrays(
                found.mean, found.spread, air.shear, air.density, air.is_log, air.thinning
            )
        )
        known = np.isfinite(columns).all(axis=0) & (found.mean > 0)
        for zone in np.unique(cells.zone[known]):
            own = known & (cells.zone == zone)
            parts[zone].append(_merged(cells.km2[own], *columns[:, own]))
    caution = atlas.speed.tags.get("SHORT_RECORD")
    for site, pieces in zip(sites, parts):
        if pieces:
            km2, mean, spread, *column = _merged(*map(np.concatenate, zip(*pieces)))
            merged = AtlasCells(mean, spread, AirColumn(atlas.height, *column))
            site.atlas = AtlasSample(merged, km2 / km2.sum(), caution, atlas.shear is None)
            site.statistics.height_m = atlas.height


def _merged(km2: Array, *columns: Array) -> tuple[Array, ...]:
    keys = np.zeros(km2.size, np.int64)
    for column, step in zip(columns, _ALIKE):
        keys = keys * 4096 + np.floor(column / step).astype(np.int64)
    return merge_alike(keys, km2, *columns)[1:]


def _scales_to_atlas(sites: list[SurveyedZone], data: StudyData) -> bool:
    return data.study.wind.scale_to_atlas and all(site.atlas for site in sites)


def _add_reanalysis(sites: list[SurveyedZone], data: StudyData, progress: Progress) -> str:
    wind, points = data.study.wind, [site.centre for site in sites]
    if (
        wind.scale_to_atlas
        and data.layers.wind_speed
        and (off := [s.name for s in sites if not s.atlas])
    ):
        progress.warn(
            tr(
                "{zones} lie off the wind speed layer, so no zone is scaled to it.",
                zones=listing(off),
            )
        )
    if wind.shear is not None:
        progress.assume(tr("The shear exponent is {shear:g}, as given.", shear=wind.shear))
    is_scaled = _scales_to_atlas(sites, data)
    with open_reanalysis(
        data.layers.reanalysis, points, wind.sampling, progress.part(0, 0.4)
    ) as reanalysis:
        sharing: dict[tuple[object, ...], list[int]] = defaultdict(list)
        for point, site in enumerate(sites):
            own = point if is_scaled else repr(site.terrain), _given_density(site, data, progress)
            sharing[reanalysis.key(point), own].append(point)
        calendar = None
        for group in progress.part(0.4, 1).each(list(sharing.values())):
            if series := reanalysis.series(group[0], reanalysis.name, every_direction=False):
                progress.understood(series.summary())
                if not (calendar and calendar.is_of(series)):
                    calendar = Calendar.of(series.times, progress)
                alike = [sites[point] for point in group]
                _add_record(alike, series, calendar, is_scaled, data, progress)
        return reanalysis.extent


def _add_record(
    sites: list[SurveyedZone],
    series: Series,
    calendar: Calendar,
    is_scaled: bool,
    data: StudyData,
    progress: Progress,
) -> None:
    first, shear = sites[0], data.study.wind.shear
    if (
        shear is None
        and len(series.speeds) < 2
        and first.atlas
        and not first.atlas.is_shear_assumed
    ):
        shear = float(first.atlas.shares @ first.atlas.cells.air.shear)
        progress.understood(tr("The record has one height, so its shear is the atlas's."))
    given = shear, _given_density(first, data, progress), progress, first.terrain, calendar
    climate = summarise(series, *given)
    if is_scaled and first.atlas:
        factor = first.atlas.mean / (
            climate.overall.mean * climate.overall.lift(first.atlas.height)
        )
        _note_scaling(first.name, factor, progress)
        climate = summarise(
            replace(series, speeds={z: factor * v for z, v in series.speeds.items()}), *given
        )
    wave = None if data.waves else _extreme_wave(series, data.study.sea_options.percentile)
    for site in sites:
        site.climate = climate
        if wave is not None and not site.on_land:
            site.statistics.wave_height_m = wave
            progress.assume(tr("Wave heights come from the reanalysis."))
    if len(sites) > 1:
        progress.assume(
            tr(
                "{zones} share one reanalysis cell and so its yield; the atlas, if given, "
                "breaks the tie.",
                zones=listing(site.name for site in sites),
            )
        )


def _note_scaling(name: str, factor: float, progress: Progress) -> None:
    (progress.warn if abs(factor - 1) > _SOURCES_DIFFER else progress.assume)(
        tr(
            "{name}: the reanalysis is scaled by {factor:.3f}, to the atlas's mean speed.",
            name=name,
            factor=factor,
        )
    )


def _given_density(site: SurveyedZone, data: StudyData, progress: Progress) -> float | None:
    if (given := data.study.wind.air_density) is not None:
        progress.assume(tr("Air density is {rho:g} kg/m³, as given.", rho=given))
        return given
    if data.layers.air_density is None:
        return None
    if site.atlas:
        return float(site.atlas.shares @ site.atlas.cells.air.density)
    layer = data.tower_layers.density
    found = layer.sample(*np.array([site.centre]).T)[0] if isinstance(layer, Raster) else np.nan
    return float(found) if np.isfinite(found) else None


def _extreme_wave(series: Series, percentile: float) -> float | None:
    if series.wave_height is None:
        return None
    known = np.isfinite(series.wave_height)
    times, heights = series.times[known], series.wave_height[known]
    years = seasons.years_of(times)
    spans = [years == year for year in seasons.split_years(years, seasons.durations(times))[0]]
    yearly = [np.percentile(heights[span], percentile) for span in spans]
    return float(np.mean(yearly)) if yearly else None


def _choose_source(
    sites: list[SurveyedZone], zones: Features, data: StudyData, extent: str, progress: Progress
) -> str:
    """One ranking uses one source: they differ by more than zones do."""
    no_record = [site.name for site in sites if site.climate is None]
    no_atlas = [site.name for site in sites if site.atlas is None]
    if len(no_record) == len(no_atlas) == len(sites):
        covers = [data.wind_speed.name] if data.layers.wind_speed else []
        covers += [tr("the reanalysis ({extent})", extent=extent)] if extent else []
        raise WindScreenError(
            tr(
                "{zones} of {layer} lie outside {data}; add wind data that covers them.",
                zones=listing(no_record),
                layer=zones.name,
                data=listing(covers),
            )
        )
    days = max((site.climate.hours / 24 for site in sites if site.climate), default=np.inf)
    if days < _FEWEST_DAYS and not no_atlas:
        progress.warn(
            tr(
                "The reanalysis holds only {days:.3g} days, so the atlas ranks the zones.",
                days=days,
            )
        )
        return "atlas"
    source = "reanalysis" if not no_record or len(no_record) < len(no_atlas) else "atlas"
    if source == "atlas" and extent:
        progress.warn(
            tr(
                "The reanalysis ({extent}) does not cover {zones}, so the ranking falls back on "
                "the atlas for all zones.",
                extent=extent,
                zones=listing(no_record),
            )
        )
    if unranked := no_atlas if source == "atlas" else no_record:
        progress.warn(
            tr("{zones} lie outside the wind data and are not ranked.", zones=listing(unranked))
        )
    return source
