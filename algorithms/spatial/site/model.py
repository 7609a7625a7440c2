"""The one answer to "sea or land, how high, what shear, what density, and how do we know"."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from ...engine import air
from ...engine.air_column import AirColumn
from ...engine.arrays import Array, Values
from ...engine.constants import STANDARD_DENSITY
from ...formats.geo.grid import Grid, Window
from ...formats.geo.raster import Raster
from ...formats.geo.shapes import Shape
from ...formats.geo.world import world_land
from ...parameters.wind import DEFAULT_SHEAR, LAND_SHEAR
from ...progress import Progress
from ...text import tr
from ..geometry.outline import Outline, on_grid
from ..geometry.proximity import encloses, on_world_land

Read = Callable[[Raster], Array]

WATER = 0.0002  # m of roughness; tables write 0
_ROUGHER_THAN_WATER = 0.001
_ABOVE_THE_SEA = 2.0  # m; terrain models put the sea at about nothing


@dataclass(frozen=True, eq=False)
class Ground:
    """Some places. Each field is an array with an item for each, or one value for all."""

    on_land: Values
    elevation: Values = np.nan  # m above the sea; NaN where it is not known
    roughness: Values = np.nan  # m, likewise

    def air(self, height: float) -> AirColumn:
        """For what the wind data do not tell themselves."""
        is_log, is_high = np.isfinite(self.roughness), np.isfinite(self.elevation)
        shear = np.where(self.on_land, LAND_SHEAR, DEFAULT_SHEAR)[()]
        if np.any(is_log):
            by_log = 1 / np.log(height / np.clip(self.roughness, WATER, height / 3))
            shear = np.where(is_log, by_log, shear)[()]
        if not np.any(is_high):
            return AirColumn(height, shear, STANDARD_DENSITY, is_log)
        altitude = np.nan_to_num(self.elevation) + height
        density = np.where(is_high, air.standard_density(altitude), STANDARD_DENSITY)[()]
        return AirColumn(height, shear, density, is_log, is_high * air.thinning(altitude))

    def one(self, index: int | slice | Array) -> Ground:
        return Ground(*(each[index] if np.ndim(each) else each for each in vars(self).values()))

    @property
    def lacks_elevation(self) -> Values:
        return self.on_land & np.isnan(self.elevation)


@dataclass(frozen=True, eq=False)
class Site:
    """Data come first, and a default for the surface last."""

    surface: str = "auto"
    land: Shape | None = None
    depth: Raster | None = None
    elevation: Raster | None = None
    roughness: Raster | float | None = None

    @property
    def rests_on_coarse_coast(self) -> bool:
        return self.surface == "auto" and not (
            self.land or self.depth or isinstance(self.roughness, float)
        )

    def at(
        self, lons: Array, lats: Array, on_land: Values = None, elevation: Values = np.nan
    ) -> Ground:
        """What is known of the places themselves comes before any layer."""

        def within_coast() -> Array:
            return encloses(self.land, lons, lats) if self.land else on_world_land(lons, lats)

        return self.ground(
            lambda raster: raster.sample(lons, lats), within_coast, on_land, elevation
        )

    def on(self, grid: Grid) -> Callable[[Window], Ground]:
        """For the cells of a grid's windows, row by row."""
        coast = self.land or world_land(grid.bounds()) if self.surface == "auto" else Shape()
        outline = Outline.of(on_grid(coast, grid).rings)
        rows = np.column_stack([outline.start[:, 1], outline.end[:, 1]])
        crossing = (rows.max(axis=1) >= 0) & (rows.min(axis=1) <= grid.height)
        return partial(
            _on_window, self, grid, Outline(outline.start[crossing], outline.end[crossing])
        )

    def ground(
        self,
        read: Read,
        within_coast: Callable[[], Array],
        on_land: Values = None,
        elevation: Values = np.nan,
    ) -> Ground:
        depth = read(self.depth) if self.depth else np.nan
        if self.elevation:
            elevation = np.where(np.isnan(elevation), read(self.elevation), elevation)
        roughness = read(self.roughness) if isinstance(self.roughness, Raster) else self.roughness
        roughness = np.nan if roughness is None else roughness
        if on_land is None:
            on_land = self._is_land(within_coast, depth, elevation, roughness)
        elevation = np.where(np.isnan(elevation), np.maximum(-depth, 0), elevation)
        if np.any(np.isfinite(elevation)):  # a lake may lie high too
            elevation = np.where(on_land | (elevation > _ABOVE_THE_SEA), elevation, np.nan)
        return Ground(on_land, elevation[()], roughness)

    def _is_land(
        self, within_coast: Callable[[], Array], depth: Values, elevation: Values, roughness: Values
    ) -> Values:
        if self.surface != "auto":
            return np.bool_(self.surface == "land")
        if isinstance(self.roughness, float):
            return np.bool_(self.roughness > _ROUGHER_THAN_WATER)
        on_land = within_coast()
        if self.land:
            on_land = on_land | (depth <= 0)
        elif self.depth or np.ndim(elevation) or np.ndim(roughness):
            on_land = on_land | (elevation > _ABOVE_THE_SEA) | (roughness > _ROUGHER_THAN_WATER)
            on_land = np.where(np.isnan(depth), on_land, depth <= 0)
        return on_land

    def note_surface(self, progress: Progress) -> None:
        if self.rests_on_coarse_coast:
            progress.assume(coarse_coast())

    def note_shear(self, progress: Progress) -> None:
        if self.roughness is not None:
            progress.assume(tr("The log law over the roughness gives the shear."))
        if not isinstance(self.roughness, float):
            progress.assume(
                tr(
                    "Where no data give it, the shear exponent is 0.10 at sea and 1/7 on land; a "
                    "second height, LAND_COVER or SHEAR would tell."
                )
            )

    def note_density(self, ground: Ground, progress: Progress) -> None:
        if np.any(np.isfinite(ground.elevation)):
            progress.assume(
                tr(
                    "On land, air density is the standard atmosphere's at the hub's height above "
                    "the sea."
                )
            )
        if np.any(ground.lacks_elevation):
            progress.warn(sea_level_air())
        if not np.all(ground.on_land):
            progress.assume(tr("At sea, air density is {rho:g} kg/m³.", rho=STANDARD_DENSITY))


def coarse_coast() -> str:
    return tr(
        "Land and sea are told apart by a coarse coastline (Natural Earth), which is off by a "
        "kilometre or two and lacks lakes; a LAND layer would settle it."
    )


def sea_level_air() -> str:
    return tr(
        "Land without an elevation gets sea-level air, which overstates energy by about 6 % for "
        "each 1,000 m; give ELEVATION or AIR_DENSITY."
    )


def _on_window(site: Site, grid: Grid, coast: Outline, window: Window) -> Ground:
    def within_coast() -> Values:
        inside = coast.contains(window).ravel()
        return inside[0] if inside.all() or not inside.any() else inside  # one value is far quicker

    return site.ground(lambda raster: raster.read_on(grid, window).ravel(), within_coast)
