"""The job `farmlayout`, and the steps of it that every zone's farm shares."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...engine.arrays import Array, picked
from ...engine.turbines.turbine import Turbine
from ...errors import WindScreenError
from ...farm.estimate import TowerSites
from ...farm.layout import check_size, lay_out, note_layout, rough_count, shortfall
from ...farm.plot import Plot
from ...farm.results import PositionRow, position_rows
from ...farm.wind import WindClimate, tower_winds
from ...formats.geo import quantities
from ...formats.geo.grid import Window
from ...formats.geo.quantities import open_quantity
from ...formats.geo.raster import Raster
from ...formats.geo.shapes import Shape, centres_of
from ...formats.layers.reader import read_features
from ...formats.tables.stations import Position, point_table
from ...formats.turbines.reader import choose_turbine
from ...parameters import jobs
from ...parameters.study import ClimateFile, Study
from ...progress import Progress
from ...results.table import Table
from ...sources import RasterInput, VectorInput
from ...spatial.geometry.outline import Outline
from ...spatial.screening.turbine_setbacks import TurbineSize
from ...spatial.screening.verdicts import Verdict
from ...spatial.site.model import Site
from ...spatial.site.towers import has_wind
from ...spatial.study_data import StudyData
from ...spatial.zones.statistics import ZoneStatistics
from ...text import listing, tr
from .climates import read_climates
from .ground_rules import zones_under_the_rules


def plot_of(zone: Shape) -> Plot:
    """The whole of a zone, as the layout takes it."""

    def fill(rings: list[Array], height: int, width: int) -> Array:
        return Outline.of(rings).contains(Window(0, 0, height, width))

    return Plot(zone, fill)


def suitable_ground(
    plot: Plot, on_land: bool, verdict: Verdict, site: Site, mask: Raster | None = None
) -> tuple[Plot, bool]:
    """The part of a zone that passes the rules and a raster of 1s, and whether that is land."""
    if mask is None and not verdict.forbidden:
        return plot, on_land

    def is_suitable(lons: Array, lats: Array) -> Array:
        allowed = verdict.allows(lons, lats)
        return allowed if mask is None else allowed & (mask.sample(lons, lats) == 1)

    plot = plot.only_where(is_suitable)
    if plot.area:
        lons, lats = plot.some_places().T
        on_land = bool(site.at(lons, lats).typical().on_land)
    return plot, on_land


def on_the_atlas(name: str, sites: TowerSites, progress: Progress) -> TowerSites:
    """Without the towers for which the wind layers have no value."""
    is_known = has_wind(sites)
    if is_known.all():
        return sites
    progress.warn(
        tr(
            "{name}: {count} of {total} towers have no wind data, and are left out.",
            name=name,
            count=np.count_nonzero(~is_known),
            total=is_known.size,
        )
    )
    return picked(sites, is_known)


def batched(places: Sequence[Array]) -> tuple[Array, list[slice]]:
    """Many farms' places as one array, so that each layer is read once; and each farm's part."""
    ends = np.cumsum([len(each) for each in places]).tolist()
    return np.concatenate(places), [slice(*span) for span in zip([0, *ends], ends)]


def farm_layout(
    zones: VectorInput,
    suitable: RasterInput | None,
    study: Study,
    file: ClimateFile,
    progress: Progress,
) -> Table[PositionRow]:
    """Fills each zone with one kind of turbine, where the rules and `suitable` allow."""
    features = read_features(zones, tr("zones"), progress, "polygons")
    mask = None if suitable is None else open_quantity(suitable, quantities.MASK, progress)
    turbine = choose_turbine(study.plan.turbine_options, progress)
    named = {each.get("turbine") for each in features.source.records} - {None, "", turbine.name}
    if named and not study.plan.turbine_options.is_chosen:
        progress.warn(
            tr(
                "The zones name {names}, but are filled with the {turbine}; set TURBINE.",
                names=listing(sorted(map(str, named))),
                turbine=turbine.name,
            )
        )
    size = TurbineSize.of(turbine, study.plan.turbine_options.hub_height)
    data, options = StudyData(study, progress, file.roughness), study.plan.farm_options
    names, centres = features.names(tr("Zone")), centres_of(features.shapes)

    verdicts = zones_under_the_rules(features, data, progress.part(0, 0.2), [size])
    on_land = ZoneStatistics(features, progress.part(0.2, 0.2)).surfaces(data)
    terrain = data.site.at(centres[:, 0], centres[:, 1], on_land)
    terrains = [picked(terrain, zone) for zone in range(len(names))]
    points = [(lon, lat) for lon, lat in centres.tolist()]
    climates = read_climates(file, study, points, terrains, size.hub, progress.part(0.2, 0.4))
    if not any(climates):
        progress.warn(
            tr(
                "The wind has no directions, so for wakes it comes from all sides alike; give "
                "reanalysis or a climate with directions."
            )
        )
    jobs.note_unused(jobs.FARM_LAYOUT, (study, file), progress, set(on_land.tolist()))

    layouts, atlas = [], data.tower_layers.atlas
    for zone in progress.part(0.4, 0.9).each(range(len(names))):
        whole = plot_of(features.shapes[zone]), on_land[zone]
        plot, on_land[zone] = suitable_ground(*whole, verdicts.of(zone), data.site, mask)
        check_size(names[zone], rough_count(plot, turbine, options, on_land[zone]))
        climate = climates[zone]
        winds = climate.table if climate else None, atlas.speed.sample if atlas else None
        layout = lay_out(plot, turbine, options, on_land[zone], *winds)
        if plot.area and (trouble := shortfall(names[zone], layout, turbine, options)):
            raise WindScreenError(trouble)
        note_layout(names[zone], layout, turbine, progress)
        layouts.append(layout.places)

    rows: list[PositionRow] = []
    places: list[Position | None] = []
    every_place, parts = batched(layouts)
    if len(every_place):
        every_site = data.tower_layers.at(every_place, progress.quiet())
        for name, part, climate in zip(names, parts, climates):
            sites = on_the_atlas(name, picked(every_site, part), progress)
            rows += _rows(name, sites, turbine, size.hub, climate)
            places += map(tuple, sites.places.tolist())
    if not rows:
        raise WindScreenError(
            tr(
                "No {turbine} fits in {zones}; check the zones and the suitable area.",
                turbine=turbine.name,
                zones=listing(names),
            )
        )
    return point_table(PositionRow.columns(), rows, places)


def _rows(
    name: str, sites: TowerSites, turbine: Turbine, hub: float, climate: WindClimate | None
) -> list[PositionRow]:
    count = len(sites.places)
    rows = position_rows(name, count, turbine, hub)
    if count and (sites.atlas or climate):
        winds = tower_winds(np.full(count, hub), sites.terrain, sites.atlas, climate)
        for row, speed in zip(rows, winds.speed.tolist()):
            row.ws_hub = speed
    return rows
