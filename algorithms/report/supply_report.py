"""The report of the technical potential."""

from __future__ import annotations

from functools import partial

from matplotlib.figure import Figure

from ..palette import COST_RAMP
from ..progress import Progress
from ..results import columns as col
from ..sources import FilePath
from ..spatial.screening.suitability import Suitability
from ..studies.maps.scene import Scene
from ..studies.potential.result import Potential, PotentialMaps
from ..text import tr
from .answers import potential_answer, power_text
from .figures import map_figures
from .figures.supply_figures import draw_setbacks, draw_supply_curve
from .page import Block, Page, Picture, Section, listing_of, write_page

_FIGURES = (col.SUITABLE_KM2, col.CAPACITY_MW, col.NET_AEP_GWH, col.NET_CF_PCT, col.LCOE_USD_MWH)
_SHARES = 0.1, 0.25, 0.5, 0.75, 0.9, 1.0
_LISTED = 400


def write_potential_report(
    result: Potential, path: FilePath, progress: Progress, title: str | None = None
) -> None:
    write_page(potential_page(result, title), path, progress)


def potential_page(result: Potential, title: str | None) -> Page:
    total = result.total
    figures = [
        (power_text(total.capacity_mw), tr("in {turbines} turbines", **total.texts())),
        (power_text(total.net_aep_gwh, ("GWh", "TWh")), tr("a year, after all losses")),
        (f"{col.NET_CF_PCT.text_of(total)} %", tr("net capacity factor")),
        (col.LCOE_USD_MWH.text_of(total), tr("USD/MWh on average")),
    ]
    sections = [
        Section(tr("Supply curve"), _supply(result)),
        Section(tr("Where"), _where(result)),
        Section(tr("By surface and wind class"), _split(result)),
        Section(tr("Turbines"), _turbines(result)),
        Section(
            tr("What the rules removed"),
            what_rules_removed(result.suitability, result.maps.scene if result.maps else None),
        ),
        Section(tr("Other setbacks"), _setbacks(result)),
    ]
    return Page(
        title or tr("Technical wind potential"), potential_answer(result), figures, sections
    )


def _supply(result: Potential) -> list[Block]:
    steps = list({id(step): step for step in map(result.step_at, _SHARES)}.values())
    columns = col.CUMULATIVE_GW, col.CUMULATIVE_TWH, col.NET_CF_PCT, col.LCOE_USD_MWH
    draw = partial(draw_supply_curve, steps=result.curve.rows)
    return [
        Picture(draw, (7.2, 3.1), tr("What each further turbine's energy would cost.")),
        listing_of(
            steps, columns, tr("Points on the curve; factor and cost are the last turbine's.")
        ),
        tr(
            "A technical potential is what the rules and the wind allow. It is no forecast: it "
            "asks nothing of the grid's strength, of demand or of consent."
        ),
    ]


def _where(result: Potential) -> list[Block]:
    rows = sorted(result.regions.rows, key=lambda row: -row.capacity_mw)[:_LISTED]
    table = listing_of(
        [*rows, result.total] if len(rows) > 1 else rows,
        (col.NAME, col.AREA_KM2, *_FIGURES),
        tr("The largest first; the workbook has them all.") if len(rows) == _LISTED else "",
    )
    if not (maps := result.maps):
        return [table]
    size = map_figures.map_size(maps.scene.grid)
    return [
        Picture(partial(_draw_costs, maps=maps), size, tr("The suitable area, by cost."), "png"),
        table,
    ]


def _draw_costs(figure: Figure, maps: PotentialMaps) -> None:
    axes = map_figures.draw_value_map(
        figure, maps.scene, maps.cost, col.LCOE_USD_MWH.label, COST_RAMP
    )
    map_figures.draw_regions(axes, maps.scene.grid, maps.regions)


def _split(result: Potential) -> list[Block]:
    return [
        listing_of(result.by_surface, (col.SURFACE, *_FIGURES, col.WAKE_LOSS_PCT)),
        listing_of(result.by_class, (col.WIND_CLASS, *_FIGURES, col.WAKE_LOSS_PCT)),
    ]


def _turbines(result: Potential) -> list[Block]:
    columns = col.TURBINE, col.HUB_HEIGHT_M, col.TURBINES, *_FIGURES
    table, legend = listing_of(result.turbines.rows, columns), result.turbine_legend
    if len(legend) < 2 or not (maps := result.maps):
        return [table]
    draw = partial(map_figures.draw_class_map, scene=maps.scene, codes=maps.turbine, legend=legend)
    size = map_figures.map_size(maps.scene.grid, len(legend))
    return [table, Picture(draw, size, tr("The cheapest turbine in each place."), "png")]


def what_rules_removed(suitability: Suitability, scene: Scene | None) -> list[Block]:
    """A table, under a map if there is a scene for one."""
    columns = col.LABEL, col.REMOVED_KM2, col.REMAINING_KM2, col.SHARE_PCT, col.ONLY_KM2
    table = listing_of(suitability.rows_shown, columns)
    if not scene:
        return [table]
    draw = partial(map_figures.draw_rules_map, scene=scene, zones=[])
    size = map_figures.map_size(scene.grid, len(suitability.legend))
    return [Picture(draw, size, tr("Each place by the first rule that it fails."), "png"), table]


def _setbacks(result: Potential) -> list[Block]:
    if not (rows := result.setbacks.rows):
        return [tr("No rule with a setback takes any ground.")]
    columns = col.LABEL, col.SETBACK_M, *_FIGURES[:3], col.CHANGE_PCT
    caption = tr("The total if one rule's setback changed, for the rules that alone take most.")
    return [
        Picture(partial(draw_setbacks, rows=rows), (7.2, 2.8), caption),
        listing_of(rows, columns),
    ]
