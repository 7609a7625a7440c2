"""Where turbines stand: as given, and as laid out."""

import numpy as np
import pytest
from scipy.spatial.distance import pdist
from shapely import wkb
from shapely.geometry import Point

from support.files import GEOD, layer, raster, said
from support.ramp import AT_SEA, eastward, squares, westerly, year_of
from support.zones import study_of
from windscreen.algorithms.errors import WindScreenError
from windscreen.algorithms.farm.positions import centre_of
from windscreen.algorithms.parameters.study import ClimateFile
from windscreen.algorithms.studies.farms.layouts import farm_layout


@pytest.fixture
def laid_out(tmp_path, progress):
    def laid_out(half=0.02, suitable=None, **options):
        study, zones = study_of(tmp_path, **options), squares(half, A=AT_SEA)
        table = farm_layout(zones, suitable, study, ClimateFile(), progress)
        return table.rows, metres(table)

    return laid_out


def metres(table):
    """East and north of the zone's centre."""
    points = [wkb.loads(bytes(each)) for each in table.as_source("layout").geometries]
    bearings, _, distances = np.array([GEOD.inv(*AT_SEA, each.x, each.y) for each in points]).T
    return distances[:, None] * np.transpose([f(np.radians(bearings)) for f in (np.sin, np.cos)])


def test_a_layout_keeps_its_spacing_and_lists_its_turbines(laid_out, progress):
    rows, places = laid_out(spacing_along=8, spacing_across=5, layout_bearing=0, hub_height=120)
    assert pdist(places).min() == pytest.approx(500, rel=1e-3)
    assert np.diff(np.unique(places[:, 1].round(-1))) == pytest.approx(800, abs=11)
    assert [(r.zone, r.number, r.turbine, r.rotor_diameter, r.hub_height) for r in rows] == [
        ("A", number + 1, "ramp", 100, 120) for number in range(len(places))
    ]
    assert f"A: {len(rows)} turbines, {1.5 * len(rows):.1f} MW, 8.0 rotors apart" in said(progress)


def test_a_layout_keeps_to_suitable_cells(laid_out, tmp_path):
    eastern_half = raster(tmp_path / "s.tif", [[0, 1]], west=6, north=54.75, step=0.5)
    assert laid_out(suitable=eastern_half, layout_bearing=0)[1][:, 0].min() > 0


def test_a_layout_takes_the_directions_of_a_record(laid_out, tmp_path, progress):
    rows, _ = laid_out(reanalysis=[westerly(tmp_path / "era5.nc", year_of(8))], capacity=9)
    assert len(rows) == 6 and "from all sides" not in said(progress)


def test_a_zone_too_small_for_a_rotor_is_refused(laid_out):
    with pytest.raises(WindScreenError, match="No ramp fits in A"):
        laid_out(0.0002)


def test_the_centre_of_a_farm_across_the_date_line():
    assert centre_of(np.array([[179.8, 10], [-179.9, 11], [179.8, 15]])) == pytest.approx(
        (179.9, 12)
    )


def test_given_turbines_keep_their_places_and_fields(farm):
    north = Point(GEOD.fwd(*AT_SEA, 0, 1000)[:2])
    result = farm(layer(Point(AT_SEA), north, owner=["x", "y"]))
    assert result.estimate.farm.north == pytest.approx([-500, 500], abs=0.1)
    assert result.estimate.farm.east == pytest.approx([0, 0], abs=0.1)
    assert [record["owner"] for record in result.turbines.records] == ["x", "y"]


def test_the_layer_may_name_the_turbine(farm, progress):
    turbines = eastward(0, turbine=["Vestas V164 9.5 MW"], rotor_diameter=[150.0])
    assert farm(turbines, turbine=None).estimate.row().capacity_mw == 9.5
    assert "other rotors than the 164 m" in said(progress, "warning")


def test_crowded_and_scattered_turbines_are_doubted(farm, progress):
    farm(eastward(0, 900, zone=["P", "P"]))
    assert "one farm" not in said(progress) and "stand under" not in said(progress)
    farm(eastward(0, 150, 2000, 2300, zone=list("PPQQ")))
    assert "2 turbines stand under 3 rotors from the next (the closest 1.5)" in said(progress)
    assert "P, Q are taken as one farm" in said(progress, "warning")


@pytest.mark.parametrize(
    ("turbines", "message"),
    [
        (eastward(0, rated_mw=[3000.0]), "no turbine has, such as 1 × 3e"),
        (eastward(0, hub_height=[0.1]), r"no turbine has.* at 0\.1 m"),
        (squares(A=AT_SEA), "points"),
        (eastward(0, 210_000), "spans over 200 km"),
    ],
)
def test_what_is_no_farm_is_refused(farm, turbines, message):
    with pytest.raises(WindScreenError, match=message):
        farm(turbines)


def test_points_are_no_zones(tmp_path, progress):
    with pytest.raises(WindScreenError, match="polygons"):
        farm_layout(eastward(0), None, study_of(tmp_path), ClimateFile(), progress)
