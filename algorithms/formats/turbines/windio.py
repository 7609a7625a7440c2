"""Turbines in windIO, the IEA's YAML format: alone, or within a farm or a whole system."""

from __future__ import annotations

import importlib
import math
import re
from typing import Any

import numpy as np

from ...engine.arrays import Array
from ...engine.constants import STANDARD_DENSITY
from ...errors import WindScreenError
from ...progress import Progress
from ...text import tr
from ..containers import damaged
from .curves import Curve
from .facts import data_sheet_curve


def is_windio(text: str) -> bool:
    """Whether a text has the looks of YAML that describes turbines."""
    return (
        re.search(r"(?m)^[ -]*(performance|wind_farm|turbines|turbine_types) *:", text) is not None
    )


def parse_windio(name: str, text: str, progress: Progress) -> list[Curve]:
    """A curve for each turbine, from its power curve, its Cp curve or its data sheet."""
    tree = _loaded(name, text)
    try:
        farm = tree.get("wind_farm") or tree
        entries = [farm, farm.get("turbines"), *(farm.get("turbine_types") or {}).values()]
        curves = [
            _curve(name, each, progress) for each in entries if each and "performance" in each
        ]
    except (AttributeError, KeyError, TypeError, ValueError) as error:
        raise damaged(name, tr("{key} is missing or no number", key=error)) from error
    if not curves:
        raise WindScreenError(
            tr(
                "{name} holds no windIO turbine with a 'performance'; if it includes another "
                "file, give that one.",
                name=name,
            )
        )
    return curves


def _loaded(name: str, text: str) -> Any:
    try:
        yaml: Any = importlib.import_module("yaml")
    except ImportError:
        raise WindScreenError(
            tr("{name} is YAML, which this Python cannot read; save its curve as CSV.", name=name)
        ) from None
    try:
        return yaml.safe_load(re.sub(r"!include\b.*", "", text))
    except (yaml.YAMLError, RecursionError, ValueError) as error:
        raise damaged(name, error) from error


def _curve(file: str, turbine: dict[str, Any], progress: Progress) -> Curve:
    performance, name = turbine["performance"], str(turbine.get("name", ""))
    rotor, hub = float(turbine["rotor_diameter"]), float(turbine.get("hub_height") or 0)
    rated_kw = float(performance.get("rated_power") or 0) / 1000
    if "power_curve" in performance:
        speeds, watts = _points(performance["power_curve"], "power")
    elif "Cp_curve" in performance:
        speeds, cp = _points(performance["Cp_curve"], "Cp")
        watts = cp * STANDARD_DENSITY / 2 * math.pi / 4 * rotor**2 * speeds**3
        watts *= float(performance.get("generator_efficiency", 1))
    else:
        sheet = {
            "name": name or file,
            "rated_kw": float(performance["rated_power"]) / 1000,
            "cut_in": float(performance["cutin_wind_speed"]),
            "rated_speed": float(performance["rated_wind_speed"]),
            "cut_out": float(performance["cutout_wind_speed"]),
        }
        ideal = data_sheet_curve(file, sheet, progress)
        name, speeds, watts = ideal.name, ideal.speeds, 1000 * ideal.power_kw
    thrust = None
    if "Ct_curve" in performance:
        thrust = np.interp(speeds, *_points(performance["Ct_curve"], "Ct"))
    lines = [1] * len(speeds)
    return Curve(
        file, name, lines, speeds, watts / 1000, thrust, rotor, rated_kw or None, hub or None
    )


def _points(curve: dict[str, Any], quantity: str) -> Array:
    """A row of speeds and a row of values."""
    keys = f"{quantity}_wind_speeds", f"{quantity}_values"
    pairs = [(float(speed), float(value)) for speed, value in zip(*map(curve.__getitem__, keys))]
    if not pairs or len(curve[keys[0]]) != len(curve[keys[1]]):
        raise KeyError(keys[1])
    return np.transpose(pairs)
