"""Towers stand on ground that may be built on, by each turbine's own setbacks."""

import numpy as np
import pytest
from pyproj import Transformer
from scipy.spatial.distance import cdist, pdist
from shapely import wkb
from shapely.geometry import LineString, Point, box

from support.files import layer, raster, said
from support.ramp import ramp_file
from support.zones import assess, study_of
from windscreen.algorithms.formats import backends
from windscreen.algorithms.parameters.potential import PotentialOptions
from windscreen.algorithms.studies.maps.steps import screen_area
from windscreen.algorithms.studies.potential.study import technical_potential
from windscreen.algorithms.studies.zones.screen import screen_sites

CRS, X, Y = "EPSG:32632", 500_000, 5_600_000  # in Hesse, where the grid is true to 0.04 %


def at(left, bottom, right, top):
    return box(X + 1000 * left, Y + 1000 * bottom, X + 1000 * right, Y + 1000 * top)


def zones(*shapes):
    return layer(*shapes, crs=CRS, zone=list("ABC")[: len(shapes)])


def towers(result, zone="A"):
    """Metres east and north of the map's corner."""
    layout = result.farms.layout
    points = [wkb.loads(g) for row, g in zip(layout.rows, layout.geometries) if row.zone == zone]
    to_map = Transformer.from_crs(4326, CRS, always_xy=True).transform
    return np.array([to_map(each.x, each.y) for each in points]) - (X, Y)


@pytest.fixture
def wind(tmp_path):
    """10 km square, from 7 m/s in the west to 8 in the east."""
    values = np.tile(np.linspace(7, 8, 200), (200, 1))
    return raster(tmp_path / "v_100m.tif", values, X, Y + 10_000, 50, CRS)


@pytest.fixture
def rules(tmp_path):
    """A rule file whose layer is a road along the map's western edge."""

    def rules(*buffers):
        road = layer(LineString([(X, Y), (X, Y + 10_000)]), crs=CRS, kind=["main"])
        backends.vectors().write_geopackage(str(tmp_path / "road.gpkg"), road)
        rows = "".join(f"Road {n},road.gpkg,{each}\n" for n, each in enumerate(buffers))
        (tmp_path / "rules.csv").write_text(f"name,layer,buffer\n{rows}")
        return tmp_path / "rules.csv"

    return rules


@pytest.fixture
def two(tmp_path):
    """The larger rotor is the better turbine."""
    return [ramp_file(tmp_path, "small"), ramp_file(tmp_path, "large", 4000, 10, 160)]


@pytest.mark.parametrize("farm", [False, True])
def test_a_drawn_zone_holds_what_its_suitable_part_does(tmp_path, wind, farm):
    given = {"wind_speed": wind, "farm": farm}
    cut = assess(tmp_path, zones(at(1, 1, 9, 9)), exclusions=[zones(at(0, 0, 6, 10))], **given)
    (zone,) = cut.zones.rows
    assert zone.suitable_pct == pytest.approx(100 * 3 / 8, abs=0.1)
    assert zone.farm_turbines == pytest.approx(3 * 8 / (0.8 * 0.4), rel=0.1)
    if farm:
        assert towers(cut)[:, 0].min() > 6000 and pdist(towers(cut)).min() > 399


def test_by_its_farm_a_mostly_forbidden_zone_can_win_and_is_flagged(tmp_path, wind, progress):
    drawn = zones(at(1, 1, 9, 9), at(7, 9.1, 9, 9.9))
    given = {"wind_speed": wind, "exclusions": [zones(at(0, 0, 6, 10))]}
    by_farm = assess(tmp_path, drawn, progress, rank_by="farm_aep", **given).zones.rows
    assert [(z.name, z.is_forbidden) for z in by_farm] == [("A", True), ("B", False)]
    assert "Only 38 % of A passes" in said(progress, "warning")
    assert assess(tmp_path, drawn, rank_by="net_aep", **given).zones.rows[0].name == "B"


