"""Layers from OpenStreetMap."""

from __future__ import annotations

from ...algorithms.parameters import downloads, themes
from ...algorithms.parameters.outputs import (
    LAYER_SET,
)
from ...algorithms.text import tr
from ..base import Algorithm, Job
from ..results import area_of, deliver_layer_set, overpass_downloads


class DownloadOsm(Algorithm):
    ID, GROUP = "downloadosm", "data"
    TITLE = tr("Download OpenStreetMap")
    HELP = tr(
        "Gets settlements, buildings, roads, railways, power lines, substations, airfields and "
        "protected areas. A small area comes from Overpass, whose public server is for light, "
        "non-commercial use, and a large one from Geofabrik's regional extracts."
    )
    PARAMETERS = (
        *downloads.AREA,
        downloads.OSM_LAYERS,
        downloads.OSM_FILE,
        *downloads.SERVER,
        LAYER_SET,
    )

    def perform(self, job: Job) -> None:
        from ...algorithms.studies.data.osm import fetch_osm

        wanted = themes.chosen(themes.OSM_THEMES, job.inputs[downloads.OSM_LAYERS])
        asked = overpass_downloads(job), area_of(job), wanted, job.inputs[downloads.OSM_FILE]
        deliver_layer_set(
            job, LAYER_SET, job.compute(fetch_osm, *asked, job.outputs.path(LAYER_SET))
        )
