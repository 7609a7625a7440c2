"""The potential and the things to hand over, through Processing."""

import json
import re
import shutil

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsProcessingAlgRunnerTask,
    QgsProcessingException,
    QgsProject,
    QgsVectorLayer,
)

from support.files import raster
from support.libraries import read_geotiff
from support.qgis_fixtures import Log, project_context, rows, run
from windscreen.algorithms.about import ROOT, version

pytestmark = pytest.mark.usefixtures("provider", "qgis_new_project")


def pages(path):
    return len(re.findall(rb"/Type /Page\b", path.read_bytes()))


def pdf_subject(path):
    """Found as a reader does: from the file's end, by way of its last table of objects."""
    content = path.read_bytes()
    table = content[int(content.split()[-2]) :]
    number = re.search(rb"/Info (\d+)", table)[1]
    info = content[int(re.match(rb"(?s)xref.*?\n%s 1\n(\d{10})" % number, table)[1]) :]
    found = re.match(rb"%s 0 obj\n<<.*/Subject <(\w+)>" % number, info)
    return bytes.fromhex(found[1].decode()).decode("utf-16")


def items(layout, kind):
    return [each for each in layout.items() if isinstance(each, kind)]


@pytest.fixture
def sea(demo):
    return {
        key: value
        for key, value in demo.items()
        if key not in ("WAVE_FILES", "REANALYSIS", "MAX_WAVE_HEIGHT")
    }


def test_it_agrees_with_the_maps_of_area_energy_and_cost(sea, tmp_path):
    given = {"TURBINE": "V164", "LOSSES": 12}
    result = run(
        "technicalpotential", **sea, **given, CAPACITY_DENSITY=5, OUTPUT_COST=tmp_path / "ours.tif"
    )
    area = run("suitablearea", **sea)["SUITABLE_AREA"]
    assert [result["SUITABLE_AREA"], 200 * result["CAPACITY_GW"]] == pytest.approx([area] * 2)
    layers = {
        key: sea[key] for key in ("WIND_SPEED", "POWER_DENSITY", "BATHYMETRY", "LAND", "GRID")
    }
    run("costmap", **layers, **given, OUTPUT=tmp_path / "whole.tif")
    ours, whole = (read_geotiff(tmp_path / f"{name}.tif") for name in ("ours", "whole"))
    column, row = (
        round((ours.placement[i] - whole.placement[i]) / whole.placement[j])
        for i, j in ((2, 0), (5, 4))
    )
    theirs = whole.values[0, row:, column:][tuple(map(slice, ours.values[0].shape))]
    assert np.nanmax(np.abs(ours.values[0] / theirs - 1)) < 2e-3


def test_a_result_s_recipe_repeats_it(tmp_path, monkeypatch):
    wind = raster(tmp_path / "v_100m.tif", np.linspace(6, 9, 60) * np.ones((50, 1)), 10, 51)
    values = {"WIND_SPEED": wind, "MIN_WIND_SPEED": 7, "TURBINE": ["V112", "V126"], "LOSSES": 15}
    outputs = {
        "OUTPUT": "r.gpkg",
        "OUTPUT_CURVE": "c.csv",
        "OUTPUT_COST": "c2.tif",
        "OUTPUT_REPORT": "r.html",
        "OUTPUT_PDF": "r.pdf",
    }
    first = run("technicalpotential", **values, **{k: tmp_path / v for k, v in outputs.items()})
    recipe = json.loads(read_geotiff(tmp_path / "c2.tif").tags["RECIPE"])
    for name in ("r.gpkg", "c.csv"):
        (table := QgsVectorLayer(str(tmp_path / name))).loadDefaultMetadata()
        assert json.loads(table.metadata().history()[0]) == recipe
    assert json.loads(pdf_subject(tmp_path / "r.pdf")) == recipe
    assert recipe["version"] == version() and "Minimum wind speed (m/s)</td>" in (
        tmp_path / "r.html"
    ).read_text("utf-8")
    monkeypatch.chdir(tmp_path)
    again = run(recipe["algorithm"].partition(":")[2], **recipe["inputs"])
    assert again["ENERGY_TWH"] == first["ENERGY_TWH"]


