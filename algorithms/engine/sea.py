"""Waves, clearance and foundations. These are screening rules, not a design basis."""

from __future__ import annotations

from .arrays import Values

MIN_AIR_GAP = 15.0  # m, after Khoudiri et al. 2026
USUAL_MEAN_WAVE = 1.5  # m, about that of the southern North Sea
FOUNDATIONS = ("fixed", "deep fixed", "floating")  # one for each depth class


def highest_wave(wave_height: Values) -> Values:
    """b = 2·Hs in m, from a significant wave height such as the yearly 99th percentile."""
    return 2 * wave_height


def air_gap(hub_height: Values, rotor_diameter: Values, wave_height: Values) -> Values:
    """H − D/2 − b: metres from the highest wave to the lowest blade tip."""
    return hub_height - rotor_diameter / 2 - highest_wave(wave_height)


def hub_height_range(rotor_diameter: Values, wave_height: Values) -> tuple[Values, Values]:
    """D/2 + b to D + b, in m. At the low end the tip meets the wave: the gap comes on top."""
    wave = highest_wave(wave_height)
    return rotor_diameter / 2 + wave, rotor_diameter + wave


def mean_from_extreme(wave_height: Values) -> Values:
    """A third: a Weibull with k = 1.5, as wave heights often follow, gives 0.326 of its P99."""
    return wave_height / 3


def weather_downtime(mean_wave: float) -> float:
    """Percent lost while crews wait for the sea, beyond the 5 % of downtime in 1 m waves.

    The line through NRWAL's figures for fixed foundations: 5.0 % at 1 m to 11.4 % at 2.5 m.
    """
    return 100 * (1 - (100 - 5.0 - (11.4 - 5.0) / 1.5 * max(mean_wave - 1, 0)) / (100 - 5.0))
