"""The cost of energy in each cell."""

from __future__ import annotations

from ...algorithms import palette
from ...algorithms.parameters import jobs
from ...algorithms.parameters.outputs import RasterResult
from ...algorithms.text import tr
from ..base import Algorithm, Job
from ..qgis_layers import styles

OUTPUT = RasterResult("OUTPUT", tr("Cost of energy"), tr("Lower is better."), "USD/MWh")
OUTPUT_VALUE = RasterResult(
    "OUTPUT_VALUE", tr("Energy per dollar"), tr("Higher is better."), "kWh/USD"
).on_request()


class CostMap(Algorithm):
    ID, GROUP = "costmap", "maps"
    TITLE = tr("Cost map")
    HELP = tr(
        "Maps the levelised cost of energy: at sea, given bathymetry, from wind, depth, distances "
        "and waves; else on land, from wind, grid and slope. It is "
        "an aid to ranking places, not a price. Give the map of energy per dollar to 'Find best "
        "zones' to find the cheapest ones."
    )
    PARAMETERS = (
        *jobs.COST_MAP,
        OUTPUT,
        OUTPUT_VALUE,
    )

    def perform(self, job: Job) -> None:
        from ...algorithms.studies.maps.steps import cost_map

        paths = map(job.outputs.path, (OUTPUT, OUTPUT_VALUE))
        (low, high), value = job.compute(cost_map, job.inputs.study(), *paths).ranges
        costs = low, min(high, 2 * low)  # a few sheltered cells cost many times the rest
        job.outputs.raster(OUTPUT, styles.ramp(costs, "USD/MWh", palette.ENERGY_RAMP))
        job.outputs.raster(OUTPUT_VALUE, styles.ramp(value, "kWh/USD"))
