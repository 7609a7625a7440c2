"""The warnings that a ranking's rows give cause for."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable

import numpy as np

from ...progress import Progress
from ...results import columns as col
from ...results.rows import Column
from ...text import listing, tr
from .ranking import RankedZone
from .yields import YieldRow, row_warnings

_SOURCES_DIFFER = 0.10


def warn_of_doubts(
    rows_of: Callable[..., list[YieldRow]], zones: list[RankedZone], progress: Progress
) -> None:
    """Warns once for each turbine and kind of doubt. `rows_of` is `Assessment.rows`."""
    doubts: dict[tuple[Column, str], list[YieldRow]] = defaultdict(list)
    chosen = {(zone.name, zone.turbine) for zone in zones}
    for row in rows_of():
        for field in row_warnings(row):
            if field != col.TURBINE or (row.zone, row.turbine) in chosen:  # the table flags all
                doubts[field, row.turbine].append(row)
    for (field, turbine), rows in doubts.items():
        worst = max(rows, key=lambda row: _severity(row, field))
        names = listing(row.zone for row in rows)
        progress.warn(f"{turbine} ({names}): {row_warnings(worst)[field]}")
    if any(np.isfinite(row.air_gap_m) for row in rows_of()):
        progress.assume(
            tr(
                "The air gap is measured to twice the extreme wave height: a screening rule, not "
                "a 50-year design wave."
            )
        )
    atlas = {(r.zone, r.turbine): r.net_aep_gwh for r in rows_of(source="atlas")}
    apart = {
        row.zone: None
        for row in rows_of(source="reanalysis")
        if (other := atlas.get((row.zone, row.turbine)))
        and abs(row.net_aep_gwh / other - 1) > _SOURCES_DIFFER
    }
    if apart:
        progress.warn(
            tr(
                "In {zones}, reanalysis and atlas yields differ by over 10 %. Near a coast the "
                "reanalysis mixes land and sea; look at both.",
                zones=listing(apart),
            )
        )


def _severity(row: YieldRow, field: Column) -> float:
    if field == col.AIR_GAP_M:
        return -row.air_gap_m
    if field == col.TURBINE:
        return row.windiest
    return abs(row.net_aep_gwh / row.series_aep_gwh - 1)
