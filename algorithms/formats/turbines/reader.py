"""Turbines from the library, from files and from data sheets."""

from __future__ import annotations

from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np

from ... import turbine_library
from ...engine.turbines.generic import generic_turbine
from ...engine.turbines.turbine import Turbine
from ...errors import WindScreenError
from ...parameters.turbines import TurbineOptions
from ...progress import Progress
from ...sources import FilePath
from ...text import listing, tr
from .. import limits
from ..containers import expand_folders, kind_of, read_members
from ..tables.cells import decode, read_cells
from ..tables.text_table import parse_table
from .curve_table import table_curves
from .curves import Curve, make_turbine
from .facts import Facts, data_sheet_curve, is_data_sheet, stated_facts
from .pow import parse_pow
from .windio import is_windio, parse_windio
from .wtg import is_wtg, parse_wtg

_ENDINGS = (".wtg", ".pow", ".csv", ".txt", ".xlsx", ".yaml", ".yml")
_DATA_SHEET_LINES = 14
LOADINGS = 80, 1200  # W for each m² of rotor, beyond which a unit is wrong


@cache
def library_turbine(name: str) -> Turbine:
    """A built-in turbine, by one of `turbine_names()`."""
    entry = turbine_library.entries()[turbine_library.find_name(name)]
    return Turbine(
        entry["name"],
        entry["rated_kw"],
        entry["rotor_diameter"],
        np.array(entry["speeds"], dtype=float),
        np.array(entry["power_kw"], dtype=float),
        np.array(entry["thrust"], dtype=float) if entry["thrust"] else None,
        entry["hub_height"],
        entry["control"],
        source=entry["source"],
        licence=entry["licence"],
        iec_class=entry["iec_class"],
    )


def read_turbines(path: FilePath, progress: Progress, given: Facts | None = None) -> list[Turbine]:
    """The turbines in a .wtg, .pow or windIO file or a table. `given` fills what it leaves out."""
    turbines = []
    for name, content in read_members(path, limits.TURBINE_FILE_BYTES):
        for curve in _curves(name, content, given or {}, progress):
            curve.name = curve.name or Path(name.rstrip(")").rpartition(" (")[2]).stem
            turbines.append(make_turbine(curve, progress))
    return turbines


def choose_turbines(turbine_options: TurbineOptions, progress: Progress) -> list[Turbine]:
    """All the turbines that the settings name, with distinct names."""
    given = _given_facts(turbine_options)
    turbines = [
        library_turbine(name) for name in turbine_library.names_in(turbine_options.turbines)
    ]
    for path in expand_folders(turbine_options.turbine_files, _ENDINGS):
        turbines += read_turbines(path, progress, given)
    if is_data_sheet(given):
        if not turbine_options.turbine_files:
            sheet = data_sheet_curve(tr("Data sheet"), given, progress)
            turbines.append(make_turbine(sheet, progress))
    elif (
        given.keys() - {"control"} == {"rated_kw", "rotor_diameter"}
        and not turbine_options.turbine_files
    ):
        turbines.append(sized_turbine(given["rated_kw"], given["rotor_diameter"], progress))
    elif "rated_speed" in given or (given and not turbine_options.turbine_files):
        raise WindScreenError(
            tr(
                "The data sheet is incomplete: give RATED_POWER with ROTOR_DIAMETER, or with "
                "CUT_IN, RATED_SPEED and CUT_OUT; or give a TURBINE_FILE."
            )
        )
    if not turbines:
        turbines = [library_turbine(name) for name in turbine_library.default_names()]
        progress.assume(
            tr(
                "No turbine was chosen, so the 3 MW class is compared: {names}.",
                names=listing(turbine.name for turbine in turbines),
            )
        )
    distinct: dict[str, Turbine] = {}
    for number, turbine in enumerate(dict.fromkeys(turbines), 1):
        if turbine.name in distinct:
            turbine = replace(turbine, name=f"{turbine.name} ({number})")
        distinct[turbine.name] = turbine
        progress.understood(_description(turbine))
    return list(distinct.values())


def choose_turbine(turbine_options: TurbineOptions, progress: Progress) -> Turbine:
    """The one turbine of a job that takes no more."""
    if not (
        turbine_options.turbines or turbine_options.turbine_files or _given_facts(turbine_options)
    ):
        turbine_options = replace(turbine_options, turbines=turbine_library.default_names()[:1])
        progress.assume(
            tr("No turbine was chosen, so {name} is used.", name=turbine_options.turbines[0])
        )
    turbines = choose_turbines(turbine_options, progress)
    if len(turbines) > 1:
        raise WindScreenError(
            tr(
                "This takes one turbine, but {names} were given; keep one.",
                names=listing(turbine.name for turbine in turbines),
            )
        )
    return turbines[0]


def sized_turbine(rated_kw: float, rotor_diameter: float, progress: Progress) -> Turbine:
    turbine = generic_turbine(rated_kw, rotor_diameter)
    if not LOADINGS[0] <= 1000 * rated_kw / turbine.swept_area <= LOADINGS[1]:
        raise WindScreenError(
            tr(
                "No turbine has {rated:g} kW on a rotor of {rotor:g} m; check both units.",
                rated=rated_kw,
                rotor=rotor_diameter,
            )
        )
    progress.assume(generic_note())
    return turbine


def generic_note() -> str:
    return tr(
        "Generic curves come from rating and rotor alone: a power coefficient of 0.44, smoothed, "
        "from 3 to 25 m/s."
    )


def _curves(name: str, content: bytes, given: Facts, progress: Progress) -> list[Curve]:
    text = decode(name, content)[0] if kind_of(content) == "other" else ""
    if is_windio(text):
        return parse_windio(name, text, progress)
    if (
        curve := parse_wtg(name, text, progress)
        if is_wtg(text)
        else parse_pow(name, text, progress)
    ):
        for key in ("rotor_diameter", "rated_kw", "control", "cut_in", "cut_out"):
            setattr(curve, key, getattr(curve, key) or given.get(key))
        return [curve]
    rows = [row for row in read_cells(name, content).rows() if any(row)]
    if len(rows) <= _DATA_SHEET_LINES and is_data_sheet(facts := stated_facts(name, rows)):
        return [data_sheet_curve(name, given | facts, progress)]
    return table_curves(parse_table(name, content), given, progress)


def _given_facts(turbine_options: TurbineOptions) -> Facts:
    facts = {
        "rotor_diameter": turbine_options.rotor_diameter,
        "rated_kw": turbine_options.rated_power,
        "cut_in": turbine_options.cut_in,
        "rated_speed": turbine_options.rated_speed,
        "cut_out": turbine_options.cut_out,
        "control": turbine_options.power_control,
    }
    return {key: value for key, value in facts.items() if value is not None}


def _description(turbine: Turbine) -> str:
    return tr(
        "{name}: rotor {rotor:g} m, curve from {low:g} to {high:g} m/s peaking at {peak:g} kW; "
        "the capacity factor divides by {rated:g} kW.",
        name=turbine.name,
        rotor=turbine.rotor_diameter,
        low=turbine.speeds[0],
        high=turbine.speeds[-1],
        peak=turbine.power_kw.max(),
        rated=turbine.rated_kw,
    )
