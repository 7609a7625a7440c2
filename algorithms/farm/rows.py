"""Towers in straight rows, at each bearing, both in line and staggered."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product

import numpy as np

from ..engine.arrays import Array
from .plot import Plot

_SHIFTS = np.array(list(product((0, 1 / 3, 2 / 3), repeat=2)))  # of a spacing, along and across


def fill_with_rows(
    plot: Plot, cells: Array, along: float, across: float, bearings: Sequence[float]
) -> list[tuple[float, Array]]:
    """Each lattice's bearing and its points on `cells`, shifted to hold the most.

    `along` is the distance in m from row to row, and `across` that within a row.
    """
    found, corners = [], plot.corners
    for bearing in bearings:
        sine, cosine = np.sin(np.radians(bearing)), np.cos(np.radians(bearing))
        rows = _steps(corners @ [sine, cosine] / along)[:, None]
        places = _steps(corners @ [cosine, -sine] / across)
        # By stagger, shift, row and place in the row.
        staggers = np.multiply.outer([0, 0.5], rows % 2)[:, None]
        forward = along * (rows + _SHIFTS[:, 0, None, None])
        aside = across * (places + _SHIFTS[:, 1, None, None] + staggers)
        east, north = forward * sine + aside * cosine, forward * cosine - aside * sine
        fits = plot.cells_at(cells, east, north)
        for stagger, shift in enumerate(fits.sum(axis=(2, 3)).argmax(axis=1)):
            kept = stagger, shift, fits[stagger, shift]
            found.append((bearing, np.column_stack([east[kept], north[kept]])))
    return found


def _steps(spacings: Array) -> Array:
    return np.arange(np.floor(spacings.min()) - 1, spacings.max())
