"""The weather beside the wind in a series table: its columns, and their values in our units."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np

from ...engine import air
from ...engine.arrays import Array
from ...progress import Progress
from ...text import tr
from ..tables.headers import has_words, without_span, without_unit
from ..tables.text_table import TextTable
from ..units import Kind, height_in, parse_unit
from .flags import flagged
from .layout import Layout

_AT_THE_SURFACE = 3.0  # m
_HOTTEST_MEDIAN = 311.0  # K; above it, what passes for °C is °F


@dataclass(frozen=True)
class _Quantity:
    kind: Kind
    short_names: str  # whole names
    words: str
    valid: tuple[float, float]
    usual_units: tuple[str, ...]  # where none is stated, the first that gives valid values


_QUANTITIES = {
    "dew_point": _Quantity(
        "temperature",
        "d 2 m|dewp|t 2 mdew",
        r"dew ?point|rosee|orvalho|taupunkt\w*",
        (170, 320),
        ("K", "°C"),
    ),
    "temperature": _Quantity(
        "temperature",
        r"t( \d+ ?m)?|tmpc|atmp|t ?air|t 2 m deg c",
        r"temp|\w*temperatur[ea]?|lampotilan?",
        (180, 333),
        ("K", "°C"),
    ),
    "pressure": _Quantity(
        "pressure",
        r"sp|ps( [hk] ?pa)?|p \d+ m|pres|p ?air|qfe|bar|bp( .*)?",
        r"press|pressure|pression|presion|pressao|luftdruck|baro\w*",
        (40_000, 112_000),
        ("Pa", "hPa", "kPa", "inHg", "atm"),
    ),
    "humidity": _Quantity(
        "share",
        r"rh( \d+ ?m)?|relh|rhum|hum rel|rel hum",
        r"humidit[ye]|humedad|umidade|\w*feuchte|\w*fuktighet|kosteus|kosteuden",
        (0, 1.05),
        ("fraction", "%"),
    ),
    "density": _Quantity(
        "density", r"(rho|density)( \d+ ?m)?", "air density|luftdichte", (0.5, 1.7), ("kg/m3",)
    ),
    "wave_height": _Quantity(
        "length",
        "swh|wvht|vhm 0|hs|hm 0|wave height( m)?",
        "significant wave height",
        (0, 30),
        ("m",),
    ),
}
_OTHERS = (
    r"std\w*|sd|dev|min\w*|max\w*|flag|qc|qualit\w*|indicateur|code|source|type|id|tend\w*|change"
    r"|wet|sea|water|soil|ground|grass|skin|apparent|feels|potential|virtual|logger|panel|internal"
    r"|battery|cpu|pod|box|nacelle|msl|slp|qnh|mer|vapou?r|specific|absolute|daily|monthly|swell"
    r"|k?g kg|g m 3|int|inside|interior|indoor|enclosure|cabinet|housing|board|pcb|laser|optic\w*"
    r"|scanner|wedge|motor|mirror|heater|electronics?|device|gearbox|bearing|oil|generator"
)
_MAY_BE_INDOORS = "upper|lower|system|instrument|unit|case|head"  # or a mast's two levels


def is_weather(header: str) -> bool:
    return any(_names(quantity, header) for quantity in _QUANTITIES.values())


def weather_columns(table: TextTable, layout: Layout, height: float) -> dict[str, int]:
    """Of several levels, the nearest to `height`."""
    found: dict[str, int] = {}
    for role, quantity in _QUANTITIES.items():
        named = [
            column
            for column, header in enumerate(table.header)
            if _names(quantity, header)
            and not has_words(without_span(header), _OTHERS)
            and not (role == "temperature" and _names(_QUANTITIES["dew_point"], header))
        ]
        named = [c for c in named if not has_words(table.header[c], _MAY_BE_INDOORS)] or named
        nearest = min(
            named, key=lambda c: abs((height_in(table.label(c)) or 0) - height), default=None
        )
        column = layout.column(table, role) if role in layout.columns else nearest
        if column is not None:
            found[role] = column
    return found


def read_weather(
    table: TextTable, columns: dict[str, int], layout: Layout, progress: Progress
) -> dict[str, Array]:
    """Temperature and pressure come as they would be at the surface."""
    weather = {}
    for role, column in columns.items():
        if (values := _values(table, column, role, layout, progress)) is not None:
            weather[role] = values
    if (dew_point := weather.pop("dew_point", None)) is not None and "temperature" in weather:
        weather.setdefault("humidity", air.relative_humidity(weather["temperature"], dew_point))
    if "temperature" in weather and "pressure" in weather:
        levels = [
            height_in(table.label(columns[role])) or 0 for role in ("temperature", "pressure")
        ]
        weather["temperature"], weather["pressure"] = air.down_to_surface(
            weather["temperature"],
            weather["pressure"],
            *(z * (z > _AT_THE_SURFACE) for z in levels),
        )
    return weather


def _names(quantity: _Quantity, header: str) -> bool:
    is_short = re.fullmatch(quantity.short_names, without_unit(header))
    return bool(is_short or has_words(header, quantity.words))


def _values(
    table: TextTable, column: int, role: str, layout: Layout, progress: Progress
) -> Array | None:
    quantity, raw = _QUANTITIES[role], table.numbers(column, strict=False)
    if not layout.has_marks:
        table.warn_of_unread(column, progress)
    if not layout.name:
        raw[flagged(table, column, layout.flag, progress)] = np.nan
    raw[(raw <= -999) | np.isin(raw, (-99, -99.9, 9998, 9999, 9999.9, 99999))] = np.nan
    if role != "pressure":
        raw[np.isin(raw, (999, 999.9) + (99,) * (role == "wave_height"))] = np.nan
    if not np.isfinite(raw).any():
        return None
    if layout.is_logger and role != "wave_height" and not np.nanmax(np.abs(raw)):
        progress.warn(
            tr(
                "{name}: {column} is 0 throughout, as without a sensor, and is not used.",
                name=table.name,
                column=table.header[column],
            )
        )
        return None
    stated = layout.unit(table, column, role, quantity.kind)
    for unit in filter(None, [stated] if stated else map(parse_unit, quantity.usual_units)):
        values = unit.to_ours(raw)
        valid = (values >= quantity.valid[0]) & (values <= quantity.valid[1])
        if role == "temperature" and not stated and np.nanmedian(values) > _HOTTEST_MEDIAN:
            continue
        if valid.sum() >= (0.5 if stated else 0.95) * np.isfinite(raw).sum():
            progress.understood(f"{table.name}: {table.header[column]} ({unit.name}).")
            return np.where(valid, values, np.nan)
    progress.warn(
        tr(
            "{name}: the values of {column} ({low:g} to {high:g}) do not fit its unit, so it is "
            "not used; put the right unit in its header.",
            name=table.name,
            column=table.header[column],
            low=np.nanmin(raw),
            high=np.nanmax(raw),
        )
    )
    return None
