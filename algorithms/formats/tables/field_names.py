"""A layer's field, found by its name in any spelling and with any unit."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache

from ..units import without_trailing_unit
from .headers import without_unit, words


def first_field(fields: Iterable[str], pattern: str) -> str | None:
    """The field whose words match the earliest of the pattern's choices."""
    spellings = {field: _spellings(field) for field in fields}
    for choice in _choices(pattern):
        for field, names in spellings.items():
            if any(re.fullmatch(choice, name) for name in names):
                return field
    return None


@lru_cache(maxsize=4096)
def _spellings(field: str) -> tuple[str, str, str]:
    return without_unit(field), without_trailing_unit(without_unit(field)), words(field)


def _choices(pattern: str) -> list[str]:
    """Split at each | that is not within brackets."""
    choices, depth = [""], 0
    for char in pattern:
        depth += (char == "(") - (char == ")")
        if char == "|" and not depth:
            choices.append("")
        else:
            choices[-1] += char
    return choices
