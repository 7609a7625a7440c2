"""WindScreen's core, which runs without QGIS.

The names in `__all__` are the Python API, described in docs/python.md. Everything else is private.
They load on first use, so that the plugin can start without the scientific packages.
"""

from __future__ import annotations

import importlib
from typing import Any

_HOMES = {
    "WindScreenError": "errors",
    "Weibull": "engine.climate.weibull",
    "fit_weibull": "engine.climate.fitting",
    "turbine_names": "turbine_library",
    "load_turbine": "api",
    "net_energy": "api",
    "screen_sites": "api",
    "assess_zones": "api",
    "technical_potential": "api",
}
__all__ = list(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(importlib.import_module(f"{__name__}.{_HOMES[name]}"), name)
