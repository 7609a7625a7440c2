"""Remakes docs/images by clicking through the dock in the real QGIS desktop: `make screenshots`."""

from __future__ import annotations

import os
import sys
import time
import traceback
from pathlib import Path
from typing import Any

import qgis.utils
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtTest import QSignalSpy, QTest
from qgis.PyQt.QtWidgets import QAction, QDockWidget

FOLDER = Path(os.environ["WINDSCREEN_IMAGES"])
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
    ranked.wait()
    report_time(f"new figures after {key}", start)
    settle(dock)


def open_dock() -> Any:
    window = iface.mainWindow()
    window.setGeometry(0, 0, 1366, 768)
    window.findChild(QDockWidget, "Browser").hide()
    start = time.perf_counter()
    qgis.utils.loadPlugin("windscreen")
    qgis.utils.startPlugin("windscreen")
    report_time("loading the plugin", start)
    iface.newProject()
    iface.messageBar().clearWidgets()
    window.findChild(QAction, "WindScreenAction").trigger()
    dock = qgis.utils.plugins["windscreen"].dock
    window.resizeDocks([dock], [400], Qt.Orientation.Horizontal)
    return dock


def tour() -> None:
    dock = open_dock()
    dock.data.demo.click()
    shoot(dock, dock.data, "data", whole_window=True)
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


def main() -> None:
    try:
        tour()
    except Exception:
        traceback.print_exc(file=sys.__stderr__)
        os._exit(1)
    os._exit(0)  # QGIS would ask whether to save the project


QTimer.singleShot(500, main)
