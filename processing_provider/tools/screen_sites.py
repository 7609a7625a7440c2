"""The whole screening in one run."""

from __future__ import annotations

from ...algorithms.parameters import jobs, outputs
from ...algorithms.text import tr
from ..base import Algorithm, Job
from ..printing.from_runs import Drawn, raster_path
from ..qgis_layers import styles
from ..results import deliver_assessment, deliver_suitability, shows_every_row, study_of


class ScreenSites(Algorithm):
    ID, GROUP = "screensites", "studies"
    TITLE = tr("Screen sites")
    HELP = tr(
        "Tells where to build, with which turbine, and what it would yield. It applies the rules, "
        "finds the windiest zones in what is left, works out each turbine's net energy there and "
        "writes a report. Only the wind speed layer is required; a rule left blank is not applied."
    )
    PARAMETERS = (
        *jobs.SCREEN_SITES,
        *outputs.ASSESSMENT,
        outputs.SUITABLE,
        outputs.REASONS.on_request(),
        outputs.SCORE,
        outputs.AREA_BY_RULE.on_request(),
        outputs.SUITABLE_AREA,
    )

    def perform(self, job: Job) -> None:
        from ...algorithms.spatial.screening.suitability import SuitabilityFiles
        from ...algorithms.studies.zones.screen import screen_sites

        mask, score = map(job.outputs.path, (outputs.SUITABLE, outputs.SCORE))
        reasons = raster_path(job, outputs.REASONS)
        result, suitability = job.compute(
            screen_sites,
            study_of(job),
            files=SuitabilityFiles(mask, reasons, score),
            with_map=job.wants_report or job.outputs.is_wanted(outputs.WORKBOOK),
            every_row=shows_every_row(job),
            span=(0, 0.8),
        )
        deliver_suitability(job, suitability, outputs.SUITABLE)
        style = styles.classes(suitability.legend, 0.85)
        deliver_assessment(
            job, result, [Drawn(outputs.REASONS.name, reasons, style)] if reasons else []
        )
