"""The times of a table's rows, however they are written, in UTC."""

from __future__ import annotations

import datetime
import re

import numpy as np

from ...engine.arrays import Array
from ...errors import WindScreenError
from ...parameters.stations import SeriesOptions
from ...periods import month_number
from ...progress import Progress
from ...text import tr
from ..tables.headers import has_words
from ..tables.text_table import TextTable
from .layout import LOCAL, Layout
from .time_zones import ABBREVIATIONS, offset_minutes, to_utc, zone_in

_CLOCK = (
    r"(?:[ T_,]+(\d{1,2})(?:[:h.]?(\d\d)(?::?(\d\d)(?:[.,]\d+)?)?|h)? ?([AP]M)?)?"
    r" ?(Z|(?:UTC|GMT)[-+]\d\d?(?::?\d\d)?|UTC|GMT|MES?Z|[A-Z]{2,3}T|[-+]\d\d(?::?\d\d)?)?(?: UTC)?"
)
_STAMP = re.compile(
    r"(\d{1,4})[-/. ](\d{1,2}|[^\W\d]{3,9})\.?[-/. ](\d{1,4})" + _CLOCK, re.IGNORECASE
)
_COMPACT = re.compile(r"(\d{4})(\d\d)(\d\d)(?:[ T_:]?(\d\d?):?(\d\d)?:?(\d\d)?)?()(Z)?")
_PARTS = {
    "year": "year|yr|yy|yyyy|annee|an|jahr|ano",
    "month": "month|mo|mon|mm|mois|monat|mes",
    "day": "day|dy|dd|jour|tag|dia",
    "doy": "doy|day of year",
    "hour": "hour|hr|hh|h|heure|stunde|hora",
    "minute": "minutes?|mi|mn|min",
}
_DAY = r"date|datum|fecha|data( medicao)?|dato|yyyymmdd|aaaammjj"
_DATE = (
    r"(valid )?time|valid|date ?(time|heure|et heure)?|time ?stamp|horodatage|jour|day|temps"
    r"|time and date|date and time"
    r"|dt|epoch|unix ?time|zeit\w*|tid|fecha y hora.*|(yyyymmdd|aaaammjj)\w+"
)
_TIME_OF_DAY = "time|hour|hr|hh|hhmm|heure|hora( medicao)?|tid|zeit|uhrzeit|stunde"
_ZONE_WORDS = rf"( (utc|gmt|local|lst|tu|{ABBREVIATIONS.lower()})( \d+)*)?"
_FIRST_COMPACT_HOUR = 1_800_000_000  # smaller numbers are no YYYYMMDDHH, but seconds since 1970
_SPREADSHEET_DAYS = 20_000, 80_000  # 1954 to 2119, counted from the end of 1899
_YEARS = 1800, 2200


def time_columns(table: TextTable, layout: Layout) -> dict[str, int]:
    """By role: a date, perhaps with a clock; or a year with the other parts."""
    if (own := layout.column(table, "date")) is not None:
        return _present({"date": own, "clock": layout.column(table, "clock")})
    parts = _present({key: layout.column(table, key, names) for key, names in _PARTS.items()})
    if table.header.count("MM") == table.header.count("mm") == 1:  # NDBC: month and minute
        parts |= {"month": table.header.index("MM"), "minute": table.header.index("mm")}
    stamps = [
        c for c, cell in enumerate(table.first_row[: len(table.header)]) if _STAMP.fullmatch(cell)
    ]
    named = (table.find(f"({names}){_ZONE_WORDS}") for names in (_DAY, _DATE))
    date = next((column for column in (*named, *stamps) if column is not None), None)
    clock = table.find(f"({_TIME_OF_DAY}){_ZONE_WORDS}")
    if "year" in parts and ("doy" in parts or {"month", "day"} <= parts.keys()):
        timed = [column for column in stamps if ":" in table.first_cell(column)]
        if "hour" not in parts and timed:
            return {"date": timed[0]}
        return _present({"hour": None if clock in stamps else clock, **parts})
    if date is None:
        raise WindScreenError(
            tr(
                "{name} has no column of dates; head it 'time', or give year, month and day.",
                name=table.name,
            )
        )
    written = [column for column in stamps if ":" in table.first_cell(column)]
    if written and _is_own_count(table.first_cell(date), table.first_cell(written[0])):
        return {"date": written[0]}
    if clock in stamps:  # a whole stamp, beside a column of days
        return _present({"date": clock})
    has_own_time = (
        re.search(r"(?<!0):|:(?!00)|[1-9]0:", table.first_cell(date)) and "hour" not in parts
    )
    if clock in (None, date) or has_own_time:
        return {"date": date}
    return _present({"date": date, "clock": clock, "minute": parts.get("minute")})


