"""The job `farmyield`: what the turbines that the user placed deliver."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...engine.arrays import Array
from ...engine.turbines.generic import likely_class
from ...engine.turbines.turbine import Turbine
from ...errors import WindScreenError
from ...farm.estimate import TowerSites, estimate_farm
from ...farm.positions import centre_of, check_extent, read_positions
from ...farm.results import FarmEstimate, LossRow, TowerRow
from ...farm.wind import WindClimate
from ...farm.wind_class import class_warning
from ...formats.geo import quantities
from ...formats.geo.quantities import open_quantity
from ...formats.registers.reader import Register
from ...formats.tables.stations import point_table
from ...parameters import jobs
from ...parameters.study import ClimateFile, Study
from ...progress import Progress
from ...results.table import Carried, Table
from ...sources import RasterInput, VectorInput
from ...spatial.screening.turbine_setbacks import TurbineSize
from ...spatial.site.towers import has_wind
from ...spatial.study_data import StudyData
from ...text import listing, tr
from .climates import read_climates
from .ground_rules import towers_under_the_rules, warn_of_forbidden
from .machines import machines_at


@dataclass(frozen=True, eq=False)
class FarmYield:
    """One farm's estimate, with its tables."""

    name: str
    estimate: FarmEstimate
    turbines: Table[TowerRow]
    losses: Table[LossRow]


def farm_yield(
    positions: VectorInput,
    study: Study,
    file: ClimateFile,
    progress: Progress,
    suitable: RasterInput | None = None,
) -> FarmYield:
    """Works out a farm tower by tower. One on forbidden ground is counted, and named."""
    if not (study.layers.wind_speed or study.layers.reanalysis or file.path):
        raise WindScreenError(
            tr("No wind was given; add WIND_SPEED, a CLIMATE file or REANALYSIS files.")
        )
    own = read_positions(positions, progress)
    check_extent(own.name, own.places)
    turbines, hubs = machines_at(own, study.plan.turbine_options, progress)
    _warn_if_scattered(own, progress)

    data = StudyData(study, progress, file.roughness)
    sites = data.tower_layers.at(own.places, progress, own.elevation)
    _check_wind(own, sites, data)
    place, hub = centre_of(own.places), float(np.median(hubs))
    terrain = sites.terrain.typical()
    (climate,) = read_climates(file, study, [place], [terrain], hub, progress.part(0, 0.2))
    _note_site(sites, climate, data, progress)

    plan = replace(data.plan, farm_options=replace(data.plan.farm_options, farm=True))
    name, part = own.name, progress.part(0.2, 0.9)
    estimate = estimate_farm(name, sites, turbines, hubs, climate, data.neighbours, plan, part)
    _check_classes(turbines, estimate.wind.speed, progress)

    rows = estimate.tower_rows()
    sizes = [TurbineSize.of(*each) for each in zip(turbines, hubs.tolist())]
    part = progress.part(0.9, 1)
    broken, by_turbine = towers_under_the_rules(own.places, sizes, sites.on_land, study, part)
    _mark_forbidden(own, rows, broken, suitable, progress)
    is_priced = bool(np.isfinite(estimate.usd_per_kw))
    if not (is_priced or sites.on_land):
        progress.assume(tr("Without a depth from BATHYMETRY, a farm at sea gets no cost."))
    jobs.note_unused(
        jobs.FARM_YIELD, (study, file), progress, [sites.on_land], is_priced, by_turbine
    )

    carried = Carried(own.fields, own.records, comes_first=True)
    return FarmYield(
        name,
        estimate,
        point_table(TowerRow.columns(), rows, own.positions, carried),
        Table(LossRow.columns(), estimate.loss_rows()),
    )


def _check_wind(own: Register, sites: TowerSites, data: StudyData) -> None:
    lacking = np.flatnonzero(~has_wind(sites))
    if lacking.size:
        raise WindScreenError(
            tr(
                "{wind} and its layers have no wind at {count} turbines of {name} ({names}); give "
                "layers that cover them all, or a climate alone.",
                wind=data.wind_speed.name,
                count=lacking.size,
                name=own.name,
                names=listing(np.array(own.labels)[lacking]),
            )
        )


def _note_site(
    sites: TowerSites, climate: WindClimate | None, data: StudyData, progress: Progress
) -> None:
    data.site.note_surface(progress)
    surface = tr("on land") if sites.on_land else tr("at sea")
    if data.site.surface == "auto":
        progress.assume(tr("The farm is {surface}; set SURFACE if it is not.", surface=surface))
    elif (data.site.is_land_at(*sites.places.T) != sites.on_land).all():
        progress.warn(
            tr(
                "SURFACE puts the farm {surface}, though the coastline has every tower on the "
                "other side; check it.",
                surface=surface,
            )
        )
    if sites.atlas is None:
        return
    if not (sites.atlas.has_own_shear or (climate and climate.is_shear_measured)):
        data.site.note_shear(progress)
    if climate is None and sites.density is None:
        sites.terrain.note_density(progress)


def _check_classes(turbines: list[Turbine], speeds: Array, progress: Progress) -> None:
    """Each kind of turbine must stand the wind at the windiest of its towers."""
    for turbine in dict.fromkeys(turbines):
        windiest = speeds[[each is turbine for each in turbines]].max()
        if warning := class_warning(likely_class(turbine), windiest):
            progress.warn(f"{turbine.name}: {warning}")


def _mark_forbidden(
    own: Register,
    rows: list[TowerRow],
    broken: list[list[str]],
    suitable: RasterInput | None,
    progress: Progress,
) -> None:
    if suitable is not None:
        mask = open_quantity(suitable, quantities.MASK, progress)
        for tower in np.flatnonzero(mask.sample(*own.places.T) != 1):
            broken[tower].append(tr("Outside the suitable area"))
    for row, rules in zip(rows, broken):
        row.conflicts = "; ".join(rules) or None
    names = [name for name, rules in zip(own.labels, broken) if rules]
    warn_of_forbidden(own.name, names, [rule for each in broken for rule in each], progress)


def _warn_if_scattered(own: Register, progress: Progress) -> None:
    zones = dict.fromkeys(record["zone"] for record in own.records if record.get("zone"))
    if len(zones) > 1:
        progress.warn(
            tr(
                "{zones} are taken as one farm; to keep them apart, select one at a time.",
                zones=listing(zones),
            )
        )
