"""How wind speed changes with height, and across a rotor. Heights are in m."""

from __future__ import annotations

import math

import numpy as np

from .arrays import Array, Values

UNSTABLE_BELOW = 0.1
STABLE_ABOVE = 0.2
ROTOR_STRIPS = 5  # as in Khoudiri et al. 2026


def shear_exponent(speed: Values, height: float, speed_2: Values, height_2: float) -> Values:
    """α = ln(v₂/v₁)/ln(z₂/z₁), from mean speeds (not mean components)."""
    with np.errstate(divide="ignore", invalid="ignore"):
        return np.log(np.divide(speed_2, speed)) / math.log(height_2 / height)


def height_factor(height: float, to_height: float, shear: Values) -> Values:
    """The power law (z/z_ref)^α."""
    return np.exp(shear * math.log(to_height / height))


def stability_class(shear: float) -> str:
    if shear < UNSTABLE_BELOW:
        return "unstable"
    return "near neutral" if shear <= STABLE_ABOVE else "stable"


def strip_shares(strips: int) -> Array:
    """The shares of a disc's area in horizontal strips of equal height."""
    edges = np.linspace(-1, 1, strips + 1)
    return np.diff(np.arcsin(edges) + edges * np.sqrt(1 - edges**2)) / np.pi


def rews_factor(
    hub_height: float,
    rotor_diameter: float,
    shear: Values,
    veer: float = 0.0,
    strips: int = ROTOR_STRIPS,
) -> Values:
    """Rotor-equivalent wind speed over hub speed: [Σ (Aᵢ/A)·(vᵢ·cos Δφᵢ)³]^(1/3).

    `veer` is the turn of the wind in degrees per metre of height. The rotor must clear the ground.
    """
    cubes = 0.0
    for strip, share in enumerate(strip_shares(strips).tolist()):
        offset = ((strip + 0.5) / strips - 0.5) * rotor_diameter
        facing = math.cos(math.radians(veer * offset)) ** 3
        cubes = cubes + share * facing * height_factor(hub_height, hub_height + offset, 3 * shear)
    return np.cbrt(cubes)


def log_law_exponent(height: float, to_height: float, roughness: float) -> float:
    """The exponent that matches v₂/v₁ = ln(z₂/z₀)/ln(z₁/z₀) between the two heights."""
    if height == to_height:
        return 1 / math.log(height / roughness)
    return shear_exponent(
        math.log(height / roughness), height, math.log(to_height / roughness), to_height
    )


def mikhail_justus_exponent(
    height: float, to_height: float, roughness: float, speed: float
) -> float:
    """α = 1/ln(√(z₁z₂)/z₀) − 0.0881·ln(v₁/6)/(1 − 0.0881·ln(z₁/10)), for the mean speed v₁."""
    neutral = 1 / math.log(math.sqrt(height * to_height) / roughness)
    return neutral - 0.0881 * math.log(speed / 6) / (1 - 0.0881 * math.log(height / 10))
