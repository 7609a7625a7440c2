"""From a place to its report, against servers on loopback."""

import json
import re
import shutil
import threading
import time
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsRasterLayer, QgsVectorLayer
from shapely.geometry import box

from support.files import GEOD, raster
from support.open_data import way
from support.osm_files import as_osm_file
from support.qgis_fixtures import Log, rows, run
from support.services import Answer
from windscreen.algorithms.formats.downloads import patience, web
from windscreen.algorithms.studies.whole.manifest import reserved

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


def cancelling(log, tmp_path, *sources):
    """A fault that cancels the study once these sources are in its folder."""

    def cancel(answer):
        for _ in range(200):
            stored = json.loads((tmp_path / "étude/study.json").read_bytes())
            if set(sources) <= set(stored["sources"]):
                break
            time.sleep(0.05)
        log.cancel()
        return answer

    return cancel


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
    services.faults["ww3"] = [cancelling(log, tmp_path, "power", "shear", "bathymetry", "land")]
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


def add_rule(tmp_path, row):
    with (tmp_path / "étude" / "rules.csv").open("a", encoding="utf-8") as rules:
        rules.write(f"{row}\n")


def test_a_nature_park_is_flagged_and_the_potential_is_given_without_it(study, services, tmp_path):
    east = box(6.03, 49.5, 6.3, 49.9).exterior.coords
    services.open_data.elements = [way(1, east, boundary="protected_area", protect_class="5")]
    result = study("land", ZONE_WIDTH=7, ZONE_LENGTH=7)
    assert result["SUITABLE_AREA"] == pytest.approx(km2(5.95, 49.6, 6.1, 49.8), rel=0.01)
    rest = re.search(r"flagged ground \(Protected landscapes\), ([\d.]+) km", head_of(result))
    assert float(rest[1]) == pytest.approx(km2(5.95, 49.6, 6.03, 49.8), rel=0.02)
    assert rows(result["OUTPUT"])[0]["flags"] == "Protected landscapes"


def test_with_nothing_left_the_report_shows_why_and_old_results_go(study, tmp_path):
    study("land")
    add_rule(tmp_path, "All that is high,elevation.tif,value > 0,,,")
    result = study("land")
    assert result["SUITABLE_AREA"] == result["CAPACITY_GW"] == 0 and "OUTPUT" not in result
    assert "fell to &#39;All that is high" in head_of(result)
    assert not any((tmp_path / "étude" / name).exists() for name in ("zones.gpkg", "study.xlsx"))


def test_a_sea_outside_europe_is_checked_against_openstreetmap(study, services, tmp_path):
    tag = "seamark:type"
    services.open_data.elements = [
        way(1, [(107.1, 9), (107.1, 11)], **{tag: "cable_submarine"}),
        way(2, [(107.25, 9), (107.25, 11)], **{tag: "separation_lane"}),
    ]
    own = {
        "WIND_SPEED": raster(tmp_path / "v_100m.tif", np.full((80, 140), 9), 107, 9.7),
        "BATHYMETRY": raster(tmp_path / "z.tif", np.full((80, 140), -30), 107, 9.7),
    }
    result = study("sea", log := Log(), EXTENT="107,107.35,9.5,9.7 [EPSG:4326]", **own)
    length = GEOD.inv(107, 9.5, 107, 9.7)[2] / 1000
    left = km2(107, 9.5, 107.35, 9.7) - length * (2 * 0.5 + 4 * 1.852)
    assert result["SUITABLE_AREA"] == pytest.approx(left, rel=0.015)
    assert "thinner than a national source" in log.textLog()
    assert not any(re.search("/country|ETOPO", seen.path) for seen in services.seen)


def test_gebco_stands_in_for_etopo(study, services, tmp_path):
    services.faults["ETOPO"] = [Answer(500)] * 4
    assert "Not checked" not in head_of(study("sea"))
    assert "GEBCO Compilation Group" in (tmp_path / "étude/report.html").read_text("utf-8")


def test_a_silent_source_is_asked_once(study, services, monkeypatch):
    monkeypatch.setattr(patience, "SECONDS", 2)
    services.faults["ww3"] = [lambda answer: services.released.wait(60) and answer] * 4
    assert re.search("Extreme waves.*was silent for 6 s", head_of(study("sea")))
    assert sum("ww3" in seen.path for seen in services.seen) == 1


def test_services_are_asked_at_the_same_time(study, services):
    meeting = threading.Barrier(4, timeout=10)

    def only_with_the_others(answer):
        meeting.wait()
        return answer

    services.faults = {
        each: [only_with_the_others] for each in ("ww3", "ETOPO", "natura", "/interp")
    }
    study("sea")
    assert not meeting.broken and not any(services.faults.values())


def test_a_newer_file_of_the_same_name_is_read(study, tmp_path):
    file = as_osm_file(tmp_path / "luxembourg-latest.osm")
    study("land", OSM_FILE=file)
    as_osm_file(file, [way(70, [(6, 49.5), (6, 49.9)], highway="primary")])
    study("land", OSM_FILE=file)
    assert [r["osm_id"] for r in rows(f"{tmp_path}/étude/osm.gpkg|layername=roads")] == ["way/70"]


def test_a_refresh_while_sources_are_down_keeps_the_folders_layers(study, services, tmp_path):
    first = study("sea")
    services.faults = {piece: [Answer(500)] * 99 for piece in ("/country", "emodnet", "ww3")}
    again = study("sea", log := Log(), REFRESH=True)
    assert again["SUITABLE_AREA"] == first["SUITABLE_AREA"]
    assert re.search(r"Uses of the sea: the layers of \d{4}-\d\d-\d\d in the folder", log.textLog())


def test_the_layers_of_a_cancelled_run_get_their_styles(study, services, tmp_path):
    log = Log()
    services.faults["/interpreter"] = [cancelling(log, tmp_path, "land_cover", "border")]
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        study("land", log)
    study("land")
    assert QgsRasterLayer(str(tmp_path / "étude/land_cover.tif")).renderer().type() == "paletted"
    assert QgsVectorLayer(f"{tmp_path}/étude/boundary.gpkg").listStylesInDatabase()[0] == 1


def test_a_second_study_in_one_folder_is_refused(study, services, tmp_path):
    with reserved(tmp_path / "étude"), pytest.raises(QgsProcessingException, match="is running"):
        study("land")
    assert not services.seen


def test_features_come_from_as_far_as_the_longest_setback(study, tmp_path):
    extent, cables = "7.25,7.4,54.63,54.74 [EPSG:4326]", "marine.gpkg|layername=power_cables"
    study("sea", EXTENT=extent)  # the cable runs 5.8 km further east
    assert not rows(f"{tmp_path}/étude/{cables}")
    add_rule(tmp_path, f"Far from cables,{cables},,8 km,,")
    study("sea", EXTENT=extent)
    assert len(rows(f"{tmp_path}/étude/{cables}")) == 1
