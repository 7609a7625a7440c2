"""Yield and ranking of given zones."""

from __future__ import annotations

from ...algorithms.parameters import jobs, outputs, zones
from ...algorithms.text import tr
from ..base import Algorithm, Job
from ..results import deliver_assessment, shows_every_row, study_of


class AssessZones(Algorithm):
    ID, GROUP = "assesszones", "zones"
    TITLE = tr("Assess zones")
    HELP = tr(
        "Works out what each turbine would yield in each zone, and ranks the zones. Give "
        "reanalysis files, atlas layers, or both: then the atlas gives each zone's mean speed, "
        "and the reanalysis the rest. With rules, it names those that each zone breaks."
    )
    PARAMETERS = (
        *jobs.ASSESS_ZONES,
        *outputs.ASSESSMENT,
    )

    def perform(self, job: Job) -> None:
        from ...algorithms.studies.zones.assess import assess_zones

        given = job.inputs[zones.ZONES], study_of(job)
        deliver_assessment(
            job,
            job.compute(
                assess_zones,
                *given,
                with_map=job.wants_report,
                every_row=shows_every_row(job),
                span=(0, 0.8),
            ),
        )
