"""Maps and layers that say what they hold are believed, and what is not used is named."""

import json

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer
from shapely.geometry import MultiPolygon, Point, box, mapping

from support.files import GEOD, gridded, hours, raster, read
from support.libraries import read_geotiff, write_netcdf
from support.qgis_fixtures import Log, points, rows, run
from support.records import DIRECTIONS, FOOT, KNOT, SPEEDS, curve_file, curve_gwh

pytestmark = pytest.mark.usefixtures("provider")
FLAT = np.ones((40, 40))
SEA = {"west": 6.0, "north": 55.0, "step": 0.01}
ZONE = box(6.1, 54.7, 6.2, 54.8)


@pytest.fixture(autouse=True)
def _in_its_own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def shapes(tmp_path):
    def write(name, *geometries):
        features = [
            {"type": "Feature", "properties": {}, "geometry": mapping(g)} for g in geometries
        ]
        (tmp_path / name).write_text(
            json.dumps({"type": "FeatureCollection", "features": features})
        )
        return tmp_path / name

    return write


def km2(geometry):
    return abs(GEOD.geometry_area_perimeter(geometry)[0]) / 1e6


def map_file(path, values, levels=None, level_unit="m", **attributes):
    steps = 0.01 * np.arange(40) + 0.005
    axes = {"lat": (54.6 + steps, "degrees_north"), "lon": (6 + steps, "degrees_east")}
    if levels is not None:
        axes = {"height": (np.array(levels, float), level_unit)} | axes
    variables = {name: ((name,), axis, {"units": unit}) for name, (axis, unit) in axes.items()}
    stack = np.multiply.outer(values, FLAT)
    return write_netcdf(path, variables | {"wind_speed": (tuple(axes), stack, attributes)})


def statistics(shapes, log=None, zone=ZONE, **layers):
    zones = shapes("zone.geojson", zone)
    return rows(run("zonestatistics", log, ZONES=zones, OUTPUT="memory:", **layers)["OUTPUT"])[0]


def gross(tmp_path, log=None, **values):
    out = tmp_path / "energy.tif"
    run(
        "energymap",
        log,
        TURBINE_FILE=curve_file(tmp_path / "t.csv"),
        LOSSES=0,
        OUTPUT=out,
        **values,
    )
    return read(out)[0, 0]


@pytest.mark.parametrize("ending", ["gpkg", "kml"])
def test_every_layer_of_a_file_of_exclusions_counts(tmp_path, shapes, ending):
    from osgeo import gdal

    parts = {"parks": box(6, 54.9, 6.1, 55), "lanes": box(6.2, 54.6, 6.4, 54.8)}
    layers = "".join(
        f"<OGRVRTLayer name='{name}'><SrcDataSource>{shapes(f'{name}.geojson', part)}"
        "</SrcDataSource></OGRVRTLayer>"
        for name, part in parts.items()
    )
    (tmp_path / "both.vrt").write_text(f"<OGRVRTDataSource>{layers}</OGRVRTDataSource>")
    both = tmp_path / f"both.{ending}"
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(gdal, "_WarnIfUserHasNotSpecifiedIfUsingExceptions", lambda: None, False)
        gdal.VectorTranslate(str(both), str(tmp_path / "both.vrt"), format=ending.upper())
    wind = raster(tmp_path / "w_100m.tif", 9 * FLAT, **SEA)
    left = km2(box(6, 54.6, 6.4, 55)) - sum(map(km2, parts.values()))
    assert run("suitablearea", WIND_SPEED=wind, EXCLUSIONS=both)["SUITABLE_AREA"] == pytest.approx(
        left, 1e-4
    )
    run("suitablearea", log := Log(), WIND_SPEED=wind, EXCLUSIONS=[QgsVectorLayer(str(both), "b")])
    assert "and lanes are ignored" in log.textLog()
    inside = run("suitablearea", log := Log(), WIND_SPEED=wind, BOUNDARY=both)["SUITABLE_AREA"]
    taken = ["parks", "lanes"] if ending == "kml" else ["parks"]  # a drawing's folders are one
    assert inside == pytest.approx(sum(km2(parts[name]) for name in taken), 1e-4)
    assert ("and lanes are ignored" in log.textLog()) == (ending != "kml")


def test_points_lines_and_areas_in_one_layer_all_count(tmp_path, shapes):
    wind = raster(tmp_path / "w_100m.tif", 9 * FLAT, **SEA)
    mixed = shapes("mixed.geojson", Point(6.305, 54.905), ZONE)
    run("suitablearea", WIND_SPEED=wind, EXCLUSIONS=mixed, OUTPUT=tmp_path / "s.tif")
    assert np.count_nonzero(read(tmp_path / "s.tif") == 0) == 101


