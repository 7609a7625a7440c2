"""A channel's speeds in m/s and directions in degrees, held against what nature produces."""

from __future__ import annotations

import re

import numpy as np

from ...engine.arrays import Array
from ...engine.climate import rose
from ...errors import WindScreenError
from ...parameters.stations import SeriesOptions
from ...progress import Progress
from ...text import listing, tr
from ..tables.text_table import TextTable
from ..units import UNITS, Unit, declared_unit, parse_unit, unit_in
from .directions import read_directions
from .flags import flagged, marked_rows, poorly_seen
from .layout import Layout
from .wind_columns import Channel
from .wind_series import MAX_SPEED

_CODES = (99, 99.9, 99.99)
_LARGE_CODES = (999, 999.9, 999.99, 9998, 9999, 9999.9, 99999)
_CALM = "calm[aeo]?|still"
# The median speed, in m/s: no place keeps up the first, and hardly any the second.
_IMPOSSIBLE, _RARE = 32.0, 15.0


def read_wind(
    table: TextTable, channel: Channel, layout: Layout, reading: SeriesOptions, progress: Progress
) -> tuple[Array, Array | None]:
    """With NaN for gaps, for codes of missing data and for what the file flags as wrong."""
    unit, direction = speed_unit(table, channel.speed, layout, reading), None
    if channel.speed == channel.direction:
        speed, direction = _unpack_isd(table.text(channel.speed))
    elif channel.north is not None:
        east, north = (
            _without_codes(table.numbers(c), signed=True) for c in (channel.speed, channel.north)
        )
        own = speed_unit(table, channel.north, layout, reading)
        ratio = own.factor / unit.factor if own and unit else 1
        speed, direction = rose.speed_and_direction(east, ratio * north)
    else:
        speed = table.numbers(channel.speed, not layout.has_marks, _CALM)
        speed[flagged(table, channel.speed, layout.flag, progress)] = np.nan
        speed[poorly_seen(table, channel.speed, channel.availability, progress)] = np.nan
        _check_is_speed(table, channel.speed, speed, layout, unit)
        speed = _without_codes(speed) if not unit or unit.factor > 0.2 else speed
    speed[(speed < 0) | np.isin(speed, _LARGE_CODES[3 if unit and unit.factor < 0.1 else 0 :])] = (
        np.nan
    )
    speed = _in_other_unit(table, (unit or UNITS[0]).to_ours(speed), layout, unit, reading)
    _check_size(table, channel, speed, unit, progress)
    speed[speed > MAX_SPEED] = np.nan
    if unit is None:
        progress.warn(
            tr(
                "{name} states no unit of speed, so m/s is assumed; else set SPEED_UNIT.",
                name=table.name,
            )
        )
    if direction is None and channel.direction is not None:
        direction = read_directions(table, channel.direction, layout, reading, progress)
    return speed, direction


def speed_unit(
    table: TextTable, column: int, layout: Layout, reading: SeriesOptions
) -> Unit | None:
    given = parse_unit(reading.speed_unit or "", "speed")
    try:
        own = _unit_of_rows(table, column) or layout.unit(table, column, "speed", "speed")
    except WindScreenError as error:
        if given is None:
            raise WindScreenError(f"{error} {tr('Or set {key}.', key='SPEED_UNIT')}") from None
        return given
    if own and given and own.name != given.name and not layout.other_unit:
        raise WindScreenError(
            tr(
                "{name} gives {column} in {own}, but SPEED_UNIT is {given}; leave SPEED_UNIT "
                "blank, or correct the header.",
                name=table.name,
                column=table.header[column],
                own=own.name,
                given=given.name,
            )
        )
    return own or given


def describe(table: TextTable, channel: Channel, layout: Layout, reading: SeriesOptions) -> str:
    columns = dict.fromkeys(
        c for c in (channel.speed, channel.north, channel.direction) if c is not None
    )
    unit = speed_unit(table, channel.speed, layout, reading) or UNITS[0]
    return f"{listing(table.header[c] for c in columns)} ({unit.name})"


