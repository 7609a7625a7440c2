"""A run's recipe as tables of text, for the report and the workbook."""

from __future__ import annotations

from ..parameters.binding import as_list
from ..parameters.kinds import Parameter
from ..progress import Recipe
from ..text import tr

TextTable = tuple[list[str], list[list[str]]]  # heads and rows


def recipe_tables(recipe: Recipe, is_brief: bool = False) -> dict[str, TextTable]:
    """By title. Brief ones have no keys, and only the start of each checksum."""
    digits = 16 if is_brief else None
    settings = [
        [key, Parameter.labels.get(key, key), "; ".join(map(_text, as_list(value)))][is_brief:]
        for key, value in recipe.inputs.items()
    ]
    files = [
        [name, str(f.get("bytes", "")), str(f.get("features", "")), f.get("sha256", "")[:digits]]
        for name, f in recipe.files.items()
    ]
    columns = list(dict.fromkeys(key for row in recipe.rules for key in row))
    tables = {
        tr("Settings"): ([tr("Parameter"), tr("Name"), tr("Value")][is_brief:], settings),
        tr("Files"): ([tr("File"), tr("Bytes"), tr("Features"), "SHA-256"], files),
        tr("Rule file"): (columns, [[row.get(key, "") for key in columns] for row in recipe.rules]),
    }
    return {title: table for title, table in tables.items() if table[1]}


def _text(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return f"{value:.12g}" if isinstance(value, float) else str(value)
