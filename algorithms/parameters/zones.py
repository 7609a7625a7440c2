"""Zones, and the search for the best ones."""

from __future__ import annotations

from dataclasses import dataclass

from ..text import tr
from .binding import parameters_of, setting
from .conditions import unless
from .kinds import Choice, Number, RasterLayer, VectorLayer

ZONES = VectorLayer("ZONES", tr("Zones"), tr("Polygons. A field called 'name' names them."))
RESOURCE = RasterLayer(
    "RESOURCE",
    tr("Resource to maximise"),
    tr("Wind speed, power density, an energy map: any raster where higher is better."),
)
SUITABLE = RasterLayer(
    "SUITABLE",
    tr("Suitable area"),
    tr("1 where zones may lie. If blank, wherever the resource has a value."),
)
ZONE_COUNT = Number(
    "ZONE_COUNT",
    tr("Number of zones"),
    tr("Fewer are returned if no more fit."),
    low=1,
    high=5000,
    default=4,
    is_whole=True,
)
ZONE_WIDTH = Number(
    "ZONE_WIDTH",
    tr("Zone width"),
    tr("True size on the ground."),
    "km",
    low=0.05,
    high=200,
    default=3.0,
).only_if(unless("ZONE_SHAPE"))
ZONE_LENGTH = Number(
    "ZONE_LENGTH",
    tr("Zone length"),
    tr("True size on the ground."),
    "km",
    low=0.05,
    high=200,
    default=6.7,
).only_if(unless("ZONE_SHAPE"))
ZONE_SEPARATION = Number(
    "ZONE_SEPARATION",
    tr("Distance between zones"),
    tr("The least gap from edge to edge."),
    "km",
    high=1000,
    default=5.0,
).only_if(unless("ZONE_SHAPE"))
ZONE_SHAPE = Choice(
    "ZONE_SHAPE",
    tr("Zone shape"),
    tr("A rectangle of the given size; or a whole suitable patch of any size, as suits land."),
    options=("rectangle", "patch"),
    default="rectangle",
).advanced()
BEARING_STEP = (
    Number(
        "BEARING_STEP",
        tr("Bearing step"),
        tr("Zones are tried at bearings this far apart."),
        "°",
        low=1,
        high=15,
        default=15.0,
    )
    .advanced()
    .only_if(unless("ZONE_SHAPE"))
)
BEARING = Number(
    "BEARING",
    tr("Bearing"),
    tr("Of the zone's length, clockwise from true north."),
    "°",
    low=-360,
    high=360,
    default=0.0,
)


@dataclass(frozen=True)
class ZoneSearch:
    zone_count: int = setting(ZONE_COUNT)
    zone_width: float = setting(ZONE_WIDTH)
    zone_length: float = setting(ZONE_LENGTH)
    zone_separation: float = setting(ZONE_SEPARATION)
    bearing_step: float = setting(BEARING_STEP)
    zone_shape: str = setting(ZONE_SHAPE)


SEARCH = tuple(parameters_of(ZoneSearch))
