"""Settlements, roads, the grid and protected areas, from Overpass or from a regional file."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import shapely.wkb
from shapely.geometry import Polygon, box
from shapely.prepared import prep

from ...errors import WindScreenError
from ...formats.backends.interface import FileFault
from ...formats.downloads import overpass
from ...formats.downloads.area import Area, grown
from ...formats.downloads.cache import Downloads, dated
from ...formats.geo.layer_set import LayerSet, new_layer_set, parts_by_geometry
from ...formats.staging import scratch_folder
from ...parameters.themes import Theme
from ...progress import Dataset, Progress
from ...sources import FilePath
from ...text import listing, tr

Element = tuple[str, Any, dict[str, str]]

_CREDIT = "© OpenStreetMap contributors (openstreetmap.org/copyright); ODbL"
_FIELDS = dict.fromkeys(("osm_id", "kind", "name", "voltage"), str)
_POINT_RADIUS = 1e-5  # degrees, or about a metre: what is mapped as a point in a layer of areas
_NOTABLY_SHORT = 0.5  # of the area, that a file's elements must span


def fetch_osm(
    downloads: Downloads,
    area: Area,
    themes: Sequence[Theme],
    file: FilePath | None,
    path: FilePath,
    progress: Progress,
) -> LayerSet:
    shape = area.land(progress)
    shape = shape if area.extent else shape.simplify(0.01).buffer(0.05, 2)
    if file:
        sources, elements = [Path(file)], _from_file(file, themes, shape, progress)
    else:
        queries = overpass.queries_for(shape, themes)
        sources = overpass.fetch_replies(downloads, queries, progress.part(0, 0.8))
        elements = _from_replies(sources, progress.part(0.8, 1))
    credit, broken = dated(_CREDIT, sources), []
    with new_layer_set(path) as layers:
        for theme in themes:
            layers.add_layer(theme.key, theme.geometry, _FIELDS)
            layers.credits[theme.key] = credit
        for name, geometry, tags in elements:
            for theme in themes:
                if kind := theme.kind_in(tags):
                    parts = _as(theme.geometry, geometry)
                    broken += [name] * (theme.geometry == "polygon" and not parts)
                    for part in parts:
                        layers.add(theme.key, part.wkb, tags | {"osm_id": name, "kind": kind})
        if file and not layers.counts:
            raise WindScreenError(
                tr(
                    "{name} has nothing in this area; choose the file of its region.",
                    name=Path(file).name,
                )
            )
    progress.used(Dataset(tr("rule"), "OpenStreetMap", credit))
    progress.understood(listing((f"{t.title}: {layers.counts[t.key]}" for t in themes), 20))
    progress.assume(tr("OpenStreetMap is uneven: what it lacks may still be there."))
    if broken:
        progress.warn(
            tr(
                "{count} outlines do not close, and are left out: {names}.",
                count=len(broken),
                names=listing(broken, 3),
            )
        )
    return layers


def _from_replies(replies: Sequence[Path], progress: Progress) -> Iterator[Element]:
    seen = set()  # what crosses from one piece to the next is in both replies
    for reply in progress.each(replies):
        for element in overpass.elements_in(reply):
            if element[0] not in seen:
                seen.add(element[0])
                yield element


def _from_file(
    file: FilePath, themes: Sequence[Theme], shape: Any, progress: Progress
) -> Iterator[Element]:
    from ...formats.backends.osgeo_osm import read_elements

    tests = [(theme, key, values) for theme in themes for key, values in theme.tags.items()]
    keys = list(dict.fromkeys(["name", "voltage", *(key for _, key, _ in tests)]))
    areas = [key for theme, key, _ in tests if theme.geometry == "polygon"]
    where = " OR ".join(
        f"{key} IN ({', '.join(map(repr, values))})" if values else f"{key} IS NOT NULL"
        for _, key, values in tests
    )
    bounds, corners, is_within = grown(shape.bounds, 0), list[float](), prep(shape).intersects
    try:
        with scratch_folder() as scratch:
            for name, wkb, tags in read_elements(
                str(file), keys, areas, where, bounds, scratch, progress.advance
            ):
                geometry = shapely.wkb.loads(wkb)
                if is_within(geometry.envelope):
                    corners = _widened(corners, geometry.bounds)
                    yield name, geometry, tags
    except FileFault as error:
        raise WindScreenError(
            tr(
                "{name} cannot be read as an OpenStreetMap file ({reason}); download it again.",
                name=Path(file).name,
                reason=error,
            )
        ) from error
    if corners and (box(*corners) & shape).area < _NOTABLY_SHORT * shape.area:
        progress.not_checked(
            tr(
                "Not checked in full: what {name} holds spans under half of the area.",
                name=Path(file).name,
            )
        )


def _widened(corners: list[float], bounds: Sequence[float]) -> list[float]:
    both = corners or bounds, bounds
    return [pick(each[n] for each in both) for n, pick in enumerate((min, min, max, max))]


def _as(geometry: str, shape: Any) -> list[Any]:
    """Its parts as points, lines or polygons."""
    if shape.is_empty:
        return []
    if geometry == "point":
        return [shape.centroid]
    if geometry == "line":
        shape = shape.boundary if shape.geom_type.endswith("Polygon") else shape
    elif shape.geom_type == "Point":
        shape = shape.buffer(_POINT_RADIUS, 1)
    elif shape.geom_type == "LineString" and shape.is_closed and len(shape.coords) > 3:
        shape = Polygon(shape.coords)
    return [part for kind, part in parts_by_geometry(shape) if kind == geometry]
