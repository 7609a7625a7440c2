"""The report of a screening or an assessment: the answer first, then the grounds for it."""

from __future__ import annotations

import math
from functools import partial

from matplotlib.figure import Figure

from ..engine.climate.weibull import Weibull
from ..palette import in_words
from ..parameters.site import SeaOptions
from ..progress import Progress
from ..results import columns as col
from ..sources import FilePath
from ..studies.zones.ranking import CRITERIA, RankedZone
from ..studies.zones.result import Assessment
from ..studies.zones.yields import YieldRow, row_warnings
from ..text import tr
from .answers import answer
from .farm_reports import farm_sections
from .figures import map_figures, wind_figures, yield_figures
from .figures.canvas import Axes, framed_axes
from .page import Block, Page, Picture, Section, listing_of, plain_listing, write_page
from .score_report import score_blocks

_DETAILED_ZONES = 10
_CHARTED_BARS = 48
_RANKING = (
    col.RANK,
    col.NAME,
    col.SCORE,
    col.TURBINE,
    col.FARM_MW,
    col.FARM_CF_PCT,
    col.FARM_AEP_GWH,
    col.FARM_P90_GWH,
    col.FARM_LCOE_USD_MWH,
)
_SETTING = (
    col.NAME,
    col.SURFACE,
    col.DEPTH_M,
    col.FOUNDATION,
    col.ELEVATION_M,
    col.SLOPE_DEG,
    col.SHORE_KM,
    col.GRID_KM,
)
_SITE = (
    col.NAME,
    col.LATITUDE,
    col.LONGITUDE,
    col.AREA_KM2,
    col.WS_MEAN,
    col.WS_TOP10,
    col.PD_MEAN,
    col.PD_TOP10,
    col.WAVE_HEIGHT_M,
)
_YIELD = (
    col.ZONE,
    col.TURBINE,
    col.HUB_HEIGHT_M,
    col.REWS_MS,
    col.MIN_HUB_M,
    col.AIR_GAP_M,
    col.GROSS_AEP_GWH,
    col.FLAT_AEP_GWH,
    col.FLAT_SERIES_AEP_GWH,
    col.FLAT_CF_PCT,
    col.FARM_CF_PCT,
)
_CLIMATE = (
    col.SOURCE,
    col.PERIOD,
    col.WS_MEAN,
    col.WD_PREVAILING,
    col.WEIBULL_A,
    col.WEIBULL_K,
    col.WEIBULL_LOC,
    col.R2,
    col.SHEAR,
    col.STABILITY,
    col.AIR_DENSITY,
    col.FLAT_AEP_GWH,
)


def write_report(
    result: Assessment, path: FilePath, progress: Progress, title: str | None = None
) -> None:
    write_page(assessment_page(result, title), path, progress)


def assessment_page(result: Assessment, title: str | None) -> Page:
    ranked = [zone for zone in result.zones.rows if zone.rank]
    best = ranked[0]
    sections = [
        Section(tr("Ranking"), [_ranking(result), *_maps(result)[:1]]),
        Section(tr("Scores"), score_blocks(result.survey)),
        *(farm_sections(result.farms) if result.farms else []),
        Section(tr("What the rules removed"), _rules(result)),
        Section(tr("The zones"), _zones(result.zones.rows, result.survey.study.sea_options)),
        Section(tr("Turbines"), _turbines(result)),
        Section(tr("Energy by zone and turbine"), _energy(result, ranked)),
        *(
            Section(tr("Wind in {zone}", zone=z.name), _wind(result, z))
            for z in ranked[:_DETAILED_ZONES]
        ),
        Section(tr("Method"), _method(len(ranked))),
    ]
    figures = [
        (f"{col.FARM_CF_PCT.text_of(best)} %", tr("expected capacity factor")),
        (
            col.FARM_AEP_GWH.text_of(best),
            tr("GWh a year from the farm; P90 {farm_p90_gwh}", **best.texts()),
        ),
        (f"{result.best_row(best).ws_mean:.1f} m/s", tr("mean wind in the zone, at hub height")),
    ]
    if math.isfinite(best.farm_lcoe_usd_mwh):
        figures.insert(2, (col.FARM_LCOE_USD_MWH.text_of(best), tr("USD/MWh, cost of energy")))
    if best.foundation:
        figures.append(
            (
                f"{best.depth_m:.0f} m",
                tr("of water; foundation: {foundation}", foundation=in_words(best.foundation)),
            )
        )
    return Page(
        title or tr("Wind farm site screening"),
        answer(result),
        figures,
        [s for s in sections if s.blocks],
    )


