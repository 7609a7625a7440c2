"""What an estimate gives: a laid-out farm's energy after each loss, and the rows of its tables."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..engine.arrays import Array
from ..engine.farms.uncertainty import exceeded
from ..engine.farms.wakes import Farm
from ..engine.turbines import energy
from ..engine.turbines.turbine import Turbine
from ..parameters.farms import FarmOptions
from ..results import columns as col
from ..results.rows import Row, column
from ..text import listing
from .cost import cost_of_energy
from .losses import loss_labels
from .wind import TowerWinds


@dataclass
class FarmRow(Row):
    """A whole farm in one row."""

    zone: str | None = column(col.ZONE)
    turbine: str = column(col.TURBINE, "")
    turbines: int = column(col.TURBINES, 0)
    capacity_mw: float = column(col.CAPACITY_MW)
    hub_height_m: float = column(col.HUB_HEIGHT_M)
    ws_mean: float = column(col.WS_MEAN)
    gross_aep_gwh: float = column(col.GROSS_AEP_GWH)
    gross_cf_pct: float = column(col.GROSS_CF_PCT)
    wake_loss_pct: float = column(col.WAKE_LOSS_PCT)
    explained_cf_pct: float = column(col.EXPLAINED_CF_PCT)
    net_aep_gwh: float = column(col.NET_AEP_GWH)
    net_cf_pct: float = column(col.NET_CF_PCT)
    uncertainty_pct: float = column(col.UNCERTAINTY_PCT)
    p50_gwh: float = column(col.P50_GWH)
    p75_gwh: float = column(col.P75_GWH)
    p90_gwh: float = column(col.P90_GWH)
    p90_one_year_gwh: float = column(col.P90_ONE_YEAR_GWH)
    lcoe_usd_mwh: float = column(col.LCOE_USD_MWH)
    best_pct: float = column(col.BEST_PCT)
    caution: str | None = column(col.CAUTION)


@dataclass
class LossRow(Row):
    """One loss, and the energy that is left after it."""

    loss: str = column(col.LOSS, "")
    label: str = column(col.LABEL, "")
    losses_pct: float = column(col.LOSSES_PCT)
    net_aep_gwh: float = column(col.NET_AEP_GWH)
    net_cf_pct: float = column(col.NET_CF_PCT)
    caution: str | None = column(col.CAUTION)


@dataclass
class PositionRow(Row):
    """One turbine of a layout, with the fields that `farmyield` reads back."""

    zone: str = column(col.ZONE, "")
    number: int = column(col.NUMBER, 0)
    turbine: str = column(col.TURBINE, "")
    rotor_diameter: float = column(col.ROTOR_DIAMETER)
    hub_height: float = column(col.HUB_HEIGHT)
    rated_power: float = column(col.RATED_POWER)
    ws_hub: float = column(col.WS_HUB)


@dataclass
class TowerRow(Row):
    """What one turbine of a farm meets and yields."""

    gross_aep_gwh: float = column(col.GROSS_AEP_GWH)
    wake_loss_pct: float = column(col.WAKE_LOSS_PCT)
    net_aep_gwh: float = column(col.NET_AEP_GWH)
    net_cf_pct: float = column(col.NET_CF_PCT)
    caution: str | None = column(col.CAUTION)
    ws_hub: float = column(col.WS_HUB)
    air_density: float = column(col.AIR_DENSITY)
    shear: float = column(col.SHEAR)
    depth_m: float = column(col.DEPTH_M)
    conflicts: str | None = column(col.CONFLICTS)


def position_rows(zone: str, count: int, turbine: Turbine, hub: float) -> list[PositionRow]:
    """The rows for a farm of one kind of turbine, numbered from 1."""
    sizes = turbine.name, turbine.rotor_diameter, hub, turbine.rated_kw / 1000
    return [PositionRow(zone, number + 1, *sizes) for number in range(count)]


@dataclass(frozen=True, eq=False)
class FarmEstimate:
    """A laid-out farm, worked out tower by tower."""

    farm: Farm
    places: Array  # rows of longitude and latitude
    on_land: bool
    options: FarmOptions  # that it was worked out with
    wind: TowerWinds
    depths: Array  # m; NaN on land, and where unknown
    usd_per_kw: float  # a year; NaN where it cannot be priced
    caution: str | None
    steps: dict[str, Array]  # each turbine's GWh a year: gross, then after each loss in turn
    errors: dict[str, float]  # standard deviations over the farm's life, as shares of net energy
    one_year: float  # that of a single year's weather

    @property
    def net(self) -> Array:
        """Each turbine's GWh a year after all losses."""
        return list(self.steps.values())[-1]

    @property
    def waked(self) -> Array:
        """Each turbine's GWh a year after all wakes."""
        return self.steps["neighbours"]

    @property
    def hub(self) -> float:
        """The median hub height in m."""
        return float(np.median(self.farm.hub_heights[: self.farm.own]))

    @property
    def sigma(self) -> float:
        """The standard deviation of the net energy over the life, as a share."""
        return math.hypot(*self.errors.values())

    @property
    def ratings(self) -> Array:
        """Each turbine's kW."""
        return np.array([each.rated_kw for each in self.farm.turbines])[
            self.farm.kinds[: self.farm.own]
        ]

    def capacity_factor(self, gwh: Array) -> float:
        """The farm's, in percent, for these energies of its turbines."""
        return float(100 * gwh.sum() / energy.annual_energy(self.ratings.sum()))

    def row(self) -> FarmRow:
        """The figures of the whole farm."""
        gross, net = self.steps["gross"], float(self.net.sum())
        lasting = (error for key, error in self.errors.items() if key != "future")
        return FarmRow(
            turbine=listing(each.name for each in self.farm.own_turbines),
            turbines=self.farm.own,
            capacity_mw=self.ratings.sum() / 1000,
            hub_height_m=self.hub,
            ws_mean=self.wind.speed.mean(),
            gross_aep_gwh=gross.sum(),
            gross_cf_pct=self.capacity_factor(gross),
            wake_loss_pct=100 * (1 - self.waked.sum() / gross.sum()),
            explained_cf_pct=self.capacity_factor(self.steps["curtailment"]),
            net_aep_gwh=net,
            net_cf_pct=self.capacity_factor(self.net),
            uncertainty_pct=100 * self.sigma,
            p50_gwh=exceeded(net, self.sigma, 50),
            p75_gwh=exceeded(net, self.sigma, 75),
            p90_gwh=exceeded(net, self.sigma, 90),
            p90_one_year_gwh=exceeded(net, math.hypot(self.one_year, *lasting), 90),
            lcoe_usd_mwh=cost_of_energy(self.usd_per_kw, self.capacity_factor(self.net)),
            caution=self.caution,
        )

    def loss_rows(self) -> list[LossRow]:
        """Each loss as a share of what the earlier ones left, with what it leaves."""
        labels, totals = loss_labels(), [gwh.sum() for gwh in self.steps.values()]
        return [
            LossRow(
                loss=key,
                label=labels[key],
                losses_pct=math.nan if key == "gross" else 100 * (1 - gwh.sum() / before),
                net_aep_gwh=gwh.sum(),
                net_cf_pct=self.capacity_factor(gwh),
                caution=self.caution,
            )
            for (key, gwh), before in zip(self.steps.items(), [totals[0], *totals])
        ]

    def tower_rows(self) -> list[TowerRow]:
        """A row for each turbine, in the order of the places."""
        gross, wind = self.steps["gross"], self.wind
        wake_losses = 100 * (1 - self.waked / np.where(gross > 0, gross, np.nan))
        factors = 100 * self.net / energy.annual_energy(self.ratings)
        return [
            TowerRow(
                gross_aep_gwh=gross[tower],
                wake_loss_pct=wake_losses[tower],
                net_aep_gwh=self.net[tower],
                net_cf_pct=factors[tower],
                caution=self.caution,
                ws_hub=wind.speed[tower],
                air_density=wind.density[tower],
                shear=wind.shear[tower],
                depth_m=self.depths[tower],
            )
            for tower in range(self.farm.own)
        ]
