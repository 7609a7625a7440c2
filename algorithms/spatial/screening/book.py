"""A study's rules and scores in their order, with the features that they need at hand."""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np

from ...engine.arrays import Array
from ...errors import WindScreenError
from ...formats import limits
from ...formats.geo import geodesy
from ...formats.geo.grid import Grid, Window
from ...formats.geo.paths import Paths
from ...formats.geo.shapes import Shape
from ...formats.layers.constraints import ConstraintLayer, Selection
from ...progress import Progress
from ...text import tr
from ..geometry.outline import Outline
from ..geometry.path_store import BLOCK_CELLS, PathStore
from .checks import Cells, Check, Criterion, NearCells, NearFeatures, Rule
from .memory import RuleMemory
from .turbine_setbacks import NoTurbineFits, TurbineSetback, TurbineSize

FIRST_EXCLUSION = 30  # the code from which layers and rows of a rule file are numbered
_VERTICES_IN_A_TILE = 400_000
_WORLD = (-180.0, -90.0, 180.0, 90.0)

Task = tuple[Window, list[Paths]]


@dataclass(frozen=True, eq=False)
class Judge:
    """The part of a book that a tile's function needs."""

    grid: Grid
    boundary: Outline | None
    rules: list[Rule] = field(default_factory=list)
    criteria: list[Criterion] = field(default_factory=list)
    flags: list[Rule] = field(default_factory=list)  # conflicts that forbid nothing

    def cells(self, task: Task) -> Cells:
        """Those of the task's window, cut to the part that the boundary reaches."""
        window, paths = task
        inside = self.boundary.contains(window) if self.boundary else np.ones(window.shape, bool)
        rows, columns = (np.flatnonzero(inside.any(axis)) for axis in (1, 0))
        part = Window(window.row, window.column, 1, 1)
        if rows.size:
            part = Window.around(window.column + columns + 0.5, window.row + rows + 0.5)
        return Cells(self.grid, part, paths, np.ascontiguousarray(inside[part.within(window)]))


@dataclass(frozen=True)
class Setback:
    """A rule's distance, and the rule as it would be with so many times that."""

    metres: float  # NaN where each feature has its own
    times: Callable[[float], Check]


def check_rule_count(count: int) -> None:
    """Refuses more layers and rows of a rule file than the raster of reasons has codes for."""
    if count > limits.RULES:
        raise WindScreenError(
            tr("There are over {count} exclusion layers; merge some.", count=limits.RULES)
        )


