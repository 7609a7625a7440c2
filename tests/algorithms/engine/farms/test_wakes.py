"""Whole farms of mixed turbines in every direction, against plain loops."""

import numpy as np
import pytest
from scipy.integrate import quad
from scipy.special import i0

from windscreen.algorithms.engine.farms.blockage import blocked_share
from windscreen.algorithms.engine.farms.wake_models import (
    Park2,
    TurbOPark,
    disc_overlap,
    rotor_mean_of_gaussian,
)
from windscreen.algorithms.engine.farms.wakes import Farm, Winds, waked_speeds
from windscreen.algorithms.engine.turbines.turbine import Turbine

SPEEDS = np.array([3.0, 25])
KINDS = [
    Turbine("own", 2000, 100, SPEEDS, np.array([0, 2000]), np.array([0.9, 0.1])),
    Turbine("big", 5000, 160, SPEEDS, np.array([0, 5000]), np.array([0.7, 0.3])),
]
PLACES = np.array([[0.0, 0], [600, 90], [1300, -60], [300, 700], [-900, 40], [500, 1800]])
FARM = Farm(*PLACES.T, np.array([90.0] * 4 + [150, 120]), np.array([0] * 4 + [1, 1]), KINDS, 4)
WINDS = Winds(np.arange(0, 360, 10.0), np.array([7.0, 14]))
_CELLS = np.mgrid[-1:1:81j, -1:1:81j].reshape(2, -1)
DISC = _CELLS[:, np.hypot(*_CELLS) <= 1]


def park2(free, wakes):
    deficit = 0
    for x, y, z, source_z, diameter, thrust, speed in wakes:
        radius = diameter / 2 + 0.05 * x
        covered = np.mean(np.hypot(y, z - source_z) <= radius)
        deficit += speed * (1 - np.sqrt(1 - thrust)) * (diameter / 2 / radius) ** 2 * covered
    return free - deficit


def turbopark(free, wakes):
    squares = 0
    for x, y, z, source_z, diameter, thrust, _ in wakes:
        steps, root = x / diameter * (np.arange(200) + 0.5) / 200, np.sqrt(1 - thrust)
        growth = 0.04 * np.hypot(0.1, 1 / (1.5 + 0.8 * steps / np.sqrt(thrust))).mean()
        sigma = 0.25 * diameter * np.sqrt((1 + root) / (2 * root)) + growth * x
        peak = 1 - np.sqrt(max(1 - thrust * diameter**2 / (8 * sigma**2), 0))
        for height in (source_z, -source_z):
            squares += (peak * np.exp(-(y**2 + (z - height) ** 2) / (2 * sigma**2)).mean()) ** 2
    return free * (1 - np.sqrt(squares))


def by_loop(rule, bearing, free):
    sin, cos = np.sin(np.radians(bearing)), np.cos(np.radians(bearing))
    along, across, speeds = PLACES @ [-sin, -cos], PLACES @ [cos, -sin], {}
    for target in np.argsort(along):
        y, z = DISC * KINDS[FARM.kinds[target]].rotor_diameter / 2
        wakes = [
            (
                along[target] - along[source],
                y + across[target] - across[source],
                z + FARM.hub_heights[target],
                FARM.hub_heights[source],
                KINDS[FARM.kinds[source]].rotor_diameter,
                np.interp(speed, SPEEDS, KINDS[FARM.kinds[source]].thrust),
                speed,
            )
            for source, speed in speeds.items()
        ]
        speeds[target] = rule(free, wakes)
    return [speeds[own] for own in range(4)]


@pytest.mark.parametrize(("model", "rule"), [(Park2(0.05), park2), (TurbOPark(0.1), turbopark)])
def test_every_direction_is_what_a_plain_loop_gives(model, rule):
    expected = [[by_loop(rule, each, free) for free in WINDS.speeds] for each in WINDS.directions]
    found = waked_speeds(FARM, WINDS, model).transpose(0, 2, 1)
    assert found == pytest.approx(np.array(expected), abs=0.025)


def test_a_farm_too_large_for_one_batch_of_pairs():
    """Pairs seven rotors apart, each far to the side of the others."""
    east, north = np.tile([0.0, 700], 250), np.repeat(2000.0 * np.arange(250), 2)
    farm = Farm(east, north, np.full(500, 90.0), np.zeros(500, int), KINDS, 500)
    found = waked_speeds(farm, Winds(np.arange(0, 360, 90.0), np.array([14.0])), Park2())
    behind = 14 * (1 - (1 - np.sqrt(0.5)) / 1.84**2)
    assert found[3, :, 0] == pytest.approx([14, behind] * 250, rel=1e-5)


