import json

import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtWidgets import QApplication, QFileDialog

from support.files import raster
from support.qgis_fixtures import rows, run
from windscreen.algorithms.studies.zones import survey
from windscreen.processing_provider import dependencies
from windscreen.ui import state
from windscreen.ui.keeping.outcome import rows_of

PROJECT = QgsProject.instance()


def save_as(monkeypatch, path):
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(path), ""))


def test_from_an_empty_project_to_an_exported_report(dock, click, demo, tmp_path, monkeypatch):
    click(dock.data.demo)
    click(dock.run)
    assert dock.pages.currentWidget() is dock.yields
    assert dock.yields.table.model().rowCount() == 16
    assert not dock.yields.chart.picture.pixmap().isNull()
    for button, name in (
        (dock.yields.report, "r.html"),
        (dock.yields.export_table, "y.csv"),
        (dock.yields.export_zones, "z.gpkg"),
    ):
        save_as(monkeypatch, tmp_path / name)
        click(button)
    toolbox = rows(run("screensites", **demo, RANK_BY="farm_cf", OUTPUT="memory:")["OUTPUT"])
    assert rows(tmp_path / "z.gpkg") == [{"fid": zone["rank"], **zone} for zone in toolbox]
    assert len(rows(tmp_path / "y.csv")) == 4 * 4 * 6
    report = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert f"{toolbox[0]['farm_aep_gwh']:.1f} GWh" in report and "SYNTHETIC" in report


def test_turbine_hub_and_losses_update_without_the_files(demo_dock, click, settle, monkeypatch):
    click(demo_dock.run)
    page, before = demo_dock.yields, demo_dock.yields.table.row
    monkeypatch.setattr(survey, "open_reanalysis", lambda *_: pytest.fail("it was read again"))
    page.controls["LOSSES"].setValue(0)
    settle()
    assert page.table.row.net_aep_gwh == pytest.approx(before.net_aep_gwh / 0.85)
    page.controls["TURBINE"].setCheckedItems(["Vestas V164 9.5 MW"])
    page.controls["HUB_HEIGHT"].setValue(95)
    settle()
    assert (page.table.row.turbine, page.table.row.hub_height_m) == ("Vestas V164 9.5 MW", 95)
    assert "air gap is under 15 m" in page.doubts.text()
    page.controls["HUB_HEIGHT"].setValue(60)
    settle()
    assert not (page.table.isEnabled() or page.report.isEnabled())


def test_table_and_map_follow_each_other_even_when_sorted(demo_dock, click):
    click(demo_dock.run)
    table, layer = demo_dock.yields.table, demo_dock.session.map.zones
    table.sortByColumn(3, Qt.SortOrder.AscendingOrder)
    table.selectRow(0)
    assert table.row.farm_cf_pct == min(
        row.farm_cf_pct for row in demo_dock.session.assessment.rows()
    )
    assert [feature["name"] for feature in layer.selectedFeatures()] == [table.row.zone]
    layer.selectByExpression("rank = 1")
    assert table.row.rank == 1


def test_presets_fill_the_rules_and_the_areas_add_up(demo_dock, click):
    page = demo_dock.screen_page
    page.preset.setCurrentText("ESMAP floating")
    assert [
        page.controls[key].value() for key in ("MIN_DEPTH", "MAX_DEPTH", "MAX_SHORE_DISTANCE")
    ] == [50, 1000, 200]
    assert demo_dock.state["MAX_GRID_DISTANCE"] is None
    click(page.apply)
    found = rows_of(demo_dock.session.results["area"], "rows")
    assert page.table.model().rowCount() == len(found)
    assert sum(row.removed_km2 for row in found[1:-1]) + found[-1].remaining_km2 == pytest.approx(
        found[0].remaining_km2
    )
    page.controls["MAX_DEPTH"].setValue(900)
    assert page.preset.currentText() == "Custom"


