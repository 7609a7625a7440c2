"""Rasters and GRIB through QGIS's GDAL. Plain buffers, so that it need not match numpy's build."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from osgeo import gdal

from ...engine.arrays import Array
from .interface import Band, Cells, RasterHeader, RasterPlan
from .netcdf_names import name_for_gdal
from .osgeo_calls import (
    calling_gdal,
    check_last_call,
    gdal_type,
    needed,
    numpy_type,
    spatial_reference,
)


class _RasterFile:
    def __init__(self, path: str) -> None:
        with calling_gdal():
            flags = gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR
            self._dataset = needed(gdal.OpenEx(name_for_gdal(path), flags))

    def header(self) -> RasterHeader:
        dataset = self._dataset
        with calling_gdal():
            c, a, b, f, d, e = dataset.GetGeoTransform()
            return RasterHeader(
                dataset.GetDriver().ShortName,
                dataset.GetFileList() or [],
                dataset.RasterXSize,
                dataset.RasterYSize,
                dataset.RasterCount,
                (a, b, c, d, e, f),
                dataset.GetProjection() or "",
                [path for path, _ in dataset.GetSubDatasets()],
            )

    def band(self, number: int) -> Band:
        with calling_gdal():
            band = self._dataset.GetRasterBand(number)
            scale, masks = band.GetScale(), band.GetMaskFlags()
            return Band(
                band.GetDescription(),
                band.GetUnitType(),
                band.GetNoDataValue(),
                1.0 if scale is None else scale,
                band.GetOffset() or 0.0,
                bool(masks & gdal.GMF_PER_DATASET),
                bool(masks & gdal.GMF_ALPHA),
            )

    def tags(self, band: int = 0) -> dict[str, str]:
        with calling_gdal():
            tags = (self._dataset.GetRasterBand(band) if band else self._dataset).GetMetadata()
        return {key: value for key, value in tags.items() if isinstance(value, str)}

    def read(self, bands: Sequence[int], cells: Cells) -> Array:
        row, column, height, width = cells
        with calling_gdal():
            first = self._dataset.GetRasterBand(bands[0])
            dtype = numpy_type(first.DataType)
            if first.GetMetadataItem("PIXELTYPE", "IMAGE_STRUCTURE") == "SIGNEDBYTE":
                dtype = np.dtype("int8")  # before GDAL 3.7
            stored = self._dataset.ReadRaster(
                column, row, width, height, buf_type=first.DataType, band_list=list(bands)
            )
            return np.frombuffer(needed(stored), dtype).reshape(-1, height, width)

    def read_mask(self, band: int, cells: Cells) -> Array:
        row, column, height, width = cells
        with calling_gdal():
            mask = self._dataset.GetRasterBand(band).GetMaskBand()
            stored = mask.ReadRaster(column, row, width, height, buf_type=gdal.GDT_Byte)
            return np.frombuffer(needed(stored), np.uint8).reshape(height, width)

    def block_span(self, band: int, row: int, column: int) -> tuple[int, int]:
        with calling_gdal():
            item = self._dataset.GetRasterBand(band).GetMetadataItem
            start, length = (item(f"BLOCK_{k}_{column}_{row}", "TIFF") for k in ("OFFSET", "SIZE"))
        return int(start or 0), int(length or 0)

    def close(self) -> None:
        with calling_gdal():
            self._dataset = None


class _NewRaster:
    def __init__(self, path: str, plan: RasterPlan) -> None:
        options = [f"{key}={value}".upper() for key, value in plan.options.items()]
        a, b, c, d, e, f = plan.placement
        with calling_gdal():
            size = plan.width, plan.height, len(plan.bands)
            driver = gdal.GetDriverByName("GTiff")
            self._dataset = needed(driver.Create(path, *size, gdal_type(plan.dtype), options))
            self._dataset.SetGeoTransform((c, a, b, f, d, e))
            self._dataset.SetSpatialRef(spatial_reference(plan.crs))
            for key, value in plan.tags.items():
                self._dataset.SetMetadataItem(key, value)
            for number, (name, unit) in enumerate(plan.bands, 1):
                band = self._dataset.GetRasterBand(number)
                band.SetNoDataValue(plan.nodata)
                band.SetDescription(name)
                band.SetUnitType(unit)

    def write(self, values: Array, cells: Cells) -> None:
        row, column, height, width = cells
        with calling_gdal():
            check_last_call(self._dataset.WriteRaster(column, row, width, height, values.tobytes()))

    def close(self) -> None:
        with calling_gdal():
            self._dataset = None
            check_last_call()


open_raster, create_raster = _RasterFile, _NewRaster
cache_size, set_cache_size = gdal.GetCacheMax, gdal.SetCacheMax
