"""`fleetyield` on made registers whose faults are known, and its calibration in other jobs."""

import json
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from qgis.core import QgsProcessingException

from support.files import gridded, hours, raster, read
from support.qgis_fixtures import Log, points, rows, run
from support.records import SPEEDS, csv

pytestmark = pytest.mark.usefixtures("provider")
RELEASED = Path(__file__).parents[2] / "released"
LONS, LATS = np.random.default_rng(1).uniform((-102, 38), (-98, 42), (60, 2)).T
NOISE = np.exp(np.random.default_rng(2).normal(0, 0.02, 60))
PLANTS = {"lon": LONS, "lat": LATS, "turbines": 1, "rated_kw": 3000, "rotor_m": 112, "hub_m": 100}


@pytest.fixture
def wind(tmp_path):
    return raster(tmp_path / "v_100m.tif", np.full((80, 160), 8), -120, 50, 0.25)


@pytest.fixture
def fleet(tmp_path, wind):
    def worked_out(columns, log=None, **values):
        values = {"PLANTS": csv(tmp_path / "plants.csv", columns), "WIND_SPEED": wind} | values
        return pd.DataFrame(rows(run("fleetyield", log, **values, OUTPUT="memory:")["OUTPUT"]))

    return worked_out


@pytest.fixture
def calibrate(fleet, tmp_path):
    def from_plants_that_deliver(shares, log=None):
        measured = {"measured_cf_pct": shares * fleet(PLANTS).net_cf_pct}
        fleet(PLANTS | measured, log, OUTPUT_CALIBRATION=tmp_path / "c.json")
        return tmp_path / "c.json"

    return from_plants_that_deliver


def at(*lons):
    return PLANTS | {"lon": lons, "lat": 40}


def test_a_plant_keeps_its_fields_and_its_energy_follows_its_size(fleet):
    found = fleet(at(-100, -101) | {"turbines": [1, 50], "owner": ["A", "B"]})
    assert list(found)[6:11] == ["owner", "ws_hub", "net_cf_pct", "net_aep_gwh", "p90_gwh"]
    assert list(found.net_aep_gwh) == pytest.approx(found.net_cf_pct * [1, 50] * 0.2628)
    assert found.wake_loss_pct[0] == pytest.approx(0, abs=1e-6) and 3 < found.wake_loss_pct[1] < 12
    assert found.net_cf_pct[0] / found.gross_cf_pct[0] == pytest.approx(
        0.945 * 0.98 * 0.9605 * 0.976, abs=0.005
    )


def test_single_turbines_that_stand_together_wake_each_other(fleet):
    columns = at(*(-100 + 0.007 * np.arange(9)), -95)
    del columns["turbines"]
    losses = fleet(columns).wake_loss_pct
    assert losses[0] == pytest.approx(fleet(at(-100) | {"turbines": 9}).wake_loss_pct[0])
    assert losses[9] == pytest.approx(0, abs=1e-6)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"rated_kw": 3}, "rating in kW"),
        ({"measured_cf_pct": 0.35}, "give it in percent"),
        ({"lon": 20}, "check that they overlap"),
    ],
)
def test_a_wrong_register_is_refused(fleet, change, message):
    with pytest.raises(QgsProcessingException, match=message):
        fleet(PLANTS | change)


def test_a_plant_off_the_map_is_named_and_the_rest_go_on(fleet):
    found = fleet(at(-100, 20) | {"name": ["Near", "Far"]}, log := Log())
    assert list(found.net_cf_pct.isna()) == [False, True] and "(no wind data): Far" in log.textLog()


def test_a_plants_own_output_never_enters_its_figures(fleet, calibrate):
    plain = fleet(PLANTS).net_cf_pct
    assert list(fleet(PLANTS | {"measured_cf_pct": 20 * NOISE}).net_cf_pct) == list(plain)
    shares = np.where(LONS < -100, 0.7, 0.9) * NOISE
    before = fleet(PLANTS, CALIBRATION=calibrate(shares)).net_cf_pct
    shares[7] *= 1.03
    change = fleet(PLANTS, CALIBRATION=calibrate(shares)).net_cf_pct / before - 1
    assert abs(change[7]) < 0.004 < change.max()  # it still helps to choose the reach


def test_the_correction_is_local_and_fades_to_one_factor(fleet, calibrate):
    path = calibrate(np.where(LONS < -100, 0.7, 0.9) * NOISE)
    west, east, far = fleet(at(-101.5, -98.5, -81), CALIBRATION=path).calibration
    assert (west, east) == pytest.approx((0.7, 0.9), abs=0.02)
    assert far == pytest.approx(json.loads(path.read_text())["factor"], abs=0.002)
    assert far == pytest.approx(0.8, abs=0.03)


def test_broken_plants_do_not_drag_the_calibration(fleet, calibrate):
    path = calibrate(0.9 * NOISE * np.where(np.arange(60) % 7, 1, 0.5), log := Log())
    assert list(fleet(at(-101, -99), CALIBRATION=path).calibration) == pytest.approx(
        [0.9, 0.9], abs=0.01
    )
    assert "9 plants lie far from what their neighbours show" in log.textLog()


def test_the_skill_is_that_on_other_regions(fleet, tmp_path, wind):
    """Pure noise can be fitted, but not foretold."""
    plain = fleet(PLANTS).net_cf_pct
    measured = plain * NOISE**5
    plants = csv(tmp_path / "p.csv", PLANTS | {"measured_cf_pct": measured})
    result = run("fleetyield", PLANTS=plants, WIND_SPEED=wind)
    assert result["BIAS"] == pytest.approx((plain - measured).mean())
    assert result["MAE"] == pytest.approx((plain - measured).abs().mean())
    assert result["VALIDATED_MAE"] > (measured - measured.median()).abs().mean()


