"""What each side of the seam offers. A library's failure comes out as `FileFault`."""

from __future__ import annotations

import sys
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Optional, Protocol

from ...sources import VectorSource

if TYPE_CHECKING:
    from ...engine.arrays import Array

Cells = tuple[int, int, int, int]  # first row, first column, height and width
Placement = tuple[float, float, float, float, float, float]  # a to f: x = a·column + b·row + c …
Box = tuple[float, float, float, float]  # west, south, east, north
Batch = tuple[Sequence[Optional[bytes]], Sequence[Sequence[Any]]]  # WKB, and each field's values
BATCH_FEATURES = 65_536
# Nothing in a file tells its code page, so on Windows the computer's own is the best guess.
LIKELY_ENCODINGS = ("utf-8-sig", *["mbcs"] * (sys.platform == "win32"), "cp1252", "latin-1")


class FileFault(OSError):
    """A library could not read or write a file. The message is the library's own."""


@dataclass(frozen=True)
class Band:
    description: str
    unit: str
    nodata: float | None
    scale: float
    offset: float
    has_mask: bool  # one for the whole file, beside any no-data value
    has_alpha: bool


@dataclass(frozen=True)
class RasterHeader:
    driver: str
    files: list[str]
    width: int
    height: int
    band_count: int
    placement: Placement
    crs: str  # WKT, or empty
    subdatasets: list[str]


class RasterFile(Protocol):
    """Bands count from 1. For one thread at a time."""

    def header(self) -> RasterHeader: ...

    def band(self, number: int) -> Band: ...

    def tags(self, band: int = 0) -> dict[str, str]:
        """Those of a band, or with 0 those of the file."""

    def read(self, bands: Sequence[int], cells: Cells) -> Array:
        """The stored values, by band, row and column."""

    def read_mask(self, band: int, cells: Cells) -> Array:
        """Zero where the file's mask hides a cell."""

    def block_span(self, band: int, row: int, column: int) -> tuple[int, int]:
        """The offset and length in bytes of a GeoTIFF's block; zeros if it was never written."""

    def close(self) -> None: ...


@dataclass(frozen=True)
class RasterPlan:
    """A GeoTIFF to be written."""

    width: int
    height: int
    placement: Placement
    crs: str
    dtype: str
    nodata: float
    bands: Sequence[tuple[str, str]]  # the name and unit of each
    tags: Mapping[str, str]
    options: Mapping[str, object]  # GDAL's, for creation


class NewRaster(Protocol):
    def write(self, values: Array, cells: Cells) -> None:
        """By band, row and column, in the plan's type."""

    def close(self) -> None: ...


class RasterBackend(Protocol):
    def open_raster(self, path: str) -> RasterFile: ...

    def create_raster(self, path: str, plan: RasterPlan) -> NewRaster: ...

    def cache_size(self) -> int:
        """Of GDAL's blocks, in bytes."""

    def set_cache_size(self, size: int) -> None: ...


@dataclass(frozen=True, eq=False)
class ArrayHeader:
    """A variable of a NetCDF file."""

    name: str
    dimensions: tuple[str, ...]
    shape: tuple[int, ...]
    attributes: Mapping[str, Any]
    deflated_chunk: tuple[int, ...] = ()  # the shape of its chunks, if they are compressed

    def text(self, attribute: str) -> str:
        return str(self.attributes.get(attribute, ""))


class ArrayFile(Protocol):
    """A NetCDF file. Call it under `netcdf_lock`."""

    attribute_names: list[str]
    variables: dict[str, ArrayHeader]

    def read(self, name: str, box: Sequence[slice] = ()) -> Array:
        """The stored values, neither scaled nor masked: all, or a slice for each dimension."""

    def close(self) -> None: ...


@dataclass(frozen=True, eq=False)
class NewArray:
    dimensions: tuple[str, ...]
    values: Array
    attributes: Mapping[str, str | float] = field(default_factory=dict)
    fill_value: int | None = None


class ArrayBackend(Protocol):
    def open_arrays(self, path: str) -> ArrayFile: ...

    def write_arrays(
        self, path: str, variables: Mapping[str, NewArray], attributes: Mapping[str, str]
    ) -> None: ...


class VectorBackend(Protocol):
    def layer_names(self, path: str) -> list[str]:
        """Of the layers that have geometries."""

    def read_layer(self, path: str, layer: str | None, box: Box | None) -> VectorSource:
        """The named layer or else the first; with `box`, only what reaches into it."""

    def describe_layer(self, path: str, layer: str | None) -> tuple[VectorSource, Box | None]:
        """All but its features, and their extent."""

    def read_batches(
        self, path: str, layer: str | None, fields: Sequence[str], box: Box | None
    ) -> Iterator[Batch]:
        """Values are plain Python's, with None where one is missing."""

    def write_geopackage(self, path: str, source: VectorSource) -> None: ...


@dataclass(frozen=True)
class Sheet:
    title: str
    columns: Sequence[tuple[str, type]]  # the head of each, and str, int or float
    rows: Sequence[Sequence[Any]]  # None leaves a cell empty


class WorkbookBackend(Protocol):
    def write_sheets(self, path: str, sheets: Sequence[Sheet]) -> None:
        """An .xlsx, in which text is stored as text whatever it looks like."""

    def sheets(self, content: bytes) -> Iterator[tuple[str, Iterator[Sequence[Any]]]]:
        """The title and rows of each sheet of an .xlsx. Dates come as `datetime`."""
