"""The single steps of a screening, each from a user's layers to a result."""

from __future__ import annotations

from ..errors import WindScreenError
from ..formats import quantities
from ..formats.quantities import open_quantity
from ..formats.raster import Raster
from ..formats.staging import scratch_folder
from ..formats.stations import read_places
from ..formats.turbines import choose_turbine
from ..formats.vectors import read_features
from ..progress import Progress
from ..settings import Study, ZoneSearch
from ..sources import FilePath, RasterInput, VectorInput
from ..spatial import best_points, zone_search
from ..spatial.cost_map import cost_maps
from ..spatial.depth import DEPTH_FIELDS, depth_row, write_depth_classes
from ..spatial.ground import Ground
from ..spatial.suitability import Suitability, suitable_area
from ..spatial.tiles import Written
from ..spatial.waves import with_wave_map
from ..spatial.zone_shapes import zones_around
from ..spatial.zone_statistics import STATISTICS_FIELDS, ZoneStatistics
from ..table import Table, typed
from ..text import tr


def screen_area(
    study: Study, mask: FilePath | None, reasons: FilePath | None, progress: Progress
) -> Suitability:
    with scratch_folder() as scratch:
        ground = Ground(with_wave_map(study, scratch, progress.part(0, 0.1)), progress)
        return suitable_area(ground, mask, reasons, progress.part(0.1, 1))


def cost_map(
    study: Study, cost: FilePath | None, value: FilePath | None, progress: Progress
) -> Written:
    turbine = choose_turbine(study.plan.machines, progress)
    return cost_maps(Ground(study, progress), turbine, cost, value, progress)


def find_zones(
    resource: RasterInput, suitable: RasterInput | None, search: ZoneSearch, progress: Progress
) -> Table:
    return zone_search.find_zones(*_searched(resource, suitable, progress), search, progress)


def find_points(
    resource: RasterInput,
    suitable: RasterInput | None,
    count: int,
    separation: float,
    progress: Progress,
) -> Table:
    return best_points.find_points(
        *_searched(resource, suitable, progress), count, separation, progress
    )


def _searched(
    resource: RasterInput, suitable: RasterInput | None, progress: Progress
) -> tuple[Raster, Raster | None]:
    values = open_quantity(resource, quantities.RESOURCE, progress)
    return values, None if suitable is None else open_quantity(suitable, quantities.MASK, progress)


def buffer_zones(
    points: VectorInput, size: ZoneSearch, bearing: float, radius: float | None, progress: Progress
) -> Table:
    features = read_places(points, tr("zone centres"), progress, "points")
    return zones_around(features, size.zone_width, size.zone_length, bearing, radius)


def zone_statistics(zones: VectorInput, study: Study, progress: Progress) -> Table:
    features = read_features(zones, tr("zones"), progress, "polygons")
    statistics = ZoneStatistics(features, progress)
    statistics.add_all(Ground(study, progress))
    statistics.check_overlap()
    return features.table(STATISTICS_FIELDS, statistics.rows)


def depth_classes(
    study: Study, zones: VectorInput | None, path: FilePath | None, progress: Progress
) -> Table:
    """Writes the classes, and returns their shares in each zone, or in the sea as a whole."""
    ground = Ground(study, progress)
    if ground.seafloor is None:
        raise WindScreenError(tr("A bathymetry layer is needed; choose one."))
    fields = ["name", "area_km2", *DEPTH_FIELDS, "uncovered_pct"]
    if zones is None:
        sea = write_depth_classes(ground.seafloor, path, progress)[1:].tolist()
        row = {"name": tr("All sea"), "area_km2": sum(sea), **depth_row([0, *sea])}
        return Table(typed(fields), [row])
    features = read_features(zones, tr("zones"), progress, "polygons")
    statistics = ZoneStatistics(features, progress.part(0, 0.3))
    statistics.add_depths(ground)
    statistics.check_overlap()
    if path is not None:
        write_depth_classes(ground.seafloor, path, progress.part(0.3, 1))
    return Table(typed(fields), statistics.rows)
