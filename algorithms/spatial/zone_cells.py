"""The cells under many zones, weighted by the true area that each zone covers of them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..engine.arrays import Array
from ..formats.grid import Grid, Window
from ..formats.raster import Raster
from ..formats.raster_output import small_cache
from ..formats.shapes import Shape
from ..progress import Progress
from .outline import Outline, coverage, on_grid, window_of

_PIECE = 256  # cells along the side of the parts that a large zone is cut into
_BATCH_CELLS = 250_000
_KEPT_VALUES = 1_000_000


@dataclass(frozen=True, eq=False)
class ZoneCells:
    """Flat arrays with one item for each zone and cell that overlap."""

    grid: Grid
    zone: Array
    rows: Array
    columns: Array
    km2: Array

    def read(self, raster: Raster) -> Array:
        if raster.grid == self.grid:
            return raster.read_cells(self.rows, self.columns)
        return raster.sample(*self.lonlat())

    def lonlat(self) -> tuple[Array, Array]:
        return self.grid.to_lonlat(self.columns + 0.5, self.rows + 0.5)


def zone_cells(zones: list[Shape], grid: Grid, progress: Progress) -> Iterator[ZoneCells]:
    """Batches of bounded size, neighbours together so that each part of a file is read once."""
    bounds, pieces = grid.bounds(), []
    for zone, shape in enumerate(zones):
        cells = on_grid(shape, grid, bounds)
        if window := window_of(cells, grid):
            outline = Outline.of(cells.rings)
            pieces += [(zone, outline, part) for part in window.tiles(_PIECE)]
    pieces.sort(key=lambda piece: (piece[2].row // 512, piece[2].column))
    batch, size = [], 0
    with small_cache:
        for number, piece in enumerate(pieces, 1):
            batch.append(piece)
            size += piece[2].height * piece[2].width + 4 * len(piece[1].start)
            if size >= _BATCH_CELLS or number == len(pieces):
                progress.advance(number / len(pieces))
                yield _covered(batch, grid)
                batch, size = [], 0


def _covered(batch: list[tuple[int, Outline, Window]], grid: Grid) -> ZoneCells:
    piece, rows, columns, shares = coverage([(outline, part) for _, outline, part in batch])
    zone = np.array([zone for zone, _, _ in batch])[piece]
    return ZoneCells(grid, zone, rows, columns, shares * grid.areas_at(rows, columns))


def merge_alike(keys: Array, km2: Array, *columns: Array) -> tuple[Array, ...]:
    """For each distinct key, rising: the key, its area and its mean of each column."""
    distinct, group = np.unique(keys, return_inverse=True)
    area = np.bincount(group, km2)
    return distinct, area, *(np.bincount(group, km2 * column) / area for column in columns)


class Tally:
    """The area, mean and best tenth of non-negative values in each zone."""

    def __init__(self, zones: int) -> None:
        self._zones = zones
        self._parts = [(np.empty(0, np.int64), np.empty(0), np.empty(0))]
        self._room = _KEPT_VALUES

    def add(self, cells: ZoneCells, values: Array) -> None:
        known = np.isfinite(values)
        values = values[known]
        # The bits of a positive float sort as its value does: by zone, and highest first.
        keys = cells.zone[known].astype(np.int64) << 32 | ~np.abs(values).view(np.uint32)
        self._parts.append((keys, cells.km2[known], values))
        if sum(len(part[0]) for part in self._parts) > self._room:
            keys, km2, values = map(np.concatenate, zip(*self._parts))
            keys, km2, values = merge_alike(keys >> 10 << 10, km2, values)  # within 0.012 %
            self._parts = [(keys, km2, values)]
            self._room = _KEPT_VALUES + 2 * len(keys)

    def results(self) -> tuple[Array, Array, Array]:
        keys, km2, values = map(np.concatenate, zip(*self._parts))
        order = np.argsort(keys)
        zone, km2, values = keys[order] >> 32, km2[order], values[order]
        area = np.bincount(zone, km2, self._zones)
        above = np.cumsum(km2) - km2 - (np.cumsum(area) - area)[zone]
        best = np.clip(area[zone] / 10 - above, 0, km2)
        with np.errstate(divide="ignore", invalid="ignore"):
            mean = np.bincount(zone, km2 * values, self._zones) / area
            return area, mean, np.bincount(zone, best * values, self._zones) / (area / 10)
