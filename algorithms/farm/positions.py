"""A farm's turbines and its neighbours, from points on the Earth to a plane."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy.spatial import cKDTree

from ..engine.arrays import Array
from ..engine.farms.wakes import MOST_TURBINES, Farm
from ..engine.turbines.turbine import Turbine
from ..errors import WindScreenError
from ..formats.geo import geodesy
from ..formats.tables.stations import Stations, read_stations
from ..progress import Progress
from ..sources import VectorInput, name_field
from ..text import tr
from .layout import CLOSEST_SPACING

NEIGHBOUR_REACH = 50_000.0  # m
_WIDEST_FARM = 200_000.0
_SIZES: dict[str, tuple[str, str, float, float]] = {  # also as a shapefile cuts their names
    "rotor_diameter": ("rotor diam(eter)?|rotor|diameter|t rd", "m", 1, 500),
    "hub_height": ("hub height|hub|t hh", "m", 1, 500),
    "rated_power": ("rated power?|rating|rated", "MW", 0.0001, 50),
}


@dataclass(frozen=True, eq=False)
class TurbinePoints:
    """A layer of turbines. A size is NaN where the layer does not give it."""

    layer: Stations
    places: Array
    sizes: dict[str, Array]

    def names(self) -> list[str]:
        """What the user calls each turbine: its name, or else its number or its row."""
        named = name_field([each for each in self.layer.fields if each != "zone"])
        field = named or self.layer.field("number|id") or ""
        values = [each.get(field) or row for row, each in enumerate(self.layer.records, 1)]
        return [f"{each:g}" if isinstance(each, float) else str(each) for each in values]

    def usual(self, size: str) -> float | None:
        """The median of one size over the turbines that give it."""
        known = self.sizes[size][np.isfinite(self.sizes[size])]
        return float(np.median(known)) if known.size else None


def read_turbine_points(source: VectorInput, role: str, progress: Progress) -> TurbinePoints:
    """Reads a layer or table of turbines, and refuses sizes in a wrong unit."""
    layer = read_stations(source, role, progress, "points")
    layer.require_positions()
    sizes = {}
    for key, (pattern, unit, low, high) in _SIZES.items():
        values = layer.measures(layer.field(pattern), unit)
        sizes[key] = values = np.where(values == 0, np.nan, values)
        if (wild := (values < low) | (values > high)).any():
            raise WindScreenError(
                tr(
                    "{name} has a {field} of {value:g}; give lengths in m and ratings in MW.",
                    name=layer.name,
                    field=key,
                    value=values[wild][0],
                )
            )
    return TurbinePoints(layer, np.array(layer.positions, dtype=float), sizes)


def centre_of(places: Array) -> tuple[float, float]:
    """The mean longitude and latitude, also across the date line."""
    lons = places[0, 0] + geodesy.wrap_degrees(places[:, 0] - places[0, 0])
    return float(lons.mean()), float(places[:, 1].mean())


def in_plane(places: Array, machines: Sequence[Turbine], hubs: Array) -> Farm:
    """The farm alone, in a plane round its centre."""
    turbines = [each for each, _ in Counter(machines).most_common()]
    kinds = np.array([turbines.index(each) for each in machines])
    east, north = geodesy.in_plane(centre_of(places), *places.T).T
    return Farm(east, north, hubs, kinds, turbines, len(places))


def place_farm(
    name: str,
    places: Array,
    machines: Sequence[Turbine],
    hubs: Array,
    neighbours: TurbinePoints | None,
    progress: Progress,
) -> Farm:
    """The farm in a plane round its centre, followed by the neighbours that can wake it."""
    farm, tree = in_plane(places, machines, hubs), cKDTree(geodesy.to_xyz(*places.T))
    turbine = farm.turbines[0]
    _check_spacing(name, tree, turbine, progress)
    if neighbours is None:
        return farm

    near = _near(name, tree, neighbours, turbine, progress)
    sizes = {key: values[near] for key, values in neighbours.sizes.items()}
    rotors = np.nan_to_num(sizes["rotor_diameter"], nan=turbine.rotor_diameter)
    ratings = np.nan_to_num(1000 * sizes["rated_power"], nan=turbine.rated_kw)
    heights = np.nan_to_num(sizes["hub_height"], nan=float(np.median(hubs)))
    pairs = list(zip(rotors.tolist(), ratings.tolist()))
    kinds = {pair: kind for kind, pair in enumerate(dict.fromkeys(pairs), len(farm.turbines))}
    east, north = geodesy.in_plane(centre_of(places), *neighbours.places[near].T).T
    return Farm(
        np.append(farm.east, east),
        np.append(farm.north, north),
        np.append(hubs, heights),
        np.append(farm.kinds, [kinds[pair] for pair in pairs]).astype(int),
        [*farm.turbines, *(_resized(turbine, *pair) for pair in kinds)],
        farm.own,
    )


@lru_cache(maxsize=256)
def _resized(turbine: Turbine, rotor: float, rated_kw: float) -> Turbine:
    """The same object each time, so that its thrust curve is tabulated once."""
    return turbine.resized(rotor, rated_kw)


def check_extent(name: str, places: Array) -> None:
    """Refuses positions that are too many, or too far apart, to be one farm."""
    span = np.linalg.norm(np.ptp(geodesy.to_xyz(*places.T), axis=0))
    if len(places) > MOST_TURBINES or span > _WIDEST_FARM:
        raise WindScreenError(
            tr(
                "{name} has over {count:,} turbines or spans over {km:g} km; select one farm, and "
                "give the others as NEIGHBOURS.",
                name=name,
                count=MOST_TURBINES,
                km=_WIDEST_FARM / 1000,
            )
        )


def _check_spacing(name: str, tree: cKDTree, turbine: Turbine, progress: Progress) -> None:
    gaps = tree.query(tree.data, 2)[0][:, 1] / turbine.rotor_diameter
    if gaps.min() < 0.99 * CLOSEST_SPACING:
        progress.warn(
            tr(
                "{name}: {count} turbines stand under {limit:g} rotors from the next (the closest "
                "{gap:.1f}), where wake models are poor; check the positions and the turbine.",
                name=name,
                count=np.count_nonzero(gaps < 0.99 * CLOSEST_SPACING),
                limit=CLOSEST_SPACING,
                gap=gaps.min(),
            )
        )


def _near(
    name: str, tree: cKDTree, neighbours: TurbinePoints, turbine: Turbine, progress: Progress
) -> Array:
    distances = tree.query(geodesy.to_xyz(*neighbours.places.T))[0]
    own = distances < turbine.rotor_diameter / 2
    near = ~own & (distances <= NEIGHBOUR_REACH)
    progress.understood(
        tr(
            "{name}: {near:,} turbines of {layer} lie within {km:g} km and count as neighbours; "
            "{own:,} stand on the farm's own positions and are left out.",
            name=name,
            near=np.count_nonzero(near),
            layer=neighbours.layer.name,
            km=NEIGHBOUR_REACH / 1000,
            own=np.count_nonzero(own),
        )
    )
    progress.assume(
        tr(
            "Neighbours get the farm's own curves, scaled to their rotor_diameter and "
            "rated_power; where they lack those or a hub_height, the farm's own."
        )
    )
    return near
