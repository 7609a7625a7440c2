"""From bytes to rows of text cells, whatever the encoding, separator or workbook."""

from __future__ import annotations

import codecs
import csv
import datetime
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass

from ...errors import WindScreenError
from ...text import listing, tr
from .. import backends, limits
from ..backends.interface import LIKELY_ENCODINGS
from ..containers import DAMAGE, damaged, is_workbook, kind_of
from .json_records import json_rows
from .xml_records import xml_rows

# A number, date, time or angle: anything that starts like one and has hardly any letters.
VALUE = re.compile(
    r"[-+−]?[.,]?\d[-+\d.,:/°'\"′″ \u00a0\u202fTZeEdh]*"
    r"(?:[NSEWO]|[AP]M|UTC|GMT|(?<=:\d\d )[A-Z]{3,4})?"
    r"|\d{1,2}[- ][^\W\d]{3,9}\.?[- ]\d{2,4}[\d: ]*"
)
_SEPARATORS = ("\t", ";", "|", ",", " ")
_SAMPLE_LINES = 200
_LINES_IN_A_ROW = 20


@dataclass(frozen=True)
class Cells:
    """One row for each line of the file, so that a row's index tells its line."""

    lines: list[str]
    separator: str
    dialect: str  # in words, for the log
    other_sheets: Sequence[str] = ()

    def row(self, index: int) -> list[str]:
        return _split(self.lines[index], self.separator)

    def rows(self, start: int = 0) -> Iterator[list[str]]:
        return (_split(line, self.separator) for line in self.lines[start:])


def decode(name: str, content: bytes) -> tuple[str, str]:
    """The text and the name of its encoding."""
    start = content[:4096]
    encodings = list(LIKELY_ENCODINGS)
    if start.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        encodings = ["utf-32"]
    elif start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encodings = ["utf-16"]
    elif start[1::2].count(0) > len(start) / 4:
        encodings = ["utf-16-le"]
    elif start[::2].count(0) > len(start) / 4:
        encodings = ["utf-16-be"]
    for encoding in encodings:
        try:
            text = content.decode(encoding).rstrip("\x00\x1a")
        except UnicodeError:
            continue
        if kind_of(start) == "other" and not re.search(r"[\x00-\x08]", text):
            return _unmangled(text).replace("\ufeff", ""), encoding.removesuffix("-sig")
    raise WindScreenError(
        tr("{name} is not a text table; save it as CSV or as an .xlsx workbook.", name=name)
    )


def _unmangled(text: str) -> str:
    """UTF-8 that was read as Western European and saved again has "Ã©" for "é"."""
    if re.search("[ÂÃ][\xa0-\xbf]", text[:20_000]):
        for encoding in ("cp1252", "latin-1"):
            with suppress(UnicodeError):
                return text.encode(encoding).decode("utf-8")
    return text


def split_lines(text: str) -> list[str]:
    return re.sub(r"\r+\n?", "\n", text).split("\n") if "\r" in text else text.split("\n")


def read_cells(name: str, content: bytes, sheet: str = "") -> Cells:
    """Of a workbook, the named sheet or else the largest."""
    try:
        workbook = is_workbook(name, content, limits.TABLE_BYTES)
    except DAMAGE as error:
        raise damaged(name, error) from error
    if workbook:
        return _read_workbook(name, content, sheet)
    text, encoding = decode(name, content)
    if rows := json_rows(text):
        return Cells(_sheet_lines(name, iter(rows)), "\t", "JSON")
    if rows := xml_rows(text):
        return Cells(_sheet_lines(name, iter(rows)), "\t", "XML")
    if re.match(r"\s*(<!doctype html|<html|<\?xml|\{\s*\")", text[:200], re.IGNORECASE):
        raise WindScreenError(
            tr(
                "{name} is a web page or a service's reply, not a table; download it as CSV.",
                name=name,
            )
        )
    lines = split_lines(_without_breaks_in_quotes(text))
    if max(map(len, lines)) > limits.TABLE_LINE_CHARACTERS:
        raise damaged(name, tr("a line has over a million characters"))
    separator = _find_separator(lines)
    words = {"\t": tr("tabs"), " ": tr("spaces")}.get(separator, f"'{separator}'")
    return Cells(
        lines, separator, tr("{encoding}, split at {words}", encoding=encoding, words=words)
    )


def _without_breaks_in_quotes(text: str) -> str:
    """A quoted cell of several lines becomes one. Blank lines follow, so that line numbers hold."""
    if not re.search(r'[\r\n][^"\r\n]*"[^"\r\n]*(?:"[^"\r\n]*"[^"\r\n]*)*(?:[\r\n]|$)', text):
        return text
    lines = split_lines(text)
    for index, line in enumerate(lines):
        if line.count('"') % 2 and re.search(r'(^|[,;\t|])"[^"]*$', line):
            last = _end_of_row(lines, index)
            lines[index : last + 1] = [" ".join(lines[index : last + 1])] + [""] * (last - index)
    return "\n".join(lines)


