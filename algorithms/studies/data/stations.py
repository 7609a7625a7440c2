"""GHCNh's weather stations near a place, with their whole records."""

from __future__ import annotations

import shutil
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...errors import WindScreenError
from ...formats.downloads import lists
from ...formats.downloads.area import Area
from ...formats.downloads.cache import Downloads, dated
from ...formats.downloads.web import Refused
from ...formats.geo.geodesy import distances_from
from ...formats.recognise import credit_for
from ...formats.staging import staged, unwritable
from ...formats.tables.stations import Position, point_table
from ...progress import Dataset, Progress
from ...results import columns as col
from ...results.rows import Row, column
from ...results.table import Table
from ...sources import FilePath
from ...text import tr


@dataclass
class NearStation(Row):
    name: str = column(col.NAME, "")
    station_id: str = column(col.STATION_ID, "")
    distance_km: float = column(col.DISTANCE_KM)
    elevation_m: float | None = column(col.ELEVATION_M)
    file: str | None = column(col.FILE)


def fetch_near_stations(
    downloads: Downloads,
    area: Area,
    count: int,
    farthest: float,
    folder: FilePath | None,
    progress: Progress,
) -> Table[NearStation]:
    """The nearest to the middle of the area, within `farthest` km. Records go to `folder`."""
    stations, reply = lists.fetch_stations(downloads, progress.part(0, 0.2))
    middle, places = (
        area.land(progress).centroid,
        np.array([(s["lon"], s["lat"]) for s in stations]),
    )
    km = distances_from(middle.x, middle.y, *places.T) / 1000
    nearest = [index for index in np.argsort(km)[:count].tolist() if km[index] <= farthest]
    if not nearest:
        raise WindScreenError(
            tr("The nearest station is {km:,.0f} km away; raise MAX_DISTANCE.", km=km.min())
        )
    progress.used(Dataset(tr("Stations").lower(), "GHCNh", dated(credit_for(["ghcnh"]), [reply])))
    rows = [
        NearStation(stations[i]["name"], stations[i]["id"], km[i], stations[i]["elevation"])
        for i in nearest
    ]
    with staged() as staging:
        for row, part in progress.part(0.2, 1).split(rows if folder else []):
            try:
                record = lists.fetch_record(downloads, row.station_id, part)
            except Refused as error:
                if not error.is_absence:
                    raise
                progress.warn(tr("{name} is listed, but has no record.", name=row.name))
                continue
            row.file = str(target := Path(folder or "", record.name.partition("_")[2]))
            try:
                shutil.copyfile(record, staging.path_for(target))
            except OSError as error:
                raise unwritable(target, error) from error
    positions: list[Position | None] = [tuple(places[index].tolist()) for index in nearest]
    return point_table(NearStation.columns(), rows, positions)