def draw_zone_distribution(axes: Axes, result: Assessment, row: YieldRow) -> None:
    """The record under its fit; for the atlas, which has no record, the Weibull alone."""
    climate = result.survey.site(row.zone).climate
    fit = climate.overall.fit.weibull if climate else Weibull(row.weibull_a, row.weibull_k)
    bins = climate.overall.histogram if climate else None
    wind_figures.draw_distribution(axes, bins, {wind_figures.weibull_label(fit): fit})
    axes.set_xlabel(
        tr(
            "Wind speed at {height:g} m (m/s)",
            height=climate.height if climate else row.hub_height_m,
        )
    )


def yearly_rows(result: Assessment, row: YieldRow) -> list[YieldRow]:
    rows = result.rows(zone=row.zone, turbine=row.turbine, source="reanalysis", period=None)
    return [each for each in rows if each.period.isdigit()]


def _ranking(result: Assessment) -> Block:
    rank_by, zones = result.turbine_options.rank_by, result.zones.rows
    caption = tr(
        "Each zone with a farm of its best turbine, ranked by {measure}.", measure=in_words(rank_by)
    )
    fields = dict.fromkeys([*_RANKING, CRITERIA[rank_by]])
    fields |= dict.fromkeys([col.SUITABLE_PCT] * any(zone.conflicts for zone in zones))
    fields |= dict.fromkeys([col.FLAGS] * any(zone.flags for zone in zones))
    return listing_of(zones, list(fields), caption)


def _maps(result: Assessment) -> list[Block]:
    scene = result.survey.scene
    if scene is None:
        return []
    shapes = {
        site.name: shape for site, shape in zip(result.survey.sites, result.survey.zones.shapes)
    }
    zones = [(str(zone.rank or "–"), shapes[zone.name]) for zone in result.zones.rows]
    keys = [
        tr("The zones, numbered by rank."),
        tr("White line: the suitable area.") if scene.suitability else "",
        tr("Dashed: the boundary.") if scene.boundary else "",
        tr("Triangles and dark lines: the electricity grid.") if scene.power_grid else "",
    ]
    entries = len(scene.suitability.legend) if scene.suitability else 0
    return [
        Picture(
            partial(draw, scene=scene, zones=zones),
            map_figures.map_size(scene.grid, count),
            caption,
            "png",
        )
        for draw, count, caption in (
            (map_figures.draw_wind_map, 0, " ".join(filter(None, keys))),
            (
                map_figures.draw_rules_map,
                entries,
                tr("Each cell is coloured by the first rule that it fails."),
            ),
        )
    ]


def _rules(result: Assessment) -> list[Block]:
    if result.survey.scene is None or result.survey.scene.suitability is None:
        return []
    rows = result.survey.scene.suitability.rows_shown
    caption = tr(
        "The rules apply in this order, each to what the earlier ones left. What only one rule "
        "removes is what dropping it would give back."
    )
    return [
        listing_of(
            rows,
            (
                col.LABEL,
                col.REMOVED_KM2,
                col.REMAINING_KM2,
                col.SHARE_PCT,
                col.COVERS_KM2,
                col.ONLY_KM2,
            ),
            caption,
        ),
        _maps(result)[1],
    ]


def _zones(zones: list[RankedZone], sea_options: SeaOptions) -> list[Block]:
    blocks: list[Block] = [
        listing_of(zones, _SITE, tr("Means are weighted by area.")),
        listing_of(zones, _SETTING, tr("Distances run from the zone's centre.")),
    ]
    if any(zone.conflicts for zone in zones):
        blocks.insert(0, listing_of(zones, (col.NAME, col.SUITABLE_PCT, col.CONFLICTS)))
    sounded = [zone for zone in zones if math.isfinite(zone.shallow_pct)][:30]
    if sounded:
        draw = partial(yield_figures.draw_depth_shares, zones=sounded, sea_options=sea_options)
        blocks.append(
            Picture(draw, (7.2, 0.8 + 0.26 * len(sounded)), tr("Water depth in each zone."))
        )
    return blocks


def _turbines(result: Assessment) -> list[Block]:
    heads = (
        tr("Turbine"),
        tr("Rating (kW)"),
        tr("Rotor (m)"),
        tr("Source of the curve"),
        tr("Licence"),
    )
    rows = [
        (t.name, f"{t.rated_kw:g}", f"{t.rotor_diameter:g}", t.source, t.licence)
        for t in result.turbines
    ]
    size = 7.2, 2.3 + yield_figures.legend_height(len(rows))
    draw = partial(yield_figures.draw_curves, turbines=result.turbines)
    return [plain_listing(heads, rows), Picture(draw, size, tr("Power and power coefficient."))]


