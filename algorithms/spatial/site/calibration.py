"""A calibration put to use: held against the study's wind, and laid over places and maps."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

import numpy as np
from scipy.ndimage import map_coordinates

from ...engine.arrays import Array, Values
from ...engine.farms.calibration import TESTED_WITHIN, Calibration, Correction
from ...formats.calibration_file import WindMark, read_calibration
from ...formats.geo import geodesy
from ...formats.geo.grid import Grid, Window
from ...formats.geo.raster import Raster
from ...progress import Dataset, Progress
from ...sources import FilePath
from ...text import tr

_SAMPLES = 200
_WORKED_OUT_EVERY = 2000.0  # m; the field is smooth in between


def wind_mark(speed: Raster, lons: Array, lats: Array) -> WindMark:
    """What lets a later run tell whether it has the same wind layer."""
    few = slice(None, None, len(lons) // _SAMPLES + 1)
    samples = np.column_stack([lons[few], lats[few], speed.sample(lons[few], lats[few])])
    return WindMark(speed.name, max(speed.grid.cell_size()), samples.tolist())


def open_calibration(path: FilePath, speed: Raster | None, progress: Progress) -> Calibration:
    """Reads a calibration, and checks that it was made with this study's wind layer."""
    stored, name = read_calibration(path), Path(path).name
    calibration = stored.calibration
    progress.used(Dataset(tr("calibration"), name, synthetic=stored.is_synthetic))
    progress.assume(
        tr(
            "{name} corrects net energy by a factor of {factor:.3f}, and near its {count:,} plants "
            "by what they show.",
            name=name,
            factor=np.exp(calibration.field.mean),
            count=len(calibration.plants),
        )
    )
    if speed and _is_same(stored.wind, speed):
        return calibration
    return with_other_wind(calibration, progress, stored.wind.name)


def with_other_wind(calibration: Calibration, progress: Progress, name: str = "") -> Calibration:
    """The calibration as it is used with a wind source that it was not learnt on."""
    if calibration.has_same_wind:
        progress.warn(
            tr(
                "The calibration was made with another wind source ({name}), whose errors it "
                "corrects. It may not suit this one, and does not narrow the P90.",
                name=name or tr("atlas"),
            )
        )
    return replace(calibration, has_same_wind=False)


def _is_same(mark: WindMark, speed: Raster) -> bool:
    lons, lats, theirs = np.array(mark.samples).reshape(-1, 3).T
    ratios = speed.sample(lons, lats) / theirs
    if np.isfinite(ratios).any():
        return bool(np.nanmean(np.abs(ratios - 1)) < 0.005)
    return speed.name == mark.name and abs(max(speed.grid.cell_size()) / mark.cell_m - 1) < 0.3


def correction_at(
    calibration: Calibration | None,
    lons: Array,
    lats: Array,
    on_land: Values,
    progress: Progress,
    speed: Values = np.nan,
    year: Values = np.nan,
    apart: bool = False,
) -> Correction:
    """The factor on net energy at each point, and its tested error; 1 without a calibration."""
    if calibration is None:
        return Correction(np.ones(len(lons)), np.full(len(lons), np.nan))
    correction = calibration.at(geodesy.to_xyz(lons, lats), speed, year, apart)
    note_surface(calibration, on_land, progress)
    if calibration.has_same_wind and np.isnan(correction.sigma).any():
        progress.warn(
            tr(
                "Over {km:g} km from its plants, or with too few of them, the calibration is "
                "untested and does not narrow the P90.",
                km=TESTED_WITHIN / 1000,
            )
        )
    return correction


def note_surface(calibration: Calibration, on_land: Values, progress: Progress) -> None:
    """Warns if a calibration from land is used at sea, or the other way round."""
    if np.any(on_land != calibration.is_for_land):
        where = tr("at sea") if calibration.is_for_land else tr("on land")
        progress.warn(
            tr(
                "The calibration is used on another surface than its plants'; do not trust it "
                "{where}.",
                where=where,
            )
        )


def factors_on(calibration: Calibration, grid: Grid, window: Window, speed: Array) -> Array:
    """For a window's cells, row by row."""
    step = max(int(_WORKED_OUT_EVERY / max(grid.cell_size())), 1)
    first = np.array([window.row, window.column]) // step
    last = np.array([window.row + window.height, window.column + window.width]) // step + 1
    rows, columns = step * np.mgrid[first[0] : last[0] + 1, first[1] : last[1] + 1] + 0.5
    places = np.nan_to_num(grid.to_xyz(columns.ravel(), rows.ravel()))
    at = (
        np.array(np.meshgrid(window.rows, window.columns, indexing="ij")).reshape(2, -1) / step
        - first[:, None]
    )

    def field(wind_trait: float) -> Array:
        values = calibration.field.at(places, np.tile([wind_trait, 0.0], (len(places), 1)))
        return map_coordinates(values.reshape(rows.shape), at, order=1)

    residuals = field(0)
    if calibration.has_same_wind and calibration.field.likeness.leans[0]:  # it is linear in a trait
        residuals += (field(1) - residuals) * calibration.traits(speed, np.nan, speed.size)[:, 0]
    return np.exp(residuals).astype(np.float32)
