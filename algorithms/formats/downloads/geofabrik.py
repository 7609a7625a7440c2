"""Geofabrik's regional extracts of OpenStreetMap: the smallest that cover a place."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from shapely.ops import unary_union

from ...errors import WindScreenError
from ...progress import Progress
from ...text import listing, tr
from .cache import Downloads
from .geojson import geometry_of
from .replies import read_json
from .web import address_of, link

_NEGLIGIBLE = 0.002  # of the land
_MOST_EXTRACTS = 30


@dataclass(frozen=True, eq=False)
class Extract:
    """A region's file."""

    name: str
    url: str
    outline: Any  # shapely's


def extracts_for(downloads: Downloads, land: Any, progress: Progress) -> list[Extract]:
    """Goes by outlines, as regions nest and overlap, and some have wrong country codes."""
    url = f"{address_of('geofabrik', None)}/index-v1.json"
    index = downloads.get(url, "geofabrik.json", lambda path: _listed(path, url), progress)
    near = [each for each in _listed(index, url) if each.outline.intersects(land)]
    chosen, left = list[Extract](), land
    while left.area > _NEGLIGIBLE * land.area:
        progress.check()
        gains = {each: (each.outline & left).area for each in near}
        useful = [each for each in near if gains[each] > _NEGLIGIBLE * land.area / 10]
        if not useful:
            break
        chosen.append(max(useful, key=lambda each: gains[each] / each.outline.area))
        left = left - chosen[-1].outline
    for each in sorted(chosen, key=lambda each: each.outline.area):  # a city within its state
        others = unary_union([other.outline for other in chosen if other is not each])
        if (each.outline & land).difference(others).area <= _NEGLIGIBLE * land.area / 10:
            chosen.remove(each)
    if not 0 < len(chosen) <= _MOST_EXTRACTS:
        raise WindScreenError(
            tr("None, or too many, of Geofabrik's regions lie in the area; give an OSM_FILE.")
        )
    if left.area > 10 * _NEGLIGIBLE * land.area:
        progress.not_checked(
            tr(
                "Not checked in full: Geofabrik's regions leave out {share:.0%} of the land.",
                share=left.area / land.area,
            )
        )
    names = listing((each.name for each in chosen), _MOST_EXTRACTS)
    progress.assume(tr("OpenStreetMap comes from Geofabrik's extracts of {names}.", names=names))
    return chosen


def fetch_extract(downloads: Downloads, extract: Extract, progress: Progress) -> Path:
    """Its size is told before it comes, and a transfer that breaks off goes on from there."""
    return downloads.get(extract.url, "extract.osm.pbf", _check, progress)


def _listed(index: Path, url: str) -> list[Extract]:
    """Without the continents."""
    extracts = []
    for feature in read_json(index)["features"]:
        facts = feature["properties"]
        is_continent = not (facts.get("parent") or facts.get("iso3166-1:alpha2"))
        if feature["geometry"] and "pbf" in facts["urls"] and not is_continent:
            outline = geometry_of(feature)
            outline = outline if outline.is_valid else outline.buffer(0)
            extracts.append(Extract(facts["name"], link(url, facts["urls"]["pbf"]), outline))
    return extracts


def _check(path: Path) -> None:
    with path.open("rb") as file:
        start = file.read(200)
    if b"OSMHeader" not in start and b"<osm" not in start:
        raise ValueError(tr("it is no OpenStreetMap file"))
