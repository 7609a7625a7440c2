"""Elevation from the Copernicus DEM."""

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
    "OUTPUT", tr("Elevation"), tr("Of the surface, with trees and buildings."), "m"
).always()


class DownloadElevation(Algorithm):
    ID, GROUP = "downloadelevation", "data"
    TITLE = tr("Download elevation")
    HELP = tr(
        "Downloads the Copernicus DEM, with cells of 90 m or 30 m. Only the part that the area "
        "needs is fetched, and a tile that does not exist is sea."
    )
    PARAMETERS = (*downloads.AREA, downloads.DEM, downloads.CELL_SIZE, *downloads.SERVER, OUTPUT)

    def perform(self, job: Job) -> None:
        from ...algorithms.studies.data.ground import fetch_elevation

        sizes = int(job.inputs[downloads.DEM]), job.inputs[downloads.CELL_SIZE]
        span = job.compute(
            fetch_elevation, downloads_of(job), area_of(job), *sizes, job.outputs.path(OUTPUT)
        )
        job.outputs.raster(OUTPUT, RASTER_STYLES["elevation"](span))
