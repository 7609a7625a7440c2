"""The parts that every report is built from, and the one HTML file that they become."""

from __future__ import annotations

import base64
import datetime
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Union

import jinja2

from ..about import RESOURCES, version
from ..formats.staging import write_text
from ..parameters.kinds import in_plain_words
from ..progress import Dataset, Progress, Recipe
from ..results.rows import AnyRow, Column
from ..results.table import columns_with_values, with_caution
from ..sources import FilePath
from ..text import tr
from .figures.canvas import Drawing, render
from .glossary import explanations
from .recipe_tables import recipe_tables


@dataclass(frozen=True)
class Picture:
    draw: Drawing
    size: tuple[float, float]
    caption: str
    kind: str = "svg"  # maps are PNG: their outlines would run to megabytes

    @property
    def address(self) -> str:
        image = render(self.draw, self.size, self.kind, dpi=170)
        media = "svg+xml" if self.kind == "svg" else self.kind
        return f"data:image/{media};base64,{base64.b64encode(image).decode()}"


@dataclass(frozen=True)
class Cell:
    text: str
    is_number: bool = False
    warning: str = ""


@dataclass(frozen=True)
class Listing:
    heads: list[Cell]
    rows: list[list[Cell]]
    caption: str = ""


Block = Union[str, Picture, Listing]


@dataclass
class Section:
    title: str
    blocks: list[Block] = field(default_factory=list)


@dataclass
class Page:
    title: str
    answer: str
    figures: list[tuple[str, str]]  # the headline numbers, each with what it is
    sections: list[Section]


def listing_of(
    rows: Sequence[AnyRow],
    columns: Sequence[Column],
    caption: str = "",
    warnings: Callable[[AnyRow], Mapping[Column, str]] = lambda _: {},
) -> Listing:
    """A table of those columns that have any value."""
    columns = columns_with_values(rows, with_caution(rows, columns))
    return Listing(
        [Cell(each.label, each.kind is not str) for each in columns],
        [
            [Cell(c.text_of(row), c.kind is not str, warnings(row).get(c, "")) for c in columns]
            for row in rows
        ],
        caption,
    )


def plain_listing(
    heads: Sequence[str], rows: Sequence[Sequence[str]], caption: str = ""
) -> Listing:
    return Listing(
        [Cell(head) for head in heads], [[Cell(text) for text in row] for row in rows], caption
    )


def _by_credit(datasets: Sequence[Dataset]) -> list[Dataset]:
    """Those that share a credit become one, so that it stands once."""
    groups: dict[object, list[Dataset]] = {}
    for each in datasets:
        groups.setdefault((each.credit, each.synthetic) if each.credit else each, []).append(each)
    return [
        replace(
            own[0],
            role=", ".join(dict.fromkeys(each.role for each in own)),
            name=", ".join(dict.fromkeys(each.name for each in own)),
        )
        for own in groups.values()
    ]


def _recipe(recipe: Recipe) -> list[Block]:
    opening = tr(
        "Run {algorithm} of WindScreen {version} with these settings; the rest are its defaults.",
        algorithm=recipe.algorithm,
        version=recipe.version,
    )
    return [
        opening,
        *(plain_listing(*table) for table in recipe_tables(recipe, is_brief=True).values()),
    ]


def write_page(page: Page, path: FilePath, progress: Progress) -> None:
    """Adds the run's warnings, assumptions, inputs and credits, and writes the file."""
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(str(RESOURCES / "report")), autoescape=True, trim_blocks=True
    )
    pictures = sum(
        isinstance(block, Picture) for section in page.sections for block in section.blocks
    )
    drawn = iter(range(pictures))

    def address(picture: Picture) -> str:
        progress.advance(next(drawn) / pictures)
        return picture.address

    def notes(kind: str) -> list[str]:
        return [in_plain_words(note.text) for note in progress.notes if note.kind == kind]

    heads = [
        h.text for s in page.sections for b in s.blocks if isinstance(b, Listing) for h in b.heads
    ]
    words = " ".join([page.answer, *heads, *(note.text for note in progress.notes)])
    html = environment.get_template("page.html").render(
        page=page,
        tr=tr,
        address=address,
        notes=notes,
        glossary=explanations(words),
        datasets=_by_credit(progress.datasets),
        recipe=[block for each in progress.recipes for block in _recipe(each)],
        recipe_files=[base64.b64encode(r.as_json().encode()).decode() for r in progress.recipes],
        synthetic=progress.synthetic,
        cautions=[*progress.cautions, *progress.unchecked],
        version=version(),
        date=datetime.date.today().isoformat(),
    )
    write_text(path, html)
