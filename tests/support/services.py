"""A server on loopback that speaks the data services' protocols. All its data are synthetic.

Its ground is a plane, z = 100·lat + 10·lon − 5,600, so any misplaced cell shows.
"""

import io
import json
import re
import threading
import zipfile
import zlib
from collections import namedtuple
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qs, unquote, urlsplit

import numpy as np
from shapely.geometry import box, mapping

from support.files import raster
from support.libraries import write_netcdf
from support.open_data import Answer, OpenData, as_json
from windscreen.algorithms.formats.backends.netcdf_lock import netcdf_lock

KEY = "0123abcd-test-key"  # pragma: allowlist secret
Seen = namedtuple("Seen", "method path headers body")
ATLAS_VALUES = {"wind-speed": 9.0, "power-density": 800.0, "air-density": 1.2}
# The north-west corner of each country's layers, and a factor on their values.
_COUNTRIES = {
    "DEU": (7, 55, 1),
    "DNK": (7, 55.5, 1.1),
    "EST": (21, 58.5, 1),
    "LUX": (5.5, 50, 1),
    "RWA": (29.5, -1.7, 0.01),
}
_UNITS = {"wind_direction_100m": "°", "temperature_2m": "°C", "dew_point_2m": "°C"}
_UNITS |= {"surface_pressure": "hPa", "wave_height": "m"}


def ground(lon, lat):
    plane = np.round(100 * lat + 10 * lon - 5600)
    return np.where((lon > 20) & (lat > 57), -30, plane)  # but for a sea off Estonia


def gusts(count):
    return 9 * np.random.default_rng(0).weibull(2, count) + 0.1


class Services(ThreadingHTTPServer):
    """`faults` maps a piece of a path to what befalls its next requests, in turn.

    A fault is an Answer, or a function that is given the right Answer and returns another.
    """

    daemon_threads = True

    def __init__(self, folder):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.url, self._folder = f"http://127.0.0.1:{self.server_port}", folder
        self.seen, self.faults, self.statuses = [], {}, ["accepted", "running"]
        self.answering = threading.Lock()
        self.files_at, self.released = "", threading.Event()
        self.open_data, self.takes_ranges, self.sent = OpenData(folder), True, 0
        threading.Thread(target=self.serve_forever, args=(0.02,), daemon=True).start()

    def stop(self):
        self.released.set()
        self.shutdown()
        self.server_close()

    def handle_error(self, *_):
        """A client that cancels leaves a broken pipe."""

    def answer(self, seen):
        url = urlsplit(seen.path)
        query = {key: values[0] for key, values in parse_qs(url.query).items()}
        for pattern, reply in {
            r"/country/(\w+)/([\w-]+)/(\d+)": lambda *parts: Answer(
                302, b"", {"Location": "/cdn/{}_{}_{}m.tif".format(*parts)}
            ),
            r"/cdn/(\w+)_([\w-]+)_\d+m.tif": self._atlas,
            r"/griddap/ETOPO_2022_v1_15s.nc": lambda: self._erddap(unquote(url.query)),
            r"/gebco_2026/.*/GEBCO_2026.nc.ascii": lambda: _opendap(unquote(url.query)),
            r"/wfs": lambda: self.open_data.features(query)
            if "typeNames" in query
            else _wfs(query),
            r"/v1/(?:archive|marine)": lambda: _open_meteo(query),
            r"/retrieve/v1/(.*)": lambda rest: self._cds(rest, seen),
            r"/files/era5.zip": lambda: Answer(200, self.era5),
            **self.open_data.routes(query, seen),
        }.items():
            if found := re.fullmatch(pattern, url.path):
                return reply(*found.groups())
        return Answer(404)

    def _atlas(self, code, layer):
        if code not in _COUNTRIES:
            return Answer(403, b"<Error><Code>AccessDenied</Code></Error>")
        west, north, factor = _COUNTRIES[code]
        values = factor * ATLAS_VALUES[layer] * np.ones((200, 400)) * np.linspace(1, 1.02, 400)
        path = raster(self._folder / "served.tif", values, west, north, nodata=np.nan)
        return Answer(200, path.read_bytes())

    def _erddap(self, query):
        south, north, west, east = map(float, re.findall(r"\(([-\d.]+)\)", query))
        lats, lons = np.arange(south, north + 1e-3, 1 / 240), np.arange(west, east + 1e-3, 1 / 240)
        variables = {
            "latitude": (("latitude",), lats, {}),
            "longitude": (("longitude",), lons, {}),
            "z": (("latitude", "longitude"), ground(lons, lats[:, None]).astype("f4"), {}),
        }
        path = write_netcdf(self._folder / "served.nc", variables, classic=True)
        return Answer(200, path.read_bytes())

    def _cds(self, path, seen):
        if seen.headers.get("PRIVATE-TOKEN") != KEY:
            return as_json(
                {
                    "title": "permission denied",
                    "detail": f"{seen.headers.get('PRIVATE-TOKEN')} is unknown",
                },
                401,
            )
        if path == "processes/reanalysis-era5-single-levels-timeseries/execution":
            self.era5 = _era5_zip(json.loads(seen.body)["inputs"])
            return as_json(
                {
                    "jobID": "7",
                    "status": "accepted",
                    "links": [{"rel": "monitor", "href": f"{self.url}/retrieve/v1/jobs/7"}],
                },
                201,
            )
        if path == "jobs/7/results":
            return as_json(
                {
                    "asset": {
                        "value": {
                            "href": f"{self.files_at}/files/era5.zip",
                            "file:size": len(self.era5),
                        }
                    }
                }
            )
        return as_json({"status": self.statuses.pop(0) if self.statuses else "successful"})


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        server, length = self.server, int(self.headers.get("Content-Length", 0))
        server.seen.append(
            seen := Seen(self.command, self.path, self.headers, self.rfile.read(length))
        )
        with server.answering, netcdf_lock():  # its replies pass through files of fixed names
            answer = server.answer(seen)
        if server.takes_ranges and answer.status == 200 and self.command == "GET":
            answer = _ranged(answer, self.headers)
        for piece, faults in server.faults.items():
            if piece in self.path and faults:
                fault = faults.pop(0)
                answer = fault if isinstance(fault, Answer) else fault(answer)
        self.send_response(answer.status)
        for name, value in {"Content-Length": len(answer.body), **answer.headers}.items():
            self.send_header(name, value)
        self.end_headers()
        server.sent += len(answer.body)
        self.wfile.write(answer.body)

    do_POST = do_DELETE = do_GET

    def log_message(self, *_):
        pass


