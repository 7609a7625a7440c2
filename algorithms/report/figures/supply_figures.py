"""The supply curve, and how the potential moves with the setbacks."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby

import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from ...results import columns as col
from ...studies.potential.rows import CurveRow, SetbackRow
from ...text import tr, with_unit
from .canvas import colour, figure_text, framed_axes

_SHOWN = 0.98  # of the capacity; the dearest rest would flatten all before it


def draw_supply_curve(figure: Figure, steps: Sequence[CurveRow]) -> None:
    gw, twh, cost = np.array([(s.cumulative_gw, s.cumulative_twh, s.lcoe_usd_mwh) for s in steps]).T
    scale, units = _units(gw[-1])
    power, energy = (np.append(0, each) * scale for each in (gw, twh))
    axes = framed_axes(figure, top=0.45)
    axes.fill_between(power, [*cost, cost[-1]], step="post", color=colour(0), alpha=0.15, lw=0)
    axes.step(power, [*cost, cost[-1]], where="post", color=colour(0), lw=1.6)
    top = 1.15 * cost[min(np.searchsorted(gw, _SHOWN * gw[-1]), len(gw) - 1)]
    axes.set(xlim=(0, power[-1]), ylim=(0, top), ylabel=col.LCOE_USD_MWH.label)
    axes.set_xlabel(with_unit(tr("Capacity, cheapest first"), units[0]))
    above = axes.secondary_xaxis(
        "top",
        functions=(lambda x: np.interp(x, power, energy), lambda e: np.interp(e, energy, power)),
    )
    above.set_xlabel(with_unit(col.NET_AEP_GWH.title, units[1]))
    above.set_xticks(
        [
            e
            for e in MaxNLocator(8, steps=[1, 2, 5, 10]).tick_values(0, energy[-1])
            if e <= energy[-1]
        ]
    )


def draw_setbacks(figure: Figure, rows: Sequence[SetbackRow]) -> None:
    scale, units = _units(most := max(row.capacity_mw for row in rows) / 1000)
    axes = framed_axes(figure)
    for number, (label, own) in enumerate(groupby(rows, lambda row: row.label)):
        x, y = zip(*((row.setback_pct, scale * row.capacity_mw / 1000) for row in own))
        axes.plot(x, y, "o-", color=colour(number), ms=3.5, label=figure_text(label))
    axes.set(xlabel=col.SETBACK_PCT.label, ylabel=with_unit(col.CAPACITY_MW.title, units[0]))
    axes.set(xticks=sorted({row.setback_pct for row in rows}), ylim=(0, 1.1 * scale * most))
    axes.legend()


def _units(gigawatts: float) -> tuple[float, tuple[str, str]]:
    return (1, ("GW", tr("TWh/yr"))) if gigawatts >= 2 else (1000, ("MW", tr("GWh/yr")))
