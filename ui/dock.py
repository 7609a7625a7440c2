"""The dock: its pages in the order of the work, and the one button that does it all."""

from __future__ import annotations

import html
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsApplication, QgsProject
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import QSize, Qt, QUrl
from qgis.PyQt.QtWidgets import (
    QApplication,
    QHBoxLayout,
    QMenu,
    QProgressBar,
    QTabWidget,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ..algorithms.errors import WindScreenError
from ..algorithms.parameters.kinds import in_plain_words
from ..algorithms.text import tr
from .actions import handover
from .keeping.outcome import RANKING
from .map import discovery
from .pages.compare_page import ComparePage
from .pages.data_page import DataPage
from .pages.page import button, plain_label
from .pages.potential_page import PotentialPage
from .pages.rules_page import RulesPage
from .pages.screen_page import ScreenPage
from .pages.stations_page import StationsPage
from .pages.yield_page import YieldPage
from .pages.zones_page import ZonesPage
from .results_panel import ResultsPanel
from .session import Session
from .state import State
from .tasks import MAIN, Tasks
from .widgets.manual import Manual

TITLE = "WindScreen"


class _Body(QWidget):
    def sizeHint(self) -> QSize:
        return QSize(400, 600)


class Dock(QgsDockWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__(TITLE, iface.mainWindow())
        self.setObjectName("WindScreenDock")
        self._iface = iface
        self.state, self.tasks = State(QgsProject.instance(), self), Tasks(self)
        self.session = Session(self.state, self.tasks, self)
        self.panel = ResultsPanel(iface.mainWindow())
        iface.addDockWidget(Qt.DockWidgetArea.BottomDockWidgetArea, self.panel)
        self.panel.hide()
        self.potential = PotentialPage(self.session)
        self.data = DataPage(self.session, iface.mapCanvas(), self.potential.job)
        self.screen_page = ScreenPage(self.session)
        self.rules = RulesPage(self.session)
        self.zones = ZonesPage(self.session, iface.mapCanvas())
        self.yields = YieldPage(self.session, self.panel, iface.mapCanvas())
        self.compare = ComparePage(self.session)
        self.stations = StationsPage(self.session)
        self.pages = QTabWidget()
        titles = (
            tr("Data"),
            tr("Screen"),
            tr("Rules"),
            tr("Zones"),
            tr("Yield"),
            tr("Potential"),
            tr("Compare"),
            tr("Stations"),
        )
        pages = (
            self.data,
            self.screen_page,
            self.rules,
            self.zones,
            self.yields,
            self.potential,
            self.compare,
            self.stations,
        )
        self.pages.tabBar().setStyleSheet("QTabBar::tab { padding: 5px 2px; min-width: 0 }")
        for page, title in zip(pages, titles):
            self.pages.addTab(page, title)
        self.run = button(
            tr("Find and rank zones"),
            tr("Applies the rules, finds the best zones and works out their yield."),
            self.session.find_and_rank,
            "mActionStart",
        )
        self.progress, self.notice = QProgressBar(), plain_label()
        self.cancel = button(
            tr("Cancel"), tr("Stops the work in hand."), lambda: self.tasks.cancel(MAIN)
        )
        self.share = QToolButton(
            icon=QgsApplication.getThemeIcon("/mActionSharing.svg"),
            toolTip=tr("Hand this study over"),
            accessibleName=tr("Hand this study over"),
        )
        self.share.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.share.setMenu(menu := QMenu(self))
        for text, action in (
            (tr("Open in the Processing dialog"), handover.open_dialog),
            (tr("Copy as a qgis_process command"), handover.copy_command),
            (tr("Copy as Python"), handover.copy_python),
        ):
            menu.addAction(text).triggered.connect(partial(self._hand_over, action))
        self.help = QToolButton(text=tr("Help"), toolTip=tr("WindScreen manual"))
        self.help.clicked.connect(self._open_manual)
        self._lay_out()
        self._connect()
        self._show_busy("")
        self.state.load()
        self.session.results.load()
        if self.state.is_blank:
            discovery.adopt(self.state, self.state.project.mapLayers().values(), are_new=False)

    def shut_down(self) -> None:
        self.tasks.shut_down()
        self.visibilityChanged.disconnect(self._on_visibility)
        QApplication.instance().applicationStateChanged.disconnect(self._on_visibility)
        self.state.project.legendLayersAdded.disconnect(self._adopt)
        self.state.detach()
        self.session.detach()
        self._iface.mainWindow().removeDockWidget(self.panel)
        self.panel.setParent(None)
        self.panel.deleteLater()
        self.zones.leave_map()

    def _lay_out(self) -> None:
        self.setWidget(_Body())
        column, footer = QVBoxLayout(self.widget()), QHBoxLayout()
        column.setContentsMargins(3, 3, 3, 3)
        column.addWidget(self.pages, 1)
        column.addWidget(self.notice)
        column.addLayout(footer)
        for widget, stretch in (
            (self.run, 1),
            (self.progress, 1),
            (self.cancel, 0),
            (self.share, 0),
            (self.help, 0),
        ):
            footer.addWidget(widget, stretch)
        self.run.setStyleSheet("font-weight: bold; padding: 5px")

    def _connect(self) -> None:
        self.tasks.busy.connect(self._show_busy)
        self.tasks.progressed.connect(lambda percent: self.progress.setValue(int(percent)))
        self.tasks.noticed.connect(self._show_notice)
        self.tasks.failed.connect(self._warn)
        for each in (self.state, self.session.files):
            each.trouble.connect(self._warn)
        self.session.exported.connect(self._tell_saved)
        self.session.laid_out.connect(lambda layout: self._iface.openLayoutDesigner(layout))
        self.session.surveyed.connect(self._show_results)
        self.session.results.replaced.connect(self._show_results)
        self.visibilityChanged.connect(self._on_visibility)
        QApplication.instance().applicationStateChanged.connect(self._on_visibility)
        self.pages.currentChanged.connect(lambda _: self.zones.put_tools_away())
        # Layers that the user adds; not those of a project being read, which has its settings.
        self.state.project.legendLayersAdded.connect(self._adopt)

    def _show_results(self) -> None:
        if not self.session.results[RANKING]:
            self.panel.hide()
            return
        self.pages.setCurrentWidget(self.yields)
        if self.panel.isHidden():
            self.panel.setUserVisible(True)
            self._iface.mainWindow().resizeDocks(
                [self.panel], [self.panel.wanted_height], Qt.Orientation.Vertical
            )

    def _on_visibility(self, *_: object) -> None:
        self.session.check()  # files may have changed meanwhile

    def _hand_over(self, action: Callable[[Session], None], *_: object) -> None:
        try:
            action(self.session)
        except (OSError, WindScreenError) as error:
            self._warn(str(error))

    def _open_manual(self, *_: object) -> None:
        self.manual = Manual(
            "rules" if self.pages.currentWidget() is self.rules else "tutorial", self
        )
        self.manual.show()

    def _adopt(self, layers: list[Any]) -> None:
        discovery.adopt(self.state, layers)

    def _show_notice(self, text: str) -> None:
        self.notice.setText(text)
        self.notice.setVisible(bool(text))

    def _show_busy(self, title: str) -> None:
        had_focus = self.run.hasFocus() or self.cancel.hasFocus()
        self._show_notice("")
        self.progress.setValue(0)
        self.progress.setFormat(f"{title} %p %")
        self.run.hide()  # all three at once, even for a moment, would widen the dock
        self.progress.setVisible(bool(title))
        self.cancel.setVisible(bool(title))
        self.run.setVisible(not title)
        if had_focus:
            (self.cancel if title else self.run).setFocus()

    def _warn(self, text: str) -> None:
        self._iface.messageBar().pushMessage(
            TITLE, html.escape(in_plain_words(text), quote=False), Qgis.MessageLevel.Warning, 0
        )

    def _tell_saved(self, path: str) -> None:
        address = html.escape(QUrl.fromLocalFile(path).toString())
        link = f'<a href="{address}">{html.escape(Path(path).name)}</a>'
        self._iface.messageBar().pushMessage(
            TITLE, tr("Saved {link}", link=link), Qgis.MessageLevel.Success, 15
        )
