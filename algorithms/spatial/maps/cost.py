"""The levelised cost of energy in each cell."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...engine.turbines.turbine import Turbine
from ...farm.cost import cost_of_energy, cost_per_kw, no_costs, note_land_costs, note_sea_costs
from ...formats.geo.grid import Window
from ...formats.geo.raster import Raster
from ...formats.geo.raster_output import RasterOutput
from ...parameters.study import Plan
from ...progress import Progress
from ...sources import FilePath
from ..study_data import StudyData
from ..tiles import Tile, WrittenRasters, write_rasters
from .energy import EnergyTile, energy_tile


def maps_the_land(data: StudyData) -> bool:
    """A cost map is of the sea if there is bathymetry, and else of the land."""
    surface = data.site.surface
    return surface == "land" or (surface == "auto" and data.seafloor is None)


def cost_maps(
    data: StudyData,
    turbine: Turbine,
    plan: Plan,
    cost: FilePath | None,
    value: FilePath | None,
    progress: Progress,
    mask: Raster | None = None,
) -> WrittenRasters:
    """USD/MWh, and its inverse in kWh/USD, in which the zone search looks for the highest."""
    on_land = maps_the_land(data)
    if on_land:
        note_land_costs(plan, bool(data.power_grid), bool(data.elevation), progress)
    elif data.seafloor is None:
        raise no_costs()
    else:
        note_sea_costs(plan, progress)
        data.conditions.note_waves(progress)
        data.conditions.note_shore(progress)

    outputs = [
        RasterOutput(cost, [("lcoe_usd_mwh", "USD/MWh")], tags={"QUANTITY": "cost"}),
        RasterOutput(value, [("kwh_per_usd", "kWh/USD")], tags={"QUANTITY": "energy"}),
    ]

    def check(written: WrittenRasters) -> None:
        if not written.totals:
            raise no_costs()

    energy = energy_tile(data, turbine, plan, progress)
    if data.site.surface == "sea":  # which does not make a polder fit for a foundation
        by_the_layers = replace(data.site, surface="auto")
        energy = replace(energy, terrain_in=by_the_layers.on(data.wind_speed.grid))
    tile = _CostTile(energy, on_land, mask, plan)
    return write_rasters(tile, data.wind_speed.grid, outputs, progress, check)


@dataclass(frozen=True, eq=False)
class _CostTile:
    energy: EnergyTile
    on_land: bool
    mask: Raster | None
    plan: Plan

    def __call__(self, window: Window) -> Tile:
        grid, farm = self.energy.atlas.speed.grid, self.energy.farms[0]
        cost, terrain = np.full(window.shape, np.nan, np.float32), self.energy.terrain_in(window)
        wanted = np.broadcast_to(terrain.on_land == self.on_land, cost.size).reshape(cost.shape)
        if self.mask:
            wanted = wanted & (self.mask.read_on(grid, window) == 1)
        if wanted.any():
            site = self.energy.conditions.on(grid, window, wanted, self.on_land)
            yearly = cost_per_kw(farm.turbine, farm.hub, self.on_land, site, self.plan)
            factors = self.energy(window, terrain).layers[1].reshape(window.shape)
            cost[wanted] = cost_of_energy(yearly, factors[wanted])
        return Tile([cost, 1000 / cost], np.count_nonzero(np.isfinite(cost)))
