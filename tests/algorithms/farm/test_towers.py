"""Each tower has its own wind, air and depth, and the wakes act on those."""

import numpy as np
import pytest

from support.files import raster, said
from support.ramp import (
    AT_SEA,
    BINS,
    binned_gwh,
    eastward,
    gwh,
    ramp,
    rotor_over_hub,
    thinned,
    westerly,
    year_of,
)
from support.zones import REFERENCE, study_of, usd_per_mwh
from windscreen.algorithms.errors import WindScreenError
from windscreen.algorithms.parameters.study import ClimateFile
from windscreen.algorithms.studies.farms.yields import farm_yield


@pytest.fixture
def halves(tmp_path):
    """A raster with one value west of the place and another east of it."""

    def halves(name, west, east):
        return raster(tmp_path / name, [[west, east]], AT_SEA[0] - 0.5, AT_SEA[1] + 0.25, 0.5)

    return halves


@pytest.fixture
def farm(tmp_path, progress):
    def farm(turbines, suitable=None, **options):
        study = study_of(tmp_path, **options)
        return farm_yield(turbines, study, ClimateFile(), progress, suitable)

    return farm


def test_each_tower_has_the_wind_the_shear_and_the_air_of_its_cell(farm, halves):
    rows = farm(
        eastward(-9000, 9000),
        wind_speed=halves("v_100m.tif", 7, 10),
        wind_speed_2=halves("v_50m.tif", 7 / 2**0.3, 10 / 2**0.1),
        air_density_layer=halves("rho.tif", 1.0, 1.2),
        hub_height=150,
    ).turbines.rows
    for row, speed, shear, density in zip(rows, (7, 10), (0.3, 0.1), (1.0, 1.2)):
        at_hub = speed * 1.5**shear
        assert (row.ws_hub, row.shear, row.air_density) == pytest.approx(
            (at_hub, shear, density), rel=1e-5
        )
        felt = at_hub * rotor_over_hub(150, shear) * thinned(density)
        assert row.gross_aep_gwh == pytest.approx(gwh(felt), rel=2e-4)


def test_a_climate_gives_the_shape_and_the_atlas_each_mean(farm, halves, tmp_path):
    record = [westerly(tmp_path / "era5.nc", year_of(6, shape=3))]
    rows = farm(
        eastward(-9000, 9000), wind_speed=halves("v_100m.tif", 7, 10), reanalysis=record, shear=0
    ).turbines.rows
    assert [row.gross_aep_gwh for row in rows] == pytest.approx([gwh(7, 3), gwh(10, 3)], rel=1e-3)


@pytest.mark.parametrize(("upwind", "downwind"), [(10, 7), (7, 10)])
def test_a_wake_is_as_deep_as_the_wind_at_its_source(farm, halves, tmp_path, upwind, downwind):
    """Of a westerly's ten directions, only 270° and 270 ± 3° reach a tower 2 km behind."""
    record = [westerly(tmp_path / "era5.nc", year_of(8))]
    wind = halves("v_100m.tif", upwind, downwind)
    _, waked = farm(
        eastward(-1000, 1000), wind_speed=wind, reanalysis=record, shear=0
    ).turbines.rows

    at_source = BINS * upwind / downwind
    is_turning = (at_source >= 4) & (at_source <= 25)
    deficit = is_turning * at_source * (1 - 0.2**0.5) * (100 / (100 + 2 * 0.06 * 2000)) ** 2
    kw = 0.7 * ramp(BINS) + 0.3 * ramp(BINS - deficit)
    expected = 100 * (1 - binned_gwh(downwind, kw) / binned_gwh(downwind))
    assert waked.wake_loss_pct == pytest.approx(expected, rel=0.06)


def test_each_tower_is_priced_at_its_own_depth(farm, halves):
    result = farm(
        eastward(-9000, 9000),
        wind_speed=halves("v_100m.tif", 9, 9),
        bathymetry=halves("z.tif", -20, -300),
        grid=eastward(0),
        turbine=[REFERENCE],
        hub_height=150,
    )
    row = result.estimate.row()
    costs = [usd_per_mwh(row.net_cf_pct, depth, 9, 9, 1.5, depth > 100) for depth in (20, 300)]
    assert [each.depth_m for each in result.turbines.rows] == [20, 300]
    assert row.lcoe_usd_mwh == pytest.approx(np.mean(costs), rel=1e-3)


def test_the_class_check_goes_by_the_windiest_tower(farm, halves, progress):
    farm(eastward(-9000, -6000, 9000), wind_speed=halves("v_100m.tif", 6, 10.4), shear=0)
    assert "10.4 m/s exceeds" in said(progress, "warning")


def test_a_tower_off_the_atlas_is_named(farm, halves):
    with pytest.raises(WindScreenError, match=r"no wind at 1 turbines of layer \(east\)"):
        farm(eastward(-900, 900, id=["west", "east"]), wind_speed=halves("v.tif", 8, np.nan))


@pytest.mark.parametrize("by", ["rule", "raster"])
def test_a_tower_on_forbidden_ground_is_counted_and_named(farm, halves, progress, by):
    turbines, wind = eastward(-900, 900, zone=["A", "A"], number=[1, 2]), halves("v_100m.tif", 8, 6)
    forbidding = {"min_wind_speed": 7} if by == "rule" else {"suitable": halves("s.tif", 1, 0)}
    result = farm(turbines, wind_speed=wind, **forbidding)
    assert [bool(row.conflicts) for row in result.turbines.rows] == [False, True]
    assert "counted all the same: 2." in said(progress, "warning")
    assert result.estimate.row().p50_gwh == farm(turbines, wind_speed=wind).estimate.row().p50_gwh
