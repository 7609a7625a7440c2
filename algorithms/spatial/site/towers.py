"""A study's layers, read at the places of towers."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...engine.arrays import Array, Values
from ...engine.farms.calibration import Calibration
from ...farm.estimate import TowerSites
from ...formats.geo.raster import Raster
from ...progress import Progress
from ..maps.atlas import Atlas
from .calibration import correction_at
from .conditions import ConditionLayers
from .model import Site


@dataclass(frozen=True, eq=False)
class TowerLayers:
    """The open layers that the estimate of a farm needs."""

    site: Site
    conditions: ConditionLayers
    atlas: Atlas | None
    density: Raster | float | None  # as given
    calibration: Calibration | None

    def at(self, places: Array, progress: Progress, elevation: Values = np.nan) -> TowerSites:
        """For rows of longitude and latitude. `elevation` is what the towers' own fields say."""
        lons, lats = places.T
        terrain = self.site.at(lons, lats, elevation=elevation)
        cells = self.atlas.at(lons, lats, terrain) if self.atlas else None
        density = self.density
        speed = cells.mean if cells else np.nan
        if not np.all(terrain.on_land):
            self.conditions.note_waves(progress)
            if self.conditions.depth:
                self.conditions.note_shore(progress)
        return TowerSites(
            places,
            terrain,
            self.conditions.at(lons, lats, terrain.on_land),
            cells,
            density.sample(lons, lats) if isinstance(density, Raster) else density,
            correction_at(self.calibration, lons, lats, terrain.on_land, progress, speed),
            self.atlas.speed.tags.get("SHORT_RECORD") if self.atlas else None,
        )


def has_wind(sites: TowerSites) -> Array:
    """Whether the atlas, if there is one, gives each tower all that its yield needs."""
    if sites.atlas is None:
        return np.ones(len(sites.places), bool)
    cells = sites.atlas
    return (cells.mean > 0) & np.isfinite(cells.spread + cells.air.shear + cells.air.density)
