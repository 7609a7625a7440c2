"""A register's ratings, rotors, hubs and counts of turbines, in whatever unit it has them."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ...engine.arrays import Array
from ...progress import Progress
from ...text import tr
from ..geo import geodesy
from ..tables.field_names import first_field
from ..turbines.reader import LOADINGS
from . import fields
from .fields import Columns
from .repeats import IN_ONE_FARM

USUAL_LOADING = 350.0  # W for each m² of rotor, where a register has no rotors
_USUAL_KW = 3000.0  # of a turbine, where a register has only farms' capacities
_LARGEST_KW = 30_000.0
_LARGEST_LONE_KW = 8000.0  # larger turbines stand at sea, among others
_UNITS = {"W": 0.001, "kW": 1.0, "MW": 1000.0}
_CUSTOMARY_UNITS = {  # of fields whose register, or our manual, says it elsewhere
    r"t cap|brutto ?lei.*|(netto)?nenn ?lei.*|kapacitet|kw": "kW",
    r"rated power?|max ?effekt|mw": "MW",
}
_LISTS_FARMS = "gem phase id|gem location id|gppd idnr|phase name|plant output electricity"


@dataclass(frozen=True, eq=False)
class Sizes:
    """An item for each row, NaN where the register does not give it. Lengths are in m."""

    rated_kw: Array  # of one turbine
    rotor: Array
    hub: Array
    turbines: Array  # how many the row stands for

    def at(self, rows: Array) -> Sizes:
        """Some rows, by their numbers or by flags."""
        return Sizes(self.rated_kw[rows], self.rotor[rows], self.hub[rows], self.turbines[rows])

    @property
    def are_impossible(self) -> Array:
        """Whether no turbine has a row's sizes."""
        loading = _loading(self.rated_kw, self.rotor)
        wrong = (loading < LOADINGS[0]) | (loading > LOADINGS[1]) | (self.rated_kw > _LARGEST_KW)
        wrong |= (self.rotor < 0.5) | (self.rotor > 500) | (self.turbines < 1)
        return wrong | (self.hub <= self.rotor / 2) | (self.hub < 1) | (self.hub > 400)

    def without(self, flags: Array) -> Sizes:
        """With nothing known of the flagged rows' turbines."""
        blanked = (np.where(flags, np.nan, each) for each in (self.rated_kw, self.rotor, self.hub))
        rated_kw, rotor, hub = blanked
        return Sizes(rated_kw, rotor, hub, np.maximum(self.turbines, 1))

    def with_usual_rotors(self, name: str, progress: Progress) -> Sizes:
        """Gives a rotor to each row that has only a rating."""
        lacking = np.isnan(self.rotor) & np.isfinite(self.rated_kw)
        if lacking.any():
            progress.warn(
                tr(
                    "{name}: {count:,} rows give no rotor, and get one of {loading:g} W/m² by "
                    "their rating; a field rotor_m sets it.",
                    name=name,
                    count=lacking.sum(),
                    loading=USUAL_LOADING,
                )
            )
        usual = np.sqrt(4000 * self.rated_kw / (np.pi * USUAL_LOADING))
        usual = np.fmin(usual, 1.8 * self.hub).round(1)  # the blades must clear the ground
        return replace(self, rotor=np.where(lacking, usual, self.rotor))


