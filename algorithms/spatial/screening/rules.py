"""The rules that are parameters of their own, in the order in which they take their cells."""

from __future__ import annotations

from functools import partial
from typing import TypeVar

from ...errors import WindScreenError
from ...formats.geo.raster import Raster
from ...formats.geo.shapes import Shape
from ...formats.geo.slope import slope_of
from ...formats.geo.vectors import Features
from ...formats.layers.constraints import ConstraintLayer, Selection
from ...formats.rules.cell_filter import Comparison
from ...formats.tables.headers import has_words
from ...parameters import rules
from ...parameters.rules import BOTH, Limit
from ...progress import Progress
from ...text import tr
from ..site.model import coarse_coast
from ..study_data import StudyData
from .book import RuleBook
from .checks import Both, Check, Missing, NearCells, NoDepth, Not, OnLand, Rule

Layer = TypeVar("Layer")

# Codes in the raster of reasons, beside those of the limits and the layers.
CODES = {
    "no_wind_data": 1,
    "land": 2,
    "sea": 3,
    "no_power_density_data": 5,
    "no_depth_data": 7,
    "no_wave_data": 10,
    "no_elevation_data": 15,
}


class ParameterRules:
    """Enters the rules that are parameters in a book."""

    def __init__(self, book: RuleBook, data: StudyData, progress: Progress) -> None:
        self._book, self._data, self._progress = book, data, progress
        self._limits = data.study.rules
        self._is_sea: Check | None = None  # set where land and sea are screened together
        self._is_land: OnLand | None = None

    def add_all(self) -> None:
        """Adds each rule that is set, and refuses one whose layer is missing."""
        wind = self._data.wind_speed if self._data.layers.wind_speed else None
        if wind and self._book.is_whole_area:  # a zone may have reanalysis instead
            self._add_missing("no_wind_data", tr("No wind data"), wind)
        self._add_surface()
        self._add_wind(wind)
        self._add_depth()
        self._add_waves()
        self._add_distances()
        self._add_slope()
        self._add_exclusions()

    def _add(self, key: str, label: str, fails: Check) -> None:
        self._book.add(Rule(key, CODES[key], label, fails))

    def _add_missing(self, key: str, label: str, raster: Raster) -> None:
        self._add(key, label, self._where_it_holds(key, Missing(raster)))

    def _add_no_depth(self, depth: Raster) -> None:
        key = "no_depth_data"
        self._add(
            key, tr("No depth data"), self._where_it_holds(key, NoDepth(depth, self._is_land))
        )

    def _where_it_holds(self, key: str, fails: Check) -> Check:
        is_of_the_sea = any(word in key.lower() for word in ("depth", "wave", "shore"))
        return Both(fails, self._is_sea) if self._is_sea and is_of_the_sea else fails

    def _add_rule(self, limit: Limit, value: float, fails: Check) -> None:
        label = limit.removes.format(limit=value)
        self._book.add(Rule(limit.key.lower(), limit.code, label, fails, limit.key))

    def _add_limit(self, limit: Limit, raster: Raster | None) -> None:
        if (value := self._limits.value_of(limit)) is not None:
            beyond = Comparison("value", "<" if limit.is_minimum else ">", value)
            fails = NearCells({"value": _needed(raster, limit)}, beyond)
            self._add_rule(limit, value, self._where_it_holds(limit.key, fails))

    def _add_surface(self) -> None:
        data, limits, book = self._data, self._limits, self._book
        at_sea = (limits.max_wave_height, limits.min_shore_distance, limits.max_shore_distance)
        surface = limits.surface
        if surface == "auto" and (data.seafloor or at_sea != (None, None, None)):
            surface = "sea"
        if surface == "auto":
            self._progress.assume(
                tr(
                    "Land and sea are screened alike; to keep to one, set SURFACE or give "
                    "bathymetry."
                )
            )
            return
        floor = data.seafloor
        coast = book.near_shape(data.site.coast(book.grid.bounds(book.area)))
        is_land = self._is_land = OnLand(data.site, coast)
        if not (data.land or floor):
            self._progress.warn(coarse_coast())
        if surface == BOTH:
            self._is_sea = Not(is_land)
            return
        if surface == "land":
            self._add("sea", tr("Sea"), Not(is_land))
            return
        self._add("land", tr("Land"), is_land)
        if floor and not data.land and limits.min_depth is None and limits.max_depth is None:
            # Many files leave land without a value, and the coarse coastline misses its edge.
            self._add_no_depth(floor.depth)

    def _add_wind(self, wind: Raster | None) -> None:
        self._add_limit(rules.MIN_WIND_SPEED, wind)
        if self._limits.min_power_density is not None:
            raster = _needed(self._data.power_density, rules.MIN_POWER_DENSITY)
            self._add_missing("no_power_density_data", tr("No power density data"), raster)
            self._add_limit(rules.MIN_POWER_DENSITY, raster)

    def _add_depth(self) -> None:
        if self._limits.min_depth is None and self._limits.max_depth is None:
            if self._data.seafloor and self._book.is_whole_area:
                self._progress.assume(
                    tr("No depth limit is set, unless the rule file has one.")
                    if self._limits.rule_file
                    else tr("No depth limit is set, so water of any depth is suitable.")
                )
            return
        limit = rules.MIN_DEPTH if self._limits.max_depth is None else rules.MAX_DEPTH
        depth = _needed(self._data.seafloor, limit).depth
        self._add_no_depth(depth)
        self._add_limit(rules.MIN_DEPTH, depth)
        self._add_limit(rules.MAX_DEPTH, depth)
        if (km := max(depth.grid.cell_size()) / 1000) > 2:
            self._progress.warn(
                tr(
                    "{name} has cells of {km:.0f} km, too coarse to place a zone by depth; use "
                    "GEBCO or EMODnet.",
                    name=depth.name,
                    km=km,
                )
            )

    def _add_waves(self) -> None:
        if self._limits.max_wave_height is not None:
            waves = _needed(self._data.waves, rules.MAX_WAVE_HEIGHT)
            self._add_missing("no_wave_data", tr("No wave data"), waves)
            self._add_limit(rules.MAX_WAVE_HEIGHT, waves)

    def _add_distances(self) -> None:
        for limit in (rules.MIN_SHORE_DISTANCE, rules.MAX_SHORE_DISTANCE, rules.MAX_GRID_DISTANCE):
            if (km := self._limits.value_of(limit)) is not None:
                is_grid = limit is rules.MAX_GRID_DISTANCE
                features: Features = _needed(
                    self._data.power_grid if is_grid else self._data.land, limit
                )
                times = partial(self._beyond, limit, features.whole(), 1000 * km)
                self._add_rule(limit, km, times(1))
                self._book.note_setback(1000 * km, times)

    def _beyond(self, limit: Limit, shape: Shape, metres: float, factor: float) -> Check:
        near = self._book.near_shape(shape, factor * metres)
        return self._where_it_holds(limit.key, near if limit.is_minimum else Not(near))

    def _add_slope(self) -> None:
        if self._limits.max_slope is not None:
            slope = slope_of(_needed(self._data.elevation, rules.MAX_SLOPE))
            self._add_missing("no_elevation_data", tr("No elevation data"), slope)
            self._add_limit(rules.MAX_SLOPE, slope)

    def _add_exclusions(self) -> None:
        km, book, progress = self._limits.exclusion_buffer or 0, self._book, self._progress
        for layer in progress.each(self._data.exclusions):
            every = Selection(has_setback=km > 0)
            near = book.near_layer(layer, every, 1000 * km, tr("exclusion"), progress)
            if book.is_empty(near):
                progress.warn(
                    tr("The exclusion layer {name} has nothing in the study area.", name=layer.name)
                )
            if own := [f for f in layer.fields if has_words(f, "buffer|setback")]:
                progress.warn(
                    tr(
                        "{name}: the field {field} is ignored; EXCLUSION_BUFFER holds for all.",
                        name=layer.name,
                        field=own[0],
                    )
                )
            label = layer.name + (f" + {km:g} km" if km else "")
            fails = book.with_touched(near, layer.name, progress)
            book.add_layer_rule(Rule("exclusion", 0, label, fails, rules.EXCLUSIONS.key))
            book.note_setback(1000 * km, partial(self._excluded, layer, 1000 * km))

    def _excluded(self, layer: ConstraintLayer, metres: float, factor: float) -> Check:
        book, quiet = self._book, self._progress.quiet()
        near = book.near_layer(layer, Selection(has_setback=True), factor * metres, "", quiet)
        return book.with_touched(near, layer.name, quiet)


def _needed(layer: Layer | None, limit: Limit) -> Layer:
    if layer is None:
        raise WindScreenError(
            tr(
                "The rule {setting} needs a layer of {role}; add one, or leave the rule blank.",
                setting=limit.key,
                role=limit.needs[0].name.lower(),
            )
        )
    return layer
