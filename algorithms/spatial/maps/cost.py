"""The levelised cost of energy in each cell."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...engine import sea
from ...engine.arrays import Array, Values
from ...engine.farms.cost import LandSite, SeaSite, Size, levelised_cost
from ...engine.turbines.turbine import Turbine
from ...errors import WindScreenError
from ...formats.geo.grid import Grid, Window
from ...formats.geo.raster import Raster
from ...formats.geo.raster_output import RasterOutput
from ...formats.geo.shapes import Shape
from ...parameters.study import Plan
from ...progress import Progress
from ...sources import FilePath
from ...text import tr
from ..geometry.proximity import distances_to
from ..study_data import StudyData
from ..tiles import Tile, WrittenRasters, write_rasters
from .depth import Seafloor
from .energy import EnergyTile, energy_tile
from .slope import slope_of


def sea_site(
    depth: Values, floating: Values, shore_km: Values, grid_km: Values, wave: Values, plan: Plan
) -> SeaSite:
    """Of the two distances, and of the mean wave height, NaN stands for unknown."""
    port = np.where(np.isnan(shore_km), grid_km, shore_km)
    return SeaSite(
        depth,
        floating,
        np.where(np.isnan(grid_km), shore_km, grid_km),
        port if plan.costs.port_distance is None else plan.costs.port_distance,
        plan.farm_options.mean_wave_height or np.where(np.isnan(wave), sea.USUAL_MEAN_WAVE, wave),
    )


def note_land_costs(plan: Plan, has_grid: bool, has_slope: bool, progress: Progress) -> None:
    progress.assume(
        tr(
            "On land the cost of energy is a ranking aid, in 2022 USD: {land_cost:g} USD/kW for "
            "3.3 MW, scaled to the turbine's size, {slope_cost:g} % more balance of plant for each "
            "degree of slope, {line_cost:g} USD/kW for each km to the grid, "
            "{land_operation_cost:g} "
            "USD/kW a year, {lifetime} years at {discount_rate:g} %.",
            **vars(plan.costs),
        )
    )
    if not has_grid:
        progress.assume(tr("Without a GRID layer, the cost on land leaves out the line."))
    if not has_slope:
        progress.assume(tr("Without ELEVATION, the cost on land is for level ground."))


def note_costs(plan: Plan, progress: Progress) -> None:
    costs = plan.costs
    progress.assume(
        tr(
            "The cost of energy is a ranking aid, in 2022 USD, from NREL's equations for a 600 MW "
            "farm of 15 MW turbines, scaled to the turbine's size: turbines {turbine:g} USD/kW, "
            "other costs {other:g} USD/kW, foundations, cables "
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
        tr(
            "At sea the cost of energy needs BATHYMETRY, and a LAND or GRID layer; add them, or "
            "set SURFACE to land."
        )
    )


def cost_maps(
    data: StudyData,
    turbine: Turbine,
    cost: FilePath | None,
    value: FilePath | None,
    progress: Progress,
    mask: Raster | None = None,
) -> WrittenRasters:
    """USD/MWh, and its inverse in kWh/USD, in which the zone search looks for the highest."""
    plan, grid, surface = data.study.plan, data.wind_speed.grid, data.site.surface
    seafloor = None if surface == "land" else data.seafloor
    if seafloor is None and surface != "sea":
        note_land_costs(plan, bool(data.power_grid), bool(data.elevation), progress)
    elif seafloor is None or not (data.land or data.power_grid):
        raise no_costs()
    else:
        note_costs(plan, progress)
    if data.waves and seafloor:
        progress.assume(tr("The mean wave height is taken as a third of the extreme one."))
    shapes = [each.whole() if each else None for each in (data.land, data.power_grid)]
    energy = energy_tile(data, turbine, progress)
    tile = _CostTile(
        grid,
        energy,
        seafloor,
        slope_of(data.elevation) if data.elevation else None,
        data.waves,
        shapes,
        mask,
        plan,
    )
    outputs = [
        RasterOutput(cost, [("lcoe_usd_mwh", "USD/MWh")], tags={"QUANTITY": "cost"}),
        RasterOutput(value, [("kwh_per_usd", "kWh/USD")], tags={"QUANTITY": "energy"}),
    ]

    def check(written: WrittenRasters) -> None:
        if not written.totals:
            raise no_costs()

    return write_rasters(tile, grid, outputs, progress, check)


@dataclass(frozen=True, eq=False)
class _CostTile:
    grid: Grid
    energy: EnergyTile
    seafloor: Seafloor | None  # None costs the land, and not the sea
    slope: Raster | None
    waves: Raster | None
    land_and_power_grid: list[Shape | None]
    mask: Raster | None
    plan: Plan

    def __call__(self, window: Window) -> Tile:
        cost, turbine = np.full(window.shape, np.nan, np.float32), self.energy.turbine
        depth = self.seafloor.depth.read_on(self.grid, window) if self.seafloor else None
        if depth is None:
            wanted = np.broadcast_to(self.energy.ground_in(window).on_land, cost.size).reshape(
                cost.shape
            )
        else:
            wanted = depth > 0
        wanted = wanted & (self.mask.read_on(self.grid, window) == 1 if self.mask else True)
        if wanted.any():
            place = (
                self._on_land(window, wanted)
                if depth is None
                else self._at_sea(window, wanted, depth[wanted])
            )
            factor = self.energy(window).layers[1].reshape(window.shape)[wanted]
            size = Size(turbine.rated_kw, turbine.rotor_diameter, self.energy.hub_height)
            costs = levelised_cost(factor, place, self.plan.costs, size)
            cost[wanted] = np.where(np.isinf(costs), np.nan, costs)
        return Tile([cost, 1000 / cost], np.count_nonzero(np.isfinite(cost)))

    def _on_land(self, window: Window, wanted: Array) -> LandSite:
        slope = self.slope.read_on(self.grid, window)[wanted] if self.slope else 0.0
        grid_km = km_to(self.land_and_power_grid[1], self.grid, window, wanted)
        return LandSite(np.nan_to_num(grid_km), np.nan_to_num(slope))

    def _at_sea(self, window: Window, wanted: Array, depth: Array) -> SeaSite:
        shore_km, grid_km = (
            km_to(shape, self.grid, window, wanted) for shape in self.land_and_power_grid
        )
        waves = self.waves.read_on(self.grid, window)[wanted] if self.waves else np.nan
        floating = self.seafloor is not None and self.seafloor.classes(depth, False) == 3
        depth = np.where(shore_km == 0, np.nan, depth)
        return sea_site(depth, floating, shore_km, grid_km, sea.mean_from_extreme(waves), self.plan)


def km_to(
    shape: Shape | None, grid: Grid, window: Window, wanted: Array, every: float = 1000.0
) -> Values:
    """From each wanted cell, row by row; NaN without a shape. Measured `every` so many m."""
    if shape is None:
        return np.nan
    step = max(int(every / max(grid.cell_size())), 1)
    cells = window.rows[wanted.any(axis=1)], window.columns[wanted.any(axis=0)]
    nodes = [step * np.arange(each[0] // step, each[-1] // step + 2) for each in cells]
    rows, columns = np.meshgrid(*nodes, indexing="ij")
    metres = distances_to(shape, *grid.to_lonlat(columns.ravel() + 0.5, rows.ravel() + 0.5))
    km = (metres / 1000).astype(np.float32).reshape(rows.shape)
    for own, measured in zip((window.rows, window.columns), nodes):
        index, rest = np.divmod((own - measured[0]).clip(0, measured[-1] - measured[0] - 1), step)
        km = (km[index] + np.diff(km, axis=0)[index] * (rest / step).astype(np.float32)[:, None]).T
    return km[wanted]
