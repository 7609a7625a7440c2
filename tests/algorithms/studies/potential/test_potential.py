"""The potential beside closed forms: a plain turbine, even winds and boxes of known area."""

import math

import numpy as np
import pytest
from scipy.spatial import cKDTree
from shapely.geometry import LineString, Point, box

from support.files import GEOD, layer, raster, read, said
from support.ramp import RATED_KW, gwh, ramp, ramp_file
from windscreen.algorithms.errors import WindScreenError
from windscreen.algorithms.farm.placement import Ruler, place
from windscreen.algorithms.formats.geo.grid import Grid
from windscreen.algorithms.formats.geo.transform import Transform
from windscreen.algorithms.parameters.binding import read_settings
from windscreen.algorithms.parameters.potential import PotentialOptions
from windscreen.algorithms.parameters.study import Study
from windscreen.algorithms.spatial import tiles
from windscreen.algorithms.studies.potential.result import PotentialFiles
from windscreen.algorithms.studies.potential.study import technical_potential

ANNUITY = 0.0401 / (1 - 1.0401**-25)


def km2(west, south, east, north):
    lons = np.linspace(west, east, 400)
    lats = [south] * 400 + [north] * 400
    return abs(GEOD.polygon_area_perimeter([*lons, *lons[::-1]], lats)[0]) / 1e6


@pytest.fixture
def run(tmp_path, progress):
    """On land from 10 to 10.5° E and 50.75 to 51° N, unless told otherwise."""

    def potential(speeds=8, north=51, files=None, **options):
        wind = raster(tmp_path / "v_100m.tif", speeds * np.ones((100, 200)), 10, north)
        values = {"wind_speed": wind, "shear": 0, "air_density": 1.225, "surface": "land"}
        values |= {"turbine_file": ramp_file(tmp_path), "capacity_density": 5, "losses": 10}
        values["land"] = layer(box(9, north - 1, 12, north + 1)) if north != 51 else None
        settings = (
            read_settings(kind, lambda each: (values | options).get(each.key.lower()))
            for kind in (Study, PotentialOptions)
        )
        return technical_potential(*settings, progress, files)

    return potential


@pytest.mark.parametrize("north", [0.125, 51, -60, 80])
def test_an_even_wind_at_any_latitude(run, north):
    total, area = run(north=north).total, km2(10, north - 0.25, 10.5, north)
    assert [total.suitable_km2, total.capacity_mw] == pytest.approx([area, 5 * area], rel=1e-6)
    assert total.net_aep_gwh == pytest.approx(5000 * area / RATED_KW * 0.9 * gwh(8), rel=1e-3)


def test_the_curve_has_the_windy_half_first_and_the_regions_totals(run):
    halves = layer(box(10, 50.75, 10.25, 51), box(10.25, 50.75, 10.5, 51), name="r", nom=["W", "E"])
    sheet = {"rated_power": 3300, "rotor_diameter": 148, "turbine_file": None}
    result = run(np.repeat([6, 9], 100), regions=halves, **sheet)
    (west, east), (first, last) = result.regions.rows, result.curve.rows
    assert first.cumulative_gw == pytest.approx(0.005 * km2(10.25, 50.75, 10.5, 51))
    assert [last.cumulative_gw, last.cumulative_twh] == pytest.approx(
        [(west.capacity_mw + east.capacity_mw) / 1000, (west.net_aep_gwh + east.net_aep_gwh) / 1000]
    )
    for step, region in ((first, east), (last, west)):  # this machine has the reference's price
        cost = (1968 * ANNUITY + 43) / (0.0876 * region.net_cf_pct)
        assert [step.lcoe_usd_mwh, region.lcoe_usd_mwh] == pytest.approx([cost] * 2, rel=1e-5)
    # ½·ρ·(6/π)·v³ is 253 and 853 W/m²; at 100 m class 1 ends at 269, and class 6 runs from 808.
    assert [(row.name, row.wind_class) for row in result.split.rows] == [
        *[("In all", 1), ("In all", 6), ("W", 1), ("E", 6)]
    ]


