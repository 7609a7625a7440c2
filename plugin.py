"""What QGIS loads: wiring only, on nothing but the standard library and QGIS itself."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from .processing_provider.provider import WindScreenProvider


class WindScreenPlugin:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._provider: WindScreenProvider | None = None

    def initProcessing(self) -> None:
        if self._provider is None:
            self._provider = WindScreenProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None
