"""The wind at each tower: its mean from the atlas, its directions and shape from a climate."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..engine import air
from ..engine.air_column import AirColumn
from ..engine.arrays import Array, Values
from ..engine.climate import moments
from ..engine.climate.sectors import SectorTable, from_all_sides
from ..engine.climate.weibull import Weibull
from ..engine.turbines import energy
from ..engine.turbines.turbine import Turbine
from .site import Terrain

ATLAS_YEARS = 10  # the Global Wind Atlas covers 2008 to 2017
_USUAL_WEATHER = 288.15, 101_325.0, 0.0


@dataclass(frozen=True, eq=False)
class AtlasCells:
    """The atlas's wind at some places."""

    mean: Array  # m/s at the atlas height
    spread: Array  # see `moments.spread`
    air: AirColumn
    has_own_shear: bool = False  # else the terrain's stands in

    def weibull(self) -> Weibull:
        """Each place's distribution at the atlas height."""
        shape, scale_over_mean = moments.shape_from_spread(self.spread)
        return Weibull(self.mean * scale_over_mean, np.where(self.mean > 0, shape, np.nan))

    def at_rotor(self, turbine: Turbine, hub: float) -> tuple[Array, Values]:
        """The mean speed over the rotor, corrected for density; and density's factor on power."""
        on_speed, on_power = turbine.density_factors(self.air.density_at(hub))
        shear = np.asarray(self.air.shear_to(hub), np.float32)
        rotor = energy.rotor_factor(turbine, self.air.height, hub, shear)
        return self.mean * np.asarray(rotor * on_speed, np.float32), on_power


@dataclass(frozen=True, eq=False)
class DensityProfile:
    """Mean density at a record's height, and the mean weather that carries it to others."""

    density: float
    height: float
    weather: tuple[float, float, float] | None = None

    def at(self, height: Values) -> Values:
        """The density in kg/m³ at a height in m."""
        if self.weather is None:
            return self.density
        here = air.air_density(*self.weather, self.height)
        return self.density * air.air_density(*self.weather, height) / here


def measured_density(density: float, height: float) -> DensityProfile:
    """A density that thins with height as the standard atmosphere does."""
    return DensityProfile(density, height, _USUAL_WEATHER)


@dataclass(frozen=True, eq=False)
class WindClimate:
    """The wind by direction and speed at one place, from a record or a WAsP file."""

    table: SectorTable  # at the profile's height
    profile: AirColumn  # for its shear
    density: DensityProfile
    years: float  # that it rests on
    is_shear_measured: bool = False
    is_density_measured: bool = False
    has_directions: bool = True
    is_generalised: bool = False  # then it is used at the hub alone, as WAsP uses it
    yearly_spread: float | None = None  # standard deviation of the yearly means, as a share
    mean_wave: float | None = None
    caution: str | None = None


@dataclass(frozen=True, eq=False)
class TowerWinds:
    """The free wind at a farm's hubs. Each array has an item for each tower."""

    speed: Array  # the mean, m/s
    shear: Array
    density: Array
    shape: Array | None  # the Weibull k, where no climate gives the shape
    climate: WindClimate | None

    @property
    def table(self) -> SectorTable:
        """The wind of the mean tower, by direction."""
        mean = float(self.speed.mean())
        if self.climate:
            return self.climate.table.scaled(mean / self.climate.table.mean)
        return from_all_sides(Weibull.from_mean(mean, float(np.mean(self.shape))))

    def shares(self, towers: Array, means: Array, edges: Array) -> Array:
        """The share of all time by sector, tower and bin, if the towers had these mean speeds."""
        if self.climate is None:
            above = self._weibull(towers, means).exceedance(edges[:, None]).T[None]
        else:
            table = self.climate.table
            speeds = edges * (table.mean / means)[:, None]
            above = np.array([np.interp(speeds, table.speeds, sector) for sector in table.above])
        return -np.diff(above)

    def mean_power(self, turbine: Turbine, towers: Array, means: Array) -> Array:
        """The exact mean power in kW of each of these towers, if they had these mean speeds."""
        if self.climate is None:
            return energy.mean_power(turbine, self._weibull(towers, means))
        table = self.climate.table
        return energy.tabulated_power(turbine, table, means / table.mean)

    def _weibull(self, towers: Array, means: Array) -> Weibull:
        return Weibull.from_mean(means, np.asarray(self.shape)[towers])


def tower_winds(
    hubs: Array,
    terrain: Terrain,
    atlas: AtlasCells | None,
    climate: WindClimate | None,
    given_density: Values = None,
) -> TowerWinds:
    """Carries the atlas, or else the climate, to each hub. One of the two must be given.

    The shear is the atlas's own, else the climate's measured one, else the terrain's.
    """
    if atlas is not None:
        mean, column = atlas.mean.astype(float), atlas.air
        shear = column.shear_to(hubs)
        if climate and climate.is_shear_measured and not atlas.has_own_shear:
            shear = climate.profile.shear_to(hubs)
    elif climate is not None:
        mean, column = np.array(climate.table.mean), climate.profile
        shear = column.shear_to(hubs)

    density = _densities(hubs, terrain, atlas, climate)
    if given_density is not None:
        density = np.where(np.isnan(given_density), density, given_density)
    shape = atlas.weibull().shape.astype(float) if atlas and not climate else None
    speed = mean * (hubs / column.height) ** shear
    return TowerWinds(speed, shear + 0 * hubs, density + 0 * hubs, shape, climate)


def _densities(
    hubs: Array, terrain: Terrain, atlas: AtlasCells | None, climate: WindClimate | None
) -> Values:
    column = atlas.air if atlas else terrain.air(float(np.median(hubs)))
    if climate is None:
        return column.density_at(hubs)
    is_high = np.isfinite(terrain.elevation)
    if not (climate.is_density_measured and np.any(is_high)):
        return np.where(is_high, column.density_at(hubs), climate.density.at(hubs))
    # The record holds for the farm's mean ground; higher towers stand in thinner air.
    standard = air.standard_density(terrain.elevation)
    return climate.density.at(hubs) * np.where(is_high, standard / np.nanmean(standard), 1)
