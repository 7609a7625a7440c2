"""The slowing of the wind ahead of a farm's rotors."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..climate.rose import sector_of
from .wakes import Farm, Winds

_TARGETS_AT_ONCE = 100


def blocked_share(farm: Farm, winds: Winds) -> Array:
    """The share of the speed that is left, 1 − Σ a·R²·max(cos θ, 0)/(r² + D²).

    By direction, own turbine and free speed. The sum is over the farm's other rotors, of radius R
    and diameter D, at a distance r, all in m, and θ off straight downwind; a = (1 − √(1 − Ct))/2 at
    the free speed. Each is a point source with a mirror image, and only the slowing is counted. D²
    keeps the sum finite; the rule is rough within a few rotors. Source: potential flow, as in
    Gribben and Hawkes 2019 (Frazer-Nash); the D² is our own.
    """
    turbine, turn = farm.turbines[0], len(winds.directions)
    east, north = farm.east[: farm.own], farm.north[: farm.own]
    by_bearing, rotor = np.empty((farm.own, turn)), turbine.rotor_diameter
    for first in range(0, farm.own, _TARGETS_AT_ONCE):
        targets = np.arange(first, min(first + _TARGETS_AT_ONCE, farm.own))
        across, up = east[targets, None] - east, north[targets, None] - north
        weights = rotor**2 / 4 / (across**2 + up**2 + rotor**2)
        weights[targets - first, targets] = 0
        bins = sector_of(np.degrees(np.arctan2(across, up)), turn)
        bins += turn * (targets - first)[:, None]
        sums = np.bincount(bins.ravel(), weights.ravel(), turn * len(targets))
        by_bearing[targets] = sums.reshape(-1, turn)
    facing = np.cos(np.radians(winds.directions[:, None] - winds.directions)).clip(0)
    induction = (1 - np.sqrt(1 - np.minimum(turbine.thrust_at(winds.speeds), 1))) / 2
    slowing = (facing @ by_bearing.T).astype(np.float32)
    return 1 - slowing[:, :, None] * induction.astype(np.float32)
