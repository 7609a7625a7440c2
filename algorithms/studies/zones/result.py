"""What a ranking of zones gives."""

from __future__ import annotations

from dataclasses import dataclass

from ...engine.turbines.turbine import Turbine
from ...farm.results import FarmRow
from ...parameters.study import Plan
from ...parameters.turbines import TurbineOptions
from ...periods import ALL
from ...results import columns as col
from ...results.rows import column
from ...results.table import Table
from ...spatial.screening.suitability import Suitability
from ...spatial.screening.turbine_setbacks import TurbineSize
from .farm_tables import FarmTables
from .ranking import RankedZone, merit
from .survey import Survey
from .yields import YieldRow


@dataclass
class RankedYield(YieldRow):
    """A row of the yield table, with what its zone says of itself."""

    rank: int | None = column(col.RANK)
    score: float = column(col.SCORE)
    depth_m: float = column(col.DEPTH_M)
    shore_km: float = column(col.SHORE_KM)
    grid_km: float = column(col.GRID_KM)
    suitable_pct: float = column(col.SUITABLE_PCT)
    conflicts: str | None = column(col.CONFLICTS)
    tied: bool | None = column(col.TIED)


@dataclass(frozen=True, eq=False)
class Assessment:
    """Ranked zones, each with its best turbine; `yields` has every pair, source and period."""

    zones: Table[RankedZone]
    yields: Table[YieldRow]
    survey: Survey
    turbines: list[Turbine]
    plan: Plan  # with what any calibration brings
    surfaces: set[bool]  # whether on land, of the zones and of their farms
    farms: FarmTables | None = None

    @property
    def turbine_options(self) -> TurbineOptions:
        """The turbines' settings, with what ranks the zones."""
        return self.plan.turbine_options

    @property
    def is_calibrated(self) -> bool:
        """Whether a calibration's losses stand in for the flat one."""
        return self.survey.tower_layers.calibration is not None

    @property
    def suitability(self) -> Suitability | None:
        """What the rules took, if the zones were found by them and a map was kept."""
        return self.survey.scene.suitability if self.survey.scene else None

    def rows(
        self,
        zone: str | None = None,
        turbine: str | None = None,
        source: str | None = "",
        period: str | None = ALL,
    ) -> list[YieldRow]:
        """Rows of `yields`, where None matches all. The source is by default the ranking's."""
        wanted = zone, turbine, self.survey.source if source == "" else source, period
        return [
            row
            for row in self.yields.rows
            if all(
                each in (None, own)
                for each, own in zip(wanted, (row.zone, row.turbine, row.source, row.period))
            )
        ]

    def best_row(self, zone: RankedZone) -> YieldRow:
        """The row of a zone's best turbine."""
        return self.rows(zone.name, zone.turbine)[0]

    def farm_row(self, zone: str) -> FarmRow | None:
        """A zone's row in the table of farms, if FARM was set and a turbine fits."""
        rows = self.farms.table.rows if self.farms else []
        return next((row for row in rows if row.zone == zone), None)

    def ranked_pairs(self) -> list[RankedYield]:
        """`rows()` with each zone's rank, and its turbines from best to worst."""
        zones, rank_by = {zone.name: zone for zone in self.zones.rows}, self.turbine_options.rank_by
        rows = [RankedYield.like(zones[row.zone], row) for row in self.rows()]
        places = {site.name: index for index, site in enumerate(self.survey.sites)}
        rotors = {each.name: each.rotor_diameter for each in self.turbines}
        for row in rows:
            size = TurbineSize(row.hub_height_m, rotors[row.turbine])
            verdict = self.survey.verdicts.of(places[row.zone], size)
            row.suitable_pct, row.conflicts = (
                verdict.suitable_pct,
                "; ".join(verdict.conflicts) or None,
            )
        rows.sort(
            key=lambda row: (row.turbine == zones[row.zone].turbine, merit(row, rank_by)),
            reverse=True,
        )
        return sorted(rows, key=lambda row: row.rank or 0)
