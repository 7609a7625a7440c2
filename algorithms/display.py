"""Table values as people read them, in the log, the report and the dock."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from .palette import in_words
from .table import Row, field_catalogue
from .text import tr

_DECIMALS = {
    0: "pd_mean pd_top10 depth_m hub_height_m min_hub_m wd_prevailing bearing volume_m3 "
    "lcoe_usd_mwh best_pct pd_betz pd_mean_weibull pd_mean_rayleigh",
    2: "ws_mean ws_top10 weibull_a weibull_k weibull_loc rews_ms ws_observed "
    "ws_mean_weibull ws_mean_rayleigh resource "
    "bias a_error k_error ws_error energy_error_pct pd_error_pct",
    3: "shear air_density rmse r2 r ks longitude latitude",
}
_PLACES = {field: places for places, fields in _DECIMALS.items() for field in fields.split()}
_KEYS = ("foundation", "stability", "source", "period", "step")


def shown(field: str, value: Any) -> str:
    if value is None:
        return "–"
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    if isinstance(value, str):
        return in_words(value) if field in _KEYS else value
    if field.endswith(
        ("_gwh", "energy_mwh", "_kw", "_mw")
    ):  # from a rooftop machine to a whole farm
        places = 0 if value >= 1000 else 1 if value >= 100 else 2 if value >= 1 else 4
    else:
        places = 0 if isinstance(value, int) else _PLACES.get(field, 1)
    return f"{round(value, places) + 0:,.{places}f}".replace(",", "\u202f").replace("-", "−")


def label_of(field: str) -> str:
    return field_catalogue().get(field, (str, field))[1]


def filled_fields(rows: Sequence[Row], fields: Sequence[str]) -> list[str]:
    return [field for field in fields if any(row.get(field) is not None for row in rows)]


def text_table(rows: Sequence[Row], fields: Sequence[str]) -> list[str]:
    """Lines for a log, headed by the fields' own names."""
    fields = filled_fields(rows, fields)
    cells = [fields, *([shown(field, row[field]) for field in fields] for row in rows)]
    widths = [max(len(line[column]) for line in cells) for column in range(len(fields))]
    return ["  ".join(map(str.ljust, line, widths)).rstrip() for line in cells]
