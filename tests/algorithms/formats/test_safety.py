"""Archives stay within bounds, and a run that fails leaves the earlier result whole."""

import gzip
import signal
import zipfile
from contextlib import contextmanager

import numpy as np
import pytest

from support.files import raster
from windscreen.algorithms.errors import WindScreenError
from windscreen.algorithms.formats import limits
from windscreen.algorithms.formats.containers import unpacked
from windscreen.algorithms.formats.staging import write_text
from windscreen.algorithms.formats.tables.text_table import read_table
from windscreen.algorithms.parameters.study import Layers, Study
from windscreen.algorithms.progress import Progress
from windscreen.algorithms.spatial.maps.energy import energy_maps


@contextmanager
def room_for(size):
    """Writes beyond it fail as on a full disk."""
    resource = pytest.importorskip("resource", reason="Windows cannot limit a file's size")
    before, handler = (
        resource.getrlimit(resource.RLIMIT_FSIZE),
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN),
    )
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)
        signal.signal(signal.SIGXFSZ, handler)


@pytest.fixture
def windy(tmp_path):
    speeds = np.random.default_rng(0).uniform(6, 10, (700, 700))
    (tmp_path / "out.tif").write_text("earlier")
    return Study(Layers(raster(tmp_path / "v.tif", speeds)))


def test_a_full_disk_leaves_the_earlier_result(tmp_path, windy, progress):
    with room_for(500_000):
        with pytest.raises(WindScreenError, match=r"Cannot write .*out\.tif"):
            energy_maps(windy, tmp_path / "out.tif", None, progress)
        with pytest.raises(WindScreenError, match="disk has room"):
            write_text(tmp_path / "out.tif", "x" * 600_000)
    assert (tmp_path / "out.tif").read_text() == "earlier" and len(list(tmp_path.iterdir())) == 2


def test_until_the_end_a_kill_would_find_the_earlier_result(tmp_path, windy):
    found = []
    energy_maps(
        windy,
        tmp_path / "out.tif",
        None,
        Progress(lambda _: found.append((tmp_path / "out.tif").read_bytes())),
    )
    assert found == [b"earlier"] * 4 and (tmp_path / "out.tif").read_bytes().startswith(b"II")


def test_an_archive_that_blows_up_is_refused(tmp_path):
    (tmp_path / "bomb.gz").write_bytes(gzip.compress(b"0" * 60 * limits.MB))
    with pytest.raises(WindScreenError, match="unpacked, is larger than the limit"):
        read_table(tmp_path / "bomb.gz")


def test_a_member_cannot_choose_where_it_lands(tmp_path):
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
        archive.writestr(f"../../..{tmp_path}/escaped.nc", "x")
    with unpacked(tmp_path / "a.zip") as members:
        assert members[0][1].read_text() == "x" and not (tmp_path / "escaped.nc").exists()
    assert not members[0][1].parent.exists()


def test_a_file_beyond_the_limit_is_refused_unread(tmp_path):
    with open(tmp_path / "huge.csv", "wb") as file:
        file.truncate(limits.TABLE_BYTES + 1)
    with pytest.raises(WindScreenError, match="limit of 500 MB"):
        read_table(tmp_path / "huge.csv")
