"""Nothing that a user made is lost, and nothing old passes for new."""

import shutil
from pathlib import Path

import pytest
from qgis.core import QgsFeature, QgsGeometry, QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QInputDialog, QMessageBox

from support.files import raster
from support.qgis_fixtures import rows
from windscreen.ui.keeping import study_files

PROJECT = QgsProject.instance()
ZONES, TURBINES = "Ranked zones (synthetic)", "Turbine positions (synthetic)"


def named(name):
    (layer,) = PROJECT.mapLayersByName(name)
    return layer


@pytest.fixture
def ranked(demo_dock, click):
    demo_dock.state["TURBINE"] = ["IEA Reference 15 MW"]
    click(demo_dock.run)
    return demo_dock


@pytest.fixture
def elsewhere(plugin, desktop, tmp_path):
    """Saves, and opens the moved project in a new dock, as a colleague would."""

    def reopened():
        (tmp_path / "here").mkdir(exist_ok=True)
        assert PROJECT.write(str(tmp_path / "here/study.qgz"))
        PROJECT.clear()
        plugin.unload()
        for folder in (study_files.demo_folder(), study_files.new_file("a").parent):
            shutil.rmtree(folder, ignore_errors=True)
        there = shutil.move(tmp_path / "here", tmp_path / "far/away")
        assert PROJECT.read(str(Path(there, "study.qgz")))
        assert all(layer.isValid() for layer in PROJECT.mapLayers().values())
        plugin.initGui()
        desktop.toolbar[0].trigger()
        return plugin.dock

    return reopened


def test_a_study_reopens_whole_after_its_folder_has_moved(ranked, elsewhere, desktop, qtbot):
    headline, zones, count = (
        ranked.yields.status.text(),
        rows(named(ZONES)),
        len(PROJECT.mapLayers()),
    )
    dock = elsewhere()
    assert dock.yields.status.text() == headline and dock.yields.table.model().rowCount() == 4
    assert rows(named(ZONES)) == zones and dock.screen_page.table.model().rowCount() > 5
    qtbot.waitUntil(dock.yields.report.isEnabled, timeout=60_000)
    assert not PROJECT.isDirty()
    dock.state["HUB_HEIGHT"] = 170
    qtbot.waitUntil(lambda: dock.session.is_current and dock.tasks.is_idle, timeout=60_000)
    assert rows(named(ZONES))[0]["farm_cf_pct"] > zones[0]["farm_cf_pct"]
    assert len(PROJECT.mapLayers()) == count and not desktop.messages


def test_saving_again_clears_only_the_files_that_nothing_needs(ranked, click, tmp_path):
    PROJECT.write(str(tmp_path / "a.qgs"))
    folder = tmp_path / "a_windscreen"
    (folder / "notes.txt").touch()
    named(ZONES).setName("Mine")
    first = {path.name for path in folder.glob("*.tif")}
    click(ranked.run)
    PROJECT.write()
    assert len(list(folder.glob("zones_*.gpkg"))) == 2 and (folder / "notes.txt").exists()
    assert len(now := {path.name for path in folder.glob("*.tif")}) == 1 and now != first
    assert "./a_windscreen/zones_" in (tmp_path / "a.qgs").read_text(encoding="utf-8")


@pytest.mark.parametrize("touch", ["rename", "duplicate", "restyle", "edit"])
def test_a_layer_that_the_user_touched_is_theirs(ranked, settle, touch):
    layer = named(ZONES)
    if touch == "rename":
        layer.setName("Mine")
    elif touch == "duplicate":
        PROJECT.addMapLayer(layer := layer.clone())
    elif touch == "restyle":
        layer.renderer().symbol().setColor(QColor("blue"))
    else:
        layer.dataProvider().deleteFeatures([4])
    own, before = layer.id(), rows(layer)
    ranked.state["HUB_HEIGHT"] = 170
    settle()
    assert rows(PROJECT.mapLayer(own)) == before
    assert rows(ranked.session.map.zones)[0]["farm_cf_pct"] > before[0]["farm_cf_pct"]


def test_the_yield_follows_edited_turbines_and_they_outlive_a_rerun(
    ranked, click, settle, elsewhere
):
    ranked.state["FARM"] = True
    settle()
    layer, before = named(TURBINES), ranked.yields.table.row
    first, second, *_ = (each for each in layer.getFeatures() if each["zone"] == before.zone)
    layer.startEditing()
    layer.deleteFeature(first.id())
    settle()
    fewer = ranked.session.assessment.rows(before.zone)[0]
    assert fewer.farm_turbines == before.farm_turbines - 1
    assert fewer.farm_wake_loss_pct < before.farm_wake_loss_pct
    (close := QgsGeometry(second.geometry())).translate(0.009, 0)
    (added := QgsFeature(layer.fields())).setGeometry(close)
    layer.addFeature(added)
    click(ranked.run)
    crowded = ranked.session.assessment.rows(before.zone)[0]
    assert crowded.farm_turbines == before.farm_turbines
    assert crowded.farm_wake_loss_pct > before.farm_wake_loss_pct
    assert layer.commitChanges()
    settle()
    dock = elsewhere()
    assert dock.session.is_current and close.asWkt(6) in [
        f.geometry().asWkt(6) for f in named(TURBINES).getFeatures()
    ]


def test_saving_amid_edits_keeps_them(ranked, settle, tmp_path):
    layer = named(ZONES)
    layer.startEditing()
    layer.deleteFeature(1)
    PROJECT.write(str(tmp_path / "a.qgs"))
    assert layer.isModified() and layer.commitChanges()
    settle()
    assert PROJECT.read(str(tmp_path / "a.qgs"))
    assert named(ZONES).featureCount() == 3 and "a_windscreen" in named(ZONES).source()


