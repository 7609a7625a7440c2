"""The workbook, the recipe and windIO, read by other tools than ours."""

import hashlib
import json
import re
import zipfile

import numpy as np
import pyproj
import pytest
from shapely.geometry import box

from support.files import GEOD, layer, raster
from support.ramp import AT_SEA, eastward, westerly, year_of
from support.zones import study_of
from windscreen.algorithms import technical_potential
from windscreen.algorithms.formats import backends
from windscreen.algorithms.formats.recipe import note_recipe
from windscreen.algorithms.parameters import downloads, rules, wind
from windscreen.algorithms.parameters.study import ClimateFile
from windscreen.algorithms.studies.farms.windio import write_windio
from windscreen.algorithms.studies.farms.yields import farm_yield

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
NAMES = ["=1+1", "007", "-2", "1e5", "2024-01-02", "@A1", "Île <&> 風"]


def test_users_text_stays_text_in_the_workbook(tmp_path):
    wind = raster(tmp_path / "v_100m.tif", np.full((40, 280), 8), 10, 51)
    strips = [box(10 + n / 10, 50.9, 10.1 + n / 10, 51) for n in range(len(NAMES))]
    regions, path = layer(*strips, nom=NAMES, note=["a\x07b"] * 7), tmp_path / "w.xlsx"
    result = technical_potential(wind, regions=regions, capacity_density=4, losses=9, workbook=path)
    sheets = {title: list(rows) for title, rows in backends.workbooks().sheets(path.read_bytes())}
    head, *rows = sheets["Regions"]
    assert [row[0] for row in rows] == NAMES and rows[0][-1] == "a b"
    total = sum(float(row[head.index("capacity_mw")]) for row in rows)
    assert total == pytest.approx(1000 * result.capacity_gw)
    with zipfile.ZipFile(path) as book:
        cells = "".join(book.read(n).decode() for n in book.namelist() if "worksheets/" in n)
    assert "<f>" not in cells and not re.search(r"<v>(007|1e5|100000)</v>", cells)
    assert set(result.notes) <= {row[1] for row in sheets["Summary"]}
    assert ["CAPACITY_DENSITY", "Capacity density (MW/km²)", "4"] in map(list, sheets["Settings"])


def test_a_recipe_names_files_and_rules_but_no_folder_or_secret(tmp_path, progress):
    speed = raster(tmp_path / "v.tif", [[8]])
    (tmp_path / "r.csv").write_text("layer,where\nv,value < 6")
    values = {wind.WIND_SPEED: speed, rules.RULES: tmp_path / "r.csv", wind.SAMPLING: "nearest"}
    values |= {downloads.BASE_URL: "https://me:word@example.org/a", downloads.CDS_AUTH: "abc1234"}
    note_recipe("x", values, progress)
    recipe = json.loads(progress.recipes[0].as_json())
    assert recipe["inputs"] == {
        "WIND_SPEED": "v.tif",
        "RULES": "r.csv",
        "BASE_URL": "https://example.org/a",
    }
    assert recipe["files"]["v.tif"]["sha256"] == hashlib.sha256(speed.read_bytes()).hexdigest()
    assert recipe["rules"] == [{"layer": "v.tif", "where": "value < 6"}]


@pytest.fixture
def exported(tmp_path, progress):
    """Three turbines in line with a west wind; the file as windIO reads and checks it."""
    windio = pytest.importorskip("windIO")
    files, path = [westerly(tmp_path / "e.nc", year_of(9, 2.3))], tmp_path / "f.yaml"
    study = study_of(tmp_path, reanalysis=files, shear=0, air_density=1.225)
    farm = farm_yield(eastward(0, 700, 1400), study, ClimateFile(), progress)
    write_windio('Île: "1" 🌬', farm.estimate, None, path, progress)
    windio.validate(path, "plant/wind_energy_system")
    return windio.load_yaml(path), farm.estimate


def test_windio_holds_the_places_and_the_wind(exported):
    system, _ = exported
    at = system["wind_farm"]["layouts"][0]["coordinates"]
    lons, lats = pyproj.Proj(at["crs"])(at["x"], at["y"], inverse=True)
    assert GEOD.inv([AT_SEA[0]] * 3, [AT_SEA[1]] * 3, lons, lats)[2] == pytest.approx(
        [0, 700, 1400], abs=0.02
    )
    climate = system["site"]["energy_resource"]["wind_resource"]
    west = climate["wind_direction"].index(270)
    found = [climate[key]["data"][west] for key in ("sector_probability", "weibull_a", "weibull_k")]
    assert (
        found == pytest.approx([1, 9 / 0.88591, 2.3], rel=5e-3) and system["name"] == 'Île: "1" 🌬'
    )


@pytest.mark.filterwarnings("ignore")
def test_pywake_gets_our_yield_from_the_file(exported):
    pytest.importorskip("py_wake")
    from py_wake.deficit_models.utils import ct2a_mom1d
    from py_wake.literature.noj import Jensen_1983
    from py_wake.site import UniformWeibullSite
    from py_wake.superposition_models import LinearSum
    from py_wake.wind_turbines import WindTurbine
    from py_wake.wind_turbines.power_ct_functions import PowerCtTabular

    system, ours = exported
    climate, farm = system["site"]["energy_resource"]["wind_resource"], system["wind_farm"]
    keys = "sector_probability", "weibull_a", "weibull_k", "turbulence_intensity"
    site, kind = UniformWeibullSite(*(climate[key]["data"] for key in keys)), farm["turbines"]
    power, thrust = kind["performance"]["power_curve"], kind["performance"]["Ct_curve"]["Ct_values"]
    curve = PowerCtTabular(power["power_wind_speeds"], power["power_values"], "W", thrust)
    turbine = WindTurbine(kind["name"], kind["rotor_diameter"], kind["hub_height"], curve)
    decay = system["attributes"]["analysis"]["wind_deficit_model"]["wake_expansion_coefficient"][
        "k_a"
    ]
    model = Jensen_1983(site, turbine, k=decay, ct2a=ct2a_mom1d, superpositionModel=LinearSum())
    at = farm["layouts"][0]["coordinates"]
    theirs = model(at["x"], at["y"], wd=np.arange(0.5, 360), ws=np.arange(4, 26))
    assert theirs.aep(with_wake_loss=False).sum() == pytest.approx(
        ours.steps["gross"].sum(), rel=0.01
    )
    assert theirs.aep().sum() == pytest.approx(ours.waked.sum(), rel=0.02)
