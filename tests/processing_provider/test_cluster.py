"""On a real Dask scheduler with two workers, all on loopback."""

import json
import os
import socket
import subprocess
import sys

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support.files import gridded, hours, raster, read
from support.libraries import read_geotiff
from support.qgis_fixtures import Log, points, rows, run
from windscreen.algorithms.about import ROOT

distributed = pytest.importorskip("distributed")
pytestmark = pytest.mark.usefixtures("provider")


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    """The scheduler's address, and the workers' processes."""
    folder, started = tmp_path_factory.mktemp("cluster"), []
    (folder / "windscreen").symlink_to(ROOT)

    def start(kind, *words):
        options = [
            "--host",
            "127.0.0.1",
            "--no-dashboard",
            "--dashboard-address",
            "127.0.0.1:0",
            "--scheduler-file",
            "at.json",
        ]
        command = [sys.executable, "-m", f"distributed.cli.dask_{kind}", *options, *words]
        started.append(
            subprocess.Popen(command, cwd=folder, env=os.environ | {"PYTHONPATH": str(folder)})
        )

    try:
        start("scheduler", "--port", "0")
        for _ in range(2):
            start("worker", "--nthreads", "1", "--no-nanny")
        with distributed.Client(
            scheduler_file=str(folder / "at.json"), timeout=60, set_as_default=False
        ) as client:
            client.wait_for_workers(2, timeout=60)
        yield json.loads((folder / "at.json").read_text())["address"], started[1:]
    finally:
        for process in started:
            process.kill()
            process.wait()


@pytest.fixture
def inputs(tmp_path):
    random = np.random.default_rng(0)
    east, north, waves = random.uniform(0, 9, (3, 2 * 8760, 3, 4))
    record = gridded(
        tmp_path / "e.nc",
        hours("2018", 2 * 8760),
        (3, 2, 1),
        (1, 2, 3, 4),
        u100=east,
        v100=north,
        swh=waves,
    )
    return {
        "energymap": {
            "WIND_SPEED": raster(tmp_path / "v.tif", random.uniform(5, 10, (1500, 2500)))
        },
        "waveheight": {"INPUT": record},
        "reanalysismaps": {"REANALYSIS": record},
    }


def output(name, log=None, **values):
    result = run(name, log, **values, OUTPUT="TEMPORARY_OUTPUT")["OUTPUT"]
    return read_geotiff(result).values.tobytes()


@pytest.mark.parametrize("name", ["energymap", "waveheight", "reanalysismaps"])
def test_the_output_is_identical(cluster, inputs, name):
    assert output(name, **inputs[name], SCHEDULER=cluster[0]) == output(name, **inputs[name])


def test_a_worker_killed_in_mid_run_loses_nothing(cluster, inputs):
    log, (address, workers) = Log(), cluster
    log.progressChanged.connect(lambda percent: 20 < percent < 60 and workers[0].kill())
    on_cluster = output("energymap", log, **inputs["energymap"], SCHEDULER=address)
    assert workers[0].wait(5) and on_cluster == output("energymap", **inputs["energymap"])


def test_an_unreachable_scheduler(inputs):
    with socket.socket() as ours:  # bound, but not listening
        ours.bind(("127.0.0.1", 0))
        with pytest.raises(QgsProcessingException, match="No Dask scheduler answers"):
            output(
                "energymap",
                **inputs["energymap"],
                SCHEDULER=f"tcp://127.0.0.1:{ours.getsockname()[1]}",
            )


def test_rules_give_the_same_bytes_on_the_cluster(cluster, inputs, tmp_path):
    spots = np.random.default_rng(0).uniform((7, 51), (13, 55), (500, 2))
    points(tmp_path / "p.geojson", *(("P", *each) for each in spots.tolist()))
    (tmp_path / "r.csv").write_text(
        "layer,where,buffer,action,worst,best\np.geojson,,4 km\nv.tif,value > 9.9999,1 "
        "km\nv.tif,,,score,6,9"
    )
    given = inputs["energymap"] | {"RULES": tmp_path / "r.csv", "SURFACE": "land"}
    files = []
    for name, address in (("here", None), ("there", cluster[0])):
        outputs = {key: tmp_path / f"{name}_{key}.tif" for key in ("OUTPUT_REASON", "OUTPUT_SCORE")}
        run("suitablearea", **given, **outputs, SCHEDULER=address)
        files.append([path.read_bytes() for path in outputs.values()])
    assert files[0] == files[1] and {0, 3, 30, 31} <= set(np.unique(read(outputs["OUTPUT_REASON"])))


def test_the_potential_is_the_same_on_the_cluster(cluster, inputs, tmp_path):
    given = inputs["energymap"] | {"MIN_WIND_SPEED": 7, "SURFACE": "land", "EXCLUSION_BUFFER": 9}
    given |= {"EXCLUSIONS": [points(tmp_path / "p.geojson", ("P", 9, 53))], "LOSSES": 10}
    tables = dict.fromkeys(("OUTPUT_CURVE", "OUTPUT_SETBACKS"), "memory:")
    here, there = (
        run("technicalpotential", **given, **tables, SCHEDULER=s) for s in (None, cluster[0])
    )
    assert all(rows(here[key]) == rows(there[key]) != [] for key in tables)
