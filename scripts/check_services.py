"""Asks every download service for a few bytes, and tells which answer: `make check-services`.

It needs the internet and Python alone. The WINDSCREEN_…_URL variables redirect it, as they do the
plugin.
"""

from __future__ import annotations

import sys
import urllib.request
from concurrent.futures import ThreadPoolExecutor
from importlib import import_module
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))
address_of = import_module("algorithms.formats.downloads.web").address_of
MARINE_THEMES = import_module("algorithms.parameters.themes").MARINE_THEMES

_SECONDS, _BYTES = 40, 4096
_TIFF, _NETCDF = (b"II*\0", b"II+\0", b"MM\0"), (b"CDF", b"HDF")
_DAY = "latitude=54.5&longitude=6.5&start_date=2020-01-01&end_date=2020-01-01"
_FEATURE = "wfs?service=WFS&request=GetFeature&outputFormat=application/json"
_DEM = "Copernicus_DSM_COG_{0}_N50_00_E006_00_DEM"
_PORTS = "api/publications/download?type=view&key=16920959/SFH00000/UpdatedPub150.csv"
_GEBCO = "gebco_2026/ice_surface_elevation/netcdf/GEBCO_2026.nc.ascii"
_SHIPS = (
    "wcs?service=WCS&version=2.0.1&request=GetCoverage&coverageId=emodnet__vesseldensity_allavg"
    "&format=image/tiff&subset=X(720000,730000)&subset=Y(7200000,7210000)"
    "&subset=time(%222024-01-01T00:00:00.000Z%22)"
)
_WAVES = "(2023-01-01T00:00:00Z):3:(2023-01-02T00:00:00Z)", "(0.0)", "(54.5):(55.0)", "(6.0):(6.5)"


def _indices(*axes: str) -> str:
    return "".join(f"%5B{each}%5D" for each in axes)


# The service, what follows its address, and marks of which a right answer starts with or has one.
PROBES: list[tuple[str, str, tuple[bytes, ...]]] = [
    ("atlas", "/country/DEU/wind-speed/100", _TIFF),
    (
        "etopo",
        "/griddap/ETOPO_2022_v1_15s.nc?z" + _indices("(54.0):1:(54.1)", "(7.0):1:(7.1)"),
        _NETCDF,
    ),
    ("gebco", f"/{_GEBCO}?elevation" + _indices("34560:1:34561", "44880:1:44881"), (b"Dataset",)),
    (
        "marine_regions",
        f"/{_FEATURE}&version=1.0.0&typeName=MarineRegions:eez&cql_filter=iso_ter1=%27BEL%27",
        (b'"features"',),
    ),
    ("cds", "/catalogue/v1/collections/reanalysis-era5-single-levels-timeseries", (b'"id"',)),
    ("open_meteo", f"/v1/archive?{_DAY}&hourly=wind_speed_100m&models=era5", (b'"hourly_units"',)),
    (
        "open_meteo_marine",
        f"/v1/marine?{_DAY}&hourly=wave_height&models=era5_ocean&cell_selection=sea",
        (b'"hourly_units"',),
    ),
    ("worldcover", "/v200/2021/map/ESA_WorldCover_10m_2021_v200_N48E006_Map.tif", _TIFF),
    ("dem90", f"/{_DEM}/{_DEM}.tif".format(30), _TIFF),
    ("dem30", f"/{_DEM}/{_DEM}.tif".format(10), _TIFF),
    ("overpass", "?data=%5Bout:json%5D;node(1);out;", (b'"elements"',)),
    ("geofabrik", "/index-v1.json", (b'"features"',)),
    ("geofabrik", "/europe/luxembourg-latest.osm.pbf", (b"OSMHeader",)),
    ("emodnet", f"/{_SHIPS}", _TIFF),
    *(
        (
            "emodnet",
            f"/{_FEATURE}&version=2.0.0&count=1&typeNames=emodnet:{layer}",
            (b'"features"',),
        )
        for theme in MARINE_THEMES
        for layer in theme.layers
    ),
    ("ports", f"/{_PORTS}", (b"Main Port Name",)),
    ("coast", "/download/land-polygons-split-4326.zip", (b"PK",)),
    ("coast", "/download/simplified-land-polygons-complete-3857.zip", (b"PK",)),
    ("ww3", "/griddap/ww3_global.nc?Thgt" + _indices(*_WAVES), _NETCDF),
    ("ghcnh", "/doc/ghcnh-station-list.csv", (b"GHCN_ID",)),
    ("ghcnh", "/access/by-station/GHCNh_GMI0000EDDH_por.psv", (b"wind_speed",)),
]


def probe(service: str, rest: str, marks: tuple[bytes, ...]) -> tuple[bool, str]:
    url = address_of(service, None)
    url += "/api/interpreter" * (service == "overpass" and url.count("/") == 2) + rest
    headers = {"User-Agent": "WindScreen (a check of its addresses)"}
    headers |= {} if "?" in rest else {"Range": f"bytes=0-{_BYTES - 1}"}
    try:
        with urllib.request.urlopen(
            urllib.request.Request(url, headers=headers), timeout=_SECONDS
        ) as reply:
            start, status = reply.read(_BYTES), reply.status
    except OSError as error:
        return False, f"FAILS  {url}: {error}"
    if not any(mark in start for mark in marks):
        return False, f"FAILS  {url}: it sends {start[:80]!r}"
    return True, f"ok     {service} {rest[-50:]}{', by ranges' * (status == 206)}"


def main() -> int:
    with ThreadPoolExecutor(12) as pool:
        results = list(pool.map(lambda each: probe(*each), PROBES))
    print(*(line for _, line in results), sep="\n")
    return 0 if all(is_right for is_right, _ in results) else 1


if __name__ == "__main__":
    sys.exit(main())
