"""The wind and the air that reach a farm's hubs, from each kind of source."""

import numpy as np
import pytest
from scipy.special import gamma

from support.files import said
from support.ramp import (
    AT_SEA,
    ON_LAND,
    binned_gwh,
    dry_density,
    eastward,
    gwh,
    rotor_over_hub,
    thinned,
    weibull,
    westerly,
    year_of,
)
from support.records import TIMES, csv
from windscreen.algorithms.errors import WindScreenError


def tab(path, height=100, place=AT_SEA):
    """A Rayleigh wind of 8 m/s, alike in four sectors."""
    tops = np.arange(0.25, 35.1, 0.25)
    shares = 1000 * np.diff(weibull(8).cdf(tops), prepend=0)
    rows = "".join(f"{top}{f' {share:.5f}' * 4}\n" for top, share in zip(tops, shares))
    path.write_text(f"Mast\n{place[1]} {place[0]} {height}\n4 1.0 0.0\n25 25 25 25\n{rows}")
    return path


def mast(path, **columns):
    return csv(path, {"time": TIMES, "speed 100m (m/s)": year_of(8).round(3), **columns})


@pytest.fixture(params=["reanalysis", "series", "tab"])
def wind(request, tmp_path):
    if request.param == "reanalysis":
        return {}
    return {
        "climate": tab(tmp_path / "m.tab") if request.param == "tab" else mast(tmp_path / "m.csv")
    }


def test_the_wind_is_lifted_to_the_hubs(farm, wind):
    row = farm(**wind, hub_height=160, shear=0.2).estimate.row()
    assert (row.hub_height_m, row.ws_mean) == pytest.approx((160, 8 * 1.6**0.2), rel=5e-4)
    assert row.gross_aep_gwh == pytest.approx(
        gwh(8 * 1.6**0.2 * rotor_over_hub(160, 0.2)), rel=5e-4
    )


def test_thin_air_slows_the_wind_that_a_pitched_rotor_feels(farm, wind, progress):
    row = farm(**wind, air_density=1.0).estimate.row()
    assert row.gross_aep_gwh == pytest.approx(gwh(8 * thinned(1.0)), rel=5e-4)
    assert row.ws_mean == pytest.approx(8, rel=5e-4) and "is 1 kg/m³" in said(progress)


def test_thin_air_scales_the_power_of_a_stalled_rotor(farm):
    row = farm(air_density=1.0, power_control="stall").estimate.row()
    assert row.gross_aep_gwh == pytest.approx(gwh(8) / 1.225, rel=5e-4)


def test_a_reanalysis_brings_its_own_shear_and_air(farm, tmp_path):
    others = {"u10": year_of(8) * 0.1**0.15, "v10": 0, "t2m": 303.15, "sp": 99_000}
    files = [westerly(tmp_path / "hot.nc", year_of(8), **others)]
    row = farm(reanalysis=files, hub_height=200, shear=None, air_density=None).estimate.row()
    felt = 8 * 2**0.15 * rotor_over_hub(200, 0.15) * thinned(dry_density(303.15, 99_000, 200))
    assert row.gross_aep_gwh == pytest.approx(gwh(felt), rel=5e-4)


def test_a_measured_density_thins_up_to_the_hubs(farm, tmp_path):
    file = mast(tmp_path / "m.csv", **{"air density (kg/m3)": np.tile([1.08, 1.12], 4380)})
    row = farm(climate=file, hub_height=200, air_density=None).estimate.row()
    standard = (1 - 2.25577e-5 * np.array([100, 200])) ** 4.2559
    felt = 8 * thinned(1.1 * standard[1] / standard[0])
    assert row.gross_aep_gwh == pytest.approx(gwh(felt), rel=5e-4)


@pytest.mark.parametrize("roughness", [0, 0.0008])
def test_the_roughness_of_water_gives_the_log_law(farm, wind, roughness, progress):
    row = farm(**wind, hub_height=160, shear=None, roughness=roughness).estimate.row()
    length = roughness or 0.0002
    assert row.ws_mean == pytest.approx(8 * np.log(160 / length) / np.log(100 / length), rel=5e-4)
    assert "The log law" in said(progress, "assumption")


