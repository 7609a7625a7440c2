"""A wind climate by direction: a share of the time and a Weibull for each sector."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from ..errors import WindScreenError
from .arrays import Array, Values
from .fitting import fit_weibull
from .moments import weibull_from_moments
from .rose import SECTORS, SPEED_CLASSES, Rose, sector_of
from .weibull import Weibull

_FEWEST_IN_SECTOR = 30


@dataclass(frozen=True, eq=False)
class SectorClimate:
    shares: Array  # of all time; what they lack of one is calm
    scales: Array
    shapes: Array
    first: float = 0.0  # the direction of the first sector's centre

    @property
    def weibull(self) -> Weibull:
        return Weibull(self.scales, self.shapes)

    @property
    def mean(self) -> float:
        return float(self.shares @ self.weibull.mean)

    def scaled(self, factor: Values) -> SectorClimate:
        return SectorClimate(self.shares, self.scales * factor, self.shapes, self.first)

    def combined(self) -> Weibull:
        """The one Weibull with the same mean and mean cube."""
        whole = weibull_from_moments(self.mean, self.shares @ self.weibull.moment(3))
        return Weibull(float(whole.scale), float(whole.shape))

    def rose(self) -> Rose:
        above = self.weibull.exceedance(np.array([*SPEED_CLASSES, np.inf])[:, None])
        return Rose(
            (-np.diff(above, axis=0) * self.shares).T, 1 - float(self.shares.sum()), self.first
        )


def fit_sectors(
    speeds: Array,
    directions: Array,
    weights: Array | None,
    sectors: int = SECTORS,
    first: float = 0.0,
) -> SectorClimate:
    """WAsP's fit in each sector. One with few samples keeps its mean and borrows the shape."""
    weights = np.ones(speeds.size) if weights is None else weights
    overall = fit_weibull(speeds, "wasp", weights=weights).weibull
    windy = (speeds > 0) & np.isfinite(directions)
    speeds, weights = speeds[windy], weights[windy]
    sector, fits = sector_of(directions[windy] - first, sectors), []
    for index in range(sectors):
        own, fit = sector == index, Weibull(overall.scale, overall.shape)
        if weights[own].sum() > 0:
            fit = Weibull.from_mean(np.average(speeds[own], weights=weights[own]), overall.shape)
        if np.count_nonzero(weights[own]) >= _FEWEST_IN_SECTOR:
            with suppress(WindScreenError):  # all its speeds are equal
                fit = fit_weibull(speeds[own], "wasp", weights=weights[own]).weibull
        fits.append((fit.scale, fit.shape))
    shares = (1 - overall.calm) * np.bincount(sector, weights, sectors) / weights.sum()
    scales, shapes = np.array(fits).T
    return SectorClimate(shares, scales, shapes, first)
