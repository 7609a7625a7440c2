"""The size of the cache of downloads, and clearing it."""

from __future__ import annotations

from ...algorithms.parameters.kinds import Switch
from ...algorithms.parameters.outputs import (
    NumberResult,
)
from ...algorithms.text import tr
from ..base import Algorithm, Job

CLEAR = Switch(
    "CLEAR", tr("Clear the cache"), tr("Files that you saved from downloads are not touched.")
)
SIZE = NumberResult("SIZE_MB", tr("Size of the cache"), "", "MB")


class DownloadCache(Algorithm):
    ID, GROUP = "downloadcache", "data"
    TITLE = tr("Cache of downloads")
    HELP = tr(
        "Tells where the cache of downloads is and how large, and can clear it. What it holds is "
        "not fetched again, and serves offline."
    )
    PARAMETERS = (CLEAR, SIZE)

    def perform(self, job: Job) -> None:
        from ...algorithms.formats.downloads.housekeeping import cache_bytes, clear_cache
        from ..network import cache_folder

        if job.inputs[CLEAR]:
            clear_cache(cache_folder())
        job.outputs.number(SIZE, size := cache_bytes(cache_folder()) / 1e6)
        job.feedback.pushInfo(
            tr("The cache holds {size:,.1f} MB, in {folder}.", size=size, folder=cache_folder())
        )
