"""The whole study of a place: its layers, its rules, its potential and its best zones."""

from __future__ import annotations

import csv
import io
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from shapely.geometry import box

from ...about import RESOURCES
from ...errors import Cancelled, Unwritable, WindScreenError
from ...formats.downloads.area import Area
from ...formats.geo.shapes import Shape, areas_km2
from ...formats.recipe import add_rules
from ...formats.rules.rows import COLUMNS, read_rows
from ...formats.staging import refuse_overwriting, write_text
from ...parameters.costs import COSTS
from ...parameters.potential import PotentialOptions
from ...parameters.study import Layers, Study
from ...progress import Progress, not_checked
from ...sources import WGS84, RuleSource, VectorSource
from ...spatial.screening.memory import RuleMemory
from ...spatial.screening.suitability import SuitabilityFiles
from ...text import tr
from ..data.sources import Order
from ..potential.result import Potential, PotentialFiles
from ..potential.study import technical_potential
from ..turbine_sets import with_turbines_for_surface
from ..zones.assess import checked_turbines, rank_zones
from ..zones.result import Assessment
from ..zones.screen import survey_best_zones
from .gathering import Gathered, check_folder, gather

RULE_FILE, _APPLIED = "rules.csv", "rules_applied.csv"
_FINE_CELL, _FINE_UP_TO = 100.0, 400_000  # m on land, and km²
_ATLAS_CELL = 250.0
_LEAST_PATCH = 0.3  # km², for a zone


@dataclass(frozen=True, eq=False)
class WholeStudy:
    gathered: Gathered
    study: Study  # as the zones were sought
    potential: Potential
    assessment: Assessment | None  # None if no zone fits


def whole_study(
    order: Order,
    given: Study,
    options: PotentialOptions,
    progress: Progress,
    files: PotentialFiles | None = None,
    results: Sequence[Path] = (),
) -> WholeStudy:
    """Fetches a place's layers into a folder, and works out its potential and its zones.

    `given` has the surface, and any turbines, costs and zone sizes. `results` are the files that
    the caller will then write into the folder unasked.
    """
    check_folder(order.folder, [*results, order.folder / _APPLIED])
    if (order.folder / RULE_FILE).exists():
        for row in read_rows(order.folder / RULE_FILE, progress.quiet()):
            refuse_overwriting(order.folder / row.layer.partition("|")[0], results)
    surface, cell = given.rules.surface, given.rules.cell_size
    if surface == "land" and not cell and _km2(order.area) < _FINE_UP_TO:
        cell = _FINE_CELL
    checked_turbines(given.plan.turbine_options, progress.quiet())  # before any long download
    found = gather(replace(order, cell_size=cell or _ATLAS_CELL), surface, progress.part(0, 0.6))
    rules = _rules_to_apply(found, surface, progress)
    add_rules(rules, progress)
    study = replace(
        given,
        layers=_layers(found, order.area, given.layers),
        rules=replace(given.rules, cell_size=cell, rule_file=rules),
        sea_options=replace(given.sea_options, depth_sign="elevation"),
    )
    study, memory = with_turbines_for_surface(study), RuleMemory()
    potential = technical_potential(
        study, options, progress.part(0.6, 0.85), files, True, memory=memory, job=COSTS
    )
    return WholeStudy(found, *_with_zones(study, potential, memory, progress.part(0.85, 1)))


def _km2(area: Area) -> float:
    return float(areas_km2([Shape.of(area.land(Progress()).envelope)])[0])


def _layers(found: Gathered, area: Area, given: Layers) -> Layers:
    extent = area.extent and VectorSource(tr("Extent"), WGS84, [box(*area.extent).wkb])
    return Layers(
        wind_speed=found.path("wind"),
        power_density=found.path("power"),
        wind_speed_2=found.path("shear"),
        bathymetry=found.path("bathymetry"),
        waves=found.path("waves"),
        elevation=found.path("elevation"),
        boundary=found.path("boundary") or extent or None,
        land=found.path("land"),
        power_grid=found.path("power_lines"),
        existing_farms=given.existing_farms,
        neighbours=given.neighbours,
    )


def _rules_to_apply(found: Gathered, surface: str, progress: Progress) -> RuleSource | None:
    """The folder's rule file, which starts as the bundled one, less the rows that lack a layer."""
    bundled = RESOURCES / "rule_sets" / f"{surface}_open_data.csv"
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
    return RuleSource(str(applied), {}, {row.layer: "this run" for row in kept}, unchanged)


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
