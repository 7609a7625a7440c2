"""The PDF of an algorithm's own result, made in a project of its own."""

from __future__ import annotations

import shutil
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsMapLayer, QgsProcessingUtils, QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtCore import QCoreApplication, QThread

from ...algorithms.parameters import outputs
from ...algorithms.results.table import Table
from ...algorithms.text import tr
from .. import dependencies
from ..base import Job
from ..qgis_layers import files, styles
from .booklet import MOST_PAGES, Booklet, Pages
from .pdf import export_pdf

if TYPE_CHECKING:
    from ...algorithms.studies.potential.rows import CurveRow


@dataclass(frozen=True)
class Drawn:
    """A layer of the PDF."""

    name: str
    source: Table | Path  # a raster's path, as it is before the outputs are put in place
    style: styles.Style


def raster_path(job: Job, output: outputs.RasterResult) -> Path | None:
    """Where to write a raster that the PDF shows, whether it is itself wanted or not."""
    if (path := job.outputs.path(output)) or not job.outputs.path(outputs.PDF):
        return path
    return Path(QgsProcessingUtils.generateTempFilename(f"{output.key.lower()}.tif"))


def curve_picture(steps: Sequence[CurveRow]) -> bytes:
    """Empty without matplotlib."""
    if dependencies.lacking(dependencies.FIGURES):
        return b""
    from ...algorithms.report.figures.canvas import render
    from ...algorithms.report.figures.supply_figures import draw_supply_curve

    return render(lambda figure: draw_supply_curve(figure, steps), (4.1, 2.5), "png", dpi=260)


def deliver_pdf(
    job: Job, subjects: Drawn, overview: Sequence[Drawn], detail: Sequence[Drawn], **words: Any
) -> None:
    """`words` are the rest of a `Booklet`."""
    if isinstance(subjects.source, Table) and len(subjects.source.rows) > MOST_PAGES:
        job.outputs.skip(outputs.PDF)
        job.feedback.pushWarning(
            tr(
                "No PDF is made of over {most} pages; filter the result, and use 'Print layout'.",
                most=MOST_PAGES,
            )
        )
        return
    title = job.inputs[outputs.TITLE] or ""
    openers = {id(each): _opener(job, each) for each in (subjects, *overview, *detail)}

    def print_to(target: Path | str) -> None:
        project, opened = QgsProject(), {key: opener() for key, opener in openers.items()}
        project.addMapLayers(list(opened.values()))
        first, rest = ([opened[id(each)] for each in drawn] for drawn in (overview, detail))
        try:
            pages = Pages(Booklet(opened[id(subjects)], first, rest, title, **words), project)
            export_pdf(pages, target, job.worker.progress.check)
        finally:
            project.clear()

    if QThread.currentThread() == QCoreApplication.instance().thread():
        print_to(job.outputs.path(outputs.PDF) or "")  # so that a failure fails the whole run
    else:
        job.afterwards.append(partial(print_to, job.outputs.results[outputs.PDF.key]))


def _opener(job: Job, drawn: Drawn) -> Callable[[], QgsMapLayer]:
    kind: Any = QgsRasterLayer
    if isinstance(drawn.source, Table):
        kind, path = QgsVectorLayer, QgsProcessingUtils.generateTempFilename("drawn.gpkg")
        files.write_table(drawn.source, Path(path), None)
    else:
        path = QgsProcessingUtils.generateTempFilename("drawn.tif")
        shutil.copyfile(drawn.source, path)  # the output's own place may turn out to be taken
    style = styles.with_provenance(drawn.style, job.worker.progress)

    def opened() -> QgsMapLayer:
        style(layer := kind(path, drawn.name))
        return layer

    return opened
