"""The one way in for rasters: any CRS, packing and no-data value, read a window at a time."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from contextlib import closing
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

import numpy as np

from ...engine.arrays import Array
from ...errors import WindScreenError
from ...sources import WGS84, RasterInput, raster_source
from ...text import listing, tr
from .. import limits
from ..backends import rasters
from ..backends.interface import FileFault, RasterFile, RasterHeader
from ..backends.netcdf_names import has_awkward_name
from ..backends.pool import DatasetPool, lock_for
from ..classic_netcdf import check_whole
from ..containers import damaged
from . import geodesy
from .band_facts import band_levels, band_unit, stated_height
from .grid import Grid, Window
from .lattice import Lattice
from .netcdf_axes import placement_by_axes
from .transform import Transform

_MAX_READ_CELLS = 4_000_000
_MOST_NAMED_BANDS = 100  # with more, they are times
_USUAL_HEIGHT = 100.0
_PLACED_WITHIN = 0.002  # of a cell
_ON_EDGE = 1e-6  # of a cell: a point on an edge belongs to the next cell, whatever the rounding


@dataclass(frozen=True, eq=False)
class Raster:
    """One band. Values come as float32, with NaN for no data and for all outside `valid`."""

    name: str
    file_name: str
    grid: Grid
    tags: dict[str, str]
    pool: DatasetPool
    band: int = 1
    nodata: float | None = None
    has_mask: bool = False
    scale: float = 1.0
    offset: float = 0.0
    masked: tuple[tuple[float, float], ...] = ()
    valid: tuple[float, float] = (-1e30, 1e30)
    unit: str = ""  # as the file declares it
    height: float | None = None  # m above the ground, likewise
    other_heights: tuple[float, ...] = ()  # of the bands that are not read
    derive: Callable[[Window], Array] | None = None  # for one worked out from another

    def negated(self) -> Raster:
        low, high = self.valid
        masked = tuple((-end, -start) for start, end in self.masked)
        return replace(
            self, scale=-self.scale, offset=-self.offset, masked=masked, valid=(-high, -low)
        )

    def times(self, factor: float) -> Raster:
        slack = 0 if factor == 1 else 1e-6  # for single precision's rounding
        masked = tuple(
            (factor * (start - slack * abs(start)), factor * (end + slack * abs(end)))
            for start, end in self.masked
        )
        return replace(self, scale=factor * self.scale, offset=factor * self.offset, masked=masked)

    def in_memory(self) -> Raster:
        """A copy that needs its file no more; for a small raster."""
        return replace(self, derive=partial(_cut, self.read(self.grid.window)))

    def read(self, window: Window) -> Array:
        """The raster's own cells. The window may reach beyond it."""
        inside = window.overlap(self.grid.window)
        if inside == window:
            return self._read_inside(window)
        values = np.full(window.shape, np.nan, np.float32)
        if inside:
            values[inside.within(window)] = self._read_inside(inside)
        return values

    def read_on(self, grid: Grid, window: Window) -> Array:
        """The value under the centre of each cell of another grid."""
        if grid == self.grid:
            return self.read(window)
        across, down = window.columns + 0.5, window.rows + 0.5
        a, _, c, _, e, f = grid.transform
        if grid.is_upright and self.grid.is_upright and geodesy.same_crs(grid.crs, self.grid.crs):
            own = self.grid.transform
            columns = self.grid.wrap_columns((a * across + c - own.c) / own.a)
            return self._read_lattice(_index((e * down + f - own.f) / own.e), _index(columns))

        def own_cells(columns: Array, rows: Array) -> Array:
            return np.stack(self.grid.to_cells(*grid.transform.apply(columns, rows), grid.crs), -1)

        columns, rows = Lattice(own_cells, window, _PLACED_WITHIN).at_centres()
        return self.read_cells(_index(rows), _index(self.grid.wrap_columns(columns)))

    def sample(self, x: Array, y: Array, crs: str = WGS84) -> Array:
        return self.read_cells(*self.locate(x, y, crs))

    def locate(self, x: Array, y: Array, crs: str = WGS84) -> tuple[Array, Array]:
        """The rows and columns that hold these points."""
        columns, rows = self.grid.to_cells(x, y, crs)
        return _index(rows), _index(self.grid.wrap_columns(columns))

    def read_cells(self, rows: Array, columns: Array) -> Array:
        values = np.full(rows.shape, np.nan, np.float32)
        inside = (rows >= 0) & (rows < self.grid.height) & (columns >= 0)
        inside &= columns < self.grid.width
        if inside.any():
            values[inside] = self._read_scattered(rows[inside], columns[inside])
        return values

    def _read_scattered(self, rows: Array, columns: Array) -> Array:
        window = Window.around(*(np.array([i.min(), i.max() + 1]) for i in (columns, rows)))
        if window.height * window.width <= min(_MAX_READ_CELLS, 65536 + 50 * rows.size):
            return self._read_inside(window)[rows - window.row, columns - window.column]
        longer = rows if window.height > window.width else columns
        first = longer <= (longer.min() + longer.max()) // 2
        values = np.empty(rows.size, np.float32)
        for half in (first, ~first):
            values[half] = self._read_scattered(rows[half], columns[half])
        return values

    def _read_lattice(self, rows: Array, columns: Array) -> Array:
        window = Window.around(*(np.array([i.min(), i.max() + 1]) for i in (columns, rows)))
        if window.height * window.width > _MAX_READ_CELLS:
            return self.read_cells(*np.broadcast_arrays(rows[:, None], columns))
        values = self.read(window)
        for axis, wanted, read in ((0, rows, window.rows), (1, columns, window.columns)):
            if not np.array_equal(wanted, read):
                values = values.take(wanted - read[0], axis)
        return values

    def _read_inside(self, window: Window) -> Array:
        if self.derive:
            return self.derive(window)
        try:
            with self.pool.borrow() as file:
                raw = file.read([self.band], window)[0]
                missing = file.read_mask(self.band, window) == 0 if self.has_mask else False
        except FileFault as error:
            raise damaged(self.name, error) from error
        with np.errstate(over="ignore", invalid="ignore"):
            if self.nodata is not None and not math.isnan(self.nodata):
                missing = missing | (raw == self.nodata)
            values = raw.astype(np.float32, copy=False)
            if (self.scale, self.offset) != (1, 0):
                values = values * np.float32(self.scale) + np.float32(self.offset)
        outside = (values < self.valid[0]) | (values > self.valid[1])
        for start, end in self.masked:  # NaN stands for an open end
            outside |= ~(values < np.float32(start)) & ~(values > np.float32(end))
        np.putmask(values, outside if missing is False else outside | missing, np.nan)
        return values


