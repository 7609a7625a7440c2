"""The potential's tables, from its sums."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...engine.arrays import Array
from ...engine.constants import HOURS_PER_YEAR
from ...results import columns as col
from ...results.rows import Row, column
from ...results.table import Table
from ...spatial.potential.pricing import SURFACES, Candidate
from ...spatial.potential.siting import GWH, MW, TURBINES, UNWAKED_GWH, USD
from ...spatial.potential.sums import KM2, WIND_CLASSES, Sums


@dataclass
class _Named(Row):
    name: str = column(col.NAME, "")


@dataclass
class Figures(Row):
    """What some suitable ground could hold, yield and cost."""

    suitable_km2: float = column(col.SUITABLE_KM2)
    capacity_mw: float = column(col.CAPACITY_MW)
    net_aep_gwh: float = column(col.NET_AEP_GWH)
    net_cf_pct: float = column(col.NET_CF_PCT)
    lcoe_usd_mwh: float = column(col.LCOE_USD_MWH)
    turbines: int = column(col.TURBINES, 0)
    wake_loss_pct: float = column(col.WAKE_LOSS_PCT)


@dataclass
class _Area(_Named):
    area_km2: float = column(col.AREA_KM2)


@dataclass
class RegionRow(Figures, _Area):
    """A region's potential."""

    land_mw: float = column(col.LAND_MW)
    fixed_mw: float = column(col.FIXED_MW)
    floating_mw: float = column(col.FLOATING_MW)
    uncovered_pct: float = column(col.UNCOVERED_PCT)


@dataclass
class _Part(_Named):
    surface: str | None = column(col.SURFACE)
    wind_class: int | None = column(col.WIND_CLASS)


@dataclass
class SplitRow(Figures, _Part):
    """A region's share on one surface and in one wind class."""


@dataclass
class _Machine(Row):
    code: int = column(col.CODE, 0)
    turbine: str = column(col.TURBINE, "")
    hub_height_m: float = column(col.HUB_HEIGHT_M)


@dataclass
class TurbineShare(Figures, _Machine):
    """Where one turbine is the cheapest."""


@dataclass
class _Trial(Row):
    label: str = column(col.LABEL, "")
    setback_pct: float = column(col.SETBACK_PCT)
    setback_m: float = column(col.SETBACK_M)
    change_pct: float = column(col.CHANGE_PCT)


@dataclass
class SetbackRow(Figures, _Trial):
    """The total, if one rule had another setback."""


@dataclass
class CurveRow(Row):
    """A step of the supply curve; its factor and cost are the step's own."""

    cumulative_gw: float = column(col.CUMULATIVE_GW)
    cumulative_twh: float = column(col.CUMULATIVE_TWH)
    net_cf_pct: float = column(col.NET_CF_PCT)
    lcoe_usd_mwh: float = column(col.LCOE_USD_MWH)
    capacity_mw: float = column(col.CAPACITY_MW)
    net_aep_gwh: float = column(col.NET_AEP_GWH)


def figures_of(sums: Array) -> Figures:
    """From one column of sums."""
    mw, gwh, unwaked = float(sums[MW]), float(sums[GWH]), sums[UNWAKED_GWH]
    row = Figures(float(sums[KM2]), mw, gwh, turbines=round(sums[TURBINES]))
    if gwh:
        row.net_cf_pct = 1e5 * gwh / (mw * HOURS_PER_YEAR)
        row.lcoe_usd_mwh = sums[USD] / (1000 * gwh)
        row.wake_loss_pct = 100 * (1 - gwh / unwaked) if unwaked not in (0, gwh) else math.nan
    return row


def by_surface_and_class(groups: Array | None) -> Array:
    """A region's sums by figure, surface and wind class."""
    shape = KM2 + 1, len(SURFACES), WIND_CLASSES
    return np.zeros(shape) if groups is None else groups.reshape(shape)


def region_row(name: str, km2: float, groups: Array | None) -> RegionRow:
    """A region's row, from its sums."""
    surfaces = by_surface_and_class(groups).sum(axis=2)
    row = RegionRow.like(_Area(name, km2), figures_of(surfaces.sum(axis=1)))
    row.land_mw, row.fixed_mw, row.floating_mw, unknown = surfaces[MW].tolist()
    if unknown:  # without depths, the two cannot be told apart
        row.fixed_mw, row.floating_mw = row.fixed_mw or math.nan, row.floating_mw or math.nan
    return row


def split_rows(name: str, groups: Array | None) -> list[SplitRow]:
    """A region's rows for each surface and wind class that it has."""
    sums = by_surface_and_class(groups)
    return [
        SplitRow.like(_Part(name, SURFACES[surface], kind + 1), figures_of(sums[:, surface, kind]))
        for surface, kind in np.argwhere(sums[KM2]).tolist()
    ]


def one_way_rows(groups: Array) -> tuple[list[SplitRow], list[SplitRow]]:
    """By surface, and by wind class."""
    sums = by_surface_and_class(groups)
    surfaces = zip((_Part(surface=each) for each in SURFACES), sums.sum(axis=2).T)
    classes = zip((_Part(wind_class=n + 1) for n in range(WIND_CLASSES)), sums.sum(axis=1).T)
    first, second = (
        [SplitRow.like(part, figures_of(own)) for part, own in parts if own[KM2]]
        for parts in (surfaces, classes)
    )
    return first, second


def turbine_table(
    candidates: Sequence[Candidate], sums: Mapping[int, Array]
) -> Table[TurbineShare]:
    """A row for each turbine that is the cheapest somewhere."""
    rows = []
    for number, candidate in sorted(
        {candidate.number: candidate for candidate in candidates}.items()
    ):
        own = [each for index, each in sums.items() if candidates[index].number == number]
        if (total := sum(own, np.zeros(KM2 + 1)))[KM2]:
            machine = _Machine(number, candidate.farm.turbine.name, candidate.farm.hub)
            rows.append(TurbineShare.like(machine, figures_of(total)))
    return Table(TurbineShare.columns(), rows)


def curve_table(sums: Sums) -> Table[CurveRow]:
    """The supply curve, cheapest step first."""
    steps = np.pad(sums.curve[:, sums.curve[MW] > 0], ((0, 1), (0, 0)))
    so_far = zip(steps[MW].cumsum() / 1000, steps[GWH].cumsum() / 1000)
    rows = [CurveRow.like(CurveRow(*sofar), figures_of(s)) for sofar, s in zip(so_far, steps.T)]
    return Table(CurveRow.columns(), rows)


def curve_totals(steps: Sequence[CurveRow]) -> Figures:
    """The figures of some steps of the supply curve together."""
    sums = np.zeros(KM2 + 1)
    sums[[MW, GWH]] = np.sum([(step.capacity_mw, step.net_aep_gwh) for step in steps], axis=0)
    sums[USD] = 1000 * sum(step.lcoe_usd_mwh * step.net_aep_gwh for step in steps)
    return figures_of(sums)


def setback_row(
    label: str, factor: float, metres: float, sums: Array, given_mw: float
) -> SetbackRow:
    """The total with one setback times `factor`, beside the capacity as it was given."""
    change = 100 * (sums[MW] / given_mw - 1)
    return SetbackRow.like(_Trial(label, 100 * factor, factor * metres, change), figures_of(sums))
