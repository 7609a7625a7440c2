"""Vector files through the OGR of QGIS's GDAL."""

from __future__ import annotations

import importlib
from collections.abc import Generator, Iterator, Sequence
from contextlib import closing, suppress
from functools import cache
from itertools import islice
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

from ...sources import VectorSource
from .interface import BATCH_FEATURES, LIKELY_ENCODINGS, Batch, Box, FileFault
from .osgeo_calls import calling_gdal, check_last_call, needed, spatial_reference

_FIELD_TYPES = {int: ogr.OFTInteger64, float: ogr.OFTReal, bool: ogr.OFTInteger}
_CHECKED_ROWS = 20
_PLAIN_FIELDS = ogr.OFTInteger, ogr.OFTInteger64, ogr.OFTReal, ogr.OFTString
_FLAT = {bytes([1, kind, 0, 0, 0]) for kind in range(1, 7)}  # how WKB without curves or Z starts


def layer_names(path: str) -> list[str]:
    with calling_gdal():
        dataset = _open(path)
        layers = map(dataset.GetLayer, range(dataset.GetLayerCount()))
        return [layer.GetName() for layer in layers if layer.GetGeomType() != ogr.wkbNone]


def read_layer(path: str, layer: str | None, box: Box | None) -> VectorSource:
    with calling_gdal():
        dataset = _open(path)
        features = _layer(dataset, layer, box)
        source = _described(path, features)
        gdal.ErrorReset()
        for feature in features:
            source.geometries.append(_flat_wkb(feature.GetGeometryRef()))
            values = (_text(feature.GetField(index)) for index in range(len(source.fields)))
            source.records.append(dict(zip(source.fields, values)))
        check_last_call()
    return source


def describe_layer(path: str, layer: str | None) -> tuple[VectorSource, Box | None]:
    with calling_gdal():
        dataset = _open(path)
        features = _layer(dataset, layer, None)
        has_extent = not _is_osm(dataset) and features.GetFeatureCount()
        extent = features.GetExtent(can_return_null=True) if has_extent else None
        return _described(path, features), extent and (extent[0], extent[2], extent[1], extent[3])


def read_batches(
    path: str, layer: str | None, fields: Sequence[str], box: Box | None
) -> Iterator[Batch]:
    with calling_gdal():
        dataset = _open(path)
        features = _layer(dataset, layer, box)
        schema = {_text(field.GetName()): field.GetType() for field in features.schema}
        has_plain_names = all(map(str.isascii, schema))  # others may be in any encoding
        if has_plain_names:
            features.SetIgnoredFields([name for name in schema if name not in fields])
        is_plain = has_plain_names and all(schema[name] in _PLAIN_FIELDS for name in fields)
        is_quick = is_plain and _has_columns() and not _is_osm(dataset)
        read = _checked_columns if is_quick else _by_features
    with closing(read(features, fields)) as batches:  # before its dataset goes
        while True:
            with calling_gdal():
                batch = next(batches, None)
                check_last_call()
            if batch is None:
                return
            yield batch


@cache
def _has_columns() -> bool:
    """They need GDAL 3.6, and its bindings built for the numpy at hand."""
    try:
        importlib.import_module("osgeo.gdal_array")
    except ImportError:
        return False
    return hasattr(ogr.Layer, "GetArrowStreamAsNumPy")


def _checked_columns(features: Any, fields: Sequence[str]) -> Generator[Batch, None, None]:
    """Some builds of GDAL have faults in their columns, so the first rows are read both ways."""
    with closing(_by_features(features, fields, _CHECKED_ROWS)) as batches:
        geometries, columns = next(batches, ((), ()))
    features.ResetReading()
    if not geometries:
        return
    with closing(_by_columns(features, fields)) as batches:
        first = next(batches, ((), ()))
        if [tuple(each[:_CHECKED_ROWS]) for each in (first[0], *first[1])] == [
            geometries,
            *columns,
        ]:
            yield first
            yield from batches
            return
    features.ResetReading()
    yield from _by_features(features, fields)


def _by_columns(features: Any, fields: Sequence[str]) -> Generator[Batch, None, None]:
    """Twenty times as fast as `_by_features`."""
    options = [f"MAX_FEATURES_IN_BATCH={BATCH_FEATURES}"]  # without FIDs, 3.6 loses geometries
    shapes = features.GetGeometryColumn() or "wkb_geometry"
    with needed(features.GetArrowStreamAsNumPy(options)) as stream:
        for batch in stream:
            geometries = [
                each
                if not each or each[:5] in _FLAT
                else _flat_wkb(ogr.CreateGeometryFromWkb(each))
                for each in _python_values(batch[shapes], False)
            ]
            yield geometries, [_python_values(batch[name], True) for name in fields]


