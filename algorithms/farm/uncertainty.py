"""How sure a farm's energy is: the errors that make its P75 and P90."""

from __future__ import annotations

import math

import numpy as np

from ..engine.arrays import Values
from ..parameters.binding import given_in
from ..parameters.farms import UNCERTAINTY
from ..parameters.jobs import unused
from ..parameters.study import Plan
from ..progress import Progress
from ..text import tr
from .wind import ATLAS_YEARS, WindClimate

NUDGE = 0.01  # of the wind speed, to find how energy follows it
_USUAL_YEARLY_SPREAD = 0.04
_WIND_ERROR = 5.0, 8.0  # %, at sea and on land


def uncertainties(
    sensitivity: Values,
    wake_gain: Values,
    on_land: bool,
    climate: WindClimate | None,
    calibrated_sigma: Values,
    plan: Plan,
    progress: Progress,
) -> tuple[dict[str, Values], Values]:
    """Standard deviations as shares of net energy: over the farm's life, and of one year's weather.

    `sensitivity` is the share of energy for each share of speed, and `wake_gain` what wakes take,
    as a share of what they leave. `calibrated_sigma` is NaN where no calibration was tested.
    """
    options, lifetime = plan.farm_options, plan.costs.lifetime
    wind = _WIND_ERROR[on_land] if options.wind_uncertainty is None else options.wind_uncertainty
    one_year = sensitivity * _yearly_spread(climate, progress)
    errors = {
        "wind": sensitivity * wind / 100,
        "record": one_year / math.sqrt(climate.years if climate else ATLAS_YEARS),
        "future": one_year / math.sqrt(lifetime),
        "wakes": options.wake_uncertainty / 100 * wake_gain,
        "energy": options.energy_uncertainty / 100,
    }
    is_measured = np.isfinite(calibrated_sigma)
    if not np.all(is_measured):
        progress.assume(
            tr(
                "P75 and P90 are for a life of {years} years, with uncertainties of {wind:g} % in "
                "wind speed, {wake:g} % of the wake loss and {energy:g} % in energy.",
                years=lifetime,
                wind=wind,
                wake=options.wake_uncertainty,
                energy=options.energy_uncertainty,
            )
        )
    if not np.any(is_measured):
        return errors, one_year

    progress.assume(
        tr(
            "P75 and P90 rest on the calibration's error on plants that it had not seen, and on "
            "future years' wind."
        )
    )
    if np.all(is_measured):
        reason = tr("the calibration's tested error takes its place")
        for key in (each.key for each in UNCERTAINTY if each.key in given_in(options)):
            progress.warn(unused(key, reason))
    calibrated = {"calibration": np.nan_to_num(calibrated_sigma)}
    for key, error in errors.items():
        left = error if key == "future" else error * ~is_measured
        if np.any(left):
            calibrated[key] = left
    return calibrated, one_year


def error_labels() -> dict[str, str]:
    """By key, the name of each error of `uncertainties`."""
    return {
        "calibration": tr("Calibration, as tested"),
        "wind": tr("Wind data"),
        "record": tr("Length of the record"),
        "future": tr("Future years' wind"),
        "wakes": tr("Wake model"),
        "energy": tr("Power curve and losses"),
    }


def _yearly_spread(climate: WindClimate | None, progress: Progress) -> float:
    if climate is None or climate.yearly_spread is None:
        progress.assume(
            tr(
                "Without three whole years of record, the mean wind is taken to vary by "
                "{percent:g} % from year to year.",
                percent=100 * _USUAL_YEARLY_SPREAD,
            )
        )
        return _USUAL_YEARLY_SPREAD
    progress.understood(
        tr(
            "In the record, the mean wind varies by {percent:.1f} % from year to year.",
            percent=100 * climate.yearly_spread,
        )
    )
    return climate.yearly_spread
