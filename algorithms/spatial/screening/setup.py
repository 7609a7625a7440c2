"""The cells on which a study is judged, and its book of rules for them."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import replace

import numpy as np

from ...errors import WindScreenError
from ...formats import limits
from ...formats.geo import geodesy
from ...formats.geo.grid import Grid, Window
from ...formats.geo.raster import Raster
from ...formats.geo.shapes import Shape, areas_km2, densified
from ...formats.geo.transform import Transform
from ...formats.geo.vectors import Features
from ...formats.rules.table import ChosenCells, TableRule, read_rules
from ...progress import Progress
from ...sources import WGS84
from ...text import tr
from ..geometry.outline import Outline, coverage, on_grid, window_of
from ..study_data import StudyData
from ..tiles import no_overlap
from . import standing_farms
from .book import RuleBook, check_rule_count
from .checks import Not, Rule
from .memory import RuleMemory
from .rules import ParameterRules
from .table_rules import add_table, turbine_sizes
from .turbine_setbacks import TurbineSize

_FEW_CELLS, _ENOUGH_CELLS = 2500, 100_000
_USUAL_CELL = 100.0  # m, where no raster gives one
_COARSE_CELL, _FINE_CELL = 500.0, 30.0
_MOST_CELLS_IN_ZONES = 5_000_000
_DEGREES = Grid(WGS84, Transform.north_up(-180, 90, 0.001, 0.001), 360_000, 180_000)


@contextmanager
def rule_book(
    data: StudyData,
    progress: Progress,
    zones: list[Shape] | None = None,
    memory: RuleMemory | None = None,
    sizes: list[TurbineSize] | None = None,
    flags_exclude: bool = False,
) -> Iterator[RuleBook]:
    """The study's rules for its whole area, or else for the ground under `zones`.

    Setbacks go by the study's turbines, unless other `sizes` are given.
    """
    source, unit = data.study.rules.rule_file, data.study.sea_options.vertical_unit
    table = read_rules(source, unit, progress) if source else []
    if flags_exclude:
        table = [replace(r, action="exclude") if r.action == "flag" else r for r in table]
    check_rule_count(len(data.layers.exclusions) + sum(not rule.scale for rule in table))
    book = _for_zones(data, table, zones, progress) if zones else _for_area(data, table, progress)
    with closing(book):
        options = data.study.plan.turbine_options
        book.needs_turbine = any(rule.needs_turbine for rule in table)
        if book.needs_turbine or standing_farms.goes_by_turbine(data):
            noted = progress if book.needs_turbine or options.is_chosen else progress.quiet()
            book.sizes = sizes or turbine_sizes(options, noted)
        if book.needs_turbine and not (sizes or options.is_chosen):
            progress.warn(
                tr("Some setbacks depend on the turbine, but none was chosen; set TURBINE.")
            )
        if zones and data.boundary:
            outside = Not(book.near_shape(data.boundary.whole()))
            book.add(Rule("boundary", 0, tr("Outside the boundary"), outside))
        ParameterRules(book, data, progress.part(0, 0.5)).add_all()
        add_table(book, table, memory, progress.part(0.5, 1))
        standing_farms.add_standing_farms(book, data, bool(sizes) or options.is_chosen, progress)
        book.add_no_turbine_fits()
        yield book


def _for_area(data: StudyData, table: list[TableRule], progress: Progress) -> RuleBook:
    first, boundary = _first_raster(data, table), data.boundary
    if boundary and data.layers.wind_speed:
        _check_overlap(boundary, data.wind_speed, progress)
    grid, area = _study_cells(data, first, progress)
    if area is None:
        raise no_overlap(boundary.name if boundary else "", first.name if first else "")
    if area.width * area.height > limits.RASTER_CELLS and (data.study.rules.cell_size or not first):
        raise WindScreenError(
            tr(
                "Cells of {size:g} m are too many for this area; raise CELL_SIZE, or give a "
                "BOUNDARY.",
                size=data.study.rules.cell_size or _USUAL_CELL,
            )
        )
    outline = Outline.of(on_grid(boundary.whole(), grid).rings) if boundary else None
    return RuleBook(grid, area, outline)


def _first_raster(data: StudyData, table: list[TableRule]) -> Raster | None:
    if data.layers.wind_speed:
        return data.wind_speed
    of_cells = [rule.chosen for rule in table if isinstance(rule.chosen, ChosenCells)]
    return next(iter(of_cells[0].rasters.values())) if of_cells else None


def _study_cells(
    data: StudyData, first: Raster | None, progress: Progress
) -> tuple[Grid, Window | None]:
    """The grid that the rules are judged on, and the part of it that the boundary reaches."""
    size, boundary = data.study.rules.cell_size, data.boundary
    if boundary is None:
        grid = (first or data.wind_speed).grid
    elif data.layers.wind_speed:
        grid = data.wind_speed.grid if size else _fine_enough(boundary, data.wind_speed, progress)
    else:
        grid = _around(first.grid if first else _DEGREES, boundary.whole())
        size = size or (None if first else _USUAL_CELL)

    def area_of(grid: Grid) -> Window | None:
        return window_of(on_grid(boundary.whole(), grid), grid) if boundary else grid.window

    if size and (area := area_of(grid)):
        grid = _with_cells_of(size, grid, area, progress)
    return grid, area_of(grid)


def _for_zones(
    data: StudyData, table: list[TableRule], zones: list[Shape], progress: Progress
) -> RuleBook:
    """On the study's own cells, so that both give one verdict. Coarse ones are cut finer."""
    first, size = _first_raster(data, table), data.study.rules.cell_size
    has_own_cells, whole = bool(first or data.boundary), Shape.merged(zones)
    grid = _around(_study_cells(data, first, progress)[0] if has_own_cells else _DEGREES, whole)
    if size and not has_own_cells:
        grid = _around(_with_cells_of(size, grid, grid.window, progress), whole)
    elif not size and (is_coarse(grid) or not has_own_cells):
        affordable = 1000 * math.sqrt(areas_km2(zones).sum() / _MOST_CELLS_IN_ZONES)
        wanted = max(_USUAL_CELL if has_own_cells else _FINE_CELL, affordable)
        parts = math.ceil(max(grid.cell_size()) / wanted)
        grid = _around(grid.resized(parts * grid.width, parts * grid.height), whole)
        progress.assume(
            tr("The rules are judged on cells of {size:,.0f} m.", size=max(grid.cell_size()))
        )
    grid = grid.cut(grid.window.padded(1, 1))  # a setback may reach in from the next cell
    return RuleBook(grid, grid.window, None, is_whole_area=False)


