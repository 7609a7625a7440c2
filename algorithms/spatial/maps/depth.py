"""Water depth, positive down, and its classes."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np

from ...engine.arrays import Array
from ...engine.sea import FOUNDATIONS
from ...errors import WindScreenError
from ...formats.geo import quantities
from ...formats.geo.grid import Window
from ...formats.geo.quantities import open_quantity, probe
from ...formats.geo.raster import Raster
from ...formats.geo.raster_output import CLASS_NODATA, RasterOutput
from ...formats.geo.shapes import Shape
from ...formats.geo.vectors import Features
from ...parameters.site import SeaOptions
from ...parameters.study import Layers
from ...progress import Progress
from ...results import columns as col
from ...results.rows import Row, column
from ...sources import FilePath
from ...text import tr
from ..geometry.outline import Outline, on_grid
from ..geometry.proximity import encloses, on_world_land
from ..site.model import Site, centres_of_cells, is_near_bounds
from ..tiles import Tile, WrittenRasters, area_by_code, write_rasters
from ..zones.cells import ZoneCells, over_zones

_COAST_CELL = 500.0  # m; coarser cells are cut up, so that the coastline can pass through them
_CLEAR_MAJORITY = 0.8


@dataclass
class DepthRow(Row):
    """A zone's depth, and the shares of land and of each depth class."""

    depth_m: float = column(col.DEPTH_M)
    shallow_pct: float = column(col.SHALLOW_PCT)
    medium_pct: float = column(col.MEDIUM_PCT)
    deep_pct: float = column(col.DEEP_PCT)
    land_pct: float = column(col.LAND_PCT)
    foundation: str | None = column(col.FOUNDATION)


@dataclass(frozen=True, eq=False)
class Seafloor:
    """The bathymetry as depth, with the limits of its classes."""

    depth: Raster
    limits: SeaOptions

    def classes(self, depth: Array, on_land: Array | bool) -> Array:
        """1, 2 and 3 from shallow to deep; 0 on land and where there is no depth."""
        deeper = (depth >= self.limits.shallow_limit, depth > self.limits.deep_limit)
        return ((depth > 0) & ~np.asarray(on_land)) * (np.uint8(1) + deeper[0] + deeper[1])


def open_seafloor(
    layers: Layers, sea_options: SeaOptions, land: Features | None, progress: Progress
) -> Seafloor | None:
    """Opens the bathymetry, if any, and settles whether it holds elevation or depth."""
    if layers.bathymetry is None:
        return None
    if not sea_options.shallow_limit < sea_options.deep_limit:
        raise WindScreenError(tr("The shallow limit must be less than the deep limit; swap them."))
    raster = open_quantity(
        layers.bathymetry, quantities.BATHYMETRY, progress, unit=sea_options.vertical_unit
    )
    sign = sea_options.depth_sign
    if sign == "auto":
        sign = _declared_sign(raster) or _detect_sign(raster, land, progress)
    progress.understood(
        tr("{name} is read as depth, positive down.", name=raster.name)
        if sign == "depth"
        else tr("{name} is read as elevation, negative at sea.", name=raster.name)
    )
    return Seafloor(raster if sign == "depth" else raster.negated(), sea_options)


def _declared_sign(raster: Raster) -> str | None:
    """Believed only where the values agree: many files say "down" over negative depths."""
    is_down = raster.tags.get("positive", "").lower() == "down"
    is_down |= raster.tags.get("standard_name", "").startswith("sea_floor_depth")
    values = probe(raster)[0] if is_down else np.zeros(0)
    return "depth" if values.size and np.mean(values > 0) > 0.5 else None


