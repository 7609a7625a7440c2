"""The part of a file that came before its transfer broke off."""

from __future__ import annotations

import json
import os
import shutil
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from ...text import tr
from ..staging import unwritable
from .replies import Reply, part_sent, read_json, version_of


class Begun:
    def __init__(self, whole: Path) -> None:
        self._part, self._about = Path(f"{whole}.part"), Path(f"{whole}.part.json")
        self._total, self._version = 0, ""
        with suppress(OSError, ValueError, TypeError):
            self._total, self._version = read_json(self._about)
        if not self._version:  # then nothing tells that an earlier run saw the same file
            self.forget()

    @property
    def size(self) -> int:
        return self._part.stat().st_size if self._part.exists() else 0

    def headers(self) -> dict[str, str]:
        if not self.size:
            return {}
        asked = {"Range": f"bytes={self.size}-", "Accept-Encoding": "identity"}
        return asked | ({"If-Range": self._version} if self._version else {})

    def take(self, reply: Reply, body: Path) -> Reply:
        """Keeps what came. Once that makes the file whole, `body` is all of it."""
        try:
            return self._take(reply, body)
        except OSError as error:
            raise unwritable(self._part, error) from error

    def _take(self, reply: Reply, body: Path) -> Reply:
        status, broken = reply.status or reply.begun_as, Reply(0, failure=tr("it is cut short"))
        if status == 200:
            self.forget()
            length = reply.headers.get("content-length", "")
            is_plain = length.isdecimal() and "content-encoding" not in reply.headers
            if not reply.status and is_plain and 0 < body.stat().st_size < int(length):
                self._total, self._version = int(length), version_of(reply)
                os.replace(body, self._part)
                self._about.write_text(json.dumps([self._total, self._version]))
            return reply
        if status not in (206, 416):
            return reply
        start, _, total = part_sent(reply) or (-1, 0, 0)
        if (start, total) != (self.size, self._total) or self._version not in (
            "",
            version_of(reply),
        ):
            self.forget()
            return broken
        with self._part.open("ab") as whole, body.open("rb") as more:
            shutil.copyfileobj(more, whole)
        if self.size != total:
            return broken if reply.status else reply
        os.replace(self._part, body)
        self.forget()
        return replace(reply, status=200)

    def forget(self) -> None:
        for path in (self._part, self._about):
            path.unlink(missing_ok=True)
