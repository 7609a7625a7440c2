"""A rule file, checked from end to end before any long work."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path

from ...errors import WindScreenError
from ...progress import Dataset, Progress
from ...sources import FilePath, RasterSource, RuleSource
from ...text import listing, tr
from .. import limits
from ..geo import quantities
from ..geo.quantities import open_quantity, probe
from ..geo.raster import Raster, open_raster
from ..geo.slope import from_percent, slope_of
from ..layers.constraints import ConstraintLayer
from ..tables.headers import has_words
from .cell_filter import QUANTITIES, Condition, parse_condition
from .feature_filter import FeatureFilter, parse_filter
from .glaes import in_our_columns
from .layers import Layer, find_layer
from .lengths import Length, parse_length, plain_number
from .rows import TextRow, read_rows

ACTIONS = ("exclude", "require", "flag", "score")
_SCALE = ("worst", "best", "weight")
_MOST_ERRORS = 10

Opener = Callable[[RasterSource, str], Raster]


@dataclass(frozen=True, eq=False)
class ChosenFeatures:
    layer: ConstraintLayer
    where: FeatureFilter | None = None

    @property
    def fields(self) -> dict[str, type]:
        return self.layer.fields


@dataclass(frozen=True, eq=False)
class ChosenCells:
    rasters: dict[str, Raster]  # by the quantities that are asked of it
    where: Condition | None  # None for a score of the values themselves
    fields: dict[str, type] = field(default_factory=dict)


@dataclass(frozen=True)
class Scale:
    worst: Length | float
    best: Length | float
    weight: float


@dataclass(frozen=True, eq=False)
class TableRule:
    row: TextRow
    name: str
    action: str
    chosen: ChosenFeatures | ChosenCells
    buffer: Length = Length()
    scale: Scale | None = None
    version: str = ""  # of its layer, where that is known
    may_be_idle: bool = False

    @property
    def needs_turbine(self) -> bool:
        lengths = self.buffer, *((self.scale.worst, self.scale.best) if self.scale else ())
        return any(isinstance(each, Length) and each.needs_turbine for each in lengths)


def read_rules(
    rules: RuleSource | FilePath, vertical_unit: str | None, progress: Progress
) -> list[TableRule]:
    """The error names every bad row, so that one round of mending will do."""
    source = rules if isinstance(rules, RuleSource) else RuleSource(os.fspath(rules))
    found: list[TableRule] = []
    errors, rows = [], read_rows(source.path, progress)
    scores = sum(row["action"].lower() == "score" for row in rows)
    if max(scores, len(rows) - scores) > limits.RULES:
        raise WindScreenError(
            tr(
                "{name} has {count:,} rules, and the limit is {limit}; merge their layers, or "
                "join their filters with OR.",
                name=Path(source.path).name,
                count=len(rows),
                limit=limits.RULES,
            )
        )

    @cache
    def opened(layer: RasterSource, quantity: str) -> Raster:
        if quantity == "slope":
            return _slopes(layer, vertical_unit, progress)
        return open_quantity(layer, quantities.RULE_VALUES, progress)

    for row in rows:
        progress.check()
        try:
            rule = _rule(in_our_columns(row) if row.is_glaes else row, source, opened, progress)
        except WindScreenError as error:
            errors.append(str(error))
            continue
        rule = replace(
            rule,
            version=source.versions.get(row.layer, ""),
            may_be_idle=rule.name in source.may_be_idle,
        )
        is_taken = any(rule.name == other.name for other in found)
        found.append(replace(rule, name=f"{rule.name} ({row.number})") if is_taken else rule)
    if errors:
        raise WindScreenError("\n".join(errors[:_MOST_ERRORS]))
    scored = [rule for rule in found if rule.scale]
    if any(rule.row["weight"] for rule in scored):
        for rule in (rule for rule in scored if not rule.row["weight"]):
            raise rule.row.error("weight", tr("Give every score a weight, or none."))
    if scored and not any(rule.scale and rule.scale.weight for rule in scored):
        raise scored[0].row.error("weight", tr("Write it like {example}.", example="1"))
    progress.used(Dataset(tr("rule"), Path(source.path).name))
    return found


def _slopes(layer: RasterSource, vertical_unit: str | None, progress: Progress) -> Raster:
    """In degrees: worked out from a terrain model, or as a map of slopes has them."""
    plain = open_raster(layer, quantities.ELEVATION.variables)
    if quantities.is_named_as_slope(plain):
        ready = open_quantity(layer, quantities.RULE_VALUES, progress)
        said = f"{ready.name} {ready.file_name} {ready.unit}".replace("%", " pct")
        is_percent = (
            has_words(said, "pct|perc(ent\\w*)?|prozent") or probe(ready)[0].max(initial=0) > 90
        )
        progress.warn(
            tr(
                "{name} is taken to be a map of slopes in {unit}, and not a terrain model. For "
                "its figures as they are, write 'value' in place of 'slope'.",
                name=ready.name,
                unit="%" if is_percent else "°",
            )
        )
        return from_percent(ready) if is_percent else ready
    terrain = open_quantity(layer, quantities.ELEVATION, progress, unit=vertical_unit)
    if quantities.may_be_slope(terrain):
        progress.warn(
            tr(
                "{name} is taken to be a terrain model, though all its values lie between 0 and "
                "90. If it is a map of slopes, write 'value' in place of 'slope'.",
                name=terrain.name,
            )
        )
    return slope_of(terrain)


@contextmanager
def _in(row: TextRow, column: str) -> Iterator[None]:
    try:
        yield
    except WindScreenError as error:
        raise row.error(column, error) from None


def _rule(row: TextRow, source: RuleSource, opened: Opener, progress: Progress) -> TableRule:
    action = row["action"].lower() or "exclude"
    if action not in ACTIONS:
        raise row.error("action", tr("Write one of {names}.", names=listing(ACTIONS)))
    for column in ("buffer",) if action == "score" else _SCALE:
        if row[column]:
            problem = tr(
                "It has no meaning with the action '{action}'; clear it, or change the action.",
                action=action,
            )
            raise row.error(column, problem)
    with _in(row, "layer"):
        layer = find_layer(row.layer, source, progress)
    chosen = _chosen(row, layer, action, opened, progress)
    name = (
        row["label" if row.is_glaes else "name"] or f"{Path(row.layer).name} {row['where']}".strip()
    )
    if action == "score":
        return TableRule(row, name, action, chosen, scale=_scale(row, chosen))
    with _in(row, "buffer"):
        return TableRule(row, name, action, chosen, parse_length(row["buffer"], chosen.fields))


def _chosen(
    row: TextRow, layer: Layer, action: str, opened: Opener, progress: Progress
) -> ChosenFeatures | ChosenCells:
    text = row["where"]
    if not isinstance(layer, RasterSource):
        with _in(row, "where"):
            return ChosenFeatures(layer, parse_filter(text, layer.fields) if text else None)
    is_by_value = text.lower() in QUANTITIES or not (text or row["best"][-1:].isalpha())
    with _in(row, "where"):
        where = None if action == "score" and is_by_value else parse_condition(text)
    with _in(row, "layer"):
        rasters = {
            name: opened(layer, name)
            for name in (where.quantities if where else [text.lower() or "value"])
        }
    if (values := rasters.get("value")) and values.unit:
        progress.understood(
            tr(
                "The rules on {name} are in its own unit, {unit}.",
                name=values.name,
                unit=values.unit,
            )
        )
    return ChosenCells(rasters, where)


def _scale(row: TextRow, chosen: ChosenFeatures | ChosenCells) -> Scale:
    is_distance = isinstance(chosen, ChosenFeatures) or chosen.where is not None
    ends: list[Length | float] = []
    for column in ("worst", "best"):
        with _in(row, column):
            if not row[column]:
                raise WindScreenError(
                    tr("Write it like {example}.", example="2 km" if is_distance else "7.5")
                )
            ends.append(parse_length(row[column]) if is_distance else plain_number(row[column]))
    with _in(row, "weight"):
        if (weight := plain_number(row["weight"].rstrip("% ") or "1")) < 0:
            raise WindScreenError(tr("A weight cannot be negative; swap worst and best instead."))
    return Scale(ends[0], ends[1], weight)
