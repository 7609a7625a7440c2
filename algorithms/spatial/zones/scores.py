"""The mean resource of a zone at every cell of a block and every bearing."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy import fft
from scipy.sparse import csr_matrix

from ...engine.arrays import Array
from ...formats.geo import geodesy
from ...formats.geo.grid import Grid, Window
from ...formats.geo.raster import Raster
from ...parameters.zones import ZoneSearch
from ..geometry.outline import Outline, coverage
from .rectangles import Rectangle, corner_offsets, outline_offsets

_KEPT_SCORES = 12_000_000
_CELLS_AT_ONCE, _KEPT_SPECTRA = 1_000_000, 70_000_000  # over all bearings; a cell takes 4 bytes
_SPACING_MARGIN = 2.0  # m
_BLOCK_METRES = 20_000  # within this, a zone covers nearly the same pattern of cells everywhere


@dataclass(frozen=True, eq=False)
class _Stamps:
    """A zone's pattern of cells at some bearings, as the steps along each row, which are few."""

    reach: tuple[int, int]
    weights: csr_matrix
    footprints: csr_matrix
    fewest_cells: int


class BlockScores(ABC):
    """The best place in each block of a grid. `radius` and `separation` are in m."""

    def __init__(
        self, resource: Raster, mask: Raster | None, grid: Grid, radius: float, separation: float
    ) -> None:
        self.resource, self._mask, self.grid = resource, mask, grid
        self.radius, self.separation = radius, separation
        metres = max(_BLOCK_METRES, 1.2 * radius)  # a smaller block would be nearly all rim
        self.block = 2 ** int(np.clip(math.log2(metres / max(grid.cell_size())), 0, 8))
        self._circle_of = lru_cache(maxsize=1024)(self._make_circle)

    @abstractmethod
    def best(self, block: Window, taken: list[Rectangle]) -> tuple[float, Rectangle] | None:
        """The best place centred in the block that keeps its distance from those taken."""

    def values(self, window: Window) -> Array:
        """The resource, with NaN wherever a zone may not lie."""
        if self._mask is None:
            return self.resource.read_on(self.grid, window)
        allowed = self._mask.read_on(self.grid, window) == 1
        if not allowed.any():
            return np.full(window.shape, np.nan, np.float32)
        return np.where(allowed, self.resource.read_on(self.grid, window), np.float32("nan"))

    def may_clash(self, block: Window, zone: Rectangle) -> bool:
        middle, across = self._circle_of(block)
        return math.dist(middle, zone.xyz) < 2 * self.radius + self.separation + 0.75 * across

    def _make_circle(self, block: Window) -> tuple[list[float], float]:
        steps = np.array([0, self.block, self.block / 2])
        first, last, middle = self.grid.to_xyz(block.column + steps, block.row + steps).tolist()
        return middle, math.dist(first, last)


