"""The whole job: from open data to ranked zones and their net energy."""

from __future__ import annotations

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from ..errors import WindScreenError
from ..formats import quantities
from ..formats.quantities import open_quantity
from ..formats.raster import open_raster
from ..formats.staging import staged
from ..formats.vectors import as_source, read_features
from ..progress import Progress
from ..settings import DEFAULT_PERCENTILE, Study
from ..sources import FilePath, RasterInput, RasterSource
from ..spatial.ground import Ground
from ..spatial.suitability import Suitability, suitable_area
from ..spatial.waves import wave_height_map
from ..spatial.zone_search import find_zones
from ..text import tr
from .assess import Assessment, checked_turbines, rank_zones
from .scene import build_scene
from .survey import survey_zones


def screen_sites(
    study: Study,
    progress: Progress,
    suitable: FilePath | None = None,
    reasons: FilePath | None = None,
    resource: RasterInput | None = None,
    percentile: float = DEFAULT_PERCENTILE,
    with_map: bool = True,
) -> tuple[Assessment, Suitability]:
    """Zones are sought on `resource`, by default the wind speed. Rasters go to the paths given."""
    turbines = checked_turbines(study.machines, progress)
    with staged() as staging, scratch_folder() as scratch:
        mask_path = staging.path_for(suitable) if suitable else scratch / "suitable.tif"
        reasons_path = staging.path_for(reasons) if reasons else scratch / "reasons.tif"
        study = with_wave_map(study, percentile, scratch, progress.part(0, 0.15))
        ground = Ground(study, progress)
        suitability = suitable_area(ground, mask_path, reasons_path, progress.part(0.15, 0.5))
        values = open_quantity(resource, quantities.RESOURCE, progress) if resource else None
        mask, codes = open_raster(mask_path), open_raster(reasons_path)
        with mask.handles, codes.handles:
            found = find_zones(
                values or ground.wind_speed, mask, study.search, progress.part(0.5, 0.7)
            )
            zones = read_features(as_source(found, tr("the zones found")), "", Progress())
            scene = build_scene(zones, ground, codes, suitability) if with_map else None
        survey = survey_zones(zones, ground, progress.part(0.7, 0.95))
        assessment = rank_zones(survey, turbines, study.machines, progress.part(0.95, 1), scene)
    return assessment, suitability


def with_wave_map(study: Study, percentile: float, folder: Path, progress: Progress) -> Study:
    """The study with its wave files turned into a raster in `folder`."""
    layers = study.layers
    if not layers.wave_files:
        return study
    if layers.waves is not None:
        raise WindScreenError(tr("Both a wave raster and wave files were given; keep one."))
    path = folder / "waves.tif"
    wave_height_map(layers.wave_files, percentile, path, progress)
    waves = RasterSource(str(path), progress.datasets[-1].name)
    return replace(study, layers=replace(layers, waves=waves, wave_files=()))


@contextmanager
def scratch_folder() -> Iterator[Path]:
    folder = Path(tempfile.mkdtemp(prefix="windscreen-"))
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)  # Windows keeps files that are still open
