"""A farm in each ranked zone."""

import numpy as np
import pytest
from scipy.stats import norm
from shapely.geometry import Point

from support.files import GEOD, layer, said
from support.ramp import (
    AT_SEA,
    BINS,
    ON_LAND,
    binned_gwh,
    dry_density,
    eastward,
    gusty_ramp,
    gwh,
    rotor_over_hub,
    squares,
    thinned,
    westerly,
    year_of,
)
from support.zones import EAST, WEST, assess, calibration, strip

FARM = {"farm": True, "layout_bearing": 0}
LONE = FARM | {"spacing_along": 50, "spacing_across": 50, "shear": 0, "air_density": 1.225}
NO_LOSSES = {
    f"loss_{name}": 0
    for name in [
        "availability",
        "electrical",
        "performance",
        "environment",
        "curtailment",
        "unexplained",
    ]
}


def lone_gwh(mean):
    return binned_gwh(mean, gusty_ramp(BINS))


@pytest.fixture(params=["reanalysis", "atlas"])
def wind(request, tmp_path):
    """A Weibull wind of 8 m/s and k = 2.5 at 100 m."""
    if request.param == "atlas":
        return {"wind_speed": strip(tmp_path / "v_100m.tif", 8), "shape": 2.5}
    return {"reanalysis": [westerly(tmp_path / "era5.nc", year_of(8, 2.5))]}


def test_the_farm_gets_the_wind_at_its_hubs(tmp_path, wind):
    result = assess(tmp_path, **wind, **FARM, hub_height=160, shear=0.2, air_density=1.225)
    row, points, mean = result.farm_row("A"), result.farms.layout.rows, 8 * 1.6**0.2
    each = gwh(mean * rotor_over_hub(160, 0.2), 2.5)
    assert (row.hub_height_m, row.ws_mean) == pytest.approx((160, mean), rel=2e-4)
    assert row.gross_aep_gwh == pytest.approx(len(points) * each, rel=1e-3) and len(points) > 1
    assert [(p.zone, p.number, p.hub_height, p.rated_power) for p in points] == [
        ("A", number + 1, 160, 1.5) for number in range(row.turbines)
    ]
    assert [p.gross_aep_gwh for p in points] == pytest.approx([each] * len(points), rel=1e-3)


def test_the_farm_yields_less_in_thin_air(tmp_path, wind):
    row = assess(tmp_path, **wind, **FARM, shear=0, air_density=1.0).farm_row("A")
    expected = gwh(8 * thinned(1.0), 2.5)
    assert row.gross_aep_gwh / row.turbines == pytest.approx(expected, rel=1e-3)


def test_the_farm_gets_the_records_air_at_its_hubs(tmp_path):
    files = [westerly(tmp_path / "era5.nc", year_of(8), t2m=303.15, sp=99_000)]
    row = assess(tmp_path, reanalysis=files, **FARM, shear=0, hub_height=200).farm_row("A")
    expected = gwh(8 * thinned(dry_density(303.15, 99_000, 200)))
    assert row.gross_aep_gwh / row.turbines == pytest.approx(expected, rel=5e-4)


@pytest.mark.parametrize(("place", "left"), [(AT_SEA, 88.6 / 95), (ON_LAND, 1)])
def test_only_a_farm_at_sea_waits_for_the_waves(tmp_path, place, left):
    maps = {
        "wind_speed": strip(tmp_path / "v_100m.tif", 8, place=place),
        "waves": strip(tmp_path / "hs.tif", 7.5, place=place),
    }
    row = assess(tmp_path, squares(A=place), **maps, **LONE, **NO_LOSSES, losses=0).farm_row("A")
    assert row.turbines == 1 and row.net_aep_gwh == pytest.approx(left * lone_gwh(8), rel=5e-4)


