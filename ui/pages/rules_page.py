"""The Rules page: any layer as a rule or a score. The map follows each change."""

from __future__ import annotations

import html
from pathlib import Path
from typing import Any

from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QFileDialog,
    QHBoxLayout,
    QHeaderView,
    QLineEdit,
    QToolButton,
    QTreeWidget,
    QTreeWidgetItem,
    QWidget,
)

from ...algorithms.about import RESOURCES
from ...algorithms.errors import WindScreenError
from ...algorithms.palette import in_words
from ...algorithms.parameters.kinds import in_plain_words
from ...algorithms.progress import Progress
from ...algorithms.results import columns as col
from ...algorithms.text import tr
from .. import rule_files
from ..actions import exports
from ..keeping import scenarios
from ..keeping.outcome import AREA, rows_of
from ..map import map_layers
from ..session import Session
from ..state import RULE_ROWS
from ..widgets.class_picker import ClassPicker
from ..widgets.controls import narrow
from .page import Page, add_row, button

_SCALE = ("worst", "best", "weight")
_TEXTS = {
    "name": (tr("Name"), "", tr("As the map and the report will call it.")),
    "where": (
        tr("Filter"),
        tr("all of it"),
        tr("Such as type = 'motorway', value IN (10, 20) or slope > 15."),
    ),
    "buffer": (
        tr("Setback"),
        tr("such as 500 m"),
        tr("Such as 500 m, 1 km, 1.5 tip, 3 rotor, or a field with a unit."),
    ),
    "worst": (tr("Scores 0 at"), "", tr("A distance with its unit, or a raster's value.")),
    "best": (tr("Scores 100 at"), "", tr("A distance with its unit, or a raster's value.")),
    "weight": (tr("Weight"), "1", tr("Weights are scaled to sum to 1.")),
}