def is_coarse(grid: Grid) -> bool:
    """Whether its cells are too large to place towers by."""
    return max(grid.cell_size()) > _COARSE_CELL


def _around(grid: Grid, shape: Shape) -> Grid:
    """The same cells, carried on or cut back to hold the shape."""
    columns, rows = grid.to_cells(*np.concatenate([densified(path) for path in shape.paths]).T)
    if not np.isfinite(columns + rows).all():
        return _around(_DEGREES, shape)
    return grid.cut(Window.around(columns.round(6), rows.round(6)))


def _with_cells_of(size: float, grid: Grid, area: Window, progress: Progress) -> Grid:
    """From the same corner, so that sizes which divide evenly keep the cells' edges."""
    sides, place = np.array(grid.cut(area).cell_size()), grid.transform
    nominal = np.hypot([place.a, place.b], [place.d, place.e]) * geodesy.metres_per_unit(grid.crs)
    is_true_to_scale = not geodesy.is_geographic(grid.crs) and np.allclose(nominal, sides, 0.02)
    across, down = (size / (nominal if is_true_to_scale else sides)).tolist()
    progress.assume(tr("The rules are judged on cells of {size:,.0f} m.", size=size))
    width, height = (max(round(cells), 1) for cells in (grid.width / across, grid.height / down))
    return Grid(grid.crs, place.with_cells_times(across, down), width, height)


def _check_overlap(boundary: Features, wind: Raster, progress: Progress) -> None:
    cells = on_grid(boundary.whole(), wind.grid)
    if window_of(cells, wind.grid) is None:
        raise no_overlap(boundary.name, wind.name)
    left, top, right, bottom = cells.bounds()
    if min(left, top, wind.grid.width - right, wind.grid.height - bottom) < -2:
        progress.warn(
            tr(
                "{boundary} reaches beyond {wind}; only the part on the wind layer is screened.",
                boundary=boundary.name,
                wind=wind.name,
            )
        )


def _fine_enough(boundary: Features, wind: Raster, progress: Progress) -> Grid:
    """The wind layer's grid, cut finer where its few cells would misstate the boundary's area."""
    grid = wind.grid
    area = window_of(cells := on_grid(boundary.whole(), grid), grid)
    if area is None or area.height * area.width > _FEW_CELLS:
        return grid
    outline = Outline.of(cells.rings)
    covered = coverage([(outline, area)])[3].sum()
    if not covered or abs(outline.contains(area).sum() / covered - 1) < 0.05:
        return grid
    parts = min(math.ceil(math.sqrt(_ENOUGH_CELLS / covered)), 4000 // max(area.shape))
    finer = grid.cut(area).resized(parts * area.width, parts * area.height)
    progress.warn(
        tr(
            "The cells of {name} are too large for the boundary, so it is screened on cells of "
            "{size:,.0f} m. The wind is no finer for that.",
            name=wind.name,
            size=max(finer.cell_size()),
        )
    )
    return finer
