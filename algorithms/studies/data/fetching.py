"""The wind atlas and the bathymetry of an area, from the services to files."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from shapely.geometry import box
from shapely.prepared import prep

from ...errors import WindScreenError
from ...formats.downloads import atlas, bathymetry
from ...formats.downloads.area import Area, grown, warn_left_out
from ...formats.downloads.boundary import Zone, economic_zones
from ...formats.downloads.cache import Downloads, dated
from ...formats.downloads.remote_tiff import window_of
from ...formats.downloads.web import address_of, announce_size, origin
from ...formats.geo.grid import Window
from ...formats.geo.quantities import Quantity
from ...formats.geo.raster_output import RasterOutput
from ...formats.recognise import ATLAS_CREDIT, is_synthetic
from ...formats.staging import scratch_folder
from ...progress import Dataset, Progress
from ...sources import FilePath
from ...spatial.tiles import Tile, write_rasters
from ...text import listing, tr
from .mosaic import write_mosaic

Span = tuple[float, float]

_PIECE = 1024  # cells along the side of one request for bathymetry
_MOST_PIECES = 400
_MOST_COUNTRIES = 12  # the atlas's terms forbid fetching them all
_BEYOND_THE_ZONE = 5000.0  # m
_WORLD = bathymetry.WORLD


def fetch_atlas(
    downloads: Downloads,
    area: Area,
    height: str,
    paths: Sequence[FilePath | None],
    progress: Progress,
) -> list[Span | None]:
    """Wind speed, power density and air density, each if it has a path. Gives their ranges."""
    codes = [area.code] if area.code else _countries_at(downloads, area, progress.part(0, 0))
    return [
        _merged(downloads, codes, quantity, area, height, path, part) if path else None
        for (quantity, part), path in zip(progress.split(atlas.LAYERS), paths)
    ]


def _countries_at(downloads: Downloads, area: Area, progress: Progress) -> list[str]:
    """All whose land or waters the extent touches."""
    codes, zones = area.codes_on_land(), None
    if not area.is_inland:
        zones = economic_zones(downloads, area, progress)
        codes = list(
            dict.fromkeys([*codes, *(code for zone in zones or () for code in zone.codes)])
        )
    if not codes:
        middle = box(*area.extent or ()).centroid
        if (code := area.nearest_code(middle.x, middle.y)) is None:
            raise WindScreenError(tr("No country lies near the extent; give a COUNTRY."))
        progress.warn(
            tr("The extent is taken to belong to {code}; else give a COUNTRY.", code=code)
        )
        return [code]
    if len(codes) > _MOST_COUNTRIES:
        raise WindScreenError(
            tr(
                "The extent touches {count} countries, more than the atlas's terms allow; give a "
                "COUNTRY, or a smaller EXTENT.",
                count=len(codes),
            )
        )
    progress.understood(tr("The extent lies in {codes}.", codes=listing(codes, _MOST_COUNTRIES)))
    return codes


def _merged(
    downloads: Downloads,
    codes: list[str],
    quantity: Quantity,
    area: Area,
    height: str,
    path: FilePath,
    progress: Progress,
) -> Span:
    with scratch_folder() as scratch:
        by_name = {
            atlas.file_name(code, quantity, height): atlas.country_layer(
                downloads, code, quantity, height, area.extent, scratch, part
            )
            for code, part in progress.part(0, 0.8).split(codes)
        }
        found = [each for each in by_name.values() if each]
        if lacking := listing(name for name, each in by_name.items() if not each):
            text = tr(
                "The Global Wind Atlas has no {name}; check the country and the height.",
                name=lacking,
            )
            if not found:
                raise WindScreenError(text)
            progress.warn(text)
        for each in found:
            credit = dated(ATLAS_CREDIT, [each.kept_as])
            progress.used(
                Dataset(quantity.label, each.raster.name, credit, is_synthetic(each.raster.tags))
            )
        tags = {"QUANTITY": quantity.key, "HEIGHT": f"{height}m"}
        output = RasterOutput(path, [(quantity.key, quantity.unit)], tags=tags)
        return write_mosaic(found, output, progress.part(0.8, 1))


def fetch_bathymetry(
    downloads: Downloads, area: Area, source: str, path: FilePath | None, progress: Progress
) -> Span:
    zones = None if area.extent else economic_zones(downloads, area, progress.part(0, 0))
    if zones:
        window, pieces = _pieces_touching(zones, progress)
    else:
        window = window_of(area.extent or area.around_mainland(progress), _WORLD) or _WORLD.window
        pieces = list(window.tiles(_PIECE))
    if not 0 < len(pieces) <= _MOST_PIECES:
        raise WindScreenError(
            tr("The area is too large to download at once; give a smaller EXTENT.")
        )
    new = (each for each in pieces if not bathymetry.is_cached(downloads, source, each))
    size = sum(each.height * each.width for each in new) * bathymetry.BYTES_A_CELL[source]
    announce_size(origin(address_of(source, downloads.address))[1], size, progress)
    files = {
        piece: bathymetry.fetch_piece(downloads, source, piece, part)
        for piece, part in progress.part(0, 0.9).split(pieces)
    }
    credit = dated(bathymetry.CREDITS[source], files.values())
    progress.used(Dataset(tr("bathymetry"), source.upper(), credit))

    def tile(piece: Window) -> Tile:
        if piece not in files:
            return Tile([np.full(piece.shape, np.nan, np.float32)])
        return Tile([bathymetry.read_piece(source, files[piece], piece)])

    outputs = [RasterOutput(path, [("elevation", "m")])]
    return write_rasters(
        tile, _WORLD, outputs, progress.part(0.9, 1), area=window, tile_size=_PIECE
    ).ranges[0]


def _pieces_touching(zones: list[Zone], progress: Progress) -> tuple[Window, list[Window]]:
    """Of as many of the zones as the limit allows, the largest first."""
    kept: list[Any] = []
    window, pieces, left_out = _WORLD.window, list[Window](), []
    for zone in sorted(zones, key=lambda each: -each.outline.area):
        progress.check()
        outlines = [*kept, zone.outline]
        edges = np.array([each.bounds for each in outlines])
        bounds = grown((*edges[:, :2].min(axis=0), *edges[:, 2:].max(axis=0)), _BEYOND_THE_ZONE)
        wider, tests = window_of(bounds, _WORLD) or _WORLD.window, list(map(prep, outlines))
        frames = ((each, box(*_WORLD.bounds(each))) for each in wider.tiles(_PIECE))
        more = [each for each, frame in frames if any(test.intersects(frame) for test in tests)]
        if len(more) > _MOST_PIECES:
            left_out.append(zone.name)
        else:
            kept, window, pieces = outlines, wider, more
    if left_out:
        warn_left_out(left_out, progress)
    progress.assume(tr("The download covers the country's waters, and the land beside them."))
    return window, pieces
