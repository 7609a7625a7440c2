"""The wind at every turbine of a farm, for every direction and speed, and the power it gives."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from ...progress import Progress
from ..arrays import Array, Values, spread_out
from ..climate.rose import sector_of
from ..turbines.turbine import Turbine
from .wake_models import Pairs, WakeModel

MOST_TURBINES = 5000  # in one farm
_DIRECTION_STEP = 3.0  # degrees
_CURVE_STEP = 0.01  # m/s, of the tables that curves are read from
_TOP_SPEED = 61.0
_PAIRS_AT_ONCE = 200_000
_PAIRS_HELD = 1_500_000  # with all their lengths, about 200 MB
_WAKES_ASIDE = 4  # half widths; a neighbour farther aside does not even slow one that reaches us


@dataclass(frozen=True, eq=False)
class Farm:
    """Turbines in a plane, in m. The first `own` are the farm's, most of them of the first kind."""

    east: Array  # m
    north: Array  # m
    hub_heights: Array  # m above the surface
    kinds: Array  # for each turbine, its place in `turbines`
    turbines: Sequence[Turbine]
    own: int  # a count; the rest are neighbours
    speedups: Values = 1.0  # for each turbine, its free speed over the wind that is tried

    @property
    def diameters(self) -> Array:
        """The rotor diameter of each turbine, neighbours included, in m."""
        return np.array([turbine.rotor_diameter for turbine in self.turbines])[self.kinds]

    @property
    def own_turbines(self) -> list[Turbine]:
        """The kinds of turbine that the farm itself has."""
        return [self.turbines[kind] for kind in np.unique(self.kinds[: self.own])]

    def with_speedups(self, own: Array) -> Farm:
        """The farm with a speed-up, without unit, for each own turbine. Neighbours get 1."""
        return replace(self, speedups=np.append(own, np.ones(len(self.east) - self.own)))

    def alone(self) -> Farm:
        """The farm without its neighbours."""
        own = slice(self.own)
        return Farm(
            self.east[own],
            self.north[own],
            self.hub_heights[own],
            self.kinds[own],
            self.turbines,
            self.own,
            np.broadcast_to(self.speedups, len(self.east))[own],
        )


@dataclass(frozen=True, eq=False)
class Winds:
    """The free winds that are tried: each direction with each speed."""

    directions: Array  # degrees that the wind comes from, in even steps from 0 round the compass
    speeds: Array  # m/s, rising

    @classmethod
    def for_turbine(cls, *turbines: Turbine) -> Winds:
        """Every 3°, with bins of 1 m/s centred on whole speeds from cut-in to cut-out.

        Both ends are rounded to whole m/s, and the first is at least 1.
        Source: our own rule; see docs/methods.md.
        """
        low = max(round(min(each.speeds[0] for each in turbines)), 1)
        high = np.floor(max(each.speeds[-1] for each in turbines) + 0.5)
        return cls(np.arange(0, 360, _DIRECTION_STEP), np.arange(low, high + 1))

    def sector_means(self, sectors: int, first: float) -> Array:
        """A matrix, by sector and direction, that takes the mean of each sector's directions.

        `first` is the first sector's centre in degrees. The climate is constant within a sector,
        and one too narrow to hold a direction takes the nearest.
        Source: our own rule; see docs/methods.md.
        """
        members = sector_of(self.directions - first, sectors) == np.arange(sectors)[:, None]
        empty = np.flatnonzero(~members.any(axis=1))
        members[empty, sector_of(first + empty * 360 / sectors, len(self.directions))] = True
        return members / members.sum(axis=1, keepdims=True)


def waked_speeds(
    farm: Farm, winds: Winds, model: WakeModel, progress: Progress | None = None
) -> Array:
    """Speeds in the wakes, max(v_free − deficit, 0), in m/s by direction, own turbine and speed.

    Turbines are taken from upwind to downwind, all directions at once, each with the Ct of its own
    waked speed. A turbine's free speed is the wind's times its speed-up. Only the pairs that a wake
    can join are worked out, which is a few in a hundred. Holds for one steady free wind, under
    61 m/s, whose wakes follow the ground. Source: that of the model, `Park2` or `TurbOPark`.
    """
    count, turn = len(farm.east), len(winds.directions)
    free = np.outer(np.broadcast_to(farm.speedups, count), winds.speeds).astype(np.float32)
    free = np.minimum(free, _TOP_SPEED - 1)
    angles = np.radians(winds.directions)[:, None]
    along = -(farm.east * np.sin(angles) + farm.north * np.cos(angles))
    across = farm.east * np.cos(angles) - farm.north * np.sin(angles)
    joined = _joined_pairs(farm, model, along, across, progress or Progress())

    # Directions do not bear on each other, so a large farm takes a few of them at a time.
    held = np.cumsum([sum(map(len, parts)) for parts in joined]) // _PAIRS_HELD
    groups = np.split(np.arange(turn), np.flatnonzero(np.diff(held)) + 1)
    speeds = np.empty((turn, farm.own, len(winds.speeds)), np.float32)
    for group, part in (progress or Progress()).split(groups):
        own = [np.concatenate(joined[direction]) for direction in group]
        speeds[group] = _swept(farm, model, free, along[group], across[group], own, part)
    return speeds


