"""One site model: every algorithm sees the same ground, air and shear."""

import json

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from scipy.stats import weibull_min
from shapely.geometry import box, mapping

from support.files import gridded, hours, raster, read
from support.qgis_fixtures import Log, points, rows, run
from support.records import csv, curve_file, curve_gwh

pytestmark = pytest.mark.usefixtures("provider")
PLATEAU, NORTH_SEA = (-106.0, 42.0), (6.0, 55.0)  # north-west corners
FLAT = np.ones((20, 20))
RAYLEIGH = weibull_min(2, scale=2 / np.sqrt(np.pi)).ppf((np.arange(8760) + 0.5) / 8760)
YEAR = np.random.default_rng(0).permutation(RAYLEIGH)  # with a mean of 1


def density(altitude):
    return 1.225 * (1 - 2.25577e-5 * altitude) ** 4.2559


def over_rotor(shear, hub=100, rotor=112):
    up = np.linspace(-1, 1, 2001)
    return np.cbrt(np.average((1 + up * rotor / 2 / hub) ** (3 * shear), 0, np.sqrt(1 - up**2)))


class Region:
    """0.2° square, with files of its own."""

    def __init__(self, folder, corner):
        self.folder, (self.west, self.north) = folder, corner
        self.turbine = {"TURBINE_FILE": curve_file(folder / "t.csv")}
        self.centre = self.west + 0.1, self.north - 0.1

    def map(self, name, values):
        return raster(self.folder / name, values * FLAT, self.west, self.north, 0.01)

    def zones(self, *wests):
        shapes = [
            box(self.west + x, self.north - 0.15, self.west + x + 0.06, self.north - 0.05)
            for x in wests or [0.07]
        ]
        features = [{"type": "Feature", "properties": {}, "geometry": mapping(s)} for s in shapes]
        path = self.folder / "zones.geojson"
        path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
        return path

    def era5(self, mean, **more):
        lon, lat = self.centre
        path = self.folder / "era5.nc"
        return [gridded(path, hours("2019", 8760), [lat], [lon], u100=mean * YEAR, v100=0, **more)]

    def mapped(self, log=None, **values):
        values = {**self.turbine, "LOSSES": 0, "OUTPUT": self.folder / "e.tif"} | values
        return read(run("energymap", log, **values)["OUTPUT"])[10, 10]

    def assessed(self, log=None, **values):
        values = {**self.turbine, "OUTPUT": "memory:", "OUTPUT_YIELD": "memory:"} | values
        result = run(
            "assesszones", log, **{"ZONES": values.pop("ZONES", 0) or self.zones()} | values
        )
        pairs = [row for row in rows(result["OUTPUT_YIELD"]) if row["period"] == "all"]
        return rows(result["OUTPUT"]), pairs


@pytest.fixture
def plateau(tmp_path):
    return Region(tmp_path, PLATEAU)


@pytest.fixture
def sea(tmp_path):
    return Region(tmp_path, NORTH_SEA)


@pytest.mark.parametrize("hub", [100, 140])
def test_every_algorithm_gives_a_high_site_the_same_gross_yield(plateau, hub):
    site = {"ELEVATION": plateau.map("dem.tif", 1900), "HUB_HEIGHT": hub}
    wind, era5 = plateau.map("v_100m.tif", 7.5), plateau.era5(7.5)
    place = points(plateau.folder / "p.geojson", ("P", *plateau.centre))
    farm = run(
        "farmyield", POSITIONS=place, REANALYSIS=era5, **plateau.turbine, **site, OUTPUT="memory:"
    )
    found = [
        plateau.mapped(WIND_SPEED=wind, **site),
        plateau.assessed(WIND_SPEED=wind, **site)[1][0]["gross_aep_gwh"],
        plateau.assessed(REANALYSIS=era5, **site)[1][0]["gross_aep_gwh"],
        rows(farm["OUTPUT"])[0]["gross_aep_gwh"],
    ]
    speed = 7.5 * (hub / 100) ** (1 / 7) * over_rotor(1 / 7, hub)
    assert found == pytest.approx([curve_gwh(speed, density=density(1900 + hub))] * 4, rel=3e-3)


