"""Whether a file that a library wrote is whole. On a full disk, many report success regardless."""

from __future__ import annotations

import os
import struct
import zipfile
from collections.abc import Callable
from pathlib import Path

from ..text import tr
from .staging import unwritable

_TAIL = 64  # bytes
_COMPANIONS = {".shp": (".shx", ".dbf", ".prj"), ".qml": (".qmd",)}


def check_written(path: Path) -> None:
    """Raises if the file, or one that belongs with it, is missing or was cut short."""
    for file in [path, *map(path.with_suffix, _COMPANIONS.get(path.suffix, ()))]:
        try:
            is_whole = file.stat().st_size > 0 and _CHECKS.get(file.suffix.lower(), bool)(file)
        except (OSError, struct.error, zipfile.BadZipFile):
            is_whole = False
        if not is_whole:
            raise unwritable(file, tr("the file came out incomplete"))


def _head(file: Path, layout: str, offset: int) -> tuple[int, ...]:
    with file.open("rb") as opened:
        return struct.unpack_from(layout, opened.read(100), offset)


def _ends_with(ending: bytes) -> Callable[[Path], bool]:
    def check(file: Path) -> bool:
        with file.open("rb") as opened:
            opened.seek(max(opened.seek(0, os.SEEK_END) - _TAIL, 0))
            tail = opened.read()
        return tail.endswith(ending) or tail.rstrip().endswith(ending)

    return check


def _is_whole_zip(file: Path) -> bool:
    with zipfile.ZipFile(file) as archive:
        return bool(archive.namelist()) and archive.testzip() is None


def _is_whole_shape(file: Path) -> bool:
    """Its header gives its length in words of two bytes."""
    return file.stat().st_size == 2 * _head(file, ">i", 24)[0]


def _is_whole_dbase(file: Path) -> bool:
    records, header, length = _head(file, "<IHH", 4)
    return file.stat().st_size >= header + records * length


def _is_whole_database(file: Path) -> bool:
    (page,), (pages,) = _head(file, ">H", 16), _head(file, ">I", 28)
    return file.stat().st_size >= pages * (65_536 if page == 1 else page)


_CHECKS: dict[str, Callable[[Path], bool]] = {
    ".csv": _ends_with(b"\n"),
    ".dbf": _is_whole_dbase,
    ".geojson": _ends_with(b"}"),
    ".gml": _ends_with(b"FeatureCollection>"),
    ".gpkg": _is_whole_database,
    ".kml": _ends_with(b"</kml>"),
    ".ods": _is_whole_zip,
    ".pdf": _ends_with(b"%%EOF"),
    ".prj": _ends_with(b"]"),
    ".qgs": _ends_with(b"</qgis>"),
    ".qgz": _is_whole_zip,
    ".qmd": _ends_with(b"</qgis>"),
    ".qml": _ends_with(b"</qgis>"),
    ".shp": _is_whole_shape,
    ".shx": _is_whole_shape,
    ".sqlite": _is_whole_database,
    ".xlsx": _is_whole_zip,
}
