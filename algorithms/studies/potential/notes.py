"""The assumptions and warnings that go with a potential."""

from __future__ import annotations

import numpy as np

from ...engine.shear import height_factor
from ...engine.turbines.generic import likely_class
from ...formats.geo.quantities import probe
from ...formats.geo.raster import Raster
from ...parameters.potential import PotentialOptions
from ...progress import Progress
from ...spatial.potential.filling import MW, Filling
from ...spatial.potential.pricing import SURFACES, USUAL_DEPTH, Offer
from ...spatial.potential.sums import ALL, KM2, Sums
from ...spatial.screening.suitability import SUITABLE
from ...spatial.site.calibration import note_surface
from ...spatial.site.model import Ground
from ...spatial.study_data import StudyData
from ...text import tr
from ..suiting import class_warning
from . import rows

_SAMPLED_CELLS = 2000


def note_ground(
    data: StudyData, reasons: Raster, notes: dict[bool, Progress], progress: Progress
) -> None:
    """From a sample of the suitable cells, so that the notes are there before any file is begun."""
    codes, *cells = probe(reasons)
    down, across = (each[codes == SUITABLE] if SUITABLE in codes else each for each in cells)
    few = slice(None, None, len(down) // _SAMPLED_CELLS + 1)
    ground = data.site.at(*reasons.grid.to_lonlat(across[few] + 0.5, down[few] + 0.5))
    data.site.note_surface(progress)
    data.atlas.note_ground(ground, progress)
    if data.calibration:
        note_surface(data.calibration, ground.on_land, progress)
    for on_land, noted in notes.items():
        if np.any(ground.on_land == on_land):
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
    filling: Filling,
    data: StudyData,
    options: PotentialOptions,
    notes: dict[bool, Progress],
    progress: Progress,
) -> None:
    for index, own in sums.offers.items():
        if own[MW]:
            progress.inherit(notes[(offer := filling.offers[index]).on_land])
            _warn_of_class(offer, own[-1] / own[MW], data, progress)
            if not (options.capacity_density or filling.places(offer)):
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
                "{km2:,.2f} suitable km² get no capacity: a wind layer has no value there, or the "
                "power density is too low for the mean speed.",
                km2=sums.unpriced_km2,
            )
        )


def _warn_of_class(offer: Offer, speed: float, data: StudyData, progress: Progress) -> None:
    height, given = data.atlas.height, data.atlas.shear
    shear = given if isinstance(given, float) else Ground(offer.on_land).air(height).shear
    at_hub = speed * height_factor(height, offer.hub, shear)
    if warning := class_warning(likely_class(offer.turbine), at_hub):
        progress.warn(f"{offer.turbine.name}: {warning}")
