"""What a register says more than once: a turbine, or its farm's number of turbines."""

from __future__ import annotations

from collections import defaultdict

import numpy as np
from scipy.spatial import cKDTree

from ...engine.arrays import Array
from ...sources import Record
from ..geo import geodesy

_SAME_SPOT = 0.15  # rotors; sources differ by some metres, and no two towers stand so close
_LEAST_GAP = 3.0  # m, where the rotor is not known
IN_ONE_FARM = 2500.0  # m to the next turbine


def repeated_rows(
    places: Array, rotors: Array, is_single: Array, identities: list[str], records: list[Record]
) -> tuple[Array, Array]:
    """Flags the rows that repeat an earlier one, and those that only share its place.

    Farms may share a place, as their phases do. So may the turbines of a register that gives
    each only its farm's or its village's position; three identities on one spot tell that.
    """
    xyz, reach = geodesy.to_xyz(*places.T), np.fmax(_SAME_SPOT * rotors, _LEAST_GAP)
    tree, first = cKDTree(xyz), np.arange(len(places))
    is_crowded = tree.query(xyz, 2)[0][:, 1] <= reach
    on_spot = defaultdict(list)
    for row in np.flatnonzero(is_crowded).tolist():
        if first[row] == row:
            near = np.array(tree.query_ball_point(xyz[row], reach[row]))
            near = np.sort(near[(near >= row) & (first[near] == near)])
            first[near], on_spot[row] = row, near.tolist()
    is_coarse = any(len({identities[row] for row in rows}) > 2 for rows in on_spot.values())

    repeats, shares = np.zeros(len(places), bool), np.zeros(len(places), bool)
    for rows in on_spot.values():
        seen = set()
        for row in rows:
            key: object = identities[row] or tuple(records[row].values())
            is_twin = row != rows[0] and is_single[row] and is_single[rows[0]]
            repeats[row] = key in seen or (is_twin and not is_coarse)
            shares[row] = is_twin and not repeats[row]
            seen.add(key)
    return repeats, shares


def counts_own_farm(places: Array, counts: Array) -> bool:
    """Whether the rows are single turbines, each with the number of turbines in its farm."""
    several = counts > 1
    if several.sum() < 2:
        return False
    xyz = geodesy.to_xyz(*places[several].T)
    gaps, nearest = cKDTree(xyz).query(xyz, 2)
    has_twin = (gaps[:, 1] < IN_ONE_FARM) & (counts[several][nearest[:, 1]] == counts[several])
    return bool(has_twin.mean() > 0.8)
