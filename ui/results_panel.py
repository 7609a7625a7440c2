"""The table of every zone and turbine, in a panel of its own under the map, where there is room."""

from __future__ import annotations

from dataclasses import replace

from qgis.gui import QgsDockWidget
from qgis.PyQt.QtWidgets import QWidget

from ..algorithms.results import columns as col
from ..algorithms.results.rows import Column
from ..algorithms.text import tr
from .keeping.outcome import Stored, StoredRow, rows_of
from .widgets.rows_view import RowsView

_MOST_ROWS = 16
_FLAT = {
    "net_cf": {col.NET_CF_PCT: tr("Flat-loss CF %")},
    "net_aep": {col.NET_AEP_GWH: tr("Flat-loss GWh")},
    "lcoe": {col.LCOE_USD_MWH: tr("Flat-loss $/MWh")},
}


class ResultsPanel(QgsDockWidget):
    def __init__(self, window: QWidget) -> None:
        super().__init__(tr("WindScreen results"), window)
        self.setObjectName("WindScreenResults")
        self.table = RowsView({}, col.TURBINE, tr("Yield table"))
        self.table.keeps_names = True
        self.setWidget(self.table)

    @property
    def wanted_height(self) -> int:
        return self.table.height_for(_MOST_ROWS) + self.fontMetrics().height() + 22

    def show_ranking(self, ranking: Stored | None, is_current: bool) -> None:
        rows, title = rows_of(ranking, "pairs"), tr("WindScreen results")
        self.table.heads = _heads(ranking.get("rank_by", "") if ranking else "", rows)
        self.table.show_rows(rows, StoredRow.warnings)
        self.table.setEnabled(is_current)
        self.setWindowTitle(
            title if is_current or not rows else tr("{name} (out of date)", name=title)
        )


def _heads(rank_by: str, rows: list[StoredRow]) -> dict[Column, str]:
    """One capacity factor and one cost, unless the ranking goes by the flat loss."""
    heads = {
        col.RANK: "#",
        col.ZONE: tr("Zone"),
        col.TURBINE: tr("Turbine"),
        col.SCORE: tr("Score"),
    }
    heads |= {col.SUITABLE_PCT: tr("Allowed %")} if any(row.conflicts for row in rows) else {}
    heads |= _FLAT.get(rank_by, {})
    heads |= {
        col.FARM_CF_PCT: tr("CF %"),
        replace(col.FARM_MW, decimals=0): "MW",
        col.FARM_AEP_GWH: "GWh",
        col.FARM_P90_GWH: "P90",
    }
    heads |= {} if rank_by == "lcoe" else {col.FARM_LCOE_USD_MWH: "$/MWh"}
    heads |= {
        col.WS_MEAN: "m/s",
        col.DEPTH_M: tr("Depth"),
        col.SHORE_KM: tr("Shore"),
        col.GRID_KM: tr("Grid"),
    }
    has_low_rotor = any(col.AIR_GAP_M in row.warnings() for row in rows)
    return heads | ({col.AIR_GAP_M: tr("Gap m")} if has_low_rotor else {})
