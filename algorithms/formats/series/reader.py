"""Wind series from tables: stations, masts, and reanalysis that comes as CSV."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ...engine.arrays import Array
from ...errors import WindScreenError
from ...parameters.stations import SeriesOptions
from ...progress import Dataset, Progress
from ...sources import FilePath
from ...text import listing, tr
from .. import limits, recognise
from ..containers import read_members
from ..geo.angles import parse_angle
from ..tables.text_table import TextTable, parse_number, parse_table
from ..units import stated_unit
from . import wind_values
from .cleaning import cleaned
from .layout import Layout
from .levels import by_level, level_column
from .long_tables import widened
from .preamble import recognise_layout
from .stamps import read_times, time_columns
from .weather import read_weather, weather_columns
from .wind_columns import USUAL_HEIGHT, Channel, wind_channels
from .wind_series import Series

_PLACES = {
    "station": "(stations?|site|location)( (name|id|number|code))?|name|nom|poste|stn",
    "longitude": "lon|long|longitude",
    "latitude": "lat|latitude",
    "elevation": "elevation|altitude|elev",
}
_MOST_RIVALS = 0.2  # of the rows; with more, a column that we do not know tells them apart


@dataclass(frozen=True)
class _Columns:
    """What each column of a table is for."""

    layout: Layout
    clock: dict[str, int]
    places: dict[str, int]
    level: int | None
    channels: list[Channel]
    weather: dict[str, int]

    @property
    def used(self) -> list[int | None]:
        winds = [
            column
            for each in self.channels
            for column in (each.speed, each.direction, each.north, each.availability)
        ]
        return [
            *self.clock.values(),
            *self.places.values(),
            self.level,
            *winds,
            *self.weather.values(),
        ]


def read_series(
    path: FilePath, reading: SeriesOptions, progress: Progress, role: str = ""
) -> list[Series]:
    """One series for each station in a file, or in the files packed in it."""
    tables, records, failures = [], [], {}
    for name, content in read_members(path, limits.TABLE_BYTES):
        try:
            tables.append(table := widened(parse_table(name, content)))
            records.append((table, _recognise(table, reading, progress)))
        except WindScreenError as error:  # services pack notes and licences beside the data
            failures[name] = len(content), error
    if not records:
        raise max(failures.values(), key=lambda failure: failure[0])[1]
    if failures:
        progress.warn(
            tr(
                "These files hold no record of wind and are ignored: {names}.",
                names=listing(failures),
            )
        )
    found = []
    for table, columns in records:
        if height := _height_beside(tables, columns.layout, progress):
            columns = replace(columns, layout=replace(columns.layout, height=height))
        found += _read(table, columns, reading, progress, role, Path(path))
    return cleaned(found, Path(path).name, progress)


def one_station(records: list[Series]) -> Series:
    if len(records) > 1:
        raise WindScreenError(
            tr(
                "The file holds several stations ({names}); give a file of one, or set "
                "SPEED_COLUMN.",
                names=listing(r.name for r in records),
            )
        )
    return records[0]


def table_series(
    table: TextTable, reading: SeriesOptions, progress: Progress, role: str, file: Path
) -> list[Series]:
    """The table's rows as they stand: unsorted, and with their gaps."""
    return _read(table, _recognise(table, reading, progress), reading, progress, role, file)


def _recognise(table: TextTable, reading: SeriesOptions, progress: Progress) -> _Columns:
    table.take_units_from_cells()
    layout = recognise_layout(table)
    clock, level = time_columns(table, layout), level_column(table)
    found = {role: layout.column(table, role, names) for role, names in _PLACES.items()}
    places = {role: column for role, column in found.items() if column is not None}
    others = (c for c in (level, table.find("synthetic")) if c is not None)
    channels = wind_channels(
        table, layout, {*clock.values(), *places.values(), *others}, reading, progress
    )
    weather = weather_columns(table, layout, channels[0].height or 0)
    return _Columns(layout, clock, places, None if channels[0].height else level, channels, weather)


def _read(
    table: TextTable,
    columns: _Columns,
    reading: SeriesOptions,
    progress: Progress,
    role: str,
    file: Path,
) -> list[Series]:
    layout, channels = columns.layout, columns.channels
    table.load(columns.used, progress)
    if not table.lines:
        raise WindScreenError(tr("{name} holds no wind speed; check the file.", name=table.name))
    _report(table, columns, reading, role, progress)
    whole = Series(
        file.name.partition(".")[0],
        read_times(table, columns.clock, layout, reading, progress),
        {},
        position=layout.position,
        elevation=layout.elevation,
        **read_weather(table, columns.weather, layout, progress),  # type: ignore[arg-type]
    )
    groups = [[each] for each in channels] if channels[0].station else [channels]
    found = []
    for group in groups:
        named = replace(whole, name=group[0].station or whole.name)
        series = _with_wind(named, table, group, columns, reading, progress)
        for name, rows in _rows_by_station(table, columns, len(groups) > 1).items():
            part = _placed(replace(series.at(rows), name=name or series.name), table, columns, rows)
            if columns.level is not None:
                part = by_level(part, table, columns.level, rows, reading.height, progress)
            if not layout.name:  # the services' own files do repeat reports
                _check_one_speed_a_time(part, table, columns)
            found.append(part)
    return found


