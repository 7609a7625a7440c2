"""What more than one algorithm takes in or hands over in the same way."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from ..algorithms.palette import ENERGY_RAMP
from ..algorithms.parameters import outputs
from ..algorithms.parameters.downloads import BASE_URL, COUNTRY, EXTENT, LOGIN, REFRESH
from ..algorithms.parameters.study import Study
from ..algorithms.results import columns as col
from ..algorithms.text import tr
from .base import Job
from .printing.from_runs import Drawn, deliver_pdf
from .qgis_layers import fetched, layers, styles

if TYPE_CHECKING:
    from ..algorithms.formats.downloads.area import Area
    from ..algorithms.formats.downloads.cache import Downloads
    from ..algorithms.formats.geo.layer_set import LayerSet
    from ..algorithms.spatial.screening.suitability import Suitability
    from ..algorithms.studies.zones.result import Assessment

_RANKING = (
    col.RANK,
    col.NAME,
    col.SCORE,
    col.TURBINE,
    col.FARM_CF_PCT,
    col.FARM_AEP_GWH,
    col.FARM_P90_GWH,
    col.FARM_LCOE_USD_MWH,
    col.FARM_TURBINES,
    col.WS_MEAN,
    col.DEPTH_M,
    col.SHORE_KM,
    col.SOURCE,
    col.CONFLICTS,
)


_FARMS = (
    col.ZONE,
    col.TURBINES,
    col.WAKE_LOSS_PCT,
    col.P50_GWH,
    col.P90_GWH,
    col.BEST_PCT,
)


def study_of(job: Job) -> Study:
    """Asking for the farms' outputs switches the farms on."""
    study = job.inputs.study()
    if not any(map(job.outputs.is_wanted, (outputs.FARMS, outputs.POSITIONS, outputs.WINDIO))):
        return study
    return replace(
        study, plan=replace(study.plan, farm_options=replace(study.plan.farm_options, farm=True))
    )


def shows_every_row(job: Job) -> bool:
    """Whether any output shows the table of yields, with every turbine and year."""
    return any(map(job.outputs.is_wanted, (outputs.YIELDS, outputs.REPORT, outputs.WORKBOOK)))


def area_of(job: Job) -> Area:
    from ..algorithms.formats.downloads.area import Area

    return Area(job.inputs[COUNTRY], job.inputs[EXTENT], layers.world_map())


def downloads_of(job: Job) -> Downloads:
    from .network import downloads

    return downloads(job.inputs[BASE_URL], job.inputs[REFRESH], job.inputs[LOGIN])


def overpass_downloads(job: Job) -> Downloads:
    from .network import downloads, overpass_address

    return downloads(
        job.inputs[BASE_URL] or overpass_address(), job.inputs[REFRESH], job.inputs[LOGIN]
    )


def deliver_layer_set(job: Job, output: outputs.FileResult, found: LayerSet) -> None:
    looks = fetched.store_styles(
        job.outputs.path(output) or Path(), found.credits, job.worker.progress
    )
    for name in (name for name in looks if found.counts[name]):
        source = f"{job.outputs.results[output.key]}|layername={name}"
        job.outputs.load(source, fetched.THEMES[name].title, looks[name])


def deliver_suitability(job: Job, result: Suitability, mask: outputs.RasterResult) -> None:
    job.outputs.raster(mask, styles.suitable)
    job.outputs.raster(outputs.REASONS, styles.classes(result.legend, 0.85))
    if result.score_range:
        job.outputs.raster(outputs.SCORE, styles.ramp(result.score_range, "", ENERGY_RAMP))
    elif job.outputs.path(outputs.SCORE):
        job.outputs.skip(outputs.SCORE)
        job.feedback.pushWarning(
            tr("There is no score; add rows with the action 'score' to the rule file.")
        )
    job.outputs.table(outputs.AREA_BY_RULE, result.table)
    job.outputs.number(outputs.SUITABLE_AREA, result.km2)
    job.log_table(result.table.rows, (col.LABEL, col.REMOVED_KM2, col.REMAINING_KM2, col.ONLY_KM2))


def deliver_assessment(job: Job, result: Assessment, under: Sequence[Drawn] = ()) -> None:
    """`under` is what the PDF shows beneath the zones."""
    from ..algorithms.report.answers import answer, headline
    from ..algorithms.report.workbook import write_workbook
    from ..algorithms.studies.zones.handover import write_zone_windio
    from ..algorithms.studies.zones.ranking import CRITERIA

    if path := job.outputs.path(outputs.WINDIO):
        job.compute(
            write_zone_windio, result, job.inputs[outputs.WINDIO_ZONE], path, span=(0.8, 0.8)
        )
    if path := job.outputs.path(outputs.WORKBOOK):
        job.compute(write_workbook, result, path, span=(0.8, 0.8))
    if job.outputs.path(outputs.PDF):
        layouts = [result.farms.layout] if result.farms and result.farms.layout.rows else []
        towers = [Drawn(outputs.POSITIONS.name, each, styles.turbines) for each in layouts]
        zones = Drawn(outputs.RANKED_ZONES.name, result.zones, styles.zones)
        deliver_pdf(
            job,
            zones,
            under,
            [*towers, *under],
            answer=headline(result.zones.rows, result.turbine_options.rank_by),
        )
    if job.wants_report:
        from ..algorithms.report.assessment import write_report

        job.report(partial(write_report, title=job.inputs[outputs.TITLE]), result)
    job.outputs.table(outputs.RANKED_ZONES, result.zones, styles.zones)
    job.outputs.table(outputs.YIELDS, result.yields)
    job.feedback.pushInfo(answer(result))
    criterion = CRITERIA[result.turbine_options.rank_by]
    job.log_table(result.zones.rows, list(dict.fromkeys([*_RANKING, criterion])))
    if criterion not in _RANKING:
        job.feedback.pushConsoleInfo(f"{criterion.name}: {criterion.label}")
    if farms := result.farms:
        job.outputs.table(outputs.FARMS, farms.table)
        job.outputs.table(outputs.POSITIONS, farms.layout, styles.turbines)
        job.log_table(farms.table.rows, _FARMS)
