"""The types that the engine computes on, and helpers for ragged arrays."""

from __future__ import annotations

from dataclasses import is_dataclass, replace
from typing import TYPE_CHECKING, Any, TypeVar

import numpy as np
from numpy.typing import NDArray

if TYPE_CHECKING:
    from typing_extensions import TypeAlias

Array: TypeAlias = NDArray[Any]

# A number or an array of them. numpy's annotations cannot say "the same kind comes out".
Values = Any

Holder = TypeVar("Holder")


def spread_out(counts: Array) -> tuple[Array, Array]:
    """For items repeated `counts` times: each repeat's item, and its number within the item."""
    item = np.repeat(np.arange(len(counts)), counts)
    return item, np.arange(len(item)) - (np.cumsum(counts) - counts)[item]


def runs(*keys: Array) -> list[slice]:
    """The stretches along which all the keys stay the same."""
    changes = np.flatnonzero(np.any([key[1:] != key[:-1] for key in keys], axis=0)) + 1
    edges = [0, *changes.tolist(), len(keys[0])]
    return [slice(start, stop) for start, stop in zip(edges, edges[1:])]


def picked(holder: Holder, index: int | slice | Array) -> Holder:
    """A dataclass with those items of each of its arrays, at any depth. Single values stay."""
    whole: Any = holder
    if is_dataclass(whole):
        parts = {name: picked(value, index) for name, value in vars(whole).items()}
        return replace(holder, **parts)  # type: ignore[type-var]
    return whole[index] if isinstance(whole, np.ndarray) and whole.ndim else holder
