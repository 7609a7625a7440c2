"""Zones against turbines: the yield of each pair, and the ranking."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ...engine.turbines.turbine import Turbine
from ...farm.cost import cost_of_energy, no_costs, stated_cost_per_kw
from ...farm.losses import calibrated_plan
from ...farm.typical import single_turbine
from ...formats.layers.reader import read_features
from ...formats.staging import scratch_folder
from ...formats.turbines.reader import choose_turbines
from ...parameters import jobs
from ...parameters.study import Plan, Study
from ...parameters.turbines import TurbineOptions
from ...periods import ALL
from ...progress import Progress
from ...results import columns as col
from ...results.table import Table
from ...sources import VectorInput
from ...spatial.maps.waves import with_wave_map
from ...spatial.screening.suitability import no_scores
from ...spatial.screening.turbine_setbacks import TurbineSize
from ...spatial.screening.verdicts import Verdicts
from ...spatial.study_data import StudyData
from ...text import listing, tr
from ..farms.ground_rules import zones_under_the_rules
from ..maps.scene import build_scene
from .doubts import warn_of_doubts
from .farm_tables import farm_tables
from .farms import Pair, ZoneFarm, work_out_farms
from .own_layouts import OwnLayout
from .ranking import MOSTLY, RankedZone, is_demoted, mark_ties, merit, ranked_zone, standing
from .result import Assessment
from .survey import Survey, survey_zones
from .yields import YieldRow, yield_rows

_ZONE_COLUMNS = list(dict.fromkeys([col.RANK, *RankedZone.columns()]))


def assess_zones(
    zones: VectorInput,
    study: Study,
    progress: Progress,
    with_map: bool = True,
    every_row: bool = True,
) -> Assessment:
    """Ranks the user's zones by what the study's turbines would deliver in them."""
    turbines = checked_turbines(study.plan.turbine_options, progress)
    survey = survey_layer(zones, study, progress.part(0, 0.6), with_map)
    result = rank_zones(survey, turbines, study.plan, progress.part(0.6, 1), None, every_row)
    note_unused_settings(jobs.ASSESS_ZONES, result, study.plan, progress)
    return result


def survey_layer(
    zones: VectorInput, study: Study, progress: Progress, with_map: bool = True
) -> Survey:
    """Reads the user's zones, holds them against the rules, and surveys their wind."""
    features = read_features(zones, tr("zones"), progress, "polygons")
    with scratch_folder() as scratch:
        data = StudyData(with_wave_map(study, scratch, progress.part(0, 0.1)), progress)
        scene = build_scene(features, data) if with_map else None
        verdicts = zones_under_the_rules(features, data, progress.part(0.1, 0.2))
        return survey_zones(features, data, scene, verdicts, progress.part(0.2, 1))


def checked_turbines(turbine_options: TurbineOptions, progress: Progress) -> list[Turbine]:
    """The turbines, refused before any long work if the hub height does not suit them."""
    turbines = choose_turbines(turbine_options, progress)
    hubs = [
        f"{each.name} {each.choose_hub_height(turbine_options.hub_height):g} m" for each in turbines
    ]
    progress.assume(tr("Hub heights: {hubs}.", hubs=listing(hubs, 40)))
    return turbines


def rank_zones(
    survey: Survey,
    turbines: list[Turbine],
    plan: Plan,
    progress: Progress,
    layouts: Mapping[str, OwnLayout] | None = None,
    every_row: bool = True,
) -> Assessment:
    """Works out each turbine's farm in each zone, and orders the zones by RANK_BY.

    `layouts` are the user's own towers, by zone. Without `every_row`, the table of yields is for
    no reader, and lacks what cannot change the ranking: single years, and the losers' farms.
    """
    options, layouts = plan.turbine_options, layouts or {}
    _check_verdicts(survey.verdicts, turbines, options, progress)
    plan = calibrated_plan(plan, survey.tower_layers.calibration, progress)
    yields = _single_turbines(survey, turbines, plan, every_row, progress.part(0, 0.2))
    whole = [[row for row in rows if row.period == ALL] for rows in yields]
    named = {turbine.name: turbine for turbine in turbines}
    rivals = {
        (zone, named[row.turbine]): row
        for zone, rows in enumerate(whole)
        for row in rows
        if row.source == survey.source
    }

    farms: dict[Pair, ZoneFarm] = {}
    if not (every_row or layouts or options.rank_by.startswith("farm_")):
        farms = _farms_of_favourites(survey, rivals, plan, progress.part(0.2, 0.5))
    settled = {zone for zone, _ in farms}
    pairs = [pair for pair in rivals if pair[0] not in settled]
    farms |= work_out_farms(survey, pairs, layouts, plan, progress.part(0.5 if farms else 0.2, 0.9))
    _take_figures(rivals, farms)
    best = _best_pairs(rivals, farms, options.rank_by)
    if plan.farm_options.farm:
        rough = [pair for pair in best.values() if farms[pair].is_rough]
        farms |= work_out_farms(survey, rough, {}, plan, progress.part(0.9, 1), in_full=True)
        _take_figures(rivals, farms)

    zones = []
    for index, site in enumerate(survey.sites):
        pair = best.get(index)
        zones.append(zone := ranked_zone(site, rivals[pair] if pair else None))
        verdict = farms[pair].verdict if pair else survey.verdicts.of(index)
        zone.score, zone.suitable_pct = survey.verdicts.totals[index], verdict.suitable_pct
        zone.conflicts = "; ".join(verdict.conflicts) or None
        zone.flags = "; ".join(verdict.flags) or None
        if zone.flags:
            progress.warn(
                tr("{zone} lies on flagged ground: {flags}.", zone=zone.name, flags=zone.flags)
            )
        if pair:
            progress.inherit(farms[pair].noted)
    order = _in_order(zones, whole, options.rank_by, progress)

    tables = None
    if plan.farm_options.farm:
        shown = {zones[index].name: farms[pair] for index, pair in best.items()}
        tables = farm_tables(shown, [zones[index] for index in order], options.rank_by, progress)
    assessment = Assessment(
        survey.zones.table(_ZONE_COLUMNS, zones, order),
        Table(YieldRow.columns(), [row for index in order for row in yields[index]]),
        survey,
        turbines,
        plan,
        {site.on_land for site in survey.sites}
        | {farm.estimate.on_land for farm in farms.values() if farm.estimate},
        tables,
    )
    warn_of_doubts(assessment.rows, assessment.zones.rows, progress)
    return assessment


