"""NetCDF files under any name. On Windows that library finds only those that are named in ASCII."""

from __future__ import annotations

import ctypes
import re
import sys
from pathlib import Path
from typing import Any


def has_awkward_name(path: str | Path) -> bool:
    """Whether the NetCDF library must be given the file in some other way."""
    return sys.platform == "win32" and not str(Path(path).absolute()).isascii()


def name_for_gdal(address: str) -> str:
    """A raster's address, with Windows's short names in it if it is NetCDF's and needs them.

    Else GDAL would open it as plain HDF5, which has no position.
    """
    found = re.fullmatch(r'(?i)(NETCDF:")(.+)(":.*)|()(.+\.(?:nc4?|grd))()', address)
    if not found:
        return address
    before, path, after = found.groups()[:3] if found[1] else found.groups()[3:]
    return f"{before}{plain_path(path)}{after}"


def plain_path(path: str) -> str:
    """With Windows's short names, where it needs them."""
    if not has_awkward_name(path):
        return path
    file = Path(path).absolute()
    # The file's own name may tell its height and its source, so it stays if it can.
    short = _short_name(file.parent) / file.name if file.name.isascii() else _short_name(file)
    return str(short)


def write_dataset(dataset: Any, path: str | Path, **options: Any) -> None:
    """As `xarray.Dataset.to_netcdf`."""
    if has_awkward_name(path):
        Path(path).write_bytes(dataset.to_netcdf(engine="scipy", **options))
    else:
        dataset.to_netcdf(path, **options)


def _short_name(path: Path) -> Path:
    """The path itself, on a drive that keeps no short names."""
    if sys.platform == "win32":
        short = ctypes.create_unicode_buffer(32_768)
        if ctypes.windll.kernel32.GetShortPathNameW(str(path), short, len(short)):
            return Path(short.value)
    return path
