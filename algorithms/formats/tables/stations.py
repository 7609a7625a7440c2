"""A table of stations, from a layer or a file: their names, positions and figures."""

from __future__ import annotations

import math
import os
import re
import struct
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...engine.arrays import Array
from ...errors import WindScreenError
from ...progress import Dataset, Progress
from ...results.rows import AnyRow, Column
from ...results.table import Carried, Table
from ...sources import Record, VectorInput, VectorSource, name_field
from ...text import listing, tr
from .. import recognise
from ..geo.shapes import centres_of
from ..geo.vectors import features_of
from ..layers.coordinates import axis_fields, by_axes, point_wkb
from ..layers.files import vector_files
from ..layers.place_tables import layer_of_table
from ..layers.reader import read_layer
from ..units import parse_unit, stated_unit
from .field_names import first_field
from .headers import without_unit, words
from .text_table import parse_number, read_table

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
        return first_field(self.fields, pattern)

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


def read_stations(given: VectorInput, role: str, progress: Progress) -> Stations:
    """A layer or a table of stations, whose rows need not have a position."""
    if isinstance(given, VectorSource):
        layer = given
    elif vector_files(os.fspath(given).partition("|")[0]):
        layer = read_layer(given, progress)
    else:
        layer = layer_of_table(read_table(given), progress)
    if any(layer.geometries) or not layer.records:
        features = features_of(layer, role, progress, "anything")
        centres: list[Position | None] = [(x, y) for x, y in centres_of(features.shapes).tolist()]
        return Stations(layer.name, layer.fields, features.source.records, centres)

    progress.used(
        Dataset(role, layer.name, layer.credit, recognise.is_synthetic([layer.name, *layer.fields]))
    )
    stations = Stations(layer.name, layer.fields, layer.records, [None] * len(layer.records))
    if axes := axis_fields(layer.fields):
        for row, point in enumerate(by_axes(layer, axes, progress).geometries):
            cells = [layer.records[row][axis] for axis in axes]
            if point:
                stations.positions[row] = struct.unpack("<dd", point[5:])
            elif any(cells):
                raise stations.error(
                    row,
                    tr(
                        "'{value}' is not a longitude and latitude in degrees; correct it",
                        value=" ".join("" if cell is None else str(cell) for cell in cells),
                    ),
                )
    return stations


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
    points = [point_wkb(*each) if each else None for each in positions]
    return Table(columns, rows, points, "Point", carried=carried)
