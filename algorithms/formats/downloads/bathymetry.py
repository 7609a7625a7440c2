"""Pieces of ETOPO 2022 and GEBCO, which share one grid of 15 seconds."""

from __future__ import annotations

import re
from contextlib import closing
from pathlib import Path
from urllib.parse import quote

import numpy as np

from ...engine.arrays import Array
from ...progress import Progress
from ...sources import WGS84
from ...text import tr
from .. import backends
from ..backends.netcdf_lock import netcdf_lock
from ..classic_netcdf import check_whole
from ..geo.grid import Grid, Window
from ..geo.transform import Transform
from ..gridded.conventions import unpacked_values
from .cache import Downloads
from .web import address_of

WORLD = Grid(WGS84, Transform.north_up(-180, 90, 1 / 240, 1 / 240), 86_400, 43_200)
CREDITS = {
    "etopo": "ETOPO 2022, NOAA National Centers for Environmental Information "
    "(doi 10.25921/fd45-gt74); public domain",
    "gebco": "GEBCO Compilation Group (2026) (doi 10.5285/4f68d5c7-45eb-f999-e063-7086abc036fa); "
    "public domain, not for navigation",
}
BYTES_A_CELL = {"etopo": 4, "gebco": 6}
_GEBCO_FILE = "gebco_2026/ice_surface_elevation/netcdf/GEBCO_2026.nc"


def is_cached(downloads: Downloads, source: str, window: Window) -> bool:
    return downloads.has(*_address(downloads, source, window))


def fetch_piece(downloads: Downloads, source: str, window: Window, progress: Progress) -> Path:
    url, name = _address(downloads, source, window)
    return downloads.get(url, name, lambda path: read_piece(source, path, window), progress)


def _address(downloads: Downloads, source: str, window: Window) -> tuple[str, str]:
    """With the name of its reply in the cache."""
    if source == "etopo":
        lons, lats = _centres(window)
        file, name = "griddap/ETOPO_2022_v1_15s.nc", "etopo.nc"
        query = f"z[({lats[0]:.6f}):1:({lats[-1]:.6f})][({lons[0]:.6f}):1:({lons[-1]:.6f})]"
    else:
        rows, columns = WORLD.height - 1 - window.rows[::-1], window.columns
        file, name = f"{_GEBCO_FILE}.ascii", "gebco.txt"
        query = f"elevation[{rows[0]}:1:{rows[-1]}][{columns[0]}:1:{columns[-1]}]"
    return f"{address_of(source, downloads.address)}/{file}?{quote(query, safe='():')}", name


def read_piece(source: str, path: Path, window: Window) -> Array:
    """Elevations in m, north up."""
    values, *axes = (_from_netcdf if source == "etopo" else _from_text)(path)
    in_place = values.shape == window.shape and all(
        got.shape == asked.shape and np.allclose(got, asked, atol=1e-3, rtol=0)
        for got, asked in zip(axes, _centres(window))
    )
    if not in_place:
        raise ValueError(tr("its cells are not those that were asked for"))
    return values[::-1]


def _centres(window: Window) -> tuple[Array, Array]:
    """Longitudes and latitudes, both rising as the services have them."""
    return -180 + (window.columns + 0.5) / 240, 90 - (window.rows[::-1] + 0.5) / 240


def _from_netcdf(path: Path) -> list[Array]:
    try:
        check_whole(path.name, str(path))
        with netcdf_lock(), closing(backends.arrays().open_arrays(str(path))) as file:
            names = "z", *file.variables["z"].dimensions[::-1]
            return [unpacked_values(file.read(n), file.variables[n].attributes) for n in names]
    except OSError as error:
        raise ValueError(tr("it is no whole NetCDF file")) from error


def _from_text(path: Path) -> list[Array]:
    """OPeNDAP's text: a row `[0], -12, -14` for each latitude, then the two axes."""
    text = path.read_text(encoding="ascii")
    rows = re.findall(r"(?m)^\[\d+\], *(.*)$", text)
    axes = dict(re.findall(r"(?m)^(?:elevation\.)?(lat|lon)\[\d+\]\n(.*)\n", text))
    if not rows or len(axes) < 2:
        raise ValueError(tr("it is cut short"))
    lons, lats = (np.array(axes[name].split(","), float) for name in ("lon", "lat"))
    return [np.array([row.split(",") for row in rows], np.float32), lons, lats]
