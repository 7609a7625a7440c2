"""Replies kept on disk, each only after it has been read through without fault."""

from __future__ import annotations

import datetime
import hashlib
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ...errors import Cancelled, Unwritable, WindScreenError
from ...progress import Progress
from ...text import tr
from ..staging import staged, write_text
from .resuming import Begun
from .web import Request, Send, fetch, origin, reason_in

Check = Callable[[Path], Any]
# What reading a reply of an unexpected build can raise.
MALFORMED = (WindScreenError, ValueError, LookupError, TypeError, AttributeError)


@dataclass(frozen=True)
class Downloads:
    send: Send
    cache: Path
    address: str | None = None  # in place of the service's own
    refresh: bool = False
    send_aside: Send | None = None  # for what the download can do without, if that differs
    _renewed: set[Path] = field(default_factory=set)  # a refresh asks once for each reply

    def get(self, asked: str | Request, name: str, check: Check, progress: Progress) -> Path:
        request = Request(asked) if isinstance(asked, str) else asked

        def obtain(path: Path) -> None:
            begun = Begun(self.path_of(request, name)) if request.method == "GET" else None
            fetch(self.send, request, path, progress, begun)

        return self.kept(request, name, obtain, check, progress)

    def path_of(self, asked: str | Request, name: str) -> Path:
        request = Request(asked) if isinstance(asked, str) else asked
        digest = hashlib.sha256(request.url.encode() + request.body).hexdigest()[:20]
        return self.cache / f"{digest}_{name}"

    def has(self, asked: str | Request, name: str) -> bool:
        path = self.path_of(asked, name)
        return (not self.refresh or path in self._renewed) and path.is_file()

    def note_absent(self, url: str, name: str) -> None:
        """That there is nothing at an address is an answer too, which `lacks` gives again."""
        write_text(self.path_of(url, f"{name}.absent"), "")

    def forget_absence(self, url: str, name: str) -> None:
        """So that it is asked for again."""
        self.path_of(url, f"{name}.absent").unlink(missing_ok=True)

    def lacks(self, url: str, name: str) -> bool:
        if self.refresh:
            self.forget_absence(url, name)
        return self.has(url, f"{name}.absent")

    def is_new(self, url: str, name: str) -> bool:
        """Whether nothing of it is kept: neither all, nor parts, nor its absence."""
        kept = (self.path_of(url, name + ending) for ending in ("", ".parts", ".absent"))
        return self.refresh or not any(each.exists() for each in kept)

    def kept(
        self,
        request: Request,
        name: str,
        obtain: Callable[[Path], None],
        check: Check,
        progress: Progress,
    ) -> Path:
        """The cached answer to a request; `obtain` writes it if there is none."""
        target, host = self.path_of(request, name), origin(request.url)[1]
        if self.has(request, name):
            note_cached(host, progress)
            return target
        with staged() as staging:
            obtain(path := staging.path_for(target))
            try:
                check(path)
            except (Cancelled, Unwritable):
                raise
            except MALFORMED as error:
                raise unusable(host, path, error) from None
        self._renewed.add(target)
        return target


def note_cached(host: str, progress: Progress) -> None:
    progress.understood(tr("Earlier replies of {host} come from the cache.", host=host))


def dated(credit: str, replies: Iterable[Path]) -> str:
    """With the day on which the oldest of the replies came."""
    times = [each.stat().st_mtime for each in replies if each.exists()]
    day = datetime.date.fromtimestamp(min(times)) if times else datetime.date.today()
    return tr("{credit}; fetched {date}", credit=credit, date=day.isoformat())


def unusable(host: str, reply: Path, error: Exception) -> WindScreenError:
    """Quotes an error page; of other replies, says what is wrong with them."""
    with reply.open("rb") as file:
        is_page = file.read(200).lstrip().startswith((b"<", b"Error", b'{"error'))
    return WindScreenError(
        tr(
            "{host} sent something other than the whole data ({reason}). Nothing was kept; try "
            "later, or download by hand.",
            host=host,
            reason=(reason_in(reply) if is_page else str(error).partition(";")[0])[:200],
        )
    )
