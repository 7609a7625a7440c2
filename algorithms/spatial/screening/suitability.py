"""The area that passes all the rules, its score, and which rule took the rest."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ...engine.arrays import Array
from ...errors import NothingSuitable, WindScreenError
from ...formats.geo.grid import Grid, Window
from ...formats.geo.quantities import probe
from ...formats.geo.raster import Raster, open_raster
from ...formats.geo.raster_output import CLASS_NODATA, RasterOutput
from ...formats.staging import scratch_folder
from ...palette import rule_colour
from ...parameters.rules import MIN_PATCH_AREA
from ...progress import Progress
from ...results import columns as col
from ...results.rows import Row, column
from ...results.table import Table
from ...sources import FilePath
from ...text import tr
from ..study_data import StudyData
from ..tiles import Tile, WrittenRasters, check_abandoned, no_overlap, write_rasters
from .book import Judge, RuleBook, Task
from .checks import Rule
from .patches import Patches, find_patches
from .table_rules import matches_nothing

SUITABLE = 0  # its code in the raster of reasons
TILE_SIZE = 1024
# The rows of the totals, whose columns are the codes.
_FIRST, _ALL, _ONLY, _BLIND, _FLAGGED = range(5)  # the last goes by the flags' places


@dataclass
class RuleRow(Row):
    """What one rule removes."""

    code: int | None = column(col.CODE)
    rule: str = column(col.RULE, "")
    label: str = column(col.LABEL, "")
    removed_km2: float = column(col.REMOVED_KM2)
    remaining_km2: float = column(col.REMAINING_KM2)
    share_pct: float = column(col.SHARE_PCT)
    covers_km2: float = column(col.COVERS_KM2)
    only_km2: float = column(col.ONLY_KM2)


@dataclass(frozen=True)
class SuitabilityFiles:
    """Where the rasters of a screening go. None skips one."""

    mask: FilePath | None = None
    reasons: FilePath | None = None
    score: FilePath | None = None


@dataclass(frozen=True)
class Suitability:
    """The suitable area, and what each rule took."""

    table: Table[RuleRow]  # the study area, each rule, and what is left
    km2: float
    score_range: tuple[float, float] | None = None  # None if no score was written
    flags: Sequence[str] = ()  # the rules that flag some of the suitable area

    @property
    def rows_shown(self) -> list[RuleRow]:
        """Without the rows for missing data that took nothing."""
        return [r for r in self.table.rows if r.removed_km2 != 0 or not r.rule.startswith("no_")]

    @property
    def legend(self) -> list[tuple[int, str, str]]:
        """The code, colour and label of all that occurs in the raster of reasons."""
        rows = [self.table.rows[-1], *(row for row in self.table.rows if row.removed_km2 > 0)]
        return [(r.code, rule_colour(r.rule, r.code), r.label) for r in rows if r.code is not None]


def suitable_area(
    book: RuleBook,
    data: StudyData,
    files: SuitabilityFiles,
    progress: Progress,
    may_be_empty: bool = False,
) -> Suitability:
    """Judges each cell at its centre. A cell goes to the first rule that it fails."""
    rows = [RuleRow(rule.code, rule.key, rule.label) for rule in book.judge.rules]
    least, has_score = data.study.rules.min_patch_area, bool(book.judge.criteria and files.score)
    asked = book.judge if has_score else replace(book.judge, criteria=[])

    def check(written: WrittenRasters) -> None:
        if data.boundary and not written.totals[_FIRST].any():
            raise no_overlap(
                data.boundary.name, data.wind_speed.name if data.layers.wind_speed else ""
            )
        if not may_be_empty:
            _check_some_left(book.judge.rules, written.totals[_FIRST])

    def judge(into: SuitabilityFiles, part: Progress) -> WrittenRasters:
        tile, outputs = partial(_judge, asked), _outputs(into, has_score)
        return write_rasters(
            tile,
            book.grid,
            outputs,
            part,
            check,
            book.area,
            data.study.rules.scheduler,
            book.tile_size(TILE_SIZE),
            book.task,
        )

    if not least:
        written = judge(files, progress)
        km2 = written.totals
    else:
        with scratch_folder() as scratch:
            rough = SuitabilityFiles(
                None, scratch / "reasons.tif", files.score and scratch / "score.tif"
            )
            km2 = judge(rough, progress.part(0, 0.8)).totals
            written = _without_slivers(rough, files, least, has_score, progress.part(0.8, 1))
        code, slivers = MIN_PATCH_AREA.code, written.totals
        km2[:_BLIND, code], km2[_FIRST, SUITABLE] = slivers, km2[_FIRST, SUITABLE] - slivers
        rows.append(
            RuleRow(code, MIN_PATCH_AREA.key.lower(), MIN_PATCH_AREA.removes.format(limit=least))
        )
    book.remember()
    _warn(book.judge, km2, progress)
    return Suitability(
        _table(rows, km2),
        float(km2[_FIRST, SUITABLE]),
        written.ranges[2] if has_score else None,
        [flag.label for flag, own in zip(book.judge.flags, km2[_FLAGGED]) if own],
    )


def no_scores() -> WindScreenError:
    """The error for a job that needs a score and has none."""
    return WindScreenError(
        tr("There is no score; add rows with the action 'score' to the rule file.")
    )


def _outputs(files: SuitabilityFiles, has_score: bool) -> list[RasterOutput]:
    return [
        RasterOutput(files.mask, [("suitable", "")], classes=True),
        RasterOutput(files.reasons, [("removed_by", "")], classes=True),
        *[RasterOutput(files.score, [("score", "")])] * has_score,
    ]


def _judge(judge: Judge, task: Task) -> Tile:
    cells, km2 = judge.cells(task), np.zeros((5, 256))
    inside = cells.wanted
    outside = ~inside * np.uint8(CLASS_NODATA)
    reasons, once, twice = outside.copy(), np.zeros_like(inside), np.zeros_like(inside)
    for rule in judge.rules if inside.any() else ():
        check_abandoned()
        if (fails := rule.fails(cells) & inside).any():
            first = fails & ~once
            reasons += first * np.uint8(rule.code)
            twice |= fails & once
            once |= fails
            km2[_ALL, rule.code], km2[_FIRST, rule.code] = cells.km2(fails), cells.km2(first)
    alone = reasons * ~twice
    for code in np.flatnonzero(km2[_FIRST]):
        km2[_ONLY, code] = cells.km2(alone == np.uint8(code))
    cells.wanted = left = inside & ~once
    km2[_FIRST, SUITABLE] = cells.km2(left)
    for rule in judge.rules if left.any() else ():
        km2[_BLIND, rule.code] = cells.km2(rule.blind(cells) & left) if rule.blind else 0
    for place, flag in enumerate(judge.flags if left.any() else ()):
        km2[_FLAGGED, place] = cells.km2(flag.fails(cells) & left)
    layers = [outside + left, reasons]
    if judge.criteria:
        score = np.where(left, np.float32(0), np.float32("nan"))
        for criterion in judge.criteria if left.any() else ():
            score += criterion.scores(cells) * np.float32(100 * criterion.weight)
        km2[_BLIND, SUITABLE] = cells.km2(left & np.isnan(score))
        layers.append(np.minimum(score, 100))
    whole = [
        np.full(task[0].shape, CLASS_NODATA if each.dtype == np.uint8 else np.nan, each.dtype)
        for each in layers
    ]
    for values, part in zip(whole, layers):
        values[cells.frame.window.within(task[0])] = part
    return Tile(whole, km2)


def _without_slivers(
    rough: SuitabilityFiles,
    files: SuitabilityFiles,
    least: float,
    has_score: bool,
    progress: Progress,
) -> WrittenRasters:
    """Its totals are the km² that were dropped."""
    reasons = open_raster(str(rough.reasons))
    score = open_raster(str(rough.score)) if has_score else None
    with reasons.pool, (score or reasons).pool:
        grid = reasons.grid
        patches = find_patches(
            lambda tile: reasons.read(tile) == SUITABLE, grid, TILE_SIZE, progress.part(0, 0.5)
        )
        if patches.km2.max() < least:
            raise NothingSuitable(
                tr(
                    "The largest suitable patch has {km2:.3g} km²; lower MIN_PATCH_AREA.",
                    km2=patches.km2.max(),
                )
            )
        tile = partial(_drop_slivers, grid, reasons, score, patches, least)
        return write_rasters(
            tile, grid, _outputs(files, has_score), progress.part(0.5, 1), tile_size=TILE_SIZE
        )


def _drop_slivers(
    grid: Grid,
    reasons: Raster,
    score: Raster | None,
    patches: Patches,
    least: float,
    tile: Window,
) -> Tile:
    codes = np.nan_to_num(reasons.read(tile), nan=CLASS_NODATA).astype(np.uint8)
    slivers = (codes == SUITABLE) & (patches.km2 < least)[patches.on(tile)]
    codes[slivers] = MIN_PATCH_AREA.code
    layers = [np.where(codes == CLASS_NODATA, codes, codes == SUITABLE), codes]
    if score:
        layers.append(np.where(slivers, np.nan, score.read(tile)))
    return Tile(layers, float((grid.cell_areas(tile) * slivers).sum()))


def _warn(judge: Judge, km2: Array, progress: Progress) -> None:
    for rule in judge.rules:
        values = {"label": rule.label, "km2": km2[_FIRST, rule.code]}
        if rule.key.startswith("no_") and rule.key != "no_wind_data" and values["km2"]:
            progress.warn(tr("{label}: {km2:,.0f} km² count as unsuitable.", **values))
        if rule.raster and rule.key == "exclusion" and not km2[_ALL, rule.code]:
            progress.warn(matches_nothing(rule.label) + _its_values(rule.raster))
        if blind := km2[_BLIND, rule.code]:
            progress.warn(
                tr(
                    "{label} has no data on {km2:,.2f} km² that pass the rules, and lets them "
                    "pass.",
                    label=rule.label,
                    km2=blind,
                )
            )
    for flag, flagged in zip(judge.flags, km2[_FLAGGED]):
        if flagged:
            progress.warn(
                tr(
                    "'{label}' flags {km2:,.2f} km² that pass the rules, and does not remove them.",
                    label=flag.label,
                    km2=flagged,
                )
            )
    if unscored := km2[_BLIND, SUITABLE]:
        progress.warn(
            tr(
                "{km2:,.2f} km² have no score, because a scored layer has no data there.",
                km2=unscored,
            )
        )


def _its_values(raster: Raster | None) -> str:
    """A filter that takes all or nothing was often written for another legend or unit."""
    values = probe(raster)[0] if raster else np.empty(0)
    if not (raster and values.size):
        return ""
    return " " + tr(
        "The values of {name} run from {low:g} to {high:g}; check that the filter is written for "
        "those.",
        name=raster.name,
        low=round(float(values.min()), 2),
        high=round(float(values.max()), 2),
    )


def _check_some_left(rules: list[Rule], km2: Array) -> None:
    if km2[SUITABLE]:
        return
    last = [rule for rule in rules if km2[rule.code]][-1]
    values = {"label": last.label, "km2": km2[last.code], "setting": last.setting}
    if not values["setting"]:
        raise NothingSuitable(
            tr(
                "Nothing is suitable: the last {km2:,.1f} km² fell to '{label}'; check that the "
                "layers overlap, cover the area and are the right ones.",
                **values,
            )
        )
    raise NothingSuitable(
        tr(
            "Nothing is suitable: the last {km2:,.1f} km² fell to '{label}' ({setting}); loosen "
            "that rule.",
            **values,
        )
        + _its_values(last.raster)
    )


def _table(rules: list[RuleRow], km2: Array) -> Table[RuleRow]:
    total = remaining = km2[_FIRST].sum()
    for row in rules:
        row.removed_km2, row.covers_km2, row.only_km2 = km2[:_BLIND, row.code]
        row.remaining_km2 = remaining = remaining - row.removed_km2
        row.share_pct = 100 * row.removed_km2 / total
    left = km2[_FIRST, SUITABLE]
    whole = RuleRow(None, "study_area", tr("Study area"), remaining_km2=total, share_pct=100)
    last = RuleRow(
        SUITABLE, "suitable", tr("Suitable"), remaining_km2=left, share_pct=100 * left / total
    )
    return Table(RuleRow.columns(), [whole, *rules, last])
