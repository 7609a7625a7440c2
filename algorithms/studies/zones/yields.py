"""The rows of the yield table: one turbine in one zone, by source and period."""

from __future__ import annotations

from dataclasses import dataclass, replace
from operator import attrgetter

import numpy as np

from ...engine import sea
from ...engine.arrays import Array
from ...engine.climate.moments import weibull_from_moments
from ...engine.climate.weibull import Weibull
from ...engine.shear import height_factor, stability_class
from ...engine.turbines import energy
from ...engine.turbines.generic import likely_class
from ...farm.typical import TypicalFarm
from ...farm.wind_class import class_warning
from ...periods import ALL
from ...results import columns as col
from ...results.rows import Column, Row, column
from ...text import tr
from ..climate import Period
from .survey import AtlasSample, SurveyedZone

MEAN_OF_YEARS = "mean_of_years"
FIT_MISMATCH = 0.02


@dataclass
class FarmFigures(Row):
    """What the farm that is laid out in a zone delivers."""

    farm_cf_pct: float = column(col.FARM_CF_PCT)
    farm_aep_gwh: float = column(col.FARM_AEP_GWH)
    farm_p90_gwh: float = column(col.FARM_P90_GWH)
    farm_turbines: int | None = column(col.FARM_TURBINES)
    farm_mw: float = column(col.FARM_MW)
    farm_wake_loss_pct: float = column(col.FARM_WAKE_LOSS_PCT)
    calibration: float = column(col.CALIBRATION)
    farm_lcoe_usd_mwh: float = column(col.FARM_LCOE_USD_MWH)
    farm_ws_max: float = column(col.FARM_WS_MAX)


@dataclass
class _PairFigures(Row):
    zone: str = column(col.ZONE, "")
    turbine: str = column(col.TURBINE, "")
    source: str = column(col.SOURCE, "")
    period: str = column(col.PERIOD, "")
    hub_height_m: float = column(col.HUB_HEIGHT_M)
    ws_mean: float = column(col.WS_MEAN)
    wd_prevailing: float = column(col.WD_PREVAILING)
    weibull_a: float = column(col.WEIBULL_A)
    weibull_k: float = column(col.WEIBULL_K)
    weibull_loc: float = column(col.WEIBULL_LOC)
    rmse: float = column(col.RMSE)
    r2: float = column(col.R2)
    shear: float = column(col.SHEAR)
    stability: str | None = column(col.STABILITY)
    air_density: float = column(col.AIR_DENSITY)
    rews_ms: float = column(col.REWS_MS)
    min_hub_m: float = column(col.MIN_HUB_M)
    air_gap_m: float = column(col.AIR_GAP_M)
    gross_aep_gwh: float = column(col.GROSS_AEP_GWH)
    losses_pct: float = column(col.LOSSES_PCT)
    net_aep_gwh: float = column(col.FLAT_AEP_GWH)
    net_cf_pct: float = column(col.FLAT_CF_PCT)
    series_aep_gwh: float = column(col.FLAT_SERIES_AEP_GWH)
    lcoe_usd_mwh: float = column(col.FLAT_LCOE_USD_MWH)
    caution: str | None = column(col.CAUTION)
    iec_class: int | None = column(col.IEC_CLASS)


@dataclass
class YieldRow(FarmFigures, _PairFigures):
    """One turbine's figures with the flat loss, and then its farm's."""

    @property
    def windiest(self) -> float:
        """The mean speed at the windiest hub of the farm, or the zone's if there is no farm."""
        return self.ws_mean if np.isnan(self.farm_ws_max) else self.farm_ws_max


def yield_rows(site: SurveyedZone, single: TypicalFarm, with_years: bool) -> list[YieldRow]:
    """One turbine's figures over the whole zone: for each source, and each year of a record."""
    turbine, hub, rows = single.turbine, single.hub, []
    if climate := site.climate:
        periods = [climate.overall, *climate.years] if with_years else [climate.overall]
        overall, *years = _from_record(periods, single)
        overall.caution = climate.caution
        rows += [overall, *years, *([_mean_of(years, overall)] if years else [])]
    if site.atlas:
        rows.append(_from_atlas(site.atlas, single))
    wave, factor = site.statistics.wave_height_m, site.correction.factor
    min_hub = sea.hub_height_range(turbine.rotor_diameter, wave)[0]
    air_gap, iec_class = sea.air_gap(hub, turbine.rotor_diameter, wave), likely_class(turbine)
    for row in rows:
        row.zone, row.turbine, row.hub_height_m = site.name, turbine.name, hub
        row.min_hub_m, row.air_gap_m = min_hub, air_gap
        source = site.atlas if row.source == "atlas" else site.climate
        row.stability = (
            stability_class(row.shear) if source and not source.is_shear_assumed else None
        )
        kept = row.net_aep_gwh / row.gross_aep_gwh if row.gross_aep_gwh > 0 else single.kept
        row.losses_pct, row.iec_class = round(100 * (1 - kept), 6), iec_class
        row.calibration = np.nan if factor == 1 else factor
        row.net_aep_gwh *= factor
        row.series_aep_gwh *= factor
        row.net_cf_pct = energy.capacity_factor(turbine, row.net_aep_gwh)
    return rows


