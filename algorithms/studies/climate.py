"""A wind record boiled down to what yields need, so that they follow at once for any turbine."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..engine.air_column import AirColumn
from ..engine.arrays import Array
from ..engine.climate import seasons
from ..engine.climate.fitting import Fit, fit_weibull
from ..engine.climate.histogram import Histogram, histogram
from ..engine.climate.likelihood import weighted_sum
from ..engine.climate.rose import Rose, wind_rose
from ..engine.climate.sectors import SectorTable, tabulate
from ..engine.constants import HOURS_PER_YEAR
from ..engine.shear import height_factor
from ..engine.turbines.turbine import Turbine
from ..farm.site import Terrain
from ..farm.wind import DensityProfile, WindClimate, measured_density
from ..formats.series.wind_series import Series
from ..periods import ALL
from ..progress import Progress
from ..text import listing, tr
from .record_air import record_air, record_shear, second_height

_OPEN_SEA = Terrain(np.False_)
_FEWEST_YEARS = 3  # for the spread of their means
_BINS_PER_MS = 40
_BINS_PER_ROOT = 400  # changes A and k by millionths


@dataclass(frozen=True, eq=False)
class Period:
    """The wind of a whole record, or of one of its years."""

    label: str
    samples: int
    mean: float
    fit: Fit
    histogram: Histogram
    rose: Rose | None
    profile: AirColumn  # for its shear
    density: DensityProfile
    hours: tuple[Array, Array]  # the mean speeds and shares of fine bins: no fit stands between

    @cached_property
    def misfit(self) -> tuple[float, float]:
        """The fit's RMSE and R²."""
        return self.histogram.rmse(self.fit.weibull), self.histogram.r2(self.fit.weibull)

    def lift(self, to_height: float) -> float:
        """Mean speed there over that at the record's height."""
        return height_factor(self.profile.height, to_height, self.profile.shear_to(to_height))

    def hourly_power(self, turbine: Turbine, factor: float, density: float) -> float:
        """The turbine's mean kW over the record's own speeds, each times `factor`."""
        speeds, shares = self.hours
        return weighted_sum(shares, turbine.power(speeds * factor, density))


@dataclass(frozen=True, eq=False)
class Climate:
    """A wind record in brief: as a whole, year by year, and by direction."""

    height: float
    overall: Period
    years: list[Period]  # the whole calendar years
    sectors: SectorTable
    hours: float  # that the record holds
    mean_wave: float | None
    caution: str | None
    is_shear_assumed: bool
    is_shear_measured: bool  # by the record itself; a given one is neither
    is_density_measured: bool

    def for_farms(self) -> WindClimate:
        """What the estimate of a farm takes from it."""
        means = [year.mean for year in self.years]
        has_spread = len(means) >= _FEWEST_YEARS
        return WindClimate(
            table=self.sectors,
            profile=self.overall.profile,
            density=self.overall.density,
            years=self.hours / HOURS_PER_YEAR,
            is_shear_measured=self.is_shear_measured,
            is_density_measured=self.is_density_measured,
            has_directions=self.overall.rose is not None,
            yearly_spread=float(np.std(means, ddof=1) / np.mean(means)) if has_spread else None,
            mean_wave=self.mean_wave,
            caution=self.caution,
        )


@dataclass(frozen=True, eq=False)
class Calendar:
    """What follows from a record's times alone, which the places of one reanalysis share."""

    times: Array
    hours: Array  # that each time stands for
    weights: Array | None
    years: dict[int, slice]  # the whole ones
    partial_years: list[int]
    caution: str | None

    @classmethod
    def of(cls, times: Array, progress: Progress) -> Calendar:
        """Works it out, and warns of a record that is short or uneven."""
        hours = np.broadcast_to(seasons.durations(times), times.shape)
        weights, years = seasons.checked_weights(times, progress), seasons.years_of(times)
        whole, partial = seasons.split_years(years, hours)
        spans = {year: slice(*np.searchsorted(years, [year, year + 1])) for year in whole}
        return cls(times, hours, weights, spans, partial, seasons.shortfall(times))

    def is_of(self, series: Series) -> bool:
        """Whether a series has these very times."""
        return np.array_equal(self.times.view(np.int64), series.times.view(np.int64))