def _energy(result: Assessment, ranked: list[RankedZone]) -> list[Block]:
    rows = result.rows()
    charted = rows[: max(_CHARTED_BARS // len(result.turbines), 1) * len(result.turbines)]
    height = 0.7 + yield_figures.legend_height(len(result.turbines)) + 0.17 * max(len(charted), 3)
    caption = tr(
        "Wind from the {source}, over the whole zone. For comparing turbines, each is taken alone "
        "with {loss}; the expected figure is its farm's.",
        source=in_words(result.survey.source),
        loss=tr("one flat loss, that of the calibration's plants")
        if result.is_calibrated
        else tr("a flat loss of {losses:g} %", losses=result.turbine_options.losses),
    )
    blocks: list[Block] = [
        Picture(partial(yield_figures.draw_yield_bars, rows=charted), (7.2, height), caption),
        listing_of(rows, _YIELD, caption, row_warnings),
    ]
    if any(math.isfinite(row.air_gap_m) for row in rows):
        blocks.append(
            tr(
                "At the minimum hub height the blade tip meets the highest wave, taken as twice "
                "the extreme wave height. The air gap is what lies above that, and should be 15 m "
                "or more. This is a screening rule, not a 50-year design wave."
            )
        )
    pairs = [result.rows(zone=z.name, turbine=z.turbine, source=None) for z in ranked]
    if any(len(pair) > 1 for pair in pairs):
        fields = (
            col.ZONE,
            col.TURBINE,
            col.SOURCE,
            col.WS_MEAN,
            col.WEIBULL_K,
            col.FLAT_AEP_GWH,
            col.FLAT_CF_PCT,
        )
        both = [row for pair in pairs for row in pair]
        blocks.append(listing_of(both, fields, tr("Reanalysis and atlas side by side.")))
    return blocks


def _wind(result: Assessment, zone: RankedZone) -> list[Block]:
    row, climate = result.best_row(zone), result.survey.site(zone.name).climate
    rows = result.rows(zone=zone.name, turbine=zone.turbine, source=None, period=None)
    caption = tr(
        "At the {hub:g} m hub of the {turbine}.", hub=row.hub_height_m, turbine=row.turbine
    )
    years = yearly_rows(result, row)

    def draw(figure: Figure) -> None:
        axes = framed_axes(figure, 2) if years else [framed_axes(figure)]
        draw_zone_distribution(axes[0], result, row)
        if years:
            yield_figures.draw_years(axes[1], years)

    title = (
        tr("Wind speeds with their fit, and the yield of each year.")
        if years
        else tr("Wind speeds.")
    )
    blocks: list[Block] = [
        listing_of(rows, _CLIMATE, caption, row_warnings),
        Picture(draw, (7.2, 2.3), title),
    ]
    if climate:
        periods = [climate.overall, *climate.years] if len(climate.years) != 1 else climate.years
        roses = {in_words(period.label): period.rose for period in periods if period.rose}
        if roses:
            draw_roses = partial(wind_figures.draw_roses, roses=roses)
            caption = tr("Where the wind comes from, at {height:g} m.", height=climate.height)
            blocks.append(Picture(draw_roses, wind_figures.roses_size(len(roses)), caption))
    return blocks


def _method(zones: int) -> list[Block]:
    blocks: list[Block] = [
        tr(
            "The workflow follows Khoudiri et al. 2026 (doi 10.1371/journal.pone.0348181). A "
            "Weibull distribution is fitted to the reanalysis by maximum likelihood with three "
            "parameters, or taken from the atlas's mean speed and power density. It is carried to "
            "the hub by a power law, averaged over the rotor, corrected for air density and "
            "integrated against the power curve."
        ),
        tr(
            "Each zone's farm is laid out on its suitable ground. Every tower gets the wind of its "
            "own cell; wakes, blockage and each further loss are then taken off."
        ),
        tr(
            "This is a screening from modelled wind. It shows where to look closer and to measure; "
            "it does not replace a measurement campaign or a bankable yield assessment."
        ),
    ]
    if zones > _DETAILED_ZONES:
        blocks.append(
            tr("The wind is shown in detail for the best {count} zones.", count=_DETAILED_ZONES)
        )
    return blocks
