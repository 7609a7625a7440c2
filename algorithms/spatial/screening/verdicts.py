"""How given zones fare under a study's rules and scores, for each size of turbine."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np

from ...engine.arrays import Array
from ...formats.geo.grid import Grid, Window
from ...formats.geo.shapes import Shape
from ...progress import Progress
from ..geometry.outline import Outline, coverage, on_grid, window_of
from ..tiles import Prepared, map_tasks
from .book import Judge, RuleBook, Task
from .turbine_setbacks import TurbineSetback, TurbineSize

_PIECE = 512
_SLIVER = 1e-3  # of a cell; an outline that follows the cells' edges misses them by rounding


@dataclass(frozen=True, eq=False)
class Verdict:
    """How one zone fares for one size of turbine."""

    suitable_pct: float = 100.0
    conflicts: Sequence[str] = ()
    grid: Grid | None = None  # of the cells that were judged
    forbidden: Sequence[tuple[Window, Array]] = ()  # flags, in the windows that have any

    def allows(self, lons: Array, lats: Array) -> Array:
        """Whether the rules let a tower stand at each of these points of the zone."""
        allowed = np.ones(len(lons), bool)
        if self.grid is None:
            return allowed
        columns, rows = self.grid.to_cells(lons, lats)
        columns, rows = np.floor([self.grid.wrap_columns(columns), rows]).astype(np.intp)
        for window, flags in self.forbidden:
            down, across = rows - window.row, columns - window.column
            inside = (down >= 0) & (down < window.height) & (across >= 0) & (across < window.width)
            allowed[inside] = ~flags[down[inside], across[inside]]
        return allowed


@dataclass(frozen=True, eq=False)
class Verdicts:
    """Each list and array has an item, or a row, for each zone."""

    by_size: list[list[Verdict]]  # one for each of `sizes`, or one for every turbine
    sizes: list[TurbineSize]
    criteria: dict[str, float]  # each score's name and weight
    scores: Array  # 0 to 100, with a column for each

    @classmethod
    def without_rules(cls, count: int) -> Verdicts:
        """For zones that nothing forbids."""
        return cls([[Verdict()]] * count, [], {}, np.empty((count, 0)))

    def followed_by(self, others: Verdicts) -> Verdicts:
        """With more zones, which were judged by the same rules."""
        scores = np.vstack([self.scores, others.scores])
        return replace(self, by_size=[*self.by_size, *others.by_size], scores=scores)

    def of(self, zone: int, size: TurbineSize | None = None) -> Verdict:
        """For one size of turbine. Without one, or for one not judged, for the most favoured."""
        verdicts = self.by_size[zone]
        if len(verdicts) > 1 and size in self.sizes:
            return verdicts[self.sizes.index(size)]
        return max(verdicts, key=lambda verdict: verdict.suitable_pct)

    @cached_property
    def totals(self) -> Array:
        """Each zone's weighted score; NaN without scores."""
        weights = np.array(list(self.criteria.values()))
        return self.scores @ weights if self.criteria else np.full(len(self.scores), np.nan)


@dataclass(frozen=True, eq=False)
class _Piece:
    """What was found in one window of a zone."""

    window: Window
    km2: float
    failing_km2: Array  # by size
    forbidden: Array  # by size, row and column
    broken: list[set[int]]  # by size, the rules' codes
    scored: Array  # by criterion, the sum of score times km², and the km² that have one


def judge_zones(
    book: RuleBook, zones: list[Shape], progress: Progress, are_suitable: bool = False
) -> Verdicts:
    """With `are_suitable`, only the setbacks of the larger turbines are asked again."""
    judge = replace(book.judge, boundary=None, rules=[] if are_suitable else book.judge.rules)
    setbacks, bounds = book.turbine_setbacks(), book.grid.bounds()
    parts = []
    for zone, shape in enumerate(zones if judge.rules or judge.criteria or setbacks else ()):
        cells = on_grid(shape, book.grid, bounds)
        if window := window_of(cells, book.grid):
            parts += [(zone, Outline.of(cells.rings), part) for part in window.tiles(_PIECE)]

    def task(part: tuple[int, Outline, Window]) -> tuple[Outline, Task]:
        return part[1], book.task(part[2])

    pieces: list[list[_Piece]] = [[] for _ in zones]
    found = map_tasks(partial(_judge_piece, judge, setbacks), Prepared(parts, task), progress)
    for (zone, _, _), piece in zip(parts, found):
        pieces[zone].append(piece)

    sizes = range(len(book.sizes) if setbacks else 1)
    nothing = np.zeros((2, len(judge.criteria)))
    scored, known = np.stack([sum((p.scored for p in own), nothing) for own in pieces], axis=1)
    return Verdicts(
        [[_verdict(book, own, size) for size in sizes] for own in pieces],
        book.sizes,
        {each.name: each.weight for each in judge.criteria},
        100 * scored / np.where(known > 0, known, np.nan),
    )


def _verdict(book: RuleBook, pieces: list[_Piece], size: int) -> Verdict:
    broken = {code for piece in pieces for code in piece.broken[size]}
    if not broken:
        return Verdict()
    failing = sum(piece.failing_km2[size] for piece in pieces) / sum(p.km2 for p in pieces)
    return Verdict(
        100 * max(1 - round(failing, 6), 0),
        [rule.label for rule in book.judge.rules if rule.code in broken],
        book.grid,
        [(piece.window, piece.forbidden[size]) for piece in pieces if piece.broken[size]],
    )


def _judge_piece(
    judge: Judge, setbacks: Sequence[TurbineSetback], part: tuple[Outline, Task]
) -> _Piece:
    outline, task = part
    cells, window = judge.cells(task), task[0]
    _, rows, columns, shares = coverage([(outline, window)])
    at = rows - window.row, columns - window.column
    cells.wanted = np.zeros(window.shape, bool)
    cells.wanted[at] = True
    km2 = shares * judge.grid.areas_at(rows, columns)
    is_notable = shares > _SLIVER * shares.max(initial=0)

    sizes = len(setbacks[0].shares) if setbacks else 1
    forbidden = np.zeros((sizes, *window.shape), bool)
    broken: list[set[int]] = [set() for _ in range(sizes)]
    checks = [(rule.code, rule.fails) for rule in judge.rules]
    for code, check in [*checks, *((each.code, each.bars) for each in setbacks)]:
        fails = np.broadcast_to(check(cells) & cells.wanted, forbidden.shape)
        forbidden |= fails
        for size in np.flatnonzero(fails[:, at[0], at[1]][:, is_notable].any(axis=1)):
            broken[size].add(code)

    scores = np.array([each.scores(cells)[at] for each in judge.criteria])
    scores = scores.reshape(len(judge.criteria), km2.size)
    scored = np.array([np.nan_to_num(scores) @ km2, np.isfinite(scores) @ km2])
    return _Piece(window, km2.sum(), forbidden[:, at[0], at[1]] @ km2, forbidden, broken, scored)
