"""Units that are written after each figure, as in `12 mph` or `250°`."""

from __future__ import annotations

import re
from collections import Counter

from ..units import Unit, parse_unit

FIGURE_AND_REST = re.compile(r"([-+−]?\d[\d.,]*)\s*([^\d\s.,:/+-].*)")


def usual_suffix(cells: list[str]) -> str | None:
    """The unit that most of a column's figures carry."""
    figures = [cell for cell in cells if re.match(r"[-+−]?\d", cell)]
    endings = Counter(m[2] for m in map(FIGURE_AND_REST.fullmatch, figures) if m)
    for suffix, count in endings.most_common(1):
        is_mark = len(suffix) == 1 and suffix.isalpha() and suffix not in "mCFW"  # a flag
        if count > len(figures) / 2 and not is_mark and parse_unit(suffix):
            return suffix
    return None


def without_suffix(cell: str, unit: Unit | None) -> str:
    """A figure in another unit keeps it, and so is no number."""
    found = FIGURE_AND_REST.fullmatch(cell) if unit else None
    return found[1] if found and parse_unit(found[2]) == unit else cell
