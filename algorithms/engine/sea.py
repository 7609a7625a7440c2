"""Waves, clearance and foundations. These are screening rules, not a design basis."""

from __future__ import annotations

import numpy as np

from .arrays import Values

MIN_AIR_GAP = 15.0  # m, after Khoudiri et al. 2026
USUAL_MEAN_WAVE = 1.5  # m, about that of the southern North Sea
FOUNDATIONS = ("fixed", "deep fixed", "floating")  # one for each depth class


def highest_wave(wave_height: Values) -> Values:
    """The highest single wave, b = 2·Hs.

    Hs is a significant wave height, such as the yearly 99th percentile; both in m. A screening
    rule, not a 50-year design wave. Source: Khoudiri et al. 2026.
    """
    return 2 * wave_height


def air_gap(hub_height: Values, rotor_diameter: Values, wave_height: Values) -> Values:
    """Clearance from the highest wave to the lowest blade tip, H − D/2 − 2·Hs.

    All in m, the hub height H above the mean sea. Negative where the wave reaches the rotor. Tide
    and surge are left out. Source: Khoudiri et al. 2026.
    """
    return hub_height - rotor_diameter / 2 - highest_wave(wave_height)


def hub_height_range(rotor_diameter: Values, wave_height: Values) -> tuple[Values, Values]:
    """Lowest and highest hub height at sea, D/2 + b and D + b, with b = 2·Hs.

    All in m. A screening rule: at the low end the tip meets the wave, so the air gap comes on top.
    Source: Khoudiri et al. 2026.
    """
    wave = highest_wave(wave_height)
    return rotor_diameter / 2 + wave, rotor_diameter + wave


def mean_from_extreme(wave_height: Values) -> Values:
    """Mean significant wave height from its 99th percentile, Hs₉₉/3.

    Both in m. Holds where wave heights follow a Weibull with k near 1.5, whose mean is 0.326 of
    that percentile. Source: our own rule; see docs/methods.md.
    """
    return wave_height / 3


def weather_downtime(mean_wave: Values) -> Values:
    """Percent lost while crews wait for the sea, 100·(d − 5)/(100 − 5), after the usual 5 %.

    The whole downtime in percent is d = 5 + 6.4·(Hs − 1)/1.5 for a mean significant wave height Hs
    in m. Holds for fixed foundations from 1 to 2.5 m; zero below, and the line runs on above.
    Source: our line through the figures of NREL's NRWAL, 5.0 % at 1 m and 11.4 % at 2.5 m.
    """
    return 100 * (11.4 - 5.0) / 1.5 * np.maximum(mean_wave - 1, 0) / (100 - 5.0)
