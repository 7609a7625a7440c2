"""The whole job: from open data to ranked zones and their net energy."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from ...formats.geo import quantities
from ...formats.geo.quantities import open_quantity
from ...formats.geo.raster import Raster, open_raster
from ...formats.geo.workspace import workspace
from ...formats.layers.reader import read_features
from ...formats.turbines.reader import choose_turbines
from ...parameters import jobs
from ...parameters.study import Study
from ...progress import Progress
from ...sources import WGS84, RasterSource, VectorSource
from ...spatial.maps.cost import cost_maps
from ...spatial.maps.waves import with_wave_map
from ...spatial.screening.memory import RuleMemory
from ...spatial.screening.setup import is_coarse, rule_book
from ...spatial.screening.suitability import Suitability, SuitabilityFiles, no_scores, suitable_area
from ...spatial.study_data import StudyData
from ...spatial.zones.zone_search import find_zones
from ...text import tr
from ..farms.ground_rules import zones_under_the_rules
from ..maps.scene import build_scene
from .assess import checked_turbines, note_unused_settings, rank_zones
from .result import Assessment
from .survey import Survey, survey_zones


def screen_sites(
    study: Study,
    progress: Progress,
    files: SuitabilityFiles | None = None,
    with_map: bool = True,
    every_row: bool = True,
) -> tuple[Assessment, Suitability]:
    """Applies the rules, finds the best zones in what is left, and ranks their farms."""
    turbines = checked_turbines(study.plan.turbine_options, progress)
    files = files or SuitabilityFiles()
    survey, suitability = survey_best_zones(study, progress.part(0, 0.85), files, with_map)
    result = rank_zones(survey, turbines, study.plan, progress.part(0.85, 1), None, every_row)
    note_unused_settings(jobs.SCREEN_SITES, result, study.plan, progress)
    return result, suitability


def survey_best_zones(
    study: Study,
    progress: Progress,
    files: SuitabilityFiles,
    with_map: bool = True,
    picked: VectorSource | None = None,
    memory: RuleMemory | None = None,
) -> tuple[Survey, Suitability]:
    """Zones are sought on the resource layer; by default on what ranks them, or else on speed.

    The `picked` ones, in longitude and latitude, are surveyed with them.
    """
    by_score = study.plan.turbine_options.rank_by == "score"
    with workspace() as work:
        data = StudyData(with_wave_map(study, work.scratch, progress.part(0, 0.1)), progress)
        book = work.opened.enter_context(rule_book(data, progress.part(0.1, 0.2), memory=memory))
        if by_score and not book.judge.criteria:
            raise no_scores()
        if book.judge.criteria and not by_score:
            progress.assume(
                tr("The scores neither find nor rank the zones; set RANK_BY to score for that.")
            )
        files = SuitabilityFiles(
            work.place(files.mask, "suitable.tif", True),
            work.place(files.reasons, "reasons.tif", with_map),
            work.place(files.score, "score.tif", by_score) if book.judge.criteria else None,
        )
        suitability = suitable_area(book, data, files, progress.part(0.2, 0.5))
        mask, score = (
            work.raster(files.mask),
            work.raster(files.score, tr("the score")) if by_score else None,
        )
        resource = _resource(data, mask, score, work.scratch, progress.part(0.5, 0.55))
        found = find_zones(resource, mask, study.search, progress.part(0.55, 0.7))
        zones = read_features(found.as_source(tr("the zones found")), "", Progress())
        # They pass the rules on the study's cells, so only finer ones can have news.
        noted = progress.part(0.7, 0.72) if is_coarse(book.grid) else progress.quiet()
        verdicts = zones_under_the_rules(zones, data, noted)
        if picked:
            own = read_features(picked, tr("zones"), progress, "polygons")
            verdicts = verdicts.followed_by(
                zones_under_the_rules(own, data, progress.part(0.72, 0.72))
            )
            zones = read_features(together(zones.source, own.source), "", Progress())
        scene = (
            build_scene(zones, data, work.raster(files.reasons), suitability) if with_map else None
        )
        return survey_zones(zones, data, scene, verdicts, progress.part(0.72, 1)), suitability


def together(*layers: VectorSource) -> VectorSource:
    """Zones in longitude and latitude, with their names alone."""
    shapes = [each for layer in layers for each in layer.geometries]
    names = [{"name": record["name"]} for layer in layers for record in layer.records]
    return VectorSource(layers[0].name, WGS84, shapes, names, {"name": str})


def _resource(
    data: StudyData, mask: Raster, score: Raster | None, scratch: Path, progress: Progress
) -> Raster:
    turbine_options = data.study.plan.turbine_options
    if data.layers.resource:
        return open_quantity(data.layers.resource, quantities.RESOURCE, progress)
    if not turbine_options.rank_by.endswith("lcoe"):
        return score or data.wind_speed
    turbine, path = choose_turbines(turbine_options, progress)[0], scratch / "value.tif"
    # The same map whether or not the farms are shown; quietly, as its losses are in no result.
    plan = replace(data.plan, farm_options=replace(data.plan.farm_options, farm=False))
    cost_maps(data, turbine, plan, None, path, progress.quiet(), mask)
    name = tr("energy per dollar with the {turbine}", turbine=turbine.name)
    return open_raster(RasterSource(str(path), name))
