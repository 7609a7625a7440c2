"""Result files. They start in a temporary folder, and move beside the project as it is saved.

Each has a name of its own and is never written over, so that the project on disk, a scenario and
a layer that the user kept all go on finding theirs.
"""

from __future__ import annotations

import re
import shutil
import uuid
from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsMapLayer, QgsProcessingUtils, QgsProject
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...algorithms.text import tr
from ...processing_provider.qgis_layers.layers import file_of
from ..map import map_layers
from ..state import State
from .paths import paths_in, with_paths

_ENDING = "_windscreen"
_OURS = re.compile(r"[a-z_]+_[0-9a-f]{8}")


def demo_folder() -> Path:
    return Path(QgsApplication.qgisSettingsDirPath(), "windscreen", "demo")


def new_file(name: str) -> Path:
    folder = Path(QgsProcessingUtils.tempFolder(), f"results{_ENDING}")
    folder.mkdir(parents=True, exist_ok=True)
    return folder / f"{Path(name).stem}_{uuid.uuid4().hex[:8]}{Path(name).suffix}"


def folder_of(project: QgsProject) -> Path:
    """In the QGIS profile for a project that is not a file."""
    home = project.absolutePath() or demo_folder().parent
    return Path(home, re.sub(r"[^\w .-]", "_", project.baseName() or "study") + _ENDING)


class StudyFiles(QObject):
    trouble = pyqtSignal(str)

    def __init__(self, project: QgsProject, stores: Sequence[State], parent: QObject) -> None:
        super().__init__(parent)
        self._project, self._stores = project, stores
        self._in_editing: dict[str, str] = {}  # each such layer's source in the saved project
        self._links = [
            (project.writeProject, self._gather),  # comes before the layers are written
            (project.writeMapLayer, self._write_source),
            (project.projectSaved, self._clear_out),
        ]
        for signal, slot in self._links:
            signal.connect(slot)

    def detach(self) -> None:
        for signal, slot in self._links:
            signal.disconnect(slot)

    def _gather(self, *_: object) -> None:
        self._in_editing.clear()
        try:
            for layer in self._project.mapLayers().values():
                self._move(layer)
            for store in self._stores:
                store.relocate(with_paths(store.values, self._beside_project))
        except OSError as error:
            self.trouble.emit(
                tr(
                    "The results could not be saved beside the project ({reason}); save it in "
                    "another folder.",
                    reason=error,
                )
            )

    def _move(self, layer: QgsMapLayer) -> None:
        old = file_of(layer) if layer.providerType() in ("ogr", "gdal") else ""
        if (new := self._beside_project(old)) == old:
            return
        source = new + "".join(layer.source().partition("|")[1:])
        if not layer.isEditable():
            map_layers.point_at(layer, source)
            return
        # Another source would drop the edits in hand, so the layer follows once they are done.
        self._in_editing[layer.id()] = source
        layer.editingStopped.connect(partial(self._move_later, layer.id(), old, new))

    def _move_later(self, layer_id: str, old: str, new: str) -> None:
        layer = self._project.mapLayer(layer_id)
        if layer and file_of(layer) == old:
            with suppress(OSError):  # the next save tries again, and tells
                _copy(Path(old), Path(new))
                map_layers.point_at(layer, new + "".join(layer.source().partition("|")[1:]))

    def _write_source(self, layer: QgsMapLayer, element: Any, document: Any) -> None:
        if source := self._in_editing.get(layer.id()):
            path, bar, rest = source.partition("|")
            node = element.firstChildElement("datasource")
            node.replaceChild(
                document.createTextNode(self._project.writePath(path) + bar + rest),
                node.firstChild(),
            )

    def _beside_project(self, text: str) -> str:
        path, folder = Path(text), folder_of(self._project)
        if not path.is_absolute():
            return text
        is_demo = demo_folder() in path.parents
        homes = (
            [demo_folder().parent]
            if is_demo
            else [each for each in path.parents if each.name.endswith(_ENDING)]
        )
        if not homes or homes[0] == folder or not path.exists():
            return text
        inner = path.relative_to(homes[0])
        if not (inner.parts[0] == "demo" or _OURS.fullmatch(path.stem)):
            return text
        _copy(path, folder / inner)
        return str(folder / inner)

    def _clear_out(self) -> None:
        """Our own files that nothing in the project needs any more."""
        needed = [file_of(layer) for layer in self._project.mapLayers().values()]
        needed += paths_in([store.values for store in self._stores])
        stems = {Path(path).name.partition(".")[0] for path in needed}
        for file in folder_of(self._project).glob("*.*"):
            if _OURS.fullmatch(stem := file.name.partition(".")[0]) and stem not in stems:
                with suppress(OSError):
                    file.unlink()


def _copy(path: Path, target: Path) -> None:
    """With its style, and with what a GeoPackage has yet to take in."""
    if path.is_dir():
        shutil.copytree(path, target, dirs_exist_ok=True)
        return
    target.parent.mkdir(parents=True, exist_ok=True)
    for file in path.parent.glob(f"{path.stem}.*"):
        if not file.name.endswith("-shm"):
            shutil.copy2(file, target.with_name(file.name))
