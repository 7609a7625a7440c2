"""Vector layers of any size, read a batch at a time and only around the area of interest."""

from __future__ import annotations

import os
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
from . import geodesy
from .geodesy import Bounds
from .paths import RING, Paths
from .vectors import (
    LONGEST_PROJECTED_EDGE,
    check_date_line,
    is_valid,
    note_layer,
    reading,
    shape_of,
)
from .wkb import plain_paths

Columns = Sequence[Sequence[Any]]


@dataclass(frozen=True)
class Selection:
    """Which features are wanted, and the number that is to go with each."""

    fields: Sequence[str] = ()
    values: Callable[[Columns], Array] | None = None  # of those fields; NaN leaves a feature out


@dataclass(frozen=True, eq=False)
class LargeLayer:
    source: VectorSource  # without its features, if they are still in `file`
    file: VectorFile | None = None
    extent: Bounds | None = None  # in its own CRS

    @property
    def name(self) -> str:
        return self.source.name

    @property
    def crs(self) -> str:
        return geodesy.checked_crs(self.source.crs or WGS84, self.name)

    def paths(
        self, bounds: Bounds, selection: Selection, negligible: float, role: str, progress: Progress
    ) -> Iterator[Paths]:
        """In longitude and latitude. Polygons under `negligible` m across are not mended."""
        faults, crs = Counter[str](), self.crs
        negligible /= geodesy.metres_per_unit(crs)
        for geometries, columns in self._batches(bounds, selection.fields):
            progress.check()
            values = selection.values(columns) if selection.values else np.zeros(len(geometries))
            if not (wanted := ~np.isnan(values)).all():
                geometries, values = list(compress(geometries, wanted)), values[wanted]
            paths = _all_paths(geometries, values, negligible, faults, progress)
            yield _in_lonlat(paths, crs, self.name)
        note_layer(self.source, role, faults, progress)

    def _batches(self, bounds: Bounds, fields: Sequence[str]) -> Iterator[Batch]:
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


def open_large(layer: LargeVectorInput) -> LargeLayer:
    """Reads no features."""
    if isinstance(layer, VectorSource):
        return LargeLayer(layer)
    if not isinstance(layer, VectorFile):
        path, _, named = os.fspath(layer).partition("|layername=")
        layer = VectorFile(path, named or None)
    with reading(layer.path):
        source, extent = backends.vectors().describe_layer(layer.path, layer.layer)
    name = layer.name or (f"{source.name}: {layer.layer}" if layer.layer else source.name)
    source = replace(
        source, name=name, crs=layer.crs or source.crs, credit=layer.credit or source.credit
    )
    opened = LargeLayer(source, layer, extent)
    if geodesy.is_geographic(opened.crs) and (np.abs(extent or 0) > [361, 91, 361, 91]).any():
        raise geodesy.no_crs(name)
    return opened


def _all_paths(
    geometries: Sequence[bytes | None],
    values: Array,
    negligible: float,
    faults: Counter[str],
    progress: Progress,
) -> Paths:
    plain = plain_paths(geometries)
    if (is_ring := plain.kinds == RING).any():
        low, high = plain.boxes
        is_sound = ~is_ring | (np.hypot(*(high - low).T) < negligible)
        for at in np.flatnonzero(~is_sound).tolist():
            progress.check()
            is_sound[at] = is_valid(geometries[int(plain.values[at])])
        plain = plain.chosen(is_sound)
    index = plain.values.astype(np.intp)
    others = np.delete(np.arange(len(geometries)), index)
    shapes = []
    for each in others.tolist():
        progress.check()
        shapes.append(shape_of(geometries[each], faults))
    faults["empty"] += sum(not shape.paths for shape in shapes)
    parts = replace(plain, values=values[index]), Paths.of(shapes, values[others])
    return Paths.joined([part for part in parts if len(part)])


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
