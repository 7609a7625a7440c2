"""Which columns of a series table hold the wind."""

from __future__ import annotations

import re
from dataclasses import dataclass

from ...errors import WindScreenError
from ...parameters.stations import SeriesOptions
from ...progress import Progress
from ...text import listing, tr
from ..gridded.variables import check_components, is_wind, our_name
from ..tables.headers import has_words, without_span, without_unit, words
from ..tables.text_table import TextTable
from ..units import (
    height_in,
    unit_in,
    unit_in_prose,
    unit_like,
    without_place_code,
    without_trailing_unit,
)
from .layout import Layout
from .weather import is_weather

USUAL_HEIGHT = 10.0
_SPEED = (
    r"speed|spd|ws|wspd|wdsp|windspeed|vitesse|vit|ff|vent|wind|velocity|vv|viento|vento|vel"
    r"|velocidade?|velocita|\w*geschwindigkeit|windsnelheid|vindhastighe[td]|middelvind|nopeus"
    r"|anem|anemometer|hws|awnd|predkosc|скорость|风速"
)
_DIRECTION = (
    r"dir|direction|wd|wdir|wddir|winddir\w*|drct|dd|direccion|direcao|direzione|\w*richtung"
    r"|windrichting|vindr[ie]k?tning|suunta|suunnan|vane|wind (deg|degrees?|bearing|azimuth)"
    r"|kierunek|направление|风向"
)
_NOT_MEANS = (
    r"std\w*|sd|dev|deviation|sigma|ecart|ti|turbulence|min|minimum|source|flag|qc|qualit\w*"
    r"|indicateur|code|count|availability|status|chill|vert\w*|dispersion|[xyz] wind|cnr|snr"
)
_OTHER_STATISTICS = r"sd|st ?d ?(dev\w*)?|stdev|standard deviation|sigma|min(imum)?"
_NOT_WIND = (
    r"power|puissance|leistung|potencia|energ\w+|output|production|generation|load|demand|price"
    r"|[kmg]?wh?|rotor|generator|rpm|run|shear|veer|class|waves?|swell|current|sound|yaw"
    r"|heading|\w+leistung|vermogen|potenza|yield|ertrag|capacity factor|electricity"
)
_ON_THE_GROUND = "met|meteo|weather|station|ground|surface|buoy|gps|aux|sonic"
_EAST = "eastward|zonal|u comp\\w*|u wind|wind u|uwnd"
_NORTH = "northward|meridional|v comp\\w*|v wind|wind v|vwnd"
_PEAKS = r"max\w*|gusts?|gst|peak|rafales?|racha|raj|rajada|hoyeste|hojeste|kovin|highest|boen?"


@dataclass(frozen=True)
class Channel:
    """The columns that give one wind: a speed with its direction, or two components."""

    height: float | None
    speed: int
    direction: int | None = None
    north: int | None = None  # then `speed` is the eastward component
    station: str = ""  # where each column is a station
    availability: int | None = None  # the share of its interval in which a lidar or sodar saw


def wind_channels(
    table: TextTable, layout: Layout, taken: set[int], reading: SeriesOptions, progress: Progress
) -> list[Channel]:
    """The chosen wind first, then others at other heights; or one for each station column."""
    free = [column for column in range(len(table.header)) if column not in taken]
    if (packed := table.find("wnd")) is not None:
        return [Channel(None, packed, packed)]
    vanes = _vanes(table, layout, free, reading)
    speeds, means = _speeds(table, layout, free)
    if reading.speed_column:
        names = (
            [reading.speed_column]
            if reading.speed_column in table.header
            else re.split("[,;]", reading.speed_column)
        )
        chosen = [table.named(name.strip(), "SPEED_COLUMN") for name in names]
        if len(chosen) > 1 or not (chosen[0] in speeds or layout.name):
            return [_station(table, c, vanes) for c in chosen]
        return _by_height(table, chosen[0], means, vanes)
    components = {
        name: c
        for c in free
        if (name := our_name(without_unit(table.header[c]).replace(" ", ""))) and is_wind(name)
    }
    if not means and not components and (pairs := _component_pairs(table, free)):
        return sorted(pairs, key=lambda each: abs((each.height or 0) - (reading.height or 100)))
    if vanes and components and all(name[0] == "v" for name in components):
        means = means or list(components.values())  # beside a vane, V80 is a speed
    if not means and components:
        check_components(table.name, list(components))
        heights = sorted(
            {int(name[1:]) for name in components}, key=lambda z: abs(z - (reading.height or 100))
        )
        return [Channel(z, components[f"u{z}"], north=components[f"v{z}"]) for z in heights]
    if not means:
        means = [] if speeds or layout.name else _unnamed_speeds(table, free)
    if not means:
        return _station_columns(table, free, speeds, layout, progress)
    levelled = [c for c in means if _height_of(table, c)] or means
    if len(means) > 1 and not _heights_settle(table, means, reading):
        raise _which_column(table, means)
    first = min(levelled, key=lambda c: abs((_height_of(table, c) or 0) - (reading.height or 100)))
    if len(means) > 1:
        progress.assume(
            tr(
                "{name}: of the speeds {columns}, {column} is used; SPEED_COLUMN chooses another.",
                name=table.name,
                columns=listing(table.header[c] for c in means),
                column=table.header[first],
            )
        )
    return _by_height(table, first, means, vanes)


