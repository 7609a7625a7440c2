"""The ground of a zone on which a tower may stand, as fine cells in a plane of true distances."""

from __future__ import annotations

from collections.abc import Callable
from copy import copy
from functools import cached_property

import numpy as np
from scipy.ndimage import binary_erosion, distance_transform_edt
from scipy.spatial import ConvexHull

from ..engine.arrays import Array
from ..formats.geo import geodesy
from ..formats.geo.grid import Window
from ..formats.geo.lattice import Lattice
from ..formats.geo.shapes import Shape, densified, plane_area

Sampler = Callable[[Array, Array], Array]  # a value for each longitude and latitude
Filler = Callable[[list[Array], int, int], Array]  # the cells within rings, for a height and width

_USUAL_CELL = 30.0  # m
_FEWEST_CELLS, _MOST_CELLS = 200, 1500  # across a zone
_CONVEX, _RAGGED = 0.95, 0.75  # of the area of its hull
_CLOSE_ENOUGH = 1e-6  # degrees, about 0.1 m


class Plot:
    """Points are rows of metres east and north of the zone's centre."""

    def __init__(self, zone: Shape, fill: Filler) -> None:
        self._centre = zone.centre()
        rings = [geodesy.offsets_from(*self._centre, *densified(ring).T) for ring in zone.rings]
        corners = np.concatenate(rings)
        size = np.ptp(corners, axis=0)
        self.cell = max(min(size.max() / _FEWEST_CELLS, _USUAL_CELL), size.max() / _MOST_CELLS)
        self._origin = corners.min(axis=0) - 2 * self.cell
        width, height = (size / self.cell + 5).astype(int).tolist()
        self._inside = fill([(ring - self._origin) / self.cell for ring in rings], height, width)
        # In m from the outline, for any point of the cell.
        self._inset = (distance_transform_edt(self._inside) - 1.5).astype(np.float32) * self.cell
        self._hull = ConvexHull(corners)
        self._outlined = sum(plane_area(*ring.T) for ring in rings)
        self._edge = sum(np.hypot(*np.diff(ring, axis=0).T).sum() for ring in rings)
        self._is_suitable: Sampler | None = None
        self.free = self._inside  # the cells on whose centres a tower may stand

    def only_where(self, is_suitable: Sampler | None) -> Plot:
        """The same zone, less the ground that is not suitable."""
        if is_suitable is None:
            return self
        passes = is_suitable(*self._places_inside.T)
        plot = copy(self)
        plot._is_suitable, plot.free = is_suitable, self._inside.copy()
        plot.free[self._inside] = passes
        return plot

    @property
    def area(self) -> float:
        """The free ground in m²."""
        return np.count_nonzero(self.free) * self.cell**2

    def some_places(self) -> Array:
        """The longitudes and latitudes of a few hundred cells, from all over the free ground."""
        cells = np.argwhere(self.free)
        return self.places(self.centres(cells[:: len(cells) // 300 + 1]))

    @property
    def corners(self) -> Array:
        """Points that enclose the zone."""
        return self._hull.points[self._hull.vertices]

    def is_too_narrow_for_rows(self, spacing: float) -> bool:
        """Whether its mean width is under one spacing in m, or under two if it is ragged too."""
        is_ragged = self.area < _RAGGED * self._hull.volume
        return self._mean_width < (2 if is_ragged else 1) * spacing

    @property
    def _mean_width(self) -> float:
        """Twice the free area over the length of its edge, in m: for a strip, its width."""
        edge = self._edge
        if self._is_suitable:
            barred = self._inside & ~self.free
            for free, other in ((self.free, barred), (self.free.T, barred.T)):
                meets = free[1:] & other[:-1] | free[:-1] & other[1:]
                edge += np.count_nonzero(meets) * self.cell
        return 2 * self.area / edge

    def for_rows(self, radius: float) -> Array:
        """The cells in which a tower may stand anywhere, with its rotor within the outline."""
        cells = self._inset > radius
        if self._is_suitable:
            cells &= binary_erosion(self.free | ~self._inside, np.ones((3, 3)))
        return cells

    def for_packing(self, radius: float) -> Array:
        """The free cells. Rotors reach over an outline only if it is ragged, or too narrow."""
        within = self.free & (self._inset > radius)
        is_convex = self._outlined > _CONVEX * self._hull.volume
        return within if is_convex and within.any() else self.free

    def cells_at(self, cells: Array, east: Array, north: Array) -> Array:
        """The value of `cells` at each point."""
        height, width = cells.shape
        rows = ((north - self._origin[1]) / self.cell).clip(0, height - 1).astype(np.intp)
        columns = ((east - self._origin[0]) / self.cell).clip(0, width - 1).astype(np.intp)
        return cells.take(rows * width + columns)

    def centres(self, cells: Array) -> Array:
        """The points in the middle of cells, which are rows of row and column."""
        return (cells[:, ::-1] + 0.5) * self.cell + self._origin

    def places(self, points: Array) -> Array:
        """Rows of longitude and latitude."""
        return geodesy.offset_points(*self._centre, *points.T)

    def suitable(self, layouts: list[Array]) -> list[Array]:
        """Each layout's points that stand on suitable ground, which may be finer than the cells."""
        counts = [len(points) for points in layouts]
        if self._is_suitable is None or not sum(counts):
            return layouts
        passes = self._is_suitable(*self.places(np.concatenate(layouts)).T)
        parts = np.split(passes, np.cumsum(counts)[:-1])
        return [points[kept] for points, kept in zip(layouts, parts)]

    @cached_property
    def _places_inside(self) -> Array:
        def places_at(columns: Array, rows: Array) -> Array:
            corners = np.stack(np.broadcast_arrays(columns, rows), axis=-1)
            points = corners.reshape(-1, 2) * self.cell + self._origin
            return self.places(points).reshape(corners.shape)

        lattice = Lattice(places_at, Window(0, 0, *self._inside.shape), _CLOSE_ENOUGH)
        return np.column_stack([part[self._inside] for part in lattice.at_centres()])
