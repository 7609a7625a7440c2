"""Replies kept on disk, each only after it has been read through without fault."""

from __future__ import annotations

import hashlib
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ...errors import Cancelled, WindScreenError
from ...progress import Progress
from ...text import tr
from ..staging import staged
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

    def get(self, url: str, name: str, check: Check, progress: Progress) -> Path:
        request = Request(url)
        return self.kept(
            request, name, lambda path: fetch(self.send, request, path, progress), check, progress
        )

    def kept(
        self,
        request: Request,
        name: str,
        obtain: Callable[[Path], None],
        check: Check,
        progress: Progress,
    ) -> Path:
        """The cached answer to a request; `obtain` writes it if there is none."""
        digest = hashlib.sha256(request.url.encode() + request.body).hexdigest()[:20]
        target, host = self.cache / f"{digest}_{name}", origin(request.url)[1]
        if target.is_file() and not self.refresh:
            progress.understood(tr("Earlier replies of {host} come from the cache.", host=host))
            return target
        with staged() as staging:
            obtain(path := staging.path_for(target))
            try:
                check(path)
            except Cancelled:
                raise
            except MALFORMED as error:
                raise unusable(host, path, error) from None
        return target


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
