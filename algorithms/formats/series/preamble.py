"""A table's layout, with what the lines above its header add: unit, height, place and zone."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import TypeVar

from ..geo.angles import parse_angle
from ..tables.headers import has_words
from ..tables.remarks import declared_speed_unit, mentioned_speed_unit, on_wind
from ..tables.text_table import TextTable, parse_number
from ..units import ABOVE_THE_SEA, height_in
from .directions import SAYS_FROM
from .layout import LOCAL, Layout
from .layouts import ANY_TABLE, LAYOUTS
from .time_zones import zone_in

Fact = TypeVar("Fact")

_FIGURE = r"(?: ?[(\[]([^)\]]*)[)\]])?[\s=:]*(-?\d+(?:[.,]\d+)?) ?(ft|feet)?"
_HEIGHT = (
    r"(?:measure\w*|measuring|sensor|anemometer|instrument|hub|wind|^[#\s]*) ?height"
    r"(?: above ground| agl| of (?:the )?(?:anemometer|measurement|sensor))?"
    r"|mäthöjd|messhöhe|hauteur de (?:la )?mesure|altura de medi\w+"
)
_ELEVATION = r"station height|elevation|(?<!wiper)altitude?|^höjd|^height G"
_ON_TIME = "time ?zone|zeitzone|fuseau|time ?stamps|times"
_ZONE = r"time ?zone[\s=:]*((?:UTC|GMT)? ?[-+]?\d\d?(?:[:.]\d+)?|UTC|GMT)(?!\S)"
_OVER_THE_SEA = rf"(?i)height[\s:=]*[\d.,]+ ?(m|ft){ABOVE_THE_SEA}"
_TOWARDS = (
    rf"(?im)^(?!.*\b({SAYS_FROM}|waves?|currents?|booms?)\b).*\bdirections?\b"
    r"(.*\b(towards?(?! (the )?(\d|north|south|east|west))|(blow|go)\w* to|oceanographic)\b"
    r"|( convention)?[ :=]+to$)"
)


def recognise_layout(table: TextTable) -> Layout:
    """Also names the columns of those layouts that have no header."""
    above = "\n".join(_lines(table.preamble))
    table.header = _with_lidar_heights(table.header, above)
    layout = next((each for each in LAYOUTS if each.fits(table, above)), ANY_TABLE)
    if layout.header or (len(table.header) == 2 and not any(table.header)):
        table.header = (layout.header or "time speed").split()
    if layout.name == "NRG":
        return _with_first_channel(layout, above)
    lines = above.split("\n")
    unit = declared_speed_unit(lines) or layout.units.get("speed") or mentioned_speed_unit(lines)
    over_ground = "\n".join(line for line in lines if not re.search(_OVER_THE_SEA, line))
    heights = (
        _lengths(_HEIGHT, re.sub(r"(?i)hub ?height", "hub", over_ground))  # the sensor's first
        or _lengths(_HEIGHT, over_ground)
        or [*filter(None, map(height_in, on_wind(lines)))]
    )
    position, height = _position(above), _only(heights)
    return replace(
        layout,
        units={**layout.units, **({"speed": unit} if unit else {})},
        is_towards=re.search(_TOWARDS, above) is not None,
        height=height if height and 0 < height <= 500 else layout.height,
        elevation=next(iter(_lengths(_ELEVATION, above)), None),
        position=position,
        time_zone=_zone(above, position) or layout.time_zone,
    )


def _with_lidar_heights(header: list[str], above: str) -> list[str]:
    """The first WindCubes number their columns by level; this names them as later ones do."""
    listed = re.search(r"(?m)^Altitudes ?\(m\) ?=(.*)", above)
    if not listed or "Vhm1" not in header:
        return header
    names = {"Date": "Timestamp", "Tm": "Int Temp (°C)"}
    for level, height in enumerate(re.findall(r"\d+", listed[1]), 1):
        names[f"Vhm{level}"] = f"{height}m Wind Speed (m/s)"
        names[f"Azim{level}"] = f"{height}m Wind Direction (°)"
        names[f"Avail.{level}"] = f"{height}m Data Availability (%)"
    return [names.get(name, name) for name in header]


def _lines(rows: list[list[str]]) -> list[str]:
    """Also a `name: value` for each column of the small tables among them."""
    lines = [" ".join(row) for row in rows]
    for names, values in zip(rows, rows[1:]):
        if len(names) == len(values) > 2 and all(parse_number(n) is None for n in names if n):
            lines += [f"{name}: {value}" for name, value in zip(names, values)]
    return lines


def _only(facts: list[Fact]) -> Fact | None:
    return facts[0] if len(set(facts)) == 1 else None


def _lengths(name: str, above: str) -> list[float]:
    return [
        round(
            float(figure.replace(",", ".")) * (0.3048 if has_words(f"{a} {b}", "ft|feet") else 1), 1
        )
        for a, figure, b in re.findall(f"(?im)(?:{name}){_FIGURE}", above)
    ]


def _position(text: str) -> tuple[float, float] | None:
    figure = r"(?: \([^)]*\))?[ \t=:]*([NSEW]? ?-?\d+(?:[.,]\d+)?(?: ?[NSEW]\b)?)"
    found = [re.search(f"(?i){axis}e?{figure}", text) for axis in ("longitud", "latitud")]
    lon, lat = (parse_angle(each[1]) if each else None for each in found)
    pair = re.search(r"(?m)^location G (\S+) (\S+)", text)
    if pair := pair or re.search(r"Lat:(\S+?[NS]),? Long:(\S+?[EW])", text):  # a WindCube's
        lat, lon = map(parse_angle, pair.groups())
    # Windographer writes 0, 0 where no position was entered.
    is_real = lon is not None and lat is not None and (lon or lat) and abs(lat) <= 90
    return (lon, lat) if is_real else None  # type: ignore[return-value]


def _zone(above: str, position: tuple[float, float] | None) -> str | None:
    if seconds := re.search(r"utc_offset_seconds: (-?\d{1,5})\b", above):
        return f"{int(seconds[1]) / 3600:+.4f}"
    if "-BEGIN HEADER-" in above and "in UTC" not in above:  # NASA POWER's local solar time
        return f"{round(position[0] / 15):+d}" if position else None
    if hours := re.search(r"Time sync: UTC ?([-+]\d\d?(?:[.,]\d+)?) ?h", above):  # a ZX lidar's
        return f"{float(hours[1].replace(',', '.')):+.4f}"
    found = re.search(f"(?i)data {_ZONE}", above) or re.search(f"(?i){_ZONE}", above)
    if found:
        return found[1]
    on_time = (line for line in above.split("\n") if has_words(line, _ON_TIME))
    zone = _only([zone for line in on_time if (zone := zone_in(line))])
    if zone or re.search(r"\bin UTC\b(?! ?[-+])", above):
        return zone or "UTC"
    return LOCAL if re.search(r"(?im)^[#\s]*time ?zone[ =:]+[^\W\d]", above) else None


def _with_first_channel(layout: Layout, above: str) -> Layout:
    """An NRG logger's first anemometer. Longitudes are written without a sign, so unused."""
    unit = re.search(r"(?im)^units:? +(mph|m/s|km/h)", above)
    height = re.search(r"(?im)^height:? +(\d+(?:\.\d+)?) *(ft|m)?", above)
    in_feet = height and (
        height[2] == "ft" or (not height[2] and re.search(r"(?im)^units:? +english", above))
    )
    metres = round(float(height[1]) * (0.3048 if in_feet else 1), 1) if height else None
    return replace(layout, units={"speed": unit[1]} if unit else {}, height=metres or None)
