"""Wind atlas layers read together: the climate of each cell."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ...engine.arrays import Array
from ...engine.climate import moments
from ...engine.shear import shear_exponent
from ...errors import WindScreenError
from ...farm.site import Terrain
from ...farm.wind import AtlasCells
from ...formats import recognise
from ...formats.geo import quantities
from ...formats.geo.quantities import open_quantity, probe
from ...formats.geo.raster import Raster, open_raster
from ...parameters.study import Layers, Study
from ...parameters.wind import DEFAULT_ATLAS_HEIGHT, DEFAULT_SHAPE, WindOptions
from ...progress import Progress
from ...text import listing, tr
from ..site.model import Site
from ..tiles import no_overlap

_USUAL_SHAPES = 0.9, 5.0
_USUAL_SHEAR = -0.15, 0.7


@dataclass(frozen=True, eq=False)
class Atlas:
    """The wind layers of a study, with what stands in for those that are missing."""

    speed: Raster
    height: float
    power_density: Raster | float  # a number is the Weibull shape that stands in for it
    density: Raster | float | None  # None leaves it to the site, as for shear
    shear: tuple[Raster, float] | Raster | float | None  # a pair is a second speed with its height
    site: Site

    def cells(self, read: Callable[[Raster], Array], terrain: Terrain) -> AtlasCells:
        """The climate where `read` reads; NaN where any wind layer has no value."""
        mean, air = read(self.speed), terrain.air(self.height)
        if self.density is not None:
            density = read(self.density) if isinstance(self.density, Raster) else self.density
            air = replace(air, density=density, thinning=0)
        if isinstance(self.shear, tuple):
            shear = shear_exponent(mean, self.height, read(self.shear[0]), self.shear[1])
            air = replace(air, shear=np.where(np.isinf(shear), np.nan, shear), is_log=0)
        elif self.shear is not None:
            air = replace(
                air,
                shear=read(self.shear) if isinstance(self.shear, Raster) else self.shear,
                is_log=0,
            )
        if isinstance(self.power_density, Raster):
            spread = moments.spread(
                mean, read(self.power_density) * np.asarray(2 / air.density, np.float32)
            )
        else:
            spread = np.full_like(mean, np.sqrt(np.log(moments.cube_ratio(self.power_density))))
        return AtlasCells(mean, spread, air, self.shear is not None)

    def at(self, lons: Array, lats: Array, terrain: Terrain | None = None) -> AtlasCells:
        """The climate at points."""
        return self.cells(
            lambda raster: raster.sample(lons, lats), terrain or self.site.at(lons, lats)
        )

    def note_terrain(self, terrain: Terrain, progress: Progress) -> None:
        """What the site, and not the wind data, settles for these places."""
        if self.shear is None:
            self.site.note_shear(progress)
        if self.density is None:
            terrain.note_density(progress)


def open_atlas(
    speed: Raster,
    power_density: Raster | None,
    site: Site,
    study: Study,
    progress: Progress,
    with_height: bool = True,
) -> Atlas:
    """Opens the other wind layers, and states what stands in for those that are missing."""
    layers, wind = study.layers, study.wind
    atlas = Atlas(
        speed,
        layer_height(speed, wind.atlas_height, progress if with_height else Progress()),
        _power_density(power_density, wind, speed, progress),
        _density(layers, wind, speed, progress),
        _shear(layers, wind, speed, progress) if with_height else 0.0,
        site,
    )
    if isinstance(atlas.shear, tuple) and atlas.shear[1] == atlas.height:
        raise WindScreenError(
            tr(
                "Both wind speed layers are at {height:g} m; shear needs two different heights.",
                height=atlas.height,
            )
        )
    _check_together(atlas)
    return atlas


def layer_height(raster: Raster, given: float | None, progress: Progress) -> float:
    """The height in m of a wind layer: as given, else as it is named, else the usual one."""
    named = named_height(raster)
    values = {"name": raster.name, "named": named, "height": given or named or DEFAULT_ATLAS_HEIGHT}
    if given and given != named and raster.other_heights:
        raise WindScreenError(
            tr(
                "{name} has wind only at {heights} m; set ATLAS_HEIGHT to one of those.",
                name=raster.name,
                heights=listing(f"{z:g}" for z in sorted([named or 0, *raster.other_heights])),
            )
        )
    if given is None and named is None:
        progress.warn(
            tr("{name} states no height, so {height:g} m is assumed; set ATLAS_HEIGHT.", **values)
        )
    elif given and named and given != named:
        progress.warn(tr("{name} is named for {named:g} m, but is used as {height:g} m.", **values))
    else:
        progress.understood(tr("{name} is at {height:g} m.", **values))
    return given or named or DEFAULT_ATLAS_HEIGHT


def named_height(raster: Raster) -> float | None:
    """The height in m that a layer states in its metadata or its name."""
    names = raster.file_name, raster.name
    return raster.height or next(filter(None, map(recognise.atlas_height, names)), None)


def _power_density(
    raster: Raster | None, wind: WindOptions, speed: Raster, progress: Progress
) -> Raster | float:
    if raster is None:
        shape = wind.shape or DEFAULT_SHAPE
        progress.assume(
            tr("Without a power density layer, the Weibull shape is k = {k:g} everywhere.", k=shape)
        )
        return shape
    heights = named_height(speed), named_height(raster)
    if None not in heights and heights[0] != heights[1]:
        raise WindScreenError(
            tr(
                "{speed} and {power} are for different heights; use both at the same height.",
                speed=speed.name,
                power=raster.name,
            )
        )
    if wind.shape is not None:
        progress.warn(tr("The given Weibull shape is not used: the power density layer gives it."))
    return raster


def _density(
    layers: Layers, wind: WindOptions, speed: Raster, progress: Progress
) -> Raster | float | None:
    if wind.air_density is not None:
        progress.assume(tr("Air density is {rho:g} kg/m³, as given.", rho=wind.air_density))
        if layers.air_density is not None:
            progress.warn(tr("The air density layer is not used, because a number was given."))
        return wind.air_density
    if layers.air_density is not None:
        progress.assume(tr("The air density layer holds for the atlas height and the hub alike."))
        return open_quantity(
            layers.air_density, quantities.AIR_DENSITY, progress, wind.atlas_height
        )
    return _own_band(layers, speed, quantities.AIR_DENSITY, progress)


def _own_band(
    layers: Layers, speed: Raster, quantity: quantities.Quantity, progress: Progress
) -> Raster | None:
    """The maps of `reanalysismaps` hold their density and shear beside their speed."""
    if layers.wind_speed is None or speed.tags.get("TIFFTAG_SOFTWARE") != "WindScreen":
        return None
    raster = open_raster(layers.wind_speed, quantity.variables)
    if raster.band == speed.band or not probe(raster)[0].size:
        return None
    progress.understood(
        tr("{name} also gives the {quantity}.", name=speed.name, quantity=quantity.label)
    )
    return replace(raster, valid=quantity.valid)


def _shear(
    layers: Layers, wind: WindOptions, speed: Raster, progress: Progress
) -> tuple[Raster, float] | Raster | float | None:
    if wind.shear is not None:
        progress.assume(tr("The shear exponent is {shear:g}, as given.", shear=wind.shear))
        if layers.wind_speed_2 is not None:
            progress.warn(tr("The second wind speed layer is not used, because a shear was given."))
        return wind.shear
    if layers.wind_speed_2 is None and speed.other_heights and layers.wind_speed:
        other = min(speed.other_heights, key=lambda z: abs(np.log(z / (speed.height or 1))))
        progress.understood(
            tr("Shear comes from the mean speeds at {a:g} m and {b:g} m.", a=other, b=speed.height)
        )
        return open_quantity(layers.wind_speed, quantities.WIND_SPEED, Progress(), other), other
    if layers.wind_speed_2 is None:
        return _own_band(layers, speed, quantities.SHEAR, progress)
    raster = open_quantity(
        layers.wind_speed_2, quantities.WIND_SPEED, progress, wind.atlas_height_2
    )
    if wind.atlas_height_2 is None and named_height(raster) is None:
        raise WindScreenError(tr("{name} states no height; set ATLAS_HEIGHT_2.", name=raster.name))
    return raster, layer_height(raster, wind.atlas_height_2, progress)


def _check_together(atlas: Atlas) -> None:
    """Refuses layers that are each plausible but cannot describe the same wind."""
    _, rows, columns = probe(atlas.speed)
    if not rows.size:
        return
    lon, lat = atlas.speed.grid.to_lonlat(columns + 0.5, rows + 0.5)

    terrain = atlas.site.terrain(lambda raster: raster.sample(lon, lat), np.ones(lon.size, bool))

    def read(raster: Raster) -> Array:
        if raster.grid == atlas.speed.grid:
            return raster.read_cells(rows, columns)
        return raster.sample(lon, lat)

    if isinstance(atlas.power_density, Raster):
        both = np.isfinite(read(atlas.power_density))
        shapes = np.nan_to_num(atlas.cells(read, terrain).weibull().shape[both])
        if (
            both.sum() > 20
            and np.mean((shapes > _USUAL_SHAPES[0]) & (shapes < _USUAL_SHAPES[1])) < 0.05
        ):
            raise WindScreenError(
                tr(
                    "{speed} and {power} give no plausible Weibull shape; check that both are for "
                    "the same place and height, and the air density.",
                    speed=atlas.speed.name,
                    power=atlas.power_density.name,
                )
            )
    if isinstance(atlas.shear, tuple):
        shear = atlas.cells(read, terrain).air.shear
        shear = shear[np.isfinite(shear)]
        if not shear.size:
            raise no_overlap(atlas.speed.name, atlas.shear[0].name)
        if not _USUAL_SHEAR[0] < np.median(shear) < _USUAL_SHEAR[1]:
            raise WindScreenError(
                tr(
                    "The two wind speed layers give a shear exponent of {shear:.2f}; check which "
                    "layer is at which height.",
                    shear=np.median(shear),
                )
            )
