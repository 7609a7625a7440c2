"""Synthetic replies of the sources for rules, in the shapes that their providers document."""

import io
import json
import re
import warnings
import zipfile
from collections import namedtuple
from contextlib import contextmanager
from urllib.parse import parse_qs, unquote, urlsplit

import numpy as np
import pyproj
from shapely.geometry import LineString, Point, box, mapping

from support.files import raster
from support.libraries import write_geotiff, write_netcdf

Answer = namedtuple("Answer", "status body headers", defaults=(b"", {}))
ABSENT = Answer(404, b"<Error><Code>NoSuchKey</Code></Error>")
MERCATOR = pyproj.Transformer.from_crs(4326, 3857, always_xy=True)
RESERVES = [box(7.25 + n / 100, 54.6, 7.26 + n / 100, 54.62) for n in range(7)]
PARK = [(5.92, 49.72), (5.98, 49.72), (5.98, 49.78), (5.92, 49.78)]
GLADE = [(5.94, 49.74), (5.96, 49.74), (5.96, 49.76), (5.94, 49.76), (5.94, 49.74)]
_MARINE = {
    "natura2000areas": [(each, {"sitecode": f"DE{n}"}) for n, each in enumerate(RESERVES)],
    "windfarmspoly": [
        (box(7.45, 54.75, 7.5, 54.8), {"status": "Production"}),
        (box(7.25, 54.75, 7.3, 54.8), {"status": "Dismantled"}),
    ],
    "pcablesbshcontis": [(LineString([(7.49, 54), (7.49, 55)]), {"name_": "A"})],
    "platforms": [(Point(7.47, 54.62), {})],
}


def as_json(value, status=200, **headers):
    return Answer(status, json.dumps(value).encode(), headers)


def terrain(lon, lat):
    return 300 + 1000 * (lat - 49.5) + 100 * (lon - 6)


def cover(lon, lat):
    """Trees west of 5.95° E, and else grass or crops by tenths of a degree."""
    return np.where(lon < 5.95, 10, np.where(np.floor(10 * lat) % 2, 40, 30))


def way(number, points, **tags):
    return {
        "type": "way",
        "id": number,
        "geometry": [{"lon": x, "lat": y} for x, y in points],
        "tags": tags,
    }


def _member(role, points):
    return {"type": "way", "role": role, "geometry": way(0, points)["geometry"]}


ELEMENTS = [
    {
        "type": "node",
        "id": 1,
        "lon": 6.09,
        "lat": 49.61,
        "tags": {"place": "village", "name": "Duerf"},
    },
    {"type": "node", "id": 2, "lon": 6.3, "lat": 49.9, "tags": {"aeroway": "aerodrome"}},
    way(3, box(6.08, 49.6, 6.1, 49.62).exterior.coords, landuse="residential"),
    way(4, box(6.05, 49.79, 6.0502, 49.7902).exterior.coords, building="yes"),
    way(5, [(5.8, 49.605), (6.2, 49.605)], highway="primary"),
    way(6, [(5.91, 49.5), (5.91, 49.9)], railway="rail"),
    way(7, [(6.099, 49.5), (6.099, 49.9)], power="line", voltage="220000"),
    way(8, box(6.09, 49.7, 6.092, 49.702).exterior.coords, power="substation"),
    {
        "type": "relation",
        "id": 9,
        "tags": {"type": "boundary", "boundary": "protected_area", "protect_class": "4"},
        "members": [
            _member("inner", GLADE),
            _member("outer", PARK[:3]),
            _member("outer", [PARK[0], PARK[3], PARK[2]]),
            {"type": "node", "role": "label", "lon": 5.93, "lat": 49.73},
        ],
    },
]


