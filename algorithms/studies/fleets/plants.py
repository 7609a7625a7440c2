"""A register's plants, made ready for the fleet's model."""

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
from ...formats.registers.reader import RUNNING, Register, read_register
from ...progress import Progress
from ...sources import VectorInput
from ...text import listing, tr

_HIGHEST_CF = 75.0
_SAME_FARM = 1000.0  # m between turbines


@dataclass(frozen=True, eq=False)
class Plants:
    """An item in each array for each plant. A figure is NaN where the register lacks it."""

    register: Register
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


def read_plants(given: VectorInput, progress: Progress) -> Plants:
    """Reads the plants that run, and fills in what their register does not record."""
    register = read_register(given, tr("plants"), RUNNING, progress)
    sizes, (lons, lats) = register.sizes, register.places.T
    is_rated = np.isfinite(sizes.rated_kw)
    if not is_rated.any():
        raise WindScreenError(
            tr(
                "{name} gives no rating; call the field that holds it rated_kw if it is one "
                "turbine's, or capacity_mw if it is a farm's. Its fields are {fields}.",
                name=register.name,
                fields=listing(register.fields, 30),
            )
        )
    if np.isnan(sizes.rotor[is_rated]).mean() >= 0.5:  # with fewer, they are faulty rows
        sizes = sizes.with_usual_rotors(register.name, progress)
    if (lacking := np.isnan(sizes.hub) & np.isfinite(sizes.rotor)).any():
        progress.warn(
            tr(
                "{count:,} plants have no hub height, and get their rotor's diameter, up to 100 m "
                "or more.",
                count=lacking.sum(),
            )
        )
    usual_hub = np.maximum(np.minimum(sizes.rotor, USUAL_HUB_HEIGHT), sizes.rotor / 2 + 20)
    progress.check()
    return Plants(
        register,
        lons,
        lats,
        sizes.rated_kw,
        sizes.rotor,
        np.where(lacking, usual_hub, sizes.hub),
        sizes.turbines,
        sizes.turbines if register.has_counts else _standing_together(lons, lats, progress),
        register.elevation,
        np.where(register.year_built > 1950, register.year_built, np.nan),
        _measured(register, progress),
    )


def _measured(register: Register, progress: Progress) -> Array:
    measured = register.measured_cf_pct
    if np.isfinite(measured).any() and np.nanmax(measured) <= 1:
        raise WindScreenError(
            tr(
                "{name}: all of {field} is 1 or less; give it in percent.",
                name=register.name,
                field="measured_cf_pct",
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