def test_p90_narrows_as_far_as_the_tested_skill_allows(fleet, calibrate):
    def sigma(**values):
        found = fleet(at(-100, -85), **values)
        return list((1 - found.p90_gwh / found.net_aep_gwh) / 1.2816)

    plain = sigma()
    assert sigma(CALIBRATION=calibrate(0.9 * NOISE)) == pytest.approx([0.024, plain[1]], abs=0.006)
    assert sigma(CALIBRATION=calibrate(0.9 * NOISE**5))[0] == pytest.approx(0.10, abs=0.025)


def test_it_applies_in_maps_zones_and_farms(calibrate, wind, tmp_path):
    place = points(tmp_path / "p.geojson", ("P", -101.4, 40.1))
    zones = run("bufferzones", INPUT=place, OUTPUT=tmp_path / "z.gpkg")["OUTPUT"]
    era5 = gridded(tmp_path / "e.nc", hours("2019", 8760), [40], [-101.5], u100=SPEEDS, v100=0)

    def energies(**given):
        atlas = {"WIND_SPEED": wind, **given}
        mapped = read(run("energymap", **atlas, OUTPUT=tmp_path / "e.tif")["OUTPUT"])[39, 74]
        found = [
            rows(run("assesszones", ZONES=zones, FARM=farm, **atlas, OUTPUT="memory:")["OUTPUT"])[0]
            for farm in (False, True)
        ]
        farm = run("farmyield", POSITIONS=place, REANALYSIS=[era5], **given)["P50"]
        return np.array(
            [mapped, found[0]["net_aep_gwh"], *(z["farm_aep_gwh"] for z in found), farm]
        )

    path = calibrate(np.where(LONS < -100, 0.7, 0.9) * NOISE)
    assert energies(CALIBRATION=path) / energies() == pytest.approx([0.7] * 5, abs=0.02)


def test_a_calibration_records_its_run(calibrate):
    recipe = json.loads(calibrate(0.9 * NOISE).read_text())["recipe"]
    assert recipe["algorithm"] == "windscreen:fleetyield" and "v_100m.tif" in recipe["files"]


def test_another_wind_source_is_warned_of(fleet, calibrate, tmp_path):
    path, other = calibrate(0.9 * NOISE), raster(tmp_path / "w_100m.tif", 8.5, -110, 50, 20)
    fleet(at(-100), same := Log(), CALIBRATION=path)
    found = fleet(at(-100), log := Log(), CALIBRATION=path, WIND_SPEED=other)
    assert "another wind source (v_100m" in log.textLog() and "another" not in same.textLog()
    plain = fleet(at(-100), WIND_SPEED=other)
    assert list(found.p90_gwh / plain.p90_gwh) == pytest.approx(list(found.calibration))


def test_a_calibration_of_format_1_still_opens(fleet):
    found = fleet(at(-100, -99), CALIBRATION=RELEASED / "calibration_format_1.json")
    # By hand: 0.9·exp(0.2·0.5·exp(−d/100 km)), with d = 0 and 85.39 km.
    assert list(found.calibration) == pytest.approx([0.99465, 0.93914], abs=1e-4)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"format_version": 2}, "update the plugin"),
        ({"format": "x"}, "not a calibration"),
        ({"weights": [1, 2]}, "damaged"),
        ({"factor": -1}, "damaged"),
    ],
)
def test_a_file_that_is_no_calibration_is_refused(fleet, tmp_path, change, message):
    content = json.loads((RELEASED / "calibration_format_1.json").read_text()) | change
    (tmp_path / "c.json").write_text(json.dumps(content))
    with pytest.raises(QgsProcessingException, match=message):
        fleet(at(-100), CALIBRATION=tmp_path / "c.json")


@pytest.mark.parametrize(("name", "plain", "calibrated"), [("usa", 4.5, 3.6), ("denmark", 10, 2.9)])
def test_real_plants(data, tmp_path, name, plain, calibrated):
    """The figures of docs/validation.md. `-s` prints them."""
    folder, path = data / "onshore", tmp_path / "c.json"
    given = {"PLANTS": folder / f"{name}.csv", "WIND_SPEED": folder / f"{name}_wind-speed_100m.tif"}
    first = run("fleetyield", **given, OUTPUT_CALIBRATION=path, OUTPUT_REPORT=tmp_path / "r.html")
    second = run("fleetyield", **given, CALIBRATION=path, OUTPUT="memory:")
    found = pd.DataFrame(rows(second["OUTPUT"]))
    p90 = found.net_cf_pct * found.p90_gwh / found.net_aep_gwh
    above = (found.measured_cf_pct.astype(float) > p90).mean()
    print(name, first, second, above)  # noqa: T201
    assert first["MAE"] < plain and second["MAE"] < calibrated and 0.85 < above < 0.96
    assert (tmp_path / "r.html").read_text(encoding="utf-8").count("<figure") == 3


def test_a_plant_beside_the_prime_meridian_is_placed(fleet, tmp_path):
    wind = raster(tmp_path / "near_100m.tif", np.full((8, 8), 8), -1, 53, 0.25)
    (plant,) = fleet(PLANTS | {"lon": [9e-5], "lat": [52.0]}, WIND_SPEED=wind).itertuples()
    assert plant.ws_hub == pytest.approx(8)
