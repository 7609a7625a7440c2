import pytest
from qgis.core import QgsLayoutItemMap, QgsProject
from qgis.PyQt.QtWidgets import QFileDialog

from support.qgis_fixtures import run
from windscreen.ui.keeping.outcome import SUPPLY, rows_of


def test_the_potential_is_the_toolbox_s_and_goes_stale(
    demo_dock, click, settle, demo, desktop, tmp_path, monkeypatch
):
    page = demo_dock.potential
    demo_dock.pages.setCurrentWidget(page)
    demo_dock.state["POTENTIAL_CAPACITY_DENSITY"] = 4
    click(page.start)
    (row,) = rows_of(demo_dock.session.results[SUPPLY], "rows")
    given = {key: value for key, value in demo.items() if key != "REANALYSIS"}
    toolbox = run("technicalpotential", **given, CAPACITY_DENSITY=4, TURBINE="papers")
    assert row.net_aep_gwh == pytest.approx(1000 * toolbox["ENERGY_TWH"])
    assert not page.chart.picture.pixmap().isNull() and "synthetic" in page.status.text()
    for button, name in ((page.report, "r.html"), (page.workbook, "w.xlsx")):
        monkeypatch.setattr(
            QFileDialog, "getSaveFileName", lambda *_, n=name: (str(tmp_path / n), "")
        )
        click(button)
    assert (
        "Capacity density (MW/km²)</td>" in (tmp_path / "r.html").read_text("utf-8")
        and (tmp_path / "w.xlsx").exists()
    )

    click(page.print_layout)
    (layout,) = desktop.designers
    drawn = next(each for each in layout.items() if isinstance(each, QgsLayoutItemMap))
    sources = [layer.source() for layer in drawn.layers()]
    demo_dock.state["MAX_DEPTH"] = 60
    settle()
    assert "have changed" in page.status.text() and not page.report.isEnabled()
    assert QgsProject.instance().mapLayersByName("Cost of energy (synthetic) (out of date)")
    click(page.start)
    assert page.report.isEnabled() and [layer.source() for layer in drawn.layers()] == sources


def test_the_yield_page_hands_over(demo_dock, click, desktop, tmp_path, monkeypatch):
    page = demo_dock.yields
    demo_dock.state.update({"FARM": True, "ZONE_COUNT": 2})
    click(demo_dock.run)
    page.table.selectRow(page.table.model().rowCount() - 1)
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / "f.yaml"), ""))
    click(page.windio)
    assert f'name: "{page.table.row.zone} (synthetic)"' in (tmp_path / "f.yaml").read_text()
    click(page.print_layout)
    assert desktop.designers[0].pageCollection().pageCount() == 3
