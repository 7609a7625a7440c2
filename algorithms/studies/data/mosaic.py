"""Several fetched rasters as one file."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np

from ...engine.arrays import Array
from ...formats.downloads.remote_tiff import Fetched
from ...formats.geo.geodesy import Bounds
from ...formats.geo.grid import Grid, Window
from ...formats.geo.raster import Raster
from ...formats.geo.raster_output import CLASS_NODATA, RasterOutput
from ...progress import Progress
from ...spatial.tiles import Tile, WrittenRasters, no_overlap, write_rasters
from ...text import tr

Piece = tuple[Window, Raster, Window]  # cells of the mosaic, and the raster's own that give them


def write_mosaic(
    found: Sequence[Fetched],
    output: RasterOutput,
    progress: Progress,
    seas: Sequence[Bounds] = (),
    sea_value: float = 0,
    otherwise: Grid | None = None,
) -> tuple[float, float]:
    """On the finest grid among them; the first with a value wins. Gives the range of values.

    The boxes `seas` get `sea_value`. `otherwise` is the grid if nothing was found.
    """
    held = [
        (each.raster.grid.cut(each.window), each.raster, each.window)
        for each in found
        if each.window
    ]
    apart = no_overlap(tr("The extent"), found[0].raster.name if found else "")
    grids = [own for own, _, _ in held] or ([otherwise] if otherwise and seas else [])
    if not grids:
        raise apart
    grid = min(grids, key=lambda each: abs(each.transform.a))
    pieces = [
        (_cells(own.bounds(), grid, is_inner=True), raster, cells) for own, raster, cells in held
    ]
    # A tile's cells may start half a cell off its box, so the sea reaches a cell under each.
    waters = [_cells(each, grid, is_inner=False) for each in seas]
    corners = np.array(
        [
            (w.column, w.row, w.column + w.width, w.row + w.height)
            for w in (*waters, *(w for w, _, _ in pieces))
        ]
    )
    area = Window.around(corners[:, ::2], corners[:, 1::2])

    def check(written: WrittenRasters) -> None:
        if not written.totals:
            raise apart

    tile = partial(
        _tile, grid, pieces, [each.padded(1, 1) for each in waters], sea_value, output.classes
    )
    return write_rasters(tile, grid, [output], progress, check, area).ranges[0]


def _cells(bounds: Bounds, grid: Grid, is_inner: bool) -> Window:
    """With `is_inner`, those whose centres lie in the bounds; else all that reach into them."""
    columns, rows = grid.to_cells(np.array(bounds[::2]), np.array(bounds[1::2]))
    return Window.around(
        *(np.ceil(x.round(6) - 0.5) if is_inner else x.round(6) for x in (columns, rows))
    )


def _interpolated(raster: Raster, fetched: Window, grid: Grid, window: Window) -> Array:
    """Repeated cells would make steps of an even slope. The outermost half cell carries it on."""
    columns = raster.grid.to_cells(*grid.to_lonlat(window.columns + 0.5, 0 * window.columns))[0]
    rows = raster.grid.to_cells(*grid.to_lonlat(0 * window.rows, window.rows + 0.5))[1]
    read = Window.around(columns, rows).padded(1, 1).overlap(fetched) or fetched
    values = raster.read(read)
    for axis, places in enumerate((rows - read.row - 0.5, columns - read.column - 0.5)):
        last = values.shape[axis] - 1
        before = np.floor(places).astype(int).clip(0, max(last - 1, 0))
        low, high = values.take(before, axis), values.take(np.minimum(before + 1, last), axis)
        values = low + np.expand_dims(places - before, 1 - axis) * (high - low)
    return values.astype(np.float32)


def _tile(
    grid: Grid,
    pieces: Sequence[Piece],
    waters: Sequence[Window],
    sea_value: float,
    is_classes: bool,
    window: Window,
) -> Tile:
    values, is_held = np.full(window.shape, np.nan, np.float32), np.zeros(window.shape, bool)
    for cells, raster, fetched in pieces:
        if part := cells.overlap(window):
            is_coarser = raster.grid.transform.a > 1.01 * grid.transform.a
            with raster.pool:  # a country's hundreds of tiles cannot all stay open
                if is_coarser and not is_classes:
                    own = _interpolated(raster, fetched, grid, part)
                else:
                    own = raster.read_on(grid, part)
            at = part.within(window)
            np.copyto(values[at], own, where=np.isnan(values[at]))
            is_held[at] = True
    for part in filter(None, (each.overlap(window) for each in waters)):
        np.copyto(values[part.within(window)], sea_value, where=~is_held[part.within(window)])
    count = np.count_nonzero(np.isfinite(values))
    return Tile([np.nan_to_num(values, nan=CLASS_NODATA) if is_classes else values], count)
