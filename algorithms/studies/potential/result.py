"""What a study of the potential gives."""

from __future__ import annotations

from dataclasses import dataclass

from ...engine.arrays import Array
from ...formats.geo.shapes import Shape
from ...palette import turbine_colour
from ...results.table import Table
from ...sources import FilePath
from ...spatial.screening.suitability import Suitability, SuitabilityFiles
from ..maps.scene import Scene
from . import rows


@dataclass(frozen=True)
class PotentialFiles:
    """Where the rasters of a potential go. None skips one."""

    suitability: SuitabilityFiles = SuitabilityFiles()
    turbine: FilePath | None = None
    cost: FilePath | None = None


@dataclass(frozen=True, eq=False)
class PotentialMaps:
    """The cheapest turbine and its cost as images on the scene's grid, for the report."""

    scene: Scene
    turbine: Array
    cost: Array
    regions: list[tuple[str, Shape]]


@dataclass(frozen=True, eq=False)
class Potential:
    """The totals and tables of a potential."""

    total: rows.RegionRow
    regions: Table[rows.RegionRow]
    split: Table[rows.SplitRow]
    by_surface: list[rows.SplitRow]
    by_class: list[rows.SplitRow]
    turbines: Table[rows.TurbineShare]
    curve: Table[rows.CurveRow]
    setbacks: Table[rows.SetbackRow]
    suitability: Suitability
    maps: PotentialMaps | None
    unflagged: rows.RegionRow | None = None  # the total, if some ground is flagged and some is not

    def step_at(self, share: float) -> rows.CurveRow:
        """The step with which the cheapest `share` of the capacity is reached."""
        steps = self.curve.rows
        return next(s for s in steps if s.cumulative_gw >= share * steps[-1].cumulative_gw)

    @property
    def turbine_legend(self) -> list[tuple[int, str, str]]:
        """The code, colour and name of each turbine in the map."""
        return [(row.code, turbine_colour(row.code), row.turbine) for row in self.turbines.rows]

    @property
    def cost_range(self) -> tuple[float, float]:
        """For colours: a few sheltered cells cost many times the rest."""
        return self.step_at(0).lcoe_usd_mwh, self.step_at(0.98).lcoe_usd_mwh
