"""The report on a register of plants: its yield, and how the model matches what was measured."""

from __future__ import annotations

from functools import partial

import numpy as np
from matplotlib.figure import Figure

from ..engine.arrays import Array
from ..formats.geo import geodesy
from ..formats.geo.grid import Grid
from ..progress import Progress
from ..results import columns as col
from ..sources import FilePath
from ..studies.fleets.fitting import REGIONS
from ..studies.fleets.yields import Fleet, SkillRow
from ..studies.maps.scene import land_on, view_of
from ..text import tr
from .answers import fleet_answer
from .figures import map_figures
from .figures.canvas import colour, framed_axes
from .page import Block, Page, Picture, Section, listing_of, write_page

_MOST_DOTS = 5000


def write_fleet_report(fleet: Fleet, path: FilePath, progress: Progress) -> None:
    lons, lats, net = fleet.plants.lons, fleet.plants.lats, fleet.figures("net_cf_pct")
    view = view_of(geodesy.grown_bounds((lons.min(), lats.min(), lons.max(), lats.max()), 30_000))
    size = map_figures.map_size(view)
    yields = partial(_draw_plants, fleet=fleet, view=view, values=net, label=col.NET_CF_PCT.label)
    figures = [
        (f"{np.count_nonzero(np.isfinite(net)):,}", tr("plants")),
        (col.NET_AEP_GWH.text(np.nansum(fleet.figures("net_aep_gwh"))), tr("GWh a year, P50")),
    ]
    sections = [
        Section(tr("Yield"), [Picture(yields, size, tr("Each plant's modelled yield."), "png")])
    ]
    if fleet.skill:
        first = fleet.skill[0]
        figures += [
            (f"{first.bias_pts:+.1f}", tr("points of bias")),
            (f"{first.mae_pts:.1f}", tr("points of mean absolute error")),
        ]
        sections.insert(0, Section(tr("Against measured yields"), _against_measured(fleet, view)))
    write_page(Page(tr("Fleet yield"), fleet_answer(fleet), figures, sections), path, progress)


def _against_measured(fleet: Fleet, view: Grid) -> list[Block]:
    residuals = partial(
        _draw_plants,
        fleet=fleet,
        view=view,
        values=fleet.figures("residual_pts"),
        label=col.RESIDUAL_PTS.label,
        is_signed=True,
    )
    how = tr(
        "Points of capacity factor. The plants are split into up to {count} regions, and each is "
        "calibrated on the others alone. Among known plants, a calibration does better than that.",
        count=REGIONS,
    )
    return [
        listing_of(fleet.skill, SkillRow.columns(), how),
        Picture(
            residuals,
            map_figures.map_size(view),
            tr("Red plants deliver less than the model gives."),
            "png",
        ),
        Picture(
            partial(_draw_scatter, fleet=fleet),
            (7.2, 3.3),
            tr("On the line, model and measurement agree."),
            "png",
        ),
    ]


def _few(values: Array) -> Array:
    known = np.flatnonzero(np.isfinite(values))
    return known[:: known.size // _MOST_DOTS + 1]


def _draw_plants(
    figure: Figure, fleet: Fleet, view: Grid, values: Array, label: str, is_signed: bool = False
) -> None:
    axes, shown = map_figures.map_axes(figure, view), _few(values)
    map_figures.draw_land(axes, land_on(view))
    low, high = np.percentile(np.abs(values[shown]) if is_signed else values[shown], [2, 98])
    dots = axes.scatter(
        *view.to_cells(fleet.plants.lons[shown], fleet.plants.lats[shown]),
        c=values[shown],
        s=np.clip(6000 / shown.size, 4, 45),
        cmap="RdBu_r" if is_signed else "viridis",
        vmin=-high if is_signed else low,
        vmax=high,
        edgecolors="#333333",
        linewidths=0.3,
        zorder=5,
    )
    map_figures.draw_colour_bar(figure, dots, label)


def _draw_scatter(figure: Figure, fleet: Fleet) -> None:
    measured = fleet.plants.measured_cf
    panels = {
        col.NET_CF_PCT.label: fleet.figures("net_cf_pct"),
        col.VALIDATED_CF_PCT.label: fleet.figures("validated_cf_pct"),
    }
    span = np.nanmin([measured, *panels.values()]) - 2, np.nanmax([measured, *panels.values()]) + 2
    for index, (axes, (label, values)) in enumerate(zip(framed_axes(figure, 2), panels.items())):
        shown = _few(values + measured)
        axes.plot(span, span, color="#9aa5ad", lw=1)
        axes.plot(measured[shown], values[shown], "o", color=colour(index), ms=3, mew=0, alpha=0.7)
        axes.set(
            xlabel=tr("Measured capacity factor (%)"),
            ylabel=label,
            xlim=span,
            ylim=span,
            visible=shown.size > 0,
        )
