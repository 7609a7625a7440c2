"""Rule files against shapely's buffers and distances, in a true plane about each place."""

import json
import shutil

import numpy as np
import pyproj
import pytest
from shapely.geometry import LineString, MultiPoint, Point, Polygon, box, mapping
from shapely.ops import transform, unary_union

from support.files import centres, layer, raster, read, said
from windscreen.algorithms.about import RESOURCES
from windscreen.algorithms.errors import WindScreenError
from windscreen.algorithms.formats import backends
from windscreen.algorithms.formats.rules.rows import read_rows
from windscreen.algorithms.parameters.rules import Rules
from windscreen.algorithms.parameters.study import Layers, Plan, Study
from windscreen.algorithms.parameters.turbines import TurbineOptions
from windscreen.algorithms.progress import Progress
from windscreen.algorithms.spatial.geometry import path_store
from windscreen.algorithms.spatial.screening import suitability
from windscreen.algorithms.studies.maps.steps import screen_area

HEADER = "name,layer,where,buffer,action,worst,best,weight\n"
V112 = TurbineOptions(turbines=["V112"], hub_height=144)  # its tip is at 200 m


class Plain:
    """10 km square in cells of 100 m, with coordinates in metres from its middle."""

    def __init__(self, folder, lon=9, lat=50):
        self.folder, self.crs = folder, f"+proj=aeqd +lon_0={lon} +lat_0={lat} +ellps=WGS84"
        self.to_lonlat = pyproj.Transformer.from_crs(self.crs, 4326, always_xy=True).transform
        self.wind = self.map("wind.tif", np.full((100, 100), 8))
        self.progress = Progress()

    def map(self, name, values, step=100, **options):
        return raster(self.folder / name, values, -5000, 5000, step, self.crs, **options)

    def shapes(self, name, *geometries, **columns):
        records = [dict(zip(columns, row)) for row in zip(*columns.values())]
        features = [
            {
                "type": "Feature",
                "properties": own,
                "geometry": mapping(transform(self.to_lonlat, each)),
            }
            for each, own in zip(geometries, records or [{}] * len(geometries))
        ]
        (self.folder / name).write_text(
            json.dumps({"type": "FeatureCollection", "features": features})
        )

    def screen(self, rows, header=HEADER, turbines=V112, boundary=None, **rules):
        (self.folder / "rules.csv").write_text(header + rows, encoding="utf-8")
        rules = Rules(rule_file=self.folder / "rules.csv", **rules)
        study = Study(Layers(self.wind, boundary=boundary), rules=rules, plan=Plan(turbines))
        files = [self.folder / f"{name}.tif" for name in ("mask", "why", "score")]
        found = screen_area(study, *files[:2], self.progress, files[2])
        self.mask = read(files[0]) == 1
        return {row.label: row for row in found.table.rows}

    def distances(self, geometry):
        x, y = self.to_lonlat(*centres(self.folder / "mask.tif"), direction="INVERSE")
        return np.reshape(
            [geometry.distance(Point(*each)) for each in zip(x.flat, y.flat)], x.shape
        )

    def assert_excludes(self, *setbacks):
        beyond = np.min([self.distances(shape) - metres for shape, metres in setbacks], axis=0)
        clear = np.abs(beyond) > 1.5
        assert (self.mask == (beyond > 0))[clear].all() and 0.02 < self.mask.mean() < 0.98


@pytest.fixture
def plain(tmp_path):
    return Plain(tmp_path)


ROAD = LineString([(-6000, -2310), (137, 420), (900, 3777)])
PARK = Polygon(
    [(1000, -4000), (4800, -3500), (3000, 333)], [box(2000, -3400, 3700, -1900).exterior.coords]
)
HOUSES = MultiPoint([(-3210, 2980), (-2800, 3333), (-5200, 800)])


