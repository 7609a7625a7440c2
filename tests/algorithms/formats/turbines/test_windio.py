"""Turbines in windIO, which has power in W."""

import math

import pytest

from windscreen.algorithms.errors import WindScreenError
from windscreen.algorithms.formats.turbines.reader import read_turbines

SIZES = "name: Mine\nhub_height: 100\nrotor_diameter: 112\nperformance:\n"
CURVE = (
    "  power_curve:\n    power_wind_speeds: [3, 8, 13, 25]\n"
    "    power_values: [0, 1.35e6, 3e6, 3e6]\n"
    "  Ct_curve:\n    Ct_wind_speeds: [3, 13, 25]\n    Ct_values: [0.8, 0.4, 0.1]\n"
)


@pytest.fixture
def read(tmp_path, progress):
    def read(text):
        (tmp_path / "turbine.yaml").write_text(text)
        return read_turbines(tmp_path / "turbine.yaml", progress)

    return read


def within(*keys):
    text = SIZES + CURVE
    for key in reversed(keys):
        text = f"{key}:\n" + "".join(f"  {line}\n" for line in text.splitlines())
    return "site: !include site.yaml\n" + text


@pytest.mark.parametrize("keys", [(), ("turbines",), ("wind_farm", "turbine_types", 0)])
def test_a_power_curve_alone_or_in_a_farm(read, keys):
    (turbine,) = read(within(*keys))
    assert (turbine.name, turbine.rated_kw, turbine.hub_height) == ("Mine", 3000, 100)
    assert [turbine.power(8.0), turbine.thrust_at(8.0)] == pytest.approx([1350, 0.6])


def test_a_curve_of_power_coefficients(read):
    cp = "  Cp_curve:\n    Cp_wind_speeds: [3, 8, 12, 25]\n    Cp_values: [0, 0.45, 0.28, 0.031]\n"
    (turbine,) = read(SIZES + cp)
    assert turbine.power(8.0) == pytest.approx(0.45 * 0.6125 * math.pi * 56**2 * 8**3 / 1000)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (SIZES + CURVE.replace("3e6, 3e6", "3e6"), "power_values"),
        (SIZES + "  rated_power: 3e6", "cutin_wind_speed"),
        ("turbines: !include turbine.yaml", "give that one"),
        ("performance: [", "damaged"),
    ],
)
def test_what_is_missing_is_named(read, text, message):
    with pytest.raises(WindScreenError, match=message):
        read(text)