def _heights_settle(table: TextTable, means: list[int], reading: SeriesOptions) -> bool:
    """Beside speeds at heights may stand that of the small weather station on the instrument."""
    heights = [_height_of(table, c) for c in means]
    others = (table.header[c] for c, height in zip(means, heights) if not height)
    is_asked_for = reading.height is not None and reading.height in heights
    return any(heights) and (is_asked_for or all(has_words(h, _ON_THE_GROUND) for h in others))


def _availability(table: TextTable, height: float | None) -> int | None:
    for column in range(len(table.header)):
        label = table.label(column)
        is_quality = has_words(label, "quality") and "%" in label
        if not (has_words(label, "avail\\w*|recovery") or is_quality):
            continue
        levels = [float(each) for each in re.findall(r"(\d+(?:\.\d+)?) ?m(?![a-z/])", label)]
        is_own = height in levels if levels else has_words(label, "data")
        if is_own and not has_words(label, "turbulence|ti|vert\\w*|dir\\w*"):
            return column
    return None


def _speeds(table: TextTable, layout: Layout, free: list[int]) -> tuple[list[int], list[int]]:
    """The columns of wind speed, and those of them that hold means."""
    if (own := layout.column(table, "speed")) is not None:
        return [own], [own]
    speeds = [
        c
        for c in free
        if (_is(table, c, _SPEED) or _is_bare_speed(table, c))
        and not has_words(table.header[c], f"{_DIRECTION}|{_EAST}|{_NORTH}")
    ]
    if "speed" in layout.columns:  # a known layout without its mean wind
        return [c for c in speeds if has_words(table.label(c), _PEAKS)], []
    speeds = speeds or [c for c in free if _is_explained_as(table, c, "wind speed|vitesse du vent")]
    means = [c for c in speeds if table.is_numeric(c) and not has_words(table.label(c), _PEAKS)]
    return speeds, means


def _vanes(table: TextTable, layout: Layout, free: list[int], reading: SeriesOptions) -> list[int]:
    if reading.direction_column:
        return [table.named(reading.direction_column, "DIRECTION_COLUMN")]
    if "direction" in layout.columns:
        return [c for c in [layout.column(table, "direction")] if c is not None]
    named = [c for c in free if _is(table, c, _DIRECTION) and not has_words(table.label(c), _PEAKS)]
    return named or [
        c for c in free if _is_explained_as(table, c, "wind direction|direction du vent")
    ]


def _is(table: TextTable, column: int, pattern: str) -> bool:
    name = without_span(table.header[column])
    return (
        has_words(name, pattern) and not has_words(name, _NOT_WIND) and _may_be_mean(table, column)
    )


def _may_be_mean(table: TextTable, column: int) -> bool:
    """Loggers name the statistic in a row below the header."""
    below = (words(cell) for row in table.units for cell in row[column : column + 1])
    is_other = any(re.fullmatch(_OTHER_STATISTICS, cell) for cell in below)
    return not (is_other or has_words(without_span(table.header[column]), _NOT_MEANS))


def _is_bare_speed(table: TextTable, column: int) -> bool:
    """A lone "v" is a speed, but beside a "u" a component."""
    names = [_bare(header) for header in table.header]
    return names[column] == "v" and "u" not in names


def _bare(header: str) -> str:
    return without_trailing_unit(without_unit(header))


def _unnamed_speeds(table: TextTable, free: list[int]) -> list[int]:
    """Columns headed by a height alone, or the one in a unit of speed among other quantities."""
    numeric = [c for c in free if table.is_numeric(c)]
    if heights := [
        c for c in numeric if re.fullmatch(r"[\d ]+ (m|ft)", without_unit(table.header[c]))
    ]:
        return [] if any(unit_in(table.label(c), "temperature") for c in heights) else heights
    others = [c for c in numeric if _is_other(table.label(c))]
    rest = [c for c in numeric if c not in others and _may_be_mean(table, c)]
    in_unit = [c for c in rest if unit_in(table.label(c), "speed")]
    is_mean = len(in_unit) == 1 and not has_words(table.label(in_unit[0]), _PEAKS)
    return in_unit if others and is_mean else []


