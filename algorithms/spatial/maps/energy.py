"""Maps of the wind climate and of what a turbine yields in it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from ...engine.arrays import Array, picked
from ...engine.farms.calibration import Calibration
from ...engine.turbines import energy
from ...engine.turbines.turbine import Turbine
from ...errors import WindScreenError
from ...farm.site import Terrain
from ...farm.typical import TypicalFarm, regular_farm, single_turbine
from ...farm.wind import AtlasCells
from ...formats.geo.grid import Window
from ...formats.geo.quantities import probe
from ...formats.geo.raster import Raster
from ...formats.geo.raster_output import RasterOutput
from ...formats.turbines.reader import choose_turbine
from ...parameters import jobs
from ...parameters.study import Plan, Study
from ...progress import Progress
from ...sources import FilePath
from ...text import tr
from ..site.calibration import factors_on, note_surface
from ..site.conditions import ConditionLayers
from ..study_data import StudyData
from ..tiles import Tile, WrittenRasters, write_rasters
from .atlas import Atlas, named_height

# The last byte (0.003 %) is below the table's accuracy, and its noise is slow to compress.
_SIGNIFICANT_BITS = np.uint32(0xFFFFFF00)
_SAMPLED_CELLS = 2000


def weibull_maps(
    study: Study, scale: FilePath | None, shape: FilePath | None, progress: Progress
) -> WrittenRasters:
    """Weibull A and k for each cell, from mean speed and power density."""
    atlas = StudyData(study, progress).atlas_as_it_is
    height = study.wind.atlas_height or named_height(atlas.speed)
    tags = {"QUANTITY": "weibull"} | ({"HEIGHT": f"{height:g}m"} if height else {})
    outputs = [
        RasterOutput(scale, [("weibull_a", "m/s")], tags=tags),
        RasterOutput(shape, [("weibull_k", "")], tags=tags),
    ]
    check = partial(_check_gaps, atlas, progress)
    _note_terrain(atlas, progress)
    tile = partial(_weibull_tile, atlas, atlas.site.on(atlas.speed.grid))
    return write_rasters(tile, atlas.speed.grid, outputs, progress, check)


def energy_maps(
    study: Study,
    net_aep: FilePath | None,
    net_cf: FilePath | None,
    progress: Progress,
    scheduler: str | None = None,
) -> WrittenRasters:
    """One turbine's net energy in GWh a year, and its capacity factor in percent, in each cell."""
    data, turbine = StudyData(study, progress), choose_turbine(study.plan.turbine_options, progress)
    tile, atlas = energy_tile(data, turbine, data.plan, progress), data.atlas
    jobs.note_unused(jobs.ENERGY_MAP, study, progress, surfaces=tile.surfaces)
    tags = {"QUANTITY": "energy", "TURBINE": turbine.name, "HEIGHT": f"{tile.farms[0].hub:g}m"}
    outputs = [
        RasterOutput(net_aep, [("net_aep_gwh", "GWh/yr")], tags=tags),
        RasterOutput(net_cf, [("net_cf_pct", "%")], tags=tags),
    ]
    return write_rasters(
        tile,
        atlas.speed.grid,
        outputs,
        progress,
        partial(_check_gaps, atlas, progress),
        scheduler=scheduler,
    )


def energy_tile(data: StudyData, turbine: Turbine, plan: Plan, progress: Progress) -> EnergyTile:
    """The function that maps one turbine's net energy: with the flat loss, or in a farm."""
    calibration = data.calibration
    hub = turbine.choose_hub_height(plan.turbine_options.hub_height)
    if plan.farm_options.farm or calibration:
        progress.assume(tr("Hub heights: {hubs}.", hubs=f"{turbine.name} {hub:g} m"))
    else:
        progress.assume(
            tr(
                "The hub is at {hub:g} m. One flat loss of {losses:g} % stands for all; FARM maps "
                "what a farm delivers.",
                hub=hub,
                losses=plan.turbine_options.losses,
            )
        )
    atlas, terrain = data.atlas, _note_terrain(data.atlas, progress)
    if calibration:
        note_surface(calibration, terrain.on_land, progress)

    farms, surfaces = [], np.unique(terrain.on_land).tolist()
    for on_land in (False, True):
        noted = progress if on_land in surfaces else progress.quiet()
        if plan.farm_options.farm:
            has_waves = data.conditions.mean_waves_known
            farms.append(regular_farm(turbine, hub, on_land, plan.farm_options, has_waves, noted))
        elif calibration or not farms:
            farms.append(single_turbine(turbine, hub, on_land, plan, calibration, noted))
    if farms[0].follows_waves:
        data.conditions.note_waves(progress)
    terrain_in = atlas.site.on(atlas.speed.grid)
    return EnergyTile(atlas, terrain_in, data.conditions, calibration, farms, surfaces)


