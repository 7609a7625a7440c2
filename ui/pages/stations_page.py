"""The Stations page: from a series file to its rose, its fit and a turbine's yield."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

from ...algorithms.errors import WindScreenError
from ...algorithms.parameters import stations, turbines
from ...algorithms.parameters.binding import read_settings
from ...algorithms.parameters.kinds import Parameter
from ...algorithms.parameters.stations import FitOptions, ProfileOptions, SeriesOptions
from ...algorithms.parameters.turbines import TurbineOptions
from ...algorithms.progress import Progress
from ...algorithms.results import columns as col
from ...algorithms.text import tr
from ..actions import exports
from ..session import Session
from ..state import SERIES_FILE, STATION
from ..widgets.chart import Chart
from ..widgets.notes import NotesButton
from ..widgets.rows_view import RowsView
from .page import Page, button

if TYPE_CHECKING:
    from ...algorithms.studies.stations.fits import StationFits
    from ...algorithms.studies.stations.potential import FittedYield

_MOST_SHOWN = 3  # of the warnings; the button has them all
_READ_AGAIN = {STATION + each.key for each in (SERIES_FILE, *stations.READING)}


class StationsPage(Page):
    """Its keys in the state have a prefix, so that its turbine and heights are its own."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.fits: StationFits | None = None
        self._read, self._waiting = Progress(), True
        self._add_own(SERIES_FILE)
        self._add_own(*stations.READING, title=tr("How to read it"))
        self._add_own(turbines.TURBINE, turbines.HUB_HEIGHT)
        self._add_own(turbines.LOSSES, *stations.STATION_PROFILE, title=tr("Shear, air and losses"))
        self.status = self.add_text()
        heads = {
            col.STATION: tr("Station"),
            col.WS_OBSERVED: "m/s",
            col.WEIBULL_A: "A",
            col.WEIBULL_K: "k",
            col.WEIBULL_LOC: tr("Shift"),
            col.ENERGY_MWH: tr("MWh/yr"),
            col.NET_CF_PCT: tr("CF %"),
        }
        self.table = RowsView(heads, col.STATION, tr("Stations"))
        kinds = {"rose": tr("Rose"), "speeds": tr("Speeds"), "cycles": tr("Cycles")}
        self.chart = Chart(session.tasks, kinds)
        self.column.addWidget(self.table)
        self.doubts = self.add_text()
        self.column.addWidget(self.chart, 1)
        self.report = button(
            tr("Report…"), tr("Export the report as one HTML file."), self._export_report
        )
        self.export = button(tr("Table…"), tr("Export every fit and period."), self._export_table)
        self.notes = NotesButton()
        self.add_side_by_side(self.report, self.export, self.notes)

        self.table.chosen.connect(self._show_row)
        self.state.changed.connect(self._on_change)
        self._show([], Progress())

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        if self._waiting:
            self._fit()

    def _add_own(self, *parameters: Parameter, title: str = "") -> None:
        self.add_form(*(each.prefixed(STATION) for each in parameters), title=title)

    def _value(self, parameter: Parameter) -> Any:
        return self.state[parameter.prefixed(STATION)]

    def _on_change(self, keys: set[str]) -> None:
        if keys & _READ_AGAIN:
            self.fits, self._waiting = None, True
            self.session.tasks.cancel(STATION)
            self._show([], Progress())
            if self.isVisible():  # opening a project must not start reading a long record
                self._fit()
        elif self.fits and any(key.startswith(STATION) for key in keys):
            self._work_out_yields()

    def _fit(self) -> None:
        files, reading, self._waiting = (
            self._value(SERIES_FILE),
            read_settings(SeriesOptions, self._value),
            False,
        )

        def work(progress: Progress) -> StationFits:
            from ...algorithms.studies.stations.fits import fit_stations

            return fit_stations(files[0], reading, FitOptions(), None, progress)

        def done(fits: StationFits, noted: Progress) -> None:
            if (files, reading) == (
                self._value(SERIES_FILE),
                read_settings(SeriesOptions, self._value),
            ):
                self.fits, self._read = fits, noted
                self._work_out_yields()

        if files:
            self.session.tasks.start(tr("Fitting"), work, done)

    def _work_out_yields(self) -> None:
        fits, read = self.fits, self._read
        turbine_options, profile = (
            read_settings(TurbineOptions, self._value),
            read_settings(ProfileOptions, self._value),
        )

        def work(progress: Progress) -> list[FittedYield] | str:
            from ...algorithms.studies.stations.potential import fitted_yields

            progress.inherit(read)
            try:
                return fitted_yields(fits, turbine_options, profile, progress) if fits else []
            except WindScreenError as error:
                return str(error)

        self.session.tasks.start(tr("Yield"), work, self._show, STATION)

    def _show(self, rows: list[FittedYield] | str, noted: Progress) -> None:
        shown, last = [] if isinstance(rows, str) else rows, self.table.row
        self.table.show_rows(shown)
        self.table.fit_height(4)
        self.table.setVisible(bool(shown))
        self.table.choose({col.STATION: last and last.station}, {})
        self.notes.show_notes(noted if shown else None)
        self._yields, self._noted = shown, noted
        self.doubts.setText("\n".join(f"⚠ {text}" for text in self.notes.warnings[:_MOST_SHOWN]))
        self.doubts.setVisible(bool(self.notes.warnings))
        for widget in (self.report, self.export):
            widget.setEnabled(self.fits is not None)
        self._show_row()
        if isinstance(rows, str):
            self.status.setText(rows)

    def _show_row(self) -> None:
        row = self.table.row
        if row is None or self.fits is None:
            self.status.setText(tr("Choose a station's or a mast's record, as you got it."))
            self.chart.show_drawing(None)
            return
        text = tr(
            "Wind at {height_m:g} m by the fit '{method}'; net yield of the {turbine} at "
            "{hub_height_m:g} m.",
            **vars(row),
        )
        self.status.setText(self._read.labelled(text))
        self.chart.show_drawing(partial(_station_chart, self.fits, row))

    def _export_report(self) -> None:
        exports.export_report(
            self, self.session, partial(_report_writer, self._yields), self.fits, self._noted
        )

    def _export_table(self) -> None:
        if self.fits:
            exports.export_table(
                self,
                self.session,
                replace(self.fits.table, geometry_type=None),
                "fits.csv",
                self._noted,
            )


def _station_chart(fits: StationFits, row: FittedYield, kind: str) -> Any:
    from ...algorithms.report.figures.panel_charts import station_chart

    return station_chart(kind, fits, row)


def _report_writer(yields: list[FittedYield]) -> Any:
    from ...algorithms.report.station_reports import write_fits_report

    return partial(write_fits_report, yields=yields)
