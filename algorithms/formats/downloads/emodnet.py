"""EMODnet Human Activities: its feature layers, page by page, and its shipping density."""

from __future__ import annotations

import json
from functools import partial
from pathlib import Path
from typing import Any
from urllib.parse import quote

import numpy as np

from ...progress import Progress
from ...sources import WGS84
from ...text import tr
from ..geo import geodesy
from ..geo.geodesy import Bounds
from .cache import Downloads, unusable
from .geojson import geometry_of
from .remote_tiff import check_tiff
from .replies import read_json
from .web import address_of, origin, with_query

CREDIT = "EMODnet Human Activities (emodnet.ec.europa.eu); CC BY 4.0"
SHIPPING_YEAR = 2024
EUROPE = (-36.0, 24.0, 45.0, 82.0)  # with Macaronesia, and without the territories overseas
_REPORTING = """
ALA BEL BGR CYP DEU DNK ESP EST FIN FRA GBR GRC HRV IRL ITA LTU LVA MLT NLD NOR POL PRT ROU SVN SWE
"""
COUNTRIES = frozenset(_REPORTING.split())
CABLES_CREDIT = f"{CREDIT}; data originator Cogea Srl"
# Cables come in a layer for each country that supplies them. Britain's has only those of its oil.
SUPPLIERS = {
    "pcablesbshcontis": "DEU",
    "pcablesrijks": "NLD",
    "pcablesshom": "FRA",
    "pcablesnve": "NOR",
    "bshcontiscables": "DEU",
    "rijkscables": "NLD",
    "shomcables": "FRA",
    "cicacables": "ESP",
    "maltacables": "MLT",
}
_PAGE, _MOST_PAGES = 1000, 2000
_MERCATOR = "EPSG:3857"


def fetch_features(
    downloads: Downloads, layer: str, bounds: Bounds, progress: Progress
) -> tuple[list[dict[str, Any]], list[Path]]:
    """As GeoJSON has them; and the replies. A server may make its pages shorter than asked."""
    west, south, east, north = (f"{edge:.4f}" for edge in bounds)
    base, replies = _address(downloads, "wfs"), list[Path]()
    features: dict[str, dict[str, Any]] = {}
    start = 0
    while len(replies) < _MOST_PAGES:
        url = with_query(
            base,
            service="WFS",
            version="2.0.0",
            request="GetFeature",
            typeNames=f"emodnet:{layer}",
            outputFormat="application/json",
            srsName="EPSG:4326",
            bbox=f"{south},{west},{north},{east},urn:ogc:def:crs:EPSG::4326",
            count=_PAGE,
            startIndex=start,
        )
        replies.append(downloads.get(url, f"{layer}.json", _check, progress))
        reply, before = read_json(replies[-1]), len(features)
        page, total = reply["features"], reply.get("numberMatched", reply.get("totalFeatures"))
        # Without a primary key, GeoServer makes up new ids for every reply.
        features |= {
            json.dumps([f["geometry"], f.get("properties")], sort_keys=True): f for f in page
        }
        start += len(page)
        is_counted = isinstance(total, int)
        if (is_counted and start >= total and (len(features) > before or not page)) or not (
            page or is_counted
        ):
            return [each for each in features.values() if each["geometry"]], replies
        if len(features) == before:
            if not is_counted and start == 2 * len(page) < _PAGE:  # it has no pages, and sent all
                return [each for each in features.values() if each["geometry"]], replies
            break
    error = unusable(origin(base)[1], replies[-1], ValueError(tr("its pages do not add up")))
    for reply in replies:
        reply.unlink()
    raise error


def fetch_shipping(downloads: Downloads, bounds: Bounds, progress: Progress) -> Path:
    """A GeoTIFF of hours for each km² and month, as a year's mean."""
    x, y = geodesy.reproject(
        np.array(bounds[::2]), np.clip(bounds[1::2], -85, 85), WGS84, _MERCATOR
    )
    url = with_query(
        _address(downloads, "wcs"),
        service="WCS",
        version="2.0.1",
        request="GetCoverage",
        coverageId="emodnet__vesseldensity_allavg",
        format="image/tiff",
    )
    subsets = (
        "X({:.0f},{:.0f})".format(*x),
        "Y({:.0f},{:.0f})".format(*y),
        f'time("{SHIPPING_YEAR}-01-01T00:00:00.000Z")',
    )
    url += "".join(f"&subset={quote(each, safe='(),:')}" for each in subsets)
    return downloads.get(
        url, "shipping.tif", partial(check_tiff, "shipping.tif", progress), progress
    )


def _address(downloads: Downloads, service: str) -> str:
    return f"{address_of('emodnet', downloads.address).removesuffix('/wfs')}/{service}"


def _check(reply: Path) -> None:
    for feature in read_json(reply)["features"]:
        if feature["geometry"] and np.nanmax(np.abs([0, *geometry_of(feature).bounds])) > 360:
            raise ValueError(tr("its places are not in degrees"))