def test_shared_ground_is_named_and_counted_once(run, progress):
    both = layer(box(10, 50.75, 10.3, 51), box(10.2, 50.75, 10.4, 51), nom=["A", "B"])
    result, strip = run(regions=both), 5 * km2(10, 50.75, 10.1, 51)
    assert [row.capacity_mw for row in result.regions.rows] == pytest.approx([3 * strip, 2 * strip])
    assert 1000 * result.curve.rows[-1].cumulative_gw == pytest.approx(4 * strip)
    assert f"A + B ({strip / 5:.4g} km²)" in said(progress, "warning")
    assert "gaps" not in said(progress)


@pytest.mark.parametrize("has_boundary", [False, True])
def test_a_gap_is_named_and_counts_only_within_a_boundary(run, progress, has_boundary):
    apart = layer(box(10, 50.75, 10.2, 51), box(10.3, 50.75, 10.5, 51), nom=["A", "B"])
    result = run(regions=apart, boundary=layer(box(10, 50.75, 10.5, 51)) if has_boundary else None)
    rows, strip = result.regions.rows, 5 * km2(10, 50.75, 10.1, 51)
    assert [row.name for row in rows] == ["A", "B", "In no region"][: 2 + has_boundary]
    assert [result.total.capacity_mw, sum(row.capacity_mw for row in rows)] == pytest.approx(
        [(4 + has_boundary) * strip] * 2
    )
    assert "leave gaps, beside A, B" in said(progress, "warning")


def test_a_hole_among_regions_and_a_region_off_the_map(run, progress):
    hole, far = box(10.2, 50.8, 10.3, 50.9), box(10.5, 50.75, 11, 51)
    run(
        regions=layer(
            box(10, 50.75, 10.25, 51) - hole,
            box(10.25, 50.75, 10.5, 51) - hole,
            far,
            nom=["A", "B", "C"],
        )
    )
    assert "gaps, beside A, B." in said(progress) and "not studied: C (100 %)" in said(progress)


def test_land_fixed_and_floating_together(run, tmp_path):
    ground = np.repeat([20, -30, -300, -2000], 50) * np.ones((100, 1))
    result = run(
        bathymetry=raster(tmp_path / "b.tif", ground, 10, 51),
        depth_sign="elevation",
        surface="auto",
        both_surfaces=True,
        min_depth=5,
        max_depth=1000,
    )
    total, quarter = result.total, 5 * km2(10, 50.75, 10.125, 51)
    assert [total.land_mw, total.fixed_mw, total.floating_mw] == pytest.approx([quarter] * 3)
    land, fixed, floating = (row.lcoe_usd_mwh for row in result.by_surface)
    assert land < fixed < floating


def test_a_sea_without_depths_says_so(run, progress):
    total = run(north=-40, surface="sea", land=None).total
    assert math.isnan(total.fixed_mw) and "have no depth" in said(progress, "warning")


def test_each_place_gets_the_turbine_that_is_cheapest_there(run, tmp_path):
    from windscreen.algorithms.engine.farms.cost import LandSite, Size, capital_cost
    from windscreen.algorithms.parameters.costs import Costs

    kinds = [(1500, 9, 130), (3000, 13, 110)]
    files = [ramp_file(tmp_path, f"t{rated}", rated, full, rotor) for rated, full, rotor in kinds]
    speeds, path = np.linspace(4.5, 12, 200), tmp_path / "t.tif"
    run(speeds, files=PotentialFiles(turbine=path), turbine_file=files)
    costs = [
        [
            (capital_cost(LandSite(0, 0), Costs(), Size(rated, rotor, 100)) * ANNUITY + 43)
            * rated
            / gwh(speed, curve=lambda v: ramp(v, rated, full))  # noqa: B023
            for speed in speeds
        ]
        for rated, full, rotor in kinds
    ]
    cheapest = np.argmin(costs, axis=0) + 1
    assert set(cheapest) == {1, 2} and np.sum(read(path)[0] != cheapest) <= 1


def test_the_wake_loss_follows_the_density(run):
    sparse, dense = (run(losses=None, capacity_density=each).total for each in (1, 10))
    assert 0 < sparse.wake_loss_pct < dense.wake_loss_pct / 3
    alone = run(losses=None, array_size=1, turbulence=1).total
    kept = 0.945 * 0.98 * 0.9605 * 0.976
    assert alone.net_cf_pct == pytest.approx(kept * gwh(8) / RATED_KW / 8760e-8, rel=2e-3)
    with pytest.raises(WindScreenError, match=r"1\.2 rotors apart.*CAPACITY_DENSITY"):
        run(losses=None, capacity_density=100)


