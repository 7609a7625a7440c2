"""The report on one farm, and the part on farms in a report on zones."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

from ..farm.results import FarmEstimate
from ..farm.uncertainty import error_labels
from ..progress import Progress
from ..results import columns as col
from ..results.rows import Row, column
from ..sources import FilePath
from ..studies.farms.yields import FarmYield
from ..studies.zones.farm_tables import FarmTables
from ..text import tr
from .answers import farm_answer
from .figures import farm_figures, wind_figures, yield_figures
from .page import Block, Page, Picture, Section, listing_of, write_page

_SUMMARY = (
    col.ZONE,
    col.TURBINE,
    col.TURBINES,
    col.CAPACITY_MW,
    col.GROSS_CF_PCT,
    col.WAKE_LOSS_PCT,
    col.EXPLAINED_CF_PCT,
    col.NET_CF_PCT,
)
_CHANCES = (
    col.ZONE,
    col.P50_GWH,
    col.P75_GWH,
    col.P90_GWH,
    col.P90_ONE_YEAR_GWH,
    col.UNCERTAINTY_PCT,
    col.LCOE_USD_MWH,
    col.BEST_PCT,
)
_EXPECTED = {col.NET_CF_PCT: col.NET_CF_PCT.retitled(col.FARM_CF_PCT.title)}
_DETAILED_FARMS = 4


@dataclass
class _ErrorRow(Row):
    label: str = column(col.LABEL, "")
    uncertainty_pct: float = column(col.UNCERTAINTY_PCT)


def write_farm_report(result: FarmYield, path: FilePath, progress: Progress) -> None:
    energy, row = result.estimate, result.estimate.row()
    figures = [
        (col.P50_GWH.text(row.p50_gwh), tr("GWh a year, P50")),
        (col.P90_GWH.text(row.p90_gwh), tr("GWh a year, P90")),
        (f"{row.net_cf_pct:.1f} %", tr("net capacity factor")),
        (f"{row.wake_loss_pct:.1f} %", tr("wake loss")),
    ]
    layout, *losses, errors, exceedance = _details(energy)
    roses = partial(
        wind_figures.draw_roses, roses={f"{row.ws_mean:.2f} m/s": energy.wind.table.rose()}
    )
    curves = partial(yield_figures.draw_curves, turbines=energy.farm.own_turbines)
    where = tr("Where the wind comes from, at {height:g} m.", height=row.hub_height_m)
    sections = [
        Section(result.name, [listing_of([row], _SUMMARY), layout]),
        Section(tr("Losses"), losses),
        Section(tr("How sure it is"), [listing_of([row], _CHANCES), errors, exceedance]),
        Section(
            tr("Wind and turbine"),
            [
                Picture(roses, wind_figures.roses_size(1), where),
                Picture(curves, (7.2, 2.6), tr("Power and power coefficient.")),
            ],
        ),
    ]
    write_page(Page(tr("Wind farm yield"), farm_answer(row), figures, sections), path, progress)


def farm_sections(farms: FarmTables) -> list[Section]:
    if not farms.estimates:
        return []
    overview: list[Block] = [
        tr(
            "Each zone is filled with its best turbine, and wakes and losses are worked out one "
            "by one."
        ),
        listing_of(farms.table.rows, [_EXPECTED.get(c, c) for c in _SUMMARY]),
        listing_of(farms.table.rows, _CHANCES),
    ]
    detailed = list(farms.estimates.items())[:_DETAILED_FARMS]
    return [
        Section(tr("Whole farms"), overview),
        *(Section(tr("The farm in {zone}", zone=name), _details(each)) for name, each in detailed),
    ]


def _details(energy: FarmEstimate) -> list[Block]:
    labels = error_labels()
    errors = [_ErrorRow(labels[key], 100 * e) for key, e in energy.errors.items()]
    key = tr("Grey: neighbours.") if len(energy.farm.east) > energy.farm.own else ""
    return [
        Picture(
            partial(farm_figures.draw_layout, result=energy),
            (7.2, 3.6),
            f"{tr('Each turbine, coloured by its wake loss.')} {key}",
        ),
        Picture(
            partial(farm_figures.draw_waterfall, result=energy),
            (7.2, 2.8),
            tr("From gross to net. Each loss is a share of what the earlier ones left."),
        ),
        listing_of(
            energy.loss_rows(),
            (col.LABEL, col.LOSSES_PCT, col.NET_AEP_GWH, col.NET_CF_PCT),
            tr("Each loss, and the energy that is left after it."),
        ),
        listing_of(
            errors,
            (col.LABEL, col.UNCERTAINTY_PCT),
            tr("Standard deviations of the energy, which add in squares."),
        ),
        Picture(
            partial(farm_figures.draw_exceedance, result=energy),
            (7.2, 2.3),
            tr("The chance that the mean yearly energy over the farm's life is higher."),
        ),
    ]
