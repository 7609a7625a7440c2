"""Zones against turbines: the yield of each pair, and the ranking."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ...engine.turbines.turbine import Turbine
from ...formats.geo.vectors import read_features
from ...formats.staging import scratch_folder
from ...formats.turbines.reader import choose_turbines
from ...parameters.study import Plan, Study
from ...parameters.turbines import TurbineOptions
from ...periods import ALL
from ...progress import Progress
from ...results import columns as col
from ...results.rows import Column, column
from ...results.table import Table
from ...sources import VectorInput
from ...spatial.maps.cost import no_costs
from ...spatial.maps.waves import with_wave_map
from ...spatial.screening.suitability import Suitability, no_scores
from ...spatial.screening.table_rules import largest_sizes
from ...spatial.screening.verdicts import Verdicts
from ...spatial.study_data import StudyData
from ...text import listing, tr
from ..farms.energy import FarmRow
from ..maps.scene import build_scene
from .conflicts import under_the_rules
from .costs import zone_cost
from .expected import expected_farm
from .own_layouts import OwnLayout
from .ranking import RankedZone, mark_ties, merit, ranked_zone, standing
from .survey import Place, Survey, survey_zones
from .whole_farms import ZoneFarms, work_out_farms, zone_farms
from .yields import YieldRow, row_warnings, yield_rows

_SOURCES_DIFFER = 0.10


@dataclass
class RankedYield(YieldRow):
    """With what its zone says of itself."""

    rank: int | None = column(col.RANK)
    score: float = column(col.SCORE)
    depth_m: float = column(col.DEPTH_M)
    shore_km: float = column(col.SHORE_KM)
    grid_km: float = column(col.GRID_KM)
    suitable_pct: float = column(col.SUITABLE_PCT)
    conflicts: str | None = column(col.CONFLICTS)
    tied: bool | None = column(col.TIED)


_ZONE_COLUMNS = list(dict.fromkeys([col.RANK, *RankedZone.columns()]))


@dataclass(frozen=True, eq=False)
class Assessment:
    """`zones` is ranked, each with its best turbine; `yields` has every pair, source and period."""

    zones: Table[RankedZone]
    yields: Table[YieldRow]
    survey: Survey
    turbines: list[Turbine]
    turbine_options: TurbineOptions
    farms: ZoneFarms | None = None

    @property
    def suitability(self) -> Suitability | None:
        return self.survey.scene.suitability if self.survey.scene else None

    def rows(
        self,
        zone: str | None = None,
        turbine: str | None = None,
        source: str | None = "",
        period: str | None = ALL,
    ) -> list[YieldRow]:
        """Rows of `yields`, where None matches all. The source is by default the ranking's."""
        wanted = zone, turbine, self.survey.source if source == "" else source, period
        return [
            row
            for row in self.yields.rows
            if all(
                each in (None, own)
                for each, own in zip(wanted, (row.zone, row.turbine, row.source, row.period))
            )
        ]

    def best_row(self, zone: RankedZone) -> YieldRow:
        return self.rows(zone.name, zone.turbine)[0]

    def farm_row(self, zone: str) -> FarmRow | None:
        rows = self.farms.table.rows if self.farms else []
        return next((row for row in rows if row.zone == zone), None)

    def ranked_pairs(self) -> list[RankedYield]:
        """`rows()` with each zone's rank, and its turbines from best to worst."""
        zones, rank_by = {zone.name: zone for zone in self.zones.rows}, self.turbine_options.rank_by
        rows = [RankedYield.like(zones[row.zone], row) for row in self.rows()]
        rows.sort(
            key=lambda row: (row.turbine == zones[row.zone].turbine, merit(row, rank_by)),
            reverse=True,
        )
        return sorted(rows, key=lambda row: row.rank or 0)


def assess_zones(
    zones: VectorInput, study: Study, progress: Progress, with_map: bool = True
) -> Assessment:
    turbines = checked_turbines(study.plan.turbine_options, progress)
    survey = survey_layer(zones, study, progress.part(0, 0.9), with_map)
    return rank_zones(survey, turbines, study.plan, progress.part(0.9, 1))


