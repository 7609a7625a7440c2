"""How many towers a zone holds, and where: in rows on open ground, packed on narrow ground."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..engine.arrays import Array
from ..engine.climate.rose import sector_of
from ..engine.climate.sectors import SectorTable
from ..engine.farms.wakes import MOST_TURBINES
from ..engine.turbines.turbine import Turbine
from ..errors import WindScreenError
from ..parameters.farms import USUAL_SPACINGS, FarmOptions
from ..progress import Progress
from ..text import tr
from .packing import pack
from .plot import Plot, Sampler
from .rows import fill_with_rows

CLOSEST_SPACING = 3.0  # rotor diameters
_BEARINGS = range(0, 180, 15)
_NEAREST = 40  # towers whose wakes count when layouts are compared
_WAKE_DEGREES = 8  # to each side, at the usual spacings
_DEFICIT, _DECAY = 0.55, 0.06  # of Park2's wake at a thrust coefficient of 0.8


class _Trial(NamedTuple):
    """One way to fill a plot."""

    bearing: float | None  # of its rows; None if it is packed
    stretch: float  # on the spacings
    points: Array


@dataclass(frozen=True, eq=False)
class Layout:
    """The towers of one farm. There may be none."""

    places: Array  # rows of longitude and latitude
    bearing: float | None  # from row to row; None where the towers are packed
    along: float  # rotor diameters
    across: float


def spacings(options: FarmOptions, on_land: bool) -> tuple[float, float]:
    """In rotors, between rows and within them: as given, or else the surface's usual ones."""
    along, across = USUAL_SPACINGS["land" if on_land else "sea"]
    return options.spacing_along or along, options.spacing_across or across


def wanted_count(options: FarmOptions, turbine: Turbine) -> int | None:
    """The number of turbines that CAPACITY allows, if it is given."""
    return int(1000 * options.capacity / turbine.rated_kw + 1e-6) if options.capacity else None


def rough_count(plot: Plot, turbine: Turbine, options: FarmOptions, on_land: bool) -> float:
    """About how many turbines `lay_out` would place, without placing them."""
    along, across = spacings(options, on_land)
    count, wanted = (
        plot.area / (along * across * turbine.rotor_diameter**2),
        wanted_count(options, turbine),
    )
    return min(wanted, count / _closest_stretch(along, across) ** 2) if wanted else count


def _closest_stretch(along: float, across: float) -> float:
    return min(CLOSEST_SPACING / min(along, across), 1)


def check_size(name: str, count: float) -> None:
    """Refuses a farm that is too large for the wake model."""
    if count > MOST_TURBINES:
        raise WindScreenError(
            tr(
                "{name} would hold over {count:,} turbines; split it, widen the spacing or set a "
                "lower CAPACITY.",
                name=name,
                count=MOST_TURBINES,
            )
        )


def lay_out(
    plot: Plot,
    turbine: Turbine,
    options: FarmOptions,
    on_land: bool,
    climate: SectorTable | None = None,
    wind_speed: Sampler | None = None,
) -> Layout:
    """Fills the plot at the spacings, which stretch or shrink alike to reach any CAPACITY.

    The bearings are compared at the same number of towers, by the wind that their wakes leave.
    """
    rotor, wanted = turbine.rotor_diameter, wanted_count(options, turbine)
    along, across = spacings(options, on_land)
    if wanted == 0 or plot.area < (rotor / 2) ** 2:
        return Layout(np.empty((0, 2)), None, along, across)

    bearing = options.layout_bearing
    if bearing is None and rough_count(plot, turbine, options, on_land) > MOST_TURBINES:
        bearing = 0  # so large a farm gets a regular array's wakes, which have no bearing
    filler = _Filler(plot, rotor, along, across, bearing)
    trials = filler.holding(wanted) if wanted else filler.at(1)
    kept = plot.suitable([each.points for each in trials])
    trials = [each._replace(points=points) for each, points in zip(trials, kept)]
    count = _usual_count(trials)
    if wanted:
        count = min(wanted, max(len(each.points) for each in trials))
    if not count:
        return Layout(np.empty((0, 2)), None, along, across)

    trials = [each for each in trials if len(each.points) >= count]
    bearing, stretch, points = _windiest(trials, count, plot, rotor, climate, wind_speed)
    return Layout(plot.places(points), bearing, along * stretch, across * stretch)


def shortfall(name: str, layout: Layout, turbine: Turbine, options: FarmOptions) -> str | None:
    """What to tell the user if the layout misses the CAPACITY that was asked for."""
    if not options.capacity or 0 < len(layout.places) == wanted_count(options, turbine):
        return None
    cure = tr(
        "{name} cannot hold {capacity:g} MW of {turbine}: a farm needs one turbine or "
        "more, at least {spacing:g} rotors apart; change CAPACITY or the zone.",
        name=name,
        capacity=options.capacity,
        turbine=turbine.name,
        spacing=CLOSEST_SPACING,
    )
    count = len(layout.places)
    return f"{cure} {tr('It holds {count} turbines.', count=count)}" if count else cure