@pytest.mark.parametrize(
    ("key", "value", "unit", "field", "right"),
    [
        ("BATHYMETRY", -40 / FOOT, "ft", "depth_m", 40),
        ("BATHYMETRY", -20, "fathoms", "depth_m", 36.576),
        ("WIND_SPEED", 7 / KNOT, "knots", "ws_mean", 7),
        ("WIND_SPEED", 700, "cm s-1", "ws_mean", 7),
        ("POWER_DENSITY", 0.5, "kW/m²", "pd_mean", 500),
        ("WAVES", 10, "feet", "wave_height_m", 3.048),
    ],
)
def test_a_bands_unit(tmp_path, shapes, key, value, unit, field, right):
    layer = raster(tmp_path / "layer.tif", value * FLAT, **SEA, unit=unit)
    assert statistics(shapes, **{key: layer})[field] == pytest.approx(right, 1e-5)


@pytest.mark.parametrize("unit", ["Beaufort", "W m-2"])
def test_a_unit_that_we_do_not_know_for_it_is_an_error(tmp_path, shapes, unit):
    with pytest.raises(QgsProcessingException, match=f"wind speed in '{unit}'"):
        statistics(shapes, WIND_SPEED=raster(tmp_path / "w.tif", 5 * FLAT, **SEA, unit=unit))


def test_a_netcdf_maps_unit_and_height(tmp_path, shapes):
    wind = map_file(tmp_path / "w.nc", 21.6, units="km h-1", long_name="Mean speed at 80 m")
    row = statistics(shapes, WIND_SPEED=wind)
    assert (row["ws_mean"], row["height_m"]) == pytest.approx((6, 80))


@pytest.mark.parametrize(("level", "unit"), [(50, "m"), (50 / FOOT, "ft")])
def test_an_axis_with_one_height(tmp_path, level, unit):
    wind = map_file(tmp_path / "w.nc", [7], [level], unit, units="m s-1")
    assert gross(tmp_path, WIND_SPEED=wind, SHEAR=0.1) == pytest.approx(
        curve_gwh(7 * 2**0.1), 0.008
    )


def test_several_heights_give_the_nearest_and_the_shear(tmp_path, shapes):
    wind = map_file(tmp_path / "w.nc", [6, 6 * 2**0.2, 9], [50, 100, 250], units="m/s")
    assert statistics(shapes, log := Log(), WIND_SPEED=wind)["height_m"] == 100
    assert "not used: 50 m, 250 m" in log.textLog()
    assert gross(tmp_path, WIND_SPEED=wind, HUB_HEIGHT=150) == pytest.approx(
        curve_gwh(6 * 3**0.2), 0.01
    )
    with pytest.raises(QgsProcessingException, match="only at 50, 100, 250 m"):
        gross(tmp_path, WIND_SPEED=wind, ATLAS_HEIGHT=80)


def test_a_mean_wind_of_zero_is_no_data(tmp_path, shapes):
    wind = raster(tmp_path / "w.tif", np.where(np.arange(40) % 5, 9, 0) * FLAT, **SEA)
    row = statistics(shapes, log := Log(), WIND_SPEED=wind)
    assert (row["ws_mean"], row["uncovered_pct"]) == pytest.approx((9, 20))
    assert "exactly 0" in log.textLog()


def test_a_zone_split_at_the_date_line(tmp_path, shapes):
    zone = MultiPolygon([box(179.8, -17.6, 180, -17.4), box(-180, -17.6, -179.8, -17.4)])
    wind = raster(tmp_path / "w.tif", np.full((100, 100), 9), 179.5, -17, 0.01)
    row = statistics(
        shapes, None, zone, WIND_SPEED=wind, LAND=shapes("l.geojson", box(179.5, -18, 179.6, -17))
    )
    assert (abs(row["longitude"]), row["uncovered_pct"]) == pytest.approx((180, 0))
    assert row["shore_km"] == pytest.approx(GEOD.inv(179.6, -17.5, 180, -17.5)[2] / 1000, 0.001)


