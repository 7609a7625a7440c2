"""QGIS layers to the core's plain data, and its tables back to features."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsMapLayer,
    QgsProject,
    QgsProviderRegistry,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, QMetaType, Qt, QTime, QVariant

from ...algorithms.errors import WindScreenError
from ...algorithms.progress import Progress
from ...algorithms.results.table import Table, escape_formula
from ...algorithms.sources import RasterSource, VectorFile, VectorSource
from ...algorithms.text import tr

_META_TYPES_SINCE = 33800
_WHOLE_FILES = (".gpkg", ".shp", ".fgb", ".geojson")
_USUAL_ENCODINGS = ("", "UTF-8", "SYSTEM", "ISO-8859-1", "WINDOWS-1252", "CP1252")
_TYPE_NAMES = {int: "LongLong", float: "Double", bool: "Bool"}


def world_map() -> str | None:
    path = Path(QgsApplication.pkgDataPath(), "resources", "data", "world_map.gpkg")
    return str(path) if path.is_file() else None


def raster_source(layer: QgsRasterLayer) -> RasterSource:
    if layer.providerType() != "gdal":
        raise WindScreenError(
            tr(
                "{name} is a {kind} layer, which holds pictures or tiles rather than values; "
                "download the data as a GeoTIFF.",
                name=layer.name(),
                kind=layer.providerType().upper(),
            )
        )
    provider = layer.dataProvider()
    ranges = provider.userNoDataValues(1) if provider and layer.bandCount() else []
    return RasterSource(
        layer.source().partition("|")[0],
        layer.name(),
        crs_text(layer.crs()),
        "; ".join(layer.metadata().rights()),
        tuple((each.min(), each.max()) for each in ranges),
    )


def describe_vector(layer: QgsVectorLayer | None, source: Any) -> VectorSource:
    """All but the features, which `with_features` can then read on another thread."""
    return VectorSource(
        source.sourceName(),
        crs_text(source.sourceCrs()),
        [],
        [],
        {field.name(): _python_type(field) for field in source.fields()},
        file_of(layer) if layer else "",
        "; ".join(layer.metadata().rights()) if layer else "",
        tuple(sublayers(layer))[1:] if layer else (),
    )


def unread_file(layer: QgsVectorLayer) -> VectorFile | None:
    """Where QGIS shows a file just as it is, the core can read that itself, and far faster."""
    if layer.providerType() != "ogr" or layer.subsetString() or layer.isModified():
        return None
    if layer.dataProvider().encoding().upper() not in _USUAL_ENCODINGS:  # the user set it
        return None
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    named = {key for key, value in parts.items() if plain_value(value) not in (None, "")}
    is_plain = named <= {"path", "layerName"} and layer.fields() == layer.dataProvider().fields()
    if not (is_plain and parts["path"].lower().endswith(_WHOLE_FILES)) or len(sublayers(layer)) > 1:
        return None
    rights = "; ".join(layer.metadata().rights())
    inner = plain_value(parts.get("layerName")) or None
    return VectorFile(parts["path"], inner, layer.sourceName(), crs_text(layer.crs()), rights)


def named_in_rules(
    path: str, project: QgsProject | None
) -> tuple[dict[str, QgsMapLayer], list[str]]:
    """The project's layers that a rule file names, and the files that it names."""
    from ...algorithms.formats.rules.layers import named_layers

    found, files = {}, []
    for name, file in named_layers(path).items():
        is_path = (
            file is not None and file.name == Path(name.partition("|")[0].replace("\\", "/")).name
        )
        same = project.mapLayersByName(name) if project and not is_path else []
        if len({layer.source() for layer in same}) > 1:
            raise WindScreenError(
                tr("The project has several layers called {name}; rename all but one.", name=name)
            )
        if same:
            found[name] = same[0]
        elif file:
            files.append(str(file))
    return found, files


def sublayers(layer: QgsVectorLayer) -> dict[str, str]:
    """The name and address of each layer of a file that was opened without naming one."""
    if layer.providerType() != "ogr" or "|layer" in layer.source():
        return {}
    found = QgsProviderRegistry.instance().providerMetadata("ogr").querySublayers(layer.source())
    spatial = (each for each in found if each.wkbType() != QgsWkbTypes.Type.NoGeometry)
    return {each.name(): each.uri() for each in spatial}


def with_features(vector: VectorSource, features: Iterable[QgsFeature]) -> VectorSource:
    for feature in features:
        vector.geometries.append(plain_wkb(feature.geometry()))
        vector.records.append(dict(zip(vector.fields, map(plain_value, feature.attributes()))))
    return vector


def file_of(layer: QgsMapLayer) -> str:
    return (
        QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path")
        or ""
    )


def bounds_of(box: QgsRectangle) -> tuple[float, float, float, float]:
    return box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()


def crs_text(crs: QgsCoordinateReferenceSystem) -> str:
    if not crs.isValid():
        return ""
    return crs.authid() if crs.authid().startswith("EPSG:") else crs.toWkt(_preferred_wkt())


def plain_value(value: Any) -> Any:
    """NULL is a QVariant on Qt 5 and None on Qt 6."""
    if isinstance(value, QVariant):
        return None if value.isNull() else value.value()
    if isinstance(value, (QDate, QDateTime, QTime)):
        return value.toString(Qt.DateFormat.ISODate) or None
    return value


def fields_of(table: Table, text_width: int = 0) -> QgsFields:
    fields = QgsFields()
    for name, kind in table.fields.items():
        fields.append(QgsField(name, _qt_type(kind), "", text_width * (kind is str)))
    return fields


def wkb_type_of(table: Table) -> Any:
    return getattr(QgsWkbTypes.Type, table.geometry_type or "NoGeometry")


def features_of(table: Table) -> list[QgsFeature]:
    return list(each_feature(table, Progress()))


def each_feature(
    table: Table, progress: Progress, for_spreadsheet: bool = False
) -> Iterator[QgsFeature]:
    fields = fields_of(table)
    for index, values in enumerate(table.plain_rows()):
        progress.check()
        feature = QgsFeature(fields)
        feature.setAttributes([*map(escape_formula, values)] if for_spreadsheet else values)
        if table.geometry_type and table.geometries[index]:
            geometry = QgsGeometry()
            geometry.fromWkb(table.geometries[index])
            if table.geometry_type.startswith("Multi"):
                geometry.convertToMultiType()
            feature.setGeometry(geometry)
        yield feature


def _preferred_wkt() -> Any:
    if hasattr(Qgis, "CrsWktVariant"):
        return Qgis.CrsWktVariant.Preferred
    return QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED


def _python_type(field: QgsField) -> type:
    for kind in (bool, float):
        if field.type() == _qt_type(kind):
            return kind
    return int if field.isNumeric() else str


def _qt_type(kind: type) -> Any:
    modern = Qgis.QGIS_VERSION_INT >= _META_TYPES_SINCE
    types = QMetaType.Type if modern else QVariant.Type  # noqa: QGS402
    return getattr(types, _TYPE_NAMES.get(kind, "QString" if modern else "String"))


def plain_wkb(geometry: QgsGeometry) -> bytes | None:
    """Flat and straight-edged, which is all that the core reads."""
    if geometry.isNull():
        return None
    geometry.convertToStraightSegment()
    geometry.get().dropZValue()
    geometry.get().dropMValue()
    return bytes(geometry.asWkb())
