"""A layer of constraints means the same as a rule, an exclusion or a boundary, in any file.

The study area is a square of 10 km, and the areas that are expected are plain geometry.
"""

import json
import math
import zipfile

import numpy as np
import pyproj
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException
from shapely.geometry import LineString, Point, box, mapping
from shapely.ops import transform

from support.files import raster
from support.qgis_fixtures import Log, rows, run

pytestmark = pytest.mark.usefixtures("provider")
CRS, X, Y = "EPSG:32632", 495_000, 5_600_000
TO_DEGREES = pyproj.Transformer.from_crs(CRS, 4326, always_xy=True).transform
FIELD, COPSE, MIDDLE = box(2, 2, 7, 6), box(8, 8, 9, 9), Point(5, 5)  # in km; 20 and 1 km²
EAST = np.indices((100, 100))[1] >= 60


def lonlat(shape):
    return transform(lambda x, y: TO_DEGREES(X + 1000 * np.array(x), Y + 1000 * np.array(y)), shape)


def cells(path, values, **options):
    return raster(path, values, X, Y + 10_000, 100, CRS, **options)


def vector(path, *features, **options):
    """Each is a shape in km with its fields. GDAL converts them to the format of `path`."""
    listed = [
        {"type": "Feature", "geometry": mapping(lonlat(shape)), "properties": fields}
        for shape, fields in features
    ]
    plain = path.with_suffix(".geojson")
    plain.write_text(json.dumps({"type": "FeatureCollection", "features": listed}))
    if path != plain:
        gdal.VectorTranslate(str(path), str(plain), **options)
        plain.unlink()
    return path


def kml(path, *folders):
    def placemark(shape):
        points = lonlat(getattr(shape, "exterior", shape)).coords
        text = f"<coordinates>{' '.join(f'{x},{y},0' for x, y in points)}</coordinates>"
        if shape.geom_type == "Polygon":
            text = f"<outerBoundaryIs><LinearRing>{text}</LinearRing></outerBoundaryIs>"
        return f"<Placemark><{shape.geom_type}>{text}</{shape.geom_type}></Placemark>"

    inside = "".join(
        f"<Folder><name>f{number}</name>{''.join(map(placemark, shapes))}</Folder>"
        for number, shapes in enumerate(folders)
    )
    path.write_text(
        f'<kml xmlns="http://www.opengis.net/kml/2.2"><Document>{inside}</Document></kml>'
    )
    return path


@pytest.fixture
def area(tmp_path):
    """The km² that are left, and the log."""
    wind = cells(tmp_path / "v_100m.tif", np.full(EAST.shape, 7))

    def left(path=None, role="rule", where="", km=0, action="", **more):
        if role == "rule" and path:
            (rules := tmp_path / "rules.csv").write_text(
                f'layer,where,buffer,action\n{path.name},"{where}",{km} km,{action}', "utf-8"
            )
            more["RULES"] = rules
        elif path:
            more |= {role: path, **({"EXCLUSION_BUFFER": km} if km else {})}
        found = run("suitablearea", log := Log(), WIND_SPEED=wind, **more)["SUITABLE_AREA"]
        return pytest.approx(found * 0.9996**2, abs=0.15), log.textLog()

    return left


def wkt_table(folder):
    x, y = lonlat(MIDDLE).coords[0]
    (path := folder / "parks.csv").write_text(f'name,lon,lat,WKT\nA,{x},{y},"{lonlat(FIELD).wkt}"')
    return path


def wkt_alone(folder):
    """In metres, with no figure in any cell, and longer than Python's csv takes in one."""
    ring = FIELD.exterior
    points = (ring.interpolate(share, normalized=True) for share in np.arange(9001) % 9000 / 9000)
    text = ", ".join(f"{X + 1000 * each.x:.3f} {Y + 1000 * each.y:.3f}" for each in points)
    (path := folder / "site.csv").write_text(f'shape,kind\n"SRID=32632;POLYGON (({text}))",park\n')
    return path


def nested_archive(folder):
    """As Protected Planet sends its shapefiles: one layer in parts, each in a ZIP of its own."""
    with zipfile.ZipFile(path := folder / "reserves.zip", "w") as whole:
        whole.writestr("Resources_in_English/manual.pdf", "")
        for number, half in enumerate((box(2, 2, 4, 6), box(4, 2, 7, 6))):
            (own := folder / str(number)).mkdir()
            vector(own / "reserves-polygons.shp", (half, {"REP_AREA": half.area}))
            with zipfile.ZipFile(inner := folder / f"part_{number}.zip", "w") as part:
                for file in own.iterdir():
                    part.write(file, file.name)
            whole.write(inner, inner.name)
    return path


def closed_path(folder):
    return kml(folder / "path.kml", [LineString(FIELD.exterior.coords)])


def path_by_hand(folder):
    return kml(folder / "path.kml", [LineString([*FIELD.exterior.coords[:-1], (6.99, 2)])])


