"""The turbines that the potential chooses among on each surface, with their spacing and losses."""

from __future__ import annotations

import math
from dataclasses import replace

from ... import turbine_library
from ...engine.turbines.turbine import SMALL_BELOW_KW, Turbine
from ...errors import WindScreenError
from ...farm.cost import note_land_costs, note_sea_costs
from ...farm.layout import spacings
from ...farm.placement import Spacing
from ...farm.typical import TypicalFarm, regular_farm, with_flat_loss
from ...formats.turbines.reader import choose_turbine, choose_turbines
from ...parameters.farms import ARRAY_SIZE
from ...parameters.potential import PotentialOptions
from ...parameters.turbines import TurbineOptions
from ...progress import Progress
from ...spatial.potential.pricing import Candidate
from ...spatial.screening.book import RuleBook
from ...spatial.screening.turbine_setbacks import TurbineSize
from ...spatial.study_data import StudyData
from ...text import listing, tr

_MOST_TURBINES = 100


def turbines_to_compare(
    options: TurbineOptions, book: RuleBook, progress: Progress
) -> list[Turbine]:
    """With none chosen: those that the rules went by, or else the one that an energy map takes."""
    if not (options.is_chosen or book.needs_turbine):
        return [choose_turbine(options, progress)]
    turbines = choose_turbines(options, progress)
    if len(turbines) > _MOST_TURBINES:
        raise WindScreenError(
            tr("There are over {count} turbines; choose fewer.", count=_MOST_TURBINES)
        )
    return turbines


def candidates_for(
    on_land: bool,
    turbines: list[Turbine],
    book: RuleBook,
    km2: float,
    data: StudyData,
    options: PotentialOptions,
    progress: Progress,
) -> list[Candidate]:
    """Those of the turbines that suit the surface. `km2` is all the suitable area."""
    chosen, candidates = data.plan.turbine_options, []
    elsewhere = _for_the_other_surface(on_land, chosen)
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
        size = TurbineSize.of(turbine, chosen.hub_height)
        spacing = _spacing(turbine, on_land, data, options)
        farm = _farm(turbine, size.hub, on_land, spacing, km2, data, options, progress)
        place = book.sizes.index(size) if book.sizes else 0
        candidates.append(Candidate(number, farm, on_land, spacing, place))
    _note(on_land, candidates, data, options, progress)
    return candidates


def _spacing(
    turbine: Turbine, on_land: bool, data: StudyData, options: PotentialOptions
) -> Spacing:
    if options.capacity_density:
        side = math.sqrt(1000 * turbine.rated_kw / options.capacity_density)
        return side, side
    along, across = spacings(data.plan.farm_options, on_land)
    return along * turbine.rotor_diameter, across * turbine.rotor_diameter


def _farm(
    turbine: Turbine,
    hub: float,
    on_land: bool,
    spacing: Spacing,
    km2: float,
    data: StudyData,
    options: PotentialOptions,
    progress: Progress,
) -> TypicalFarm:
    if options.losses is not None and data.calibration is None:
        progress.assume(
            tr("The given {losses:g} % stands for every loss, wakes too.", losses=options.losses)
        )
        return with_flat_loss(turbine, hub, options.losses)
    farm, each = data.plan.farm_options, math.prod(spacing)
    if farm.array_size == ARRAY_SIZE.default:  # a small area holds no farm of that size
        farm = replace(farm, array_size=min(farm.array_size, max(round(1e6 * km2 / each), 1)))
    rotors, has_waves = math.sqrt(each) / turbine.rotor_diameter, data.conditions.mean_waves_known
    return regular_farm(turbine, hub, on_land, farm, has_waves, progress, rotors)


def _for_the_other_surface(on_land: bool, options: TurbineOptions) -> set[str]:
    """Where the sets for both are chosen, each keeps to its own."""
    if not {"land", "sea"} <= set(options.turbines):
        return set()
    other = "sea" if on_land else "land"
    rest = turbine_library.names_in(each for each in options.turbines if each != other)
    return set(turbine_library.names_in([other])) - set(rest)


def _note(
    on_land: bool,
    candidates: list[Candidate],
    data: StudyData,
    options: PotentialOptions,
    progress: Progress,
) -> None:
    farms, plan = [each.farm for each in candidates], data.plan
    hubs = [f"{farm.turbine.name} {farm.hub:g} m" for farm in farms]
    progress.assume(tr("Hub heights: {hubs}.", hubs=listing(hubs, 40)))
    if density := options.capacity_density:
        progress.assume(tr("Each suitable km² holds {density:g} MW.", density=density))
    else:
        along, across = spacings(plan.farm_options, on_land)
        densities = [
            1000 * each.farm.turbine.rated_kw / math.prod(each.spacing) for each in candidates
        ]
        progress.assume(
            tr(
                "Turbines {surface} stand {along:g} rotors apart from west to east and "
                "{across:g} from north to south, which on open ground gives {densities} MW/km². "
                "Small patches hold more for their area, as rotors may reach over the edge.",
                surface=tr("on land") if on_land else tr("at sea"),
                along=along,
                across=across,
                densities=listing((f"{each:.1f}" for each in densities), 40),
            )
        )
    if on_land:
        note_land_costs(plan, bool(data.power_grid), bool(data.elevation), progress)
        return
    note_sea_costs(plan, progress)
    progress.assume(
        tr(
            "Foundations are fixed down to {depth:g} m, and float beyond; DEEP_LIMIT sets that.",
            depth=data.study.sea_options.deep_limit,
        )
    )
    data.conditions.note_waves(progress)
    data.conditions.note_shore(progress)