def _detect_sign(raster: Raster, land: Features | None, progress: Progress) -> str:
    values, rows, columns = probe(raster)
    signed = values != 0
    if not (values > 0).any():
        return "elevation"
    lon, lat = raster.grid.to_lonlat(columns[signed] + 0.5, rows[signed] + 0.5)
    positive = values[signed] > 0
    for known, on_land in _coasts(land, lon, lat):
        if np.mean(positive[known] == on_land) > _CLEAR_MAJORITY and not positive.all():
            return "elevation"
        # Only the sea can show that a grid is positive down.
        if (~on_land).mean() > 0.05 and positive[known][~on_land].mean() > _CLEAR_MAJORITY:
            return "depth"
    if positive.all():
        progress.warn(
            tr(
                "{name} has no negative values and is taken as depth; if it is the height of "
                "land, set DEPTH_SIGN to elevation.",
                name=raster.name,
            )
        )
        return "depth"
    progress.assume(
        tr(
            "{name} has values of both signs and is taken as elevation; if the sea is positive, "
            "set DEPTH_SIGN to depth.",
            name=raster.name,
        )
    )
    return "elevation"


def _coasts(land: Features | None, lon: Array, lat: Array) -> Iterator[tuple[Array, Array]]:
    """For each map of land: the points that it speaks for, and which of those are on land."""
    if land:
        known = is_near_bounds(land.whole(), lon, lat)
        if known.sum() >= 20:
            yield known, encloses(land.whole(), lon[known], lat[known])
    yield np.ones(lon.size, bool), on_world_land(lon, lat)


def write_depth_classes(
    seafloor: Seafloor, site: Site, path: FilePath | None, progress: Progress
) -> Array:
    """Writes the classes, and returns the km² of land or no data and of each class."""
    grid = seafloor.depth.grid
    coast = Outline.of(on_grid(site.coast(grid.bounds()), grid).rings)

    def tile(window: Window) -> Tile:
        depth = seafloor.depth.read(window)

        def read(raster: Raster) -> Array:
            return depth if raster is seafloor.depth else raster.read_on(grid, window)

        locate = partial(centres_of_cells, grid, window)
        classes = seafloor.classes(depth, site.is_land(read, coast.contains(window), locate))
        return Tile(
            [np.where(classes, classes, CLASS_NODATA)], area_by_code(grid, window, classes, 4)
        )

    def check(written: WrittenRasters) -> None:
        if not written.totals[1:].any():
            raise WindScreenError(
                tr("{name} holds no sea; check the layer and DEPTH_SIGN.", name=seafloor.depth.name)
            )

    output = RasterOutput(path, [("depth_class", "")], classes=True)
    return write_rasters(tile, grid, [output], progress, check).totals


def depth_shares(
    seafloor: Seafloor, site: Site, zones: list[Shape], progress: Progress
) -> tuple[list[DepthRow], Array]:
    """For each zone its depth fields, as shares of the area that has data, and that area."""
    grid = seafloor.depth.grid
    if site.land:
        parts = math.ceil(max(grid.cell_size()) / _COAST_CELL)
        grid = grid.resized(grid.width * parts, grid.height * parts)

    def sums(cells: ZoneCells) -> Array:
        depth = cells.read(seafloor.depth)
        on_land = site.is_land_at(*cells.lonlat())
        classes = seafloor.classes(depth, on_land)
        known = cells.km2 * ((depth > 0) | on_land)
        by_class = np.bincount(4 * cells.zone + classes, known, 4 * len(zones)).reshape(-1, 4)
        return np.column_stack(
            [by_class, np.bincount(cells.zone, np.where(classes, depth, 0) * cells.km2, len(zones))]
        )

    total = sum(over_zones(zones, grid, sums, progress), np.zeros((len(zones), 5)))
    km2, volume = total[:, :4], total[:, 4]
    return [depth_row(*each) for each in zip(km2.tolist(), volume.tolist())], km2.sum(axis=1)


def depth_row(km2: list[float], volume: float = math.nan) -> DepthRow:
    """The depth fields, from the km² of land and of the three classes."""
    total, sea = sum(km2), km2[1:]
    if not total:
        return DepthRow()
    row = DepthRow()
    row.land_pct, row.shallow_pct, row.medium_pct, row.deep_pct = (100 * a / total for a in km2)
    if sum(sea):
        row.depth_m, row.foundation = volume / sum(sea), FOUNDATIONS[sea.index(max(sea))]
    return row
