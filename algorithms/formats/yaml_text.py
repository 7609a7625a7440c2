"""Dictionaries as YAML that versions 1.1 and 1.2 read alike. QGIS ships no writer everywhere."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any


def as_yaml(tree: Mapping[Any, Any]) -> str:
    """In ASCII, because readers open it in their system's encoding."""
    return "".join(f"{line}\n" for line in _lines(tree))


def _lines(tree: Mapping[Any, Any]) -> Iterator[str]:
    for key, value in tree.items():
        if isinstance(value, Mapping):
            yield f"{key}:"
            yield from (f"  {line}" for line in _lines(value))
        elif isinstance(value, list) and value and isinstance(value[0], Mapping):
            yield f"{key}:"
            for item in value:
                yield from (f"  {' ' if n else '-'} {line}" for n, line in enumerate(_lines(item)))
        else:
            yield f"{key}: {_flow(value)}"


def _flow(value: Any) -> str:
    if isinstance(value, list):
        return f"[{', '.join(map(_flow, value))}]"
    if isinstance(value, str):
        return f'"{"".join(map(_escaped, value))}"'
    if isinstance(value, int):
        return str(value)
    text = f"{value:.8f}".rstrip("0")  # YAML 1.1 takes 1e-05 for text
    return text + "0" * text.endswith(".")


def _escaped(char: str) -> str:
    if " " <= char <= "~":
        return f"\\{char}" if char in '"\\' else char
    return f"\\u{ord(char):04x}" if ord(char) < 0x10000 else f"\\U{ord(char):08x}"
