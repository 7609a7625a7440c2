"""The land around an area, from OpenStreetMap's coastline."""

from __future__ import annotations

import zipfile
from pathlib import Path
from typing import Any

import numpy as np
import shapely.wkb
from shapely.geometry import Polygon, box
from shapely.ops import clip_by_rect, unary_union

from ...formats import backends
from ...formats.downloads.area import Area, grown
from ...formats.downloads.boundary import waters
from ...formats.downloads.cache import Downloads, dated
from ...formats.downloads.web import address_of
from ...formats.geo import geodesy
from ...formats.geo.geodesy import Bounds
from ...formats.geo.shapes import plane_area
from ...formats.geo.vectors import reading
from ...formats.geo.world import world_land
from ...progress import Dataset, Progress
from ...results.table import Table, table_of_source
from ...sources import WGS84, VectorSource
from ...text import tr

_FILES = {
    "detailed": "land-polygons-split-4326",
    "simplified": "simplified-land-polygons-complete-3857",
}
_CREDIT = "© OpenStreetMap contributors, through osmdata.openstreetmap.de; ODbL"
_DETAILED_WITHIN, _COARSE_WITHIN = 50_000.0, 400_000.0  # m


def fetch_land(downloads: Downloads, area: Area, detail: str, progress: Progress) -> Table:
    """Farther out, where only distances to shore need it, it is Natural Earth's."""
    shape = waters(downloads, area, progress.part(0, 0))
    bounds = (shape.envelope | area.land(progress).envelope).bounds
    name = f"{_FILES[detail]}.zip"
    url = f"{address_of('coast', downloads.address)}/download/{name}"
    archive = downloads.get(url, name, _shapefile_in, progress.part(0, 0.7))
    near = grown(bounds, _DETAILED_WITHIN)
    pieces = _pieces(f"/vsizip/{archive.as_posix()}/{_shapefile_in(archive)}", near, progress)
    # The split pieces overlap, and a ring within a ring would be taken for a lake.
    parts = {
        "OpenStreetMap": unary_union(pieces),
        "Natural Earth": _coarse(grown(bounds, _COARSE_WITHIN), near),
    }
    progress.used(Dataset(tr("land"), "OpenStreetMap", dated(_CREDIT, [archive])))
    progress.used(Dataset(tr("land"), "Natural Earth", "Natural Earth; public domain"))
    progress.assume(tr("Over 50 km from the area, the coastline is Natural Earth's coarse one."))
    polygons = [
        (each.wkb, {"source": source})
        for source, whole in parts.items()
        for each in getattr(whole, "geoms", [whole])
        if each.geom_type == "Polygon" and not each.is_empty
    ]
    if not polygons:
        progress.warn(tr("There is no land within 400 km."))
    shapes, records = [wkb for wkb, _ in polygons], [record for _, record in polygons]
    return table_of_source(
        VectorSource("land", WGS84, shapes, records, {"source": str}), "MultiPolygon"
    )


def _shapefile_in(archive: Path) -> str:
    try:
        with zipfile.ZipFile(archive) as content:
            (name,) = (each for each in content.namelist() if each.endswith(".shp"))
    except zipfile.BadZipFile as error:
        raise ValueError(str(error)) from error
    return name


def _pieces(path: str, bounds: Bounds, progress: Progress) -> list[Any]:
    with reading(path):
        crs = backends.vectors().describe_layer(path, None)[0].crs or WGS84
    pieces = []
    x, y = geodesy.reproject(np.array(bounds[::2]), np.clip(bounds[1::2], -85, 85), WGS84, crs)
    frame = x[0], y[0], x[1], y[1]

    def in_lonlat(ring: Any) -> Any:
        xy = np.asarray(ring.coords)
        return np.column_stack(geodesy.reproject(xy[:, 0], xy[:, 1], crs, WGS84))

    with reading(path):
        for geometries, _ in backends.vectors().read_batches(path, None, [], frame):
            for wkb in filter(None, geometries):
                progress.check()
                cut = clip_by_rect(shapely.wkb.loads(wkb), *frame)
                polygons = (p for p in getattr(cut, "geoms", [cut]) if p.geom_type == "Polygon")
                pieces += [
                    Polygon(in_lonlat(p.exterior), list(map(in_lonlat, p.interiors)))
                    for p in polygons
                ]
    return [each if each.is_valid else each.buffer(0) for each in pieces]


def _coarse(bounds: Bounds, hole: Bounds) -> Any:
    land, lakes = list[Any](), list[Any]()
    for ring in world_land(bounds).rings:
        part = clip_by_rect(Polygon(ring), *bounds).buffer(0)
        (land if plane_area(*ring.T) > 0 else lakes).append(part)
    return unary_union(land) - unary_union([*lakes, box(*hole)])
