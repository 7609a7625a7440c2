"""What a file's name tells of it. Standard library only: the dock uses it on project layers."""

from __future__ import annotations

import re
from collections.abc import Iterable

ATLAS_CREDIT = (
    "Global Wind Atlas (globalwindatlas.info): developed, owned and operated by the Technical "
    "University of Denmark (DTU), with the World Bank Group, data from Vortex and funding from "
    "ESMAP; CC BY 4.0"
)
ERA5_CREDIT = "ERA5, Copernicus Climate Change Service (doi 10.24381/cds.adbb2d47); CC BY 4.0"
OPEN_METEO_CREDIT = "Open-Meteo.com (https://open-meteo.com); CC BY 4.0"
MARINE_REGIONS_CREDIT = "Marine Regions, Flanders Marine Institute (doi 10.14284/632); CC BY 4.0"
ETOPO_CREDIT = "ETOPO, NOAA National Centers for Environmental Information; public domain"
GEBCO_CREDIT = "GEBCO Compilation Group; public domain, not for navigation"

_ATLAS_LAYERS = {
    "wind_speed": "wind ?speed",
    "power_density": "power ?density",
    "air_density": "air ?density",
    "capacity_factor": "capacity ?factor",
    "weibull": "weibull ?[ak]",
}
_CREDITS = {
    "gebco": GEBCO_CREDIT,
    "etopo": ETOPO_CREDIT,
    "emodnet": "EMODnet Bathymetry Consortium; CC BY 4.0",
    "ghcnh": "GHCNh, NOAA National Centers for Environmental Information; public domain",
    "mrgid": MARINE_REGIONS_CREDIT,
    "cmems|vhm0|percentile99": "E.U. Copernicus Marine Service Information",
    "merra|u50m": "MERRA-2, NASA Global Modeling and Assimilation Office",
    "ncep|uwnd|vwnd": "NCEP/NCAR Reanalysis, NOAA Physical Sciences Laboratory",
    "interim": "ERA-Interim, ECMWF",
    "open ?meteo era5": f"{OPEN_METEO_CREDIT}. {ERA5_CREDIT}",
    "era5|u100|swh|ecmwf": ERA5_CREDIT,
    "open ?meteo": OPEN_METEO_CREDIT,
    "(wind ?speed|(power|air) ?density)( cog)? \\d+ ?m|gwa\\d": ATLAS_CREDIT,
}


def atlas_quantity(name: str) -> str | None:
    found = [key for key, pattern in _ATLAS_LAYERS.items() if re.search(pattern, _plain(name))]
    return found[0] if len(found) == 1 else None


def atlas_height(name: str) -> float | None:
    """The height in a name such as `DNK_wind-speed_100m.tif`."""
    # The atlas also puts its cell size, 250 m, in some names: the height follows the quantity.
    after_quantity = re.split("|".join(_ATLAS_LAYERS.values()), _plain(name))[-1]
    heights = [float(h) for h in re.findall(r"(?<![\d.])(\d{1,3}) ?m(?![a-z])", after_quantity)]
    return heights[0] if heights and heights[0] > 0 else None


def credit_for(clues: Iterable[str]) -> str:
    """The credit that names of files, fields or variables point to, if any."""
    text = _plain(" ".join(clues))
    return next((credit for pattern, credit in _CREDITS.items() if re.search(pattern, text)), "")


def is_synthetic(clues: Iterable[str]) -> bool:
    return any("synthetic" in clue.lower() for clue in clues)


def _plain(name: str) -> str:
    return re.sub(r"[-_]", " ", name.lower())
