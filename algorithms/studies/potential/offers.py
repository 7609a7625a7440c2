"""The turbines on offer for each surface, with their spacing, losses and prices."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ... import turbine_library
from ...engine.farms.regular_array import in_array
from ...engine.turbines.energy_table import EnergyTable
from ...engine.turbines.turbine import SMALL_BELOW_KW, Turbine
from ...errors import WindScreenError
from ...formats.geo.geodesy import grown_bounds
from ...formats.geo.quantities import probe
from ...formats.geo.world import world_land
from ...formats.turbines.reader import choose_turbine, choose_turbines
from ...parameters.potential import USUAL_SPACINGS, PotentialOptions
from ...parameters.study import Study
from ...parameters.turbines import TurbineOptions
from ...progress import Progress
from ...spatial.maps.cost import note_costs, note_land_costs
from ...spatial.maps.slope import slope_of
from ...spatial.potential.placement import Spacing
from ...spatial.potential.pricing import Offer, Pricing
from ...spatial.screening.book import RuleBook
from ...spatial.study_data import StudyData
from ...text import listing, tr
from ..farms.budget import Exposure, flat_losses, wake_model
from ..farms.wind import ATLAS_YEARS

_CLOSEST = 2.0  # rotors; the wake models do not hold nearer
_FARTHEST_SHORE = 3_000_000.0  # m; no sea lies farther from land
_MOST_TURBINES = 100


def turbines_on_offer(options: TurbineOptions, progress: Progress) -> list[Turbine]:
    """With none chosen, the one that an energy map takes."""
    if not options.is_chosen:
        return [choose_turbine(options, progress)]
    turbines = choose_turbines(options, progress)
    if len(turbines) > _MOST_TURBINES:
        raise WindScreenError(
            tr("There are over {count} turbines; choose fewer.", count=_MOST_TURBINES)
        )
    return turbines


def with_turbines_for_surface(study: Study, options: PotentialOptions) -> Study:
    """Where none is chosen: the library's set for land, for the sea, or both."""
    chosen, surface = study.plan.turbine_options, study.rules.surface
    if chosen.is_chosen:
        return study
    if surface == "auto" and not options.both_surfaces:
        surface = "sea" if study.layers.bathymetry else _usual_surface(study)
    sets = ["land", "sea"] if surface == "auto" else [surface]
    return replace(study, plan=replace(study.plan, turbine_options=replace(chosen, turbines=sets)))


def _usual_surface(study: Study) -> str:
    data = StudyData(study, Progress())
    _, down, across = probe(data.wind_speed)
    on_land = data.site.at(*data.wind_speed.grid.to_lonlat(across + 0.5, down + 0.5)).on_land
    return "land" if np.size(on_land) and np.mean(on_land) > 0.5 else "sea"


def spacing_of(turbine: Turbine, on_land: bool, options: PotentialOptions) -> Spacing:
    if options.capacity_density:
        side = math.sqrt(1000 * turbine.rated_kw / options.capacity_density)
        return side, side
    along, across = _in_rotors(on_land, options)
    return along * turbine.rotor_diameter, across * turbine.rotor_diameter


def offers_for(
    on_land: bool,
    turbines: list[Turbine],
    data: StudyData,
    options: PotentialOptions,
    progress: Progress,
) -> list[Offer]:
    plan, offers = data.study.plan, []
    kept, farm = _kept(on_land, data, options, progress), plan.farm_options
    elsewhere = _for_the_other_surface(on_land, plan.turbine_options)
    for number, turbine in enumerate(turbines, 1):
        progress.check()
        if turbine.name in elsewhere:
            continue
        if turbine.rated_kw < SMALL_BELOW_KW:
            progress.warn(
                tr(
                    "The cost equations do not hold for a turbine as small as the {name}.",
                    name=turbine.name,
                )
            )
        spacing, waked = spacing_of(turbine, on_land, options), None
        if options.losses is None:
            rotors = _checked_rotors(turbine, spacing)
            model = wake_model(farm, on_land, progress)
            waked = EnergyTable(
                in_array(turbine, options.array_size, rotors, model, farm.turbulence / 100)
            )
        hub = turbine.choose_hub_height(plan.turbine_options.hub_height)
        offers.append(
            Offer(number, turbine, hub, on_land, spacing, EnergyTable(turbine), waked, kept)
        )
    _note(on_land, offers, data, options, progress)
    return offers


