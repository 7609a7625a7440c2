"""The one way in for a rule's or an exclusion's features: of any size, a batch at a time."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import compress
from typing import Any

import numpy as np

from ...engine.arrays import Array
from ...progress import Progress
from ...sources import WGS84, LargeVectorInput, VectorFile, VectorSource
from .. import backends
from ..backends.interface import BATCH_FEATURES, Batch
from ..geo import geodesy
from ..geo.geodesy import Bounds
from ..geo.paths import RING, Paths
from ..geo.vectors import (
    LONGEST_PROJECTED_EDGE,
    check_date_line,
    is_valid,
    note_layer,
    reading,
    shape_of,
)
from ..geo.wkb import plain_paths
from ..tables.headers import words
from ..tables.text_table import parse_number
from .files import Layer, layers_in, title_of
from .meanings import AREA_FIELD, Tally, as_meant

Columns = Sequence[Sequence[Any]]
_WIDEST_CIRCLE = 100_000.0  # m; how far beyond the study the centre of a reserve is looked for


@dataclass(frozen=True)
class Selection:
    """Which features are wanted, the number that is to go with each, and what they are for."""

    fields: Sequence[str] = ()
    values: Callable[[Columns], Array] | None = None  # of those fields; NaN leaves a feature out
    has_setback: bool = False
    is_excluded: bool = True


@dataclass(frozen=True, eq=False)
class ConstraintLayer:
    """A layer whose features may still be in its files."""

    name: str
    parts: list[_Part]

    @property
    def fields(self) -> dict[str, type]:
        return {name: kind for part in self.parts for name, kind in part.source.fields.items()}

    def paths(
        self, bounds: Bounds, selection: Selection, negligible: float, role: str, progress: Progress
    ) -> Iterator[Paths]:
        """In longitude and latitude. Polygons under `negligible` m across are not mended."""
        faults, tally = Counter[str](), Tally()
        for part in self.parts:
            for paths, values, km2 in part.read(bounds, selection, negligible, faults, progress):
                paths = as_meant(paths, km2, not selection.has_setback, tally)
                yield replace(paths, values=values[paths.values.astype(np.intp)])
        note_layer(self.parts[0].source, role, faults, progress)
        tally.warn(self.name, selection.has_setback, selection.is_excluded, progress)


def open_constraints(given: LargeVectorInput, progress: Progress) -> list[ConstraintLayer]:
    """Each layer that `given` leads to. Files are described, and not read yet."""
    layers, found = layers_in(given, progress), []
    for name, parts in layers.items():
        opened = [_open(part, title_of(given, name, len(layers))) for part in parts]
        found.append(ConstraintLayer(opened[0].source.name, opened))
    return found


@dataclass(frozen=True, eq=False)
class _Part:
    source: VectorSource  # without its features, if they are still in `file`
    file: VectorFile | None = None
    extent: Bounds | None = None  # in its own CRS

    @property
    def crs(self) -> str:
        return geodesy.checked_crs(self.source.crs or WGS84, self.source.name)

    def read(
        self,
        bounds: Bounds,
        selection: Selection,
        negligible: float,
        faults: Counter[str],
        progress: Progress,
    ) -> Iterator[tuple[Paths, Array, Array | None]]:
        """Paths numbered by feature, with each feature's value and any area that it states."""
        crs, count = self.crs, len(selection.fields)
        negligible /= geodesy.metres_per_unit(crs)
        stated = [field for field in self.source.fields if words(field) == AREA_FIELD][:1]
        bounds = geodesy.grown_bounds(bounds, _WIDEST_CIRCLE) if stated else bounds
        for geometries, columns in self._batches(bounds, [*selection.fields, *stated]):
            progress.check()
            values = np.zeros(len(geometries))
            if selection.values:
                values = selection.values(columns[:count])
            wanted = ~np.isnan(values)
            if not wanted.all():
                geometries = list(compress(geometries, wanted))
            paths = _all_paths(geometries, negligible, faults, progress)
            km2 = _areas(columns[-1])[wanted] if stated else None
            yield _in_lonlat(paths, crs, self.source.name), values[wanted], km2

    def _batches(self, bounds: Bounds, fields: Sequence[str]) -> Iterator[Batch]:
        """A field that only other parts have is empty."""
        own = [field for field in dict.fromkeys(fields) if field in self.source.fields]
        for geometries, columns in self._own_batches(bounds, own):
            by_name = dict(zip(own, columns))
            yield geometries, [by_name.get(field) or [None] * len(geometries) for field in fields]

    def _own_batches(self, bounds: Bounds, fields: Sequence[str]) -> Iterator[Batch]:
        if self.file:
            with reading(self.file.path):
                place = self.file.path, self.file.layer
                yield from backends.vectors().read_batches(*place, fields, self._box(bounds))
            return
        for start in range(0, len(self.source.geometries), BATCH_FEATURES):
            rows = slice(start, start + BATCH_FEATURES)
            records = self.source.records[rows]
            yield self.source.geometries[rows], [[each[f] for each in records] for f in fields]

    def _box(self, bounds: Bounds) -> Bounds | None:
        """The bounds in the layer's CRS; None where they would not help, or cannot be trusted."""
        west, south, east, north = bounds
        if self.extent is None or west < -180 or east > 180:
            return None
        if geodesy.is_geographic(self.crs) and max(-self.extent[0], self.extent[2]) > 180.001:
            return None
        lon, lat = np.meshgrid(np.linspace(west, east, 21), np.linspace(south, north, 21))
        x, y = geodesy.reproject(lon, lat, WGS84, self.crs)
        if not np.allclose(geodesy.reproject(x, y, self.crs, WGS84), (lon, lat), 0, 1e-4):
            return None
        dx, dy = 0.01 * np.ptp(x), 0.01 * np.ptp(y)  # for the bulge between those points
        box = x.min() - dx, y.min() - dy, x.max() + dx, y.max() + dy
        return None if (np.subtract(box, self.extent) * [1, 1, -1, -1] <= 0).all() else box


