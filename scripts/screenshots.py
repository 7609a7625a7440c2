"""Remakes docs/images by clicking through the dock in the real QGIS desktop: `make screenshots`."""

from __future__ import annotations

import os
import shutil
import sys
import tempfile
import time
import traceback
from pathlib import Path
from typing import Any

import qgis.utils
from qgis.core import QgsApplication, QgsProject, QgsSettings
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtTest import QSignalSpy, QTest
from qgis.PyQt.QtWidgets import QAction, QDockWidget

FOLDER = Path(os.environ["WINDSCREEN_IMAGES"])
AACHEN = Path(os.environ["WINDSCREEN_DATA"], "aachen")
iface: Any = qgis.utils.iface


def settle(dock: Any) -> None:
    for _ in range(2):
        QTest.qWait(400)
        while not dock.tasks.is_idle or iface.mapCanvas().isDrawing():
            QTest.qWait(50)


def shoot(dock: Any, page: Any, name: str, whole_window: bool = False) -> None:
    dock.pages.setCurrentWidget(page)
    settle(dock)
    (iface.mainWindow() if whole_window else dock).grab().save(str(FOLDER / f"{name}.png"))


def report_time(what: str, start: float) -> None:
    print(f"{what}: {1000 * (time.perf_counter() - start):.0f} ms", file=sys.__stderr__)


def time_change(dock: Any, key: str, value: float | None) -> None:
    start, ranked = time.perf_counter(), QSignalSpy(dock.session.ranked)
    dock.state[key] = value
    ranked.wait(60_000)
    report_time(f"new figures after {key}", start)
    settle(dock)


def open_dock() -> Any:
    window = iface.mainWindow()
    window.move(0, 0)
    window.setFixedSize(1366, 768)
    window.findChild(QDockWidget, "Browser").hide()
    start = time.perf_counter()
    qgis.utils.loadPlugin("windscreen")
    qgis.utils.startPlugin("windscreen")
    report_time("loading the plugin", start)
    iface.newProject()
    if theme := os.environ.get("WINDSCREEN_THEME"):
        QgsApplication.setUITheme(theme)
    iface.messageBar().clearWidgets()
    window.findChild(QAction, "WindScreenAction").trigger()
    dock = qgis.utils.plugins["windscreen"].dock
    window.resizeDocks([dock], [400], Qt.Orientation.Horizontal)
    return dock


def tour() -> None:
    dock = open_dock()
    dock.data.demo.click()
    shoot(dock, dock.data, "data", whole_window=True)
    dock.data.whole.click()
    settle(dock)
    dock.data.dialog.folder.setFilePath("")
    dock.data.dialog.grab().save(str(FOLDER / "whole_study.png"))
    dock.data.dialog.reject()
    dock.data.get_data.click()
    settle(dock)
    dock.data.dialog.folder.setFilePath("")
    dock.data.dialog.grab().save(str(FOLDER / "get_data.png"))
    dock.data.dialog.reject()
    dock.run.click()
    settle(dock)
    for hub in (120, None):
        time_change(dock, "HUB_HEIGHT", hub)
    shoot(dock, dock.yields, "yield", whole_window=True)
    shoot(dock, dock.screen_page, "screen")
    shoot(dock, dock.zones, "zones")
    shoot(dock, dock.stations, "stations")
    time_change(dock, "FARM", True)
    dock.yields.chart.tabs.setCurrentIndex(5)
    shoot(dock, dock.yields, "farm", whole_window=True)
    dock.potential.start.click()
    dock.panel.hide()
    shoot(dock, dock.potential, "potential", whole_window=True)
    dock.compare.name.setText("100 m deep")
    dock.compare.keep.click()
    dock.state.update({"MAX_DEPTH": 60, "FARM": False})
    dock.run.click()
    settle(dock)
    dock.pages.setCurrentWidget(dock.compare)
    dock.compare.map.click()
    dock.panel.hide()
    shoot(dock, dock.compare, "compare", whole_window=True)
    if AACHEN.is_dir():
        tour_on_land(dock)


def tour_on_land(dock: Any) -> None:
    from windscreen.algorithms.about import ROOT
    from windscreen.algorithms.progress import Progress
    from windscreen.ui import rule_files

    QgsProject.instance().clear()
    folder = Path(shutil.copytree(AACHEN, Path(tempfile.mkdtemp(), "aachen")))
    region = iface.addVectorLayer(str(folder / "aachenShapefile.shp"), "Aachen", "ogr")
    path = shutil.copy(ROOT / "docs/aachen_rules.csv", folder)
    rows = rule_files.rows_from(str(path), QgsProject.instance(), Progress())
    dock.state.update({"BOUNDARY": region.id(), "RULE_ROWS": rows, "TURBINE": ["E-141"]})
    dock.screen_page.apply.click()
    settle(dock)
    for setback in ("2 tip", "4 tip"):
        start, screened = time.perf_counter(), QSignalSpy(dock.session.results.changed)
        dock.state["RULE_ROWS"] = [rows[0] | {"buffer": setback}, *rows[1:]]
        screened.wait()
        report_time("the map after one of twenty rules", start)
        settle(dock)
    iface.mapCanvas().zoomToFullExtent()
    shoot(dock, dock.rules, "rules", whole_window=True)


def main() -> None:
    QgsSettings().setValue("projections/promptWhenMultipleTransformsExist", False)
    try:
        tour()
    except Exception:
        traceback.print_exc(file=sys.__stderr__)
        os._exit(1)
    os._exit(0)  # QGIS would ask whether to save the project


QTimer.singleShot(500, main)
