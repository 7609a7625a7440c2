"""The report, the table and the zones, saved where the user says."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import QgsSettings
from qgis.PyQt.QtWidgets import QFileDialog, QWidget

from ...algorithms.formats.staging import Diverted, staged
from ...algorithms.parameters.outputs import WINDIO, WORKBOOK
from ...algorithms.progress import Progress
from ...algorithms.results.table import Table
from ...algorithms.text import tr
from ...processing_provider import dependencies
from ...processing_provider.qgis_layers import files, in_use, styles
from .. import rule_files
from ..session import Session

_LAST_FOLDER = "windscreen/exportFolder"


def export_report(
    parent: QWidget, session: Session, writer: Callable[[], Any], result: object, noted: Progress
) -> None:
    """`writer` gives the report's function. It is called in the task, where imports are cheap."""

    def write(path: Path, progress: Progress) -> None:
        dependencies.require(dependencies.REPORTS)
        progress.inherit(noted)
        writer()(result, path, progress)

    _export(parent, session, "report.html", "HTML (*.html)", write)


def export_workbook(parent: QWidget, session: Session, result: Any, noted: Progress) -> None:
    def write(path: Path, progress: Progress) -> None:
        from ...algorithms.report.workbook import write_workbook

        progress.inherit(noted)
        write_workbook(result, path, progress)

    _export(parent, session, "study.xlsx", WORKBOOK.file_filter, write)


def export_windio(parent: QWidget, session: Session, zone: str) -> None:
    result, noted = session.assessment, session.noted

    def write(path: Path, progress: Progress) -> None:
        from ...algorithms.studies.zones.handover import write_zone_windio

        progress.inherit(noted)
        if result:
            write_zone_windio(result, zone, path, progress)

    _export(parent, session, "farm.yaml", WINDIO.file_filter, write)


def export_table(
    parent: QWidget, session: Session, table: Table, name: str, noted: Progress
) -> None:
    is_of_zones = "Polygon" in (table.geometry_type or "")
    style = styles.with_provenance(styles.zones if is_of_zones else styles.table, noted)
    kinds = (
        "GeoPackage (*.gpkg);;GeoJSON (*.geojson)"
        if table.geometry_type
        else "CSV (*.csv);;Excel (*.xlsx)"
    )
    _export(parent, session, name, kinds, lambda path, _: files.write_table(table, path, style))


def export_rules(parent: QWidget, session: Session, rows: list[rule_files.RuleRow]) -> None:
    if target := _ask(parent, session, "rules.csv", "CSV (*.csv)"):
        text = rule_files.as_text(rule_files.shareable(rows, session.state.project, target.parent))
        _write(session, target, lambda path, _: path.write_text(text, encoding="utf-8-sig"))


def _export(
    parent: QWidget,
    session: Session,
    name: str,
    kinds: str,
    write: Callable[[Path, Progress], None],
) -> None:
    if target := _ask(parent, session, name, kinds):
        _write(session, target, write)


def _ask(parent: QWidget, session: Session, name: str, kinds: str) -> Path | None:
    folder = QgsSettings().value(_LAST_FOLDER, session.state.project.homePath() or str(Path.home()))
    chosen, _ = QFileDialog.getSaveFileName(parent, tr("Export"), str(Path(folder, name)), kinds)
    if not chosen:
        return None
    QgsSettings().setValue(_LAST_FOLDER, str(Path(chosen).parent))
    return Path(chosen if Path(chosen).suffix else chosen + Path(name).suffix)


def _write(session: Session, target: Path, write: Callable[[Path, Progress], object]) -> None:
    inputs = session.input_paths

    def work(progress: Progress) -> list[Diverted]:
        with staged(may_divert=True) as staging:
            path = staging.path_for(target)
            staging.check_apart_from(inputs)
            write(path, progress)
        return staging.diverted

    def done(diverted: list[Diverted], _: Progress) -> None:
        blocked = in_use.put_in_place(diverted, session.state.project)
        for result in blocked:
            session.state.trouble.emit(result.notice)
        session.exported.emit(str(blocked[0].stand_in if blocked else target))

    session.tasks.start(tr("Exporting"), work, done)
