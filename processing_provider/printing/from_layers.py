"""A layout of result layers that a user names, kept where it can be edited."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsProcessingUtils, QgsProject, QgsVectorLayer

from ...algorithms.errors import WindScreenError
from ...algorithms.formats.completeness import check_written
from ...algorithms.formats.staging import unwritable
from ...algorithms.text import listing, tr
from ..qgis_layers.layers import plain_value
from .booklet import Booklet, Pages, keep_layout
from .from_runs import curve_picture
from .pdf import export_pdf


def lay_out(
    subjects: QgsVectorLayer,
    shown: Sequence[QgsMapLayer],
    curve: QgsVectorLayer | None,
    title: str,
    open_project: QgsProject | None,
    pdf: Path | None,
    project_file: Path | None,
) -> None:
    totals, chart = _from_curve(curve) if curve else (None, b"")

    def pages_in(project: QgsProject) -> Pages:
        own = [_in(project, each) for each in reversed(shown)][::-1]
        booklet = Booklet(_in(project, subjects), own, own, title, totals=totals, chart=chart)
        return Pages(booklet, project)

    if open_project:
        keep_layout(pages_in(open_project), open_project)
    if not (pdf or project_file):
        return
    project = QgsProject()
    try:
        pages = pages_in(project)
        if pdf:
            export_pdf(pages, pdf)
        if project_file:
            keep_layout(pages, project)
            _save(project, project_file)
    finally:
        project.clear()


def _in(project: QgsProject, layer: QgsMapLayer) -> QgsMapLayer:
    """The layer itself, or a copy if the project does not hold it."""
    if project.mapLayer(layer.id()):
        return layer
    if (copy := layer.clone()).name().endswith((".gpkg", ".tif")):
        copy.setName(Path(copy.name()).stem)
    copy.setMetadata(layer.metadata())
    if not copy.metadata().abstract():
        copy.loadDefaultMetadata()
    if title := copy.metadata().title():
        copy.setName(title)
    return project.addMapLayer(copy)


def _save(project: QgsProject, path: Path) -> None:
    folder = QgsProcessingUtils.tempFolder()
    if fleeting := [
        x.name()
        for x in project.mapLayers().values()
        if x.providerType() == "memory" or x.source().startswith(folder)
    ]:
        raise WindScreenError(
            tr(
                "A project cannot keep temporary layers; save {names} first.",
                names=listing(fleeting),
            )
        )
    project.writeEntryBool("Paths", "/Absolute", True)  # it is written aside, and then moved
    if not project.write(str(path)):
        raise unwritable(path, project.error())
    check_written(path)


def _from_curve(curve: QgsVectorLayer) -> tuple[dict[str, Any], bytes]:
    from ...algorithms.studies.potential.rows import CurveRow, curve_totals

    names = [each.name for each in CurveRow.columns()]
    try:
        steps = [
            CurveRow(*(float(plain_value(f[name])) for name in names)) for f in curve.getFeatures()
        ]
    except (KeyError, TypeError, ValueError):
        steps = []
    if not steps:
        raise WindScreenError(
            tr(
                "{name} is no supply curve; give the one that 'Technical potential' makes.",
                name=curve.name(),
            )
        )
    steps.sort(key=lambda step: step.cumulative_gw)
    total = curve_totals(steps)
    return {each.name: each.of(total) for each in total.columns() if each.of(total)}, curve_picture(
        steps
    )
