"""WindScreen: wind-farm site screening for QGIS. Outside QGIS, use `windscreen.algorithms`."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """QGIS's entry point."""
    from .plugin import WindScreenPlugin

    return WindScreenPlugin(iface)
