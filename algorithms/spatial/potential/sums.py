"""One tile's share of the potential: by region, by turbine and by cost."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
from scipy.ndimage import binary_dilation

from ...engine.arrays import Array
from ...engine.constants import HOURS_PER_YEAR
from ...formats.geo.grid import Window
from ...formats.geo.paths import Paths
from ...formats.geo.raster import Raster
from ...formats.geo.raster_output import CLASS_NODATA
from ..geometry.outline import Outline
from ..screening.checks import Cells
from ..screening.rules import CODES
from ..screening.suitability import SUITABLE
from ..screening.turbine_setbacks import TurbineSetback, barred_by
from ..tiles import Tile
from .pricing import SURFACES, Priced, Pricing
from .siting import FIGURES, GWH, MW, USD, FreeCells, Siting

ALL, REST = -1, -2  # beside the regions' numbers: the whole study area, and what is in none
KM2 = FIGURES  # the row after the figures
WIND_CLASSES = 7
COST_STEP = 1.002  # from one step of the supply curve to the next
_GROUPS = len(SURFACES) * WIND_CLASSES
_CHEAPEST, _STEPS = 1.0, 4600  # USD/MWh; the last step takes all from about 10,000 up

Region = tuple[int, Outline, Window]


@dataclass
class Sums:
    """The potential of some tiles. Each array has a row for each figure; add them with +."""

    groups: dict[int, Array] = field(default_factory=dict)  # by region; by surface and class
    candidates: dict[int, Array] = field(default_factory=dict)  # one column for each
    windiest: Counter[int] = field(default_factory=Counter)  # by candidate, of its cells' m/s
    curve: Array = field(default_factory=lambda: np.zeros((FIGURES, _STEPS)))
    studied_km2: Counter[int] = field(default_factory=Counter)
    shared_km2: Counter[tuple[int, int]] = field(default_factory=Counter)
    beside_gaps: set[int] = field(default_factory=set)
    unpriced_km2: float = 0.0

    def __radd__(self, _nothing: int) -> Sums:
        return self

    def __add__(self, other: Sums) -> Sums:
        for ours, theirs in ((self.groups, other.groups), (self.candidates, other.candidates)):
            for key, values in theirs.items():
                _add(ours, key, values)
        self.windiest |= other.windiest
        self.curve += other.curve
        self.studied_km2.update(other.studied_km2)
        self.shared_km2.update(other.shared_km2)
        self.beside_gaps |= other.beside_gaps
        self.unpriced_km2 += other.unpriced_km2
        return self


@dataclass(frozen=True, eq=False)
class PotentialTile:
    """Gives a tile's sums; and as layers the turbine's number and the cost, if `with_maps`."""

    reasons: Raster  # on the ruler's area
    pricing: Pricing
    siting: Siting
    with_maps: bool
    has_regions: bool
    by_turbine: Sequence[TurbineSetback]

    def __call__(self, task: tuple[Window, Sequence[Region], list[Paths]]) -> Tile:
        window, regions, paths = task
        around, area, sums = self.siting.around(window), self.siting.ruler.area, Sums()
        codes = self.reasons.read(
            around._replace(row=around.row - area.row, column=around.column - area.column)
        )
        flags, codes = codes == SUITABLE, codes[window.within(around)]
        barred = None
        if self.by_turbine:
            barred = barred_by(self.by_turbine, Cells(self.pricing.grid, around, paths, flags))
        free = FreeCells(window, around, flags, barred)
        areas = np.broadcast_to(self.pricing.grid.cell_areas(window), window.shape)
        members = self._members(window, regions, codes, areas, sums) if self.has_regions else []
        size = codes.size * self.with_maps
        maps = [np.full(size, CLASS_NODATA, np.uint8), np.full(size, np.nan, np.float32)]
        for prices in self.pricing(window, codes == SUITABLE) if flags.any() else ():
            priced = self.pricing.cheapest(prices, free.barred_inside)
            km2 = areas.ravel().take(priced.cells)
            built, figures = self.siting.figures(priced, km2, free)
            cost = priced.usd_kw / (priced.factor * np.float32(HOURS_PER_YEAR / 1000))
            _by_region(priced, km2, built, figures, members, sums)
            _by_candidate(priced, km2, built, figures, sums)
            _by_cost(cost[built], figures, sums)
            sums.unpriced_km2 += km2.sum(where=np.isnan(cost))
            if self.with_maps:
                numbers = np.array(
                    [candidate.number for candidate in self.siting.candidates], np.uint8
                )
                maps[0][priced.cells] = np.where(cost > 0, numbers[priced.candidate], CLASS_NODATA)
                maps[1][priced.cells] = cost
        return Tile(maps if self.with_maps else [], sums)

    def _members(
        self, window: Window, regions: Sequence[Region], codes: Array, areas: Array, sums: Sums
    ) -> list[tuple[int, Array]]:
        """Each region's cells, as places in the window. Notes where they overlap or leave gaps."""
        is_studied = np.isfinite(codes) & (codes != CODES["no_wind_data"])
        owner, members = np.full(window.shape, REST, np.int32), []
        places = np.arange(codes.size, dtype=np.int32).reshape(window.shape)
        for number, outline, part in regions:
            at = part.within(window)
            inside = outline.contains(part) & is_studied[at]
            if (shared := inside & (owner[at] != REST)).any():
                for other, km2 in enumerate(np.bincount(owner[at][shared], areas[at][shared])):
                    sums.shared_km2.update({(other, number): km2} if km2 else {})
            owner[at][inside & ~shared] = number
            sums.studied_km2[number] += areas[at].sum(where=inside)
            members.append((number, places[at][inside]))
        if (rest := is_studied & (owner == REST)).any():
            sums.studied_km2[REST] += areas.sum(where=rest)
            sums.beside_gaps |= set(np.unique(owner[binary_dilation(rest)]).tolist()) - {REST}
            members.append((REST, places[rest]))
        return members


