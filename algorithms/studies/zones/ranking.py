"""The one order of zones and turbines, and which zones the data cannot tell from the first."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...formats.geo.geodesy import GEOD
from ...results import columns as col
from ...results.rows import Column, column
from ...spatial.zones.statistics import ZoneRow
from .survey import SurveyedZone
from .yields import FarmFigures, YieldRow

ALIKE_WITHIN = 100_000.0  # m; the correlation of two zones' wind errors falls to 1/e there
_P90_IN_SIGMAS = 1.2816
MOSTLY = 50.0  # % of a zone

# The field of a zone that each choice of RANK_BY goes by.
CRITERIA: dict[str, Column] = {
    "net_cf": col.FLAT_CF_PCT,
    "net_aep": col.FLAT_AEP_GWH,
    "resource": col.WS_MEAN,
    "lcoe": col.FLAT_LCOE_USD_MWH,
    "score": col.SCORE,
    "farm_cf": col.FARM_CF_PCT,
    "farm_aep": col.FARM_AEP_GWH,
    "farm_p90": col.FARM_P90_GWH,
    "farm_lcoe": col.FARM_LCOE_USD_MWH,
}


@dataclass
class _BestTurbine(ZoneRow):
    rank: int | None = column(col.RANK)
    source: str | None = column(col.SOURCE)
    turbine: str | None = column(col.TURBINE)
    net_aep_gwh: float = column(col.FLAT_AEP_GWH)
    net_cf_pct: float = column(col.FLAT_CF_PCT)
    lcoe_usd_mwh: float = column(col.FLAT_LCOE_USD_MWH)


@dataclass
class RankedZone(FarmFigures, _BestTurbine):
    """A zone with its best turbine. Without wind data it has neither that nor a rank."""

    score: float = column(col.SCORE)
    suitable_pct: float = column(col.SUITABLE_PCT)
    conflicts: str | None = column(col.CONFLICTS)
    tied: bool | None = column(col.TIED)
    flags: str | None = column(col.FLAGS)

    @property
    def is_forbidden(self) -> bool:
        """Whether under half of it passes the rules."""
        return self.suitable_pct < MOSTLY


def is_demoted(zone: RankedZone, rank_by: str) -> bool:
    """Whether it ranks behind the others: it is mostly forbidden, yet judged on all its ground.

    A farm stands on the suitable part alone, so its figures need no such penalty.
    """
    return zone.is_forbidden and not rank_by.startswith("farm_")


def merit(row: YieldRow | RankedZone, rank_by: str) -> tuple[float, float]:
    """Higher is better. Where a criterion says nothing of turbines, the capacity factor decides."""
    field = CRITERIA["net_cf" if rank_by in ("resource", "score") else rank_by]
    value = field.of(row)
    if value is None:
        return -math.inf, row.net_cf_pct
    return -value if rank_by.endswith("lcoe") else value, row.net_cf_pct


def ranked_zone(site: SurveyedZone, best: YieldRow | None) -> RankedZone:
    """A zone's row, with the figures of its best turbine if it has wind."""
    zone = RankedZone.like(site.statistics)
    if best is None:
        return zone
    zone.source, zone.turbine, zone.lcoe_usd_mwh = best.source, best.turbine, best.lcoe_usd_mwh
    zone.take(FarmFigures.like(best))
    zone.net_aep_gwh, zone.net_cf_pct = best.net_aep_gwh, best.net_cf_pct
    zone.caution = "; ".join(dict.fromkeys(filter(None, [best.caution, zone.caution]))) or None
    if site.climate and np.isnan(zone.ws_mean):
        zone.height_m = site.climate.height if np.isnan(zone.height_m) else zone.height_m
        zone.ws_mean = site.climate.overall.mean * site.climate.overall.lift(zone.height_m)
    return zone


def standing(zone: RankedZone, rows: list[YieldRow], rank_by: str) -> tuple[float, ...]:
    """For sorting, highest first. `rows` are the zone's own, for the whole record."""
    if zone.turbine is None:
        return (-1.0,)
    # The first turbine has the same hub in every zone; the records' own heights may differ.
    at_hub = next(row.ws_mean for row in rows if row.source == zone.source)
    by_atlas = next((row.ws_mean for row in rows if row.source == "atlas"), at_hub)
    own = {"resource": at_hub, "score": np.nan_to_num(zone.score, nan=-1)}
    has_ground, figure = zone.suitable_pct > 0, own.get(rank_by, merit(zone, rank_by)[0])
    return not is_demoted(zone, rank_by), has_ground, figure, by_atlas


def mark_ties(zones: list[RankedZone], rank_by: str) -> None:
    """Those within one standard deviation of their difference from the first, which leads the list.

    Errors are the more alike the nearer two zones are, so near zones can be told apart finely.
    """
    first, field = zones[0], CRITERIA[rank_by]
    if rank_by == "score" or not (lead := field.of(first)):
        return
    for zone in zones[1:]:
        is_rival = is_demoted(zone, rank_by) == is_demoted(first, rank_by)
        if zone.turbine and is_rival and (value := field.of(zone)):
            one, other = (_sigma(each) / (1 + (rank_by == "resource")) for each in (first, zone))
            metres = GEOD.inv(first.longitude, first.latitude, zone.longitude, zone.latitude)[2]
            apart = one**2 + other**2 - 2 * one * other * math.exp(-metres / ALIKE_WITHIN)
            zone.tied = math.log(value / lead) ** 2 <= apart if math.isfinite(apart) else None


def _sigma(zone: RankedZone) -> float:
    if not zone.farm_aep_gwh:
        return math.nan
    return (1 - zone.farm_p90_gwh / zone.farm_aep_gwh) / _P90_IN_SIGMAS
