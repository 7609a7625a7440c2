"""Zones and towers that the rules did not find, held against those rules."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...engine.arrays import Array
from ...formats.geo import geodesy
from ...formats.geo.shapes import Shape
from ...formats.geo.vectors import Features
from ...parameters.rules import FOR_ZONES, Limit
from ...parameters.study import Study
from ...progress import Progress
from ...spatial.screening.setup import rule_book
from ...spatial.screening.turbine_setbacks import TurbineSize
from ...spatial.screening.verdicts import Verdicts, judge_zones
from ...spatial.study_data import StudyData
from ...text import listing, tr

_EXACT_CELL = 2.0  # m, so that a tower is judged where it stands
_FOOTPRINT = np.array([[-1, 1, 1, -1, -1], [-1, -1, 1, 1, -1]]) / 10  # m east and north


def zones_under_the_rules(
    zones: Features, data: StudyData, progress: Progress, sizes: list[TurbineSize] | None = None
) -> Verdicts:
    """The suitable ground of each zone. Warns of each zone that breaks a rule."""
    layers, has_surface = data.layers, data.study.rules.surface != "auto"
    if not (_has_rules(data.study) or layers.bathymetry or (has_surface and layers.land)):
        return Verdicts.without_rules(len(zones.shapes))
    with rule_book(data, progress.part(0, 0.5), zones.shapes, sizes=sizes) as book:
        verdicts = judge_zones(book, zones.shapes, progress.part(0.5, 1))
    for zone, name in enumerate(zones.names(tr("Zone"))):
        verdict = verdicts.of(zone)
        differs = any(each.suitable_pct < verdict.suitable_pct for each in verdicts.by_size[zone])
        if not verdict.suitable_pct:
            progress.warn(
                tr(
                    "No part of {zone} passes the rules ({rules}), so it holds no turbine.",
                    zone=name,
                    rules=listing(verdict.conflicts),
                )
            )
        elif verdict.conflicts:
            progress.warn(
                tr(
                    "Only {percent:.0f} % of {zone} passes the rules ({rules}). Its farm stands on "
                    "that part alone.",
                    percent=min(verdict.suitable_pct, 99),
                    zone=name,
                    rules=listing(verdict.conflicts),
                )
                + (f" {tr('A larger turbine has less.')}" if differs else "")
            )
        if layers.bathymetry and not has_surface and tr("Land") in verdict.conflicts:
            progress.assume(tr("With bathymetry, land is forbidden; SURFACE=land builds on it."))
    return verdicts


def towers_under_the_rules(
    places: Array, sizes: list[TurbineSize], on_land: bool, study: Study, progress: Progress
) -> tuple[list[list[str]], bool]:
    """The rules that each tower breaks, and whether any rule goes by the turbine's size.

    A farm that stands has its neighbours where they are, so they are no rule here.
    """
    has_coast = study.layers.land or study.layers.bathymetry
    surface = "auto" if not has_coast else "land" if on_land else "sea"
    study = replace(
        study,
        layers=replace(study.layers, neighbours=None),
        rules=replace(study.rules, surface=surface, cell_size=_EXACT_CELL),
    )
    if not _has_rules(study):
        return [[] for _ in places], False
    pads = [Shape([geodesy.offset_points(lon, lat, *_FOOTPRINT)]) for lon, lat in places.tolist()]
    data, distinct = StudyData(study, progress), list(dict.fromkeys(sizes))
    with rule_book(data, progress.part(0, 0.5), pads, sizes=distinct) as book:
        verdicts = judge_zones(book, pads, progress.part(0.5, 1))
    found = [verdicts.of(tower, size) for tower, size in enumerate(sizes)]
    broken = [list(each.conflicts) if each.suitable_pct < 50 else [] for each in found]
    return broken, book.goes_by_turbine


def warn_of_forbidden(farm: str, names: list[str], rules: list[str], progress: Progress) -> None:
    """Names the towers that the user placed on forbidden ground."""
    if names:
        progress.warn(
            tr(
                "{farm}: {count} of your turbines stand on forbidden ground ({rules}), and are "
                "counted all the same: {names}.",
                farm=farm,
                count=len(names),
                rules=listing(dict.fromkeys(rules)),
                names=listing(names, 40),
            )
        )


def _has_rules(study: Study) -> bool:
    rules, layers = study.rules, study.layers
    limits = [rules.value_of(each) for each in FOR_ZONES if isinstance(each, Limit)]
    given = rules.rule_file, layers.exclusions, layers.boundary, layers.existing_farms
    return any([*given, layers.neighbours]) or any(each is not None for each in limits)
