"""Working folders that say whether their run is still alive, so that a killed one's can go."""

from __future__ import annotations

import shutil
import socket
import sys
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

CLAIM, _IN_USE = ".claim", ".windscreen-in-use"
_ABANDONED_AFTER = 7 * 86_400  # seconds, for a folder whose claim this computer cannot test


class Claim:
    """A lock on a file in the folder. The system lets go of it however the process ends."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._file = (folder / CLAIM).open("wb", buffering=0)
        with suppress(OSError):  # without locks or room, its age will tell
            _lock(self._file)
            self._file.write(socket.gethostname().encode())

    def remove_folder(self) -> None:
        """Windows keeps the files that are still open; a later sweep takes those."""
        self._file.close()
        shutil.rmtree(self.folder, ignore_errors=True)


class Taken(Exception):
    """Another run has the folder to itself."""


@contextmanager
def sole_use(folder: Path) -> Iterator[None]:
    """Raises `Taken` if a living run has it. Where nothing can be locked, every run may."""
    path = folder / _IN_USE
    with ExitStack() as held:
        with suppress(OSError):
            file = held.enter_context(path.open("ab", buffering=0))
            try:
                file.seek(0)
                _lock(file)
            except (BlockingIOError, PermissionError):
                raise Taken from None
        try:
            yield
        finally:
            held.close()
            with suppress(OSError):
                path.unlink()


def sweep(parent: Path, pattern: str, all_are_ours: bool) -> None:
    """Removes the folders of dead runs. Unless `all_are_ours`, only those that hold a claim."""
    with suppress(OSError):
        for folder in parent.glob(pattern):
            with suppress(OSError):
                if (all_are_ours or (folder / CLAIM).is_file()) and _is_abandoned(folder):
                    shutil.rmtree(folder, ignore_errors=True)


def _is_abandoned(folder: Path) -> bool:
    with suppress(FileNotFoundError), (folder / CLAIM).open("r+b") as file:
        _lock(file)  # raises while the run lives
        if file.read() == socket.gethostname().encode():
            return True
    return time.time() - folder.stat().st_mtime > _ABANDONED_AFTER


def _lock(file: BinaryIO) -> None:
    if sys.platform == "win32":
        import msvcrt

        msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
    else:
        import fcntl

        fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
