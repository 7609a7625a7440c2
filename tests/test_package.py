"""The ZIP, installed in an empty profile and run through the real qgis_process."""

import configparser
import json
import re
import subprocess
import sys
import zipfile
from pathlib import Path

import geopandas
import pytest
from qgis.core import QgsVectorLayer

from support.qgis_fixtures import rows

ROOT = Path(__file__).resolve().parent.parent


def test_the_zip_keeps_the_repositorys_rules(installed):
    (path,) = installed.glob("windscreen-*.zip")
    with zipfile.ZipFile(path) as archive:
        names = archive.namelist()
        metadata = configparser.ConfigParser()
        metadata.read_string(archive.read("windscreen/metadata.txt").decode())
    general = dict(metadata["general"])  # a bare % would fail here, as it does on upload
    assert path.stat().st_size < 25e6 and path.name == f"windscreen-{general['version']}.zip"
    assert f'version = "{general["version"]}"' in (ROOT / "pyproject.toml").read_text()
    assert {name.split("/")[0] for name in names} == {"windscreen"}
    assert {"windscreen/LICENSE", f"windscreen/{general['icon']}"} <= set(names)
    assert not [
        name
        for name in names
        if name.endswith((".pyc", ".sh", ".so", "requirements.txt")) or "/test" in name
    ]


def in_metres(path):
    layer = QgsVectorLayer(str(path))
    shapes = [bytes(feature.geometry().asWkb()) for feature in layer.getFeatures()]
    geometry = geopandas.GeoSeries.from_wkb(shapes, crs=layer.crs().toWkt())
    return geopandas.GeoDataFrame(rows(layer), geometry=geometry).to_crs(3035)


def test_the_german_bight(qgis_process, data, tmp_path):
    folder = data / "german_bight"
    layers = {
        "WIND_SPEED": "derived_wind-speed_100m.tif",
        "POWER_DENSITY": "derived_power-density_100m.tif",
        "BOUNDARY": "eez.shp",
        "BATHYMETRY": "gebco_2024_north_sea.tif",
        "LAND": "land.gpkg",
        "GRID": "substations.gpkg",
        "REANALYSIS": "era5_2019.nc",
    }
    exclusions = [folder / "natura2000.gpkg", folder / "Shipping.shp"]
    done = qgis_process(
        "run",
        "windscreen:screensites",
        **{key: folder / name for key, name in layers.items()},
        WAVE_FILES=sorted(folder.glob("CMEMS*")),
        EXCLUSIONS=exclusions,
        EXCLUSION_BUFFER=1,
        MAX_DEPTH=50,
        MIN_SHORE_DISTANCE=22,
        OUTPUT=tmp_path / "zones.gpkg",
    )
    log = re.sub(r".*setapi\(\) is deprecated", "", done.stderr)  # QGIS 3.22's own, as it starts
    assert done.returncode == 0 and not re.search("HDF5|Warning|ERROR", log), log
    zones = in_metres(tmp_path / "zones.gpkg")

    def nearest(path):
        return min(in_metres(path).distance(zone).min() for zone in zones.geometry)

    half_a_cell = 170  # m: rules are judged at cell centres
    assert zones["rank"].tolist() == [1, 2, 3, 4] and zones["depth_m"].max() < 50
    assert min(map(nearest, exclusions)) > 1000 - half_a_cell
    assert nearest(folder / "land.gpkg") > 22_000 - half_a_cell


def test_galicia(qgis_process, data, tmp_path):
    folder = data / "galicia"
    done = qgis_process(
        "run",
        "windscreen:screensites",
        WIND_SPEED=folder / "galicia_wind-speed_100m.tif",
        BATHYMETRY=folder / "etopo5.nc",
        LAND=folder / "land.gpkg",
        GRID=folder / "grid_lines.gpkg",
        MAX_DEPTH=200,
        MIN_SHORE_DISTANCE=5,
        TURBINE=["IEA Reference 15 MW", "V164"],
        OUTPUT=tmp_path / "zones.gpkg",
    )
    assert done.returncode == 0, done.stderr
    assert all(
        0 < z["depth_m"] <= 200 and z["latitude"] > 43 and z["ws_mean"] > 9
        for z in rows(tmp_path / "zones.gpkg")
    )


