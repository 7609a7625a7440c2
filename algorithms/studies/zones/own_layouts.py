"""Turbines that the user placed, shared out among the zones."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass

import numpy as np

from ...engine.arrays import Array
from ...farm.positions import check_extent, read_positions
from ...progress import Progress
from ...sources import VectorSource
from ...spatial.geometry.proximity import distances_to
from ...text import tr
from .survey import Survey

_ASTRAY = 2000.0  # m outside a zone


@dataclass(frozen=True, eq=False)
class OwnLayout:
    """The turbines that the user placed in one zone."""

    places: Array
    names: list[str]
    turbine: str | None  # that most of them name, if it is among those compared


def own_layouts(
    points: VectorSource, survey: Survey, turbines: list[str], progress: Progress
) -> dict[str, OwnLayout]:
    """By zone. One without any keeps the layout that is worked out for it."""
    if not any(points.geometries):
        return {}
    own = read_positions(points, progress)
    metres = np.array([distances_to(shape, *own.places.T) for shape in survey.zones.shapes])
    nearest = np.where(metres.min(axis=0) <= _ASTRAY, metres.argmin(axis=0), -1)
    if count := np.count_nonzero(nearest < 0):
        progress.warn(
            tr(
                "{count} of your turbines are over 2 km from every zone, and are left out.",
                count=count,
            )
        )
    layouts = {}
    for index in np.unique(nearest[nearest >= 0]):
        name, rows = survey.sites[index].name, np.flatnonzero(nearest == index)
        check_extent(name, own.places[rows])
        named = Counter(filter(None, (own.models[row] for row in rows)))
        usual = str(max(named, key=named.__getitem__, default=""))
        names = np.array(own.labels)[rows].tolist()
        layouts[name] = OwnLayout(own.places[rows], names, usual if usual in turbines else None)
        progress.assume(
            tr("{zone} has your own {count} turbine positions.", zone=name, count=rows.size)
        )
        if count := np.count_nonzero(metres[index, rows] > 0):
            progress.warn(
                tr(
                    "{count} of your turbines stand outside {zone}, and are not held against the "
                    "rules.",
                    count=count,
                    zone=name,
                )
            )
    return layouts
