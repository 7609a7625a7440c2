"""Depth, slope, distances and waves, read at towers or at a map's cells."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...engine import sea
from ...engine.arrays import Array, Values
from ...farm.site import SiteConditions
from ...formats.geo import geodesy
from ...formats.geo.grid import Grid, Window
from ...formats.geo.raster import Raster
from ...formats.geo.shapes import Shape
from ...formats.geo.world import world_land
from ...progress import Progress
from ...text import tr
from ..geometry.proximity import distances_to
from .model import Read

_FARTHEST_SHORE = 3_000_000.0  # m; no sea lies farther from land
_MEASURED_EVERY = 1000.0  # m; a distance in between is interpolated


@dataclass(frozen=True, eq=False)
class ConditionLayers:
    """The layers that a farm's cost and its downtime depend on."""

    depth: Raster | None
    deep_limit: float
    slope: Raster | None
    waves: Raster | None
    land: Shape | None
    power_grid: Shape | None

    @cached_property
    def mean_waves_known(self) -> bool:
        """A short record has no yearly mean."""
        return self.waves is not None and "SHORT_RECORD" not in self.waves.tags

    def at(self, lons: Array, lats: Array, on_land: Values) -> SiteConditions:
        """At points, of which `on_land` tells those on land."""

        def km_to(shape: Shape | None) -> Values:
            return distances_to(shape, lons, lats) / 1000 if shape else np.nan

        is_priced_at_sea = self.depth is not None and not np.all(on_land)
        bounds = lons.min(), lats.min(), lons.max(), lats.max()
        shore_km = km_to(self._shore(bounds)) if is_priced_at_sea else np.nan
        return self._read(
            lambda raster: raster.sample(lons, lats), on_land, shore_km, km_to(self.power_grid)
        )

    def on(self, grid: Grid, window: Window, wanted: Array, on_land: bool) -> SiteConditions:
        """At the wanted cells of a window, row by row. They all have one surface."""
        shore = None if on_land else self._shore(grid.bounds(window))
        return self._read(
            lambda raster: raster.read_on(grid, window)[wanted],
            on_land,
            _km_to(shore, grid, window, wanted),
            _km_to(self.power_grid, grid, window, wanted),
        )

    def mean_wave(self, read: Read) -> Values:
        """The mean wave height in m where `read` reads; NaN where it is not known."""
        if self.waves is None or not self.mean_waves_known:
            return np.nan
        return sea.mean_from_extreme(read(self.waves))

    def note_waves(self, progress: Progress) -> None:
        """States how the mean wave height follows from the layer, if there is one."""
        if self.mean_waves_known:
            progress.assume(tr("The mean wave height is taken as a third of the extreme one."))
        elif self.waves:
            mark = tr("short record")
            progress.warn(
                tr("The waves give no yearly mean ({mark}), and are not used.", mark=mark)
            )

    def note_shore(self, progress: Progress) -> None:
        """For a cost at sea: says so if no layer tells how far the cable runs."""
        if not (self.land or self.power_grid):
            progress.assume(
                tr("Without LAND or GRID, the cable runs to Natural Earth's coastline.")
            )

    def _shore(self, bounds: geodesy.Bounds) -> Shape | None:
        if self.land or self.power_grid:
            return self.land
        return world_land(geodesy.grown_bounds(bounds, _FARTHEST_SHORE))

    def _read(
        self, read: Read, on_land: Values, shore_km: Values, grid_km: Values
    ) -> SiteConditions:
        depth: Values = np.float32("nan")
        slope = wave = depth
        if self.slope and np.any(on_land):
            slope = read(self.slope)
        if not np.all(on_land):
            wave = self.mean_wave(read)
            if self.depth:
                depth = read(self.depth)
                depth = np.where(depth > 0, depth, np.float32("nan"))
        return SiteConditions(depth, depth > self.deep_limit, slope, shore_km, grid_km, wave)


def _km_to(shape: Shape | None, grid: Grid, window: Window, wanted: Array) -> Values:
    """From each wanted cell, row by row; NaN without a shape."""
    if shape is None:
        return np.nan
    step = max(int(_MEASURED_EVERY / max(grid.cell_size())), 1)
    cells = window.rows[wanted.any(axis=1)], window.columns[wanted.any(axis=0)]
    nodes = [step * np.arange(each[0] // step, each[-1] // step + 2) for each in cells]
    rows, columns = np.meshgrid(*nodes, indexing="ij")
    metres = distances_to(shape, *grid.to_lonlat(columns.ravel() + 0.5, rows.ravel() + 0.5))
    km = (metres / 1000).astype(np.float32).reshape(rows.shape)
    for own, measured in zip((window.rows, window.columns), nodes):
        index, rest = np.divmod((own - measured[0]).clip(0, measured[-1] - measured[0] - 1), step)
        km = (km[index] + np.diff(km, axis=0)[index] * (rest / step).astype(np.float32)[:, None]).T
    return km[wanted]
