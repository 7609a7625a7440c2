"""The layers of a study, each opened once and only when something asks for it."""

from __future__ import annotations

from functools import cached_property

from ..engine.farms.calibration import Calibration
from ..errors import WindScreenError
from ..farm.losses import calibrated_plan
from ..farm.positions import read_neighbours
from ..formats.geo import quantities
from ..formats.geo.quantities import open_quantity
from ..formats.geo.raster import Raster
from ..formats.geo.slope import slope_of
from ..formats.geo.vectors import Features
from ..formats.layers.constraints import ConstraintLayer, open_constraints
from ..formats.layers.reader import read_features
from ..formats.registers.reader import Register
from ..parameters.rules import BOTH
from ..parameters.study import Plan, Study
from ..progress import Progress
from ..sources import VectorInput
from ..text import tr
from .maps.atlas import Atlas, open_atlas
from .maps.depth import Seafloor, open_seafloor
from .maps.waves import open_waves
from .site.calibration import open_calibration
from .site.conditions import ConditionLayers
from .site.land_cover import open_land_cover
from .site.model import Site
from .site.towers import TowerLayers


class StudyData:
    """Each property opens and checks one layer, or gathers several for one purpose."""

    def __init__(self, study: Study, progress: Progress, roughness: float | None = None) -> None:
        self._roughness = roughness  # one that was given for the whole site
        self.study, self.layers, self._progress = study, study.layers, progress

    @cached_property
    def wind_speed(self) -> Raster:
        if self.layers.wind_speed is None:
            raise WindScreenError(tr("A wind speed layer is needed; choose one."))
        return open_quantity(
            self.layers.wind_speed,
            quantities.WIND_SPEED,
            self._progress,
            self.study.wind.atlas_height,
        )

    @cached_property
    def power_density(self) -> Raster | None:
        source = self.layers.power_density
        height = self.wind_speed.height if self.layers.wind_speed else self.study.wind.atlas_height
        return (
            open_quantity(source, quantities.POWER_DENSITY, self._progress, height)
            if source
            else None
        )

    @cached_property
    def atlas(self) -> Atlas:
        return open_atlas(
            self.wind_speed, self.power_density, self.site, self.study, self._progress
        )

    @cached_property
    def atlas_as_it_is(self) -> Atlas:
        """For jobs that stay at the atlas's height, and so need neither it nor a shear."""
        return open_atlas(
            self.wind_speed,
            self.power_density,
            self.site,
            self.study,
            self._progress,
            with_height=False,
        )

    @cached_property
    def site(self) -> Site:
        roughness: Raster | float | None = None
        if self._roughness is not None:
            roughness = float(self._roughness)
        elif self.layers.roughness:
            roughness = open_quantity(self.layers.roughness, quantities.ROUGHNESS, self._progress)
            if self.layers.land_cover:
                self._progress.warn(
                    tr("The land cover is not used, because a roughness layer was given.")
                )
        elif self.layers.land_cover:
            legend = self.layers.land_cover_legend
            roughness = open_land_cover(self.layers.land_cover, legend, self._progress)
        return Site(
            "auto" if self.study.rules.surface == BOTH else self.study.rules.surface,
            self.land.whole() if self.land else None,
            self.seafloor.depth if self.seafloor else None,
            self.elevation,
            roughness,
        )

    @cached_property
    def elevation(self) -> Raster | None:
        source, unit = self.layers.elevation, self.study.sea_options.vertical_unit
        return (
            open_quantity(source, quantities.ELEVATION, self._progress, unit=unit)
            if source
            else None
        )

    @cached_property
    def calibration(self) -> Calibration | None:
        if self.layers.calibration is None:
            return None
        return open_calibration(
            self.layers.calibration,
            self.wind_speed if self.layers.wind_speed else None,
            self._progress,
        )

    @cached_property
    def plan(self) -> Plan:
        """What is to be built, with the wakes and losses that any calibration brings."""
        return calibrated_plan(self.study.plan, self.calibration, self._progress)

    @cached_property
    def conditions(self) -> ConditionLayers:
        return ConditionLayers(
            self.seafloor.depth if self.seafloor else None,
            self.study.sea_options.deep_limit,
            slope_of(self.elevation) if self.elevation else None,
            self.waves,
            self.land.whole() if self.land else None,
            self.power_grid.whole() if self.power_grid else None,
        )

    @cached_property
    def tower_layers(self) -> TowerLayers:
        atlas = self.atlas if self.layers.wind_speed else None
        density: Raster | float | None = atlas.density if atlas else self.study.wind.air_density
        if density is None and self.layers.air_density:
            density = open_quantity(self.layers.air_density, quantities.AIR_DENSITY, self._progress)
        return TowerLayers(self.site, self.conditions, atlas, density, self.calibration)

    @cached_property
    def neighbours(self) -> Register | None:
        if self.layers.neighbours is None:
            return None
        return read_neighbours(self.layers.neighbours, self._progress)

    @cached_property
    def seafloor(self) -> Seafloor | None:
        return open_seafloor(self.layers, self.study.sea_options, self.land, self._progress)

    @cached_property
    def waves(self) -> Raster | None:
        return open_waves(self.layers.waves, self._progress)

    @cached_property
    def boundary(self) -> Features | None:
        return self._features(self.layers.boundary, tr("boundary"), "polygons")

    @cached_property
    def land(self) -> Features | None:
        return self._features(self.layers.land, tr("land"), "polygons")

    @cached_property
    def power_grid(self) -> Features | None:
        return self._features(self.layers.power_grid, tr("electricity grid"), "anything")

    @cached_property
    def exclusions(self) -> list[ConstraintLayer]:
        given = self.layers.exclusions
        return [layer for each in given for layer in open_constraints(each, self._progress)]

    def _features(self, layer: VectorInput | None, role: str, need: str) -> Features | None:
        return None if layer is None else read_features(layer, role, self._progress, need)
