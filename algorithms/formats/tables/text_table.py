"""The one way in for tables: finds the header and the data among titles, units and blank rows."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice

import numpy as np

from ...engine.arrays import Array
from ...errors import WindScreenError
from ...progress import Progress
from ...sources import FilePath
from ...text import listing, tr
from .. import limits
from ..containers import read_members
from ..units import Unit, parse_unit, unit_in
from .cell_units import usual_suffix, without_suffix
from .cells import VALUE, Cells, read_cells
from .headers import has_words, without_unit, words
from .outline import MISSING, SUMMARY, data_columns, find_data, is_gap, known_names

_SEARCHED_LINES = 1000
_PLAIN_NUMBER = re.compile(r"[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d{1,2})?")
_GROUPED_BY_POINTS = re.compile(r"-?[1-9]\d{0,2}(\.\d{3})+")


@dataclass
class TextTable:
    name: str
    dialect: str
    preamble: list[list[str]]  # the rows above the header
    header: list[str]  # empty strings where the file has none
    units: list[list[str]]  # the rows between the header and the data
    first_line: int
    _cells: Cells
    _numeric: list[int]
    _columns: dict[int, list[str]] = field(default_factory=dict)
    _cell_units: dict[int, Unit | None] = field(default_factory=dict)
    lines: list[int] = field(default_factory=list)  # of each data row; known after `load`
    skipped: list[int] = field(default_factory=list)  # lines below the header that are not data

    def label(self, column: int) -> str:
        """The header with what stands below it: a unit, a height or a statistic."""
        below = (cell for row in self.units for cell in row[column : column + 1] if cell)
        return " ".join([self.header[column], *(f"({cell})" for cell in below)])

    def described(self, column: int) -> str:
        """The label, with what the lines above the header say of that column."""
        start = rf"[#\s]*(?:long_name |units? )?{re.escape(self.header[column])}(?:\s*[:=]|\s+)(.+)"
        found = (re.fullmatch(start, " ".join(row)) for row in self.preamble if self.header[column])
        return " ".join([self.label(column), *(each[1] for each in found if each)])

    def first_cell(self, column: int) -> str:
        return "".join(self.first_row[column : column + 1])

    @property
    def first_row(self) -> list[str]:
        return self._cells.row(self.first_line - 1)

    def is_numeric(self, column: int) -> bool:
        return column in self._numeric

    def find(self, pattern: str) -> int | None:
        """The first column whose whole name, without its unit, matches the pattern."""
        return next(iter(self.find_all(pattern)), None)

    def find_all(self, pattern: str) -> list[int]:
        names = enumerate(map(without_unit, self.header))
        return [column for column, name in names if name and re.fullmatch(pattern, name)]

    def named(self, name: str, setting: str) -> int:
        """The column that a user named."""
        for same in (str.strip, words, without_unit):
            for column, header in enumerate(self.header):
                if same(header) == same(name):
                    return column
        if name.isdecimal() and 0 < int(name) <= len(self.header):
            return int(name) - 1
        raise WindScreenError(
            tr(
                "{name} has no column '{column}'; set {setting} to one of {columns}.",
                name=self.name,
                column=name,
                setting=setting,
                columns=listing(filter(None, self.header), 30),
            )
        )

    def take_units_from_cells(self) -> None:
        """Makes numbers of cells such as `12 mph`, and their unit a part of the label."""
        sample = [*islice(self._cells.rows(self.first_line - 1), _SEARCHED_LINES)]
        for column in sorted(set(range(len(self.header))) - set(self._cell_units)):
            suffix = usual_suffix([row[column] for row in sample if column < len(row)])
            if not (suffix and (unit := parse_unit(suffix))):
                continue
            stated = unit_in(self.label(column), unit.kind)
            if stated and stated != unit:
                continue  # such cells stay text, for which they are refused or named
            if not stated and suffix not in "°º":  # which may also be of temperature
                self.units.append([""] * column + [suffix])
            self._cell_units[column] = unit
            self._numeric = sorted({*self._numeric, column})

    def load(self, columns: Iterable[int | None], progress: Progress | None = None) -> None:
        """Reads these columns in one pass. Others stay unread, which keeps wide files cheap."""
        wanted = sorted({c for c in columns if c is not None} - set(self._columns))
        if not wanted:
            return
        width, picked = len(self.header), []
        self.lines, self.skipped = [], []
        for line, row in enumerate(self._cells.rows(self.first_line - 1), self.first_line):
            if progress and line % 4096 == 0:
                progress.check()
            if not any(row):
                continue
            if row[0].startswith("#") or not any(
                VALUE.fullmatch(row[c]) for c in self._numeric if c < len(row)
            ):
                if self._starts_another_table(row):
                    self.skipped += range(line, len(self._cells.lines))
                    break
                self.skipped.append(line)
                continue
            if any(row[width:]) or (self._cells.separator == " " and len(row) < width):
                self._refuse_ragged(line, len(row))
            picked.append([row[c] if c < len(row) else "" for c in wanted])
            self.lines.append(line)
        while len(self.lines) > 1 and self._is_summary(self._cells.row(self.lines[-1] - 1)):
            self.skipped = sorted([*self.skipped, self.lines.pop()])
            picked.pop()
        for place, column in enumerate(wanted):
            self._columns[column] = [row[place] for row in picked]

    def load_every_row(self, progress: Progress) -> None:
        """For lists of things, in which a row need hold no number. One too long is skipped."""
        width, rows = len(self.header), []
        for line, row in enumerate(self._cells.rows(self.first_line - 1), self.first_line):
            if line % 4096 == 0:
                progress.check()
            if not any(row) or row == self.header:
                continue
            if any(row[width:]) or (row[0].startswith("#") and not any(row[width // 2 + 1 :])):
                self.skipped.append(line)
                continue
            rows.append(row + [""] * (width - len(row)))
            self.lines.append(line)
        self._columns = {column: [row[column] for row in rows] for column in range(width)}

    def text(self, column: int) -> list[str]:
        self.load([column])
        return self._columns[column]

    def numbers(self, column: int, strict: bool = True, zero: str = "") -> Array:
        """Floats, NaN where missing, and 0 for text that matches `zero`.

        Other text is an error if `strict`, and else missing too.
        """
        cells = self._figures(column)
        distinct = set(cells)
        comma = _comma_is_decimal(distinct, self._cells.separator)
        grouped = set(filter(_GROUPED_BY_POINTS.fullmatch, distinct))
        if (
            grouped != {cell for cell in distinct if "." in cell and "," not in cell}
            or not self._has_decimal_commas
        ):
            grouped = set()  # the points are decimal ones
        if comma is None or (grouped and not any("," in cell for cell in distinct)):
            example = next(cell for cell in cells if "," in cell or cell in grouped)
            raise self.error(
                cells.index(example),
                tr(
                    "'{value}' could have a decimal mark or a thousands separator; save the "
                    "numbers without thousands separators and with a decimal point",
                    value=example,
                ),
            )
        values = {
            c: parse_number(c.replace(".", "") if c in grouped else c, comma) for c in distinct
        }
        values |= {c: 0.0 for c in distinct if zero and re.fullmatch(zero, c, re.IGNORECASE)}
        if strict and None in values.values():
            row = next(row for row, cell in enumerate(cells) if values[cell] is None)
            raise self.error(
                row,
                tr(
                    "'{value}' in column '{column}' is not a number; correct or empty it",
                    value=cells[row][:40],
                    column=self.header[column] or column + 1,
                ),
            )
        return np.array([values[cell] for cell in cells], dtype=float)

    def warn_of_unread(self, column: int, progress: Progress) -> None:
        """Names the cells that hold figures but are no numbers, where text passes for a gap."""
        cells = self._figures(column)
        unread = {c for c in set(cells) if re.search(r"\d", c) and parse_number(c) is None}
        if rows := [row for row, cell in enumerate(cells) if cell in unread]:
            progress.warn(
                tr(
                    "{name}: {count:,} values of {column} are not plain numbers and are left out, "
                    "such as '{value}' on line {line}.",
                    name=self.name,
                    count=len(rows),
                    column=self.header[column],
                    value=cells[rows[0]][:40],
                    line=self.lines[rows[0]],
                )
            )

    def note_unused(self, used: Iterable[int | None], progress: Progress) -> None:
        kept = set(used)
        note_unused(self.name, [h for c, h in enumerate(self.header) if c not in kept], progress)

    def warn_of_skipped(self, progress: Progress) -> None:
        if self._cells.other_sheets:
            progress.warn(
                tr(
                    "{name}: only the largest sheet is read, and {sheets} are ignored; save each "
                    "as a file of its own.",
                    name=self.name,
                    sheets=listing(self._cells.other_sheets),
                )
            )
        if self.skipped:
            progress.warn(
                tr(
                    "{name}: {count:,} lines are not data and are left out: {lines}.",
                    name=self.name,
                    count=len(self.skipped),
                    lines=listing(self.skipped),
                )
            )

    def error(self, row: int, problem: str) -> WindScreenError:
        return _line_error(self.name, self.lines[row], problem)

    @cached_property
    def _has_decimal_commas(self) -> bool:
        top = self._cells.lines[self.first_line - 1 :][:_SEARCHED_LINES]
        sample = Cells(top, self._cells.separator, "")
        return any(
            re.fullmatch(r"-?[\d.]+,(\d\d?|\d{4,})", cell) for row in sample.rows() for cell in row
        )

    def _figures(self, column: int) -> list[str]:
        cells, unit = self.text(column), self._cell_units.get(column)
        distinct = set(cells)
        bare = {c: without_suffix(c, unit) for c in distinct} if unit else {}
        bare |= {c: "" for c in distinct if c[:1] == "#" and is_gap(c)}
        return [bare.get(cell, cell) for cell in cells] if bare else cells

    def _is_summary(self, row: list[str]) -> bool:
        """A spreadsheet's total. Under `period`, such a word names the whole year."""
        is_period = has_words(self.header[0], "periode?|month|mois|season|saison|sector|variable")
        return not is_period and re.fullmatch(SUMMARY, words(row[0])) is not None

    def _starts_another_table(self, row: list[str]) -> bool:
        """By another header, or by other units below the same one."""
        if not self.lines:
            return False
        if row[0] == self.header[0] != "":
            return list(filter(None, row)) != list(filter(None, self.header))
        units = {c: parse_unit(row[c].strip("#[]() ")) for c in self._numeric if c < len(row)}
        return any(
            unit_in(self.label(column), unit.kind) not in (None, unit)
            for column, unit in units.items()
            if unit and not is_gap(row[column])
        )

    def _refuse_ragged(self, line: int, count: int) -> None:
        raise _line_error(
            self.name,
            line,
            tr(
                "it has {count} values under {width} columns; mend or remove that line",
                count=count,
                width=len(self.header),
            ),
        )