def test_a_wholly_forbidden_zone_holds_nothing(tmp_path, wind):
    given = {"wind_speed": wind, "exclusions": [zones(at(0, 0, 6, 10))], "rank_by": "farm_cf"}
    last = assess(tmp_path, zones(at(1, 1, 5, 5), at(7, 1, 9, 3)), **given).zones.rows[-1]
    assert (last.name, last.farm_turbines, last.farm_mw, last.farm_aep_gwh) == ("A", 0, 0, 0)


@pytest.mark.parametrize("key", ["neighbours", "existing_farms"])
def test_every_study_keeps_clear_of_farms_that_stand(tmp_path, wind, progress, key):
    standing = np.array([(8500, 3000 + 800 * n) for n in range(6)])
    given = {"wind_speed": wind, key: layer(*map(Point, standing + np.array([X, Y])), crs=CRS)}
    one_spacing = 100 * (8 * 4) ** 0.5

    drawn = assess(tmp_path, zones(at(6, 1, 10, 9)), farm=True, **given)
    study = study_of(tmp_path, farm=True, zone_width=1, zone_length=3, zone_count=1, **given)
    found, area = screen_sites(study, progress, with_map=False)
    assert drawn.zones.rows[0].suitable_pct < 90
    for places in (towers(drawn), towers(found, "Zone A")):
        assert cdist(places, standing).min() > one_spacing - 1
    potential = technical_potential(study, PotentialOptions(), progress)
    assert potential.total.suitable_km2 == pytest.approx(area.km2) and area.km2 < 96


def test_each_turbine_is_held_to_its_own_setback(tmp_path, wind, rules, two):
    given = {"wind_speed": wind, "rules": rules("20 rotor"), "turbine_file": two}
    result = assess(tmp_path, zones(at(0, 1, 4, 9)), **given)
    shares = {row.turbine: row.suitable_pct for row in result.ranked_pairs()}
    assert shares == pytest.approx({"small": 50, "large": 20}, abs=0.1)
    for file in two:
        (row,) = result.rows(turbine=file.stem)
        alone = assess(tmp_path, zones(at(0, 1, 4, 9)), **given | {"turbine_file": [file]})
        assert alone.zones.rows[0].farm_aep_gwh == row.farm_aep_gwh


def test_the_area_is_one_and_the_potential_keeps_each_setback(tmp_path, wind, rules, two, progress):
    study = study_of(tmp_path, wind_speed=wind, rules=rules("20 rotor"), turbine_file=two)
    potential = technical_potential(study, PotentialOptions(capacity_density=5), progress)
    assert screen_area(study, None, None, progress).km2 == pytest.approx(
        potential.total.suitable_km2
    )
    by_turbine = {row.turbine: row.suitable_km2 for row in potential.turbines.rows}
    assert by_turbine == pytest.approx({"small": 12, "large": 68}, rel=2e-3)
    by_setback = {row.setback_pct: row.capacity_mw for row in potential.setbacks.rows}
    assert by_setback == pytest.approx({0: 500, 50: 450, 100: 400, 150: 350, 200: 300}, rel=2e-3)


def test_ground_that_suits_no_one_turbine_is_not_suitable(tmp_path, wind, rules, progress):
    """A tall mast with a small rotor, and a short one with a large rotor, each fail one rule."""
    heads = "speed (m/s),power (kW)\n4,0\n12,500\n25,500\n"
    files = [tmp_path / "tall.csv", tmp_path / "wide.csv"]
    for file, (rotor, hub) in zip(files, ((40, 100), (80, 60))):
        file.write_text(f"rotor diameter,{rotor}\nhub height,{hub}\n{heads}")
    file = rules("50 rotor", "30 hub")  # 2 and 3 km for the one, 4 and 1.8 km for the other
    study = study_of(tmp_path, wind_speed=wind, rules=file, turbine_file=files)
    assert screen_area(study, None, None, progress).km2 == pytest.approx(70, rel=2e-3)


