"""One turbine in one zone: the wind's way to the rotor, and what the row says of it."""

import numpy as np
import pytest
from scipy.special import gamma

from support.files import gridded, hours, raster, said
from support.ramp import (
    AT_SEA,
    ON_LAND,
    dry_density,
    eastward,
    gwh,
    ramp,
    rotor_over_hub,
    squares,
    thinned,
    westerly,
    year_of,
)
from support.zones import MIDDLE, WEST, assess, calibration, strip
from windscreen.algorithms.errors import WindScreenError

LIFT = 1.6**0.2  # from 100 m to 160 m


@pytest.fixture(params=["reanalysis", "atlas"])
def source(request):
    return request.param


@pytest.fixture
def wind(source, tmp_path):
    """A Rayleigh wind of 8 m/s at 100 m."""
    if source == "atlas":
        return {"wind_speed": strip(tmp_path / "v_100m.tif", 8)}
    return {"reanalysis": [westerly(tmp_path / "era5.nc", year_of(8))]}


def test_the_wind_is_lifted_to_the_hub(tmp_path, wind, source, progress):
    result = assess(tmp_path, None, progress, **wind, hub_height=160, shear=0.2, losses=10)
    (row,), (zone,) = result.rows(), result.zones.rows
    at_rotor = 8 * LIFT * rotor_over_hub(160, 0.2)
    assert (row.source, row.hub_height_m, row.shear, row.losses_pct) == (source, 160, 0.2, 10)
    assert (row.ws_mean, row.rews_ms) == pytest.approx((8 * LIFT, at_rotor), rel=1e-4)
    assert (row.weibull_a, row.weibull_k, row.weibull_loc) == pytest.approx(
        (8 * LIFT / gamma(1.5), 2, 0), abs=0.02
    )
    assert row.gross_aep_gwh == pytest.approx(gwh(at_rotor), rel=5e-4)
    for each in (row, zone):
        assert each.net_aep_gwh == pytest.approx(0.9 * gwh(at_rotor), rel=5e-4)
        assert each.net_cf_pct == pytest.approx(90 * gwh(at_rotor) / 13.14, rel=5e-4)
    assert (zone.height_m, zone.ws_mean) == pytest.approx((100, 8), rel=1e-4)
    assert "160 m" in said(progress, "assumption") and "flat loss of 10 %" in said(
        progress, "assumption"
    )
    assert "hour-by-hour" not in said(progress, "warning")


def test_thin_air_yields_less(tmp_path, wind):
    (row,) = assess(tmp_path, **wind, shear=0, air_density=1.0, losses=0).rows()
    assert (row.air_density, row.ws_mean) == pytest.approx((1, 8), rel=1e-4)
    assert row.net_aep_gwh == pytest.approx(gwh(8 * thinned(1.0)), rel=5e-4)


def test_hour_by_hour_the_record_is_lifted_and_thinned_too(tmp_path):
    files = [westerly(tmp_path / "era5.nc", year_of(8))]
    options = {"hub_height": 160, "shear": 0.2, "air_density": 1.0, "losses": 10}
    (row,) = assess(tmp_path, reanalysis=files, **options).rows()
    felt = year_of(8) * LIFT * rotor_over_hub(160, 0.2) * thinned(1.0)
    assert row.series_aep_gwh == pytest.approx(0.9 * 8760e-6 * ramp(felt).mean(), rel=3e-4)
    assert row.wd_prevailing == 270
    assert (row.rmse, row.r2) == pytest.approx((0, 1), abs=1e-3)


def test_a_record_brings_its_own_shear_and_air(tmp_path, progress):
    speeds = year_of(8)
    others = {"u10": speeds * 0.1**0.25, "v10": 0, "t2m": 303.15, "sp": 99_000}
    files = [westerly(tmp_path / "era5.nc", speeds, **others)]
    (row,) = assess(tmp_path, None, progress, reanalysis=files, hub_height=160, losses=0).rows()
    density = dry_density(303.15, 99_000, 160)
    assert (row.shear, row.air_density) == pytest.approx((0.25, density), rel=1e-5)
    felt = 8 * 1.6**0.25 * rotor_over_hub(160, 0.25) * thinned(density)
    assert row.net_aep_gwh == pytest.approx(gwh(felt), rel=5e-4) and row.stability == "stable"
    assert "at 10 m and 100 m" in said(progress, "input")
    assert "no humidity" in said(progress, "assumption") and "SHEAR" not in said(progress)


