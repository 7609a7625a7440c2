"""The periods of the year that tables name: all, the seasons and the months."""

from __future__ import annotations

import unicodedata

ALL = "all"
MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
SEASONS = ("winter", "spring", "summer", "autumn")
MONTH_DAYS = (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)

_ENGLISH = "january february march april may june july august september october november december"
_FRENCH = "janvier fevrier mars avril mai juin juillet aout septembre octobre novembre decembre"
_OTHER_NAMES = {
    **dict.fromkeys(("", "annual", "year", "yearly", "annuel", "annee", "an"), ALL),
    **dict(zip(("hiver", "printemps", "ete", "automne"), SEASONS)),
    "fall": "autumn",
}


def season_months(season: str, southern: bool) -> list[int]:
    """Months from 0. The northern winter is December to February."""
    first = 3 * SEASONS.index(season) - 1 + 6 * southern
    return [(first + step) % 12 for step in range(3)]


def month_number(name: str) -> int | None:
    """1 to 12 for an English or French name, whole or cut short."""
    start = _plain(name).rstrip(".")
    for names in (_ENGLISH, _FRENCH):
        found = [number for number, month in enumerate(names.split(), 1) if month.startswith(start)]
        if len(start) >= 3 and len(found) == 1:
            return found[0]
    return None


def period_key(value: object) -> str:
    """Our name for a period as a user wrote it. One that we do not know stays as it is."""
    text = "" if value is None else str(value).strip().removesuffix(".0")
    number = int(text) if text.isdecimal() and len(text) < 3 else month_number(text)
    if number and number <= 12:
        return MONTHS[number - 1]
    return _OTHER_NAMES.get(_plain(text), _plain(text) if _plain(text) in (ALL, *SEASONS) else text)


def calendar_order(period: str) -> tuple[int, str]:
    known = (ALL, *SEASONS, *MONTHS)
    return (known.index(period) if period in known else len(known)), period


def days_in(period: str) -> float:
    if period in MONTHS:
        return MONTH_DAYS[MONTHS.index(period)]
    return 365 / 4 if period in SEASONS else 365


def _plain(text: str) -> str:
    return unicodedata.normalize("NFKD", text.lower()).encode("ascii", "ignore").decode()
