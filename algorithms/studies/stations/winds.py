"""Stations known by their Weibull parameters, and their wind carried to a hub."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ...engine import air, shear
from ...engine.arrays import Array
from ...engine.climate.weibull import Weibull
from ...engine.constants import STANDARD_DENSITY, ZERO_CELSIUS
from ...errors import WindScreenError
from ...farm.site import WATER
from ...farm.wind import measured_density
from ...formats.series.wind_columns import USUAL_HEIGHT
from ...formats.tables.headers import has_words
from ...formats.tables.stations import Position, Stations
from ...formats.tables.text_table import note_unused
from ...formats.units import height_in, unit_in
from ...parameters.stations import FIT_METHODS, TERRAIN_SHEAR, ProfileOptions, StationFields
from ...parameters.wind import LAND_SHEAR
from ...periods import period_key
from ...progress import Progress
from ...sources import Record
from ...text import listing, tr

# A shapefile cuts names to ten letters, so the long ones are known by those too.
_SCALE = "weibull [ac]( (at )?[\\d ]+ m)?|scale|a|c|echelle|facteur d echelle|a m s|c m s"
_SHAPE = "weibull k( (at )?[\\d ]+ m)?|shape|k|forme|facteur de forme"
_CALM = "calm pct|calms?|calmes?|f 0|ff 0|calm share"
_SITE = (
    ("elevation|altitude|elev|alt", "m"),
    ("temperature?|temp", "°C"),
    ("roughness( length)?|z 0|rugosite", "m"),
    ("air densit(y)?|density|rho", "kg/m3"),
    ("shear( exponent)?|alpha", ""),
)


@dataclass(frozen=True, eq=False)
class StationWind:
    """One station in one period."""

    name: str
    period: str
    wind: Weibull
    height: float
    position: Position | None = None
    record: Record | None = None
    elevation: float = math.nan
    celsius: float = math.nan
    roughness: float = math.nan
    density: float = math.nan  # at its height
    shear: float = math.nan  # as measured
    caution: str | None = None


def station_winds(
    stations: Stations, fields: StationFields, progress: Progress
) -> list[StationWind]:
    stations = _one_fit(stations, fields.method, progress)
    scale = stations.required(_SCALE, fields.scale_field, "SCALE_FIELD")
    shape = stations.required(_SHAPE, fields.shape_field, "SHAPE_FIELD")
    calm = stations.field(_CALM, fields.calm_field, "CALM_FIELD")
    period = stations.field(
        "period|periode|month|mois|season|saison", fields.period_field, "PERIOD_FIELD"
    )
    progress.understood(
        tr(
            "{name}: A from '{a}', k from '{k}', calms in % from '{calm}', periods from "
            "'{period}'.",
            name=stations.name,
            a=scale,
            k=shape,
            calm=calm or "–",
            period=period or "–",
        )
    )
    height = stations.field(
        "height m|height|hauteur|measurement height|sensor height|anemometer height|hub height"
    )
    heights = _heights(stations, height, scale, fields.height, progress)
    calms = stations.measures(calm, "%", 0)
    if 0 < calms.max() < 1 and not unit_in(str(calm), "share"):
        progress.warn(
            tr(
                "All of '{calm}' is below 1. It is read as percent; if it is a share, multiply by "
                "100.",
                calm=calm,
            )
        )
    location = stations.field("weibull loc?|weibull location|location parameter")
    parameters = zip(
        stations.measures(scale, "m/s"),
        stations.numbers(shape),
        stations.measures(location, "m/s", 0),
        calms / 100,
    )
    others = {stations.field(names): unit for names, unit in _SITE}
    facts = [
        stations.measures(stations.field(names), unit)
        if unit
        else stations.numbers(stations.field(names))
        for names, unit in _SITE
    ]
    used = {scale, shape, calm, period, height, location, *others}
    numeric = (f for f, kind in stations.fields.items() if kind is not str and f not in used)
    note_unused(
        stations.name, (f for f in numeric if not has_words(f, "fid|id|lon\\w*|lat\\w*")), progress
    )
    site = zip(heights, *facts)
    winds, blank = [], []
    for row, (name, values, (z, *own)) in enumerate(zip(stations.names(), parameters, site)):
        wind, record = Weibull(*map(float, values)), stations.records[row]
        if np.isnan(wind.scale + wind.shape):
            blank.append(name)
            continue
        if not (0.1 < wind.scale < 40 and 0.3 < wind.shape < 50 and 0 <= wind.calm < 1 and z > 0):
            raise stations.error(
                row,
                tr(
                    "A {a:g}, k {k:g} and {calm:g} % calms at {z:g} m are impossible; check the "
                    "fields",
                    a=wind.scale,
                    k=wind.shape,
                    calm=100 * wind.calm,
                    z=z,
                ),
            )
        winds.append(
            StationWind(
                name,
                period_key(record.get(period or "")),
                wind,
                z,
                stations.positions[row],
                record,
                *own,
                caution=record.get("caution"),  # type: ignore[misc]
            )
        )
    if not winds:
        raise WindScreenError(tr("{name} holds no A and k; check the fields.", name=stations.name))
    if blank:
        progress.warn(tr("Rows without A or k are left out: {names}.", names=listing(blank)))
    if marks := {each.caution for each in winds if each.caution and not each.period.isdigit()}:
        progress.caution(f"{stations.name}: {listing(sorted(marks))}.")
    return winds


def _heights(
    stations: Stations, field: str | None, scale: str, given: float | None, progress: Progress
) -> Array:
    stated = stations.measures(field, "m", height_in(scale) or math.nan).round(2)
    if given and (differing := stated[np.abs(stated - given) > 0.1]).size:
        progress.warn(
            tr(
                "{name} gives a height of {stated:g} m, but is used as {height:g} m.",
                name=stations.name,
                stated=differing[0],
                height=given,
            )
        )
    if not given and np.isnan(stated).any():
        progress.warn(
            tr(
                "{name} states no height, so {height:g} m is assumed; else set HEIGHT.",
                name=stations.name,
                height=USUAL_HEIGHT,
            )
        )
    return np.full(stated.size, given) if given else np.nan_to_num(stated, nan=USUAL_HEIGHT)


def _one_fit(stations: Stations, method: str, progress: Progress) -> Stations:
    """From the table of `fitweibull`, which has a row for each way of fitting."""
    methods = [record.get("method") for record in stations.records]
    if len(set(methods)) < 2 or not set(methods) <= {*FIT_METHODS}:
        return stations
    if method not in methods:
        names = listing(dict.fromkeys(methods))
        raise WindScreenError(
            tr(
                "{key} cannot be '{value}'; choose from {names}.",
                key="METHOD",
                value=method,
                names=names,
            )
        )
    progress.assume(
        tr("Of the table's fits, '{method}' is used; METHOD chooses another.", method=method)
    )
    kept = [row for row, own in enumerate(methods) if own == method]
    return replace(
        stations,
        records=[stations.records[row] for row in kept],
        positions=[stations.positions[row] for row in kept],
    )


def density_at(
    station: StationWind, height: float, profile: ProfileOptions, progress: Progress
) -> float:
    if profile.air_density is not None:
        progress.assume(tr("Air density is {rho:g} kg/m³, as given.", rho=profile.air_density))
        return profile.air_density
    if np.isfinite(station.density) and profile.temperature is None:
        if not 0.5 < station.density < 1.7:
            raise WindScreenError(
                tr("The air density of {name} is impossible; give it in kg/m³.", name=station.name)
            )
        progress.understood(tr("Air density comes from the station's own."))
        return measured_density(station.density, station.height).at(height)
    celsius = station.celsius if profile.temperature is None else profile.temperature
    if np.isnan(station.elevation) and np.isnan(celsius):
        progress.assume(
            tr(
                "Without elevation or temperature, air density is {rho:g} kg/m³.",
                rho=STANDARD_DENSITY,
            )
        )
        return STANDARD_DENSITY
    if np.isnan(celsius):
        progress.assume(
            tr(
                "On land, air density is the standard atmosphere's at the hub's height above the "
                "sea."
            )
        )
    else:
        progress.assume(
            tr("Air density comes from the temperature, at the elevation or else at 0 m.")
        )
    if not (-70 < np.nan_to_num(celsius) < 60 and -500 < np.nan_to_num(station.elevation) < 7000):
        raise WindScreenError(
            tr(
                "The temperature or elevation of {name} is impossible; give them in °C and m.",
                name=station.name,
            )
        )
    if np.isnan(celsius):
        return float(air.standard_density(station.elevation + height))
    above_sea = np.nan_to_num(station.elevation) + height - station.height
    return float(air.density_from_elevation(above_sea, celsius + ZERO_CELSIUS))


def shear_to(
    station: StationWind, height: float, profile: ProfileOptions, progress: Progress
) -> float:
    """The exponent that carries the station's wind to `height`, by the profile's rule."""
    roughness = station.roughness if profile.roughness is None else profile.roughness
    rule = profile.shear_rule
    is_given = (profile.shear, profile.terrain, profile.roughness) != (None, None, None)
    if rule in ("auto", "power") and -0.5 < station.shear < 1 and not is_given:
        progress.understood(tr("Shear comes from the station's own levels."))
        return station.shear
    if rule == "auto":
        known = "terrain" if profile.terrain else "log" if np.isfinite(roughness) else "power"
        rule = "power" if profile.shear is not None else known
    if rule == "power":
        exponent = LAND_SHEAR if profile.shear is None else profile.shear
        progress.assume(
            tr("Wind follows a power law with the exponent {shear:.3g}.", shear=exponent)
        )
        return exponent
    if rule == "terrain":
        if profile.terrain is None:
            raise WindScreenError(
                tr("The shear rule 'terrain' needs a kind of terrain; set TERRAIN.")
            )
        progress.assume(
            tr(
                "Wind follows a power law with the exponent {shear:.3g}.",
                shear=TERRAIN_SHEAR[profile.terrain],
            )
        )
        return TERRAIN_SHEAR[profile.terrain]
    if not 0 <= roughness < min(station.height, height) / 2:
        raise WindScreenError(
            tr(
                "The shear rule '{rule}' needs a roughness well below the heights for {name}; set "
                "ROUGHNESS.",
                rule=rule,
                name=station.name,
            )
        )
    progress.assume(
        tr(
            "Shear comes from the roughness by the rule '{rule}'; 0 is taken as 0.0002 m.",
            rule=rule,
        )
    )
    roughness = max(roughness, WATER)
    if rule == "log":
        return float(shear.log_law_exponent(station.height, height, roughness))
    return shear.mikhail_justus_exponent(station.height, height, roughness, station.wind.mean)
