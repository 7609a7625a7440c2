"""Water lifted by a wind turbine, by the day, month and year."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ...engine.climate.weibull import Weibull
from ...engine.turbines.potential import pumped_volume
from ...errors import WindScreenError
from ...farm.site import FARMLAND
from ...formats.series.wasp_climate import Generalised, read_wasp
from ...formats.series.wind_columns import USUAL_HEIGHT
from ...formats.tables.stations import read_stations
from ...formats.turbines.reader import choose_turbines
from ...parameters.stations import FitOptions, ProfileOptions, SeriesOptions, StationFields
from ...parameters.turbines import TurbineOptions
from ...periods import ALL, MONTHS
from ...progress import Progress
from ...results import columns as col
from ...results.rows import Row, column
from ...results.table import Table
from ...sources import FilePath, VectorInput
from ...text import tr
from .fits import fit_stations
from .potential import wind_of, yield_table
from .winds import StationWind, station_winds

DEFAULT_PUMP_TURBINE = "Bergey Excel 10 8.9 kW"


@dataclass
class PumpRow(Row):
    station: str = column(col.STATION, "")
    period: str = column(col.PERIOD, "")
    turbine: str = column(col.TURBINE, "")
    hub_height_m: float = column(col.HUB_HEIGHT_M)
    ws_mean: float = column(col.WS_MEAN)
    mean_power_kw: float = column(col.MEAN_POWER_KW)
    energy_mwh: float = column(col.ENERGY_MWH)
    volume_m3_day: float = column(col.VOLUME_M3_DAY)
    volume_m3: float = column(col.VOLUME_M3)
    caution: str | None = column(col.CAUTION)


@dataclass(frozen=True)
class PumpClimate:
    """One of three: a file, a station table, or a Weibull."""

    file: FilePath | None
    stations: VectorInput | None
    scale: float | None
    shape: float | None
    reading: SeriesOptions
    fields: StationFields


def wind_pumping(
    climate: PumpClimate,
    turbine_options: TurbineOptions,
    profile: ProfileOptions,
    head: float,
    efficiency: float,
    progress: Progress,
) -> Table[PumpRow]:
    """`head` is in m and `efficiency` in percent."""
    if not (
        turbine_options.turbines or turbine_options.turbine_files or turbine_options.rated_speed
    ):
        turbine_options = replace(turbine_options, turbines=[DEFAULT_PUMP_TURBINE])
        progress.assume(tr("No turbine was chosen, so {name} is used.", name=DEFAULT_PUMP_TURBINE))
    turbines = choose_turbines(turbine_options, progress)
    winds = _winds(
        climate,
        profile,
        turbines[0].choose_hub_height(turbine_options.hub_height),
        progress.part(0, 0.8),
    )
    progress.assume(
        tr(
            "The pump lifts {head:g} m at {efficiency:g} % efficiency.",
            head=head,
            efficiency=efficiency,
        )
    )
    yields = yield_table(
        _with_months(winds, progress), turbines, (), turbine_options, profile, progress.part(0.8, 1)
    )
    rows = [PumpRow.like(row) for row in yields.rows]
    for row in rows:
        row.volume_m3_day = pumped_volume(24 * row.mean_power_kw, head, efficiency / 100)
        row.volume_m3 = pumped_volume(1000 * row.energy_mwh, head, efficiency / 100)
    return Table(PumpRow.columns(), rows)


def _winds(
    climate: PumpClimate, profile: ProfileOptions, hub: float, progress: Progress
) -> list[StationWind]:
    if sum(each is not None for each in (climate.file, climate.stations, climate.scale)) != 1:
        raise WindScreenError(
            tr("Give one climate: a CLIMATE file, STATIONS, or SCALE with SHAPE.")
        )
    if climate.stations is not None:
        return station_winds(
            read_stations(climate.stations, tr("stations"), progress), climate.fields, progress
        )
    if climate.file is None:
        wind, height = (
            Weibull(climate.scale, climate.shape or 2.0),
            climate.reading.height or USUAL_HEIGHT,
        )
        progress.assume(
            tr(
                "The wind is a Weibull with A = {a:g} m/s and k = {k:g}, at {height:g} m.",
                a=wind.scale,
                k=wind.shape,
                height=height,
            )
        )
        return [StationWind(tr("Site"), ALL, wind, height)]
    if isinstance(lib := read_wasp(climate.file, progress), Generalised):
        roughness = FARMLAND if profile.roughness is None else profile.roughness
        progress.assume(lib.assumption(roughness))
        return [StationWind(lib.name, ALL, lib.at(hub, roughness).combined(), hub)]
    fits = fit_stations(climate.file, climate.reading, FitOptions(["wasp"]), None, progress)
    return [wind_of(row) for row in fits.table.rows if row.period in (ALL, *MONTHS)]


def _with_months(winds: list[StationWind], progress: Progress) -> list[StationWind]:
    monthly = {each.name for each in winds if each.period in MONTHS}
    yearly = [each for each in winds if each.period == ALL and each.name not in monthly]
    if yearly:
        progress.assume(
            tr("Where the climate has no months, each month gets the wind of the whole year.")
        )
    return winds + [replace(each, period=month) for each in yearly for month in MONTHS]
