"""Where the rows of a table lie: by a column of geometries, or by two of coordinates."""

from __future__ import annotations

import json
import math
import re
import struct
from collections.abc import Iterable
from dataclasses import replace

import numpy as np
import shapely.geometry
import shapely.wkb
import shapely.wkt

from ...errors import WindScreenError
from ...progress import Progress
from ...sources import WGS84, VectorSource
from ...text import listing, tr
from ..geo import geodesy
from ..geo.angles import parse_angle
from ..tables.headers import without_unit, words
from ..tables.text_table import parse_number

_LONGITUDE = "longitude?|long?|lng|xlong|l(a|ae|e)ngengrad|lengdegrad|longitudine|num coord e .*"
_LATITUDE = "latitude?|lat|ylat|breitengrad|breddegrad|latitudine|num coord n .*"
_EASTING = "x|east(ing)?s?|ost(wert)?|rechtswert|e (?=[kc]oord).*"
_NORTHING = "y|north(ing)?s?|nord(wert)?|hochwert|n (?=[kc]oord).*"
# Words beside an axis's name that leave it that axis.
_TRIMMINGS = (
    r"\b([kc]oord\w*|point|pos|position|cent(re|er|roid)|geo|gps|site|turbine|aerogenerateur|dd|deg"
    r"|degrees|decimal|m|utm|zone|wgs|etrs|euref|sweref|tm|epsg|bng|osgb|lambert|l|rd"
    r"|\d+( [ns])?)\b"
)
_NAMED_GRIDS = {  # in the header of a coordinate
    "sweref( 99)?( tm)?(?! 99| \\d)": "EPSG:3006",
    "bng|osgb": "EPSG:27700",
    "(lambert|l) 93": "EPSG:2154",
    "rd": "EPSG:28992",
}
_GRIDS_OF_REGISTERS = {  # that do not state theirs, by a field that only they have
    "verk ?id|omrades ?id|navhojd( m)?": "EPSG:3006",  # Sweden's Vindbrukskollen
    "development status( short)?": "EPSG:27700",  # Britain's planning database
    ".*gsrn.*|mollenum(mer)?": "EPSG:25832",  # Denmark's
    "ash": "EPSG:28992",  # that of the Netherlands
}
_GEOMETRY = re.compile(
    r"(?:SRID=(\d+);)?((?:(?:MULTI)?(?:POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION) ?Z?M? ?\(.*)"
    r'|(\{.*"coordinates".*)',
    re.IGNORECASE | re.DOTALL,
)
_SAMPLED_ROWS = 100


def axis_fields(fields: Iterable[str]) -> tuple[str, str] | None:
    """The fields of longitude and latitude, or else those of x and y."""
    names = {field: _axis_names(field) for field in fields}

    def first(pattern: str) -> str | None:
        matching = (f for f, own in names.items() if any(re.fullmatch(pattern, n) for n in own))
        return next(matching, None)

    for across, up in ((_LONGITUDE, _LATITUDE), (_EASTING, _NORTHING)):
        x, y = first(across), first(up)
        if x and y:
            return x, y
    return None


def is_geometry(value: object) -> bool:
    """Whether a cell holds WKT or GeoJSON."""
    return isinstance(value, str) and _GEOMETRY.match(value) is not None


def located(source: VectorSource, progress: Progress) -> VectorSource:
    """Gives geometries to a table that has none. A row that cannot be placed gets None."""
    if any(source.geometries):
        return source
    sample = source.records[:_SAMPLED_ROWS]
    for field in source.fields:
        if any(is_geometry(record[field]) for record in sample):
            return _by_geometries(source, field, progress)
    if axes := axis_fields(source.fields):
        return by_axes(source, axes, progress)
    return source


def no_coordinates(name: str, fields: Iterable[str]) -> WindScreenError:
    """The error for a table in which no position is found."""
    return WindScreenError(
        tr(
            "{name} has no positions: no header was found with lon and lat, x and y, or WKT. Its "
            "columns are {columns}; rename those of the position.",
            name=name,
            columns=listing(filter(None, fields), 30),
        )
    )


def point_wkb(x: float, y: float) -> bytes:
    """A point as WKB."""
    return struct.pack("<BIdd", 1, 1, x, y)


def _axis_names(field: str) -> tuple[str, str]:
    name = without_unit(field)
    return name, " ".join(re.sub(_TRIMMINGS, " ", name).split())


def _by_geometries(source: VectorSource, field: str, progress: Progress) -> VectorSource:
    crs, geometries = source.crs or max(_crs_of_rows(source), default=""), []
    for record in source.records:
        progress.check()
        found = _GEOMETRY.match(str(record[field]))
        geometries.append(_as_wkb(found[2], found[3]) if found else None)
        if found and found[1]:
            crs = f"EPSG:{found[1]}"
    fields = {name: kind for name, kind in source.fields.items() if name != field}
    records = [{name: record[name] for name in fields} for record in source.records]
    return replace(source, crs=crs, geometries=geometries, fields=fields, records=records)


