"""When a setting has an effect. Each declaration lists its conditions with `only_if`."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from typing import Any

from ..text import listing, tr


@dataclass(frozen=True)
class Run:
    """What the conditions ask about. What is not known yet is taken to be so."""

    given: Mapping[str, Any]  # by key, the settings that differ from their defaults
    surfaces: Collection[str] = ("land", "sea")  # that the farms stand on
    is_priced: bool = True
    has_turbine_setbacks: bool = True  # whether any rule goes by the turbine's size


@dataclass(frozen=True)
class Condition:
    """A test of a run, with the reason to give where it fails."""

    reason: str
    holds: Callable[[Run], bool]


AT_SEA = Condition(tr("it holds at sea only"), lambda run: "sea" in run.surfaces)
ON_LAND = Condition(tr("it holds on land only"), lambda run: "land" in run.surfaces)
PRICED = Condition(tr("no cost could be worked out"), lambda run: run.is_priced)
TURBINE_SETBACKS = Condition(
    tr("no rule goes by the turbine's size"), lambda run: run.has_turbine_setbacks
)


def needs(*keys: str) -> Condition:
    """Holds if any of these settings is given."""
    reason = tr("it needs {keys}", keys=f" {tr('or')} ".join(keys))
    return Condition(reason, lambda run: any(key in run.given for key in keys))


def unless(*keys: str) -> Condition:
    """Holds while all of these settings are left at their defaults."""
    reason = tr("{keys} overrides it", keys=listing(keys))
    return Condition(reason, lambda run: not any(key in run.given for key in keys))
