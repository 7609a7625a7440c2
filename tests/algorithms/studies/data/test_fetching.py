"""What is asked of the services, and what is made of their answers. Nothing is sent."""

import datetime

import numpy as np
import pandas as pd
import pytest
from shapely.geometry import Point

from support.files import centres, layer, said
from support.libraries import read_geotiff
from support.services import KEY, Seen, Services, ground, gusts
from windscreen.algorithms.errors import WindScreenError
from windscreen.algorithms.formats.downloads.area import Area
from windscreen.algorithms.formats.downloads.cache import Downloads
from windscreen.algorithms.formats.downloads.cds_key import CdsKey
from windscreen.algorithms.formats.downloads.replies import Reply
from windscreen.algorithms.parameters.downloads import ReanalysisOrder
from windscreen.algorithms.studies.data.fetching import (
    fetch_atlas,
    fetch_bathymetry,
)
from windscreen.algorithms.studies.data.hourly import fetch_reanalysis

EXTENT = 7.25, 54.6, 7.5, 54.8
PLACES = layer(Point(7.7, 54.55), Point(7.8, 54.45), Point(6.1, 55), site=list("ABC"))


@pytest.fixture
def downloads(tmp_path):
    server = Services(tmp_path)
    server.statuses = []

    def send(request, path, _):
        answer = server.answer(Seen(request.method, request.url, request.secrets, request.body))
        path.write_bytes(answer.body)
        return Reply(answer.status, {key.lower(): text for key, text in answer.headers.items()})

    yield Downloads(send, tmp_path / "cache", server.url)
    server.stop()


@pytest.fixture
def hourly(downloads, tmp_path, progress):
    def hourly(places=PLACES, **order):
        key, path = CdsKey(KEY, downloads.address), tmp_path / "era5.csv"
        fetch_reanalysis(downloads, places, ReanalysisOrder(**order), key, path, progress)
        return pd.read_csv(path, comment="#")

    return hourly


def test_atlas_layers_are_cut_to_the_extent(downloads, tmp_path, progress):
    paths = tmp_path / "v.tif", None, tmp_path / "rho.tif"
    speed, power, density = fetch_atlas(downloads, Area("DEU", EXTENT), "150", paths, progress)
    rise = np.linspace(1, 1.02, 400)[[100, 199]]
    assert speed == pytest.approx(9 * rise) and density == pytest.approx(1.2 * rise)
    file = read_geotiff(paths[0])
    assert (file.values.shape, file.units, power) == ((1, 80, 100), ("m/s",), None)
    assert (file.tags["QUANTITY"], file.tags["HEIGHT"]) == ("wind_speed", "150m")
    with pytest.raises(WindScreenError, match="The extent"):
        fetch_atlas(downloads, Area("DEU", (1, 1, 2, 2)), "150", paths, progress)


@pytest.mark.parametrize("source", ["etopo", "gebco"])
def test_each_depth_lands_in_its_place(downloads, tmp_path, progress, source):
    span = fetch_bathymetry(downloads, Area(None, EXTENT), source, tmp_path / "z.tif", progress)
    file, expected = read_geotiff(tmp_path / "z.tif"), ground(*centres(tmp_path / "z.tif"))
    assert file.values[0] == pytest.approx(expected, abs=0.01) and expected.shape == (48, 60)
    assert (span, file.names, file.units) == ((-67, -45), ("elevation",), ("m",))
    assert source.upper() in [each.name for each in progress.datasets if each.credit]


def test_the_worlds_bathymetry_is_too_much(downloads, progress):
    with pytest.raises(WindScreenError, match="too large"):
        fetch_bathymetry(downloads, Area(None, (-170, -80, 170, 80)), "etopo", None, progress)


@pytest.mark.parametrize(
    ("service", "source"), [("cds", "ERA5"), ("open_meteo", "Open-Meteo ERA5")]
)
def test_places_in_one_cell_share_a_series(hourly, progress, service, source):
    table = hourly(service=service, first_year=2020, last_year=2020, accept_terms=True)
    places = table[["name", "longitude", "latitude"]].drop_duplicates()
    assert places.to_numpy().tolist() == [["A, B", 7.75, 54.5], ["C", 6, 55]]
    assert table["ws_100m"].to_numpy() == pytest.approx(np.tile(gusts(8784), 2), abs=0.006)
    assert set(table["wave_height_m"]) == {2} and "years 2020 to 2020" in said(progress)
    assert source in [each.name for each in progress.datasets if each.credit]


def test_what_is_not_to_be_asked_for_is_refused(hourly, progress):
    with pytest.raises(WindScreenError, match="ACCEPT_TERMS"):
        hourly(service="open_meteo")
    for first, last in ((2021, 2020), (2020, datetime.date.today().year)):
        with pytest.raises(WindScreenError, match="must run forward"):
            hourly(first_year=first, last_year=last)
    with pytest.raises(WindScreenError, match="41 places for 10 years"):
        hourly(layer(*(Point(lon, 50) for lon in range(41))), last_year=2020)
    assert "years 2011 to 2020" in said(progress)
