"""Whether zones lie at sea or on land."""

from __future__ import annotations

import numpy as np

from ...engine.arrays import Array
from ...formats.geo.grid import Grid
from ...formats.geo.shapes import Shape, areas_km2
from ...formats.geo.transform import Transform
from ...progress import Progress
from ...sources import WGS84
from ..zones.cells import ZoneCells, over_zones
from .model import Site

_CELLS_IN_A_ZONE = 200


def land_shares(zones: list[Shape], site: Site, progress: Progress) -> Array:
    """The share of each zone's area that lies on land."""
    step = max(np.sqrt(areas_km2(zones).mean() / _CELLS_IN_A_ZONE) / 111, 1e-5)
    grid = Grid(
        WGS84, Transform.north_up(-180, 90, step, step), int(360 / step) + 1, int(180 / step) + 1
    )

    def sums(cells: ZoneCells) -> Array:
        dry = site.is_land_at(*cells.lonlat())
        return np.array(
            [np.bincount(cells.zone, cells.km2 * each, len(zones)) for each in (dry, 1)]
        )

    dry, whole = sum(over_zones(zones, grid, sums, progress), np.zeros((2, len(zones))))
    return dry / np.maximum(whole, 1e-30)
