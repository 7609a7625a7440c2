"""The rule editor, scenarios, calibration and handing a study over."""

import json
import re
import shlex

import numpy as np
import pytest
from qgis.core import QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QApplication, QFileDialog
from shapely import wkb
from shapely.geometry import box

from support.files import layer, raster, said
from support.qgis_fixtures import points, rows, run
from support.ramp import ramp_file
from support.records import csv
from windscreen.algorithms.formats import backends
from windscreen.algorithms.formats.layers.constraints import ConstraintLayer
from windscreen.ui.actions import handover

PROJECT = QgsProject.instance()
CRS, X, Y = "EPSG:32632", 495_000, 5_600_000  # the south-west corner of 10 km square


@pytest.fixture
def land(dock, click, tmp_path):
    """Towns cover the western 2 km, a village the next, and forest the northern 3 km."""
    place = X, Y + 10_000, 100, CRS
    wind = raster(
        tmp_path / "X_wind-speed_100m.tif", np.tile(np.linspace(6, 8, 100), (100, 1)), *place
    )
    cover = raster(
        tmp_path / "cover.tif",
        np.repeat([10, 40], [30, 70])[:, None] * np.ones(100),
        *place,
        "uint8",
    )
    strips = box(X, Y, X + 2000, Y + 10_000), box(X + 2000, Y, X + 3000, Y + 10_000)
    backends.vectors().write_geopackage(
        str(tmp_path / "places.gpkg"), layer(*strips, crs=CRS, kind=["town", "village"])
    )
    PROJECT.addMapLayers(
        [
            QgsRasterLayer(str(wind), wind.stem),
            QgsRasterLayer(str(cover), "Cover"),
            QgsVectorLayer(str(tmp_path / "places.gpkg"), "Places"),
        ]
    )
    dock.state.update({"ZONE_WIDTH": 1, "ZONE_LENGTH": 2, "ZONE_SEPARATION": 1})
    click(dock.screen_page.apply)
    dock.pages.setCurrentWidget(dock.rules)
    return dock


@pytest.fixture
def add_rule(land, click, settle):
    def on(name, wanted, field=""):
        page = land.rules
        click(page.add)
        page.layer.setLayer(PROJECT.mapLayersByName(name)[0])
        page.layer.activated.emit(0)
        click(page.classes)
        page.picker.field.setCurrentText(field)
        page.picker.list.findItems(wanted, Qt.MatchFlag.MatchExactly)[0].setCheckState(
            Qt.CheckState.Checked
        )
        page.picker.accept()
        settle()

    return on


def suitable(dock):
    return pytest.approx(dock.session.results["area"]["km2"], rel=2e-3)


def test_the_map_follows_each_rule_and_recomputes_only_that_one(
    land, add_rule, settle, qtbot, monkeypatch, desktop
):
    add_rule("Places", "town", "kind")
    assert suitable(land) == 80
    monkeypatch.setattr(
        ConstraintLayer, "paths", lambda *_: pytest.fail("the towns were read again")
    )
    add_rule("Cover", "10")
    assert suitable(land) == 56
    qtbot.keyClicks(land.rules.texts["buffer"], "1 km")
    qtbot.keyClick(land.rules.texts["buffer"], Qt.Key.Key_Return)
    settle()
    assert suitable(land) == 48 and land.rules.list.topLevelItem(0).text(2) == "12.0"
    land.rules.list.topLevelItem(0).setCheckState(0, Qt.CheckState.Unchecked)
    settle()
    assert suitable(land) == 60 and not desktop.messages


def test_a_rule_whose_layer_was_edited_is_recomputed(land, add_rule, click):
    add_rule("Places", "town", "kind")
    (places,) = PROJECT.mapLayersByName("Places")
    places.startEditing()
    places.changeAttributeValue(2, places.fields().lookupField("kind"), "town")
    click(land.screen_page.apply)
    places.rollBack()
    assert suitable(land) == 70


