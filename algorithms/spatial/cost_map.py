"""The levelised cost of energy in each cell of the sea."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import map_coordinates

from ..engine import sea
from ..engine.arrays import Array, Values
from ..engine.cost import Setting, levelised_cost
from ..engine.turbine import Turbine
from ..errors import WindScreenError
from ..formats.grid import Grid, Window
from ..formats.raster import Raster
from ..formats.raster_output import RasterOutput
from ..formats.shapes import Shape
from ..progress import Progress
from ..settings import Plan
from ..sources import FilePath
from ..text import tr
from .depth import Seafloor
from .ground import Ground
from .proximity import distances_to
from .resource import EnergyTile, energy_tile
from .tiles import Tile, Written, write_rasters

_MEASURED_EVERY = 1000.0  # m; distances in between are interpolated


def setting_of(
    depth: Values, floating: Values, shore_km: Values, grid_km: Values, wave: Values, plan: Plan
) -> Setting:
    """Of the two distances, and of the mean wave height, NaN stands for unknown."""
    port = np.where(np.isnan(shore_km), grid_km, shore_km)
    return Setting(
        depth,
        floating,
        np.where(np.isnan(grid_km), shore_km, grid_km),
        port if plan.costs.port_distance is None else plan.costs.port_distance,
        plan.farming.mean_wave_height or np.where(np.isnan(wave), sea.USUAL_MEAN_WAVE, wave),
    )


def state_costs(plan: Plan, progress: Progress) -> None:
    costs = plan.costs
    progress.assume(
        tr(
            "The cost of energy is a ranking aid, in 2022 USD, from NREL's equations for a 600 MW "
            "farm: turbines {turbine:g} USD/kW, other costs {other:g} USD/kW, foundations, cables "
            "and operation at {foundation:g}, {cable:g} and {operation:g} % of NREL's, {years} "
            "years at {rate:g} %.",
            turbine=costs.turbine_cost,
            other=costs.other_cost,
            foundation=costs.foundation_cost,
            cable=costs.cable_cost,
            operation=costs.operation_cost,
            years=costs.lifetime,
            rate=costs.discount_rate,
        )
    )
    progress.assume(
        tr(
            "For costs, the cable runs straight to the grid, or else to the shore; the port is as "
            "far as the shore unless PORT_DISTANCE is set; deep fixed foundations are priced as "
            "monopiles; and without wave data the mean wave is {height:g} m.",
            height=sea.USUAL_MEAN_WAVE,
        )
    )


def no_costs() -> WindScreenError:
    return WindScreenError(
        tr("The cost of energy needs sea with BATHYMETRY, and a LAND or GRID layer; add them.")
    )


def cost_maps(
    ground: Ground,
    turbine: Turbine,
    cost: FilePath | None,
    value: FilePath | None,
    progress: Progress,
    mask: Raster | None = None,
) -> Written:
    """USD/MWh, and its inverse in kWh/USD, in which the zone search looks for the highest."""
    if ground.seafloor is None or not (ground.land or ground.grid):
        raise no_costs()
    plan, grid = ground.study.plan, ground.wind_speed.grid
    state_costs(plan, progress)
    if ground.waves:
        progress.assume(tr("The mean wave height is taken as a third of the extreme one."))
    shapes = [each.whole() if each else None for each in (ground.land, ground.grid)]
    energy = energy_tile(ground, turbine, progress)
    tile = _CostTile(grid, energy, ground.seafloor, ground.waves, shapes, mask, plan)
    outputs = [
        RasterOutput(cost, [("lcoe_usd_mwh", "USD/MWh")], tags={"QUANTITY": "cost"}),
        RasterOutput(value, [("kwh_per_usd", "kWh/USD")], tags={"QUANTITY": "energy"}),
    ]

    def check(written: Written) -> None:
        if not written.totals:
            raise no_costs()

    return write_rasters(tile, grid, outputs, progress, check)


@dataclass(frozen=True, eq=False)
class _CostTile:
    grid: Grid
    energy: EnergyTile
    seafloor: Seafloor
    waves: Raster | None
    land_and_grid: list[Shape | None]
    mask: Raster | None
    plan: Plan

    def __call__(self, window: Window) -> Tile:
        cost = np.full(window.shape, np.nan, np.float32)
        depth = self.seafloor.depth.read_on(self.grid, window)
        wanted = (depth > 0) & (self.mask.read_on(self.grid, window) == 1 if self.mask else True)
        if wanted.any():
            shore, grid = (self._km_to(shape, window, wanted) for shape in self.land_and_grid)
            waves = self.waves.read_on(self.grid, window)[wanted] if self.waves else np.nan
            floating = self.seafloor.classes(depth[wanted], False) == 3
            place = setting_of(
                depth[wanted], floating, shore, grid, sea.mean_from_extreme(waves), self.plan
            )
            factor = self.energy(window).layers[1].reshape(window.shape)[wanted]
            costs = levelised_cost(factor, place, self.plan.costs)
            cost[wanted] = np.where((shore == 0) | np.isinf(costs), np.nan, costs)
        return Tile([cost, 1000 / cost], np.count_nonzero(np.isfinite(cost)))

    def _km_to(self, shape: Shape | None, window: Window, wanted: Array) -> Values:
        if shape is None:
            return np.nan
        step = max(int(_MEASURED_EVERY / max(self.grid.cell_size())), 1)
        at = np.array(np.nonzero(wanted)) + np.array([[window.row], [window.column]])
        first, last = at.min(axis=1) // step, at.max(axis=1) // step + 1
        rows, columns = step * np.mgrid[first[0] : last[0] + 1, first[1] : last[1] + 1] + 0.5
        metres = distances_to(shape, *self.grid.to_lonlat(columns.ravel(), rows.ravel()))
        return (
            map_coordinates(metres.reshape(rows.shape), at / step - first[:, None], order=1) / 1000
        )
