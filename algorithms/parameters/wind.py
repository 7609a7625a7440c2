"""The wind data of a study, and how to read them."""

from __future__ import annotations

from dataclasses import dataclass

from ..text import tr
from .binding import setting
from .conditions import needs
from .kinds import Choice, File, Files, Number, RasterLayer, Switch, Text

DEFAULT_ATLAS_HEIGHT = 100.0
DEFAULT_SHEAR = 0.10  # open water
LAND_SHEAR = 1 / 7
DEFAULT_SHAPE = 2.0

WIND_SPEED = RasterLayer(
    "WIND_SPEED",
    tr("Mean wind speed"),
    tr("Such as the Global Wind Atlas layer 'wind-speed'."),
    "m/s",
)
POWER_DENSITY = RasterLayer(
    "POWER_DENSITY",
    tr("Power density"),
    tr("At the same height. It gives each cell its Weibull shape."),
    "W/m²",
)
ATLAS_HEIGHT = Number(
    "ATLAS_HEIGHT",
    tr("Height of the wind layers"),
    tr("If blank, it is read from the file name, or else is 100 m."),
    "m",
    low=1,
    high=500,
    usual=100,
).only_if(needs(WIND_SPEED.key, POWER_DENSITY.key))
WIND_SPEED_2 = (
    RasterLayer(
        "WIND_SPEED_2",
        tr("Wind speed at a second height"),
        tr("Gives each cell its own shear."),
        "m/s",
    )
    .advanced()
    .only_if(needs(WIND_SPEED.key))
)
ATLAS_HEIGHT_2 = (
    Number(
        "ATLAS_HEIGHT_2",
        tr("Second height"),
        tr("If blank, it is read from the file name."),
        "m",
        low=1,
        high=500,
    )
    .advanced()
    .only_if(needs(WIND_SPEED_2.key))
)
SHEAR = Number(
    "SHEAR",
    tr("Shear exponent"),
    tr(
        "If blank, it comes from two heights or a roughness, or else is 0.10 at sea and 1/7 on "
        "land."
    ),
    low=-0.5,
    high=1,
    usual=0.1,
).advanced()
AIR_DENSITY = Number(
    "AIR_DENSITY",
    tr("Air density"),
    tr("If blank, it comes from the data or the elevation, or else is 1.225."),
    "kg/m³",
    low=0.5,
    high=1.6,
    usual=1.225,
).advanced()
AIR_DENSITY_LAYER = RasterLayer(
    "AIR_DENSITY_LAYER",
    tr("Air density layer"),
    tr("Such as the Global Wind Atlas layer 'air-density'."),
    "kg/m³",
).advanced()
SHAPE = (
    Number(
        "SHAPE",
        tr("Weibull shape k"),
        tr("Used where there is no power density layer; 2 if blank."),
        low=0.8,
        high=10,
        usual=2,
    )
    .advanced()
    .only_if(needs(WIND_SPEED.key))
)
REANALYSIS = Files(
    "REANALYSIS", tr("Reanalysis files"), tr("Hourly wind such as ERA5, as downloaded.")
)
SAMPLING = (
    Choice(
        "SAMPLING",
        tr("Reanalysis sampling"),
        tr("The nearest node, or a blend of the four around."),
        options=("nearest", "bilinear"),
        default="nearest",
    )
    .advanced()
    .only_if(needs(REANALYSIS.key))
)
SCALE_TO_ATLAS = (
    Switch(
        "SCALE_TO_ATLAS",
        tr("Scale the reanalysis to the atlas"),
        tr(
            "Where both are given, each zone gets the atlas's mean speed, and the rest from the "
            "record."
        ),
        default=True,
    )
    .advanced()
    .only_if(needs(REANALYSIS.key), needs(WIND_SPEED.key))
)
CALIBRATION = File(
    "CALIBRATION",
    tr("Calibration"),
    tr(
        "The file that 'Fleet yield' writes. It corrects net energy and P90, and brings the "
        "losses that it was learnt with."
    ),
)
SCHEDULER = Text(
    "SCHEDULER",
    tr("Dask scheduler"),
    tr("An address such as tcp://127.0.0.1:8786, to run on a cluster that sees the same files."),
).advanced()

ATLAS = (WIND_SPEED, POWER_DENSITY, ATLAS_HEIGHT)
PROFILE = (SHEAR, WIND_SPEED_2, ATLAS_HEIGHT_2, AIR_DENSITY, AIR_DENSITY_LAYER, SHAPE)


@dataclass(frozen=True)
class WindOptions:
    """What is None comes from the data, else from a stated default."""

    atlas_height: float | None = setting(ATLAS_HEIGHT)
    atlas_height_2: float | None = setting(ATLAS_HEIGHT_2)
    shear: float | None = setting(SHEAR)
    air_density: float | None = setting(AIR_DENSITY)
    shape: float | None = setting(SHAPE)
    sampling: str = setting(SAMPLING)
    scale_to_atlas: bool = setting(SCALE_TO_ATLAS)
