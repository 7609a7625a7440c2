"""ERA5 in GRIB, through GDAL."""

from __future__ import annotations

import os
import re
from collections import defaultdict

import numpy as np
import rasterio
import rasterio.errors

from ..engine.arrays import Array
from ..engine.constants import ZERO_CELSIUS
from ..text import tr
from .containers import damaged
from .fields import Field, our_name
from .raster import open_dataset

# Older GDAL knows the 100 m winds only by their numbers in ECMWF's table 228.
_NUMBERED = {"var246 of table 228": "u100", "var247 of table 228": "v100"}
_GRIB2 = {"TMP": "t2m", "DPT": "d2m", "PRES": "sp", "PRMSL": "msl", "HTSGW": "swh"}


class GribFile:
    def __init__(self, name: str, path: str) -> None:
        self._name = name
        self.fields: dict[str, Field] = {}
        self._bands: dict[str, list[int]] = defaultdict(list)
        self.clues = [name, "ecmwf"]
        _check_ending(name, path)
        times, others = defaultdict(list), {}
        try:
            self._dataset = dataset = open_dataset(path)
            for band in dataset.indexes:
                tags = dataset.tags(band)
                if ours := _variable(tags):
                    self._bands[ours].append(band)
                    times[ours].append(int(tags["GRIB_VALID_TIME"].split()[0]))
                else:
                    others[tags.get("GRIB_ELEMENT", "?")] = None
        except (rasterio.errors.RasterioError, KeyError, ValueError) as error:
            raise damaged(name, error) from error
        self.others = list(others)
        place = dataset.transform
        lons = (place.c + place.a * (np.arange(dataset.width) + 0.5)).round(5)
        lats = (place.f + place.e * (np.arange(dataset.height) + 0.5)).round(5)
        if np.abs(lats).max() > 90:
            raise damaged(name, tr("its coordinates are not degrees"))
        for ours, seconds in times.items():
            stamps, final = np.array(seconds, "datetime64[s]"), np.zeros(len(seconds), bool)
            self.fields[ours] = Field(name, path, "grib", ours, ours, stamps, final, lats, lons)

    def close(self) -> None:
        self._dataset.close()

    def read(self, field: Field, times: slice, rows: slice, columns: slice) -> Array:
        bands = self._bands[field.key][times]
        window = rows.indices(len(field.lats))[:2], columns.indices(len(field.lons))[:2]
        try:
            values = self._dataset.read(bands, window=window, out_dtype="float32")
        except rasterio.errors.RasterioError as error:
            raise damaged(self._name, error) from error
        if (nodata := self._dataset.nodatavals[bands[0] - 1]) is not None:
            values[values == nodata] = np.nan
        if field.variable in ("t2m", "d2m"):
            # GDAL's label cannot be trusted: by version, it says °C over kelvin or converts.
            values[values < 100] += ZERO_CELSIUS
        return values


def _variable(tags: dict[str, str]) -> str | None:
    element = tags.get("GRIB_ELEMENT", "")
    level = re.fullmatch(r"(\d+)-(HTGL|SFC|MSL)", tags.get("GRIB_SHORT_NAME", ""))
    if element in ("UGRD", "VGRD"):
        return our_name(element[0] + level[1]) if level and level[2] == "HTGL" else None
    if element in _GRIB2:
        wanted = "2" if element in ("TMP", "DPT") else "0"
        return _GRIB2[element] if level and level[1] in (wanted, "1") else None
    numbered = (ours for text, ours in _NUMBERED.items() if element.startswith(text))
    return next(numbered, None) or our_name(element)


def _check_ending(name: str, path: str) -> None:
    """GDAL drops a last message that was cut off, without a word."""
    with open(path, "rb") as file:
        file.seek(max(os.path.getsize(path) - 2048, 0))
        if not file.read().rstrip(b"\0").endswith(b"7777"):
            raise damaged(name, tr("its last message is incomplete"))
