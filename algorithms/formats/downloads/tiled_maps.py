"""Maps that come as tiles of whole degrees: ESA WorldCover and the Copernicus DEM."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

from ..geo.geodesy import Bounds

_DEM_CREDIT = (
    "Produced using Copernicus WorldDEM-{metres} © DLR e.V. 2010-2014 and © Airbus Defence and "
    "Space GmbH 2014-2018 provided under COPERNICUS by the European Union and ESA; all rights "
    "reserved; Copernicus DEM licence, under which the programme's organisations are not liable "
    "for any use of it"
)


@dataclass(frozen=True)
class TiledMap:
    service: str
    title: str
    credit: str
    path: str  # with {lat} and {lon} for the south-west corner, such as N54 and E006
    degrees: int  # along a tile's side
    cell: float  # degrees
    at_sea: float  # the value where there is no tile

    def tiles(self, bounds: Bounds) -> Iterator[tuple[str, Bounds]]:
        """The path and the box of each that the bounds reach into."""
        size = self.degrees
        lons, lats = (
            range(size * math.floor(low / size), size * math.ceil(high / size), size)
            for low, high in (bounds[::2], bounds[1::2])
        )
        for lat in lats:
            for lon in lons:
                corner = {
                    "lat": f"{'SN'[lat >= 0]}{abs(lat):02}",
                    "lon": f"{'WE'[lon >= 0]}{abs(lon):03}",
                }
                yield self.path.format(**corner), (lon, lat, lon + size, lat + size)


WORLD_COVER = TiledMap(
    "worldcover",
    "ESA WorldCover 2021",
    "© ESA WorldCover project 2021, with modified Copernicus Sentinel data (doi "
    "10.5281/zenodo.7254221); CC BY 4.0",
    "v200/2021/map/ESA_WorldCover_10m_2021_v200_{lat}{lon}_Map.tif",
    3,
    1 / 12_000,
    80,
)


def copernicus_dem(metres: int) -> TiledMap:
    tile = f"Copernicus_DSM_COG_{metres // 3}_{{lat}}_00_{{lon}}_00_DEM"
    title, credit = f"Copernicus DEM GLO-{metres}", _DEM_CREDIT.format(metres=metres)
    return TiledMap(f"dem{metres}", title, credit, f"{tile}/{tile}.tif", 1, metres / 108_000, 0)