def row_warnings(row: YieldRow) -> dict[Column, str]:
    """What is doubtful in a row, by the field that it concerns."""
    warnings = {}
    if row.air_gap_m < sea.MIN_AIR_GAP:
        warnings[col.AIR_GAP_M] = tr(
            "The air gap is under {least:g} m; raise the hub to {hub:.0f} m.",
            least=sea.MIN_AIR_GAP,
            hub=np.ceil(row.min_hub_m + sea.MIN_AIR_GAP),
        )
    if row.series_aep_gwh and abs(row.net_aep_gwh / row.series_aep_gwh - 1) > FIT_MISMATCH:
        warnings[col.FLAT_AEP_GWH] = tr(
            "The Weibull fit gives {percent:+.1f} % against the hour-by-hour yield; trust the "
            "latter.",
            percent=100 * (row.net_aep_gwh / row.series_aep_gwh - 1),
        )
    if warning := class_warning(row.iec_class, row.windiest):
        of_tower = tr("That is the wind at the farm's windiest tower.")
        warnings[col.TURBINE] = warning if np.isnan(row.farm_ws_max) else f"{warning} {of_tower}"
    return warnings


def _from_record(periods: list[Period], single: TypicalFarm) -> list[YieldRow]:
    """A row for each period of one record. The curve is integrated for all at once."""
    turbine, hub = single.turbine, single.hub
    height, fits = periods[0].profile.height, [period.fit.weibull for period in periods]
    fitted = Weibull(*np.array([(w.scale, w.shape, w.location, w.calm) for w in fits]).T)
    shears = np.array([period.profile.shear_to(hub) for period in periods])
    densities = np.array([period.density.at(hub) for period in periods])
    to_hubs = height_factor(height, hub, shears)
    to_rotors = energy.rotor_factor(turbine, height, hub, shears)
    energies = _gross_and_net(single, fitted.scaled(to_rotors), densities)
    figures = np.column_stack([shears, densities, to_hubs, to_rotors, *energies]).tolist()
    return [
        YieldRow(
            source="reanalysis",
            period=period.label,
            ws_mean=period.mean * to_hub,
            wd_prevailing=period.rose.prevailing if period.rose else np.nan,
            weibull_a=fit.scale * to_hub,
            weibull_k=fit.shape,
            weibull_loc=fit.location * to_hub,
            rmse=period.misfit[0],
            r2=period.misfit[1],
            shear=shear,
            air_density=density,
            rews_ms=period.mean * to_rotor,
            gross_aep_gwh=gross,
            net_aep_gwh=net,
            series_aep_gwh=energy.annual_energy(
                single.kept * period.hourly_power(single.waked, to_rotor, density)
            ),
        )
        for period, fit, (shear, density, to_hub, to_rotor, gross, net) in zip(
            periods, fits, figures
        )
    ]


def _gross_and_net(single: TypicalFarm, wind: Weibull, density: Array) -> tuple[Array, Array]:
    """GWh a year, for the wind over the rotor."""
    gross = waked = energy.mean_power(single.turbine, wind, density)
    if single.waked is not single.turbine:
        waked = energy.mean_power(single.waked, wind, density)
    return energy.annual_energy(gross), energy.annual_energy(single.kept * waked)


def _from_atlas(sample: AtlasSample, single: TypicalFarm) -> YieldRow:
    """The mean of the cells' yields, with the one Weibull that keeps their mean and mean cube."""
    cells, shares, turbine, hub = sample.cells, sample.shares, single.turbine, single.hub
    shear, density = cells.air.shear_to(hub), cells.air.density_at(hub)
    at_hub = cells.weibull().scaled(height_factor(sample.height, hub, shear))
    at_rotor = cells.weibull().scaled(energy.rotor_factor(turbine, sample.height, hub, shear))
    mean = shares @ at_hub.mean
    gross, net = _gross_and_net(single, at_rotor, density)
    weibull = weibull_from_moments(mean, shares @ at_hub.moment(3))
    return YieldRow(
        weibull_a=weibull.scale,
        weibull_k=weibull.shape,
        weibull_loc=weibull.location,
        source="atlas",
        caution=sample.caution,
        period=ALL,
        ws_mean=mean,
        shear=round(float(shares @ shear), 6),
        air_density=round(float(shares @ density), 6),
        rews_ms=shares @ at_rotor.mean,
        gross_aep_gwh=shares @ gross,
        net_aep_gwh=shares @ net,
    )


def _mean_of(years: list[YieldRow], overall: YieldRow) -> YieldRow:
    row = YieldRow(source=overall.source, period=MEAN_OF_YEARS)
    names = [each.name for each in YieldRow.columns() if each.kind is float]
    means = np.mean([*map(attrgetter(*names), years)], axis=0)
    for name, mean in zip(names, means.tolist()):
        setattr(row, name, mean)
    return replace(row, wd_prevailing=overall.wd_prevailing)
