"""GHCNh's stations near a place."""

from __future__ import annotations

from ...algorithms.parameters import downloads
from ...algorithms.parameters.kinds import Number
from ...algorithms.parameters.outputs import (
    FolderResult,
    TableResult,
)
from ...algorithms.text import tr
from ..base import Algorithm, Job
from ..qgis_layers import styles
from ..results import area_of, downloads_of

STATION_COUNT = Number(
    "STATION_COUNT",
    tr("Number of stations"),
    tr("The nearest to the middle of the area."),
    default=5,
    low=1,
    high=200,
    is_whole=True,
)
MAX_DISTANCE = Number(
    "MAX_DISTANCE",
    tr("Farthest station"),
    tr("From the middle of the area."),
    "km",
    200.0,
    low=1,
    high=5000,
)
OUTPUT = TableResult("OUTPUT", tr("Stations"), tr("The nearest first."), geometry="points").always()
OUTPUT_FOLDER = FolderResult(
    "OUTPUT_FOLDER",
    tr("Folder for the records"),
    tr("Each station's whole record, which can take 100 MB or more."),
).on_request()


class DownloadStations(Algorithm):
    ID, GROUP = "downloadstations", "data"
    TITLE = tr("Download weather stations")
    HELP = tr(
        "Finds the stations of NOAA's GHCNh near a place. Given a folder, it also gets their "
        "hourly records, which 'Fit Weibull' reads as they are."
    )
    PARAMETERS = (
        *downloads.AREA,
        STATION_COUNT,
        MAX_DISTANCE,
        *downloads.SERVER,
        OUTPUT,
        OUTPUT_FOLDER,
    )

    def perform(self, job: Job) -> None:
        from ...algorithms.studies.data.stations import fetch_near_stations

        asked = (
            job.inputs[STATION_COUNT],
            job.inputs[MAX_DISTANCE],
            job.outputs.results.get(OUTPUT_FOLDER.key),
        )
        found = job.compute(fetch_near_stations, downloads_of(job), area_of(job), *asked)
        job.outputs.table(OUTPUT, found, styles.points)
        job.log_table(found.rows, found.columns)
