"""The whole study of a place: its layers, its rules, its potential and its best zones."""

from __future__ import annotations

import csv
import io
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from shapely.geometry import box

from ...about import RESOURCES
from ...errors import Cancelled, NothingSuitable, Unwritable, WindScreenError
from ...formats.downloads.area import Area
from ...formats.geo.shapes import Shape, areas_km2
from ...formats.geo.workspace import workspace
from ...formats.recipe import add_rules
from ...formats.rules.lengths import parse_length
from ...formats.rules.rows import COLUMNS, read_rows
from ...formats.staging import refuse_overwriting, write_text
from ...parameters.costs import COSTS
from ...parameters.potential import PotentialOptions
from ...parameters.study import Layers, Study
from ...progress import Progress, not_checked
from ...sources import WGS84, RuleSource, VectorSource, raster_source
from ...spatial.screening.memory import RuleMemory
from ...spatial.screening.setup import rule_book
from ...spatial.screening.suitability import Suitability, SuitabilityFiles, suitable_area
from ...spatial.study_data import StudyData
from ...text import tr
from ..data import sources
from ..data.sources import Order
from ..maps.scene import Scene, build_scene
from ..potential.result import Potential, PotentialFiles
from ..potential.study import technical_potential
from ..turbine_sets import with_turbines_for_surface
from ..zones.assess import checked_turbines, rank_zones
from ..zones.result import Assessment
from ..zones.screen import survey_best_zones
from .gathering import ATLAS, Gathered, gather
from .manifest import check_folder

RULE_FILE, _APPLIED = "rules.csv", "rules_applied.csv"
_FINE_CELL, _FINE_UP_TO = 100.0, 400_000  # m on land, and km²
_ATLAS_CELL = 250.0
_LEAST_PATCH = 0.3  # km², for a zone
_LARGEST_TURBINE = {"tip": 350.0, "hub": 200.0, "rotor": 300.0}  # m, for how far setbacks reach


@dataclass(frozen=True, eq=False)
class WholeStudy:
    gathered: Gathered
    study: Study  # as the zones were sought
    potential: Potential
    assessment: Assessment | None  # None if no zone fits


class NothingLeft(NothingSuitable):
    """The rules of a whole study leave no ground. It holds what a report can still show."""

    def __init__(self, reason: str, suitability: Suitability, scene: Scene) -> None:
        super().__init__(reason)
        self.suitability, self.scene = suitability, scene


def whole_study(
    order: Order,
    given: Study,
    options: PotentialOptions,
    progress: Progress,
    files: PotentialFiles | None = None,
    results: Sequence[Path] = (),
) -> WholeStudy:
    """Fetches a place's layers into a folder, and works out its potential and its zones.

    `given` has the surface, and any turbines, costs, zone sizes and layers of the user's own.
    `results` are the files that the caller will then write into the folder unasked.
    """
    check_folder(order.folder, [*results, order.folder / _APPLIED])
    surface, cell = given.rules.surface, given.rules.cell_size
    own_rules = order.folder / RULE_FILE
    setbacks = _setbacks_by_file(own_rules if own_rules.exists() else _bundled(surface))
    for file in setbacks:
        refuse_overwriting(order.folder / file, results)
    if surface == "land" and not cell and _km2(order.area) < _FINE_UP_TO:
        cell = _FINE_CELL
    checked_turbines(given.plan.turbine_options, progress.quiet())  # before any long download
    own = _own_layers(given.layers)
    replaced = [*own, *(ATLAS if sources.WIND in own else ())]  # two atlases would not agree
    order = replace(order, cell_size=cell or _ATLAS_CELL)
    found = gather(order, surface, setbacks, replaced, progress.part(0, 0.6))
    rules = _rules_to_apply(found, surface, own, progress)
    add_rules(rules, progress)
    study = replace(
        given,
        layers=_layers(found, order.area, given.layers),
        rules=replace(given.rules, cell_size=cell, rule_file=rules),
        sea_options=replace(given.sea_options, depth_sign="elevation"),
    )
    study, memory = with_turbines_for_surface(study), RuleMemory()
    try:
        potential = technical_potential(
            study, options, progress.part(0.6, 0.85), files, True, memory=memory, job=COSTS
        )
    except NothingSuitable as error:
        raise NothingLeft(str(error), *_what_took_the_ground(study, progress)) from None
    return WholeStudy(found, *_with_zones(study, potential, memory, progress.part(0.85, 1)))


def _bundled(surface: str) -> Path:
    return RESOURCES / "rule_sets" / f"{surface}_open_data.csv"


def _setbacks_by_file(rule_file: Path) -> dict[str, float]:
    """The longest in m, for each file that the rules read."""
    longest: dict[str, float] = {}
    for row in read_rows(rule_file, Progress()):
        file, metres = row.layer.partition("|")[0], 0.0
        with suppress(WindScreenError):  # it names a field, or its fault is told with the rules'
            metres = parse_length(row["buffer"]).metres(_LARGEST_TURBINE)
        longest[file] = max(longest.get(file, 0), metres)
    return longest


