"""Settlements, roads, the grid and protected areas, from Overpass or from regional files."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import Any

import shapely.wkb
from shapely.geometry import Polygon, box
from shapely.ops import unary_union
from shapely.prepared import prep

from ...errors import Cancelled, Unwritable, WindScreenError
from ...formats.backends.interface import FileFault
from ...formats.downloads import geofabrik, overpass
from ...formats.downloads.area import Area, grown
from ...formats.downloads.cache import Downloads, dated
from ...formats.geo.layer_set import LayerSet, new_layer_set, parts_by_geometry
from ...formats.staging import scratch_folder
from ...parameters.themes import PROTECTED_AREAS, Theme
from ...progress import Dataset, Progress
from ...sources import FilePath
from ...text import listing, tr

Element = tuple[str, Any, dict[str, str]]
Found = tuple[list[Path], Iterator[Element]]  # the files that came, and what they hold

_CREDIT = "© OpenStreetMap contributors (openstreetmap.org/copyright); ODbL"
_FIELDS = dict.fromkeys(("osm_id", "kind", "name", "voltage"), str)
_DETAILS = "protect_class", "protection_title"
_OF_PROTECTION = dict.fromkeys((*_DETAILS, "protection"), str)
_STRICT_CLASSES = "1", "1a", "1b", "2", "3", "4", "97"  # the last is Natura 2000's
_STRICT_TITLES = r"(?i)national ?park|parc national|parque nacional|r[eé]serv|naturschutzgebiet"
_FEW_QUERIES = 10
_POINT_RADIUS = 1e-5  # degrees, or about a metre: what is mapped as a point in a layer of areas
_NOTABLY_SHORT = 0.5  # of the area, that a file's elements must span


def fetch_osm(
    downloads: Downloads,
    area: Area,
    themes: Sequence[Theme],
    file: FilePath | None,
    path: FilePath,
    progress: Progress,
    waters: Any = None,
) -> LayerSet:
    """For the area's land, or else for its `waters`. `downloads` has the address of Overpass."""
    shape = area.land(progress) if waters is None else waters
    shape = shape if area.extent else shape.simplify(0.01).buffer(0.05, 2)
    if file:
        sources, elements = [Path(file)], _from_file(file, themes, shape, progress)
    elif waters is None:
        sources, elements = _from_a_service(downloads, area, themes, shape, progress)
    else:
        queries = overpass.queries_for(shape, themes, at_sea=True)
        sources, elements = _from_overpass(downloads, queries, progress)
    credit, broken = dated(_CREDIT, sources), []
    with new_layer_set(path) as layers:
        for theme in themes:
            own = _OF_PROTECTION if theme is PROTECTED_AREAS else {}
            layers.add_layer(theme.key, theme.geometry, _FIELDS | own)
            layers.credits[theme.key] = credit
        for name, geometry, tags in elements:
            for theme in themes:
                if kind := theme.kind_in(tags):
                    parts = _as(theme.geometry, geometry)
                    broken += [name] * (theme.geometry == "polygon" and not parts)
                    record = tags | {"osm_id": name, "kind": kind}
                    if theme is PROTECTED_AREAS:
                        record["protection"] = _protection(tags)
                    for part in parts:
                        layers.add(theme.key, part.wkb, record)
        if file and waters is None and not layers.counts:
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


def _protection(tags: dict[str, str]) -> str:
    """`strict` for IUCN's classes I to IV and Natura 2000; `soft` for landscapes and the rest."""
    if "natura 2000" in tags.get("protection_title", "").lower():
        return "strict"
    if degree := tags.get("protect_class", "").strip().lower():
        return "strict" if degree in _STRICT_CLASSES else "soft"
    is_reserve = tags.get("boundary") == "national_park" or tags.get("leisure") == "nature_reserve"
    is_titled = re.search(_STRICT_TITLES, tags.get("protection_title", ""))
    return "strict" if is_reserve or is_titled else "soft"


def _from_a_service(
    downloads: Downloads, area: Area, themes: Sequence[Theme], shape: Any, progress: Progress
) -> Found:
    """Overpass for a small area and Geofabrik for a large one. Each stands in for the other."""
    queries = overpass.queries_for(shape, themes)
    ways = [
        partial(_from_overpass, downloads, queries),
        partial(_from_geofabrik, downloads, area, themes, shape),
    ]
    is_own_server = downloads.address and len(queries) <= overpass.MOST_REQUESTS
    if not (
        len(queries) <= _FEW_QUERIES or is_own_server or overpass.are_cached(downloads, queries)
    ):
        ways.reverse()
    reasons = []
    for way in ways:
        try:
            return way(progress)
        except (Cancelled, Unwritable):
            raise
        except WindScreenError as error:
            reasons.append(str(error))
            progress.announce(str(error))
    raise WindScreenError(" ".join(reasons))


def _from_overpass(
    downloads: Downloads, queries: Sequence[overpass.Query], progress: Progress
) -> Found:
    replies = overpass.fetch_replies(downloads, queries, progress.part(0, 0.8))
    return replies, _from_replies(replies, progress.part(0.8, 1))


def _from_geofabrik(
    downloads: Downloads, area: Area, themes: Sequence[Theme], shape: Any, progress: Progress
) -> Found:
    extracts = geofabrik.extracts_for(downloads, area.inner_land(progress), progress)
    files = {
        extract: geofabrik.fetch_extract(downloads, extract, part)
        for extract, part in progress.part(0, 0.5).split(extracts)
    }

    def elements() -> Iterator[Element]:
        shared = set[str]()  # only what lies in two extracts is remembered
        for extract, part in progress.part(0.5, 1).split(extracts):
            others = prep(unary_union([each.outline for each in extracts if each is not extract]))
            earlier = frozenset(shared)
            for element in _elements_of(files[extract], themes, shape, part):
                if element[0] not in earlier:
                    if len(extracts) > 1 and others.intersects(element[1].envelope):
                        shared.add(element[0])
                    yield element

    return list(files.values()), elements()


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
    corners = list[float]()
    for element in _elements_of(file, themes, shape, progress):
        corners = _widened(corners, element[1].bounds)
        yield element
    if corners and (box(*corners) & shape).area < _NOTABLY_SHORT * shape.area:
        progress.not_checked(
            tr(
                "Not checked in full: what {name} holds spans under half of the area.",
                name=Path(file).name,
            )
        )


def _elements_of(
    file: FilePath, themes: Sequence[Theme], shape: Any, progress: Progress
) -> Iterator[Element]:
    from ...formats.backends.osgeo_osm import read_elements

    wanted = [tag for theme in themes for tag in theme.tags.items()]
    details = _DETAILS if PROTECTED_AREAS in themes else ()
    keys = list(dict.fromkeys(["name", "voltage", *details, *(key for key, _ in wanted)]))
    areas = [key for theme in themes if theme.geometry == "polygon" for key in theme.tags]
    bounds, is_within = grown(shape.bounds, 0), prep(shape).intersects
    try:
        with scratch_folder() as scratch:
            for name, wkb, tags in read_elements(
                str(file), keys, areas, wanted, bounds, scratch, progress.advance
            ):
                geometry = shapely.wkb.loads(wkb)
                if is_within(geometry.envelope):
                    yield name, geometry, tags
    except FileFault as error:
        raise WindScreenError(
            tr(
                "{name} cannot be read as an OpenStreetMap file ({reason}); download it again.",
                name=Path(file).name,
                reason=error,
            )
        ) from error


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
