"""What a raster declares of a band, wherever it says it: its unit and its height."""

from __future__ import annotations

import re

from ...errors import WindScreenError
from ...text import tr
from ..backends.interface import Band, RasterFile, RasterHeader
from ..tables.text_table import parse_number
from ..units import declared_unit, height_in, parse_unit, unit_in_prose
from .netcdf_axes import scalar_height

LEVEL_NAMES = r"height\w*|level|lev|z|alt|altitude|hub_?height|agl|hgt"
_UNIT_TAGS = (
    *("units", "unit", "grib_unit", "unittype", "unit_type"),
    *("vertical_units", "vertical_unit", "z_units", "nc_global#units"),
)
_HEIGHT_TAGS = "height", "height_m", "hub_height", "measurement_height", "sensor_height"
_TITLES = "long_name", "tifftag_imagedescription", "description"
_SCALAR_LEVELS = f"{LEVEL_NAMES}|plev|pressure_level|isobaric\\w*"
_HIGHEST = 500  # m
_PRESSURE_LEVELS = 850, 925, 950, 975  # hPa; an axis without a unit may hold them


def band_unit(band: Band, tags: dict[str, str]) -> str:
    by_name = {key.lower(): value for key, value in tags.items()}
    stated = (by_name.get(key, "") for key in _UNIT_TAGS)
    described = map(unit_in_prose, [band.description, *(by_name.get(key, "") for key in _TITLES)])
    # A plain "(m)" there may be the unit of a height, and would change nothing.
    in_prose = (unit.name for unit in described if unit and unit.factor != 1)
    return band.unit.strip() or next(filter(None, stated), "") or next(in_prose, "")


def height_attribute(attributes: dict[str, str]) -> float | None:
    """Their names are in lower case."""
    for text in (attributes.get(key, "") for key in _HEIGHT_TAGS):
        if height := height_in(text) or (parse_number(text) if text else None):
            return height if 0 < height <= _HIGHEST else None
    return None


def band_levels(name: str, file: RasterFile, count: int) -> dict[int, float]:
    """The height in m of each band that lies on an axis of heights, or is named for one."""
    of_file, levels = file.tags(), {}
    for number in range(1, count + 1):
        if height := height_in(file.band(number).description):
            levels[number] = height
        for key, value in file.tags(number).items():
            axis = key.removeprefix("NETCDF_DIM_")
            unit = of_file.get(f"{axis}#units", "")
            is_level = re.fullmatch(f"{LEVEL_NAMES}|plev|pressure_level", axis.lower())
            if axis != key and (is_level or parse_unit(unit, "pressure")):
                levels[number] = level_in_metres(name, parse_number(value) or 0, unit)
    return {number: height for number, height in levels.items() if height > 0}


def level_in_metres(name: str, level: float, unit: str) -> float:
    if parse_unit(unit, "pressure") or (not unit and level in _PRESSURE_LEVELS):
        raise WindScreenError(
            tr(
                "{name} is on a pressure level ({level:g} {unit}), not at a height above the "
                "surface; download the 10 m or 100 m wind.",
                name=name,
                level=level,
                unit=unit or "hPa",
            )
        )
    length = declared_unit(name, tr("its heights"), unit, "length")
    return round(level * (length.factor if length else 1), 1)


def stated_height(
    name: str, header: RasterHeader, band: Band, tags: dict[str, str]
) -> float | None:
    """From an attribute, a scalar coordinate, or the variable's name or description."""
    variable = tags.get("NETCDF_VARNAME", "")
    own = {key.lower().removeprefix("nc_global#"): value for key, value in tags.items()}
    if height := height_attribute(own):
        return height
    # A GeoTIFF that was cut from a NetCDF file keeps the variable's name, but has no coordinates.
    is_netcdf = header.driver == "netCDF" and header.files
    if variable and is_netcdf and (level := scalar_height(header.files[0], _SCALAR_LEVELS)):
        return level_in_metres(name, *level) or None
    if level_name := re.fullmatch(r"(\d+)-HTGL", own.get("grib_short_name", "")):
        return float(level_name[1])
    if in_name := re.fullmatch(r"(?i)(?:ws|si|wspd|wind_?speed|pd)_?(\d{2,3})m?", variable):
        return float(in_name[1])
    titles = (own.get(key, "") for key in (*_TITLES, "title"))
    # Of a title that lists several heights, none counts.
    in_titles = (
        found[0] for text in titles if (found := re.search(r"(?i)\bat \d+ ?[mf][^\d]*$", text))
    )
    texts = own.get("long_name", ""), variable, band.description, *in_titles
    return next(filter(None, map(height_in, texts)), None)
