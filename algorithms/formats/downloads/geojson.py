"""A feature service's reply, in longitude and latitude."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from shapely.errors import ShapelyError
from shapely.geometry import shape

from ...sources import WGS84, Record, VectorSource
from .replies import read_json


def read_geojson(path: Path) -> VectorSource:
    features = [each for each in read_json(path)["features"] if each["geometry"]]
    records = [each.get("properties") or {} for each in features]
    return VectorSource(
        path.name, WGS84, [geometry_of(f).wkb for f in features], records, fields_of(records)
    )


def geometry_of(feature: dict[str, Any]) -> Any:
    try:
        return shape(feature["geometry"])
    except ShapelyError as error:
        raise ValueError(str(error)) from error


def fields_of(records: Iterable[Record]) -> dict[str, type]:
    kinds: dict[str, set[type]] = {}
    for record in records:
        for name, value in record.items():
            kinds.setdefault(name, set()).update([type(value)] * (value is not None))
    return {
        name: int if own == {int} else float if own and own <= {int, float} else str
        for name, own in kinds.items()
    }
