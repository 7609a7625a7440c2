"""How given zones fare under a study's rules and scores, for each size of turbine."""

from __future__ import annotations

import math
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
from .checks import Cells, Check
from .turbine_setbacks import TurbineSetback, TurbineSize

_PIECE = 128
_FINE_CELL, _MOST_FINE_CELLS = 10.0, 1_000_000  # m, and in a piece
_CORNER = 1e-4  # of a zone; the long edge of a patch that was found may clip a cell by so much
_SLIVER = 1e-3  # of a cell; an outline that follows the cells' edges misses them by rounding


@dataclass(frozen=True, eq=False)
class CellSet:
    """Some cells of a grid."""

    grid: Grid
    numbers: Array  # row × width + column, rising

    @classmethod
    def of(cls, grid: Grid, window: Window, flags: Array) -> CellSet:
        """The flagged cells of a window."""
        return cls(grid.cut(window), np.flatnonzero(flags).astype(np.int32))

    def holds(self, lons: Array, lats: Array) -> Array:
        """Whether each point lies in one of them."""
        grid = self.grid
        columns, rows = grid.to_cells(lons, lats)
        columns, rows = np.floor([grid.wrap_columns(columns), rows])
        inside = (rows >= 0) & (rows < grid.height) & (columns >= 0) & (columns < grid.width)
        numbers = np.where(inside, rows * grid.width + columns, -1).astype(np.int32)
        return self.numbers.take(np.searchsorted(self.numbers, numbers), mode="clip") == numbers


@dataclass(frozen=True, eq=False)
class Verdict:
    """How one zone fares for one size of turbine.

    Its share is that of the study's cells. A cell that passes at its centre may still reach into
    a setback, so `forbidden` also holds such parts of cells.
    """

    suitable_pct: float = 100.0
    conflicts: Sequence[str] = ()
    forbidden: Sequence[CellSet] = ()
    flags: Sequence[str] = ()  # the rules that flag some of its suitable ground

    def allows(self, lons: Array, lats: Array) -> Array:
        """Whether the rules let a tower stand at each of these points of the zone."""
        allowed = np.ones(len(lons), bool)
        for cells in self.forbidden:
            allowed &= ~cells.holds(lons, lats)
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

    km2: float
    failing_km2: Array  # by size
    forbidden: list[list[CellSet]]  # by size
    broken: list[set[int]]  # by size, the rules' codes
    scored: Array  # by criterion, the sum of score times km², and the km² that have one
    flags: list[str]


def judge_zones(book: RuleBook, zones: list[Shape], progress: Progress) -> Verdicts:
    """Holds each zone against a book that was made for these zones."""
    judge, setbacks, bounds = book.judge, book.turbine_setbacks(), book.grid.bounds()
    parts = []
    for zone, shape in enumerate(zones if judge.rules or judge.criteria or judge.flags else ()):
        cells = on_grid(shape, book.grid, bounds)
        if window := window_of(cells, book.grid):
            parts += [(zone, Outline.of(cells.rings), part) for part in window.tiles(_PIECE)]

    def task(part: tuple[int, Outline, Window]) -> tuple[Outline, Task]:
        return part[1], book.task(part[2].padded(1, 1))

    pieces: list[list[_Piece]] = [[] for _ in zones]
    work = partial(_judge_piece, judge, setbacks, max(book.cell))
    for (zone, _, _), piece in zip(parts, map_tasks(work, Prepared(parts, task), progress)):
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
    forbidden = [cells for piece in pieces for cells in piece.forbidden[size] if cells.numbers.size]
    flags = list(dict.fromkeys(label for piece in pieces for label in piece.flags))
    failing = sum(p.failing_km2[size] for p in pieces) / (sum(p.km2 for p in pieces) or 1)
    if not broken or failing < _CORNER:
        return Verdict(forbidden=forbidden, flags=flags)
    labels = [rule.label for rule in book.judge.rules if rule.code in broken]
    return Verdict(100 * max(1 - round(failing, 6), 0), labels, forbidden, flags)


