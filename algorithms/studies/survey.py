"""All that the files say about a set of zones. Nothing after this step reads them again."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..engine import seasons
from ..engine.arrays import Array
from ..errors import WindScreenError
from ..formats.reanalysis import open_reanalysis
from ..formats.series import Series
from ..formats.vectors import Features
from ..progress import Progress
from ..settings import Seabed
from ..spatial.atlas import AtlasCells
from ..spatial.ground import Ground
from ..spatial.zone_cells import merge_alike, zone_cells
from ..spatial.zone_statistics import ZoneStatistics
from ..table import Row
from ..text import listing, tr
from .climate import Climate, summarise
from .scene import Scene

# Cells this alike in speed, spread, shear and density yield the same within 0.01 %.
_ALIKE = 0.05, 0.02, 0.02, 0.02


@dataclass(frozen=True, eq=False)
class AtlasSample:
    """The kinds of cell in a zone, with their shares of its area."""

    height: float
    cells: AtlasCells
    shares: Array


@dataclass
class Site:
    statistics: Row
    atlas: AtlasSample | None = None
    climate: Climate | None = None

    @property
    def name(self) -> str:
        return self.statistics["name"]


@dataclass(frozen=True, eq=False)
class Survey:
    zones: Features
    sites: list[Site]
    source: str  # that the ranking uses: "reanalysis" or "atlas"
    seabed: Seabed
    scene: Scene | None


def survey_zones(
    zones: Features, ground: Ground, scene: Scene | None, progress: Progress
) -> Survey:
    layers = ground.layers
    if layers.wind_speed is None and not layers.reanalysis:
        raise WindScreenError(
            tr("No wind data was given; add a wind speed layer or reanalysis files.")
        )
    sites = [Site(row) for row in ZoneStatistics(zones, progress.part(0, 0.15)).add_all(ground)]
    if layers.wind_speed is not None:
        _add_atlas(sites, zones, ground, progress.part(0.15, 0.25))
    extent = _add_reanalysis(sites, ground, progress.part(0.25, 1)) if layers.reanalysis else ""
    source = _choose_source(sites, zones, ground, extent, progress)
    return Survey(zones, sites, source, ground.study.seabed, scene)


def _add_atlas(sites: list[Site], zones: Features, ground: Ground, progress: Progress) -> None:
    atlas = ground.atlas
    parts: list[list[tuple[Array, ...]]] = [[] for _ in sites]
    for cells in zone_cells(zones.shapes, atlas.speed.grid, progress):
        read = atlas.cells(cells.read)
        columns = np.array(np.broadcast_arrays(read.mean, read.spread, read.shear, read.density))
        known = np.isfinite(columns).all(axis=0) & (read.mean > 0)
        for zone in np.unique(cells.zone[known]):
            own = known & (cells.zone == zone)
            parts[zone].append(_merged(cells.km2[own], *columns[:, own]))
    for site, found in zip(sites, parts):
        if found:
            km2, *columns = _merged(*map(np.concatenate, zip(*found)))
            site.atlas = AtlasSample(atlas.height, AtlasCells(*columns), km2 / km2.sum())


def _merged(km2: Array, *columns: Array) -> tuple[Array, ...]:
    keys = np.zeros(km2.size, np.int64)
    for column, step in zip(columns, _ALIKE):
        keys = keys * 4096 + np.floor(column / step).astype(np.int64)
    return merge_alike(keys, km2, *columns)[1:]


def _add_reanalysis(sites: list[Site], ground: Ground, progress: Progress) -> str:
    wind = ground.study.wind
    points = [(site.statistics["longitude"], site.statistics["latitude"]) for site in sites]
    reading = progress.part(0, 0.4)
    with open_reanalysis(ground.layers.reanalysis, points, wind.sampling, reading) as reanalysis:
        done: dict[object, tuple[Climate, float | None]] = {}
        sharing: dict[object, list[str]] = {}
        for point in progress.part(0.4, 1).each(range(len(sites))):
            site = sites[point]
            density = _given_density(site, ground, progress)
            key = reanalysis.key(point), density
            if key not in done and (series := reanalysis.series(point, site.name)):
                progress.understood(
                    tr(
                        "{name}: wind at {height:g} m, {period}.",
                        name=reanalysis.name,
                        height=series.height,
                        period=series.period_text(),
                    )
                )
                done[key] = (
                    summarise(series, wind.shear, density, progress),
                    _extreme_wave(series, ground.study.seabed.percentile),
                )
            if key in done:
                site.climate, wave = done[key]
                sharing.setdefault(key[0], []).append(site.name)
                if wave is not None and ground.waves is None:
                    site.statistics["wave_height_m"] = wave
                    progress.assume(tr("Wave heights come from the reanalysis."))
        for names in sharing.values():
            if len(names) > 1:
                progress.assume(
                    tr(
                        "{zones} share one reanalysis cell and so its yield; the atlas, if given, "
                        "breaks the tie.",
                        zones=listing(names),
                    )
                )
        return reanalysis.extent


def _given_density(site: Site, ground: Ground, progress: Progress) -> float | None:
    if (given := ground.study.wind.air_density) is not None:
        progress.assume(tr("Air density is {rho:g} kg/m³, as given.", rho=given))
        return given
    if ground.layers.air_density is None:
        return None
    if site.atlas is None:
        progress.warn(tr("The air density layer is used only where a wind speed layer has data."))
        return None
    return float(site.atlas.shares @ site.atlas.cells.density)


def _extreme_wave(series: Series, percentile: float) -> float | None:
    if series.wave_height is None:
        return None
    known = np.isfinite(series.wave_height)
    times, heights = series.times[known], series.wave_height[known]
    years = seasons.years_of(times)
    spans = [years == year for year in seasons.split_years(years, seasons.step_hours(times))[0]]
    yearly = [np.percentile(heights[span], percentile) for span in spans]
    return float(np.mean(yearly)) if yearly else None


def _choose_source(
    sites: list[Site], zones: Features, ground: Ground, extent: str, progress: Progress
) -> str:
    """One ranking uses one source: they differ by more than zones do."""
    no_record = [site.name for site in sites if site.climate is None]
    no_atlas = [site.name for site in sites if site.atlas is None]
    if len(no_record) == len(no_atlas) == len(sites):
        covers = [ground.wind_speed.name] if ground.layers.wind_speed else []
        covers += [tr("the reanalysis ({extent})", extent=extent)] if extent else []
        raise WindScreenError(
            tr(
                "{zones} of {layer} lie outside {data}; add wind data that covers them.",
                zones=listing(no_record),
                layer=zones.name,
                data=listing(covers),
            )
        )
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
