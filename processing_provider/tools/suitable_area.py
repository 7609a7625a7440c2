"""The area that passes the screening rules."""

from __future__ import annotations

from ...algorithms.parameters import jobs, outputs
from ...algorithms.parameters.outputs import RasterResult
from ...algorithms.text import tr
from ..base import Algorithm, Job
from ..results import deliver_suitability

OUTPUT = RasterResult("OUTPUT", tr("Suitable area"), tr("1 where suitable, 0 where not.")).always()


class SuitableArea(Algorithm):
    ID, GROUP = "suitablearea", "maps"
    TITLE = tr("Suitable area")
    HELP = tr(
        "Applies the screening rules to each cell, and shows which rule removed what. A rule file "
        "takes any number of layers, filters, setbacks and scores, and needs no wind layer. "
        "Layers may differ in CRS and cell size; areas and distances are true on the "
        "ellipsoid. Without bathymetry it works on land."
    )
    PARAMETERS = (
        *jobs.SUITABLE_AREA,
        OUTPUT,
        outputs.REASONS,
        outputs.SCORE,
        outputs.AREA_BY_RULE,
        outputs.SUITABLE_AREA,
    )

    def perform(self, job: Job) -> None:
        from ...algorithms.studies.maps.steps import screen_area

        paths = map(job.outputs.path, (OUTPUT, outputs.REASONS))
        score = job.outputs.path(outputs.SCORE)
        deliver_suitability(
            job, job.compute(screen_area, job.inputs.study(), *paths, score=score), OUTPUT
        )