def open_raster(raster: RasterInput, variables: str = "", height: float | None = None) -> Raster:
    """In a file of several: the variable or band that matches `variables`, nearest to `height`."""
    source = raster_source(raster)
    name, path = source.name or Path(source.path).name, source.path
    try:
        with lock_for(path), closing(rasters().open_raster(path)) as file:
            header = file.header()
            if (
                header.driver.startswith("HDF5")
                and header.files
                and has_awkward_name(header.files[0])
            ):
                raise WindScreenError(
                    tr(
                        "{name} cannot be read as NetCDF where it is; give it and its folders "
                        "names without accents or other scripts.",
                        name=name,
                    )
                )
            if not header.band_count:
                chosen = _choose_variable(name, header.subdatasets, variables, height)
                return open_raster(replace(source, path=chosen), variables, height)
            is_netcdf = header.driver == "netCDF" and bool(header.files)
            if is_netcdf:
                check_whole(name, header.files[0])
            levels = band_levels(name, file, min(header.band_count, _MOST_NAMED_BANDS))
            number = _choose_band(name, file, header.band_count, variables, levels, height)
            band, tags = file.band(number), file.tags() | file.tags(number)
            if is_netcdf and any(key.endswith("#GeoTransform") for key in tags):
                by_axes = placement_by_axes(header.files[0], tags.get("NETCDF_VARNAME", ""))
                header = replace(header, placement=by_axes or header.placement)
            return Raster(
                name,
                Path(header.files[0] if header.files else path).name,
                _grid_of(name, header, source.crs),
                tags,
                DatasetPool(path),
                number,
                band.nodata,
                band.has_mask,
                band.scale,
                band.offset,
                source.no_data,
                unit=band_unit(band, tags),
                height=levels.get(number) or stated_height(name, header, band, tags),
                other_heights=tuple(z for key, z in levels.items() if key != number),
            )
    except FileFault as error:
        raise WindScreenError(
            tr(
                "{name} cannot be read as a raster ({reason}); choose a GeoTIFF or NetCDF file "
                "that opens in QGIS.",
                name=name,
                reason=str(error).rstrip(". "),
            )
        ) from error