def _unit_of_rows(table: TextTable, column: int) -> Unit | None:
    """From a column of units, unless the header has its own."""
    units = table.find("(wind )?(speed |ws |wspd )?units?")
    if units is None or table.is_numeric(units) or unit_in(table.label(column), "speed"):
        return None
    cells = table.text(units)
    if table.find("units?") == units and not any(parse_unit(c, "speed") for c in set(cells)):
        return None  # a turbine or a logger
    found = {c: declared_unit(table.name, table.header[column], c, "speed") for c in set(cells)}
    first = next(filter(None, map(found.get, cells)), None)
    for row, cell in enumerate(cells):
        if found[cell] not in (None, first):
            raise table.error(row, tr("the unit changes to {unit}; write all alike", unit=cell))
    return first


def _check_is_speed(
    table: TextTable, column: int, raw: Array, layout: Layout, unit: Unit | None
) -> None:
    values = {"name": table.name, "column": table.header[column]}
    negative = raw[(raw < -0.5) & (raw > -MAX_SPEED)]
    if negative.size > 0.05 * raw.size and np.unique(negative).size > 10:
        raise WindScreenError(
            tr(
                "{name}: {column} is often negative, like a component or a temperature; set "
                "SPEED_COLUMN to the wind speed.",
                **values,
            )
        )
    # The services that count in tenths write whole numbers.
    is_presumed = layout.name and not unit_in(table.label(column), "speed")
    if is_presumed and unit and unit.factor == 0.1 and np.mean(raw % 1 > 0) > 0.25:
        raise WindScreenError(
            tr(
                "{name}: {column} is usually in whole tenths of m/s, but has decimals here; put "
                "its unit in the header.",
                **values,
            )
        )


def _without_codes(values: Array, signed: bool = False) -> Array:
    """99 is a code unless the record has real values just below it."""
    size = np.abs(values) if signed else values
    codes = _LARGE_CODES + (() if ((size > 85) & (size < 99)).any() else _CODES)
    return np.where(np.isin(size, codes), np.nan, values)


def _in_other_unit(
    table: TextTable, speed: Array, layout: Layout, unit: Unit | None, reading: SeriesOptions
) -> Array:
    if not (layout.other_unit and unit):
        return speed
    marked = marked_rows(table, table.find(layout.other_unit.name), layout.other_unit.wrong)
    given = parse_unit(reading.speed_unit or "", "speed")
    if marked.any() and given is None:
        raise table.error(
            int(marked.argmax()),
            tr(
                "the speeds are in {unit}, but this row's code says m/s; set SPEED_UNIT to the "
                "unit of such rows",
                unit=unit.name,
            ),
        )
    return np.where(marked, speed * (given or unit).factor / unit.factor, speed)


def _check_size(
    table: TextTable, channel: Channel, speed: Array, unit: Unit | None, progress: Progress
) -> None:
    known = speed[np.isfinite(speed)]
    median = float(np.median(known)) if known.size else 0.0
    values = {"name": table.name, "column": table.header[channel.speed], "speed": median}
    is_long = known.size >= 1000
    if median > _IMPOSSIBLE or (
        is_long and unit is None and np.ptp(known) > MAX_SPEED / 2 and median > _RARE
    ):
        raise WindScreenError(
            tr(
                "{name}: half of {column} lies above {speed:.0f} m/s, which no wind does; check "
                "SPEED_COLUMN, and set SPEED_UNIT or correct the header.",
                **values,
            )
        )
    if is_long and median > _RARE:
        progress.warn(
            tr(
                "{name}: half of {column} lies above {speed:.0f} m/s, which is very rare; check "
                "its unit.",
                **values,
            )
        )


def _unpack_isd(cells: list[str]) -> tuple[Array, Array]:
    """From `318,1,N,0061,1`: direction, its quality, type, tenths of m/s, their quality."""
    winds = np.full((len(cells), 2), np.nan)
    for wind, cell in zip(winds, cells):
        if found := re.fullmatch(r"(\d{3}),(.),(.),(\d{4}),([^2367])", cell):
            wind[0] = 0 if found[3] == "C" else int(found[4])
            wind[1] = np.nan if found[2] in "2367" or int(found[1]) > 360 else int(found[1])
    return winds[:, 0], winds[:, 1]
