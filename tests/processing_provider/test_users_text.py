"""Text from a user's file is shown as it is, and never run as an expression."""

import numpy as np
import pytest
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsMarkerSymbol,
    QgsRendererCategory,
    QgsVectorLayer,
)

from support.files import raster
from support.qgis_fixtures import points, run

pytestmark = pytest.mark.usefixtures("provider")

# If it were run, it would print letters that stand nowhere else: Cyrillic Zhe and Yu.
TRAP = "[% char(1046) || char(1070) %]"


def was_run(pdf):
    """A PDF's fonts list the characters that it prints."""
    content = pdf.read_bytes()
    assert b"<005B>" in content  # the bracket, so the text is there and the list is readable
    return b"<0416>" in content


@pytest.fixture
def wind(tmp_path):
    return raster(tmp_path / "v_100m.tif", np.linspace(7, 9, 6400).reshape(80, 80))


@pytest.mark.parametrize("algorithm", ["screensites", "technicalpotential"])
def test_the_names_of_rules_turbines_and_titles(algorithm, wind, tmp_path):
    (rules := tmp_path / "r.csv").write_text(f"name,layer,where\n{TRAP},v_100m.tif,value < 7.5\n")
    (turbine := tmp_path / "t.csv").write_text(
        f"name,{TRAP}\nrotor diameter,100\nspeed (m/s),power (kW)\n4,0\n12,2000\n25,2000\n"
    )
    given = {"WIND_SPEED": wind, "RULES": rules, "TURBINE_FILE": turbine, "TITLE": TRAP}
    run(algorithm, **given, OUTPUT_PDF=tmp_path / "o.pdf")
    assert not was_run(tmp_path / "o.pdf")


@pytest.mark.parametrize("has_classes", [False, True])
def test_the_names_and_classes_of_layers_in_a_print_layout(wind, tmp_path, has_classes):
    zones = run("screensites", WIND_SPEED=wind, ZONE_COUNT=1, OUTPUT=tmp_path / "z.gpkg")["OUTPUT"]
    theirs = QgsVectorLayer(str(points(tmp_path / "p.geojson", ("A", 7.1, 54.9))), TRAP)
    if has_classes:
        category = QgsRendererCategory("A", QgsMarkerSymbol.createSimple({}), TRAP)
        theirs.setRenderer(QgsCategorizedSymbolRenderer("name", [category]))
    run("printlayout", INPUT=zones, LAYERS=[theirs], OUTPUT=tmp_path / "o.pdf")
    assert not was_run(tmp_path / "o.pdf")
