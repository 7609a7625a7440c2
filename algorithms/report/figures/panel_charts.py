"""The report's figures, one at a time, for the dock."""

from __future__ import annotations

from collections.abc import Callable

from matplotlib.figure import Figure

from ...palette import in_words
from ...studies.stations.fits import FitRow, StationFits, weibull_of
from ...studies.zones.result import Assessment
from ...studies.zones.yields import YieldRow
from ...text import tr
from ..assessment import draw_zone_distribution, yearly_rows
from . import farm_figures, series_figures, wind_figures, yield_figures
from .canvas import figure_text, framed_axes

_FARM_CHARTS = {
    "layout": farm_figures.draw_layout,
    "losses": farm_figures.draw_waterfall,
    "chances": farm_figures.draw_exceedance,
}


def zone_chart(kind: str, result: Assessment, row: YieldRow) -> Callable[[Figure], None]:
    """`kind` is rose, speeds, power or years; or for its farm, layout, losses or chances."""

    def draw(figure: Figure) -> None:
        climate, years = result.survey.site(row.zone).climate, yearly_rows(result, row)
        farm = result.farms and result.farms.estimates.get(row.zone)
        if kind in _FARM_CHARTS and farm:
            _FARM_CHARTS[kind](figure, farm)
        elif kind in _FARM_CHARTS:
            draw_notice(figure, tr("No turbine fits in {name}.", name=figure_text(row.zone)))
        elif kind == "speeds":
            draw_zone_distribution(framed_axes(figure), result, row)
        elif kind == "power":
            axes = framed_axes(figure, left=0.72, top=0.25)
            yield_figures.draw_power_curves(
                axes, [t for t in result.turbines if t.name == row.turbine]
            )
            axes.set_title(figure_text(row.turbine))
        elif kind == "rose" and climate and climate.overall.rose:
            title = f"{row.zone}, {in_words(climate.overall.label)}"
            wind_figures.draw_roses(figure, {title: climate.overall.rose})
        elif kind == "years" and years:
            yield_figures.draw_years(framed_axes(figure), years)
        else:
            draw_notice(figure, tr("This needs a year or more of reanalysis that covers the zone."))

    return draw


def station_chart(kind: str, fits: StationFits, row: FitRow) -> Callable[[Figure], None]:
    """`kind` is rose, speeds or cycles."""

    def draw(figure: Figure) -> None:
        station = next(each for each in fits.stations if each.name == row.station)
        if kind == "speeds":
            fit = {wind_figures.weibull_label(weibull_of(row)): weibull_of(row)}
            wind_figures.draw_distribution(framed_axes(figure), station.histogram, fit)
        elif kind == "rose" and station.rose:
            wind_figures.draw_roses(figure, {station.name: station.rose})
        elif kind == "cycles" and station.series:
            series_figures.draw_cycles(figure, station.series)
        else:
            draw_notice(figure, tr("The file lacks the directions or times for this."))

    return draw


def draw_notice(figure: Figure, text: str) -> None:
    figure.text(0.5, 0.5, text, ha="center", va="center", wrap=True)
