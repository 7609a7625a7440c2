"""How many turbines the suitable cells hold, and what those come to."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...engine.arrays import Array
from ...engine.constants import HOURS_PER_YEAR
from ...farm.placement import Ruler, clear_of, place
from ...formats.geo.grid import Window
from .pricing import Candidate, Priced

# The rows of what `figures` gives. Each adds up over cells.
TURBINES, MW, GWH, UNWAKED_GWH, USD = range(5)
FIGURES = 5


@dataclass(frozen=True, eq=False)
class FreeCells:
    """The suitable cells of a window and of a margin round it."""

    window: Window
    around: Window
    flags: Array  # of `around`
    barred: Array | None = None  # by size of turbine, those of them that its setbacks take

    def inner(self, values: Array) -> Array:
        """The window's part of an array of `around`, or of a stack of them."""
        return values[(..., *self.window.within(self.around))]

    @property
    def barred_inside(self) -> Array | None:
        """`barred` for the window alone."""
        return None if self.barred is None else self.inner(self.barred)

    def for_size(self, size: int) -> Array:
        """The cells of `around` on which one size of turbine may stand."""
        return self.flags if self.barred is None else self.flags & ~self.barred[size]


@dataclass(frozen=True, eq=False)
class Siting:
    """Places turbines on the free cells, or counts them by area."""

    candidates: Sequence[Candidate]
    ruler: Ruler
    is_by_area: bool  # else turbines are placed, where the cells are fine enough

    def places(self, candidate: Candidate) -> bool:
        """Whether this turbine is placed, and not counted by area."""
        return not (self.is_by_area or self.ruler.is_too_coarse(candidate.spacing))

    def around(self, window: Window) -> Window:
        """The cells that `figures` must know of."""
        spacings = [each.spacing for each in self.candidates if self.places(each)]
        return self.ruler.around(window, np.max(spacings, axis=0)) if spacings else window

    def figures(self, priced: Priced, km2: Array, free: FreeCells) -> tuple[Array, Array]:
        """Which of the priced cells, whose areas are `km2`, are built on; and their figures."""
        count = self._counts(priced, km2, free)
        built = np.flatnonzero(count)
        chosen = slice(None) if built.size == count.size else built
        ratings = np.array([each.farm.turbine.rated_kw / 1000 for each in self.candidates])
        figures = np.empty((FIGURES, built.size))
        figures[TURBINES] = count[chosen]
        mw = np.multiply(figures[TURBINES], ratings[priced.candidate[chosen]], out=figures[MW])
        for row, each, unit in (
            (GWH, priced.factor, HOURS_PER_YEAR / 1000),
            (UNWAKED_GWH, priced.unwaked, HOURS_PER_YEAR / 1000),
            (USD, priced.usd_kw, 1000),
        ):
            np.multiply(mw, each[chosen] * np.float32(unit), out=figures[row])
        return chosen, figures

    def _counts(self, priced: Priced, km2: Array, free: FreeCells) -> Array:
        is_free = free.inner(free.flags).take(priced.cells)
        may_build = is_free & np.isfinite(priced.factor + priced.usd_kw)
        count, around = np.zeros(priced.cells.size, np.float32), free.around
        standing = np.empty((2, 0), np.intp)  # rows and columns
        used = range(priced.candidate.min(), priced.candidate.max() + 1)
        for index in sorted(used, key=lambda each: -self.candidates[each].spacing[0]):
            candidate, own = self.candidates[index], may_build & (priced.candidate == index)
            if not own.any():
                continue
            if not self.places(candidate):
                count = count + own * km2 * (1e6 / (candidate.spacing[0] * candidate.spacing[1]))
                continue
            cells = free.for_size(candidate.size)
            if standing.size:  # a smaller turbine takes what the larger ones leave
                cells = cells & clear_of(standing, around, self.ruler, candidate.spacing)
            rows, columns = place(cells, around, self.ruler, candidate.spacing)
            held = np.bincount(rows * around.width + columns, minlength=cells.size)
            added = own * free.inner(held.reshape(cells.shape)).take(priced.cells)
            count += added
            if free.barred is not None:
                towers = np.array(np.divmod(priced.cells[added > 0], free.window.width))
                corner = [[free.window.row - around.row], [free.window.column - around.column]]
                standing = np.hstack([standing, towers + corner])
        return count
