"""A calibration as JSON. Every format version that was ever written must stay readable."""

from __future__ import annotations

import json
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ..about import version
from ..engine.farms.calibration import Base, Calibration
from ..engine.farms.kriging import Kriged, Likeness
from ..errors import WindScreenError
from ..parameters import farms
from ..progress import Progress
from ..sources import FilePath
from ..text import tr
from . import limits
from .containers import damaged, read_members
from .staging import write_text

FORMAT, FORMAT_VERSION = "WindScreen calibration", 1


@dataclass(frozen=True)
class WindMark:
    """What tells a wind layer from another."""

    name: str
    cell_m: float
    samples: list[list[float]]  # longitude, latitude and m/s


@dataclass(frozen=True, eq=False)
class CalibrationFile:
    calibration: Calibration
    wind: WindMark
    skill: dict[str, float]  # in points of capacity factor, for people to read
    is_synthetic: bool = False


def write_calibration(stored: CalibrationFile, path: FilePath, progress: Progress) -> None:
    calibration, field = stored.calibration, stored.calibration.field
    content = {
        "format": FORMAT,
        "format_version": FORMAT_VERSION,
        "made_with": version(),
        "recipe": next((json.loads(each.as_json()) for each in progress.recipes), None),
        "synthetic": stored.is_synthetic,
        "surface": "land" if calibration.is_for_land else "sea",
        "factor": float(np.exp(field.mean)),
        "spread": calibration.spread if np.isfinite(calibration.spread) else None,
        "skill": {key: value for key, value in stored.skill.items() if np.isfinite(value)},
        "base": asdict(calibration.base),
        "likeness": asdict(field.likeness),
        "wind": asdict(stored.wind),
        "usual": calibration.usual.tolist(),
        "places": field.places.round(1).tolist(),
        "traits": field.traits.tolist(),
        "weights": field.weights.tolist(),
        "left_out": field.left_out.tolist(),
        "plants": calibration.plants.round().tolist(),
        "members": calibration.members.tolist(),
    }
    lines = (f" {json.dumps(key)}: {json.dumps(value)}" for key, value in content.items())
    write_text(path, "{\n" + ",\n".join(lines) + "\n}\n")


def read_calibration(path: FilePath) -> CalibrationFile:
    name = Path(path).name
    try:
        content = json.loads(read_members(path, limits.TABLE_BYTES)[0][1])
    except (ValueError, RecursionError):
        content = None
    if not isinstance(content, dict) or content.get("format") != FORMAT:
        raise WindScreenError(
            tr("{name} is not a calibration; give the file that 'Fleet yield' writes.", name=name)
        )
    try:
        if content["format_version"] > FORMAT_VERSION:
            raise WindScreenError(
                tr("{name} is from a newer WindScreen; update the plugin.", name=name)
            )
        return _version_1(content)
    except (KeyError, TypeError, ValueError) as error:
        raise damaged(name, error) from error


def _base(content: dict[str, Any]) -> Base:
    """The first files of format 1 have no base, but their recipe tells all of it but the size."""
    inputs = dict(dict(content.get("recipe") or {}).get("inputs", {}))
    along, across = inputs.get("SPACING_ALONG", 9), inputs.get("SPACING_ACROSS", 6)
    by_recipe = {"settings": inputs, "farm_size": None, "spacing": (along * across) ** 0.5}
    base = content.get("base") or by_recipe
    settings = {
        each.key: each.checked(base["settings"][each.key])
        for each in (*farms.WAKES, *farms.FARM_LOSSES)
        if each.key in base["settings"]
    }
    size, spacing = base["farm_size"] and int(base["farm_size"]), float(base["spacing"])
    if not (spacing >= 1 and (size is None or size >= 1)):
        raise ValueError("base")
    return Base(settings, size, spacing)


def _version_1(content: dict[str, Any]) -> CalibrationFile:
    def array(key: str, *shape: int) -> Any:
        values = np.array(content[key], float).reshape(shape)
        if not values.size or not np.isfinite(values).all():
            raise ValueError(key)
        return values

    places, plants, likeness = array("places", -1, 3), array("plants", -1, 3), content["likeness"]
    count, members = len(places), array("members", len(plants)).astype(int)
    first, second = map(float, likeness["leans"])
    alike = Likeness(float(likeness["reach"]), float(likeness["share"]), (first, second))
    if not (
        content["factor"] > 0 and alike.reach > 0 and 0 <= members.min() <= members.max() < count
    ):
        raise ValueError("factor")
    by_place = array("traits", count, 2), array("weights", count), array("left_out", count)
    field = Kriged(float(np.log(content["factor"])), alike, places, *by_place)
    spread, is_for_land = float(content["spread"] or np.nan), content["surface"] == "land"
    mark = content["wind"]
    wind = WindMark(
        str(mark["name"]),
        float(mark["cell_m"]),
        np.array(mark["samples"], float).reshape(-1, 3).tolist(),
    )
    usual, base = array("usual", 4, 2), _base(content)
    calibration = Calibration(field, usual, spread, plants, members, base, is_for_land)
    return CalibrationFile(calibration, wind, dict(content["skill"]), bool(content["synthetic"]))
