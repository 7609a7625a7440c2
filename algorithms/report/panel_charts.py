"""The report's figures, one at a time, for the dock."""

from __future__ import annotations

from collections.abc import Callable

from matplotlib.figure import Figure

from ..palette import in_words
from ..studies.assess import Assessment
from ..table import Row
from ..text import tr
from . import wind_figures, yield_figures
from .assessment import draw_zone_distribution, yearly_rows
from .canvas import framed, literal


def zone_chart(kind: str, result: Assessment, row: Row) -> Callable[[Figure], None]:
    """`kind` is rose, speeds, power or years."""

    def draw(figure: Figure) -> None:
        climate, years = result.site(row["zone"]).climate, yearly_rows(result, row)
        if kind == "speeds":
            draw_zone_distribution(framed(figure), result, row)
        elif kind == "power":
            axes = framed(figure, left=0.72, top=0.25)
            yield_figures.draw_power_curves(
                axes, [t for t in result.turbines if t.name == row["turbine"]]
            )
            axes.set_title(literal(row["turbine"]))
        elif kind == "rose" and climate and climate.overall.rose:
            title = f"{row['zone']}, {in_words(climate.overall.label)}"
            wind_figures.draw_roses(figure, {title: climate.overall.rose})
        elif kind == "years" and years:
            yield_figures.draw_years(framed(figure), years)
        else:
            draw_notice(figure, tr("This needs a year or more of reanalysis that covers the zone."))

    return draw


def draw_notice(figure: Figure, text: str) -> None:
    figure.text(0.5, 0.5, text, ha="center", va="center", wrap=True)
