"""The one way in for turbines: positions, neighbours, plants and existing farms."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...engine.arrays import Array
from ...errors import WindScreenError
from ...progress import Progress
from ...sources import Record, VectorInput, VectorSource, name_field
from ...text import listing, tr
from ..geo.shapes import Shape, centres_of
from ..geo.vectors import features_of
from ..layers.coordinates import axis_fields, point_wkb
from ..layers.reader import read_layer
from ..tables.text_table import note_unused
from . import fields
from .fields import Columns
from .repeats import counts_own_farm, repeated_rows
from .sizes import Sizes, read_sizes
from .standing import State, are_wind, standing_fields, states_of, with_osm_tags

RUNNING = State.RUNS, State.UNKNOWN
STANDING = (*RUNNING, State.IDLE)
PROPOSED = (*STANDING, State.PLANNED)
_NOWHERE = point_wkb(0, 0)  # as registers write a missing position


@dataclass(frozen=True, eq=False)
class Register:
    """The rows that count, with an item in each list and array for each."""

    name: str
    fields: dict[str, type]
    records: list[Record]
    labels: list[str]  # what the user calls each: its name, or else its number or its row
    shapes: list[Shape]
    places: Array  # longitude and latitude; an outline's centre
    sizes: Sizes
    models: list[str]
    elevation: Array
    year_built: Array
    measured_cf_pct: Array
    has_counts: bool = False  # whether a row may be a whole farm
    unused: tuple[str, ...] = ()  # of its fields

    @property
    def positions(self) -> list[tuple[float, float]]:
        """The places, as a table of results takes them."""
        return [(lon, lat) for lon, lat in self.places.tolist()]

    @property
    def are_points(self) -> Array:
        """Whether each row is a single point, and so no outline or line."""
        return np.array([len(each.paths) == len(each.points) == 1 for each in self.shapes], bool)

    def at(self, rows: Array) -> Register:
        """Some rows, by their numbers."""
        numbers = rows.tolist()
        return replace(
            self,
            records=[self.records[row] for row in numbers],
            labels=[self.labels[row] for row in numbers],
            shapes=[self.shapes[row] for row in numbers],
            places=self.places[rows],
            sizes=self.sizes.at(rows),
            models=[self.models[row] for row in numbers],
            elevation=self.elevation[rows],
            year_built=self.year_built[rows],
            measured_cf_pct=self.measured_cf_pct[rows],
        )

    def named(self, flags: Array) -> str:
        """The flagged rows, for a message."""
        return listing(self.labels[row] for row in np.flatnonzero(flags)[:9])


def read_register(
    given: VectorInput, role: str, counted: tuple[State, ...], progress: Progress
) -> Register:
    """The wind turbines or farms whose state is one of `counted`, each once.

    If none is, those that are only planned count. A bad row is named, and costs only itself.
    """
    source = _source(given, progress)
    rows = _counted_rows(source, counted, progress, may_be_planned=True)
    if source.records and not rows.size:
        raise WindScreenError(
            tr(
                "{name} lists no wind turbine that stands or is planned; check its status and "
                "technology, or remove those fields.",
                name=source.name,
            )
        )
    return _register(source, rows, role, progress)


def read_standing(given: VectorInput, role: str, progress: Progress) -> Register | None:
    """The turbines or farms that stand or are being built, if there are any."""
    source = _source(given, progress)
    rows = _counted_rows(source, STANDING, progress, may_be_planned=False)
    return None if source.records and not rows.size else _register(source, rows, role, progress)


def _source(given: VectorInput, progress: Progress) -> VectorSource:
    source = read_layer(given, progress)
    return with_osm_tags(replace(source, records=source.records or [{}] * len(source.geometries)))


def _counted_rows(
    source: VectorSource, counted: tuple[State, ...], progress: Progress, may_be_planned: bool
) -> Array:
    columns = Columns(source.name, source.fields, source.records)
    wind = np.flatnonzero(are_wind(columns))
    if others := len(source.records) - wind.size:
        progress.understood(
            tr("{name}: {count:,} rows are not of wind power.", name=source.name, count=others)
        )
    states = states_of(replace(columns, records=[source.records[row] for row in wind]))
    if may_be_planned and not any(state in counted for state, _ in states):
        counted = PROPOSED

    def tally(*wanted: State) -> str:
        said = Counter(word for state, word in states if state in wanted)
        return listing((f"{count:,} {word}" for word, count in said.most_common()), 12)

    if left_out := tally(*(state for state in State if state not in counted)):
        text = tr(
            "{name}: rows left out for their status: {rows}.", name=source.name, rows=left_out
        )
        progress.warn(text)
    if doubtful := tally(*(state for state in counted if state is not State.RUNS)):
        progress.warn(
            tr(
                "{name}: rows that count, though their status does not say that they run: {rows}.",
                name=source.name,
                rows=doubtful,
            )
        )
    return wind[[state in counted for state, _ in states]] if wind.size else wind


def _register(source: VectorSource, rows: Array, role: str, progress: Progress) -> Register:
    numbers = rows.tolist()
    geometries = [None if (wkb := source.geometries[row]) == _NOWHERE else wkb for row in numbers]
    own = replace(source, geometries=geometries, records=[source.records[row] for row in numbers])
    features = features_of(own, role, progress, "anything", numbers)
    columns = Columns(source.name, source.fields, features.source.records)
    places = centres_of(features.shapes)
    progress.check()

    count_field = columns.find(fields.COUNT)
    if count_field not in (None, "turbines") and counts_own_farm(
        places, columns.figures(count_field)[0]
    ):
        count_field = None
    sizes = read_sizes(columns, places, count_field, progress)
    identities = columns.texts(columns.find(fields.IDENTITY))
    names = columns.texts(name_field([each for each in source.fields if each != "zone"]) or None)
    measured, is_share = columns.figures(columns.find(fields.MEASURED_CF), "share")
    register = Register(
        source.name,
        source.fields,
        columns.records,
        _labels(names, identities, features.rows),
        features.shapes,
        places,
        sizes,
        columns.texts(columns.find(fields.MODEL)),
        columns.figures(columns.find(fields.ELEVATION), "length")[0],
        columns.years(columns.find(fields.YEAR)),
        np.where(is_share, 100 * measured, measured),
        has_counts=bool(count_field or (sizes.turbines > 1).any()),
    )
    progress.check()
    columns.used.update(standing_fields(Columns(source.name, source.fields, source.records)))
    register = replace(register, unused=_unused(columns, progress))
    return _each_once(_without_bad_sizes(register, columns, progress), identities, progress)


def _labels(names: list[str], identities: list[str], rows: Sequence[int]) -> list[str]:
    """A name that several rows share is their farm's, and needs the turbine's number too."""
    counts, labels = Counter(names), []
    for name, identity, row in zip(names, identities, rows):
        number = identity or str(row + 1)
        labels.append(name if name and counts[name] == 1 else f"{name} {number}".strip())
    return labels


def _unused(columns: Columns, progress: Progress) -> tuple[str, ...]:
    used = {*columns.used, *(axis_fields(columns.fields) or ()), name_field(columns.fields)}
    unused = tuple(field for field in columns.fields if field not in used)
    note_unused(columns.name, unused, progress)
    return unused


def _without_bad_sizes(register: Register, columns: Columns, progress: Progress) -> Register:
    for field, rows in columns.unread.items():
        progress.warn(
            tr(
                "{name}: {count:,} values of {field} are no figures, such as '{value}', and are "
                "left out: {rows}.",
                name=register.name,
                count=len(rows),
                field=field,
                value=str(register.records[rows[0]][field])[:40],
                rows=listing(register.labels[row] for row in rows[:9]),
            )
        )
    sizes = register.sizes
    wrong = sizes.are_impossible
    if not wrong.any():
        return register
    row = int(wrong.argmax())
    example = tr(
        "{count:g} × {rated:g} kW with a rotor of {rotor:g} m at {hub:g} m",
        count=sizes.turbines[row],
        rated=sizes.rated_kw[row],
        rotor=sizes.rotor[row],
        hub=sizes.hub[row],
    ).replace("nan", "?")
    values = {"name": register.name, "rows": register.named(wrong), "example": example}
    # A few faulty rows are usual in a register; most of them mean a wrong unit.
    if 2 * wrong.sum() > np.isfinite([sizes.rated_kw, sizes.rotor, sizes.hub]).any(axis=0).sum():
        raise WindScreenError(
            tr(
                "{name} has sizes that no turbine has, such as {example} ({rows}); give one "
                "turbine's rating in kW or with its unit, and lengths in m.",
                **values,
            )
        )
    progress.warn(
        tr(
            "{name}: the sizes of {count:,} rows are impossible, such as {example}, and are left "
            "out: {rows}.",
            count=wrong.sum(),
            **values,
        )
    )
    return replace(register, sizes=sizes.without(wrong))


def _each_once(register: Register, identities: list[str], progress: Progress) -> Register:
    sizes, is_point = register.sizes, register.are_points
    lists_farms = np.mean(sizes.turbines > 1) > 0.2
    is_single = is_point & (sizes.turbines == 1) & ~lists_farms
    repeats, shares = repeated_rows(
        register.places, sizes.rotor, is_single, identities, register.records
    )
    repeats &= is_point  # outlines with one centre may differ
    if shares.any():
        progress.warn(
            tr(
                "{name}: {count:,} turbines share another's position but not its identity, and "
                "count; the positions seem to be those of farms or villages.",
                name=register.name,
                count=shares.sum(),
            )
        )
    if not repeats.any():
        return register
    progress.warn(
        tr(
            "{name}: {count:,} rows repeat an earlier one at the same place, and are left out: "
            "{rows}.",
            name=register.name,
            count=repeats.sum(),
            rows=register.named(repeats),
        )
    )
    return register.at(np.flatnonzero(~repeats))
