"""A correction learnt from operating plants, with its skill on those that it had not seen."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Array, Values
from .kriging import Kriged

TESTED_WITHIN = 500e3  # m of a plant; farther away, the skill is not known
_SAME_PLANT = 30.0  # m


@dataclass(frozen=True)
class Correction:
    """What a calibration makes of some places."""

    factor: Values = 1.0  # on net energy
    sigma: Values = np.nan  # of the corrected energy, as a share; NaN where it was not measured


@dataclass(frozen=True)
class Base:
    """The model that a calibration was learnt against, and so the only one that it corrects."""

    settings: Mapping[str, Any]  # by key, the wakes and losses that differed from their defaults
    farm_size: int | None  # turbines in a typical plant; None where the file does not tell
    spacing: float  # rotors, on a square


@dataclass(frozen=True, eq=False)
class Calibration:
    """A field of residuals, with the plants and the model that it rests on."""

    field: Kriged
    usual: Array  # of each trait: its mean, standard deviation, lowest and highest value
    spread: float  # of the residuals far from any plant; NaN if untested
    plants: Array  # x, y, z in m of each plant that it rests on
    members: Array  # for each plant, its place in `field`
    base: Base
    is_for_land: bool = True
    has_same_wind: bool = True  # whether the wind layer is the one that it was made with

    @cached_property
    def _tree(self) -> cKDTree:
        return cKDTree(self.plants)

    def traits(self, speed: Values, year: Values, count: int) -> Array:
        """ln(speed in m/s) and the year built, each as (x − mean)/σ within the plants' range.

        NaN gives 0. Source: the definition of a standard score.
        """
        speed = np.log(speed) if self.has_same_wind else np.nan
        return standard_scores(
            np.column_stack([np.broadcast_to(v, count) for v in (speed, year)]), self.usual
        )

    def at(
        self, places: Array, speed: Values = np.nan, year: Values = np.nan, apart: bool = False
    ) -> Correction:
        """The factor exp(r) and its σ, without unit, at places in m, for the layer's m/s.

        With `apart`, a plant that the calibration rests on gets what the others give. Beyond 500 km
        from any plant σ is NaN. Source: our own rule; see docs/methods.md.
        """
        residuals = self.field.at(places, self.traits(speed, year, len(places)))
        distances, nearest = self._tree.query(places, 2)
        is_own = apart & (distances[:, 0] < _SAME_PLANT)
        residuals = np.where(is_own, self.field.left_out[self.members[nearest[:, 0]]], residuals)
        away = np.where(is_own, distances[:, 1], distances[:, 0])
        sigma = self.spread * self.field.likeness.unexplained(away)
        is_tested = (away <= TESTED_WITHIN) & self.has_same_wind
        return Correction(np.exp(residuals), np.where(is_tested, sigma, np.nan))


def standard_scores(values: Array, usual: Array) -> Array:
    """(x − mean)/σ without unit, with x held within a range; NaN gives 0.

    `usual` has rows of mean, σ, lowest and highest. Source: the definition of a standard score.
    """
    mean, deviation, lowest, highest = usual
    return np.nan_to_num((values.clip(lowest, highest) - mean) / deviation)
