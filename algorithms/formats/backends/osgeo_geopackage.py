"""A GeoPackage of several layers, written feature by feature. Only downloads in QGIS need it."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from osgeo import gdal, ogr

from ...sources import WGS84, Record
from .osgeo_calls import calling_gdal, check_last_call, needed, spatial_reference

_KINDS = {
    "point": ogr.wkbMultiPoint,
    "line": ogr.wkbMultiLineString,
    "polygon": ogr.wkbMultiPolygon,
}
_FIELD_TYPES = {int: ogr.OFTInteger64, float: ogr.OFTReal}


class NewGeoPackage:
    def __init__(self, path: str) -> None:
        self._layers: dict[str, tuple[Any, list[tuple[str, type]]]] = {}
        with calling_gdal():
            self._dataset = needed(
                gdal.GetDriverByName("GPKG").Create(path, 0, 0, 0, gdal.GDT_Unknown)
            )
            self._dataset.StartTransaction()

    def add_layer(self, name: str, geometry: str, fields: Mapping[str, type]) -> None:
        """`geometry` is point, line or polygon, in longitude and latitude."""
        distinct = {key.lower(): (key, kind) for key, kind in fields.items()}
        kept = [each for key, each in distinct.items() if key not in ("fid", "geom")]
        with calling_gdal():
            layer = needed(
                self._dataset.CreateLayer(name, spatial_reference(WGS84), _KINDS[geometry])
            )
            for key, kind in kept:
                check_last_call(
                    layer.CreateField(ogr.FieldDefn(key, _FIELD_TYPES.get(kind, ogr.OFTString)))
                )
        self._layers[name] = layer, kept

    def write(self, name: str, features: list[tuple[bytes, Record]]) -> None:
        layer, fields = self._layers[name]
        with calling_gdal():
            for wkb, record in features:
                feature, shape = ogr.Feature(layer.GetLayerDefn()), ogr.CreateGeometryFromWkb(wkb)
                shape.FlattenTo2D()
                feature.SetGeometryDirectly(ogr.ForceTo(shape, layer.GetGeomType()))
                for index, (key, kind) in enumerate(fields):
                    if (value := record.get(key)) is not None:
                        feature.SetField(index, kind(value))
                check_last_call(layer.CreateFeature(feature))

    def credit(self, name: str, text: str) -> None:
        with calling_gdal():
            self._layers[name][0].SetMetadataItem("CREDIT", text)

    def close(self) -> None:
        with calling_gdal():
            dataset, self._dataset, self._layers = self._dataset, None, {}
            if dataset:
                status = dataset.CommitTransaction()
                del dataset
                check_last_call(status)
