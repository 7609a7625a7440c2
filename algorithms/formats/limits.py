"""Sizes beyond which input is refused at once. All are far above real use."""

from __future__ import annotations

from ..errors import WindScreenError
from ..text import tr

MB = 1_000_000
TABLE_BYTES = 500 * MB  # after unpacking; thirty years of ten-minute mast data are about 300 MB
TABLE_LINE_CHARACTERS = 1_000_000
TURBINE_FILE_BYTES = 20 * MB
DOWNLOAD_BYTES = 8_000 * MB  # the largest country of the atlas has about 2,200
ARCHIVE_BYTES = 50_000 * MB
ARCHIVE_RATIO = 500  # unpacked over packed size, once past TURBINE_FILE_BYTES
ARCHIVE_MEMBERS = 50_000
RASTER_CELLS = 20_000_000_000  # the global atlas has about 8,300,000,000
RULES = 220  # layers and rows of a rule file; each has a code in a raster of bytes
GRID_STEPS = 20_000_000  # times in one gridded file, and nodes along one of its axes


def check_size(name: str, size: float, limit: int) -> None:
    if size > limit:
        raise WindScreenError(
            tr(
                "{name} is larger than the limit of {limit:,} MB; split it or cut it down.",
                name=name,
                limit=limit // MB,
            )
        )
