"""What the windows that download have in common: where, into which folder, and the cache."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsFeatureRequest, QgsGeometry, QgsSettings, QgsVectorLayer
from qgis.gui import QgsFileWidget, QgsMapCanvas
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QHBoxLayout,
    QLineEdit,
    QVBoxLayout,
    QWidget,
)

from ...algorithms.errors import WindScreenError
from ...algorithms.formats.downloads.housekeeping import cache_bytes, clear_cache
from ...algorithms.formats.staging import unwritable
from ...algorithms.parameters import downloads
from ...algorithms.parameters.kinds import Parameter
from ...algorithms.text import tr
from ...processing_provider import network
from ...processing_provider.qgis_layers import layers
from ..map import picked
from ..session import Session
from ..state import DOWNLOAD
from ..widgets.controls import control_for
from .page import add_row, button, plain_label


class PlaceDialog(QDialog):
    """Its choices are saved with the project, but for keys and the consent to terms."""

    def __init__(self, title: str, session: Session, canvas: QgsMapCanvas, parent: QWidget) -> None:
        super().__init__(parent, windowTitle=title, minimumWidth=440)
        self._session, self._canvas, self._state = session, canvas, session.state
        self._parameters: list[Parameter] = []
        self.controls: dict[str, QWidget] = {}
        self.country, self.folder = QComboBox(), QgsFileWidget()
        self.country.addItem(tr("The map's extent"), None)
        for name in _country_names():
            self.country.addItem(name, name)
        self.folder.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        self.folder.setFilePath(
            str(Path(self._state.project.homePath() or Path.home(), "windscreen_data"))
        )
        self._column, self._top = QVBoxLayout(self), QFormLayout()
        add_row(self._top, tr("Country"), self.country, tr("Or all that the map shows now."))
        tip = tr("Each place's layers get names of their own there.")
        add_row(self._top, tr("Save in"), self.folder, tip)
        self._column.setSizeConstraint(QVBoxLayout.SizeConstraint.SetMinimumSize)
        self._column.addLayout(self._top)

    def begin(self) -> None:
        """Starts the work, once the window is accepted."""

    def _add_rows(self, form: QFormLayout, *parameters: Parameter) -> None:
        for parameter in parameters:
            own = parameter.prefixed(DOWNLOAD)
            control = self.controls[parameter.key] = control_for(own, self._state)
            control.show_value(self._state[own])
            add_row(form, own.label, control, own.tip)
            self._parameters.append(parameter)

    def _add_osm_rows(self, form: QFormLayout) -> None:
        self._add_rows(form, downloads.OSM_FILE)
        self.overpass = QLineEdit(
            network.overpass_address() or "", placeholderText=tr("the public one")
        )
        self.overpass.textChanged.connect(
            lambda text: QgsSettings().setValue(network.OVERPASS_SETTING, text)
        )
        add_row(form, downloads.OVERPASS_URL.label, self.overpass, downloads.OVERPASS_URL.tip)

    def _add_buttons(self, action: str) -> None:
        kinds, row = QDialogButtonBox.StandardButton, QHBoxLayout()
        buttons = QDialogButtonBox(
            kinds.Ok | kinds.Cancel, accepted=self._start, rejected=self.reject
        )
        self.download, self.cache = buttons.button(kinds.Ok), plain_label()
        self.download.setText(action)
        self.clear = button(tr("Clear"), tr("Clear the cache"), self._clear)
        self.clear.setAutoDefault(False)
        self.cache.setWordWrap(False)
        for widget, stretch in ((self.cache, 0), (self.clear, 0), (buttons, 1)):
            row.addWidget(widget, stretch)
        self._column.addLayout(row)
        self._show_cache()

    def _values(self) -> dict[Parameter, object]:
        values = {each: self._state[each.prefixed(DOWNLOAD)] for each in self._parameters}
        return values | {downloads.OSM_FILE: next(iter(values[downloads.OSM_FILE] or []), None)}

    def _chosen_folder(self) -> Path:
        if not (folder := Path(self.folder.filePath())).is_absolute():
            raise unwritable(folder, tr("no folder is chosen"))
        return folder

    def _extent(self) -> tuple[float, float, float, float] | None:
        """None if a country is chosen."""
        if self.country.currentData():
            return None
        crs = self._canvas.mapSettings().destinationCrs()
        if not self._canvas.layers() or not crs.isValid():
            raise WindScreenError(tr("The map is empty, so it has no extent; choose a country."))
        view = picked.in_lonlat(self._state, QgsGeometry.fromRect(self._canvas.extent()), crs)
        return layers.bounds_of(view.boundingBox())

    def _start(self) -> None:
        self.accept()
        try:
            self.begin()
        except WindScreenError as error:
            self._state.trouble.emit(str(error))

    def _clear(self) -> None:
        clear_cache(network.cache_folder())
        self._show_cache()

    def _show_cache(self) -> None:
        size = cache_bytes(network.cache_folder())
        self.cache.setText(tr("Cache: {size:,.1f} MB", size=size / 1e6))
        self.cache.setToolTip(str(network.cache_folder()))
        self.clear.setEnabled(bool(size) and self._session.tasks.is_idle)


def _country_names() -> list[str]:
    countries = QgsVectorLayer(f"{layers.world_map()}|layername=countries")
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
    return sorted(
        each["NAME"] for each in countries.getFeatures(request) if each["ISO_A3"] or each["WB_A3"]
    )