def test_zones_dropped_drawn_and_selected(demo_dock, desktop, click, settle, qtbot):
    page, canvas = demo_dock.zones, desktop.canvas
    demo_dock.pages.setCurrentWidget(page)
    canvas.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
    canvas.setExtent(QgsRectangle(-80_000, 4_290_000, -30_000, 4_320_000))
    click(page.drop)
    qtbot.mouseClick(canvas.viewport(), Qt.MouseButton.LeftButton, pos=QPoint(300, 300))
    settle()
    click(page.draw)
    for corner in ((400, 200), (500, 200), (500, 300)):
        qtbot.mouseClick(canvas.viewport(), Qt.MouseButton.LeftButton, pos=QPoint(*corner))
    qtbot.mouseClick(canvas.viewport(), Qt.MouseButton.RightButton, pos=QPoint(500, 300))
    (reserve,) = PROJECT.mapLayersByName("Protected areas (synthetic)")
    page.controls["PICK_LAYER"].box.setLayer(reserve)
    reserve.selectAll()
    click(page.add_selected)
    click(page.assess)
    areas = {zone["name"]: zone["area_km2"] for zone in demo_dock.session.assessment.zones.records}
    assert set(areas) == {"Zone 1", "Zone 2", "Marine reserve"}
    assert areas["Zone 1"] == pytest.approx(20.1, abs=1e-3)


def test_layers_are_recognised_and_the_height_is_read(dock, tmp_path):
    names = [
        "DNK_power-density_50m",
        "DNK_wind-speed_200m",
        "DNK_power-density_150m",
        "DNK_wind-speed_150m",
        "gebco_2024_tid",
        "gebco_2024",
    ]
    layers = [QgsRasterLayer(str(raster(tmp_path / f"{name}.tif", 8)), name) for name in names]
    PROJECT.addMapLayers(
        [*layers, QgsVectorLayer("Polygon?crs=EPSG:4326&field=MRGID:int", "waters", "memory")]
    )
    chosen = [
        dock.data.controls[key].box.currentText()
        for key in ("WIND_SPEED", "POWER_DENSITY", "BATHYMETRY", "BOUNDARY", "LAND")
    ]
    assert chosen == ["DNK_wind-speed_150m", "DNK_power-density_150m", "gebco_2024", "waters", ""]
    assert dock.data.controls["ATLAS_HEIGHT"].text().startswith("150")


def test_settings_come_back_with_the_project(demo_dock, tmp_path):
    demo_dock.yields.controls["LOSSES"].setValue(12.5)
    demo_dock.screen_page.controls["MAX_DEPTH"].clear()
    assert PROJECT.write(str(tmp_path / "study.qgz"))
    PROJECT.clear()
    assert demo_dock.state.is_blank and demo_dock.yields.controls["LOSSES"].value() == 15
    assert PROJECT.read(str(tmp_path / "study.qgz"))
    assert (
        demo_dock.yields.controls["LOSSES"].value() == 12.5 and demo_dock.state["MAX_DEPTH"] is None
    )
    assert demo_dock.data.controls["LAND"].box.currentText() == "Land"
    assert len(demo_dock.screen_page.exclusions.checkedItems()) == 2


def test_settings_from_a_newer_version_are_left_alone(dock, desktop):
    newer = json.dumps({"format_version": state.FORMAT_VERSION + 1, "values": {"LOSSES": "new"}})
    PROJECT.writeEntry(state.SCOPE, state.ENTRY, newer)
    dock.state.load()
    dock.state["LOSSES"] = 3
    assert PROJECT.readEntry(state.SCOPE, state.ENTRY)[0] == newer
    assert "newer version" in desktop.messages


def test_errors_reach_the_message_bar_in_plain_words(dock, desktop, click):
    click(dock.run)
    assert desktop.messages == "A wind speed layer is needed; choose one."
    assert dock.run.isVisible()


def test_a_layer_removed_in_mid_run_does_no_harm_and_no_other_takes_its_place(
    demo_dock, desktop, settle
):
    demo_dock.run.click()
    for key in ("LAND", "WIND_SPEED"):
        PROJECT.removeMapLayer(demo_dock.state[key])
        assert demo_dock.data.controls[key].box.currentLayer() is None
    settle()
    assert demo_dock.session.assessment.zones.records[0]["shore_km"] > 3
    assert "run again" in demo_dock.yields.status.text() and not desktop.messages


@pytest.mark.parametrize("stop", ["cancel", "close"])
def test_stopping_in_mid_run_leaves_nothing(demo_dock, desktop, settle, qtbot, stop):
    with qtbot.waitSignal(demo_dock.tasks.progressed, timeout=60_000):
        demo_dock.run.click()
    demo_dock.cancel.click() if stop == "cancel" else PROJECT.clear()
    settle()
    assert demo_dock.session.assessment is None and not desktop.messages
    assert not PROJECT.mapLayersByName("Suitable area (synthetic)")


