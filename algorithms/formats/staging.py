"""Outputs are written aside and moved into place, so a failed run leaves earlier results whole."""

from __future__ import annotations

import errno
import os
import tempfile
import uuid
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from ..errors import Unwritable, WindScreenError
from ..sources import FilePath
from ..text import tr
from .claims import CLAIM, Claim, sweep

_STALE_ADDED = (".aux.xml", ".ovr", "-wal", "-shm")
_STALE_WITH_SHAPEFILE = (".qix", ".sbn", ".sbx")


@dataclass(frozen=True)
class Diverted:
    """A result that took another name, because Windows would not replace a file that is open."""

    target: Path
    stand_in: Path
    files: list[Path]  # the stand-in with its side files

    def put_in_place(self) -> bool:
        try:
            _move(self.files, self.stand_in, self.target)
        except _InUse:
            return False
        return True

    @property
    def notice(self) -> str:
        return tr(
            "{name} is open and cannot be replaced, so the new result is {other}.",
            name=self.target.name,
            other=self.stand_in,
        )


class _InUse(WindScreenError):
    """The main file could not be replaced, and nothing has moved."""


class Staging:
    """Hands out stand-in paths, and on success moves all that was written beside them."""

    def __init__(self, may_divert: bool = False) -> None:
        self.diverted: list[Diverted] = []
        self._may_divert = may_divert
        self._claims: dict[Path, Claim] = {}  # by target

    def path_for(self, destination: FilePath) -> Path:
        target = Path(destination).absolute()
        if any(same_file(target, other) for other in self._claims):
            raise WindScreenError(
                tr("Two outputs are both called {path}; give each its own file.", path=target)
            )
        if target.is_dir():
            raise WindScreenError(tr("{path} is a folder; name a file in it.", path=target))
        try:
            target.parent.mkdir(parents=True, exist_ok=True)
            sweep(target.parent, ".windscreen-" + "[0-9a-f]" * 12, all_are_ours=True)
            # Not `mkdtemp`: on Windows its owner-only rights would stay with the files.
            (folder := target.parent / f".windscreen-{uuid.uuid4().hex[:12]}").mkdir()
            self._claims[target] = Claim(folder)
        except OSError as error:
            raise unwritable(target, error) from error
        return folder / target.name

    def check_apart_from(self, inputs: Iterable[FilePath]) -> None:
        for path in inputs:
            refuse_overwriting(path, self._claims)

    def commit(self) -> None:
        for target, claim in self._claims.items():
            files = [each for each in claim.folder.iterdir() if each.name != CLAIM]
            written = claim.folder / target.name
            try:
                _move(files, written, target)
            except _InUse:
                if not self._may_divert:
                    raise
                stand_in = free_name(target)
                self.diverted.append(Diverted(target, stand_in, _move(files, written, stand_in)))

    def discard(self) -> None:
        for claim in self._claims.values():
            claim.remove_folder()


def _move(files: list[Path], main: Path, target: Path) -> list[Path]:
    """Moves `main` to `target`, and its side files beside it. Gives their new paths."""
    stale = [Path(f"{target}{ending}") for ending in _STALE_ADDED]
    if target.suffix.lower() == ".shp":
        stale += map(target.with_suffix, _STALE_WITH_SHAPEFILE)
    moved: list[Path] = []
    # The main file goes first: if it is open, its side files stay as they were.
    for file in sorted(files, key=lambda path: path != main):
        new = target.with_name(file.name.replace(main.stem, target.stem, 1))
        try:
            os.replace(file, new)
            moved.append(new)
            while stale:
                stale.pop().unlink(missing_ok=True)
        except OSError as error:
            in_use = isinstance(error, PermissionError) and not moved and target.exists()
            raise (_InUse if in_use else WindScreenError)(unwritable(target, error)) from error
    return moved


def free_name(path: Path) -> Path:
    """zones_2.gpkg, zones_3.gpkg …: the first whose stem no file beside it has."""
    taken = {each.name.lower() for each in path.parent.iterdir()}
    stems = (f"{path.stem}_{number}" for number in count(2))
    stem = next(s for s in stems if not any(name.startswith(f"{s.lower()}.") for name in taken))
    return path.with_stem(stem)


@contextmanager
def staged(may_divert: bool = False) -> Iterator[Staging]:
    """With `may_divert`, the caller must tell the user of `diverted`."""
    staging = Staging(may_divert)
    try:
        yield staging
        staging.commit()
    finally:
        staging.discard()


@contextmanager
def scratch_folder() -> Iterator[Path]:
    """A temporary folder that goes when the block ends, or when a later run finds it dead."""
    try:
        sweep(Path(tempfile.gettempdir()), "windscreen-*", all_are_ours=False)
        claim = Claim(Path(tempfile.mkdtemp(prefix="windscreen-")))
    except OSError as error:
        raise unwritable(tr("temporary files"), error) from error
    try:
        yield claim.folder
    finally:
        claim.remove_folder()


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


def unwritable(path: FilePath, reason: object) -> Unwritable:
    """The error for a file that could not be written. It names the folder, to tell the disk."""
    folder = Path(path).parent
    while folder.name.startswith(".windscreen-"):
        folder = folder.parent
    return Unwritable(
        tr(
            "Cannot write {name} ({reason}); check that the disk has room, the folder is "
            "writable and the file is not open elsewhere.",
            name=folder / Path(path).name,
            reason=getattr(reason, "strerror", None) or reason,
        )
    )


@contextmanager
def plain_shortages() -> Iterator[None]:
    """Turns a want of disk space or of memory, wherever it comes up, into an error with a cure."""
    try:
        yield
    except MemoryError:
        raise WindScreenError(
            tr("The computer ran out of memory; choose a smaller area or larger cells.")
        ) from None
    except OSError as error:
        if error.errno not in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
            raise
        raise unwritable(error.filename or tempfile.gettempdir(), error) from error
