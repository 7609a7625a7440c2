"""A study's results on the map, and what the user does with them there."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...algorithms.palette import ENERGY_RAMP
from ...algorithms.progress import Progress
from ...algorithms.text import tr
from ...processing_provider.qgis_layers import files, styles
from ..keeping.study_files import new_file
from ..state import OWN_POSITIONS, State
from . import map_layers

if TYPE_CHECKING:
    from ...algorithms.spatial.screening.suitability import Suitability
    from ...algorithms.studies.zones.result import Assessment


def write_zone_files(result: Assessment) -> tuple[Path, Path | None]:
    """The zones, and the turbines that the user did not place. For a task to call."""
    files.write_table(result.zones, zones := new_file("zones.gpkg"), None)
    layout = result.farms.layout if result.farms else None
    ours = (
        [i for i, row in enumerate(layout.rows) if row.zone not in result.farms.own]
        if layout and result.farms
        else []
    )
    if not (layout and ours):
        return zones, None
    part = replace(
        layout, rows=[layout.rows[i] for i in ours], geometries=[layout.geometries[i] for i in ours]
    )
    files.write_table(part, turbines := new_file("turbines.gpkg"), None)
    return zones, turbines


class ResultLayers(QObject):
    zones_selected = pyqtSignal(list)  # their names

    def __init__(self, state: State, parent: QObject) -> None:
        super().__init__(parent)
        self._state, self._project = state, state.project
        self._watched: set[str] = set()
        self._zones_id = ""

    @property
    def zones(self) -> QgsVectorLayer | None:
        return self._project.mapLayer(self._zones_id)

    def show_area(
        self, found: Suitability, reasons: Path, score: Path | None, noted: Progress
    ) -> None:
        style = styles.with_provenance(styles.classes(found.legend, 0.85), noted)
        map_layers.show(self._project, "rules", reasons, noted.labelled(tr("Suitable area")), style)
        if not (score and found.score_range):
            map_layers.remove(self._project, "score")
            return
        style = styles.with_provenance(styles.ramp(found.score_range, "", ENERGY_RAMP), noted)
        map_layers.show(self._project, "score", score, noted.labelled(tr("Score")), style)

    def show_zones(self, zones: Path, turbines: Path | None, noted: Progress) -> None:
        selected, style = self._selected(), styles.with_provenance(styles.zones, noted)
        shown = map_layers.show(
            self._project, "zones", zones, noted.labelled(tr("Ranked zones")), style
        )
        if turbines:
            style = styles.with_provenance(styles.turbines, noted)
            map_layers.show(
                self._project, "farm", turbines, noted.labelled(tr("Turbine positions")), style
            )
        else:
            map_layers.remove(self._project, "farm")
        self._zones_id = shown.id()
        self._connect()
        self.select_zones(selected)

    def mark(self, is_area_stale: bool, is_stale: bool) -> None:
        for role, stale in {
            "rules": is_area_stale,
            "score": is_area_stale,
            "zones": is_stale,
            "farm": is_stale,
        }.items():
            map_layers.mark(self._project, role, stale)

    def watch(self) -> None:
        """Takes up the layers of a project that was opened."""
        zones = sorted(map_layers.made_as(self._project, "zones"), key=map_layers.is_untouched)
        self._zones_id, self._watched = zones[-1].id() if zones else "", set()
        self._connect()

    def select_zones(self, names: list[str]) -> None:
        if (layer := self.zones) and "name" in layer.fields().names():
            layer.selectByIds([each.id() for each in layer.getFeatures() if each["name"] in names])

    def _connect(self) -> None:
        for role in ("zones", "farm"):
            for layer in map_layers.made_as(self._project, role):
                if layer.id() not in self._watched and role == "zones":
                    layer.selectionChanged.connect(self._on_selection)
                elif layer.id() not in self._watched:
                    layer.layerModified.connect(self._adopt_turbines)
                self._watched.add(layer.id())

    def _adopt_turbines(self) -> None:
        if (layer := self.sender()) and not self._state.layer(OWN_POSITIONS):
            self._state[OWN_POSITIONS] = layer.id()

    def _selected(self) -> list[str]:
        layer = self.zones
        return (
            [each["name"] for each in layer.selectedFeatures()]
            if layer and "name" in layer.fields().names()
            else []
        )

    def _on_selection(self, *_: object) -> None:
        self.zones_selected.emit(self._selected())
