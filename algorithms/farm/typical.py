"""A farm that is not laid out: what one turbine yields in a regular array, or with a flat loss.

Maps and the potential ask this for every cell. It shares the wake models and the losses with the
estimate of a laid-out farm.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..engine import sea
from ..engine.arrays import Array, Values
from ..engine.farms.calibration import Calibration
from ..engine.farms.regular_array import in_array
from ..engine.turbines.energy_table import EnergyTable
from ..engine.turbines.turbine import Turbine
from ..errors import WindScreenError
from ..parameters.farms import FarmOptions
from ..parameters.study import Plan
from ..progress import Progress
from ..text import tr
from .layout import spacings
from .losses import share_kept, wake_model
from .wind import AtlasCells

_CLOSEST = 2.0  # rotors; the wake models do not hold nearer
_USUAL_PLANT = 25  # turbines, for a calibration whose file does not tell
_CACHED_CELLS = 32_768  # a float32 block that stays in the processor's cache


@dataclass(frozen=True, eq=False)
class TypicalFarm:
    """One turbine at one hub height, with what it loses."""

    turbine: Turbine
    hub: float
    waked: Turbine  # with the mean curve that it has in the array; itself, for a flat loss
    kept: float  # the share that the other losses leave
    follows_waves: bool = False  # whether the downtime for waves is still to be taken off

    def net_power(self, cells: AtlasCells, mean_wave: Values = np.nan) -> Array:
        """The mean kW in each cell, after all losses."""
        return self._powers([self._waked_table], cells, mean_wave)[0]

    def net_and_unwaked_power(self, cells: AtlasCells, mean_wave: Values) -> list[Array]:
        """`net_power`, and the same without the losses of the array."""
        if self.waked is self.turbine:
            return [self.net_power(cells, mean_wave)] * 2
        return self._powers([self._waked_table, self._free_table], cells, mean_wave)

    def _powers(self, tables: list[EnergyTable], cells: AtlasCells, wave: Values) -> list[Array]:
        mean, on_power = cells.at_rotor(self.turbine, self.hub)
        share = on_power * self.kept
        if self.follows_waves:
            downtime = sea.weather_downtime(np.nan_to_num(wave, nan=sea.USUAL_MEAN_WAVE))
            share = share * (1 - downtime / 100)
        powers = [np.empty_like(mean) for _ in tables]
        for power, table in zip(powers, tables):
            for start in range(0, mean.size, _CACHED_CELLS):
                block = slice(start, start + _CACHED_CELLS)
                power[block] = table.mean_power(mean[block], cells.spread[block])
            power *= np.asarray(share, np.float32)
        return powers

    @cached_property
    def _waked_table(self) -> EnergyTable:
        return EnergyTable(self.waked)

    @cached_property
    def _free_table(self) -> EnergyTable:
        return EnergyTable(self.turbine)


def with_flat_loss(turbine: Turbine, hub: float, percent: float) -> TypicalFarm:
    """One loss that stands for all, as in Khoudiri et al. 2026."""
    return TypicalFarm(turbine, hub, turbine, 1 - percent / 100)


def regular_farm(
    turbine: Turbine,
    hub: float,
    on_land: bool,
    options: FarmOptions,
    has_waves: bool,
    progress: Progress,
    rotors: float | None = None,
) -> TypicalFarm:
    """A square array of ARRAY_SIZE turbines, `rotors` apart or else at the options' spacings."""
    rotors = rotors or math.sqrt(math.prod(spacings(options, on_land)))
    if rotors < _CLOSEST:
        raise WindScreenError(
            tr(
                "At this density the {turbine} would stand {rotors:.1f} rotors apart, too close "
                "for any wake model; lower CAPACITY_DENSITY, or give LOSSES.",
                turbine=turbine.name,
                rotors=rotors,
            )
        )
    progress.assume(
        tr(
            "The wake loss, with blockage and turbulence, is that of {count} turbines in a square "
            "at this density, in wind from all sides. Farms do not shade each other, which "
            "flatters a sea that is built up.",
            count=options.array_size,
        )
    )
    return _in_array(turbine, hub, on_land, options, has_waves, rotors, progress)


def single_turbine(
    turbine: Turbine,
    hub: float,
    on_land: bool,
    plan: Plan,
    calibration: Calibration | None,
    progress: Progress,
) -> TypicalFarm:
    """What stands behind the figures for one turbine: the flat loss, unless it is calibrated.

    A calibration corrects the wakes and losses of the plants that it was learnt on, so those
    take the flat loss's place.
    """
    if calibration is None:
        return with_flat_loss(turbine, hub, plan.turbine_options.losses)
    base = calibration.base
    count = base.farm_size or _USUAL_PLANT
    (progress.assume if base.farm_size else progress.warn)(
        tr(
            "With a calibration, one turbine loses what it would in a plant like those that it "
            "was learnt on, in place of the flat loss: {count} turbines, {rotors:.1f} rotors "
            "apart.",
            count=count,
            rotors=base.spacing,
        )
        + ("" if base.farm_size else " " + tr("The file does not tell their size; make it again."))
    )
    options = replace(plan.farm_options, array_size=count)
    return _in_array(turbine, hub, on_land, options, False, base.spacing, progress)


def _in_array(
    turbine: Turbine,
    hub: float,
    on_land: bool,
    options: FarmOptions,
    has_waves: bool,
    rotors: float,
    progress: Progress,
) -> TypicalFarm:
    model = wake_model(options, on_land, progress)
    waked = in_array(turbine, options.array_size, rotors, model, options.turbulence / 100)
    is_set = options.loss_sea_state is not None or options.mean_wave_height is not None
    follows_waves = has_waves and not (on_land or is_set)
    if follows_waves:
        options = replace(options, loss_sea_state=0)
    kept = float(share_kept(options, on_land, np.nan, progress))
    return TypicalFarm(turbine, hub, waked, kept, follows_waves)
