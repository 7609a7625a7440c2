"""From the name of a place to its zones, its potential and a report."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from ...algorithms.parameters import (
    costs,
    downloads,
    farms,
    outputs,
    potential,
    rules,
    site,
    turbines,
    wind,
    zones,
)
from ...algorithms.parameters.kinds import advanced
from ...algorithms.parameters.outputs import FolderResult
from ...algorithms.text import tr
from .. import dependencies
from .. import potential_results as results
from ..base import Algorithm, Job
from ..printing.from_runs import Drawn
from ..qgis_layers import fetched, styles
from ..results import area_of

if TYPE_CHECKING:
    from ...algorithms.studies.whole.study import NothingLeft

OUTPUT_FOLDER = FolderResult(
    "OUTPUT_FOLDER",
    tr("Folder of the study"),
    tr("It gets the layers, rules.csv, and each result that is not named below."),
).required()
_ZONES = outputs.RANKED_ZONES.on_request()
_REGIONS = replace(
    results.REGIONS, key="OUTPUT_POTENTIAL", is_always_made=False, is_required=False
).on_request()
_CURVE = replace(results.CURVE, is_always_made=False, is_required=False).on_request()
_OWN_LAYERS = [
    replace(each, help=f"{each.help} {tr('It takes the place of the one that would be fetched.')}")
    for each in (
        wind.WIND_SPEED,
        wind.POWER_DENSITY,
        wind.WIND_SPEED_2,
        site.BATHYMETRY,
        site.WAVES,
        site.ELEVATION,
        site.LAND,
        site.BOUNDARY,
        site.POWER_GRID,
    )
] + [wind.ATLAS_HEIGHT, wind.ATLAS_HEIGHT_2]
_IN_THE_FOLDER = {
    outputs.REASONS.on_request(): "removed_by_rule.tif",
    results.COST.on_request(): "cost.tif",
    _REGIONS: "potential.gpkg",
    _ZONES: "zones.gpkg",
    _CURVE: "supply_curve.csv",
    outputs.REPORT.on_request(): "report.html",
    outputs.WORKBOOK: "study.xlsx",
}


class WholeStudy(Algorithm):
    ID, GROUP = "wholestudy", "studies"
    TITLE = tr("Whole study of a place")
    HELP = tr(
        "Fetches the layers of a country or an extent, and gives its zones, its potential and a "
        "report. It applies a bundled set of rules, which you can then edit in the study's folder. "
        "A source that is down costs only its own rules, and the report says so at the top. Run it "
        "again on the same folder to resume, or to work offline."
    )
    PARAMETERS = (
        *downloads.AREA,
        downloads.STUDY_SURFACE,
        downloads.OSM_FILE,
        turbines.turbines_by_default(tr("the set for the surface")),
        turbines.HUB_HEIGHT,
        potential.REGIONS,
        potential.CAPACITY_DENSITY,
        *advanced(*zones.SEARCH, turbines.TURBINE_FILES, rules.CELL_SIZE, downloads.ACCEPT_TERMS),
        replace(turbines.RANK_BY, default="farm_cf").advanced(),
        *advanced(*farms.STANDING),
        *costs.COSTS,
        downloads.OVERPASS_URL,
        downloads.REFRESH,
        outputs.TITLE,
        OUTPUT_FOLDER,
        *_IN_THE_FOLDER,
        outputs.PDF,
        outputs.SUITABLE_AREA,
        results.CAPACITY,
        results.ENERGY,
        *advanced(*_OWN_LAYERS),
    )

    def perform(self, job: Job) -> None:
        from ...algorithms.studies.whole.manifest import reserved
        from ...algorithms.studies.whole.study import NothingLeft

        folder = Path(job.outputs.results[OUTPUT_FOLDER.key]).absolute()
        with reserved(folder):
            unasked = _results_into(folder, job)
            try:
                self._study(job, folder, list(unasked.values()))
            except NothingLeft as result:
                _deliver_nothing(job, result)
            for key, earlier in unasked.items():
                if key not in job.outputs.results:
                    _remove_outdated(earlier, job)

    def _study(self, job: Job, folder: Path, unasked: list[Path]) -> None:
        from ...algorithms.report.answers import answer
        from ...algorithms.report.workbook import write_workbook
        from ...algorithms.studies.data.sources import Order
        from ...algorithms.studies.whole.study import whole_study
        from ..network import downloads as downloads_from
        from ..network import overpass_address

        inputs = job.inputs
        refresh, own = (
            inputs[downloads.REFRESH],
            inputs[downloads.OVERPASS_URL] or overpass_address(),
        )
        order = Order(
            downloads_from(refresh=refresh),
            area_of(job),
            folder,
            downloads_from(own, refresh),
            inputs[downloads.OSM_FILE],
            inputs[downloads.ACCEPT_TERMS],
        )
        files, options = (
            results.potential_request(job)["files"],
            inputs.settings(potential.PotentialOptions),
        )
        study = job.compute(
            whole_study, order, inputs.study(), options, files=files, results=unasked, span=(0, 0.8)
        )
        fetched.store_study_styles(study.gathered, job.worker.progress)
        if job.wants_report:
            from ...algorithms.report.whole_report import write_whole_report

            job.report(partial(write_whole_report, title=inputs[outputs.TITLE]), study)
        workbook, ranked = job.outputs.path(outputs.WORKBOOK), study.assessment
        job.compute(write_workbook, study.potential, workbook, zones=ranked, span=(1, 1))
        drawn = [Drawn(_ZONES.name, ranked.zones, styles.zones)] if ranked else []
        results.deliver_potential(job, study.potential, files, _REGIONS, drawn)
        if ranked:
            job.outputs.table(_ZONES, ranked.zones, styles.zones)
            job.feedback.pushInfo(answer(ranked))
        else:
            job.outputs.skip(_ZONES)


def _results_into(folder: Path, job: Job) -> dict[str, Path]:
    """Sends each result that was not named to the folder, and gives those by their keys."""
    has_reports = not job.worker.run(lambda: dependencies.lacking(dependencies.REPORTS))
    unasked = {}
    for output, name in _IN_THE_FOLDER.items():
        if not job.outputs.is_wanted(output) and (has_reports or output.key != outputs.REPORT.key):
            unasked[output.key] = folder / name
            job.outputs.otherwise_to(output, folder / name, name.endswith((".tif", ".gpkg")))
    return unasked


def _deliver_nothing(job: Job, result: NothingLeft) -> None:
    job.feedback.pushWarning(str(result))
    for output in (*_IN_THE_FOLDER, outputs.PDF):
        if output.key != outputs.REPORT.key:
            job.outputs.skip(output)
    for number in (outputs.SUITABLE_AREA, results.CAPACITY, results.ENERGY):
        job.outputs.number(number, 0)
    if job.wants_report:
        from ...algorithms.report.whole_report import write_empty_report

        job.report(partial(write_empty_report, title=job.inputs[outputs.TITLE]), result)


def _remove_outdated(path: Path, job: Job) -> None:
    """An earlier run's result must not stand beside a report that has none."""
    try:
        path.unlink(missing_ok=True)
    except OSError:
        job.feedback.pushWarning(
            tr("{name} is of an earlier run, and could not be removed.", name=path.name)
        )
