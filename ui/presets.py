"""Ready-made sets of rules, and the layers that each rule needs."""

from __future__ import annotations

from typing import Any

from ..algorithms.text import tr
from .state import State

# A rule applies if any of its layers is given.
NEEDS = {
    "MIN_WIND_SPEED": ("WIND_SPEED",),
    "MIN_DEPTH": ("BATHYMETRY",),
    "MAX_DEPTH": ("BATHYMETRY",),
    "MAX_WAVE_HEIGHT": ("WAVES", "WAVE_FILES"),
    "MIN_SHORE_DISTANCE": ("LAND",),
    "MAX_SHORE_DISTANCE": ("LAND",),
    "MAX_GRID_DISTANCE": ("GRID",),
    "MAX_SLOPE": ("ELEVATION",),
}
_ESMAP = {"MIN_WIND_SPEED": 7.0, "MAX_SHORE_DISTANCE": 200.0}
PRESETS: dict[str, dict[str, Any]] = {
    tr("Algerian study"): {
        "MAX_DEPTH": 100.0,
        "MAX_SHORE_DISTANCE": 22.2,
        "MAX_GRID_DISTANCE": 25.0,
    },
    tr("ESMAP fixed"): {**_ESMAP, "MAX_DEPTH": 50.0},
    tr("ESMAP floating"): {**_ESMAP, "MIN_DEPTH": 50.0, "MAX_DEPTH": 1000.0},
    tr("Onshore"): {
        "MIN_WIND_SPEED": 6.0,
        "MAX_GRID_DISTANCE": 50.0,
        "MAX_SLOPE": 15.0,
        "SURFACE": "land",
    },
}


def preset_values(name: str) -> dict[str, Any]:
    return {**dict.fromkeys(NEEDS), "SURFACE": "auto", **PRESETS[name]}


def current_preset(state: State) -> str | None:
    fitting = (n for n in PRESETS if all(state[k] == v for k, v in preset_values(n).items()))
    return next(fitting, None)


def has_data(state: State, rule: str) -> bool:
    return any(state[key] for key in NEEDS[rule])
