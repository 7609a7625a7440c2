"""What the layers say of the places where turbines stand, or might."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..engine import air
from ..engine.air_column import AirColumn
from ..engine.arrays import Array, Values
from ..engine.constants import STANDARD_DENSITY
from ..parameters.wind import DEFAULT_SHEAR, LAND_SHEAR
from ..progress import Progress
from ..text import tr

WATER = 0.0002  # m of roughness; tables write 0
FARMLAND = 0.03


@dataclass(frozen=True, eq=False)
class Terrain:
    """The surface at some places. Each field is an array with an item for each, or one for all."""

    on_land: Values
    elevation: Values = np.nan  # m above the sea; NaN where it is not known
    roughness: Values = np.nan  # m, likewise

    def air(self, height: float) -> AirColumn:
        """The shear and the density that stand in where the wind data do not tell them."""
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

    def typical(self) -> Terrain:
        """One terrain for all the places: the surface of most, and the median of the rest."""
        on_land = np.mean(self.on_land) > 0.5
        return Terrain(on_land, _median(self.elevation), _median(self.roughness))

    @property
    def lacks_elevation(self) -> Values:
        """True on land whose height is not known."""
        return self.on_land & np.isnan(self.elevation)

    def note_density(self, progress: Progress) -> None:
        """States the density that `air` assumes."""
        if np.any(np.isfinite(self.elevation)):
            progress.assume(
                tr(
                    "On land, air density is the standard atmosphere's at the hub's height above "
                    "the sea."
                )
            )
        if np.any(self.lacks_elevation):
            progress.warn(
                tr(
                    "Land without an elevation gets sea-level air, which overstates energy by "
                    "about 6 % for each 1,000 m; give ELEVATION or AIR_DENSITY."
                )
            )
        if not np.all(self.on_land):
            progress.assume(tr("At sea, air density is {rho:g} kg/m³.", rho=STANDARD_DENSITY))


@dataclass(frozen=True, eq=False)
class SiteConditions:
    """What building at some places depends on. NaN stands for unknown."""

    depth: Values = np.nan  # m of water
    is_floating: Values = False
    slope: Values = np.nan  # degrees
    shore_km: Values = np.nan
    grid_km: Values = np.nan
    mean_wave: Values = np.nan  # m

    def with_mean_wave(self, measured: float | None) -> SiteConditions:
        """With a record's mean wave height, if there is one, in place of the map's."""
        return replace(self, mean_wave=measured) if measured else self


def _median(values: Array) -> float:
    return float(np.nanmedian(values)) if np.isfinite(values).any() else np.nan
