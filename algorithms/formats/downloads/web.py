"""HTTP with patience: redirects, retries and plain errors, over a function that sends."""

from __future__ import annotations

import email.utils
import json
import os
import re
import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from urllib.parse import quote, urlencode, urljoin, urlsplit

from ...errors import WindScreenError
from ...progress import Progress
from ...text import tr
from .replies import Reply
from .resuming import Begun

ADDRESSES = {
    "atlas": "https://globalwindatlas.info/api/gis",
    "etopo": "https://coastwatch.pfeg.noaa.gov/erddap",
    "gebco": "https://dap.ceda.ac.uk/thredds/dodsC/bodc/gebco/global",
    "marine_regions": "https://geo.vliz.be/geoserver/MarineRegions",
    "cds": "https://cds.climate.copernicus.eu/api",
    "open_meteo": "https://archive-api.open-meteo.com",
    "open_meteo_marine": "https://marine-api.open-meteo.com",
    "worldcover": "https://esa-worldcover.s3.eu-central-1.amazonaws.com",
    "dem90": "https://copernicus-dem-90m.s3.amazonaws.com",
    "dem30": "https://copernicus-dem-30m.s3.amazonaws.com",
    "overpass": "https://overpass-api.de/api/interpreter",
    "geofabrik": "https://download.geofabrik.de",
    "emodnet": "https://ows.emodnet-humanactivities.eu",
    "ports": "https://msi.nga.mil",
    "coast": "https://osmdata.openstreetmap.de",
    "ww3": "https://pae-paha.pacioos.hawaii.edu/erddap",
    "ghcnh": "https://www.ncei.noaa.gov/oa/global-historical-climatology-network/hourly",
}
PAUSES = (1.0, 2.0, 4.0)  # seconds before each further try
LONGEST_PAUSE = 900.0
_PASSING = (408, 429, 500, 502, 503, 504)
_REDIRECTS = (301, 302, 303, 307, 308)
_MOST_REDIRECTS = 5
_READ_OF_ERRORS = 20_000
_WORTH_MORE_TRIES = 100_000  # bytes gained by a try that broke off
LONG_DOWNLOAD = 20_000_000  # bytes


@dataclass(frozen=True)
class Request:
    url: str
    method: str = "GET"
    body: bytes = b""
    secrets: Mapping[str, str] = field(default_factory=dict, repr=False)  # headers
    headers: Mapping[str, str] = field(default_factory=dict)
    patience: float = 0  # seconds of silence to bear, if QGIS's own time-out is shorter
    time_limit: float = 0  # seconds of silence after which to stop, whatever QGIS's time-out
    most_tries: int = 4
    least_pause: float = 0  # seconds before a further try, where the service's terms ask for it


# Sends one request, follows no redirect, and writes the reply's body to the path.
Send = Callable[[Request, Path, Progress], Reply]


class Silent(WindScreenError):
    """No whole reply came."""


class Refused(WindScreenError):
    """A service answered with an error."""

    def __init__(self, host: str, status: int, reason: str) -> None:
        super().__init__(
            tr(
                "{host} refused the request (HTTP {status}: {reason}); try later, or download the "
                "data by hand.",
                host=host,
                status=status,
                reason=reason or "–",
            )
        )
        self.status, self.reason = status, reason

    @property
    def is_absence(self) -> bool:
        """A bucket that may not be listed denies access to what it lacks."""
        return self.status == 404 or (self.status == 403 and "AccessDenied" in self.reason)

    @property
    def may_pass(self) -> bool:
        return self.status in _PASSING


def address_of(service: str, given: str | None, usual: str = "") -> str:
    chosen = given or os.environ.get(f"WINDSCREEN_{service.upper()}_URL")
    return (chosen or usual or ADDRESSES[service]).rstrip("/")


def with_query(url: str, **values: object) -> str:
    return f"{url}?{urlencode(values, quote_via=quote, safe=',:')}"


def origin(url: str) -> tuple[str, str, int]:
    """Scheme, host and port. Anything but a web address is refused."""
    try:
        parts = urlsplit(url)
        return (
            parts.scheme,
            parts.hostname or "",
            parts.port or {"http": 80, "https": 443}[parts.scheme],
        )
    except (ValueError, KeyError):
        raise _no_address(url) from None


