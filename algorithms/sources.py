"""Layers as plain data, so that they can leave QGIS's thread and enter the core's."""

from __future__ import annotations

import os
import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Union

WGS84 = "EPSG:4326"
Record = dict[str, Any]  # a feature's attributes, by the names that its layer has for them
TABLE_ENDINGS = (".csv", ".tsv", ".txt", ".dat", ".data", ".xlsx", ".gz", ".zip")
_BY_LEVEL = "name_[1-5]|adm[1-5]_(en|fr|es|name)"  # GADM's and the UN's; the finest level counts
_NAME_FIELDS = (
    *("name", "nom", "zone", "station", "site", "geoname", "label", "wind_farm"),
    _BY_LEVEL,
    "nuts_name|name_latn|shapename|lau_name|namelsad|gen|nombre|nome|naam|namn|navn|nazwa",
    "(site|project|plant|farm|park|area|region|province|district|county|state|p|t)[_ ]?name",
    "name[_ :].*|(?!file|layer|user).*[_ ]name|nom_.*",
)


@dataclass(frozen=True)
class RasterSource:
    """A raster that GDAL opens. A CRS given here overrides the file's."""

    path: str
    name: str = ""
    crs: str = ""
    credit: str = ""
    no_data: tuple[tuple[float, float], ...] = ()  # ranges that the user marked in QGIS


@dataclass(frozen=True, eq=False)
class VectorSource:
    """Features in memory: WKB geometries (None where absent) and one record for each."""

    name: str
    crs: str
    geometries: list[bytes | None]
    records: list[Record] = field(default_factory=list)
    fields: dict[str, type] = field(default_factory=dict)
    path: str = ""
    credit: str = ""
    other_layers: tuple[str, ...] = ()  # of its file, where none was named


@dataclass(frozen=True)
class VectorFile:
    """A layer that may be too large to hold. A CRS given here overrides the file's."""

    path: str
    layer: str | None = None
    name: str = ""
    crs: str = ""
    credit: str = ""


@dataclass(frozen=True, eq=False)
class RuleSource:
    """A rule file, with those of the layers that it names which are not files beside it."""

    path: str
    layers: Mapping[str, RasterSource | VectorSource | VectorFile] = field(default_factory=dict)
    versions: Mapping[str, str] = field(default_factory=dict)  # by layer; they change as it does
    may_be_idle: Collection[str] = ()  # the names of rules that are no fault if they match nothing


FilePath = Union[str, "os.PathLike[str]"]
RasterInput = Union[RasterSource, FilePath]
VectorInput = Union[VectorSource, FilePath]
LargeVectorInput = Union[VectorFile, VectorInput]


def raster_source(raster: RasterInput) -> RasterSource:
    if isinstance(raster, RasterSource):
        return raster
    return RasterSource(os.fspath(raster), Path(raster).name)


def name_field(fields: Iterable[str]) -> str:
    """The field that looks most like a name, if any."""
    by_lower = {field.lower(): field for field in fields}
    for pattern in _NAME_FIELDS:
        matching = [name for name in by_lower if re.fullmatch(pattern, name)]
        if matching:
            return by_lower[max(matching) if pattern == _BY_LEVEL else matching[0]]
    return ""
