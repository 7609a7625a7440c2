"""The kinds of input that can be declared, each with the check of its values."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, ClassVar, Literal, TypeVar

from ..errors import WindScreenError
from ..text import listing, tr, with_unit
from .conditions import Condition, Run

Same = TypeVar("Same", bound="Parameter")
Geometry = Literal["polygons", "points", "any", "table"]  # a table may have any or none


@dataclass(frozen=True)
class Parameter:
    """`key` is public and fixed. A value of None stands for blank."""

    key: str
    name: str
    help: str
    unit: str = ""
    default: Any = None
    is_required: bool = False
    is_advanced: bool = False
    conditions: tuple[Condition, ...] = field(default=(), compare=False, repr=False)

    takes_several: ClassVar[bool] = False
    names: ClassVar[dict[str, str]] = {}  # by key, of all that were declared
    labels: ClassVar[dict[str, str]] = {}  # likewise

    def __post_init__(self) -> None:
        self.names.setdefault(self.key, self.name)
        self.labels.setdefault(self.key, self.label)

    @property
    def label(self) -> str:
        return with_unit(self.name, self.unit)

    @property
    def tip(self) -> str:
        """The help, with what holds for all of its kind."""
        return self.help

    @property
    def may_be_blank(self) -> bool:
        return not self.is_required

    def required(self: Same) -> Same:
        return replace(self, is_required=True)

    def advanced(self: Same) -> Same:
        return replace(self, is_advanced=True)

    def only_if(self: Same, *conditions: Condition) -> Same:
        """The same setting, which has an effect only where all the conditions hold."""
        return replace(self, conditions=(*self.conditions, *conditions))

    def why_unused(self, run: Run) -> str | None:
        """Why it has no effect on a run; None if it has one."""
        return next((each.reason for each in self.conditions if not each.holds(run)), None)

    def prefixed(self: Same, prefix: str) -> Same:
        """For a part of the dock that keeps a value of its own."""
        return replace(self, key=prefix + self.key)

    def checked(self, value: Any) -> Any:
        """The value as the core takes it. Raises an error that names the key and the cure."""
        return value

    def _refusal(self, value: object, allowed: Iterable[object]) -> WindScreenError:
        return WindScreenError(
            tr(
                "{key} cannot be '{value}'; choose from {names}.",
                key=self.key,
                value=value,
                names=listing(allowed, 40),
            )
        )


def in_plain_words(text: str) -> str:
    """With each parameter's name for its key, for those who see no keys."""

    def name(key: re.Match[str]) -> str:
        return tr("“{name}”", name=Parameter.names[key[0]]) if key[0] in Parameter.names else key[0]

    return re.sub(r"(?<![\w./\\'-])[A-Z][A-Z_]{2,}(?:_2)?(?![\w/\\'-]|\.\w)", name, text)


def advanced(*parameters: Parameter) -> list[Parameter]:
    return [each.advanced() for each in parameters]


def only_if(condition: Condition, *parameters: Parameter) -> list[Parameter]:
    return [each.only_if(condition) for each in parameters]


@dataclass(frozen=True)
class Number(Parameter):
    low: float = 0
    high: float = 0
    is_whole: bool = False
    usual: float | None = None  # where the dock's arrows start from on a blank box

    @property
    def may_be_blank(self) -> bool:
        return self.is_advanced or (self.default is None and not self.is_required)

    def checked(self, value: Any) -> float:
        try:
            number = float(value)
        except (TypeError, ValueError):
            number = math.nan
        if math.isnan(number) or (self.is_whole and number % 1):
            raise self._not_a_number(value, "4" if self.is_whole else "1.5")
        if not self.low <= number <= self.high:
            raise WindScreenError(
                tr(
                    "{key} is {value:g}, but '{label}' must lie between {low:g} and {high:g}; "
                    "check the unit.",
                    key=self.key,
                    value=number,
                    label=self.label,
                    low=self.low,
                    high=self.high,
                )
            )
        return int(number) if self.is_whole else number

    def _not_a_number(self, value: object, example: str) -> WindScreenError:
        return WindScreenError(
            tr(
                "{key} is '{value}', which is not a valid number; write it like {example}.",
                key=self.key,
                value=value,
                example=example,
            )
        )


class Numbers(Number):
    """Given as text, such as `20 40 60` or `20, 40`."""

    takes_several = True

    def checked(self, value: Any) -> Any:
        words = [word for item in value for word in re.split(r"[\s,;]+", str(item).strip())]
        if not all(re.fullmatch(r"\d+(\.\d+)?", word) for word in words):
            raise self._not_a_number(" ".join(words), "20 40 60")
        return [Number.checked(self, word) for word in words]


@dataclass(frozen=True)
class Choice(Parameter):
    """Passed by name, so that scripts survive new options."""

    options: Sequence[str] = ()

    @property
    def may_be_blank(self) -> bool:
        return self.is_advanced or (self.default is None and not self.is_required)

    def checked(self, value: Any) -> Any:
        return self.option(str(value).strip())

    def option(self, name: str) -> str:
        for option in self.options:
            if option.lower() == name.lower():
                return option
        raise self._refusal(name, self.options)


class Choices(Choice):
    takes_several = True

    def checked(self, value: Any) -> Any:
        names = (name.strip() for item in value for name in re.split("[,;]", str(item)))
        return [self.option(name) for name in names if name.lower() != "all"]


@dataclass(frozen=True)
class Switch(Parameter):
    default: bool = False

    def checked(self, value: Any) -> bool:
        word = str(value).lower()
        if word not in ("true", "1", "yes", "false", "0", "no"):
            raise self._refusal(value, ("true", "false"))
        return word in ("true", "1", "yes")


class Text(Parameter):
    def checked(self, value: Any) -> str:
        return str(value)


class Login(Text):
    """The id of an entry in QGIS's authentication store: never the secret itself."""


@dataclass(frozen=True)
class FieldName(Text):
    layer: Parameter | None = None


class Extent(Parameter):
    """West, south, east and north, in degrees."""


class RasterLayer(Parameter):
    """Of one band, or of several among which the quantity's name picks one."""


@dataclass(frozen=True)
class VectorLayer(Parameter):
    geometry: Geometry = "polygons"


class VectorLayers(Parameter):
    takes_several = True


class MapLayers(Parameter):
    """Of any kind, to be drawn and not read."""

    takes_several = True


class File(Parameter):
    """A path."""


class Files(Parameter):
    takes_several = True

    @property
    def tip(self) -> str:
        return f"{self.help} {tr('Several files, or a folder.')}"


class RuleFile(File):
    """A path, whose rows may name layers of the project."""
