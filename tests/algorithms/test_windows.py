"""What Windows does differently: code pages, files that are open, and its shell.

These run everywhere, and on Windows's own Python in `make test-windows`.
"""

import json
import shutil
import subprocess
import sys

import numpy as np
import pytest
from shapely.geometry import box

from support.files import gridded, hours, layer, raster
from support.libraries import write_netcdf
from support.records import SPEEDS, curve_file
from windscreen.algorithms import WindScreenError, assess_zones, technical_potential
from windscreen.algorithms.formats import backends
from windscreen.algorithms.formats.command_line import command_line
from windscreen.algorithms.formats.staging import staged, write_text

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
on_windows = pytest.mark.skipif(sys.platform != "win32", reason="only Windows locks an open file")


@pytest.fixture
def inputs(tmp_path):
    (folder := tmp_path / "plain").mkdir()
    raster(folder / "v_100m.tif", np.full((40, 40), 9), 7.7, 54.55)
    gridded(folder / "era5.nc", hours("2019", 8760), u100=SPEEDS, v100=0)
    axes = {"lat": (54.4, "degrees_north", "latitude"), "lon": (7.65, "degrees_east", "longitude")}
    seabed = {
        name: ((name,), first + np.arange(20) / 100, {"units": unit, "standard_name": title})
        for name, (first, unit, title) in axes.items()
    }
    seabed["elevation"] = ("lat", "lon"), np.full((20, 20), -30.0), {}
    write_netcdf(folder / "seabed.nc", seabed)
    curve_file(folder / "curve.csv")
    for name, shape in (("zone", box(7.72, 54.47, 7.78, 54.53)), ("park", box(7, 54, 7.75, 55))):
        backends.vectors().write_geopackage(str(folder / f"{name}.gpkg"), layer(shape, n=[1]))
    (folder / "rules.csv").write_text("name,layer\nParc à moules,park.gpkg", "utf-8")
    return folder


def farm_in(folder):
    given = {
        "wind_speed": folder / "v_100m.tif",
        "reanalysis": folder / "era5.nc",
        "bathymetry": folder / "seabed.nc",
        "rules": folder / "rules.csv",
        "turbine_file": folder / "curve.csv",
    }
    (zone,) = assess_zones(folder / "zone.gpkg", report=folder / "report.html", **given).zones
    return zone["source"], zone["suitable_pct"], zone["depth_m"], zone["farm_aep_gwh"]


@pytest.mark.parametrize("name", ["José Müller", "Ветер 风 (100%) & #1"])
def test_a_study_in_a_folder_of_any_name_and_then_lets_go_of_it(inputs, name):
    expected = farm_in(inputs)
    folder = inputs.rename(inputs.with_name(name))  # Windows refuses if a file is still open
    assert farm_in(folder) == expected and expected[:3] == pytest.approx(("reanalysis", 50, 30))
    assert "Parc à moules" in (folder / "report.html").read_text("utf-8")
    technical_potential(folder / "v_100m.tif", workbook=folder / "résumé.xlsx")
    assert (folder / "résumé.xlsx").read_bytes().startswith(b"PK")
    shutil.rmtree(folder)


@on_windows
def test_an_open_file_is_named_and_stays_whole(tmp_path):
    (path := tmp_path / "zones.csv").write_text("earlier")
    with path.open(), pytest.raises(WindScreenError, match=r"zones\.csv.*open elsewhere"):
        write_text(path, "later")
    assert path.read_text() == "earlier" and list(tmp_path.iterdir()) == [path]


@on_windows
def test_a_result_goes_beside_an_open_file_until_that_is_closed(tmp_path):
    (path := tmp_path / "zones.csv").write_text("earlier")
    with path.open(), staged(may_divert=True) as staging:
        staging.path_for(path).write_text("later")
    assert [path.read_text(), (tmp_path / "zones_2.csv").read_text()] == ["earlier", "later"]
    assert staging.diverted[0].put_in_place() and path.read_text() == "later"


@pytest.mark.parametrize(
    "word",
    [
        r"LAND=C:\R&D\land.gpkg|layername=coast",
        r'WAVES=NETCDF:"C:\José (2)\w.nc":swh',
        """ZONES=a.gpkg|subset="kind" = 'A' AND "km" > 2""",
        "TITLE=100% of %PATH% ^ more",
        "FOLDER=C:\\my data\\",
    ],
)
def test_the_shell_hands_a_copied_command_on_word_for_word(tmp_path, word):
    (script := tmp_path / "echo.py").write_text("import json, sys; print(json.dumps(sys.argv[1:]))")
    line = command_line([sys.executable, str(script), "--", word, "LAST=1"])
    done = subprocess.run(line, shell=True, capture_output=True, stdin=subprocess.DEVNULL)
    assert json.loads(done.stdout) == ["--", word, "LAST=1"]
