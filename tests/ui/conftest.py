import shutil
from pathlib import Path

import pytest
from qgis.core import QgsApplication, QgsProject
from qgis.gui import QgsMapCanvas, QgsMessageBar
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QMainWindow

import windscreen


class Desktop:
    """The little of QGIS's window that the plugin uses, from real widgets."""

    def __init__(self):
        self.window, self.canvas, self.bar = QMainWindow(), QgsMapCanvas(), QgsMessageBar()
        self.window.setCentralWidget(self.canvas)
        self.window.resize(1366, 620)
        self.toolbar, self.menu = [], []
        self.addToolBarIcon, self.removeToolBarIcon = self.toolbar.append, self.toolbar.remove
        self.designers = []
        self.openLayoutDesigner = self.designers.append
        self.addDockWidget = self.window.addDockWidget

    def mainWindow(self):
        return self.window

    def mapCanvas(self):
        return self.canvas

    def messageBar(self):
        return self.bar

    def addPluginToMenu(self, _, action):
        self.menu.append(action)

    def removePluginMenu(self, _, action):
        self.menu.remove(action)

    @property
    def messages(self):
        return " ".join(item.text() for item in self.bar.items())


@pytest.fixture
def desktop(registry):
    QgsProject.instance().clear()
    made = Desktop()
    made.window.show()
    yield made
    QgsProject.instance().clear()
    made.window.close()
    made.canvas.freeze()  # a late repaint would outlive QGIS
    QTest.qWait(20)  # for one that is already due
    made.canvas.stopRendering()


@pytest.fixture
def plugin(desktop):
    loaded = windscreen.classFactory(desktop)
    loaded.initGui()
    yield loaded
    loaded.unload()


@pytest.fixture
def dock(plugin, desktop):
    desktop.toolbar[0].trigger()
    return plugin.dock


@pytest.fixture
def settle(qtbot, dock):
    def wait():
        for _ in range(2):
            qtbot.wait(80)
            qtbot.waitUntil(lambda: dock.tasks.is_idle, timeout=120_000)

    return wait


@pytest.fixture
def click(qtbot, settle):
    def press(button):
        qtbot.mouseClick(button, Qt.MouseButton.LeftButton)
        settle()

    return press


@pytest.fixture
def demo_dock(dock, click, demo_folder):
    """The dock with the demo loaded, from files made once for all tests."""
    shutil.copytree(
        demo_folder,
        Path(QgsApplication.qgisSettingsDirPath(), "windscreen", "demo"),
        dirs_exist_ok=True,
    )
    click(dock.data.demo)
    return dock