def note_layout(name: str, layout: Layout, turbine: Turbine, progress: Progress) -> None:
    """Says in the log how a zone was filled."""
    count = len(layout.places)
    values = {"name": name, "count": count, "mw": count * turbine.rated_kw / 1000}
    if not count:
        progress.warn(tr("No turbine fits in {name}.", name=name))
    elif layout.bearing is None:
        progress.understood(
            tr(
                "{name}: {count} turbines, {mw:,.1f} MW, packed about {rotors:.1f} rotors apart, "
                "as the ground is too narrow for rows. Rotors may reach over a ragged edge.",
                rotors=math.sqrt(layout.along * layout.across),
                **values,
            )
        )
    else:
        progress.understood(
            tr(
                "{name}: {count} turbines, {mw:,.1f} MW, {along:.1f} rotors apart along a bearing "
                "of {bearing:g}° and {across:.1f} across it.",
                along=layout.along,
                bearing=layout.bearing,
                across=layout.across,
                **values,
            )
        )


class _Filler:
    """The ways to fill one plot with one turbine, at any multiple of the spacings."""

    def __init__(
        self, plot: Plot, rotor: float, along: float, across: float, bearing: float | None
    ) -> None:
        self._plot, self._radius, self._bearing = plot, rotor / 2, bearing
        self._along, self._across = along * rotor, across * rotor
        self._closest = _closest_stretch(along, across)
        self._cells = plot.for_rows(self._radius)
        self._is_narrow = plot.is_too_narrow_for_rows(math.sqrt(self._along * self._across))

    def at(self, stretch: float) -> list[_Trial]:
        plot, along, across = self._plot, stretch * self._along, stretch * self._across
        bearings = _BEARINGS if self._bearing is None else [self._bearing]
        lattices = fill_with_rows(plot, self._cells, along, across, bearings)
        rows = [_Trial(bearing, stretch, points) for bearing, points in lattices]
        if not self._is_narrow:
            return rows
        packed = pack(plot, plot.for_packing(self._radius), along, across, self._bearing)
        return [_Trial(None, stretch, packed)] if len(packed) > _usual_count(rows) else rows

    def holding(self, count: int) -> list[_Trial]:
        """The widest that hold `count`, or else the closest that are allowed."""
        low, span = self._closest, np.hypot(*np.ptp(self._plot.corners, axis=0))
        widest = max(low, span / min(self._along, self._across))
        high = widest
        while high > 1.01 * low:
            middle = math.sqrt(low * high)
            if _usual_count(self.at(middle)) >= count:
                low = middle
            else:
                high = middle
        trials = self.at(low)
        while low < widest:  # some bearings fit the edges well enough to stretch further
            low *= 1.02
            wider = [each for each in self.at(low) if len(each.points) >= count]
            if not wider:
                break
            trials += wider
        return trials


def _usual_count(trials: list[_Trial]) -> int:
    """The median, since the fullest lattice is so only by a lucky fit to the edges."""
    counts = sorted(len(each.points) for each in trials)
    return counts[len(counts) // 2] or counts[-1]


def _windiest(
    trials: list[_Trial],
    count: int,
    plot: Plot,
    rotor: float,
    climate: SectorTable | None,
    wind_speed: Sampler | None,
) -> _Trial:
    """The trial whose best `count` towers keep the most wind, cut down to those."""
    every_point = np.concatenate([each.points for each in trials])
    speeds = np.ones(len(every_point))
    if wind_speed:
        speeds = np.nan_to_num(wind_speed(*plot.places(every_point).T))
    ends = np.cumsum([len(each.points) for each in trials])

    rose = _by_degree(climate) if climate else None
    best_score, best = -math.inf, trials[0]
    for trial, free in zip(trials, np.split(speeds, ends[:-1])):
        points = trial.points
        left = free * _share_left(points, rotor, rose)
        if len(points) > count:
            kept = np.sort(np.argsort(-left.round(6), kind="stable")[:count])
            points = points[kept]
            left = free[kept] * _share_left(points, rotor, rose)
        if left.sum() > best_score + 1e-6:
            best_score, best = left.sum(), trial._replace(points=points)
    return best


def _by_degree(climate: SectorTable) -> Array:
    """How often a wake comes from each degree, against the mean: the rose, blurred by its width."""
    shares = climate.above[:, 0] / climate.above[:, 0].mean()
    degrees = np.arange(360)[:, None] + np.arange(-_WAKE_DEGREES, _WAKE_DEGREES) + 0.5
    return shares[sector_of(degrees - climate.first, len(shares))].mean(axis=1)


def _share_left(points: Array, rotor: float, rose: Array | None) -> Array:
    """Of each tower's mean wind, after the others' wakes: a quick guide, and never a result."""
    towers = points[:, 0] + 1j * points[:, 1]
    others = towers[None]
    if len(points) > 4 * _NEAREST:
        others = towers[cKDTree(points).query(points, _NEAREST)[1]]
    offsets = others - towers[:, None]
    distances = np.abs(offsets)
    distances[distances == 0] = np.inf
    # A wake's deficit, times the angle over which it meets the tower.
    losses = _DEFICIT * rotor**2 / (distances * (rotor + 2 * _DECAY * distances)) / (2 * np.pi)
    if rose is not None:
        upwind = np.degrees(np.arctan2(offsets.real, offsets.imag))
        losses *= rose.take(np.rint(upwind).astype(np.intp), mode="wrap")
    return 1 - losses.sum(axis=1)
