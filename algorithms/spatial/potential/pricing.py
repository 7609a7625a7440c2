"""The cheapest turbine on each cell, with its yield and its cost."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ...engine import sea
from ...engine.arrays import Array, Values
from ...engine.farms.calibration import Calibration
from ...engine.farms.cost import LandSite, SeaSite, Size, yearly_cost
from ...engine.turbines.energy_table import EnergyTable
from ...engine.turbines.potential import class_bounds
from ...engine.turbines.turbine import Turbine
from ...formats.geo.grid import Grid, Window
from ...formats.geo.raster import Raster
from ...formats.geo.shapes import Shape
from ...parameters.study import Plan
from ..maps.atlas import Atlas, AtlasCells
from ..maps.cost import km_to, sea_site
from ..maps.energy import as_the_curve_sees, looked_up
from ..site.calibration import factors_on
from ..site.model import Ground
from .placement import Spacing

SURFACES = ("land", "fixed", "floating", "sea")  # the last is of unknown depth
USUAL_DEPTH = 30.0  # m, at which that one is priced
_MEASURED_EVERY = 2000.0  # m; a distance in between is out by under 1 km, or 0.2 % of the cost
_LEAST_FACTOR = 1e-9  # so that a calm cell has a cost, however high

Reader = Callable[[Raster], Array]


@dataclass(frozen=True, eq=False)
class Offer:
    """A turbine as it would be built on one surface."""

    number: int  # of the turbine, from 1
    turbine: Turbine
    hub: float
    on_land: bool
    spacing: Spacing
    alone: EnergyTable
    in_array: EnergyTable | None  # None where one flat loss stands for all
    kept: float  # the share that the other losses leave


@dataclass(frozen=True, eq=False)
class Priced:
    """Cells of one surface in a window. Each array has an item for each of `cells`."""

    cells: Array  # their places in the window, row by row
    surface: Values  # in SURFACES
    wind_class: Array  # from 0
    speed: Array  # m/s at the atlas's height
    offer: Array  # its place among the offers
    factor: Array  # the net capacity factor, as a share; NaN where a wind layer has a gap
    unwaked: Array  # the same without the array's losses
    usd_kw: Array  # a year


@dataclass(frozen=True, eq=False)
class Pricing:
    grid: Grid
    atlas: Atlas
    ground_in: Callable[[Window], Ground]
    offers: Sequence[Offer]
    plan: Plan
    calibration: Calibration | None
    deep_limit: float
    slope: Raster | None
    waves: Raster | None
    waves_stop_work: bool  # whether the downtime is still to be taken off for them
    shore: Shape | None
    power_grid: Shape | None

    def __call__(self, window: Window, wanted: Array) -> list[Priced]:
        surfaces, ground = {offer.on_land for offer in self.offers}, self.ground_in(window)
        if len(surfaces) > 1:
            on_land = np.reshape(ground.on_land, window.shape if np.ndim(ground.on_land) else ())
            parts = {True: wanted & on_land, False: wanted & ~on_land}
        else:
            parts = {surfaces.pop(): wanted}
        return [self._on(key, window, part, ground) for key, part in parts.items() if part.any()]

    def _on(self, on_land: bool, window: Window, wanted: Array, ground: Ground) -> Priced:
        cells = np.flatnonzero(wanted)
        chosen = slice(None) if cells.size == wanted.size else cells

        def read(raster: Raster) -> Array:
            return raster.read_on(self.grid, window).ravel()[chosen]

        wind, scale = self.atlas.cells(read, ground.one(chosen)), np.float32(1)
        place: LandSite | SeaSite
        if on_land:
            grid_km = km_to(self.power_grid, self.grid, window, wanted, _MEASURED_EVERY)
            slope = read(self.slope) if self.slope else 0.0
            place, surface = LandSite(np.nan_to_num(grid_km), np.nan_to_num(slope)), 0
        else:
            place, surface = self._at_sea(read, window, wanted)
            if self.waves_stop_work:
                scale = 1 - sea.weather_downtime(place.mean_wave) / 100
        if self.calibration:
            speeds = self.atlas.speed.read_on(self.grid, window).ravel()
            scale = scale * factors_on(self.calibration, self.grid, window, speeds)[chosen]
        offer, factor, unwaked, usd_kw = self._cheapest(on_land, wind, place)
        classes = _wind_classes(wind)
        return Priced(
            cells, surface, classes, wind.mean, offer, scale * factor, scale * unwaked, usd_kw
        )

    def _at_sea(self, read: Reader, window: Window, wanted: Array) -> tuple[SeaSite, Values]:
        floor = self.atlas.site.depth
        depth = read(floor) if floor else np.float32("nan")
        is_floating, is_known = depth > self.deep_limit, depth > 0
        shore_km, grid_km = (
            km_to(each, self.grid, window, wanted, _MEASURED_EVERY)
            for each in (self.shore, self.power_grid)
        )
        wave = sea.mean_from_extreme(read(self.waves)) if self.waves else np.nan
        depth = np.where(is_known, depth, np.float32(USUAL_DEPTH))
        place = sea_site(depth, is_floating, shore_km, grid_km, wave, self.plan)
        return place, np.where(is_known, np.uint8(1) + is_floating, np.uint8(3))

    def _cheapest(self, on_land: bool, wind: AtlasCells, place: LandSite | SeaSite) -> list[Array]:
        best: list[Array] = []
        for index, offer in enumerate(self.offers):
            if offer.on_land != on_land:
                continue
            turbine = offer.turbine
            mean, on_power = as_the_curve_sees(wind, turbine, offer.hub)
            share = np.asarray(on_power * offer.kept / turbine.rated_kw, np.float32)
            unwaked = np.maximum(share * looked_up(offer.alone, mean, wind.spread), _LEAST_FACTOR)
            factor = unwaked
            if offer.in_array:
                waked = share * looked_up(offer.in_array, mean, wind.spread)
                factor = np.maximum(waked, _LEAST_FACTOR)
            size = Size(turbine.rated_kw, turbine.rotor_diameter, offer.hub)
            usd_kw = np.asarray(yearly_cost(place, self.plan.costs, size), np.float32)
            own = np.broadcast_arrays(np.uint8(index), factor, unwaked, usd_kw)
            if best:
                is_cheaper = usd_kw * best[1] < best[3] * factor
                own = [np.where(is_cheaper, *pair) for pair in zip(own, best)]
            best = list(own)
        return best


def _wind_classes(wind: AtlasCells) -> Array:
    """As `wind_class`, from 0; six comparisons are quicker than its search."""
    cube = wind.mean * wind.mean * wind.mean * np.exp(wind.spread * wind.spread)
    power = cube * np.asarray(wind.air.density / 2, np.float32)
    classes = np.zeros(power.shape, np.uint8)
    for bound in class_bounds(wind.air.height).tolist():
        classes += power > bound
    return classes
