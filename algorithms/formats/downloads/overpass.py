"""OpenStreetMap's elements from an Overpass server, within the public ones' limits."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product
from pathlib import Path
from typing import Any
from urllib.parse import urlencode, urlsplit

import numpy as np
from shapely.geometry import LineString, Point, box
from shapely.ops import polygonize, unary_union

from ...about import version
from ...errors import WindScreenError
from ...parameters.themes import BUILDINGS, Theme
from ...progress import Progress
from ...text import tr
from ..geo.geodesy import Bounds
from .cache import Downloads
from .replies import read_json
from .web import ADDRESSES, Request, address_of

MOST_REQUESTS = 60
_MOST_BYTES = 900_000_000  # the public servers allow 1 GB a day
_REPLY = "overpass.json"
_SIDE, _SIDE_FOR_BUILDINGS, _SIDE_AT_SEA = 1.0, 0.25, 4.0  # degrees, of one request
_SECONDS = 180
_PAUSE = 30.0  # seconds, after the server says that it is busy


@dataclass(frozen=True)
class Query:
    """Some themes in a box."""

    themes: Sequence[Theme]
    bounds: Bounds

    def quarters(self) -> list[Query]:
        """The same in four smaller boxes."""
        west, south, east, north = self.bounds
        lon, lat = (west + east) / 2, (south + north) / 2
        sides = product(((west, lon), (lon, east)), ((south, lat), (lat, north)))
        return [Query(self.themes, (w, s, e, n)) for (w, e), (s, n) in sides]


def queries_for(shape: Any, themes: Sequence[Theme], at_sea: bool = False) -> list[Query]:
    """Buildings are far more than all the rest, and so come in smaller pieces."""
    groups = {
        _SIDE_AT_SEA if at_sea else _SIDE: [each for each in themes if each is not BUILDINGS],
        _SIDE_FOR_BUILDINGS: [each for each in themes if each is BUILDINGS],
    }
    return [
        Query(own, piece) for side, own in groups.items() if own for piece in _pieces(shape, side)
    ]


def are_cached(downloads: Downloads, queries: Sequence[Query]) -> bool:
    """Whether no request would be sent."""
    return all(downloads.has(_request(downloads, query), _REPLY) for query in queries)


def fetch_replies(downloads: Downloads, queries: Sequence[Query], progress: Progress) -> list[Path]:
    """One at a time, as the terms ask."""
    if len(queries) > MOST_REQUESTS:
        raise WindScreenError(
            tr(
                "This would take {count:,} requests, too many for Overpass; give a regional "
                ".osm.pbf as OSM_FILE, a smaller EXTENT, or fewer layers.",
                count=len(queries),
            )
        )
    if _address(downloads) == ADDRESSES["overpass"]:
        progress.warn(
            tr(
                "The public Overpass server is for light, non-commercial use. For more, give your "
                "own server's address, or an OSM_FILE."
            )
        )
    replies, fetched = [], 0
    for query, part in progress.split(queries):
        is_new = not are_cached(downloads, [query])
        if is_new and fetched > _MOST_BYTES:
            raise WindScreenError(
                tr("Overpass allows 1 GB a day; run this again tomorrow, or give an OSM_FILE.")
            )
        replies += (own := _replies_to(downloads, query, part))
        fetched += is_new * sum(each.stat().st_size for each in own)
    return replies


def _replies_to(downloads: Downloads, query: Query, progress: Progress) -> list[Path]:
    """A box that is too much for the server is asked for in quarters."""
    if not are_cached(downloads, query.quarters()):
        try:
            return [downloads.get(_request(downloads, query), _REPLY, _check, progress)]
        except WindScreenError as error:
            if "runtime error" not in str(error):
                raise
    requests = [_request(downloads, each) for each in query.quarters()]
    return [downloads.get(each, _REPLY, _check, part) for each, part in progress.split(requests)]


def _address(downloads: Downloads) -> str:
    url = address_of("overpass", downloads.address)
    return url if urlsplit(url).path else f"{url}/api/interpreter"


def _request(downloads: Downloads, query: Query) -> Request:
    return Request(
        _address(downloads),
        "POST",
        urlencode({"data": _text(query.themes, query.bounds)}).encode(),
        headers={
            "Content-Type": "application/x-www-form-urlencoded",
            "User-Agent": f"WindScreen/{version()} (a QGIS plugin for screening wind farm sites)",
        },
        patience=_SECONDS + 20,
        most_tries=3,  # its dispatcher turns away a fourth of the same query
        least_pause=_PAUSE,
    )


def elements_in(reply: Path) -> Iterator[tuple[str, Any, dict[str, str]]]:
    """Each one's name, such as way/7, its shapely geometry and its tags. A closed way is a line."""
    for element in read_json(reply)["elements"]:
        if element["type"] == "node":
            shape = Point(element["lon"], element["lat"])
        else:
            shape = _line(element) if element["type"] == "way" else _assembled(element)
        yield f"{element['type']}/{element['id']}", shape, element.get("tags") or {}


