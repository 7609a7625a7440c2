"""Hourly ERA5 at each zone."""

from __future__ import annotations

from ...algorithms.parameters import downloads, outputs
from ...algorithms.parameters.kinds import VectorLayer
from ...algorithms.text import tr
from ..base import Algorithm, Job
from ..results import downloads_of

ZONES = VectorLayer(
    "ZONES",
    tr("Points or zones"),
    tr("Each gets the ERA5 node nearest to its centre."),
    geometry="any",
).required()


class DownloadReanalysis(Algorithm):
    ID, GROUP = "downloadreanalysis", "data"
    TITLE = tr("Download ERA5")
    HELP = tr(
        "Downloads hourly ERA5 wind, temperature, humidity, pressure and waves at each zone. Give "
        "the file to 'Assess zones' as its reanalysis. {terms}",
        terms=downloads.OPEN_METEO_TERMS,
    )
    PARAMETERS = (
        ZONES,
        *downloads.HOURLY,
        *downloads.SERVER,
        outputs.SERIES,
    )

    def perform(self, job: Job) -> None:
        from ...algorithms.studies.data.hourly import fetch_reanalysis
        from ..network import stored_key

        inputs = job.inputs
        asked = (
            inputs[ZONES],
            inputs.settings(downloads.ReanalysisOrder),
            stored_key(inputs[downloads.CDS_AUTH]),
        )
        job.compute(fetch_reanalysis, downloads_of(job), *asked, job.outputs.path(outputs.SERIES))
