"""The single steps of a screening, each from a user's layers to a result."""

from __future__ import annotations

from ...errors import WindScreenError
from ...formats.geo import quantities
from ...formats.geo.quantities import open_quantity
from ...formats.geo.raster import Raster
from ...formats.layers.reader import read_features
from ...formats.staging import scratch_folder
from ...formats.turbines.reader import choose_turbine
from ...parameters import jobs
from ...parameters.study import Study
from ...parameters.zones import ZoneSearch
from ...progress import Progress
from ...results import columns as col
from ...results.table import Table
from ...sources import FilePath, RasterInput, VectorInput
from ...spatial.maps.cost import cost_maps, maps_the_land
from ...spatial.maps.depth import DepthRow, depth_row, write_depth_classes
from ...spatial.maps.waves import with_wave_map
from ...spatial.screening.memory import RuleMemory
from ...spatial.screening.setup import rule_book
from ...spatial.screening.suitability import Suitability, SuitabilityFiles, suitable_area
from ...spatial.study_data import StudyData
from ...spatial.tiles import WrittenRasters
from ...spatial.zones import best_points, zone_search
from ...spatial.zones.rectangles import zones_around
from ...spatial.zones.statistics import ZoneRow, ZoneStatistics
from ...text import tr


def screen_area(
    study: Study,
    mask: FilePath | None,
    reasons: FilePath | None,
    progress: Progress,
    score: FilePath | None = None,
    memory: RuleMemory | None = None,
    job: jobs.Job = jobs.SUITABLE_AREA,
) -> Suitability:
    """Applies the study's rules, and writes the rasters that are named."""
    with scratch_folder() as scratch:
        data = StudyData(with_wave_map(study, scratch, progress.part(0, 0.1)), progress)
        with rule_book(data, progress.part(0.1, 0.3), memory=memory) as book:
            jobs.note_unused(job, study, progress, has_turbine_setbacks=book.goes_by_turbine)
            files = SuitabilityFiles(mask, reasons, score)
            return suitable_area(book, data, files, progress.part(0.3, 1))


def cost_map(
    study: Study, cost: FilePath | None, value: FilePath | None, progress: Progress
) -> WrittenRasters:
    """Writes one turbine's cost of energy in each cell, and its inverse."""
    turbine = choose_turbine(study.plan.turbine_options, progress)
    data = StudyData(study, progress)
    jobs.note_unused(jobs.COST_MAP, study, progress, surfaces=[maps_the_land(data)])
    return cost_maps(data, turbine, data.plan, cost, value, progress)


def find_zones(
    resource: RasterInput, suitable: RasterInput | None, search: ZoneSearch, progress: Progress
) -> Table:
    """The best zones on any raster where higher is better."""
    return zone_search.find_zones(*_searched(resource, suitable, progress), search, progress)


def find_points(
    resource: RasterInput,
    suitable: RasterInput | None,
    count: int,
    separation: float,
    progress: Progress,
) -> Table:
    """The best single cells of a raster, at least `separation` km apart."""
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
    """A rectangle or a circle round each point."""
    features = read_features(points, tr("zone centres"), progress, "points")
    return zones_around(features, size.zone_width, size.zone_length, bearing, radius)


def zone_statistics(zones: VectorInput, study: Study, progress: Progress) -> Table:
    """What the layers say about each zone."""
    features = read_features(zones, tr("zones"), progress, "polygons")
    statistics = ZoneStatistics(features, progress)
    statistics.add_all(StudyData(study, progress))
    statistics.check_overlap()
    return features.table(ZoneRow.columns(), statistics.rows)


def depth_classes(
    study: Study, zones: VectorInput | None, path: FilePath | None, progress: Progress
) -> Table:
    """Writes the classes, and returns their shares in each zone, or in the sea as a whole."""
    data = StudyData(study, progress)
    if data.seafloor is None:
        raise WindScreenError(tr("A bathymetry layer is needed; choose one."))
    fields = [col.NAME, col.AREA_KM2, *DepthRow.columns(), col.UNCOVERED_PCT]
    if zones is None:
        sea = write_depth_classes(data.seafloor, data.site, path, progress)[1:].tolist()
        row = ZoneRow(tr("All sea"), sum(sea))
        row.take(depth_row([0, *sea]))
        return Table(fields, [row])
    features = read_features(zones, tr("zones"), progress, "polygons")
    statistics = ZoneStatistics(features, progress.part(0, 0.3))
    statistics.add_depths(data)
    statistics.check_overlap()
    if path is not None:
        write_depth_classes(data.seafloor, data.site, path, progress.part(0.3, 1))
    return Table(fields, statistics.rows)
