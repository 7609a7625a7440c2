"""Positions, distances and areas on the WGS 84 ellipsoid. Lengths are in metres."""

from __future__ import annotations

from functools import lru_cache

import numpy as np
import pyproj

from ...engine.arrays import Array, Values
from ...errors import WindScreenError
from ...sources import WGS84
from ...text import tr

GEOD = pyproj.Geod(ellps="WGS84")
MEAN_RADIUS = 6_371_008.8
MIN_METRES_PER_DEGREE = 110_500.0

Bounds = tuple[float, float, float, float]  # west, south, east, north in degrees


@lru_cache(maxsize=64)
def is_lonlat(crs: str) -> bool:
    return crs == WGS84 or pyproj.CRS(crs).equals(WGS84, ignore_axis_order=True)


@lru_cache(maxsize=64)
def same_crs(one: str, other: str) -> bool:
    return one == other or pyproj.CRS(one).equals(other, ignore_axis_order=True)


@lru_cache(maxsize=64)
def is_geographic(crs: str) -> bool:
    return bool(pyproj.CRS(crs).is_geographic)


@lru_cache(maxsize=64)
def metres_per_unit(crs: str) -> float:
    """Nominal; for degrees, at the equator."""
    factor = pyproj.CRS(crs).axis_info[0].unit_conversion_factor
    return factor * GEOD.a if is_geographic(crs) else factor


def checked_crs(crs: str, layer: str) -> str:
    """The CRS as our code passes it around, once it is known to lie on the Earth."""
    try:
        if is_lonlat(crs):
            return WGS84
        _transformer(crs, WGS84)
        return crs
    except pyproj.exceptions.ProjError as error:
        raise no_crs(layer) from error


def no_crs(layer: str) -> WindScreenError:
    return WindScreenError(
        tr(
            "{name} has no usable coordinate reference system; set one in the layer's properties.",
            name=layer,
        )
    )


def reproject(x: Values, y: Values, source: str, target: str) -> tuple[Array, Array]:
    x, y = np.broadcast_arrays(np.asarray(x, dtype=float), np.asarray(y, dtype=float))
    if source == target:
        return x, y
    new_x, new_y = _transformer(source, target).transform(*_flat(x, y))
    return np.reshape(new_x, x.shape), np.reshape(new_y, x.shape)


def _flat(*values: Values) -> list[Array | list[float]]:
    """Lists for one point: pyproj turns arrays of one into scalars, which numpy deprecates."""
    arrays = np.broadcast_arrays(*(np.asarray(each, dtype=float) for each in values))
    return [each.ravel().tolist() if each.size == 1 else each.ravel() for each in arrays]


@lru_cache(maxsize=64)
def _transformer(source: str, target: str) -> pyproj.Transformer:
    return pyproj.Transformer.from_crs(source, target, always_xy=True)


def wrap_degrees(degrees: Values) -> Values:
    """An angle brought to −180 to 180."""
    return (degrees + 180) % 360 - 180


def to_xyz(lon: Values, lat: Values) -> Array:
    """Earth-centred coordinates, along a new last axis."""
    lon, lat = np.radians(lon), np.radians(lat)
    sine = np.sin(lat)
    normal = GEOD.a / np.sqrt(1 - GEOD.es * sine**2)
    ring = normal * np.cos(lat)
    parts = ring * np.cos(lon), ring * np.sin(lon), normal * (1 - GEOD.es) * sine
    return np.stack(np.broadcast_arrays(*parts), axis=-1)


def east_north(lon: float, lat: float, xyz: Array) -> Array:
    """Earth-centred points in the plane that touches the Earth at `lon`, `lat`.

    Lengths in it are short by 0.004 % at 100 km from there, and by less nearer.
    """
    along, up = np.radians(lon), np.radians(lat)
    east = [-np.sin(along), np.cos(along), 0]
    north = [-np.sin(up) * np.cos(along), -np.sin(up) * np.sin(along), np.cos(up)]
    return np.einsum("...i,ji->...j", xyz - to_xyz(lon, lat), np.array([east, north]))


def in_plane(centre: tuple[float, float], lons: Array, lats: Array) -> Array:
    """Rows of metres east and north of `centre`."""
    return east_north(*centre, to_xyz(lons, lats))


def arc_length(straight: Values) -> Values:
    return 2 * MEAN_RADIUS * np.arcsin(np.minimum(straight / (2 * MEAN_RADIUS), 1))


def chord(arc: Values) -> Values:
    return 2 * MEAN_RADIUS * np.sin(arc / (2 * MEAN_RADIUS))


def offset_points(lon: float, lat: float, east: Array, north: Array) -> Array:
    """Longitude and latitude, as columns, of points at true distances and bearings from one."""
    bearings, distances = np.degrees(np.arctan2(east, north)), np.hypot(east, north)
    lons, lats, _ = GEOD.fwd(*_flat(lon, lat, bearings, distances))
    return np.column_stack([lon + wrap_degrees(np.asarray(lons) - lon), lats])


def distances_from(lon: float, lat: float, lons: Array, lats: Array) -> Array:
    return np.asarray(GEOD.inv(*_flat(lon, lat, lons, lats))[2])


def area_from_equator(lat: Values) -> Values:
    """m² between the equator and a latitude, for one degree of longitude."""
    eccentricity = np.sqrt(GEOD.es)
    sine = np.sin(np.radians(np.clip(lat, -90, 90)))
    integral = sine / (1 - GEOD.es * sine**2) + np.arctanh(eccentricity * sine) / eccentricity
    return GEOD.b**2 * np.pi / 360 * integral


def grown_bounds(bounds: Bounds, metres: float) -> Bounds:
    """A box that holds all within a distance of `bounds`."""
    west, south, east, north = bounds
    up = metres / MIN_METRES_PER_DEGREE
    poleward = max(abs(south), abs(north)) + up
    across = 360.0 * (up > 0) if poleward >= 89 else up / np.cos(np.radians(poleward))
    return west - across, max(south - up, -90), east + across, min(north + up, 90)


def offsets_from(lon: float, lat: float, lons: Array, lats: Array) -> Array:
    """Rows of metres east and north of a point, as `offset_points` takes them."""
    bearings, _, distances = GEOD.inv(*_flat(lon, lat, lons, lats))
    angles = np.radians(bearings)
    return np.column_stack([distances * np.sin(angles), distances * np.cos(angles)])
