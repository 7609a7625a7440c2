"""One farm gives one figure, whichever algorithm is asked."""

import json
import re

import numpy as np
import pytest
from qgis.core import QgsVectorLayer
from shapely.geometry import box, mapping

from support.farms import table
from support.files import centres, raster, read
from support.qgis_fixtures import Log, points, rows, run
from windscreen.algorithms import assess_zones, technical_potential

pytestmark = pytest.mark.usefixtures("provider")

V112 = "V112"
FARM = ("farm_turbines", "farm_aep_gwh", "farm_p90_gwh", "farm_lcoe_usd_mwh")


def figures(zone):
    return [zone[key] for key in FARM]


def places(layer):
    layer = layer if isinstance(layer, QgsVectorLayer) else QgsVectorLayer(str(layer))
    return np.array([tuple(each.geometry().asPoint()) for each in layer.getFeatures()])


def value_at(path, towers):
    lons, lats = centres(path)
    cells = [np.argmin(np.hypot(lons - lon, lats - lat)) for lon, lat in towers]
    return read(path).ravel()[cells]


def outline(path, west, south, east, north):
    ring = [[west, south], [east, south], [east, north], [west, north], [west, south]]
    path.write_text(json.dumps({"type": "Polygon", "coordinates": [ring]}))
    return path


@pytest.fixture
def galicia(data):
    folder = data / "galicia"
    return {
        "WIND_SPEED": folder / "galicia_wind-speed_100m.tif",
        "LAND": folder / "land.gpkg",
        "GRID": folder / "grid_lines.gpkg",
        "SURFACE": "land",
        "TURBINE": V112,
    }


@pytest.fixture
def bight(data):
    folder = data / "german_bight"
    return {
        "WIND_SPEED": folder / "derived_wind-speed_100m.tif",
        "POWER_DENSITY": folder / "derived_power-density_100m.tif",
        "BATHYMETRY": folder / "gebco_2024_north_sea.tif",
        "LAND": folder / "land.gpkg",
        "GRID": folder / "substations.gpkg",
        "TURBINE": "IEA Reference 15 MW",
    }


@pytest.mark.filterwarnings("ignore:Land without an elevation", "ignore:.*of IEC class")
@pytest.mark.parametrize("case", ["patch on hills", "rectangle at sea"])
def test_one_zone_through_every_route(case, galicia, bight, data, tmp_path):
    given, search = galicia | {"MIN_WIND_SPEED": 9.5}, {"ZONE_SHAPE": "patch", "MIN_PATCH_AREA": 3}
    if case == "rectangle at sea":
        record = [data / "german_bight" / "era5_2019.nc"]
        given = bight | {"REANALYSIS": record, "MAX_DEPTH": 50}
        search = {"BOUNDARY": outline(tmp_path / "b.geojson", 7.64, 54.4, 7.86, 54.6)}
    zones = tmp_path / "zones.gpkg"
    found = run(
        "screensites", **given, **search, ZONE_COUNT=1, OUTPUT=zones, OUTPUT_LAYOUT="memory:"
    )
    (zone,) = rows(zones)
    expected = pytest.approx(figures(zone), rel=2e-4)
    assert zone["farm_turbines"] > 4

    (unshown,) = rows(
        run("screensites", **given, **search, ZONE_COUNT=1, OUTPUT="memory:")["OUTPUT"]
    )
    (assessed,) = rows(run("assesszones", ZONES=zones, **given, OUTPUT="memory:")["OUTPUT"])
    (scripted,) = assess_zones(zones, **{key.lower(): each for key, each in given.items()}).zones
    assert figures(unshown) == figures(assessed) == expected == figures(scripted)

    layout = run("farmlayout", ZONES=zones, **given, OUTPUT="memory:")["OUTPUT"]
    assert places(layout) == pytest.approx(places(found["OUTPUT_LAYOUT"]), abs=1e-7)
    farm = run("farmyield", POSITIONS=layout, **given, OUTPUT="memory:")
    towers = rows(farm["OUTPUT"])
    assert [len(towers), farm["P50"], farm["P90"], farm["LCOE"]] == expected
    speeds = [each["ws_hub"] for each in towers]
    assert [each["ws_hub"] for each in rows(layout)] == pytest.approx(speeds)


