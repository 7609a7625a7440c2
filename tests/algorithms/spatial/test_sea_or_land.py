"""One `Site` says sea or land for every study, and the finer source wins."""

import numpy as np
import pytest
from shapely.geometry import Point, box

from support.farms import points, table
from support.files import layer, raster
from support.zones import assess, study_of
from windscreen.algorithms.parameters.study import ClimateFile
from windscreen.algorithms.spatial.study_data import StudyData
from windscreen.algorithms.studies.farms.yields import farm_yield
from windscreen.algorithms.studies.fleets.yields import fleet_yield
from windscreen.algorithms.studies.maps.steps import screen_area


def is_land(tmp_path, progress, lon, lat, **layers):
    site = StudyData(study_of(tmp_path, depth_sign="elevation", **layers), progress).site
    return bool(site.at(np.array([lon]), np.array([lat])).on_land)


def test_teesside_is_at_sea_in_every_study(data, tmp_path, progress):
    own = [row for row in table(data / "farms" / "turbines.csv") if "Teesside" in row["wind_farm"]]
    lons, lats = np.array([(row["longitude"], row["latitude"]) for row in own], float).T
    wind = raster(tmp_path / "v_100m.tif", np.full((80, 80), 9), -1.2, 54.75)
    study = study_of(tmp_path, wind_speed=wind)

    farm = farm_yield(points(own), study, ClimateFile(), progress).estimate
    outline = layer(Point(lons.mean(), lats.mean()).buffer(0.005))
    plant = layer(Point(lons.mean(), lats.mean()), rated_kw=[2300.0], rotor_m=[93.0], turbines=[27])
    assert not farm.on_land
    assert assess(tmp_path, outline, wind_speed=wind).zones.rows[0].surface == "sea"
    assert fleet_yield(plant, study, progress).table.rows[0].surface == "sea"


def test_a_coarse_bathymetry_puts_no_atlantic_on_galicias_land(data, tmp_path, progress):
    folder = data / "galicia"
    given = {"wind_speed": folder / "galicia_wind-speed_100m.tif", "land": folder / "land.gpkg"}
    km2 = [
        screen_area(study_of(tmp_path, surface="land", **given, **more), None, None, progress).km2
        for more in ({}, {"bathymetry": folder / "etopo5.nc"})
    ]
    assert km2[1] == pytest.approx(km2[0])


@pytest.mark.parametrize(("step", "expected"), [(0.002, True), (0.1, False)])
def test_an_islet_beside_the_land_counts_if_the_grid_is_fine(tmp_path, progress, step, expected):
    heights = raster(tmp_path / "z.tif", np.full((5, 5), 5), 6.5, 54.5, step)
    land = layer(box(6.3, 54.4, 6.45, 54.6))
    assert is_land(tmp_path, progress, 6.501, 54.499, bathymetry=heights, land=land) == expected


@pytest.mark.parametrize(
    ("east", "height", "expected"), [(0.199, -30, False), (0.199, -4, True), (0.1, -30, True)]
)
def test_a_fine_grid_trims_a_rough_coast_but_drowns_no_polder(
    tmp_path, progress, east, height, expected
):
    land = layer(Point(6.5, 54.5).buffer(0.2))  # in edges of about 2 km
    heights = raster(tmp_path / "z.tif", np.full((5, 5), height), 6.495 + east, 54.505, 0.002)
    assert is_land(tmp_path, progress, 6.5 + east, 54.5, bathymetry=heights, land=land) == expected
