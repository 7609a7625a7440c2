"""Land cover, terrain, OpenStreetMap, the uses of the sea, coast, waves and stations."""

import datetime
import json
import runpy

import numpy as np
import pytest
import shapely.wkb
from qgis.core import QgsProcessingException, QgsVectorLayer
from shapely.geometry import Polygon, box
from shapely.ops import unary_union

from support.files import centres, raster, read
from support.libraries import read_geotiff
from support.open_data import GLADE, PARK, cover, terrain
from support.osm_files import as_osm_file
from support.qgis_fixtures import Log, rows, run
from support.services import Answer, as_json
from windscreen.algorithms.about import ROOT
from windscreen.algorithms.formats.downloads import web

pytestmark = pytest.mark.usefixtures("provider", "services")
LAND, SEA = "5.9,6.1,49.6,49.8 [EPSG:4326]", "7.25,7.5,54.6,54.8 [EPSG:4326]"


@pytest.fixture(autouse=True)
def pauses(monkeypatch):
    asked = []
    monkeypatch.setattr(web, "pause", lambda seconds, _: asked.append(seconds))
    return asked


def opened(path, name):
    return QgsVectorLayer(f"{path}|layername={name}")


def shapes(layer):
    return [shapely.wkb.loads(bytes(each.geometry().asWkb())) for each in layer.getFeatures()]


@pytest.mark.parametrize(
    ("name", "truth"), [("downloadlandcover", cover), ("downloadelevation", terrain)]
)
def test_tiles_are_joined_in_their_places(services, tmp_path, name, truth):
    path = run(name, EXTENT=LAND, BASE_URL=services.url, OUTPUT=tmp_path / "m.tif")["OUTPUT"]
    assert read(path) == pytest.approx(truth(*centres(path)), abs=1e-3)
    assert read_geotiff(path).bounds == pytest.approx((5.9, 49.6, 6.1, 49.8), abs=5e-4)
    assert f"fetched {datetime.date.today()}" in read_geotiff(path).tags["CREDIT"]


def test_coarser_cells_come_from_an_overview(tmp_path):
    path = run("downloadlandcover", EXTENT=LAND, CELL_SIZE=800, OUTPUT=tmp_path / "m.tif")["OUTPUT"]
    assert read(path).shape == (30, 30) and np.mean(read(path) == cover(*centres(path))) > 0.95


@pytest.mark.parametrize(("name", "sea"), [("downloadlandcover", 80), ("downloadelevation", 0)])
@pytest.mark.parametrize("south", [53.95, 54.05])
def test_a_tile_that_does_not_exist_is_sea(services, tmp_path, name, sea, south):
    for _ in range(2):
        services.seen.clear()
        path = run(
            name,
            log := Log(),
            EXTENT=f"6.2,6.3,{south},54.1 [EPSG:4326]",
            OUTPUT=tmp_path / "m.tif",
        )["OUTPUT"]
    assert np.array_equal(read(path) == sea, centres(path)[1] > 54.0001)
    assert not services.seen and "Not checked" not in log.textLog()


def test_a_missing_tile_on_land_is_told(tmp_path):
    run(
        "downloadelevation",
        log := Log(),
        EXTENT="14,14.1,60,60.1 [EPSG:4326]",
        OUTPUT=tmp_path / "m.tif",
    )
    assert "Not checked: the service lacks" in log.textLog()


@pytest.mark.parametrize("from_file", [False, True])
def test_every_kind_of_element_reaches_its_layer(services, tmp_path, from_file):
    file, path = as_osm_file(tmp_path / "region.osm") if from_file else None, tmp_path / "o.gpkg"
    run("downloadosm", EXTENT="5.8,6.4,49.5,50 [EPSG:4326]", OSM_FILE=file, OUTPUT=path)
    names = "places airfields settlements buildings roads railways power_lines substations "
    names += "protected_areas"
    found = [[row["osm_id"] for row in rows(opened(path, name))] for name in names.split()]
    assert found == [["node/1"], ["node/2"], *([f"way/{n}"] for n in range(3, 9)), ["relation/9"]]
    park = opened(path, "protected_areas")
    assert shapes(park)[0].symmetric_difference(Polygon(PARK, [GLADE])).area < 1e-9
    assert (
        park.metadata().licenses() == ["ODbL"]
        and park.renderer().symbol().color().name() == "#3a9a6e"
    )
    assert len(services.seen) == (0 if from_file else 1 + 3 * 2)  # buildings by quarter degrees


