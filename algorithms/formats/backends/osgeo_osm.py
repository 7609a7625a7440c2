"""OpenStreetMap's own files through OGR, in one pass. Only downloads in QGIS need it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import Any

from osgeo import gdal

from .interface import Box
from .osgeo_calls import calling_gdal, check_last_call, needed

Element = tuple[str, bytes, dict[str, str]]  # such as way/7, its WKB and its tags

_LAYERS = ("points", "lines", "multilinestrings", "multipolygons", "other_relations")
_READ = ("points", "lines", "multipolygons")
_AT_ONCE = 2000


def read_elements(
    path: str,
    keys: Sequence[str],
    areas: Sequence[str],
    wanted: Sequence[tuple[str, Sequence[str]]],
    box: Box,
    scratch: Path,
    on_progress: Callable[[float], None],
) -> Iterator[Element]:
    """Those with a `wanted` tag and one of its values, or any if none is listed.

    They come with the tags `keys`. The tags `areas` fill a closed way.
    """
    where = " OR ".join(
        f"{_field(key)} IN ({', '.join(map(repr, values))})"
        if values
        else f"{_field(key)} IS NOT NULL"
        for key, values in wanted
    )
    section = f"osm_id=yes\nother_tags=no\nattributes={','.join(keys)}\n"
    lines = [
        "attribute_name_laundering=yes\n",
        f"closed_ways_are_polygons={','.join(areas)}\n",
        *(f"[{n}]\n{section}" for n in _LAYERS),
    ]
    (settings := scratch / "osmconf.ini").write_text("".join(lines), encoding="ascii")
    options = {"CPL_TMPDIR": str(scratch), "OSM_USE_CUSTOM_INDEXING": "YES"}
    with calling_gdal(**options):
        flags = gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR
        dataset = needed(gdal.OpenEx(path, flags, ["OSM"], [f"CONFIG_FILE={settings}"]))
        dataset.ExecuteSQL(f"SET interest_layers = {','.join(_READ)}")
        for layer in map(dataset.GetLayerByName, _READ):
            check_last_call(layer.SetAttributeFilter(where))
    found = iter(lambda: _next(dataset, keys, box), None)
    while True:
        with calling_gdal(**options):
            batch = list(islice(found, _AT_ONCE))
            check_last_call()
        if not batch:
            return
        on_progress(batch[-1][1])
        yield from (element for element, _ in batch if element)


def _field(key: str) -> str:
    return key.replace(":", "_")


def _next(dataset: Any, keys: Sequence[str], box: Box) -> tuple[Element | None, float] | None:
    """No spatial filter is set, for OGR would then cut ways at the box."""
    feature, layer, done = dataset.GetNextFeature(include_pct=True)
    if feature is None:
        return None
    if (shape := feature.GetGeometryRef()) is None:
        return None, done
    west, east, south, north = shape.GetEnvelope()
    if west > box[2] or east < box[0] or south > box[3] or north < box[1]:
        return None, done
    kind, number = (
        {"points": "node", "lines": "way"}.get(layer.GetName(), "relation"),
        feature["osm_id"],
    )
    name = f"{kind}/{number}" if number else f"way/{feature['osm_way_id']}"
    tags = {key: value for key in keys if (value := feature[_field(key)])}
    return (name, bytes(shape.ExportToWkb()), tags), done
