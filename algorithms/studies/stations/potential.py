"""What a station's wind is worth: power in the air, a turbine's yield, water pumped."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import product

from ...engine.climate.weibull import Weibull
from ...engine.constants import BETZ_LIMIT
from ...engine.shear import height_factor
from ...engine.turbines import energy, potential
from ...engine.turbines.generic import likely_class
from ...engine.turbines.turbine import Turbine
from ...errors import WindScreenError
from ...farm.wind_class import class_warning
from ...formats.tables.stations import point_table, read_stations
from ...formats.turbines.reader import choose_turbine, choose_turbines
from ...parameters.stations import ProfileOptions, StationFields
from ...parameters.turbines import TurbineOptions
from ...periods import ALL, days_in
from ...progress import Progress
from ...results import columns as col
from ...results.rows import Row, column
from ...results.table import Carried, Table
from ...sources import VectorInput
from ...text import tr
from .fits import FitRow, StationFits, weibull_of
from .winds import StationWind, density_at, shear_to, station_winds


@dataclass
class WindRow(Row):
    period: str = column(col.PERIOD, "")
    weibull_a: float = column(col.WEIBULL_A)
    weibull_k: float = column(col.WEIBULL_K)
    calm_pct: float = column(col.CALM_PCT)
    ws_mean: float = column(col.WS_MEAN)
    pd_mean: float = column(col.PD_MEAN)
    pd_betz: float = column(col.PD_BETZ)
    height_m: float = column(col.HEIGHT_M)
    caution: str | None = column(col.CAUTION)


@dataclass
class PotentialRow(WindRow):
    """Figures without a suffix are those of the hybrid, which counts calms."""

    ws_cube: float = column(col.WS_CUBE)
    wind_class: int = column(col.WIND_CLASS, 0)
    ws_mean_weibull: float = column(col.WS_MEAN_WEIBULL)
    ws_cube_weibull: float = column(col.WS_CUBE_WEIBULL)
    pd_mean_weibull: float = column(col.PD_MEAN_WEIBULL)
    pd_betz_weibull: float = column(col.PD_BETZ_WEIBULL)
    wind_class_weibull: int = column(col.WIND_CLASS_WEIBULL, 0)
    ws_mean_rayleigh: float = column(col.WS_MEAN_RAYLEIGH)
    ws_cube_rayleigh: float = column(col.WS_CUBE_RAYLEIGH)
    pd_mean_rayleigh: float = column(col.PD_MEAN_RAYLEIGH)
    pd_betz_rayleigh: float = column(col.PD_BETZ_RAYLEIGH)
    wind_class_rayleigh: int = column(col.WIND_CLASS_RAYLEIGH, 0)
    air_density: float = column(col.AIR_DENSITY)
    rated_speed_ms: float = column(col.RATED_SPEED_MS)
    normalised_power: float = column(col.NORMALISED_POWER)
    station: str = column(col.STATION, "")


@dataclass
class StationYield(Row):
    station: str = column(col.STATION, "")
    period: str = column(col.PERIOD, "")
    turbine: str = column(col.TURBINE, "")
    hub_height_m: float = column(col.HUB_HEIGHT_M)
    shear: float = column(col.SHEAR)
    air_density: float = column(col.AIR_DENSITY)
    weibull_a: float = column(col.WEIBULL_A)
    weibull_k: float = column(col.WEIBULL_K)
    ws_mean: float = column(col.WS_MEAN)
    pd_mean: float = column(col.PD_MEAN)
    wind_class: int = column(col.WIND_CLASS, 0)
    mean_power_kw: float = column(col.MEAN_POWER_KW)
    energy_mwh: float = column(col.ENERGY_MWH)
    net_aep_gwh: float = column(col.NET_AEP_GWH)
    net_cf_pct: float = column(col.NET_CF_PCT)
    caution: str | None = column(col.CAUTION)


@dataclass
class FittedYield(StationYield, FitRow):
    """A station's best fit, with what one turbine would make of it."""


@dataclass(frozen=True, eq=False)
class Potential:
    winds: list[StationWind]
    table: Table[PotentialRow]
    yields: Table[StationYield]
    turbines: list[Turbine]


def station_potential(
    layer: VectorInput,
    fields: StationFields,
    profile: ProfileOptions,
    turbine_options: TurbineOptions,
    heights: Sequence[float],
    progress: Progress,
    with_yields: bool = True,
) -> Potential:
    stations = read_stations(layer, tr("stations"), progress)
    winds = station_winds(stations, fields, progress)
    progress.assume(
        tr(
            "The best rated speed is for an ideal turbine that cuts in at half of it and out at "
            "twice it."
        )
    )
    rows = [_potential_row(each, profile, progress) for each in progress.part(0, 0.5).each(winds)]
    # The stations' own fields name them.
    columns = [each for each in PotentialRow.columns() if each != col.STATION]
    carried = Carried(stations.fields, [each.record or {} for each in winds], comes_first=True)
    table = point_table(columns, rows, [each.position for each in winds], carried)
    turbines = choose_turbines(turbine_options, progress) if with_yields else []
    yields = yield_table(winds, turbines, heights, turbine_options, profile, progress.part(0.5, 1))
    return Potential(winds, table, yields, turbines)


