"""Colours and class names that the map layers and the report share."""

from __future__ import annotations

from .parameters.rules import LIMITS
from .parameters.site import SeaOptions
from .text import tr

WIND_RAMP = ("#f4f9e8", "#c3e6bd", "#72c6bb", "#2e9bbd", "#2a5fa5", "#2b2a72")
ENERGY_RAMP = ("#fdf6d8", "#fbd97e", "#f2a141", "#d75f38", "#9c2f4c", "#4d1f52")
COST_RAMP = ("#1a6b5c", "#4fa868", "#c4cf55", "#f2b13f", "#d75f38", "#8c2142")
TERRAIN_RAMP = ("#c9dfb5", "#efe8b8", "#d9b27c", "#a3764f", "#f2efe9")
DEPTH_COLOURS = ("#b5e0ee", "#5aa7d1", "#1c4f86")
CLASS_COLOURS = ("#f1f1e4", "#f6e08f", "#f4ad4e", "#e3703d", "#c13a55", "#7d2a78", "#2f1d63")
LAND_COLOUR = "#e6dfcf"
SUITABLE_COLOUR = "#2fa866"
ZONE_COLOUR = "#d6202f"

_RULE_COLOURS = {
    "suitable": SUITABLE_COLOUR,
    "land": LAND_COLOUR,
    "sea": "#d7e6f0",
    **{limit.key.lower(): limit.colour for limit in LIMITS},
}
_NO_DATA_COLOURS = ("#e3e3e3", "#c9c9c9", "#b0b0b0")
_EXCLUSION_COLOURS = (
    "#d98bb0",
    "#6f7f8c",
    "#b5793f",
    "#8d6cab",
    "#e58f8f",
    "#7a4a6a",
    "#e2b93b",
    "#4a78b5",
    "#c4504a",
    "#a9b7c6",
    "#d9a577",
    "#54406f",
    "#5fb3c9",
    "#8a6a3f",
    "#f0c6dc",
    "#3d4a52",
    "#e07b28",
    "#b9a5dc",
    "#9c2f4c",
    "#c9c28a",
)
_TURBINE_COLOURS = ("#1f6f9f", "#e08a1e", "#3a9a6e", "#b5476b", "#7a67b8", *_EXCLUSION_COLOURS)


def turbine_colour(number: int) -> str:
    return _TURBINE_COLOURS[(number - 1) % len(_TURBINE_COLOURS)]


def rule_colour(rule: str, code: int) -> str:
    others = _EXCLUSION_COLOURS if rule in ("exclusion", "requirement") else _NO_DATA_COLOURS
    return _RULE_COLOURS.get(rule, others[code % len(others)])


def land_cover_legend() -> list[tuple[int, str, str]]:
    """WorldCover's classes, in its own colours."""
    return [
        (10, "#006400", tr("Trees")),
        (20, "#ffbb22", tr("Shrubs")),
        (30, "#ffff4c", tr("Grass")),
        (40, "#f096ff", tr("Crops")),
        (50, "#fa0000", tr("Built up")),
        (60, "#b4b4b4", tr("Bare")),
        (70, "#f0f0f0", tr("Snow and ice")),
        (80, "#0064c8", tr("Water")),
        (90, "#0096a0", tr("Wetland")),
        (95, "#00cf75", tr("Mangroves")),
        (100, "#fae6a0", tr("Moss and lichen")),
    ]


def depth_labels(sea_options: SeaOptions) -> tuple[str, str, str]:
    limits = {"shallow": sea_options.shallow_limit, "deep": sea_options.deep_limit}
    return (
        tr("Under {shallow:g} m (fixed)", **limits),
        tr("{shallow:g} to {deep:g} m (deep fixed)", **limits),
        tr("Over {deep:g} m (floating)", **limits),
    )


def in_words(value: str) -> str:
    """A value that tables hold as a fixed English key, in the user's language."""
    return {
        "fixed": tr("fixed"),
        "deep fixed": tr("deep fixed"),
        "floating": tr("floating"),
        "unstable": tr("unstable"),
        "near neutral": tr("near neutral"),
        "stable": tr("stable"),
        "reanalysis": tr("reanalysis"),
        "atlas": tr("atlas"),
        "all": tr("whole record"),
        "mean_of_years": tr("mean of years"),
        "net_cf": tr("one turbine's capacity factor with a flat loss"),
        "farm_cf": tr("expected capacity factor"),
        "farm_aep": tr("expected energy"),
        "farm_p90": tr("safe energy (P90)"),
        "farm_lcoe": tr("expected cost of energy"),
        "net_aep": tr("one turbine's energy with a flat loss"),
        "resource": tr("wind speed"),
        "score": tr("score"),
        "exclude": tr("keep out"),
        "require": tr("keep within"),
        "flag": tr("flag as a conflict"),
        "rectangle": tr("rectangle"),
        "patch": tr("patch"),
        "auto": tr("automatic"),
        "sea": tr("sea"),
        "land": tr("land"),
        "elevation": tr("elevation"),
        "depth": tr("depth"),
        "nearest": tr("nearest"),
        "bilinear": tr("bilinear"),
        "pitch": tr("pitch"),
        "stall": tr("stall"),
        "jan": tr("January"),
        "feb": tr("February"),
        "mar": tr("March"),
        "apr": tr("April"),
        "may": tr("May"),
        "jun": tr("June"),
        "jul": tr("July"),
        "aug": tr("August"),
        "sep": tr("September"),
        "oct": tr("October"),
        "nov": tr("November"),
        "dec": tr("December"),
        "winter": tr("winter"),
        "spring": tr("spring"),
        "summer": tr("summer"),
        "autumn": tr("autumn"),
        "hourly": tr("hourly"),
        "daily": tr("daily"),
        "monthly": tr("monthly"),
        "lcoe": tr("one turbine's cost of energy with a flat loss"),
        "eez": tr("exclusive economic zone"),
        "12nm": tr("12-mile zone"),
        "detailed": tr("detailed"),
        "simplified": tr("simplified"),
        "etopo": "ETOPO 2022",
        "gebco": "GEBCO 2026",
        "cds": "Climate Data Store",
        "open_meteo": "Open-Meteo",
        "park2": "Park2",
        "turbopark": "TurbOPark",
    }.get(value, value)