def _judge_piece(
    judge: Judge, setbacks: Sequence[TurbineSetback], cell: float, part: tuple[Outline, Task]
) -> _Piece:
    """The task's window has a rim of one cell round the piece."""
    outline, (window, paths) = part
    _, rows, columns, shares = coverage([(outline, window.padded(-1, -1))])
    at = rows - window.row, columns - window.column
    km2 = shares * judge.grid.areas_at(rows, columns)
    in_zone = np.zeros(window.shape, bool)
    in_zone[at] = shares > _SLIVER * shares.max(initial=0)
    cells = Cells(judge.grid, window, paths, _grown(in_zone))

    sizes = len(setbacks[0].shares) if setbacks else 1
    forbidden = np.zeros((sizes, *window.shape), bool)
    broken: list[set[int]] = [set() for _ in range(sizes)]
    checks = [(rule.code, rule.fails, rule.has_own_edge) for rule in judge.rules]
    edges = []
    for code, check, has_edge in [*checks, *((each.code, each.bars, True) for each in setbacks)]:
        fails = np.broadcast_to(check(cells) & cells.wanted, forbidden.shape)
        forbidden |= fails & in_zone
        for size in np.flatnonzero((fails & in_zone).any(axis=(1, 2))):
            broken[size].add(code)
        if has_edge and fails.any():
            edges.append((check, _grown(fails.any(axis=0))))

    sets = [[CellSet.of(judge.grid, window, flags)] for flags in forbidden]
    for own, finer in zip(sets, _within_cells(cells, cell, edges, in_zone & ~forbidden)):
        own.append(finer)
    scores = np.array([each.scores(cells)[at] for each in judge.criteria])
    scores = scores.reshape(len(judge.criteria), km2.size)
    scored = np.array([np.nan_to_num(scores) @ km2, np.isfinite(scores) @ km2])
    suitable = in_zone & ~forbidden.all(axis=0)
    flags = [flag.label for flag in judge.flags if (flag.fails(cells) & suitable).any()]
    return _Piece(km2.sum(), forbidden[:, at[0], at[1]] @ km2, sets, broken, scored, flags)


def _within_cells(
    cells: Cells, cell: float, edges: list[tuple[Check, Array]], passing: Array
) -> list[CellSet]:
    """By size, the parts of the passing cells that a rule reaches into.

    `edges` has each rule's check, with the cells beside those that it took.
    """
    window, open_to_any = cells.frame.window, passing.any(axis=0)
    parts = min(math.ceil(cell / _FINE_CELL), math.isqrt(_MOST_FINE_CELLS // open_to_any.size))
    edges = [(check, beside & open_to_any) for check, beside in edges]
    if parts < 2 or not any(beside.any() for _, beside in edges):
        return []

    rows, columns = np.nonzero(_grown(np.any([beside for _, beside in edges], axis=0)))
    part = Window.around(window.column + columns + 0.5, window.row + rows + 0.5)

    def cut(flags: Array) -> Array:
        return flags[part.within(window)].repeat(parts, axis=0).repeat(parts, axis=1)

    grid = cells.frame.grid.cut(part).resized(parts * part.width, parts * part.height)
    taken = np.zeros((len(passing), grid.height, grid.width), bool)
    for check, beside in edges:
        if beside.any():
            fine = Cells(grid, grid.window, cells.paths, _grown(cut(beside)))
            taken |= check(fine) & fine.wanted
    # A fine cell is judged at its centre too, so its neighbours go with it.
    return [CellSet.of(grid, grid.window, _grown(own) & cut(ok)) for own, ok in zip(taken, passing)]


def _grown(flags: Array) -> Array:
    """With the eight cells round each flagged one."""
    tall = flags.copy()
    tall[1:] |= flags[:-1]
    tall[:-1] |= flags[1:]
    grown = tall.copy()
    grown[:, 1:] |= tall[:, :-1]
    grown[:, :-1] |= tall[:, 1:]
    return grown
