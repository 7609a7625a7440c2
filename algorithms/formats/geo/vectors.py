"""Features in any CRS, valid or not, as shapes in longitude and latitude."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
import shapely.wkb
from shapely.geometry import MultiPolygon
from shapely.ops import unary_union
from shapely.validation import make_valid

from ...engine.arrays import Array
from ...errors import WindScreenError
from ...progress import Dataset, Progress
from ...results.rows import AnyRow, Column
from ...results.table import Carried, Table
from ...sources import WGS84, FilePath, Record, VectorSource, name_field
from ...text import listing, tr
from .. import backends, recognise
from ..backends.interface import FileFault
from . import geodesy
from .geodesy import Bounds
from .paths import POINT, RING, Paths
from .shapes import Shape
from .wkb import plain_paths

LONGEST_PROJECTED_EDGE = 2000.0  # in the CRS's units, metres or feet
_FEATURES_AT_ONCE = 2000


@dataclass(frozen=True, eq=False)
class Features:
    """The features of a layer that have a geometry."""

    source: VectorSource
    shapes: list[Shape]
    rows: Sequence[int] = ()  # where each stood in the layer, from 0

    @property
    def name(self) -> str:
        return self.source.name

    def whole(self) -> Shape:
        return Shape.merged(self.shapes)

    def names(self, stand_in: str, field: str | None = None) -> list[str]:
        """A distinct name for each feature, from `field` or a field that looks like a name."""
        field = field or name_field(self.source.fields)
        names: dict[str, None] = {}
        for number, record in enumerate(self.source.records, 1):
            name = "" if record.get(field) is None else str(record[field]).strip()
            name = name or f"{stand_in} {number}"
            while name in names:
                name = f"{name} ({number})"
            names[name] = None
        return list(names)

    def table(
        self, columns: Sequence[Column], rows: list[AnyRow], order: Sequence[int] | None = None
    ) -> Table[AnyRow]:
        """The features as they came, with our `rows` ahead of their own fields."""
        order = range(len(rows)) if order is None else order
        return Table(
            columns,
            [rows[i] for i in order],
            [self.source.geometries[i] for i in order],
            self._geometry_type(),
            self.source.crs,
            Carried(self.source.fields, [self.source.records[i] for i in order]),
        )

    def _geometry_type(self) -> str:
        single = "Polygon" if self.shapes[0].rings else "Point"
        has_parts = any(wkb_kind(wkb) > 3 for wkb in self.source.geometries if wkb)
        return f"Multi{single}" if has_parts else single


def wkb_kind(wkb: bytes) -> int:
    """1 to 3 are a point, a line and a polygon; 4 to 7 are the kinds with several parts."""
    return (int.from_bytes(wkb[1:5], "little" if wkb[0] else "big") & 0xFFFF) % 1000


def features_of(
    source: VectorSource,
    role: str,
    progress: Progress,
    need: str | None = None,
    rows: Sequence[int] = (),
) -> Features:
    """With `need` ("polygons" or "points") the layer must hold some, and only those.

    If `source` is a part of a layer, `rows` says where its features stood in the whole.
    """
    rows = rows or range(len(source.geometries))
    crs = geodesy.checked_crs(source.crs or WGS84, source.name)
    records = source.records or [{} for _ in source.geometries]
    shapes, faults = list[Shape](), Counter[str]()
    for start in range(0, len(source.geometries), _FEATURES_AT_ONCE):
        batch = source.geometries[start : start + _FEATURES_AT_ONCE]
        shapes += _in_lonlat(_paths_of(batch, faults, progress), crs, source.name).shapes(
            len(batch)
        )
    kept = [index for index, shape in enumerate(shapes) if shape.paths]
    lost = [index for index, shape in enumerate(shapes) if not shape.paths]
    shapes = [shapes[index] for index in kept]
    if need and lost and not kept:
        raise WindScreenError(
            tr(
                "{name}, given as {role}, has no row with a usable position; check its "
                "coordinates.",
                name=source.name,
                role=role,
            )
        )
    _check_kind(source.name, role, shapes, need)
    note_layer(source, role, faults, progress)
    if lost:
        progress.warn(
            tr(
                "{name}: {count:,} rows have no usable position or geometry, and are left out: "
                "{rows}.",
                name=source.name,
                count=len(lost),
                rows=listing(_row_name(rows[index], records[index]) for index in lost[:9]),
            )
        )
    geometries, records = [source.geometries[i] for i in kept], [records[i] for i in kept]
    source = replace(source, crs=crs, geometries=geometries, records=records)
    return Features(source, shapes, [rows[index] for index in kept])


def _row_name(row: int, record: Record) -> str:
    """By its number below the header, and any name."""
    number, name = tr("row {number}", number=row + 1), record.get(name_field(record))
    return f"{number} ({name})" if name else number


def read_vector_file(
    path: FilePath, layer: str | None = None, bbox: Bounds | None = None
) -> VectorSource:
    """The named layer of a file, or else its first; with `bbox`, only what reaches into it."""
    with reading(os.fspath(path)):
        return backends.vectors().read_layer(os.fspath(path), layer, bbox)


@contextmanager
def reading(path: str) -> Iterator[None]:
    try:
        yield
    except FileFault as error:
        raise WindScreenError(
            tr(
                "{name} cannot be read as a vector layer ({reason}); check the file.",
                name=Path(path).name,
                reason=error,
            )
        ) from error


def is_valid(wkb: bytes | None) -> bool:
    return (geometry := loaded(wkb)) is not None and bool(geometry.is_valid)


def loaded(wkb: bytes | None) -> Any:
    try:
        return shapely.wkb.loads(wkb) if wkb else None
    except Exception:  # shapely 1.8 and 2 raise different errors
        return None


def shape_of(wkb: bytes | None, faults: Counter[str]) -> Shape:
    geometry = loaded(wkb)
    if geometry is None or geometry.is_empty:
        return Shape()
    if not geometry.geom_type.endswith("Polygon") or geometry.is_valid:
        return Shape.of(geometry)
    faults["invalid"] += 1
    # Part by part: mended as a whole, the overlap of two parts would become a hole.
    parts = geometry.geoms if isinstance(geometry, MultiPolygon) else [geometry]
    return Shape(Shape.of(unary_union([make_valid(part) for part in parts])).rings)


def _paths_of(
    geometries: Sequence[bytes | None], faults: Counter[str], progress: Progress
) -> Paths:
    """Each path's value is its geometry's index. shapely sees only what it must."""
    progress.check()
    plain = plain_paths(geometries)
    is_ring = plain.kinds == RING
    is_sound = np.where(is_ring, plain.are_convex(), (plain.kinds == POINT) | (plain.counts > 1))
    for path in np.flatnonzero(is_ring & ~is_sound).tolist():
        progress.check()
        polygon = loaded(geometries[int(plain.values[path])])
        is_sound[path] = polygon is not None and polygon.is_valid
    plain = plain.chosen(is_sound)
    others, shapes = np.delete(np.arange(len(geometries)), plain.values.astype(np.intp)), []
    for index in others.tolist():
        progress.check()
        shapes.append(shape_of(geometries[index], faults))
    return Paths.joined([plain, Paths.of(shapes, others)])


def _in_lonlat(paths: Paths, crs: str, name: str) -> Paths:
    def converted(paths: Paths) -> Paths:
        xy = np.column_stack(geodesy.reproject(paths.xy[:, 0], paths.xy[:, 1], crs, WGS84))
        if not (np.abs(xy) <= (361, 90.001)).all():
            raise geodesy.no_crs(name)
        return replace(paths, xy=xy)

    if not len(paths):
        return paths
    found = converted(paths)  # first as they are, since absurd edges would be cut up without end
    if not geodesy.is_geographic(crs):
        finer = paths.densified(LONGEST_PROJECTED_EDGE)
        found = found if finer is paths else converted(finer)
    check_date_line(found.steps()[:, 0], name, crs)
    if crs == WGS84:
        return found
    # In a CRS with a mirrored axis, a feature's first ring comes out clockwise.
    _, first, feature = np.unique(found.values, return_index=True, return_inverse=True)
    return found.reversed_where((found.kinds == RING) & (found.areas() < 0)[first[feature]])


def check_date_line(steps: Array, name: str, crs: str) -> None:
    """`steps` are in degrees of longitude."""
    jumps = np.abs(steps)
    # An edge right round the Earth, as in a world outline, is meant as it stands.
    if ((jumps > 180) & ((jumps < 359.99) | (crs != WGS84))).any():
        raise WindScreenError(
            tr("{name} crosses the date line; split its features at 180° first.", name=name)
        )


def _check_kind(name: str, role: str, shapes: list[Shape], need: str | None) -> None:
    if need is None:
        return
    if not shapes:
        raise WindScreenError(
            tr(
                "{name}, given as {role}, has no features; check its filter and selection.",
                name=name,
                role=role,
            )
        )
    if need == "polygons" and not all(shape.rings for shape in shapes):
        raise WindScreenError(
            tr(
                "{name}, given as {role}, must hold polygons; choose such a layer.",
                name=name,
                role=role,
            )
        )
    if need == "points" and not all(len(s.paths) == len(s.points) == 1 for s in shapes):
        raise WindScreenError(
            tr(
                "{name}, given as {role}, must hold single points; choose such a layer.",
                name=name,
                role=role,
            )
        )


def note_layer(source: VectorSource, role: str, faults: Counter[str], progress: Progress) -> None:
    clues = [source.name, Path(source.path).name, *source.fields]
    synthetic = recognise.is_synthetic(clues)
    credit = source.credit or ("" if synthetic else recognise.credit_for(clues[2:]))
    progress.used(Dataset(role, source.name, credit, synthetic))
    name = source.name
    if source.other_layers:
        progress.warn(
            tr(
                "{name}: only one layer is used, and {layers} are ignored; to choose another, "
                "end the path in |layername=NAME.",
                name=name,
                layers=listing(source.other_layers),
            )
        )
    if not source.crs:
        progress.assume(
            tr("{name} states no CRS and is read as longitude and latitude.", name=name)
        )
    if faults["invalid"]:
        progress.warn(
            tr("{name}: {count} invalid polygons were mended.", name=name, count=faults["invalid"])
        )
    if faults["empty"]:
        progress.warn(
            tr(
                "{name}: {count} features without a usable geometry are left out.",
                name=name,
                count=faults["empty"],
            )
        )
