"""ERA5 at a point from Open-Meteo, a year a request."""

from __future__ import annotations

import json
import re
from pathlib import Path
from typing import Any

import numpy as np

from ...engine import air
from ...engine.arrays import Array
from ...engine.constants import ZERO_CELSIUS
from ...progress import Progress
from ...text import tr
from ..geo import geodesy
from ..gridded.nodes import Point
from ..series.wind_series import Series, joined
from .cache import Downloads
from .web import Refused, address_of, with_query

_WIND = {
    "wind_speed_10m": "m/s",
    "wind_speed_100m": "m/s",
    "wind_direction_100m": "°",
    "temperature_2m": "°C",
    "dew_point_2m": "°C",
    "surface_pressure": "hPa",
}
_WAVES = {"wave_height": "m"}
_SEA_CELL_WITHIN = 0.76  # degrees: the service looks among the nine cells of 0.5° around
_CALLS_A_YEAR, _CALLS_AN_HOUR = 2.61, 5000  # the first for each variable


def open_meteo_series(
    downloads: Downloads, node: Point, years: range, waves: bool, progress: Progress
) -> Series:
    progress.assume(tr("Open-Meteo works surface pressure out from sea-level pressure."))
    parts = []
    for year, part in progress.split(years):
        parts.append(_wind(downloads, node, year, part.part(0, 0.8)))
        if waves and (found := wave_heights(downloads, node, year, part.part(0.8, 1))):
            parts[-1].wave_height = found[1][np.searchsorted(found[0], parts[-1].times)]
        elif waves:
            parts[-1].wave_height = np.full(len(parts[-1].times), np.nan)
            progress.warn(
                tr("Open-Meteo has no waves near {lat:g}° N, {lon:g}° E.", lat=node[1], lon=node[0])
            )
    return joined(parts)


def _wind(downloads: Downloads, node: Point, year: int, progress: Progress) -> Series:
    def read(path: Path) -> Series:
        times, (low, high, direction, celsius, dew, hectopascals) = _columns(
            path, _WIND, node, year, 0.13
        )
        temperature = celsius + ZERO_CELSIUS
        humidity = air.relative_humidity(temperature, dew + ZERO_CELSIUS)
        series = Series(
            "",
            times,
            {10: low, 100: high},
            {100: direction},
            temperature,
            100 * hectopascals,
            humidity,
            position=node,
        )
        return series.at(np.isfinite(high)).require_years(range(year, year + 1))

    base = address_of("open_meteo", downloads.address)
    # By default it would give another model, km/h, and the nearest cell on land.
    url = _url(
        f"{base}/v1/archive",
        node,
        year,
        _WIND,
        models="era5",
        wind_speed_unit="ms",
        elevation="nan",
    )
    return read(downloads.get(url, f"open_meteo_{year}.json", read, progress))


def wave_heights(
    downloads: Downloads, node: Point, year: int, progress: Progress
) -> tuple[Array, Array] | None:
    """Times and heights in the nearest sea cell; None on land and under ice."""

    def read(path: Path) -> tuple[Array, Array] | None:
        if _reply(path)["latitude"] is None:
            return None
        times, (heights,) = _columns(path, _WAVES, node, year, _SEA_CELL_WITHIN)
        return (times, heights) if np.isfinite(heights).any() else None

    service, name = (
        f"{address_of('open_meteo_marine', downloads.address)}/v1/marine",
        f"open_meteo_waves_{year}.json",
    )
    earlier, url = (
        _url(service, node, year, _WAVES, c, models="era5_ocean") for c in ("nearest", "sea")
    )
    if downloads.lacks(url, name):
        return None
    try:
        return read(
            downloads.get(earlier if downloads.has(earlier, name) else url, name, read, progress)
        )
    except Refused as error:
        if error.status != 400 or "No data is available" not in error.reason:
            raise
    downloads.note_absent(url, name)
    return None


def warn_of_limits(wind_years: int, wave_years: int, progress: Progress) -> None:
    """For so many years at single places."""
    if (calls := _CALLS_A_YEAR * (len(_WIND) * wind_years + wave_years)) > _CALLS_AN_HOUR:
        progress.warn(
            tr(
                "Open-Meteo counts this as about {calls:,.0f} calls, and allows 5,000 an hour and "
                "10,000 a day. If it stops, run it again later: it goes on from the cache.",
                calls=calls,
            )
        )


def _url(
    service: str, node: Point, year: int, units: dict[str, str], cell: str = "nearest", **more: str
) -> str:
    place = {"latitude": node[1], "longitude": node[0], "cell_selection": cell}
    period = {"start_date": f"{year}-01-01", "end_date": f"{year}-12-31", "timezone": "GMT"}
    return with_query(service, **place, **period, hourly=",".join(units), **more)


def _reply(path: Path) -> Any:
    return json.loads(re.sub(rb"(?<=[:,\[])\s*-?nan\b", b"null", path.read_bytes()))


def _columns(
    path: Path, units: dict[str, str], node: Point, year: int, within: float
) -> tuple[Array, list[Array]]:
    """Refuses a reply for another time or unit, or from over `within` degrees away."""
    reply = _reply(path)
    times = np.array(reply["hourly"]["time"], "datetime64[s]")
    columns = [np.array(reply["hourly"][name], float) for name in units]
    apart = (
        abs(geodesy.wrap_degrees(reply["longitude"] - node[0])),
        abs(reply["latitude"] - node[1]),
    )
    as_asked = (
        np.array_equal(times, np.arange(f"{year}", f"{year + 1}", dtype="datetime64[h]"))
        and not reply["utc_offset_seconds"]
        and max(apart) <= within
        and all(column.shape == times.shape for column in columns)
        and all(reply["hourly_units"][name] == unit for name, unit in units.items())
    )
    if not as_asked:
        raise ValueError(tr("its place, times or units are not those that were asked for"))
    return times, columns
