"""The window behind the Data page's button: what to download, and for where."""

from __future__ import annotations

from typing import Any

from qgis.gui import QgsAuthConfigSelect, QgsMapCanvas
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QFormLayout,
    QGridLayout,
    QGroupBox,
    QHBoxLayout,
    QVBoxLayout,
    QWidget,
)

from ...algorithms.parameters import downloads
from ...algorithms.parameters.kinds import Parameter
from ...algorithms.text import tr
from ...processing_provider.qgis_layers import layers
from ..actions.downloads import Order, start_downloads
from ..session import Session
from ..state import DOWNLOAD
from .page import plain_label
from .place_dialog import PlaceDialog

_MORE = {
    "land_cover": tr("Land cover"),
    "elevation": tr("Elevation"),
    "osm": "OpenStreetMap",
    "buildings": tr("Buildings"),
    "land": tr("Coastline"),
    "marine": tr("Uses of the sea"),
    "shipping": tr("Shipping density"),
    "waves": tr("Waves"),
}


class GetData(PlaceDialog):
    def __init__(self, session: Session, canvas: QgsMapCanvas, parent: QWidget) -> None:
        super().__init__(tr("Get data"), session, canvas, parent)
        self._zones = session.zones_at_hand()
        self._sides = QVBoxLayout(), QVBoxLayout()
        self._column.addLayout(both := QHBoxLayout())
        for side in self._sides:
            both.addLayout(side, 1)
        self.parts: dict[str, Any] = {
            "atlas": self._add_part(tr("Global Wind Atlas"), downloads.LAYER_HEIGHT),
            "bathymetry": self._add_part(tr("Bathymetry"), downloads.SOURCE),
            "boundary": self._add_part(tr("Boundary"), downloads.KIND),
            "hourly": self._add_part(
                tr("Hourly ERA5 at each zone"),
                downloads.SERVICE,
                downloads.FIRST_YEAR,
                downloads.LAST_YEAR,
            ),
        }
        self._add_access(self.parts["hourly"].layout())
        self._add_more()
        self._add_buttons(tr("Download"))
        for name, part in self.parts.items():  # with zones at hand, the maps are there already
            part.setChecked(name not in _MORE and (name == "hourly") == (self._zones is not None))
            part.toggled.connect(self._refresh)
        self.parts["hourly"].setEnabled(self._zones is not None)
        self.consent.toggled.connect(self._refresh)
        self._state.changed.connect(self._refresh)
        self._refresh()

    def _add_part(self, title: str, *parameters: Parameter) -> QGroupBox:
        part = QGroupBox(title, checkable=True)
        self._add_rows(QFormLayout(part), *parameters)
        self._sides[downloads.SERVICE in parameters].addWidget(part)
        return part

    def _add_more(self) -> None:
        box, grid, form = QGroupBox(tr("For rules")), QGridLayout(), QFormLayout()
        for number, (key, title) in enumerate(_MORE.items()):
            self.parts[key] = QCheckBox(title)
            grid.addWidget(self.parts[key], number % 4, number // 4)
        self._add_osm_rows(form)
        column = QVBoxLayout(box)
        column.addLayout(grid)
        column.addLayout(form)
        self._sides[0].addWidget(box)
        self._sides[1].addStretch()

    def _add_access(self, form: QFormLayout) -> None:
        key, consent = downloads.CDS_AUTH, downloads.ACCEPT_TERMS
        self.key, self.consent = QgsAuthConfigSelect(), QCheckBox(consent.label)
        self.terms, self._key_tip = (
            plain_label(downloads.OPEN_METEO_TERMS),
            plain_label(f"{key.label}. {key.tip}"),
        )
        for widget in (self._key_tip, self.key, self.terms, self.consent):
            form.addRow(widget)
        for label, lines in ((self._key_tip, 2), (self.terms, 4)):  # a form clips wrapped text
            label.setMinimumHeight(lines * label.fontMetrics().lineSpacing())
        if self._zones is None:
            self._sides[1].addWidget(
                plain_label(tr("Find or pick zones first, then come back for their hourly wind."))
            )

    def _refresh(self, *_: object) -> None:
        is_cds, wanted = self._state[downloads.SERVICE.prefixed(DOWNLOAD)] == "cds", self._wanted()
        for widget in (self._key_tip, self.key, self.terms, self.consent):
            widget.setVisible(
                self._zones is not None and is_cds == (widget in (self._key_tip, self.key))
            )
        self.download.setEnabled(
            bool(wanted) and (is_cds or "hourly" not in wanted or self.consent.isChecked())
        )

    def _wanted(self) -> list[str]:
        return [name for name, part in self.parts.items() if part.isChecked()]

    def begin(self) -> None:
        extent = None if self._wanted() == ["hourly"] else self._extent()
        values = self._values() | {
            downloads.CDS_AUTH: self.key.configId(),
            downloads.ACCEPT_TERMS: self.consent.isChecked(),
        }
        in_use = [layers.file_of(each) for each in self._state.project.mapLayers().values()]
        place = self.country.currentData(), extent, self._zones
        order = Order(self._wanted(), *place, self._chosen_folder(), values, in_use)
        start_downloads(self._session, self._canvas, order)
