"""Air density. Temperatures are in K, pressures in Pa, humidity a share from 0 to 1."""

from __future__ import annotations

import numpy as np

from .arrays import Values
from .constants import BAROMETRIC_EXPONENT, DRY_AIR_GAS_CONSTANT, LAPSE_RATE, VAPOUR_GAS_CONSTANT


def saturation_pressure(temperature: Values) -> Values:
    """p_w = 2.05e-5·exp(0.0631846·T), the fit used with IEC 61400-12-1 densities."""
    return 2.05e-5 * np.exp(0.0631846 * temperature)


def relative_humidity(temperature: Values, dew_point: Values) -> Values:
    return np.minimum(saturation_pressure(dew_point) / saturation_pressure(temperature), 1)


def air_density(
    temperature: Values, pressure: Values, humidity: Values = 0.0, height: float = 0.0
) -> Values:
    """Moist air density in kg/m³ at `height` m above where the inputs were taken.

    T falls by 6.5 K/km, p follows the barometric formula and relative humidity stays. Then
    ρ = [p/R_d − φ·p_w·(1/R_d − 1/R_v)]/T.
    """
    aloft = temperature - LAPSE_RATE * height
    pressure = pressure * np.exp(BAROMETRIC_EXPONENT * np.log(aloft / temperature))
    lighter = 1 / DRY_AIR_GAS_CONSTANT - 1 / VAPOUR_GAS_CONSTANT
    vapour = humidity * saturation_pressure(aloft) * lighter
    return (pressure / DRY_AIR_GAS_CONSTANT - vapour) / aloft


def density_from_elevation(elevation: Values, temperature: Values) -> Values:
    """ρ = (353.049/T)·exp(−0.034·Z/T) for dry air at Z m."""
    return 353.049 / temperature * np.exp(-0.034 * elevation / temperature)
