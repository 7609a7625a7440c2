"""Fingerprints of a study's inputs, by their content, so that they hold on another computer too."""

from __future__ import annotations

import hashlib
import json
import os
from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...processing_provider.qgis_layers import layers
from .paths import with_paths

_MOST_HASHED_FEATURES = 20_000
_SAMPLES, _SAMPLE_BYTES = 32, 65_536
_TURBINE_ENDINGS = (".wtg", ".pow", ".csv", ".txt", ".xlsx", ".zip")
_FILE_HEADER = 100  # bytes, in which a GeoPackage counts even being opened


def digest(value: Any) -> str:
    text = (
        value
        if isinstance(value, bytes)
        else json.dumps(value, sort_keys=True, default=str).encode()
    )
    return hashlib.sha256(text).hexdigest()[:16]


def features_digest(layer: QgsVectorLayer) -> str:
    """With the edits in hand. Neither the order nor the ids count, which saving them changes."""
    own = [index for index, name in enumerate(layer.fields().names()) if name != "fid"]
    return digest(
        sorted(
            digest(
                bytes(f.geometry().asWkb()) + repr([layers.plain_value(f[i]) for i in own]).encode()
            )
            for f in layer.getFeatures()
        )
    )


class Versions(QObject):
    changed = pyqtSignal()  # some layer's content may have

    def __init__(self, project: QgsProject, parent: QObject) -> None:
        super().__init__(parent)
        self._project = project
        self._known: dict[str, tuple[object, str]] = {}
        project.layersAdded.connect(self._watch)
        self._watch(project.mapLayers().values())

    def detach(self) -> None:
        self._project.layersAdded.disconnect(self._watch)

    def of(self, value: Any) -> str:
        """Of stored values, with the content of each layer and file that they name."""
        return digest(with_paths(value, self._content))

    def _content(self, text: str) -> str:
        if layer := self._project.mapLayer(text):
            return self._of_layer(layer)
        return _of_file(text) if os.path.isabs(text) else text

    def _of_layer(self, layer: QgsMapLayer) -> str:
        file, crs = layers.file_of(layer), layer.crs().authid()
        if not (isinstance(layer, QgsVectorLayer) and layer.isValid()):
            return f"{_of_file(file)} {crs}"
        if layer.featureCount() > _MOST_HASHED_FEATURES:
            edits = layer.undoStack().index() if layer.isModified() else 0
            return f"{_of_file(file)} {layer.featureCount()} {layer.subsetString()} {edits} {crs}"
        stamp = _stamp(file), layer.featureCount(), layer.subsetString()
        if self._known.get(layer.id(), (None,))[0] != stamp:
            self._known[layer.id()] = stamp, features_digest(layer)
        return f"{self._known[layer.id()][1]} {crs}"

    def _watch(self, added: Iterable[QgsMapLayer]) -> None:
        for layer in added:
            signals = [layer.crsChanged, layer.dataChanged]
            if isinstance(layer, QgsVectorLayer):
                signals += [layer.layerModified, layer.subsetStringChanged, layer.editingStopped]
            for signal in signals:
                signal.connect(self._on_change)

    def _on_change(self) -> None:
        if layer := self.sender():
            self._known.pop(layer.id(), None)
        self.changed.emit()


def _stamp(path: str) -> tuple[int, int]:
    try:
        found = os.stat(path)
    except OSError:
        return -1, -1
    return found.st_size, found.st_mtime_ns


def _of_file(path: str) -> str:
    if os.path.isdir(path):
        files = [each for each in os.scandir(path) if not each.name.endswith(".xml")]
        return digest(sorted((each.name, _in_folder(each.path)) for each in files))
    parts = [path, *[str(Path(path).with_suffix(".dbf"))] * path.lower().endswith(".shp")]
    return "".join(_sampled(each, _stamp(each)) for each in parts)


def _in_folder(path: str) -> int | str:
    """A turbine's file is read. Decades of records are too many to open, and go by their size."""
    stamp = _stamp(path)
    is_turbine = path.lower().endswith(_TURBINE_ENDINGS) and stamp[0] < _SAMPLE_BYTES * _SAMPLES
    return _sampled(path, stamp) if is_turbine else stamp[0]


@lru_cache(maxsize=4096)
def _sampled(path: str, stamp: tuple[int, int]) -> str:
    """All of a file up to 2 MB, and that much from all over a larger one."""
    parts = [str(stamp[0]).encode()]
    try:
        with open(path, "rb") as file:
            start = _FILE_HEADER * path.lower().endswith(".gpkg")
            for at in range(start, stamp[0], max(stamp[0] // _SAMPLES, _SAMPLE_BYTES)):
                file.seek(at)
                parts.append(file.read(_SAMPLE_BYTES))
    except OSError:
        return "missing"
    return digest(b"".join(parts))
