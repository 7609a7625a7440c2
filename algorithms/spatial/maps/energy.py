"""Maps of the wind climate and of what a turbine yields in it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from ...engine.arrays import Array, Values
from ...engine.farms.calibration import Calibration
from ...engine.turbines import energy
from ...engine.turbines.energy_table import EnergyTable
from ...engine.turbines.turbine import Turbine
from ...errors import WindScreenError
from ...formats.geo.grid import Window
from ...formats.geo.quantities import probe
from ...formats.geo.raster_output import RasterOutput
from ...formats.turbines.reader import choose_turbine
from ...parameters.study import Study
from ...progress import Progress
from ...sources import FilePath
from ...text import tr
from ..site.calibration import factors_on, note_surface
from ..site.model import Ground
from ..study_data import StudyData
from ..tiles import Tile, WrittenRasters, write_rasters
from .atlas import Atlas, AtlasCells, named_height

# The last byte (0.003 %) is below the table's accuracy, and its noise is slow to compress.
_SIGNIFICANT_BITS = np.uint32(0xFFFFFF00)
_SAMPLED_CELLS = 2000
_CACHED_CELLS = 32_768  # a float32 block that stays in the processor's cache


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
    _note_ground(atlas, progress)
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
    tile, atlas = energy_tile(data, turbine, progress), data.atlas
    tags = {"QUANTITY": "energy", "TURBINE": turbine.name, "HEIGHT": f"{tile.hub_height:g}m"}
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


def energy_tile(data: StudyData, turbine: Turbine, progress: Progress) -> EnergyTile:
    turbine_options = data.study.plan.turbine_options
    hub, losses = turbine.choose_hub_height(turbine_options.hub_height), turbine_options.losses
    progress.assume(
        tr("The hub is at {hub:g} m, and losses are {losses:g} %.", hub=hub, losses=losses)
    )
    atlas, ground = data.atlas, _note_ground(data.atlas, progress)
    if data.calibration:
        note_surface(data.calibration, ground.on_land, progress)
    return EnergyTile(
        atlas,
        atlas.site.on(atlas.speed.grid),
        data.calibration,
        turbine,
        EnergyTable(turbine),
        hub,
        losses,
    )


def _note_ground(atlas: Atlas, progress: Progress) -> Ground:
    """From a sample of the map, so that the notes are there before its file is begun."""
    _, rows, columns = probe(atlas.speed)
    few = slice(None, None, len(rows) // _SAMPLED_CELLS + 1)
    ground = atlas.site.at(*atlas.speed.grid.to_lonlat(columns[few] + 0.5, rows[few] + 0.5))
    atlas.site.note_surface(progress)
    atlas.note_ground(ground, progress)
    return ground


def _read(atlas: Atlas, ground_in: Callable[[Window], Ground], window: Window) -> AtlasCells:
    return atlas.cells(
        lambda raster: raster.read_on(atlas.speed.grid, window).ravel(), ground_in(window)
    )


def _counts(cells: AtlasCells, result: Array) -> Array:
    """Cells with wind, and cells with a result."""
    return np.array([np.count_nonzero(np.isfinite(each)) for each in (cells.mean, result)])


def _weibull_tile(atlas: Atlas, ground_in: Callable[[Window], Ground], window: Window) -> Tile:
    cells = _read(atlas, ground_in, window)
    weibull = cells.weibull()
    return Tile([weibull.scale, weibull.shape], _counts(cells, weibull.scale))


@dataclass(frozen=True, eq=False)
class EnergyTile:
    atlas: Atlas
    ground_in: Callable[[Window], Ground]
    calibration: Calibration | None
    turbine: Turbine
    table: EnergyTable
    hub_height: float
    losses: float

    def __call__(self, window: Window) -> Tile:
        cells = _read(self.atlas, self.ground_in, window)
        mean, on_power = as_the_curve_sees(cells, self.turbine, self.hub_height)
        power = looked_up(self.table, mean, cells.spread)
        power *= np.asarray(energy.annual_energy(on_power, self.losses), np.float32)
        if self.calibration:
            power *= factors_on(self.calibration, self.atlas.speed.grid, window, cells.mean)
        layers = [power, energy.capacity_factor(self.turbine, power).astype(np.float32, copy=False)]
        for layer in layers:
            layer.view(np.uint32)[:] &= _SIGNIFICANT_BITS
        return Tile(layers, _counts(cells, power))


def as_the_curve_sees(cells: AtlasCells, turbine: Turbine, hub: float) -> tuple[Array, Values]:
    """The mean speed over the rotor, corrected for density; and density's factor on power."""
    on_speed, on_power = turbine.density_factors(cells.air.density_at(hub))
    shear = np.asarray(cells.air.shear_to(hub), np.float32)
    rotor = energy.rotor_factor(turbine, cells.air.height, hub, shear)
    return cells.mean * np.asarray(rotor * on_speed, np.float32), on_power


def looked_up(table: EnergyTable, mean: Array, spread: Array) -> Array:
    power = np.empty_like(mean)
    for start in range(0, mean.size, _CACHED_CELLS):
        block = slice(start, start + _CACHED_CELLS)
        power[block] = table.mean_power(mean[block], spread[block])
    return power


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
