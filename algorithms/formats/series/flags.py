"""The rows that a file itself marks."""

from __future__ import annotations

import re

import numpy as np

from ...engine.arrays import Array
from ...progress import Progress
from ...text import tr
from ..tables.text_table import TextTable
from .layout import Flag

_LEAST_AVAILABILITY = 80  # percent


def marked_rows(table: TextTable, column: int | None, marks: str) -> Array:
    if column is None:
        return np.zeros(len(table.lines), bool)
    cells = table.text(column)
    return np.isin(cells, [cell for cell in set(cells) if re.fullmatch(marks, cell)])


def flagged(table: TextTable, column: int, flag: Flag | None, progress: Progress) -> Array:
    wrong = marked_rows(
        table, flag.column(table, column) if flag else None, flag.wrong if flag else ""
    )
    if wrong.any():
        progress.understood(
            tr(
                "{name} flags {count:,} values of {column} as wrong or doubtful; they are left "
                "out.",
                name=table.name,
                count=wrong.sum(),
                column=table.header[column],
            )
        )
    return wrong


def poorly_seen(
    table: TextTable, speed: int, availability: int | None, progress: Progress
) -> Array:
    """The rows in which a lidar or a sodar had too few returns for its mean to hold."""
    if availability is None:
        return np.zeros(len(table.lines), bool)
    percent = table.numbers(availability, strict=False)
    if "%" not in table.label(availability) and not (percent > 1).any():
        percent = 100 * percent
    poor = percent < _LEAST_AVAILABILITY
    if count := np.count_nonzero(poor & np.isfinite(table.numbers(speed, strict=False))):
        progress.warn(
            tr(
                "{name}: {count:,} values of {column} are left out, as {availability} is under "
                "{least} %.",
                name=table.name,
                count=count,
                column=table.header[speed],
                availability=table.header[availability],
                least=_LEAST_AVAILABILITY,
            )
        )
    return poor