def test_ridges_and_valleys_differ_as_on_the_energy_map(galicia, tmp_path):
    given = {key: value for key, value in galicia.items() if key != "GRID"}
    energy = run("energymap", **given, LOSSES=0, OUTPUT=tmp_path / "e.tif")["OUTPUT"]
    (lons, lats), speeds = centres(given["WIND_SPEED"]), read(given["WIND_SPEED"])
    hills = (abs(lons + 7.5) < 0.1) & (abs(lats - 43.5) < 0.08)
    order = np.argsort(speeds[hills])

    net = []
    for cells in (order[-17 * 20 :: 20], order[: 17 * 20 : 20]):
        towers = np.column_stack([lons[hills][cells], lats[hills][cells]])
        layer = points(
            tmp_path / f"{len(net)}.geojson", *(("T", *each) for each in towers.tolist())
        )
        farm = run("farmyield", POSITIONS=layer, **given, OUTPUT="memory:")
        found = [(each["ws_hub"], each["gross_aep_gwh"]) for each in rows(farm["OUTPUT"])]
        assert (
            pytest.approx(np.array([speeds[hills][cells], value_at(energy, towers)]), rel=1e-3)
            == np.array(found).T
        )
        net.append(farm["P50"])
    assert net[0] > 1.3 * net[1]


def test_a_zone_drawn_near_aachen_has_no_tower_on_forbidden_ground(data, tmp_path):
    folder = data / "aachen"
    (rules := tmp_path / "rules.csv").write_text(
        "name,layer,where,buffer\n"
        f"Towns,{folder / 'clc-aachen_clipped.tif'},value <= 2,800 m\n"
        f"Roads,{folder / 'aachenRoads.shp'},type = 'primary',1 tip\n"
        f"Nature,{folder / 'Natura2000_aachenClipped.shp'},,300 m\n"
    )
    wind = raster(tmp_path / "v_100m.tif", np.full((160, 160), 7), 6, 50.9)
    given = {"WIND_SPEED": wind, "RULES": rules, "CELL_SIZE": 50, "TURBINE": V112}
    drawn = outline(tmp_path / "z.geojson", 6.15, 50.66, 6.25, 50.72)
    result = run("assesszones", ZONES=drawn, **given, OUTPUT="memory:", OUTPUT_LAYOUT="memory:")
    (zone,), towers = rows(result["OUTPUT"]), places(result["OUTPUT_LAYOUT"])
    suitable = run("suitablearea", **given, OUTPUT=tmp_path / "s.tif")["OUTPUT"]
    assert 10 < zone["suitable_pct"] < 70 and zone["farm_turbines"] == len(towers) > 10
    assert (value_at(suitable, towers) == 1).all()


def test_no_new_zone_lies_on_the_bights_operating_farms(bight, data, tmp_path):
    turbines = table(data / "farms" / "turbines.csv")
    standing = np.array([(each["longitude"], each["latitude"]) for each in turbines], float)
    standing = standing[(abs(standing[:, 0] - 6.7) < 0.5) & (abs(standing[:, 1] - 54) < 0.15)]
    farms = points(tmp_path / "n.geojson", *(("T", *each) for each in standing.tolist()))
    given = bight | {"BOUNDARY": outline(tmp_path / "b.geojson", 6.3, 53.9, 7.1, 54.12)}

    def nearest_km(**more):
        found = run("screensites", **given, **more, ZONE_SEPARATION=0, OUTPUT_LAYOUT="memory:")
        apart = (places(found["OUTPUT_LAYOUT"])[:, None] - standing) * (65.5, 111.3)
        return np.hypot(*apart.T).min()

    assert nearest_km() < 1 and nearest_km(NEIGHBOURS=farms) > 0.242 * 54**0.5 - 0.2


@pytest.mark.parametrize("surface", ["land", "sea"])
def test_plants_that_measure_40_calibrate_every_route_to_40(surface, tmp_path):
    wind = raster(tmp_path / "v_100m.tif", np.full((100, 100), 8.5), 9, 51.5, 0.01)
    lines = [f"{9.05 + n % 5 / 5},{50.6 + n // 5 / 5},3000,120,100,16,40" for n in range(20)]
    (plants := tmp_path / "p.csv").write_text(
        "\n".join(["lon,lat,rated_kw,rotor_m,hub_m,turbines,measured_cf_pct", *lines])
    )
    given, file = {"WIND_SPEED": wind, "SURFACE": surface}, tmp_path / "c.json"
    run("fleetyield", PLANTS=plants, **given, LOSS_CURTAILMENT=4, OUTPUT_CALIBRATION=file)
    given |= {"CALIBRATION": file, "RATED_POWER": 3000, "ROTOR_DIAMETER": 120}

    mapped = run("energymap", **given, OUTPUT_CF=tmp_path / "cf.tif")["OUTPUT_CF"]
    drawn = outline(tmp_path / "z.geojson", 9.4, 51, 9.45, 51.032)
    spacing = {"SPACING_ALONG": 9, "SPACING_ACROSS": 6}  # that plants are taken to have
    (zone,) = rows(run("assesszones", ZONES=drawn, **given, **spacing, OUTPUT="memory:")["OUTPUT"])
    assert [read(mapped).mean(), zone["net_cf_pct"]] == pytest.approx([40, 40], abs=0.15)
    assert zone["farm_cf_pct"] == pytest.approx(40, abs=0.7)  # in a layout of its own


