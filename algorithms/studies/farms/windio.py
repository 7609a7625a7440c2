"""A farm's layout, turbines and wind as a wind energy system of windIO 2, the IEA's format."""

from __future__ import annotations

from typing import Any

import numpy as np
from shapely.geometry import MultiPoint

from ...about import version
from ...engine.arrays import Array
from ...engine.climate.fitting import fit_weibull
from ...engine.climate.sectors import SectorTable
from ...engine.farms.wake_models import Park2
from ...engine.turbines.turbine import Turbine
from ...farm.losses import wake_model
from ...farm.results import FarmEstimate
from ...formats.geo import geodesy
from ...formats.geo.shapes import Shape, plane_area
from ...formats.staging import write_text
from ...formats.yaml_text import as_yaml
from ...parameters.farms import FarmOptions
from ...progress import Progress
from ...sources import FilePath
from ...text import tr

_EDGE = 0.001  # m/s; tools that carry a curve on level need its ends to be zero


def write_windio(
    name: str,
    result: FarmEstimate,
    zone: Shape | None,
    path: FilePath,
    progress: Progress,
) -> None:
    """Writes the farm with the wind of its mean tower. Without a `zone`, its hull is the site."""
    centre = Shape(points=list(result.places[:, None])).centre()
    # True north is up, as it is for the wind; a UTM grid's north is off by up to three degrees.
    crs = "+proj=ortho +lon_0={:.8f} +lat_0={:.8f} +ellps=WGS84 +units=m".format(*centre)

    def in_plane(lonlat: Array) -> Array:
        return geodesy.in_plane(centre, *lonlat.T)

    def coordinates(xy: Array) -> dict[str, Any]:
        return {"x": xy[:, 0].round(2).tolist(), "y": xy[:, 1].round(2).tolist(), "crs": crs}

    farm, name, towers = result.farm, progress.labelled(name), in_plane(result.places)
    rings = [in_plane(ring) for ring in zone.rings] if zone else [_hull(towers, farm.diameters[0])]
    outer, holes = (
        [coordinates(r[:-1]) for r in rings if (plane_area(*r.T) > 0) == side]
        for side in (True, False)
    )
    own = list(zip(farm.kinds[: farm.own].tolist(), farm.hub_heights[: farm.own].tolist()))
    kinds = list(dict.fromkeys(own))
    turbines = [_turbine(farm.turbines[kind], hub) for kind, hub in kinds]
    layout: dict[str, Any] = {"coordinates": coordinates(towers)}
    machines: dict[str, Any] = {"turbines": turbines[0]}
    if len(kinds) > 1:
        layout["turbine_types"] = list(map(kinds.index, own))
        machines = {"turbine_types": dict(enumerate(turbines))}
    resource = {"name": name, "wind_resource": _wind(result)}
    site = {"name": name, "boundaries": {"polygons": outer}, "energy_resource": resource}
    system = {
        "name": name,
        "site": site | ({"exclusions": {"polygons": holes}} if holes else {}),
        "wind_farm": {"name": name, "layouts": [layout], **machines},
        "attributes": {"analysis": _wakes(result.options, result.on_land)},
    }
    progress.assume(
        tr(
            "The windIO file holds a Weibull for each sector, and the farm alone: no neighbours, "
            "and no losses."
        )
    )
    remarks = [
        f"WindScreen {version()}",
        *progress.credits,
        *(r.as_json() for r in progress.recipes),
    ]
    head = "".join(f"# {' '.join(each.split())}\n" for each in remarks)
    write_text(path, head.encode("ascii", "backslashreplace").decode() + as_yaml(system))


def _hull(towers: Array, rotor: float) -> Array:
    outline = MultiPoint(towers.tolist()).convex_hull.buffer(rotor / 2, 2)
    return Shape.of(outline).rings[0]


def _turbine(turbine: Turbine, hub: float) -> dict[str, Any]:
    low, high = turbine.speeds[[0, -1]]
    speeds = np.unique(np.array([0, max(low - _EDGE, 0), *turbine.speeds, high + _EDGE, 100]))
    watts, thrust = 1000 * turbine.power(speeds), turbine.thrust_at(speeds)
    return {
        "name": turbine.name,
        "hub_height": hub,
        "rotor_diameter": float(turbine.rotor_diameter),
        "performance": {
            "power_curve": {"power_values": watts.tolist(), "power_wind_speeds": speeds.tolist()},
            "Ct_curve": {"Ct_values": thrust.tolist(), "Ct_wind_speeds": speeds.tolist()},
        },
    }


def _wind(result: FarmEstimate) -> dict[str, Any]:
    wind, table = result.wind, result.wind.table
    count = len(table.above)
    shares, scales, shapes = (
        {"data": each.tolist(), "dims": ["wind_direction"]} for each in _by_sector(table)
    )
    return {
        "wind_direction": (table.first + np.arange(count) * 360 / count).tolist(),
        "sector_probability": shares,
        "weibull_a": scales,
        "weibull_k": shapes,
        "turbulence_intensity": {"data": result.options.turbulence / 100, "dims": []},
        "density": {"data": float(wind.density.mean()), "dims": []},
        "reference_height": result.hub,
        "shear": {"alpha": float(wind.shear.mean()), "h_ref": result.hub},
    }


def _by_sector(table: SectorTable) -> Array:
    """Rows of share, A and k, by WAsP's fit. Calms are shared out as the lowest speeds."""
    speeds, bins = (table.speeds[1:] + table.speeds[:-1]) / 2, -np.diff(table.above).clip(max=0)
    shares = bins.sum(axis=1) / bins.sum()
    bins[:, 0] += shares * max(1 - bins.sum(), 0)
    fits = [
        fit_weibull(speeds, "wasp", weights=own if np.count_nonzero(own) > 2 else bins.sum(axis=0))
        for own in bins
    ]
    return np.array([shares, *zip(*((fit.weibull.scale, fit.weibull.shape) for fit in fits))])


def _wakes(options: FarmOptions, on_land: bool) -> dict[str, Any]:
    model = wake_model(options, on_land, Progress())
    if isinstance(model, Park2):
        growth = {"k_a": model.decay, "k_b": 0.0}
        deficit, adding = {"name": "Jensen", "wake_expansion_coefficient": growth}, "Linear"
    else:
        deficit, adding = {"name": "TurbOPark"}, "Squared"
    return {"wind_deficit_model": deficit, "superposition_model": {"ws_superposition": adding}}
