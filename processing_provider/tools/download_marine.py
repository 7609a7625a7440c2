"""What else uses the sea, from EMODnet and the World Port Index."""

from __future__ import annotations

from ...algorithms.errors import Cancelled, WindScreenError
from ...algorithms.parameters import downloads, themes
from ...algorithms.parameters.outputs import (
    LAYER_SET,
    RasterResult,
)
from ...algorithms.progress import not_checked
from ...algorithms.text import tr
from ..base import Algorithm, Job
from ..qgis_layers.fetched import RASTER_STYLES
from ..results import area_of, deliver_layer_set, downloads_of

OUTPUT_SHIPPING = RasterResult(
    "OUTPUT_SHIPPING", tr("Shipping density"), tr("Ships' hours in each km², in a mean month.")
)


class DownloadMarine(Algorithm):
    ID, GROUP = "downloadmarine", "data"
    TITLE = tr("Download uses of the sea")
    HELP = tr(
        "Gets EMODnet's protected areas, wind farms, military areas, cables, pipelines and "
        "shipping density, and ports worldwide. EMODnet covers Europe only: elsewhere its layers "
        "are reported as not checked, and are not written."
    )
    PARAMETERS = (
        *downloads.AREA,
        downloads.MARINE_LAYERS,
        *downloads.SERVER,
        LAYER_SET,
        OUTPUT_SHIPPING,
    )

    def perform(self, job: Job) -> None:
        from ...algorithms.studies.data.marine import fetch_marine, fetch_shipping

        where = downloads_of(job), area_of(job)
        wanted = themes.chosen(themes.MARINE_THEMES, job.inputs[downloads.MARINE_LAYERS])
        found = job.compute(
            fetch_marine, *where, wanted, job.outputs.path(LAYER_SET), span=(0, 0.8)
        )
        for text in found.gaps():
            job.feedback.pushWarning(text)
        deliver_layer_set(job, LAYER_SET, found.layers)
        if not (path := job.outputs.path(OUTPUT_SHIPPING)):
            return
        try:
            span = job.compute(fetch_shipping, *where, path, span=(0.8, 1))
        except Cancelled:
            raise
        except WindScreenError as error:
            job.outputs.skip(OUTPUT_SHIPPING)
            job.feedback.pushWarning(not_checked([(OUTPUT_SHIPPING.name, str(error))])[0])
        else:
            job.outputs.raster(OUTPUT_SHIPPING, RASTER_STYLES["shipping"](span))