def test_a_slope_in_feet(tmp_path):
    plain = 3000 + np.tile(100 * np.arange(200) * np.tan(np.radians(8)), (200, 1))
    wind = raster(tmp_path / "w_100m.tif", 8 * FLAT, 1.702e6, 1.698e6, 400, "EPSG:2258")

    def suitable(slope, unit="", **values):
        terrain = raster(
            tmp_path / f"{slope}{unit}.tif", plain, 1.7e6, 1.7e6, 100, "EPSG:2258", unit=unit
        )
        values |= {"WIND_SPEED": wind, "ELEVATION": terrain, "MAX_SLOPE": slope}
        return run("suitablearea", **values)["SUITABLE_AREA"]

    whole = pytest.approx((16_000 * FOOT / 1000) ** 2, 0.001)
    assert suitable(8.1, "US survey foot") == whole and suitable(8.1, VERTICAL_UNIT="ft") == whole
    with pytest.raises(QgsProcessingException, match="Nothing is suitable"):
        suitable(7.9, "US survey foot")
    with pytest.raises(QgsProcessingException, match="set VERTICAL_UNIT"):
        suitable(10)


@pytest.mark.parametrize("site", [box(6.01, 54.76, 6.05, 54.79), box(6.1, 54.85, 6.15, 54.9)])
def test_a_site_within_one_cell_beside_or_on_its_centre(tmp_path, shapes, site):
    wind = raster(tmp_path / "w_100m.tif", np.full((4, 4), 9), 5.75, 55.25, 0.25)
    result = run("suitablearea", WIND_SPEED=wind, BOUNDARY=shapes("site.geojson", site))
    assert result["SUITABLE_AREA"] == pytest.approx(km2(site), 0.005)


def test_speed_and_direction_by_height_on_a_projected_grid(tmp_path):
    plane, axes = ("south_north", "west_east"), ("time", "height", "south_north", "west_east")
    by_node = np.array([[1, 2], [3, 4]])
    variables = {
        "time": (("time",), np.arange(8760.0), {"units": "hours since 2021-01-01"}),
        "height": (("height",), np.array([50.0, 100]), {"units": "m"}),
        "XLAT": (plane, np.array([[54.69, 54.692], [54.717, 54.719]]), {"units": "degree_north"}),
        "XLON": (plane, np.array([[6.1, 6.147], [6.097, 6.144]]), {"units": "degree_east"}),
        "WS": (axes, np.outer(SPEEDS, [0.45, 0.5])[..., None, None] * by_node, {"units": "m s-1"}),
        "WD": (axes, DIRECTIONS[:, None, None, None] * np.ones((2, 2, 2)), {"units": "degrees"}),
    }
    model = write_netcdf(tmp_path / "model.nc", variables)

    def series(*place, **values):
        point = points(tmp_path / f"{place}.geojson", ("P", *place))
        run("extractseries", POINTS=point, REANALYSIS=model, OUTPUT=tmp_path / "s.csv", **values)
        return np.genfromtxt(tmp_path / "s.csv", delimiter=",", names=True)

    near = series(6.14, 54.695)
    assert near["ws_100m"] == pytest.approx(SPEEDS, abs=1e-3)
    assert near["ws_50m"] == pytest.approx(0.9 * SPEEDS, abs=1e-3)
    assert np.abs((near["wd_100m"] - DIRECTIONS + 180) % 360 - 180).max() < 0.01
    middle = series(6.122, 54.7045, SAMPLING="bilinear")
    assert middle["ws_100m"] == pytest.approx(1.25 * SPEEDS, 0.002)
    with pytest.raises(QgsProcessingException, match="does not cover"):
        series(6.2, 54.7)


def test_a_reanalysis_map_carries_its_height_density_and_shear(tmp_path):
    winds = {"u10": SPEEDS / 10**0.2, "v10": 0, "u100": SPEEDS, "v100": 0}
    grid = {"lats": (54.5, 54.25), "lons": (7.5, 7.75), "t2m": 288.8, "sp": 83_000}
    era5 = gridded(tmp_path / "e.nc", hours("2021", 8760), **grid, **winds)
    maps = run("reanalysismaps", REANALYSIS=era5, OUTPUT=tmp_path / "maps.tif")["OUTPUT"]
    assert read_geotiff(maps).tags["PERIOD"] == "2021-01-01/2021-12-31"
    density = 83_000 * (288.15 / 288.8) ** 5.2559 / (287.05 * 288.15)
    right = curve_gwh(SPEEDS.mean() * 1.5**0.2, density=density)
    assert gross(tmp_path, WIND_SPEED=maps, POWER_DENSITY=maps, HUB_HEIGHT=150) == pytest.approx(
        right, 0.015
    )


def test_land_without_a_land_layer_keeps_out_of_the_sea(tmp_path):
    wind = raster(tmp_path / "w_100m.tif", np.full((50, 200), 8), -10, 43, 0.01)  # Galicia's coast
    run("suitablearea", log := Log(), WIND_SPEED=wind, SURFACE="land", OUTPUT=tmp_path / "s.tif")
    mask = read(tmp_path / "s.tif")
    assert not mask[:, :65].any() and mask[:20, 130:].all() and "coarse coastline" in log.textLog()


