"""Towers packed onto ragged or narrow ground, each as early as the spacing lets it stand."""

from __future__ import annotations

import math

import numpy as np

from ..engine.arrays import Array
from .plot import Plot


def pack(plot: Plot, cells: Array, along: float, across: float, bearing: float | None) -> Array:
    """Points on the centres of `cells`. Spacings are in m.

    With a bearing, no tower is within another's ellipse of the two spacings; without one, within
    a circle of their geometric mean.
    """
    if bearing is None:
        along = across = math.sqrt(along * across)
    reach = min(math.ceil(max(along, across) / plot.cell), max(cells.shape))
    east = plot.cell * np.arange(-reach, reach + 1, dtype=np.float32)
    north = east[:, None]
    sine, cosine = math.sin(math.radians(bearing or 0)), math.cos(math.radians(bearing or 0))
    forward, aside = east * sine + north * cosine, east * cosine - north * sine
    is_clear = (forward / along) ** 2 + (aside / across) ** 2 >= 1

    by_rows = _first_fits(cells, is_clear)
    by_columns = _first_fits(cells.T, is_clear.T)[:, ::-1]
    return plot.centres(max(by_rows, by_columns, key=len))


def _first_fits(cells: Array, is_clear: Array) -> Array:
    """Rows of row and column. `is_clear` flags the cells round a tower that stay free."""
    reach, found = len(is_clear) // 2, []
    free = np.ascontiguousarray(np.pad(cells, reach))
    for row in np.flatnonzero(free.any(axis=1)).tolist():
        column = int(free[row].argmax())
        while free[row, column]:
            found.append((row, column))
            free[row : row + reach + 1, column - reach : column + reach + 1] &= is_clear[reach:]
            column = int(free[row].argmax())
    return np.reshape(found, (-1, 2)) - reach
