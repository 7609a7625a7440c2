"""A calibration learnt from plants' measured yields, and tested on regions that it did not see."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ...engine.arrays import Array
from ...engine.farms.calibration import Base, Calibration, standard_scores
from ...engine.farms.kriging import krige, regions_of, robust_spread
from ...progress import Progress

REGIONS = 16
_MOST_PLACES = 800  # more plants are pooled
_FEWEST_FOR_A_TEST = 8
_FEWEST_FOR_TRAITS = 20
_P90_IN_SIGMAS = 1.2816


@dataclass(frozen=True, eq=False)
class Fitted:
    """The arrays have an item for each plant, and are NaN with too few for a test."""

    calibration: Calibration
    trust: Array
    factor_only: Array  # the factor that the other regions give
    validated: Array  # and their whole correction


def fit_calibration(
    plants: Array,
    traits: Array,
    residuals: Array,
    base: Base,
    is_for_land: bool,
    progress: Progress,
) -> Fitted:
    """`plants` are Earth-centred; `traits` are the log of the layer's wind, and the year built."""
    usual = _usual(traits)
    scores = standard_scores(traits, usual) * (len(plants) >= _FEWEST_FOR_TRAITS)
    members = (
        regions_of(plants, _MOST_PLACES) if len(plants) > _MOST_PLACES else np.arange(len(plants))
    )
    places, pooled_scores, pooled = (
        _medians(each, members) for each in (plants, scores, residuals)
    )
    field, trust = krige(places, pooled_scores, pooled, progress)
    regions = regions_of(places, REGIONS)
    factor_only, validated, sizes = np.full((3, len(plants)), np.nan)
    for region in progress.each(
        range(regions.max() + 1) if len(plants) >= _FEWEST_FOR_A_TEST else ()
    ):
        seen, own = regions != region, regions[members] == region
        others = krige(places[seen], pooled_scores[seen], pooled[seen], progress)[0]
        progress.check()
        factor_only[own], validated[own] = others.mean, others.at(plants[own], scores[own])
        sizes[own] = others.likeness.unexplained(cKDTree(places[seen]).query(plants[own])[0])
    errors = (residuals - validated) / sizes
    # Faulty plants do not drag the factor, but a P90 must allow for the tail that they make.
    spread = max(robust_spread(errors), -np.quantile(errors, 0.1) / _P90_IN_SIGMAS)
    calibration = Calibration(field, usual, spread, plants, members, base, is_for_land)
    return Fitted(calibration, trust[members], np.exp(factor_only), np.exp(validated))


def _usual(traits: Array) -> Array:
    columns = []
    for values in traits.T:
        known = values[np.isfinite(values)] if np.isfinite(values).any() else np.zeros(1)
        columns.append([known.mean(), max(known.std(), 1e-3), known.min(), known.max()])
    return np.array(columns).T


def _medians(values: Array, groups: Array) -> Array:
    order = np.argsort(groups, kind="stable")
    parts = np.split(values[order], np.cumsum(np.bincount(groups))[:-1])
    return np.array([np.median(part, axis=0) for part in parts])
