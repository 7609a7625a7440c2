"""Result files. They start in a temporary folder, and move beside the project as it is saved.

Each has a name of its own and is never written over, so that the project on disk, a scenario and
a layer that the user kept all go on finding theirs.
"""

from __future__ import annotations

import re
import shutil
import uuid
import zipfile
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsMapLayer, QgsProcessingUtils, QgsProject
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...algorithms.text import tr
from ...processing_provider.qgis_layers.layers import file_of
from ..map import map_layers
from ..state import SCOPE, State
from .paths import paths_in, with_paths

_ENDING = "_windscreen"
_OURS = re.compile(r"[a-z_]+_[0-9a-f]{8}")  # a user's file may look like this too
_OUR_ENDINGS = re.compile(r"\.(gpkg(-wal|-shm)?|tif(\.aux\.xml)?|json|qml|qmd)")
_ENTRY = "files"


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
    """Looks after the files as the project is saved. The last of `stores` holds the results."""

    trouble = pyqtSignal(str)

    def __init__(self, project: QgsProject, stores: Sequence[State], parent: QObject) -> None:
        super().__init__(parent)
        self._project, self._stores = project, stores
        self._in_editing: dict[str, str] = {}  # each such layer's source in the saved project
        self._own: set[str] = set()  # the stems of the files that this project put in its folder
        self._recall()
        self._links = [
            (project.readProject, self._recall),
            (project.cleared, self._recall),
            (project.writeProject, self._gather),  # comes before the layers are written
            (project.writeMapLayer, self._write_source),
            (project.projectSaved, self._clear_out),
        ]
        for signal, slot in self._links:
            signal.connect(slot)

    def detach(self) -> None:
        for signal, slot in self._links:
            signal.disconnect(slot)

    def _recall(self, *_: object) -> None:
        """An older project has no record, but its results and their layers tell their files."""
        self._own = {*self._project.readListEntry(SCOPE, _ENTRY)[0], *self._results()}

    def _results(self) -> set[str]:
        layers = filter(map_layers.role_of, self._project.mapLayers().values())
        paths = [*map(file_of, layers), *paths_in(self._stores[-1].values)]
        return set(filter(_OURS.fullmatch, map(_stem, paths)))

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
        self._own |= self._results()
        there = {_stem(file) for file in folder_of(self._project).glob("*.*")}
        if own := sorted(self._own & there):
            self._project.writeEntry(SCOPE, _ENTRY, own)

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
        self._own.add(_stem(path))
        return str(folder / inner)

    def _clear_out(self) -> None:
        """Deletes the files that this project made, once no project beside it needs them."""
        needed = [file_of(layer) for layer in self._project.mapLayers().values()]
        needed += paths_in([store.values for store in self._stores])
        spare = self._own - set(map(_stem, needed))
        files = [
            file
            for file in folder_of(self._project).glob("*.*")
            if _stem(file) in spare and _OUR_ENDINGS.fullmatch(file.name[len(_stem(file)) :])
        ]
        if not (files and self._project.absolutePath()):
            return
        try:
            others = b"".join(_other_projects(Path(self._project.absoluteFilePath())))
        except (OSError, zipfile.BadZipFile):
            return  # one that cannot be read may need them
        for file in files:
            if _stem(file).encode() not in others:
                with suppress(OSError):
                    file.unlink()


def _stem(path: str | Path) -> str:
    return Path(path).name.partition(".")[0]


def _other_projects(own: Path) -> Iterator[bytes]:
    """The names of result files in each project beside this one, such as a copy of it."""
    for path in own.parent.iterdir():
        if path == own or path.suffix.lower() not in (".qgs", ".qgz"):
            continue
        if path.suffix.lower() == ".qgs":
            text = path.read_bytes()
        else:
            with zipfile.ZipFile(path) as archive:
                text = b"".join(archive.read(n) for n in archive.namelist() if n.endswith(".qgs"))
        yield from re.findall(rb"[/\\]" + _OURS.pattern.encode(), text)


def _copy(path: Path, target: Path) -> None:
    """With its style, and with what a GeoPackage has yet to take in."""
    if path.is_dir():
        shutil.copytree(path, target, dirs_exist_ok=True)
        return
    target.parent.mkdir(parents=True, exist_ok=True)
    for file in path.parent.glob(f"{path.stem}.*"):
        if not file.name.endswith("-shm"):
            shutil.copy2(file, target.with_name(file.name))
