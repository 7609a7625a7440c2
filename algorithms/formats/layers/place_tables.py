"""Tables as layers. The header of a table of places is the row that names the position."""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import replace
from itertools import islice
from pathlib import Path

from ...errors import WindScreenError
from ...progress import Progress
from ...sources import VectorSource
from ...text import listing, tr
from .. import limits
from ..containers import read_members
from ..tables.cells import Cells, read_cells
from ..tables.headers import without_unit
from ..tables.text_table import TextTable, parse_number
from ..units import parse_unit
from .coordinates import axis_fields, is_geometry, no_coordinates

_SEARCHED_LINES = 100
_CODES = ("id", "code", "station", "name", "period", "month", "mois")
_EXACT_DIGITS = 15  # a longer figure is a code, which a float would spoil


def read_place_table(path: str, sheet: str, progress: Progress) -> VectorSource:
    """Of several files in an archive, the largest that has positions."""
    members = sorted(read_members(path, limits.TABLE_BYTES), key=lambda each: -len(each[1]))
    errors = []
    for name, content in members:
        try:
            table = _table_of(name, read_cells(name, content, sheet), progress)
        except WindScreenError as error:
            errors.append(error)
            continue
        if others := [other for other, _ in members if other != name]:
            progress.warn(tr("{name}: {columns} are ignored.", name=name, columns=listing(others)))
        return replace(layer_of_table(table, progress), path=path, crs=_crs_beside(path))
    raise errors[0]


def layer_of_table(table: TextTable, progress: Progress) -> VectorSource:
    """A table's named columns as fields, without geometries."""
    named = [column for column, name in enumerate(table.header) if name]
    table.load(named, progress)
    columns: dict[str, list[object]] = {}
    fields: dict[str, type] = {}
    for column in named:
        progress.check()
        name = table.label(column)
        name = f"{name} {column + 1}" if name in fields else name
        fields[name], values = _typed(table, column)
        columns[name] = [value if value == value and value != "" else None for value in values]
    progress.understood(f"{table.name} ({table.dialect}): {listing(fields, 30)}.")
    table.warn_of_skipped(progress)
    records = [dict(zip(columns, row)) for row in zip(*columns.values())]
    remarks = (" ".join(row).lstrip("# ") for row in table.preamble)
    credit = next((each[7:].strip() for each in remarks if each.startswith("Source:")), "")
    return VectorSource(table.name, "", [None] * len(records), records, fields, credit=credit)


def _typed(table: TextTable, column: int) -> tuple[type, list[str] | list[float]]:
    cells = table.text(column)
    distinct = set(cells)
    is_long = any(cell.isdecimal() and len(cell) > _EXACT_DIGITS for cell in distinct)
    is_code = is_long or without_unit(table.header[column]) in _CODES
    if not is_code and all(parse_number(cell) is not None for cell in distinct):
        with suppress(WindScreenError):  # unclear separators matter only if the column is used
            return float, table.numbers(column).tolist()
    return str, cells


def _table_of(name: str, cells: Cells, progress: Progress) -> TextTable:
    top = list(islice(cells.rows(), _SEARCHED_LINES))
    headers = _header_lines(top)
    if not headers:
        raise no_coordinates(name, max(top, key=lambda row: sum(map(bool, row))))
    header = [cell.lstrip("# ") for cell in top[headers[0]]]
    if cells.separator == "\t":  # as in a workbook, whose columns need not all have a heading
        header += [""] * (max(map(len, top)) - len(header))
    first, units = headers[-1] + 1, []  # below a second header, in another language
    while first < len(top) and _holds_only_units(top[first]):
        units.append([cell.strip("#[]() ") for cell in top[first]])
        first += 1
    preamble = [row for row in top[: headers[0]] if any(row)]
    table = TextTable(name, cells.dialect, preamble, header, units, first + 1, cells, [])
    table.load_every_row(progress)
    return table


def _header_lines(top: list[list[str]]) -> list[int]:
    """The lines that name the position, down to the first that holds one."""
    found: list[int] = []
    for index, row in enumerate(top):
        if any(map(is_geometry, row)):
            above = [line for line in range(index) if any(top[line])]
            return found or above[-1:]
        if axis_fields(row):
            found.append(index)
        elif found and _holds_position(row, top[found[0]]):
            break
    return found


def _holds_position(row: list[str], header: list[str]) -> bool:
    cells = dict(zip(header, row))
    return all(re.search(r"\d", cells.get(axis, "")) for axis in axis_fields(header) or ())


def _holds_only_units(row: list[str]) -> bool:
    return all(parse_unit(cell.strip("#[]() ")) or cell in ("-", "°") for cell in row if cell)


def _crs_beside(path: str) -> str:
    """As QGIS and GDAL write it with a CSV."""
    beside = Path(path).with_suffix(".prj")
    return beside.read_text("latin-1").strip() if beside.is_file() else ""
