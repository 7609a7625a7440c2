"""The `windscreen` provider: its algorithms and models."""

from __future__ import annotations

import importlib
import pkgutil

from qgis.core import QgsProcessingModelAlgorithm, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..algorithms.about import RESOURCES
from . import tools
from .base import ICON, Algorithm


def algorithm_classes() -> list[type[Algorithm]]:
    """The one algorithm in each file of `tools`."""
    classes = []
    for found in pkgutil.iter_modules(tools.__path__):
        module = importlib.import_module(f"{tools.__name__}.{found.name}")
        classes += [
            each
            for each in vars(module).values()
            if isinstance(each, type)
            and issubclass(each, Algorithm)
            and each.__module__ == module.__name__
        ]
    return classes


class WindScreenProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "windscreen"

    def name(self) -> str:
        return "WindScreen"

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff"]

    def loadAlgorithms(self) -> None:
        for each in algorithm_classes():
            self.addAlgorithm(each())
        for path in sorted((RESOURCES / "models").glob("*.model3")):
            model = QgsProcessingModelAlgorithm()
            if model.fromFile(str(path)):
                self.addAlgorithm(model)
