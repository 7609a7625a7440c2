import json

import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsRectangle, QgsVectorLayer

from support.services import KEY, Answer
from windscreen.ui import state


@pytest.fixture
def ask(dock, desktop, services, tmp_path):
    """Opens the window on a map of the German Bight."""
    backdrop = QgsVectorLayer("Point?crs=EPSG:4326", "backdrop", "memory")
    desktop.canvas.setLayers([backdrop])
    desktop.canvas.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
    desktop.canvas.setExtent(QgsRectangle(860_000, 7_265_000, 880_000, 7_280_000))

    def open_window():
        dock.data.get_data.click()
        dock.data.dialog.folder.setFilePath(str(tmp_path / "données"))
        return dock.data.dialog

    yield open_window
    desktop.canvas.setLayers([])


def test_from_the_maps_extent_to_a_ranking_on_era5(ask, dock, desktop, click):
    click(ask().download)
    assert all(
        dock.state.layer(key).metadata().licenses()
        for key in ("WIND_SPEED", "POWER_DENSITY", "AIR_DENSITY_LAYER", "BATHYMETRY", "BOUNDARY")
    )
    assert "ETOPO" not in str(dock.state.layer("BOUNDARY").metadata().rights())
    dock.state["ZONE_COUNT"] = 1
    click(dock.run)
    assert dock.session.assessment.survey.source == "atlas"

    window = ask()
    window.controls["FIRST_YEAR"].setValue(2020)
    window.controls["LAST_YEAR"].setValue(2020)
    click(window.download)
    click(dock.run)
    assert dock.session.assessment.survey.source == "reanalysis"
    assert (
        KEY not in QgsProject.instance().readEntry(state.SCOPE, state.ENTRY)[0] + desktop.messages
    )


def test_open_meteo_waits_for_consent_which_is_not_saved(ask, dock):
    dock.state["PICKED"] = [{"name": "A", "wkt": "POLYGON((7 54, 7.1 54, 7.1 54.1, 7 54))"}]
    window = ask()
    window.controls["SERVICE"].setCurrentText("Open-Meteo")
    assert window.terms.isVisible() and not window.download.isEnabled()
    window.consent.click()
    assert window.download.isEnabled() and "ACCEPT" not in json.dumps(
        QgsProject.instance().readEntry(state.SCOPE, state.ENTRY)
    )
    window.reject()


def test_one_service_that_fails_does_not_cost_the_others(ask, dock, desktop, services, click):
    services.faults["/griddap"] = [Answer(400, b"Closed today")]
    click(ask().download)
    assert "Closed today" in desktop.messages
    assert dock.state.layer("BOUNDARY") and not dock.state.layer("BATHYMETRY")


def test_layers_for_rules_arrive_and_the_cache_can_be_cleared(ask, dock, click):
    window = ask()
    for name, part in window.parts.items():
        part.setChecked(name in ("marine", "waves", "land"))
    click(window.download)
    assert dock.state.layer("WAVES") and dock.state.layer("LAND").metadata().licenses()
    assert QgsProject.instance().mapLayersByName("Ports")[0].featureCount() == 1
    window = ask()
    assert window.cache.text() != "Cache: 0.0 MB"
    window.clear.click()
    assert window.cache.text() == "Cache: 0.0 MB"
    window.reject()


def test_a_whole_study_becomes_the_dock_s(ask, dock, desktop, services, click, settle, tmp_path):
    desktop.canvas.setExtent(QgsRectangle(810_000, 7_285_000, 835_000, 7_310_000))
    services.faults["militaryareas"] = [Answer(400, b"Closed today")]
    dock.state["DOWNLOAD_SURFACE"] = "sea"
    dock.data.whole.click()
    dock.data.dialog.folder.setFilePath(str(tmp_path / "s"))
    click(dock.data.dialog.download)
    settle()
    assert (
        list(tmp_path.glob("s/*_sea/report.html"))
        and dock.session.is_current
        and dock.potential.job.is_current
    )
    assert dock.session.results["area"]["km2"] == pytest.approx(
        dock.potential.job.result.total.suitable_km2
    )
    assert [row["name"] for row in dock.state["RULE_ROWS"] if row.get("off")] == ["Military areas"]
    assert "Not checked: Military areas" in dock.session.noted.unchecked[0]
