"""Maritime zones from the Marine Regions feature service."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import shapely.wkb
from shapely.geometry import box
from shapely.ops import unary_union

from ...errors import Cancelled, Unwritable, WindScreenError
from ...progress import Dataset, Progress
from ...results.table import Table, table_of_source
from ...sources import Record
from ...text import listing, tr
from ..recognise import MARINE_REGIONS_CREDIT
from .area import Area, main_parts
from .cache import Downloads, dated
from .countries import CODES
from .geojson import read_geojson
from .web import address_of, with_query

_LAYERS = {"eez": ("eez", 3), "12nm": ("eez_12nm", 1)}  # with the parties that each names


@dataclass(frozen=True, eq=False)
class Zone:
    name: str
    codes: list[str]  # of the countries whose it is
    outline: Any  # shapely's


def maritime_zones(downloads: Downloads, area: Area, kind: str, progress: Progress) -> Table:
    """Whole features: those of the country, or else those that reach into the extent."""
    layer, path = _LAYERS[kind][0], _fetch(downloads, area, kind, progress)
    zones = read_geojson(path)
    if area.extent and not area.code:  # the service tests envelopes, and Alaska's spans the world
        pairs = enumerate(map(_zone, zones.records, zones.geometries))
        kept = [row for row, zone in pairs if zone.outline.intersects(box(*area.extent))]
        zones = replace(
            zones,
            geometries=[zones.geometries[row] for row in kept],
            records=[zones.records[row] for row in kept],
        )
    if not zones.records:
        raise WindScreenError(
            tr("Marine Regions has no such zone there; check that the area has a coast.")
        )
    progress.used(
        Dataset(tr("boundary"), f"Marine Regions {layer}", dated(MARINE_REGIONS_CREDIT, [path]))
    )
    progress.understood(listing(row.get("geoname") for row in zones.records))
    if shared := [
        row.get("geoname")
        for row in zones.records
        if row.get("pol_type") in ("Joint regime", "Overlapping claim")
    ]:
        progress.warn(
            tr(
                "{names}: shared or disputed waters; remove them if they are not open to you.",
                names=listing(shared),
            )
        )
    return table_of_source(zones, "MultiPolygon")


def economic_zones(downloads: Downloads, area: Area, progress: Progress) -> list[Zone] | None:
    """For another download to go by. None, with a warning, if Marine Regions cannot be asked."""
    downloads = replace(downloads, send=downloads.send_aside or downloads.send)
    # A mirror of that other service need not have these too.
    for address in dict.fromkeys([downloads.address, None]):
        try:
            found = read_geojson(_fetch(replace(downloads, address=address), area, "eez", progress))
        except (Cancelled, Unwritable):
            raise
        except WindScreenError as error:
            trouble = error
            continue
        zones = map(_zone, found.records, found.geometries)
        return [z for z in zones if not area.extent or z.outline.intersects(box(*area.extent))]
    progress.warn(tr("Whose waters these are could not be looked up: {reason}", reason=trouble))
    return None


def waters(downloads: Downloads, area: Area, progress: Progress) -> Any:
    """The extent, or else the main parts of the country's waters, as a shapely geometry."""
    if area.extent:
        return box(*area.extent)
    if zones := economic_zones(downloads, area, progress):
        return main_parts(unary_union([zone.outline for zone in zones]), progress)
    return box(*area.around_mainland(progress))


def _zone(record: Record, wkb: bytes | None) -> Zone:
    parties = (record.get(f"iso_ter{n}") or record.get(f"iso_sov{n}") for n in (1, 2, 3))
    outline = shapely.wkb.loads(wkb)
    outline = outline if outline.is_valid else outline.buffer(0)
    return Zone(str(record.get("geoname")), [each for each in parties if each in CODES], outline)


def _fetch(downloads: Downloads, area: Area, kind: str, progress: Progress) -> Path:
    (layer, parties), name = _LAYERS[kind], f"{_LAYERS[kind][0]}.json"

    def url(**where: str) -> str:
        return with_query(
            f"{address_of('marine_regions', downloads.address)}/wfs",
            service="WFS",
            version="1.0.0",  # later versions swap the axes
            request="GetFeature",
            typeName=f"MarineRegions:{layer}",
            outputFormat="application/json",
            **where,
        )

    if (code := area.code) is None:
        return downloads.get(
            url(bbox=",".join(f"{e:.4f}" for e in area.extent or ())), name, _check, progress
        )
    numbers = range(1, parties + 1)
    own = [f"iso_ter{n}='{code}'" for n in numbers]
    # The Canaries, Alaska and the like have no code of their own; overseas territories do.
    uncoded = [f"(iso_ter{n} IS NULL AND iso_sov{n}='{code}')" for n in numbers]
    earlier, asked = (url(cql_filter=" OR ".join(each)) for each in (own, own + uncoded))
    if downloads.has(earlier, name) and not downloads.has(asked, name):
        asked = earlier
        progress.warn(
            tr(
                "The cached zones may lack parts such as the Canaries or Alaska; set REFRESH to "
                "get them."
            )
        )
    return downloads.get(asked, name, _check, progress)


def _check(path: Path) -> None:
    shapes = map(shapely.wkb.loads, read_geojson(path).geometries)
    if any(not each.geom_type.endswith("Polygon") for each in shapes):
        raise ValueError(tr("it holds no polygons"))
