"""Net energy and capacity factor for every cell."""

from __future__ import annotations

from ...algorithms import palette
from ...algorithms.parameters import jobs, wind
from ...algorithms.parameters.outputs import RasterResult
from ...algorithms.text import tr
from ..base import Algorithm, Job
from ..qgis_layers import styles

OUTPUT = RasterResult(
    "OUTPUT",
    tr("Net energy"),
    tr("For one turbine, after the flat loss; with FARM, as it yields in a farm."),
    tr("GWh/yr"),
)
OUTPUT_CF = RasterResult(
    "OUTPUT_CF",
    tr("Net capacity factor"),
    tr("For one turbine, after the flat loss; with FARM, as it yields in a farm."),
    "%",
)


class EnergyMap(Algorithm):
    ID, GROUP = "energymap", "maps"
    TITLE = tr("Energy map")
    HELP = tr(
        "Maps the net annual energy and capacity factor of one turbine. Each cell's Weibull is "
        "carried to the hub, averaged over the rotor, corrected for air density and integrated "
        "against the power curve."
    )
    PARAMETERS = (
        *jobs.ENERGY_MAP,
        OUTPUT,
        OUTPUT_CF,
    )

    def perform(self, job: Job) -> None:
        from ...algorithms.spatial.maps.energy import energy_maps

        paths = map(job.outputs.path, (OUTPUT, OUTPUT_CF))
        energy, factor = job.compute(
            energy_maps, job.inputs.study(), *paths, scheduler=job.inputs[wind.SCHEDULER]
        ).ranges
        job.outputs.raster(OUTPUT, styles.ramp(energy, tr("GWh/yr"), palette.ENERGY_RAMP))
        job.outputs.raster(OUTPUT_CF, styles.ramp(factor, "%", palette.ENERGY_RAMP))
