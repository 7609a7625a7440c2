"""A map of extreme wave height for any sea, from a service's hourly heights."""

from __future__ import annotations

import warnings
from itertools import product
from pathlib import Path

import numpy as np

from ...engine.arrays import Array
from ...errors import WindScreenError
from ...formats.downloads import open_meteo, wavewatch
from ...formats.downloads.area import Area
from ...formats.downloads.boundary import waters
from ...formats.downloads.cache import Downloads, dated
from ...formats.downloads.web import address_of, announce_size, origin
from ...formats.geo.grid import Grid
from ...formats.geo.raster_output import RasterOutput
from ...formats.geo.transform import Transform
from ...formats.recognise import ERA5_CREDIT, OPEN_METEO_CREDIT
from ...parameters.downloads import ReanalysisOrder
from ...progress import Dataset, Progress
from ...sources import WGS84, FilePath
from ...spatial.geometry.proximity import on_world_land
from ...spatial.tiles import Tile, write_rasters
from ...text import tr
from .fetching import Span
from .hourly import require_terms, years_of

_STEP = 0.5  # degrees, in both sources
_USUAL_YEARS, _PATCH = 3, 20  # the second in nodes along a side
_MOST_NODE_YEARS = {"ww3": 100_000, "era5": 3600}  # about 1.2 GB, and Open-Meteo's day
_LEAST_SHARE = 0.7  # of a year; with less, its storms may all be in the gap


def fetch_waves(
    downloads: Downloads,
    area: Area,
    source: str,
    order: ReanalysisOrder,
    percentile: float,
    path: FilePath | None,
    progress: Progress,
) -> Span:
    """The percentile of each year, averaged over the years, as `waveheight` has it."""
    if source == "era5":
        require_terms(order.accept_terms)
    years, bounds = (
        years_of(order, _USUAL_YEARS, progress),
        waters(downloads, area, progress.part(0, 0)).bounds,
    )
    lons, lats = (
        np.arange(np.floor(low / _STEP), np.ceil(high / _STEP) + 1) * _STEP
        for low, high in (bounds[::2], bounds[1::2])
    )
    if lons.size * lats.size * len(years) > _MOST_NODE_YEARS[source]:
        raise WindScreenError(
            tr("The area is too large to download at once; give a smaller EXTENT.")
        )
    yearly = np.full((len(years), lats.size, lons.size), np.nan, np.float32)
    fill = _from_wavewatch if source == "ww3" else _from_open_meteo
    fill(downloads, lons, lats, years, percentile, yearly, progress.part(0, 0.95))
    counts = np.isfinite(yearly).sum(axis=0)
    if not counts.any():
        raise WindScreenError(
            tr("This source has no waves here, or no whole year of them; try the other SOURCE.")
        )
    if (counts[counts > 0] < len(years)).any():
        progress.warn(tr("Where a year's waves have long gaps, that year is left out."))
    progress.assume(
        tr(
            "The wave height is the {percentile:g}th percentile of each year from {first} to "
            "{last}, averaged, on cells of 0.5°, which are rough near a coast.",
            percentile=percentile,
            first=years[0],
            last=years[-1],
        )
    )
    heights = (np.nansum(yearly, axis=0) / np.where(counts, counts, np.nan))[::-1]
    place = Transform.north_up(lons[0] - _STEP / 2, lats[-1] + _STEP / 2, _STEP, _STEP)
    grid, tags = (
        Grid(WGS84, place, lons.size, lats.size),
        {"QUANTITY": "waves", "PERIOD": f"{years[0]}/{years[-1]}"},
    )
    outputs = [RasterOutput(path, [("wave_height_m", "m")], tags=tags)]
    return write_rasters(
        lambda tile: Tile([heights[tile.within(grid.window)]]),
        grid,
        outputs,
        progress.part(0.95, 1),
    ).ranges[0]


def _from_wavewatch(
    downloads: Downloads,
    lons: Array,
    lats: Array,
    years: range,
    percentile: float,
    yearly: Array,
    progress: Progress,
) -> None:
    steps = 8760 / wavewatch.STEP_HOURS
    announce_size(
        origin(address_of("ww3", downloads.address))[1], 4 * steps * yearly.size, progress
    )
    columns = [*_patches(lons < 0), *_patches(lons >= 0)]
    asked, replies = (
        list(product(range(len(years)), _patches(np.abs(lats) <= wavewatch.FARTHEST), columns)),
        list[Path](),
    )
    for (index, down, across), part in progress.split(asked):
        replies.append(
            wavewatch.fetch_year(downloads, lons[across], lats[down], years[index], part)
        )
        heights = wavewatch.read_year(replies[-1], lons[across], lats[down])
        yearly[index, down, across] = _of_a_year(heights, steps, percentile)
    progress.used(Dataset(tr("wave height"), "WaveWatch III", dated(wavewatch.CREDIT, replies)))
    progress.assume(tr("WaveWatch III is an archive of forecasts, and no climatology."))


def _from_open_meteo(
    downloads: Downloads,
    lons: Array,
    lats: Array,
    years: range,
    percentile: float,
    yearly: Array,
    progress: Progress,
) -> None:
    nodes = np.array(list(product(range(lats.size), range(lons.size))))
    at_sea = nodes[~on_world_land(lons[nodes[:, 1]], lats[nodes[:, 0]])].tolist()
    open_meteo.warn_of_limits(0, len(at_sea) * len(years), progress)
    for ((row, column), index), part in progress.split(list(product(at_sea, range(len(years))))):
        node = float(lons[column]), float(lats[row])
        if found := open_meteo.wave_heights(downloads, node, years[index], part):
            yearly[index, row, column] = _of_a_year(found[1], 8760, percentile)
    credit = dated(f"{OPEN_METEO_CREDIT}. {ERA5_CREDIT}", [])
    progress.used(Dataset(tr("wave height"), "Open-Meteo ERA5", credit))


def _of_a_year(heights: Array, steps: float, percentile: float) -> Array:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", RuntimeWarning)  # of cells on land
        found = np.nanpercentile(heights, percentile, axis=0)
    return np.where(np.isfinite(heights).sum(axis=0) >= _LEAST_SHARE * steps, found, np.nan)


def _patches(wanted: Array) -> list[slice]:
    places = np.flatnonzero(wanted).tolist()
    return [slice(at, min(at + _PATCH, places[-1] + 1)) for at in places[::_PATCH]]
