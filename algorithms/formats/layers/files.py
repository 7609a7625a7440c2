"""The layers that a path leads to: a file's, those packed in an archive, or a table."""

from __future__ import annotations

import os
import zipfile
from pathlib import Path, PurePosixPath
from typing import Union

from ...errors import WindScreenError
from ...progress import Progress
from ...sources import TABLE_ENDINGS, LargeVectorInput, VectorFile, VectorSource
from ...text import listing, tr
from .. import backends, limits
from ..containers import DAMAGE, damaged
from ..geo.vectors import reading
from .coordinates import located, no_coordinates
from .place_tables import read_place_table

Layer = Union[VectorSource, VectorFile]
VECTOR_ENDINGS = (
    *(".gpkg", ".shp", ".geojson", ".fgb", ".kml", ".kmz", ".gml", ".gpx", ".gdb", ".sqlite"),
    *(".tab", ".osm", ".pbf"),
)
_DRAWINGS = (".kml", ".kmz", ".gpx")  # whose layers are only the folders of one drawing
_VERTICES_OF_TRACKS = ("route_points", "track_points")


def layers_in(given: LargeVectorInput, progress: Progress) -> dict[str, list[Layer]]:
    """By name, each with its parts: a publisher may split one layer among several files.

    A path may end in `|layername=…`. Tables come with their geometries; files are not read yet.
    """
    if isinstance(given, VectorFile):
        return {given.name: [given]}
    if isinstance(given, VectorSource):
        return {given.name: [_with_positions(given, progress)]}
    path, _, named = os.fspath(given).partition("|layername=")
    files = vector_files(path)
    if not files:
        table = _with_positions(read_place_table(path, named, progress), progress)
        return {table.name: [table]}

    found: dict[str, list[Layer]] = {}
    for file in files:
        with reading(file):
            names = backends.vectors().layer_names(file)
        for name in names:
            if not (file.lower().endswith(".gpx") and name in _VERTICES_OF_TRACKS):
                found.setdefault(name, []).append(VectorFile(file, name))
    if named and found and named not in found:
        raise choose_a_layer(Path(path).name, list(found))
    if named:
        return {named: found.get(named) or [VectorFile(files[0], named)]}
    if path.lower().endswith(_DRAWINGS) and found:
        return {Path(path).stem: [part for parts in found.values() for part in parts]}
    return found or {Path(path).stem: [VectorFile(files[0])]}


def title_of(given: LargeVectorInput, layer: str, count: int) -> str:
    """What the log calls one of the `count` layers that `given` leads to."""
    if isinstance(given, (VectorFile, VectorSource)):
        return given.name
    path, _, named = os.fspath(given).partition("|layername=")
    return f"{Path(path).name}: {layer}" if named or count > 1 else Path(path).name


def choose_a_layer(file: str, names: list[str]) -> WindScreenError:
    """The error for a file of several layers, where one must be named."""
    return WindScreenError(
        tr(
            "{name} holds the layers {layers}; end its path in |layername= and one of them.",
            name=file,
            layers=listing(names, 40),
        )
    )


def vector_files(path: str) -> list[str]:
    """What GDAL must open to read `path`; nothing if that is a table."""
    file = Path(path)
    ending, inner_ending = file.suffix.lower(), Path(file.stem).suffix.lower()
    if ending == ".zip" and file.is_file():
        try:
            with zipfile.ZipFile(file) as archive:
                return _packed_files(archive, f"/vsizip/{file.absolute().as_posix()}", file.name)
        except DAMAGE as error:
            raise damaged(file.name, error) from error
    if ending == ".gz" and inner_ending in VECTOR_ENDINGS:
        return [f"/vsigzip/{file.absolute().as_posix()}"]
    if ending in (".json", ".xml") and file.is_file():
        with file.open("rb") as stream:
            start = stream.read(4096).lower()
        is_layer = any(mark in start for mark in (b"feature", b'"coordinates"', b"<osm", b"<kml"))
        return [path] * is_layer
    return [] if ending in TABLE_ENDINGS else [path]


def _packed_files(archive: zipfile.ZipFile, root: str, name: str, depth: int = 0) -> list[str]:
    members = archive.infolist()
    limits.check_size(name, sum(each.file_size for each in members), limits.ARCHIVE_BYTES)
    found: dict[str, None] = {}
    for member in sorted(members, key=lambda each: each.filename):
        inside = PurePosixPath(member.filename.replace("\\", "/"))
        if any(part.startswith((".", "__MACOSX")) for part in inside.parts):
            continue
        if inside.parent.suffix.lower() == ".gdb":
            found[f"{root}/{inside.parent}"] = None
        elif inside.suffix.lower() in VECTOR_ENDINGS and not member.is_dir():
            found[f"{root}/{inside}"] = None
        elif inside.suffix.lower() == ".zip" and not depth:
            with archive.open(member) as stream, zipfile.ZipFile(stream) as inner:
                within = f"/vsizip/{{{root}/{inside}}}"
                found |= dict.fromkeys(_packed_files(inner, within, name, depth + 1))
    return list(found)


def _with_positions(source: VectorSource, progress: Progress) -> VectorSource:
    placed = located(source, progress)
    if source.records and not source.crs and placed is source and not any(source.geometries):
        raise no_coordinates(source.name, source.fields)
    return placed