def survey_layer(
    zones: VectorInput, study: Study, progress: Progress, with_map: bool = True
) -> Survey:
    features = read_features(zones, tr("zones"), progress, "polygons")
    with scratch_folder() as scratch:
        data = StudyData(with_wave_map(study, scratch, progress.part(0, 0.1)), progress)
        scene = build_scene(features, data) if with_map else None
        verdicts = under_the_rules(features, data, progress.part(0.1, 0.2))
        return survey_zones(features, data, scene, verdicts, progress.part(0.2, 1))


def checked_turbines(turbine_options: TurbineOptions, progress: Progress) -> list[Turbine]:
    """The turbines, refused before any long work if the hub height does not suit them."""
    return note_turbines(choose_turbines(turbine_options, progress), turbine_options, progress)


def note_turbines(
    turbines: list[Turbine], turbine_options: TurbineOptions, progress: Progress
) -> list[Turbine]:
    hubs = [
        f"{each.name} {each.choose_hub_height(turbine_options.hub_height):g} m" for each in turbines
    ]
    progress.assume(tr("Hub heights: {hubs}.", hubs=listing(hubs, 40)))
    progress.assume(
        tr(
            "For single turbines, losses of all kinds, wakes included, are a flat {losses:g} %.",
            losses=turbine_options.losses,
        )
    )
    return turbines


def rank_zones(
    survey: Survey,
    turbines: list[Turbine],
    plan: Plan,
    progress: Progress,
    layouts: Mapping[str, OwnLayout] | None = None,
) -> Assessment:
    options, has_farms = plan.turbine_options, plan.farm_options.farm
    _check_verdicts(survey.verdicts, turbines, options, progress)
    yields = [
        _yields(site, survey, turbines, plan, progress)
        for site in progress.part(0, 0.2 if has_farms else 1).each(survey.sites)
    ]
    whole = [[row for row in rows if row.period == ALL] for rows in yields]
    rivals = [[row for row in rows if row.source == survey.source] for rows in whole]
    built = {}
    if has_farms:
        rivals = [_worth_laying_out(rows, layouts or {}, options.rank_by) for rows in rivals]
        named = {turbine.name: turbine for turbine in turbines}
        pairs = [(row, named[row.turbine]) for rows in rivals for row in rows]
        built = work_out_farms(survey, pairs, layouts or {}, plan, progress.part(0.2, 1))
    elif survey.neighbours:
        progress.warn(tr("NEIGHBOURS count only in whole farms; switch FARM on."))
    zones = [
        ranked_zone(site, max(rows, key=lambda row: merit(row, options.rank_by), default=None))
        for site, rows in zip(survey.sites, rivals)
    ]
    order = _in_order(zones, whole, survey.verdicts, options.rank_by, progress)
    ranked = [zones[index] for index in order]
    assessment = Assessment(
        survey.zones.table(_ZONE_COLUMNS, zones, order),
        Table(YieldRow.columns(), [row for index in order for row in yields[index]]),
        survey,
        turbines,
        options,
        zone_farms(built, ranked, options.rank_by, progress) if has_farms else None,
    )
    _warn(assessment, progress)
    return assessment


def _yields(
    site: Place, survey: Survey, turbines: list[Turbine], plan: Plan, progress: Progress
) -> list[YieldRow]:
    options, rows = plan.turbine_options, []
    patch = survey.shape_of(site) if survey.are_patches else None
    for turbine in turbines:
        hub = turbine.choose_hub_height(options.hub_height)
        rows += (own := yield_rows(site, turbine, hub, options.losses))
        for row in (row for row in own if row.period == ALL):
            row.lcoe_usd_mwh = zone_cost(site, turbine, hub, row.net_cf_pct, plan, progress)
            if row.source == survey.source:
                row.take(expected_farm(site, patch, row, turbine, plan, progress))
                row.price_farm()
    return rows