def test_a_generalised_climate_is_read_at_the_hubs(farm, tmp_path):
    heights = "".join(f"{scale} {scale} {scale} {scale}\n2 2 2 2\n" for scale in (7, 9, 11))
    classes = f"25 25 25 25\n{heights}" * 2
    (tmp_path / "a.lib").write_text(f"Atlas\n2 3 4\n0.0 0.03\n50 100 200\n{classes}")
    energy = farm(climate=tmp_path / "a.lib", hub_height=200).estimate
    assert energy.row().gross_aep_gwh == pytest.approx(binned_gwh(11 * gamma(1.5)), rel=5e-4)
    assert energy.wind.climate.years == 10


def test_the_layer_gives_the_hub_height_that_is_left_blank(farm, progress):
    turbines = eastward(0, 3000, 6000, hub_height=[140.0, 140.0, 90.0], rotor_diameter=[120.0] * 3)
    result = farm(turbines, shear=0.2)
    speeds = [row.ws_hub for row in result.turbines.rows]
    assert speeds == pytest.approx(8 * np.array([1.4, 1.4, 0.9]) ** 0.2, rel=5e-4)
    assert [row.gross_aep_gwh for row in result.turbines.rows] == pytest.approx(
        [gwh(8 * (hub / 100) ** 0.2 * rotor_over_hub(hub, 0.2)) for hub in (140, 140, 90)], rel=5e-4
    )
    assert "other rotors than the 100 m" in said(progress, "warning")


def test_a_climate_from_afar_is_doubted(farm, tmp_path, progress):
    farm(climate=tab(tmp_path / "near.tab", place=(6.5, 54.9)))
    assert "km away" not in said(progress)
    farm(climate=tab(tmp_path / "far.tab", place=(6.5, 55.5)))
    assert "111 km away" in said(progress, "warning")


def test_a_record_without_directions_is_said_to_blow_from_all_sides(farm, tmp_path, progress):
    farm()
    assert "from all sides" not in said(progress)
    first, second = farm(eastward(0, 500), climate=mast(tmp_path / "m.csv")).turbines.rows
    assert first.wake_loss_pct == pytest.approx(second.wake_loss_pct) and first.wake_loss_pct > 1
    assert "from all sides" in said(progress, "warning")


def test_there_must_be_one_wind_and_it_must_cover_the_farm(farm, tmp_path):
    files = [westerly(tmp_path / "inland.nc", year_of(8), ON_LAND)]
    with pytest.raises(WindScreenError, match="Give one wind climate"):
        farm(climate=tab(tmp_path / "m.tab"), reanalysis=files)
    with pytest.raises(WindScreenError, match=r"54\.50° N, 6\.50° E"):
        farm(reanalysis=files)


@pytest.mark.parametrize("kind", ["series", "tab"])
def test_on_a_hill_the_air_is_thinner_and_the_shear_is_lands(farm, tmp_path, progress, kind):
    file = tab(tmp_path / "m.tab", place=ON_LAND) if kind == "tab" else mast(tmp_path / "m.csv")
    turbines = eastward(0, 9000, 18_000, place=ON_LAND, elevation=[900.0, 1500.0, 1600.0])
    result = farm(turbines, climate=file, hub_height=160, shear=None, air_density=None)
    felt = 8 * 1.6 ** (1 / 7) * rotor_over_hub(160, 1 / 7)
    each = [gwh(felt * thinned(dry_density(288.15, 101_325, z))) for z in (1060, 1660, 1760)]
    assert [row.gross_aep_gwh for row in result.turbines.rows] == pytest.approx(each, rel=5e-4)
    assert "The farm is on land" in said(progress) and "sea-level air" not in said(progress)
    assert "one height, 100 m, so a shear exponent of 0.143" in said(progress, "warning")


@pytest.mark.parametrize(("hub", "is_doubted"), [(70, False), (160, True)])
def test_a_light_rotor_is_doubted_in_a_strong_wind(farm, progress, hub, is_doubted):
    farm(hub_height=hub, shear=0.2)
    warning = "ramp: The mean wind of 8.8 m/s exceeds the 7.5 m/s of IEC class III"
    assert (warning in said(progress, "warning")) == ("IEC" in said(progress)) == is_doubted


def test_of_three_heights_the_nearest_two_give_the_shear(farm, tmp_path):
    lower = {"speed 10m (m/s)": year_of(7), "speed 50m (m/s)": year_of(8) * 0.5**0.3}
    row = farm(climate=mast(tmp_path / "m.csv", **lower), hub_height=160, shear=None).estimate.row()
    assert row.ws_mean == pytest.approx(8 * 1.6**0.3, rel=5e-4)