def _ranged(whole, headers):
    tag, size = f'"{zlib.crc32(whole.body)}"', len(whole.body)
    asked = re.fullmatch(r"bytes=(\d+)-(\d*)", headers.get("Range", ""))
    if not asked or headers.get("If-Range", tag) != tag:
        return whole._replace(headers={"ETag": tag, **whole.headers})
    first, last = int(asked[1]), min(int(asked[2] or size), size - 1)
    if first >= size:
        return Answer(416)
    sent = {"ETag": tag, "Content-Range": f"bytes {first}-{last}/{size}"}
    return Answer(206, whole.body[first : last + 1], sent)


def _opendap(query):
    first_row, last_row, first, last = map(
        int, re.fullmatch(r"elevation\[(\d+):1:(\d+)\]\[(\d+):1:(\d+)\]", query).groups()
    )
    lats, lons = (
        (np.arange(first_row, last_row + 1) + 0.5) / 240 - 90,
        (np.arange(first, last + 1) + 0.5) / 240 - 180,
    )
    lines = [
        "Dataset {",
        f"    Int16 elevation[lat = {len(lats)}][lon = {len(lons)}];",
        "} GEBCO_2026.nc;",
        "-" * 45,
    ]
    lines.append(f"elevation.elevation[{len(lats)}][{len(lons)}]")
    lines += [
        f"[{row}], " + ", ".join(f"{z:.0f}" for z in ground(lons, lat))
        for row, lat in enumerate(lats)
    ]
    for name, axis in (("lat", lats), ("lon", lons)):
        lines += ["", f"elevation.{name}[{len(axis)}]", ", ".join(map(str, axis))]
    return Answer(200, "\n".join([*lines, ""]).encode())