def test_a_zone_too_large_to_lay_out_still_gets_its_farm(tmp_path):
    wind = raster(tmp_path / "v_100m.tif", np.full((100, 100), 8), X, Y + 100_000, 1000, CRS)
    (zone,) = assess(tmp_path, zones(at(0, 0, 90, 90)), wind_speed=wind).zones.rows
    assert zone.farm_turbines == pytest.approx(8100 / 0.32, rel=0.03)
    (smaller,) = assess(tmp_path, zones(at(0, 0, 10, 10)), wind_speed=wind).zones.rows
    assert zone.farm_wake_loss_pct == pytest.approx(smaller.farm_wake_loss_pct, abs=2)


@pytest.mark.parametrize("km", [10.5, 12, 14])
def test_with_a_coarse_atlas_no_tower_stands_in_an_exclusion(tmp_path, km):
    wind = raster(tmp_path / "v_100m.tif", np.full((7, 7), 8), X, Y + 21_000, 3000, CRS)
    given = {"wind_speed": wind, "farm": True}
    drawn, band = zones(at(1, 1, 1 + km, 1 + km)), zones(at(4.3, 0, 6.9, 21))
    east = towers(assess(tmp_path, drawn, exclusions=[band], **given))[:, 0]
    assert not (abs(east - 5600) < 1299).any()
    everywhere = [zones(at(0, 0, 21, 21))]
    assert assess(tmp_path, drawn, exclusions=everywhere, **given).zones.rows[0].farm_turbines == 0


@pytest.mark.parametrize("capacity", [3100, 20_000])
def test_a_capacity_beyond_reach_adds_no_turbine(tmp_path, wind, capacity):
    counts = [
        assess(tmp_path, zones(at(1, 1, 9, 9)), wind_speed=wind, capacity=each)
        .zones.rows[0]
        .farm_turbines
        for each in (1000, capacity)
    ]
    assert counts[1] == counts[0] == pytest.approx(64 / (0.6 * 0.3), rel=0.05)


def test_a_mostly_dry_zone_gets_the_seas_spacing_on_its_sea(tmp_path, wind):
    heights = np.tile(np.repeat([10, -20], [140, 60]), (200, 1))
    floor = raster(tmp_path / "z.tif", heights, X, Y + 10_000, 50, CRS)
    given = {"wind_speed": wind, "bathymetry": floor, "depth_sign": "elevation"}
    (zone,) = assess(tmp_path, zones(at(1, 0, 10, 10)), **given).zones.rows
    assert zone.surface == "land" and 30 / (0.9 * 0.6) < zone.farm_turbines < 0.8 * 30 / (0.8 * 0.4)


def test_a_whole_country_as_a_zone_is_counted_by_area(tmp_path):
    wind = raster(tmp_path / "v_100m.tif", np.full((200, 200), 8), X, Y + 200_000, 1000, CRS)
    (zone,) = assess(tmp_path, zones(at(0, 0, 190, 190)), wind_speed=wind).zones.rows
    assert zone.farm_turbines == pytest.approx(190**2 / 0.32, rel=0.01)
    assert zone.farm_aep_gwh == pytest.approx(zone.farm_mw * 8.76 * zone.farm_cf_pct / 100)


@pytest.mark.parametrize("cell", [50, 250, 400])
def test_a_tower_keeps_the_true_setback_whatever_the_cells(tmp_path, wind, progress, cell):
    houses = np.random.default_rng(0).uniform(0, 10_000, (60, 2))
    homes = layer(*map(Point, houses + np.array([X, Y])), crs=CRS, kind=["house"] * 60)
    given = {"wind_speed": wind, "exclusions": [homes], "exclusion_buffer": 0.7, "farm": True}
    given |= {"cell_size": cell, "zone_shape": "patch", "zone_count": 1, "min_patch_area": 3}
    drawn = assess(tmp_path, zones(at(1, 1, 9, 9)), **given)
    found = screen_sites(study_of(tmp_path, **given), progress, with_map=False)[0]
    for places in (towers(drawn), towers(found, "Zone A")):
        assert 699 < cdist(places, houses).min() < 760 + cell / 2
