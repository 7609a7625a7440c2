"""Turbines placed over a whole country: a lattice, and more wherever its gaps leave room."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import product

import numpy as np
from scipy.ndimage import distance_transform_edt

from ..engine.arrays import Array
from ..formats.geo.grid import Grid, Window

Spacing = tuple[float, float]  # m from column to column, and from row to row

_REACH = 6  # plots: one for each of the four rounds, one for the lattice, and one cut in two
_WIDEST_MARGIN = 256  # cells


@dataclass(frozen=True, eq=False)
class Ruler:
    """True metres on the cells of an area, in a frame that keeps areas."""

    area: Window
    widths: Array  # of a cell, in each row
    edges: Array  # from the top to each row's upper edge, and to the bottom

    @classmethod
    def of(cls, grid: Grid, area: Window) -> Ruler:
        """Measures the cells of an area of a grid."""
        middle = area._replace(column=area.column + area.width // 2, width=1)
        left, right = (grid.to_xyz(middle.column + side, area.rows + 0.5) for side in (0, 1))
        widths = np.maximum(np.nan_to_num(np.linalg.norm(right - left, axis=-1)), 1e-3)
        heights = 1e6 * grid.cell_areas(middle)[:, 0] / widths
        return cls(area, widths, np.append(0, heights.cumsum()))

    def is_too_coarse(self, spacing: Spacing) -> bool:
        """Whether a cell holds more than a turbine; then its area tells how many."""
        return bool(np.median(self.widths * np.diff(self.edges)) > spacing[0] * spacing[1])

    def around(self, window: Window, spacing: Spacing) -> Window:
        """With the cells whose turbines can bar one within the window."""
        cell = np.median(self.widths), self.edges[-1] / self.area.height
        columns, rows = (
            min(math.ceil(_REACH * metres / side), _WIDEST_MARGIN)
            for metres, side in zip(spacing, cell)
        )
        return window.padded(rows, columns).overlap(self.area) or window


def place(free: Array, window: Window, ruler: Ruler, spacing: Spacing) -> tuple[Array, Array]:
    """The row and column in `free` of each turbine. None lies in another's ellipse of `spacing`.

    The ground is cut into plots of one spacing. A plot gets a turbine at its middle if that is
    free, or else on its first free cell that keeps the distance from all the others.
    """
    own = slice(window.row - ruler.area.row, window.row - ruler.area.row + window.height + 1)
    edges = ruler.edges[own] / spacing[1]
    widths = ruler.widths[own][: window.height] / spacing[0]
    first = window.column - ruler.area.column - ruler.area.width / 2
    sides = np.outer([first, first + window.width], widths)
    # With an empty rim, and from even plots, so that each has the same round in any window.
    top, left = (2 * math.floor(each / 2) - 2 for each in (edges[0], sides.min()))
    shape = math.floor(edges[-1]) + 2 - top, math.floor(sides.max()) + 2 - left

    down, across = (start + 0.5 + np.arange(count) for start, count in zip((top, left), shape))
    rows = np.searchsorted(edges, down)[:, None] - 1
    columns = np.floor(across / widths.take(rows, mode="clip") - first).astype(np.intp)
    cells = rows * window.width + columns
    is_inside = (rows >= 0) & (rows < window.height) & (columns >= 0) & (columns < window.width)
    is_taken = is_inside & free.take(cells, mode="clip")
    towers = np.where(is_taken, across - left + 1j * (down - top)[:, None], np.nan)

    x = np.outer(widths, first + 0.5 + np.arange(window.width)) - left
    y = (edges[:-1] + edges[1:]) / 2 - top
    plots = (y.astype(np.int32) * shape[1])[:, None] + x.astype(np.int32)
    spare = np.flatnonzero(free & ~is_taken.take(plots))
    spots = x.take(spare) + 1j * y[spare // window.width]
    filled = _fill_gaps(towers.astype(np.complex64), spots.astype(np.complex64), plots.take(spare))
    return np.divmod(np.append(cells[is_taken], spare[filled]), window.width)


def clear_of(towers: Array, window: Window, ruler: Ruler, spacing: Spacing) -> Array:
    """The window's cells that lie outside the ellipse of `spacing` round each tower.

    `towers` holds their rows and their columns in the window.
    """
    row = window.row - ruler.area.row + window.height // 2
    cell = (ruler.edges[row + 1] - ruler.edges[row]) / spacing[1], ruler.widths[row] / spacing[0]
    is_empty = np.ones(window.shape, bool)
    is_empty[towers[0], towers[1]] = False
    return distance_transform_edt(is_empty, cell) >= 1


def _fill_gaps(towers: Array, spots: Array, plots: Array) -> Array:
    """Which spots get a turbine. In one round no two plots touch, so all choose at once."""
    stride, found = towers.shape[1], []
    rounds = 2 * (plots // stride % 2) + plots % stride % 2
    neighbours = [down * stride + across for down, across in product((0, -1, 1), repeat=2)][1:]
    for turn in range(4):
        left = np.flatnonzero(rounds == turn)
        for step in neighbours:
            left = left[~(np.abs(towers.take(plots[left] + step) - spots[left]) < 1)]
        found.append(chosen := left[np.unique(plots[left], return_index=True)[1]])
        towers.put(plots[chosen], spots[chosen])
    return np.concatenate(found)
