"""Rasters that a study writes and then reads again, whether the user keeps them or not."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path

from ...sources import FilePath, RasterSource
from ..staging import Staging, scratch_folder, staged
from .raster import Raster, open_raster


@dataclass(frozen=True)
class Workspace:
    staging: Staging
    scratch: Path
    opened: ExitStack  # closed before any file is moved or removed

    def place(self, wanted: FilePath | None, name: str, is_needed: bool) -> Path | None:
        if wanted:
            return self.staging.path_for(wanted)
        return self.scratch / name if is_needed else None

    def raster(self, path: FilePath | None, name: str = "") -> Raster:
        found = open_raster(RasterSource(str(path), name))
        self.opened.enter_context(found.pool)
        return found


@contextmanager
def workspace() -> Iterator[Workspace]:
    with staged() as staging, scratch_folder() as scratch, ExitStack() as opened:
        yield Workspace(staging, scratch, opened)
