"""Rasters, vectors and WAsP climates as users bring them."""

import numpy as np
import pytest
from shapely.geometry import Polygon

from support.files import gridded, hours, layer, raster
from windscreen.algorithms.errors import WindScreenError
from windscreen.algorithms.formats.geo import quantities
from windscreen.algorithms.formats.geo.quantities import open_quantity
from windscreen.algorithms.formats.layers.reader import read_features
from windscreen.algorithms.formats.series.wasp_climate import read_wasp
from windscreen.algorithms.parameters.site import SeaOptions
from windscreen.algorithms.parameters.study import Layers
from windscreen.algorithms.spatial.maps.depth import open_seafloor
from windscreen.algorithms.spatial.maps.waves import wave_height_map


def values(opened):
    return opened.read(opened.grid.window)


def test_scale_offset_no_data_and_no_crs(tmp_path, progress):
    path = raster(
        tmp_path / "vent moyen été.tif",
        [700, 850, -1],
        crs=None,
        dtype="int16",
        scale=0.01,
        offset=1,
        nodata=-1,
    )
    opened = open_quantity(path, quantities.WIND_SPEED, progress)
    assert opened.grid.is_lonlat and values(opened)[0] == pytest.approx(
        [8, 9.5, np.nan], nan_ok=True
    )


def test_the_right_variable_of_several(tmp_path, progress):
    path = gridded(tmp_path / "a.nc", hours("2019", 1), (55, 54), (7, 8), error=3, ws_mean=9)
    assert (values(open_quantity(path, quantities.WIND_SPEED, progress)) == 9).all()
    with pytest.raises(WindScreenError, match="holds the variables error, ws_mean"):
        open_quantity(path, quantities.BATHYMETRY, progress)


@pytest.mark.parametrize(
    ("name", "place", "depths"),
    [  # from sea charts
        ("german_bight_1km_bathymetry.nc", (6.5, 54.5), (35, 45)),
        ("wadden_utm31_bathymetry.tif", (5.1, 53.45), (15, 30)),
        ("gebco_2020_n56.3_s55.2_w12.2_e13.1.nc", (12.3, 56.25), (20, 35)),
        ("etopo_belgium_reduced_testdata_depth.nc", (2.7, 51.6), (20, 40)),
        ("LBN_elevation_w_bathymetry.tif", (34.8, 34.0), (1500, 2200)),
    ],
)
def test_real_bathymetry(data, progress, name, place, depths):
    floor = open_seafloor(
        Layers(bathymetry=data / "formats/bathymetry" / name), SeaOptions(), None, progress
    )
    assert depths[0] < floor.depth.sample(*np.array([place]).T)[0] < depths[1]


def test_real_files_that_are_refused(data, progress):
    with pytest.raises(WindScreenError, match="no coordinate reference system"):
        open_quantity(
            data / "formats/bathymetry/Bathymetry_UTM.nc", quantities.BATHYMETRY, progress
        )
    with pytest.raises(WindScreenError, match="may be a buoy"):
        wave_height_map([data / "formats/waves/NO_TS_MO_FINO1_202209.nc"], 99, None, progress)


def test_a_box_across_the_date_line_is_refused(progress):
    box = Polygon([(179.5, 0), (-179.5, 0), (-179.5, 1), (179.5, 1)])
    with pytest.raises(WindScreenError, match="crosses the date line"):
        read_features(layer(box), "zones", progress)


def test_a_tab_file_applies_its_factor_and_offset(tmp_path, progress):
    (tmp_path / "a.tab").write_text("Site\n55 8 70\n2 2.0 10.0\n25 75\n2 1000 0\n6 0 1000\n")
    bins = read_wasp(tmp_path / "a.tab", progress)
    assert bins.weights @ bins.speeds == pytest.approx(0.25 * 2 + 0.75 * 8)
    assert (bins.height, bins.position, set(bins.directions)) == (70, (8, 55), {10, 190})


@pytest.mark.parametrize("height", [10, 100])
def test_real_tab_files(data, progress, height):
    path = data / f"formats/wasp/hoevsoere_{height}.tab"
    shares, body = np.loadtxt(path, skiprows=3, max_rows=1), np.loadtxt(path, skiprows=4)
    middles = body[:, 0] - np.diff(body[:, 0], prepend=0) / 2
    bins = read_wasp(path, progress)
    assert bins.weights @ bins.speeds == pytest.approx(
        middles @ body[:, 1:] @ shares / 1e5, rel=1e-3
    )
    assert bins.position is None  # the file's coordinates are projected


def test_a_real_lib_file(data, progress):
    path = data / "formats/wasp/gwa3_gwc_j9mubhkw.lib"
    over_water = np.loadtxt(path, skiprows=4, max_rows=11)
    climate = read_wasp(path, progress).at(100, 0)
    assert [climate.weibull.scale.tolist(), climate.weibull.shape.tolist()] == pytest.approx(
        over_water[5:7]
    )
