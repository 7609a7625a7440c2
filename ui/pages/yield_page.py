"""The Yield page: zones against turbines, tied to the map."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtWidgets import QInputDialog

from ...algorithms.parameters import costs, farms, outputs, turbines
from ...algorithms.results import columns as col
from ...algorithms.results.rows import Column
from ...algorithms.text import tr
from ..actions import exports, printing
from ..keeping.outcome import RANKING, StoredRow, notes_of
from ..map import map_layers
from ..results_panel import ResultsPanel
from ..session import Session
from ..state import BY_SURFACE, OWN_POSITIONS
from ..widgets.chart import Chart
from ..widgets.notes import NotesButton
from .page import Page, button

_FARM_CHARTS = {"layout": tr("Farm"), "losses": tr("Losses"), "chances": "P90"}


class YieldPage(Page):
    def __init__(self, session: Session, panel: ResultsPanel, canvas: QgsMapCanvas) -> None:
        super().__init__(session)
        self._panel, self.table, self._canvas = panel, panel.table, canvas
        self._last = "", ""  # the zone and turbine that were chosen
        self._following_map = False
        self.status = self.add_text()
        self.status.setStyleSheet("font-weight: bold")
        self.add_form(turbines.RANK_BY, turbines.TURBINES, turbines.HUB_HEIGHT, farms.FARM)
        self.controls[turbines.HUB_HEIGHT.key].set_blank_text(tr("automatic"))
        self.show_table = button(
            tr("All results"),
            tr("Shows the table under the map."),
            lambda: panel.setUserVisible(True),
        )
        self.zoom = button(tr("Zoom"), tr("Zooms to the ranked zones."), self._zoom)
        self.rename = button(tr("Rename…"), tr("Gives the chosen zone another name."), self._rename)
        self.add_side_by_side(self.show_table, self.zoom, self.rename)
        self.report = button(
            tr("Report…"), tr("Export the report as one HTML file."), self._export_report
        )
        self.export_table = button(
            tr("Table…"),
            tr("Export the yield of every zone, turbine and year."),
            partial(self._export, "yields", "yield.csv"),
        )
        self.export_zones = button(
            tr("Zones…"),
            tr("Export the ranked zones as a layer."),
            partial(self._export, "zones", "zones.gpkg"),
        )
        self.notes = NotesButton()
        self.add_side_by_side(self.report, self.export_table, self.export_zones, self.notes)
        self.workbook = button(tr("Workbook…"), outputs.WORKBOOK.help, self._export_workbook)
        self.print_layout = button(tr("Layout"), printing.TIP, self._lay_out)
        self.windio = button(
            "windIO…",
            tr("Export the chosen zone's farm, once whole farms are worked out."),
            self._export_windio,
        )
        self.add_side_by_side(self.workbook, self.print_layout, self.windio)
        self.farm = self.add_text()
        self.doubts = self.add_text()
        kinds = {
            "rose": tr("Rose"),
            "speeds": tr("Speeds"),
            "power": tr("Power"),
            "years": tr("Years"),
        }
        self.chart = Chart(session.tasks, kinds | _FARM_CHARTS)
        self.column.addWidget(self.chart, 1)
        self.add_form(outputs.TITLE)
        own = turbines.TURBINE_FILES, *turbines.DATA_SHEET, turbines.LOSSES
        self.add_form(*own, title=tr("Own turbine and flat loss"))
        self.add_form(OWN_POSITIONS, *farms.LAYOUT, *farms.WAKES, title=tr("Farm layout and wakes"))
        self.add_form(
            *farms.FARM_LOSSES, *farms.UNCERTAINTY, title=tr("Farm losses and uncertainty")
        )
        self.add_form(*costs.COSTS, title=tr("Costs"))
        self.table.chosen.connect(self._show_row)
        session.ranked.connect(self._show_ranking)
        session.map.zones_selected.connect(self._follow_map)
        self._show_ranking()

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        self.session.revive()

    def _show_ranking(self) -> None:
        session, by_surface = self.session, self.state.is_blank or self.state[BY_SURFACE]
        ranking, is_current, result = (
            session.results[RANKING],
            session.is_current,
            session.assessment,
        )
        self.controls[turbines.TURBINES.key].setDefaultText(
            tr("the set for the surface") if by_surface else tr("the 3 MW class")
        )
        exporting = self.report, self.export_table, self.export_zones, self.workbook
        for widget in (*exporting, self.print_layout, self.rename):
            widget.setEnabled(is_current and result is not None)
        for widget in (self.show_table, self.zoom, self.chart):
            widget.setEnabled(bool(ranking))
        none = tr("No figures yet. Find zones with the button below, or pick your own.")
        stale = tr("The inputs have changed since these figures; run again.")
        self.status.setText(ranking.get("headline") if is_current else stale if ranking else none)
        self._panel.show_ranking(ranking, is_current)
        self._choose(*self._last, {})
        self.notes.show_notes(notes_of(ranking))
        self._show_row()
        if self.isVisible():
            session.revive()

    def _show_row(self) -> None:
        result, row = self.session.assessment, self.table.row
        is_shown = row is not None and self.session.is_current
        self.farm.setText(_farm_text(row) if is_shown else "")
        self.doubts.setText(
            "\n".join(f"⚠ {text}" for text in row.warnings().values()) if is_shown else ""
        )
        for label in (self.farm, self.doubts):
            label.setVisible(bool(label.text()))
        if row is not None:
            self._last = row.zone, row.turbine
        own = result.rows(row.zone, row.turbine) if result and is_shown else []
        if result and own:
            climate, farm = result.survey.site(row.zone).climate, result.farm_row(row.zone)
            self.chart.show_kinds(["rose"], bool(climate and climate.overall.rose))
            self.chart.show_kinds(["years"], bool(climate and climate.years))
            self.chart.show_kinds(_FARM_CHARTS, bool(farm and farm.turbine == row.turbine))
        self.windio.setEnabled(bool(result and own and result.farm_row(row.zone)))
        self.chart.tabs.setVisible(bool(own))
        self.chart.show_drawing(partial(_zone_chart, result, own[0]) if own else None)
        if row is not None and not self._following_map:
            self.session.map.select_zones([row.zone])

    def _zoom(self) -> None:
        if layer := self.session.map.zones:
            map_layers.zoom_soon(self._canvas, self.state.project, layer.id(), margin=1.4)

    def _rename(self) -> None:
        old = self._last[0]
        new, is_meant = QInputDialog.getText(self, tr("Rename…"), tr("Name"), text=old)
        if is_meant:
            self._last = new.strip(), self._last[1]
            self.session.rename_zone(old, new.strip())

    def _choose(self, zone: str, turbine: str, *otherwise: dict[Column, object]) -> None:
        self.table.choose({col.ZONE: zone, col.TURBINE: turbine}, {col.ZONE: zone}, *otherwise)

    def _follow_map(self, names: list[str]) -> None:
        row = self.table.row
        if names and not (row and row.zone in names):
            self._following_map = True
            self._choose(names[0], self._last[1])
            self._following_map = False

    def _may_export(self) -> bool:
        self.session.check()  # a file may have changed unseen
        return self.session.is_current

    def _export_report(self) -> None:
        if self._may_export():
            writer = partial(_report_writer, self.state[outputs.TITLE])
            exports.export_report(
                self, self.session, writer, self.session.assessment, self.session.noted
            )

    def _export_workbook(self) -> None:
        if self._may_export():
            exports.export_workbook(self, self.session, self.session.assessment, self.session.noted)

    def _export_windio(self) -> None:
        if self._may_export():
            exports.export_windio(self, self.session, self._last[0])

    def _lay_out(self) -> None:
        if self._may_export():
            printing.make_layout(
                self.session, "zones", ["rules"], ["farm", "rules"], answer=self.status.text()
            )

    def _export(self, part: str, name: str) -> None:
        if self._may_export():
            exports.export_table(
                self, self.session, getattr(self.session.assessment, part), name, self.session.noted
            )


def _farm_text(row: StoredRow) -> str:
    if not row.farm_turbines:
        return tr("No turbine fits in {name}.", name=row.zone)
    farm = tr(
        "{zone}, {farm_turbines} × {turbine}: {farm_aep_gwh} GWh a year expected, a capacity "
        "factor of {farm_cf_pct} % after a wake loss of {farm_wake_loss_pct} %. P90 is "
        "{farm_p90_gwh}.",
        **row.texts(),
    )
    chance = tr("Chance of being best: {best_pct} %.", **row.texts())
    return farm if row.best_pct is None else f"{farm} {chance}"


def _zone_chart(result: Any, row: Any, kind: str) -> Any:
    from ...algorithms.report.figures.panel_charts import zone_chart

    return zone_chart(kind, result, row)


def _report_writer(title: str | None) -> Any:
    from ...algorithms.report.assessment import write_report

    return partial(write_report, title=title)
