"""How measured yields depart from modelled ones: one factor, and a smooth field around it.

Residuals are r = ln(measured/modelled), without unit. Places are rows of Earth-centred x, y, z in
m. Traits are rows of standardised figures, such as the layer's wind; zero is usual or unknown.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import product

import numpy as np
from scipy.linalg import cho_factor, cho_solve
from scipy.linalg.lapack import dpotri
from scipy.spatial.distance import cdist

from ...progress import Progress
from ..arrays import Array

_REACHES = 25e3, 50e3, 100e3, 200e3, 300e3
_SHARES = 0.0, 0.2, 0.4, 0.6, 0.75, 0.9
_MOST_SEARCHED = 300  # plants on which reach and share are chosen
_LEANS = 0.0, 0.3, 1.0
_LEAN_PRICE = 2.0  # Akaike's, so that a trait counts only if it earns its place
_PLANTS_FOR_SLOPES = 100  # at which they count half
_FEWEST = 5
_NEAR = 7
_ROUNDS = 4
_BELOW, _ABOVE = 3.0, 4.5  # spreads at which a plant stops counting; faults only lower a yield
_LEAST_SPREAD = 0.02
_PAIRS_AT_ONCE = 30_000  # few enough to stay in the processor's cache
_MAD_TO_SIGMA = 1.4826


@dataclass(frozen=True)
class Likeness:
    """How alike two plants' residuals are."""

    reach: float  # m
    share: float  # of the variance that near plants have in common, 0 to 1
    leans: tuple[float, ...]  # the variance of a regional slope on each trait

    def between(self, distances: Array, traits: Array, others: Array) -> Array:
        """The covariance share·exp(−d/reach) + Σ leanⱼ·zⱼ·z′ⱼ·exp(−d/300 km), without unit.

        For distances d in m and traits z, z′. Source: our own rule; see docs/methods.md.
        """
        alike = self.share * np.exp(distances * (-1 / self.reach))
        if any(self.leans):
            alike += (traits * self.leans) @ others.T * np.exp(distances * (-1 / _REACHES[-1]))
        return alike

    def unexplained(self, nearest: Array) -> Array:
        """The spread left, √(1 − (share·exp(−d/reach))²), as a share of that far from plants.

        d is the distance to the nearest plant in m. Source: the definition of the kriging variance,
        for one plant.
        """
        return np.sqrt(1 - np.square(self.share * np.exp(-nearest / self.reach)))