@contextmanager
def _quietly():
    """Newer GDALs warn of a default that will change."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", FutureWarning)
        yield


def cloud_optimised(folder, values, west, north, step, **options):
    from osgeo import gdal

    plain, packed = (
        raster(folder / "plain.tif", values, west, north, step, dtype=values.dtype.name),
        folder / "cog.tif",
    )
    settings = {"BLOCKSIZE": 128, "COMPRESS": "DEFLATE", "RESAMPLING": "NEAREST"} | options
    with _quietly():
        gdal.Translate(
            str(packed),
            str(plain),
            format="COG",
            creationOptions=[f"{k}={v}" for k, v in settings.items()],
        )
    return packed.read_bytes()


class OpenData:
    """There is land south of 54° N; tiles north of that do not exist."""

    def __init__(self, folder):
        self._folder, self.tiles, self.page = folder, {}, 3
        self.elements, self.marine = list(ELEMENTS), dict(_MARINE)
        self.regions = {}  # Geofabrik's, by name: the outline, and the bytes of the extract

    def routes(self, query, seen):
        return {
            r"/v200/2021/map/ESA_WorldCover_10m_2021_v200_N(\d\d)E(\d{3})_Map.tif": self._cover,
            r"/(Copernicus_DSM_COG_30_N(\d\d)_00_E(\d{3})_00_DEM)/\1.tif": self._dem,
            r"/api/interpreter": lambda: _overpass(seen, self.elements),
            r"/index-v1.json": self._index,
            r"/europe/([\w-]+)-latest.osm.pbf": lambda name: Answer(
                302, b"", {"Location": f"/europe/{name}-261224.osm.pbf"}
            ),
            r"/europe/([\w-]+)-261224.osm.pbf": lambda name: Answer(200, self.regions[name][1]),
            r"/wcs": lambda: self._ships(seen.path),
            r"/api/publications/download": lambda: Answer(200, _PORTS),
            r"/download/([\w-]+-(\d{4})).zip": self._coast,
            r"/griddap/ww3_global.nc": lambda: self._waves(unquote(urlsplit(seen.path).query)),
            r"/doc/ghcnh-station-list.csv": lambda: Answer(200, _STATIONS),
            r"/access/by-station/GHCNh_(\w+)_por.psv": _record,
        }

    def _index(self):
        outlines = {name: outline for name, (outline, _) in self.regions.items()}
        features = [
            {
                "geometry": mapping(outline),
                "properties": {
                    "id": name,
                    "name": name,
                    "urls": {"pbf": f"/europe/{name}-latest.osm.pbf"},
                }
                | ({} if name == "europe" else {"parent": "europe"}),
            }
            for name, outline in (outlines | {"europe": box(-30, 30, 50, 80)}).items()
        ]
        return as_json({"features": features})

    def _tile(self, key, values_at, west, north, step, count):
        if key not in self.tiles:
            middles = (np.arange(count) + 0.5) * step
            values = values_at(west + middles + 0 * middles[:, None], north - middles[:, None])
            self.tiles[key] = cloud_optimised(self._folder, values, west, north, step)
        return Answer(200, self.tiles[key])

    def _cover(self, lat, lon):
        if int(lat) >= 54:
            return ABSENT
        return self._tile(
            ("cover", lat, lon),
            lambda *at: cover(*at).astype("u1"),
            int(lon),
            int(lat) + 3,
            1 / 600,
            1800,
        )

    def _dem(self, _, lat, lon):
        """Its cells are centred on whole degrees, so that a tile starts half a cell off.

        From 50° N a tile has 800 columns in place of 1,200.
        """
        if int(lat) >= 54:
            return ABSENT
        if int(lat) >= 50:
            lons, lats = int(lon) + np.arange(800) / 800, int(lat) + 1 - np.arange(1200) / 1200
            place = 1 / 800, 0, lons[0] - 1 / 1600, 0, -1 / 1200, lats[0] + 1 / 2400
            heights = terrain(lons, lats[:, None]).astype("f4")
            write_geotiff(self._folder / "narrow.tif", heights, place, "EPSG:4326")
            return Answer(200, (self._folder / "narrow.tif").read_bytes())
        west, north = int(lon) - 1 / 2400, int(lat) + 1 + 1 / 2400
        return self._tile(
            ("dem", lat, lon), lambda *at: terrain(*at).astype("f4"), west, north, 1 / 1200, 1200
        )

    def features(self, query):
        if query["typeNames"] == "emodnet:rijkscables":
            return Answer(400, b"<ows:ExceptionText>Feature type unknown</ows:ExceptionText>")
        every, start = (
            self.marine.get(query["typeNames"].partition(":")[2], []),
            int(query.get("startIndex", 0)),
        )
        south, west, north, east = map(float, query.get("bbox", "-90,-180,90,180").split(",")[:4])
        found = [
            {"type": "Feature", "geometry": mapping(shape), "properties": values}
            for shape, values in every
            if shape.intersects(box(west, south, east, north))
        ]
        page = found[start : start + min(self.page, int(query["count"]))]
        return as_json({"features": page, "numberMatched": len(found), "numberReturned": len(page)})

    def _ships(self, path):
        if '"' in path or "%22" not in path:
            return Answer(400)
        (west, east), (south, north) = (
            map(float, each) for each in re.findall(r"[XY]\((\d+),(\d+)\)", path)
        )
        values = np.zeros((round((north - south) / 1000) + 1, round((east - west) / 1000) + 1))
        values[:, 0] = 40
        return Answer(
            200,
            raster(self._folder / "ships.tif", values, west, north, 1000, "EPSG:3857").read_bytes(),
        )

    @_quietly()
    def _coast(self, name, code):
        """Two pieces that overlap, whose north shore is at 54.3° N."""
        from osgeo import ogr, osr

        (folder := self._folder / f"{name}-{len(list(self._folder.iterdir()))}").mkdir()
        (crs := osr.SpatialReference()).ImportFromEPSG(int(code))
        file = ogr.GetDriverByName("ESRI Shapefile").CreateDataSource(
            str(folder / "land_polygons.shp")
        )
        layer = file.CreateLayer("land", crs, ogr.wkbPolygon)
        for west, east in ((6, 7.4), (7.3, 9)):
            x, y = (
                ([west, east], [53, 54.3])
                if code == "4326"
                else MERCATOR.transform([west, east], [53, 54.3])
            )
            feature = ogr.Feature(layer.GetLayerDefn())
            feature.SetGeometry(ogr.CreateGeometryFromWkb(box(x[0], y[0], x[1], y[1]).wkb))
            layer.CreateFeature(feature)
        del feature, layer, file
        with zipfile.ZipFile(content := io.BytesIO(), "w") as archive:
            for each in folder.iterdir():
                archive.write(each, f"{name}/{each.name}")
        return Answer(200, content.getvalue())

    def _waves(self, query):
        """Heights rise evenly through the year, to 4 m and 0.01 for each degree east."""
        _, _, _, south, north, west, east = re.findall(r"\((.*?)\)", query)
        lats, lons = (
            np.arange(float(a), float(b) + 0.1, 0.5) for a, b in ((south, north), (west, east))
        )
        if not lons.size or lons[0] < 0:
            return Answer(404, b"Error {code=404; Your query produced no matching results.}")
        tops = np.where(lats[:, None] > 45, 4 + lons / 100, np.nan)
        heights = (np.linspace(0, 1, 2920)[:, None, None, None] * tops).astype("f4")
        axes = {
            "time": np.arange(2920.0),
            "depth": np.zeros(1),
            "latitude": lats,
            "longitude": lons,
        }
        variables = {name: ((name,), values, {}) for name, values in axes.items()}
        path = write_netcdf(
            self._folder / "ww3.nc", variables | {"Thgt": (tuple(axes), heights, {})}, classic=True
        )
        return Answer(200, path.read_bytes())


def _overpass(seen, elements):
    if not seen.headers.get("User-Agent", "").startswith("WindScreen"):
        return Answer(406, b"Not Acceptable")
    if (
        seen.method == "POST"
        and seen.headers["Content-Type"] != "application/x-www-form-urlencoded"
    ):
        return Answer(400)
    query = parse_qs(seen.body.decode()).get("data", [""])[0]
    if re.search(r"\[\w+:\w+[=~]", query):
        return Answer(400, b"parse error: a key with a colon needs quotes")
    query = query.replace('["', "[")
    return as_json(
        {"elements": [e for e in elements if any(f"[{key}" in query for key in e["tags"])]}
    )


def _record(station):
    if station != "GMI0000EDXW":
        return ABSENT
    speeds = 7 * np.random.default_rng(0).weibull(2, 500) + 0.1
    times = np.datetime64("2020-01-01T00:00:00") + np.arange(500) * np.timedelta64(1, "h")
    rows = [f"{station}|{time}|270|{speed:.1f}|1" for time, speed in zip(times, speeds)]
    return Answer(
        200,
        "\n".join(
            ["STATION|DATE|wind_direction|wind_speed|wind_speed_Quality_Code", *rows]
        ).encode(),
    )


_PORTS = (
    "\ufeffOID_,Main Port Name,Harbor Size,Latitude,Longitude\n"
    "1,Synthetic Hafen,Small,53.9,8.7\n2,Synthetic Marsa,Large,35.7,-0.6\n"
).encode()
_STATIONS = b"""\
GHCN_ID,LATITUDE,LONGITUDE,ELEVATION,STATE,NAME,GSN,(US)HCN_(US)CRN,WMO_ID,ICAO,ISO_CODE
GMI0000EDDH,53.7,7.375,16.1,,SYNTHETIC SOUTH,,,,EDDH,DE
GMI0000EDXW,54.8,7.375,-999.9,,SYNTHETIC NORTH,,,,EDXW,DE
ACM00078861,17.1,-61.8,10.0,,SYNTHETIC FAR,,,78861,,AG
"""
