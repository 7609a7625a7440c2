"""Every command and script in the manual runs as it is printed.

The files that they name are the real data where those have such a file, and else synthetic.
"""

import os
import re
import runpy
import shutil
import subprocess
import sys
import textwrap
from pathlib import Path

import numpy as np
import pytest

from support.files import raster

ROOT = Path(__file__).resolve().parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
REAL = {
    "one_run.md": ["galicia/*"],
    "rules.md": ["aachen/*"],
    "potential.md": ["aachen/*", "german_bight/*"],
}
# Lines that set a computer up or test it. `make test` runs them, or is them.
NOT_RUN = r"(?m)^(make test|pip install) .*$"


def blocks(page, language):
    found = re.findall(rf"(?ms)^ *```{language}\n(.*?)^ *```", page.read_text("utf-8"))
    return [textwrap.dedent(each) for each in found]


def commands(page):
    return re.sub(NOT_RUN, "", "".join(blocks(page, "sh"))).strip()


def germany(path):
    return raster(path, np.full((600, 600), 8.5), 3, 56, 0.01)


@pytest.fixture
def workplace(page, request, installed, program, tmp_path):
    """A folder with the page's files, and the programs that it calls on the PATH."""
    for pattern in REAL.get(page.name, ()):
        for file in request.getfixturevalue("data").glob(pattern):
            shutil.copyfile(file, tmp_path / re.sub("_2024.*(?=.tif)", "", file.name))
    shutil.copy(ROOT / "docs/aachen_rules.csv", tmp_path)
    for name in ("DEU_wind-speed_100m.tif", "wind-speed_100m.tif", "africa.tif"):
        germany(tmp_path / name)
    raster(tmp_path / "dem.tif", np.full((60, 60), 120), 3, 56, 0.1)
    plants = (f"{6 + n / 10},52,2000,90,100,{30 + n % 3}" for n in range(10))
    (tmp_path / "plants.csv").write_text(
        "\n".join(["lon,lat,rated_kw,rotor_m,hub_m,measured_cf_pct", *plants])
    )

    (tmp_path / "scripts").mkdir()
    dask = f'{sys.executable} -c "from dask.__main__ import main; main()"'
    for name, call in {
        "qgis_process": program,
        "qgis_process.sh": program,
        "dask": dask,
        "make": f"bash {ROOT / 'scripts/demo.sh'} {tmp_path} #",  # the ZIP is built already
    }.items():
        (shim := tmp_path / "scripts" / name).write_text(f'#!/bin/sh\nexec {call} "$@"\n')
        shim.chmod(0o755)
    return tmp_path


@pytest.mark.parametrize("page", list(filter(commands, PAGES)), ids=lambda page: page.name)
def test_the_commands_of_a_page(page, workplace, services, qgis_environment):
    script = commands(page)
    if "dask " in script:
        pytest.importorskip("distributed")
        script = f"trap 'kill $(jobs -p)' EXIT\n{script}"
    path = f"{workplace / 'scripts'}:{qgis_environment['PATH']}"
    done = subprocess.run(
        ["bash", "-ec", script],
        cwd=workplace,
        env=os.environ
        | qgis_environment
        | {"PATH": path, "PYTHONPATH": qgis_environment["QGIS_PLUGINPATH"]},
        capture_output=True,
        text=True,
        timeout=900,
    )
    assert done.returncode == 0, done.stdout[-2000:] + done.stderr[-2000:]
    for name in re.findall(r"\bOUTPUT\w*=([\w.]+)(?=\s|$)", script):
        assert (workplace / name).exists(), name


@pytest.mark.filterwarnings("ignore::UserWarning")
def test_the_python_page(demo, demo_folder, tmp_path, monkeypatch):
    geopandas, xarray = map(pytest.importorskip, ("geopandas", "xarray"))
    pytest.importorskip("netCDF4")
    monkeypatch.chdir(tmp_path)
    shutil.copy(demo["WIND_SPEED"], "DZA_wind-speed_100m.tif")
    shutil.copy(demo["BATHYMETRY"], "gebco.tif")
    shutil.copy(min(Path(demo["REANALYSIS"][0]).iterdir()), "era5.nc")
    lanes = geopandas.read_file(demo["EXCLUSIONS"][1])
    from windscreen.algorithms import screen_sites

    screen_sites(demo["WIND_SPEED"], zone_count=1).to_geodataframe().to_file("zones.gpkg")
    Path("page.py").write_text("".join(blocks(ROOT / "docs/python.md", "python")), "utf-8")
    given = {"wind": demo["WIND_SPEED"], "roads": lanes.assign(lanes=4)}
    made = runpy.run_path("page.py", given | {"geopandas": geopandas, "xarray": xarray})
    assert made["ranking"].zones[0]["source"] == "reanalysis" and Path("report.html").exists()
