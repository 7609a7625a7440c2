"""The Compare page: named scenarios side by side, and a map of what changed."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QComboBox,
    QHeaderView,
    QLineEdit,
    QTableWidget,
    QTableWidgetItem,
)

from ...algorithms.palette import SUITABLE_COLOUR
from ...algorithms.progress import Progress
from ...algorithms.text import tr
from ...processing_provider.qgis_layers import styles
from ..keeping import scenarios
from ..keeping.outcome import AREA, SCENARIOS, Stored
from ..keeping.study_files import new_file
from ..map import map_layers
from ..session import Session
from ..widgets.controls import narrow
from .page import Page, button


class ComparePage(Page):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.add_text(tr("Keep the study under a name, change a rule or a turbine, and compare."))
        self.name = QLineEdit(
            placeholderText=tr("Name of the scenario"), accessibleName=tr("Name of the scenario")
        )
        self.keep = button(tr("Keep"), tr("Keeps the present settings and results."), self._keep)
        self.add_side_by_side(self.name, self.keep)
        self.first, self.second = (QComboBox(accessibleName=tr("Scenario")) for _ in range(2))
        for box in (self.first, self.second):
            narrow(box)
            box.activated.connect(self._show)
        self.add_side_by_side(self.first, self.second)
        self.table = QTableWidget(0, 3, accessibleName=tr("Compare"))
        self.table.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.table.setTabKeyNavigation(False)
        self.table.verticalHeader().hide()
        self.table.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.column.addWidget(self.table, 1)
        self.status = self.add_text()
        self.map = button(
            tr("Map the change"), tr("Where the suitable area was lost or gained."), self._map
        )
        self.restore = button(
            tr("Restore"),
            tr("Goes back to the left scenario, and keeps the present one."),
            self._restore,
        )
        self.remove = button(
            tr("Remove"),
            tr("Removes the left scenario."),
            lambda: scenarios.remove(session, self.first.currentText()),
        )
        self.add_side_by_side(self.map, self.restore, self.remove)
        self.name.returnPressed.connect(self._keep)
        session.results.changed.connect(self._list)
        for signal in (session.ranked, session.screened, self.state.changed):
            signal.connect(self._show)
        self._list({SCENARIOS})

    def showEvent(self, event: object) -> None:
        super().showEvent(event)
        self._show()

    def _pair(self) -> list[Stored]:
        every = [*scenarios.kept(self.session), scenarios.present(self.session, tr("Now"))]
        return [
            every[min(box.currentIndex(), len(every) - 1)]
            for box in (self.first, self.second)
            if box.count()
        ]

    def _keep(self) -> None:
        self.first.setCurrentText(scenarios.keep(self.session, self.name.text().strip()))
        self.name.clear()
        self._show()

    def _list(self, keys: set[str]) -> None:
        if SCENARIOS not in keys:
            return
        names = [each["name"] for each in scenarios.kept(self.session)]
        for box, items in ((self.first, names), (self.second, [*names, tr("Now")])):
            before = box.currentText()
            box.clear()
            box.addItems(items)
            box.setCurrentIndex(items.index(before) if before in items else len(items) - 1)
        self._show()

    def _show(self, *_: object) -> None:
        if not self.isVisible() or self.state.is_loading:
            return
        pair = self._pair()
        rows = scenarios.side_by_side(self.state, *pair)
        self.table.setColumnCount(1 + len(pair))
        self.table.setHorizontalHeaderLabels(["", *(each["name"] for each in pair)])
        self.table.setRowCount(len(rows))
        for line, texts in enumerate(rows):
            for place, text in enumerate(texts):
                self.table.setItem(line, place, QTableWidgetItem(text))
        for widget in (self.first, self.restore, self.remove):
            widget.setEnabled(len(pair) == 2)
        self.map.setEnabled(len(pair) == 2 and all(each[AREA] for each in pair))
        self.status.setText(
            tr("The inputs have changed since these figures; run again.")
            if self.session.is_stale
            else ""
        )

    def _restore(self) -> None:
        scenarios.restore(self.session, self._pair()[0])
        self.session.find_and_rank()

    def _map(self) -> None:
        (before, after), path = self._pair(), new_file("change.tif")
        names = {"before": before["name"], "after": after["name"]}

        def work(progress: Progress) -> dict[int, float]:
            from ...algorithms.studies.maps.changes import map_changes

            return map_changes(before[AREA]["file"], after[AREA]["file"], path, progress)

        def done(km2: dict[int, float], _: Progress) -> None:
            labels = tr("Lost"), tr("Gained"), tr("Suitable in both")
            legend = [
                (code, fill, f"{label}: {km2[code]:,.1f} km²")
                for code, fill, label in zip(km2, ("#d55e00", "#0072b2", SUITABLE_COLOUR), labels)
            ]
            name = tr("From {before} to {after}", **names)
            if any(each[AREA].get("synthetic") for each in (before, after)):
                name = tr("{name} (synthetic)", name=name)
            map_layers.show(self.state.project, "changes", path, name, styles.classes(legend))
            self.status.setText(". ".join(label for *_, label in legend))

        self.session.tasks.start(tr("Map the change"), work, done)
