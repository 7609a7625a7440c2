"""Weibull distributions fitted to a sample of speeds."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from scipy.optimize import brentq

from ...errors import WindScreenError
from ...text import listing, tr
from ..arrays import Array, Values
from . import likelihood
from .histogram import distinct_speeds
from .likelihood import weighted_sum
from .moments import weibull_from_moments
from .weibull import Weibull

MIN_SAMPLES = 3


@dataclass(frozen=True)
class Fit:
    weibull: Weibull  # of speeds in m/s
    method: str  # the one that was used: `mle` where the one asked for has no solution


def fit_weibull(
    speeds: Values, method: str = "mle", calm_threshold: float = 0.0, weights: Values = None
) -> Fit:
    """The Weibull of a sample of speeds, by the rule that `method` names.

    Speeds and `calm_threshold` in m/s; weights in any unit. What is not finite is left out. Speeds
    at or below the threshold become the calm share, and the rest are fitted:

    - `mle`, `mle3`: the highest likelihood, without and with a location.
    - `stddev`: k = (σ/mean)^−1.086 and A = mean/Γ(1 + 1/k).
    - `moments`: keeps the mean and the mean cube.
    - `lsq`: the weighted line ln(−ln(1 − F)) = k·ln v − k·ln A.
    - `wasp`: keeps the mean cube and the share of time above the mean.
    - `rayleigh`: k = 2, keeping the mean.

    `mle` stands in for a rule without a solution. Raises WindScreenError for an unknown method, a
    negative speed, or speeds above calm that are under three or all alike.
    Source: Khoudiri et al. 2026 (`mle3`), Alliche et al. 2021 (`stddev`), Elhabiri et al. 2026
    (`moments`), the European Wind Atlas (`wasp`); the others by definition.
    """
    if method not in METHODS:
        raise WindScreenError(
            tr(
                "There is no fit '{name}'; choose from {names}.",
                name=method,
                names=listing(METHODS),
            )
        )
    speeds = np.asarray(speeds, dtype=float).ravel()
    weights = np.ones(speeds.size) if weights is None else np.asarray(weights, float).ravel()
    if (speeds < 0).any():
        raise WindScreenError(tr("Some speeds are negative; set missing values to NaN."))
    if weights.size != speeds.size or (weights < 0).any():
        raise WindScreenError(tr("Give one weight for each speed, and none that is negative."))
    if not calm_threshold >= 0:
        raise WindScreenError(tr("The calm threshold is a speed of zero or more; correct it."))
    known = np.isfinite(speeds)
    windy = known & (speeds > calm_threshold)
    calm = 0.0
    if not windy.all():
        calm_weight = weights[known & ~windy].sum()
        speeds, weights = speeds[windy], weights[windy]
        calm = float(calm_weight / (calm_weight + weights.sum())) if calm_weight else 0.0
    if speeds.size < MIN_SAMPLES or np.ptp(speeds) <= 1e-6 * speeds.max():
        raise WindScreenError(
            tr("A Weibull fit needs several different speeds above calm; give a longer record.")
        )
    weights = weights / weights.sum()
    weibull = METHODS[method](speeds, weights)
    if weibull is None or not weibull.scale > 0:
        method, weibull = "mle", _mle(speeds, weights)
    return Fit(replace(weibull, calm=calm), method)


def _mle(speeds: Array, weights: Array) -> Weibull:
    return Weibull(*likelihood.two_parameters(speeds, weights))


def _mle3(speeds: Array, weights: Array) -> Weibull | None:
    parameters = likelihood.three_parameters(speeds, weights)
    return Weibull(*parameters) if parameters else None


def _moments(speeds: Array, weights: Array) -> Weibull | None:
    weibull = weibull_from_moments(weighted_sum(weights, speeds), weighted_sum(weights, speeds**3))
    return Weibull(float(weibull.scale), float(weibull.shape)) if weibull.shape > 0 else None


def _stddev(speeds: Array, weights: Array) -> Weibull:
    mean = weighted_sum(weights, speeds)
    return Weibull.from_mean(
        mean, (math.sqrt(weighted_sum(weights, (speeds - mean) ** 2)) / mean) ** -1.086
    )


def _least_squares(speeds: Array, weights: Array) -> Weibull:
    """Each distinct speed stands at the middle of its step of F, which suits rounded speeds too."""
    distinct, shares = distinct_speeds(speeds, weights)
    x, y = np.log(distinct), np.log(-np.log1p(shares / 2 - np.cumsum(shares)))
    x_mean, y_mean = weighted_sum(shares, x), weighted_sum(shares, y)
    shape = weighted_sum(shares, (x - x_mean) * (y - y_mean)) / weighted_sum(
        shares, (x - x_mean) ** 2
    )
    return Weibull(math.exp(x_mean - y_mean / shape), shape)


def _wasp(speeds: Array, weights: Array) -> Weibull | None:
    mean, cube = weighted_sum(weights, speeds), weighted_sum(weights, speeds**3)
    # Read between the steps of F: on whole knots, counting would be off by up to half a step.
    distinct, shares = distinct_speeds(speeds, weights)
    above = 1 - float(np.interp(mean, distinct, np.cumsum(shares) - shares / 2))

    def log_scale(shape: float) -> float:
        return (math.log(cube) - math.lgamma(1 + 3 / shape)) / 3

    def mismatch(shape: float) -> float:
        return shape * (math.log(mean) - log_scale(shape)) - math.log(-math.log(above))

    if mismatch(0.2) * mismatch(100) > 0:
        return None
    shape = brentq(mismatch, 0.2, 100)
    return Weibull(math.exp(log_scale(shape)), shape)


def _rayleigh(speeds: Array, weights: Array) -> Weibull:
    return Weibull.from_mean(weighted_sum(weights, speeds), 2.0)


METHODS: dict[str, Callable[[Array, Array], Weibull | None]] = {
    "mle": _mle,
    "mle3": _mle3,
    "stddev": _stddev,
    "moments": _moments,
    "lsq": _least_squares,
    "wasp": _wasp,
    "rayleigh": _rayleigh,
}
