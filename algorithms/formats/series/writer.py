"""Wind series as CSV."""

from __future__ import annotations

import csv
from collections.abc import Iterable
from pathlib import Path

import numpy as np

from ...engine.arrays import Array
from ...engine.constants import ZERO_CELSIUS
from ...progress import Progress
from ...results.table import escape_formula
from ..side_metadata import write_metadata_beside
from ..staging import unwritable
from .wind_series import Series

_ROWS_AT_ONCE = 20_000


class SeriesWriter:
    """The columns are those of the first series."""

    def __init__(self, path: Path, progress: Progress, source: str | None = None) -> None:
        self._path, self._progress, self._source = path, progress, source
        self._columns: list[str] = []

    def write(self, series: Series) -> None:
        labels = {"source": self._source, "synthetic": 1 if self._progress.synthetic else None}
        values = _columns_of(series) | labels
        if not self._columns:
            self._columns = [name for name, column in values.items() if column is not None]
            self._append([["name", "time", *self._columns]])
            write_metadata_beside(self._path, self._progress)
        for start in range(0, len(series.times), _ROWS_AT_ONCE):
            self._progress.check()
            part = slice(start, start + _ROWS_AT_ONCE)
            times = [f"{time}Z" for time in np.datetime_as_string(series.times[part], "s")]
            columns = [_texts(values.get(name), part, len(times)) for name in self._columns]
            self._append(zip([escape_formula(series.name)] * len(times), times, *columns))

    def _append(self, rows: Iterable[Iterable[object]]) -> None:
        try:
            with self._path.open("a", encoding="utf-8", newline="") as file:
                csv.writer(file, lineterminator="\n").writerows(rows)
        except OSError as error:
            raise unwritable(self._path, error) from error


def _columns_of(series: Series) -> dict[str, Array | float | None]:
    lon, lat = series.position or (None, None)
    return {
        **{f"ws_{height:g}m": speed for height, speed in sorted(series.speeds.items())},
        **{f"wd_{height:g}m": direction for height, direction in sorted(series.directions.items())},
        "temperature_c": None if series.temperature is None else series.temperature - ZERO_CELSIUS,
        "pressure_hpa": None if series.pressure is None else series.pressure / 100,
        "humidity_pct": None if series.humidity is None else series.humidity * 100,
        "air_density": series.density,
        "wave_height_m": series.wave_height,
        "longitude": lon,
        "latitude": lat,
    }


def _texts(values: object, part: slice, count: int) -> list[object]:
    if not isinstance(values, np.ndarray):
        return [round(values, 5) if isinstance(values, float) else values] * count
    return [
        value if value == value else "" for value in values[part].astype(float).round(4).tolist()
    ]
