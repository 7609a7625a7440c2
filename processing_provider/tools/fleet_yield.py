"""The yield of a register of plants, and a calibration from their measured output."""

from __future__ import annotations

from ...algorithms.errors import WindScreenError
from ...algorithms.parameters import jobs, outputs
from ...algorithms.parameters.kinds import VectorLayer
from ...algorithms.parameters.outputs import FileResult, NumberResult, TableResult
from ...algorithms.text import tr
from ..base import Algorithm, Job
from ..qgis_layers import styles

PLANTS = VectorLayer(
    "PLANTS",
    tr("Plants"),
    tr(
        "Points, or a table with lon and lat. Needs rated_kw and rotor_m of one turbine; reads "
        "hub_m, turbines, elevation_m, year_built and measured_cf_pct where present."
    ),
    geometry="table",
).required()
OUTPUT = TableResult(
    "OUTPUT",
    tr("Plants' yields"),
    tr("Each plant's fields, then its wind, net energy and P90."),
    geometry="points",
)
OUTPUT_CALIBRATION = FileResult(
    "OUTPUT_CALIBRATION",
    tr("Calibration"),
    tr("Learnt from measured_cf_pct. Give it to any map, zone or farm."),
    file_filter="JSON (*.json)",
).on_request()
_IN_POINTS = tr("points")
BIAS = NumberResult("BIAS", tr("Bias"), "", _IN_POINTS)
ERROR = NumberResult("MAE", tr("Mean absolute error"), "", _IN_POINTS)
VALIDATED_ERROR = NumberResult("VALIDATED_MAE", tr("Calibrated on other regions"), "", _IN_POINTS)


class FleetYield(Algorithm):
    ID, GROUP = "fleetyield", "farms"
    TITLE = tr("Fleet yield")
    HELP = tr(
        "Works out the yield of every plant in a register, from a wind atlas. Where plants have a "
        "measured capacity factor it gives the model's bias and error, and learns a calibration "
        "that is tested region by region. A plant's own measurement never enters its figures."
    )
    PARAMETERS = (
        PLANTS,
        *jobs.FLEET_YIELD,
        OUTPUT,
        OUTPUT_CALIBRATION,
        outputs.REPORT,
        BIAS,
        ERROR,
        VALIDATED_ERROR,
    )

    def perform(self, job: Job) -> None:
        from ...algorithms.formats.calibration_file import write_calibration
        from ...algorithms.report.answers import fleet_answer
        from ...algorithms.studies.fleets.yields import SkillRow, fleet_yield

        fleet = job.compute(fleet_yield, job.inputs[PLANTS], job.inputs.study(), span=(0, 0.8))
        if path := job.outputs.path(OUTPUT_CALIBRATION):
            if fleet.stored is None:
                raise WindScreenError(
                    tr("A calibration needs plants with a measured_cf_pct; add that field.")
                )
            job.worker.progress.check()
            write_calibration(fleet.stored, path, job.worker.progress)
        if job.wants_report:
            from ...algorithms.report.fleet_report import write_fleet_report

            job.report(write_fleet_report, fleet)
        job.outputs.table(OUTPUT, fleet.table, styles.turbines)
        job.feedback.pushInfo(fleet_answer(fleet))
        if fleet.skill:
            job.log_table(fleet.skill, SkillRow.columns())
            job.outputs.number(BIAS, fleet.skill[0].bias_pts)
            job.outputs.number(ERROR, fleet.skill[0].mae_pts)
        if len(fleet.skill) > 1:
            job.outputs.number(VALIDATED_ERROR, fleet.skill[-1].mae_pts)