def note_unused_settings(job: jobs.Job, result: Assessment, plan: Plan, progress: Progress) -> None:
    """Names those of the job's settings that had no effect on a ranking."""
    costs = [(row.lcoe_usd_mwh, row.farm_lcoe_usd_mwh) for row in result.yields.rows]
    study, is_priced = replace(result.survey.study, plan=plan), bool(np.isfinite(costs).any())
    jobs.note_unused(job, study, progress, result.surfaces, is_priced)


def _single_turbines(
    survey: Survey, turbines: list[Turbine], plan: Plan, with_years: bool, progress: Progress
) -> list[list[YieldRow]]:
    """By zone, the rows of every turbine, still without their farms."""
    calibration, singles = survey.tower_layers.calibration, {}
    for on_land in {site.on_land for site in survey.sites}:
        for turbine in turbines:
            hub = turbine.choose_hub_height(plan.turbine_options.hub_height)
            singles[on_land, turbine] = single_turbine(
                turbine, hub, on_land, plan, calibration, progress
            )
    if calibration is None:
        progress.assume(
            tr(
                "The fields net_cf_pct, net_aep_gwh and lcoe_usd_mwh are for one turbine with a "
                "flat loss of {losses:g} %. Those that begin with farm_ are for the farm that is "
                "laid out on a zone's suitable ground.",
                losses=plan.turbine_options.losses,
            )
        )

    yields: list[list[YieldRow]] = []
    for site in progress.each(survey.sites):
        yields.append([])
        for turbine in turbines:
            single = singles[site.on_land, turbine]
            rows = yield_rows(site, single, with_years)
            place = site.on_land, site.conditions
            cost = stated_cost_per_kw(turbine, single.hub, *place, plan, progress)
            for row in rows:
                if row.period == ALL:
                    row.lcoe_usd_mwh = float(cost_of_energy(cost, row.net_cf_pct))
            yields[-1] += rows
    return yields


def _farms_of_favourites(
    survey: Survey, rows: Mapping[Pair, YieldRow], plan: Plan, progress: Progress
) -> dict[Pair, ZoneFarm]:
    """The farm of each zone's best turbine by the flat loss, where it can well be built."""
    by_merit = sorted(
        rows, key=lambda pair: merit(rows[pair], plan.turbine_options.rank_by), reverse=True
    )
    favourites = {pair[0]: pair for pair in reversed(by_merit)}
    farms = work_out_farms(survey, list(favourites.values()), {}, plan, progress)
    return {
        pair: farm
        for pair, farm in farms.items()
        if farm.estimate and farm.verdict.suitable_pct >= MOSTLY
    }


def _take_figures(rows: Mapping[Pair, YieldRow], farms: Mapping[Pair, ZoneFarm]) -> None:
    for pair, farm in farms.items():
        rows[pair].take(replace(farm.figures(), calibration=rows[pair].calibration))


def _best_pairs(
    rows: Mapping[Pair, YieldRow], farms: Mapping[Pair, ZoneFarm], rank_by: str
) -> dict[int, Pair]:
    """Each zone's best turbine. The user's own comes first, then any that can be built there."""

    def standing_of(pair: Pair) -> tuple[bool, bool, bool, tuple[float, float]]:
        farm = farms[pair]
        has_ground = rank_by.startswith("farm_") or farm.verdict.suitable_pct >= MOSTLY
        return bool(farm.own), bool(farm.estimate), has_ground, merit(rows[pair], rank_by)

    best: dict[int, Pair] = {}
    for pair in farms:
        zone = pair[0]
        best[zone] = max(best.get(zone, pair), pair, key=standing_of)
    return best


def _in_order(
    zones: list[RankedZone],
    rows: list[list[YieldRow]],
    rank_by: str,
    progress: Progress,
) -> list[int]:
    if rank_by.endswith("lcoe"):
        _check_costs(zones, progress)
    order = sorted(
        range(len(zones)), key=lambda i: standing(zones[i], rows[i], rank_by), reverse=True
    )
    for rank, index in enumerate(order, 1):
        zones[index].rank = rank if zones[index].turbine else None
    mark_ties([zones[index] for index in order], rank_by)
    if any(is_demoted(zone, rank_by) for zone in zones):
        progress.assume(
            tr(
                "A zone of which under half passes the rules ranks behind all others; a RANK_BY "
                "that begins with farm_ goes by what can be built in it."
            )
        )
    return order


def _check_verdicts(
    verdicts: Verdicts, turbines: list[Turbine], options: TurbineOptions, progress: Progress
) -> None:
    if options.rank_by == "score" and not verdicts.criteria:
        raise no_scores()
    sizes = {TurbineSize.of(each, options.hub_height) for each in turbines}
    if verdicts.sizes and not sizes <= set(verdicts.sizes):
        progress.warn(
            tr(
                "The setbacks were for other turbines; choose the turbines, and find the zones "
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