def _end_of_row(lines: list[str], first: int) -> int:
    """The line that closes the quote which `first` opens; `first` itself if that is a stray."""
    for last in range(first + 1, min(first + _LINES_IN_A_ROW, len(lines))):
        if '"' not in lines[last]:
            continue
        if not re.match(r'([^"]|"")*"([,;\t|]|$)', lines[last]):
            break
        if lines[last].count('"') % 2:  # else it opens another cell of several lines
            return last
    return first


def middle_lines(lines: list[str]) -> list[str]:
    """Lines from the middle of a file, which are data if any are."""
    filled = [line for line in lines if line.strip(" \t,;|") and not line.startswith("#")]
    middle = len(filled) // 2
    start = max(middle - _SAMPLE_LINES // 2, min(middle, 60) if len(filled) > 3 else 0)
    return filled[start : start + _SAMPLE_LINES]


def _find_separator(lines: list[str]) -> str:
    if stated := re.fullmatch(r'"?sep=(.)"?\W*', lines[0], re.IGNORECASE):
        return stated[1]
    sample = middle_lines(lines)
    if min((line.count("\t") for line in sample[-3:]), default=0) > 10:
        return "\t"  # even if these are a few wide rows below many lines of settings
    for separator in _SEPARATORS:
        rows = [_split(line, separator) for line in sample]
        if sum(len(row) > 1 for row in rows) <= 0.6 * len(rows):
            continue
        if separator == "," and _commas_are_decimal(sample, lines):
            continue
        if separator != " " or not _is_one_column(lines):
            return separator
    return "\t"


def _commas_are_decimal(sample: list[str], lines: list[str]) -> bool:
    """Whether every comma stands between digits, and no header is split by commas."""
    if any(re.search(r"(?<!\d),|,(?!\d)", line) for line in sample):
        return False
    widths = {line.count(",") for line in sample} - {0}
    headers = [line for line in lines[:100] if re.search(r"[^\W\d_]{2}|^[^\W\d]", line)]
    if headers:
        return not any(len(_split(line, ",")) - 1 in widths for line in headers)
    return all(re.search(r",\d+\s+\d", line) for line in sample)


def _is_one_column(lines: list[str]) -> bool:
    return all(len(_split(line, " ")) == 1 for line in middle_lines(lines)[-5:])


def _split(line: str, separator: str) -> list[str]:
    if separator == " ":
        # A time stays with its date, and a bracketed unit with its name.
        tokens = re.findall(
            r'"[^"]*"|\d+[-/.]\d+[-/.]\d+ +\d+:\S+(?: [AP]M)?|\S+(?: [(\[][^)\]]*[)\]])?', line
        )
        return [token.strip('"') for token in tokens]
    if '"' not in line:
        return [cell.strip() for cell in line.split(separator)]
    try:
        cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
    except csv.Error:  # as for a long outline in WKT, which passes that module's limit on a cell
        mark = re.escape(separator)
        found = re.findall(
            rf'(?:^|{mark}) *(?:"((?:[^"]+|"")*)"|([^{mark}]*))', line + '"' * (line.count('"') % 2)
        )
        cells = [quoted.replace('""', '"') or plain for quoted, plain in found]
    return [cell.strip() for cell in cells]


def _read_workbook(name: str, content: bytes, chosen: str) -> Cells:
    try:
        book = backends.workbooks().sheets(content)
        sheets = {title: _sheet_lines(name, rows) for title, rows in book}
        title = chosen or max(sheets, key=lambda title: sum(map(len, sheets[title])))
    except DAMAGE as error:
        raise damaged(name, error) from error
    if title not in sheets:
        raise WindScreenError(
            tr(
                "{key} cannot be '{value}'; choose from {names}.",
                key="layername",
                value=title,
                names=listing(sheets, 40),
            )
        )
    others = [key for key, lines in sheets.items() if key != title and "".join(lines).strip()]
    dialect = tr("workbook sheet '{title}'", title=title)
    return Cells(sheets[title] or [""], "\t", dialect, [] if chosen else others)


def _sheet_lines(name: str, rows: Iterator[Sequence[object]]) -> list[str]:
    lines, size = [], 0
    for row in rows:
        lines.append("\t".join(map(_cell_text, row)))
        size += len(lines[-1]) + 50
        limits.check_size(name, size, limits.TABLE_BYTES)
    return lines


def _cell_text(value: object) -> str:
    if isinstance(value, datetime.datetime):
        # Workbooks keep time as a fraction of a day, so 01:00 can come back as 00:59:59.999.
        return (value + datetime.timedelta(seconds=0.5)).isoformat(" ", "seconds")
    text = "" if value is None else re.sub(r"\s", " ", str(value))
    return '"' + text.replace('"', '""') + '"' if '"' in text else text
