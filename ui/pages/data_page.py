"""The Data page: which layers and files the study uses."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtWidgets import QApplication, QLineEdit

from ...algorithms.parameters import site, wind
from ...algorithms.progress import Progress
from ...algorithms.text import tr
from ...processing_provider import dependencies
from ..actions import calibration, exports
from ..actions.demo import load_demo
from ..actions.potential import PotentialRun
from ..map.discovery import height_of
from ..session import Session
from .get_data import GetData
from .page import Page, button, plain_label
from .whole_study import WholeStudyDialog


class DataPage(Page):
    def __init__(self, session: Session, canvas: QgsMapCanvas, potential: PotentialRun) -> None:
        super().__init__(session)
        if lacks := dependencies.lacking(dependencies.COMPUTING + dependencies.REPORTS, load=False):
            self.show_cure(dependencies.cure(lacks))
        self.demo = button(
            tr("Load demo"),
            tr("A synthetic case off western Algeria."),
            lambda: load_demo(session, canvas),
            "mActionAddLayer",
        )
        self.get_data = button(
            tr("Get data…"),
            tr("Downloads the atlas, bathymetry, ERA5 and layers for rules."),
            lambda: self._open(GetData(session, canvas, self)),
            "mActionAddWmsLayer",
        )
        self.whole = button(
            tr("Whole study…"),
            tr("Name a place, and get its layers, zones, potential and report."),
            lambda: self._open(WholeStudyDialog(session, canvas, potential, self)),
        )
        self.add_side_by_side(self.whole)
        self.add_side_by_side(self.demo, self.get_data)
        self.add_text(
            tr("Only the wind speed is required. Each further layer sharpens the answer.")
        )
        self.add_form(
            *wind.ATLAS,
            site.BOUNDARY,
            site.BATHYMETRY,
            site.LAND,
            site.POWER_GRID,
            site.WAVE_FILES,
            wind.REANALYSIS,
        )
        self.add_form(
            site.WAVES,
            *site.COVER,
            wind.CALIBRATION,
            *wind.PROFILE,
            wind.SAMPLING,
            site.DEPTH_SIGN,
            site.VERTICAL_UNIT,
            wind.SCALE_TO_ATLAS,
            title=tr("Advanced"),
        )
        form = self.add_form(calibration.PLANTS, title=tr("Calibrate against real plants"))
        self.calibrate = button(
            tr("Calibrate"),
            tr("Learns from the plants' measured output, and corrects all yields."),
            lambda: calibration.calibrate(session, self._show_fleet),
        )
        self.fleet_report = button(
            tr("Report…"), tr("Export the report as one HTML file."), lambda: self._export_fleet()
        )
        self.skill = plain_label()
        form.addRow(self.calibrate, self.fleet_report)
        form.addRow(self.skill)
        self.fleet_report.setEnabled(False)
        self.column.addStretch()
        self.state.changed.connect(self._show_height)
        self._show_height()

    def show_cure(self, cure: dependencies.Cure) -> None:
        self.advice, command = self.add_text(cure.advice), cure.command
        self.advice.setStyleSheet("font-weight: bold")
        if not command:
            return
        self.command = QLineEdit(command, readOnly=True, cursorPosition=0)
        copy = button(
            tr("Copy"),
            tr("Copy the command"),
            lambda: QApplication.clipboard().setText(command),
            "mActionEditCopy",
        )
        self.add_side_by_side(self.command, copy)

    def _show_fleet(self, fleet: object, words: str, noted: Progress) -> None:
        self.skill.setText(words)
        self._export_fleet = partial(
            exports.export_report, self, self.session, _report_writer, fleet, noted
        )
        self.fleet_report.setEnabled(True)

    def _open(self, dialog: Any) -> None:
        self.dialog = dialog
        self.dialog.finished.connect(self.dialog.deleteLater)
        self.dialog.open()

    def _show_height(self, *_: object) -> None:
        height = height_of(self.state.layer(wind.WIND_SPEED))
        text = tr("{height:g}, from the name", height=height) if height else tr("100, assumed")
        self.controls[wind.ATLAS_HEIGHT.key].set_blank_text(text)


def _report_writer() -> Any:
    from ...algorithms.report.fleet_report import write_fleet_report

    return write_fleet_report