def test_a_fleet_gets_the_gross_yield_of_the_map(plateau):
    site = {"ELEVATION": plateau.map("dem.tif", 1900), "WIND_SPEED": plateau.map("v_100m.tif", 7.5)}
    sizes = {"rated_kw": 4000, "rotor_m": 150, "hub_m": 120}
    plants = points(plateau.folder / "p.geojson", ("P", *plateau.centre), **sizes)
    (plant,) = rows(run("fleetyield", PLANTS=plants, **site, OUTPUT="memory:")["OUTPUT"])
    gwh = plateau.mapped(
        **site, TURBINE_FILE=None, RATED_POWER=4000, ROTOR_DIAMETER=150, HUB_HEIGHT=120
    )
    assert plant["gross_cf_pct"] == pytest.approx(100 * gwh / 35.04, rel=2e-3)
    assert plant["air_density"] == pytest.approx(density(2020), abs=1e-3)


def test_land_without_an_elevation_is_warned_of(plateau):
    gwh = plateau.mapped(log := Log(), WIND_SPEED=plateau.map("v_100m.tif", 7.5))
    assert gwh == pytest.approx(curve_gwh(7.5 * over_rotor(1 / 7)), rel=2e-3)
    assert "sea-level air" in log.textLog()


@pytest.mark.parametrize(("surface", "shear"), [("auto", 0.1), ("sea", 0.1), ("land", 1 / 7)])
def test_the_surface_sets_the_default_shear(sea, surface, shear):
    gwh = sea.mapped(WIND_SPEED=sea.map("v_100m.tif", 8), HUB_HEIGHT=160, SURFACE=surface)
    assert gwh == pytest.approx(curve_gwh(8 * 1.6**shear * over_rotor(shear, 160)), rel=2e-3)


@pytest.mark.parametrize(
    ("key", "value", "roughness"),
    [
        ("ROUGHNESS_LAYER", 0.4, 0.4),
        ("LAND_COVER", 10, 1.5),  # WorldCover's trees
        ("LAND_COVER", 211, 0.05),  # CORINE's arable land
        ("LAND_COVER", 24, 1.2),  # its conifers, as grid code
    ],
)
def test_roughness_lifts_the_wind_by_the_log_law(plateau, key, value, roughness):
    values = {"WIND_SPEED": plateau.map("v_100m.tif", 7), key: plateau.map("z.tif", value)}
    (row,) = plateau.assessed(**values, HUB_HEIGHT=160)[1]
    assert row["ws_mean"] == pytest.approx(7 * np.log(160 / roughness) / np.log(100 / roughness))
    assert row["stability"] is None


def test_an_unknown_land_cover_is_refused(plateau):
    with pytest.raises(QgsProcessingException, match="not those of ESA WorldCover, CORINE"):
        plateau.mapped(WIND_SPEED=plateau.map("v_100m.tif", 7), LAND_COVER=plateau.map("c.tif", 77))


def test_two_heights_come_before_land_cover_and_tell_the_stability(plateau):
    (row,) = plateau.assessed(
        WIND_SPEED=plateau.map("v_100m.tif", 7),
        WIND_SPEED_2=plateau.map("v_200m.tif", 7 * 2**0.25),
        LAND_COVER=plateau.map("c.tif", 30),
        HUB_HEIGHT=160,
    )[1]
    assert (row["ws_mean"], row["stability"]) == (pytest.approx(7 * 1.6**0.25), "stable")


def test_no_stability_is_read_from_an_assumed_shear(sea):
    pairs = sea.assessed(WIND_SPEED=sea.map("v_100m.tif", 8), REANALYSIS=sea.era5(8))[1]
    assert [row["stability"] for row in pairs] == [None, None]


