"""What a run tells its caller: how far it is, what it understood, assumed and doubts."""

from __future__ import annotations

import copy
import json
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any, Literal, TypeVar

from .errors import Cancelled
from .text import listing, tr

Item = TypeVar("Item")
NoteKind = Literal["input", "assumption", "warning", "notice"]  # a notice is for no report


@dataclass(frozen=True)
class Note:
    kind: NoteKind
    text: str


@dataclass(frozen=True)
class Dataset:
    role: str
    name: str
    credit: str = ""
    synthetic: bool = False


@dataclass(frozen=True)
class Recipe:
    """How to repeat a run."""

    algorithm: str
    version: str
    inputs: dict[str, Any]  # by key, where they differ from the defaults
    files: dict[str, dict[str, Any]]  # by name: the size, and the checksum of a small one
    rules: list[dict[str, str]]  # the rule file's rows

    def as_json(self) -> str:
        return json.dumps({key: each for key, each in vars(self).items() if each}, default=str)


class Progress:
    """Progress, cancelling and the notes that go to both the log and the report."""

    def __init__(
        self,
        on_percent: Callable[[float], object] | None = None,
        on_note: Callable[[Note], object] | None = None,
        is_cancelled: Callable[[], bool] | None = None,
    ) -> None:
        self.notes: list[Note] = []
        self.datasets: list[Dataset] = []
        self.cautions: list[str] = []  # of records too short for the figures drawn from them
        self.unchecked: list[str] = []  # rules or places for which there were no data
        self.recipes: list[Recipe] = []  # at most one; a list, so that all parts share it
        self._seen: set[Note] = set()
        self._on_percent = on_percent
        self._on_note = on_note
        self._is_cancelled = is_cancelled
        self._start, self._span = 0.0, 1.0

    def part(self, start: float, end: float) -> Progress:
        """The same run, with 0 to 1 standing for `start` to `end` of this one."""
        part = copy.copy(self)
        part._start = self._start + start * self._span
        part._span = (end - start) * self._span
        return part

    def split(self, items: Collection[Item]) -> Iterator[tuple[Item, Progress]]:
        """Each item with an equal part of the run."""
        for index, item in enumerate(items):
            yield item, self.part(index / len(items), (index + 1) / len(items))

    def side_by_side(self, count: int) -> list[Progress]:
        """For tasks that run at the same time. Each has its own notes, and all move one bar."""
        percents, shown = [0.0] * count, set(self._seen)

        def show(note: Note) -> None:
            if self._on_note and (note.kind == "notice" or note not in shown):
                shown.add(note)
                self._on_note(note)

        def advance(task: int, percent: float) -> None:
            percents[task] = max(percents[task], percent)
            self.advance(sum(percents) / count / 100)

        return [Progress(partial(advance, task), show, self._is_cancelled) for task in range(count)]

    def afresh(self) -> Progress:
        """The same progress and cancelling, with notes and credits of its own."""
        fresh = copy.copy(self)
        fresh.notes, fresh.datasets, fresh.cautions, fresh._seen = [], [], [], set()
        fresh.unchecked = []
        return fresh

    def quiet(self) -> Progress:
        """One that can be cancelled, and whose notes go nowhere unless they are inherited."""
        return Progress(is_cancelled=self._is_cancelled)

    def check(self) -> None:
        if self._is_cancelled and self._is_cancelled():
            raise Cancelled(tr("Cancelled; nothing was written."))

    def inherit(self, earlier: Progress, is_shown: bool = True) -> None:
        """Takes over what an earlier step noted, so that a later report is complete."""
        if not is_shown:  # the log had it as it came
            silent = copy.copy(self)
            silent._on_note = None
            silent.inherit(earlier)
            return
        self.recipes[:] = self.recipes or earlier.recipes
        for dataset in earlier.datasets:
            self.used(dataset)
        for note in earlier.notes:
            self.add(note)
        for text in earlier.cautions:
            self.caution(text)
        for text in earlier.unchecked:
            self.not_checked(text)

    def advance(self, fraction: float) -> None:
        self.check()
        if self._on_percent:
            self._on_percent(100 * (self._start + fraction * self._span))

    def each(self, items: Sequence[Item]) -> Iterator[Item]:
        for done, item in enumerate(items):
            self.advance(done / len(items))
            yield item

    @property
    def synthetic(self) -> bool:
        return any(dataset.synthetic for dataset in self.datasets)

    @property
    def credits(self) -> list[str]:
        return list(dict.fromkeys(dataset.credit for dataset in self.datasets if dataset.credit))

    def labelled(self, name: str) -> str:
        name = tr("{name} (short record)", name=name) if self.cautions else name
        return tr("{name} (synthetic)", name=name) if self.synthetic else name

    def used(self, dataset: Dataset) -> None:
        if dataset not in self.datasets:
            self.datasets.append(dataset)
        if dataset.synthetic:
            self.warn(tr("This run uses SYNTHETIC data: its figures describe no real site."))

    def understood(self, text: str) -> None:
        self.add(Note("input", text))

    def assume(self, text: str) -> None:
        self.add(Note("assumption", text))

    def warn(self, text: str) -> None:
        self.add(Note("warning", text))

    def caution(self, text: str) -> None:
        """A warning that also heads the report, and marks the names of layers and their files."""
        if text not in self.cautions:
            self.cautions.append(text)
        self.warn(text)

    def not_checked(self, text: str) -> None:
        """A warning that also heads the report, so that silence is not read as no conflict."""
        if text not in self.unchecked:
            self.unchecked.append(text)
        self.warn(text)

    def announce(self, text: str) -> None:
        """For whoever is waiting; it is not kept."""
        if self._on_note:
            self._on_note(Note("notice", text))

    def add(self, note: Note) -> None:
        if note not in self._seen:
            self._seen.add(note)
            self.notes.append(note)
            if self._on_note:
                self._on_note(note)


def not_checked(gaps: Iterable[tuple[str, str]]) -> list[str]:
    """A sentence for each reason, from pairs of what was not checked and why."""
    by_reason: dict[str, list[str]] = {}
    for what, reason in gaps:
        by_reason.setdefault(reason, []).append(what)
    return [
        tr("Not checked: {what}. {reason}", what=listing(names, 40), reason=reason)
        for reason, names in by_reason.items()
    ]
