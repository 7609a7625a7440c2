"""What a wind record says of its air and its shear."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..engine import air
from ..engine.arrays import Array
from ..engine.climate import seasons
from ..engine.climate.likelihood import weighted_sum
from ..engine.shear import shear_exponent
from ..farm.wind import DensityProfile, measured_density
from ..formats.series.wind_series import Series
from ..progress import Progress
from ..text import tr


@dataclass(frozen=True, eq=False)
class RecordAir:
    """The air's density at each time of a record."""

    height: float
    densities: Array
    weather: tuple[Array, ...] = ()  # temperature, pressure and any humidity

    def mean(self, span: slice | Array, shares: Array) -> DensityProfile:
        """The weighted mean over a span of the record."""
        density, *means = (weighted_sum(shares, v[span]) for v in (self.densities, *self.weather))
        if not means:
            return measured_density(density, self.height)
        temperature, pressure, humidity, *_ = *means, 0.0
        return DensityProfile(density, self.height, (temperature, pressure, humidity))


def record_air(series: Series, progress: Progress) -> RecordAir | None:
    """None where the record has neither a density, nor temperature with pressure."""

    def has(values: Array | None) -> bool:
        return values is not None and bool(np.isfinite(values).any())

    if has(series.density):
        progress.understood(tr("Air density comes from the record."))
        return RecordAir(series.height, _whole(series, series.density, progress))
    if not (has(series.temperature) and has(series.pressure)):
        return None
    progress.understood(tr("Air density comes from the record's temperature and pressure."))
    if not has(series.humidity):
        progress.assume(
            tr("The wind record has no humidity; dry air is up to about 1 % too dense.")
        )
    measured = series.temperature, series.pressure, series.humidity
    weather = tuple(_whole(series, values, progress) for values in measured if has(values))
    temperature, pressure, humidity, *_ = *weather, 0.0
    densities = air.air_density(temperature, pressure, humidity, series.height)
    return RecordAir(series.height, densities, weather)


def second_height(series: Series, progress: Progress) -> float | None:
    """The other height with speeds that is nearest to the main one, if there is any."""
    others = [z for z, v in series.speeds.items() if z != series.height and (v > 0).any()]
    if not others:
        return None
    other = min(others, key=lambda z: abs(np.log(z / series.height)))
    progress.understood(
        tr("Shear comes from the mean speeds at {a:g} m and {b:g} m.", a=other, b=series.height)
    )
    return other


def record_shear(series: Series, other_height: float, span: slice | Array, shares: Array) -> float:
    """From the times at which both heights have a speed: the whole record's if `span` has none."""
    own, other = series.speed[span], series.speeds[other_height][span]
    both = np.isfinite(other)
    if not both.any():
        return record_shear(series, other_height, slice(None), np.ones(len(series.times)))
    kept = slice(None) if both.all() else both
    means = [weighted_sum(shares[kept], speed[kept]) for speed in (own, other)]
    return float(shear_exponent(means[0], series.height, means[1], other_height))


def _whole(series: Series, values: Array, progress: Progress) -> Array:
    known = np.isfinite(values)
    if known.all():
        return values
    months = seasons.months_of(series.times)
    if np.unique(months[known]).size < np.unique(months).size:
        progress.warn(
            tr(
                "The record's weather misses whole months, which get the mean of the others; "
                "AIR_DENSITY sets the density instead."
            )
        )
    return seasons.filled_by_month(values, months)
