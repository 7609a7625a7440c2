"""Physical constants and conversions, in SI units unless named otherwise."""

STANDARD_DENSITY = 1.225  # kg/m³
DRY_AIR_GAS_CONSTANT = 287.05  # J/(kg K)
VAPOUR_GAS_CONSTANT = 461.5  # J/(kg K)
LAPSE_RATE = 0.0065  # K/m
BAROMETRIC_EXPONENT = 5.2559
ZERO_CELSIUS = 273.15  # K
BETZ_LIMIT = 16 / 27
HOURS_PER_YEAR = 8760
GWH_PER_KW_YEAR = HOURS_PER_YEAR / 1e6
