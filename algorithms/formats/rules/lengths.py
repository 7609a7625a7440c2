"""Setbacks as planners write them: `800 m`, `1.5 tip`, `hub + 50 m`, or a field's, `setback ft`."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass

from ...errors import WindScreenError
from ...text import listing, tr
from ..tables.text_table import parse_number
from ..units import parse_unit

SIZES = ("tip", "hub", "rotor")
LONGEST = 1_000_000.0  # m
_TERM = re.compile(r"(?P<number>[-−]?[\d.,][\d., \u00a0\u202f]*)?\s*[x×*]?\s*(?P<unit>\D*)")


@dataclass(frozen=True)
class Length:
    terms: tuple[tuple[float, str], ...] = ()  # so many of "m", or of one of the turbine's sizes
    field: str = ""  # if named, its values are multiples of the terms

    @property
    def needs_turbine(self) -> bool:
        return any(unit in SIZES for _, unit in self.terms)

    def metres(self, sizes: Mapping[str, float]) -> float:
        return sum(count * (1 if unit == "m" else sizes[unit]) for count, unit in self.terms)


def parse_length(text: str, fields: Collection[str] = ()) -> Length:
    if not text or parse_number(text) == 0:
        return Length()
    first, _, last = text.rpartition(" ")
    by_lower = {field.lower(): field for field in fields}
    if (field := by_lower.get(first.strip(' "').lower())) and (unit := _unit(last)):
        return Length((unit,), field)
    length = Length(tuple(_term(each.strip(), text, fields) for each in text.split("+")))
    if length.metres(dict.fromkeys(SIZES, 100)) > LONGEST:
        raise WindScreenError(tr("'{text}' is over 1,000 km; check its unit.", text=text))
    return length


def plain_number(text: str, marks: str = ",.") -> float:
    """With a decimal point or comma, unless it is one of `marks` and might part thousands."""
    if re.fullmatch(rf"[-−]?[1-9]\d{{0,2}}[{marks}]\d{{3}}", text):
        raise WindScreenError(
            tr(
                "'{text}' can be read in two ways; write it without a mark for thousands.",
                text=text,
            )
        )
    number = parse_number(text)
    if number is None or number != number:
        raise WindScreenError(tr("Write it like {example}.", example="7.5"))
    return number


def _term(term: str, text: str, fields: Collection[str]) -> tuple[float, str]:
    found = _TERM.fullmatch(term)
    number, unit = (found["number"] or "").strip() if found else "", found and _unit(found["unit"])
    if not unit or not (number or unit[1] in SIZES):
        cure = tr(
            "'{text}' is no distance; write a number with its unit, such as 800 m, 1 km, 500 ft, "
            "1 mi, 1.5 tip, 2 hub or 3 rotor.",
            text=text,
        )
        more = tr("Or name one of the fields {fields}, with a unit.", fields=listing(fields))
        raise WindScreenError(f"{cure} {more}" if fields else cure)
    is_small_unit = unit[1] == "m" and unit[0] <= 1  # nobody means 1,852 km by 1.852 km
    if (count := plain_number(number or "1", ",." if is_small_unit else ",")) < 0:
        raise WindScreenError(tr("A distance cannot be negative; drop the sign."))
    return count * unit[0], unit[1]


def _unit(text: str) -> tuple[float, str] | None:
    if size := re.fullmatch(r"(tip|hub|rotor)s?( (height|diameter)s?)?", text.strip().lower()):
        return 1.0, size[1]
    unit = parse_unit(text, "length") if text.strip() else None
    return (unit.factor, "m") if unit else None