class ZoneScores(BlockScores):
    def __init__(self, resource: Raster, mask: Raster | None, grid: Grid, search: ZoneSearch):
        radius = 500 * math.hypot(search.zone_width, search.zone_length)
        super().__init__(resource, mask, grid, radius, 1000 * search.zone_separation)
        self._search = search
        turn = 90 if search.zone_width == search.zone_length else 180
        self._bearings = np.linspace(0, turn, math.ceil(turn / search.bearing_step), endpoint=False)
        side = self.block + 2 * radius / min(grid.cell_size())  # of a block with its reach
        parts = math.ceil(len(self._bearings) * side**2 / _CELLS_AT_ONCE)
        self._batches = np.array_split(
            np.arange(len(self._bearings)), min(parts, len(self._bearings))
        )
        kept = _KEPT_SPECTRA / (len(self._batches[0]) * side**2)
        self._stamps_at = lru_cache(maxsize=32 * len(self._batches))(self._make_stamps)
        self._spectra_at = lru_cache(maxsize=min(int(kept), 32 * len(self._batches)))(
            self._make_spectra
        )
        self._scores: Callable[[Window], tuple[Array | None, set[Rectangle]]] = lru_cache(
            maxsize=_KEPT_SCORES // (self.block**2 * len(self._bearings)) + 4
        )(lambda block: (self._make_scores(block), set()))

    def best(self, block: Window, taken: list[Rectangle]) -> tuple[float, Rectangle] | None:
        """`taken` must only ever grow: what each has ruled out is kept."""
        scores, cleared = self._scores(block)
        if scores is None:
            return None
        near = [zone for zone in taken if zone not in cleared and self.may_clash(block, zone)]
        if near:
            cleared.update(near)
            centres = self.grid.to_xyz(block.columns + 0.5, block.rows[:, None] + 0.5)
            for zone in near:
                self._rule_out(scores, centres, block, zone)
        bearing, row, column = np.unravel_index(scores.argmax(), scores.shape)
        if scores[bearing, row, column] == -np.inf:
            return None
        place = self._rectangle(block.row + row, block.column + column, self._bearings[bearing])
        return float(scores[bearing, row, column]), place

    def _rectangle(self, row: float, column: float, bearing: float) -> Rectangle:
        lon, lat = map(float, self.grid.to_lonlat(column + 0.5, row + 0.5))
        search = self._search
        return Rectangle(lon, lat, search.zone_width, search.zone_length, float(bearing))

    def _make_scores(self, block: Window) -> Array | None:
        spot = block.row, 0 if self.grid.is_lonlat else block.column
        reaches = [self._stamps_at(*spot, batch).reach for batch in range(len(self._batches))]
        around = block.padded(*np.max(reaches, axis=0).tolist())
        values = self.values(around)
        scores = np.full((len(self._bearings), *block.shape), -np.inf, np.float32)
        for batch, reach in enumerate(reaches):
            own = values[block.padded(*reach).within(around)]
            scores[self._batches[batch]] = self._means(own, block, (*spot, batch))
        return scores if scores.max() > -np.inf else None

    def _means(self, values: Array, block: Window, key: tuple[int, int, int]) -> Array | float:
        """By bearing of one batch; minus infinity where the zone does not fit."""
        allowed = np.isfinite(values)
        if np.count_nonzero(allowed) < self._stamps_at(*key).fewest_cells:
            return -np.inf

        def correlate(image: Array, is_footprint: bool) -> Array:
            shape, spectra = self._spectra_at(*key, is_footprint)
            # One axis at a time, so that the rows beyond the block are never transformed.
            rows = fft.ifft(fft.rfft2(image, shape) * spectra, axis=1, overwrite_x=True)
            return fft.irfft(rows[:, : block.height], shape[1])[..., : block.width]

        fits: Array | bool = True
        if not allowed.all():
            fits = correlate((~allowed).astype(np.float32), is_footprint=True) < 0.5
            if not np.any(fits):
                return -np.inf
        level = np.nanmax(values)  # taken out first, so that float32 resolves what is left
        means = level + correlate(np.nan_to_num(values - level), is_footprint=False)
        return np.where(fits, np.minimum(means, level), -np.inf)

    def _make_spectra(
        self, row: int, column: int, batch: int, is_footprint: bool
    ) -> tuple[list[int], Array]:
        """The size of the transform, and that of the footprints or of the weights."""
        stamps = self._stamps_at(row, column, batch)
        shape = [fft.next_fast_len(self.block + 2 * reach) for reach in stamps.reach]
        steps = stamps.footprints if is_footprint else stamps.weights
        cells = steps.toarray().cumsum(axis=1).reshape(-1, *(2 * np.array(stamps.reach) + 1))
        return shape, fft.rfft2(cells, shape).conj()

    def _make_stamps(self, row: int, column: int, batch: int) -> _Stamps:
        """Weights hold at the block's middle; a footprint holds at all its corners too."""
        last = self.block - 1
        spots = [(last / 2, last / 2), (0, 0), (last, last), (0, last), (last, 0)]
        spots = spots[:3] if self.grid.is_lonlat else spots
        size = self._search.zone_width, self._search.zone_length
        outlines = [
            outline_offsets(*size, bearing) for bearing in self._bearings[self._batches[batch]]
        ]
        rings = []
        for down, across in spots:
            centre = self._rectangle(row + down, column + across, 0)
            places = geodesy.offset_points(centre.lon, centre.lat, *np.concatenate(outlines).T)
            cells = np.column_stack(self.grid.to_cells(*places.T)) - (column + across, row + down)
            ends = np.cumsum([len(each) for each in outlines])[:-1]
            rings += np.split(np.nan_to_num(cells, posinf=0, neginf=0), ends)
        columns, rows = (
            np.ceil(np.abs(np.concatenate(rings) - 0.5).max(axis=0)).astype(int).tolist()
        )
        around = Window(0, 0, 1, 1).padded(rows, columns)
        piece, down, across, share = coverage([(Outline.of([ring]), around) for ring in rings])
        shares = np.zeros((len(rings), *around.shape), np.float32)
        shares[piece, down + rows, across + columns] = share
        shares = shares.reshape(len(spots), -1, *around.shape)
        footprints = shares.any(axis=0)
        weights = shares[0] / np.maximum(shares[0].sum(axis=(1, 2), keepdims=True), 1e-30)
        weights, covered = (
            csr_matrix(np.diff(cells.reshape(-1, around.width), prepend=np.float32(0)))
            for cells in (weights, footprints.astype(np.float32))
        )
        return _Stamps((rows, columns), weights, covered, int(footprints.sum(axis=(1, 2)).min()))

    def _rule_out(self, scores: Array, centres: Array, block: Window, zone: Rectangle) -> None:
        """Two rectangles are as far apart as one's centre is from their Minkowski sum."""
        offsets = geodesy.east_north(zone.lon, zone.lat, centres)
        # North turns from place to place, so bearings are carried into the taken zone's plane.
        lon, lat = self.grid.to_lonlat(block.columns + 0.5, block.rows[:, None] + 0.5)
        turn = -geodesy.wrap_degrees(lon - zone.lon) * np.sin(np.radians((lat + zone.lat) / 2))
        margin = _SPACING_MARGIN + self.radius * math.radians(np.ptp(turn) / 2)
        gap = self.separation + margin
        apart = np.hypot(offsets[..., 0], offsets[..., 1])
        at_any_bearing = apart < 1000 * min(zone.width, zone.length) + gap
        scores[:, at_any_bearing] = -np.inf
        close = (apart < 2 * self.radius + gap) & ~at_any_bearing
        own = corner_offsets(zone.width, zone.length, zone.bearing)
        for layer, bearing in zip(scores, self._bearings):
            at = np.nonzero(close & (layer > -np.inf))
            if at[0].size:
                other = corner_offsets(zone.width, zone.length, bearing + turn.mean())
                clash = _distance_to_convex(offsets[at], _minkowski_sum(own, other)) < gap
                layer[at[0][clash], at[1][clash]] = -np.inf


def _minkowski_sum(one: Array, other: Array) -> Array:
    """The corners of the sum of two closed rings round the origin: all sides, in order of angle."""
    sides = np.concatenate([np.diff(one, axis=0), np.diff(other, axis=0)])
    corners = sides[np.arctan2(sides[:, 1], sides[:, 0]).argsort()].cumsum(axis=0)
    return corners - (corners.min(axis=0) + corners.max(axis=0)) / 2


def _distance_to_convex(points: Array, corners: Array) -> Array:
    """To a convex polygon whose corners run anticlockwise; zero inside."""
    sides = (np.roll(corners, -1, axis=0) - corners)[:, :, None]
    x, y = points[:, 0] - corners[:, :1], points[:, 1] - corners[:, 1:]
    along = ((x * sides[:, 0] + y * sides[:, 1]) / (sides**2).sum(axis=1)).clip(0, 1)
    squares = (x - along * sides[:, 0]) ** 2 + (y - along * sides[:, 1]) ** 2
    inside = (sides[:, 0] * y >= sides[:, 1] * x).all(axis=0)
    return np.where(inside, 0, np.sqrt(squares.min(axis=0)))