@pytest.mark.parametrize(
    ("given", "speeds"), [({}, (9.8, 9.0)), ({"SCALE_TO_ATLAS": False}, (9.4, 9.4))]
)
def test_zones_in_one_reanalysis_cell_differ_as_the_atlas_does(sea, given, speeds):
    atlas = sea.map("v_100m.tif", np.repeat([9.0, 9.8], 10))
    zones, _ = sea.assessed(
        ZONES=sea.zones(0.02, 0.12), WIND_SPEED=atlas, REANALYSIS=sea.era5(9.4), SHEAR=0, **given
    )
    expected = [0.85 * curve_gwh(each) for each in speeds]
    assert [zone["net_aep_gwh"] for zone in zones] == pytest.approx(expected, rel=3e-3)


@pytest.mark.parametrize(
    ("region", "losses"),
    [("plateau", (5.5, 2, 3.95, 2.4)), ("sea", (5, 2, 3.95, 2.4, 5.7))],
)
def test_a_lone_turbines_expected_figure_takes_each_loss(request, region, losses):
    place = request.getfixturevalue(region)
    (zone,), _ = place.assessed(
        WIND_SPEED=place.map("v_100m.tif", 8), SHEAR=0, CAPACITY=3, TURBULENCE=1, MEAN_WAVE_HEIGHT=1
    )
    gwh = curve_gwh(8) * np.prod(1 - np.array(losses) / 100)
    assert (zone["farm_turbines"], zone["farm_wake_loss_pct"]) == (1, pytest.approx(0, abs=1e-9))
    assert zone["farm_aep_gwh"] == pytest.approx(gwh, rel=2e-3)
    assert zone["farm_cf_pct"] == pytest.approx(100 * gwh / 26.28, rel=2e-3)
    assert zone["net_aep_gwh"] == pytest.approx(0.85 * curve_gwh(8), rel=1e-3)


def test_the_expected_p90_follows_from_the_stated_uncertainties(plateau):
    (zone,), _ = plateau.assessed(WIND_SPEED=plateau.map("v_100m.tif", 8), SHEAR=0, CAPACITY=3)
    sensitivity = (curve_gwh(8.08) / curve_gwh(8) - 1) / 0.01
    in_speed = 0.08**2 + 0.04**2 / 10 + 0.04**2 / 25
    sigma = np.sqrt(sensitivity**2 * in_speed + 0.04**2)
    assert zone["farm_p90_gwh"] / zone["farm_aep_gwh"] == pytest.approx(
        1 - 1.2816 * sigma, abs=4e-3
    )


def test_the_report_leads_with_the_expected_figure(sea):
    report = sea.folder / "r.html"
    (zone,), _ = sea.assessed(WIND_SPEED=sea.map("v_100m.tif", 9), OUTPUT_REPORT=report)
    text = report.read_text(encoding="utf-8").partition("<body")[2]
    assert zone["farm_wake_loss_pct"] > 5
    assert 0 < text.index(f"{zone['farm_cf_pct']:.1f}") < text.index(f"{zone['net_cf_pct']:.1f}")


@pytest.mark.parametrize(("speed", "is_warned"), [(8.4, False), (8.6, True)])
def test_a_class_that_does_not_suit_is_named(sea, speed, is_warned):
    wind = sea.map("v_100m.tif", speed)
    sea.assessed(log := Log(), WIND_SPEED=wind, TURBINE_FILE=None, TURBINE=["V112"])
    assert ("8.5 m/s of IEC class II," in log.textLog()) == is_warned


