"""Whether points lie in a shape, and their true distances to it. Lengths are in metres."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ...engine.arrays import Array, spread_out
from ...formats.geo import geodesy
from ...formats.geo.geodesy import Bounds
from ...formats.geo.shapes import Shape, edges_of
from ...formats.geo.world import world_land

_REACHES = (20e3, 200e3, 2_000e3, 21_000e3)


def distances_to(shape: Shape, lons: Array, lats: Array) -> Array:
    """From each point to the nearest part of a shape: zero inside it, NaN if it is empty."""
    distances = np.where(encloses(shape, lons, lats), 0.0, np.nan)
    for reach in _REACHES:
        open_ = np.isnan(distances)
        if not open_.any():
            break
        lon, lat = lons[open_], lats[open_]
        bounds = geodesy.grown_bounds((lon.min(), lat.min(), lon.max(), lat.max()), reach)
        if (tree := _tree(shape, bounds, reach / 200)) is not None:
            chords = tree.query(geodesy.to_xyz(lon, lat), distance_upper_bound=0.99 * reach)[0]
            distances[open_] = np.where(np.isfinite(chords), geodesy.arc_length(chords), np.nan)
    return distances


def encloses(shape: Shape, lons: Array, lats: Array) -> Array:
    """Whether each point lies inside the shape."""
    start, end = edges_of(shape.rings)
    order = np.argsort(lats)
    first, last = (np.searchsorted(lats[order], points[:, 1]) for points in (start, end))
    spans = np.flatnonzero(first != last)
    low, high = np.minimum(first, last)[spans], np.maximum(first, last)[spans]
    (x0, y0), (x1, y1) = start[spans].T, end[spans].T
    inside, signs, lons, lats = (
        np.zeros(len(lons), bool),
        np.sign(y1 - y0),
        lons[order],
        lats[order],
    )
    for turn in (-360, 0, 360) if spans.size else ():
        # An edge to the west of all the points counts for each that it is level with.
        is_west = np.maximum(x0, x1) < np.nanmin(lons) + turn
        begun, ended = (np.bincount(at, signs * is_west, len(lons) + 1) for at in (low, high))
        near = np.flatnonzero(~is_west & (np.minimum(x0, x1) < np.nanmax(lons) + turn))
        edge, step = spread_out((high - low)[near])
        edge, point = near[edge], low[near][edge] + step
        crossing = x0[edge] + (lats[point] - y0[edge]) * (x1 - x0)[edge] / (y1 - y0)[edge]
        turns = np.bincount(point, signs[edge] * (crossing < lons[point] + turn), len(lons))
        inside[order] |= turns + (begun - ended).cumsum()[:-1] != 0
    return inside


def on_world_land(lons: Array, lats: Array) -> Array:
    """By a map that is rough along coasts and lacks lakes."""
    if not lons.size:
        return np.zeros(0, bool)
    return encloses(world_land((lons.min(), lats.min(), lons.max(), lats.max())), lons, lats)


def _tree(shape: Shape, bounds: Bounds, spacing: float) -> cKDTree | None:
    """Points along the shape's edges within the bounds, at most `spacing` apart."""
    start, end = edges_of(shape.paths)
    middle, half = (start + end) / 2, np.abs(end - start) / 2
    west, south, east, north = bounds
    across = np.abs(geodesy.wrap_degrees(middle[:, 0] - (west + east) / 2)) - half[:, 0]
    near = (across <= (east - west) / 2) & (middle[:, 1] + half[:, 1] >= south)
    near &= middle[:, 1] - half[:, 1] <= north
    if not near.any():
        return None
    start, step = start[near], (end - start)[near]
    widest = np.cos(np.radians(np.maximum(np.abs(middle[near, 1]) - half[near, 1], 0)))
    pieces = np.maximum(np.ceil(111_700 * np.hypot(step[:, 0] * widest, step[:, 1]) / spacing), 1)
    edge, number = spread_out(pieces.astype(np.intp))
    points = start[edge] + step[edge] * (number / pieces[edge])[:, None]
    line_ends = [line[-1:] for line in shape.lines]
    return cKDTree(geodesy.to_xyz(*np.concatenate([points, *line_ends]).T), balanced_tree=False)
