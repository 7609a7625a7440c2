"""Layers of the Global Wind Atlas."""

from __future__ import annotations

from ...algorithms.parameters import downloads
from ...algorithms.parameters.outputs import RasterResult
from ...algorithms.text import tr
from ..base import Algorithm, Job
from ..qgis_layers import styles
from ..results import area_of, downloads_of

_TIP = tr("Its height, source and licence are stored in the file.")
_OUTPUTS = (
    RasterResult("OUTPUT", tr("Mean wind speed"), _TIP, "m/s"),
    RasterResult("OUTPUT_POWER_DENSITY", tr("Power density"), _TIP, "W/m²"),
    RasterResult("OUTPUT_AIR_DENSITY", tr("Air density"), _TIP, "kg/m³"),
)


class DownloadAtlas(Algorithm):
    ID, GROUP = "downloadatlas", "data"
    TITLE = tr("Download wind atlas")
    HELP = tr(
        "Downloads wind speed, power density and air density from the Global Wind Atlas. Its "
        "terms allow one country a request, and forbid fetching all countries. With an extent, "
        "only that part is fetched, of each country whose land or waters it touches."
    )
    PARAMETERS = (
        *downloads.AREA,
        downloads.LAYER_HEIGHT,
        *downloads.SERVER,
        *_OUTPUTS,
    )

    def perform(self, job: Job) -> None:
        from ...algorithms.studies.data.fetching import fetch_atlas

        paths = [job.outputs.path(each) for each in _OUTPUTS]
        spans = job.compute(
            fetch_atlas, downloads_of(job), area_of(job), job.inputs[downloads.LAYER_HEIGHT], paths
        )
        for output, span, style in zip(_OUTPUTS, spans, styles.ATLAS_RAMPS):
            if span:
                job.outputs.raster(output, style(span))
