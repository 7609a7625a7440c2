"""Workbooks through the OGR of QGIS's GDAL."""

from __future__ import annotations

import datetime
import io
import re
import uuid
import zipfile
from collections.abc import Iterator, Sequence
from typing import Any

from osgeo import gdal, ogr

from .interface import Sheet
from .osgeo_calls import calling_gdal, check_last_call, needed

_DATE = re.compile(r"(\d{4})/(\d\d)/(\d\d)(?: (\d\d):(\d\d):(\d\d(?:\.\d+)?))?")
_FROM_1900_TO_1904 = datetime.timedelta(days=1462)


def sheets(content: bytes) -> Iterator[tuple[str, Iterator[Sequence[Any]]]]:
    path, shift = f"/vsimem/windscreen-{uuid.uuid4().hex}.xlsx", _epoch_shift(content)
    # Every cell as it stands: the header and the types are for the table reader to find.
    with calling_gdal(OGR_XLSX_HEADERS="DISABLE", OGR_XLSX_FIELD_TYPES="STRING"):
        gdal.FileFromMemBuffer(path, content)
        try:
            book = needed(gdal.OpenEx(path, gdal.OF_VECTOR, ["XLSX"]))
            for index in range(book.GetLayerCount()):
                sheet = book.GetLayer(index)
                yield sheet.GetName(), _rows(sheet, shift)
            check_last_call()
        finally:
            gdal.Unlink(path)


def _rows(sheet: Any, shift: datetime.timedelta) -> Iterator[Sequence[Any]]:
    columns, line = range(sheet.GetLayerDefn().GetFieldCount()), 1
    for feature in sheet:
        yield from [()] * (feature.GetFID() - line)  # empty rows, so that line numbers hold
        line = feature.GetFID() + 1
        yield [_value(feature.GetFieldAsString(column), shift) for column in columns]


def _value(text: str, shift: datetime.timedelta) -> Any:
    if not (found := _DATE.fullmatch(text)):
        return text
    year, month, day, hour, minute = map(int, found.groups("0")[:5])
    try:
        start = datetime.datetime(year, month, day, hour, minute)
    except ValueError:  # text that only looks like a date
        return text
    return start + datetime.timedelta(seconds=float(found[6] or 0)) + shift


def _epoch_shift(content: bytes) -> datetime.timedelta:
    """Excel for the Mac may count days from 1904, which GDAL overlooks."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        from_1904 = re.search(rb"date1904=.(1|true)", archive.read("xl/workbook.xml"))
    return _FROM_1900_TO_1904 if from_1904 else datetime.timedelta()


def write_sheets(path: str, sheets: Sequence[Sheet]) -> None:
    types = {str: ogr.OFTString, int: ogr.OFTInteger64, float: ogr.OFTReal}
    with calling_gdal():
        book = needed(gdal.GetDriverByName("XLSX").Create(path, 0, 0, 0, gdal.GDT_Unknown))
        for sheet in sheets:
            layer = needed(book.CreateLayer(sheet.title, geom_type=ogr.wkbNone))
            for head, kind in sheet.columns:
                check_last_call(layer.CreateField(ogr.FieldDefn(head, types[kind])))
            for row in sheet.rows:
                feature = ogr.Feature(layer.GetLayerDefn())
                for index, value in enumerate(row):
                    if value is not None:
                        feature.SetField(index, value)
                check_last_call(layer.CreateFeature(feature))
        layer = book = None  # which writes the file
        check_last_call()
