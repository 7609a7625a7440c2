"""The rule that keeps new turbines clear of the farms that stand."""

from __future__ import annotations

import math

import numpy as np

from ...farm.layout import spacings
from ...farm.positions import as_towers, median_of
from ...formats.geo.shapes import Shape
from ...formats.registers.reader import Register, read_standing
from ...formats.turbines.reader import library_turbine
from ...parameters.farms import EXISTING_FARMS, NEIGHBOURS
from ...parameters.kinds import Parameter
from ...progress import Progress
from ...text import tr
from ...turbine_library import default_names
from ..study_data import StudyData
from .book import RuleBook
from .checks import NearFeatures, Rule


def goes_by_turbine(data: StudyData) -> bool:
    """Whether the distance to standing turbines follows from the new turbines' rotors."""
    has_farms = data.layers.existing_farms is not None or data.layers.neighbours is not None
    return has_farms and data.study.rules.existing_buffer is None


def add_standing_farms(
    book: RuleBook, data: StudyData, is_chosen: bool, progress: Progress
) -> None:
    """Adds a rule for EXISTING_FARMS and one for NEIGHBOURS, where they are given.

    Unless the turbines were chosen, none comes nearer than the one that a job takes by default.
    So the suitable area is the same whether a job compares the default class or takes that one.
    """
    least = 0.0
    if book.sizes and not is_chosen:
        least = library_turbine(default_names()[0]).rotor_diameter
    given = data.layers.existing_farms
    farms = None if given is None else read_standing(given, EXISTING_FARMS.name.lower(), progress)
    if farms:
        _add(book, data, EXISTING_FARMS, _ground_of(farms, progress), farms, least, progress)
        progress.assume(tr("The wakes of EXISTING_FARMS are not counted."))
    if data.neighbours:
        towers = Shape(points=list(data.neighbours.places[:, None]))
        _add(book, data, NEIGHBOURS, towers, data.neighbours, least, progress)


def _ground_of(register: Register, progress: Progress) -> Shape:
    """Outlines and lines as they are, and a point for each tower."""
    whole = Shape.merged(register.at(np.flatnonzero(~register.are_points)).shapes)
    towers = as_towers(register.at(np.flatnonzero(register.are_points)), progress)
    whole.points += list(towers.places[:, None])
    return whole


def _add(
    book: RuleBook,
    data: StudyData,
    layer: Parameter,
    farms: Shape,
    register: Register,
    least_rotor: float,
    progress: Progress,
) -> None:
    least_rotor = max(least_rotor, median_of(register.sizes.rotor) or 0)
    given = data.study.rules.existing_buffer
    around_outlines = 1000 * (given or 0)
    by_size = [around_outlines]
    if given is None and (farms.points or farms.lines):
        by_size = _one_spacing(book, data, farms, least_rotor)

    def near(around_turbines: float, noted: Progress | None = None) -> NearFeatures:
        shapes = [Shape(farms.rings), Shape([], farms.lines, farms.points)]
        found = book.near_shapes(shapes, [around_outlines, around_turbines])
        return book.with_touched(found, layer.name, noted or progress.quiet())

    progress.assume(
        tr(
            "{layer} are kept clear of, by {outlines:,.0f} m around outlines and {turbines:,.0f} m "
            "around turbines; EXISTING_BUFFER sets both.",
            layer=layer.name,
            outlines=around_outlines,
            turbines=min(by_size),
        )
    )
    fails = near(min(by_size), progress)
    if book.is_empty(fails) and layer is EXISTING_FARMS:
        progress.warn(
            tr("The exclusion layer {name} has nothing in the study area.", name=layer.name)
        )
    book.add_layer_rule(Rule("exclusion", 0, layer.name, fails, layer.key))
    book.note_turbine_setback(by_size, near)


def _one_spacing(book: RuleBook, data: StudyData, farms: Shape, least_rotor: float) -> list[float]:
    """For each size of turbine, the usual spacing in m of the larger of the two rotors."""
    lons, lats = np.concatenate([*farms.points, *farms.lines]).T
    west, south, east, north = book.grid.bounds(book.area)
    is_inside = ((lons - west) % 360 <= east - west) & (lats >= south) & (lats <= north)
    near = is_inside if is_inside.any() else slice(None)
    on_land = bool(data.site.at(lons[near], lats[near]).typical().on_land)
    spacing = math.sqrt(math.prod(spacings(data.study.plan.farm_options, on_land)))
    return [spacing * max(size.rotor, least_rotor) for size in book.sizes]