def test_a_neighbour_upwind_takes_its_toll(tmp_path):
    files = [westerly(tmp_path / "era5.nc", year_of(8))]
    losses = [
        assess(tmp_path, reanalysis=files, **LONE, neighbours=eastward(metres), existing_buffer=0)
        .farm_row("A")
        .wake_loss_pct
        for metres in (-2000, 2000)
    ]
    assert losses[0] > 0.5 and losses[1] == pytest.approx(0, abs=1e-4)


@pytest.mark.parametrize("rank_by", ["net_cf", "net_aep"])
def test_the_chance_of_being_best_is_that_of_two_normal_yields(tmp_path, rank_by):
    means, zones = np.array([8, 8.3]), squares(A=WEST, B=EAST)
    wind = strip(tmp_path / "v_100m.tif", 8, 8, 8.3)
    options = {"energy_uncertainty": 12, "lifetime": 20, "rank_by": rank_by}
    result = assess(tmp_path, zones, wind_speed=wind, **LONE, **options)
    yields = np.array([lone_gwh(mean) for mean in means])
    gains = np.array([lone_gwh(1.01 * mean) for mean in means]) / yields - 1
    by_wind = yields * 100 * gains * np.sqrt(0.05**2 + 0.04**2 / 10 + 0.04**2 / 20)
    alike = np.exp(-GEOD.inv(*WEST, *EAST)[2] / 100_000)
    variance = sum(
        a**2 + b**2 - 2 * r * a * b for (a, b), r in ((by_wind, alike), (0.12 * yields, 0.9))
    )
    chance = 100 * norm.cdf((yields[1] - yields[0]) / np.sqrt(variance))
    assert [result.farm_row(name).best_pct for name in "BA"] == pytest.approx(
        [chance, 100 - chance], abs=0.8
    )


def test_a_zone_too_small_for_a_rotor_gets_no_farm(tmp_path, progress):
    wind = strip(tmp_path / "v.tif", 8)
    result = assess(
        tmp_path, squares(0.0002, A=AT_SEA), progress, wind_speed=wind, surface="sea", **FARM
    )
    assert result.farms.table.rows == [] and result.zones.rows[0].rank == 1
    assert "No turbine fits in A." in said(progress, "warning")


def test_by_cost_the_far_cheaper_farm_is_surely_the_best(tmp_path):
    layers = {
        "wind_speed": strip(tmp_path / "v_100m.tif", 8, 8, 8.5),
        "bathymetry": strip(tmp_path / "z.tif", -10, -10, -2000),
        "grid": layer(Point(WEST)),
    }
    result = assess(tmp_path, squares(A=WEST, B=EAST), **layers, **LONE, rank_by="lcoe")
    assert result.farm_row("A").best_pct > 99


def test_a_calibration_corrects_the_yield_and_gives_its_uncertainty(tmp_path):
    file, wind = calibration(tmp_path / "c.json", 0.8, 0.1), strip(tmp_path / "v_100m.tif", 8)
    options = NO_LOSSES | {"loss_sea_state": 0, "losses": 0, "lifetime": 16}
    result = assess(tmp_path, wind_speed=wind, calibration=file, **LONE, **options)
    (zone,), net = result.zones.rows, 0.8 * lone_gwh(8)
    future = 100 * (lone_gwh(8.08) / lone_gwh(8) - 1) * 0.04 / 4
    assert zone.calibration == pytest.approx(0.8)
    assert (zone.farm_aep_gwh, zone.farm_p90_gwh) == pytest.approx(
        (net, net * (1 - 1.2816 * np.hypot(0.1, future))), rel=5e-4
    )


def test_neighbours_count_whether_or_not_the_farms_are_shown(tmp_path):
    given = {"wind_speed": strip(tmp_path / "v.tif", 8), "neighbours": eastward(-2000)}
    plain, shown = (assess(tmp_path, **given, farm=each).zones.rows[0] for each in (False, True))
    alone = assess(tmp_path, wind_speed=given["wind_speed"]).zones.rows[0]
    assert plain.farm_aep_gwh == shown.farm_aep_gwh < alone.farm_aep_gwh
