"""A farm's wind climate, from reanalysis, a measured record or a WAsP file."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...engine.air_column import AirColumn
from ...engine.climate.sectors import tabulate
from ...engine.constants import STANDARD_DENSITY
from ...engine.shear import shear_exponent
from ...errors import WindScreenError
from ...farm.site import FARMLAND, Terrain
from ...farm.wind import ATLAS_YEARS, DensityProfile, WindClimate, measured_density
from ...formats.geo.geodesy import GEOD
from ...formats.gridded.nodes import Point
from ...formats.gridded.reanalysis import open_reanalysis
from ...formats.series.reader import one_station, read_series
from ...formats.series.wasp_climate import Binned, Generalised, read_wasp
from ...formats.series.wind_series import Series
from ...parameters.study import ClimateFile, Study
from ...parameters.wind import WindOptions
from ...progress import Progress
from ...text import tr
from ..climate import note_assumed_shear, summarise

_FAR_KM = 50


def read_climates(
    file: ClimateFile,
    study: Study,
    places: Sequence[Point],
    terrains: Sequence[Terrain],
    hub: float,
    progress: Progress,
) -> Sequence[WindClimate | None]:
    """The climate at each place; None for all if the study has neither a file nor reanalysis."""
    reanalysis_files = study.layers.reanalysis
    if file.path and reanalysis_files:
        raise WindScreenError(tr("Give one wind climate: a CLIMATE file or REANALYSIS files."))
    if not (file.path or reanalysis_files):
        return [None] * len(places)
    _note_given(study.wind, progress)

    if file.path:
        read = read_wasp(file.path, progress)
        source = read or one_station(read_series(file.path, file.reading, progress))
        _warn_if_far(source.position, places, progress)
        distinct = {repr(terrain): terrain for terrain in terrains}
        found = {
            key: _climate(source, study, each, hub, progress) for key, each in distinct.items()
        }
        return [found[repr(terrain)] for terrain in terrains]

    climates: list[WindClimate | None] = []
    with open_reanalysis(reanalysis_files, places, study.wind.sampling, progress) as reanalysis:
        for point, (lon, lat) in enumerate(places):
            series = reanalysis.series(point, reanalysis.name)
            if series is not None:
                progress.understood(series.summary())
                climates.append(_climate(series, study, terrains[point], hub, progress))
                continue
            error = reanalysis.not_covering(f"{lat:.2f}° N, {lon:.2f}° E")
            if study.layers.wind_speed is None:
                raise error
            progress.warn(f"{error} {tr('The atlas alone is used there.')}")
            climates.append(None)
    return climates


def _climate(
    source: Series | Binned | Generalised,
    study: Study,
    terrain: Terrain,
    hub: float,
    progress: Progress,
) -> WindClimate:
    shear, has_atlas = study.wind.shear, study.layers.wind_speed is not None
    # A layer gives each tower its own density later.
    density = study.wind.air_density or (STANDARD_DENSITY if study.layers.air_density else None)
    if isinstance(source, Series):
        if terrain.lacks_elevation and source.elevation is not None:
            terrain = replace(terrain, elevation=source.elevation)
        if shear is None and has_atlas and len(source.speeds) < 2:
            shear = 0.0  # the atlas is carried to the hub, and not the record
        return summarise(source, shear, density, progress, terrain).for_farms()

    profile = DensityProfile(density, hub) if density else _standard_air(terrain, hub, progress)
    if isinstance(source, Generalised):
        roughness = float(np.nan_to_num(terrain.roughness, nan=FARMLAND * terrain.on_land))
        progress.assume(source.assumption(roughness))
        table, lower = (source.at(z, roughness).tabulated() for z in (hub, 0.8 * hub))
        column = AirColumn(hub, shear_exponent(lower.mean, 0.8 * hub, table.mean, hub), np.nan)
        return WindClimate(table, column, profile, ATLAS_YEARS, is_generalised=not has_atlas)

    column = terrain.air(source.height)
    if shear is not None:
        column = replace(column, shear=shear, is_log=0)
    elif source.height != hub and not has_atlas:
        note_assumed_shear(column, progress)
    table = tabulate(source.speeds, source.directions, source.weights, source.sectors, source.first)
    return WindClimate(table, column, profile, years=1)


def _standard_air(terrain: Terrain, hub: float, progress: Progress) -> DensityProfile:
    terrain.note_density(progress)
    air = terrain.air(hub)
    return measured_density(air.density, hub) if air.thinning else DensityProfile(air.density, hub)


def _note_given(wind: WindOptions, progress: Progress) -> None:
    if wind.air_density:
        progress.assume(tr("Air density is {rho:g} kg/m³, as given.", rho=wind.air_density))
    if wind.shear is not None:
        progress.assume(tr("The shear exponent is {shear:g}, as given.", shear=wind.shear))


def _warn_if_far(origin: Point | None, places: Sequence[Point], progress: Progress) -> None:
    km = max(GEOD.inv(*origin, *place)[2] for place in places) / 1000 if origin else 0
    if km > _FAR_KM:
        progress.warn(
            tr("The wind climate is for a place {km:,.0f} km away; check the file.", km=km)
        )
