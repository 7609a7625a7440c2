"""A register gives what its plain twin does, as positions, neighbours, plants or existing farms."""

import math

import numpy as np
import pytest

from support.files import raster
from support.qgis_fixtures import Log, points, rows, run

pytestmark = pytest.mark.usefixtures("provider")
LONS = 9.04, 9.05, 9.06
PLAIN = "lon,lat,rated_kw,rotor_m,hub_m\n" + "\n".join(f"{lon},51,2000,90,140" for lon in LONS)
AWKWARD = "\n".join(
    [
        "xlong;ylat;t_cap;t_rd;t_hh;status",
        *(f"{lon};51;2 MW;90;140;operating" for lon in (*LONS, LONS[0])),
        "9.08;51.02;2000;90;140;decommissioned",
        "9.02;50.98;2000;90;140;refused",
        ";;2000;90;140;operating",
    ]
)


@pytest.fixture
def job(tmp_path):
    wind = raster(tmp_path / "v_100m.tif", np.full((200, 200), 7), 9, 51.05, 0.0005)
    own = points(tmp_path / "own.geojson", ("A", 9.05, 51.006))

    def figure(key, text, log=None):
        (path := tmp_path / "register.csv").write_text(text)
        given = {"WIND_SPEED": wind, key: path}
        if key == "PLANTS":
            plants = rows(run("fleetyield", log, **given, OUTPUT="memory:")["OUTPUT"])
            return sum(each["net_aep_gwh"] for each in plants)
        if key == "EXISTING_FARMS":
            return run("suitablearea", log, **given, EXISTING_BUFFER=0.3)["SUITABLE_AREA"]
        return run("farmyield", log, **{"POSITIONS": own} | given)["P50"]

    return figure


@pytest.mark.parametrize("key", ["POSITIONS", "NEIGHBOURS", "PLANTS", "EXISTING_FARMS"])
def test_only_what_stands_counts_and_each_once(job, key):
    fewer = job(key, PLAIN.rpartition("\n")[0])
    assert job(key, AWKWARD, log := Log()) == pytest.approx(job(key, PLAIN), rel=1e-9) != fewer
    assert "1 decommissioned, 1 refused" in log.textLog() and "left out: row 7" in log.textLog()


def test_a_farm_that_is_only_a_point_takes_the_ground_of_its_towers(job):
    single, nine = (
        job("EXISTING_FARMS", f"lon,lat,turbines,rotor_m\n9.05,51,{count},120") for count in (1, 9)
    )
    assert single - nine == pytest.approx(8 * math.pi * 0.3**2, rel=0.02)


def test_a_hub_height_under_an_unknown_name_is_missed_aloud(job):
    job("POSITIONS", PLAIN.replace("hub_m", "nacelle"), log := Log())
    assert "If one of nacelle holds it" in log.textLog()


def test_a_position_without_sizes_gets_its_farms_turbine(job):
    head, _, _ = PLAIN.rpartition(",2000")
    assert job("POSITIONS", f"{head},,,140", log := Log()) == pytest.approx(job("POSITIONS", PLAIN))
    assert "get the farm's commonest" in log.textLog()


@pytest.mark.parametrize("key", ["POSITIONS", "PLANTS"])
def test_a_rating_alone_gets_a_usual_rotor(job, key):
    rotor = math.sqrt(4 * 2e6 / (math.pi * 350))
    expected = job(key, PLAIN.replace(",90,", f",{rotor:.1f},"))
    assert job(key, PLAIN.replace(",90,", ",,"), log := Log()) == pytest.approx(expected)
    assert "3 rows give no rotor" in log.textLog()