def _python_values(column: Any, is_text: bool) -> list[Any]:
    values = column.tolist()
    if column.dtype.kind not in "OS":
        return values
    if is_text:
        texts = {value: _text(value) for value in set(values)}
        return list(map(texts.__getitem__, values))
    first = next((each for each in values if each is not None), b"")
    return values if isinstance(first, bytes) else [v if v is None else bytes(v) for v in values]


def _by_features(
    features: Any, fields: Sequence[str], size: int = BATCH_FEATURES // 8
) -> Generator[Batch, None, None]:
    names = [_text(field.GetName()) for field in features.schema]
    rest, places = iter(features.GetNextFeature, None), list(map(names.index, fields))
    while rows := [
        (_flat_wkb(feature.GetGeometryRef()), *map(_text, map(feature.GetField, places)))
        for feature in islice(rest, size)
    ]:
        geometries, *columns = zip(*rows)
        yield geometries, columns


def write_geopackage(path: str, source: VectorSource) -> None:
    with calling_gdal():
        dataset = needed(gdal.GetDriverByName("GPKG").Create(path, 0, 0, 0, gdal.GDT_Unknown))
        _fill(dataset, Path(path).stem, source)
        del dataset  # closes it
        check_last_call()


def _fill(dataset: Any, name: str, source: VectorSource) -> None:
    shapes = [ogr.CreateGeometryFromWkb(each) for each in source.geometries]
    kinds = {shape.GetGeometryType() for shape in shapes}
    kind = kinds.pop() if len(kinds) == 1 else ogr.wkbUnknown
    layer = needed(dataset.CreateLayer(name, spatial_reference(source.crs), kind))
    for key, python_type in source.fields.items():
        field = ogr.FieldDefn(key, _FIELD_TYPES.get(python_type, ogr.OFTString))
        field.SetSubType(ogr.OFSTBoolean if python_type is bool else ogr.OFSTNone)
        check_last_call(layer.CreateField(field))
    for shape, record in zip(shapes, source.records):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(shape)
        for key, value in record.items():
            feature[key] = value
        check_last_call(layer.CreateFeature(feature))


def _open(path: str) -> Any:
    options = ["WRITE_GFS=NO"] * path.lower().endswith(".gml")  # reading must leave no file behind
    return needed(gdal.OpenEx(path, gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR, open_options=options))


def _layer(dataset: Any, name: str | None, box: Box | None) -> Any:
    features = dataset.GetLayer(0) if name is None else dataset.GetLayerByName(name)
    if features is None:
        raise FileFault(f"no layer {name or ''}")
    if _is_osm(dataset):  # else the other layers' features pile up until the driver gives up
        dataset.ExecuteSQL(f"SET interest_layers = {features.GetName()}")
    if box:
        features.SetSpatialFilterRect(*map(float, box))
    return features


def _is_osm(dataset: Any) -> bool:
    return bool(dataset.GetDriver().ShortName == "OSM")


def _text(value: Any) -> Any:
    """A shapefile without a .cpg comes as it was written, commonly in Windows's code page."""
    if isinstance(value, str) and not value.isascii():
        value = value.encode(errors="surrogateescape")
    if not isinstance(value, bytes):
        return value
    for encoding in LIKELY_ENCODINGS[:-1]:
        with suppress(UnicodeError):
            return value.decode(encoding)
    return value.decode(LIKELY_ENCODINGS[-1])


def _described(path: str, features: Any) -> VectorSource:
    reference = features.GetSpatialRef()
    fields = {_text(field.GetName()): _python_type(field) for field in features.schema}
    crs = reference.ExportToWkt(["FORMAT=WKT2"]) if reference else ""
    return VectorSource(
        Path(path).name, crs, [], [], fields, path, features.GetMetadataItem("CREDIT") or ""
    )


def _python_type(field: Any) -> type:
    if field.GetSubType() == ogr.OFSTBoolean:
        return bool
    return {ogr.OFTInteger: int, ogr.OFTInteger64: int, ogr.OFTReal: float}.get(
        field.GetType(), str
    )


def _flat_wkb(geometry: Any) -> bytes | None:
    if geometry is None:
        return None
    straight = geometry.GetLinearGeometry()
    straight.FlattenTo2D()
    return bytes(straight.ExportToWkb(ogr.wkbNDR))
