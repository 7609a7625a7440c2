"""The one route from a laid-out farm to its energy and its cost."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..engine.arrays import Array, Values, picked
from ..engine.farms.calibration import Correction
from ..engine.farms.wakes import Farm
from ..engine.turbines import energy
from ..engine.turbines.turbine import Turbine
from ..errors import WindScreenError
from ..formats.registers.reader import Register
from ..parameters.farms import FarmOptions
from ..parameters.study import Plan
from ..progress import Progress
from ..text import tr
from .cost import stated_cost_per_kw
from .losses import itemised_losses, wake_model
from .positions import in_plane, place_farm
from .power import STEPS, tower_powers
from .results import FarmEstimate
from .site import SiteConditions, Terrain
from .uncertainty import NUDGE, uncertainties
from .wind import AtlasCells, WindClimate, tower_winds


@dataclass(frozen=True, eq=False)
class TowerSites:
    """All that the layers say of the places of a farm's towers."""

    places: Array  # rows of longitude and latitude
    terrain: Terrain
    conditions: SiteConditions
    atlas: AtlasCells | None = None
    density: Values = None  # kg/m³, where it was given as a number or a layer
    correction: Correction = Correction()
    caution: str | None = None

    @property
    def on_land(self) -> bool:
        """A farm has the surface of most of its towers."""
        return bool(np.mean(self.terrain.on_land) > 0.5)


def estimate_farm(
    name: str,
    sites: TowerSites,
    turbines: Sequence[Turbine],
    hubs: Array,
    climate: WindClimate | None,
    neighbours: Register | None,
    plan: Plan,
    progress: Progress,
    regular_spacing: float | None = None,
) -> FarmEstimate:
    """Works out what a farm delivers and costs, with a turbine and a hub height for each tower.

    Each tower has its own wind, and the wakes act on those winds. `regular_spacing` is for farms
    too large to wake tower by tower; see `tower_powers`.
    """
    options, on_land = plan.farm_options, sites.on_land
    if regular_spacing is None:
        farm = place_farm(name, sites.places, turbines, hubs, neighbours, progress)
    else:
        farm = in_plane(sites.places, turbines, hubs)
    wind = tower_winds(hubs, sites.terrain, sites.atlas, climate, sites.density)
    _note_wind(sites, climate, options, progress)
    for turbine in farm.own_turbines:
        _note_thrust(turbine, progress)

    model = wake_model(options, on_land, progress)
    powers = tower_powers(farm, wind, model, options.turbulence / 100, progress, regular_spacing)
    steps = dict(zip(STEPS, energy.annual_energy(powers)))
    left = steps["turbulence"]
    if not left.sum() > 0:
        raise CalmSite(tr("This wind never turns the turbine; check the climate's unit."))

    conditions = sites.conditions.with_mean_wave(climate.mean_wave if climate else None)
    for key, percent in itemised_losses(options, on_land, conditions.mean_wave, progress).items():
        steps[key] = left = left * (1 - percent / 100)
    if np.any(sites.correction.factor != 1):
        steps["calibration"] = left * sites.correction.factor

    sensitivity = abs(powers[-1].sum() / powers[-2].sum() - 1) / NUDGE
    wake_gain = steps["gross"].sum() / steps["neighbours"].sum() - 1
    sigma = np.mean(sites.correction.sigma)
    errors, one_year = uncertainties(
        sensitivity, wake_gain, on_land, climate, sigma, plan, progress
    )
    cautions = [climate.caution if climate else None, sites.caution]
    return FarmEstimate(
        farm=farm,
        places=sites.places,
        on_land=on_land,
        options=options,
        wind=wind,
        depths=np.where(sites.terrain.on_land, np.nan, conditions.depth + np.zeros(farm.own)),
        usd_per_kw=_cost_per_kw(farm, on_land, conditions, plan, progress),
        caution="; ".join(dict.fromkeys(filter(None, cautions))) or None,
        steps=steps,
        errors=errors,
        one_year=one_year,
    )


class CalmSite(WindScreenError):
    """The wind is too weak for the turbine to yield anything."""


def _cost_per_kw(
    farm: Farm, on_land: bool, conditions: SiteConditions, plan: Plan, progress: Progress
) -> float:
    """The mean over the towers by rating. One that cannot be priced costs what the others do."""
    kinds, hubs = farm.kinds[: farm.own], farm.hub_heights[: farm.own]
    costs, ratings = np.empty((2, farm.own))
    for kind, hub in set(zip(kinds.tolist(), hubs.tolist())):
        alike, turbine = (kinds == kind) & (hubs == hub), farm.turbines[kind]
        site = picked(conditions, alike)
        costs[alike] = stated_cost_per_kw(turbine, hub, on_land, site, plan, progress)
        ratings[alike] = turbine.rated_kw
    priced = np.isfinite(costs)
    if not priced.any():
        return np.nan
    if not priced.all():
        progress.assume(tr("A tower without a depth costs what the farm's others do."))
    return float(np.average(costs[priced], weights=ratings[priced]))


def _note_wind(
    sites: TowerSites, climate: WindClimate | None, options: FarmOptions, progress: Progress
) -> None:
    if sites.atlas is None:
        source = tr("Without a wind speed layer, all of a farm's towers get the climate's wind.")
    elif climate is None:
        source = tr("Each tower gets the wind of its own cell of the atlas.")
    else:
        source = tr(
            "Each tower gets the mean speed of its own cell of the atlas, with the directions and "
            "the shape of the climate."
        )
    progress.assume(source)
    progress.assume(tr("The turbulence intensity is {percent:g} %.", percent=options.turbulence))
    if climate is None or not climate.has_directions:
        (progress.warn if options.farm else progress.assume)(
            tr(
                "The wind has no directions, so for wakes it comes from all sides alike; give "
                "reanalysis or a climate with directions."
            )
        )


def _note_thrust(turbine: Turbine, progress: Progress) -> None:
    if turbine.thrust is None:
        progress.assume(
            tr(
                "{name} has no thrust curve, so a generic one is worked out from its power curve, "
                "with a Ct of at most 0.8.",
                name=turbine.name,
            )
        )