def _cut(values: Array, window: Window) -> Array:
    return values[window.within(Window(0, 0, *values.shape))].copy()


def _index(cells: Array) -> Array:
    return np.floor(np.nan_to_num(cells + _ON_EDGE, nan=-1).clip(-1, 2**31)).astype(np.intp)


def _choose_variable(name: str, subdatasets: list[str], wanted: str, height: float | None) -> str:
    variables = {path.rpartition(":")[2]: path for path in subdatasets}
    matches = [key for key in variables if re.fullmatch(wanted, key, re.IGNORECASE)]
    by_height = {key: z for key in variables if (z := _height_of(key, wanted))}
    if by_height and not matches:
        matches = [min(by_height, key=lambda key: abs(by_height[key] - (height or _USUAL_HEIGHT)))]
    if len(matches) != 1:
        raise WindScreenError(
            tr(
                "{name} holds the variables {names}; add the right one to QGIS as a layer, or "
                'write NETCDF:"file":variable.',
                name=name,
                names=listing(variables),
            )
        )
    return variables[matches[0]]


def _height_of(variable: str, wanted: str) -> float | None:
    found = re.fullmatch(rf"(?:{wanted})_?(\d{{2,3}})m?", variable, re.IGNORECASE)
    return float(found[found.re.groups]) if found and wanted else None


def _choose_band(
    name: str,
    file: RasterFile,
    count: int,
    wanted: str,
    levels: dict[int, float],
    height: float | None,
) -> int:
    if count == 1:
        return 1
    if len(set(levels.values())) == count:
        return min(levels, key=lambda number: abs(levels[number] - (height or _USUAL_HEIGHT)))
    for number in range(1, min(count, _MOST_NAMED_BANDS) + 1):
        description = file.band(number).description
        if description and re.fullmatch(wanted, description, re.IGNORECASE):
            return number
    if count == 2 and file.band(1).has_alpha:
        return 1
    raise WindScreenError(
        tr(
            "{name} has {count} bands, like a picture or a time series, where one band of values "
            "is needed; extract that band, or give wave files to 'Wave height' first.",
            name=name,
            count=count,
        )
    )


def _grid_of(name: str, header: RasterHeader, crs: str) -> Grid:
    crs, transform = crs or header.crs, Transform(*header.placement)
    if not transform.places_cells:
        raise WindScreenError(
            tr(
                "{name} states no coordinate reference system or position that GDAL can read; "
                "save it as a GeoTIFF with both.",
                name=name,
            )
        )
    x, y = transform.apply(np.array([0, header.width]), np.array([[0], [header.height]]))
    in_degrees = np.abs(y).max() <= 92 and np.abs(x).max() <= 362
    crs = geodesy.checked_crs(crs or (WGS84 if in_degrees else ""), name)
    if geodesy.is_geographic(crs) and not in_degrees:
        raise geodesy.no_crs(name)
    if header.width * header.height > limits.RASTER_CELLS:
        raise WindScreenError(
            tr(
                "{name} has over {limit:,} cells; clip it to your area.",
                name=name,
                limit=limits.RASTER_CELLS,
            )
        )
    grid = Grid(crs, transform, header.width, header.height)
    if not np.isfinite(grid.to_lonlat(grid.width / 2, grid.height / 2)).all():
        raise geodesy.no_crs(name)
    return grid
