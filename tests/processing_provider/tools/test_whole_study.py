"""From a place to its report, against servers on loopback."""

import re
import shutil
from pathlib import Path

import pytest
from qgis.core import QgsProcessingException, QgsRasterLayer, QgsVectorLayer
from shapely.geometry import box

from support.files import GEOD
from support.qgis_fixtures import Log, rows, run
from support.services import Answer
from windscreen.algorithms.formats.downloads import web

pytestmark = pytest.mark.usefixtures("provider")
RELEASED = Path(__file__).parents[2] / "released"
PLACES = {"land": "5.9,6.1,49.6,49.8 [EPSG:4326]", "sea": "7.25,7.5,54.6,54.8 [EPSG:4326]"}


@pytest.fixture
def study(services, tmp_path, monkeypatch):
    monkeypatch.setattr(web, "PAUSES", (0,))

    def whole(surface, log=None, **more):
        values = {"EXTENT": PLACES[surface], "SURFACE": surface, "TURBINE": "V164", "ZONE_COUNT": 1}
        return run("wholestudy", log, **values | {"OUTPUT_FOLDER": tmp_path / "étude"} | more)

    return whole


def head_of(result):
    with open(result["OUTPUT_REPORT"], encoding="utf-8") as file:
        return re.search(r"(?s)<header>.*</header>", file.read())[0]


def km2(*edges):
    return GEOD.geometry_area_perimeter(box(*edges))[0] / 1e6


def test_on_land_a_source_that_is_down_costs_its_own_rules(study, services, tmp_path):
    services.faults["/interpreter"] = [Answer(500, b"Out of order")] * 4
    without = study("land")
    assert re.search(
        "Not checked: Settlements, Towns and villages, Buildings.*Out of order", head_of(without)
    )
    assert without["SUITABLE_AREA"] == pytest.approx(
        km2(5.95, 49.6, 6.1, 49.8), rel=0.01
    )  # but the trees
    services.seen.clear()
    whole = study("land")
    assert {seen.path for seen in services.seen} == {"/api/interpreter"}
    assert (
        "Not checked" not in head_of(whole)
        and whole["SUITABLE_AREA"] < 0.9 * without["SUITABLE_AREA"]
    )
    assert rows(whole["OUTPUT"])[0]["rank"] == 1
    assert QgsRasterLayer(str(tmp_path / "étude/land_cover.tif")).renderer().type() == "paletted"
    assert QgsVectorLayer(f"{tmp_path}/étude/osm.gpkg|layername=roads").metadata().licenses() == [
        "ODbL"
    ]


def test_at_sea_it_resumes_and_reruns_offline_with_edited_rules(study, services, tmp_path):
    log = Log()
    services.faults["ww3"] = [lambda answer: log.cancel() or answer]
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        study("sea", log)
    services.seen.clear()
    first = study("sea")
    assert not any(re.search("/country|ETOPO|/download/", seen.path) for seen in services.seen)
    report = (tmp_path / "étude/report.html").read_text("utf-8")
    assert all(
        words in report for words in ("The best zones", "Supply curve", "EMODnet Human", "PacIOOS")
    )
    assert "Not checked" not in report and "matches nothing" not in report
    services.stop()
    run("downloadcache", CLEAR=True)
    rules = tmp_path / "étude/rules.csv"
    rules.write_text(rules.read_text("utf-8").replace("Protected areas,", "#"), "utf-8")
    again = study("sea")
    freed = km2(7.25, 54.6, 7.32, 54.62)
    assert (
        0.8 * freed < again["SUITABLE_AREA"] - first["SUITABLE_AREA"] < freed
    )  # a lane crosses it
    assert "Not checked" not in head_of(again) and again["CAPACITY_GW"] > first["CAPACITY_GW"]
    with pytest.raises(QgsProcessingException, match="another place's study"):
        study("land")


def test_a_folder_of_format_1_is_not_fetched_again(study, services, tmp_path):
    first = study("land")
    shutil.copy(RELEASED / "study_format_1.json", tmp_path / "étude/study.json")
    run("downloadcache", CLEAR=True)
    services.seen.clear()
    assert study("land")["SUITABLE_AREA"] == first["SUITABLE_AREA"] and not services.seen


def test_without_wind_there_is_no_study(study, services):
    services.faults["/country"] = [Answer(500, b"Gone")] * 2
    with pytest.raises(QgsProcessingException, match="Gone"):
        study("land")


def test_what_lies_just_outside_is_fetched_for_its_setback(study, tmp_path):
    study("sea", EXTENT="7.33,7.4895,54.63,54.74 [EPSG:4326]")  # the cable runs along 7.49° E
    assert len(rows(f"{tmp_path}/étude/marine.gpkg|layername=power_cables")) == 1


@pytest.mark.parametrize("name", ["zones.gpkg", "report.html", "study.xlsx"])
def test_a_folder_without_a_study_keeps_its_files(study, tmp_path, name):
    (tmp_path / "étude").mkdir()
    (own := tmp_path / "étude" / name).write_text("mine")
    with pytest.raises(QgsProcessingException, match=f"holds no study, and its {name}"):
        study("sea")
    assert own.read_text() == "mine" and list(own.parent.iterdir()) == [own]


def test_a_result_that_a_rule_reads_is_not_replaced(study, tmp_path):
    study("sea")
    with (tmp_path / "étude" / "rules.csv").open("a", encoding="utf-8") as rules:
        rules.write("Taken,zones.gpkg,,,,\n")
    with pytest.raises(QgsProcessingException, match="both an input and an output"):
        study("sea")
