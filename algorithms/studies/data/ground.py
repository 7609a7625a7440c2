"""Land cover and elevation of an area, from their tiles to one file each."""

from __future__ import annotations

import math

import numpy as np
from shapely.geometry import box

from ...errors import WindScreenError
from ...formats.downloads.area import Area, grown
from ...formats.downloads.cache import Downloads, dated
from ...formats.downloads.remote_tiff import fetch_tiff
from ...formats.downloads.tiled_maps import WORLD_COVER, TiledMap, copernicus_dem
from ...formats.downloads.web import address_of, announce_size, origin
from ...formats.geo.grid import Grid
from ...formats.geo.raster_output import RasterOutput
from ...formats.geo.transform import Transform
from ...formats.recognise import is_synthetic
from ...formats.staging import scratch_folder
from ...progress import Dataset, Progress
from ...sources import WGS84, FilePath
from ...spatial.geometry.proximity import on_world_land
from ...text import listing, tr
from .fetching import Span
from .mosaic import write_mosaic

_METRES_A_DEGREE = 111_320.0
_USUAL_CELLS, _MOST_TILES = 300_000_000, 3000
_LEAST_LAND = 0.03  # of a tile; less may be the roughness of the world map
_BEYOND_THE_BORDER = 0.05  # degrees; the world map's borders are rough


def fetch_land_cover(
    downloads: Downloads,
    area: Area,
    cell_size: float | None,
    path: FilePath | None,
    progress: Progress,
) -> Span:
    output = RasterOutput(path, [("land_cover", "")], classes=True)
    # Packed, a cell of land cover takes about a tenth of a byte, and one of the terrain three.
    return _fetch(downloads, area, WORLD_COVER, tr("land cover"), cell_size, 0.1, output, progress)


def fetch_elevation(
    downloads: Downloads,
    area: Area,
    metres: int,
    cell_size: float | None,
    path: FilePath | None,
    progress: Progress,
) -> Span:
    progress.assume(tr("The Copernicus DEM includes trees and buildings, whose edges look steep."))
    output = RasterOutput(path, [("elevation", "m")])
    return _fetch(
        downloads, area, copernicus_dem(metres), tr("elevation"), cell_size, 3, output, progress
    )


def _fetch(
    downloads: Downloads,
    area: Area,
    source: TiledMap,
    role: str,
    cell_size: float | None,
    bytes_a_cell: float,
    output: RasterOutput,
    progress: Progress,
) -> Span:
    shape = area.land(progress)
    shape = shape if area.extent else shape.simplify(0.01).buffer(_BEYOND_THE_BORDER, 2)
    frames = ((path, box(*frame)) for path, frame in source.tiles(grown(shape.bounds, 0)))
    wanted = {path: part.bounds for path, frame in frames if (part := frame & shape).area}
    if len(wanted) > _MOST_TILES:
        raise WindScreenError(
            tr("The area is too large to download at once; give a smaller EXTENT.")
        )
    cell = _cell_in_degrees(source, shape.envelope.area, cell_size, progress)
    base = address_of(source.service, downloads.address)
    names = {path: path.rpartition("/")[2] for path in wanted}
    new = (own for p, own in wanted.items() if downloads.is_new(f"{base}/{p}", names[p]))
    announce_size(
        origin(base)[1], sum(box(*each).area for each in new) / cell**2 * bytes_a_cell, progress
    )
    with scratch_folder() as scratch:
        found = {
            path: fetch_tiff(
                downloads,
                f"{base}/{path}",
                names[path],
                bounds,
                scratch,
                part,
                _asked(source, cell, cell_size),
            )
            for (path, bounds), part in progress.part(0, 0.7).split(wanted.items())
        }
        tiles, seas = (
            [each for each in found.values() if each],
            [wanted[p] for p in wanted if not found[p]],
        )
        credit = dated(source.credit, (each.kept_as for each in tiles))
        progress.used(
            Dataset(role, source.title, credit, any(is_synthetic(t.raster.tags) for t in tiles))
        )
        dry = [path for path in wanted if not found[path] and _has_land(*wanted[path])]
        for path in dry:  # a server's passing fault, which the next run must not take over
            downloads.forget_absence(f"{base}/{path}", names[path])
        _note_seas(len(seas), [names[path] for path in dry], progress)
        world = Grid(
            WGS84, Transform.north_up(-180, 90, cell, cell), round(360 / cell), round(180 / cell)
        )
        return write_mosaic(tiles, output, progress.part(0.7, 1), seas, source.at_sea, world)


def _cell_in_degrees(
    source: TiledMap, square_degrees: float, given: float | None, progress: Progress
) -> float:
    """The source's own, doubled as its overviews are."""
    if given:
        return source.cell * 2 ** max(
            math.floor(math.log2(given / _METRES_A_DEGREE / source.cell)), 0
        )
    doublings = max(math.ceil(math.log2(square_degrees / source.cell**2 / _USUAL_CELLS) / 2), 0)
    if doublings:
        progress.assume(
            tr(
                "The area is large, so cells of about {size:.0f} m are fetched; CELL_SIZE sets "
                "that.",
                size=source.cell * 2**doublings * _METRES_A_DEGREE,
            )
        )
    return source.cell * 2**doublings


def _asked(source: TiledMap, cell: float, given: float | None) -> float:
    """In m; 0 for the finest."""
    return given or (cell > source.cell) * 1.01 * cell * _METRES_A_DEGREE


def _has_land(west: float, south: float, east: float, north: float) -> bool:
    steps = np.linspace(0.025, 0.975, 20)
    lons, lats = np.meshgrid(west + steps * (east - west), south + steps * (north - south))
    return bool(on_world_land(lons.ravel(), lats.ravel()).mean() > _LEAST_LAND)


def _note_seas(count: int, dry: list[str], progress: Progress) -> None:
    if count:
        progress.assume(tr("{count} tiles do not exist, and are taken as sea.", count=count))
    if dry:
        progress.not_checked(
            tr(
                "Not checked: the service lacks {names}, where the world map has land. It is "
                "written as sea; check the address, or try another resolution.",
                names=listing(dry, 3),
            )
        )
