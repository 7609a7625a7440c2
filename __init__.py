"""WindScreen: wind-farm site screening for QGIS. Outside QGIS, use `windscreen.algorithms`."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """QGIS's entry point."""
    from .processing_provider.translation import install_translation

    install_translation()  # first: labels are translated as their modules load

    from .plugin import WindScreenPlugin

    return WindScreenPlugin(iface)
