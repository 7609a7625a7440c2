"""Turbine curves, yields and depth shares."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from ...engine.constants import BETZ_LIMIT
from ...engine.turbines.turbine import Turbine
from ...palette import DEPTH_COLOURS, LAND_COLOUR, depth_labels
from ...parameters.site import SeaOptions
from ...results import columns as col
from ...spatial.zones.statistics import ZoneRow
from ...studies.zones.yields import YieldRow
from ...text import tr
from .canvas import Axes, colour, figure_text, framed_axes


def draw_power_curves(axes: Axes, turbines: Sequence[Turbine]) -> None:
    for index, turbine in enumerate(turbines):
        speeds = np.concatenate([[0, turbine.speeds[0]], turbine.speeds, turbine.speeds[-1:]])
        power = np.concatenate([[0, 0], turbine.power_kw, [0]])
        axes.plot(speeds, power, color=colour(index), lw=1.5, label=figure_text(turbine.name))
    axes.set(xlabel=tr("Wind speed (m/s)"), ylabel=tr("Power (kW)"), xlim=(0, None), ylim=(0, None))


def draw_curves(figure: Figure, turbines: Sequence[Turbine]) -> None:
    power, coefficient = framed_axes(figure, 2, left=0.7, top=legend_height(len(turbines)))
    draw_power_curves(power, turbines)
    for index, turbine in enumerate(turbines):
        speeds = turbine.speeds[turbine.speeds >= 3]
        coefficient.plot(speeds, turbine.power_coefficient(speeds), color=colour(index), lw=1.5)
    coefficient.axhline(BETZ_LIMIT, color="#888888", lw=0.8, ls="--")
    coefficient.annotate(
        tr("Betz limit"), (1, BETZ_LIMIT + 0.01), xycoords=("axes fraction", "data"), ha="right"
    )
    coefficient.set(
        xlabel=tr("Wind speed (m/s)"),
        ylabel=tr("Power coefficient Cp"),
        xlim=(0, None),
        ylim=(0, 0.66),
    )
    top_legend(figure, power)


def draw_yield_bars(figure: Figure, rows: Sequence[YieldRow]) -> None:
    zones, turbines = (list(dict.fromkeys(map(key.of, rows))) for key in (col.ZONE, col.TURBINE))
    pair = framed_axes(figure, 2, left=name_margin(zones), top=legend_height(len(turbines)))
    pair[1].sharey(pair[0])
    thickness = 0.8 / len(turbines)
    for axes, field in zip(pair, (col.FLAT_AEP_GWH, col.FLAT_CF_PCT)):
        for index, turbine in enumerate(turbines):
            own = [row for row in rows if row.turbine == turbine]
            places = [zones.index(row.zone) - 0.4 + (index + 0.5) * thickness for row in own]
            values = [field.of(row) for row in own]
            bars = axes.barh(
                places, values, 0.9 * thickness, color=colour(index), label=figure_text(turbine)
            )
            axes.bar_label(
                bars, [f"{value:#.3g}".rstrip(".") for value in values], padding=2, size=7
            )
        axes.set_xlabel(field.label)
        axes.margins(x=0.12, y=0.02)
        axes.grid(visible=False)
    name_rows(pair[0], zones)
    pair[1].tick_params(labelleft=False)
    top_legend(figure, pair[0])


def draw_years(axes: Axes, rows: Sequence[YieldRow]) -> None:
    """Rows of one zone and turbine, one for each year."""
    years = [int(row.period) for row in rows]
    axes.bar(
        years, [row.net_aep_gwh for row in rows], 0.7, color="#6bb3d1", label=tr("Weibull fit")
    )
    hourly = [row.series_aep_gwh for row in rows]
    axes.plot(years, hourly, "o", color=colour(1), ms=3.5, label=tr("Hour by hour"))
    axes.set(
        ylabel=tr("Net energy (GWh/yr)"),
        xlim=(years[0] - 0.8, years[-1] + 0.8),
        ylim=(0, 1.3 * max(hourly) or 1),
    )
    if len(years) > 6:
        axes.xaxis.set_major_locator(MaxNLocator(6, integer=True))
    else:
        axes.set_xticks(years)
    axes.legend(loc="upper center", ncol=2, handlelength=1.2, fontsize=7.5)


def draw_depth_shares(figure: Figure, zones: Sequence[ZoneRow], sea_options: SeaOptions) -> None:
    names = [zone.name for zone in zones]
    axes = framed_axes(figure, left=name_margin(names), top=0.3, right=0.2)
    start = np.zeros(len(zones))
    fields = (col.SHALLOW_PCT, col.MEDIUM_PCT, col.DEEP_PCT, col.LAND_PCT)
    for field, fill, label in zip(
        fields, (*DEPTH_COLOURS, LAND_COLOUR), (*depth_labels(sea_options), tr("Land"))
    ):
        shares = np.array([field.of(zone) or 0 for zone in zones])
        if field != col.LAND_PCT or shares.any():
            bars = axes.barh(range(len(zones)), shares, 0.7, start, color=fill, label=label)
            texts = [f"{share:.0f} %" if share >= 6 else "" for share in shares]
            axes.bar_label(
                bars,
                texts,
                label_type="center",
                size=7.5,
                color="white" if field == col.DEEP_PCT else "black",
            )
        start = start + shares
    axes.set(xlabel=tr("Share of the zone (%)"), xlim=(0, 100))
    axes.grid(visible=False)
    name_rows(axes, names)
    top_legend(figure, axes)


def legend_height(entries: int) -> float:
    return 0.2 + 0.17 * -(-entries // 4)


def top_legend(figure: Figure, axes: Axes, columns: int = 4) -> None:
    figure.legend(
        *axes.get_legend_handles_labels(),
        loc="upper center",
        ncol=columns,
        handlelength=1.2,
        columnspacing=1,
        fontsize=7.5,
    )


def name_margin(names: Sequence[str]) -> float:
    return 0.25 + 0.072 * min(max(map(len, names)), 24)


def name_rows(axes: Axes, names: Sequence[str]) -> None:
    axes.set_yticks(range(len(names)), [figure_text(name, 24) for name in names])
    axes.invert_yaxis()
