"""A table of stations, from a layer or a file: their names, positions and figures."""

from __future__ import annotations

import math
import re
import struct
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ...engine.arrays import Array
from ...errors import WindScreenError
from ...progress import Dataset, Progress
from ...results.rows import AnyRow, Column
from ...results.table import Carried, Table
from ...sources import TABLE_ENDINGS, WGS84, Record, VectorInput, VectorSource, name_field
from ...text import listing, tr
from .. import recognise
from ..geo.angles import parse_angle
from ..geo.shapes import centres_of
from ..geo.vectors import Features, read_features, read_vector_file
from ..units import parse_unit, stated_unit, without_trailing_unit
from .headers import without_unit, words
from .text_table import TextTable, parse_number, read_table

Position = tuple[float, float]


@dataclass(frozen=True, eq=False)
class Stations:
    name: str
    fields: dict[str, type]
    records: list[Record]
    positions: list[Position | None]

    def field(self, pattern: str, given: str | None = None, setting: str = "") -> str | None:
        """The field that the user named, or else the first whose name matches the pattern."""
        if given:
            same = (
                f
                for alike in (str, words, without_unit)
                for f in self.fields
                if alike(f) == alike(given)
            )
            return next(same, None) or self._missing(given, setting)
        choices = re.split(r"\|(?![^(]*\))", pattern)  # but not within brackets
        bare = {f: (without_unit(f), without_trailing_unit(without_unit(f))) for f in self.fields}
        return next(
            (
                f
                for choice in choices
                for f, names in bare.items()
                if any(re.fullmatch(choice, name) for name in names)
            ),
            None,
        )

    def required(self, pattern: str, given: str | None, setting: str) -> str:
        return self.field(pattern, given, setting) or self._missing(
            re.split(r"[|(]", pattern)[0].replace("[ac]", "a"), setting
        )

    def numbers(self, field: str | None, default: float = math.nan) -> Array:
        values = [None if field is None else record[field] for record in self.records]
        numbers = [
            parse_number(v.strip()) if isinstance(v, str) else math.nan if v is None else v
            for v in values
        ]
        if None in numbers:
            row = numbers.index(None)
            raise self.error(
                row,
                tr(
                    "'{value}' in column '{column}' is not a number; correct or empty it",
                    value=values[row],
                    column=field,
                ),
            )
        found = np.array(numbers, dtype=float)
        return np.where(np.isnan(found) | (found == -999) | (found == -9999), default, found)

    def measures(self, field: str | None, unit: str, default: float = math.nan) -> Array:
        """In `unit`, which also holds where the field's name states none."""
        wanted, values = parse_unit(unit), self.numbers(field)
        own = stated_unit(self.name, field, wanted.kind) if field and wanted else None
        if own and wanted and own != wanted:
            values = (own.to_ours(values) - wanted.offset) / wanted.factor
        return np.where(np.isnan(values), default, values)

    def names(self) -> list[str]:
        """Not distinct: a station has a row for each period."""
        field = name_field(self.fields) or next(
            (
                f
                for f, kind in self.fields.items()
                if kind is str and without_unit(f) in ("code", "id", "sites")
            ),
            "",
        )
        places = {
            position: number for number, position in enumerate(dict.fromkeys(self.positions), 1)
        }
        return [
            str(record.get(field) or f"{tr('Station')} {places[position] if position else row}")
            for row, (record, position) in enumerate(zip(self.records, self.positions), 1)
        ]

    def position_of(self, name: str) -> Position | None:
        """Joins by name, in whichever field holds it."""
        for record, position in zip(self.records, self.positions):
            if any(
                str(value).strip().casefold() == name.casefold()
                for value in record.values()
                if not isinstance(value, float)
            ):
                return position
        return None

    def require_positions(self) -> None:
        if None in self.positions:
            raise no_position(self.name)

    def error(self, row: int, problem: str) -> WindScreenError:
        return WindScreenError(f"{self.name}, {self.names()[row]}: {problem}.")

    def _missing(self, column: str, setting: str) -> str:
        raise WindScreenError(
            tr(
                "{name} has no column '{column}'; set {setting} to one of {columns}.",
                name=self.name,
                column=column,
                setting=setting,
                columns=listing(self.fields, 30),
            )
        )