def _swept(
    farm: Farm,
    model: WakeModel,
    free: Array,
    along: Array,
    across: Array,
    joined: list[Array],
    progress: Progress,
) -> Array:
    """The own turbines' speeds in some directions, for each of which `joined` has its pairs."""
    count, turn, diameters = len(farm.east), len(joined), farm.diameters
    source, target = np.divmod(np.concatenate(joined), count)
    first_rows = np.repeat(count * np.arange(turn), list(map(len, joined)))
    rank = along.argsort(axis=1, kind="stable").argsort(axis=1).ravel()[first_rows + target]
    order = np.argsort(rank * (turn * count) + first_rows + target, kind="stable")
    source, target, first_rows, rank = source[order], target[order], first_rows[order], rank[order]
    sizes = (
        diameters[source],
        farm.hub_heights[source],
        diameters[target] / 2,
        farm.hub_heights[target],
    )
    source, target = first_rows + source, first_rows + target
    offsets = (each.ravel()[target] - each.ravel()[source] for each in (along, across))
    prepared = model.prepare(Pairs(*(a.astype(np.float32)[:, None] for a in (*offsets, *sizes))))

    thrusts = np.array(list(map(_thrust_table, farm.turbines)))
    tables = (farm.kinds * thrusts.shape[1])[:, None]
    speeds = np.tile(free, (turn, 1))
    thrust = np.tile(thrusts.take(tables + _curve_index(free)), (turn, 1))
    tables = np.tile(tables, (turn, 1))
    firsts = np.flatnonzero(np.diff(target, prepend=-1))
    steps = np.append(np.flatnonzero(np.diff(rank[firsts], prepend=-1)), len(firsts)).tolist()
    bounds = np.append(firsts, len(target))
    for step in range(len(steps) - 1):
        if step % 16 == 0:
            progress.advance(step / len(steps))
        starts = bounds[steps[step] : steps[step + 1] + 1]
        part, waked = slice(starts[0], starts[-1]), target[starts[:-1]]
        terms = model.terms(prepared[part], thrust[source[part]], speeds[source[part]])
        summed = np.add.reduceat(terms, starts[:-1] - starts[0])
        unwaked = speeds[waked]
        speeds[waked] = slowed = np.maximum(unwaked - model.deficit(summed, unwaked), 0)
        thrust[waked] = thrusts.take(tables[waked] + _curve_index(slowed))
    return speeds.reshape(turn, count, -1)[:, : farm.own]


def _upwind_of_farm(farm: Farm, model: WakeModel, along: Array, across: Array) -> Array:
    """By direction, the turbines whose speed can matter to the farm's own."""
    own = across[:, : farm.own]
    aside = np.maximum(own.min(axis=1)[:, None] - across, across - own.max(axis=1)[:, None])
    upwind = along[:, : farm.own].max(axis=1)[:, None] - along
    reach = _WAKES_ASIDE * model.half_width(np.maximum(upwind, 0), farm.diameters.max())
    return (upwind >= 0) & (aside <= reach)


def _joined_pairs(
    farm: Farm, model: WakeModel, along: Array, across: Array, progress: Progress
) -> list[list[Array]]:
    """By direction, the pairs in which a rotor may meet a wake, as source × count + target."""
    count, diameters, turn = len(farm.east), farm.diameters, len(along)
    is_upwind = _upwind_of_farm(farm, model, along, across) if count > farm.own else None
    found: list[list[Array]] = [[] for _ in range(turn)]
    for first in range(0, count, rows := max(_PAIRS_AT_ONCE // count, 1)):
        progress.check()
        numbers = np.arange(first * count, min(first + rows, count) * count)
        source, target = np.divmod(numbers, count)
        east, north = farm.east[source] - farm.east[target], farm.north[source] - farm.north[target]
        distance = np.maximum(np.hypot(east, north), 1e-3)
        reach = model.half_width(distance, diameters[source]) + diameters[target] / 2
        bearing, spread = np.arctan2(east, north), np.arcsin(np.minimum(reach / distance, 0.999))
        low, high = (turn / (2 * np.pi) * (bearing + side * spread) for side in (-1, 1))
        pair, step = spread_out(
            ((np.floor(high) - np.ceil(low) + 1) * (source != target)).astype(np.intp)
        )
        direction = (np.ceil(low).astype(np.intp)[pair] + step) % turn
        if is_upwind is not None:
            matters = is_upwind[direction, target[pair]]
            pair, direction = pair[matters], direction[matters]
        order = np.argsort(direction.astype(np.uint16), kind="stable")
        small = numbers[pair[order]].astype(np.int32 if count**2 < 2**31 else np.int64)
        ends = np.bincount(direction, minlength=turn).cumsum().tolist()
        for parts, start, end in zip(found, [0, *ends], ends):
            parts.append(small[start:end])
    return found


@lru_cache(maxsize=256)
def _thrust_table(turbine: Turbine) -> Array:
    return turbine.thrust_at(np.arange(0, _TOP_SPEED, _CURVE_STEP)).astype(np.float32)


def _curve_index(speeds: Array) -> Array:
    return (speeds * np.float32(1 / _CURVE_STEP) + np.float32(0.5)).astype(np.intp)
