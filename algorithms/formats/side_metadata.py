"""QGIS's metadata file, for a result that has no place of its own for credits and recipe."""

from __future__ import annotations

from html import escape
from pathlib import Path

from ..progress import Progress
from .staging import write_text


def write_metadata_beside(path: Path, progress: Progress) -> None:
    """Nothing is written for a run without a recipe."""
    if not progress.recipes:
        return
    lines = [f"<rights>{escape(credit)}</rights>" for credit in progress.credits]
    lines += [f"<history>{escape(each.as_json())}</history>" for each in progress.recipes]
    write_text(path.with_suffix(".qmd"), "\n".join(["<qgis>", *lines, "</qgis>\n"]))
