"""All that the user has set in the dock, kept apart from its widgets and saved in the project."""

from __future__ import annotations

import json
from collections.abc import Mapping
from typing import Any, Union

from qgis.core import QgsMapLayer, QgsProject
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ..algorithms.parameters.kinds import File, Parameter, VectorLayer
from ..algorithms.text import tr
from .keeping.paths import found_again, relative_paths, with_paths

SCOPE, ENTRY = "WindScreen", "settings"
FORMAT_VERSION = 1
STATION = "STATION_"  # leads the keys of the Stations page
POTENTIAL = "POTENTIAL_"  # those of the Potential page
DOWNLOAD = "DOWNLOAD_"  # and those of the window that gets data
BY_SURFACE = "TURBINES_BY_SURFACE"  # marks a study whose default turbines suit its surface
RULE_ROWS = "RULE_ROWS"  # the rule editor's
ZONE_NAMES = "ZONE_NAMES"  # that the user gave, by a digest of the outline
OWN_POSITIONS = VectorLayer(
    "OWN_POSITIONS",
    tr("Own turbine positions"),
    tr("Set when you edit the turbines on the map. Clear it to have them laid out again."),
    geometry="points",
)
_DEFAULTS = {"RANK_BY": "farm_cf"}  # where the dock's differ from the algorithms'
# Older projects keep the farms that stand among the Potential page's own settings.
_FORMER_KEYS = {POTENTIAL + key: key for key in ("EXISTING_FARMS", "EXISTING_BUFFER")}
SERIES_FILE = File("FILE", tr("Series file"), tr("A table of times and speeds."))  # for Stations

Key = Union[Parameter, str]  # a string for what no algorithm takes


class State(QObject):
    """Values by the algorithms' parameter names. Layers are held by id, and blanks are absent."""

    changed = pyqtSignal(set)  # the keys
    replaced = pyqtSignal()  # by those of another project
    trouble = pyqtSignal(str)

    def __init__(self, project: QgsProject, parent: QObject, entry: str = ENTRY) -> None:
        super().__init__(parent)
        self.project, self._entry = project, entry
        self.is_loading = False  # then what has changed is not the user's doing
        self._values: dict[str, Any] = {}
        self._may_save = True
        # Connected before any layer box is, so that none can jump to the next layer in its list.
        self._links = [
            (project.layersWillBeRemoved, self._forget),
            (project.readProject, self.load),
            (project.cleared, self.load),
        ]
        for signal, slot in self._links:
            signal.connect(slot)

    def detach(self) -> None:
        for signal, slot in self._links:
            signal.disconnect(slot)

    def __getitem__(self, key: Key) -> Any:
        return self._values.get(_name(key), self.default_of(key))

    def __setitem__(self, key: Key, value: Any) -> None:
        self.update({key: value})

    def default_of(self, key: Key) -> Any:
        return None if isinstance(key, str) else _DEFAULTS.get(key.key, key.default)

    @property
    def values(self) -> dict[str, Any]:
        return dict(self._values)

    def named_layers(self) -> list[QgsMapLayer]:
        found: list[QgsMapLayer | None] = []

        def note(text: str) -> str:
            found.append(self.project.mapLayer(text))
            return text

        with_paths(self._values, note)
        return list(filter(None, found))

    def relocate(self, values: dict[str, Any]) -> None:
        """The same files at other paths, as the project is saved."""
        self._take_quietly(values)
        if values:
            self._save()

    @property
    def is_blank(self) -> bool:
        return not self._values

    def layer(self, key: Key) -> QgsMapLayer | None:
        return self.project.mapLayer(self[key]) if isinstance(self[key], str) else None

    def update(self, values: Mapping[Any, Any], replace: bool = False) -> None:
        given = _with_present_keys({_name(key): value for key, value in values.items()})
        new = given if replace else self._values | given
        new = {key: value for key, value in new.items() if value not in (None, "", [])}
        if new and self.is_blank and self._entry == ENTRY and not replace:  # not in older studies
            new[BY_SURFACE] = True
        if self._take(new):
            self._save()

    def load(self, *_: object) -> None:
        text, values, self._may_save = self.project.readEntry(SCOPE, self._entry)[0], {}, True
        try:
            stored = json.loads(text) if text else {"format_version": FORMAT_VERSION, "values": {}}
            self._may_save = stored["format_version"] <= FORMAT_VERSION
            values = dict(stored["values"]) if self._may_save else {}
            values = found_again(values, stored.get("relative", {}), self.project.absolutePath())
        except (ValueError, KeyError, TypeError):
            self._may_save = False
        self._take_quietly(_with_present_keys(values))
        self.replaced.emit()
        if not self._may_save:
            self.trouble.emit(
                tr(
                    "This project's WindScreen settings are damaged or from a newer version. They "
                    "are left as they are, and changes are not saved; update the plugin."
                )
            )

    def _take(self, values: dict[str, Any]) -> bool:
        old, self._values = self._values, values
        keys = {key for key in old.keys() | values.keys() if old.get(key) != values.get(key)}
        if keys:
            self.changed.emit(keys)
        return bool(keys)

    def _take_quietly(self, values: dict[str, Any]) -> None:
        self.is_loading = True
        try:
            self._take(values)
        finally:
            self.is_loading = False

    def _save(self) -> None:
        if self._may_save:
            relative = relative_paths(self._values, self.project.absolutePath())
            stored = {
                "format_version": FORMAT_VERSION,
                "values": self._values,
                "relative": relative,
            }
            self.project.writeEntry(SCOPE, self._entry, json.dumps(stored))

    def _forget(self, layer_ids: list[str]) -> None:
        """Not saved: a project that is closing removes its layers too."""
        kept = {key: value for key, value in self._values.items() if value not in layer_ids}
        for key, value in kept.items():
            if isinstance(value, list):
                kept[key] = [item for item in value if item not in layer_ids]
        self._take(kept)


def _with_present_keys(values: dict[str, Any]) -> dict[str, Any]:
    return {_FORMER_KEYS.get(key, key): value for key, value in values.items()}


def _name(key: Key) -> str:
    return key if isinstance(key, str) else key.key