def read_times(
    table: TextTable,
    columns: dict[str, int],
    layout: Layout,
    reading: SeriesOptions,
    progress: Progress,
) -> Array:
    offsets = None
    if "date" in columns:
        order = reading.date_order or layout.date_order
        times, offsets = _from_text(table, columns, order, layout.is_logger, progress)
    else:
        times = _from_parts(table, columns)
    if np.isnat(times).any():
        raise _bad_date(table, columns, int(np.isnat(times).argmax()))
    if _hours_end(table, columns, layout):
        progress.understood(tr("{name}: hour 1 is the one from midnight.", name=table.name))
        times = times - np.timedelta64(1, "h")
    if offsets is not None:
        if reading.time_zone:
            progress.warn(
                tr("{name} states its own time zone, so TIME_ZONE is not used.", name=table.name)
            )
        return times - offsets.astype("timedelta64[m]")
    zone = reading.time_zone or _stated_zone(table, columns, layout)
    if zone in (None, LOCAL):
        progress.assume(
            tr("{name} gives local time, but is read as UTC; set TIME_ZONE.", name=table.name)
            if zone
            else tr(
                "{name} states no time zone and is read as UTC; else set TIME_ZONE.",
                name=table.name,
            )
        )
        return times
    progress.understood(tr("{name}: times are in the zone {zone}.", name=table.name, zone=zone))
    return to_utc(times, str(zone))


def _is_own_count(cell: str, written: str) -> bool:
    """Whether a figure is an instrument's count of seconds, and not the written time in Unix's."""
    if not re.fullmatch(r"\d+([.,]\d+)?", cell):
        return False
    seconds = float(cell.replace(",", "."))
    days = (seconds / 1000 if seconds > 1e11 else seconds) / 86_400
    years = {str(int(1970 + (days + slack) / 365.2425)) for slack in (-2, 2)}
    return not years & set(re.findall(r"\d{4}", written))


def _present(columns: dict[str, int | None]) -> dict[str, int]:
    return {role: column for role, column in columns.items() if column is not None}


def _hours_end(table: TextTable, columns: dict[str, int], layout: Layout) -> bool:
    """Whether the hours are numbered 1 to 24."""
    column = columns.get("hour", columns.get("clock"))
    if column is None or "minute" in columns:
        return False
    hours = {cell.lstrip("0") for cell in table.text(column)}
    return layout.hours_end or ("24" in hours and "" not in hours)


def _stated_zone(table: TextTable, columns: dict[str, int], layout: Layout) -> str | None:
    labels = " ".join(table.described(column) for column in columns.values())
    if (own := table.find("time ?zone|aikavyohyke")) is not None:
        labels += f" {table.first_cell(own)}"
    is_local = has_words(labels, "local|lst|paikallinen|[bci]st")
    return zone_in(labels) or layout.time_zone or (LOCAL if is_local else None)


def _clock_texts(table: TextTable, columns: dict[str, int]) -> list[str]:
    """Times of day, with a colon where they are written as 130 or as an hour and a minute."""
    cells = table.text(columns["clock"])
    if "minute" in columns and all(map(str.isdecimal, set(cells))):
        return [
            f"{hour}:{minute:0>2}" for hour, minute in zip(cells, table.text(columns["minute"]))
        ]
    if any(cell.isdecimal() and int(cell) > 24 for cell in set(cells)):
        return [cell.zfill(4) for cell in cells]
    return cells