def two_folders(folder):
    return kml(folder / "site.kml", [box(2, 2, 4, 6)], [box(4, 2, 7, 6)])


def with_a_pin(folder):
    return kml(folder / "site.kml", [MIDDLE], [FIELD, MIDDLE])


@pytest.mark.parametrize("role", ["rule", "EXCLUSIONS", "BOUNDARY"])
@pytest.mark.parametrize(
    "write",
    [wkt_table, wkt_alone, nested_archive, closed_path, path_by_hand, two_folders, with_a_pin],
)
def test_twenty_square_km_in_any_file_and_role(area, tmp_path, write, role):
    km2, log = area(write(tmp_path), role)
    assert km2 == (20 if role == "BOUNDARY" else 80)
    assert ("closed lines" in log) == (write in (closed_path, path_by_hand))
    assert ("2 pins or lines" in log) == (write is with_a_pin and role == "BOUNDARY")


@pytest.mark.parametrize("role", ["rule", "EXCLUSIONS"])
def test_a_setback_from_a_closed_line_keeps_its_inside_and_says_so(area, tmp_path, role):
    km2, log = area(closed_path(tmp_path), role, km=0.5)
    assert km2 == 100 - (20 + 9 + math.pi / 4 - 4 * 3) and "insides stay open" in log


def test_a_roundabout_among_roads_is_no_area(area, tmp_path):
    roads = [(LineString([(-1, y + 0.05), (11, y + 0.05)]), {}) for y in (0, 1, 8, 9)]
    ring = LineString(box(2.05, 2.05, 6.95, 5.95).exterior.coords)
    km2, log = area(vector(tmp_path / "roads.geojson", *roads, (ring, {})))
    assert km2 == 100 - 4 - (20 - 4.8 * 3.8) and "closed" not in log


@pytest.mark.parametrize("role", ["rule", "EXCLUSIONS"])
@pytest.mark.parametrize("km", [0, 1])
def test_a_reserve_known_by_its_centre_is_a_circle_of_its_area(area, tmp_path, role, km):
    centres = vector(tmp_path / "wdpa.gpkg", (MIDDLE, {"REP_AREA": 4 * math.pi}))
    km2, log = area(centres, role, km=km)
    assert km2 == 100 - math.pi * (2 + km) ** 2 and "circles of their REP_AREA" in log


@pytest.mark.parametrize("role", ["rule", "EXCLUSIONS"])
@pytest.mark.parametrize(
    "text",
    [
        "name,lon,lat\nHome,{lon},{lat}",
        "Dwellings of the parish\n\nLatitude (°);Longitude (°)\n{lat};{lon}\n;\n",
        "name,Easting (EPSG:32632),Northing\nHome,500000,5605000\nLost,,",
    ],
)
def test_homes_in_a_table(area, tmp_path, role, text):
    lon, lat = lonlat(MIDDLE).coords[0]
    (homes := tmp_path / "homes.csv").write_text(text.format(lon=lon, lat=lat), "utf-8")
    assert area(homes, role, km=2)[0] == 100 - 4 * math.pi
    assert "1 points have no setback" in area(homes, role)[1]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("name,east of church,floors\nHome,12,2", "has no positions.*east of church"),
        ("name,x,y\nHome,500000,5605000", r"no CRS is stated.*x \(EPSG:32632\)"),
    ],
)
def test_a_table_that_cannot_be_placed_is_refused(area, tmp_path, text, message):
    (homes := tmp_path / "homes.csv").write_text(text)
    with pytest.raises(QgsProcessingException, match=message):
        area(homes, "EXCLUSIONS")


@pytest.mark.parametrize(
    ("where", "left"),
    [("art = 'Wald'", 99), ("art = 'Überschwemmung'", 80), ("fläche > 5", 80)],
)
def test_a_shapefile_in_windows_s_code_page_without_a_cpg(area, tmp_path, where, left):
    uses = (FIELD, {"art": "Überschwemmung", "fläche": 20}), (COPSE, {"art": "Wald", "fläche": 1})
    path = vector(tmp_path / "uses.shp", *uses, layerCreationOptions=["ENCODING=CP1252"])
    path.with_suffix(".cpg").unlink()
    assert area(path, where=where)[0] == left


@pytest.mark.parametrize(
    ("where", "lines"),
    [
        ("voltage >= '110000'", 3),
        ("'110000' <= voltage", 3),
        ("voltage BETWEEN '1000' AND '110000'", 2),
        ("hstore_get_value(tags, 'voltage') > 110000", 2),
        ("built > '2020'", 6),
    ],
)
def test_figures_in_text_are_ordered_as_figures(area, tmp_path, where, lines):
    voltages = "400", "20000", "110000", "380000", "20000;220000", "low"
    features = [
        (
            LineString([(-1, y + 1), (11, y + 1)]),
            {"voltage": volts, "tags": f'"voltage"=>"{volts}"', "built": "2020-05 or so"},
        )
        for y, volts in enumerate(voltages)
    ]
    km2, log = area(vector(tmp_path / "lines.gpkg", *features), where=where, km=0.2)
    assert km2 == 100 - 4 * lines and ("less than any: low" in log) == ("volt" in where)


