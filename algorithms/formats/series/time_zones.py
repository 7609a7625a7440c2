"""Time zones, as files and users name them."""

from __future__ import annotations

import re

import numpy as np

from ...engine.arrays import Array
from ...errors import WindScreenError
from ...text import tr

# Only those that mean one thing: CST, IST and BST do not.
_HOURS = {
    **{"WET": 0, "WEST": 1, "CET": 1, "CEST": 2, "MEZ": 1, "MESZ": 2, "EET": 2, "EEST": 3},
    **{"EST": -5, "EDT": -4, "MST": -7, "MDT": -6, "PST": -8, "PDT": -7},
    **{"AWST": 8, "ACST": 9.5, "AEST": 10, "AEDT": 11, "NZST": 12, "NZDT": 13, "JST": 9},
}
ABBREVIATIONS = "|".join(_HOURS)
_NAMED = (
    r"\b(?:Africa|America|Asia|Atlantic|Australia|Europe|Indian|Pacific)(?:/[\w-]+)+"
    r"|\bEtc/GMT[-+]\d\d?|\bUS/(?:Eastern|Central|Mountain|Pacific|Alaska|Hawaii)"
)
_WITH_SUMMER_TIME = {
    "CET/CEST|MEZ/MESZ": "Europe/Paris",
    "WET/WEST": "Europe/Lisbon",
    "EET/EEST": "Europe/Athens",
    "(GMT|UTC)/BST": "Europe/London",
    "EST/EDT": "America/New_York",
    "CST/CDT": "America/Chicago",
    "MST/MDT": "America/Denver",
    "PST/PDT": "America/Los_Angeles",
}
_ALSO_NAMES = "CET", "EET", "WET"  # as a setting, these are the zones with summer time
# Newer systems leave these old names out of their time zone data.
_RENAMED = {
    "CET": "Europe/Brussels",
    "EET": "Europe/Athens",
    "WET": "Europe/Lisbon",
    "US/EASTERN": "America/New_York",
    "US/CENTRAL": "America/Chicago",
    "US/MOUNTAIN": "America/Denver",
    "US/PACIFIC": "America/Los_Angeles",
    "US/ALASKA": "America/Anchorage",
    "US/HAWAII": "Pacific/Honolulu",
}


def zone_in(text: str) -> str | None:
    """As `to_utc` takes it."""
    if named := re.search(_NAMED, text):
        return named[0]
    for pair, name in _WITH_SUMMER_TIME.items():
        if re.search(pair, text):
            return name
    spaced = re.sub("[−–]", "-", text.replace("_", " "))
    if found := re.search(
        r"(?i)\b(?:UTC|GMT|TU|Universal)\b ?([-+] ?\d\d?(?::?\d\d|\.\d+)?)?", spaced
    ):
        return (found[1] or "0").replace(" ", "")
    found = re.search(rf"\b({ABBREVIATIONS})\b", spaced)
    return f"{_HOURS[found[0]]:+g}" if found else None


def offset_minutes(zone: str) -> int | None:
    if zone.upper() in _HOURS:
        return round(60 * _HOURS[zone.upper()])
    found = re.fullmatch(
        r"(?:Z|UTC|GMT)? ?(?:([-+]?)(\d\d?)(?::?(\d\d)|(\.\d+))?)?", zone.strip().upper()
    )
    if not found:
        return None
    minutes = 60 * (int(found[2] or 0) + float(found[4] or 0)) + int(found[3] or 0)
    return round(-minutes if found[1] == "-" else minutes) if minutes <= 14 * 60 else None


def to_utc(times: Array, zone: str) -> Array:
    if zone.upper() not in _ALSO_NAMES and (minutes := offset_minutes(zone)) is not None:
        return times - np.timedelta64(minutes, "m")
    try:
        import pandas  # for its time zones, of which Python on Windows has none
    except ImportError:
        raise WindScreenError(
            tr("A named time zone needs the package pandas; write hours from UTC, such as +1.")
        ) from None

    # In the hour that autumn repeats, a stamp's first use is summer time and its second is not.
    is_first = np.isin(np.arange(len(times)), np.unique(times, return_index=True)[1])
    try:
        local = pandas.DatetimeIndex(times).tz_localize(
            _RENAMED.get(zone.upper(), zone), ambiguous=is_first, nonexistent="shift_forward"
        )
    except (KeyError, ValueError, OSError) as error:
        raise WindScreenError(
            tr(
                "'{zone}' is no time zone; write hours from UTC, such as +1, or a name such as "
                "Africa/Algiers.",
                zone=zone,
            )
        ) from error
    return local.tz_convert(None).to_numpy().astype("datetime64[s]")
