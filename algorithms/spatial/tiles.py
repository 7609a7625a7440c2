"""The windowed runner: one pure function for each tile, on all cores, in flat memory."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import ExitStack, closing
from dataclasses import dataclass
from typing import Any, TypeVar

from ..engine.arrays import Array
from ..errors import WindScreenError
from ..formats.grid import Grid, Window
from ..formats.raster_output import RasterOutput, RasterWriter, small_cache
from ..formats.staging import staged
from ..progress import Progress
from ..text import tr

Task = TypeVar("Task")
Result = TypeVar("Result")

TILE_SIZE = 512
THREADS = min(os.cpu_count() or 1, 8)
_CANCEL_POLL_SECONDS = 0.1


@dataclass(frozen=True)
class Tile:
    """What a tile function gives: an array for each output, and counts that add up over tiles."""

    layers: Sequence[Array]
    totals: Any = 0


@dataclass(frozen=True)
class Written:
    ranges: list[tuple[float, float]]  # lowest and highest value of each output
    totals: Any


def map_tasks(
    function: Callable[[Task], Result], tasks: Sequence[Task], progress: Progress
) -> Iterator[Result]:
    """Results in the order of the tasks. Only a few are ever held at once."""
    pending: deque[Future[Result]] = deque()
    with small_cache, ThreadPoolExecutor(THREADS) as pool:
        try:
            for done in range(len(tasks)):
                for task in tasks[done + len(pending) : done + 2 * THREADS]:
                    pending.append(pool.submit(function, task))
                progress.advance(done / len(tasks))
                while not wait([pending[0]], _CANCEL_POLL_SECONDS).done:
                    progress.check()
                yield pending.popleft().result()
        finally:
            for future in pending:
                future.cancel()


def write_rasters(
    function: Callable[[Window], Tile],
    grid: Grid,
    outputs: Sequence[RasterOutput],
    progress: Progress,
    check: Callable[[Written], None] | None = None,
    area: Window | None = None,
) -> Written:
    """Runs `function` over `area` of the grid. If `check` raises, no file is left."""
    area = area or grid.window
    windows = list(area.tiles(TILE_SIZE))
    with staged() as staging, small_cache, ExitStack() as open_files:
        writers = []
        for output in outputs:
            writers.append(RasterWriter(output, grid.cut(area), staging, progress))
            open_files.callback(writers[-1].abandon)
        totals = 0
        with closing(map_tasks(function, windows, progress)) as tiles:  # type: ignore[type-var]
            for window, tile in zip(windows, tiles):
                place = window._replace(
                    row=window.row - area.row, column=window.column - area.column
                )
                for writer, values in zip(writers, tile.layers):
                    writer.write(place, values)
                totals = totals + tile.totals
        written = Written([(writer.low, writer.high) for writer in writers], totals)
        if check:
            check(written)
        for writer in writers:
            writer.finish()
    return written


def no_overlap(one: str, other: str) -> WindScreenError:
    return WindScreenError(
        tr(
            "{one} and {other} do not overlap; check that both cover your area and have the "
            "right CRS.",
            one=one,
            other=other,
        )
    )
