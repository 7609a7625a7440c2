"""A wind record at one place, from a reanalysis or a station."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..engine import seasons
from ..engine.arrays import Array
from ..text import tr

MAX_SPEED = 90.0  # m/s; above it a value is a code for missing data


@dataclass
class Series:
    """Arrays along `times` (UTC, rising), with NaN where missing. Speeds are by height in m."""

    name: str
    times: Array
    speeds: dict[float, Array]
    directions: dict[float, Array] = field(default_factory=dict)
    temperature: Array | None = None  # K, near the surface
    pressure: Array | None = None  # Pa
    humidity: Array | None = None  # 0 to 1
    wave_height: Array | None = None  # m
    position: tuple[float, float] | None = None  # longitude and latitude

    @property
    def height(self) -> float:
        """The height that says most about a turbine's hub."""
        return min(self.speeds, key=lambda height: abs(height - 100))

    @property
    def speed(self) -> Array:
        return self.speeds[self.height]

    @property
    def direction(self) -> Array | None:
        return self.directions.get(self.height)

    @property
    def step_hours(self) -> float:
        return seasons.step_hours(self.times)

    def period_text(self) -> str:
        first, last = np.datetime_as_string(self.times[[0, -1]], "D")
        span = (self.times[-1] - self.times[0]) / np.timedelta64(1, "h") / self.step_hours + 1
        return tr(
            "{count:,} values from {first} to {last}, every {step:.3g} h, {share:.0f} % complete",
            count=len(self.times),
            first=first,
            last=last,
            step=self.step_hours,
            share=min(100 * len(self.times) / span, 100),
        )