def note_unused(file: str, names: Iterable[str], progress: Progress) -> None:
    if distinct := [name for name in dict.fromkeys(names) if name]:
        progress.understood(
            tr("{name}: not used: {columns}.", name=file, columns=listing(distinct, 40))
        )


def read_table(path: FilePath, limit: int = limits.TABLE_BYTES) -> TextTable:
    members = read_members(path, limit)
    if len(members) > 1:
        raise WindScreenError(
            tr("{path} holds several files; unpack it and choose one.", path=path)
        )
    return parse_table(*members[0])


def parse_table(name: str, content: bytes) -> TextTable:
    cells = read_cells(name, content)
    numeric, width = data_columns(cells)
    top = [cells.row(index) for index in range(min(len(cells.lines), _SEARCHED_LINES))]
    found = find_data(top, numeric, width) if numeric else None
    if found is None:
        raise WindScreenError(
            tr("{name} holds no table of numbers; check that it is the right file.", name=name)
        )
    headings, first = found
    header, units, preamble_end = [], [], first
    if headings:
        best = max(headings, key=lambda index: known_names(top[index]))
        header, preamble_end = [cell.lstrip("# ") for cell in top[best]], best
        if header and cells.separator == " " and not header[0]:
            del header[0]
        units = [[cell.strip("#[]() ") for cell in top[i]] for i in headings if i > best]
    if cells.separator == " " and header and len(header) != width:
        header = _regroup(cells.lines[preamble_end], width) or header
    width = len(header) if header else width
    return TextTable(
        name,
        cells.dialect,
        [row for row in top[:preamble_end] if any(row)],
        (header + [""] * width)[:width],
        units,
        first + 1,
        cells,
        [column for column in numeric if column < width],
    )