def fetch(
    send: Send, request: Request, target: Path, progress: Progress, begun: Begun | None = None
) -> Reply:
    """Writes a successful reply to `target`, trying again while the trouble may pass.

    With `begun`, a transfer that breaks off goes on from where it stopped, now or in a later run.
    """
    host, pauses = origin(request.url)[1], list(PAUSES[: request.most_tries - 1])
    while True:
        asked = (
            replace(request, headers={**request.headers, **begun.headers()}) if begun else request
        )
        reply = _follow(send, asked, target, progress)
        if begun:
            held = begun.size
            reply = begun.take(reply, target)
            if not pauses and begun.size > held + _WORTH_MORE_TRIES:
                pauses.append(PAUSES[-1])
        progress.check()
        if 200 <= reply.status < 300:
            return reply
        reason = reply.failure or reason_in(target)
        for secret in request.secrets.values():  # some servers repeat what they were sent
            reason = reason.replace(secret, "…")
        seconds = _pause_for(reply, reason, pauses.pop(0)) if pauses else None
        if seconds is None:
            break
        seconds = max(seconds, request.least_pause * (reply.status in (429, 504)))
        progress.announce(
            tr(
                "{host} is busy or silent; trying again in {seconds:.0f} s.",
                host=host,
                seconds=seconds,
            )
        )
        pause(seconds, progress)
    if reply.status:
        raise Refused(host, reply.status, reason[:300])
    raise Silent(
        tr(
            "No whole reply came from {host} ({reason}); check the connection, and the proxy and "
            "time-out in QGIS's network options.",
            host=host,
            reason=reason,
        )
    )


def announce_size(host: str, size: float, progress: Progress) -> None:
    if size >= LONG_DOWNLOAD:
        progress.announce(
            tr("About {size:,.0f} MB are to come from {host}.", size=size / 1e6, host=host)
        )


def pause(seconds: float, progress: Progress) -> None:
    end = time.monotonic() + seconds
    while (left := end - time.monotonic()) > 0:
        progress.check()
        time.sleep(min(left, 0.1))


def reason_in(path: Path) -> str:
    """The words of an error reply in JSON, XML, HTML or plain text; empty for other content."""
    with path.open("rb") as file:
        text = file.read(_READ_OF_ERRORS).decode("utf-8", "replace")
    if "\0" in text:
        return ""
    try:
        fields = json.loads(text)
        text = ": ".join(
            str(fields[key])
            for key in ("title", "detail", "reason", "traceback")
            if fields.get(key)
        )
    except (ValueError, AttributeError):
        text = re.sub(r"(?s)<(style|script)\b.*?</\1>|<[^>]*>", " ", text)
    return " ".join(text.split())


def _follow(send: Send, request: Request, target: Path, progress: Progress) -> Reply:
    for _ in range(_MOST_REDIRECTS + 1):
        progress.check()
        reply = send(request, target, progress)
        if reply.status not in _REDIRECTS or "location" not in reply.headers:
            break
        url = link(request.url, reply.headers["location"])
        request = replace(
            request, url=url, secrets=request.secrets if origin(url) == origin(request.url) else {}
        )
    return reply


def link(page: str, href: str) -> str:
    """Where a reply points to: on the web, and never from https down to http."""
    url = urljoin(page, href)
    if origin(url)[0] not in ("https", origin(page)[0]):
        raise _no_address(url)
    return url


def _pause_for(reply: Reply, reason: str, usual: float) -> float | None:
    """None if waiting will not help."""
    if reply.status not in (0, *_PASSING) or reason.startswith(("Hourly", "Daily")):
        return None
    asked = reply.headers.get("retry-after", "").strip()
    if asked.isdecimal():
        usual = float(asked)
    elif date := email.utils.parsedate_tz(asked):
        usual = max(email.utils.mktime_tz(date) - time.time(), 0)
    elif reason.startswith("Minutely"):  # Open-Meteo names its limit in place of a time
        usual = 60.0
    return usual if usual <= LONGEST_PAUSE else None


def _no_address(url: str) -> WindScreenError:
    return WindScreenError(
        tr("'{url}' is not a safe web address; give one that starts with https://.", url=url[:100])
    )
