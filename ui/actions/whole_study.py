"""A place's whole study for the dock: run in a task, and then laid out for the user to change."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.gui import QgsMapCanvas

from ...algorithms.errors import WindScreenError
from ...algorithms.parameters import downloads, rules, site, turbines, wind, zones
from ...algorithms.parameters.binding import read_settings
from ...algorithms.parameters.potential import PotentialOptions
from ...algorithms.parameters.study import Study
from ...algorithms.progress import Progress
from ...algorithms.text import tr
from ...processing_provider import dependencies, network
from ...processing_provider.qgis_layers import fetched, files, layers
from .. import rule_files
from ..keeping import scenarios
from ..map import map_layers
from ..session import Session
from ..state import BY_SURFACE, DOWNLOAD, RULE_ROWS, STATION
from .fetched_layers import inputs_among, show_fetched
from .potential import REGIONS, PotentialRun, files_at, new_paths

if TYPE_CHECKING:
    from ...algorithms.studies.whole.study import WholeStudy

_REPORT = "report.html"


def start_whole_study(
    session: Session,
    canvas: QgsMapCanvas,
    potential: PotentialRun,
    values: dict[Any, Any],
    folder: Path,
) -> None:
    """`values` are by parameter: the place, the surface and any file of OpenStreetMap."""
    paths, address = new_paths(), network.overpass_address()
    by_key = {each.key: value for each, value in values.items()} | {turbines.RANK_BY.key: "farm_cf"}

    def work(progress: Progress) -> WholeStudy:
        from ...algorithms.studies.whole.manifest import reserved
        from ...algorithms.studies.whole.study import NothingLeft

        with reserved(folder):
            try:
                return study(progress)
            except NothingLeft as result:
                if dependencies.lacking(dependencies.REPORTS):
                    raise
                from ...algorithms.report.whole_report import write_empty_report

                write_empty_report(result, folder / _REPORT, progress.part(1, 1))
                shown = tr("{path} shows what took the ground.", path=folder / _REPORT)
                raise WindScreenError(f"{result} {shown}") from None

    def study(progress: Progress) -> WholeStudy:
        from ...algorithms.formats.downloads.area import Area
        from ...algorithms.formats.recipe import note_recipe
        from ...algorithms.studies.data.sources import Order
        from ...algorithms.studies.whole.study import whole_study

        note_recipe("wholestudy", values, progress)
        area = Area(values[downloads.COUNTRY], values[downloads.EXTENT], layers.world_map())
        own = network.downloads(address), values[downloads.OSM_FILE], values[downloads.ACCEPT_TERMS]
        given = read_settings(Study, lambda each: by_key.get(each.key))
        result = whole_study(
            Order(network.downloads(), area, folder, *own),
            given,
            PotentialOptions(),
            progress.part(0, 0.9),
            files_at(paths),
            [folder / _REPORT],
        )
        files.write_table(result.potential.regions, paths[REGIONS], None)
        if not dependencies.lacking(dependencies.REPORTS):
            from ...algorithms.report.whole_report import write_whole_report

            write_whole_report(result, folder / _REPORT, progress.part(0.9, 1))
        return result

    def done(result: WholeStudy, noted: Progress) -> None:
        fetched.store_study_styles(result.gathered, noted)
        _take_over(session, result, noted)
        potential.take(result.potential, paths, noted)
        map_layers.zoom_soon(
            canvas,
            session.state.project,
            map_layers.made_as(session.state.project, REGIONS)[0].id(),
            margin=1.1,
        )
        for text in noted.unchecked:
            session.state.trouble.emit(text)
        session.exported.emit(str(folder / _REPORT if (folder / _REPORT).exists() else folder))
        if result.assessment:
            session.find_and_rank()

    session.tasks.start(tr("Whole study"), work, done)


def _take_over(session: Session, result: WholeStudy, noted: Progress) -> None:
    """The study's inputs replace the dock's, and an earlier study is kept as a scenario."""
    state, found, study = session.state, result.gathered, result.study
    if state[wind.WIND_SPEED]:
        scenarios.keep_if_new(session, tr("Before {name}", name=found.folder.name))
    ids = show_fetched(state.project, found.folder, found.layers.values(), noted, are_seen=False)
    values: dict[Any, Any] = {
        k: v for k, v in state.values.items() if k.startswith((DOWNLOAD, STATION))
    }
    values |= inputs_among(found.layers.values(), ids) | {
        BY_SURFACE: True,
        RULE_ROWS: _rule_rows(result, ids, session),
        rules.SURFACE: study.rules.surface,
        rules.CELL_SIZE: study.rules.cell_size,
        rules.MIN_PATCH_AREA: study.rules.min_patch_area,
        zones.ZONE_SHAPE: study.search.zone_shape,
        site.DEPTH_SIGN: study.sea_options.depth_sign,
    }
    state.is_loading = True  # so that the rules are not run once more on their own
    try:
        state.update(values, replace=True)
    finally:
        state.is_loading = False
    session.check()


def _rule_rows(
    result: WholeStudy, ids: dict[str, str], session: Session
) -> list[rule_files.RuleRow]:
    from ...algorithms.formats.rules.rows import read_rows
    from ...algorithms.studies.whole.study import RULE_FILE

    found, path = result.gathered, result.gathered.folder / RULE_FILE
    rows = rule_files.rows_from(str(path), session.state.project, Progress())
    for row, text in zip(rows, read_rows(path, Progress())):
        row["layer"] = ids.get(text.layer, row["layer"])
        if doubt := found.doubt(text.layer):
            row |= {"unchecked": doubt, "fetched": row["layer"], "off": text.layer not in ids}
    return rows
