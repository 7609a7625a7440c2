"""ERA5 at a point from the Climate Data Store: a job that is sent, awaited and collected."""

from __future__ import annotations

import json
import time
from contextlib import suppress
from pathlib import Path
from typing import Any
from urllib.parse import quote

from ...errors import Cancelled, Unwritable, WindScreenError
from ...progress import Progress
from ...text import tr
from ..gridded.nodes import Point
from ..gridded.reanalysis import open_reanalysis
from ..series.wind_series import Series
from .cache import MALFORMED, Downloads, unusable
from .cds_key import CdsKey
from .replies import read_json
from .web import Refused, Request, address_of, fetch, link, origin, pause

DATASET = "reanalysis-era5-single-levels-timeseries"
FIRST_POLL = 1.0  # seconds
_LONGEST_POLL, _LONGEST_QUEUE = 120.0, 6 * 3600.0
_LICENCES = f"https://cds.climate.copernicus.eu/datasets/{DATASET}?tab=download#manage-licences"
_WAVES = "significant_height_of_combined_wind_waves_and_swell"
_VARIABLES = (
    *(f"{height}m_{axis}_component_of_wind" for height in (10, 100) for axis in "uv"),
    *("2m_temperature", "2m_dewpoint_temperature", "surface_pressure"),
)


def cds_series(
    downloads: Downloads, key: CdsKey, node: Point, years: range, waves: bool, progress: Progress
) -> Series:
    base = f"{address_of('cds', downloads.address, key.address)}/retrieve/v1"
    inputs = {
        "variable": [*_VARIABLES, *[_WAVES] * waves],
        "location": {"latitude": node[1], "longitude": node[0]},
        "date": [f"{years[0]}-01-01/{years[-1]}-12-31"],
        "data_format": "csv",
    }
    order = Request(
        f"{base}/processes/{DATASET}/execution", "POST", json.dumps({"inputs": inputs}).encode()
    )

    def read(path: Path) -> Series:
        with open_reanalysis([path], [node], "nearest", Progress()) as reanalysis:
            if (series := reanalysis.series(0, "")) is None:
                raise ValueError(tr("its cells are not those that were asked for"))
        return series.require_years(years)

    def obtain(path: Path) -> None:
        try:
            _Job(downloads, base, key.headers_for(base), path, progress).run(order)
        except Refused as error:
            raise _explained(error) from None

    return read(downloads.kept(order, "era5", obtain, read, progress))


class _TooLong(WindScreenError):
    pass


class _Job:
    def __init__(
        self,
        downloads: Downloads,
        base: str,
        secrets: dict[str, str],
        path: Path,
        progress: Progress,
    ) -> None:
        self._send, self._base, self._secrets = downloads.send, base, secrets
        self._path, self._progress = path, progress
        self._seconds, self._end = FIRST_POLL, time.monotonic() + _LONGEST_QUEUE

    def run(self, order: Request) -> None:
        try:
            self._run_once(order)
        except Refused as error:
            if "results expired" not in error.reason:
                raise
            self._run_once(order)

    def _run_once(self, order: Request) -> None:
        number = self._ask(order.url, "jobID", body=order.body)
        job = f"{self._base}/jobs/{quote(str(number), safe='')}"
        try:
            self._await(job)
        except (Cancelled, _TooLong):  # a job that nobody waits for would hold up the user's next
            with suppress(WindScreenError):
                self._send(
                    Request(job, "DELETE", secrets=self._secrets), self._path, _for_a_second()
                )
            raise
        asset = self._patiently(f"{job}/results", "asset", "value")
        fetch(
            self._send,
            Request(link(f"{job}/results", str(asset.get("href")))),
            self._path,
            self._progress,
        )
        if (size := self._path.stat().st_size) != asset.get("file:size", size):
            raise unusable(origin(job)[1], self._path, ValueError(tr("it is cut short")))

    def _await(self, job: str) -> None:
        """Until the job has ended; if it failed, its results tell why."""
        while (status := self._patiently(job, "status")) in ("accepted", "running"):
            self._progress.understood(
                tr("Waiting for the Climate Data Store, whose queue can be long.")
            )
            self._wait(status)
        if status not in ("successful", "failed", "rejected"):
            raise WindScreenError(_left(status))

    def _patiently(self, url: str, *keys: str) -> Any:
        """Through any fault that may pass: the job has perhaps queued for hours."""
        while True:
            try:
                return self._ask(url, *keys)
            except WindScreenError as error:
                if isinstance(error, (Cancelled, Unwritable)) or (
                    isinstance(error, Refused) and not error.may_pass
                ):
                    raise
                self._wait(error)

    def _wait(self, state: object) -> None:
        if time.monotonic() > self._end:
            raise _TooLong(_left(state))
        pause(self._seconds, self._progress)
        self._seconds = min(1.5 * self._seconds, _LONGEST_POLL)

    def _ask(self, url: str, *keys: str, body: bytes = b"") -> Any:
        fetch(
            self._send,
            Request(url, "POST" if body else "GET", body, self._secrets),
            self._path,
            self._progress,
        )
        try:
            value = read_json(self._path)
            for key in keys:
                value = value[key]
        except MALFORMED as error:
            raise unusable(origin(url)[1], self._path, error) from None
        return value


def _left(state: object) -> str:
    return tr("The Climate Data Store left the job '{status}'; run it again later.", status=state)


def _for_a_second() -> Progress:
    end = time.monotonic() + 0.7
    return Progress(is_cancelled=lambda: time.monotonic() > end)


def _explained(error: Refused) -> WindScreenError:
    if "licences not accepted" in error.reason:
        return WindScreenError(
            tr("Your CDS account has not accepted ERA5's licence; do so at {url}", url=_LICENCES)
        )
    if "cost limits" in error.reason:
        return WindScreenError(
            tr("The Climate Data Store finds the request too large; ask for fewer years.")
        )
    if error.status in (401, 403):
        return WindScreenError(
            tr(
                "The Climate Data Store refused the key ({reason}); copy it again from your CDS "
                "profile.",
                reason=error.reason,
            )
        )
    return error
