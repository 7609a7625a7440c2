"""How many towers a zone holds, and where: in rows on open ground, packed on narrow ground."""

from __future__ import annotations

import math
from dataclasses import dataclass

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
_DEFICIT, _DECAY = 0.55, 0.06  # of Park2's wake at a thrust coefficient of 0.8

Candidate = tuple[float | None, Array]  # the bearing of its rows, None if packed; and its points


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
    each = math.prod(spacings(options, on_land)) * turbine.rotor_diameter**2
    return wanted_count(options, turbine) or plot.area / each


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

    filler = _Filler(plot, rotor, along, across, options.layout_bearing)
    stretch = filler.stretch_for(wanted) if wanted else 1.0
    candidates = [(bearing, plot.suitable(points)) for bearing, points in filler.at(stretch)]
    count = _usual_count(candidates)
    if wanted:
        count = min(wanted, max(len(points) for _, points in candidates))
    if not count:
        return Layout(np.empty((0, 2)), None, along, across)

    candidates = [each for each in candidates if len(each[1]) >= count]
    bearing, points = _windiest(candidates, count, plot, rotor, climate, wind_speed)
    return Layout(plot.places(points), bearing, along * stretch, across * stretch)


def shortfall(name: str, layout: Layout, turbine: Turbine, options: FarmOptions) -> str | None:
    """What to tell the user if the layout misses the CAPACITY that was asked for."""
    if not options.capacity or 0 < len(layout.places) == wanted_count(options, turbine):
        return None
    return tr(
        "{name} cannot hold {capacity:g} MW of {turbine}: a farm needs one turbine or "
        "more, at least {spacing:g} rotors apart; change CAPACITY or the zone.",
        name=name,
        capacity=options.capacity,
        turbine=turbine.name,
        spacing=CLOSEST_SPACING,
    )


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
        self._closest = min(CLOSEST_SPACING / min(along, across), 1)
        self._cells = plot.for_rows(self._radius)
        self._is_narrow = plot.is_too_narrow_for_rows(math.sqrt(self._along * self._across))

    def at(self, stretch: float) -> list[Candidate]:
        plot, along, across = self._plot, stretch * self._along, stretch * self._across
        bearings = _BEARINGS if self._bearing is None else [self._bearing]
        rows: list[Candidate] = [*fill_with_rows(plot, self._cells, along, across, bearings)]
        if not self._is_narrow:
            return rows
        packed = pack(plot, plot.for_packing(self._radius), along, across, self._bearing)
        return [(None, packed)] if len(packed) > _usual_count(rows) else rows

    def stretch_for(self, count: int) -> float:
        """The widest that holds `count`, or else the closest that is allowed."""
        low = self._closest
        span = np.hypot(*np.ptp(self._plot.corners, axis=0))
        high = max(low, span / math.sqrt(count) / min(self._along, self._across))
        high *= math.sqrt(count) if self._is_narrow else 1
        while high > 1.01 * low:
            middle = math.sqrt(low * high)
            if _usual_count(self.at(middle)) >= count:
                low = middle
            else:
                high = middle
        return low


def _usual_count(candidates: list[Candidate]) -> int:
    """The median, since the fullest lattice is so only by a lucky fit to the edges."""
    counts = sorted(len(points) for _, points in candidates)
    return counts[len(counts) // 2] or counts[-1]


def _windiest(
    candidates: list[Candidate],
    count: int,
    plot: Plot,
    rotor: float,
    climate: SectorTable | None,
    wind_speed: Sampler | None,
) -> Candidate:
    """The candidate whose best `count` towers keep the most wind, cut down to those."""
    every_point = np.concatenate([points for _, points in candidates])
    speeds = np.ones(len(every_point))
    if wind_speed:
        speeds = np.nan_to_num(wind_speed(*plot.places(every_point).T))
    ends = np.cumsum([len(points) for _, points in candidates])

    best_score, best = -math.inf, candidates[0]
    for (bearing, points), free in zip(candidates, np.split(speeds, ends[:-1])):
        left = free * _share_left(points, rotor, climate)
        if len(points) > count:
            kept = np.sort(np.argsort(-left.round(6), kind="stable")[:count])
            points = points[kept]
            left = free[kept] * _share_left(points, rotor, climate)
        if left.sum() > best_score + 1e-6:
            best_score, best = left.sum(), (bearing, points)
    return best


def _share_left(points: Array, rotor: float, climate: SectorTable | None) -> Array:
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
    if climate is not None:
        shares = climate.above[:, 0] / climate.above[:, 0].mean()
        upwind = np.degrees(np.arctan2(offsets.real, offsets.imag))
        losses *= shares[sector_of(upwind - climate.first + 1e-6, len(shares))]
    return 1 - losses.sum(axis=1)