def test_saved_rules_serve_the_toolbox_and_open_again(land, add_rule, click, monkeypatch, tmp_path):
    add_rule("Places", "town", "kind")
    add_rule("Cover", "10")
    for name in ("getSaveFileName", "getOpenFileName"):
        monkeypatch.setattr(QFileDialog, name, lambda *_: (str(tmp_path / "set.csv"), ""))
    click(land.rules.save)
    assert "Places,places.gpkg,kind IN ('town')" in (tmp_path / "set.csv").read_text("utf-8")
    assert run("suitablearea", RULES=tmp_path / "set.csv")["SUITABLE_AREA"] == pytest.approx(
        56, 2e-3
    )
    for _ in range(2):
        click(land.rules.remove)
    assert suitable(land) == 100
    click(land.rules.open)
    assert suitable(land) == 56


def test_two_scenarios_side_by_side_and_on_the_map(land, add_rule, click):
    add_rule("Places", "town", "kind")
    click(land.run)
    page = land.compare
    land.pages.setCurrentWidget(page)
    page.name.setText("Towns")
    click(page.keep)
    land.pages.setCurrentWidget(land.rules)
    click(land.rules.remove)
    add_rule("Cover", "10")
    land.state["HUB_HEIGHT"] = 150
    click(land.run)
    land.pages.setCurrentWidget(page)
    table = {
        page.table.item(r, 0).text(): [page.table.item(r, c).text() for c in (1, 2)]
        for r in range(page.table.rowCount())
    }
    assert table["Suitable area (km²)"] == ["80.1", "70.1"] and table["Hub height (m)"] == [
        "–",
        "150",
    ]
    assert table["Rule: Cover"] == ["–", "keep out, value IN (10)"]
    click(page.map)
    assert page.status.text() == "Lost: 24.0 km². Gained: 14.0 km². Suitable in both: 56.0 km²"
    assert PROJECT.mapLayersByName("From Towns to Now")[0].isValid()


@pytest.mark.parametrize("has_picked", [False, True])
def test_a_study_that_is_handed_over_gives_the_same_zones(
    land, add_rule, click, tmp_path, has_picked
):
    add_rule("Places", "town", "kind")
    if has_picked:
        land.state["PICKED"] = [
            {"name": "Town", "wkt": "Polygon((8.93 50.56,8.95 50.56,8.95 50.58,8.93 50.56))"}
        ]
    click(land.run)
    PROJECT.write(str(tmp_path / "a b.qgz"))

    def figures(zones):
        return [
            (z["name"], z["turbine"], round(z["farm_aep_gwh"], 3), z["conflicts"]) for z in zones
        ]

    shown = figures(rows(land.session.map.zones))
    handover.copy_python(land.session)
    exec(QApplication.clipboard().text(), made := {})
    assert figures(rows(made["result"]["OUTPUT"])) == shown and len(shown) == 4 + has_picked
    handover.copy_command(land.session)
    _, _, name, _, *words = shlex.split(QApplication.clipboard().text())
    values = dict(word.split("=", 1) for word in words) | {"OUTPUT": "memory:"}
    assert figures(rows(run(name.partition(":")[2], **values)["OUTPUT"])) == shown


def test_calibrating_from_a_layer_of_plants_corrects_the_zones(land, click, settle, tmp_path):
    click(land.run)
    before = land.yields.table.row.farm_aep_gwh
    plants = {
        "lon": np.linspace(8.94, 9.06, 9),
        "lat": 50.6,
        "turbines": 1,
        "rated_kw": 3000,
        "rotor_m": 112,
        "hub_m": 100,
    }
    given = {"WIND_SPEED": tmp_path / "X_wind-speed_100m.tif", "OUTPUT": "memory:"}
    modelled = rows(run("fleetyield", PLANTS=csv(tmp_path / "p.csv", plants), **given)["OUTPUT"])
    csv(
        tmp_path / "p.csv",
        plants | {"measured_cf_pct": [0.8 * each["net_cf_pct"] for each in modelled]},
    )
    source = f"{(tmp_path / 'p.csv').as_uri()}?xField=lon&yField=lat&crs=EPSG:4326"
    land.state["PLANTS"] = PROJECT.addMapLayer(
        QgsVectorLayer(source, "Plants", "delimitedtext")
    ).id()
    land.data.calibrate.click()
    settle()
    assert "Against 9 measured" in land.data.skill.text() and land.session.is_stale
    click(land.run)
    assert land.yields.table.row.farm_aep_gwh == pytest.approx(0.8 * before)


