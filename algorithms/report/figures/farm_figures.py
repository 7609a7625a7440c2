"""A farm's layout, its losses and its chances."""

from __future__ import annotations

import numpy as np
from matplotlib.colors import LinearSegmentedColormap
from matplotlib.figure import Figure

from ...engine.farms.uncertainty import exceeded
from ...farm.results import FarmEstimate
from ...palette import ENERGY_RAMP
from ...results import columns as col
from ...text import tr
from .canvas import colour, framed_axes

_MARGIN = 0.25  # of the farm's size, in which neighbours show


def draw_layout(figure: Figure, result: FarmEstimate) -> None:
    farm, axes = result.farm, framed_axes(figure, right=0.55)
    points = np.column_stack([farm.east, farm.north]) / 1000
    own, others = points[: farm.own], points[farm.own :]
    reach = max(np.ptp(own, axis=0).max(), 1) * (_MARGIN if len(others) else 0.06)
    low, high = own.min(axis=0) - reach, own.max(axis=0) + reach
    others = others[((others > low) & (others < high)).all(axis=1)]
    axes.plot(*others.T, "o", color="#9aa5ad", ms=2.5, mew=0)
    dots = axes.scatter(
        *own.T,
        c=100 * (1 - result.waked / result.steps["gross"]),
        s=np.clip(3000 / farm.own, 4, 40),
        cmap=LinearSegmentedColormap.from_list("loss", ENERGY_RAMP[1:]),
        linewidths=0,
    )
    axes.update_datalim([low, high])
    axes.set(xlabel=tr("East (km)"), ylabel=tr("North (km)"))
    axes.set_aspect("equal", adjustable="datalim")
    axes.grid(visible=True)
    bar = figure.colorbar(dots, ax=axes, fraction=0.04, pad=0.02, label=col.WAKE_LOSS_PCT.label)
    bar.outline.set_visible(False)


def draw_waterfall(figure: Figure, result: FarmEstimate) -> None:
    rows = [row for row in result.loss_rows() if row.losses_pct != 0]
    axes, left = framed_axes(figure, left=1.4, top=0.05), [row.net_cf_pct for row in rows]
    starts, ends = [0, *left[1:], 0], [left[0], *left[:-1], left[-1]]
    fills = [colour(3) if row.loss == "unexplained" else colour(1) for row in rows[1:]]
    axes.barh(
        range(len(ends)),
        np.subtract(ends, starts),
        0.7,
        starts,
        color=[colour(0), *fills, colour(2)],
    )
    losses = (f"{-row.losses_pct:+.1f} %".replace("-", "−") for row in rows[1:])
    for place, text in enumerate([f"{left[0]:.1f}", *losses, f"{left[-1]:.1f}"]):
        at = max(starts[place], ends[place]), place
        axes.annotate(text, at, (3, 0), textcoords="offset points", va="center", size=7)
    axes.set_yticks(range(len(ends)), [*(row.label for row in rows), tr("Net")], size=7.5)
    axes.set(
        xlabel=tr("Capacity factor (%)"), xlim=(0, 1.22 * max(ends)), ylim=(len(ends) - 0.4, -0.6)
    )
    axes.grid(visible=False)


def draw_exceedance(figure: Figure, result: FarmEstimate) -> None:
    axes, p50, chances = framed_axes(figure), result.net.sum(), np.linspace(0.5, 99.5, 199)
    axes.plot(exceeded(p50, result.sigma, chances), chances, color=colour(0), lw=1.6)
    for chance in (50, 75, 90):
        energy = exceeded(p50, result.sigma, chance)
        axes.plot(energy, chance, "o", color=colour(1), ms=4)
        label = f"P{chance}: {col.P50_GWH.text(energy)}"
        axes.annotate(label, (energy, chance), (6, 2), textcoords="offset points", size=7.5)
    axes.set(xlabel=col.NET_AEP_GWH.label, ylabel=tr("Chance of more (%)"), ylim=(0, 102))
