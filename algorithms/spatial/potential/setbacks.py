"""The potential with other setbacks, all of them in one pass over the cells."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ...engine.arrays import Array
from ...formats.geo.grid import Window
from ...progress import Progress
from ..screening.book import Judge, RuleBook, Task
from ..screening.checks import Cells, Check
from ..screening.turbine_setbacks import TurbineSetback
from ..tiles import TILE_SIZE, Prepared, check_abandoned, map_tasks
from .pricing import Pricing
from .siting import FIGURES, FreeCells, Siting

Trial = tuple[int, float]  # a rule's code, and the factor on its setback


def with_other_setbacks(
    book: RuleBook,
    trials: Sequence[Trial],
    pricing: Pricing,
    siting: Siting,
    scheduler: str | None,
    progress: Progress,
) -> Array:
    """For each trial, a row of the figures and then the suitable km²."""
    checks = [
        (code, None if factor == 1 else book.setbacks[code].times(factor))
        for code, factor in progress.part(0, 0.2).each(trials)
    ]
    own = book.turbine_setbacks(max(factor for _, factor in trials))
    tile = partial(_tile, replace(book.judge, criteria=[]), checks, trials, own, pricing, siting)
    windows = list(book.area.tiles(book.tile_size(TILE_SIZE)))
    tasks = Prepared(windows, lambda window: (window, book.task(siting.around(window))))
    return sum(map_tasks(tile, tasks, progress.part(0.2, 1), scheduler), np.zeros(()))


def _tile(
    judge: Judge,
    checks: Sequence[tuple[int, Check | None]],
    trials: Sequence[Trial],
    by_turbine: Sequence[TurbineSetback],
    pricing: Pricing,
    siting: Siting,
    task: tuple[Window, Task],
) -> Array:
    window, (around, paths) = task
    totals, masks = np.zeros((len(checks), FIGURES + 1)), _suitable(judge, checks, task[1])
    cells, inner = Cells(judge.grid, around, paths, np.any(masks, axis=0)), window.within(around)
    if not cells.wanted[inner].any():
        return totals

    as_given = {each.code: each.bars(cells) for each in by_turbine}
    frees = []
    for (code, factor), mask in zip(trials, masks):
        bars = [
            each.times(factor).bars(cells)
            if each.code == code and factor != 1
            else as_given[each.code]
            for each in by_turbine
        ]
        frees.append(FreeCells(window, around, mask, np.any(bars, axis=0) if bars else None))

    areas = np.broadcast_to(judge.grid.cell_areas(window), window.shape).ravel()
    for prices in pricing(window, cells.wanted[inner]):
        priced = pricing.cheapest(prices, None)
        km2 = areas.take(priced.cells)
        for row, free in zip(totals, frees):
            check_abandoned()
            if by_turbine:
                priced = pricing.cheapest(prices, free.barred_inside)
            row[:FIGURES] += siting.figures(priced, km2, free)[1].sum(axis=1)
            row[FIGURES] += km2.sum(where=free.flags[inner].take(priced.cells))
    return totals


def _suitable(judge: Judge, checks: Sequence[tuple[int, Check | None]], task: Task) -> list[Array]:
    cells, varied = judge.cells(task), {code for code, _ in checks}
    for rule in judge.rules:
        if rule.code not in varied and cells.wanted.any():
            check_abandoned()
            cells.wanted = cells.wanted & ~rule.fails(cells)
    masks, passed = [np.zeros(task[0].shape, bool) for _ in checks], cells.wanted
    if not passed.any():
        return masks
    fails = {rule.code: rule.fails(cells) for rule in judge.rules if rule.code in varied}
    for mask, (code, check) in zip(masks, checks):
        check_abandoned()
        others = [found for other, found in fails.items() if other != code or check is None]
        cells.wanted = left = passed & ~np.any(others, axis=0)
        mask[cells.frame.window.within(task[0])] = left & ~check(cells) if check else left
    return masks
