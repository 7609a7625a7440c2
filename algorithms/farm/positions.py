"""A farm's turbines and its neighbours, from points on the Earth to a plane."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np
from scipy.spatial import cKDTree

from ..engine.arrays import Array
from ..engine.farms.wakes import MOST_TURBINES, Farm
from ..engine.turbines.turbine import Turbine
from ..errors import WindScreenError
from ..formats.geo import geodesy
from ..formats.geo.shapes import areas_km2
from ..formats.registers.reader import PROPOSED, Register, read_register, read_standing
from ..progress import Progress
from ..sources import VectorInput
from ..text import tr
from .layout import CLOSEST_SPACING

NEIGHBOUR_REACH = 50_000.0  # m
_WIDEST_FARM = 200_000.0
_FOOTPRINT_KM2 = 0.01  # a smaller outline is one turbine's
_UNKNOWN_SPACING, _UNKNOWN_ROTOR = 6.0, 100.0  # rotors and m, in a farm that is only a point


def read_positions(source: VectorInput, progress: Progress) -> Register:
    """The turbines of the user's own farm, built or planned."""
    role = tr("turbine positions")
    own = read_register(source, role, PROPOSED, progress)
    _refuse_outlines(own, role)
    if (are_farms := own.sizes.turbines > 1).any():
        progress.warn(
            tr(
                "{name}: {count:,} rows say that they are whole farms, but each is taken as one "
                "turbine: {rows}. For a row for each farm, use 'Fleet yield'.",
                name=own.name,
                count=are_farms.sum(),
                rows=own.named(are_farms),
            )
        )
    return own


def read_neighbours(source: VectorInput, progress: Progress) -> Register | None:
    """The turbines that stand, with a row for each tower; None if none does."""
    standing = read_standing(source, tr("neighbours"), progress)
    if standing is None:
        return None
    _refuse_outlines(standing, tr("neighbours"))
    sizes = standing.sizes.with_usual_rotors(standing.name, progress)
    return as_towers(replace(standing, sizes=sizes), progress)


def as_towers(register: Register, progress: Progress) -> Register:
    """A farm that is only a point becomes a square array round that point."""
    counts = register.sizes.turbines.clip(1, MOST_TURBINES).round().astype(int)
    if counts.max(initial=1) == 1:
        return register
    progress.warn(
        tr(
            "{name}: {count:,} farms are only points, and are taken as square arrays round them, "
            "{spacing:g} rotors apart. Their real towers stand elsewhere.",
            name=register.name,
            count=np.count_nonzero(counts > 1),
            spacing=_UNKNOWN_SPACING,
        )
    )
    rotors = register.sizes.with_usual_rotors("", progress.quiet()).rotor
    gaps = _UNKNOWN_SPACING * np.nan_to_num(rotors, nan=_UNKNOWN_ROTOR)
    towers, starts = register.at(np.arange(len(counts)).repeat(counts)), counts.cumsum() - counts
    for farm in np.flatnonzero(counts > 1).tolist():
        count, (lon, lat) = counts[farm], register.places[farm]
        cells = np.array(np.divmod(np.arange(count), math.ceil(math.sqrt(count))))
        north, east = gaps[farm] * (cells - cells.mean(axis=1, keepdims=True))
        own = slice(starts[farm], starts[farm] + count)
        towers.places[own] = geodesy.offset_points(lon, lat, east, north)
    return towers


def median_of(sizes: Array) -> float | None:
    """Over the turbines that give that size."""
    known = sizes[np.isfinite(sizes)]
    return float(np.median(known)) if known.size else None


def _refuse_outlines(register: Register, role: str) -> None:
    others = register.at(np.flatnonzero(~register.are_points)).shapes
    if others and not (all(s.rings for s in others) and areas_km2(others).max() < _FOOTPRINT_KM2):
        raise WindScreenError(
            tr(
                "{name}, given as {role}, must hold single points; give the outlines of farms as "
                "EXISTING_FARMS.",
                name=register.name,
                role=role,
            )
        )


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
    neighbours: Register | None,
    progress: Progress,
) -> Farm:
    """The farm in a plane round its centre, followed by the neighbours that can wake it."""
    farm, tree = in_plane(places, machines, hubs), cKDTree(geodesy.to_xyz(*places.T))
    turbine = farm.turbines[0]
    _check_spacing(name, tree, turbine, progress)
    if neighbours is None:
        return farm

    near = _near(name, tree, neighbours, turbine, progress)
    sizes = neighbours.sizes.at(near)
    rotors = np.nan_to_num(sizes.rotor, nan=turbine.rotor_diameter)
    ratings = np.nan_to_num(sizes.rated_kw, nan=turbine.rated_kw)
    heights = np.nan_to_num(sizes.hub, nan=float(np.median(hubs)))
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
    name: str, tree: cKDTree, neighbours: Register, turbine: Turbine, progress: Progress
) -> Array:
    distances = tree.query(geodesy.to_xyz(*neighbours.places.T))[0]
    own = distances < turbine.rotor_diameter / 2
    near = ~own & (distances <= NEIGHBOUR_REACH)
    progress.understood(
        tr(
            "{name}: {near:,} turbines in the layer {layer} lie within {km:g} km and count as "
            "neighbours; {own:,} stand on the farm's own positions and are left out.",
            name=name,
            near=np.count_nonzero(near),
            layer=neighbours.name,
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
