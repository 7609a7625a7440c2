"""NetCDF through the multidimensional API of QGIS's GDAL."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from osgeo import gdal

from ...engine.arrays import Array
from .interface import ArrayHeader, NewArray
from .netcdf_names import plain_path
from .osgeo_calls import calling_gdal, check_last_call, gdal_type, needed, numpy_type

_ALL = ["SHOW_ALL=YES"]  # else GDAL keeps units, packing and coordinates to itself


class _ArrayFile:
    def __init__(self, path: str) -> None:
        with calling_gdal():
            flags = gdal.OF_MULTIDIM_RASTER | gdal.OF_VERBOSE_ERROR
            path = plain_path(path)
            # With the prefix, GDAL takes the file whatever its name ends in.
            self._dataset = gdal.OpenEx(path, flags, ["netCDF"]) or needed(
                gdal.OpenEx(f'NETCDF:"{path}"', flags)
            )
            root = needed(self._dataset.GetRootGroup())
            self.attribute_names = [each.GetName() for each in root.GetAttributes(_ALL)]
            names = root.GetMDArrayNames(_ALL) or []
            self._arrays = {name: needed(root.OpenMDArray(name)) for name in names}
            self.variables = {name: _header(name, each) for name, each in self._arrays.items()}

    def read(self, name: str, box: Sequence[slice] = ()) -> Array:
        array, shape = self._arrays[name], self.variables[name].shape
        spans = [range(size)[part] for size, part in zip(shape, box or [slice(None)] * len(shape))]
        counts = [len(span) for span in spans]
        if 0 in counts:
            return np.empty(counts)
        with calling_gdal():
            kind = array.GetDataType()
            stored = needed(array.Read([span.start for span in spans], counts))
            if kind.GetClass() == gdal.GEDTC_STRING:
                return np.array([text or "" for text in stored]).reshape(counts)
            return np.frombuffer(stored, numpy_type(kind.GetNumericDataType())).reshape(counts)

    def close(self) -> None:
        with calling_gdal():
            self._arrays, self._dataset = {}, None


def _header(name: str, array: Any) -> ArrayHeader:
    dimensions = array.GetDimensions()
    is_deflated = (array.GetStructuralInfo() or {}).get("COMPRESS") == "DEFLATE"
    return ArrayHeader(
        name,
        tuple(each.GetName() for each in dimensions),
        tuple(each.GetSize() for each in dimensions),
        {each.GetName(): each.Read() for each in array.GetAttributes(_ALL)},
        tuple(array.GetBlockSize()) if is_deflated else (),
    )


open_arrays = _ArrayFile


def write_arrays(
    path: str, variables: Mapping[str, NewArray], attributes: Mapping[str, str]
) -> None:
    with calling_gdal():
        dataset = needed(gdal.GetDriverByName("netCDF").CreateMultiDimensional(path))
        _fill(dataset.GetRootGroup(), variables, attributes)
        del dataset  # closes it
        check_last_call()


def _fill(root: Any, variables: Mapping[str, NewArray], attributes: Mapping[str, str]) -> None:
    sizes = {k: n for v in variables.values() for k, n in zip(v.dimensions, v.values.shape)}
    axes = {name: root.CreateDimension(name, None, None, size) for name, size in sizes.items()}
    _describe(root, attributes)
    for name, variable in variables.items():
        kind = gdal.ExtendedDataType.Create(gdal_type(variable.values.dtype))
        array = needed(root.CreateMDArray(name, [axes[each] for each in variable.dimensions], kind))
        if variable.fill_value is not None:
            array.SetNoDataValueDouble(variable.fill_value)
        _describe(array, variable.attributes)
        check_last_call(array.Write(variable.values.tobytes()))


def _describe(owner: Any, attributes: Mapping[str, str | float]) -> None:
    types = gdal.ExtendedDataType
    for key, value in attributes.items():
        kind = types.CreateString() if isinstance(value, str) else types.Create(gdal.GDT_Float64)
        needed(owner.CreateAttribute(key, [], kind)).Write(value)
