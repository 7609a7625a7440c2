"""A remote file of which only some bytes are fetched, and those only once."""

from __future__ import annotations

import json
import os
import shutil
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from ...progress import Progress
from ...text import tr
from ..staging import staged, write_text
from .cache import Check, Downloads, note_cached, unusable
from .replies import part_sent, read_json, version_of
from .web import Refused, Request, announce_size, fetch, origin

Span = tuple[int, int]  # the first byte, and the one after the last

_BRIDGED = 64  # bytes; a cloud-optimised GeoTIFF has a few between its blocks
_LONGEST_PART = 16_000_000  # bytes, which is also the most that a broken transfer loses


class CameWhole(Exception):
    """The server ignores ranges, and the whole file is now in the cache."""


class Changed(Exception):
    """The file is no longer the one whose parts were kept; those are dropped."""


class RemoteFile:
    def __init__(
        self, downloads: Downloads, url: str, name: str, check: Check, progress: Progress
    ) -> None:
        """`check` is for the whole file, if it should come whole."""
        self._downloads, self._url, self._name, self._check = downloads, url, name, check
        self._progress, self.host = progress, origin(url)[1]
        self.folder = downloads.path_of(url, f"{name}.parts")
        self._identity: list[object] = []  # its size and version
        self._parts: list[Span] = []
        with suppress(OSError, ValueError):
            self._identity = [] if downloads.refresh else read_json(self.folder / "file.json")
        if not self._identity:
            self.forget()
        for file in self.folder.glob("*.bin"):
            start = int(file.stem.partition("-")[0])
            self._parts.append((start, start + file.stat().st_size))
        if self._parts:
            note_cached(self.host, progress)

    @property
    def size(self) -> int:
        return int(str(self._identity[0])) if self._identity else 0

    def forget(self) -> None:
        shutil.rmtree(self.folder, ignore_errors=True)
        self._identity, self._parts = [], []

    def read(self, start: int, length: int, ahead: int = 0) -> bytes:
        """If they must be fetched, then at least `ahead` bytes are."""
        if self._part_with((start, start + length)) is None:
            self._fetch((start, start + max(length, ahead)), self._progress.part(0, 0))
        if (part := self._part_with((start, start + length))) is None:
            raise ValueError(tr("it is cut short"))
        with self._path_of(part).open("rb") as file:
            file.seek(start - part[0])
            return file.read(length)

    def missing(self, spans: Iterable[Span]) -> list[Span]:
        """What is still to be fetched of them, joined where they follow each other."""
        joined: list[Span] = []
        for start, end in sorted(each for each in spans if self._part_with(each) is None):
            if (
                joined
                and start <= joined[-1][1] + _BRIDGED
                and end - joined[-1][0] <= _LONGEST_PART
            ):
                joined[-1] = joined[-1][0], max(end, joined[-1][1])
            else:
                joined.append((start, end))
        return joined

    def fetch_all(self, spans: Iterable[Span], progress: Progress) -> None:
        missing = self.missing(spans)
        announce_size(self.host, sum(end - start for start, end in missing), progress)
        for span, part in progress.split(missing):
            self._fetch(span, part)

    def _part_with(self, span: Span) -> Span | None:
        return next((p for p in self._parts if p[0] <= span[0] and span[1] <= p[1]), None)

    def _path_of(self, part: Span) -> Path:
        return self.folder / f"{part[0]}-{part[1]}.bin"

    def _fetch(self, span: Span, progress: Progress) -> None:
        headers = {"Range": f"bytes={span[0]}-{span[1] - 1}", "Accept-Encoding": "identity"}
        with staged() as staging:
            body = staging.path_for(self._downloads.cache / "part")
            try:
                self._take(span, Request(self._url, headers=headers), body, progress)
            finally:
                body.unlink(missing_ok=True)

    def _take(self, span: Span, request: Request, body: Path, progress: Progress) -> None:
        try:
            reply = fetch(self._downloads.send, request, body, progress)
        except Refused as error:
            if error.status != 416:
                raise
            self.forget()
            raise Changed from None
        if reply.status != 206:
            self.forget()
            downloads, whole = self._downloads, Request(self._url)
            downloads.kept(whole, self._name, lambda p: os.replace(body, p), self._check, progress)
            raise CameWhole
        start, end, size = part_sent(reply) or (-1, -1, 0)
        if (start, end, body.stat().st_size) != (span[0], min(span[1], size), end - start):
            raise unusable(self.host, body, ValueError(tr("it is cut short")))
        if self._identity not in ([], identity := [size, version_of(reply)]):
            self.forget()
            raise Changed
        if not self._identity:
            write_text(self.folder / "file.json", json.dumps(identity))
        self._identity = identity
        os.replace(body, self._path_of((start, end)))
        self._parts.append((start, end))