def _height_beside(tables: list[TextTable], layout: Layout, progress: Progress) -> float | None:
    for table in tables:
        column = table.find(layout.height_beside)
        if column is None or "geschwindigkeit" not in table.name.lower():
            continue
        heights = [z for z in table.numbers(column, strict=False).tolist() if z > 0]
        if len(set(heights)) > 1:
            progress.warn(
                tr(
                    "{name}: the anemometer has stood at {heights} m. The last is taken for the "
                    "whole record; else set HEIGHT.",
                    name=table.name,
                    heights=listing(f"{z:g}" for z in dict.fromkeys(heights)),
                )
            )
        return heights[-1] if heights else None
    return None


def _with_wind(
    series: Series,
    table: TextTable,
    channels: list[Channel],
    columns: _Columns,
    reading: SeriesOptions,
    progress: Progress,
) -> Series:
    stated = channels[0].height or columns.layout.height
    height = reading.height or stated or USUAL_HEIGHT
    values = {"name": table.name, "height": height, "stated": stated}
    if not (stated or reading.height) and columns.level is None:
        progress.warn(
            tr("{name} states no height, so {height:g} m is assumed; else set HEIGHT.", **values)
        )
    elif stated and stated != height:
        progress.warn(
            tr("{name} gives a height of {stated:g} m, but is used as {height:g} m.", **values)
        )
        channels = channels[:1]
    series = replace(series, speeds={}, directions={}, chosen_height=height)
    for channel in channels:
        z = height if channel is channels[0] else channel.height or height
        series.speeds[z], direction = wind_values.read_wind(
            table, channel, columns.layout, reading, progress
        )
        if direction is not None and np.isfinite(direction).any():
            series.directions[z] = direction
    return series


def _rows_by_station(table: TextTable, columns: _Columns, is_wide: bool) -> dict[str, Array]:
    """Without names, the rows' positions tell the stations apart."""
    names = [""] * len(table.lines)
    if "station" in columns.places and not is_wide:
        names = table.text(columns.places["station"])
    elif {"longitude", "latitude"} <= columns.places.keys() and not is_wide:
        pairs = zip(*(table.text(columns.places[axis]) for axis in ("latitude", "longitude")))
        places = [f"{lat}, {lon}" for lat, lon in pairs]
        stamps = set(zip(*map(table.text, columns.clock.values())))
        # A buoy's position drifts from row to row, but its times do not repeat.
        names = places if len(set(places)) > 1 and len(stamps) <= 0.6 * len(places) else names
    rows = defaultdict(list)
    for row, name in enumerate(names):
        rows[name.removeprefix("'")].append(row)
    return {name: np.array(own) for name, own in rows.items()}


def _placed(series: Series, table: TextTable, columns: _Columns, rows: Array) -> Series:
    cells = {role: table.text(column)[rows[0]] for role, column in columns.places.items()}
    if "longitude" in cells and "latitude" in cells:
        x, y = parse_angle(cells["longitude"]), parse_angle(cells["latitude"])
        series.position = (x, y) if x is not None and y is not None and abs(y) <= 90 else None
    if "elevation" in cells:
        unit = stated_unit(table.name, table.label(columns.places["elevation"]), "length")
        metres = (parse_number(cells["elevation"]) or 0.0) * (unit.factor if unit else 1)
        series.elevation = metres if -450 < metres < 7000 else None
    return series


def _check_one_speed_a_time(series: Series, table: TextTable, columns: _Columns) -> None:
    known = np.flatnonzero(np.isfinite(series.speed))
    order = known[np.argsort(series.times[known], kind="stable")]
    times, speeds = series.times[order], series.speed[order]
    rivals = (times[1:] == times[:-1]) & (speeds[1:] != speeds[:-1])
    if rivals.sum() > max(_MOST_RIVALS * known.size, 10):
        unused = [name for c, name in enumerate(table.header) if c not in columns.used]
        raise WindScreenError(
            tr(
                "{name} has several speeds for the same time, such as {time}. Head the column that "
                "tells them apart 'station', 'height' or 'hour'; it has {columns}.",
                name=table.name,
                time=np.datetime_as_string(times[1:][rivals][0], "m"),
                columns=listing(unused or table.header),
            )
        )


def _report(
    table: TextTable, columns: _Columns, reading: SeriesOptions, role: str, progress: Progress
) -> None:
    layout = columns.layout
    clues = [table.name, *table.header, *(cell for row in table.preamble for cell in row)]
    synthetic = recognise.is_synthetic(clues)
    stated = dict(zip(table.header, table.first_row)).get("source", "")
    credit = layout.credit or recognise.credit_for([stated]) or recognise.credit_for([table.name])
    progress.used(
        Dataset(role or tr("wind series"), table.name, "" if synthetic else credit, synthetic)
    )
    progress.understood(
        tr(
            "{name} ({dialect}): wind from {columns}.",
            name=table.name,
            dialect=f"{layout.name}, {table.dialect}" if layout.name else table.dialect,
            columns=wind_values.describe(table, columns.channels[0], layout, reading),
        )
    )
    table.note_unused(columns.used, progress)
    table.warn_of_skipped(progress)