def _from_parts(table: TextTable, columns: dict[str, int]) -> Array:
    has_clock = (
        "hour" in columns and not table.first_cell(columns["hour"]).replace(".", "").isdecimal()
    )
    parts = {
        key: table.numbers(column)
        for key, column in columns.items()
        if not (has_clock and key == "hour")
    }
    if has_clock:
        clocks = {cell: _hour_and_minute(cell) for cell in set(table.text(columns["hour"]))}
        parts["hour"], parts["minute"] = np.array(
            [clocks[c] for c in table.text(columns["hour"])]
        ).T
    zero = np.zeros(len(table.lines))
    hour, minute = parts.get("hour", zero), parts.get("minute", zero)
    if np.nanmax(hour, initial=0) >= 100:  # written as 1330
        hour, minute = np.divmod(hour, 100)
    seconds = np.where(
        (hour >= 0) & (hour <= 24) & (minute >= 0) & (minute < 60),
        3600 * hour + 60 * minute,
        np.nan,
    )
    if "day" in parts and "month" in parts:
        return _assemble(parts["year"], parts["month"], parts["day"], seconds)
    days = np.where((parts["doy"] >= 1) & (parts["doy"] <= 366), parts["doy"] - 1, np.nan)
    return _assemble(parts["year"], zero + 1, zero + 1, seconds + 86_400 * days)


def _hour_and_minute(text: str) -> tuple[float, float]:
    found = re.fullmatch(_CLOCK, f" {text}", re.IGNORECASE)
    if not found or not found[1]:
        return np.nan, np.nan
    hour = int(found[1]) % 12 + 12 * (found[4].upper() == "PM") if found[4] else int(found[1])
    return hour, int(found[2] or 0) + int(found[3] or 0) / 60


def _from_text(
    table: TextTable,
    columns: dict[str, int],
    order: str | None,
    is_logger: bool,
    progress: Progress,
) -> tuple[Array, Array | None]:
    texts = table.text(columns["date"])
    if (since_1970 := _unix_times(texts)) is not None:
        return since_1970, np.zeros(len(texts), int)
    if re.fullmatch(r"\d{5}([.,]\d+)?", texts[0]):
        days = table.numbers(columns["date"])
        days[~((days > _SPREADSHEET_DAYS[0]) & (days < _SPREADSHEET_DAYS[1]))] = np.nan
        if "clock" not in columns:
            return np.datetime64("1899-12-30", "s") + 60 * np.round(days * 1440).astype(
                "timedelta64[s]"
            ), None
        if (days % 1 == 0).all():
            texts = np.datetime_as_string(np.datetime64("1899-12-30") + days.astype(int)).tolist()
    if "clock" in columns:
        dates = (re.sub(r"[ T]00:00(:00)?$", "", text) for text in texts)
        texts = [
            f"{date} {time}".strip() for date, time in zip(dates, _clock_texts(table, columns))
        ]
    matches = [_STAMP.fullmatch(text) or _COMPACT.fullmatch(text) for text in texts]
    if None in matches:
        raise _bad_date(table, columns, matches.index(None))
    first, second, third, hour, minute, seconds, half, zone = zip(
        *(m.groups("") for m in matches if m)
    )
    hours = _numbers(hour)
    halves = np.char.upper(np.array(half))
    hours = np.where(
        halves == "", hours, np.where(hours <= 12, hours % 12 + 12 * (halves == "PM"), np.nan)
    )
    valid = (hours <= 24) & (_numbers(minute) < 60) & (_numbers(seconds) <= 60)
    of_day = np.where(valid, 3600 * hours + 60 * _numbers(minute) + _numbers(seconds), np.nan)
    a, b, c = map(_numbers, (first, second, third))
    orders = {"ymd": (a, b, c), "dmy": (c, b, a), "mdy": (c, a, b)}
    if len(first[0]) > 2:
        allowed = ["ymd"]
    elif not second[0].isdecimal():
        allowed = ["dmy"]
    else:
        allowed = [order] if order else ["dmy", "mdy"]
        # Two-digit years may lead, but hardly ever with slashes or dots.
        allowed += ["ymd"] * (not order and len(third[0]) <= 2 and texts[0][len(first[0])] == "-")
    times = _choose_order(
        table, {key: _assemble(*orders[key], of_day) for key in allowed}, texts, is_logger, progress
    )
    if all(zone):
        return times, _offsets(table, zone)
    if any(zone):
        raise table.error(
            zone.index(""), tr("this time has no zone while others have; write all alike")
        )
    return times, None


