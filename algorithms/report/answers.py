"""A study's answer in a sentence or two, for the log and the head of its report."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..farm.results import FarmRow
from ..palette import in_words
from ..results import columns as col
from ..studies.fleets.yields import Fleet
from ..studies.potential.result import Potential
from ..studies.stations.fits import StationFits
from ..studies.zones.ranking import CRITERIA, RankedZone, is_demoted, merit
from ..studies.zones.result import Assessment
from ..text import listing, tr

_FOR_A_FARM = {"net_cf": "farm_cf", "lcoe": "farm_lcoe"}


def headline(zones: Sequence[RankedZone], rank_by: str, *, with_value: bool = True) -> str:
    """Which zone is first, by what, and how clearly. The dock and the report share it."""
    best, field = zones[0], CRITERIA[rank_by]
    values = {"zone": best.name, "measure": in_words(rank_by)}
    sentences = [
        tr(
            "{zone} ranks first by {measure}: {value}.",
            value=f"{field.text_of(best)} {field.unit}".strip(),
            **values,
        )
        if with_value
        else tr("{zone} ranks first by {measure}.", **values)
    ]
    if is_demoted(best, rank_by):
        sentences.append(
            tr("But it breaks the rules ({conflicts}), as every zone does.", **best.texts())
        )
        sentences += [tr("Its farm stands on the part that passes.")] * bool(best.farm_turbines)
    elif best.conflicts:
        sentences.append(
            tr(
                "Only {suitable_pct} % of it passes the rules ({conflicts}), and its farm stands "
                "on that part.",
                **best.texts(),
            )
        )
    if tied := [zone.name for zone in zones if zone.tied]:
        sentences.append(tr("Tied with it within the uncertainty: {zones}.", zones=listing(tied)))
    rivals = [
        zone for zone in zones if zone.is_forbidden == best.is_forbidden and zone.farm_turbines
    ]
    if rivals and (by_farm := _FOR_A_FARM.get(rank_by)):
        other = max(rivals, key=lambda zone: merit(zone, by_farm))
        if other is not best:
            sentences.append(
                tr(
                    "By {measure}, {zone} would be first.",
                    measure=in_words(by_farm),
                    zone=other.name,
                )
            )
    return " ".join(sentences)


def answer(result: Assessment) -> str:
    """The first zone, with the one yield and the one cost of its farm."""
    best, rank_by = result.zones.rows[0], result.turbine_options.rank_by
    is_flat = rank_by in ("net_cf", "net_aep", "lcoe")
    sentences = [headline(result.zones.rows, rank_by, with_value=not is_flat)]
    if best.farm_turbines:
        sentences.append(
            tr(
                "A farm of {farm_turbines} × {turbine} ({farm_mw} MW) is expected to deliver "
                "{farm_aep_gwh} GWh a year, a capacity factor of {farm_cf_pct} %, and with nine "
                "chances in ten over {farm_p90_gwh} GWh.",
                **best.texts(),
            )
        )
        if rank_by != "farm_lcoe":  # else the headline has it
            sentences += _cost(best.farm_lcoe_usd_mwh)
    else:
        sentences.append(tr("No turbine fits in {name}.", name=best.name))
    return _marked(" ".join(sentences), best.caution)


def _cost(usd_mwh: float) -> list[str]:
    if not np.isfinite(usd_mwh):
        return []
    return [tr("Its energy costs {cost} USD/MWh.", cost=col.LCOE_USD_MWH.text(usd_mwh))]


def fleet_answer(fleet: Fleet) -> str:
    """What a register delivers, and the model's error where plants were measured."""
    gwh = fleet.figures("net_aep_gwh")
    sentences = [
        tr(
            "{count:,} plants are expected to deliver {gwh} GWh a year.",
            count=int(np.isfinite(gwh).sum()),
            gwh=col.NET_AEP_GWH.text(np.nansum(gwh)),
        )
    ]
    if fleet.skill:
        sentences.append(
            tr(
                "Against {samples} measured capacity factors, the bias is {bias_pts} points and "
                "the mean absolute error {mae_pts}.",
                **fleet.skill[0].texts(),
            )
        )
    if len(fleet.skill) > 1:
        sentences.append(
            tr(
                "Calibrated on other regions alone, the error is {mae_pts}.",
                **fleet.skill[-1].texts(),
            )
        )
    return " ".join(sentences)


def _marked(sentence: str, caution: str | None) -> str:
    return f"{sentence} {tr('Caution: {mark}.', mark=caution)}" if caution else sentence


def farm_answer(row: FarmRow) -> str:
    """One farm's energy and cost."""
    sentence = tr(
        "A farm of {turbines} × {turbine} ({capacity_mw} MW) delivers {p50_gwh} GWh a year, a net "
        "capacity factor of {net_cf_pct} %, after a wake loss of {wake_loss_pct} %. With nine "
        "chances in ten it exceeds {p90_gwh} GWh.",
        **row.texts(),
    )
    return _marked(" ".join([sentence, *_cost(row.lcoe_usd_mwh)]), row.caution)


def fits_answer(result: StationFits) -> str:
    """The windiest station, with its best fit."""
    row = max((each.best for each in result.stations), key=lambda each: each.ws_observed)
    answer = tr(
        "{station} has a mean wind of {ws_observed:.2f} m/s at {height_m:g} m. The fit '{method}' "
        "keeps its energy best, with A = {weibull_a:.2f} m/s and k = {weibull_k:.2f}.",
        **vars(row),
    )
    others = tr("It is the windiest of {count} stations.", count=len(result.stations))
    return _marked(f"{answer} {others}" if len(result.stations) > 1 else answer, row.caution)


def potential_answer(result: Potential) -> str:
    """The capacity, energy and cost of a potential."""
    total, quarter = result.total, result.step_at(0.25)
    return tr(
        "{suitable_km2} km² could hold {capacity} and deliver {energy} a year, at a capacity "
        "factor of {net_cf_pct} % and a mean cost of {lcoe_usd_mwh} USD/MWh. The cheapest quarter "
        "costs up to {quarter:.0f} USD/MWh.",
        capacity=power_text(total.capacity_mw),
        energy=power_text(total.net_aep_gwh, ("GWh", "TWh")),
        quarter=quarter.lcoe_usd_mwh,
        **total.texts(),
    ) + _without_flagged(result)


def _without_flagged(result: Potential) -> str:
    flags, rest = listing(result.suitability.flags), result.unflagged
    if not flags:
        return ""
    if rest is None:
        return " " + tr("All of that ground is flagged ({flags}).", flags=flags)
    return " " + tr(
        "Without the flagged ground ({flags}), {suitable_km2} km² could hold {capacity} and "
        "deliver {energy}.",
        flags=flags,
        capacity=power_text(rest.capacity_mw),
        energy=power_text(rest.net_aep_gwh, ("GWh", "TWh")),
        **rest.texts(),
    )


def power_text(value: float, units: tuple[str, str] = ("MW", "GW")) -> str:
    """In the larger unit from 1,000 up."""
    is_large = value >= 1000
    value /= 1000 if is_large else 1
    places = 0 if value >= 100 else 1 if value >= 10 else 2
    return f"{replace(col.CAPACITY_MW, decimals=places).text(value)} {units[is_large]}"