def test_unloading_in_mid_run_and_loading_again(demo_dock, plugin, desktop, registry, qtbot):
    with qtbot.waitSignal(demo_dock.tasks.progressed, timeout=60_000):
        demo_dock.run.click()
    plugin.unload()
    qtbot.wait(300)
    assert not (desktop.toolbar or desktop.menu or registry.providerById("windscreen"))
    plugin.initGui()
    desktop.toolbar[0].trigger()
    assert plugin.dock.windowTitle() == desktop.menu[0].text() == "WindScreen"
    assert plugin.dock.state["MAX_DEPTH"] == 100


def test_a_missing_package_shows_its_command(plugin, desktop, monkeypatch):
    monkeypatch.setattr(dependencies, "FIGURES", (dependencies.Package("absent", "1"),))
    monkeypatch.setattr(dependencies, "REPORTS", dependencies.FIGURES)
    desktop.toolbar[0].trigger()
    assert plugin.dock.data.command.text().endswith(
        ("install python3-absent", 'conda-forge "absent>=1"')
    )


def test_it_fits_400_pixels_and_tab_reaches_every_input(demo_dock, desktop, click, qtbot):
    click(demo_dock.run)
    desktop.window.resizeDocks([demo_dock], [400], Qt.Orientation.Horizontal)
    desktop.window.activateWindow()
    for index in range(demo_dock.pages.count()):
        demo_dock.pages.setCurrentIndex(index)
        page = demo_dock.pages.currentWidget()
        qtbot.wait(30)
        assert demo_dock.width() <= 400 and page.horizontalScrollBar().maximum() == 0
        demo_dock.run.setFocus()
        reached = []
        for _ in range(60):
            qtbot.keyClick(QApplication.focusWidget(), Qt.Key.Key_Tab)
            reached.append(QApplication.focusWidget())
        for key, control in page.controls.items():
            if control.isVisible() and control.isEnabled():
                assert any(each is control or control.isAncestorOf(each) for each in reached), key


def test_whole_farms_on_the_yield_page(demo_dock, click, settle):
    click(demo_dock.run)
    page = demo_dock.yields
    page.controls["FARM"].click()
    settle()
    farm = demo_dock.session.assessment.farm_row(page.table.row.zone)
    assert f"capacity factor of {farm.net_cf_pct:.1f} %" in page.farm.text()
    assert PROJECT.mapLayersByName("Turbine positions (synthetic)")
    pictures = set()
    for index in range(page.chart.tabs.count()):
        page.chart.tabs.setCurrentIndex(index)
        settle()
        pictures.add(page.chart.picture.pixmap().cacheKey())
    assert len(pictures) == 7
    page.controls["FARM"].click()
    settle()
    assert not PROJECT.mapLayersByName("Turbine positions (synthetic)")


def test_the_stations_page_gives_the_fit_of_the_toolbox(demo_dock, settle, demo_folder):
    page = demo_dock.stations
    demo_dock.pages.setCurrentWidget(page)
    settle()
    fits = rows(
        run("fitweibull", INPUT=demo_folder / "synthetic_station.csv", OUTPUT="memory:")["OUTPUT"]
    )
    best, before = next(row for row in fits if row["best"]), page.table.row
    assert before.weibull_a == best["weibull_a"] and not page.chart.picture.pixmap().isNull()
    page.controls["STATION_LOSSES"].setValue(0)
    settle()
    assert page.table.row.energy_mwh == pytest.approx(before.energy_mwh / 0.85)


@pytest.mark.parametrize(
    ("west", "north", "turbine"), [(6, 55, "IEA Reference 15 MW"), (-100, 40, "NREL Land 6 MW")]
)
def test_a_new_study_compares_the_turbines_for_its_surface(
    dock, click, settle, tmp_path, west, north, turbine
):
    path = raster(tmp_path / "X_wind-speed_100m.tif", [[8] * 60] * 60, west, north)
    PROJECT.addMapLayer(QgsRasterLayer(str(path), path.stem))
    settle()
    click(dock.run)
    names = [each.name for each in dock.session.assessment.turbines]
    assert len(names) == 4 and turbine in names
