"""Turbine positions for each zone."""

from __future__ import annotations

from ...algorithms.parameters import jobs, study, zones
from ...algorithms.parameters.outputs import TableResult
from ...algorithms.text import tr
from ..base import Algorithm, Job
from ..qgis_layers import styles

OUTPUT = TableResult(
    "OUTPUT",
    tr("Turbine positions"),
    tr("With the turbine's name and size, and the wind at its hub."),
    geometry="points",
)


class FarmLayout(Algorithm):
    ID, GROUP = "farmlayout", "farms"
    TITLE = tr("Farm layout")
    HELP = tr(
        "Fills each zone with turbines, at set spacings or to a capacity. Towers stand on ground "
        "that passes the rules: in rows where it is open, and packed where it is narrow. An atlas "
        "and a climate turn the rows to keep the most wind. Move the points as you like, then "
        "give them to 'Farm yield'."
    )
    PARAMETERS = (
        *jobs.FARM_LAYOUT,
        OUTPUT,
    )

    def perform(self, job: Job) -> None:
        from ...algorithms.studies.farms.layouts import farm_layout

        inputs = job.inputs
        chosen = inputs.study(), inputs.settings(study.ClimateFile)
        points = job.compute(farm_layout, inputs[zones.ZONES], inputs[zones.SUITABLE], *chosen)
        job.outputs.table(OUTPUT, points, styles.turbines)
