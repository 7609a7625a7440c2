"""Translatable text, without Qt: the plugin hands its translator in at start-up."""

from __future__ import annotations

from collections.abc import Callable, Iterable

_translate: Callable[[str], str] = str


def use_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def tr(text: str, /, **values: object) -> str:
    """The text in the user's language, with its `{placeholders}` filled in."""
    translated = _translate(text)
    return translated.format(**values) if values else translated


def listing(items: Iterable[object], most: int = 8) -> str:
    """Items joined for a message, cut short where there are many."""
    words = [str(item) for item in items]
    return ", ".join(words[:most]) + (", …" if len(words) > most else "")