def _is_explained_as(table: TextTable, column: int, pattern: str) -> bool:
    """By the lines above the header."""
    legend = table.described(column).removeprefix(table.label(column))
    return has_words(legend, pattern) and not has_words(legend, f"{_PEAKS}|deviation|minimum")


def _component_pairs(table: TextTable, free: list[int]) -> list[Channel]:
    """One for each height."""
    east, north = (
        [c for c in free if has_words(table.header[c], names) or _bare(table.header[c]) == letter]
        for names, letter in ((_EAST, "u"), (_NORTH, "v"))
    )
    by_height = {_height_of(table, c): c for c in north}
    if not len(east) == len(north) == len(by_height):
        return []
    heights = [_height_of(table, c) for c in east]
    if set(heights) != set(by_height):
        return []
    return [Channel(z, c, north=by_height[z]) for z, c in zip(heights, east)]


def _height_of(table: TextTable, column: int) -> float | None:
    bare = re.fullmatch(
        r"(?:ws|wd|(?:wind )?speed|spd|v|dir|(?:wind )?direction)(?: [zh])?"
        r" (\d{2,3})(?: avg| mean)?",
        without_unit(table.header[column]),
    )
    return height_in(table.described(column)) or (float(bare[1]) or None if bare else None)


def _channel(table: TextTable, speed: int, vanes: list[int], station: str = "") -> Channel:
    height, others = _height_of(table, speed), [c for c in vanes if c != speed]
    vane = min(others, key=lambda c: abs((_height_of(table, c) or 0) - (height or 0)), default=None)
    return Channel(height, speed, vane, station=station, availability=_availability(table, height))


def _by_height(table: TextTable, first: int, means: list[int], vanes: list[int]) -> list[Channel]:
    channels: dict[float | None, Channel] = {}
    for column in (first, *means):
        channel = _channel(table, column, vanes)
        if column == first or (channel.height and None not in channels):
            channels.setdefault(channel.height, channel)
    return list(channels.values())


def _station_columns(
    table: TextTable, free: list[int], speeds: list[int], layout: Layout, progress: Progress
) -> list[Channel]:
    if peaks := [c for c in speeds if has_words(table.label(c), _PEAKS)]:
        raise WindScreenError(
            tr(
                "{name} holds only maxima or gusts ({columns}), not mean speeds; download hourly "
                "wind speed.",
                name=table.name,
                columns=listing(table.header[c] for c in peaks),
            )
        )
    numeric = [c for c in free if table.is_numeric(c) and table.header[c]]
    if speeds or layout.name or not numeric or any(_is_other(table.label(c)) for c in numeric):
        raise WindScreenError(
            tr(
                "{name} seems to hold no wind speed; if one of {columns} is, set SPEED_COLUMN to "
                "it.",
                name=table.name,
                columns=listing((table.header[c] or c + 1 for c in free), 30),
            )
        )
    progress.warn(
        tr(
            "{name} names no wind speed, so each of {columns} is read as a station's; else set "
            "SPEED_COLUMN.",
            name=table.name,
            columns=listing(table.header[c] for c in numeric),
        )
    )
    return [_station(table, c, []) for c in numeric]


def _station(table: TextTable, column: int, vanes: list[int]) -> Channel:
    """Also takes the place's code out of the header, where it would pass for a unit."""
    name = table.header[column]
    if not _is(table, column, _SPEED):
        table.header[column] = without_place_code(name)
    return _channel(table, column, vanes, station=name)


def _is_other(label: str) -> bool:
    """Whether a header names a quantity, and so not a station."""
    others = (
        r"rain|rainfall|precip\w*|id|record|latitude|longitude|\w*radia\w+|[gd][hn]i|cf|visibility"
        r"|snow depth|^p( avg| mean)?$|^(lat|long?)$"
    )
    names = f"{_DIRECTION}|{_NOT_WIND}|{_EAST}|{_NORTH}|{others}"
    label = without_place_code(label)
    is_unit = unit_like(label) or unit_in_prose(label) or "(C)" in label
    has_unit = is_unit and not unit_in(label, "speed")
    return bool(has_words(label, names) or is_weather(label) or has_unit)


def _which_column(table: TextTable, columns: list[int]) -> WindScreenError:
    return WindScreenError(
        tr(
            "{name}: it is unclear which column is the wind speed; set SPEED_COLUMN to one of "
            "{columns}.",
            name=table.name,
            columns=listing((table.header[c] or c + 1 for c in columns), 30),
        )
    )
