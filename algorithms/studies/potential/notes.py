"""The assumptions and warnings that go with a potential."""

from __future__ import annotations

import numpy as np

from ...engine.shear import height_factor
from ...engine.turbines.generic import likely_class
from ...farm.site import Terrain
from ...farm.wind_class import class_warning
from ...formats.geo.quantities import probe
from ...formats.geo.raster import Raster
from ...parameters.potential import PotentialOptions
from ...progress import Progress
from ...spatial.potential.pricing import SURFACES, USUAL_DEPTH, Candidate
from ...spatial.potential.siting import MW, Siting
from ...spatial.potential.sums import ALL, KM2, Sums
from ...spatial.screening.suitability import SUITABLE
from ...spatial.site.calibration import note_surface
from ...spatial.study_data import StudyData
from ...text import tr
from . import rows

_SAMPLED_CELLS = 2000


def note_terrain(
    data: StudyData, reasons: Raster, notes: dict[bool, Progress], progress: Progress
) -> None:
    """From a sample of the suitable cells, so that the notes are there before any file is begun."""
    codes, *cells = probe(reasons)
    down, across = (each[codes == SUITABLE] if SUITABLE in codes else each for each in cells)
    few = slice(None, None, len(down) // _SAMPLED_CELLS + 1)
    terrain = data.site.at(*reasons.grid.to_lonlat(across[few] + 0.5, down[few] + 0.5))
    data.site.note_surface(progress)
    data.atlas.note_terrain(terrain, progress)
    if data.calibration:
        note_surface(data.calibration, terrain.on_land, progress)
    for on_land, noted in notes.items():
        if np.any(terrain.on_land == on_land):
            progress.inherit(noted)
    progress.assume(
        tr(
            "The classes are those of the Pacific Northwest Laboratory, carried to {height:g} m "
            "by a 1/7 power law.",
            height=data.atlas.height,
        )
    )


def note_outcome(
    sums: Sums,
    siting: Siting,
    data: StudyData,
    options: PotentialOptions,
    notes: dict[bool, Progress],
    progress: Progress,
) -> None:
    """Passes on the notes of the turbines that were built, and warns of what got no figure."""
    for index, own in sums.candidates.items():
        if own[MW]:
            candidate = siting.candidates[index]
            progress.inherit(notes[candidate.on_land])
            _warn_of_class(candidate, sums.windiest[index], data, progress)
            if not (options.capacity_density or siting.places(candidate)):
                progress.assume(
                    tr(
                        "A cell is larger than a turbine's ground, so turbines are counted by "
                        "area; a smaller CELL_SIZE places them."
                    )
                )
    if unknown := rows.by_surface_and_class(sums.groups[ALL])[KM2, SURFACES.index("sea")].sum():
        progress.warn(
            tr(
                "{km2:,.1f} km² of sea have no depth, and are priced as fixed foundations in "
                "{depth:g} m; give BATHYMETRY, or set SURFACE to land.",
                km2=unknown,
                depth=USUAL_DEPTH,
            )
        )
    if sums.unpriced_km2:
        progress.warn(
            tr(
                "{km2:,.2f} suitable km² get no capacity: a wind layer has no value there, the "
                "power density is too low for the mean speed, or no turbine for that surface keeps "
                "its setbacks.",
                km2=sums.unpriced_km2,
            )
        )


def _warn_of_class(candidate: Candidate, speed: float, data: StudyData, progress: Progress) -> None:
    """`speed` is that of the windiest cell that the turbine stands on, at the atlas's height."""
    farm, height, given = candidate.farm, data.atlas.height, data.atlas.shear
    shear = given if isinstance(given, float) else Terrain(candidate.on_land).air(height).shear
    at_hub = speed * height_factor(height, farm.hub, shear)
    if warning := class_warning(likely_class(farm.turbine), at_hub):
        progress.warn(f"{farm.turbine.name}: {warning}")
