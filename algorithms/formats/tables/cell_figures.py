"""Figures in cells of text, whose points and commas may part decimals or thousands."""

from __future__ import annotations

import re
from collections.abc import Iterable

from ..units import Kind, Unit, parse_unit
from .cell_units import FIGURE_AND_REST
from .text_table import parse_number

_DECIMAL = re.compile(r"\d+[.,]\d+(?![\d.,])")
_EITHER = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")  # with decimals, or with thousands


def decimal_mark(cells: Iterable[str]) -> str | None:
    """The point or the comma, if the column's figures show which of them parts the decimals."""
    figures = (found[0] for cell in cells if (found := _DECIMAL.match(cell)))
    marks = {re.sub(r"\d", "", figure) for figure in figures if not _EITHER.fullmatch(figure)}
    return marks.pop() if len(marks) == 1 else None


def figure_and_unit(
    cell: str, kind: Kind | None, usual: Unit | None, mark: str | None
) -> tuple[float | None, Unit | None]:
    """From a cell such as `2,3 MW` or `2,000`, given the column's unit and its decimal mark.

    The figure is None if the cell holds none, or one that can be read in two ways.
    """
    found = FIGURE_AND_REST.fullmatch(cell)
    own = parse_unit(found[2], kind) if found and kind else None
    figure, unit = (found[1], own) if found and own else (cell, usual)
    if not _EITHER.fullmatch(figure):
        return parse_number(figure, decimal_comma=not re.search(r",\d{3}[.,]", figure)), unit
    if mark:
        is_grouped = mark not in figure
    elif unit and unit.factor <= 1:  # nobody gives kW or m to three decimals
        is_grouped = "," in figure or own is not None
    elif unit and "," in figure:
        return None, None
    else:
        is_grouped = False
    return float(re.sub("[.,]", "" if is_grouped else ".", figure)), unit