def test_a_mistyped_key_fails_without_a_traceback(qgis_process, demo):
    done = qgis_process("run", "windscreen:energymap", WIND_SPEED=demo["WIND_SPEED"], HUBHEIGHT=120)
    assert done.returncode != 0
    assert "did you mean HUB_HEIGHT" in done.stdout + done.stderr and "Traceback" not in done.stderr


def test_the_offshore_model_gives_the_numbers_of_screensites(qgis_process, demo, tmp_path):
    demo |= {"TURBINE": ["Vestas V164 9.5 MW", "NREL Reference 5 MW"], "LOSSES": 12}
    whole = qgis_process("run", "windscreen:screensites", **demo, OUTPUT=tmp_path / "whole.gpkg")
    model = qgis_process(
        "run",
        "windscreen:Offshore workflow",
        **demo,
        **{"assesszones:OUTPUT": tmp_path / "model.gpkg"},
    )
    assert (whole.returncode, model.returncode) == (0, 0), whole.stderr + model.stderr
    assert rows(tmp_path / "model.gpkg") == rows(tmp_path / "whole.gpkg")


def test_loading_imports_no_scientific_package(installed):
    script = """
import sys
from unittest.mock import MagicMock
import qgis.core, qgis.gui
application = qgis.core.QgsApplication([], True)
application.initQgis()
before = set(sys.modules)
import windscreen
plugin = windscreen.classFactory(MagicMock(mainWindow=lambda: None))
plugin.initGui()
added = {name.partition(".")[0] for name in set(sys.modules) - before}
print(*added - sys.stdlib_module_names - {"qgis"})
plugin.unload()
application.exitQgis()
"""
    done = subprocess.run(
        [sys.executable, "-c", script], cwd=installed / "plugins", capture_output=True, text=True
    )
    assert done.stdout.split() == ["windscreen"], done.stderr


def test_the_zip_passes_bandit_and_detect_secrets(installed):
    def scan(*words):
        done = subprocess.run(
            [sys.executable, "-m", *words], cwd=installed / "plugins", capture_output=True
        )
        return json.loads(done.stdout)

    assert scan("bandit", "-q", "-r", "-f", "json", "windscreen")["results"] == []
    assert (
        scan("detect_secrets", "scan", "--all-files", "--no-verify", "windscreen")["results"] == {}
    )


def test_the_zip_holds_no_spelling_of_qt_5_alone(installed):
    """Qt 6 has only scoped enums, such as Qt.AlignmentFlag.AlignLeft."""
    from qgis import core, gui
    from qgis.PyQt import QtCore, QtGui, QtNetwork, QtWidgets

    classes = {
        name: getattr(module, name)
        for module in (core, gui, QtCore, QtGui, QtNetwork, QtWidgets)
        for name in dir(module)
    }
    for path in (installed / "plugins").rglob("*.py"):
        text = path.read_text(encoding="utf-8")
        assert not re.search(r"PyQt5|exec_\(|QRegExp\b|QDesktopWidget|\.qrc|\[\"QString", text), (
            path
        )
        for owner, member in re.findall(r"\b(Q\w+)\.([A-Z]\w*)\b", text):
            value = getattr(classes.get(owner), member, None)
            assert type(value) is int or not isinstance(value, int), (path, owner, member)


@pytest.mark.parametrize(
    ("surface", "extent"), [("land", "5.9,6.1,49.6,49.8"), ("sea", "7.25,7.5,54.6,54.8")]
)
def test_one_command_gives_a_place_s_whole_study(qgis_process, services, tmp_path, surface, extent):
    values = {
        "EXTENT": f"{extent} [EPSG:4326]",
        "SURFACE": surface,
        "OUTPUT_FOLDER": tmp_path / "s",
    }
    done = qgis_process("run", "windscreen:wholestudy", **values, OUTPUT_PDF=tmp_path / "maps.pdf")
    assert done.returncode == 0 and not re.search(
        "Traceback|Not checked", done.stderr + done.stdout
    ), done.stderr
    assert rows(tmp_path / "s/zones.gpkg")[0]["farm_mw"] > 0 and (tmp_path / "maps.pdf").exists()
    (region,), steps = rows(tmp_path / "s/potential.gpkg"), rows(tmp_path / "s/supply_curve.csv")
    assert 1000 * float(steps[-1]["cumulative_gw"]) == pytest.approx(region["capacity_mw"])
