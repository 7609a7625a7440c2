"""Geometries as plain coordinate arrays: quick on shapely 1.8 too, and safe in threads."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from shapely.geometry import Polygon

from ...engine.arrays import Array, spread_out
from . import geodesy
from .geodesy import Bounds

LONGEST_EDGE = 0.02  # degrees; shorter edges are straight enough in any projection


@dataclass
class Shape:
    """Arrays of (x, y) rows. Outer rings run anticlockwise and holes clockwise."""

    rings: list[Array] = field(default_factory=list)
    lines: list[Array] = field(default_factory=list)
    points: list[Array] = field(default_factory=list)

    @classmethod
    def of(cls, geometry: Any) -> Shape:
        shape = cls()
        for part in single_parts(geometry):
            if part.geom_type == "Polygon":
                shape.rings.append(_turned(_coordinates(part.exterior), anticlockwise=True))
                shape.rings += [_turned(_coordinates(hole), False) for hole in part.interiors]
            else:
                kind = shape.points if part.geom_type == "Point" else shape.lines
                kind.append(_coordinates(part))
        return shape

    @classmethod
    def merged(cls, shapes: Iterable[Shape]) -> Shape:
        whole = cls()
        for shape in shapes:
            whole.rings += shape.rings
            whole.lines += shape.lines
            whole.points += shape.points
        return whole

    @property
    def paths(self) -> list[Array]:
        return [*self.rings, *self.lines, *self.points]

    def mapped(self, change: Callable[[Array], Array]) -> Shape:
        kinds = self.rings, self.lines, self.points
        return Shape(*([change(path) for path in paths] for paths in kinds))

    def bounds(self) -> Bounds:
        vertices = np.concatenate(self.paths)
        (west, south), (east, north) = vertices.min(axis=0).tolist(), vertices.max(axis=0).tolist()
        return west, south, east, north

    def centre(self) -> tuple[float, float]:
        """The centroid of the rings, or else the mean of the vertices."""
        lons = np.concatenate(self.paths)[:, 0] if len(self.paths) > 1 else np.zeros(1)
        if (
            lons.max() - lons.min() > 180
            and np.ptp(lons % 360) < np.ptp(lons)
            and (np.abs(lons) > 1).all()
        ):
            x, y = self.mapped(lambda path: path + np.array([360 * (path[0, 0] < 0), 0]))._centre()
            return (x - 360 if x > 180 + 1e-9 else min(x, 180.0)), y  # split at the date line
        return self._centre()

    def _centre(self) -> tuple[float, float]:
        x, y = _centroids([self])[0] if self.rings else np.concatenate(self.paths).mean(axis=0)
        return float(x), float(y)


def centres_of(shapes: list[Shape]) -> Array:
    """Each shape's `centre` as a row, quickly for many."""
    centres, one_ring = np.empty((len(shapes), 2)), []
    for index, shape in enumerate(shapes):
        first, *more = shape.paths
        if more or not (shape.rings or len(first) == 1):
            centres[index] = shape.centre()
        elif shape.rings:
            one_ring.append(index)
        else:
            centres[index] = first[0]
    if one_ring:
        centres[one_ring] = _centroids([shapes[index] for index in one_ring])
    return centres


def areas_km2(shapes: list[Shape]) -> Array:
    """On the ellipsoid, for shapes in longitude and latitude."""
    owner, start, end = _ring_edges(shapes)
    # Green's theorem in an equal-area frame, with each edge integrated at Gauss's points.
    along, weights = np.polynomial.legendre.leggauss(6)
    heights = sum(
        w / 2 * geodesy.area_from_equator(start[:, 1] + (a + 1) / 2 * (end - start)[:, 1])
        for a, w in zip(along, weights)
    )
    return np.bincount(owner, (start - end)[:, 0] * heights, len(shapes)) / 1e6


def ring_wkb(ring: Array) -> bytes:
    return Polygon(ring).wkb


def plane_area(x: Array, y: Array) -> float:
    """Of a closed ring; positive if it runs anticlockwise."""
    return float(((x[:-1] - x[1:]) * (y[:-1] + y[1:] - 2 * y[0])).sum() / 2)


def edges_of(paths: list[Array]) -> tuple[Array, Array]:
    """The starts and ends of all segments. A lone point is a segment of no length."""
    starts = [path[:-1] if len(path) > 1 else path for path in paths]
    ends = [path[1:] if len(path) > 1 else path for path in paths]
    return np.concatenate([np.empty((0, 2)), *starts]), np.concatenate([np.empty((0, 2)), *ends])


def densified(path: Array, longest: float = LONGEST_EDGE) -> Array:
    steps = path[1:] - path[:-1]
    pieces = np.ceil(np.abs(steps).max(axis=1, initial=0) / longest).clip(1, 20_000).astype(np.intp)
    if not pieces.size or pieces.max() == 1:
        return path
    edge, number = spread_out(pieces)
    return np.concatenate([path[edge] + steps[edge] * (number / pieces[edge])[:, None], path[-1:]])


def _ring_edges(shapes: list[Shape]) -> tuple[Array, Array, Array]:
    """Each edge's shape, start and end."""
    owner = np.repeat(np.arange(len(shapes)), [sum(len(r) - 1 for r in s.rings) for s in shapes])
    return owner, *edges_of([ring for shape in shapes for ring in shape.rings])


def _centroids(shapes: list[Shape]) -> Array:
    owner, start, end = _ring_edges(shapes)
    origins = np.array([shape.rings[0][0] for shape in shapes])
    start, end = start - origins[owner], end - origins[owner]
    cross = start[:, 0] * end[:, 1] - end[:, 0] * start[:, 1]
    moments = np.column_stack([np.bincount(owner, axis * cross) for axis in (start + end).T])
    return origins + moments / (3 * np.bincount(owner, cross))[:, None]


def single_parts(geometry: Any) -> Iterator[Any]:
    if hasattr(geometry, "geoms"):
        for part in geometry.geoms:
            yield from single_parts(part)
    elif not geometry.is_empty:
        yield geometry


def _coordinates(part: Any) -> Array:
    return np.asarray(part.coords)[:, :2]


def _turned(ring: Array, anticlockwise: bool) -> Array:
    return ring if (plane_area(*ring.T) > 0) == anticlockwise else ring[::-1]