def read_stations(
    layer: VectorInput, role: str, progress: Progress, need: str = "anything"
) -> Stations:
    layer = _opened(layer, role, progress)
    if any(layer.geometries):
        features = read_features(layer, role, progress, need)
        centres: list[Position | None] = [(x, y) for x, y in centres_of(features.shapes).tolist()]
        return Stations(layer.name, layer.fields, features.source.records, centres)
    if not layer.records:
        raise WindScreenError(
            tr(
                "{name}, given as {role}, has no features; check its filter and selection.",
                name=layer.name,
                role=role,
            )
        )
    stations = Stations(layer.name, layer.fields, layer.records, [None] * len(layer.records))
    progress.used(
        Dataset(role, layer.name, layer.credit, recognise.is_synthetic([layer.name, *layer.fields]))
    )
    axes = stations.field("longitude|long?|lng|xlong|x"), stations.field("latitude|lat|ylat|y")
    for row, record in enumerate(layer.records if all(axes) else []):
        progress.check()
        values = [record[axis] for axis in axes if axis]
        lon, lat = map(_degrees, values)
        if lon is not None and lat is not None and abs(lat) <= 90:
            stations.positions[row] = lon, lat
        elif any(texts := ["" if value is None else str(value) for value in values]):
            raise stations.error(
                row,
                tr(
                    "'{value}' is not a longitude and latitude in degrees; correct it",
                    value=" ".join(texts),
                ),
            )
    return stations


def read_places(layer: VectorInput, role: str, progress: Progress, need: str) -> Features:
    """A layer's features, or the points of a table with longitude and latitude."""
    layer = _opened(layer, role, progress)
    if layer.records and not any(layer.geometries):
        table = read_stations(layer, role, progress)
        table.require_positions()
        layer = replace(
            layer, crs=WGS84, geometries=[_point_wkb(each) for each in table.positions if each]
        )
    return read_features(layer, role, progress, need)


def no_position(names: str) -> WindScreenError:
    return WindScreenError(
        tr(
            "{names}: a position is missing; use a point layer, or add longitude and latitude.",
            names=names,
        )
    )


def point_table(
    columns: Sequence[Column],
    rows: list[AnyRow],
    positions: Sequence[Position | None],
    carried: Carried | None = None,
) -> Table[AnyRow]:
    """A layer of points if any row has a position, else a plain table."""
    if not any(positions):
        return Table(columns, rows, carried=carried)
    points = [_point_wkb(each) if each else None for each in positions]
    return Table(columns, rows, points, "Point", carried=carried)


def _opened(layer: VectorInput, role: str, progress: Progress) -> VectorSource:
    if isinstance(layer, VectorSource):
        return layer
    if Path(layer).suffix.lower() in TABLE_ENDINGS:
        return _from_table(read_table(layer), role, progress)
    return read_vector_file(layer)


def _degrees(value: object) -> float | None:
    if isinstance(value, float):  # as text, a small one would have an exponent
        return value if abs(value) <= 360 else None
    return None if value is None else parse_angle(str(value))


def _point_wkb(position: Position) -> bytes:
    return struct.pack("<BIdd", 1, 1, *position)


def _from_table(table: TextTable, role: str, progress: Progress) -> VectorSource:
    named = [column for column, name in enumerate(table.header) if name]
    table.load(named, progress)
    columns: dict[str, list[object]] = {}
    fields: dict[str, type] = {}
    for column in named:
        progress.check()
        cells, name = table.text(column), table.label(column)
        is_code = without_unit(name) in ("id", "code", "station", "name", "period", "month", "mois")
        is_number = not is_code and all(parse_number(cell) is not None for cell in set(cells))
        values = table.numbers(column).tolist() if is_number else cells
        fields[name], columns[name] = (
            float if is_number else str,
            [v if v == v and v != "" else None for v in values],
        )
    progress.understood(f"{table.name} ({table.dialect}): {listing(fields, 30)}.")
    table.warn_of_skipped(progress)
    records = [dict(zip(columns, row)) for row in zip(*columns.values())]
    credit = next(
        (
            " ".join(row).lstrip("# ")[7:].strip()
            for row in table.preamble
            if " ".join(row).lstrip("# ").startswith("Source:")
        ),
        "",
    )
    return VectorSource(table.name, "", [None] * len(records), records, fields, credit=credit)
