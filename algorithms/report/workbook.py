"""One workbook with a result's every table, assumption, credit and setting."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from copy import copy
from dataclasses import replace
from pathlib import Path
from typing import Any

from ..about import version
from ..errors import WindScreenError
from ..formats import backends
from ..formats.backends.interface import FileFault, Sheet
from ..formats.completeness import check_written
from ..formats.staging import staged, unwritable
from ..progress import Progress
from ..results import columns as col
from ..results.columns import FLAT_LOSS
from ..results.table import Table, with_coordinates
from ..sources import FilePath
from ..studies.potential.result import Potential
from ..studies.zones.result import Assessment
from ..text import tr
from .answers import answer, potential_answer
from .recipe_tables import recipe_tables

_LONGEST_TITLE, _LONGEST_TEXT = 31, 32_767  # Excel's limits
_OF_A_FARM = {
    "ws_mean": col.FARM_WS_MEAN.name,
    "gross_aep_gwh": col.FARM_GROSS_GWH.name,
    "net_aep_gwh": col.FARM_AEP_GWH.name,
    "net_cf_pct": col.FARM_CF_PCT.name,
    "lcoe_usd_mwh": col.FARM_LCOE_USD_MWH.name,
}
_OF_A_TOWER = {
    "gross_aep_gwh": col.TOWER_GROSS_GWH.name,
    "net_aep_gwh": col.TOWER_AEP_GWH.name,
    "net_cf_pct": col.TOWER_CF_PCT.name,
}
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def write_workbook(
    result: Potential | Assessment,
    path: FilePath,
    progress: Progress,
    zones: Assessment | None = None,
) -> None:
    """`zones` go with a potential."""
    if isinstance(result, Potential):
        tables = _of_potential(result)
        tables |= (
            {k: v for k, v in _of_assessment(zones).items() if k not in tables} if zones else {}
        )
        _write(potential_answer(result), tables, path, progress)
    else:
        _write(answer(result), _of_assessment(result), path, progress)


def _of_potential(result: Potential) -> dict[str, Table]:
    return {
        tr("In all"): Table(result.total.columns(), [result.total]),
        tr("Regions"): result.regions,
        tr("By surface and wind class"): result.split,
        tr("Supply curve"): result.curve,
        tr("Turbines"): result.turbines,
        tr("Other setbacks"): result.setbacks,
        tr("Area by rule"): result.suitability.table,
    }


def _of_assessment(result: Assessment) -> dict[str, Table]:
    tables = {tr("Ranked zones"): _farm_first(result.zones), tr("Yield table"): result.yields}
    if result.farms:
        tables[tr("Farms")] = _renamed(result.farms.table, _OF_A_FARM)
        tables[tr("Turbine positions")] = _renamed(result.farms.layout, _OF_A_TOWER)
    if result.suitability:
        tables[tr("Area by rule")] = result.suitability.table
    return tables


def _farm_first(zones: Table) -> Table:
    """With the flat-loss figures after all the others, so that the farm's are read first."""
    return replace(zones, columns=sorted(zones.columns, key=lambda each: each in FLAT_LOSS))


def _renamed(table: Table, names: Mapping[str, str]) -> Table:
    """So that a field's name means one thing for a zone, on whichever sheet it stands."""
    rows = [copy(row) for row in table.rows]
    for row in rows:
        vars(row).update({new: getattr(row, old) for old, new in names.items()})
    columns = [replace(each, name=names.get(each.name, each.name)) for each in table.columns]
    return replace(table, columns=columns, rows=rows)


def _write(summary: str, tables: Mapping[str, Table], path: FilePath, progress: Progress) -> None:
    if Path(path).suffix.lower() != ".xlsx":
        raise WindScreenError(
            tr("A workbook's name ends in .xlsx; rename {name}.", name=Path(path).name)
        )
    tables = {title: table for title, table in tables.items() if table.rows}
    known = [[each.name, each.label, title] for title in tables for each in tables[title].columns]
    tables = {title: with_coordinates(table) for title, table in tables.items()}
    credits = [
        [each.role, each.name, tr("synthetic data") if each.synthetic else each.credit]
        for each in progress.datasets
    ]
    texts = {
        tr("Fields"): ([tr("Field"), tr("Description"), tr("Sheet")], known),
        tr("Data and credits"): ([tr("Used as"), tr("Name"), tr("Credit")], credits),
    }
    for recipe in progress.recipes:
        texts |= recipe_tables(recipe)
    sheets = [
        _of_text(tr("Summary"), [tr("Kind"), tr("Text")], _notes(summary, progress)),
        *(_of_table(title, table) for title, table in tables.items()),
        *(_of_text(title, *table) for title, table in texts.items()),
    ]
    with staged() as staging:
        file = staging.path_for(path)
        try:
            backends.workbooks().write_sheets(str(file), sheets)
        except (OSError, FileFault) as error:
            raise unwritable(path, error) from error
        check_written(file)


def _notes(summary: str, progress: Progress) -> list[list[str]]:
    kinds = {"warning": tr("Warning"), "assumption": tr("Assumption"), "input": tr("Input")}
    made_by = " ".join([f"WindScreen {version()}", *(each.algorithm for each in progress.recipes)])
    return [
        [tr("Answer"), progress.labelled(summary)],
        [tr("Made by"), made_by],
        *(
            [title, n.text]
            for kind, title in kinds.items()
            for n in progress.notes
            if n.kind == kind
        ),
    ]


def _of_table(title: str, table: Table) -> Sheet:
    kinds = [int if kind is bool else kind for kind in table.fields.values()]
    return _sheet(title, list(zip(table.fields, kinds)), list(table.plain_rows()))


def _of_text(title: str, heads: Sequence[str], rows: Sequence[Sequence[str]]) -> Sheet:
    return _sheet(title, [(head, str) for head in heads], rows)


def _sheet(title: str, columns: Sequence[tuple[str, type]], rows: Sequence[Sequence[Any]]) -> Sheet:
    def cell(value: Any) -> Any:
        if isinstance(value, str):
            return _NOT_IN_XML.sub(" ", value)[:_LONGEST_TEXT] or None
        return int(value) if isinstance(value, bool) else value

    heads = [(cell(head) or "?", kind) for head, kind in columns]
    return Sheet(title[:_LONGEST_TITLE], heads, [list(map(cell, row)) for row in rows])