def test_an_atlas_zone_yields_the_mean_of_its_cells(tmp_path):
    """A quarter of it has 6 m/s and the rest 10 m/s, each with its own air and shear."""
    shears, densities, means = np.array([0.1, 0.3]), np.array([1.0, 1.2]), np.array([6, 10])
    (row,) = assess(
        tmp_path,
        squares(0.02, A=(6.76, 54.5)),
        wind_speed=strip(tmp_path / "v_100m.tif", *means),
        wind_speed_2=strip(tmp_path / "v_50m.tif", *means * 0.5**shears),
        air_density_layer=strip(tmp_path / "rho.tif", *densities),
        hub_height=160,
        losses=0,
    ).rows()
    shares, at_hub = np.array([0.25, 0.75]), means * 1.6**shears
    felt = at_hub * [rotor_over_hub(160, each) for each in shears] * thinned(densities)
    assert (row.shear, row.air_density) == pytest.approx((0.25, 1.15), rel=1e-3)
    assert row.ws_mean == pytest.approx(shares @ at_hub, rel=1e-3)
    assert row.net_aep_gwh == pytest.approx(shares @ [gwh(each) for each in felt], rel=1e-3)
    assert row.weibull_a**3 * gamma(1 + 3 / row.weibull_k) == pytest.approx(
        6 / np.pi * shares @ at_hub**3, rel=2e-3
    )


def test_cells_that_differ_in_one_thing_are_not_merged(tmp_path):
    means = np.linspace(5, 11, 16)
    wind = raster(tmp_path / "v_100m.tif", np.tile(means, (16, 1)), 6.48, 54.52)
    (row,) = assess(tmp_path, squares(0.02, A=AT_SEA), wind_speed=wind, shear=0, losses=0).rows()
    assert row.net_aep_gwh == pytest.approx(np.mean([gwh(each) for each in means]), rel=1e-4)


def test_whole_years_get_rows_and_their_mean(tmp_path, progress):
    speeds = np.concatenate([year_of(7), year_of(10), year_of(8, count=240)])
    files = [westerly(tmp_path / "era5.nc", speeds)]
    result = assess(tmp_path, None, progress, reanalysis=files, shear=0, losses=0)
    rows = {row.period: row for row in result.rows(period=None)}
    assert list(rows) == ["all", "2021", "2022", "mean_of_years"]
    assert [row.net_aep_gwh for row in rows.values()][1:] == pytest.approx(
        [gwh(7), gwh(10), (gwh(7) + gwh(10)) / 2], rel=5e-4
    )
    assert (rows["mean_of_years"].source, rows["mean_of_years"].wd_prevailing) == (
        "reanalysis",
        270,
    )
    assert "of their own: 2023" in said(progress, "assumption")


def test_a_season_recorded_twice_counts_once(tmp_path):
    times = hours("2021", 8760 + 744)
    january = times.astype("datetime64[M]").astype(int) % 12 == 0
    speeds = np.empty(times.size)
    speeds[january], speeds[~january] = year_of(12, count=1488), year_of(7, count=8016)
    files = [westerly(tmp_path / "era5.nc", speeds)]
    (row,) = assess(tmp_path, reanalysis=files, shear=0, losses=0).rows()
    assert row.ws_mean == pytest.approx((31 * 12 + 334 * 7) / 365, rel=1e-4)
    assert row.series_aep_gwh == pytest.approx((31 * gwh(12) + 334 * gwh(7)) / 365, rel=1e-3)


def test_each_zones_record_is_scaled_to_the_atlas_there(tmp_path, progress):
    speeds = year_of(8, 3)
    path = gridded(tmp_path / "era5.nc", hours("2021", 8760), [54.5], [6.75], u100=speeds, v100=0)
    result = assess(
        tmp_path,
        squares(A=(6.7, 54.5), B=(6.8, 54.5)),
        progress,
        reanalysis=[path],
        wind_speed=strip(tmp_path / "v_50m.tif", 6, 9),
        scale_to_atlas=True,
        shear=1 / 3,  # at which the rotor feels the hub's speed
        air_density=1.1,
        losses=0,
    )
    found = {row.zone: row.net_aep_gwh for row in result.rows(source="reanalysis")}
    felt = np.cbrt(2) * thinned(1.1)
    assert found == pytest.approx({"A": gwh(6 * felt, 3), "B": gwh(9 * felt, 3)}, rel=1e-3)
    assert f"A: the reanalysis is scaled by {6 * np.cbrt(2) / 8:.3f}" in said(progress)


def test_a_record_takes_the_density_layer_of_its_zone(tmp_path):
    (row,) = assess(
        tmp_path,
        reanalysis=[westerly(tmp_path / "era5.nc", year_of(8))],
        wind_speed=strip(tmp_path / "v_100m.tif", 8),
        air_density_layer=strip(tmp_path / "rho.tif", 1.05),
        shear=0,
        losses=0,
    ).rows(source="reanalysis")
    assert row.net_aep_gwh == pytest.approx(gwh(8 * thinned(1.05)), rel=5e-4)


