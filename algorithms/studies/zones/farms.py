"""The farm of each turbine in each zone: laid out on the suitable ground, and worked out."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from ...engine.arrays import picked
from ...engine.farms.regular_array import MOST_IN_ARRAY
from ...engine.turbines.turbine import Turbine
from ...farm.estimate import CalmSite, TowerSites, estimate_farm
from ...farm.layout import (
    Layout,
    check_size,
    lay_out,
    note_layout,
    rough_count,
    shortfall,
    spacings,
)
from ...farm.plot import Plot
from ...farm.results import FarmEstimate
from ...farm.wind import WindClimate
from ...formats.geo.raster_output import small_cache
from ...parameters.farms import FarmOptions
from ...parameters.study import Plan
from ...progress import Progress
from ...spatial.screening.turbine_setbacks import TurbineSize
from ...spatial.screening.verdicts import Verdict
from ...text import tr
from ..farms.ground_rules import warn_of_forbidden
from ..farms.layouts import batched, on_the_atlas, plot_of, suitable_ground
from .own_layouts import OwnLayout
from .survey import Survey
from .yields import FarmFigures

_MOST_SAMPLED = 2000  # towers that are worked out, unless the farm is to be shown
_MOST_PLACED = 50_000

Pair = tuple[int, Turbine]  # a zone's place in the survey, and a turbine


@dataclass(eq=False)
class ZoneFarm:
    """One turbine's farm in one zone. Its notes reach the log only if it is the zone's best."""

    verdict: Verdict
    layout: Layout
    noted: Progress
    own: OwnLayout | None = None  # if the user placed the towers
    stands_for: float = 1  # turbines that each tower is a sample of
    is_rough: bool = False  # whether its wakes are those of a regular array
    estimate: FarmEstimate | None = None  # None if it has no turbine

    def figures(self) -> FarmFigures:
        """Its fields in the tables of zones and yields."""
        if self.estimate is None:
            return FarmFigures(farm_turbines=0, farm_mw=0, farm_aep_gwh=0, farm_p90_gwh=0)
        row, times = self.estimate.row(), self.stands_for
        return FarmFigures(
            farm_cf_pct=row.net_cf_pct,
            farm_aep_gwh=times * row.p50_gwh,
            farm_p90_gwh=times * row.p90_gwh,
            farm_turbines=round(times * row.turbines),
            farm_mw=times * row.capacity_mw,
            farm_wake_loss_pct=row.wake_loss_pct,
            farm_lcoe_usd_mwh=row.lcoe_usd_mwh,
            farm_ws_max=self.estimate.wind.speed.max(),
        )


def work_out_farms(
    survey: Survey,
    pairs: Sequence[Pair],
    own_layouts: Mapping[str, OwnLayout],
    plan: Plan,
    progress: Progress,
    in_full: bool = False,
) -> dict[Pair, ZoneFarm]:
    """Lays out and estimates each pair's farm. Pairs of one zone should follow each other.

    Unless `in_full`, a farm of over 400 turbines gets the wakes of a regular array.
    """
    farms: dict[Pair, ZoneFarm] = {}
    plots: dict[int, Plot] = {}
    for zone, turbine in progress.part(0, 0.4).each(pairs):
        if zone not in plots:
            plots = {zone: plot_of(survey.zones.shapes[zone])}
        own = own_layouts.get(survey.sites[zone].name)
        farms[zone, turbine] = _laid_out(
            survey, (zone, turbine), plots[zone], own, plan, in_full, progress.quiet()
        )
    if not any(len(farm.layout.places) for farm in farms.values()):
        return farms

    places, parts = batched([farm.layout.places for farm in farms.values()])
    with small_cache:
        sites = survey.tower_layers.at(places, progress)
    for (pair, farm), part in progress.part(0.4, 1).each(list(zip(farms.items(), parts))):
        _estimate(survey, pair, farm, picked(sites, part), plan, in_full)
    return farms


def _climate(survey: Survey, zone: int) -> WindClimate | None:
    climate = survey.sites[zone].climate
    return climate.for_farms() if climate and survey.source == "reanalysis" else None


def _laid_out(
    survey: Survey,
    pair: Pair,
    plot: Plot,
    own: OwnLayout | None,
    plan: Plan,
    in_full: bool,
    noted: Progress,
) -> ZoneFarm:
    (zone, turbine), options = pair, plan.farm_options
    site = survey.sites[zone]
    verdict = survey.verdicts.of(zone, TurbineSize.of(turbine, plan.turbine_options.hub_height))
    if own and own.turbine in (None, turbine.name):
        names = np.array(own.names)[~verdict.allows(*own.places.T)]
        warn_of_forbidden(site.name, names.tolist(), list(verdict.conflicts), noted)
        layout = Layout(own.places, None, *spacings(options, site.on_land))
        return ZoneFarm(verdict, layout, noted, own)

    plot, on_land = suitable_ground(plot, site.on_land, verdict, survey.tower_layers.site)
    count = rough_count(plot, turbine, options, on_land)
    if in_full:
        check_size(site.name, count)
    elif count > _MOST_PLACED:
        return _thinned(plot, turbine, options, on_land, count, verdict, noted)
    climate, atlas = _climate(survey, zone), survey.tower_layers.atlas
    winds = climate.table if climate else None, atlas.speed.sample if atlas else None
    layout = lay_out(plot, turbine, options, on_land, *winds)
    if trouble := shortfall(site.name, layout, turbine, options):
        noted.warn(trouble)
    if options.farm or not len(layout.places):
        note_layout(site.name, layout, turbine, noted)
    if in_full or len(layout.places) <= _MOST_SAMPLED:
        return ZoneFarm(verdict, layout, noted)
    sample = np.linspace(0, len(layout.places) - 1, _MOST_SAMPLED).astype(np.intp)
    stands_for = len(layout.places) / _MOST_SAMPLED
    return ZoneFarm(verdict, replace(layout, places=layout.places[sample]), noted, None, stands_for)


def _thinned(
    plot: Plot,
    turbine: Turbine,
    options: FarmOptions,
    on_land: bool,
    count: float,
    verdict: Verdict,
    noted: Progress,
) -> ZoneFarm:
    """A farm of about `count` turbines, too many to place: counted by area, and sampled."""
    along, across = spacings(options, on_land)
    stretch = math.sqrt(plot.area / count / (along * across)) / turbine.rotor_diameter
    places = plot.some_places()
    noted.assume(tr("A farm of over {count:,} turbines is counted by area.", count=_MOST_PLACED))
    layout = Layout(places, None, stretch * along, stretch * across)
    return ZoneFarm(verdict, layout, noted, None, count / len(places))


def _estimate(
    survey: Survey, pair: Pair, farm: ZoneFarm, sites: TowerSites, plan: Plan, in_full: bool
) -> None:
    (zone, turbine), noted = pair, farm.noted
    name = survey.sites[zone].name
    sites = on_the_atlas(name, sites, noted)
    count = len(sites.places)
    if not count:
        return

    spacing, neighbours = None, survey.neighbours
    farm.is_rough = not (in_full or farm.own) and count * farm.stands_for > MOST_IN_ARRAY
    if farm.is_rough:
        spacing = round(max(math.sqrt(farm.layout.along * farm.layout.across), 2), 2)
        (noted.warn if neighbours else noted.assume)(
            tr(
                "A farm of over {count} turbines gets the wakes of a regular array, without "
                "neighbours; FARM works it out tower by tower.",
                count=MOST_IN_ARRAY,
            )
        )
    hubs = np.full(count, turbine.choose_hub_height(plan.turbine_options.hub_height))
    farm_itself = name, sites, [turbine] * count, hubs, _climate(survey, zone)
    with suppress(CalmSite):
        farm.estimate = estimate_farm(*farm_itself, neighbours, plan, noted, spacing)