@pytest.mark.parametrize(("lon", "lat"), [(30, 0), (20, 80), (-70, -55)])
@pytest.mark.parametrize("in_degrees", [False, True])
def test_setbacks_are_exact_from_the_equator_to_the_arctic(tmp_path, lon, lat, in_degrees):
    place = Plain(tmp_path, lon, lat)
    if in_degrees:
        width = 0.09 / np.cos(np.radians(lat))
        place.wind = raster(
            tmp_path / "w.tif",
            np.full((50, int(width / 0.0018)), 8),
            lon - width / 2,
            lat + 0.045,
            0.0018,
        )
    road = LineString(_dense(ROAD))
    park = Polygon(_dense(PARK.exterior), [_dense(PARK.interiors[0])])
    place.shapes("all.geojson", road, park, HOUSES, kind=["road", "park", "house"])
    place.screen(
        "Roads,all.geojson,kind = 'road',1.5 tip\n"
        "Parks,all.geojson,kind = 'park',600 ft\n"
        "Houses,all.geojson,kind = 'house',0.8 km\n"
    )
    place.assert_excludes((road, 300), (park, 182.88), (HOUSES, 800))


def _dense(ring):
    """So that its edges are straight in degrees too."""
    corners = np.array(ring.coords)
    return np.concatenate([np.linspace(a, b, 40) for a, b in zip(corners, corners[1:])])


def test_each_feature_has_the_setback_of_its_field(plain):
    shapes = (
        Point(-2000, 0),
        Point(-1500, 100),
        box(1000, 1000, 2000, 3000),
        Point(6000, -3000),
        box(0, -4000, 900, -3000),
    )
    plain.shapes("a.geojson", *shapes, gap=[1500, 200, 450, 2500, None])
    plain.screen("A,a.geojson,,gap m")
    plain.assert_excludes(*zip(shapes, [1500, 200, 450, 2500, 0]))
    assert not plain.mask[85, 54] and "without a value in gap" in said(plain.progress, "warning")