def _note_terrain(atlas: Atlas, progress: Progress) -> Terrain:
    """From a sample of the map, so that the notes are there before its file is begun."""
    _, rows, columns = probe(atlas.speed)
    few = slice(None, None, len(rows) // _SAMPLED_CELLS + 1)
    terrain = atlas.site.at(*atlas.speed.grid.to_lonlat(columns[few] + 0.5, rows[few] + 0.5))
    atlas.site.note_surface(progress)
    atlas.note_terrain(terrain, progress)
    return terrain


def _counts(cells: AtlasCells, result: Array) -> Array:
    """Cells with wind, and cells with a result."""
    return np.array([np.count_nonzero(np.isfinite(each)) for each in (cells.mean, result)])


def _weibull_tile(atlas: Atlas, terrain_in: Callable[[Window], Terrain], window: Window) -> Tile:
    grid = atlas.speed.grid
    cells = atlas.cells(lambda raster: raster.read_on(grid, window).ravel(), terrain_in(window))
    weibull = cells.weibull()
    return Tile([weibull.scale, weibull.shape], _counts(cells, weibull.scale))


@dataclass(frozen=True, eq=False)
class EnergyTile:
    """Gives a window's net energy in GWh a year, and its capacity factor in percent."""

    atlas: Atlas
    terrain_in: Callable[[Window], Terrain]
    conditions: ConditionLayers
    calibration: Calibration | None
    farms: Sequence[TypicalFarm]  # at sea and on land, or one for both
    surfaces: Sequence[bool]  # whether on land, for those that the map has

    def __call__(self, window: Window, terrain: Terrain | None = None) -> Tile:
        grid, terrain = self.atlas.speed.grid, terrain or self.terrain_in(window)

        def read(raster: Raster) -> Array:
            return raster.read_on(grid, window).ravel()

        cells, at_sea, on_land = self.atlas.cells(read, terrain), self.farms[0], self.farms[-1]
        if on_land is not at_sea and np.all(terrain.on_land):
            power = on_land.net_power(cells)
        else:
            wave = self.conditions.mean_wave(read) if at_sea.follows_waves else np.nan
            power = at_sea.net_power(cells, wave)
            if on_land is not at_sea and np.any(terrain.on_land):
                power[terrain.on_land] = on_land.net_power(picked(cells, terrain.on_land))
        power *= np.float32(energy.annual_energy(1))
        if self.calibration:
            power *= factors_on(self.calibration, grid, window, cells.mean)

        factor = energy.capacity_factor(at_sea.turbine, power).astype(np.float32, copy=False)
        for layer in (power, factor):
            layer.view(np.uint32)[:] &= _SIGNIFICANT_BITS
        return Tile([power, factor], _counts(cells, power))


def _check_gaps(atlas: Atlas, progress: Progress, written: WrittenRasters) -> None:
    with_wind, with_result = written.totals
    if not with_result:
        raise WindScreenError(
            tr(
                "No cell of {name} has a result; check that all the wind layers overlap and hold "
                "what they are given as.",
                name=atlas.speed.name,
            )
        )
    if with_result < with_wind:
        progress.warn(
            tr(
                "{count:,} of {total:,} cells with wind have no result: another layer has no value "
                "there, or the power density is too low for the mean speed.",
                count=with_wind - with_result,
                total=with_wind,
            )
        )