class RulesPage(Page):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.list = QTreeWidget(
            accessibleName=tr("Rules"), rootIsDecorated=False, minimumHeight=120
        )
        self.list.setHeaderLabels([tr("Rule"), tr("Lost km²"), tr("Only km²")])
        self.list.header().setStretchLastSection(False)
        self.list.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.list.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.status = self.add_text()
        self.column.addWidget(self.list, 1)
        self.add = button(tr("Add"), tr("A new rule, on a layer of the project."), self._add)
        self.remove = button(tr("Remove"), tr("Removes the marked rule."), self._remove)
        self.open = button(
            tr("Open…"), tr("Adds the rules of a file, ours or GLAES's."), self._open
        )
        self.save = button(tr("Save…"), tr("Saves the rules as a file to share."), self._save)
        self.add_side_by_side(self.add, self.remove, self.open, self.save)
        self._make_form()
        self.list.currentItemChanged.connect(self._show_rule)
        self.list.itemChanged.connect(self._switch)
        self.state.changed.connect(self._on_change)
        session.rule_refused.connect(lambda text: self.status.setText(f"⚠ {in_plain_words(text)}"))
        session.screened.connect(self._show_areas)
        self._on_change({RULE_ROWS})

    @property
    def _rows(self) -> list[dict[str, Any]]:
        return list(self.state[RULE_ROWS] or [])

    @property
    def _at(self) -> int:
        return self.list.currentIndex().row()

    def _make_form(self) -> None:
        form = self.add_form()
        self.layer, self.action = QgsMapLayerComboBox(), QComboBox()
        self.layer.setAllowEmptyLayer(True)
        for action in ("exclude", "require", "flag", "score"):
            self.action.addItem(in_words(action), action)
        self.texts = {key: QLineEdit(placeholderText=hint) for key, (_, hint, _) in _TEXTS.items()}
        self.classes = QToolButton(
            text="…", toolTip=tr("Choose classes"), accessibleName=tr("Choose classes")
        )
        where = QWidget()
        line = QHBoxLayout(where)
        line.setContentsMargins(0, 0, 0, 0)
        line.addWidget(self.texts["where"])
        line.addWidget(self.classes)
        self._fields = {"layer": self.layer, "action": self.action} | self.texts | {"where": where}
        words = _TEXTS | {
            "layer": (tr("Layer"), "", tr("Any raster or vector layer of the project.")),
            "action": (
                tr("Action"),
                "",
                tr("Keep out, keep within, only flag, or score."),
            ),
        }
        for key in ("name", "layer", "where", "action", "buffer", *_SCALE):
            self.labels[key] = add_row(form, words[key][0], self._fields[key], words[key][2])
            self.labels[key].setFixedWidth(110)
        for key, text in self.texts.items():
            text.editingFinished.connect(
                lambda key=key: self._edit(**{key: self.texts[key].text().strip()})
            )
        for box in (self.layer, self.action):
            narrow(box)
        self.layer.activated.connect(self._choose_layer)
        self.action.activated.connect(self._choose_action)
        self.classes.clicked.connect(self._pick_classes)

    def _on_change(self, keys: set[str]) -> None:
        if RULE_ROWS not in keys:
            return
        rows, at = self._rows, self._at
        self.list.blockSignals(True)
        while self.list.topLevelItemCount() > len(rows):
            self.list.takeTopLevelItem(len(rows))
        for index, row in enumerate(rows):
            item = self.list.topLevelItem(index) or QTreeWidgetItem(self.list)
            item.setText(0, row.get("name", ""))
            item.setToolTip(0, f"<p>{html.escape(scenarios.rule_in_words(row))}</p>")
            item.setCheckState(
                0, Qt.CheckState.Unchecked if row.get("off") else Qt.CheckState.Checked
            )
        self.list.setCurrentItem(self.list.topLevelItem(min(max(at, 0), len(rows) - 1)))
        self.list.blockSignals(False)
        self._show_rule()
        self._show_areas()

    def _show_areas(self) -> None:
        area = None if self.session.is_area_stale else self.session.results[AREA]
        by_name = {row.label: row for row in rows_of(area, "rows")}
        self.list.blockSignals(True)
        for index, rule in enumerate(self._rows):
            row, item = by_name.get(rule.get("name")), self.list.topLevelItem(index)
            for place, field in enumerate((col.REMOVED_KM2, col.ONLY_KM2), 1) if item else ():
                item.setText(place, field.text_of(row) if row else "")
                item.setTextAlignment(
                    place, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
                )
        self.list.blockSignals(False)
        hint = tr(
            "Any layer can be a rule or a score. Once the suitable area is on the map, it follows "
            "each change."
        )
        self.status.setText(
            tr("{km2} km² are suitable.", km2=col.REMAINING_KM2.text(area["km2"]))
            if area and self._rows
            else hint
        )

    def _show_rule(self, *_: object) -> None:
        row = self._rows[self._at] if 0 <= self._at < len(self._rows) else None
        is_score = bool(row and row.get("action") == "score")
        for key, field in self._fields.items():
            for widget in (field, self.labels[key]):
                widget.setVisible(
                    row is not None
                    and (is_score if key in _SCALE else key != "buffer" or not is_score)
                )
        for widget in (self.remove, self.save):
            widget.setEnabled(row is not None)
        if row is None:
            return
        for key, text in self.texts.items():
            text.setText(row.get(key, ""))
            text.setCursorPosition(0)
        place = row.get("layer", "")
        layer = self.state.project.mapLayer(place)
        self.layer.setAdditionalItems([] if layer or not place else [Path(place).name])
        self.layer.setLayer(layer)
        if place and not layer:
            self.layer.setCurrentIndex(self.layer.count() - 1)
        self.action.setCurrentIndex(max(self.action.findData(row.get("action")), 0))

    def _edit(self, at: int | None = None, **changes: object) -> None:
        rows, at = self._rows, self._at if at is None else at
        if 0 <= at < len(rows):
            rows[at] = {key: value for key, value in (rows[at] | changes).items() if value}
            self.state[RULE_ROWS] = rows

    def _switch(self, item: QTreeWidgetItem, *_: object) -> None:
        self._edit(
            self.list.indexOfTopLevelItem(item), off=item.checkState(0) != Qt.CheckState.Checked
        )

    def _choose_layer(self, *_: object) -> None:
        if layer := self.layer.currentLayer():
            row = self._rows[self._at]
            first = (
                {"name": row.get("name") or layer.name(), "off": False}
                if "layer" not in row
                else {}
            )
            self._edit(layer=layer.id(), **first)

    def _choose_action(self, *_: object) -> None:
        action = self.action.currentData()
        self._edit(action=action, **dict.fromkeys(("buffer",) if action == "score" else _SCALE))

    def _pick_classes(self, *_: object) -> None:
        place = self._rows[self._at].get("layer", "")
        layer = self.state.project.mapLayer(place) or map_layers.open_file(place)
        if layer.isValid():
            self.picker = ClassPicker(layer, self)
            self.picker.chosen.connect(lambda text: self._edit(where=text))
            self.picker.open()

    def _add(self) -> None:
        self.state[RULE_ROWS] = [*self._rows, {"off": True}]  # until it has a layer
        self.list.setCurrentItem(self.list.topLevelItem(len(self._rows) - 1))
        self.layer.setFocus()

    def _remove(self) -> None:
        self.state[RULE_ROWS] = [row for index, row in enumerate(self._rows) if index != self._at]

    def _open(self) -> None:
        folder = self.state.project.homePath() or str(RESOURCES / "rule_sets")
        path, _ = QFileDialog.getOpenFileName(
            self, tr("Rule file"), folder, f"{tr('Rule file')} (*.csv *.txt *.xlsx)"
        )
        if not path:
            return
        try:
            rows = rule_files.rows_from(path, self.state.project, noted := Progress())
        except WindScreenError as error:
            self.state.trouble.emit(str(error))
            return
        for note in noted.notes:
            self.state.trouble.emit(note.text)
        self.state[RULE_ROWS] = [*self._rows, *(row for row in rows if row not in self._rows)]

    def _save(self) -> None:
        exports.export_rules(self, self.session, self._rows)