@pytest.mark.parametrize("step", [20, 100, 500])
def test_a_setback_from_cells_runs_from_their_edges(plain, step):
    cover = np.zeros((10_000 // step,) * 2)
    cover[2000 // step : 3000 // step, 1500 // step : 4000 // step] = 10
    cover[-500 // step :, -1000 // step :], cover[0, 0] = 20, 30
    plain.map("cover.tif", cover, step)
    plain.screen('Forest,cover.tif,"value IN (10, 20)",730 m')
    plain.assert_excludes(
        (unary_union([box(-3500, 2000, -1000, 3000), box(4000, -5000, 5000, -4500)]), 730)
    )


def test_each_rule_reports_what_it_covers_and_what_only_it_removes(plain):
    plain.shapes("a.geojson", box(-5000, -5000, -1000, 5000), box(-2000, 0, 3000, 5000), n=[1, 2])
    plain.shapes("plan.geojson", box(-9000, -9000, 4000, 9000))
    plain.map("dem.tif", np.tile(np.maximum(np.arange(100) - 79.5, 0) * 40, (100, 1)))
    rows = plain.screen(
        "A,a.geojson,n = 1\nB,a.geojson,n = 2\nPlan,plan.geojson,,,require\nSteep,dem.tif,slope > "
        "15"
    )
    found = {name: (r.removed_km2, r.covers_km2, r.only_km2) for name, r in rows.items()}
    wanted = {"A": (40, 40, 35), "B": (20, 25, 20), "Plan": (10, 10, 0), "Steep": (10, 20, 10)}
    for name, km2 in wanted.items():
        assert found[name] == pytest.approx(km2, abs=1e-3)
    assert rows["Suitable"].remaining_km2 == pytest.approx(20, abs=1e-3)


def test_what_is_smaller_than_a_cell_is_taken_or_warned_of(plain):
    plain.shapes("house.geojson", box(12, 12, 18, 18))
    huts = np.zeros((1000, 1000))
    huts[101, 101] = 1
    plain.map("huts.tif", huts, 10)
    plain.screen("House,house.geojson\nHuts,huts.tif")
    assert np.argwhere(~plain.mask).tolist() == [[49, 50]]
    assert "Huts has finer detail" in said(plain.progress, "warning")
    assert "House: features narrower than a cell" in said(plain.progress, "assumption")
    rows = plain.screen("House,house.geojson\nHuts,huts.tif", cell_size=10)
    assert plain.mask.shape == (1000, 1000)
    assert [rows[name].removed_km2 for name in ("House", "Huts")] == pytest.approx(
        [1e-4] * 2, rel=1e-3
    )


def test_slivers_are_dropped_across_the_edges_of_tiles(plain, monkeypatch):
    monkeypatch.setattr(suitability, "TILE_SIZE", 16)
    allowed = np.zeros((100, 100))
    allowed[5, 2:90] = allowed[5:40, 2] = 1  # 1.22 km² in a line
    allowed[60:70, 60:70] = allowed[70:78, 70:78] = 1  # they meet at a corner
    plain.map("ok.tif", allowed)
    rows = plain.screen("Plan,ok.tif,,,require\nWind,wind.tif,,,score,6,10", min_patch_area=1.1)
    assert rows["Patches under 1.1 km²"].removed_km2 == pytest.approx(1.64, abs=1e-3)
    assert plain.mask.sum() == 122 and read(plain.folder / "why.tif")[65, 65] == 17
    np.testing.assert_array_equal(
        read(plain.folder / "score.tif"), np.where(plain.mask, 50, np.nan)
    )
    with pytest.raises(WindScreenError, match=r"largest suitable patch has 1\.22 km²"):
        plain.screen("Plan,ok.tif,,,require", min_patch_area=2)


def test_scores_run_straight_between_worst_and_best(plain):
    speeds = np.tile(np.linspace(5, 10, 100), (100, 1))
    plain.map("v.tif", speeds)
    plain.shapes("line.geojson", line := LineString([(-7000, 7000), (-7000, -7000)]))
    plain.map("town.tif", np.pad(np.ones((10, 10)), 45))
    plain.screen(
        "Wind,v.tif,,,score,6,9,3\nGrid,line.geojson,,,score,9 km,3 km,1\nQuiet,town.tif,value = "
        "1,,score,0,2 km,4"
    )
    parts = (
        (speeds - 6) / 3,
        (9000 - plain.distances(line)) / 6000,
        plain.distances(box(-500, -500, 500, 500)) / 2000,
    )
    wanted = 100 * np.average(np.clip(parts, 0, 1), 0, [3, 1, 4])
    np.testing.assert_allclose(read(plain.folder / "score.tif"), wanted, atol=0.15)


def test_many_features_on_disk_in_small_tiles_give_the_same_cells(plain, monkeypatch):
    spots = np.random.default_rng(0).normal(0, 2500, (3000, 2))
    source = layer(
        *(box(x, y, x + 12, y + 9) for x, y in spots), crs=plain.crs, n=list(range(3000))
    )
    backends.vectors().write_geopackage(str(plain.folder / "houses.gpkg"), source)
    for name, value in {"_BYTES_IN_MEMORY": 0, "_FEW_VERTICES": 0, "BLOCK_CELLS": 10}.items():
        monkeypatch.setattr(path_store, name, value)
    monkeypatch.setattr(suitability, "TILE_SIZE", 32)
    plain.screen("Houses,houses.gpkg,n % 2 = 0,150 m")
    x, y = np.meshgrid(np.arange(-4950, 5000, 100), np.arange(4950, -5000, -100))
    gaps = [
        np.hypot((abs(x - a - 6) - 6).clip(0), (abs(y - b - 4.5) - 4.5).clip(0))
        for a, b in spots[::2]
    ]
    beyond = np.min(gaps, axis=0) - 150
    assert (plain.mask == (beyond > 0))[np.abs(beyond) > 1].all()


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("A,a.geojson,,500", r"rules.csv, row 2 \(A\), column 'buffer'.*with its unit"),
        ("\n# off\nA,gone.shp", "row 4 .*column 'layer'.*neither a file"),
        ("A,/vsimem/a.geojson", "column 'layer'.*neither a file"),
        ("A,a.geojson|subset=1", "column 'layer'"),
        ("A,a.geojson,size > 3", "column 'where'.*no field size; choose from kind"),
        ("A,a.geojson,kind IN ('a', 'b'),1 km", "column 'where'.*double quotes"),
        ("A,wind.tif,speed > 3", "column 'where'"),
        ("A,a.geojson,,kind m", "column 'buffer'.*holds 'a'"),
        ("A,a.geojson,,,avoid", "column 'action'.*exclude, require, flag, score"),
        ("A,a.geojson,,,,1 km,2 km", "column 'worst'.*change the action"),
        ("A,a.geojson,,,score,15,2", "column 'worst'.*with its unit"),
        ("A,wind.tif,,,score,6,6", "column 'best'.*differ"),
        ("A,wind.tif,,,score,6,9,-1", "column 'weight'"),
        ("A,wind.tif,,,score,6,9,2\nB,wind.tif,,,score,6,9", "row 3 .*every score a weight"),
        ("A,gone.shp\nB,a.geojson,,7", "(?s)row 2.*row 3"),
        ("A,a.geojson,kind = 'b',,require", r"Nothing is suitable.*'A' \(RULES\)"),
    ],
)
def test_a_bad_row_is_named_with_its_column_and_cure(plain, rows, message):
    plain.shapes("a.geojson", Point(0, 0), kind=["a"])
    with pytest.raises(WindScreenError, match=message):
        plain.screen(rows)
    assert not (plain.folder / "mask.tif").exists()


@pytest.mark.parametrize(
    "header", ["layer,bufer\n", "layer,buffer (m)\n", "layer,buffer,buffer\n", "file,buffer\n"]
)
def test_a_header_that_would_lose_a_setback_is_refused(plain, header):
    with pytest.raises(WindScreenError, match="column"):
        plain.screen("wind.tif,5 m", header)


def test_a_filter_that_matches_nothing_and_a_gap_are_warned_of(plain):
    plain.shapes("a.geojson", Point(0, 0), kind=["a"])
    plain.map("dem.tif", np.zeros((50, 100)))
    plain.screen("A,a.geojson,kind = 'b',1 tip\nB,dem.tif,value > 900", turbines=TurbineOptions())
    warnings = said(plain.progress, "warning")
    assert "'A' matches nothing" in warnings and "'B' matches nothing" in warnings
    assert "B has no data on 50.00 km²" in warnings and "none was chosen" in warnings


def test_a_french_spreadsheet_with_a_table_of_points(plain):
    (plain.folder / "mâts.csv").write_text("nom;lon;lat\nA;9;50\n", encoding="utf-8")
    plain.screen("mâts.csv;1,5 km;Mâts\n", "\ufeffRègles\nLayer;Buffer;Name\n")
    plain.assert_excludes((Point(0, 0), 1500))


# The sets for open data filter the downloads' own fields, so the whole study's tests run them.
SETS = [p for p in sorted((RESOURCES / "rule_sets").iterdir()) if "open_data" not in p.name]


@pytest.mark.parametrize("path", SETS, ids=lambda p: p.name)
def test_the_bundled_sets_run_and_name_their_sources(plain, path):
    rows = read_rows(path, plain.progress)
    values = {"corine": 12, "bathymetry": -30, "elevation": 100}
    for name in {row.layer for row in rows} - {"wind"}:
        if name in values:
            plain.map(f"{name}.tif", np.full((100, 100), values[name]))
        else:
            plain.shapes(f"{name}.geojson", Point(-5000, -5000))
    text = path.read_text(encoding="utf-8")
    assert len(plain.screen(text, header="")) == len(rows) + 3
    assert all(row["source"] for row in rows) and "no legal advice" in text


def test_the_aachen_case_of_glaes_as_its_file_stands(data, tmp_path, progress):
    for file in (data / "aachen").iterdir():
        shutil.copy(file, tmp_path / file.name.replace("aachenRoads", "osm_roads"))
    (tmp_path / "set.csv").write_text(
        "name,type,value,buffer\nclc,raster,[12-22],\nclc,raster,[1-2],1000.0\n"
        "osm_roads,vector,type='motorway' OR type='primary' OR type='trunk',200.0\n"
    )
    study = Study(
        Layers(boundary=tmp_path / "aachenShapefile.shp"),
        rules=Rules(rule_file=tmp_path / "set.csv"),
    )
    left = screen_area(study, None, None, progress).table.rows[-1]
    print(left)  # noqa: T201
    assert left.share_pct == pytest.approx(15.23, abs=0.1)
