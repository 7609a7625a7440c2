"""A map of extreme wave height."""

from __future__ import annotations

from dataclasses import replace

from ...algorithms.parameters import downloads, site
from ...algorithms.parameters.outputs import (
    RasterResult,
)
from ...algorithms.text import tr
from ..base import Algorithm, Job
from ..qgis_layers.fetched import RASTER_STYLES
from ..results import area_of, downloads_of

OUTPUT = RasterResult(
    "OUTPUT", tr("Extreme wave height"), tr("Give it to any study as its waves."), "m"
).always()
_FIRST_YEAR = replace(downloads.FIRST_YEAR, help=tr("If blank, three years are downloaded."))


class DownloadWaves(Algorithm):
    ID, GROUP = "downloadwaves", "data"
    TITLE = tr("Download wave heights")
    HELP = tr(
        "Maps the 99th percentile of significant wave height for any sea, on cells of 0.5°. It "
        "comes from WaveWatch III, or from ERA5 through Open-Meteo, which also has the enclosed "
        "seas."
    )
    PARAMETERS = (
        *downloads.AREA,
        downloads.WAVE_SOURCE,
        _FIRST_YEAR,
        downloads.LAST_YEAR,
        downloads.ACCEPT_TERMS,
        site.PERCENTILE,
        *downloads.SERVER,
        OUTPUT,
    )

    def perform(self, job: Job) -> None:
        from ...algorithms.studies.data.waves import fetch_waves

        inputs, path = job.inputs, job.outputs.path(OUTPUT)
        asked = (
            inputs[downloads.WAVE_SOURCE],
            inputs.settings(downloads.ReanalysisOrder),
            inputs[site.PERCENTILE],
        )
        span = job.compute(fetch_waves, downloads_of(job), area_of(job), *asked, path)
        job.outputs.raster(OUTPUT, RASTER_STYLES["waves"](span))
