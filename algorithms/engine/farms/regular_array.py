"""The mean power curve of a turbine in a regular array, for estimates that need no layout."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import lru_cache

import numpy as np

from ..arrays import Array
from ..turbines.turbine import Turbine
from .blockage import blocked_share
from .wake_models import WakeModel
from .wakes import Farm, Winds, waked_speeds

MOST_IN_ARRAY = 400  # a larger farm's wake loss grows only slowly
_EXACT_COUNTS = 16


def array_powers(
    turbine: Turbine, count: int, spacing: float, model: WakeModel, turbulence: float
) -> tuple[Array, Array]:
    """Free speeds in m/s, and rows of kW: alone, in the wakes, and after blockage and turbulence.

    The mean over all directions and over `count` turbines on a square lattice, `spacing` rotors
    apart; turbulence is a share. Larger counts are rounded to a square, and at most to 400.
    Source: our own rule; see docs/methods.md.
    """
    if count > _EXACT_COUNTS:
        count = min(round(math.sqrt(count)) ** 2, MOST_IN_ARRAY)
    return _worked_out(turbine, count, spacing, model, turbulence)


def in_array(
    turbine: Turbine, count: int, spacing: float, model: WakeModel, turbulence: float
) -> Turbine:
    """The turbine with the mean curve that it has in an array, P(v) − L(v), in kW.

    L is what `array_powers`, whose arguments these are, takes off at whole speeds in m/s; it is
    linear between them. Source: our own rule; see docs/methods.md.
    """
    whole, (alone, _, left) = array_powers(turbine, count, spacing, model, turbulence)
    speeds = np.union1d(turbine.speeds, whole.clip(turbine.speeds[0], turbine.speeds[-1]))
    power = turbine.power(speeds) - np.interp(speeds, whole, alone - left)
    return replace(turbine, speeds=speeds, power_kw=np.maximum(power, 0), thrust=None)


@lru_cache(maxsize=256)
def _worked_out(
    turbine: Turbine, count: int, spacing: float, model: WakeModel, turbulence: float
) -> tuple[Array, Array]:
    north, east = np.divmod(np.arange(count), math.ceil(math.sqrt(count)))
    step, winds = spacing * turbine.rotor_diameter, Winds.for_turbine(turbine)
    hubs = np.full(count, turbine.choose_hub_height(None))
    farm = Farm(step * east, step * north, hubs, np.zeros(count, int), [turbine], count)
    waked = waked_speeds(farm, winds, model)
    left = turbine.smoothed(turbulence).power(waked * blocked_share(farm, winds))
    means = (each.mean(axis=(0, 1)) for each in (turbine.power(waked), left))
    return winds.speeds, np.array([turbine.power(winds.speeds), *means])
