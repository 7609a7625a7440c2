"""The part of a remote GeoTIFF that an area needs: by ranges, or else from the whole file."""

from __future__ import annotations

import struct
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

import numpy as np

from ...errors import Cancelled, Unwritable, WindScreenError
from ...progress import Progress
from ...sources import RasterSource
from ...text import tr
from ..geo.geodesy import Bounds
from ..geo.grid import Grid, Window
from ..geo.raster import Raster, open_raster
from ..geo.raster_output import small_cache
from .cache import MALFORMED, Downloads, unusable
from .ranges import CameWhole, Changed, RemoteFile
from .tiff_layout import MARKS, Image, Read, images_in
from .web import Refused, Silent

_READ_AHEAD = 4096  # bytes, for a file's directories


@dataclass(frozen=True, eq=False)
class Fetched:
    raster: Raster  # with the whole file's grid
    window: Window | None  # its cells that were asked for; the others may be empty
    kept_as: Path  # in the cache


def fetch_tiff(
    downloads: Downloads,
    url: str,
    name: str,
    bounds: Bounds | None,
    scratch: Path,
    progress: Progress,
    cell_size: float = 0,
) -> Fetched | None:
    """None if there is no such file. With `cell_size` in m, the coarsest overview as fine."""
    if downloads.lacks(url, name):
        return None
    try:
        if bounds and not downloads.has(url, name):
            try:
                found = _by_ranges(downloads, url, name, bounds, scratch, progress, cell_size)
                with suppress(OSError):  # after a refresh, an older whole file must not come back
                    downloads.path_of(url, name).unlink()
                return found
            except CameWhole:
                downloads = replace(downloads, refresh=False)
        path = downloads.get(url, name, partial(check_tiff, name, progress), progress)
    except Refused as error:
        if not error.is_absence:
            raise
        downloads.note_absent(url, name)
        return None
    raster = open_raster(RasterSource(str(path), name))
    with raster.pool:
        return Fetched(
            raster, window_of(bounds, raster.grid) if bounds else raster.grid.window, path
        )


def window_of(bounds: Bounds, grid: Grid) -> Window | None:
    columns, rows = grid.to_cells(np.array(bounds[::2]), np.array(bounds[1::2]))
    return Window.around(columns.round(6), rows.round(6)).overlap(grid.window)


def _by_ranges(
    downloads: Downloads,
    url: str,
    name: str,
    bounds: Bounds,
    scratch: Path,
    progress: Progress,
    cell_size: float,
) -> Fetched:
    remote = RemoteFile(downloads, url, name, partial(check_tiff, name, progress), progress)
    local = scratch / remote.folder.stem
    for _ in range(2):
        try:
            return _cut(remote, name, bounds, local, cell_size, progress)
        except Changed:
            continue
        except (Cancelled, Refused, Silent, Unwritable):
            raise
        except (*MALFORMED, struct.error, ZeroDivisionError) as error:
            remote.forget()
            local.write_bytes(b"")
            is_told = isinstance(error, WindScreenError) and remote.host in str(error)
            raise error if is_told else unusable(remote.host, local, error) from None
    local.write_bytes(b"")
    raise unusable(remote.host, local, ValueError(tr("it keeps changing")))


def _cut(
    remote: RemoteFile, name: str, bounds: Bounds, local: Path, cell_size: float, progress: Progress
) -> Fetched:
    read: Read = partial(remote.read, ahead=_READ_AHEAD)
    images = images_in(read)
    image = full = next(images)
    if full.bands > 1:
        raise ValueError(tr("it has several bands"))
    grid = _opened(full, {}, full, local, name).grid
    finest = max(grid.cell_size())
    for other in images if cell_size >= 2 * finest else ():
        if finest * full.shape[0] / other.shape[0] > 1.001 * cell_size:
            break
        image = image if other.is_mask else other
    grid = grid.resized(*image.shape[::-1])
    window, blocks = window_of(bounds, grid), {}
    if window:
        rows = range(window.row, window.row + window.height)
        blocks = image.blocks_in(rows, range(window.column, window.column + window.width))
    remote.fetch_all(blocks.values(), progress)
    raster = replace(_opened(image, blocks, full, local, name), grid=grid)
    _read_through(raster, window, progress)
    return Fetched(raster, window, remote.folder / "file.json")


def _opened(
    image: Image, blocks: dict[int, tuple[int, int]], full: Image, path: Path, name: str
) -> Raster:
    image.write(path, blocks, full)
    return open_raster(RasterSource(str(path), name))


def check_tiff(name: str, progress: Progress, path: Path) -> None:
    with path.open("rb") as file:
        if file.read(4) not in MARKS:  # GDAL would also open an XML that points elsewhere
            raise ValueError(tr("it is no GeoTIFF"))
    raster = open_raster(RasterSource(str(path), name))
    _read_through(raster, raster.grid.window, progress)


def _read_through(raster: Raster, window: Window | None, progress: Progress) -> None:
    with raster.pool, small_cache:
        for tile in window.tiles(1024) if window else ():
            progress.check()
            raster.read(tile)
