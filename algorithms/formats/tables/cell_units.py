"""Units that are written after each figure, as in `12 mph` or `250°`."""

from __future__ import annotations

import re
from collections import Counter

from ..units import Kind, Unit, parse_unit

_FIGURE_AND_REST = re.compile(r"([-+−]?\d[\d.,]*)\s*([^\d\s.,:/+-].*)")


def usual_suffix(cells: list[str]) -> str | None:
    """The unit that most of a column's figures carry."""
    figures = [cell for cell in cells if re.match(r"[-+−]?\d", cell)]
    endings = Counter(m[2] for m in map(_FIGURE_AND_REST.fullmatch, figures) if m)
    for suffix, count in endings.most_common(1):
        is_mark = len(suffix) == 1 and suffix.isalpha() and suffix not in "mCFW"  # a flag
        if count > len(figures) / 2 and not is_mark and parse_unit(suffix):
            return suffix
    return None


def without_suffix(cell: str, unit: Unit | None) -> str:
    """A figure in another unit keeps it, and so is no number."""
    found = _FIGURE_AND_REST.fullmatch(cell) if unit else None
    return found[1] if found and parse_unit(found[2]) == unit else cell


def figure_and_unit(cell: str, kind: Kind) -> tuple[float | None, Unit | None]:
    """From a cell such as `2,3 MW` or `2,000 kW`; both are None if it is not of that form."""
    found = _FIGURE_AND_REST.fullmatch(cell.strip())
    unit = parse_unit(found[2], kind) if found else None
    if not (found and unit and re.fullmatch(r"\d+([.,]\d+)?", found[1])):
        return None, None
    is_grouped = unit.factor <= 1 and re.fullmatch(r"[1-9]\d?[.,]\d{3}", found[1])
    return float(re.sub("[.,]", "" if is_grouped else ".", found[1])), unit
