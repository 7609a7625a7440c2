"""What a farm delivers, and how sure that is."""

from __future__ import annotations

from ...algorithms.parameters import jobs, outputs, study, zones
from ...algorithms.parameters.kinds import VectorLayer
from ...algorithms.parameters.outputs import NumberResult, TableResult
from ...algorithms.results import columns as col
from ...algorithms.text import tr
from ..base import Algorithm, Job
from ..qgis_layers import styles

_NUMBERS = {
    column: NumberResult(key, column.title, "", column.unit)
    for key, column in (
        ("GROSS_CF", col.GROSS_CF_PCT),
        ("WAKE_LOSS", col.WAKE_LOSS_PCT),
        ("EXPLAINED_CF", col.EXPLAINED_CF_PCT),
        ("NET_CF", col.NET_CF_PCT),
        ("P50", col.P50_GWH),
        ("P75", col.P75_GWH),
        ("P90", col.P90_GWH),
        ("LCOE", col.LCOE_USD_MWH),
    )
}
POSITIONS = VectorLayer(
    "POSITIONS",
    tr("Turbine positions"),
    tr(
        "The points of one farm. Unless set below, each has its own turbine (by name, or by "
        "rated_power in MW and rotor_diameter) and hub_height."
    ),
    geometry="table",
).required()
OUTPUT = TableResult(
    "OUTPUT",
    tr("Turbine yields"),
    tr(
        "Each turbine's wind, gross energy, wake loss and net energy, and any rules that it breaks."
    ),
    geometry="points",
)
OUTPUT_LOSSES = TableResult(
    "OUTPUT_LOSSES", tr("Losses"), tr("Each loss, and the energy that is left after it.")
)


class FarmYield(Algorithm):
    ID, GROUP = "farmyield", "farms"
    TITLE = tr("Farm yield")
    HELP = tr(
        "Works out what a farm delivers and costs, from its turbines' positions and the wind. "
        "An atlas gives each tower its own mean speed, and a climate gives the directions; either "
        "will do alone. It gives gross energy, wakes from its own and neighbouring turbines, each "
        "further loss, and P50, P75 and P90. The defaults are checked against operating offshore "
        "farms."
    )
    PARAMETERS = (
        POSITIONS,
        *jobs.FARM_YIELD,
        OUTPUT,
        OUTPUT_LOSSES,
        outputs.REPORT,
        outputs.WINDIO,
        *_NUMBERS.values(),
    )

    def perform(self, job: Job) -> None:
        from ...algorithms.report.answers import farm_answer
        from ...algorithms.studies.farms.windio import write_windio
        from ...algorithms.studies.farms.yields import farm_yield

        inputs = job.inputs
        given = inputs[POSITIONS], inputs.study(), inputs.settings(study.ClimateFile)
        result = job.compute(farm_yield, *given, suitable=inputs[zones.SUITABLE], span=(0, 0.8))
        if path := job.outputs.path(outputs.WINDIO):
            farm = result.name, result.estimate, None
            job.compute(write_windio, *farm, path, span=(0.8, 0.8))
        if job.wants_report:
            from ...algorithms.report.farm_reports import write_farm_report

            job.report(write_farm_report, result)
        job.outputs.table(OUTPUT, result.turbines, styles.turbines)
        job.outputs.table(OUTPUT_LOSSES, result.losses)
        row = result.estimate.row()
        for column, output in _NUMBERS.items():
            job.outputs.number(output, column.of(row))
        job.log_table(
            result.losses.rows, (col.LABEL, col.LOSSES_PCT, col.NET_AEP_GWH, col.NET_CF_PCT)
        )
        job.feedback.pushInfo(farm_answer(row))
