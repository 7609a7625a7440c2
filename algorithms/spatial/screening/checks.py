"""What a rule asks of a tile's cells. All of it can travel to a Dask worker."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np

from ...engine.arrays import Array
from ...formats.geo.grid import Grid, Window
from ...formats.geo.paths import RING, Paths
from ...formats.geo.raster import Raster
from ...formats.rules.cell_filter import Condition
from ..geometry import reach
from ..geometry.frame import Frame
from ..site.model import Site, centres_of_cells

_DISTANCE_STEPS = 200  # in a score's range; so a score is out by a quarter of a point at most


class Cells:
    """One tile while the rules go over it. A check need only answer for those `wanted`."""

    def __init__(self, grid: Grid, window: Window, paths: Sequence[Paths], wanted: Array) -> None:
        self.frame, self.paths, self.wanted = Frame(grid, window), paths, wanted
        self.on_land: Array | None = None  # once a rule has asked
        self._values: dict[Raster, Array] = {}

    def __getitem__(self, raster: Raster) -> Array:
        if raster not in self._values:
            self._values[raster] = raster.read_on(self.frame.grid, self.frame.window)
        return self._values[raster]

    @cached_property
    def areas(self) -> Array:
        """Each cell's km²."""
        return self.frame.grid.cell_areas(self.frame.window)

    def km2(self, flags: Array) -> float:
        """The area of the flagged cells."""
        if not flags.any():
            return 0.0
        if self.areas.shape[1] > 1:
            return float(self.areas.sum(where=flags))
        return float(np.add.reduce(flags.view(np.uint8), 1, np.uint16) @ self.areas[:, 0])


Check = Callable[[Cells], Array]


@dataclass(frozen=True)
class Not:
    """Where a check does not hold."""

    check: Check

    def __call__(self, cells: Cells) -> Array:
        return ~self.check(cells)


@dataclass(frozen=True)
class Both:
    """Where two checks hold."""

    first: Check
    second: Check

    def __call__(self, cells: Cells) -> Array:
        found = self.first(cells)
        return found & self.second(cells) if found.any() else found


@dataclass(frozen=True)
class Missing:
    """Where a raster has no value."""

    raster: Raster

    def __call__(self, cells: Cells) -> Array:
        return np.isnan(cells[self.raster])


@dataclass(frozen=True)
class NearFeatures:
    """In them or within their setbacks."""

    layer: int  # its place in `Cells.paths`
    thin_under: float = 0  # m; thin features with less setback also take the cells that they touch
    scale: float = 1  # on each feature's setback, up to 1

    def times(self, share: float) -> NearFeatures:
        """With this share of the setbacks."""
        return replace(self, scale=share * self.scale)

    def __call__(self, cells: Cells) -> Array:
        paths = cells.paths[self.layer]
        if self.scale != 1:
            paths = replace(paths, values=self.scale * paths.values)
        held = reach.within_setbacks(paths, cells.frame, cells.wanted)
        if (slips := (paths.kinds != RING) & (paths.values < self.thin_under)).any():
            held |= reach.touched(paths.chosen(slips), cells.frame)
        return held

    def distances(self, cells: Cells, farthest: float, spacing: float) -> Array:
        """From each wanted cell to the nearest feature in m; infinite beyond `farthest`."""
        paths, frame = cells.paths[self.layer], cells.frame
        inside, points = (
            reach.covered(paths, frame),
            reach.edge_points(paths, spacing, frame, farthest)[0],
        )
        return _distances(cells, inside, iter([points] if len(points) else []), farthest)


@dataclass(frozen=True, eq=False)
class NearCells:
    """On a raster's cells that meet a condition, or within a setback of their edges."""

    rasters: Mapping[str, Raster]
    where: Condition
    setback: float = 0

    def times(self, share: float) -> NearCells:
        """With this share of the setback."""
        return replace(self, setback=share * self.setback)

    def __call__(self, cells: Cells) -> Array:
        held = self._under(cells)
        if self.setback and (cells.wanted & ~held).any():
            for points in self._edges(cells, self.setback, reach.spacing_for(self.setback)):
                held |= cells.frame.within(points, self.setback, cells.wanted & ~held)
        return held

    def distances(self, cells: Cells, farthest: float, spacing: float) -> Array:
        """From each wanted cell to the nearest chosen cell in m; infinite beyond `farthest`."""
        return _distances(
            cells, self._under(cells), self._edges(cells, farthest, spacing), farthest
        )

    def _under(self, cells: Cells) -> Array:
        return self.where.holds(lambda name: cells[self.rasters[name]])

    def _edges(self, cells: Cells, farthest: float, spacing: float) -> Iterator[Array]:
        def chosen(window: Window) -> Array:
            values = {name: raster.read(window) for name, raster in self.rasters.items()}
            return self.where.holds(values.__getitem__)

        grid = next(iter(self.rasters.values())).grid
        return reach.cell_edge_points(grid, chosen, spacing, cells.frame, farthest)


@dataclass(frozen=True)
class OnLand:
    """Where the site says land."""

    site: Site
    coast: NearFeatures

    def __call__(self, cells: Cells) -> Array:
        if cells.on_land is None:
            locate = partial(centres_of_cells, cells.frame.grid, cells.frame.window)
            cells.on_land = self.site.is_land(cells.__getitem__, self.coast(cells), locate)
        return cells.on_land


@dataclass(frozen=True)
class NoDepth:
    """Where the bathymetry has no value, or shows land in what a finer layer shows as sea."""

    depth: Raster
    is_land: OnLand | None

    def __call__(self, cells: Cells) -> Array:
        depth = cells[self.depth]
        if self.is_land is None:
            return np.isnan(depth)
        return np.isnan(depth) | ((depth <= 0) & ~self.is_land(cells))


@dataclass(frozen=True)
class Rule:
    """One reason for which cells are unsuitable."""

    key: str
    code: int  # in the raster of reasons
    label: str
    fails: Check
    setting: str = ""  # that it comes from
    blind: Check | None = None  # where its layer has no data, and so lets every cell pass
    raster: Raster | None = None  # that it filters; only the run can tell whether anything matches

    @property
    def has_own_edge(self) -> bool:
        """Whether its limit can run through a cell, as a setback or a coast does."""
        drawn = ("boundary", "exclusion", "requirement", "land", "sea")
        return self.key in drawn or self.key.endswith("distance")


@dataclass(frozen=True)
class Criterion:
    """A score from 0 at `worst` to 1 at `best`, of a raster's value or of a distance in m."""

    name: str
    weight: float  # of all that sum to 1
    of: Raster | NearFeatures | NearCells
    worst: float
    best: float

    def scores(self, cells: Cells) -> Array:
        """Each cell's score."""
        span = self.best - self.worst
        if isinstance(self.of, Raster):
            values = cells[self.of]
        else:
            nearest = min(self.worst, self.best)
            slack = abs(span) / _DISTANCE_STEPS / 2
            values = self.of.distances(
                cells, max(self.worst, self.best), 2 * math.sqrt(slack * (2 * nearest + slack))
            )
        return np.clip((values - np.float32(self.worst)) / np.float32(span), 0, 1)


def _distances(cells: Cells, inside: Array, edges: Iterator[Array], farthest: float) -> Array:
    found = np.where(inside, np.float32(0), np.float32("inf"))
    for points in edges:
        found = np.minimum(found, cells.frame.distances(points, farthest, cells.wanted & ~inside))
    return found
