"""The layers that describe a place, and how to read those of the sea."""

from __future__ import annotations

from dataclasses import dataclass

from ..text import tr
from .binding import setting
from .conditions import needs
from .kinds import Choice, Files, Number, RasterLayer, VectorLayer

BOUNDARY = VectorLayer(
    "BOUNDARY", tr("Boundary"), tr("Polygons to stay within, such as an exclusive economic zone.")
)
BATHYMETRY = RasterLayer(
    "BATHYMETRY", tr("Bathymetry"), tr("Such as GEBCO: elevation, or depth positive down."), "m"
)
WAVES = RasterLayer(
    "WAVES", tr("Extreme wave height"), tr("The raster that 'Wave height' makes."), "m"
)
WAVE_FILES = Files(
    "WAVE_FILES",
    tr("Wave files"),
    tr("Copernicus Marine or ERA5 waves, in place of a wave height raster."),
)
PERCENTILE = (
    Number(
        "PERCENTILE",
        tr("Wave percentile"),
        tr("Taken for each year, then averaged over the years."),
        "%",
        low=50,
        high=100,
        default=99.0,
    )
    .advanced()
    .only_if(needs(WAVE_FILES.key, "REANALYSIS"))
)
LAND = VectorLayer(
    "LAND",
    tr("Land"),
    tr("Polygons of land. They give the distance to shore, and mark polders as land."),
)
POWER_GRID = VectorLayer(
    "GRID", tr("Electricity grid"), tr("Substations or power lines."), geometry="any"
)
ELEVATION = RasterLayer(
    "ELEVATION",
    tr("Elevation"),
    tr("A terrain model, for air density, slope and cost on land."),
    "m",
).advanced()
ROUGHNESS_LAYER = RasterLayer(
    "ROUGHNESS_LAYER",
    tr("Roughness layer"),
    tr("Roughness lengths, which give each cell its shear."),
    "m",
).advanced()
LAND_COVER = RasterLayer(
    "LAND_COVER",
    tr("Land cover"),
    tr("Such as ESA WorldCover or CORINE. It gives each cell a roughness."),
).advanced()
LAND_COVER_LEGEND = (
    Choice(
        "LAND_COVER_LEGEND",
        tr("Land cover's legend"),
        tr("What its classes mean. 'auto' tells from the file's name and its classes."),
        options=(
            "auto",
            "worldcover",
            "corine",
            "esri",
            "globeland30",
            "copernicus",
            "nlcd",
            "modis",
        ),
        default="auto",
    )
    .advanced()
    .only_if(needs(LAND_COVER.key))
)
SURFACE = Choice(
    "SURFACE",
    tr("Sea or land"),
    tr(
        "It sets the defaults. 'auto' tells from the layers given, or else from a coarse coastline."
    ),
    options=("auto", "sea", "land"),
    default="auto",
).advanced()
SHALLOW_LIMIT = (
    Number(
        "SHALLOW_LIMIT",
        tr("Shallow water limit"),
        tr("Fixed foundations reach this depth."),
        "m",
        low=1,
        high=11000,
        default=50.0,
    )
    .advanced()
    .only_if(needs(BATHYMETRY.key))
)
DEEP_LIMIT = (
    Number(
        "DEEP_LIMIT",
        tr("Deep water limit"),
        tr("Beyond this depth turbines float."),
        "m",
        low=1,
        high=11000,
        default=100.0,
    )
    .advanced()
    .only_if(needs(BATHYMETRY.key))
)
DEPTH_SIGN = (
    Choice(
        "DEPTH_SIGN",
        tr("Bathymetry holds"),
        tr(
            "Elevation is negative at sea, depth positive. 'auto' tells from the values and the "
            "coast."
        ),
        options=("auto", "elevation", "depth"),
        default="auto",
    )
    .advanced()
    .only_if(needs(BATHYMETRY.key))
)
VERTICAL_UNIT = Choice(
    "VERTICAL_UNIT",
    tr("Unit of depths and heights"),
    tr("For bathymetry and elevation layers that declare none; metres if blank."),
    options=("m", "ft", "fathoms"),
).advanced()

COVER = (ROUGHNESS_LAYER, LAND_COVER, LAND_COVER_LEGEND)
GROUND = (SURFACE, ELEVATION, *COVER)
SEABED = (SHALLOW_LIMIT, DEEP_LIMIT, DEPTH_SIGN, VERTICAL_UNIT)


@dataclass(frozen=True)
class SeaOptions:
    shallow_limit: float = setting(SHALLOW_LIMIT)
    deep_limit: float = setting(DEEP_LIMIT)
    depth_sign: str = setting(DEPTH_SIGN)
    vertical_unit: str | None = setting(VERTICAL_UNIT)
    percentile: float = setting(PERCENTILE)