def _by_region(
    priced: Priced,
    km2: Array,
    built: Array,
    figures: Array,
    members: list[tuple[int, Array]],
    sums: Sums,
) -> None:
    groups = (priced.surface * np.uint8(WIND_CLASSES) + priced.wind_class).astype(np.intp)
    of_built = groups[built]
    whole = _binned(of_built, figures, _GROUPS, np.bincount(groups, km2, _GROUPS))
    _add(sums.groups, ALL, whole)
    if not members:
        return
    size = max(priced.cells[-1], *(cells.max(initial=0) for _, cells in members)) + 1
    in_priced, in_built = np.full((2, size), -1, np.int32)
    in_priced[priced.cells] = np.arange(km2.size)
    in_built[priced.cells[built]] = np.arange(of_built.size)
    for number, cells in members:
        own, own_built = (found[found >= 0] for found in (in_priced[cells], in_built[cells]))
        if own.size == km2.size:
            _add(sums.groups, number, whole)
        elif own.size:
            areas = np.bincount(groups[own], km2[own], _GROUPS)
            part = _binned(of_built[own_built], figures[:, own_built], _GROUPS, areas)
            _add(sums.groups, number, part)


def _by_candidate(priced: Priced, km2: Array, built: Array, figures: Array, sums: Sums) -> None:
    for index in range(priced.candidate.min(), priced.candidate.max() + 1):
        own = priced.candidate == index
        weights = own[built].astype(float)
        sums.windiest |= Counter({index: priced.speed[built].max(where=own[built], initial=0)})
        totals = np.einsum("ij,j", figures, weights)
        _add(sums.candidates, index, np.append(totals, km2.sum(where=own)))


def _by_cost(cost: Array, figures: Array, sums: Sums) -> None:
    steps = np.log(np.maximum(cost, _CHEAPEST) / _CHEAPEST) / np.float32(np.log(COST_STEP))
    steps = np.minimum(steps, _STEPS - 1).astype(np.intp)
    for row in (MW, GWH, USD):
        sums.curve[row] += np.bincount(steps, figures[row], _STEPS)


def _binned(groups: Array, figures: Array, count: int, km2: Array) -> Array:
    return np.array([*(np.bincount(groups, row, count) for row in figures), km2])


def _add(totals: dict[int, Array], key: int, values: Array) -> None:
    totals[key] = totals.get(key, 0) + values
