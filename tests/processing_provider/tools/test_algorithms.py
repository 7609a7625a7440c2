import csv
import json

import numpy as np
import pytest
from qgis.core import QgsRasterLayer, QgsVectorLayer
from scipy.special import gamma

from support.files import gridded, hours, raster, read
from support.libraries import read_geotiff
from support.qgis_fixtures import Log, points, rows, run

pytestmark = pytest.mark.usefixtures("provider")


def test_demodata_is_seeded_and_labelled(tmp_path, demo_folder):
    run("demodata", OUTPUT=tmp_path)
    wind, era5 = "synthetic_wind-speed_100m.tif", "reanalysis/synthetic_era5_2020.nc"
    assert np.array_equal(read(tmp_path / wind), read(demo_folder / wind), equal_nan=True)
    assert (tmp_path / era5).read_bytes() == (demo_folder / era5).read_bytes()
    assert read_geotiff(tmp_path / "synthetic_bathymetry.tif").tags["SYNTHETIC"] == "yes"


def test_weibullfromatlas_skips_an_unnamed_output_and_styles_the_other(tmp_path):
    speed, power = (
        raster(tmp_path / "v.tif", 9 * gamma(1.5)),
        raster(tmp_path / "p.tif", 0.6125 * 729 * gamma(2.5)),
    )
    result = run(
        "weibullfromatlas", WIND_SPEED=speed, POWER_DENSITY=power, OUTPUT_SCALE=tmp_path / "a.tif"
    )
    assert list(result) == ["OUTPUT_SCALE"]
    assert read(tmp_path / "a.tif")[0, 0] == pytest.approx(9, rel=1e-5)
    layer = QgsRasterLayer(result["OUTPUT_SCALE"])
    assert layer.renderer().type() == "singlebandpseudocolor"


def test_energymap_with_a_turbine_file(tmp_path, data):
    turbine = data / "formats/wasp/Vestas V112-3.0 MW.wtg"
    run(
        "energymap",
        WIND_SPEED=raster(tmp_path / "v.tif", 9 * gamma(1.5)),
        TURBINE_FILE=turbine,
        SHEAR=0,
        LOSSES=0,
        OUTPUT=tmp_path / "e.tif",
    )
    assert read(tmp_path / "e.tif")[0, 0] == pytest.approx(12.498, abs=2e-3)


def test_energymap_with_a_data_sheet(tmp_path):
    sheet = {
        "RATED_POWER": 3000,
        "ROTOR_DIAMETER": 110,
        "CUT_IN": 3,
        "RATED_SPEED": 12,
        "CUT_OUT": 25,
    }
    log = Log()
    run(
        "energymap",
        log,
        WIND_SPEED=raster(tmp_path / "v.tif", 9 * gamma(4 / 3)),
        SHAPE=3,
        SHEAR=0,
        LOSSES=0,
        OUTPUT_CF=tmp_path / "cf.tif",
        **sheet,
    )
    low, rated, high = (np.array([3, 12, 25]) / 9) ** 3
    expected = (np.exp(-low) - np.exp(-rated)) / (rated - low) - np.exp(-high)
    assert read(tmp_path / "cf.tif")[0, 0] == pytest.approx(100 * expected, rel=5e-4)
    assert "ideal curve" in log.textLog()


def test_depthclasses_with_other_limits(tmp_path):
    depth = raster(tmp_path / "b.tif", [-10, -35, -45, -70, 5])
    result = run(
        "depthclasses",
        BATHYMETRY=depth,
        SHALLOW_LIMIT=30,
        DEEP_LIMIT=60,
        OUTPUT=tmp_path / "c.tif",
        OUTPUT_TABLE="TEMPORARY_OUTPUT",
    )
    assert read(tmp_path / "c.tif")[0].tolist() == [1, 2, 2, 3, 255]
    assert rows(result["OUTPUT_TABLE"])[0]["medium_pct"] == pytest.approx(50)