@pytest.mark.parametrize("north", [0.125, 70])
def test_placed_turbines_fill_open_ground_at_their_spacing(run, north):
    total = run(north=north, capacity_density=None, spacing_along=5, spacing_across=4).total
    lattice = km2(10, north - 0.25, 10.5, north) / (0.5 * 0.4)
    assert lattice * 0.98 < total.turbines < lattice * 1.05  # a row more fits along the edges
    assert total.capacity_mw == pytest.approx(1.5 * total.turbines)


def test_each_far_islet_holds_one_turbine_however_the_tiles_fall(run, monkeypatch):
    islets = np.full((100, 200), 4.0)
    islets[3::7, 2::9] = 8
    noise = 4 + 4 * (np.random.default_rng(0).random((100, 200)) < 0.3)
    options = {"capacity_density": None, "min_wind_speed": 7}
    assert run(islets, **options).total.turbines == np.sum(islets == 8)
    whole = run(noise, **options).total.turbines
    monkeypatch.setattr(tiles, "TILE_SIZE", 32)
    assert run(noise, **options).total.turbines == whole


def test_no_two_placed_turbines_are_too_close():
    grid = Grid("EPSG:32632", Transform.north_up(500_000, 5_600_000, 10, 10), 900, 700)
    free = np.kron(np.random.default_rng(1).random((35, 45)) < 0.25, np.ones((20, 20), bool))
    rows, columns = place(free, grid.window, Ruler.of(grid, grid.window), (800, 400))
    scaled = np.column_stack([columns / 80, rows / 40])
    assert free[rows, columns].all() and cKDTree(scaled).query(scaled, 2)[0][:, 1].min() > 0.97
    spots = np.argwhere(free)[:, ::-1] / (80, 40)
    assert cKDTree(scaled).query(spots)[0].max() < 1.42  # and no plot that could have one is empty


def test_existing_farms_are_taken_out(run):
    farms = layer(box(10, 50.75, 10.1, 51), Point(10.3, 50.87))
    left = run(existing_farms=farms, existing_buffer=0, cell_size=50).total.suitable_km2
    assert left == pytest.approx(km2(10.1, 50.75, 10.5, 51), rel=2e-3)
    by_default = run(existing_farms=farms, cell_size=50).total.suitable_km2
    one_spacing = math.pi * 0.8 * 0.4  # km², for 8 × 4 rotors of 100 m
    assert left - by_default == pytest.approx(one_spacing, rel=0.03)


def test_existing_turbines_may_be_a_table(run, tmp_path):
    (table := tmp_path / "turbines.csv").write_text("name;lon;lat\nA;10,3;50,87\n")
    left = run(existing_farms=table, existing_buffer=2, cell_size=50).total.suitable_km2
    assert km2(10, 50.75, 10.5, 51) - left == pytest.approx(math.pi * 4, rel=0.03)


def test_the_total_follows_a_setback_as_a_strip_would(run):
    road = layer(LineString([(10.25, 50), (10.25, 52)]), name="road")
    result = run(exclusions=[road], exclusion_buffer=3, cell_size=50)
    length, whole = GEOD.inv(10, 50.75, 10, 51)[2] / 1000, km2(10, 50.75, 10.5, 51)
    assert [(row.setback_m, row.capacity_mw) for row in result.setbacks.rows] == [
        (m, pytest.approx(5 * (whole - 2e-3 * m * length), rel=4e-3))
        for m in (0, 1500, 3000, 4500, 6000)
    ]
    assert result.setbacks.rows[2].net_aep_gwh == pytest.approx(result.total.net_aep_gwh)


def test_a_gap_in_a_wind_layer_builds_nothing_and_is_told(run, tmp_path, progress):
    power = np.repeat([600, np.nan], 100) * np.ones((100, 1))
    total = run(power_density=raster(tmp_path / "p.tif", power, 10, 51)).total
    assert total.capacity_mw == pytest.approx(2.5 * total.suitable_km2)
    assert "get no capacity" in said(progress, "warning")
