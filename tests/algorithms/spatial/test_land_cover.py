"""Cropland has one roughness in every legend, and a legend that is guessed is named."""

import numpy as np
import pytest

from support.files import raster, said
from windscreen.algorithms.errors import WindScreenError
from windscreen.algorithms.spatial.site.land_cover import open_land_cover

CROPS_FIRST = {  # then trees, water and towns, by each product's own legend
    "worldcover": [40, 10, 80, 50],
    "globeland30": [10, 20, 60, 80],
    "esri": [5, 2, 1, 7],
    "copernicus": [40, 114, 80, 50],
    "nlcd": [82, 41, 11, 23],
    "modis": [12, 4, 17, 13],
}


def lengths(path, codes, chosen, progress):
    cover = open_land_cover(raster(path, np.tile(codes, (4, 1)), dtype="uint8"), chosen, progress)
    return cover.read(cover.grid.window)[0]


@pytest.mark.parametrize("legend", CROPS_FIRST)
@pytest.mark.parametrize("is_set", [True, False])
def test_a_legend_that_is_set_or_in_the_name(tmp_path, progress, legend, is_set):
    name, chosen = ("cover", legend) if is_set else (f"{legend}_2021", "auto")
    found = lengths(tmp_path / f"{name}.tif", CROPS_FIRST[legend], chosen, progress)
    assert found == pytest.approx([0.1, 1.5, 0, 0.5]) and not said(progress, "warning")


@pytest.mark.parametrize(("legend", "title"), [("globeland30", "GlobeLand30"), ("esri", "Esri")])
def test_a_guess_names_its_rivals_and_the_setting(tmp_path, progress, legend, title):
    lengths(tmp_path / "cover.tif", CROPS_FIRST[legend], "auto", progress)
    assert title in said(progress, "warning") and "LAND_COVER_LEGEND" in said(progress, "warning")


def test_a_legend_that_does_not_fit_is_refused(tmp_path, progress):
    with pytest.raises(WindScreenError, match="not those of NLCD"):
        lengths(tmp_path / "cover.tif", CROPS_FIRST["esri"], "nlcd", progress)