def test_waveheight(tmp_path):
    waves = gridded(tmp_path / "w.nc", hours("2019", 101), VHM0=np.linspace(0, 10, 101))
    run("waveheight", INPUT=[waves], PERCENTILE=90, OUTPUT=tmp_path / "h.tif")
    assert read(tmp_path / "h.tif")[0, 0] == pytest.approx(9)


def test_extractseries_names_what_it_leaves_out(tmp_path):
    era5 = gridded(tmp_path / "era5.nc", hours("2019", 2), u100=3, v100=4, u10=0, v10=-2)
    places = points(tmp_path / "p.geojson", ("=1+1", 7.75, 54.5), ("Far", 0, 0))
    log = Log()
    run("extractseries", log, REANALYSIS=[era5], POINTS=places, OUTPUT=tmp_path / "s.csv")
    with open(tmp_path / "s.csv") as file:
        first, _ = csv.DictReader(file)
    assert list(first.values())[:6] == [
        "'=1+1",
        "2019-01-01T00:00:00Z",
        "2.0",
        "5.0",
        "0.0",
        "216.8699",
    ]
    assert "does not cover Far" in log.textLog()
    (table := QgsVectorLayer(str(tmp_path / "s.csv"))).loadDefaultMetadata()
    assert json.loads(table.metadata().history()[0])["inputs"]["REANALYSIS"] == ["era5.nc"]


def test_bufferzones_then_assesszones_at_horns_rev(tmp_path, data):
    zones = run(
        "bufferzones",
        INPUT=points(tmp_path / "p.geojson", ("Horns Rev", 7.75, 55.5)),
        OUTPUT="TEMPORARY_OUTPUT",
    )["OUTPUT"]
    turbine = data / "formats/wasp/Vestas V112-3.0 MW.wtg"
    run(
        "assesszones",
        ZONES=zones,
        REANALYSIS=data / "horns_rev",
        TURBINE_FILE=turbine,
        OUTPUT=tmp_path / "z.gpkg",
    )
    (zone,) = rows(tmp_path / "z.gpkg")
    assert (zone["name"], zone["area_km2"], zone["net_aep_gwh"]) == (
        "Horns Rev",
        pytest.approx(20.1, abs=1e-3),
        pytest.approx(13.958, abs=0.005),
    )


def test_the_single_steps_add_up_to_screensites(tmp_path, demo):
    def some(keys):
        return {key: demo[key] for key in keys.split()}

    whole = run(
        "screensites", **demo, OUTPUT=tmp_path / "whole.gpkg", OUTPUT_REPORT=tmp_path / "r.html"
    )
    waves = run("waveheight", INPUT=demo.pop("WAVE_FILES"), OUTPUT="TEMPORARY_OUTPUT")["OUTPUT"]
    reanalysis = demo.pop("REANALYSIS")
    area = run("suitablearea", **demo, WAVES=waves, OUTPUT="TEMPORARY_OUTPUT")
    zones = run(
        "findzones", RESOURCE=demo["WIND_SPEED"], SUITABLE=area["OUTPUT"], OUTPUT="TEMPORARY_OUTPUT"
    )["OUTPUT"]
    layers = some("WIND_SPEED POWER_DENSITY BATHYMETRY LAND GRID") | {"WAVES": waves}
    described = rows(
        run("zonestatistics", ZONES=zones, **layers, OUTPUT="TEMPORARY_OUTPUT")["OUTPUT"]
    )
    ranked = rows(
        run(
            "assesszones",
            ZONES=zones,
            REANALYSIS=reanalysis,
            **layers,
            OUTPUT=tmp_path / "steps.gpkg",
        )["OUTPUT"]
    )
    assert area["SUITABLE_AREA"] == whole["SUITABLE_AREA"]
    assert ranked == rows(whole["OUTPUT"])
    assert all(
        z["depth_m"] <= 100 and z["ws_mean"] >= 7 and z["shore_km"] > 3 and z["grid_km"] < 25
        for z in described
    )
    assert "SYNTHETIC" in (tmp_path / "r.html").read_text(encoding="utf-8")
    layer = QgsVectorLayer(whole["OUTPUT"])
    assert (
        layer.labelsEnabled()
        and "Flat-loss capacity factor (%)" in layer.attributeAliases().values()
    )
