"""Results as plain data, which the pages show and the project stores."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from ...algorithms.progress import Note, Progress
from ...algorithms.results.rows import Column, Row

if TYPE_CHECKING:
    from ...algorithms.spatial.screening.suitability import Suitability
    from ...algorithms.studies.potential.result import Potential
    from ...algorithms.studies.zones.result import Assessment

AREA, RANKING, SCENARIOS = "area", "ranking", "scenarios"  # the keys of the stored results
SUPPLY = "potential"
Stored = dict[str, Any]


class StoredRow(Row):
    """Whatever it lacks is None, so that the rows of another release can be shown."""

    def __init__(self, values: Mapping[str, Any]) -> None:
        vars(self).update(values)

    def __getattr__(self, name: str) -> Any:
        return None

    def texts(self) -> dict[str, str]:
        return {name: field.text_of(self) for name, field in Column.by_name.items()}

    def warnings(self) -> dict[Column, str]:
        doubts = self.doubts or {}
        return {
            Column.by_name[name]: text for name, text in doubts.items() if name in Column.by_name
        }


def rows_of(stored: Stored | None, key: str) -> list[StoredRow]:
    return list(map(StoredRow, stored.get(key, []))) if stored else []


def notes_of(stored: Stored | None) -> Progress | None:
    if not stored:
        return None
    noted = Progress()
    for kind, text in stored.get("notes", []):
        noted.add(Note(kind, text))
    return noted


def stored_area(found: Suitability, noted: Progress) -> Stored:
    return {
        "rows": _records(found.rows_shown),
        "km2": found.km2,
        "synthetic": noted.synthetic,
        "notes": _notes(noted),
    }


def stored_ranking(result: Assessment, noted: Progress) -> Stored:
    from ...algorithms.report.answers import headline
    from ...algorithms.studies.zones.yields import row_warnings

    pairs, rank_by = result.ranked_pairs(), result.turbine_options.rank_by
    records = _records(pairs)
    for pair, record in zip(pairs, records):
        record["doubts"] = {field.name: text for field, text in row_warnings(pair).items()}
        record["doubts"] |= {"suitable_pct": pair.conflicts} if pair.conflicts else {}
        if (farm := result.farm_row(pair.zone)) and farm.turbine == pair.turbine:
            record["best_pct"] = farm.best_pct
    return {
        "headline": noted.labelled(headline(result.zones.rows, rank_by)),
        "rank_by": rank_by,
        "pairs": records,
        "notes": _notes(noted),
    }


def has_same_farms(pairs: list[Stored], others: list[Stored]) -> bool:
    """Whether two rankings agree. One that an older release stored may not."""
    return len(pairs) == len(others) and all(
        (one.get("zone"), one.get("turbine")) == (other.get("zone"), other.get("turbine"))
        and math.isclose(one.get("farm_aep_gwh", 0), other.get("farm_aep_gwh", 0), rel_tol=1e-4)
        for one, other in zip(pairs, others)
    )


def stored_potential(result: Potential, noted: Progress) -> Stored:
    from ...algorithms.report.answers import potential_answer

    rows = result.regions.rows
    return {
        "headline": noted.labelled(potential_answer(result)),
        "rows": _records([result.total, *rows] if len(rows) > 1 else rows),
        "notes": _notes(noted),
    }


def _records(rows: Sequence[Row]) -> list[Stored]:
    return [
        {f.name: value for f in row.columns() if (value := f.of(row)) is not None} for row in rows
    ]


def _notes(noted: Progress) -> list[list[str]]:
    return [[note.kind, note.text] for note in noted.notes]