_ZONES = [
    ("200NM", box(7, 54.5, 7.8, 55), {"iso_ter1": "DEU", "iso_sov1": "DEU"}),
    ("Joint regime", box(7.8, 54.5, 8, 55), {"iso_ter2": "DEU"}),
    ("Danish", box(7, 55, 8, 55.5), {"iso_ter1": "DNK"}),
    ("Estonian", box(21, 58, 21.6, 58.5), {"iso_ter1": "EST", "iso_sov1": "EST"}),
    ("mainland", box(-10, 43, -9.8, 43.2), {"iso_ter1": "ESP", "iso_sov1": "ESP"}),
    ("islands", box(-18.2, 28, -18, 28.2), {"iso_ter1": None, "iso_sov1": "ESP"}),
    ("Overlapping claim", box(-179, 52, -170, 60) | box(170, 52, 179, 60), {"iso_ter1": "USA"}),
    ("overseas", box(-60, 10, -59, 11), {"iso_ter1": "ABW", "iso_sov1": "ESP"}),
]


def _is_asked(cql, field, code, codes):
    if field == "iso_sov1":
        return codes["iso_ter1"] is None and f"(iso_ter1 IS NULL AND iso_sov1='{code}')" in cql
    return f"{field}='{code}'" in cql


def _wfs(query):
    wanted = query.get("cql_filter", "")
    if query["version"] != "1.0.0" or (query["typeName"].endswith("12nm") and "iso_ter2" in wanted):
        return Answer(
            200, b"<ServiceExceptionReport>Illegal property name</ServiceExceptionReport>"
        )
    features = [
        {
            "geometry": mapping(shape),
            "properties": {
                "mrgid": 1,
                "geoname": f"Synthetic {kind}",
                "pol_type": kind,
                "area_km2": 2.5,
                **codes,
            },
        }
        for kind, shape, codes in _ZONES
        if any(_is_asked(wanted, field, code, codes) for field, code in codes.items())
        or (
            "bbox" in query
            and shape.envelope.intersects(box(*map(float, query["bbox"].split(","))))
        )
    ]
    return as_json({"type": "FeatureCollection", "features": features})


def _hours(first, last):
    return np.arange(np.datetime64(first, "h"), np.datetime64(last, "h") + np.timedelta64(24, "h"))


def _open_meteo(query):
    if not query.get("models", "").startswith("era5"):
        return as_json({"error": True, "reason": "Not ERA5"}, 400)
    times, names = _hours(query["start_date"], query["end_date"]), query["hourly"].split(",")
    unit, factor = ("m/s", 1) if query.get("wind_speed_unit") == "ms" else ("km/h", 3.6)
    speed = factor * gusts(len(times))
    values = {
        "wind_speed_100m": speed,
        "wind_speed_10m": 0.8 * speed,
        "wind_direction_100m": 270,
        "temperature_2m": 15,
        "dew_point_2m": 15,
        "surface_pressure": 1000,
        "wave_height": 2,
    }
    hourly = {name: np.broadcast_to(values[name], times.shape).tolist() for name in names}
    place = {key: float(query[key]) for key in ("latitude", "longitude")}
    if "wave_height" in names and place["latitude"] < 54:  # the coast lies at 54° N
        if query["cell_selection"] == "nearest" or place["latitude"] < 53.4:
            return as_json({"error": True, "reason": "No data is available for this location"}, 400)
        place["latitude"] = 54.0
    units = {name: _UNITS.get(name, unit) for name in names}
    return as_json(
        {
            **place,
            "utc_offset_seconds": 0,
            "hourly_units": units,
            "hourly": {"time": [f"{time}:00" for time in times], **hourly},
        }
    )


def _era5_zip(inputs):
    times, lat, lon = _hours(*inputs["date"][0].split("/")), *inputs["location"].values()
    stamps = [f"{time}:00:00".replace("T", " ") for time in times]
    wind = [
        f"{t},{u:.4f},0,{0.8 * u:.4f},0,288.15,288.15,100000,{lat},{lon}"
        for t, u in zip(stamps, gusts(len(times)))
    ]
    waves = [f"{t},2.0,{round(2 * lat) / 2},{round(2 * lon) / 2}" for t in stamps]
    with zipfile.ZipFile(content := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(
            "timeseries-sfc1.csv",
            "\n".join(["valid_time,u100,v100,u10,v10,t2m,d2m,sp,latitude,longitude", *wind]),
        )
        if any("waves" in name for name in inputs["variable"]):
            archive.writestr(
                "timeseries-wav1.csv", "\n".join(["valid_time,swh,latitude,longitude", *waves])
            )
    return content.getvalue()