class RuleBook:
    """The rules and scores of one study, on the cells of one grid."""

    def __init__(
        self, grid: Grid, area: Window, boundary: Outline | None, is_whole_area: bool = True
    ) -> None:
        self.grid, self.area, self.judge = grid, area, Judge(grid, boundary)
        self.is_whole_area = is_whole_area
        self.cell = grid.cut(area).cell_size()
        self.sizes: list[TurbineSize] = []  # of the turbines, if a rule goes by them
        self.needs_turbine = False  # whether a row of the rule file is among those
        self.setbacks: dict[int, Setback] = {}  # by the rule's code
        self._by_turbine: list[Callable[[float], TurbineSetback]] = []
        self._has_mildest: Array | bool = True  # for each size, whether it has in every rule
        self._read_to: dict[float, list[TurbineSetback]] = {}
        self._stores: list[PathStore] = []
        self._recorded: list[Callable[[], None]] = []

    @property
    def goes_by_turbine(self) -> bool:
        """Whether any rule or score rests on the turbine's size."""
        return bool(self.sizes)

    def close(self) -> None:
        """Frees the features."""
        for store in self._stores:
            store.close()

    def tile_size(self, largest: int) -> int:
        """Smaller where features crowd, so that a tile's share of them stays small."""
        crowd = sum(store.most_in_a_block for store in self._stores)
        while largest > BLOCK_CELLS and crowd * (largest / BLOCK_CELLS) ** 2 > _VERTICES_IN_A_TILE:
            largest //= 2
        return largest

    def task(self, window: Window) -> Task:
        """A window with the features that can reach it."""
        bounds = self.grid.bounds(window)
        return window, [store.near(bounds) for store in self._stores]

    def add(self, rule: Rule) -> None:
        """Adds a rule that has its own code."""
        self.judge.rules.append(rule)

    def add_layer_rule(self, rule: Rule) -> None:
        """It gets the next free code."""
        count = sum(rule.code >= FIRST_EXCLUSION for rule in self.judge.rules)
        check_rule_count(count + 1)
        self.add(replace(rule, code=FIRST_EXCLUSION + count))

    def note_setback(self, metres: float, times: Callable[[float], Check]) -> None:
        """Of the rule that was added last."""
        if metres:
            self.setbacks[self.judge.rules[-1].code] = Setback(metres, times)

    def note_turbine_setback(
        self,
        metres: Sequence[float],
        near: Callable[[float], NearFeatures | NearCells],
        is_requirement: bool = False,
    ) -> None:
        """For the rule that was added last, with the mildest of these setbacks for each size.

        `near` reads its layer again, for a setback in m, if another size is ever asked about.
        """
        if len(set(metres)) < 2:
            return
        rule, mildest = self.judge.rules[-1], max(metres) if is_requirement else min(metres)
        self._has_mildest = self._has_mildest & np.equal(metres, mildest)

        def read(reach: float) -> TurbineSetback:
            farthest = reach * max(metres)
            shares = tuple(each / farthest for each in metres)
            return TurbineSetback(rule.code, rule.label, near(farthest), shares, is_requirement)

        self._by_turbine.append(read)

    def turbine_setbacks(self, reach: float = 1) -> list[TurbineSetback]:
        """What the rules take from some sizes only. They can be multiplied by up to `reach`.

        Ask before making tasks: this adds to the features that a task holds.
        """
        if not any(known >= reach for known in self._read_to):
            self._read_to[reach] = [read(reach) for read in self._by_turbine]
        return self._read_to[max(self._read_to)]

    def add_no_turbine_fits(self) -> None:
        """The last rule, which is needed only if no one size has the mildest of every setback."""
        if not np.any(self._has_mildest):
            fails = NoTurbineFits(self.turbine_setbacks())
            self.add_layer_rule(
                Rule("exclusion", 0, tr("No turbine keeps all its setbacks"), fails)
            )

    def add_or_recall(
        self,
        key: Hashable,
        make: Callable[[Progress], Rule],
        memory: RuleMemory,
        progress: Progress,
    ) -> None:
        """`key` must tell all that the rule rests on, but for the cells."""
        boundary = self.judge.boundary
        key = key, self.grid, self.area, boundary and hash(boundary.start.tobytes())
        if known := memory.recall(key):
            rule, noted = known
        else:
            noted = progress.afresh()
            rule = memory.recorded(make(noted), self.area)
            self._recorded.append(partial(memory.keep, key, rule, noted))
        progress.inherit(noted, is_shown=bool(known))
        self.add_layer_rule(rule)

    def remember(self) -> None:
        """After the rules have been over the whole area."""
        while self._recorded:
            self._recorded.pop()()

    def near_shape(self, shape: Shape, setback: float = 0) -> NearFeatures:
        """A check for the cells in a shape, or within a setback in m of it."""
        return self.near_shapes([shape], [setback])

    def near_shapes(self, shapes: list[Shape], setbacks: list[float]) -> NearFeatures:
        """As `near_shape`, with a setback for each shape."""
        return self._near([Paths.of(shapes, setbacks)])

    def near_layer(
        self,
        layer: ConstraintLayer,
        selection: Selection,
        setback: float | None,
        role: str,
        progress: Progress,
    ) -> NearFeatures:
        """Without a `setback`, each feature's is its value in the selection."""
        bounds = (
            _WORLD
            if setback is None
            else geodesy.grown_bounds(self.grid.bounds(self.area), setback)
        )
        batches = layer.paths(bounds, selection, max(setback or 0, min(self.cell)), role, progress)
        return self._near(
            p if setback is None else replace(p, values=p.values + setback) for p in batches
        )

    def is_empty(self, near: NearFeatures) -> bool:
        """In the study area; that a layer is far from some zones is no cause for doubt."""
        return self.is_whole_area and self._stores[near.layer].is_empty

    def thin_count(self, near: NearFeatures) -> int:
        """How many of a check's features are narrower than a cell."""
        return self._stores[near.layer].thin_count

    def with_touched(self, near: NearFeatures, name: str, progress: Progress) -> NearFeatures:
        """So that a road or a house cannot slip between the centres of the cells."""
        if self.thin_count(near):
            progress.assume(
                tr(
                    "{name}: features narrower than a cell ({size:,.0f} m) take every cell that "
                    "they touch; a smaller CELL_SIZE takes less.",
                    name=name,
                    size=max(self.cell),
                )
            )
        return replace(near, thin_under=math.hypot(*self.cell) / 2)

    def _near(self, batches: Iterable[Paths]) -> NearFeatures:
        self._stores.append(store := PathStore(self.grid, self.area))
        for paths in batches:
            store.add(paths)
        return NearFeatures(len(self._stores) - 1)
