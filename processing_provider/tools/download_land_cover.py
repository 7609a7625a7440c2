"""Land cover from ESA WorldCover."""

from __future__ import annotations

from ...algorithms.parameters import downloads
from ...algorithms.parameters.outputs import (
    RasterResult,
)
from ...algorithms.text import tr
from ..base import Algorithm, Job
from ..qgis_layers.fetched import RASTER_STYLES
from ..results import area_of, downloads_of

OUTPUT = RasterResult(
    "OUTPUT", tr("Land cover"), tr("In WorldCover's classes, 10 to 100.")
).always()


class DownloadLandCover(Algorithm):
    ID, GROUP = "downloadlandcover", "data"
    TITLE = tr("Download land cover")
    HELP = tr(
        "Downloads ESA WorldCover 2021, with cells of 10 m. Only the part that the area needs is "
        "fetched, and a tile that does not exist is sea."
    )
    PARAMETERS = (*downloads.AREA, downloads.CELL_SIZE, *downloads.SERVER, OUTPUT)

    def perform(self, job: Job) -> None:
        from ...algorithms.studies.data.ground import fetch_land_cover

        asked = downloads_of(job), area_of(job), job.inputs[downloads.CELL_SIZE]
        span = job.compute(fetch_land_cover, *asked, job.outputs.path(OUTPUT))
        job.outputs.raster(OUTPUT, RASTER_STYLES["land_cover"](span))
