"""Ties the fields of a dataclass of settings to their declarations."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import field, fields, is_dataclass
from typing import Any, TypeVar

from .kinds import Parameter

Settings = TypeVar("Settings")


def setting(parameter: Parameter) -> Any:
    """A field that takes its value and its default from `parameter`."""
    default = () if parameter.takes_several else parameter.default
    return field(default=default, metadata={"parameter": parameter})


def parameters_of(kind: Any) -> list[Parameter]:
    """In the order of the fields, with those of the settings nested in it."""
    return [
        parameter
        for each in fields(kind)
        for parameter in (
            parameters_of(each.default)
            if is_dataclass(each.default)
            else [each.metadata["parameter"]]
        )
    ]


def read_settings(kind: type[Settings], value_of: Callable[[Parameter], Any]) -> Settings:
    """Where `value_of` gives None, the default stays."""
    given: dict[str, Any] = {}
    for each in fields(kind):  # type: ignore[arg-type]
        if is_dataclass(each.default):
            given[each.name] = read_settings(type(each.default), value_of)
        elif (value := value_of(parameter := each.metadata["parameter"])) is not None:
            given[each.name] = as_list(value) if parameter.takes_several else value
    return kind(**given)


def values_in(*settings: Any) -> dict[Parameter, Any]:
    """The values in dataclasses of settings. Where two share a key, the later counts."""
    by_key = {each.key: (each, value) for own in settings for each, value in _pairs(own)}
    return dict(by_key.values())


def given_in(*settings: Any) -> dict[str, Any]:
    """By key, the values in dataclasses of settings that differ from their defaults."""
    return {
        parameter.key: value
        for parameter, value in values_in(*settings).items()
        if value not in (None, (), [], parameter.default)
    }


def _pairs(settings: Any) -> Iterator[tuple[Parameter, Any]]:
    for each in fields(settings):
        if is_dataclass(each.default):
            yield from _pairs(getattr(settings, each.name))
        else:
            yield each.metadata["parameter"], getattr(settings, each.name)


def as_list(value: Any) -> list[Any]:
    return list(value) if isinstance(value, (list, tuple)) else [value]
