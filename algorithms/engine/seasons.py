"""The calendar of a record: its step, and how evenly it covers the year."""

from __future__ import annotations

import numpy as np

from ..periods import MONTH_DAYS
from ..progress import Progress
from ..text import tr
from .arrays import Array
from .constants import HOURS_PER_YEAR

LONGEST_SOUND_STEP = 3.0  # hours
WHOLE_YEAR = 0.9  # share of a year's steps from which it counts as a year
_MIN_DAYS_IN_MONTH = 5  # fewer would let one storm stand for a month
_EVEN_WITHIN = 0.05


def years_of(times: Array) -> Array:
    return times.astype("datetime64[Y]").astype(int) + 1970


def months_of(times: Array) -> Array:
    """0 for January to 11 for December."""
    return times.astype("datetime64[M]").astype(int) % 12


def step_hours(times: Array) -> float:
    """The usual step of sorted, distinct times; NaN for a single one."""
    if len(times) < 2:
        return float("nan")
    return float(np.median(np.diff(times) / np.timedelta64(1, "h")))


def covers_all_months(months: Array, step: float) -> bool:
    return bool((np.bincount(months, minlength=12) * step / 24 >= _MIN_DAYS_IN_MONTH).all())


def month_weights(months: Array, step: float) -> Array | None:
    """Weights that give each month its share of a year.

    None where the months are even already, or where one is missing, which no weight can mend.
    """
    if not covers_all_months(months, step):
        return None
    weights = np.array(MONTH_DAYS) / 365 * months.size / np.bincount(months, minlength=12)
    return None if np.abs(weights - 1).max() < _EVEN_WITHIN else weights[months]


def split_years(years: Array, step: float) -> tuple[list[int], list[int]]:
    """The calendar years that a record covers whole, and those that it covers in part."""
    distinct, counts = np.unique(years, return_counts=True)
    whole = counts * step >= WHOLE_YEAR * HOURS_PER_YEAR
    return distinct[whole].tolist(), distinct[~whole].tolist()


def checked_weights(times: Array, progress: Progress) -> Array | None:
    """Weights that even out the months, with warnings for a record that is short or coarse."""
    months, step = months_of(times), step_hours(times)
    if step > LONGEST_SOUND_STEP:
        progress.warn(
            tr(
                "The wind record has a step of {step:g} h. If its values are means, they hide "
                "gusts and lulls, and power density comes out too low; use hourly data.",
                step=step,
            )
        )
    if not covers_all_months(months, step):
        progress.warn(
            tr(
                "The wind record does not cover all twelve months, so yearly figures from it may "
                "be far off; use at least one whole year."
            )
        )
    weights = month_weights(months, step)
    if weights is not None:
        progress.assume(tr("The record covers the months unevenly; they are weighted to a year."))
    return weights
