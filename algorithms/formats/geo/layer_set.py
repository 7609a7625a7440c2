"""Downloaded layers, gathered in one GeoPackage with the credit of each."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from ...errors import WindScreenError
from ...sources import FilePath, Record
from ...text import tr
from ..staging import staged, unwritable

GEOMETRIES = {"Point": "point", "LineString": "line", "Polygon": "polygon"}
_AT_ONCE = 5000


class LayerSet:
    def __init__(self, file: Any) -> None:
        self._file = file
        self.counts = Counter[str]()
        self.credits: dict[str, str] = {}  # by layer, in the order in which they were added
        self._waiting: dict[str, list[tuple[bytes, Record]]] = {}

    def add_layer(self, name: str, geometry: str, fields: Mapping[str, type]) -> None:
        self._file.add_layer(name, geometry, fields)
        self._waiting[name], self.credits[name] = [], ""

    def add(self, name: str, wkb: bytes, record: Record) -> None:
        self.counts[name] += 1
        self._waiting[name].append((wkb, record))
        if len(self._waiting[name]) == _AT_ONCE:
            self._file.write(name, self._waiting[name])
            self._waiting[name] = []

    def finish(self) -> None:
        for name, features in self._waiting.items():
            self._file.write(name, features)
            self._file.credit(name, self.credits[name])
        self._file.close()


@contextmanager
def new_layer_set(path: FilePath) -> Iterator[LayerSet]:
    from ..backends.osgeo_geopackage import NewGeoPackage

    if Path(path).suffix.lower() != ".gpkg":
        raise WindScreenError(
            tr("Several layers need a GeoPackage; end {name} in .gpkg.", name=Path(path).name)
        )
    with staged() as staging:
        try:
            file = NewGeoPackage(str(staging.path_for(path)))
            try:
                yield (layers := LayerSet(file))
                layers.finish()
            finally:
                with suppress(OSError):  # the error that ended the run says more
                    file.close()
        except OSError as error:
            raise unwritable(path, error) from error


def parts_by_geometry(shape: Any) -> Iterable[tuple[str, Any]]:
    """A shapely geometry as points, lines or polygons; a collection gives several."""
    if shape.geom_type == "GeometryCollection":
        return [part for each in shape.geoms for part in parts_by_geometry(each)]
    return [] if shape.is_empty else [(GEOMETRIES[shape.geom_type.removeprefix("Multi")], shape)]
