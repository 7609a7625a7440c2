"""A register of plants as arrays. A figure is NaN where the register lacks it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from ...engine.arrays import Array
from ...engine.turbines.turbine import USUAL_HUB_HEIGHT
from ...errors import WindScreenError
from ...formats.geo import geodesy
from ...formats.tables.stations import Stations, read_stations
from ...formats.tables.text_table import note_unused
from ...formats.turbines.reader import LOADINGS
from ...formats.units import unit_in
from ...progress import Progress
from ...sources import VectorInput
from ...text import listing, tr

_FIELDS = {  # also as the US Wind Turbine Database and a shapefile name them
    "rated_kw": "rated|rated power?|rating|t cap",
    "rotor_m": "rotor|rotor diam(eter)?|diameter|t rd",
    "hub_m": "hub|hub height|t hh",
    "turbines": "turbines|(number of|n|num) turbines",
    "elevation_m": "elevation|altitude",
    "year_built": "year built|p year|commissioning year",
    "measured_cf_pct": "measured cf?( pct)?|measured capacity factor",
}
_HIGHEST_CF = 75.0
_SAME_FARM = 1000.0  # m between turbines


@dataclass(frozen=True, eq=False)
class Register:
    """A register of plants, with an item in each array for each."""

    layer: Stations
    lons: Array
    lats: Array
    rated_kw: Array
    rotor: Array
    hub: Array
    turbines: Array
    farm_size: Array  # the number of turbines that stand together
    elevation: Array
    year_built: Array
    measured_cf: Array


def read_register(plants: VectorInput, progress: Progress) -> Register:
    """Reads a layer or table of plants. A few impossible rows get no figure; many are refused."""
    layer = read_stations(plants, tr("plants"), progress)
    layer.require_positions()
    fields = {key: layer.field(names) for key, names in _FIELDS.items()}
    if missing := [key for key in ("rated_kw", "rotor_m") if not fields[key]]:
        raise WindScreenError(
            tr(
                "{name} lacks the fields {fields}; add them.",
                name=layer.name,
                fields=listing(missing),
            )
        )
    place = {layer.field(axis) for axis in ("longitude|long?|lng|xlong|x", "latitude|lat|ylat|y")}
    note_unused(
        layer.name, (f for f in layer.fields if f not in {*fields.values(), *place}), progress
    )
    rated = layer.measures(fields["rated_kw"], "kW")
    if fields["rated_kw"] in ("rated_power", "rated_powe") and not unit_in(
        str(fields["rated_kw"]), "power"
    ):
        rated *= 1000  # our own layouts, and their MW
    rotor, hub, elevation = (
        layer.measures(fields[key], "m") for key in ("rotor_m", "hub_m", "elevation_m")
    )
    rated, rotor, hub = (np.where(each > 0, each, np.nan) for each in (rated, rotor, hub))
    lons, lats = np.array(layer.positions).T
    turbines = layer.numbers(fields["turbines"], 1)
    _check(layer, rated, rotor, hub, turbines)
    if np.isnan(hub).any():
        progress.warn(
            tr(
                "{count:,} plants have no hub height, and get their rotor's diameter, up to 100 m "
                "or more.",
                count=np.isnan(hub).sum(),
            )
        )
        hub = np.where(
            np.isnan(hub), np.maximum(np.minimum(rotor, USUAL_HUB_HEIGHT), rotor / 2 + 20), hub
        )
    progress.check()
    farm_size = turbines if fields["turbines"] else _standing_together(lons, lats, progress)
    measured = _measured(layer, fields["measured_cf_pct"], progress)
    years = layer.numbers(fields["year_built"])
    return Register(
        layer,
        lons,
        lats,
        rated,
        rotor,
        hub,
        turbines,
        farm_size,
        elevation,
        np.where(years > 1950, years, np.nan),
        measured,
    )


def _check(layer: Stations, rated: Array, rotor: Array, hub: Array, turbines: Array) -> None:
    loading = 4000 * rated / (np.pi * rotor**2)
    wrong = (
        (loading < LOADINGS[0])
        | (loading > LOADINGS[1])
        | (hub <= rotor / 2)
        | (hub > 400)
        | (turbines < 1)
    )
    # A few faulty rows are usual in a register, and get no figure; many mean a wrong unit.
    if wrong.mean() > 0.2:
        row = int(wrong.argmax())
        raise layer.error(
            row,
            tr(
                "no plant has {count:g} turbines of {rated:g} kW with a rotor of {rotor:g} m at "
                "{hub:g} m; give one turbine's rating in kW, and lengths in m",
                count=turbines[row],
                rated=rated[row],
                rotor=rotor[row],
                hub=hub[row],
            ),
        )
    rated[wrong] = np.nan


def _measured(layer: Stations, field: str | None, progress: Progress) -> Array:
    measured = layer.measures(field, "%")
    if np.isfinite(measured).any() and np.nanmax(measured) <= 1:
        raise WindScreenError(
            tr(
                "{name}: all of {field} is 1 or less; give it in percent.",
                name=layer.name,
                field=field,
            )
        )
    if (wrong := (measured <= 0) | (measured > _HIGHEST_CF)).any():
        progress.warn(
            tr(
                "{count:,} measured capacity factors are zero or over 75 %, and are not used.",
                count=wrong.sum(),
            )
        )
    return np.where(wrong, np.nan, measured)


def _standing_together(lons: Array, lats: Array, progress: Progress) -> Array:
    progress.assume(
        tr(
            "Without a field 'turbines', each row is one, and those within 1 km of each other are "
            "a farm."
        )
    )
    xyz = geodesy.to_xyz(lons, lats)
    nearest = cKDTree(xyz).query(xyz, 6, distance_upper_bound=_SAME_FARM)[1]
    row, place = np.nonzero(nearest < len(xyz))
    links = coo_matrix((np.ones(row.size), (row, nearest[row, place])), (len(xyz), len(xyz)))
    farms = connected_components(links, directed=False)[1]
    return np.bincount(farms)[farms].astype(float)
