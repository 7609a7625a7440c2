"""Workbooks through openpyxl."""

from __future__ import annotations

import io
from collections.abc import Iterator, Sequence
from typing import Any

import openpyxl

from .interface import Sheet
from .pip_calls import calling_quietly


def sheets(content: bytes) -> Iterator[tuple[str, Iterator[Sequence[Any]]]]:
    with calling_quietly():
        book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
    return ((sheet.title, _rows(sheet)) for sheet in book.worksheets)


def _rows(sheet: Any) -> Iterator[Sequence[Any]]:
    with calling_quietly():
        sheet.reset_dimensions()  # some writers state them wrongly
        yield from sheet.iter_rows(values_only=True)


def write_sheets(path: str, sheets: Sequence[Sheet]) -> None:
    with calling_quietly():
        book = openpyxl.Workbook()
        book.remove(book.active)
        for sheet in sheets:
            page = book.create_sheet(sheet.title)
            for line, row in enumerate([[head for head, _ in sheet.columns], *sheet.rows], 1):
                for place, value in enumerate(row, 1):
                    cell = page.cell(line, place, value)
                    if isinstance(value, str):
                        cell.data_type = "s"  # else a leading = makes it a formula
        book.save(path)
