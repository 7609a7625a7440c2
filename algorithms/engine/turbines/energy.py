"""Mean power and annual energy of one turbine."""

from __future__ import annotations

import numpy as np

from ..arrays import Array, Values
from ..climate.sectors import SectorTable
from ..climate.weibull import Weibull
from ..constants import GWH_PER_KW_YEAR
from ..shear import height_factor, rews_factor
from .turbine import Turbine


def rotor_factor(turbine: Turbine, height: float, hub_height: float, shear: Values) -> Values:
    """Rotor-equivalent speed at the hub H over the speed at `height` z, (H/z)^α·rews_factor.

    Heights in m above the ground; α and the result have no unit. Five strips, no veer. The power
    law must hold from z to the top of a rotor that clears the ground. Source: Khoudiri et al. 2026.
    """
    across_rotor = rews_factor(hub_height, turbine.rotor_diameter, shear)
    return height_factor(height, hub_height, shear) * across_rotor


def mean_power(turbine: Turbine, wind: Weibull, density: Values = None) -> Values:
    """Mean power ∫P(v)·f(v)dv in kW, in closed form, for a Weibull of rotor-equivalent speed.

    Speeds in m/s. `density` is in kg/m³; without it the curve is used as it stands. Exact for a
    curve that is linear between its points and zero outside them; NaN passes through.
    Source: Khoudiri et al. 2026, eq. 33, which they sum in bins.
    """
    on_speed, on_power = (1.0, 1.0) if density is None else turbine.density_factors(density)
    wind = wind.scaled(on_speed)
    speeds, power = turbine.speeds, turbine.power_kw
    # The curve is a step up, a step down, and a ramp for each change of slope.
    bends = np.diff(np.diff(power) / np.diff(speeds), prepend=0.0, append=0.0)
    kinks = bends != 0
    by_kink = Weibull(
        *(
            np.asarray(each)[..., None]
            for each in (wind.scale, wind.shape, wind.location, wind.calm)
        )
    )
    ramps = (by_kink.mean_excess(speeds[kinks]) * bends[kinks]).sum(axis=-1)
    steps = power[0] * wind.exceedance(speeds[0]) - power[-1] * wind.exceedance(speeds[-1])
    return on_power * np.maximum(ramps + steps, 0)


def tabulated_power(turbine: Turbine, climate: SectorTable, factors: Array) -> Array:
    """Mean power ∫P(v)·f(v)dv in kW, for a tabulated climate with its speeds times each factor.

    The factors have no unit, and carry the table's speeds to those that the curve sees. The curve
    is as in `mean_power`, and the exceedance linear between the table's speeds.
    Source: the definition of an expected value, integrated by parts.
    """
    above = climate.above.sum(axis=0)
    so_far = np.append(0, np.cumsum(np.diff(climate.speeds) * (above[1:] + above[:-1]) / 2))
    knots, power = turbine.speeds / factors[:, None], turbine.power_kw
    slopes = np.diff(power) / np.diff(turbine.speeds)
    ramps = np.diff(np.interp(knots, climate.speeds, so_far)) @ slopes * factors
    starts, stops = np.interp(knots[:, [0, -1]], climate.speeds, above).T
    return np.maximum(ramps + power[0] * starts - power[-1] * stops, 0)


def annual_energy(power_kw: Values, losses_pct: float = 0.0) -> Values:
    """Energy in GWh a year, P·8,760 h·(1 − losses/100)/10⁶.

    Mean power P in kW; losses in percent, 0 to 100. Leap days are ignored.
    Source: Khoudiri et al. 2026.
    """
    return power_kw * (GWH_PER_KW_YEAR * (1 - losses_pct / 100))


def capacity_factor(turbine: Turbine, energy_gwh: Values) -> Values:
    """Annual energy in percent of a year at rated power, 100·10⁶·E/(P_R·8,760 h).

    E in GWh a year, P_R in kW. Net or gross as E is. Source: the definition of the capacity factor.
    """
    return energy_gwh * (100 / (turbine.rated_kw * GWH_PER_KW_YEAR))