@dataclass(frozen=True, eq=False)
class Kriged:
    mean: float
    likeness: Likeness
    places: Array
    traits: Array
    weights: Array
    left_out: Array  # at each place, what the other places give

    def at(self, places: Array, traits: Array) -> Array:
        """The residual μ + Σ wᵢ·covarianceᵢ, without unit. It fades to μ away from the plants.

        Source: the definition of ordinary kriging.
        """
        step = max(_PAIRS_AT_ONCE // len(self.places), 1)
        parts = (slice(at, at + step) for at in range(0, len(places), step))
        alike = (
            self.likeness.between(cdist(places[p], self.places), traits[p], self.traits)
            for p in parts
        )
        return self.mean + np.concatenate([each @ self.weights for each in alike])


def robust_spread(errors: Array) -> float:
    """1.4826 times the median size of errors of any unit: their σ, if they are normal about zero.

    Source: the definition of the median absolute deviation.
    """
    return _MAD_TO_SIGMA * float(np.median(np.abs(errors)))


def krige(
    places: Array, traits: Array, residuals: Array, progress: Progress | None = None
) -> tuple[Kriged, Array]:
    """Ordinary kriging with the likeliest `Likeness`; and how far each plant is trusted, 0 to 1.

    A plant that its neighbours do not explain counts less, and not at all from 3 spreads below them
    or 4.5 above. Under five plants give their median. Holds up to a few thousand plants. Source:
    the definition of ordinary kriging, with limits of our own.
    """
    distances, count = cdist(places, places), len(residuals)
    mean, likeness = float(np.median(residuals)), Likeness(_REACHES[0], 0, (0,) * traits.shape[1])
    if count < _FEWEST:
        others = [np.median(np.delete(residuals, i)) if count > 1 else 0.0 for i in range(count)]
        return Kriged(mean, likeness, places, traits, np.zeros(count), np.array(others)), np.ones(
            count
        )
    # Against its neighbours and not against all, or a whole region could be taken for faulty.
    nearest = np.argsort(distances + np.diag(np.full(count, np.inf)))[:, : min(_NEAR, count - 1)]
    errors = residuals - np.median(residuals[nearest], axis=1)
    for done in range(_ROUNDS):
        if progress:
            progress.check()
        trust = _trust(errors)
        if done % 2 == 0:
            kept = np.flatnonzero(trust > 0.3)
            kept = kept[:: len(kept) // _MOST_SEARCHED + 1]
            likeness = _likeliest(
                distances[np.ix_(kept, kept)], traits[kept], residuals[kept], likeness
            )
        own = np.diag((1 - likeness.share) / np.maximum(trust, 1e-6))
        inverse = _inverse(likeness.between(distances, traits, traits) + own)
        pull = inverse.sum(axis=0)
        mean = float(pull @ residuals / pull.sum())
        weights = inverse @ (residuals - mean)
        errors = weights / (np.diag(inverse) - pull**2 / pull.sum())  # with each left out in turn
    return Kriged(mean, likeness, places, traits, weights, residuals - errors), trust


def _inverse(covariance: Array) -> Array:
    """From its Cholesky factor, for under half the work of a general inverse."""
    upper = np.triu(dpotri(cho_factor(covariance)[0])[0])
    return upper + np.triu(upper, 1).T


def _trust(errors: Array) -> Array:
    centred = errors - np.median(errors)
    size = centred / max(robust_spread(centred), _LEAST_SPREAD)
    return np.clip(1 - np.square(size / np.where(size < 0, _BELOW, _ABOVE)) ** 2, 0, 1) ** 2


def _likeliest(distances: Array, traits: Array, residuals: Array, start: Likeness) -> Likeness:
    def deviance(likeness: Likeness) -> float:
        own = (1 - likeness.share) * np.eye(len(residuals))
        root = cho_factor(likeness.between(distances, traits, traits) + own)
        pull = cho_solve(root, np.ones(len(residuals)))
        rest = residuals - pull @ residuals / pull.sum()
        spread = max(rest @ cho_solve(root, rest), 1e-12)
        size = 2 * np.log(np.diag(root[0])).sum() + np.log(pull.sum())
        return (
            (len(rest) - 1) * np.log(spread) + size + _LEAN_PRICE * np.count_nonzero(likeness.leans)
        )

    # A slope that is chosen on few plants follows their noise, so the slopes are averaged by their
    # likelihood, and shrunk.
    tried = np.array(list(product(_LEANS, repeat=traits.shape[1])))
    deviances = np.array([deviance(replace(start, leans=tuple(each))) for each in tried])
    likelihoods = np.exp((deviances.min() - deviances) / 2)
    shrinkage = 1 / (1 + (_PLANTS_FOR_SLOPES / len(residuals)) ** 4)
    leans = tuple((shrinkage * likelihoods @ tried / likelihoods.sum()).tolist())
    return min((Likeness(*pair, leans) for pair in product(_REACHES, _SHARES)), key=deviance)


def regions_of(places: Array, count: int) -> Array:
    """For each place its region from 0, by halving the largest until there are `count`.

    Regions are compact and alike in size, and depend on the places alone. Source: the definition of
    a k-d tree.
    """
    groups = [np.arange(len(places))]
    while len(groups) < min(count, len(places)):
        rows = groups.pop(max(range(len(groups)), key=lambda index: len(groups[index])))
        order = np.argsort(places[rows, np.ptp(places[rows], axis=0).argmax()], kind="stable")
        groups += np.array_split(rows[order], 2)
    regions = np.empty(len(places), int)
    for region, rows in enumerate(groups):
        regions[rows] = region
    return regions
