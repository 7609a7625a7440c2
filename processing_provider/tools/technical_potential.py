"""How much an area could build, and at what cost."""

from __future__ import annotations

from functools import partial

from ...algorithms.parameters import (
    jobs,
    outputs,
    potential,
)
from ...algorithms.text import tr
from ..base import Algorithm, Job
from ..potential_results import POTENTIAL_OUTPUTS, deliver_potential, potential_request


class TechnicalPotential(Algorithm):
    ID, GROUP = "technicalpotential", "studies"
    TITLE = tr("Technical potential")
    HELP = tr(
        "Tells how many gigawatts the rules and the wind allow, where, and at what cost. It fills "
        "the suitable area with the turbine that is cheapest in each place, adds up by region, "
        "surface and wind class, and draws the supply curve. Only the wind speed layer is required."
    )
    PARAMETERS = (
        *jobs.TECHNICAL_POTENTIAL,
        outputs.TITLE,
        *POTENTIAL_OUTPUTS,
    )

    def perform(self, job: Job) -> None:
        from ...algorithms.report.workbook import write_workbook
        from ...algorithms.studies.potential.study import technical_potential

        options, request = job.inputs.settings(potential.PotentialOptions), potential_request(job)
        result = job.compute(
            technical_potential, job.inputs.study(), options, span=(0, 0.8), **request
        )
        if job.wants_report:
            from ...algorithms.report.supply_report import write_potential_report

            job.report(partial(write_potential_report, title=job.inputs[outputs.TITLE]), result)
        if path := job.outputs.path(outputs.WORKBOOK):
            job.compute(write_workbook, result, path, span=(1, 1))
        deliver_potential(job, result, request["files"])
