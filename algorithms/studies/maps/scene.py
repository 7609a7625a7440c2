"""What the report's maps show, small enough to keep after the files are closed."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ...engine.arrays import Array
from ...formats.geo import geodesy
from ...formats.geo.geodesy import Bounds
from ...formats.geo.grid import Grid
from ...formats.geo.raster import Raster
from ...formats.geo.raster_output import small_cache
from ...formats.geo.shapes import Shape
from ...formats.geo.transform import Transform
from ...formats.geo.vectors import Features
from ...formats.geo.world import world_land
from ...sources import WGS84
from ...spatial.geometry.outline import Outline, on_grid
from ...spatial.screening.suitability import Suitability
from ...spatial.study_data import StudyData

_PIXELS = 900
_FLATTEST, _TALLEST = 0.4, 0.75  # height over width


@dataclass(frozen=True, eq=False)
class Scene:
    """Images on one grid in degrees, and lines in its columns and rows."""

    grid: Grid
    wind: Array | None
    land: Array | None
    boundary: Shape | None
    power_grid: Shape | None
    reasons: Array | None = None
    suitability: Suitability | None = None


def build_scene(
    zones: Features | None,
    data: StudyData,
    reasons: Raster | None = None,
    suitability: Suitability | None = None,
) -> Scene:
    """A view of the screened area, or else of the zones and their surroundings."""
    if zones and not reasons:
        grid = view_of(geodesy.grown_bounds(zones.whole().bounds(), 30_000))
    else:
        grid = view_of((reasons or data.wind_speed).grid.bounds())
    land = _filled(data.land.whole(), grid) if data.land else land_on(grid)
    with small_cache:
        return Scene(
            grid,
            data.wind_speed.read_on(grid, grid.window) if data.layers.wind_speed else None,
            land,
            on_grid(data.boundary.whole(), grid) if data.boundary else None,
            on_grid(data.power_grid.whole(), grid) if data.power_grid else None,
            reasons.read_on(grid, grid.window) if reasons else None,
            suitability,
        )


def land_on(grid: Grid) -> Array:
    return _filled(world_land(grid.bounds()), grid)


def _filled(shape: Shape, grid: Grid) -> Array:
    return Outline.of(on_grid(shape, grid).rings).contains(grid.window)


def view_of(bounds: Bounds, pixels: int = _PIXELS) -> Grid:
    """A grid of pixels that are square on the ground, shaped to suit a page."""
    west, south, east, north = bounds
    squeeze = max(math.cos(math.radians((south + north) / 2)), 0.1)
    width, height = 1.03 * (east - west) * squeeze, 1.03 * (north - south)
    width, height = max(width, height / _TALLEST), max(height, width * _FLATTEST)
    pixel = width / pixels
    left, top = (west + east - width / squeeze) / 2, (south + north + height) / 2
    place = Transform.north_up(left, top, pixel / squeeze, pixel)
    return Grid(WGS84, place, pixels, round(height / pixel))
