"""One ranked zone's farm, for other tools to take over."""

from __future__ import annotations

import numpy as np
import shapely.wkb

from ...errors import WindScreenError
from ...parameters.farms import FarmOptions
from ...progress import Progress
from ...sources import FilePath
from ...text import listing, tr
from ..farms.windio import write_windio
from .assess import Assessment


def write_zone_windio(
    result: Assessment, zone: str | None, options: FarmOptions, path: FilePath, progress: Progress
) -> None:
    """Without a name, of the best zone that holds a farm."""
    farms = result.farms
    if not (farms and farms.energies):
        raise WindScreenError(tr("No farm is laid out; set FARM, or choose larger zones."))
    name = zone or next(iter(farms.energies))
    if name not in farms.energies:
        raise WindScreenError(
            tr(
                "There is no farm in a zone called {name}; choose from {names}.",
                name=name,
                names=listing(farms.energies, 40),
            )
        )
    pairs = zip(farms.layout.rows, farms.layout.geometries)
    places = np.array([shapely.wkb.loads(wkb).coords[0] for row, wkb in pairs if row.zone == name])
    outline = result.survey.shape_of(result.survey.site(name))
    write_windio(name, farms.energies[name], places, outline, options, path, progress)
