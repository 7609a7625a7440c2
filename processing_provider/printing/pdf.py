"""A booklet as a PDF, drawn a page at a time: in one layout, each page slows all the others."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

from qgis.core import Qgis, QgsAbstractLayoutIterator, QgsLayoutExporter, QgsPrintLayout

from ...algorithms.about import version
from ...algorithms.formats.completeness import check_written
from ...algorithms.formats.pdf_properties import set_properties
from ...algorithms.formats.staging import staged, unwritable
from ...algorithms.text import tr
from .booklet import Pages


class _OneByOne(QgsAbstractLayoutIterator):
    """QGIS calls these methods, and would swallow an error in them; so that is kept."""

    def __init__(self, pages: Pages, check: Callable[[], None]) -> None:
        super().__init__()
        self._pages, self._check, self._number = pages, check, -1
        self._layouts = [pages.layout([0])]
        self.error: Exception | None = None

    def layout(self) -> QgsPrintLayout:
        return self._layouts[-1]

    def beginRender(self) -> bool:
        return True

    def endRender(self) -> bool:
        return True

    def count(self) -> int:
        return self._pages.count

    def filePath(self, base: str, extension: str) -> str:
        return ""

    def next(self) -> bool:
        self._number += 1
        try:
            self._check()
            if 0 < self._number < self._pages.count:
                self._layouts = [self._layouts[-1], self._pages.layout([self._number])]
        except Exception as error:
            self.error = error
        return self._number < self._pages.count and self.error is None

    def close(self) -> None:
        """Lets go of the layouts, which must not outlive their project."""
        self._layouts = []


def export_pdf(pages: Pages, path: Path | str, check: Callable[[], None] = lambda: None) -> None:
    """`check` is called before each page, and raises to cancel."""
    settings = QgsLayoutExporter.PdfExportSettings()
    settings.dpi, settings.appendGeoreference, settings.exportMetadata = 200, False, False
    settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText
    with staged() as staging:
        file = staging.path_for(path)
        one_by_one = _OneByOne(pages, check)
        result, _ = QgsLayoutExporter.exportToPdf(one_by_one, str(file), settings)
        one_by_one.close()
        if one_by_one.error:
            raise one_by_one.error
        if result != QgsLayoutExporter.ExportResult.Success:
            raise unwritable(path, tr("the file came out incomplete"))
        check_written(file)
        creator = f"WindScreen {version()}"
        try:
            set_properties(
                file, {"Title": pages.title, "Creator": creator, "Subject": pages.recipe}
            )
        except OSError as error:
            raise unwritable(path, error) from error