def _own_layers(given: Layers) -> dict[sources.Source, Any]:
    """The user's own, by the source that each replaces."""
    layers = {
        sources.WIND: given.wind_speed,
        sources.POWER: given.power_density,
        sources.SHEAR: given.wind_speed_2,
        sources.BATHYMETRY: given.bathymetry,
        sources.WAVES: given.waves,
        sources.ELEVATION: given.elevation,
        sources.COAST: given.land,
        sources.WATERS: given.boundary,
        sources.BORDER: given.boundary,
    }
    return {source: layer for source, layer in layers.items() if layer}


def _what_took_the_ground(study: Study, progress: Progress) -> tuple[Suitability, Scene]:
    study = replace(study, rules=replace(study.rules, min_patch_area=None))
    data, part = StudyData(study, progress), progress.part(0.85, 1)
    with workspace() as work, rule_book(data, progress.part(0.85, 0.85)) as book:
        files = SuitabilityFiles(reasons=work.scratch / "reasons.tif")
        suitability = suitable_area(book, data, files, part, may_be_empty=True)
        return suitability, build_scene(None, data, work.raster(files.reasons), suitability)


def _km2(area: Area) -> float:
    return float(areas_km2([Shape.of(area.land(Progress()).envelope)])[0])


def _layers(found: Gathered, area: Area, given: Layers) -> Layers:
    extent = area.extent and VectorSource(tr("Extent"), WGS84, [box(*area.extent).wkb])
    return Layers(
        wind_speed=given.wind_speed or found.path("wind"),
        power_density=given.power_density or found.path("power"),
        wind_speed_2=given.wind_speed_2 or found.path("shear"),
        bathymetry=given.bathymetry or found.path("bathymetry"),
        waves=given.waves or found.path("waves"),
        elevation=given.elevation or found.path("elevation"),
        boundary=given.boundary or found.path("boundary") or extent or None,
        land=given.land or found.path("land"),
        power_grid=given.power_grid or found.path("power_lines"),
        existing_farms=given.existing_farms,
        neighbours=given.neighbours,
    )


def _rules_to_apply(
    found: Gathered, surface: str, own_layers: dict[sources.Source, Any], progress: Progress
) -> RuleSource | None:
    """The folder's rule file, which starts as the bundled one, less the rows that lack a layer."""
    bundled = _bundled(surface)
    if not (own := found.folder / RULE_FILE).exists():
        write_text(own, bundled.read_text(encoding="utf-8"), "utf-8-sig")
    progress.assume(
        tr(
            "The rules are those of {name} in the study's folder; edit it and run again.",
            name=RULE_FILE,
        )
    )
    rows = read_rows(own, progress)
    gaps = [(row["name"] or row.layer, doubt) for row in rows if (doubt := found.doubt(row.layer))]
    ruled = {row.layer.partition("|")[0] for row in rows}
    gaps += [(title, found.doubts[file]) for file, title in found.down.items() if file not in ruled]
    for gap in not_checked(gaps):
        progress.not_checked(gap)
    kept = [row for row in rows if row.layer in found.layers or not found.doubt(row.layer)]
    if not kept:
        return None
    text = io.StringIO()
    lines = [
        [f"# Rewritten on every run, from {RULE_FILE}."],
        COLUMNS,
        *([row[c] for c in COLUMNS] for row in kept),
    ]
    csv.writer(text, lineterminator="\n").writerows(lines)
    write_text(applied := found.folder / _APPLIED, text.getvalue())
    ours = [(row.layer, row["where"]) for row in read_rows(bundled, progress)]
    unchanged = [row["name"] for row in kept if (row.layer, row["where"]) in ours]
    by_file = {source.file: layer for source, layer in own_layers.items()}
    stand_ins = {
        row.layer: raster_source(layer) if row.layer.endswith(".tif") else layer
        for row in kept
        if (layer := by_file.get(row.layer.partition("|")[0]))
    }
    return RuleSource(str(applied), stand_ins, {row.layer: "this run" for row in kept}, unchanged)


def _with_zones(
    study: Study, potential: Potential, memory: RuleMemory, progress: Progress
) -> tuple[Study, Potential, Assessment | None]:
    turbines = checked_turbines(study.plan.turbine_options, progress)
    as_patches = replace(
        study,
        search=replace(study.search, zone_shape="patch"),
        rules=replace(study.rules, min_patch_area=study.rules.min_patch_area or _LEAST_PATCH),
    )
    for each in (study, as_patches):
        noted = progress.quiet()
        try:
            survey = survey_best_zones(each, noted, SuitabilityFiles(), memory=memory)[0]
            assessment = rank_zones(survey, turbines, each.plan, noted)
        except (Cancelled, Unwritable):
            raise
        except WindScreenError as error:
            trouble = error
            continue
        progress.inherit(noted)
        if each is as_patches:
            progress.assume(
                tr("No rectangle of the zone's size fits, so the zones are whole patches.")
            )
        return each, potential, assessment
    progress.warn(tr("No zones are ranked. {reason}", reason=trouble))
    return study, potential, None
