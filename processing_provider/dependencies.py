"""The scientific packages that a user's QGIS may lack, and the command that adds them."""

from __future__ import annotations

import importlib
import importlib.metadata
import importlib.util
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from ..algorithms.errors import WindScreenError
from ..algorithms.text import tr

PACKAGES = (
    *("numpy", "scipy", "pyproj", "shapely", "rasterio", "pandas", "geopandas", "netCDF4"),
    *("matplotlib", "jinja2"),
)
_IMPORTED_FIRST = ("numpy", "scipy", "pyproj", "shapely", "rasterio")


def missing_packages() -> list[str]:
    """Looks without importing, so it is quick enough for opening the dock."""
    return [name for name in PACKAGES if importlib.util.find_spec(name) is None]


def import_packages() -> None:
    """Imports what every job needs, or says what is missing and how to get it."""
    broken = missing_packages()
    for name in _IMPORTED_FIRST if not broken else ():
        try:
            importlib.import_module(name)
        except (ImportError, ValueError, AttributeError):  # the last two from a mismatched numpy
            broken.append(name)
    if broken:
        raise WindScreenError(" ".join(cure(broken)))


def cure(packages: Sequence[str]) -> tuple[str, str]:
    """What to do, and the command to copy."""
    where, command = _install_command(packages)
    advice = tr(
        "WindScreen needs these Python packages: {names}. Run this in {where}, then restart QGIS:",
        names=", ".join(packages),
        where=where,
    )
    return advice, command


def _install_command(packages: Sequence[str]) -> tuple[str, str]:
    names, terminal = " ".join(packages), tr("a terminal")
    pip = f"-m pip install --user {names}"
    if "numpy" not in packages:
        # Held where it is: QGIS's own modules were built against it.
        pip += f' "numpy=={importlib.metadata.version("numpy")}"'
    if Path(sys.prefix, "conda-meta").is_dir():
        return terminal, f"conda install -c conda-forge {names.lower()}"
    if sys.platform == "win32":
        return tr("the OSGeo4W Shell"), f"python {pip}"
    if sys.platform == "darwin":
        folder = Path(sys.executable).parent
        found = [path for path in (folder / "bin" / "python3", folder / "python") if path.exists()]
        return terminal, f'"{found[0] if found else "python3"}" {pip}'
    if "FLATPAK_ID" in os.environ:
        return terminal, f"flatpak run --command=python3 {os.environ['FLATPAK_ID']} {pip}"
    if Path("/etc/debian_version").exists():
        return terminal, "sudo apt install " + " ".join(
            f"python3-{name.lower()}" for name in packages
        )
    return terminal, f"python3 {pip}"
