"""The Potential page: how many gigawatts the rules allow, where, and at what cost."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

from ...algorithms.parameters import outputs, potential
from ...algorithms.results import columns as col
from ...algorithms.text import tr
from ...processing_provider.printing.from_runs import curve_picture
from ..actions import exports, printing
from ..actions.potential import COST, REGIONS, RULES, PotentialRun
from ..keeping.outcome import SUPPLY, notes_of, rows_of
from ..session import Session
from ..state import POTENTIAL
from ..widgets.chart import Chart
from ..widgets.notes import NotesButton
from ..widgets.rows_view import RowsView
from .page import Page, button

if TYPE_CHECKING:
    from ...algorithms.studies.potential.result import Potential

_PLAIN = potential.REGIONS, potential.CAPACITY_DENSITY


class PotentialPage(Page):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.job = PotentialRun(session, self)
        self.add_form(*(each.prefixed(POTENTIAL) for each in _PLAIN))
        rest = (each.prefixed(POTENTIAL) for each in potential.POTENTIAL if each not in _PLAIN)
        self.add_form(*rest, title=tr("Spacing and losses"))
        self.start = button(
            tr("Add up the potential"),
            tr("Fills all the suitable area. Turbines and costs are those of the Yield page."),
            self.job.start,
        )
        self.notes = NotesButton()
        self.add_side_by_side(self.start, self.notes)
        self.status = self.add_text()
        self.status.setStyleSheet("font-weight: bold")
        heads = {
            col.NAME: tr("Region"),
            replace(col.SUITABLE_KM2, decimals=0): "km²",
            replace(col.CAPACITY_MW, decimals=0): "MW",
            replace(col.NET_AEP_GWH, decimals=0): "GWh",
            col.NET_CF_PCT: tr("CF %"),
            col.LCOE_USD_MWH: "$/MWh",
        }
        self.table = RowsView(heads, col.NAME, tr("Potential by region"))
        self.chart = Chart(
            session.tasks, {"curve": tr("Supply curve"), "setbacks": tr("Other setbacks")}
        )
        self.column.addWidget(self.table)
        self.column.addWidget(self.chart, 1)
        self.report = button(
            tr("Report…"), tr("Export the report as one HTML file."), self._export_report
        )
        self.workbook = button(tr("Workbook…"), outputs.WORKBOOK.help, self._export_workbook)
        self.print_layout = button(tr("Layout"), printing.TIP, self._lay_out)
        self.add_side_by_side(self.report, self.workbook, self.print_layout)
        self.job.changed.connect(self._show)
        self._show()

    def _show(self) -> None:
        stored, is_current = self.session.results[SUPPLY], self.job.is_current
        result = self.job.result if is_current else None
        none = tr("How many gigawatts do the rules allow, and at what cost?")
        stale = tr("The inputs have changed since these figures; run again.")
        self.status.setText(stored.get("headline") if is_current else stale if stored else none)
        self.table.show_rows(rows_of(stored, "rows"))
        self.table.fit_height(5)
        self.table.setVisible(bool(stored))
        self.table.setEnabled(is_current)
        self.notes.show_notes(notes_of(stored))
        for widget in (self.report, self.workbook, self.print_layout):
            widget.setEnabled(result is not None)
        self.chart.tabs.setVisible(result is not None)
        self.chart.show_kinds(["setbacks"], bool(result and result.setbacks.rows))
        self.chart.show_drawing(partial(_chart, result) if result else None)

    def _current(self) -> Potential | None:
        self.session.check()  # a file may have changed unseen
        return self.job.result if self.job.is_current else None

    def _export_report(self) -> None:
        if result := self._current():
            writer = partial(_report_writer, self.state[outputs.TITLE])
            exports.export_report(self, self.session, writer, result, self.job.noted)

    def _export_workbook(self) -> None:
        if result := self._current():
            exports.export_workbook(self, self.session, result, self.job.noted)

    def _lay_out(self) -> None:
        if result := self._current():
            printing.make_layout(
                self.session,
                REGIONS,
                [COST],
                [RULES],
                answer=self.status.text(),
                totals=result.total.values(),
                chart=curve_picture(result.curve.rows),
            )


def _chart(result: Potential, kind: str) -> Any:
    from ...algorithms.report.figures.supply_figures import draw_setbacks, draw_supply_curve

    if kind == "curve":
        return partial(draw_supply_curve, steps=result.curve.rows)
    return partial(draw_setbacks, rows=result.setbacks.rows)


def _report_writer(title: str | None) -> Any:
    from ...algorithms.report.supply_report import write_potential_report

    return partial(write_potential_report, title=title)