@pytest.mark.parametrize("case", ["land", "sea"])
def test_one_place_and_turbine_have_one_cost(case, galicia, bight, tmp_path):
    given = bight
    drawn = outline(tmp_path / "z.geojson", 6.6, 54.3, 6.9, 54.45)
    if case == "land":
        wind = raster(tmp_path / "v_100m.tif", np.full((80, 80), 8), -8.1, 43.1)
        given = galicia | {"WIND_SPEED": wind}
        drawn = outline(tmp_path / "z.geojson", -8.05, 42.95, -7.97, 43.0)
    (zone,) = rows(run("assesszones", ZONES=drawn, **given, OUTPUT="memory:")["OUTPUT"])
    same_size = {"ARRAY_SIZE": zone["farm_turbines"]}
    potential = run(
        "technicalpotential",
        **given,
        **same_size,
        BOUNDARY=drawn,
        OUTPUT="memory:",
        OUTPUT_COST=tmp_path / "p.tif",
    )
    mapped = run("costmap", **given, **same_size, FARM=True, OUTPUT=tmp_path / "c.tif")["OUTPUT"]
    middle = [(zone["longitude"], zone["latitude"])]
    assert value_at(mapped, middle) == pytest.approx(
        value_at(potential["OUTPUT_COST"], middle), rel=1e-3
    )
    (region,) = rows(potential["OUTPUT"])
    assert region["lcoe_usd_mwh"] == pytest.approx(zone["farm_lcoe_usd_mwh"], rel=0.015)


def test_a_field_of_the_workbook_has_one_value_for_a_zone(demo, tmp_path):
    book = tmp_path / "w.xlsx"
    run("screensites", **demo, TURBINE=V112, FARM=True, OUTPUT_WORKBOOK=book)
    sheets = [
        rows(f"{book}|layername={name}") for name in ("Ranked zones", "Farms", "Turbine positions")
    ]
    zone, farm, tower = (sheet[0] for sheet in sheets)
    assert not {"net_cf_pct", "net_aep_gwh", "lcoe_usd_mwh"} & (farm.keys() | tower.keys())
    shared = zone.keys() & farm.keys()
    assert "farm_cf_pct" in shared
    assert {key: farm[key] for key in shared} == pytest.approx({key: zone[key] for key in shared})
    meanings = {tuple(each.values())[:2] for each in rows(f"{book}|layername=Fields")}
    assert ("net_cf_pct", "Flat-loss capacity factor (%)") in meanings


class Warned(Log):
    def __init__(self):
        super().__init__()
        self.warnings = []

    def pushWarning(self, text):
        self.warnings.append(text)

    @property
    def unused(self):
        return set(re.findall(r"(\w+) is not used in this run", " ".join(self.warnings)))


CHANGED = {
    "TURBINE_COST": 900, "OTHER_COST": 900, "FOUNDATION_COST": 50, "CABLE_COST": 50,
    "OPERATION_COST": 50, "PORT_DISTANCE": 300, "LAND_COST": 900, "LAND_OPERATION_COST": 9,
    "LINE_COST": 9, "SLOPE_COST": 9, "ROTOR_SHARE": 9, "TOWER_SHARE": 9, "LIFETIME": 9,
    "DISCOUNT_RATE": 9, "MEAN_WAVE_HEIGHT": 2.5, "LOSS_SEA_STATE": 9, "LOSS_UNEXPLAINED": 9,
    "LOSS_AVAILABILITY": 9, "UNEXPLAINED": False, "WAKE_DECAY": 0.03, "TURBULENCE": 15,
    "WAKE_MODEL": "turbopark", "SPACING_ALONG": 15, "SPACING_ACROSS": 9, "ARRAY_SIZE": 4,
    "LOSSES": 5, "EXISTING_BUFFER": 2, "EXCLUSION_BUFFER": 2, "DEEP_LIMIT": 60, "SHEAR": 0.3,
    "ATLAS_HEIGHT_2": 50, "SHAPE": 3, "PERCENTILE": 90, "SAMPLING": "bilinear", "CAPACITY": 9,
}  # fmt: skip