def test_a_large_extract_of_openstreetmap(area, tmp_path):
    corners = enumerate(lonlat(FIELD).exterior.coords[:-1], 1)
    nodes = [f'<node id="{number}" lon="{x}" lat="{y}"/>' for number, (x, y) in corners]
    bench = '<node id="{}" lon="9" lat="50"><tag k="amenity" v="bench"/></node>'
    ring = "".join(f'<nd ref="{number}"/>' for number in (1, 2, 3, 4, 1))
    way = f'<way id="1">{ring}<tag k="landuse" v="forest"/></way>'
    elements = [*nodes, *map(bench.format, range(5, 105_000)), way]
    (tmp_path / "a.osm").write_text(f'<osm version="0.6">{"".join(elements)}</osm>')
    assert area(tmp_path / "a.osm|layername=multipolygons", where="landuse = 'forest'")[0] == 80


@pytest.mark.parametrize(("name", "steep"), [("slope_degrees", 42), ("dem_slope_pct", 19)])
def test_a_ready_made_map_of_slopes_is_not_sloped_again(area, tmp_path, name, steep):
    slopes = cells(tmp_path / f"{name}.tif", np.where(EAST, steep, 9 if steep == 42 else 17))
    km2, log = area(slopes, where="slope > 10")  # which is 17.6 %
    assert km2 == 60 and "taken to be a map of slopes" in log
    with pytest.raises(QgsProcessingException, match="seems to be a map of slopes"):
        area(ELEVATION=slopes, MAX_SLOPE=10)


@pytest.mark.parametrize(
    ("name", "is_doubted"), [("clipped", True), ("north_slope_dem", True), ("srtm", False)]
)
def test_low_ground_may_be_a_map_of_slopes(area, tmp_path, name, is_doubted):
    ground = cells(tmp_path / f"{name}.tif", np.full(EAST.shape, 40))
    km2, log = area(ground, where="slope > 10")
    assert km2 == 100 and ("If it is a map of slopes" in log) == is_doubted


def test_ground_beyond_a_mask_is_named_and_its_gaps_are_not(area, tmp_path):
    km2, log = area(cells(tmp_path / "north.tif", EAST[:50], dtype="uint8", nodata=0))
    assert km2 == 80 and "no data on 50.04 km²" in log


def test_a_filter_for_another_legend_is_told_the_values(area, tmp_path):
    cover = cells(tmp_path / "corine.tif", np.where(EAST, 112, 211), dtype="int16")
    assert "run from 112 to 211" in area(cover, where="value <= 6")[1]
    with pytest.raises(QgsProcessingException, match=r"Nothing is suitable.*run from 112 to 211"):
        area(cover, where="value BETWEEN 12 AND 29", action="require")


def test_too_many_rules_are_refused_before_any_layer_is_sought(area, tmp_path):
    (rules := tmp_path / "many.csv").write_text("layer\n" + "absent.gpkg\n" * 10_000)
    with pytest.raises(QgsProcessingException, match="10,000 rules, and the limit is 220"):
        area(RULES=rules)


@pytest.mark.parametrize("field", ["NAME_1", "NUTS_NAME", "shapeName", "ADM1_EN"])
def test_regions_keep_the_names_of_the_usual_boundary_files(tmp_path, field):
    halves = {"West": box(0, 0, 5, 10), "East": box(5, 0, 10, 10)}
    features = ((shape, {"NAME_0": "Land", field: name}) for name, shape in halves.items())
    regions = vector(tmp_path / "regions.gpkg", *features)
    wind = cells(tmp_path / "v_100m.tif", np.full(EAST.shape, 7))
    found = run("technicalpotential", WIND_SPEED=wind, REGIONS=regions, OUTPUT="memory:")
    assert {row["name"] for row in rows(found["OUTPUT"])} == {"West", "East"}


@pytest.mark.parametrize("cut", [gdal.Translate, gdal.Warp])
def test_a_geotiff_that_was_cut_from_netcdf(tmp_path, cut):
    seabed, clipped = str(tmp_path / "seabed.nc"), str(tmp_path / "clipped.tif")
    gdal.Translate(seabed, str(cells(tmp_path / "z.tif", np.full(EAST.shape, -40))))
    cut(clipped, seabed)
    zones = vector(tmp_path / "zone.gpkg", (FIELD, {}))
    found = run("zonestatistics", ZONES=zones, BATHYMETRY=clipped, OUTPUT="memory:")
    assert rows(found["OUTPUT"])[0]["depth_m"] == pytest.approx(40)
