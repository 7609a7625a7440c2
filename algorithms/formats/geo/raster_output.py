"""GeoTIFF results, written a tile at a time."""

from __future__ import annotations

import threading
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass, field
from itertools import product
from pathlib import Path

import numpy as np

from ...engine.arrays import Array
from ...engine.climate.seasons import shortfall
from ...errors import WindScreenError
from ...progress import Progress
from ...sources import FilePath
from ...text import tr
from ..backends import rasters
from ..backends.interface import FileFault, NewRaster, RasterPlan
from ..staging import Staging, unwritable
from .grid import Grid, Window

CLASS_NODATA = 255
BLOCK = 256
COMPRESSION = {"compress": "deflate", "zlevel": 1}
_LAYOUT: dict[str, object] = {
    "tiled": True,
    "blockxsize": BLOCK,
    "blockysize": BLOCK,
    "interleave": "band",
    "bigtiff": "if_safer",
    "num_threads": "all_cpus",
}
_CACHE_BYTES = 96_000_000


@dataclass(frozen=True)
class RasterOutput:
    path: FilePath | None  # None skips it
    bands: Sequence[tuple[str, str]]  # the name and unit of each
    classes: bool = False  # bytes, not floats
    tags: dict[str, str] = field(default_factory=dict)


class RasterWriter:
    """Writes one output aside, and keeps the range of its first band for styling."""

    def __init__(self, output: RasterOutput, grid: Grid, staging: Staging, progress: Progress):
        self.low, self.high = np.inf, -np.inf
        self._file: NewRaster | None = None
        if output.path is None:
            return
        if Path(output.path).suffix.lower() not in (".tif", ".tiff"):
            raise WindScreenError(
                tr(
                    "Rasters are written as GeoTIFF; end {name} in .tif.",
                    name=Path(output.path).name,
                )
            )
        self._path = staging.path_for(output.path)
        self._plan = RasterPlan(
            grid.width,
            grid.height,
            grid.transform,
            grid.crs,
            "uint8" if output.classes else "float32",
            CLASS_NODATA if output.classes else np.nan,
            output.bands,
            output.tags | _provenance(progress),
            _LAYOUT | COMPRESSION | {"predictor": 1 if output.classes else 3},
        )
        with self._writing():
            self._file = rasters().create_raster(str(self._path), self._plan)

    def write(self, window: Window, values: Array) -> None:
        values = values.reshape(-1, *window.shape)
        low, high = values[0].min(), values[0].max()
        if np.isnan(low):  # the slower way, which passes over gaps
            low, high = (each.reduce(values[0], axis=None) for each in (np.fmin, np.fmax))
        self.low, self.high = min(self.low, float(low)), max(self.high, float(high))
        if self._file is not None:
            with self._writing():
                self._file.write(values.astype(self._plan.dtype, copy=False), window)

    def finish(self) -> None:
        if self._file is not None:
            with self._writing():
                self._file.close()
                self._check_blocks()

    def abandon(self) -> None:
        if self._file is not None:
            with suppress(FileFault):  # the error that ended the run says more
                self._file.close()

    def _check_blocks(self) -> None:
        """GDAL does not always report a disk that filled while it flushed."""
        size, plan = self._path.stat().st_size, self._plan
        rows, columns = (range(-(-cells // BLOCK)) for cells in (plan.height, plan.width))
        with closing(rasters().open_raster(str(self._path))) as written:
            for block in product(range(1, len(plan.bands) + 1), rows, columns):
                start, length = written.block_span(*block)
                if not 0 < start < start + length <= size:
                    raise OSError(tr("the file came out incomplete"))

    @contextmanager
    def _writing(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            raise unwritable(self._path, error) from error


def period_tags(times: Array) -> dict[str, str]:
    """For a map that is drawn from a record."""
    tags = {"PERIOD": "/".join(np.datetime_as_string(times[[0, -1]], "D"))}
    return tags | ({"SHORT_RECORD": mark} if (mark := shortfall(times)) else {})


def _provenance(progress: Progress) -> dict[str, str]:
    tags = {
        "TIFFTAG_SOFTWARE": "WindScreen",
        "CREDIT": "; ".join(progress.credits),
        "ASSUMPTIONS": " ".join(note.text for note in progress.notes if note.kind != "input"),
        "CAUTION": " ".join(progress.cautions),
        "RECIPE": "".join(each.as_json() for each in progress.recipes),
        "SYNTHETIC": "yes" if progress.synthetic else "",
    }
    return {key: value for key, value in tags.items() if value}


class _SmallCache:
    """Caps GDAL's block cache while any run lasts: by default it grows to 5 % of all memory."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._runs = 0
        self._before = 0

    def __enter__(self) -> None:
        with self._lock:
            if not self._runs:
                self._before = rasters().cache_size()
                rasters().set_cache_size(min(self._before, _CACHE_BYTES))
            self._runs += 1

    def __exit__(self, *_: object) -> None:
        with self._lock:
            self._runs -= 1
            if not self._runs:
                rasters().set_cache_size(self._before)


small_cache = _SmallCache()