def test_aachen_from_rules_to_a_pdf(data, tmp_path):
    folder = shutil.copytree(data / "aachen", tmp_path / "aachen")
    values = {
        "WIND_SPEED": raster(tmp_path / "synthetic_100m.tif", np.full((220, 240), 7), 5.9, 51),
        "RULES": shutil.copy(ROOT / "docs/aachen_rules.csv", folder),
        "BOUNDARY": folder / "aachenShapefile.shp",
        **{"TURBINE": "E-141", "HUB_HEIGHT": 130, "CELL_SIZE": 100, "LOSSES": 15},
    }
    result = run(
        "technicalpotential", **values, OUTPUT_SETBACKS="memory:", OUTPUT_PDF=tmp_path / "a.pdf"
    )
    assert pages(tmp_path / "a.pdf") == 2
    trial = next(
        row
        for row in rows(result["OUTPUT_SETBACKS"])
        if (row["label"], row["setback_pct"]) == ("Towns", 50)
    )
    rules = folder / "aachen_rules.csv"
    rules.write_text(rules.read_text().replace(",3 tip,", ",1.5 tip,"))
    assert trial["capacity_mw"] == pytest.approx(
        1000 * run("technicalpotential", **values)["CAPACITY_GW"], rel=0.01
    )


def test_a_background_run_prints_on_the_main_thread(provider, demo, tmp_path, qtbot):
    files = {"OUTPUT_PDF": "z.pdf", "OUTPUT_WORKBOOK": "z.xlsx", "OUTPUT_WINDIO": "z.yaml"}
    values = demo | {key: str(tmp_path / name) for key, name in files.items()} | {"ZONE_COUNT": 2}
    context, log = project_context(), Log()
    task = QgsProcessingAlgRunnerTask(provider.algorithm("screensites"), values, context, log)
    with qtbot.waitSignal(task.executed, timeout=300_000) as done:
        QgsApplication.taskManager().addTask(task)
    assert done.args[0] and not log.errors and pages(tmp_path / "z.pdf") == 3
    assert "(synthetic)" in (tmp_path / "z.yaml").read_text()
    assert {each.name for each in tmp_path.iterdir()} == set(files.values())


def test_an_unknown_zone_for_windio(demo, tmp_path):
    with pytest.raises(
        QgsProcessingException, match="no farm in a zone called Nowhere; choose from"
    ):
        run(
            "screensites",
            **demo,
            ZONE_COUNT=1,
            WINDIO_ZONE="Nowhere",
            OUTPUT_WINDIO=tmp_path / "z.yaml",
        )


@pytest.mark.usefixtures("qgis_new_project")
def test_the_layout_is_kept_for_editing_and_survives_saving(demo, tmp_path):
    QgsProject.instance().layoutManager().clear()  # a new project keeps other tests' layouts
    files = {"OUTPUT": tmp_path / "z.gpkg", "OUTPUT_REASON": tmp_path / "r.tif"}
    zones = rows(run("screensites", **demo, ZONE_COUNT=2, **files)["OUTPUT"])
    values = {"INPUT": files["OUTPUT"], "LAYERS": [files["OUTPUT_REASON"]], "TITLE": "A [%1+1%]"}
    run(
        "printlayout",
        context=project_context(),
        **values,
        OUTPUT=tmp_path / "p.pdf",
        OUTPUT_PROJECT=tmp_path / "p.qgz",
    )
    saved = QgsProject()
    assert saved.read(str(tmp_path / "p.qgz")) and pages(tmp_path / "p.pdf") == 3
    for project in (QgsProject.instance(), saved):
        (layout,) = project.layoutManager().layouts()
        kinds = QgsLayoutItemMap, QgsLayoutItemLegend, QgsLayoutItemScaleBar
        assert [len(items(layout, kind)) for kind in kinds] == [3] * 3
        assert all(
            len(each.layers()) == 3 and all(x.isValid() for x in each.layers())
            for each in items(layout, QgsLayoutItemMap)
        )
        texts = [each.currentText() for each in items(layout, QgsLayoutItemLabel)]
        assert {zones[1]["name"], f"{zones[1]['farm_cf_pct']:.1f}", "A [ %1+1%]"} <= set(texts)
        assert sum("SYNTHETIC" in text for text in texts) == 3
    saved.clear()


def test_the_model_goes_from_rules_to_curve_and_layout(sea, tmp_path):
    (tmp_path / "r.csv").write_text(f"layer,buffer\n{sea['EXCLUSIONS'][0]},2 km", encoding="utf-8")
    values = {key: sea[key] for key in ("WIND_SPEED", "BATHYMETRY", "LAND", "MAX_DEPTH")} | {
        "RULES": tmp_path / "r.csv"
    }
    outputs = {
        "technicalpotential:OUTPUT": tmp_path / "r.gpkg",
        "technicalpotential:OUTPUT_CURVE": tmp_path / "c.csv",
        "printlayout:OUTPUT": tmp_path / "p.pdf",
    }
    run("Potential workflow", **values, **outputs)
    last = float(rows(tmp_path / "c.csv")[-1]["cumulative_gw"])
    assert last == pytest.approx(run("technicalpotential", **values)["CAPACITY_GW"])
    assert pages(tmp_path / "p.pdf") == 2
