"""Hands Qt's translation for the user's language to the core's `tr`."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTranslator

from ..algorithms.about import RESOURCES
from ..algorithms.text import use_translator

CONTEXT = "WindScreen"


def install_translation(locale: str = "") -> None:
    translator = QTranslator()
    path = RESOURCES / "i18n" / f"windscreen_{(locale or _language())[:2]}.qm"
    if path.is_file() and translator.load(str(path)):
        # As UTF-8 bytes: PyQt would take a str for ASCII, and our texts hold ², × and °.
        use_translator(lambda text: translator.translate(CONTEXT, text.encode()) or text)


def _language() -> str:
    """That of QGIS's own texts, which `qgis --lang` sets without changing the locale."""
    return QgsApplication.instance().translation() or QgsApplication.locale()
