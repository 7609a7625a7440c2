"""The one answer to "sea or land, how high, what shear, what density, and how do we know"."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from ...engine.arrays import Array, Values
from ...farm.site import Terrain
from ...formats.geo import geodesy
from ...formats.geo.grid import Grid, Window
from ...formats.geo.raster import Raster
from ...formats.geo.shapes import Shape, edges_of
from ...formats.geo.world import world_land
from ...progress import Progress
from ...text import tr
from ..geometry.outline import Outline, on_grid
from ..geometry.proximity import distances_to, encloses, on_world_land

Read = Callable[[Raster], Array]
Locate = Callable[[Array], tuple[Array, Array]]  # the longitudes and latitudes of flagged places

LAND_LAYER_REACH = 30_000.0  # m; beyond, a clipped layer would call land sea
_WORLD_COAST = 2000.0  # m, to which Natural Earth's coastline is right
_FEWEST_EDGES = 50  # a polygon with fewer is drawn, and means exactly what it shows
_MANY_PLANTS = 20
_DEEPEST_POLDER = 7.0  # m
_ROUGHER_THAN_WATER = 0.001
_ABOVE_THE_SEA = 2.0  # m; terrain models put the sea at about nothing


@dataclass(frozen=True, eq=False)
class Site:
    """The layers that tell what a place is like. Data come first, and a default last."""

    surface: str = "auto"
    land: Shape | None = None
    depth: Raster | None = None
    elevation: Raster | None = None
    roughness: Raster | float | None = None

    @property
    def rests_on_coarse_coast(self) -> bool:
        """Whether only Natural Earth tells land from sea."""
        is_told = self.land or self.depth or isinstance(self.roughness, float)
        return self.surface == "auto" and not is_told

    def coast(self, bounds: geodesy.Bounds) -> Shape:
        """The polygons of land: the user's, or else Natural Earth's within the bounds."""
        return self.land or world_land(bounds)

    def at(
        self, lons: Array, lats: Array, on_land: Values = None, elevation: Values = np.nan
    ) -> Terrain:
        """The terrain at points. What is known of the places themselves comes before any layer."""

        def read(raster: Raster) -> Array:
            return raster.sample(lons, lats)

        if on_land is None:
            on_land = self._stated_surface
        if on_land is None:
            on_land = self.is_land_at(lons, lats)
            if not (self.land or self.depth):
                on_land = on_land | (elevation > _ABOVE_THE_SEA)
        return self.terrain(read, on_land, elevation)

    def in_register(
        self, lons: Array, lats: Array, elevation: Array, progress: Progress
    ) -> Terrain:
        """As `at`, for many plants, some of which stand too near a coarse coast to tell.

        In a register with no plant out at sea, those just off the coast are on land too.
        """
        terrain = self.at(lons, lats, elevation=elevation)
        is_wet = ~np.broadcast_to(terrain.on_land, lons.shape)
        if not (self.rests_on_coarse_coast and is_wet.any() and (~is_wet).sum() >= _MANY_PLANTS):
            return terrain
        bounds = lons.min(), lats.min(), lons.max(), lats.max()
        coast = world_land(geodesy.grown_bounds(bounds, _WORLD_COAST))
        if not (distances_to(coast, lons[is_wet], lats[is_wet]) < 1.5 * _WORLD_COAST).all():
            return terrain
        progress.assume(
            tr(
                "{count:,} plants lie just off the coarse coastline. As no other is at sea, they "
                "are taken to be on land; a LAND layer would settle it.",
                count=is_wet.sum(),
            )
        )
        return self.at(lons, lats, np.True_, elevation)

    def on(self, grid: Grid) -> Callable[[Window], Terrain]:
        """A function that gives the terrain of a window's cells, row by row."""
        coast = self.coast(grid.bounds()) if self._stated_surface is None else Shape()
        outline = Outline.of(on_grid(coast, grid).rings)
        rows = np.column_stack([outline.start[:, 1], outline.end[:, 1]])
        crossing = (rows.max(axis=1) >= 0) & (rows.min(axis=1) <= grid.height)
        near = Outline(outline.start[crossing], outline.end[crossing])
        return partial(self._on_window, grid, near)

    def terrain(self, read: Read, on_land: Values, elevation: Values = np.nan) -> Terrain:
        """The terrain where `read` reads, for places whose surface is settled."""
        if self.elevation:
            elevation = np.where(np.isnan(elevation), read(self.elevation), elevation)
        is_high = elevation > _ABOVE_THE_SEA  # a lake may lie high too
        if self.depth:
            elevation = np.where(np.isnan(elevation), np.maximum(-read(self.depth), 0), elevation)
        if np.any(np.isfinite(elevation)):
            elevation = np.where(on_land | is_high, elevation, np.nan)[()]
        roughness = read(self.roughness) if isinstance(self.roughness, Raster) else self.roughness
        return Terrain(on_land, elevation, np.nan if roughness is None else roughness)

    def is_land_at(self, lons: Array, lats: Array) -> Array:
        """`is_land` for points."""
        within = encloses(self.land, lons, lats) if self.land else on_world_land(lons, lats)
        return self.is_land(
            lambda raster: raster.sample(lons, lats),
            within,
            lambda flags: (lons[flags], lats[flags]),
        )

    def is_land(self, read: Read, within_coast: Values, locate: Locate) -> Values:
        """What the layers say, whatever SURFACE does. Where two disagree, the finer one wins.

        `within_coast` tells which of the places lie within the polygons of `coast`.
        """
        if self.land:
            return self._beside_land(self.land, read, within_coast, locate)
        on_land = within_coast
        for raster, least in (
            (self.elevation, _ABOVE_THE_SEA),
            (self.roughness, _ROUGHER_THAN_WATER),
        ):
            if isinstance(raster, Raster):
                is_dry = ~on_land & (read(raster) > least)
                on_land = on_land | _against_world_coast(raster, is_dry, locate)
        if self.depth is None:
            return on_land
        depth = read(self.depth)
        disagrees = np.where(on_land, depth > 0, depth <= 0)
        return on_land ^ _against_world_coast(self.depth, disagrees, locate)

    def note_surface(self, progress: Progress) -> None:
        """Says so if only a coarse coastline tells land from sea."""
        if self.rests_on_coarse_coast:
            progress.assume(coarse_coast())

    def note_shear(self, progress: Progress) -> None:
        """States where the shear comes from, if the wind data do not give it."""
        if self.roughness is not None:
            progress.assume(tr("The log law over the roughness gives the shear."))
        if not isinstance(self.roughness, float):
            progress.assume(
                tr(
                    "Where no data give it, the shear exponent is 0.10 at sea and 1/7 on land; a "
                    "second height, LAND_COVER or SHEAR would tell."
                )
            )

    @property
    def _stated_surface(self) -> np.bool_ | None:
        """Whether all is land, where the user said so by SURFACE or by a roughness."""
        if self.surface != "auto":
            return np.bool_(self.surface == "land")
        if isinstance(self.roughness, float):
            return np.bool_(self.roughness > _ROUGHER_THAN_WATER)
        return None

    @cached_property
    def _coast_detail(self) -> float:
        """The usual length in m of the edges of LAND; nothing for a polygon that was drawn."""
        start, end = edges_of(self.land.rings if self.land else [])
        if len(start) < _FEWEST_EDGES:
            return 0.0
        few = slice(None, None, len(start) // 10_000 + 1)
        edges = geodesy.to_xyz(*end[few].T) - geodesy.to_xyz(*start[few].T)
        return min(float(np.median(np.linalg.norm(edges, axis=1))), _WORLD_COAST)

    def _beside_land(self, land: Shape, read: Read, within: Values, locate: Locate) -> Values:
        if self.depth is None:
            return within
        depth = read(self.depth)
        on_land, is_dry = within | np.zeros(depth.shape, bool), ~within & (depth <= 0)
        is_finer = _cell(self.depth) < (self._coast_detail or _WORLD_COAST)
        if is_finer:
            on_land |= is_dry
        elif is_dry.any():
            on_land[is_dry] = ~is_near_bounds(land, *locate(is_dry))

        # Land below the sea's level is a polder or a depression, unless it lies on a rough coast.
        is_wet = within & (depth > _DEEPEST_POLDER)
        if is_finer and self._coast_detail and is_wet.any():
            metres = distances_to(Shape(lines=land.rings), *locate(is_wet))
            on_land[is_wet] = metres > self._coast_detail
        return on_land

    def _on_window(self, grid: Grid, coast: Outline, window: Window) -> Terrain:
        values: dict[Raster, Array] = {}

        def read(raster: Raster) -> Array:
            if raster not in values:
                values[raster] = raster.read_on(grid, window).ravel()
            return values[raster]

        on_land = self._stated_surface
        if on_land is None:
            inside = coast.contains(window).ravel()
            is_alike = inside.all() or not inside.any()  # one value is far quicker
            locate = partial(centres_of_cells, grid, window)
            on_land = self.is_land(read, inside[0] if is_alike else inside, locate)
        return self.terrain(read, on_land)


def coarse_coast() -> str:
    """The warning for a study that rests on Natural Earth's coastline."""
    return tr(
        "Land and sea are told apart by a coarse coastline (Natural Earth), which is off by a "
        "kilometre or two and lacks lakes; a LAND layer would settle it."
    )


def centres_of_cells(grid: Grid, window: Window, flags: Array) -> tuple[Array, Array]:
    """The longitudes and latitudes of a window's flagged cells, row by row."""
    rows, columns = np.divmod(np.flatnonzero(flags), window.width)
    return grid.to_lonlat(window.column + columns + 0.5, window.row + rows + 0.5)


def is_near_bounds(land: Shape, lons: Array, lats: Array) -> Array:
    """Whether a layer of land, which may be clipped, can speak for each point."""
    west, south, east, north = geodesy.grown_bounds(land.bounds(), LAND_LAYER_REACH)
    return ((lons - west) % 360 <= east - west) & (lats >= south) & (lats <= north)


def _cell(raster: Raster) -> float:
    return max(raster.grid.cell_size())


def _against_world_coast(raster: Raster, disagrees: Array, locate: Locate) -> Array:
    """Where a raster wins: wherever it is finer, and else a whole cell from Natural Earth's coast.

    So far from the coast it shows a lake or an island that Natural Earth lacks.
    """
    if not disagrees.any() or (cell := _cell(raster)) < _WORLD_COAST:
        return disagrees
    lons, lats = locate(disagrees)
    bounds = geodesy.grown_bounds((lons.min(), lats.min(), lons.max(), lats.max()), 2 * cell)
    wins = disagrees.copy()
    wins[disagrees] = ~(distances_to(Shape(lines=world_land(bounds).rings), lons, lats) < cell)
    return wins
