"""A table's row is a dataclass, and each of its fields is tied to a `Column`."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, fields, replace
from typing import Any, ClassVar, TypeVar

from ..palette import in_words
from ..text import tr, with_unit

AnyRow = TypeVar("AnyRow", bound="Row")


@dataclass(frozen=True)
class Column:
    name: str
    kind: type
    title: str
    unit: str = ""
    decimals: int | None = 1  # None for what runs from a rooftop machine's to a whole farm's
    is_keyword: bool = False  # a fixed English key, which is shown in the user's language
    remark: str = ""

    by_name: ClassVar[dict[str, Column]] = {}  # all that were declared

    def __post_init__(self) -> None:
        self.by_name.setdefault(self.name, self)

    @property
    def label(self) -> str:
        label = with_unit(self.title, self.unit)
        return f"{label}, {self.remark}" if self.remark else label

    def variant(self, remark: str) -> Column:
        return replace(self, name=f"{self.name}_{remark.lower()}", remark=remark)

    def retitled(self, title: str) -> Column:
        return replace(self, title=title)

    def of(self, row: Row) -> Any:
        """Its value in a row as plain Python, or None."""
        return plain(getattr(row, self.name), self.kind)

    def text_of(self, row: Row) -> str:
        return self.text(self.of(row))

    def text(self, value: Any) -> str:
        """As people read it, in the log, the report and the dock."""
        if value is None:
            return "–"
        if self.kind is bool:
            return tr("yes") if value else tr("no")
        if self.kind is str:
            return in_words(value) if self.is_keyword else value
        places = 0 if self.kind is int else self.decimals
        if places is None:
            places = 0 if value >= 1000 else 1 if value >= 100 else 2 if value >= 1 else 4
        return f"{round(value, places) + 0:,.{places}f}".replace(",", "\u202f").replace("-", "−")


def column(declared: Column, default: Any = None) -> Any:
    """A field of a row. A missing number is NaN; anything else that is missing is None."""
    missing = math.nan if declared.kind is float else default
    return field(default=missing, metadata={"column": declared})


@dataclass
class Row:
    @classmethod
    def columns(cls) -> list[Column]:
        return [each.metadata["column"] for each in fields(cls)]

    @classmethod
    def like(cls: type[AnyRow], *others: Row) -> AnyRow:
        """A row with the fields that it shares with `others`, of which the last counts."""
        row = cls()
        for other in others:
            row.take(other)
        return row

    def take(self, other: Row) -> None:
        for name in vars(self).keys() & vars(other).keys():
            setattr(self, name, getattr(other, name))

    def values(self) -> dict[str, Any]:
        return {each.name: each.of(self) for each in self.columns()}

    def texts(self) -> dict[str, str]:
        """For the placeholders of a sentence."""
        return {each.name: each.text_of(self) for each in self.columns()}


def plain(value: Any, kind: type) -> Any:
    # QGIS drops features that hold numpy scalars, and shows NaN as a number.
    if value is None or (kind is not str and not math.isfinite(value)):
        return None
    return kind(value)
