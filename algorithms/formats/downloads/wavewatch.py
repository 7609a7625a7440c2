"""Wave heights of WaveWatch III from PacIOOS's ERDDAP, a year and a patch of nodes at a time."""

from __future__ import annotations

from contextlib import closing
from pathlib import Path
from urllib.parse import quote

import numpy as np

from ...engine.arrays import Array
from ...progress import Progress
from ...text import tr
from .. import backends
from ..backends.netcdf_lock import netcdf_lock
from ..classic_netcdf import check_whole
from ..gridded.conventions import unpacked_values
from .cache import Downloads
from .web import address_of

CREDIT = "WaveWatch III, NOAA NCEP and PacIOOS (University of Hawaii)"
STEP_HOURS = 3
FARTHEST = 77.5  # degrees of latitude


def fetch_year(
    downloads: Downloads, lons: Array, lats: Array, year: int, progress: Progress
) -> Path:
    """The nodes rise in steps of 0.5°, and lie on one side of Greenwich."""
    period = f"({year}-01-01T00:00:00Z):{STEP_HOURS}:({year}-12-31T23:00:00Z)"
    places = "".join(f"[({axis[0]:.1f}):({axis[-1]:.1f})]" for axis in (lats, lons % 360))
    query = quote(f"Thgt[{period}][(0.0)]{places}", safe="():")
    url = f"{address_of('ww3', downloads.address)}/griddap/ww3_global.nc?{query}"
    return downloads.get(url, f"ww3_{year}.nc", lambda path: read_year(path, lons, lats), progress)


def read_year(path: Path, lons: Array, lats: Array) -> Array:
    """In m, by time, latitude and longitude; NaN on land and in gaps."""
    try:
        check_whole(path.name, str(path))
        with netcdf_lock(), closing(backends.arrays().open_arrays(str(path))) as file:
            names = "Thgt", *file.variables["Thgt"].dimensions[-2:]
            heights, *axes = (
                unpacked_values(file.read(n), file.variables[n].attributes) for n in names
            )
    except OSError as error:
        raise ValueError(tr("it is no whole NetCDF file")) from error
    pairs = zip(axes, (lats, lons % 360))
    if not all(
        got.shape == asked.shape and np.allclose(got, asked, atol=1e-3) for got, asked in pairs
    ):
        raise ValueError(tr("its cells are not those that were asked for"))
    heights = heights.reshape(-1, len(lats), len(lons))
    return np.where((heights >= 0) & (heights < 30), heights, np.nan)