def test_a_rule_on_a_download_has_its_credit_in_the_report(tmp_path):
    run("downloadosm", EXTENT=LAND, LAYERS="roads", OUTPUT=tmp_path / "o.gpkg")
    (tmp_path / "r.csv").write_text("layer,buffer\no.gpkg|layername=roads,1 km")
    wind = raster(tmp_path / "v_100m.tif", np.full((80, 80), 8), 5.9, 49.8)
    run(
        "technicalpotential",
        WIND_SPEED=wind,
        RULES=tmp_path / "r.csv",
        LOSSES=9,
        OUTPUT_REPORT=tmp_path / "r.html",
    )
    assert f"ODbL; fetched {datetime.date.today()}" in (tmp_path / "r.html").read_text("utf-8")


def test_overpass_s_limits_are_kept(services, tmp_path, pauses):
    late = as_json({"elements": [], "remark": "runtime error: Query timed out"})
    services.faults["/interpreter"] = [Answer(429), late, late]
    with pytest.raises(QgsProcessingException, match="Query timed out"):
        run("downloadosm", EXTENT=LAND)
    assert pauses == [30] and not list((tmp_path / "cache").glob("*overpass*"))
    with pytest.raises(QgsProcessingException, match="too many for Overpass; give a regional"):
        run("downloadosm", COUNTRY="Germany")
    assert [seen.method for seen in services.seen].count("POST") == 3


def test_a_wrong_or_broken_file_is_no_empty_land(tmp_path):
    file = as_osm_file(tmp_path / "region.osm")
    with pytest.raises(QgsProcessingException, match="has nothing in this area"):
        run("downloadosm", EXTENT=SEA, OSM_FILE=file)
    file.write_bytes(file.read_bytes()[:-300])
    with pytest.raises(QgsProcessingException, match="cannot be read as an OpenStreetMap file"):
        run("downloadosm", EXTENT=LAND, OSM_FILE=file)


@pytest.mark.parametrize("is_counted", [True, False])
def test_pages_are_followed_to_their_end(services, tmp_path, is_counted):
    def uncounted(answer):
        return as_json(json.loads(answer.body) | {"numberMatched": "unknown"})

    services.faults["natura"] = [] if is_counted else [uncounted] * 9
    path, ships = tmp_path / "m.gpkg", tmp_path / "s.tif"
    run("downloadmarine", log := Log(), EXTENT=SEA, OUTPUT=path, OUTPUT_SHIPPING=ships)
    assert [row["sitecode"] for row in rows(opened(path, "protected_areas"))] == [
        f"DE{n}" for n in range(7)
    ]
    assert [row["name"] for row in rows(opened(path, "ports"))] == ["Synthetic Hafen"]
    assert opened(path, "pipelines").isValid() and read(ships).max() == 40
    assert "Not checked" not in log.textLog()


def test_a_server_that_repeats_its_first_page_is_not_believed(services, tmp_path, monkeypatch):
    usual = services.open_data.features
    monkeypatch.setattr(
        services.open_data, "features", lambda query: usual(query | {"startIndex": 0})
    )
    run("downloadmarine", log := Log(), EXTENT=SEA, OUTPUT=tmp_path / "m.gpkg")
    assert (
        "Not checked: Protected areas" in log.textLog() and "pages do not add up" in log.textLog()
    )
    assert not opened(tmp_path / "m.gpkg", "protected_areas").isValid()


