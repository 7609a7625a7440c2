import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import quad
from scipy.special import ndtr

from windscreen.algorithms.engine import sea
from windscreen.algorithms.engine.farms.cost import SeaSite, yearly_cost
from windscreen.algorithms.engine.farms.uncertainty import chance_of_best, exceeded
from windscreen.algorithms.engine.farms.wake_models import Park2, TurbOPark, disc_overlap
from windscreen.algorithms.engine.farms.wakes import Farm, Winds, waked_speeds
from windscreen.algorithms.engine.turbines.turbine import Turbine
from windscreen.algorithms.farm.cost import cost_of_energy
from windscreen.algorithms.parameters.costs import Costs

STEADY = Turbine("Ct 0.8", 3000, 100, np.array([0.0, 30]), np.array([0.0, 3000]), np.full(2, 0.8))
WEST, EAST = 90, 30  # among the directions


def speeds(east, north, model):
    count = len(east)
    farm = Farm(
        np.array(east, float),
        np.array(north, float),
        np.full(count, 100.0),
        np.zeros(count, int),
        [STEADY],
        count,
    )
    return waked_speeds(farm, Winds(np.arange(0, 360, 3.0), np.array([10.0])), model)[..., 0]


def test_park2_at_seven_diameters():
    found = speeds([0, 700], [0, 0], Park2(0.06))
    assert found[WEST] == pytest.approx([10, 8.367], abs=1e-3) and found[EAST] == pytest.approx(
        [8.367, 10], abs=1e-3
    )
    assert found[0].tolist() == [10, 10]


@given(st.integers(0, 10_000))
def test_park2_is_what_a_plain_loop_gives(seed):
    east, north = np.random.default_rng(seed).uniform(0, 1, (2, 12)) * [[5000], [600]]
    expected = {}
    for target in np.argsort(east):
        deficit = 0
        for source, speed in expected.items():
            wake = 50 + 0.06 * (east[target] - east[source])
            share = disc_overlap(wake, 50, abs(north[target] - north[source]))
            deficit += speed * (1 - math.sqrt(0.2)) * (50 / wake) ** 2 * share
        expected[target] = 10 - deficit
    if np.diff(np.sort(east)).min() > 20:  # side by side, two rotors would touch
        assert speeds(east, north, Park2())[WEST] == pytest.approx(
            [expected[n] for n in range(12)], abs=1e-3
        )


def test_overlap_of_equal_discs_a_radius_apart():
    assert disc_overlap(1.0, 1.0, 1.0) == pytest.approx(2 / 3 - math.sqrt(3) / (2 * math.pi))


@pytest.mark.parametrize("diameters", [5, 20, 200])
def test_turbopark_against_its_equations_integrated(diameters):
    growth = quad(
        lambda x: 0.04 * math.hypot(0.06, 1 / (1.5 + 0.8 * x / math.sqrt(0.8))), 0, diameters
    )[0]
    sigma = 0.25 * math.sqrt((1 + math.sqrt(0.2)) / (2 * math.sqrt(0.2))) + growth
    y, z = np.mgrid[-0.5:0.5:301j, -0.5:0.5:301j]
    means = [
        np.exp(-(y**2 + (z + below) ** 2) / (2 * sigma**2))[y**2 + z**2 <= 0.25].mean()
        for below in (0, 2)
    ]
    deficit = 10 * (1 - math.sqrt(1 - 0.8 / (8 * sigma**2))) * math.hypot(*means)
    assert 10 - speeds([0, 100 * diameters], [0, 0], TurbOPark())[WEST, 1] == pytest.approx(
        deficit, rel=5e-3
    )


def test_p90():
    assert exceeded(100, 0.1, 90) == pytest.approx(100 * (1 - 1.2816 * 0.1), abs=1e-3)


def test_the_chance_of_being_best():
    scores = np.array([1.05, 1.0])
    assert chance_of_best(scores, 0.01 * np.eye(2))[0] == pytest.approx(
        ndtr(0.05 / math.hypot(0.105, 0.1)), abs=0.01
    )
    assert chance_of_best(scores, np.full((2, 2), 0.01)).tolist() == [1, 0]


@pytest.mark.parametrize(("wave", "downtime"), [(1, 5.0), (1.5, 7.2), (2, 9.3), (2.5, 11.4)])
def test_downtime_is_nrwals(wave, downtime):
    assert 100 - 95 * (1 - sea.weather_downtime(wave) / 100) == pytest.approx(downtime, abs=0.07)


@pytest.mark.parametrize(
    ("floating", "capital", "operation"),
    [
        (False, 3465 + 441.71 + 379.028 + 602.9125, 83.45 + 0.72),
        (True, 3465 + 1332.88 + 496.614 + 638.4125, 72.29 + 2.806),
    ],
)
def test_levelised_cost_against_a_cash_flow(floating, capital, operation):
    discounted_years = sum(1.0401**-year for year in range(1, 26))
    expected = (capital + operation * discounted_years) / (0.45 * 8.76 * discounted_years)
    assert cost_of_energy(
        yearly_cost(SeaSite(30, floating, 50, 50, 2), Costs()), 45
    ) == pytest.approx(expected, rel=1e-5)
