"""Outputs are written aside and moved into place, so a failed run leaves earlier results whole."""

from __future__ import annotations

import os
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from ..errors import WindScreenError
from ..sources import FilePath
from ..text import tr

_STALE_ADDED = (".aux.xml", ".ovr", "-wal", "-shm")
_STALE_WITH_SHAPEFILE = (".qix", ".sbn", ".sbx")


class Staging:
    """Hands out stand-in paths, and on success moves all that was written beside them."""

    def __init__(self) -> None:
        self._folders: dict[Path, Path] = {}

    def path_for(self, destination: FilePath) -> Path:
        target = Path(destination).absolute()
        if any(same_file(target, other) for other in self._folders):
            raise WindScreenError(
                tr("Two outputs are both called {path}; give each its own file.", path=target)
            )
        if target.is_dir():
            raise WindScreenError(tr("{path} is a folder; name a file in it.", path=target))
        try:
            target.parent.mkdir(parents=True, exist_ok=True)
            folder = tempfile.mkdtemp(prefix=".windscreen-", dir=target.parent)
        except OSError as error:
            raise unwritable(target, error) from error
        self._folders[target] = Path(folder)
        return Path(folder, target.name)

    def check_apart_from(self, inputs: Iterable[FilePath]) -> None:
        for path in inputs:
            refuse_overwriting(path, self._folders)

    def commit(self) -> None:
        for target, folder in self._folders.items():
            stale = [Path(f"{target}{ending}") for ending in _STALE_ADDED]
            if target.suffix.lower() == ".shp":
                stale += map(target.with_suffix, _STALE_WITH_SHAPEFILE)
            try:
                # The main file goes first: if it is locked, its side files stay as they were.
                for written in sorted(folder.iterdir(), key=lambda path: path.name != target.name):
                    os.replace(written, target.parent / written.name)
                    while stale:
                        stale.pop().unlink(missing_ok=True)
            except OSError as error:
                raise unwritable(target, error) from error

    def discard(self) -> None:
        for folder in self._folders.values():
            shutil.rmtree(folder, ignore_errors=True)


@contextmanager
def staged() -> Iterator[Staging]:
    staging = Staging()
    try:
        yield staging
        staging.commit()
    finally:
        staging.discard()


@contextmanager
def scratch_folder() -> Iterator[Path]:
    folder = Path(tempfile.mkdtemp(prefix="windscreen-"))
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)  # Windows keeps files that are still open


def write_text(path: FilePath, text: str, encoding: str = "utf-8") -> None:
    with staged() as staging:
        try:
            staging.path_for(path).write_bytes(text.encode(encoding, "replace"))
        except OSError as error:
            raise unwritable(path, error) from error


def refuse_overwriting(source: FilePath, outputs: Iterable[FilePath]) -> None:
    if any(same_file(source, output) for output in outputs):
        raise WindScreenError(
            tr("{path} is both an input and an output; choose another output file.", path=source)
        )


def same_file(one: FilePath, other: FilePath) -> bool:
    try:
        return os.path.samefile(one, other)
    except OSError:
        return os.path.realpath(one) == os.path.realpath(other)


def unwritable(path: FilePath, reason: object) -> WindScreenError:
    return WindScreenError(
        tr(
            "Cannot write {name} ({reason}); check that the disk has room, the folder is "
            "writable and the file is not open elsewhere.",
            name=Path(path).name,
            reason=getattr(reason, "strerror", None) or reason,
        )
    )
