"""Terrain slope in degrees, true in any CRS."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np

from ...engine.arrays import Array
from .grid import Window
from .raster import Raster


def slope_of(terrain: Raster) -> Raster:
    return replace(terrain, derive=partial(_slope, terrain))


def from_percent(slopes: Raster) -> Raster:
    """A ready-made map of slopes in percent, in degrees."""
    return replace(slopes, derive=partial(_in_degrees, slopes))


def _in_degrees(percent: Raster, window: Window) -> Array:
    return np.degrees(np.arctan(percent.read(window) / np.float32(100)))


def _slope(terrain: Raster, window: Window) -> Array:
    """Central differences; one-sided beside an edge or a gap."""
    heights, grid = terrain.read(window.padded(1, 1)), terrain.grid
    middle, area = heights[1:-1, 1:-1], grid.cell_areas(window) * 1e6
    # A cell's sides, from its area and its proportions along the grid's middle column.
    rows, column = window.rows[:, None], grid.width / 2
    across = np.linalg.norm(
        grid.to_xyz(column + 1, rows + 0.5) - grid.to_xyz(column, rows + 0.5), axis=-1
    )
    down = np.linalg.norm(grid.to_xyz(column, rows + 1) - grid.to_xyz(column, rows), axis=-1)
    squares = 0.0
    for before, after, side_squared in (
        (heights[1:-1, :-2], heights[1:-1, 2:], area * across / down),
        (heights[:-2, 1:-1], heights[2:, 1:-1], area * down / across),
    ):
        rise = (after - before) / 2
        rise = np.where(np.isnan(rise), np.fmax(after - middle, middle - before), rise)
        squares = squares + rise**2 / side_squared
    return np.where(np.isnan(middle), np.nan, np.degrees(np.arctan(np.sqrt(squares)))).astype(
        np.float32
    )