@pytest.mark.parametrize(
    ("rank_by", "field", "sign"),
    [("farm_aep", "farm_aep_gwh", -1), ("farm_lcoe", "farm_lcoe_usd_mwh", 1)],
)
def test_dock_layer_and_report_have_one_ranking(
    demo_dock, click, tmp_path, monkeypatch, rank_by, field, sign
):
    machines = ["IEA Reference 10 MW", "IEA Reference 15 MW"]
    demo_dock.state.update(
        {"RANK_BY": rank_by, "FARM": True, "TURBINE": machines, "TITLE": "Bay of Oran"}
    )
    click(demo_dock.run)
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / "r.html"), ""))
    click(demo_dock.yields.report)
    zones, result = rows(demo_dock.session.map.zones), demo_dock.session.assessment
    assert [sign * z[field] for z in zones] == sorted(sign * z[field] for z in zones)
    assert all(
        sign * z[field] == min(sign * getattr(r, field) for r in result.rows(z["name"]))
        for z in zones
    )
    assert [(f.zone, f.p50_gwh) for f in result.farms.table.rows] == [
        (z["name"], z["farm_aep_gwh"]) for z in zones
    ]
    report = (tmp_path / "r.html").read_text(encoding="utf-8")
    headline = demo_dock.yields.status.text().removesuffix(" (synthetic)")
    assert (
        headline in report and headline.startswith(zones[0]["name"]) and "<h1>Bay of Oran" in report
    )
    assert "P90: the yearly energy" in report
    assert not re.findall(
        r"\b[A-Z]+_[A-Z_]+\b|\b(?:SHEAR|UNEXPLAINED|FARM)\b", re.sub(r'src="[^"]*"', "", report)
    )


def test_without_a_record_no_empty_chart_opens(land, click):
    click(land.run)
    tabs = land.yields.chart.tabs
    assert tabs.tabText(tabs.currentIndex()) == "Speeds"


def test_help_opens_the_manual(dock, click):
    click(dock.help)
    assert dock.manual.toPlainText().startswith("Tutorial")
    dock.manual.close()


def test_rules_zones_and_potential_are_for_the_same_turbines(land, add_rule, click, settle):
    add_rule("Places", "town", "kind")
    land.state["RULE_ROWS"] = [land.state["RULE_ROWS"][0] | {"buffer": "10 tip"}]
    settle()
    click(land.run)
    click(land.potential.start)
    (total,) = land.session.results["potential"]["rows"]
    assert total["suitable_km2"] == pytest.approx(land.session.results["area"]["km2"])
    assert total["suitable_km2"] < 70 and "other turbines" not in said(land.session.noted)


def test_the_docks_farm_is_the_toolbox_s(land, click, tmp_path):
    land.state.update({"TURBINE": ["V112"], "FARM": True})
    click(land.run)
    zone = land.session.assessment.zones.rows[0]
    layout = land.session.assessment.farms.layout
    own = [
        wkb.loads(g).coords[0]
        for r, g in zip(layout.rows, layout.geometries)
        if r.zone == zone.name
    ]
    towers = points(tmp_path / "t.geojson", *(("T", *each) for each in own))
    wind = tmp_path / "X_wind-speed_100m.tif"
    farm = run("farmyield", POSITIONS=towers, WIND_SPEED=wind, TURBINE="V112")
    assert [farm["P50"], farm["LCOE"]] == pytest.approx([zone.farm_aep_gwh, zone.farm_lcoe_usd_mwh])


@pytest.mark.parametrize("as_folder", [False, True])
def test_an_edited_turbine_file_ranks_with_its_new_curve(land, click, settle, tmp_path, as_folder):
    (folder := tmp_path / "turbines").mkdir()
    file = ramp_file(folder, rated=1600)
    land.state["TURBINE_FILE"] = [str(folder if as_folder else file)]
    click(land.run)
    before = land.session.assessment.zones.rows[0].farm_aep_gwh
    ramp_file(folder, rated=2400)
    land.session.check()
    settle()
    assert land.session.is_current
    assert land.session.assessment.zones.rows[0].farm_aep_gwh == pytest.approx(1.5 * before)


def test_an_older_projects_existing_farms_hold_for_every_job(dock):
    stored = {"format_version": 1, "values": {"POTENTIAL_EXISTING_BUFFER": 2}}
    PROJECT.writeEntry("WindScreen", "settings", json.dumps(stored))
    dock.state.load()
    assert dock.state.values == {"EXISTING_BUFFER": 2}