def _worth_laying_out(
    rows: list[YieldRow], layouts: Mapping[str, OwnLayout], rank_by: str
) -> list[YieldRow]:
    """Of one zone's turbines: that of the user's layout, or all whose farms could decide."""
    own = layouts.get(rows[0].zone) if rows else None
    if own and (named := [row for row in rows if row.turbine == own.turbine]):
        return named
    return (
        rows
        if rank_by.startswith("farm_")
        else sorted(rows, key=lambda row: merit(row, rank_by), reverse=True)[:1]
    )


def _in_order(
    zones: list[RankedZone],
    rows: list[list[YieldRow]],
    verdicts: Verdicts,
    rank_by: str,
    progress: Progress,
) -> list[int]:
    for zone, score, share, broken in zip(
        zones, verdicts.totals, verdicts.suitable_pct, verdicts.conflicts
    ):
        zone.score, zone.suitable_pct, zone.conflicts = score, share, "; ".join(broken) or None
    if rank_by.endswith("lcoe"):
        _check_costs(zones, progress)
    order = sorted(
        range(len(zones)), key=lambda i: standing(zones[i], rows[i], rank_by), reverse=True
    )
    for rank, index in enumerate(order, 1):
        zones[index].rank = rank if zones[index].turbine else None
    mark_ties([zones[index] for index in order], rank_by)
    if any(zone.is_forbidden for zone in zones):
        progress.assume(tr("A zone of which under half passes the rules ranks behind all others."))
    return order


def _check_verdicts(
    verdicts: Verdicts, turbines: list[Turbine], options: TurbineOptions, progress: Progress
) -> None:
    if options.rank_by == "score" and not verdicts.criteria:
        raise no_scores()
    sizes = largest_sizes(turbines, options.hub_height)
    if any(sizes[key] > size for key, size in verdicts.sizes.items()):
        progress.warn(
            tr(
                "The setbacks were for a smaller turbine; choose the turbines, and find the zones "
                "again."
            )
        )


def _check_costs(zones: list[RankedZone], progress: Progress) -> None:
    unpriced = [zone.name for zone in zones if np.isnan(zone.lcoe_usd_mwh)]
    if len(unpriced) == len(zones):
        raise no_costs()
    if unpriced:
        progress.warn(
            tr(
                "{zones} have no cost, for want of a depth or a distance, and rank last.",
                zones=listing(unpriced),
            )
        )


def _warn(assessment: Assessment, progress: Progress) -> None:
    doubts: dict[tuple[Column, str], list[YieldRow]] = defaultdict(list)
    chosen = {(zone.name, zone.turbine) for zone in assessment.zones.rows}
    for row in assessment.rows():
        for field in row_warnings(row):
            if field != col.TURBINE or (row.zone, row.turbine) in chosen:  # the table flags all
                doubts[field, row.turbine].append(row)
    for (field, turbine), rows in doubts.items():
        worst = max(rows, key=lambda row: _severity(row, field))
        zones = listing(row.zone for row in rows)
        progress.warn(f"{turbine} ({zones}): {row_warnings(worst)[field]}")
    if any(np.isfinite(row.air_gap_m) for row in assessment.yields.rows):
        progress.assume(
            tr(
                "The air gap is measured to twice the extreme wave height: a screening rule, not "
                "a 50-year design wave."
            )
        )
    atlas = {(r.zone, r.turbine): r.net_aep_gwh for r in assessment.rows(source="atlas")}
    apart = {
        row.zone: None
        for row in assessment.rows(source="reanalysis")
        if (other := atlas.get((row.zone, row.turbine)))
        and abs(row.net_aep_gwh / other - 1) > _SOURCES_DIFFER
    }
    if apart:
        progress.warn(
            tr(
                "In {zones}, reanalysis and atlas yields differ by over 10 %. Near a coast the "
                "reanalysis mixes land and sea; look at both.",
                zones=listing(apart),
            )
        )


def _severity(row: YieldRow, field: Column) -> float:
    if field == col.AIR_GAP_M:
        return -row.air_gap_m
    if field == col.TURBINE:
        return row.ws_mean
    return abs(row.net_aep_gwh / row.series_aep_gwh - 1)
