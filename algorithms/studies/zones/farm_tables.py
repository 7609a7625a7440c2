"""The tables that FARM adds: each zone's farm, its towers, and its chance of being the best."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ...engine.farms.uncertainty import chance_of_best
from ...farm.results import FarmEstimate, FarmRow, PositionRow, TowerRow, position_rows
from ...formats.geo import geodesy
from ...formats.tables.stations import Position, point_table
from ...progress import Progress
from ...results.table import Table
from ...text import tr
from .farms import ZoneFarm
from .ranking import ALIKE_WITHIN, RankedZone, is_demoted

_SHARED = 0.9  # of the variance in wakes and losses, which the same methods and turbines share


@dataclass
class PlacedYield(TowerRow, PositionRow):
    """A turbine of a layout, with what it yields there."""


@dataclass(frozen=True, eq=False)
class FarmTables:
    """The farm of each zone's best turbine, in the order of the ranking."""

    estimates: dict[str, FarmEstimate]
    table: Table[FarmRow]
    layout: Table[PlacedYield]
    own: set[str]  # the zones whose turbines the user placed


def farm_tables(
    farms: Mapping[str, ZoneFarm], ranked: list[RankedZone], rank_by: str, progress: Progress
) -> FarmTables:
    """`farms` has the best turbine's farm by the zone's name."""
    zones, estimates, rows = [], {}, []
    towers: list[PlacedYield] = []
    places: list[Position | None] = []
    for zone in ranked:
        farm = farms.get(zone.name)
        if farm and farm.estimate:
            zones.append(zone)
            estimates[zone.name] = farm.estimate
            rows.append(replace(farm.estimate.row(), zone=zone.name))
            towers += _towers(zone.name, farm, farm.estimate)
            places += map(tuple, farm.estimate.places.tolist())
    if rows:
        _add_chances(rows, list(estimates.values()), zones, rank_by, progress)
    return FarmTables(
        estimates,
        Table(FarmRow.columns(), rows),
        point_table(PlacedYield.columns(), towers, places),
        {name for name in estimates if farms[name].own},
    )


def _towers(zone: str, farm: ZoneFarm, estimate: FarmEstimate) -> list[PlacedYield]:
    positions = position_rows(zone, estimate.farm.own, estimate.farm.turbines[0], estimate.hub)
    towers = [PlacedYield.like(*each) for each in zip(positions, estimate.tower_rows())]
    for tower in np.flatnonzero(~farm.verdict.allows(*estimate.places.T)):
        towers[tower].conflicts = tr("Outside the suitable area")
    return towers


def _add_chances(
    rows: list[FarmRow],
    energies: list[FarmEstimate],
    zones: list[RankedZone],
    rank_by: str,
    progress: Progress,
) -> None:
    xyz = geodesy.to_xyz(*np.array([(zone.longitude, zone.latitude) for zone in zones]).T)
    by_distance = np.exp(-np.linalg.norm(xyz[:, None] - xyz, axis=-1) / ALIKE_WITHIN)
    by_method = _SHARED + (1 - _SHARED) * np.eye(len(rows))
    covariance = np.zeros_like(by_method)
    for key in dict.fromkeys(key for each in energies for key in each.errors):
        errors = np.array([each.errors.get(key, 0) for each in energies])
        covariance += np.outer(errors, errors) * (
            by_method if key in ("wakes", "energy") else by_distance
        )
    scores = np.array([_score(row, rank_by) for row in rows])
    scores *= [is_demoted(zone, rank_by) == is_demoted(zones[0], rank_by) for zone in zones]
    for row, chance in zip(rows, chance_of_best(scores, covariance)):
        row.best_pct = 100 * chance
    progress.assume(
        tr(
            "For the chance of being best, errors in wind are the more alike the nearer two zones "
            "are (to 37 % at 100 km), and 90 % of the variance in wakes and losses is shared. "
            "Costs are taken as certain."
        )
    )


def _score(row: FarmRow, rank_by: str) -> float:
    if rank_by.endswith("lcoe"):
        return float(np.nan_to_num(1 / row.lcoe_usd_mwh))
    energies = {"net_aep": row.p50_gwh, "farm_aep": row.p50_gwh, "farm_p90": row.p90_gwh}
    return energies.get(rank_by, row.net_cf_pct)