@pytest.mark.parametrize("surface", ["land", "sea"])
@pytest.mark.parametrize("name", ["assesszones", "technicalpotential", "costmap", "farmyield"])
def test_a_setting_changes_the_result_or_is_named_as_unused(name, surface, registry, tmp_path):
    given = {"TURBINE": V112, "SURFACE": surface, "HUB_HEIGHT": 120}
    given["WIND_SPEED"] = raster(tmp_path / "v_100m.tif", np.full((20, 20), 8), 6.5, 54.5)
    if surface == "sea":
        given["BATHYMETRY"] = raster(tmp_path / "z.tif", np.full((20, 20), -80), 6.5, 54.5)
    else:
        given["LAND"] = outline(tmp_path / "land.geojson", 6, 54, 7, 55)
    given["ZONES"] = outline(tmp_path / "z.geojson", 6.5, 54.45, 6.55, 54.5)
    given["POSITIONS"] = points(tmp_path / "p.geojson", ("A", 6.51, 54.48), ("B", 6.52, 54.48))
    taken = {each.key for each in registry.algorithmById(f"windscreen:{name}").PARAMETERS}

    def answer(log=None, **more):
        values = {key: value for key, value in (given | more).items() if key in taken}
        if name == "costmap":
            return read(run(name, log, **values, OUTPUT=tmp_path / "c.tif")["OUTPUT"]).tolist()
        result = run(name, log, **values, OUTPUT="memory:")
        return rows(result["OUTPUT"]), [result.get(key) for key in ("LCOE", "P90")]

    usual = answer()
    for key in taken & CHANGED.keys():
        has_effect = answer(log := Warned(), **{key: CHANGED[key]}) != usual
        assert has_effect != (key in log.unused), key


def test_the_python_api_names_an_option_that_its_job_does_not_take(tmp_path):
    wind = raster(tmp_path / "v_100m.tif", np.full((20, 20), 8), 6.5, 54.5)
    with pytest.warns(UserWarning) as caught:
        technical_potential(wind, capacity=100)
    assert any("CAPACITY is not used" in str(each.message) for each in caught)


def test_a_zone_without_suitable_ground_ranks_behind_a_poorer_farm(tmp_path):
    wind = raster(tmp_path / "v_100m.tif", np.tile(np.linspace(7, 10, 80), (40, 1)), 7, 55)
    features = [
        {
            "type": "Feature",
            "properties": {"name": name},
            "geometry": mapping(box(x, 54.92, x + 0.06, 54.98)),
        }
        for name, x in (("Windy", 7.13), ("Calm", 7.01))
    ]
    (zones := tmp_path / "z.geojson").write_text(
        json.dumps({"type": "FeatureCollection", "features": features})
    )
    forbidden = [outline(tmp_path / "x.geojson", 7.1, 54.8, 7.3, 55.1)]
    given = {"WIND_SPEED": wind, "EXCLUSIONS": forbidden, "TURBINE": V112, "RANK_BY": "farm_cf"}
    ranked = rows(run("assesszones", ZONES=zones, **given, OUTPUT="memory:")["OUTPUT"])
    assert [(zone["name"], zone["suitable_pct"]) for zone in ranked] == [
        ("Calm", 100),
        ("Windy", 0),
    ]


def test_a_farm_beyond_the_reanalysis_has_the_atlas_alone(galicia, data, tmp_path):
    zone = outline(tmp_path / "z.geojson", -7.52, 43.48, -7.49, 43.5)
    record = [data / "german_bight" / "era5_2019.nc"]
    given = {
        "ZONES": zone,
        "WIND_SPEED": galicia["WIND_SPEED"],
        "TURBINE": V112,
        "OUTPUT": "memory:",
    }
    beyond = run("farmlayout", log := Log(), REANALYSIS=record, **given)["OUTPUT"]
    assert places(beyond) == pytest.approx(places(run("farmlayout", **given)["OUTPUT"]))
    assert "does not cover" in log.textLog()