def test_blockage_is_that_of_point_sources_downwind():
    winds = Winds(np.arange(360.0), WINDS.speeds)
    found = blocked_share(FARM, winds)
    induction = (1 - np.sqrt(1 - np.interp(winds.speeds, SPEEDS, [0.9, 0.1]))) / 2
    downwind = -np.transpose([f(np.radians(winds.directions)) for f in (np.sin, np.cos)])
    for target in range(4):
        others = np.delete(PLACES[:4] - PLACES[target], target, axis=0)
        r = np.hypot(*others.T)
        slowing = (downwind @ others.T / r).clip(0) @ (50**2 / (r**2 + 100**2))
        assert 1 - found[:, target] == pytest.approx(np.outer(slowing, induction), abs=2.5e-5)


@pytest.mark.parametrize(("ends", "first", "last"), [((0, 24.4), 1, 24), ((2.6, 24.5), 3, 25)])
def test_the_winds_that_are_tried(ends, first, last):
    winds = Winds.for_turbine(Turbine("t", 1, 1, np.array(ends), np.ones(2)))
    assert winds.directions.tolist() == list(range(0, 360, 3))
    assert winds.speeds.tolist() == list(range(first, last + 1))


def test_a_sectors_time_is_split_among_its_directions():
    """Of two sectors, the one round 300° holds north and west."""
    found = Winds(np.arange(0, 360, 90.0), np.array([9.0])).sector_means(2, 300)
    assert found.tolist() == [[0.5, 0, 0, 0.5], [0, 0.5, 0.5, 0]]


def test_the_time_of_a_sector_without_a_direction_is_not_lost():
    found = Winds(np.array([0.0, 180]), np.array([5.0])).sector_means(4, 10)
    assert found.tolist() == [[1, 0], [0, 1], [0, 1], [1, 0]]


@pytest.mark.parametrize(("wake", "apart", "share"), [(3, 0, 1), (1, 0.5, 0.25), (3, 5.1, 0)])
def test_discs_within_and_apart(wake, apart, share):
    assert disc_overlap(wake, 2, apart) == pytest.approx(share)


@pytest.mark.parametrize(("offset", "radius"), [(0, 0), (0, 1), (1.5, 0.3), (2, 3), (9, 7.9)])
def test_a_gaussian_over_a_disc(offset, radius):
    """On the table's own steps, by rings."""
    d, r = (round(each * 511 / 8) * 8 / 511 for each in (offset, radius))
    mean = quad(lambda s: 2 * s * np.exp(-((s * r) ** 2 + d**2) / 2) * i0(s * r * d), 0, 1)[0]
    found = rotor_mean_of_gaussian(np.array([offset, 99]), np.array([radius, 99]))
    assert found == pytest.approx([mean, 0], rel=1e-5, abs=1e-9)


def test_a_farm_of_two_in_one_wind():
    pair = Farm(
        np.array([0.0, 0]), np.array([0.0, -500]), np.full(2, 90.0), np.zeros(2, int), KINDS, 2
    )
    speeds = waked_speeds(pair, Winds(np.array([0.0]), np.array([14.0])), Park2(0.05))
    assert speeds.ravel() == pytest.approx([14, 14 * (1 - (1 - np.sqrt(0.5)) / 1.5**2)], rel=1e-3)


def test_a_turbines_free_speed_is_the_winds_times_its_speedup():
    turbine = Turbine("t", 1, 100, np.array([1.0, 30]), np.ones(2), np.array([0.75, 0.75]))
    farm = Farm(
        np.array([0.0, 500]), np.zeros(2), np.full(2, 100.0), np.zeros(2, int), [turbine], 2
    )
    winds = Winds(np.arange(0, 360, 90.0), np.array([10.0]))
    found = waked_speeds(farm.with_speedups(np.array([1.2, 0.8])), winds, Park2(0.1))
    # From north, east, south and west; a wake takes ½·(100/200)² of the speed at its source.
    assert found[..., 0] == pytest.approx(np.array([[12, 8], [11, 8], [12, 8], [12, 6.5]]))
