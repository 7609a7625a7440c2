"""The Python API, held to values that are worked out here, without our code."""

import geopandas
import numpy as np
import pytest
from scipy.integrate import quad
from scipy.stats import weibull_min
from shapely.geometry import box

from support.files import GEOD, gridded, hours, raster
from windscreen.algorithms import (
    Weibull,
    WindScreenError,
    assess_zones,
    load_turbine,
    net_energy,
    screen_sites,
)

pytestmark = pytest.mark.filterwarnings("ignore:.*IEC class")

ZONE = geopandas.GeoDataFrame(
    {"name": ["A"], "owner": [7]}, geometry=[box(7.02, 54.9, 7.1, 54.98)], crs=4326
)


@pytest.fixture
def wind(tmp_path):
    return raster(tmp_path / "v_100m.tif", np.full((60, 60), 9.0))


@pytest.fixture
def plain(tmp_path):
    """Options under which a turbine yields the plain integral of a ramp from 4 to 12 m/s."""
    rows = "".join(f"{v},{np.interp(v, [4, 12], [0, 3000])}\n" for v in range(4, 26))
    (tmp_path / "t.csv").write_text(f"rotor diameter,140\nspeed (m/s),power (kW)\n{rows}")
    return {"turbine_file": tmp_path / "t.csv", "shear": 0, "losses": 0}


def gwh(mean):
    """Of that ramp, in a Rayleigh wind."""
    pdf = weibull_min(2, scale=2 * mean / np.sqrt(np.pi)).pdf
    return (
        8760e-6 * quad(lambda v: np.interp(v, [4, 12], [0, 3000]) * pdf(v), 4, 25, points=[12])[0]
    )


def test_net_energy_has_the_check_value(data):
    turbine = load_turbine(data / "formats/wasp/Vestas V112-3.0 MW.wtg")
    assert net_energy(turbine, Weibull(9, 2), shear=0) == pytest.approx(0.85 * 12.498, abs=2e-3)


def test_screen_sites_gives_dictionaries_and_a_report(wind, plain, tmp_path):
    result = screen_sites(wind, zone_count=1, report=tmp_path / "r.html", **plain)
    (zone,) = result.zones
    assert type(zone) is dict and zone["net_aep_gwh"] == pytest.approx(gwh(9), rel=1e-4)
    assert f">{gwh(9):.2f}<" in (tmp_path / "r.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"max_dept": 50}, "no option max_dept"),
        ({"losses": 150}, "LOSSES is 150.*between 0 and 99"),
        ({"zone_width": 3000}, "check the unit"),
        ({"zone_count": 2.5}, "not a valid number"),
        ({"shear": "steep"}, "not a valid number"),
        ({"rank_by": "price"}, "choose from net_cf"),
        ({"farm": "maybe"}, "true, false"),
        ({"boundary": 5}, "pass a path or a GeoDataFrame"),
    ],
)
def test_it_refuses_what_the_dialogs_refuse(wind, options, message):
    with pytest.raises(WindScreenError, match=message):
        screen_sites(wind, **options)


def test_geodataframes_go_in_and_come_out(wind, plain):
    frame = assess_zones(ZONE.to_crs(32632), wind_speed=wind, **plain).to_geodataframe()
    assert frame.crs.to_epsg() == 32632 and frame.geometry[0].equals(ZONE.to_crs(32632).geometry[0])
    assert (frame["name"][0], frame["owner"][0], frame["rank"][0]) == ("A", 7, 1)
    assert frame["net_aep_gwh"][0] == pytest.approx(gwh(9), rel=1e-4)
    km2 = abs(GEOD.geometry_area_perimeter(ZONE.geometry[0])[0]) / 1e6
    assert frame["area_km2"][0] == pytest.approx(km2, rel=1e-4)


def test_a_geodataframe_is_kept_out_of(wind):
    found = screen_sites(wind, exclusions=ZONE, zone_count=1, zone_width=1, zone_length=2)
    assert not found.to_geodataframe().intersects(ZONE.geometry[0].buffer(-0.002)).any()


def atlas_array(**attributes):
    """South up and lon first, with 9 m/s in the north and 6 m/s in the south."""
    lons, lats = 7.005 + np.arange(20) / 100, 54.705 + np.arange(30) / 100
    values = np.where(lats > 54.85, 9.0, 6.0) * np.ones((20, 1))
    coordinates = {"lon": lons, "lat": lats, "height": 100}
    return pytest.importorskip("xarray").DataArray(
        values, coordinates, ("lon", "lat"), attrs=attributes
    )


def test_an_xarray_map_keeps_its_place_and_height(plain):
    for given in (atlas_array(), atlas_array().to_dataset(name="speed")):
        (zone,) = assess_zones(ZONE, wind_speed=given, **plain).zones
        assert zone["net_aep_gwh"] == pytest.approx(gwh(9), rel=1e-4)


def test_an_xarray_that_is_no_map_is_refused():
    with pytest.raises(WindScreenError, match="dimensions time, lon, lat; select one map"):
        screen_sites(atlas_array().expand_dims(time=3))
    in_metres = atlas_array().assign_coords(lon=4e5 + 250 * np.arange(20))
    with pytest.raises(WindScreenError, match="states no CRS"):
        screen_sites(in_metres)


@pytest.mark.filterwarnings("ignore:.*(Weibull fit|one height)")
def test_an_xarray_reanalysis_is_used_as_it_stands_not_as_its_file_was_packed(plain, tmp_path):
    speeds = np.random.default_rng(0).rayleigh(3, 8760)
    path = gridded(tmp_path / "a.nc", hours("2019", 8760), [55], [7], True, u100=speeds, v100=0)
    with pytest.importorskip("xarray").open_dataset(path) as dataset:
        dataset["u100"].values = 2 * dataset["u100"].values
        row = assess_zones(ZONE, reanalysis=dataset, **plain).yields[0]
    hourly = np.interp(2 * speeds, [4, 12, 25], [0, 3000, 3000], right=0).mean() * 8760e-6
    assert row["series_aep_gwh"] == pytest.approx(hourly, rel=1e-3)


def test_rules_may_be_dictionaries_with_frames(wind):
    rules = [
        {"layer": ZONE, "where": "owner = 7", "action": "require"},
        {"layer": wind, "action": "score", "worst": 6, "best": 10},
    ]
    (zone,) = screen_sites(wind, rules=rules, zone_shape="patch", zone_count=1).zones
    km2 = abs(GEOD.geometry_area_perimeter(ZONE.geometry[0])[0]) / 1e6
    assert (zone["area_km2"], zone["score"]) == pytest.approx((km2, 75), rel=1e-4)


@pytest.mark.parametrize(
    "wrong",
    [
        {"losses": 150},
        {"losses": -1},
        {"height": 0},
        {"hub_height": 900},
        {"shear": 14},
        {"air_density": np.array([1.2, 1225])},
    ],
)
def test_net_energy_refuses_what_the_dialogs_refuse(wrong):
    with pytest.raises(WindScreenError, match="must lie between"):
        net_energy(load_turbine("V112"), Weibull(9, 2), **wrong)


@pytest.mark.parametrize("wind", [Weibull(-9, 2), Weibull(9, 0), Weibull(9, 2, calm=15)])
def test_net_energy_refuses_a_wind_that_cannot_be(wind):
    with pytest.raises(WindScreenError, match=r"positive|from 0 to 1"):
        net_energy(load_turbine("V112"), wind)
