"""Binned speeds, and how well a distribution matches them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .arrays import Array
from .weibull import Weibull


@dataclass(frozen=True)
class Histogram:
    edges: Array  # m/s, from zero; the first bin holds the calms
    shares: Array  # sum to one

    def expected(self, weibull: Weibull) -> Array:
        return np.diff(weibull.cdf(self.edges[1:]), prepend=0.0)

    def rmse(self, weibull: Weibull) -> float:
        """Root mean square difference of the bins' shares."""
        return float(np.sqrt(np.mean((self.shares - self.expected(weibull)) ** 2)))

    def r2(self, weibull: Weibull) -> float:
        variance = float(self.shares.var())
        return 1 - self.rmse(weibull) ** 2 / variance if variance else float("nan")


def histogram(speeds: Array, weights: Array | None = None) -> Histogram:
    """Bins of 1 m/s."""
    counts = np.bincount(speeds.astype(np.intp), weights)
    return Histogram(np.arange(counts.size + 1.0), counts / counts.sum())
