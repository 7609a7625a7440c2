"""Wave clearance and foundations. These are screening rules, not a design basis."""

from __future__ import annotations

from .arrays import Values

MIN_AIR_GAP = 15.0  # m, after Khoudiri et al. 2026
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
