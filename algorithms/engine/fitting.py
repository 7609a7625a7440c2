"""Weibull distributions fitted to a sample of speeds."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ..errors import WindScreenError
from ..text import listing, tr
from . import likelihood
from .arrays import Array, Values
from .likelihood import total
from .moments import weibull_from_moments
from .weibull import Weibull

MIN_SAMPLES = 3


@dataclass(frozen=True)
class Fit:
    weibull: Weibull
    method: str  # the one that was used: `mle` where `mle3` has no maximum


def fit_weibull(
    speeds: Values, method: str = "mle", calm_threshold: float = 0.0, weights: Values = None
) -> Fit:
    """Fits speeds in m/s by one of the rules in docs/methods.md.

    NaN is left out. Speeds at or below `calm_threshold` are set aside and become the calm share.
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
    weights = np.ones(speeds.size) if weights is None else np.asarray(weights, dtype=float)
    if (speeds < 0).any():
        raise WindScreenError(tr("Some speeds are negative; set missing values to NaN."))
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
    if weibull is None:
        method, weibull = "mle", _mle(speeds, weights)
    return Fit(replace(weibull, calm=calm), method)


def _mle(speeds: Array, weights: Array) -> Weibull:
    return Weibull(*likelihood.two_parameters(speeds, weights))


def _mle3(speeds: Array, weights: Array) -> Weibull | None:
    parameters = likelihood.three_parameters(speeds, weights)
    return Weibull(*parameters) if parameters else None


def _moments(speeds: Array, weights: Array) -> Weibull:
    weibull = weibull_from_moments(total(weights, speeds), total(weights, speeds**3))
    return Weibull(float(weibull.scale), float(weibull.shape))


METHODS: dict[str, Callable[[Array, Array], Weibull | None]] = {
    "mle": _mle,
    "mle3": _mle3,
    "moments": _moments,
}
