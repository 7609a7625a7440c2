"""Each turbine's yield and cost on each cell, and the cheapest of those that may stand there."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...engine.arrays import Array, Values, picked
from ...engine.farms.calibration import Calibration
from ...engine.turbines.potential import class_bounds
from ...farm.cost import cost_per_kw
from ...farm.placement import Spacing
from ...farm.site import Terrain
from ...farm.typical import TypicalFarm
from ...farm.wind import AtlasCells
from ...formats.geo.grid import Grid, Window
from ...formats.geo.raster import Raster
from ...parameters.study import Plan
from ..maps.atlas import Atlas
from ..site.calibration import factors_on
from ..site.conditions import ConditionLayers

SURFACES = ("land", "fixed", "floating", "sea")  # the last is of unknown depth
USUAL_DEPTH = 30.0  # m, at which that one is priced
_LEAST_FACTOR = 1e-9  # so that a calm cell has a cost, however high


@dataclass(frozen=True, eq=False)
class Candidate:
    """A turbine as it would be built on one surface."""

    number: int  # of the turbine, from 1
    farm: TypicalFarm
    on_land: bool
    spacing: Spacing
    size: int  # its place among the sizes that setbacks go by


@dataclass(frozen=True, eq=False)
class Priced:
    """Cells of one surface in a window. Each array has an item for each of `cells`."""

    cells: Array  # their places in the window, row by row
    surface: Values  # in SURFACES
    wind_class: Array  # from 0
    speed: Array  # m/s at the atlas's height
    candidate: Array  # its place among the candidates
    factor: Array  # the net capacity factor, as a share; NaN where nothing can be built
    unwaked: Array  # the same without the array's losses
    usd_kw: Array  # a year


@dataclass(frozen=True, eq=False)
class Pricing:
    """Gives, for each surface among a window's wanted cells, every candidate's prices."""

    grid: Grid
    atlas: Atlas
    terrain_in: Callable[[Window], Terrain]
    conditions: ConditionLayers
    candidates: Sequence[Candidate]
    plan: Plan
    calibration: Calibration | None

    def __call__(self, window: Window, wanted: Array) -> list[list[Priced]]:
        surfaces, terrain = {each.on_land for each in self.candidates}, self.terrain_in(window)
        if len(surfaces) > 1:
            on_land = np.reshape(terrain.on_land, window.shape if np.ndim(terrain.on_land) else ())
            parts = {True: wanted & on_land, False: wanted & ~on_land}
        else:
            parts = {surfaces.pop(): wanted}
        return [self._on(key, window, part, terrain) for key, part in parts.items() if part.any()]

    def cheapest(self, prices: list[Priced], barred: Array | None) -> Priced:
        """Cell by cell. `barred` flags, by size, the window's cells that a turbine may not take."""
        if barred is not None:
            prices = [self._where_allowed(each, barred) for each in prices]
        best = prices[0]
        for other in prices[1:]:
            is_cheaper = other.usd_kw * best.factor < best.usd_kw * other.factor
            if barred is not None:
                is_cheaper |= np.isnan(best.factor)
            best = replace(
                best,
                candidate=np.where(is_cheaper, other.candidate, best.candidate),
                factor=np.where(is_cheaper, other.factor, best.factor),
                unwaked=np.where(is_cheaper, other.unwaked, best.unwaked),
                usd_kw=np.where(is_cheaper, other.usd_kw, best.usd_kw),
            )
        return best

    def _where_allowed(self, priced: Priced, barred: Array) -> Priced:
        is_barred = barred[self.candidates[priced.candidate[0]].size].take(priced.cells)
        return replace(priced, factor=np.where(is_barred, np.float32("nan"), priced.factor))

    def _on(self, on_land: bool, window: Window, wanted: Array, terrain: Terrain) -> list[Priced]:
        cells = np.flatnonzero(wanted)
        chosen = slice(None) if cells.size == wanted.size else cells

        def read(raster: Raster) -> Array:
            return raster.read_on(self.grid, window).ravel()[chosen]

        wind = self.atlas.cells(read, picked(terrain, chosen))
        site, surface = self.conditions.on(self.grid, window, wanted, on_land), np.uint8(0)
        if not on_land:
            is_known = site.depth > 0
            surface = np.where(is_known, np.uint8(1) + site.is_floating, np.uint8(3))
            site = replace(site, depth=np.where(is_known, site.depth, np.float32(USUAL_DEPTH)))
        correction = np.float32(1)
        if self.calibration:
            speeds = self.atlas.speed.read_on(self.grid, window).ravel()
            correction = factors_on(self.calibration, self.grid, window, speeds)[chosen]

        prices, classes = [], _wind_classes(wind)
        for index, candidate in enumerate(self.candidates):
            if candidate.on_land == on_land:
                farm = candidate.farm
                powers = farm.net_and_unwaked_power(wind, site.mean_wave)
                share = correction / np.float32(farm.turbine.rated_kw)
                factors = [np.maximum(share * power, _LEAST_FACTOR) for power in powers]
                cost = cost_per_kw(farm.turbine, farm.hub, on_land, site, self.plan)
                own = np.broadcast_arrays(np.uint8(index), *factors, np.asarray(cost, np.float32))
                prices.append(Priced(cells, surface, classes, wind.mean, *own))
        return prices


def _wind_classes(wind: AtlasCells) -> Array:
    """As `wind_class`, from 0; six comparisons are quicker than its search."""
    cube = wind.mean * wind.mean * wind.mean * np.exp(wind.spread * wind.spread)
    power = cube * np.asarray(wind.air.density / 2, np.float32)
    classes = np.zeros(power.shape, np.uint8)
    for bound in class_bounds(wind.air.height).tolist():
        classes += power > bound
    return classes