def read_sizes(
    columns: Columns, places: Array, count_field: str | None, progress: Progress
) -> Sizes:
    """Without a `count_field`, a row is one turbine unless its capacity is that of a farm."""
    rotor, hub, tip = (
        _positive(columns.figures(columns.find(names), "length")[0])
        for names in (fields.ROTOR, fields.HUB, fields.TIP)
    )
    hub = np.where(np.isnan(hub), _positive(tip - rotor / 2), hub)
    count = columns.figures(count_field)[0]
    rating_field = columns.find(fields.RATING)
    rated = _in_kw(columns, rating_field, rotor, np.ones(len(rotor)), progress)
    if rating_field and not count_field:  # then any capacity is that of the turbine's farm
        return Sizes(rated, rotor, hub, np.ones(len(rotor)))

    shared_by = np.where(count >= 1, count, 1)
    capacity = _in_kw(columns, columns.find(fields.CAPACITY), rotor, shared_by, progress)
    if not rating_field and _misfit(capacity, rotor) < _misfit(capacity / shared_by, rotor):
        return Sizes(capacity, rotor, hub, np.nan_to_num(count, nan=1))
    are_large = np.isnan(rotor).all() and _are_farms(capacity, places)
    if count_field or are_large or first_field(columns.fields, _LISTS_FARMS):
        count = _with_usual_counts(columns.name, count, capacity, rated, progress)
    count = np.nan_to_num(count, nan=1)
    each = capacity / np.maximum(count, 1)
    # Where the two disagree, a register's installed capacity is the better kept.
    is_near = np.isnan(rated) | (np.abs(np.log(each / rated)) < 1)
    return Sizes(np.where(np.isfinite(each) & is_near, each, rated), rotor, hub, count)


def _are_farms(capacity: Array, places: Array) -> bool:
    """Whether rows are too large for a turbine, or for one that stands alone."""
    xyz, large = geodesy.to_xyz(*places.T), capacity > _LARGEST_LONE_KW
    stands_alone = cKDTree(xyz).query(xyz[large], 2)[0][:, 1] > IN_ONE_FARM
    farms = np.count_nonzero(stands_alone | (capacity[large] > _LARGEST_KW))
    # A few absurd rows are usual among single turbines, and must not make farms of all the others.
    return bool(farms > 0.05 * len(capacity))


def _with_usual_counts(
    name: str, count: Array, capacity: Array, rated: Array, progress: Progress
) -> Array:
    lacking = ~(count >= 1) & np.isfinite(capacity)
    if guessed := np.count_nonzero(lacking & np.isnan(rated)):
        progress.warn(
            tr(
                "{name}: {count:,} rows give only a farm's capacity, and are taken to have "
                "turbines of about {megawatts:g} MW; a field 'turbines' sets their number.",
                name=name,
                count=guessed,
                megawatts=_USUAL_KW / 1000,
            )
        )
    usual = np.maximum(np.round(capacity / np.nan_to_num(rated, nan=_USUAL_KW)), 1)
    return np.where(lacking, usual, count)


def _in_kw(
    columns: Columns, field: str | None, rotor: Array, shared_by: Array, progress: Progress
) -> Array:
    values, has_unit = columns.figures(field, "power")
    values = _positive(values)
    bare = np.where(has_unit, np.nan, values)
    if field is None or np.isnan(bare).all():
        return values
    customary = [unit for names, unit in _CUSTOMARY_UNITS.items() if first_field([field], names)]
    if np.isfinite(bare * rotor).any():
        unit = min(
            _UNITS,
            key=lambda unit: min(_misfit(bare * _UNITS[unit] / n, rotor) for n in (1, shared_by)),
        )
    else:
        unit = _unit_by_size(float(np.nanmedian(bare / shared_by)), customary)
    if [unit] != customary:
        progress.warn(
            tr(
                "{name}: {field} states no unit, and by its values is taken to be in {unit}; else "
                "put the unit in its name, as in 'rated_kw'.",
                name=columns.name,
                field=field,
                unit=unit,
            )
        )
    return np.where(has_unit, values, values * _UNITS[unit])


def _unit_by_size(median: float, customary: list[str]) -> str:
    if customary and 1 <= median * _UNITS[customary[0]] <= _LARGEST_KW:
        return customary[0]
    return "MW" if median < 300 else "kW" if median <= 10 * _LARGEST_KW else "W"


def _misfit(rated_kw: Array, rotor: Array) -> float:
    """How far the ratings are from what such rotors usually have; infinite if none has both."""
    loading = _loading(rated_kw, rotor)
    known = loading[np.isfinite(loading)]
    return abs(float(np.log(np.median(known) / USUAL_LOADING))) if known.size else np.inf


def _loading(rated_kw: Array, rotor: Array) -> Array:
    return 4000 * rated_kw / (np.pi * rotor**2)


def _positive(values: Array) -> Array:
    """Registers write 0 for what they do not know."""
    return np.where(values > 0, values, np.nan)
