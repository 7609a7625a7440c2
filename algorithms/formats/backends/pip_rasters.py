"""Rasters and GRIB through rasterio."""

from __future__ import annotations

import threading
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

import rasterio
import rasterio.env
import rasterio.errors
from rasterio.enums import MaskFlags

from ...engine.arrays import Array
from .interface import Band, Cells, FileFault, RasterHeader, RasterPlan
from .netcdf_names import name_for_gdal

_WARNINGS_LOCK = threading.Lock()  # `catch_warnings` is not thread-safe


@contextmanager
def _calling_rasterio() -> Iterator[None]:
    try:
        yield
    except (rasterio.errors.RasterioError, OSError, UnicodeError) as error:
        raise FileFault(str(error.__cause__ or error)) from error


def _window(cells: Cells) -> tuple[tuple[int, int], tuple[int, int]]:
    row, column, height, width = cells
    return (row, row + height), (column, column + width)


class _RasterFile:
    def __init__(self, path: str) -> None:
        with _calling_rasterio(), _WARNINGS_LOCK, warnings.catch_warnings():
            warnings.simplefilter("ignore", rasterio.errors.NotGeoreferencedWarning)
            self._dataset = rasterio.open(name_for_gdal(path))

    def header(self) -> RasterHeader:
        dataset = self._dataset
        with _calling_rasterio():
            return RasterHeader(
                dataset.driver,
                dataset.files,
                dataset.width,
                dataset.height,
                dataset.count,
                dataset.transform[:6],
                dataset.crs.to_wkt() if dataset.crs else "",
                dataset.subdatasets,
            )

    def band(self, number: int) -> Band:
        dataset, index = self._dataset, number - 1
        with _calling_rasterio():
            masks = dataset.mask_flag_enums[index]
            return Band(
                dataset.descriptions[index] or "",
                dataset.units[index] or "",
                dataset.nodatavals[index],
                dataset.scales[index],
                dataset.offsets[index],
                MaskFlags.per_dataset in masks,
                MaskFlags.alpha in masks,
            )

    def tags(self, band: int = 0) -> dict[str, str]:
        with _calling_rasterio():
            return self._dataset.tags(band)

    def read(self, bands: Sequence[int], cells: Cells) -> Array:
        with _calling_rasterio():
            return self._dataset.read(list(bands), window=_window(cells))

    def read_mask(self, band: int, cells: Cells) -> Array:
        with _calling_rasterio():
            return self._dataset.read_masks(band, window=_window(cells))

    def block_span(self, band: int, row: int, column: int) -> tuple[int, int]:
        start, length = (
            self._dataset.get_tag_item(f"BLOCK_{item}_{column}_{row}", "TIFF", band)
            for item in ("OFFSET", "SIZE")
        )
        return int(start or 0), int(length or 0)

    def close(self) -> None:
        self._dataset.close()


class _NewRaster:
    def __init__(self, path: str, plan: RasterPlan) -> None:
        with _calling_rasterio():
            self._dataset = rasterio.open(
                path,
                "w",
                driver="GTiff",
                width=plan.width,
                height=plan.height,
                count=len(plan.bands),
                crs=plan.crs,
                transform=rasterio.Affine(*plan.placement),
                dtype=plan.dtype,
                nodata=plan.nodata,
                **plan.options,
            )
            self._dataset.descriptions, self._dataset.units = zip(*plan.bands)
            self._dataset.update_tags(**plan.tags)

    def write(self, values: Array, cells: Cells) -> None:
        with _calling_rasterio():
            self._dataset.write(values, window=_window(cells))

    def close(self) -> None:
        with _calling_rasterio():
            self._dataset.close()


open_raster, create_raster = _RasterFile, _NewRaster


def cache_size() -> int:
    return rasterio.env.get_gdal_config("GDAL_CACHEMAX")


def set_cache_size(size: int) -> None:
    rasterio.env.set_gdal_config("GDAL_CACHEMAX", size)
