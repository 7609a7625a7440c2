"""Lidars and sodars: their own clocks, housings and weak returns are not the weather."""

import numpy as np
import pytest

from support.files import said
from support.records import DIRECTIONS, SPEEDS, TIMES, csv
from windscreen.algorithms.formats.series.reader import read_series
from windscreen.algorithms.parameters.stations import SeriesOptions

WEAK = np.arange(TIMES.size) % 10 == 3
OWN_SECONDS = 700_000_000 + 3600 * np.arange(TIMES.size)


@pytest.fixture
def read(tmp_path, progress):
    def read(columns, above="", separator=",", **reading):
        path = csv(tmp_path / "export.csv", columns, above, separator)
        (series,) = read_series(path, SeriesOptions(**reading), progress)
        return series

    return read


@pytest.mark.parametrize("reading", [{}, {"height": 100}, {"speed_column": "8"}])
def test_a_zx_lidar(read, reading):
    columns = {
        "Time and Date": TIMES.strftime("%d.%m.%Y %H:%M:%S"),
        "Timestamp (s)": OWN_SECONDS,
        "Upper Temp. (C)": 38,
        "Pod Humidity (%)": 17,
        "Air Temp. (C)": 5,
        "MET Wind Speed (m/s)": SPEEDS / 2,
        "Wind Direction (deg) at 100m": DIRECTIONS,
        "Horizontal Wind Speed (m/s) at 100m": np.where(WEAK, 9998, SPEEDS),
        "Vertical Wind Speed (m/s) at 100m": 0.1,
    }
    series = read(columns, "Unit: 1;Time sync: UTC +1,0 hrs\n", ";", **reading)
    assert series.times[0] == np.datetime64("2020-12-31T23:00") and series.height == 100
    assert series.speed == pytest.approx(SPEEDS[~WEAK])
    assert series.temperature == pytest.approx(278.15) and series.humidity is None


def test_any_instruments_clock_and_housing(read):
    columns = {
        "timestamp": OWN_SECONDS,
        "written": TIMES,
        "Lower temperature": 40,
        "Laser temperature": 30,
        "Temperature": 5,
        "speed 80 m (m/s)": SPEEDS,
    }
    series = read(columns)
    assert series.times[0] == TIMES[0] and series.temperature == pytest.approx(278.15)


def test_unix_time_beside_the_local_time_still_counts(read):
    seconds = 1_609_459_200 + 3600 * np.arange(TIMES.size)
    columns = {"timestamp": seconds, "local": TIMES.shift(3), "speed 80 m (m/s)": SPEEDS}
    assert read(columns).times[0] == TIMES[0]


@pytest.mark.parametrize("share", ["{} Data Availability (%)", "Quality (Station Height {}) (%)"])
def test_each_height_loses_the_rows_that_it_hardly_saw(read, progress, share):
    columns = {"Timestamp (end of interval)": TIMES}
    for height, weak in (("60m", False), ("100m", WEAK)):
        columns |= {
            f"{height} Wind Speed (m/s)": np.where(weak, 29, SPEEDS),
            f"{height} Wind Speed Dispersion (m/s)": 0.5,
            f"{height} Z-wind (m/s)": 0.1,
            share.format(height): np.where(weak, 4, 100),
        }
    assert read(columns, separator="\t", height=60).speed == pytest.approx(SPEEDS)
    assert read(columns, separator="\t").speed == pytest.approx(SPEEDS[~WEAK])
    assert "876 values of 100m Wind Speed (m/s) are left out" in said(progress, "warning")


def test_an_hour_of_a_windcube_without_its_weather_sensors(read):
    columns = {"Timestamp (end of interval)": TIMES[:6], "Int Temp (°C)": 24, "Ext Temp (°C)": 0}
    for height in range(40, 140, 20):
        columns |= {
            f"{height}m Wind Speed (m/s)": SPEEDS[:6],
            f"{height}m Data Availability (%)": 99,
        }
    settings = "".join(f"Pulse setting {number} (s)=0.5\n" for number in range(38))
    series = read(columns, f"GPS Location=Lat:51.5N, Long:9.25E\n{settings}", "\t")
    assert series.speed == pytest.approx(SPEEDS[:6])
    assert series.temperature is None and series.position == (9.25, 51.5)


def test_a_first_windcube_numbers_its_heights(read):
    columns = {"Date": TIMES, "WiperCount": 0, "Tm": 21}
    for level, weak in ((1, False), (2, WEAK)):
        columns |= {
            f"Vhm{level}": SPEEDS * level,
            f"VhMax{level}": 30,
            f"Azim{level}": DIRECTIONS,
            f"um{level}": -1,
            f"Avail.{level}": np.where(weak, 70, 100),
        }
    series = read(columns, "WiperAltitude(m)=100.0\nAltitudes(m)=\t40\t120\n", "\t")
    assert series.speed == pytest.approx(2 * SPEEDS[~WEAK]) and series.height == 120
    assert series.temperature is None and series.elevation is None
