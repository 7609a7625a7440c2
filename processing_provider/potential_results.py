"""The outputs of a technical potential, and how they are handed over."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..algorithms.palette import COST_RAMP
from ..algorithms.parameters import outputs
from ..algorithms.parameters.outputs import NumberResult, RasterResult, TableResult
from ..algorithms.results import columns as col
from ..algorithms.text import tr
from .base import Job
from .printing.from_runs import Drawn, curve_picture, deliver_pdf, raster_path
from .qgis_layers import styles
from .results import deliver_suitability

if TYPE_CHECKING:
    from ..algorithms.studies.potential.result import Potential, PotentialFiles

REGIONS = TableResult(
    "OUTPUT",
    tr("Potential by region"),
    tr("A row for each region, or one for the study area."),
    geometry="polygons",
).always()
CURVE = TableResult(
    "OUTPUT_CURVE", tr("Supply curve"), tr("Cheapest first, in steps of 0.2 %.")
).always()
SPLIT = TableResult(
    "OUTPUT_SPLIT", tr("By surface and wind class"), tr("In all, and for each region.")
).on_request()
SETBACKS = TableResult(
    "OUTPUT_SETBACKS",
    tr("Other setbacks"),
    tr("The total with 0 to 200 % of the setback, for the four rules that alone take most."),
).on_request()
TURBINE = RasterResult(
    "OUTPUT_TURBINE", tr("Cheapest turbine"), tr("Its number, from 1 in the order given.")
).on_request()
COST = RasterResult("OUTPUT_COST", tr("Cost of energy"), tr("Where suitable."), "USD/MWh")
CAPACITY = NumberResult("CAPACITY_GW", tr("Capacity"), "", "GW")
ENERGY = NumberResult("ENERGY_TWH", tr("Net energy"), "", tr("TWh/yr"))
POTENTIAL_OUTPUTS = (
    REGIONS,
    CURVE,
    SPLIT,
    SETBACKS,
    COST,
    TURBINE,
    outputs.SUITABLE.on_request(),
    outputs.REASONS.on_request(),
    outputs.SCORE,
    outputs.AREA_BY_RULE.on_request(),
    outputs.REPORT,
    outputs.WORKBOOK,
    outputs.PDF,
    outputs.SUITABLE_AREA,
    CAPACITY,
    ENERGY,
)
_LOGGED = (
    col.NAME,
    col.SUITABLE_KM2,
    col.CAPACITY_MW,
    col.NET_AEP_GWH,
    col.NET_CF_PCT,
    col.LCOE_USD_MWH,
)


def potential_request(job: Job) -> dict[str, Any]:
    """The arguments of `technical_potential` that follow from the outputs wanted."""
    from ..algorithms.spatial.screening.suitability import SuitabilityFiles
    from ..algorithms.studies.potential.result import PotentialFiles

    path = job.outputs.path
    area = SuitabilityFiles(
        path(outputs.SUITABLE), raster_path(job, outputs.REASONS), path(outputs.SCORE)
    )
    return {
        "files": PotentialFiles(area, path(TURBINE), raster_path(job, COST)),
        "with_maps": job.wants_report,
        "with_setbacks": any(
            map(job.outputs.is_wanted, (SETBACKS, outputs.REPORT, outputs.WORKBOOK))
        ),
    }


def deliver_potential(
    job: Job,
    result: Potential,
    files: PotentialFiles,
    regions: TableResult = REGIONS,
    above: Sequence[Drawn] = (),
) -> None:
    """All but the report and the workbook. `above` is drawn over the PDF's maps."""
    from ..algorithms.report.answers import potential_answer

    costs = styles.ramp(result.cost_range, "USD/MWh", COST_RAMP)
    deliver_suitability(job, result.suitability, outputs.SUITABLE)
    job.outputs.raster(COST, costs)
    job.outputs.raster(TURBINE, styles.classes(result.turbine_legend))
    job.outputs.table(regions, result.regions, styles.regions)
    for output, table in (
        (CURVE, result.curve),
        (SPLIT, result.split),
        (SETBACKS, result.setbacks),
    ):
        job.outputs.table(output, table)
    job.outputs.number(CAPACITY, result.total.capacity_mw / 1000)
    job.outputs.number(ENERGY, result.total.net_aep_gwh / 1000)
    job.log_table(result.regions.rows, _LOGGED)
    job.feedback.pushInfo(answer := potential_answer(result))
    if job.outputs.path(outputs.PDF):
        rules = styles.classes(result.suitability.legend, 0.85)
        deliver_pdf(
            job,
            Drawn(tr("Regions"), result.regions, styles.regions),
            [*above, Drawn(COST.name, Path(files.cost or ""), costs)],
            [*above, Drawn(outputs.REASONS.name, Path(files.suitability.reasons or ""), rules)],
            answer=answer,
            totals=result.total.values(),
            chart=job.worker.run(lambda: curve_picture(result.curve.rows)),
        )
