"""What the services do that their documents do not say."""

import gzip
import json
import re

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from shapely.geometry import box, shape

from support.files import centres, read
from support.open_data import ABSENT, terrain, way
from support.osm_files import as_osm_file
from support.qgis_fixtures import Log, rows, run
from support.services import Answer, as_json
from windscreen.algorithms.formats.downloads import web

pytestmark = pytest.mark.usefixtures("provider", "services")
LAND, ESTONIA = "5.9,6.1,49.6,49.8 [EPSG:4326]", "21.1,21.5,58.1,58.4 [EPSG:4326]"


@pytest.fixture(autouse=True)
def no_pauses(monkeypatch):
    monkeypatch.setattr(web, "pause", lambda *_: None)


def osm(tmp_path, layer, log=None, **values):
    run("downloadosm", log, LAYERS=layer, OUTPUT=tmp_path / "o.gpkg", **values)
    return rows(f"{tmp_path}/o.gpkg|layername={layer}")


def test_an_even_slope_stays_even_across_fifty_north(tmp_path):
    extent = "5.95,6.05,49.95,50.05 [EPSG:4326]"
    path = run("downloadelevation", EXTENT=extent, OUTPUT=tmp_path / "m.tif")["OUTPUT"]
    heights = read(path)
    assert np.isfinite(heights[:, 2:-2]).all()
    assert np.nanmax(np.abs(heights - terrain(*centres(path)))) < 1e-3


def test_a_passing_404_does_not_make_sea_for_good(services, tmp_path):
    services.faults["N49_00_E006"] = [ABSENT]
    assert (
        read(run("downloadelevation", EXTENT=LAND, OUTPUT=tmp_path / "a.tif")["OUTPUT"]).min() == 0
    )
    assert (
        read(run("downloadelevation", EXTENT=LAND, OUTPUT=tmp_path / "b.tif")["OUTPUT"]).min() > 300
    )


def test_a_zone_whose_envelope_alone_meets_the_extent_is_left_out():
    found = run("downloadboundary", log := Log(), EXTENT=ESTONIA, OUTPUT="memory:")["OUTPUT"]
    assert [row["geoname"] for row in rows(found)] == ["Synthetic Estonian"]
    assert "disputed" not in log.textLog()


@pytest.mark.parametrize(
    ("extent", "doubt"),
    [
        ("7.25,7.5,54.6,54.8 [EPSG:4326]", None),
        ("3.9,4.1,52.6,52.8 [EPSG:4326]", "EMODnet did not give rijkscables"),
        (ESTONIA, "EMODnet does not cover these waters"),
    ],
)
def test_a_withdrawn_layer_costs_only_its_own_waters(tmp_path, extent, doubt):
    run("downloadmarine", log := Log(), EXTENT=extent, OUTPUT=tmp_path / "m.gpkg")
    told = re.search(r"Not checked: .*Telecom cables\. ([^.]+)", log.textLog())
    assert (told and told[1]) == doubt


def test_national_protected_areas_and_the_real_wind_farms(services, tmp_path, data):
    real = json.loads((data / "replies/emodnet_windfarmspoly.geojson").read_bytes())["features"]
    farms = [(shape(each["geometry"]), each["properties"]) for each in real if each["geometry"]]
    services.open_data.page = 1000
    services.open_data.marine = {
        "windfarmspoly": farms,
        "nationallydesignatedareas": [(box(7, 54.2, 7.1, 54.3), {})],
    }
    run("downloadmarine", EXTENT="6,8,54,55 [EPSG:4326]", OUTPUT=tmp_path / "m.gpkg")
    inside = {facts["name"] for outline, facts in farms if outline.intersects(box(6, 54, 8, 55))}
    assert {row["name"] for row in rows(f"{tmp_path}/m.gpkg|layername=wind_farms")} == inside
    assert len(rows(f"{tmp_path}/m.gpkg|layername=protected_areas")) == 1


@pytest.mark.parametrize("from_file", [False, True])
def test_protection_has_degrees(services, tmp_path, from_file):
    cases = [
        ("strict", {"boundary": "national_park"}),
        ("strict", {"leisure": "nature_reserve"}),
        ("strict", {"boundary": "protected_area", "protect_class": "1a"}),
        ("strict", {"boundary": "protected_area", "protect_class": "97"}),
        ("strict", {"boundary": "protected_area", "protection_title": "Naturschutzgebiet"}),
        ("soft", {"leisure": "nature_reserve", "protect_class": "5"}),
        ("soft", {"boundary": "protected_area", "protect_class": "24"}),
        ("soft", {"boundary": "protected_area"}),
    ]
    ring = box(6, 49.7, 6.01, 49.71).exterior.coords
    services.open_data.elements = own = [way(n, ring, **c[1]) for n, c in enumerate(cases, 1)]
    file = as_osm_file(tmp_path / "r.osm", own) if from_file else None
    found = osm(tmp_path, "protected_areas", EXTENT=LAND, OSM_FILE=file)
    found.sort(key=lambda row: row["osm_id"])
    assert [row["protection"] for row in found] == [degree for degree, _ in cases]
    assert found[5]["protect_class"] == "5"


def test_a_query_that_is_too_much_is_asked_in_quarters(services, tmp_path):
    services.faults["/interpreter"] = [as_json({"elements": [], "remark": "runtime error: memory"})]
    for requests in (5, 0):
        services.seen.clear()
        assert len(osm(tmp_path, "roads", EXTENT=LAND)) == 1 and len(services.seen) == requests


def test_a_country_takes_the_smallest_extracts_that_cover_it(services, tmp_path):
    content = as_osm_file(tmp_path / "r.osm").read_bytes()
    outlines = {
        "benelux": box(2, 49, 8, 54),
        "south": box(5.6, 49.4, 6.6, 49.82),
        "north": box(5.6, 49.75, 6.6, 50.25),
        "capital": box(6.1, 49.58, 6.2, 49.65),
        "rhineland": box(6.55, 49, 8, 51),
    }
    services.open_data.regions = {name: (outline, content) for name, outline in outlines.items()}
    found = osm(tmp_path, "buildings", COUNTRY="Luxembourg")
    assert [row["osm_id"] for row in found] == ["way/4"]  # once, though both extracts hold it
    asked = {name for seen in services.seen for name in re.findall(r"(\w+)-latest", seen.path)}
    assert asked == {"south", "north"} and all(seen.method == "GET" for seen in services.seen)


def test_geofabrik_stands_in_for_a_busy_overpass(services, tmp_path, data):
    content = gzip.decompress((data / "replies/north-bayreuth.osm.gz").read_bytes())
    services.open_data.regions = {"oberfranken": (box(10.4, 49.5, 12.3, 50.6), content)}
    services.faults["/interpreter"] = [Answer(504)] * 9
    found = osm(tmp_path, "buildings", EXTENT="11.3,11.7,49.9,50.1 [EPSG:4326]")
    assert len(found) == pytest.approx(content.count(b'k="building"'), rel=0.01)
    assert [seen.method for seen in services.seen].count("POST") == 3  # a fourth would be refused


def test_overpass_stands_in_for_geofabrik(services, tmp_path):
    services.faults["/index"] = [Answer(503)] * 4
    assert len(osm(tmp_path, "buildings", COUNTRY="Luxembourg")) == 1
    assert services.seen[0].path == "/index-v1.json"


def test_a_projected_extent_across_the_date_line_is_no_band_round_the_world():
    with pytest.raises(QgsProcessingException, match="across the date line"):
        run("downloadelevation", EXTENT="2050000,2200000,3950000,4050000 [EPSG:3460]")
