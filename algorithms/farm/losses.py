"""A farm's wake model and its itemised losses, by the surface that it stands on."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..engine import sea
from ..engine.arrays import Values
from ..engine.farms.calibration import Calibration
from ..engine.farms.wake_models import Park2, TurbOPark, WakeModel
from ..parameters import farms
from ..parameters.binding import given_in
from ..parameters.farms import UNEXPLAINED_LOSS, FarmOptions
from ..parameters.study import Plan
from ..progress import Progress
from ..text import listing, tr

# At sea, and on land.
_DECAY = 0.06, 0.09
_DOWNTIME = 5.0, 5.5


def wake_model(options: FarmOptions, on_land: bool, progress: Progress) -> WakeModel:
    """The chosen model, with the surface's decay constant unless one is given."""
    if options.wake_model == "turbopark":
        progress.assume(tr("Wakes follow TurbOPark."))
        return TurbOPark(options.turbulence / 100)
    decay = options.wake_decay or _DECAY[on_land]
    progress.assume(tr("Wakes follow Park2, with a decay constant of {decay:g}.", decay=decay))
    return Park2(decay)


def itemised_losses(
    options: FarmOptions, on_land: bool, mean_wave: Values, progress: Progress
) -> dict[str, Values]:
    """The losses that follow the wakes, in percent and in the order in which they are taken."""
    downtime = options.loss_availability
    losses = {
        "availability": _DOWNTIME[on_land] if downtime is None else downtime,
        "sea_state": 0.0 if on_land else _sea_state(options, mean_wave, progress),
        "electrical": options.loss_electrical,
        "performance": options.loss_performance,
        "environment": options.loss_environment,
        "curtailment": options.loss_curtailment,
    }
    progress.assume(
        tr(
            "A farm {surface} loses {availability:g} % to downtime, {electrical:g} % in cables, "
            "{performance:g} % by performance, {environment:g} % to the environment and "
            "{curtailment:g} % by curtailment.",
            surface=tr("on land") if on_land else tr("at sea"),
            **losses,
        )
    )
    if options.unexplained and options.loss_unexplained is not None:
        losses["unexplained"] = options.loss_unexplained
    elif not on_land:
        losses |= _unexplained_at_sea(options, progress)
    return losses


def share_kept(
    options: FarmOptions, on_land: bool, mean_wave: Values, progress: Progress
) -> Values:
    """The share of the waked energy that the itemised losses leave."""
    losses = itemised_losses(options, on_land, mean_wave, progress)
    return math.prod(1 - percent / 100 for percent in losses.values())


def loss_settings(options: FarmOptions) -> dict[str, object]:
    """By key, the settings of wakes and losses that differ from their defaults."""
    keys = {each.key for each in (*farms.WAKES, *farms.FARM_LOSSES)}
    return {key: value for key, value in given_in(options).items() if key in keys}


def calibrated_plan(plan: Plan, calibration: Calibration | None, progress: Progress) -> Plan:
    """The plan with the wakes and losses that the calibration was learnt against.

    Its factor is right on that base alone. A setting that the user gave stays, with a warning.
    """
    if calibration is None:
        return plan
    return replace(plan, farm_options=_on_base(plan.farm_options, calibration, progress))


def _on_base(options: FarmOptions, calibration: Calibration, progress: Progress) -> FarmOptions:
    base, given = calibration.base.settings, loss_settings(options)
    if differing := [key for key in given if given[key] != base.get(key)]:
        progress.warn(
            tr(
                "The calibration was learnt with another {keys}, and already holds what its "
                "plants lose; the difference is counted on top. Clear it, or calibrate again.",
                keys=listing(differing),
            )
        )
    inherited = {key: value for key, value in base.items() if key not in given}
    if inherited:
        progress.assume(
            tr(
                "As in the calibration: {settings}.",
                settings=listing((f"{key} = {value}" for key, value in inherited.items()), 20),
            )
        )
    options = replace(options, **{key.lower(): value for key, value in inherited.items()})
    if options.loss_sea_state is not None or calibration.is_for_land:
        return options
    # Its plants were all given one sea state, so their real waves are in its factors.
    wave = options.mean_wave_height or sea.USUAL_MEAN_WAVE
    return replace(options, loss_sea_state=float(sea.weather_downtime(wave)))


def _sea_state(options: FarmOptions, mean_wave: Values, progress: Progress) -> Values:
    if options.loss_sea_state is not None:
        return options.loss_sea_state
    wave = options.mean_wave_height or mean_wave
    if np.any(np.isnan(wave)):
        progress.assume(
            tr(
                "Without wave data, the mean wave height is {height:g} m; else set "
                "MEAN_WAVE_HEIGHT.",
                height=sea.USUAL_MEAN_WAVE,
            )
        )
    return sea.weather_downtime(np.nan_to_num(wave, nan=sea.USUAL_MEAN_WAVE))


def _unexplained_at_sea(options: FarmOptions, progress: Progress) -> dict[str, float]:
    if not options.unexplained:
        progress.warn(
            tr(
                "The unexplained loss is switched off, so the yield is above what real farms "
                "deliver."
            )
        )
        return {}
    progress.assume(
        tr(
            "The unexplained loss of {percent:g} % is what 33 offshore farms in northern "
            "Europe lose beyond the other lines, some of it by curtailment; UNEXPLAINED "
            "switches it off.",
            percent=UNEXPLAINED_LOSS[options.wake_model],
        )
    )
    if options.wake_model == "turbopark":
        progress.warn(
            tr(
                "TurbOPark is not the cautious choice for a farm without neighbours: its "
                "unexplained loss is {turbopark:g} % against Park2's {park2:g} %, so it yields "
                "more. Give NEIGHBOURS, or set LOSS_UNEXPLAINED to {park2:g}.",
                **UNEXPLAINED_LOSS,
            )
        )
    return {"unexplained": UNEXPLAINED_LOSS[options.wake_model]}


def loss_labels() -> dict[str, str]:
    """By key, the name of each step from gross to net energy."""
    return {
        "gross": tr("Gross"),
        "wakes": tr("Own wakes"),
        "neighbours": tr("Neighbours' wakes"),
        "blockage": tr("Blockage"),
        "turbulence": tr("Turbulence"),
        "availability": tr("Availability"),
        "sea_state": tr("Sea state"),
        "electrical": tr("Electrical"),
        "performance": tr("Performance"),
        "environment": tr("Environment"),
        "curtailment": tr("Curtailment"),
        "unexplained": tr("Unexplained"),
        "calibration": tr("Calibration"),
    }
