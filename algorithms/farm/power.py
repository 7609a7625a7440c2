"""Each tower's mean power: in its own free wind, then after wakes, blockage and turbulence."""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from ..engine.arrays import Array
from ..engine.farms.blockage import blocked_share
from ..engine.farms.regular_array import MOST_IN_ARRAY, array_powers
from ..engine.farms.wake_models import WakeModel
from ..engine.farms.wakes import Farm, Winds, waked_speeds
from ..engine.shear import rotor_factors
from ..engine.turbines.turbine import Turbine
from ..progress import Progress
from .uncertainty import NUDGE
from .wind import TowerWinds

STEPS = ("gross", "wakes", "neighbours", "blockage", "turbulence")
_ENTRIES_PER_MS = 1024
_EVEN = 0.005  # towers whose winds differ by less wake each other as if they did not


def tower_powers(
    farm: Farm,
    wind: TowerWinds,
    model: WakeModel,
    turbulence: float,
    progress: Progress,
    regular_spacing: float | None = None,
) -> Array:
    """kW by tower, with a row for each of `STEPS` and a last one for a little more wind.

    With `regular_spacing`, in rotors, the wakes are those of the largest regular array.
    """
    winds, kinds = Winds.for_turbine(*farm.own_turbines), farm.kinds[: farm.own]
    is_at_hub = bool(wind.climate and wind.climate.is_generalised)
    felt, on_power = _felt_speeds(farm, wind, is_at_hub)
    if regular_spacing is None:
        slowed = _slowed_speeds(farm, felt, winds, model, progress)

    powers = np.zeros((len(STEPS) + 1, farm.own))
    edges = np.append(winds.speeds - 0.5, winds.speeds[-1] + 0.5)
    for kind in np.unique(kinds):
        turbine, towers = farm.turbines[kind], np.flatnonzero(kinds == kind)
        if regular_spacing is None:
            own = slice(None) if len(towers) == farm.own else towers
            curves = _waked_curves(turbine, slowed, own, winds, wind, turbulence)
        else:
            _, (_, waked, left) = array_powers(
                turbine, MOST_IN_ARRAY, regular_spacing, model, turbulence
            )
            curves = [waked, waked, waked, left]

        shares = wind.shares(towers, felt[towers], edges)
        windier = wind.shares(towers, felt[towers] * (1 + NUDGE), edges)
        means = [
            (curve * shares).sum(axis=(0, 2)) for curve in (turbine.power(winds.speeds), *curves)
        ]
        means.append((curves[-1] * windier).sum(axis=(0, 2)))
        scale = on_power[towers]
        if not is_at_hub:
            # Bins of 1 m/s are fine for the losses, but the gross is to agree with the maps'.
            exact = wind.mean_power(turbine, towers, felt[towers])
            scale = scale * exact / np.maximum(means[0], 1e-30)
        powers[:, towers] = scale * np.array(means)
    return powers


def _felt_speeds(farm: Farm, wind: TowerWinds, is_at_hub: bool) -> tuple[Array, Array]:
    """Each tower's mean speed as its power curve sees it, and density's factor on its power."""
    felt, on_power = wind.speed.copy(), np.ones(farm.own)
    if not is_at_hub:
        hubs, rotors = farm.hub_heights[: farm.own], farm.diameters[: farm.own]
        felt *= rotor_factors(1, hubs, rotors, wind.shear)[1]
    kinds = farm.kinds[: farm.own]
    for kind in np.unique(kinds):
        alike = kinds == kind
        on_speed, on_power[alike] = farm.turbines[kind].density_factors(wind.density[alike])
        felt[alike] *= on_speed
    return felt, on_power


def _slowed_speeds(
    farm: Farm, felt: Array, winds: Winds, model: WakeModel, progress: Progress
) -> list[Array]:
    """After own wakes, neighbours' too, and blockage: by direction, tower and its free speed."""
    speedups = felt / felt.mean()
    is_even = np.ptp(speedups) < _EVEN
    if not is_even:
        farm = farm.with_speedups(speedups)

    def waked(by: Farm, part: Progress) -> Array:
        speeds = waked_speeds(by, winds, model, part)
        return speeds if is_even else _at_own_speeds(speeds, speedups, winds.speeds)

    alone = among_others = waked(farm.alone(), progress.part(0, 0.3))
    if len(farm.east) > farm.own:
        among_others = waked(farm, progress.part(0.3, 1))
    return [alone, among_others, among_others * blocked_share(farm, winds)]


def _at_own_speeds(waked: Array, speedups: Array, speeds: Array) -> Array:
    """From the farm's whole speeds to each tower's own, by the share of its wind that is left."""
    left = waked / np.outer(speedups, speeds).astype(np.float32)
    position = (speeds / speedups[:, None] - speeds[0]).clip(0, len(speeds) - 1)
    below = position.astype(np.intp)
    above, towers = np.minimum(below + 1, len(speeds) - 1), np.arange(len(speedups))[:, None]
    weight = (position - below).astype(np.float32)
    left = left[:, towers, below] * (1 - weight) + left[:, towers, above] * weight
    return np.minimum(left, 1) * speeds.astype(np.float32)


def _waked_curves(
    turbine: Turbine,
    slowed: list[Array],
    towers: Array | slice,
    winds: Winds,
    wind: TowerWinds,
    turbulence: float,
) -> list[Array]:
    """kW by sector, tower and free speed, for each step after the gross."""
    table = wind.climate.table if wind.climate else None
    sectors, first = (len(table.above), table.first) if table else (1, 0)
    members = winds.sector_means(sectors, first) > 0
    plain, smooth = _tabulated(turbine, 0), _tabulated(turbine, turbulence)

    def entries(speeds: Array) -> Array:
        return (speeds[:, towers] * np.float32(_ENTRIES_PER_MS) + np.float32(0.5)).astype(np.intp)

    def curve(kw: Array, at: Array) -> Array:
        powers = kw.take(at, mode="clip")
        return np.array([np.add.reduce(powers[own], dtype=float) / own.sum() for own in members])

    alone, among_others, blocked = slowed
    own_wakes = curve(plain, entries(alone))
    all_wakes = own_wakes if among_others is alone else curve(plain, entries(among_others))
    slowest = entries(blocked)
    return [own_wakes, all_wakes, curve(plain, slowest), curve(smooth, slowest)]


@lru_cache(maxsize=64)
def _tabulated(turbine: Turbine, turbulence: float) -> Array:
    """The curve in steps so fine that the nearest entry will do; the last is beyond cut-out."""
    curve = turbine.smoothed(turbulence) if turbulence else turbine
    return curve.power(np.arange((turbine.speeds[-1] + 0.01) * _ENTRIES_PER_MS) / _ENTRIES_PER_MS)