def fitted_yields(
    fits: StationFits, turbine_options: TurbineOptions, profile: ProfileOptions, progress: Progress
) -> list[FittedYield]:
    best, turbine = [each.best for each in fits.stations], choose_turbine(turbine_options, progress)
    yields = yield_table(
        list(map(wind_of, best)), [turbine], (), turbine_options, profile, progress
    )
    return [FittedYield.like(row, fit) for row, fit in zip(yields.rows, best)]


def wind_of(fit: FitRow) -> StationWind:
    return StationWind(
        fit.station,
        fit.period,
        weibull_of(fit),
        fit.height_m,
        elevation=fit.elevation_m,
        density=fit.air_density,
        shear=fit.shear,
        caution=fit.caution,
    )


def yield_table(
    winds: Sequence[StationWind],
    turbines: Sequence[Turbine],
    heights: Sequence[float],
    turbine_options: TurbineOptions,
    profile: ProfileOptions,
    progress: Progress,
) -> Table[StationYield]:
    """A month's `net_aep_gwh` is for a year of that month's wind; `energy_mwh` is its own."""
    if turbines:
        progress.assume(
            tr(
                "Losses are {losses:g} %, and k does not change with height.",
                losses=turbine_options.losses,
            )
        )
    pairs = _standing(turbines, heights or (turbine_options.hub_height,), progress)
    rows = [
        _yield_row(station, turbine, hub, turbine_options.losses, profile, progress)
        for station in progress.each(winds)
        for turbine, hub in pairs
    ]
    return Table(StationYield.columns(), rows)


def _standing(
    turbines: Sequence[Turbine], hubs: Sequence[float | None], progress: Progress
) -> list[tuple[Turbine, float]]:
    """Each turbine at each hub that it fits on. It is an error only if none does."""
    pairs, failures = [], []
    for turbine, hub in product(turbines, hubs):
        try:
            pairs.append((turbine, turbine.choose_hub_height(hub)))
        except WindScreenError as error:
            failures.append(error)
    if failures and not pairs:
        raise failures[0]
    for failure in failures:
        progress.warn(str(failure))
    return pairs


def wind_row(wind: Weibull, density: float, period: str) -> WindRow:
    available = wind.power_density(density)
    figures = wind.scale, wind.shape, 100 * wind.calm, wind.mean, available, BETZ_LIMIT * available
    return WindRow(period, *figures)


def distributions(hybrid: Weibull) -> list[Weibull]:
    """The hybrid, the Weibull and the Rayleigh. From a table of A and k, the Rayleigh keeps A."""
    return [hybrid, replace(hybrid, calm=0.0), Weibull(hybrid.scale, 2.0)]


def _potential_row(
    station: StationWind, profile: ProfileOptions, progress: Progress
) -> PotentialRow:
    density = density_at(station, station.height, profile, progress)

    def figures(wind: Weibull) -> tuple[float, float, float, float, int]:
        power = wind.power_density(density)
        number = potential.wind_class(power, station.height)
        return wind.mean, wind.moment(3), power, BETZ_LIMIT * power, number

    row = PotentialRow.like(wind_row(station.wind, density, station.period))
    hybrid, weibull, rayleigh = map(figures, distributions(station.wind))
    _, row.ws_cube, _, _, row.wind_class = hybrid
    row.ws_mean_weibull, row.ws_cube_weibull = weibull[:2]
    row.pd_mean_weibull, row.pd_betz_weibull, row.wind_class_weibull = weibull[2:]
    row.ws_mean_rayleigh, row.ws_cube_rayleigh = rayleigh[:2]
    row.pd_mean_rayleigh, row.pd_betz_rayleigh, row.wind_class_rayleigh = rayleigh[2:]
    row.station, row.air_density = station.name, density
    row.height_m, row.caution = station.height, station.caution
    row.rated_speed_ms = potential.best_rated_speed(station.wind)
    row.normalised_power = potential.normalised_power(station.wind, row.rated_speed_ms)
    return row


def _yield_row(
    station: StationWind,
    turbine: Turbine,
    hub: float,
    losses: float,
    profile: ProfileOptions,
    progress: Progress,
) -> StationYield:
    shear, density = (each(station, hub, profile, progress) for each in (shear_to, density_at))
    if hub > 4 * station.height:
        progress.warn(
            tr(
                "Some hubs are over four times as high as the measurement, so their wind is very "
                "uncertain."
            )
        )
    row = wind_row(
        station.wind.scaled(height_factor(station.height, hub, shear)), density, station.period
    )
    if station.period == ALL and (warning := class_warning(likely_class(turbine), row.ws_mean)):
        progress.warn(f"{turbine.name} ({station.name}): {warning}")
    at_rotor = station.wind.scaled(energy.rotor_factor(turbine, station.height, hub, shear))
    power = energy.mean_power(turbine, at_rotor, density) * (1 - losses / 100)
    yearly = energy.annual_energy(power)
    return replace(
        StationYield.like(row),
        station=station.name,
        caution=station.caution,
        turbine=turbine.name,
        hub_height_m=hub,
        shear=shear,
        air_density=density,
        wind_class=potential.wind_class(row.pd_mean, hub),
        mean_power_kw=power,
        energy_mwh=power * 24 * days_in(station.period) / 1000,
        net_aep_gwh=yearly,
        net_cf_pct=energy.capacity_factor(turbine, yearly),
    )
