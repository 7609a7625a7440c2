"""A server's reply, and what its headers say of the file that it sends."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any


@dataclass(frozen=True)
class Reply:
    status: int  # 0 if no whole reply came
    headers: Mapping[str, str] = field(default_factory=dict)  # by lower-case name
    failure: str = ""
    begun_as: int = 0  # the status of one that broke off


def read_json(path: Path) -> Any:
    return json.loads(path.read_bytes())


def part_sent(reply: Reply) -> tuple[int, int, int] | None:
    """The first byte, the byte after the last and the whole file's size, of a reply to a range."""
    found = re.fullmatch(r"bytes (\d+)-(\d+)/(\d+)", reply.headers.get("content-range", "").strip())
    return (int(found[1]), int(found[2]) + 1, int(found[3])) if found else None


def version_of(reply: Reply) -> str:
    """What changes when the file does, as `If-Range` takes it; empty if the server tells none."""
    tag = reply.headers.get("etag", "")
    return tag if tag.startswith('"') else reply.headers.get("last-modified", "")
