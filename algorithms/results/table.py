"""Rows gathered in a table, perhaps with geometries and with the fields of a user's layer."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import repeat
from operator import attrgetter
from typing import Any, Generic

from ..sources import WGS84, Record, VectorSource
from .columns import CAUTION, LATITUDE, LONGITUDE
from .rows import AnyRow, Column, Row, plain


@dataclass(frozen=True)
class Carried:
    """An input's own fields, with one record for each row. Ours win where names clash."""

    fields: dict[str, type]
    records: Sequence[Record]
    comes_first: bool = False


@dataclass
class Table(Generic[AnyRow]):
    columns: Sequence[Column]
    rows: list[AnyRow]
    geometries: list[bytes | None] = field(default_factory=list)  # WKB
    geometry_type: str | None = None  # such as "Point" or "MultiPolygon"
    crs: str = WGS84
    carried: Carried | None = None

    @property
    def fields(self) -> dict[str, type]:
        ours, theirs = {each.name: each.kind for each in self.columns}, self._carried_fields()
        return theirs | ours if self.carried and self.carried.comes_first else ours | theirs

    @property
    def records(self) -> list[Record]:
        """The rows as dictionaries of plain Python values, with None where one is missing."""
        names = list(self.fields)
        return [dict(zip(names, values)) for values in self.plain_rows()]

    def plain_rows(self) -> Iterator[list[Any]]:
        """The values of `records`, in the order of `fields`, made only as they are asked for."""
        theirs, carried = self._carried_fields(), self.carried.records if self.carried else ()

        def column(name: str) -> Iterator[Any]:
            if name in theirs:
                return (record.get(name) for record in carried)
            return map(attrgetter(name), self.rows)

        columns = [map(plain, column(name), repeat(kind)) for name, kind in self.fields.items()]
        return (values for _, *values in zip(self.rows, *columns))

    def as_source(self, name: str) -> VectorSource:
        """One job's result as the next one's input."""
        return VectorSource(name, self.crs, self.geometries, self.records, self.fields)

    def _carried_fields(self) -> dict[str, type]:
        taken = {"fid", *(each.name for each in self.columns)}
        theirs = self.carried.fields if self.carried else {}
        return {name: kind for name, kind in theirs.items() if name.lower() not in taken}


def table_of_source(source: VectorSource, geometry_type: str | None) -> Table[Row]:
    """A layer as it stands, with no field of ours."""
    rows, carried = [Row() for _ in source.records], Carried(source.fields, source.records)
    return Table((), rows, source.geometries, geometry_type, source.crs, carried)


def with_coordinates(table: Table) -> Table:
    """A spreadsheet drops the geometry, so points keep their place in two columns."""
    if (table.geometry_type, table.crs) != ("Point", WGS84):
        return table
    from shapely import wkb

    source, axes = table.as_source(""), (LONGITUDE.name, LATITUDE.name)
    source.fields.update(dict.fromkeys(axes, float))
    for record, point in zip(source.records, source.geometries):
        record.update(zip(axes, wkb.loads(point).coords[0] if point else ()))
    return table_of_source(source, table.geometry_type)


def columns_with_values(rows: Sequence[Row], columns: Sequence[Column]) -> list[Column]:
    return [each for each in columns if any(each.of(row) is not None for row in rows)]


def with_caution(rows: Sequence[Row], columns: Sequence[Column]) -> list[Column]:
    """Wherever figures are shown, their mark is too."""
    is_marked = any(getattr(row, CAUTION.name, None) for row in rows)
    return list(dict.fromkeys([*columns, *[CAUTION] * is_marked]))


def text_table(rows: Sequence[Row], columns: Sequence[Column]) -> list[str]:
    """Lines for a log, headed by the fields' own names."""
    columns = columns_with_values(rows, with_caution(rows, columns))
    cells = [[each.name for each in columns], *([c.text_of(row) for c in columns] for row in rows)]
    widths = [max(map(len, texts)) for texts in zip(*cells)]
    return ["  ".join(map(str.ljust, line, widths)).rstrip() for line in cells]


def escape_formula(value: Any) -> Any:
    """Text that a spreadsheet will not run as a formula."""
    is_formula = isinstance(value, str) and value.startswith(("=", "+", "-", "@", "\t", "\r"))
    return f"'{value}" if is_formula else value
