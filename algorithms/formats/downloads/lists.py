"""Two lists of places for the whole world: ports, and GHCNh's stations with their records."""

from __future__ import annotations

import csv
import re
from pathlib import Path

from ...progress import Progress
from ...sources import Record
from ...text import tr
from .cache import Downloads
from .web import address_of

PORTS_CREDIT = "World Port Index, US National Geospatial-Intelligence Agency; public domain"
_PORTS = "api/publications/download?type=view&key=16920959/SFH00000/UpdatedPub150.csv"
_PORT_COLUMNS = {
    "name": "Main Port Name",
    "size": "Harbor Size",
    "lon": "Longitude",
    "lat": "Latitude",
}
_STATION_COLUMNS = {
    "id": "GHCN_ID",
    "name": "NAME",
    "elevation": "ELEVATION",
    "lon": "LONGITUDE",
    "lat": "LATITUDE",
}
_NO_ELEVATION = (-999.9, -999.0, 9999.0, 8191.0)


def fetch_ports(downloads: Downloads, progress: Progress) -> tuple[list[Record], Path]:
    url = f"{address_of('ports', downloads.address).removesuffix('/wfs')}/{_PORTS}"
    path = downloads.get(url, "ports.csv", lambda each: _places(each, _PORT_COLUMNS), progress)
    return _places(path, _PORT_COLUMNS), path


def fetch_stations(downloads: Downloads, progress: Progress) -> tuple[list[Record], Path]:
    url = f"{address_of('ghcnh', downloads.address)}/doc/ghcnh-station-list.csv"
    path = downloads.get(url, "ghcnh.csv", lambda each: _places(each, _STATION_COLUMNS), progress)
    # An id becomes a file's name.
    stations = [
        each for each in _places(path, _STATION_COLUMNS) if re.fullmatch(r"[\w-]+", each["id"])
    ]
    for station in stations:
        metres = _number(station["elevation"])
        station["elevation"] = None if metres in _NO_ELEVATION else metres
    return stations, path


def fetch_record(downloads: Downloads, station: str, progress: Progress) -> Path:
    name = f"GHCNh_{station}_por.psv"

    def check(path: Path) -> None:
        with path.open("rb") as file:
            if b"|wind_speed|" not in file.readline(100_000):
                raise ValueError(tr("it is not the table that was asked for"))

    url = f"{address_of('ghcnh', downloads.address)}/access/by-station/{name}"
    return downloads.get(url, name, check, progress)


def _places(path: Path, columns: dict[str, str]) -> list[Record]:
    with path.open(encoding="utf-8-sig", errors="replace", newline="") as file:
        try:
            rows = [
                {key: (row[name] or "").strip() for key, name in columns.items()}
                for row in csv.DictReader(file)
            ]
        except (csv.Error, KeyError):
            rows = []
    places: list[Record] = [
        row | {axis: _number(row[axis]) for axis in ("lon", "lat")} for row in rows
    ]
    if not (
        places := [p for p in places if None not in (p["lon"], p["lat"]) and abs(p["lat"]) <= 90]
    ):
        raise ValueError(tr("it is not the table that was asked for"))
    return places


def _number(text: str) -> float | None:
    try:
        return float(text)
    except ValueError:
        return None
