"""The rows of a rule file, entered in a book."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ...engine.arrays import Array
from ...errors import WindScreenError
from ...formats.geo.grid import Window
from ...formats.geo.raster import Raster
from ...formats.layers.constraints import Columns, Selection
from ...formats.rules.lengths import LONGEST, Length
from ...formats.rules.table import ChosenCells, ChosenFeatures, TableRule
from ...formats.tables.text_table import parse_number
from ...formats.turbines.reader import choose_turbines
from ...parameters.rules import RULES
from ...parameters.turbines import TurbineOptions
from ...progress import Progress
from ...text import listing, tr
from .book import RuleBook
from .checks import Check, Criterion, Missing, NearCells, NearFeatures, Not, Rule
from .memory import RuleMemory
from .turbine_setbacks import TurbineSize


def turbine_sizes(options: TurbineOptions, progress: Progress) -> list[TurbineSize]:
    """The distinct sizes of the chosen turbines, for rules that go by them."""
    turbines = choose_turbines(options, progress)
    sizes = list(dict.fromkeys(TurbineSize.of(each, options.hub_height) for each in turbines))
    if len(sizes) == 1:
        progress.assume(
            tr(
                "Setbacks are for a tip height of {tip:g} m, a hub at {hub:g} m and a rotor of "
                "{rotor:g} m.",
                **sizes[0].lengths,
            )
        )
    else:
        tips = [each.lengths["tip"] for each in sizes]
        progress.assume(
            tr(
                "Each turbine is held to its own setbacks, for tip heights of {low:g} to {high:g} "
                "m. Ground is suitable if at least one of them may stand on it.",
                low=min(tips),
                high=max(tips),
            )
        )
    return sizes


def add_table(
    book: RuleBook, table: Sequence[TableRule], memory: RuleMemory | None, progress: Progress
) -> None:
    """Adds each row as a rule or a score. `memory` spares the rules that have not changed."""
    total = sum(rule.scale.weight for rule in table if rule.scale)
    scales = {rule: _ends(rule, book) for rule in table if rule.scale}
    for rule in progress.each(table):
        if rule.scale:
            _add_score(book, rule, rule.scale.weight / total, *scales[rule], progress)
            continue
        is_requirement, by_size = rule.action == "require", _by_size(rule.buffer, book)
        mildest = max(by_size) if is_requirement else min(by_size)
        if rule.action == "flag":
            book.judge.flags.append(_rule(book, rule, mildest, progress))
            continue
        if memory and rule.version:
            key = rule.name, tuple(rule.row.cells.items()), rule.version, mildest
            book.add_or_recall(key, partial(_rule, book, rule, mildest), memory, progress)
        else:
            book.add_layer_rule(_rule(book, rule, mildest, progress))
        times = partial(_with_setback_times, book, rule, mildest, progress.quiet())
        book.note_setback(math.nan if rule.buffer.field else mildest, times)
        near = partial(_taken, book, rule, progress=progress.quiet())
        book.note_turbine_setback(by_size, near, is_requirement)


def _by_size(length: Length, book: RuleBook) -> list[float]:
    return [length.metres(size.lengths) for size in book.sizes] or [length.metres({})]


def _with_setback_times(
    book: RuleBook, rule: TableRule, metres: float, quiet: Progress, factor: float
) -> Check:
    return _rule(book, rule, factor * metres, quiet).fails


def _ends(rule: TableRule, book: RuleBook) -> tuple[float, float]:
    ends = (rule.scale.worst, rule.scale.best) if rule.scale else ()
    worst, best = (max(_by_size(end, book)) if isinstance(end, Length) else end for end in ends)
    if worst == best:
        raise rule.row.error("best", tr("It equals 'worst'; make them differ."))
    return worst, best


def _taken(
    book: RuleBook, rule: TableRule, metres: float, progress: Progress
) -> NearFeatures | NearCells:
    near = _near(book, rule, metres, progress)
    if isinstance(near, NearFeatures) and rule.action != "require":
        near = book.with_touched(near, rule.name, progress)
    elif isinstance(near, NearFeatures) and book.thin_count(near):
        _warn_of_fine_detail(book, rule, progress)
    elif isinstance(near, NearCells) and near.setback < math.hypot(*book.cell) / 2:
        finest = min(max(raster.grid.cell_size()) for raster in near.rasters.values())
        if finest < min(book.cell) / 1.5:
            _warn_of_fine_detail(book, rule, progress)
    return near


def _rule(book: RuleBook, rule: TableRule, metres: float, progress: Progress) -> Rule:
    near = _taken(book, rule, metres, progress)
    raster = None
    if isinstance(near, NearCells):
        raster = near.rasters.get("value") or near.rasters["slope"]
    checked = None if rule.may_be_idle else raster
    if rule.action == "require":
        return Rule("requirement", 0, rule.name, Not(near), RULES.key, raster=checked)
    blind: Check | None = None
    if raster:  # a mask without a filter commonly has no data wherever it does not apply
        blind = Missing(raster if rule.row["where"] else _extent_of(raster))
    return Rule("exclusion", 0, rule.name, near, RULES.key, blind, checked)


def _extent_of(raster: Raster) -> Raster:
    """With a value in every one of its cells."""
    return replace(raster, derive=_ones)


def _ones(window: Window) -> Array:
    return np.ones(window.shape, np.float32)


def _add_score(
    book: RuleBook, rule: TableRule, weight: float, worst: float, best: float, progress: Progress
) -> None:
    chosen = rule.chosen
    of: Raster | NearFeatures | NearCells
    if isinstance(chosen, ChosenCells) and chosen.where is None:
        (of,) = chosen.rasters.values()
    else:
        of = _near(book, rule, max(worst, best), progress)
    book.judge.criteria.append(Criterion(rule.name, weight, of, worst, best))
    progress.assume(
        tr(
            "{name} scores 0 at {worst} and 100 at {best}, with a weight of {percent:.3g} %.",
            name=rule.name,
            worst=rule.row["worst"],
            best=rule.row["best"],
            percent=100 * weight,
        )
    )


def _near(
    book: RuleBook, rule: TableRule, metres: float, progress: Progress
) -> NearFeatures | NearCells:
    chosen, field = rule.chosen, rule.buffer.field
    name = (
        chosen.layer.name
        if isinstance(chosen, ChosenFeatures)
        else next(iter(chosen.rasters.values())).name
    )
    if not rule.scale:
        progress.understood(
            tr(
                "Rule '{name}': {action} {layer}{where}, with a setback of {setback}.",
                name=rule.name,
                action=rule.action,
                layer=name,
                where=f" ({rule.row['where']})" if rule.row["where"] else "",
                setback=rule.row["buffer"] if field else f"{metres:,.0f} m",
            )
        )
    if isinstance(chosen, ChosenCells):
        assert chosen.where is not None  # nosec B101
        return NearCells(chosen.rasters, chosen.where, metres)
    fields = [*(chosen.where.fields if chosen.where else ()), *([field] if field else [])]
    selection = Selection(
        fields,
        partial(_setbacks, rule, chosen, metres, progress) if fields else None,
        has_setback=bool(rule.scale) or any(_by_size(rule.buffer, book)),
        is_excluded=rule.action != "require",
    )
    try:
        near = book.near_layer(
            chosen.layer, selection, None if field else metres, tr("rule"), progress
        )
    except _BadSetback as error:
        raise rule.row.error("buffer", error) from None
    if book.is_empty(near) and not rule.may_be_idle:
        progress.warn(matches_nothing(rule.name))
    return near


def matches_nothing(name: str) -> str:
    """The warning for a rule that takes no cell."""
    return tr(
        "The rule '{name}' matches nothing in the study area; check its layer and filter.",
        name=name,
    )


class _BadSetback(WindScreenError):
    pass


def _setbacks(
    rule: TableRule, chosen: ChosenFeatures, unit: float, progress: Progress, columns: Columns
) -> Array:
    """NaN for the features that the filter leaves out."""
    count, field = len(columns[0]), rule.buffer.field
    passes, words = np.ones(count, bool), set[str]()
    if chosen.where:
        passes = chosen.where.passes(columns[: len(chosen.where.fields)], words)
    if words:
        progress.warn(
            tr(
                "{name}: the filter compares figures, and counts these as less than any: {words}.",
                name=rule.name,
                words=listing(sorted(words)),
            )
        )
    values = np.where(passes, 0.0, np.nan)
    if not field:
        return values
    given = [value for value, is_chosen in zip(columns[-1], passes.tolist()) if is_chosen]
    metres = {value: _metres(value, unit, field) for value in set(given)}
    values[passes] = np.nan_to_num([metres[value] for value in given])
    if any(map(math.isnan, metres.values())):
        progress.warn(
            tr(
                "{name}: features without a value in {field} get no setback.",
                name=rule.name,
                field=field,
            )
        )
    return values


def _metres(value: object, unit: float, field: str) -> float:
    number = value if isinstance(value, (int, float)) else parse_number(str(value or "").strip())
    if number is None or number < 0 or number * unit > LONGEST:
        raise _BadSetback(
            tr(
                "The field {field} holds '{value}', which is no setback; give it plain numbers.",
                field=field,
                value=value,
            )
        )
    return number * unit


def _warn_of_fine_detail(book: RuleBook, rule: TableRule, progress: Progress) -> None:
    progress.warn(
        tr(
            "{name} has finer detail than the cells of {size:,.0f} m, and what lies between their "
            "centres is missed; set a smaller CELL_SIZE or a larger buffer.",
            name=rule.name,
            size=max(book.cell),
        )
    )
