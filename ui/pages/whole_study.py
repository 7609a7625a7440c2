"""The window that asks for a place, and starts its whole study."""

from __future__ import annotations

from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtWidgets import QCheckBox, QWidget

from ...algorithms.parameters import downloads
from ...algorithms.text import tr
from ..actions.downloads import place_name
from ..actions.potential import PotentialRun
from ..actions.whole_study import start_whole_study
from ..session import Session
from .page import plain_label
from .place_dialog import PlaceDialog


class WholeStudyDialog(PlaceDialog):
    def __init__(
        self, session: Session, canvas: QgsMapCanvas, potential: PotentialRun, parent: QWidget
    ) -> None:
        super().__init__(tr("Whole study of a place"), session, canvas, parent)
        self._potential = potential
        self._add_rows(self._top, downloads.STUDY_SURFACE)
        self._add_osm_rows(self._top)
        self.consent = QCheckBox(downloads.ACCEPT_TERMS.label, toolTip=downloads.OPEN_METEO_TERMS)
        words = plain_label(
            tr(
                "It fetches the layers, applies rules that you can then edit, and gives zones, "
                "the potential and a report. It replaces the dock's inputs. Waves in an enclosed "
                "sea need Open-Meteo."
            )
        )
        words.setMinimumHeight(5 * words.fontMetrics().lineSpacing())
        for widget in (self.consent, words):
            self._column.addWidget(widget)
        self._add_buttons(tr("Run"))

    def begin(self) -> None:
        country, extent = self.country.currentData(), self._extent()
        values = self._values() | {
            downloads.COUNTRY: country,
            downloads.EXTENT: extent and tuple(round(edge, 2) for edge in extent),  # as in its name
            downloads.ACCEPT_TERMS: self.consent.isChecked(),
        }
        name = f"{place_name(country, extent)}_{values[downloads.STUDY_SURFACE]}"
        start_whole_study(
            self._session, self._canvas, self._potential, values, self._chosen_folder() / name
        )