def test_cost_on_land_has_its_line_and_its_slope(plateau):
    rise = np.tan(np.radians(5)) * 1110.7  # m for each row of 0.01°
    dem = plateau.map("dem.tif", 500 + rise * np.arange(20)[:, None])
    grid = points(plateau.folder / "g.geojson", ("G", plateau.centre[0], plateau.centre[1] + 0.2))
    site = {"WIND_SPEED": plateau.map("v_100m.tif", 8), "ELEVATION": dem, "GRID": grid}
    site |= {"TURBINE_FILE": None, "TURBINE": ["NREL Land 3.3 MW"], "HUB_HEIGHT": 100}
    (zone,), _ = plateau.assessed(**site, DISCOUNT_RATE=0)
    capital = 1968 * (1 + 0.229 * 0.03 * 5) + 2.28 * 22.2
    lcoe = (capital / 25 + 43) / (8.76 * zone["net_cf_pct"] / 100)
    assert zone["lcoe_usd_mwh"] == pytest.approx(lcoe, rel=2e-3)
    mapped = run("costmap", **site, DISCOUNT_RATE=0, OUTPUT=plateau.folder / "c.tif")["OUTPUT"]
    assert read(mapped)[9:11, 9:11].mean() == pytest.approx(lcoe, rel=5e-3)


def test_in_40_m_of_water_a_15_mw_turbine_is_cheaper_than_a_3_mw_one(sea):
    _, pairs = sea.assessed(
        WIND_SPEED=sea.map("v_100m.tif", 9.5),
        BATHYMETRY=sea.map("depth.tif", -40),
        GRID=points(sea.folder / "g.geojson", ("G", 6.8, 54.9)),
        TURBINE_FILE=None,
        TURBINE=["N131", "IEA Reference 15 MW"],
    )
    small, large = (row["lcoe_usd_mwh"] for row in pairs)
    assert large < 0.95 * small


def test_each_position_has_its_own_turbine_and_hub(sea):
    lon, lat = sea.centre
    sizes = {
        "hub_height": [100, 150, 100],
        "rated_power": [3, 3, 6],
        "rotor_diameter": [112, 112, 170],
    }
    path = csv(sea.folder / "p.csv", {"lon": lon, "lat": lat + 0.05 * np.arange(3)} | sizes)
    found = rows(
        run("farmyield", POSITIONS=path, REANALYSIS=sea.era5(8), OUTPUT="memory:")["OUTPUT"]
    )
    speeds = np.arange(3.005, 25, 0.01)
    gusts = 1 + 0.1 * np.random.default_rng(0).normal(size=(4000, 1))
    for row, hub, mw, rotor in zip(found, *sizes.values(), strict=True):
        cubic = 0.5 * 1.225 * np.pi * rotor**2 / 4 * 0.44 * (speeds * gusts) ** 3 / 1e6
        mean = 8 * (hub / 100) ** 0.1 * over_rotor(0.1, hub, rotor)
        share = 0.01 * weibull_min(2, scale=2 * mean / np.sqrt(np.pi)).pdf(speeds)
        gwh = 8.76 * np.minimum(cubic, mw).mean(axis=0) @ share
        assert row["gross_aep_gwh"] == pytest.approx(gwh, rel=5e-3)


def test_positions_name_their_turbines(sea):
    names = ["IEA Reference 15 MW", "Vestas V112 3.075 MW"]
    path = csv(sea.folder / "p.csv", {"lon": 6.1, "lat": [54.9, 54.95], "turbine": names})
    farm = {"POSITIONS": path, "REANALYSIS": sea.era5(9), "OUTPUT": "memory:"}
    found = rows(run("farmyield", **farm)["OUTPUT"])
    ratings = [row["net_aep_gwh"] / 8.76 / row["net_cf_pct"] * 100 for row in found]
    assert ratings == pytest.approx([15, 3.075])
    csv(path, {"lon": 6.1, "lat": [54.9, 54.95], "turbine": [names[0], "Acme 9"]})
    found = rows(run("farmyield", log := Log(), **farm)["OUTPUT"])
    assert found[1]["gross_aep_gwh"] == pytest.approx(found[0]["gross_aep_gwh"])
    assert "get the farm's commonest, IEA Reference 15 MW: 2." in log.textLog()
