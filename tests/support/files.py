"""Small input files, written with the libraries themselves and not with our code."""

import netCDF4
import numpy as np
import pyproj
import rasterio
from affine import Affine

from windscreen.algorithms.sources import VectorSource

GEOD = pyproj.Geod(ellps="WGS84")


def raster(
    path, values, west=7.0, north=55.0, step=0.0025, crs="EPSG:4326", dtype="float32", **options
):
    values = np.atleast_2d(np.asarray(values, dtype=dtype))
    place = options.pop("transform", Affine(step, 0, west, 0, -step, north))
    scale, offset = options.pop("scale", 1), options.pop("offset", 0)
    height, width = values.shape
    with rasterio.open(path, "w", "GTiff", width, height, 1, crs, place, dtype, **options) as out:
        out.write(values, 1)
        out.scales, out.offsets = [scale], [offset]
    return path


def read(path, band=1):
    with rasterio.open(path) as dataset:
        return dataset.read(band)


def centres(path):
    """Longitude and latitude of every cell."""
    with rasterio.open(path) as dataset:
        columns, rows = np.meshgrid(np.arange(dataset.width) + 0.5, np.arange(dataset.height) + 0.5)
        x, y = dataset.transform * (columns, rows)
        return pyproj.Transformer.from_crs(dataset.crs.to_wkt(), 4326, always_xy=True).transform(
            x, y
        )


def layer(*geometries, name="layer", crs="EPSG:4326", **columns):
    records = [dict(zip(columns, row)) for row in zip(*columns.values())]
    fields = {key: type(values[0]) for key, values in columns.items()}
    return VectorSource(name, crs, [each.wkb for each in geometries], records, fields)


def hours(start, count, step=1):
    return np.datetime64(start, "h") + step * np.arange(count)


def gridded(
    path, times, lats=(54.5,), lons=(7.75,), legacy=False, expver=None, packing=None, **variables
):
    """ERA5's current layout, or its legacy one: classic, packed, with `time` in hours."""
    time = "time" if legacy else "valid_time"
    epoch, unit = ("1900-01-01", "h") if legacy else ("1970-01-01", "s")
    counts = (times - np.datetime64(epoch, "s")) // np.timedelta64(1, unit)
    with netCDF4.Dataset(path, "w", format="NETCDF3_64BIT_OFFSET" if legacy else "NETCDF4") as out:
        axes = {time: counts, "expver": expver, "latitude": lats, "longitude": lons}
        if expver is None or not legacy:
            del axes["expver"]
        for name, values in axes.items():
            out.createDimension(name, len(values))
            kinds = ("i4", "f4") if legacy else ("i8", "f8")
            out.createVariable(name, kinds[name.endswith("itude")], (name,))[:] = values
        out[time].units = f"{'hours' if legacy else 'seconds'} since {epoch}"
        if expver is not None and not legacy:
            out.createVariable("expver", str, (time,))[:] = np.array(expver, dtype=object)
        for name, values in variables.items():
            values = np.asarray(values, dtype=float)
            values = values.reshape(values.shape + (1,) * (len(axes) - values.ndim))
            values = np.broadcast_to(values, [len(axis) for axis in axes.values()])
            fill = -32767 if legacy else np.nan
            variable = out.createVariable(
                name, "i2" if legacy else "f4", tuple(axes), fill_value=fill, **packing or {}
            )
            if legacy:
                low, high = np.nanmin(values), np.nanmax(values)
                variable.scale_factor = max(high - low, 1) / 65000
                variable.add_offset = (high + low) / 2
            variable[:] = np.ma.array(np.nan_to_num(values), mask=np.isnan(values))
    return path


def said(progress, kind=None):
    return " ".join(note.text for note in progress.notes if kind in (None, note.kind))
