"""An algorithm's parameter values as checked, plain data."""

from __future__ import annotations

import difflib
import os
from collections.abc import Sequence
from typing import Any, TypeVar

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsProperty,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)

from ...algorithms.errors import WindScreenError
from ...algorithms.formats.backends.netcdf_lock import netcdf_lock
from ...algorithms.parameters import kinds
from ...algorithms.parameters.binding import read_settings
from ...algorithms.parameters.kinds import Parameter
from ...algorithms.parameters.outputs import NumberResult, Output
from ...algorithms.parameters.study import Study
from ...algorithms.sources import (
    TABLE_ENDINGS,
    WGS84,
    RasterSource,
    RuleSource,
    VectorFile,
    VectorSource,
)
from ...algorithms.text import listing, tr
from ..qgis_layers import layers

Settings = TypeVar("Settings")
_READ_BY_CORE = (*TABLE_ENDINGS, ".kml", ".kmz", ".gpx", ".osm", ".pbf", ".json", ".xml")


class Inputs:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        declared: Sequence[Parameter],
        values: dict[str, Any],
        context: QgsProcessingContext,
    ) -> None:
        self._algorithm, self._values, self._context = algorithm, values, context
        self._declared = {each.key: each for each in declared if not isinstance(each, NumberResult)}
        self.paths: list[str] = []  # of all files read, which no output may replace
        self.given: dict[Parameter, Any] = {}  # all that were asked for

    def check(self) -> None:
        """Refuses what qgis_process would pass over: unknown keys and malformed values."""
        for key in self._values.keys() - self._declared.keys():
            close = difflib.get_close_matches(key.upper(), self._declared, 3, 0.6) or self._declared
            raise WindScreenError(
                tr(
                    "There is no parameter {key}; did you mean {others}?",
                    key=key,
                    others=listing(close),
                )
            )
        for parameter in self._declared.values():
            has_stand_in = isinstance(parameter, Output) and parameter.is_always_made
            if not (parameter.may_be_blank or has_stand_in or self._items(parameter)):
                raise WindScreenError(
                    tr(
                        "{key} ({label}) is required; give it.",
                        key=parameter.key,
                        label=parameter.label,
                    )
                )
            if isinstance(parameter, (kinds.Number, kinds.Choice, kinds.Switch)):
                self[parameter]

    def __getitem__(self, wanted: Parameter) -> Any:
        """A parameter's value; None where it is blank, or is not one of this algorithm's."""
        parameter = self._declared.get(wanted.key)  # perhaps with a default or a range of its own
        if parameter is None or not (items := self._items(parameter)):
            return None
        self.given[parameter] = value = self._read(parameter, items)
        return value

    def _read(self, parameter: Parameter, items: list[Any]) -> Any:
        if isinstance(parameter, kinds.Files):
            return self._files(items)
        if isinstance(parameter, kinds.VectorLayers):
            return [
                each
                for item in self._split(items)
                for each in self._every_layer(parameter.key, item)
            ]
        if parameter.takes_several:
            return parameter.checked(items)
        if len(items) > 1:
            raise WindScreenError(
                tr("{key} takes one value, but was given several; keep one.", key=parameter.key)
            )
        return self._one(parameter, items[0])

    @property
    def project(self) -> QgsProject | None:
        return self._context.project()

    def layers(self, parameter: Parameter) -> list[QgsMapLayer]:
        """QGIS's own, for an algorithm that runs on the main thread."""
        items = self._split(self._items(parameter))
        if isinstance(parameter, kinds.VectorLayer):
            return [self._vector_layer(parameter.key, item) for item in items]
        found = [self._layer(item, QgsProcessingUtils.LayerHint.UnknownType) for item in items]
        for item in (item for item, layer in zip(items, found) if layer is None):
            raise _not_a_layer(parameter.key, item, tr("map"))
        return found

    def settings(self, kind: type[Settings]) -> Settings:
        return read_settings(kind, self.__getitem__)

    def study(self) -> Study:
        return self.settings(Study)

    def _one(self, parameter: Parameter, item: Any) -> Any:
        if isinstance(parameter, kinds.Extent):
            return self._extent(parameter.key, item)
        if isinstance(parameter, kinds.RasterLayer):
            return self._raster(parameter.key, item)
        if isinstance(parameter, kinds.VectorLayer):
            return self._vector(parameter, item)
        if isinstance(parameter, kinds.RuleFile):
            return self._rules(parameter.key, self._files([item])[0])
        if isinstance(parameter, kinds.File):
            return self._files([item])[0]
        return parameter.checked(item)

    def _rules(self, key: str, path: str) -> RuleSource:
        named, files = layers.named_in_rules(path, self._context.project())
        self.paths += files
        return RuleSource(
            path,
            {
                name: self._raster(key, layer)
                if isinstance(layer, QgsRasterLayer)
                else _whole(self._vector_layer(key, layer))
                for name, layer in named.items()
            },
        )

    def _items(self, parameter: Parameter) -> list[Any]:
        items = self._flattened(self._values.get(parameter.key))
        return items or self._flattened(parameter.default)

    def _flattened(self, value: Any) -> list[Any]:
        value = layers.plain_value(value)
        if isinstance(value, QgsProperty):
            value = layers.plain_value(value.value(self._context.expressionContext())[0])
        if isinstance(value, (list, tuple)):
            return [item for each in value for item in self._flattened(each)]
        if isinstance(value, os.PathLike):
            return [os.fspath(value)]
        return [] if value is None or (isinstance(value, str) and not value.strip()) else [value]

    def _extent(self, key: str, item: Any) -> tuple[float, float, float, float]:
        lonlat = QgsCoordinateReferenceSystem(WGS84)
        box = self._algorithm.parameterAsExtent({key: item}, key, self._context, lonlat)
        if box.isEmpty():
            raise WindScreenError(
                tr(
                    "{key} is not an extent; write it like -2,1,35,37 [EPSG:4326]: west, east, "
                    "south, north.",
                    key=key,
                )
            )
        if box.width() > 350 and self._is_projected(key, item):  # QGIS took it the long way round
            raise WindScreenError(
                tr("{key} lies across the date line; give each side an extent of its own.", key=key)
            )
        return layers.bounds_of(box)

    def _is_projected(self, key: str, item: Any) -> bool:
        crs = self._algorithm.parameterAsExtentCrs({key: item}, key, self._context)
        return bool(crs.isValid() and not crs.isGeographic())

    def _split(self, items: list[Any]) -> list[Any]:
        """The batch dialog joins several values with semicolons."""
        joined = [
            isinstance(item, str) and not os.path.exists(item.partition("|")[0]) for item in items
        ]
        return [
            part
            for item, join in zip(items, joined)
            for part in (item.split(";") if join else [item])
        ]

    def _files(self, items: list[Any]) -> list[str]:
        paths = [
            layers.file_of(i) if isinstance(i, QgsMapLayer) else str(i) for i in self._split(items)
        ]
        for path in paths:
            self.paths += (
                [entry.path for entry in os.scandir(path)] if os.path.isdir(path) else [path]
            )
        return paths

    def _layer(self, item: Any, hint: Any) -> QgsMapLayer | None:
        if isinstance(item, QgsProcessingFeatureSourceDefinition):
            item = self._flattened(item.source)[0]
        elif isinstance(item, QgsProcessingOutputLayerDefinition):
            item = self._flattened(item.sink)[0]
        if not isinstance(item, QgsMapLayer):
            item = QgsProcessingUtils.mapLayerFromString(str(item), self._context, True, hint)
        if item is not None:
            self.paths += filter(None, [layers.file_of(item)])
        return item

    def _raster(self, key: str, item: Any) -> RasterSource:
        with netcdf_lock():  # QGIS may open it through the same libraries
            layer = self._layer(item, QgsProcessingUtils.LayerHint.Raster)
        if isinstance(layer, QgsRasterLayer):
            return layers.raster_source(layer)
        if isinstance(item, str) and os.path.isfile(item):
            # The core can tell what is wrong with it.
            self.paths.append(item)
            return RasterSource(item, os.path.basename(item))
        raise _not_a_layer(key, item, tr("raster"))

    def _vector(self, parameter: kinds.VectorLayer, item: Any) -> VectorSource | str:
        """Through a feature source, which knows of selections and filters."""
        key = parameter.key
        if _is_read_by_core(item):
            return self._path(item)
        layer = self._vector_layer(key, item)
        source = self._algorithm.parameterAsSource({key: item}, key, self._context)
        # Invalid geometries are mended in the core, not refused.
        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        features = source.getFeatures(QgsFeatureRequest(), unchecked)
        return layers.with_features(layers.describe_vector(layer, source), features)

    def _every_layer(self, key: str, item: Any) -> list[VectorSource | VectorFile | str]:
        if _is_read_by_core(item):
            return [self._path(item)]
        layer = self._vector_layer(key, item)
        inside = layers.sublayers(layer) if isinstance(item, str) and os.path.exists(item) else {}
        if len(inside) < 2:
            return [_whole(layer)]
        stem = os.path.splitext(os.path.basename(item))[0]
        opened = (QgsVectorLayer(uri, f"{stem}: {name}", "ogr") for name, uri in inside.items())
        return [_whole(each) for each in opened]

    def _path(self, item: str) -> str:
        self.paths.append(item.partition("|")[0])
        return item

    def _vector_layer(self, key: str, item: Any) -> QgsVectorLayer:
        layer = self._layer(item, QgsProcessingUtils.LayerHint.Vector)
        if not isinstance(layer, QgsVectorLayer) or not layer.isValid():
            raise _not_a_layer(key, item, tr("vector"))
        return layer


def _is_read_by_core(item: Any) -> bool:
    """Of tables, archives and drawings our readers know more kinds than QGIS's."""
    if not isinstance(item, str):
        return False
    path, _, layer = item.partition("|layername=")
    return "|" not in layer and path.lower().endswith(_READ_BY_CORE) and os.path.isfile(path)


def _whole(layer: QgsVectorLayer) -> VectorSource | VectorFile:
    if file := layers.unread_file(layer):
        return file
    snapshot = QgsVectorLayerFeatureSource(layer)
    return layers.with_features(layers.describe_vector(layer, layer), snapshot.getFeatures())


def _not_a_layer(key: str, item: Any, kind: str) -> WindScreenError:
    name = item.name() if isinstance(item, QgsMapLayer) else item
    return WindScreenError(
        tr(
            "{key}: {name} does not open as a {kind} layer; check the path and the file.",
            key=key,
            name=name,
            kind=kind,
        )
    )
