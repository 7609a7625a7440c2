"""Weights from a planner's judgements, and how the zones' ranking holds as weights move."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...engine import weights
from ...formats.tables.judgements import read_judgements
from ...progress import Progress
from ...results import columns as col
from ...results.rows import Row, column
from ...results.table import Table
from ...sources import VectorInput
from ...spatial.screening.verdicts import Verdicts
from ...text import tr


@dataclass
class WeightRow(Row):
    """A criterion's weight."""

    criterion: str = column(col.CRITERION, "")
    weight: float = column(col.WEIGHT)


@dataclass
class WinningRow(WeightRow):
    """With the range of the weight in which the first zone stays first."""

    least_weight: float = column(col.LEAST_WEIGHT)
    most_weight: float = column(col.MOST_WEIGHT)


@dataclass
class StandingRow(Row):
    """How a zone ranks as the weights move."""

    name: str = column(col.NAME, "")
    score: float = column(col.SCORE)
    first_pct: float = column(col.FIRST_PCT)
    best_rank: int = column(col.BEST_RANK, 0)
    worst_rank: int = column(col.WORST_RANK, 0)


def ahp_weights(table: VectorInput, progress: Progress) -> tuple[Table[WeightRow], float]:
    """Weights from a table of pairwise judgements, and their consistency ratio."""
    names, judgements = read_judgements(table, progress)
    found = weights.ahp_priorities(judgements)
    if found.consistency_ratio > 1e-9:
        row, other = found.oddest
        oddest = tr(
            "Most at odds with the rest: {row} against {column} is {given}, where the others give "
            "{implied}.",
            row=names[row],
            column=names[other],
            given=_as_judgement(judgements[row, other]),
            implied=_as_judgement(found.implied),
        )
        progress.understood(oddest)
        if len(names) == 3:
            progress.assume(
                tr("Among three criteria, each judgement is as much at odds as the others.")
            )
    if found.consistency_ratio > weights.MOST_INCONSISTENT:
        progress.warn(
            tr(
                "The consistency ratio is {ratio:.2f}; over 0.10, the judgements need another "
                "look.",
                ratio=found.consistency_ratio,
            )
        )
    rows = list(map(WeightRow, names, found.weights.tolist()))
    return Table(WeightRow.columns(), rows), found.consistency_ratio


def standings(names: list[str], verdicts: Verdicts) -> tuple[list[StandingRow], list[WinningRow]]:
    """Of the zones that have a score, best first; and the weights at which the first stays so."""
    scored = [i for i in np.argsort(-verdicts.totals, kind="stable") if verdicts.totals[i] >= 0]
    if not scored:
        return [], []
    scores, shares = verdicts.scores[scored], np.array(list(verdicts.criteria.values()))
    ranks = weights.ranks_as_weights_move(scores, shares).T
    zones = [
        StandingRow(names[i], verdicts.totals[i], 100 * np.mean(own == 1), own.min(), own.max())
        for i, own in zip(scored, ranks)
    ]
    ranges = weights.winning_ranges(scores, shares)
    return zones, [
        WinningRow(*each, *ends) for each, ends in zip(verdicts.criteria.items(), ranges)
    ]


def _as_judgement(ratio: float) -> str:
    return f"{ratio:.2g}" if ratio >= 1 else f"1/{1 / ratio:.2g}"
