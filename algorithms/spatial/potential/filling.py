"""How many turbines the suitable cells hold, and what those come to."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...engine.arrays import Array
from ...engine.constants import HOURS_PER_YEAR
from ...formats.geo.grid import Window
from .placement import Ruler, place
from .pricing import Offer, Priced

# The rows of what `figures` gives. Each adds up over cells.
TURBINES, MW, GWH, UNWAKED_GWH, USD = range(5)
FIGURES = 5


@dataclass(frozen=True, eq=False)
class Filling:
    offers: Sequence[Offer]
    ruler: Ruler
    is_by_area: bool  # else turbines are placed, where the cells are fine enough

    def places(self, offer: Offer) -> bool:
        return not (self.is_by_area or self.ruler.is_too_coarse(offer.spacing))

    def around(self, window: Window) -> Window:
        """The cells that `figures` must know of."""
        spacings = [offer.spacing for offer in self.offers if self.places(offer)]
        return self.ruler.around(window, np.max(spacings, axis=0)) if spacings else window

    def figures(
        self, priced: Priced, km2: Array, window: Window, free: Array, around: Window
    ) -> tuple[Array, Array]:
        """Which of the priced cells are built on, and a column of figures for each.

        `km2` are the priced cells' areas, and `free` flags the suitable cells of `around`.
        """
        inner = window.within(around)
        may_build = free[inner].take(priced.cells) & np.isfinite(priced.factor + priced.usd_kw)
        count = np.zeros(priced.cells.size, np.float32)
        for index in range(priced.offer.min(), priced.offer.max() + 1):
            offer, own = self.offers[index], may_build & (priced.offer == index)
            if not own.any():
                continue
            if self.places(offer):
                rows, columns = place(free, around, self.ruler, offer.spacing)
                held = np.bincount(rows * around.width + columns, minlength=free.size)
                count += own * held.reshape(free.shape)[inner].take(priced.cells)
            else:
                count = count + own * km2 * (1e6 / (offer.spacing[0] * offer.spacing[1]))
        built = np.flatnonzero(count)
        chosen = slice(None) if built.size == count.size else built
        ratings = np.array([offer.turbine.rated_kw / 1000 for offer in self.offers])
        figures = np.empty((FIGURES, built.size))
        figures[TURBINES] = count[chosen]
        mw = np.multiply(figures[TURBINES], ratings[priced.offer[chosen]], out=figures[MW])
        for row, each, unit in (
            (GWH, priced.factor, HOURS_PER_YEAR / 1000),
            (UNWAKED_GWH, priced.unwaked, HOURS_PER_YEAR / 1000),
            (USD, priced.usd_kw, 1000),
        ):
            np.multiply(mw, each[chosen] * np.float32(unit), out=figures[row])
        return chosen, figures