def pricing_of(
    offers: list[Offer], data: StudyData, book: RuleBook, options: PotentialOptions
) -> Pricing:
    shore = data.land.whole() if data.land else None
    if not (shore or data.power_grid or all(offer.on_land for offer in offers)):
        shore = world_land(grown_bounds(book.grid.bounds(book.area), _FARTHEST_SHORE))
    return Pricing(
        book.grid,
        data.atlas,
        data.site.on(book.grid),
        offers,
        data.study.plan,
        data.calibration,
        data.study.sea_options.deep_limit,
        slope_of(data.elevation) if data.elevation else None,
        data.waves,
        _waves_stop_work(data, options),
        shore,
        data.power_grid.whole() if data.power_grid else None,
    )


def _in_rotors(on_land: bool, options: PotentialOptions) -> tuple[float, float]:
    along, across = USUAL_SPACINGS[on_land]
    return options.spacing_along or along, options.spacing_across or across


def _for_the_other_surface(on_land: bool, options: TurbineOptions) -> set[str]:
    """Where the sets for both are chosen, each keeps to its own."""
    if not {"land", "sea"} <= set(options.turbines):
        return set()
    other = "sea" if on_land else "land"
    rest = turbine_library.names_in(each for each in options.turbines if each != other)
    return set(turbine_library.names_in([other])) - set(rest)


def _checked_rotors(turbine: Turbine, spacing: Spacing) -> float:
    rotors = math.sqrt(spacing[0] * spacing[1]) / turbine.rotor_diameter
    if rotors < _CLOSEST:
        raise WindScreenError(
            tr(
                "At this density the {turbine} would stand {rotors:.1f} rotors apart, too close "
                "for any wake model; lower CAPACITY_DENSITY, or give LOSSES.",
                turbine=turbine.name,
                rotors=rotors,
            )
        )
    return rotors


def _waves_stop_work(data: StudyData, options: PotentialOptions) -> bool:
    is_set = options.losses is not None or data.study.plan.farm_options.loss_sea_state is not None
    return bool(data.waves) and not is_set


def _kept(on_land: bool, data: StudyData, options: PotentialOptions, progress: Progress) -> float:
    if options.losses is not None:
        progress.assume(
            tr("The given {losses:g} % stands for every loss, wakes too.", losses=options.losses)
        )
        return 1 - options.losses / 100
    progress.assume(
        tr(
            "The wake loss, with blockage and turbulence, is that of {count} turbines in a square "
            "at this density, in wind from all sides. Farms do not shade each other, which "
            "flatters a sea that is built up.",
            count=options.array_size,
        )
    )
    farm = data.study.plan.farm_options
    farm = replace(farm, loss_sea_state=0) if _waves_stop_work(data, options) else farm
    losses = flat_losses(farm, Exposure(on_land, ATLAS_YEARS), progress)
    return math.prod(1 - each / 100 for each in losses.values())


def _note(
    on_land: bool,
    offers: list[Offer],
    data: StudyData,
    options: PotentialOptions,
    progress: Progress,
) -> None:
    surface, plan = tr("on land") if on_land else tr("at sea"), data.study.plan
    hubs = (f"{offer.turbine.name} {offer.hub:g} m" for offer in offers)
    progress.assume(tr("Hub heights: {hubs}.", hubs=listing(hubs, 40)))
    if density := options.capacity_density:
        progress.assume(tr("Each suitable km² holds {density:g} MW.", density=density))
        if options.spacing_along or options.spacing_across:
            progress.warn(tr("The spacing is not used, because CAPACITY_DENSITY was given."))
    else:
        along, across = _in_rotors(on_land, options)
        densities = (
            f"{1000 * o.turbine.rated_kw / (o.spacing[0] * o.spacing[1]):.1f}" for o in offers
        )
        progress.assume(
            tr(
                "Turbines {surface} stand {along:g} rotors apart from west to east and "
                "{across:g} from north to south, which on open ground gives {densities} MW/km². "
                "Small patches hold more for their area, as rotors may reach over the edge.",
                surface=surface,
                along=along,
                across=across,
                densities=listing(densities, 40),
            )
        )
    if on_land:
        note_land_costs(plan, bool(data.power_grid), bool(data.elevation), progress)
        return
    note_costs(plan, progress)
    progress.assume(
        tr(
            "Foundations are fixed down to {depth:g} m, and float beyond; DEEP_LIMIT sets that.",
            depth=data.study.sea_options.deep_limit,
        )
    )
    if data.waves:
        progress.assume(tr("The mean wave height is taken as a third of the extreme one."))
    if not (data.land or data.power_grid):
        progress.assume(tr("Without LAND or GRID, the cable runs to Natural Earth's coastline."))