def _offsets(table: TextTable, zones: tuple[str, ...]) -> Array:
    minutes = {text: offset_minutes(text) for text in set(zones)}
    if {"GMT", "BST"} <= minutes.keys():
        minutes["BST"] = 60  # beside GMT it is Britain's, not Bangladesh's
    offsets = [minutes[text] for text in zones]
    if None in offsets:
        raise table.error(
            row := offsets.index(None),
            tr(
                "'{zone}' does not tell the time zone for certain; write hours from UTC in its "
                "place, such as +01:00",
                zone=zones[row],
            ),
        )
    return np.array(offsets)


def _unix_times(texts: list[str]) -> Array | None:
    """From seconds or milliseconds. Unlike YYMMDDHHMM, they step by whole minutes."""
    if not all(re.fullmatch(r"([0-9]{9,10}|1[0-7][0-9]{8}000)(\.0)?", text) for text in texts):
        return None
    texts = [text.removesuffix(".0") for text in texts]
    seconds = np.array([int(text) // (1000 if len(text) > 11 else 1) for text in texts])
    is_unix = seconds.min() < _FIRST_COMPACT_HOUR and not (np.diff(seconds) % 60).any()
    return seconds.astype("datetime64[s]") if is_unix and seconds.size > 1 else None


def _choose_order(
    table: TextTable,
    readings: dict[str, Array],
    texts: list[str],
    is_logger: bool,
    progress: Progress,
) -> Array:
    fitting = {order: times for order, times in readings.items() if not np.isnat(times).any()}
    if not fitting:
        return min(readings.values(), key=lambda times: np.isnat(times).sum())
    spans = {order: times.max() - times.min() for order, times in fitting.items()}
    order = min(spans, key=spans.__getitem__)
    differing = np.any([times != fitting[order] for times in fitting.values()], axis=0)
    unbroken = is_logger and sorted(spans.values())[min(1, len(spans) - 1)] > 5 * spans[order]
    if differing.any() and not unbroken:
        row = int(differing.argmax())
        raise table.error(
            row,
            tr(
                "'{value}' could be day first or month first; set DATE_ORDER to dmy or mdy",
                value=texts[row],
            ),
        )
    if len(readings) > 1:
        progress.understood(
            tr("{name}: dates are in the order {order}.", name=table.name, order=order)
        )
    return fitting[order]


def _numbers(texts: tuple[str, ...]) -> Array:
    values = {
        text: int(text) if text.isdecimal() else month_number(text) or 0 for text in set(texts)
    }
    return np.array([values[text] for text in texts], dtype=float)


def _assemble(year: Array, month: Array, day: Array, seconds: Array) -> Array:
    """NaT where there is no such date. A two-digit year is the latest that is not in the future."""
    century = np.where(year > datetime.date.today().year % 100, 1900, 2000)
    year = np.where((year >= 0) & (year < 100), year + century, year)
    valid = (year >= _YEARS[0]) & (year <= _YEARS[1]) & (month >= 1) & (month <= 12)
    valid &= (day >= 1) & (day <= 31) & np.isfinite(seconds)
    months = np.where(valid, (year - 1970) * 12 + month - 1, 0).astype(int).astype("datetime64[M]")
    days = months.astype("datetime64[D]") + np.where(valid, day - 1, 0).astype("timedelta64[D]")
    times = days + np.where(valid, seconds, 0).round().astype(int).astype("timedelta64[s]")
    return np.where(
        valid & (days.astype("datetime64[M]") == months), times, np.datetime64("NaT", "s")
    )


def _bad_date(table: TextTable, columns: dict[str, int], row: int) -> WindScreenError:
    value = " ".join(table.text(column)[row] for column in columns.values())[:60]
    return table.error(
        row, tr("'{value}' is not a date; correct it, or set DATE_ORDER", value=value)
    )
