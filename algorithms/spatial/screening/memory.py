"""The cells that each rule of a file took, kept so that changing one recomputes only that one."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass, replace

import numpy as np

from ...engine.arrays import Array
from ...formats.geo.grid import Window
from ...progress import Progress
from .checks import Cells, Check, Rule

_MOST_CELLS = 40_000_000  # a rule takes a byte for each while it is recorded, and a bit afterwards
_MOST_RULES = 100


@dataclass(frozen=True, eq=False)
class Recalled:
    """A check that answers from the bits that were kept."""

    area: Window
    bits: Array

    def __call__(self, cells: Cells) -> Array:
        rows, columns = cells.frame.window.within(self.area)
        return np.unpackbits(self.bits[rows], axis=1)[:, columns].view(bool)


@dataclass(frozen=True, eq=False)
class Recording:
    """A check that keeps its answers."""

    check: Check
    area: Window
    flags: Array

    def __call__(self, cells: Cells) -> Array:
        self.flags[cells.frame.window.within(self.area)] = found = self.check(cells)
        return found


class RuleMemory:
    """The latest rules, by all that they rest on."""

    def __init__(self) -> None:
        self._known: dict[Hashable, tuple[Rule, Progress]] = {}

    def recall(self, key: Hashable) -> tuple[Rule, Progress] | None:
        """A rule that was kept, with what was noted of it."""
        return self._known.get(key)

    def recorded(self, rule: Rule, area: Window) -> Rule:
        """The rule, made to keep its answers unless the area is too large."""
        if area.height * area.width > _MOST_CELLS:
            return rule
        return replace(rule, fails=Recording(rule.fails, area, np.zeros(area.shape, bool)))

    def keep(self, key: Hashable, rule: Rule, noted: Progress) -> None:
        """Once a recorded rule has been over all its area."""
        if isinstance(own := rule.fails, Recording):
            recalled = Recalled(own.area, np.packbits(own.flags, axis=1))
            latest = [*self._known.items(), (key, (replace(rule, fails=recalled), noted))]
            self._known = dict(latest[-_MOST_RULES:])
