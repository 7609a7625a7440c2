"""The size of the cache, and clearing it. Standard library only, for the dock shows it."""

from __future__ import annotations

import re
import shutil
from contextlib import suppress
from pathlib import Path

_OURS = re.compile(r"[0-9a-f]{20}_.+|\.windscreen-[0-9a-f]{12}")  # the folder may hold a user's too


def cache_bytes(cache: Path) -> int:
    size = 0
    for entry in _entries(cache):
        for file in entry.rglob("*") if entry.is_dir() else [entry]:
            with suppress(OSError):  # a download in hand may have moved it
                size += file.stat().st_size
    return size


def clear_cache(cache: Path) -> None:
    """What is open elsewhere stays."""
    for entry in _entries(cache):
        with suppress(OSError):
            shutil.rmtree(entry) if entry.is_dir() else entry.unlink()


def _entries(cache: Path) -> list[Path]:
    return [each for each in cache.glob("*") if _OURS.fullmatch(each.name)]