def _check(reply: Path) -> None:
    """A query that ran out of time or memory is answered with what it had, and a remark."""
    if remark := read_json(reply).get("remark"):
        raise ValueError(remark)
    for _ in elements_in(reply):
        pass


def _line(way: dict[str, Any]) -> Any:
    points = [(each["lon"], each["lat"]) for each in way.get("geometry") or () if each]
    return LineString(points if len(points) > 1 else [])


def _assembled(relation: dict[str, Any]) -> Any:
    """Its ways, in any order and direction, as an area: each ring turns inside to outside."""
    ways = [m for m in relation.get("members", ()) if m["type"] == "way"]
    lines = [
        line
        for m in ways
        if m.get("role") in ("outer", "inner", "") and not (line := _line(m)).is_empty
    ]
    faces = list(polygonize(unary_union(lines))) if lines else []
    edges = [np.asarray(each.coords) for each in lines]
    return unary_union([face for face in faces if _is_enclosed(face.representative_point(), edges)])


def _is_enclosed(point: Any, lines: list[Any]) -> bool:
    (x0, y0), (x1, y1) = (
        np.concatenate([each[part] for each in lines]).T for part in (slice(-1), slice(1, None))
    )
    level = (y0 > point.y) != (y1 > point.y)
    crossings = x0[level] + (point.y - y0[level]) * (x1 - x0)[level] / (y1 - y0)[level]
    return bool(np.count_nonzero(crossings < point.x) % 2)


def _pieces(shape: Any, side: float) -> list[Bounds]:
    west, south, east, north = shape.bounds
    lons, lats = (
        np.linspace(low, high, math.ceil((high - low) / side - 1e-9) + 1).tolist()
        for low, high in ((west, east), (south, north))
    )
    frames = ((w, s, e, n) for (w, e), (s, n) in product(zip(lons, lons[1:]), zip(lats, lats[1:])))
    return [each for each in frames if shape.intersects(box(*each))]


def _text(themes: Sequence[Theme], bounds: Bounds) -> str:
    west, south, east, north = (f"{edge:.5f}" for edge in bounds)
    inside, middle = f"({south},{west},{north},{east})", box(*bounds).centroid
    tests = [(theme, _test(key, values)) for theme in themes for key, values in theme.tags.items()]
    parts = [f"nwr{test}{inside};" for _, test in tests]
    # A box finds only what has an edge in it, so a park around all of it is asked for by a point.
    around = [
        f"wr(pivot.holding){test};" for theme, test in tests if theme.key == "protected_areas"
    ]
    start = f"is_in({middle.y:.5f},{middle.x:.5f})->.holding;" * bool(around)
    return f"[out:json][timeout:{_SECONDS}];{start}({''.join(parts + around)});out geom;"


def _test(key: str, values: Sequence[str]) -> str:
    key = f'"{key}"' if ":" in key else key
    if len(values) < 2:
        return f"[{'='.join([key, *values])}]"
    return f'[{key}~"^({"|".join(values)})$"]'