def parse_number(text: str, decimal_comma: bool = True) -> float | None:
    """A number, NaN for a mark of missing data, or None for anything else."""
    if _PLAIN_NUMBER.fullmatch(text):
        return float(text)
    if text.lower() in MISSING:
        return float("nan")
    text = re.sub(
        r"(?<=\d)[ \u00a0\u202f'’](?=\d{3}(?!\d))", "", text.replace("−", "-").lstrip("'")
    )
    if text.endswith("-") or text.startswith("–"):  # as accounts and word processors write a minus
        text = "-" + text.removesuffix("-").removeprefix("–")
    if "," in text:
        text = text.replace(".", "").replace(",", ".") if decimal_comma else text.replace(",", "")
    return float(text) if _PLAIN_NUMBER.fullmatch(text) else None


def _comma_is_decimal(cells: set[str], separator: str) -> bool | None:
    """None where every comma could equally be a thousands separator."""
    with_comma = [cell for cell in cells if "," in cell]
    if not all(re.fullmatch(r"-?[1-9]\d{0,2}(,\d{3})+(\.\d+)?", cell) for cell in with_comma):
        return True
    if not with_comma or separator == "," or any("." in cell for cell in cells):
        return False
    # Among plain whole numbers of up to three digits, 1,250 may be either.
    return True if all(cell in with_comma or cell in ("", "0") for cell in cells) else None


def _regroup(header: str, width: int) -> list[str] | None:
    """Names that hold single spaces, in a table whose columns are set apart by more."""
    names = re.split(r"\s{2,}", header.lstrip("# ").rstrip())
    return names if len(names) == width else None


def _line_error(name: str, line: int, problem: str) -> WindScreenError:
    return WindScreenError(
        tr("{name}, line {line}: {problem}.", name=name, line=line, problem=problem)
    )
