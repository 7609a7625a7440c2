"""The turbines to compare, and how they are ranked."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..sources import FilePath
from ..text import tr
from ..turbine_library import SETS, find_name, turbine_names
from .binding import setting
from .conditions import unless
from .kinds import Choice, Choices, File, Files, Number


class TurbineName(Choice):
    """A built-in turbine, by its name or by a part that only it has."""

    def option(self, name: str) -> str:
        return super().option(name) if name.isdecimal() else find_name(name)


class TurbineNames(TurbineName, Choices):
    """Several built-in turbines, or sets of them."""

    def option(self, name: str) -> str:
        return name.lower() if name.lower() in SETS else super().option(name)


def turbines_by_default(names: str) -> TurbineNames:
    tip = tr(
        "Built-in turbines, or the sets 'papers', 'land' and 'sea'; by default {names}.",
        names=names,
    )
    return TurbineNames("TURBINE", tr("Turbines"), tip, options=(*SETS, *turbine_names()))


_OWN = tr(
    "A WAsP .wtg or .pow file, or a table of speed and power. It replaces the default turbines."
)
_SHEET = tr("Rating, cut-in, rated and cut-out speed together make a turbine with an ideal curve.")

TURBINES = turbines_by_default(tr("the 3 MW class"))
TURBINE_FILES = Files("TURBINE_FILE", tr("Own turbine files"), _OWN)
TURBINE = TurbineName(
    TURBINES.key,
    tr("Turbine"),
    tr("A built-in turbine; by default one of 3 MW."),
    options=tuple(turbine_names()),
)
TURBINE_FILE = File(TURBINE_FILES.key, tr("Own turbine file"), _OWN)
HUB_HEIGHT = Number(
    "HUB_HEIGHT",
    tr("Hub height"),
    tr("If blank, 100 m, or the turbine's own if it is small or needs more."),
    "m",
    low=1,
    high=500,
    usual=100,
)
LOSSES = Number(
    "LOSSES",
    tr("Flat loss"),
    tr("For one turbine, all losses together: wakes, downtime, cables."),
    "%",
    high=99,
    default=15.0,
).only_if(unless("CALIBRATION"))
RANK_BY = Choice(
    "RANK_BY",
    tr("Rank by"),
    tr(
        "The farm_ choices go by what a farm is expected to deliver or cost. net_cf, net_aep and "
        "lcoe go by one turbine with a flat loss, resource by mean wind speed, and score by the "
        "rule file."
    ),
    options=(
        "net_cf",
        "net_aep",
        "resource",
        "lcoe",
        "score",
        "farm_cf",
        "farm_aep",
        "farm_p90",
        "farm_lcoe",
    ),
    default="net_cf",
)
ROTOR_DIAMETER = Number(
    "ROTOR_DIAMETER",
    tr("Rotor diameter"),
    tr(
        "For a turbine file that lacks it, or a data sheet. With the rating alone, it makes a "
        "generic turbine."
    ),
    "m",
    low=0.2,
    high=500,
).advanced()
RATED_POWER = Number(
    "RATED_POWER", tr("Rated power"), _SHEET, "kW", low=0.01, high=50000
).advanced()
CUT_IN = Number("CUT_IN", tr("Cut-in speed"), _SHEET, "m/s", high=15).advanced()
RATED_SPEED = Number("RATED_SPEED", tr("Rated speed"), _SHEET, "m/s", low=5, high=40).advanced()
CUT_OUT = Number("CUT_OUT", tr("Cut-out speed"), _SHEET, "m/s", low=5, high=60).advanced()
POWER_CONTROL = Choice(
    "POWER_CONTROL",
    tr("Power control"),
    tr("Of your own turbines; it decides how air density acts. Pitch if blank."),
    options=("pitch", "stall"),
).advanced()

ONE = (TURBINE, TURBINE_FILE)
SEVERAL = (TURBINES, TURBINE_FILES)
DATA_SHEET = (ROTOR_DIAMETER, RATED_POWER, CUT_IN, RATED_SPEED, CUT_OUT, POWER_CONTROL)


@dataclass(frozen=True)
class TurbineOptions:
    """With none named, the library's 3 MW class is used.

    The data-sheet figures fill what a file leaves out. With the three speeds they make a turbine
    of their own, with an ideal curve.
    """

    turbines: Sequence[str] = setting(TURBINES)
    turbine_files: Sequence[FilePath] = setting(TURBINE_FILES)
    hub_height: float | None = setting(HUB_HEIGHT)
    losses: float = setting(LOSSES)
    rank_by: str = setting(RANK_BY)
    rotor_diameter: float | None = setting(ROTOR_DIAMETER)
    rated_power: float | None = setting(RATED_POWER)
    cut_in: float | None = setting(CUT_IN)
    rated_speed: float | None = setting(RATED_SPEED)
    cut_out: float | None = setting(CUT_OUT)
    power_control: str | None = setting(POWER_CONTROL)

    @property
    def is_chosen(self) -> bool:
        return bool(self.turbines or self.turbine_files or self.rated_power)
