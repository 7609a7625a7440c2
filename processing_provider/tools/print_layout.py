"""A print layout of ranked zones or of regions."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import QgsProcessingAlgorithm

from ...algorithms.parameters import outputs
from ...algorithms.parameters.kinds import MapLayers, VectorLayer
from ...algorithms.parameters.outputs import FileResult
from ...algorithms.text import tr
from ..base import Algorithm, Job

INPUT = VectorLayer(
    "INPUT", tr("Zones or regions"), tr("Ranked zones, or the regions of a technical potential.")
).required()
LAYERS = MapLayers(
    "LAYERS", tr("Layers to show"), tr("From the top down, such as the map of the rules.")
)
CURVE = VectorLayer(
    "CURVE",
    tr("Supply curve"),
    tr("It is drawn on the overview, with its totals."),
    geometry="table",
)
OUTPUT = replace(outputs.PDF, key="OUTPUT", help=tr("The layout's pages."), by_default=True)
OUTPUT_PROJECT = FileResult(
    "OUTPUT_PROJECT",
    tr("Project with the layout"),
    tr("For the command line, where no project is open to keep the layout."),
    file_filter="QGIS (*.qgz)",
).on_request()


class PrintLayout(Algorithm):
    ID, GROUP = "printlayout", "studies"
    TITLE = tr("Print layout")
    HELP = tr(
        "Makes a print layout with an overview and a page for each zone or region. Each has a "
        "legend, a scale, key figures and data credits. It is added to the open project, where "
        "the layout manager lets you edit it."
    )
    PARAMETERS = (INPUT, LAYERS, CURVE, outputs.TITLE, OUTPUT, OUTPUT_PROJECT)

    def flags(self) -> Any:
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading

    def perform(self, job: Job) -> None:
        from ..printing.from_layers import lay_out

        subjects, curve = (next(iter(job.inputs.layers(each)), None) for each in (INPUT, CURVE))
        shown = job.inputs.layers(LAYERS)
        job.check_paths()
        lay_out(
            subjects,
            shown,
            curve,
            job.inputs[outputs.TITLE] or "",
            job.inputs.project,
            job.outputs.path(OUTPUT),
            job.outputs.path(OUTPUT_PROJECT),
        )
