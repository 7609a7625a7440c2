"""The jobs on single farms: lay one out, and work out what it delivers."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...engine.arrays import Array, Values
from ...engine.climate.sectors import SectorTable
from ...engine.climate.weibull import Weibull
from ...engine.farms.calibration import Correction
from ...engine.turbines import energy
from ...engine.turbines.generic import likely_class
from ...engine.turbines.turbine import Turbine
from ...errors import WindScreenError
from ...formats.geo import quantities
from ...formats.geo.quantities import open_quantity
from ...formats.geo.raster import Raster
from ...formats.geo.shapes import Shape
from ...formats.geo.vectors import read_features
from ...formats.tables.stations import Position, point_table
from ...formats.turbines.reader import choose_turbine
from ...parameters.farms import FarmOptions
from ...parameters.study import Plan, WindSource
from ...progress import Progress
from ...results import columns as col
from ...results.rows import Row, column
from ...results.table import Carried, Table
from ...sources import RasterInput, VectorInput
from ...spatial.site.calibration import correction_at
from ...spatial.site.model import Ground, Site
from ...spatial.study_data import StudyData
from ...spatial.zones.layout import lay_out
from ...text import listing, tr
from ..suiting import class_warning
from .energy import FarmEnergy, LossRow, farm_energy
from .machines import machines_at
from .positions import TurbinePoints, centre_of, place_farm, read_turbine_points
from .wind import farm_winds, from_atlas

_USUAL_WIND = Weibull(10.0, 2.0)


@dataclass
class PositionRow(Row):
    zone: str = column(col.ZONE, "")
    number: int = column(col.NUMBER, 0)
    turbine: str = column(col.TURBINE, "")
    rotor_diameter: float = column(col.ROTOR_DIAMETER)
    hub_height: float = column(col.HUB_HEIGHT)
    rated_power: float = column(col.RATED_POWER)


@dataclass
class TurbineRow(Row):
    gross_aep_gwh: float = column(col.GROSS_AEP_GWH)
    wake_loss_pct: float = column(col.WAKE_LOSS_PCT)
    net_aep_gwh: float = column(col.NET_AEP_GWH)
    net_cf_pct: float = column(col.NET_CF_PCT)
    caution: str | None = column(col.CAUTION)


@dataclass(frozen=True, eq=False)
class FarmYield:
    name: str
    energy: FarmEnergy
    turbines: Table[TurbineRow]
    losses: Table[LossRow]
    places: Array  # longitude and latitude


def farm_layout(
    zones: VectorInput,
    suitable: RasterInput | None,
    source: WindSource,
    plan: Plan,
    progress: Progress,
) -> Table:
    features = read_features(zones, tr("zones"), progress, "polygons")
    mask = None if suitable is None else open_quantity(suitable, quantities.MASK, progress)
    turbine = choose_turbine(plan.turbine_options, progress)
    hub, names = (
        turbine.choose_hub_height(plan.turbine_options.hub_height),
        features.names(tr("Zone")),
    )
    if source.climate or source.reanalysis:
        centres = [shape.centre() for shape in features.shapes]
        ground = _site(StudyData(source.study, progress), source, progress).at(*np.array(centres).T)
        grounds = [ground.one(zone) for zone in range(len(centres))]
        winds = farm_winds(source, centres, grounds, hub, progress.part(0, 0.3))
    else:
        winds = [from_atlas(_USUAL_WIND, hub, turbine.curve_density, progress)] * len(names)
    rows: list[PositionRow] = []
    places: list[Position | None] = []
    for (name, part), shape, wind in zip(
        progress.part(0.3, 1).split(names), features.shapes, winds
    ):
        found = fill_zone(name, shape, mask, turbine, wind.table, plan.farm_options, part)
        if found is not None:
            rows += layout_rows(name, len(found), turbine, hub)
            places += map(tuple, found.tolist())
    if not rows:
        raise WindScreenError(
            tr(
                "No {turbine} fits in {zones}; check the zones and the suitable area.",
                turbine=turbine.name,
                zones=listing(names),
            )
        )
    return point_table(PositionRow.columns(), rows, places)


def fill_zone(
    name: str,
    shape: Shape,
    mask: Raster | None,
    turbine: Turbine,
    climate: SectorTable,
    farm_options: FarmOptions,
    progress: Progress,
) -> Array | None:
    layout = lay_out(name, shape, mask, turbine, climate, farm_options, progress)
    if layout is None:
        progress.warn(tr("No turbine fits in {name}.", name=name))
        return None
    progress.understood(
        tr(
            "{name}: {count} turbines, {mw:,.1f} MW, {along:.1f} rotors apart along a bearing of "
            "{bearing:g}° and {across:.1f} across it.",
            name=name,
            count=len(layout.places),
            mw=len(layout.places) * turbine.rated_kw / 1000,
            along=layout.along,
            bearing=layout.bearing,
            across=layout.across,
        )
    )
    return layout.places


def layout_rows(zone: str, count: int, turbine: Turbine, hub: float) -> list[PositionRow]:
    sizes = turbine.name, turbine.rotor_diameter, hub, turbine.rated_kw / 1000
    return [PositionRow(zone, number + 1, *sizes) for number in range(count)]


def turbine_rows(result: FarmEnergy) -> list[TurbineRow]:
    return [
        TurbineRow(
            gross,
            100 * (1 - waked / gross),
            net,
            100 * net / energy.annual_energy(rating),
            result.wind.caution,
        )
        for gross, waked, net, rating in zip(
            result.steps["gross"], result.waked, result.net, result.ratings
        )
    ]


def farm_yield(
    positions: VectorInput,
    neighbours: VectorInput | None,
    source: WindSource,
    plan: Plan,
    progress: Progress,
) -> FarmYield:
    own = read_turbine_points(positions, tr("turbine positions"), progress)
    others = (
        None if neighbours is None else read_turbine_points(neighbours, tr("neighbours"), progress)
    )
    machines, hubs = machines_at(own, plan.turbine_options, progress)
    farm = place_farm(own.layer.name, own.places, machines, hubs, others, progress)
    _warn_if_scattered(own, progress)
    data, centre = StudyData(source.study, progress), centre_of(own.places)
    elevations = own.layer.measures(own.layer.field("elevation|altitude"), "m")
    lons, lats = own.places.T
    ground = _usual(_site(data, source, progress).at(lons, lats, elevation=elevations))
    progress.assume(
        tr(
            "The farm is {surface}; SURFACE says otherwise.",
            surface=tr("on land") if ground.on_land else tr("at sea"),
        )
    )
    (wind,) = farm_winds(source, [centre], [ground], float(np.median(hubs)), progress.part(0, 0.3))
    if data.calibration:
        lons, lats = np.array([centre]).T
        found = correction_at(data.calibration, lons, lats, ground.on_land, progress)
        correction = Correction(found.factor[0], found.sigma[0])
        wind = replace(wind, exposure=replace(wind.exposure, correction=correction))
    for turbine, hub in dict(zip(machines, hubs.tolist())).items():
        if warning := class_warning(likely_class(turbine), wind.table.mean * wind.lift(hub)):
            progress.warn(f"{turbine.name}: {warning}")
    result = farm_energy(farm, wind, plan.farm_options, plan.costs.lifetime, progress.part(0.3, 1))
    carried = Carried(own.layer.fields, own.layer.records, comes_first=True)
    return FarmYield(
        own.layer.name,
        result,
        point_table(TurbineRow.columns(), turbine_rows(result), own.layer.positions, carried),
        Table(LossRow.columns(), result.loss_rows()),
        own.places,
    )


def _site(data: StudyData, source: WindSource, progress: Progress) -> Site:
    site = (
        data.site
        if source.roughness is None
        else replace(data.site, roughness=float(source.roughness))
    )
    site.note_surface(progress)
    return site


def _usual(ground: Ground) -> Ground:
    """One for a whole farm, from its turbines'."""

    def middle(values: Values) -> float:
        return float(np.nanmedian(values)) if np.isfinite(values).any() else np.nan

    return Ground(np.mean(ground.on_land) > 0.5, middle(ground.elevation), middle(ground.roughness))


def _warn_if_scattered(own: TurbinePoints, progress: Progress) -> None:
    zones = dict.fromkeys(record["zone"] for record in own.layer.records if record.get("zone"))
    if len(zones) > 1:
        progress.warn(
            tr(
                "{zones} are taken as one farm with one wind; to keep them apart, select one at a "
                "time.",
                zones=listing(zones),
            )
        )
