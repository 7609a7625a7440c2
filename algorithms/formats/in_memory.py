"""A notebook's GeoDataFrames and xarray objects, as inputs like any other.

Arrays go to scratch files, so that they meet the same readers and checks as files do.
"""

from __future__ import annotations

import os
import re
from contextlib import closing
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import WindScreenError
from ..sources import FilePath, RasterInput, RasterSource, VectorInput, VectorSource
from ..text import listing, tr
from . import backends
from .backends.frames import source_of_frame
from .backends.interface import RasterPlan
from .backends.netcdf_lock import netcdf_lock
from .backends.netcdf_names import write_dataset
from .geo import geodesy
from .geo.transform import Transform
from .gridded.conventions import unpacked_values

_AXES = "y|lat|latitude|northing", "x|lon|longitude|easting"
_PACKING = ("_FillValue", "missing_value", "scale_factor", "add_offset")
_ROWS_AT_ONCE = 1024


def as_vector(given: Any, name: str) -> VectorInput:
    if isinstance(given, (str, os.PathLike, VectorSource)):
        return given
    if not hasattr(given, "iloc"):
        raise _wrong_kind(name, given, "GeoDataFrame")
    return source_of_frame(given, name)


def as_file(given: Any, name: str, scratch: Path) -> FilePath:
    if isinstance(given, (str, os.PathLike)):
        return given
    if not hasattr(given, "to_netcdf"):
        raise _wrong_kind(name, given, "xarray.Dataset")
    # Without the packing of the file that it came from, which its values may have outgrown.
    unpacked = (given if hasattr(given, "data_vars") else given.to_dataset()).copy()
    for variable in unpacked.variables.values():
        variable.encoding = {}
    with netcdf_lock():
        write_dataset(unpacked, path := scratch / f"{name}.nc")
    return path


def as_raster(given: Any, name: str, scratch: Path) -> RasterInput:
    if isinstance(given, (str, os.PathLike, RasterSource)):
        return given
    if not hasattr(given, "to_netcdf"):
        raise _wrong_kind(name, given, "xarray.DataArray")
    array = _only_map(given, name)
    down, across = (_axis(array, names, name) for names in _AXES)
    array = array.transpose(down, across)
    (top, height), (left, width) = (_spacing(array[axis].values, name) for axis in (down, across))
    level = array.coords.get("height")
    plan = RasterPlan(
        array.shape[1],
        array.shape[0],
        Transform(width, 0, left, 0, height, top),
        _crs(array, name),
        "float32",
        np.nan,
        [(str(array.name or ""), str(array.attrs.get("units", "")))],
        {"HEIGHT": f"{float(level):g}{level.attrs.get('units', 'm')}"} if level is not None else {},
        {"tiled": True, "bigtiff": "if_safer"},
    )
    packing = {key: array.attrs[key] for key in _PACKING if key in array.attrs}
    path = str(scratch / f"{name}.tif")
    with closing(backends.rasters().create_raster(path, plan)) as file:
        for row in range(0, plan.height, _ROWS_AT_ONCE):
            values = unpacked_values(np.array(array[row : row + _ROWS_AT_ONCE]), packing)
            file.write(values[None], (row, 0, *values.shape))
    # The atlas's files state their height in their name alone.
    origin = Path(str(array.encoding.get("source", ""))).name
    return RasterSource(path, origin or str(array.name or name))


def _only_map(given: Any, name: str) -> Any:
    if hasattr(given, "data_vars"):
        maps = [key for key, each in given.data_vars.items() if each.ndim > 1]
        if len(maps) != 1:
            raise WindScreenError(
                tr("{name} holds the variables {names}; pass one.", name=name, names=listing(maps))
            )
        given = given.set_coords([key for key in given.data_vars if key != maps[0]])[maps[0]]
    array = given.squeeze()
    if array.ndim != 2:
        raise _no_map(name, array)
    return array


def _axis(array: Any, names: str, name: str) -> str:
    for axis in array.dims:
        if re.fullmatch(names, str(axis).lower()) and axis in array.coords:
            return axis
    raise _no_map(name, array)


def _spacing(centres: Any, name: str) -> tuple[float, float]:
    """The first edge, and the step."""
    centres = centres.astype(float)
    step = (centres[-1] - centres[0]) / (len(centres) - 1)
    if not np.abs(centres - centres[0] - step * np.arange(len(centres))).max() < abs(step) / 20:
        raise WindScreenError(
            tr("{name} is not on an evenly spaced grid; regrid it first.", name=name)
        )
    return float(centres[0] - step / 2), float(step)


def _crs(array: Any, name: str) -> str:
    """As rioxarray and the CF conventions state it. Without one, only degrees are known."""
    stated = [each.attrs.get("crs_wkt") for each in array.coords.values()]
    if crs := next(filter(None, [*stated, array.attrs.get("crs")]), None):
        return geodesy.checked_crs(str(crs), name)
    if all(np.abs(array[axis]).max() <= most for axis, most in zip(array.dims, (90, 360))):
        return geodesy.WGS84
    raise WindScreenError(
        tr("{name} states no CRS; set its attribute 'crs', such as 'EPSG:32632'.", name=name)
    )


def _no_map(name: str, array: Any) -> WindScreenError:
    return WindScreenError(
        tr(
            "{name} has the dimensions {dimensions}; select one map, with the coordinates x and y "
            "or lon and lat.",
            name=name,
            dimensions=listing(array.dims),
        )
    )


def _wrong_kind(name: str, given: object, wanted: str) -> WindScreenError:
    return WindScreenError(
        tr(
            "{name} is a {kind}; pass a path or a {wanted}.",
            name=name,
            kind=type(given).__name__,
            wanted=wanted,
        )
    )
