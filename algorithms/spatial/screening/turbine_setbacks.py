"""Setbacks that go by the turbine's size. Each turbine that is compared is held to its own.

The suitable area is the ground on which at least one of them may stand.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...engine.arrays import Array
from ...engine.turbines.turbine import Turbine
from .checks import Cells, NearCells, NearFeatures


class TurbineSize(NamedTuple):
    """What a setback can go by, in m."""

    hub: float
    rotor: float

    @classmethod
    def of(cls, turbine: Turbine, hub_height: float | None) -> TurbineSize:
        """At the given hub height, or else at the turbine's usual one."""
        return cls(float(turbine.choose_hub_height(hub_height)), float(turbine.rotor_diameter))

    @property
    def lengths(self) -> dict[str, float]:
        """By the words of a rule file."""
        return {"tip": self.hub + self.rotor / 2, "hub": self.hub, "rotor": self.rotor}


@dataclass(frozen=True)
class TurbineSetback:
    """What one rule takes from some turbines, beyond what it takes from them all."""

    code: int
    label: str
    near: NearFeatures | NearCells
    shares: tuple[float, ...]  # for each size, its setback as a share of that of `near`
    is_requirement: bool = False

    def times(self, factor: float) -> TurbineSetback:
        """With every setback multiplied, to at most that of `near`."""
        return replace(self, shares=tuple(factor * share for share in self.shares))

    def bars(self, cells: Cells) -> Array:
        """By size, the wanted cells that it may not stand on."""
        wanted, shares = cells.wanted, np.array(self.shares)
        barred = np.zeros((len(shares), *wanted.shape), bool)
        strictest_first = sorted(set(self.shares), reverse=not self.is_requirement)
        for share in strictest_first[:-1]:  # the mildest is the rule itself
            if cells.wanted.any():
                is_near = self.near.times(share)(cells)
                cells.wanted = cells.wanted & (is_near != self.is_requirement)
                barred[shares == share] = cells.wanted
        cells.wanted = wanted
        return barred


def barred_by(setbacks: Sequence[TurbineSetback], cells: Cells) -> Array:
    """By size, the wanted cells that any of the setbacks bars."""
    return np.any([each.bars(cells) for each in setbacks], axis=0)


@dataclass(frozen=True)
class NoTurbineFits:
    """Where each size breaks one setback or another, though none of them takes the cell alone."""

    setbacks: Sequence[TurbineSetback]

    def __call__(self, cells: Cells) -> Array:
        return barred_by(self.setbacks, cells).all(axis=0)
