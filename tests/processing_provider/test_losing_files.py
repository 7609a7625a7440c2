"""A full disk or a killed run costs no good file, and leaves no litter."""

import errno
import itertools
import os
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support.files import raster
from support.qgis_fixtures import run
from windscreen.algorithms.errors import WindScreenError
from windscreen.algorithms.formats import claims
from windscreen.algorithms.formats.completeness import check_written
from windscreen.algorithms.formats.staging import plain_shortages, staged

pytestmark = pytest.mark.usefixtures("provider")

KINDS = [
    ("OUTPUT_PDF", "o.pdf"),
    ("OUTPUT_WORKBOOK", "o.xlsx"),
    ("OUTPUT_REPORT", "o.html"),
    *(("OUTPUT_LAYOUT", f"o.{kind}") for kind in ("shp", "gpkg", "csv", "geojson", "xlsx")),
]


@pytest.fixture
def screen(tmp_path):
    wind = raster(tmp_path / "v_100m.tif", np.linspace(7, 9, 6400).reshape(80, 80))
    (tmp_path / "out").mkdir()
    return lambda key, name: run(
        "screensites", WIND_SPEED=wind, TURBINE="V112", **{key: tmp_path / "out" / name}
    )


@contextmanager
def files_no_larger_than(size):
    """Writing beyond it fails as on a full disk."""
    resource = pytest.importorskip("resource")
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)


@pytest.mark.parametrize(("key", "name"), KINDS)
def test_a_full_disk_leaves_the_good_file(screen, tmp_path, key, name):
    screen(key, name)
    good = {file: file.read_bytes() for file in (tmp_path / "out").iterdir()}
    with (
        pytest.raises(QgsProcessingException, match=r"^Cannot write"),
        files_no_larger_than(max(map(len, good.values())) - 2000),
    ):
        screen(key, name)
    assert {file: file.read_bytes() for file in (tmp_path / "out").iterdir()} == good


@pytest.mark.parametrize(("key", "name"), [each for each in KINDS if each[1] != "o.html"])
def test_a_stump_of_any_part_is_told_from_the_whole(screen, tmp_path, key, name):
    screen(key, name)
    check_written(path := tmp_path / "out" / name)
    for part in [path, *[path.with_suffix(".dbf")] * name.endswith("shp")]:
        whole = part.read_bytes()
        part.write_bytes(whole[:-23])
        with pytest.raises(WindScreenError, match="came out incomplete"):
            check_written(path)
        part.write_bytes(whole)


def test_a_killed_runs_folder_goes_and_a_living_ones_stays(tmp_path):
    folder, script = (
        tmp_path / ".windscreen-0123456789ab",
        "c = Claim(Path(sys.argv[2])); print(); input()",
    )
    folder.mkdir()
    load = "import sys; exec(open(sys.argv[1]).read()); "
    with subprocess.Popen(
        [sys.executable, "-u", "-c", load + script, claims.__file__, folder],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
    ) as other:
        other.stdout.readline()
        with staged() as staging:
            staging.path_for(tmp_path / "a.txt")
        assert folder.exists()
        other.kill()
    with staged() as staging:
        staging.path_for(tmp_path / "a.txt")
    assert not list(tmp_path.iterdir())


def test_a_folder_without_a_claim_goes_only_when_it_is_ours_and_old(tmp_path):
    names = ".windscreen-0123456789ab", ".windscreen-ba9876543210", ".windscreen-notes"
    for name, days in zip(names, (8, 1, 8)):
        (tmp_path / name).mkdir()
        os.utime(tmp_path / name, (time.time() - days * 86_400,) * 2)
    with staged() as staging:
        staging.path_for(tmp_path / "a.txt")
    assert sorted(each.name for each in tmp_path.iterdir()) == list(names[1:])


def test_running_out_of_memory_is_said_plainly():
    with pytest.raises(WindScreenError, match="ran out of memory"), plain_shortages():
        np.empty(2**60, np.uint8)


@pytest.mark.parametrize("files_that_fit", range(8))
def test_a_full_cache_is_not_blamed_on_the_server(services, tmp_path, monkeypatch, files_that_fit):
    usual, opened = Path.open, itertools.count()

    def fill_up(path, mode="r", *more, **options):
        if tmp_path / "cache" in path.parents and "w" in mode and next(opened) >= files_that_fit:
            raise OSError(errno.ENOSPC, "No space left on device")
        return usual(path, mode, *more, **options)

    monkeypatch.setattr(Path, "open", fill_up)
    place = {"EXTENT": "7.25,7.5,54.6,54.8 [EPSG:4326]", "SURFACE": "sea", "TURBINE": "V164"}
    with pytest.raises(QgsProcessingException, match=r"^Cannot write.*No space left"):
        run("wholestudy", **place, OUTPUT_FOLDER=tmp_path / "study")