def test_outside_europe_nothing_is_called_free(tmp_path):
    path = tmp_path / "m.gpkg"
    result = run(
        "downloadmarine",
        log := Log(),
        EXTENT="-0.8,-0.4,35.85,36 [EPSG:4326]",
        OUTPUT=path,
        OUTPUT_SHIPPING=tmp_path / "s.tif",
    )
    assert "Not checked: Protected areas, Wind farms" in log.textLog()
    assert not opened(path, "wind_farms").isValid() and len(rows(opened(path, "ports"))) == 1
    assert "OUTPUT_SHIPPING" not in result


@pytest.mark.parametrize("detail", ["detailed", "simplified"])
def test_the_coast_is_one_piece(detail):
    land = run("downloadland", EXTENT=SEA, DETAIL=detail, OUTPUT="memory:")["OUTPUT"]
    near = [
        shape for shape, row in zip(shapes(land), rows(land)) if row["source"] == "OpenStreetMap"
    ]
    assert len(near) == 1 and near[0].bounds[3] == pytest.approx(54.3)
    assert unary_union(shapes(land)).contains(box(9.4, 54.4, 9.5, 54.5))  # Schleswig, coarse


def test_the_wave_map_across_greenwich(tmp_path):
    path = run(
        "downloadwaves",
        EXTENT="-0.7,0.4,56,56.4 [EPSG:4326]",
        LAST_YEAR=2020,
        OUTPUT=tmp_path / "w.tif",
    )["OUTPUT"]
    assert centres(path)[0][0] == pytest.approx([-1, -0.5, 0, 0.5])
    assert read(path) == pytest.approx(0.99 * (4 + centres(path)[0] % 360 / 100), rel=1e-5)


def test_a_sea_that_wavewatch_lacks_comes_from_era5(services, tmp_path):
    with pytest.raises(QgsProcessingException, match="try the other SOURCE"):
        run("downloadwaves", EXTENT="1,1.4,37,37.4 [EPSG:4326]", LAST_YEAR=2020)
    with pytest.raises(QgsProcessingException, match="ACCEPT_TERMS"):
        run("downloadwaves", EXTENT=SEA, SOURCE="era5")
    years = {"FIRST_YEAR": 2020, "LAST_YEAR": 2020}
    path = run(
        "downloadwaves",
        EXTENT=SEA,
        SOURCE="era5",
        ACCEPT_TERMS=True,
        **years,
        OUTPUT=tmp_path / "w.tif",
    )["OUTPUT"]
    assert (read(path) == 2).all()


def test_the_nearest_stations_and_their_records(tmp_path):
    north, south = rows(
        run(
            "downloadstations",
            log := Log(),
            EXTENT=SEA,
            OUTPUT="memory:",
            OUTPUT_FOLDER=tmp_path / "s",
        )["OUTPUT"]
    )
    assert [north["distance_km"], south["distance_km"]] == pytest.approx([11.13, 111.3], rel=1e-3)
    assert north["elevation_m"] is None and "SYNTHETIC SOUTH is listed, but has no" in log.textLog()
    fit = rows(
        run("fitweibull", INPUT=north["file"], METHOD="mle", HEIGHT=10, OUTPUT="memory:")["OUTPUT"]
    )[0]
    assert fit["samples"] == 500


def test_the_check_of_addresses_asks_every_service_and_can_fail(services):
    script = runpy.run_path(str(ROOT / "scripts/check_services.py"))
    assert {service for service, *_ in script["PROBES"]} == set(web.ADDRESSES)
    own = {probe[0]: probe for probe in script["PROBES"]}
    for name in ("atlas", "etopo", "gebco", "overpass", "ww3", "emodnet"):
        assert script["probe"](*own[name])[1].startswith("ok")
    services.faults["/country"] = [Answer(200, b"<html>Moved</html>")]
    assert script["probe"](*own["atlas"]) == (
        False,
        f"FAILS  {services.url}/country/DEU/wind-speed/100: it sends b'<html>Moved</html>'",
    )
