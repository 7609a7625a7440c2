"""The one way in for a layer that is held whole: a boundary, zones, points or a register."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import shapely.wkb
from shapely.geometry import Polygon
from shapely.ops import unary_union

from ...progress import Progress
from ...sources import VectorFile, VectorInput, VectorSource
from ...text import tr
from ..geo.shapes import Shape, single_parts
from ..geo.vectors import Features, features_of, loaded, read_vector_file, wkb_kind
from .coordinates import located
from .files import Layer, layers_in, title_of
from .meanings import closed_lines_note, is_closed

_POLYGON_KINDS = (3, 6)


def read_features(
    given: VectorInput, role: str, progress: Progress, need: str | None = None
) -> Features:
    """Reads a layer or a table of places. With `need` ("polygons", "points") it must hold those."""
    source = read_layer(given, progress, need)
    if need == "polygons":
        source = _polygons_of(source, progress)
    return features_of(source, role, progress, need)


def read_layer(given: VectorInput, progress: Progress, need: str | None = None) -> VectorSource:
    """The first layer that has what is needed. A row without a position has no geometry."""
    layers, found = layers_in(given, progress), []
    for name, parts in layers.items():
        read = [_read(part, progress) for part in parts]
        whole = _joined([part for part in read if part.geometries] or read[:1])
        if isinstance(given, VectorSource):
            return whole
        others = tuple(other for other in layers if other != name)
        found.append(replace(whole, name=title_of(given, name, 1), other_layers=others))
        kinds = {wkb_kind(each) for each in whole.geometries if each}
        if kinds & {*_POLYGON_KINDS} if need == "polygons" else kinds:
            return found[-1]
    return next((each for each in found if each.geometries), found[0])


def _read(part: Layer, progress: Progress) -> VectorSource:
    if isinstance(part, VectorFile):
        return located(read_vector_file(part.path, part.layer), progress)
    return part


def _joined(parts: list[VectorSource]) -> VectorSource:
    if len(parts) == 1:
        return parts[0]
    fields = {name: kind for part in parts for name, kind in part.fields.items()}
    return replace(
        parts[0],
        fields=fields,
        geometries=[each for part in parts for each in part.geometries],
        records=[dict.fromkeys(fields) | record for part in parts for record in part.records],
    )


def _polygons_of(source: VectorSource, progress: Progress) -> VectorSource:
    """A drawing has pins beside its areas, or only lines that run round them."""
    if all(wkb_kind(each) in _POLYGON_KINDS for each in source.geometries if each):
        return source
    parts = [list(single_parts(shape)) if shape else [] for shape in map(loaded, source.geometries)]
    areas = [[part for part in own if part.geom_type == "Polygon"] for own in parts]
    if not any(areas):
        areas = [[Polygon(part.coords) for part in own if _encloses(part)] for own in parts]
        if not any(areas):
            return source
        progress.warn(closed_lines_note(source.name))
    if count := sum(map(len, parts)) - sum(map(len, areas)):
        progress.warn(
            tr(
                "{name}: {count} pins or lines are no areas, and are left out.",
                name=source.name,
                count=count,
            )
        )
    kept = [row for row, own in enumerate(areas) if own]
    return replace(
        source,
        geometries=[_as_one(areas[row]) for row in kept],
        records=[source.records[row] for row in kept] if source.records else [],
    )


def _encloses(part: Any) -> bool:
    return any(is_closed(line) for line in Shape.of(part).lines)


def _as_one(polygons: list[Any]) -> bytes:
    whole = polygons[0] if len(polygons) == 1 else unary_union([p.buffer(0) for p in polygons])
    return bytes(shapely.wkb.dumps(whole, output_dimension=2))
