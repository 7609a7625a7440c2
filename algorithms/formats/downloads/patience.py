"""A short wait for the sources that a study can do without."""

from __future__ import annotations

import time
from dataclasses import dataclass, replace
from pathlib import Path
from urllib.parse import urlsplit

from ...progress import Progress
from ...text import tr
from .replies import Reply
from .web import Request, Send, Silent

SECONDS = 15.0


@dataclass
class Impatient:
    """Sends requests, but gives up a silent service at once and for the rest of the run."""

    send: Send
    seconds: float
    silent: dict[str, Silent]  # by service, for all sources of the run

    def __call__(self, request: Request, target: Path, progress: Progress) -> Reply:
        url = urlsplit(request.url)
        service = "/".join([url.netloc, *url.path.split("/")[1:2]])
        if service not in self.silent:
            start = time.monotonic()
            reply = self.send(replace(request, time_limit=self.seconds), target, progress)
            if reply.status or reply.begun_as or time.monotonic() - start < 0.9 * self.seconds:
                return reply
            progress.check()
            self.silent[service] = Silent(
                tr(
                    "{host} was silent for {seconds:g} s; run the study again later.",
                    host=url.hostname,
                    seconds=self.seconds,
                )
            )
        raise self.silent[service]