def _open(layer: Layer, title: str) -> _Part:
    if isinstance(layer, VectorSource):
        return _Part(layer)
    with reading(layer.path):
        source, extent = backends.vectors().describe_layer(layer.path, layer.layer)
    name = title or source.name
    source = replace(
        source, name=name, crs=layer.crs or source.crs, credit=layer.credit or source.credit
    )
    opened = _Part(source, layer, extent)
    if geodesy.is_geographic(opened.crs) and (np.abs(extent or 0) > [361, 91, 361, 91]).any():
        raise geodesy.no_crs(name)
    return opened


def _areas(values: Sequence[Any]) -> Array:
    """Zero where none is stated."""
    return np.nan_to_num(np.array([parse_number(str(each or "")) for each in values], float))


def _all_paths(
    geometries: Sequence[bytes | None], negligible: float, faults: Counter[str], progress: Progress
) -> Paths:
    """Each path's value is its geometry's index."""
    plain = plain_paths(geometries)
    if (is_ring := plain.kinds == RING).any():
        low, high = plain.boxes
        is_sound = ~is_ring | (np.hypot(*(high - low).T) < negligible)
        for at in np.flatnonzero(~is_sound).tolist():
            progress.check()
            is_sound[at] = is_valid(geometries[int(plain.values[at])])
        plain = plain.chosen(is_sound)
    others = np.delete(np.arange(len(geometries)), plain.values.astype(np.intp))
    shapes = []
    for each in others.tolist():
        progress.check()
        shapes.append(shape_of(geometries[each], faults))
    faults["empty"] += sum(not shape.paths for shape in shapes)
    return Paths.joined([part for part in (plain, Paths.of(shapes, others)) if len(part)])


def _in_lonlat(paths: Paths, crs: str, name: str) -> Paths:
    if crs != WGS84 and len(paths):
        before = paths if geodesy.is_geographic(crs) else paths.densified(LONGEST_PROJECTED_EDGE)
        paths = replace(
            before,
            xy=np.column_stack(geodesy.reproject(before.xy[:, 0], before.xy[:, 1], crs, WGS84)),
        )
        if _mirrors(crs, before.xy[0]):
            paths = paths.reversed_where(paths.kinds == RING)
    if not (np.abs(paths.xy).max(axis=0, initial=0) <= (361, 90.001)).all():
        raise geodesy.no_crs(name)
    check_date_line(paths.steps()[:, 0], name, crs)
    return paths


def _mirrors(crs: str, point: Array) -> bool:
    step = 10 / geodesy.metres_per_unit(crs)
    corners = point + step * np.array([[0, 0], [1, 0], [0, 1]])
    lon, lat = geodesy.reproject(corners[:, 0], corners[:, 1], crs, WGS84)
    with np.errstate(invalid="ignore"):
        east, north = geodesy.wrap_degrees(lon[1:] - lon[0]), lat[1:] - lat[0]
        return bool(east[0] * north[1] < east[1] * north[0])
