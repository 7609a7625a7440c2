"""Land polygons from OpenStreetMap's coastline."""

from __future__ import annotations

from ...algorithms.parameters import downloads
from ...algorithms.parameters.outputs import (
    TableResult,
)
from ...algorithms.text import tr
from ..base import Algorithm, Job
from ..qgis_layers import styles
from ..results import area_of, downloads_of

OUTPUT = TableResult(
    "OUTPUT", tr("Land"), tr("Within 400 km of the area."), geometry="polygons"
).always()


class DownloadLand(Algorithm):
    ID, GROUP = "downloadland", "data"
    TITLE = tr("Download coastline")
    HELP = tr(
        "Gets the land around an area from OpenStreetMap's coastline, for distances to shore. The "
        "service has one file for the whole world, which is fetched once and kept in the cache."
    )
    PARAMETERS = (*downloads.AREA, downloads.COAST_DETAIL, *downloads.SERVER, OUTPUT)

    def perform(self, job: Job) -> None:
        from ...algorithms.studies.data.coast import fetch_land

        asked = downloads_of(job), area_of(job), job.inputs[downloads.COAST_DETAIL]
        job.outputs.table(OUTPUT, job.compute(fetch_land, *asked), styles.LAND)