def test_the_extreme_wave_is_the_mean_of_the_years_percentiles(tmp_path, progress):
    rising = np.linspace(0, 1, 8760)
    waves = np.concatenate([4 * rising, 6 * rising, np.full(48, 9)])
    files = [westerly(tmp_path / "era5.nc", year_of(8, count=waves.size), swh=waves)]
    result = assess(tmp_path, None, progress, reanalysis=files, hub_height=70, percentile=90)
    (row,) = result.rows()
    assert result.zones.rows[0].wave_height_m == pytest.approx(4.5)
    assert (row.min_hub_m, row.air_gap_m) == pytest.approx((59, 11))
    assert "under 15 m" in said(progress, "warning") and "50-year" in said(progress, "assumption")


def test_the_worst_air_gap_sets_the_advice(tmp_path, progress):
    maps = {
        "wind_speed": strip(tmp_path / "v_100m.tif", 9, 8),
        "waves": strip(tmp_path / "hs.tif", 4, 6.2),
    }
    assess(tmp_path, squares(A=WEST, B=MIDDLE), progress, **maps, hub_height=70)
    assert "(A, B): The air gap is under 15 m; raise the hub to 78 m" in said(progress, "warning")


def test_without_wind_there_is_no_study(tmp_path):
    with pytest.raises(WindScreenError, match="No wind data"):
        assess(tmp_path)


def test_a_record_that_no_weibull_fits_is_doubted(tmp_path, progress):
    """Half of the hours lie below cut-in, and half at full power."""
    speeds = np.tile(np.concatenate([np.linspace(2, 4, 12), np.linspace(12, 14, 12)]), 365)
    files = [westerly(tmp_path / "era5.nc", speeds)]
    (row,) = assess(tmp_path, None, progress, reanalysis=files, shear=0, losses=0).rows()
    assert row.series_aep_gwh == pytest.approx(13.14 / 2, rel=1e-3)
    percent = 100 * (row.net_aep_gwh / row.series_aep_gwh - 1)
    assert f"ramp (A): The Weibull fit gives {percent:+.1f} %" in said(progress, "warning")


def test_on_a_hill_the_air_is_thinner_and_the_shear_is_lands(tmp_path, source):
    wind = {"wind_speed": strip(tmp_path / "v_100m.tif", 8, place=ON_LAND)}
    if source == "reanalysis":
        wind = {"reanalysis": [westerly(tmp_path / "era5.nc", year_of(8), ON_LAND)]}
    hill = raster(tmp_path / "h.tif", np.full((16, 16), 1500), 9.98, 51.02)
    (row,) = assess(tmp_path, squares(A=ON_LAND), **wind, elevation=hill, hub_height=160).rows()
    density = dry_density(288.15, 101_325, 1660)
    felt = 8 * 1.6 ** (1 / 7) * rotor_over_hub(160, 1 / 7) * thinned(density)
    assert (row.air_density, row.gross_aep_gwh) == pytest.approx((density, gwh(felt)), rel=5e-4)
    assert row.stability is None and np.isnan(row.air_gap_m)


def test_a_record_of_one_height_borrows_the_atlass_shear(tmp_path):
    (row,) = assess(
        tmp_path,
        reanalysis=[westerly(tmp_path / "era5.nc", year_of(8))],
        wind_speed=strip(tmp_path / "v_100m.tif", 9),
        wind_speed_2=strip(tmp_path / "v_50m.tif", 9 * 0.5**0.3),
        scale_to_atlas=False,
        hub_height=160,
    ).rows(source="reanalysis")
    assert row.ws_mean == pytest.approx(8 * 1.6**0.3, rel=1e-4)


def test_cells_without_wind_do_not_count(tmp_path):
    wind = strip(tmp_path / "v_100m.tif", np.nan, 9)
    (row,) = assess(tmp_path, squares(A=(6.75, 54.5)), wind_speed=wind, shear=0).rows()
    assert row.gross_aep_gwh == pytest.approx(gwh(9), rel=1e-4)


def test_a_calibration_corrects_a_record_too_but_with_a_doubt(tmp_path, progress):
    files, file = (
        [westerly(tmp_path / "e.nc", year_of(8))],
        calibration(tmp_path / "c.json", 0.8, 0.1),
    )
    (row,) = assess(tmp_path, None, progress, reanalysis=files, calibration=file, shear=0).rows()
    neutral = calibration(tmp_path / "one.json", 1, 0.1)
    (base,) = assess(tmp_path, reanalysis=files, calibration=neutral, shear=0).rows()
    expected = [0.8 * base.net_aep_gwh] * 2
    assert (row.net_aep_gwh, row.series_aep_gwh) == pytest.approx(expected, rel=5e-4)
    assert "another wind source" in said(progress, "warning")


def test_points_are_no_zones(tmp_path):
    with pytest.raises(WindScreenError, match="polygons"):
        assess(tmp_path, eastward(0), wind_speed=strip(tmp_path / "v.tif", 8))
