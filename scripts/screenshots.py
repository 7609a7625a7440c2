"""Remakes docs/images by clicking through the dock in the real QGIS desktop: `make screenshots`."""

from __future__ import annotations

import os
import sys
import traceback
from pathlib import Path
from typing import Any

import qgis.utils
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtTest import QTest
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


def open_dock() -> Any:
    window = iface.mainWindow()
    window.setGeometry(0, 0, 1366, 768)
    window.findChild(QDockWidget, "Browser").hide()
    qgis.utils.loadPlugin("windscreen")
    qgis.utils.startPlugin("windscreen")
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
    dock.run.click()
    settle(dock)
    shoot(dock, dock.yields, "yield", whole_window=True)
    shoot(dock, dock.screen_page, "screen")
    shoot(dock, dock.zones, "zones")
    shoot(dock, dock.stations, "stations")
    dock.yields.controls["FARM"].click()
    settle(dock)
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