def _as_wkb(wkt: str | None, geojson: str) -> bytes | None:
    try:
        shape = shapely.wkt.loads(wkt) if wkt else shapely.geometry.shape(json.loads(geojson))
        return bytes(shapely.wkb.dumps(shape, output_dimension=2))
    except Exception:  # shapely 1.8 and 2 raise different errors
        return None


def by_axes(source: VectorSource, axes: tuple[str, str], progress: Progress) -> VectorSource:
    """The table with a point in longitude and latitude for each row, from two of its fields."""
    is_grid = not any(re.fullmatch(_LONGITUDE, name) for name in _axis_names(axes[0]))
    pairs = [
        (_coordinate(row[axes[0]], is_grid), _coordinate(row[axes[1]], is_grid))
        for row in source.records
    ]
    progress.check()
    known = [(x, y) for x, y in pairs if math.isfinite(x + y)]
    in_degrees = [abs(x) <= 360 and abs(y) <= 90 for x, y in pairs]
    if 2 * sum(max(abs(x), abs(y)) > 360 for x, y in known) <= len(known):
        points = [point_wkb(*xy) if is_real else None for xy, is_real in zip(pairs, in_degrees)]
        return replace(source, crs=WGS84, geometries=points)

    codes, (x, y) = _crs_of_rows(source), np.transpose(pairs)
    if not any(codes):
        codes = [_projected_crs(source, axes, progress)] * len(pairs)
    lons, lats = np.full((2, len(pairs)), np.nan)
    for code in set(codes) - {""}:
        own, crs = np.equal(np.array(codes, object), code), geodesy.checked_crs(code, source.name)
        lons[own], lats[own] = geodesy.reproject(x[own], y[own], crs, WGS84)
    points = [
        point_wkb(lon, lat) if math.isfinite(lon + lat) and not is_small else None
        for lon, lat, is_small in zip(lons.tolist(), lats.tolist(), in_degrees)
    ]
    return replace(source, crs=WGS84, geometries=points)


def _coordinate(value: object, may_be_metres: bool) -> float:
    if isinstance(value, (int, float)):
        return value
    text = str(value or "").strip()
    if may_be_metres and re.fullmatch(r"\d{1,3}(,\d{3})+", text):
        return float(text.replace(",", ""))
    number = parse_angle(text)
    number = parse_number(text) if number is None else number
    return math.nan if number is None else number


def _projected_crs(source: VectorSource, axes: tuple[str, str], progress: Progress) -> str:
    header = words(" ".join(axes))
    crs = _crs_in_header(header) or source.crs
    if zone := None if crs else re.search(r"utm (?:zone )?(\d\d?)\b(?: (n|s|south)\b)?", header):
        crs = f"EPSG:{32700 + int(zone[1]) if zone[2] in ('s', 'south') else 32600 + int(zone[1])}"
        if not zone[2]:
            progress.warn(
                tr(
                    "{name}: UTM zone {zone} is taken to be north of the equator; else write "
                    "UTM {zone}S in the header.",
                    name=source.name,
                    zone=zone[1],
                )
            )
    for sign, grid in _GRIDS_OF_REGISTERS.items():
        if not crs and any(re.fullmatch(sign, words(field)) for field in source.fields):
            crs = grid
    if not crs:
        raise WindScreenError(
            tr(
                "{name}: {x} and {y} are not in degrees, and no CRS is stated; put its code in a "
                "header, as in 'x (EPSG:32632)', or add the table to QGIS as points.",
                name=source.name,
                x=axes[0],
                y=axes[1],
            )
        )
    progress.understood(
        tr(
            "{name}: {x} and {y} are in {crs}.",
            name=source.name,
            x=axes[0],
            y=axes[1],
            crs=crs[:40],
        )
    )
    return crs


def _crs_in_header(header: str) -> str:
    if code := re.search(r"epsg (\d{4,5})\b", header):
        return f"EPSG:{code[1]}"
    named = (crs for name, crs in _NAMED_GRIDS.items() if re.search(rf"\b({name})\b", header))
    return next(named, "")


def _crs_of_rows(source: VectorSource) -> list[str]:
    """From a column of EPSG codes; empty where a row has none."""
    field = next((each for each in source.fields if words(each) in ("crs", "epsg", "srid")), None)
    codes = (re.search(r"\d{4,5}", str(row[field])) for row in source.records if field)
    return [f"EPSG:{code[0]}" if code else "" for code in codes]