def test_the_demo_asks_first_and_keeps_the_study(
    dock, click, settle, monkeypatch, tmp_path, demo_folder
):
    shutil.copytree(demo_folder, study_files.demo_folder(), dirs_exist_ok=True)
    own = QgsRasterLayer(str(raster(tmp_path / "X_wind-speed_100m.tif", [[7, 9]] * 2)), "own")
    PROJECT.addMapLayer(own)
    assert own.renderer().type() == "singlebandpseudocolor"
    dock.state["MIN_WIND_SPEED"] = 5.5
    for answer, speed in (
        (QMessageBox.StandardButton.No, 5.5),
        (QMessageBox.StandardButton.Yes, 7),
    ):
        monkeypatch.setattr(QMessageBox, "question", lambda *_, answer=answer: answer)
        click(dock.data.demo)
        assert dock.state["MIN_WIND_SPEED"] == speed
    dock.pages.setCurrentWidget(dock.compare)
    click(dock.compare.restore)
    assert (dock.state["MIN_WIND_SPEED"], dock.state["WIND_SPEED"]) == (5.5, own.id())


def test_picked_zones_rank_with_the_found_and_forbidden_ones_last(
    ranked, click, settle, monkeypatch
):
    page = ranked.zones
    page.controls["PICK_LAYER"].box.setLayer(reserve := named("Protected areas (synthetic)"))
    reserve.selectAll()
    click(page.add_selected)
    inland = {"name": "Inland", "wkt": "Polygon((-0.5 35.6,-0.45 35.6,-0.45 35.65,-0.5 35.6))"}
    windy = {"name": "Deep", "wkt": "Polygon((-0.65 36,-0.6 36,-0.6 36.05,-0.65 36))"}
    ranked.state["PICKED"] = [*ranked.state["PICKED"], inland, windy]
    for button in (page.assess, ranked.run):
        click(button)
        zones = {zone["name"]: zone for zone in rows(named(ZONES))}
        assert set(list(zones)[4:]) == {"Marine reserve", "Inland", "Deep"}
        assert (
            zones["Deep"]["ws_mean"] > zones["Zone A"]["ws_mean"]
            and zones["Deep"]["suitable_pct"] == 0
        )
        assert (
            "Land" in zones["Inland"]["conflicts"]
            and "Protected" in zones["Marine reserve"]["conflicts"]
        )
    monkeypatch.setattr(QInputDialog, "getText", lambda *_, **__: ("Cap Blanc", True))
    click(ranked.yields.rename)
    click(ranked.run)
    assert ranked.yields.status.text().startswith("Cap Blanc ranks first")


@pytest.mark.parametrize("change", ["rule", "edit", "filter", "file"])
def test_results_are_marked_once_their_inputs_change(ranked, click, settle, tmp_path, change):
    own = raster(tmp_path / "rho.tif", 1.2, -5, 40, 10)
    density = PROJECT.addMapLayer(QgsRasterLayer(str(own), "rho"))
    lanes = QgsVectorLayer("Point?crs=EPSG:4326&field=n:int", "wrecks", "memory")
    (wreck := QgsFeature(lanes.fields())).setGeometry(QgsGeometry.fromWkt("Point(-0.5 36)"))
    lanes.dataProvider().addFeature(wreck)
    ranked.state.update(
        {"AIR_DENSITY_LAYER": density.id(), "EXCLUSIONS": [PROJECT.addMapLayer(lanes).id()]}
    )
    click(ranked.run)
    assert ranked.yields.report.isEnabled()
    if change == "rule":
        ranked.state["MAX_DEPTH"] = 90
    elif change == "edit":
        lanes.startEditing()
        lanes.deleteFeature(1)
    elif change == "filter":
        lanes.setSubsetString("n = 1")
    else:
        raster(own, 1.1, -5, 40, 10)
        ranked.yields.report.click()
    settle()
    assert "run again" in ranked.yields.status.text() and not ranked.yields.report.isEnabled()
    assert named(f"{ZONES} (out of date)")
    # No rule goes by the air's density.
    assert ranked.screen_page.stale.isVisibleTo(ranked.screen_page) == (change != "file")
    if change == "rule":
        ranked.state["MAX_DEPTH"] = 100
        assert ranked.yields.report.isEnabled() and named(ZONES)
    lanes.rollBack()


def test_saving_deletes_no_file_of_the_users_whatever_its_name(ranked, tmp_path):
    PROJECT.write(str(tmp_path / "a.qgz"))
    own = raster(tmp_path / "a_windscreen" / "zones_20261224.tif", 1)
    layer = PROJECT.addMapLayer(QgsRasterLayer(str(own), "mine"))
    PROJECT.write()
    PROJECT.removeMapLayer(layer)
    PROJECT.write()
    assert own.exists()


@pytest.mark.parametrize("ending", ["qgz", "qgs"])
def test_a_copy_of_the_project_keeps_its_results_until_it_goes(ranked, click, tmp_path, ending):
    PROJECT.write(str(tmp_path / f"a.{ending}"))
    first = set((tmp_path / "a_windscreen").glob("*.tif"))
    copy = shutil.copy(tmp_path / f"a.{ending}", tmp_path / f"a - Copy.{ending}")
    click(ranked.run)
    PROJECT.write()
    assert all(each.exists() for each in first)
    copy.unlink()
    PROJECT.read(str(tmp_path / f"a.{ending}"))
    PROJECT.write()
    assert not all(each.exists() for each in first)