def summarise(
    series: Series,
    shear: float | None,
    density: float | None,
    progress: Progress,
    terrain: Terrain = _OPEN_SEA,
    calendar: Calendar | None = None,
) -> Climate:
    """Boils a record down.

    `shear` and `density` are used unchanged if given; else the record's, else the terrain's.
    """
    calendar = calendar or Calendar.of(series.times, progress)
    hours, weights = calendar.hours, calendar.weights
    reducer = _Reducer(series, shear, density, terrain, progress)
    if calendar.years and calendar.partial_years:
        progress.assume(
            tr(
                "Incomplete years count in the whole record but get no figures of their own: "
                "{years}.",
                years=listing(calendar.partial_years),
            )
        )
    directions = np.full(hours.size, np.nan) if series.direction is None else series.direction
    return Climate(
        series.height,
        reducer.period(ALL, slice(None), weights),
        [reducer.period(str(year), span, hours[span]) for year, span in calendar.years.items()],
        tabulate(series.speed, directions, np.ones(hours.size) if weights is None else weights),
        float(hours.sum()),
        _mean_wave(series, progress),
        calendar.caution,
        reducer.is_shear_assumed,
        shear is None and not reducer.is_shear_assumed,
        reducer.is_density_measured,
    )


def note_assumed_shear(usual: AirColumn, progress: Progress) -> None:
    """States the shear that stands in for a record with one height."""
    if usual.is_log:
        progress.assume(tr("The log law over the roughness gives the shear."))
        return
    progress.warn(
        tr(
            "The wind record has one height, {height:g} m, so a shear exponent of {shear:.3g} is "
            "assumed; set SHEAR.",
            height=usual.height,
            shear=usual.shear,
        )
    )


def _mean_wave(series: Series, progress: Progress) -> float | None:
    known = np.zeros(1, bool) if series.wave_height is None else np.isfinite(series.wave_height)
    if series.wave_height is None or not known.any():
        return None
    times, heights = series.times[known], series.wave_height[known]
    if mark := seasons.shortfall(times):
        progress.warn(tr("The waves give no yearly mean ({mark}), and are not used.", mark=mark))
        return None
    return float(np.average(heights, weights=seasons.checked_weights(times, Progress())))


class _Reducer:
    def __init__(
        self,
        series: Series,
        shear: float | None,
        density: float | None,
        terrain: Terrain,
        progress: Progress,
    ) -> None:
        self._series, self._progress = series, progress
        self._speed, usual = series.speed.astype(float), terrain.air(series.height)
        self._profile = usual if shear is None else replace(usual, shear=shear, is_log=0)
        self._other_height = second_height(series, progress) if shear is None else None
        self.is_shear_assumed = shear is None and self._other_height is None
        if self.is_shear_assumed:
            note_assumed_shear(usual, progress)
        self._density = DensityProfile(density or usual.density, series.height)
        self._air = None if density else record_air(series, progress)
        self.is_density_measured = self._air is not None
        if not (density or self._air):
            progress.assume(tr("The wind record lacks temperature or pressure."))
            terrain.note_density(progress)
            if usual.thinning:
                self._density = measured_density(usual.density, series.height)

    def _profile_in(self, span: slice, shares: Array) -> AirColumn:
        if self._other_height is None:
            return self._profile
        shear = record_shear(self._series, self._other_height, span, shares)
        return replace(self._profile, shear=shear, is_log=0)

    def period(self, label: str, span: slice, weights: Array | None) -> Period:
        speed, direction = self._speed[span], self._series.direction
        shares = np.full(speed.size, 1 / speed.size) if weights is None else weights / weights.sum()
        hours = _merged(speed, shares, speed * _BINS_PER_MS)
        # For the fit, bins narrow towards zero, where the location is decided.
        speeds, weights = _merged(speed, shares, np.ceil(np.sqrt(speed) * _BINS_PER_ROOT))
        fit = fit_weibull(speeds, "mle3", weights=weights)
        if fit.method != "mle3":
            self._progress.assume(
                tr("Where the three-parameter fit has no maximum, the two-parameter one is used.")
            )
        return Period(
            label,
            speed.size,
            weighted_sum(shares, speed),
            fit,
            histogram(*hours),
            None if direction is None else wind_rose(speed, direction[span], shares),
            self._profile_in(span, shares),
            self._air.mean(span, shares) if self._air else self._density,
            (hours[0].astype(np.float32), hours[1].astype(np.float32)),
        )


def _merged(speeds: Array, shares: Array, bins: Array) -> tuple[Array, Array]:
    """The mean speed and the share of each bin that holds any."""
    bins = bins.astype(np.intp)
    weight, moment = np.bincount(bins, shares), np.bincount(bins, shares * speeds)
    filled = weight > 0
    return (moment[filled] / weight[filled]).round(9), weight[filled]