def test_land_that_the_bathymetry_leaves_empty_is_not_sea(tmp_path):
    wind = raster(tmp_path / "w_100m.tif", 9 * FLAT, **SEA)
    depth = raster(tmp_path / "d.tif", np.where(np.arange(40) < 10, -30, np.nan) * FLAT, **SEA)
    result = run("suitablearea", WIND_SPEED=wind, BATHYMETRY=depth)
    assert result["SUITABLE_AREA"] == pytest.approx(km2(box(6, 54.6, 6.1, 55)), 1e-4)


def test_an_island_makes_no_zone_land_and_land_has_no_waves(tmp_path, shapes):
    inland, island = box(6.31, 54.7, 6.35, 54.8), ZONE.centroid.buffer(0.01)
    result = run(
        "assesszones",
        log := Log(),
        ZONES=shapes("z.geojson", ZONE, inland),
        LAND=shapes("l.geojson", island, box(6.3, 54, 7, 56)),
        WIND_SPEED=raster(tmp_path / "w_100m.tif", 9 * FLAT, **SEA),
        WAVES=raster(tmp_path / "waves.tif", 15 * FLAT, **SEA),
        OUTPUT="memory:",
    )
    zones = {row["name"]: (row["surface"], row["wave_height_m"]) for row in rows(result["OUTPUT"])}
    assert zones == {"Zone 1": ("sea", pytest.approx(15)), "Zone 2": ("land", None)}
    assert "(Zone 1): The air gap" in log.textLog() and "Zone 2): The air" not in log.textLog()


def test_the_resource_is_ranked_at_one_height(tmp_path, shapes):
    year = hours("2021", 8760)
    low = gridded(tmp_path / "low.nc", year, (54.75,), (6.15,), u10=0.9 * SPEEDS, v10=0)
    high = gridded(tmp_path / "high.nc", year, (54.75,), (7.15,), u100=SPEEDS, v100=0)
    zones = shapes("z.geojson", box(7.1, 54.7, 7.2, 54.8), ZONE)
    result = run(
        "assesszones", ZONES=zones, REANALYSIS=[low, high], RANK_BY="resource", OUTPUT="memory:"
    )
    assert [(row["name"], row["height_m"]) for row in rows(result["OUTPUT"])] == [
        ("Zone 2", 10),
        ("Zone 1", 100),
    ]


def test_a_day_of_wind_is_marked_wherever_its_figures_are(tmp_path, shapes):
    day = gridded(
        tmp_path / "e.nc", hours("2021", 24), (54.75,), (6.15,), u100=9 + SPEEDS[:24], v100=0, swh=4
    )
    tables = dict.fromkeys(("OUTPUT", "OUTPUT_YIELD", "OUTPUT_FARMS", "OUTPUT_LAYOUT"), "memory:")
    given = {"ZONES": shapes("z.geojson", box(6.1, 54.7, 6.13, 54.72)), "REANALYSIS": day}
    result = run("assesszones", log := Log(), **given, **tables, OUTPUT_REPORT=tmp_path / "r.html")
    assert {row["caution"] for key in tables for row in rows(result[key])} == {
        "short record: 1 days"
    }
    assert (
        "Caution: short record" in (tmp_path / "r.html").read_text()
        and "mean wave height is 1.5" in log.textLog()
    )
    wind = raster(tmp_path / "w_100m.tif", 9 * FLAT, **SEA)
    (zone,) = rows(run("assesszones", **given, WIND_SPEED=wind, OUTPUT="memory:")["OUTPUT"])
    assert (zone["source"], zone["caution"]) == ("atlas", None)


def test_two_stormy_days_give_no_yearly_sea_state(tmp_path, shapes):
    storm = gridded(tmp_path / "w.nc", hours("2021", 48), (54.75, 55), (6, 6.25), swh=9)
    waves = run("waveheight", INPUT=storm, OUTPUT=tmp_path / "waves.tif")["OUTPUT"]
    given = {
        "ZONES": shapes("z.geojson", box(6.1, 54.7, 6.13, 54.72)),
        "WIND_SPEED": raster(tmp_path / "w_100m.tif", 9 * FLAT, **SEA),
        **dict.fromkeys(("OUTPUT", "OUTPUT_FARMS"), "memory:"),
    }
    stormy, unknown = run("assesszones", WAVES=waves, **given), run("assesszones", **given)
    assert rows(stormy["OUTPUT_FARMS"])[0]["p50_gwh"] == rows(unknown["OUTPUT_FARMS"])[0]["p50_gwh"]
    assert rows(stormy["OUTPUT"])[0]["caution"] == "waves from a short record: 2 days"
