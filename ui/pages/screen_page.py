"""The Screen page: the rules, and the area that each removes."""

from __future__ import annotations

from qgis.core import QgsVectorLayer
from qgis.gui import QgsCheckableComboBox
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QComboBox

from ...algorithms.parameters import farms, rules, site
from ...algorithms.results import columns as col
from ...algorithms.text import tr
from .. import presets
from ..keeping.outcome import AREA, rows_of
from ..map import map_layers
from ..session import Session
from ..widgets.controls import narrow
from ..widgets.rows_view import RowsView
from .page import Page, add_row, button


class ScreenPage(Page):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.preset = QComboBox()
        self.preset.addItems([tr("Custom"), *presets.PRESETS])
        narrow(self.preset)
        add_row(self.add_form(), tr("Preset"), self.preset, tr("Fills in the rules below."))
        form = self.add_form(*(limit for limit in rules.LIMITS if not limit.is_advanced))
        self.exclusions = QgsCheckableComboBox()
        self.exclusions.setDefaultText(tr("none"))
        narrow(self.exclusions)
        add_row(form, rules.EXCLUSIONS.label, self.exclusions, rules.EXCLUSIONS.tip)
        self.add_form(rules.EXCLUSION_BUFFER)
        self.add_form(*farms.STANDING, title=tr("Farms that stand"))
        rarer = (limit for limit in rules.LIMITS if limit.is_advanced)
        self.add_form(
            *rarer, site.ELEVATION, rules.SURFACE, rules.CELL_SIZE, title=tr("More rules")
        )
        self.idle = self.add_text()
        self.apply = button(
            tr("Show suitable area"),
            tr("Applies the rules, without looking for zones."),
            session.screen,
        )
        self.add_side_by_side(self.apply)
        self.stale = self.add_text(tr("The inputs have changed since these figures; run again."))
        heads = {
            col.LABEL: tr("Rule"),
            col.REMOVED_KM2: tr("Lost km²"),
            col.REMAINING_KM2: tr("Left km²"),
            col.ONLY_KM2: tr("Only km²"),
        }
        self.table = RowsView(heads, col.LABEL, tr("Area by rule"))
        self.table.setSortingEnabled(False)  # the order is the meaning
        self.column.addWidget(self.table)
        self.column.addStretch()

        self.preset.currentTextChanged.connect(self._use_preset)
        self.exclusions.checkedItemsChanged.connect(self._store_exclusions)
        self.state.changed.connect(self._show_rules)
        session.screened.connect(self._show_areas)
        self.state.project.layersAdded.connect(self.list_layers)
        self.state.project.layersRemoved.connect(self.list_layers)
        self._show_rules({rules.EXCLUSIONS.key})
        self._show_areas()

    def list_layers(self, *_: object) -> None:
        chosen = self.state[rules.EXCLUSIONS] or []
        self.exclusions.blockSignals(True)
        self.exclusions.clear()
        for layer in sorted(self.state.project.mapLayers().values(), key=lambda each: each.name()):
            if (
                isinstance(layer, QgsVectorLayer)
                and layer.isSpatial()
                and map_layers.role_of(layer) not in ("zones", "farm", "regions")
            ):
                ticked = Qt.CheckState.Checked if layer.id() in chosen else Qt.CheckState.Unchecked
                self.exclusions.addItem(layer.name(), layer.id())
                self.exclusions.setItemCheckState(self.exclusions.count() - 1, ticked)
        self.exclusions.setEditText(", ".join(self.exclusions.checkedItems()) or tr("none"))
        self.exclusions.blockSignals(False)

    def _use_preset(self, name: str) -> None:
        if name in presets.PRESETS:
            self.state.update(presets.preset_values(name))

    def _store_exclusions(self, *_: object) -> None:
        self.state[rules.EXCLUSIONS] = self.exclusions.checkedItemsData()

    def _show_rules(self, keys: set[str]) -> None:
        if (
            rules.EXCLUSIONS.key in keys
            and (self.state[rules.EXCLUSIONS] or []) != self.exclusions.checkedItemsData()
        ) or not self.exclusions.count():
            self.list_layers()
        self.preset.blockSignals(True)
        self.preset.setCurrentIndex(
            max(self.preset.findText(presets.current_preset(self.state) or ""), 0)
        )
        self.preset.blockSignals(False)
        idle = [limit for limit in rules.LIMITS if not presets.has_data(self.state, limit)]
        for limit in rules.LIMITS:
            self.controls[limit.key].setEnabled(limit not in idle)
            self.labels[limit.key].setEnabled(limit not in idle)
        self.idle.setText(tr("Greyed rules are not applied: they need a layer on the Data page."))
        self.idle.setVisible(
            any(not each.is_advanced or self.state[each] is not None for each in idle)
        )

    def _show_areas(self) -> None:
        rows = rows_of(self.session.results[AREA], "rows")
        self.stale.setVisible(self.session.is_area_stale)
        self.table.setEnabled(not self.session.is_area_stale)
        self.table.show_rows(rows)
        self.table.fit_height(30)
        self.table.setVisible(bool(rows))
