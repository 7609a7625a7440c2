"""The functions offered to notebooks and scripts. See docs/python.md."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import InitVar, dataclass
from pathlib import Path
from typing import Any

import numpy as np

from .engine.arrays import Values
from .engine.climate.weibull import Weibull
from .engine.turbines import energy
from .engine.turbines.turbine import Turbine
from .errors import WindScreenError
from .formats.backends.frames import frame_of
from .formats.backends.pool import close_idle_datasets
from .formats.in_memory import as_file, as_raster, as_vector
from .formats.recipe import note_recipe
from .formats.rules.in_memory import as_rules
from .formats.staging import plain_shortages, scratch_folder
from .formats.turbines.reader import library_turbine, read_turbines
from .parameters import jobs, kinds
from .parameters.binding import as_list, parameters_of, read_settings, values_in
from .parameters.potential import PotentialOptions
from .parameters.study import Study
from .parameters.turbines import HUB_HEIGHT, LOSSES, TurbineOptions
from .parameters.wind import AIR_DENSITY, ATLAS_HEIGHT, DEFAULT_SHEAR, SHEAR
from .parameters.zones import ZONES
from .progress import Note, Progress
from .report.workbook import write_workbook
from .sources import FilePath, Record, VectorSource
from .studies.potential import study as potential
from .studies.zones import assess, screen
from .studies.zones.result import Assessment
from .text import listing, tr

_JOBS = {
    "screensites": jobs.SCREEN_SITES,
    "assesszones": jobs.ASSESS_ZONES,
    "technicalpotential": jobs.TECHNICAL_POTENTIAL,
}


@dataclass(frozen=True)
class Ranking:
    """Lists of dictionaries with the fields of the algorithms' tables, and the run's log."""

    zones: list[Record]
    yields: list[Record]
    notes: list[str]
    layer: InitVar[VectorSource | None] = None

    def __post_init__(self, layer: VectorSource | None) -> None:
        vars(self)["_layer"] = layer  # no field, so that results compare and print as plain data

    def to_geodataframe(self) -> Any:
        """The ranked zones with their outlines."""
        return frame_of(vars(self)["_layer"])


@dataclass(frozen=True)
class Supply:
    """Totals, lists of dictionaries with the fields of the algorithm's tables, and the log."""

    capacity_gw: float
    energy_twh: float
    regions: list[Record]
    curve: list[Record]
    split: list[Record]
    turbines: list[Record]
    setbacks: list[Record]
    notes: list[str]


def load_turbine(name_or_path: FilePath) -> Turbine:
    """A built-in turbine by name, or the first in a .wtg file or table."""
    if os.path.splitext(name_or_path)[1].lower() in (".wtg", ".pow", ".csv") or os.path.isfile(
        name_or_path
    ):
        return read_turbines(name_or_path, _progress())[0]
    return library_turbine(os.fspath(name_or_path))


def net_energy(
    turbine: Turbine,
    wind: Weibull,
    *,
    height: float = 100.0,
    hub_height: float | None = None,
    shear: Values = DEFAULT_SHEAR,
    air_density: Values = 1.225,
    losses: float = TurbineOptions.losses,
) -> Values:
    """GWh a year for the wind at `height` m, after `losses` percent. Arrays pass through."""
    _check_each(
        {
            ATLAS_HEIGHT: height,
            HUB_HEIGHT: hub_height,
            SHEAR: shear,
            AIR_DENSITY: air_density,
            LOSSES: losses,
        }
    )
    if np.any(np.less(wind.scale, 0)) or np.any(np.less_equal(wind.shape, 0)):
        raise WindScreenError(tr("A Weibull's scale and shape must be positive; check both."))
    if np.any(np.less(wind.calm, 0)) or np.any(np.greater(wind.calm, 1)):
        raise WindScreenError(
            tr("The share of calms runs from 0 to 1; divide a percentage by 100.")
        )
    factor = energy.rotor_factor(turbine, height, turbine.choose_hub_height(hub_height), shear)
    return energy.annual_energy(
        energy.mean_power(turbine, wind.scaled(factor), air_density), losses
    )


def screen_sites(wind_speed: Any, *, report: FilePath | None = None, **options: Any) -> Ranking:
    """Applies the rules, finds the best zones, and ranks the farms that they would hold.

    The options are the parameters of the algorithm `screensites`, in lower case.
    """
    with _run("screensites", {"wind_speed": wind_speed, **options}, Study) as ((study,), progress):
        result = screen.screen_sites(study, progress, with_map=bool(report))[0]
        return _finish(result, report, progress)


def assess_zones(zones: Any, *, report: FilePath | None = None, **options: Any) -> Ranking:
    """Ranks your own zones by the farms that their suitable ground would hold.

    The options are the parameters of the algorithm `assesszones`, in lower case.
    """
    layer = as_vector(zones, "zones")
    with _run("assesszones", options, Study, also={ZONES: layer}) as ((study,), progress):
        return _finish(assess.assess_zones(layer, study, progress, bool(report)), report, progress)


def technical_potential(
    wind_speed: Any,
    *,
    report: FilePath | None = None,
    workbook: FilePath | None = None,
    **options: Any,
) -> Supply:
    """Fills all the suitable area with turbines, and adds up their capacity, energy and cost.

    The options are the parameters of the algorithm `technicalpotential`, in lower case.
    """
    given = {"wind_speed": wind_speed, **options}
    with _run("technicalpotential", given, Study, PotentialOptions) as ((study, own), progress):
        result = potential.technical_potential(study, own, progress, with_maps=bool(report))
        if report:
            from .report.supply_report import write_potential_report

            write_potential_report(result, report, progress)
        if workbook:
            write_workbook(result, workbook, progress)
    tables = result.regions, result.curve, result.split, result.turbines, result.setbacks
    regions, curve, split, turbines, setbacks = (each.records for each in tables)
    totals = result.total.capacity_mw / 1000, result.total.net_aep_gwh / 1000
    notes = [note.text for note in progress.notes]
    return Supply(*totals, regions, curve, split, turbines, setbacks, notes)


def _check_each(values: dict[kinds.Number, Values]) -> None:
    """As the dialogs do, for numbers or arrays. NaN in an array stands for a gap, and passes."""
    for parameter, given in values.items():
        if np.ndim(given) == 0 and given is not None:
            parameter.checked(given)
        elif given is not None and not np.isnan(given).all():
            parameter.checked(np.nanmin(given))
            parameter.checked(np.nanmax(given))


@contextmanager
def _run(
    name: str, options: dict[str, Any], *groups: Any, also: dict[Any, Any] | None = None
) -> Iterator[tuple[list[Any], Progress]]:
    """The options as each of the dataclasses `groups`, and a progress that has their recipe."""
    known = {each.key.lower() for group in groups for each in parameters_of(group)}
    if unknown := [name for name in options if name not in known]:
        raise WindScreenError(
            tr("There is no option {names}; see docs/python.md.", names=listing(unknown))
        )
    taken = {each.key.lower() for each in _JOBS[name]}
    idle = [key for key, value in options.items() if key not in taken and value is not None]
    with plain_shortages(), scratch_folder() as scratch:
        try:
            read = [read_settings(g, lambda each: _value(each, options, scratch)) for g in groups]
            progress = _progress()
            note_recipe(name, (also or {}) | values_in(*read), progress)
            for key in idle:
                reason = tr("{job} does not take it", job=name)
                progress.warn(jobs.unused(key.upper(), reason))
            yield read, progress
        finally:
            close_idle_datasets()


def _value(parameter: kinds.Parameter, options: dict[str, Any], scratch: Path) -> Any:
    name = parameter.key.lower()
    if (given := options.get(name)) is None:
        return None
    if isinstance(parameter, kinds.RuleFile):
        return as_rules(given, scratch)
    if isinstance(parameter, kinds.RasterLayer):
        return as_raster(given, name, scratch)
    if isinstance(parameter, kinds.VectorLayer):
        return as_vector(given, name)
    if isinstance(parameter, (kinds.VectorLayers, kinds.Files)):
        items = as_list(given)
        names = [f"{name} {number}" for number in range(1, len(items) + 1)]
        if isinstance(parameter, kinds.Files):
            return [as_file(*each, scratch) for each in zip(items, names)]
        return list(map(as_vector, items, names))
    return parameter.checked(as_list(given) if parameter.takes_several else given)


def _progress() -> Progress:
    def show(note: Note) -> None:
        if note.kind == "warning":
            warnings.warn(note.text, stacklevel=2)

    return Progress(on_note=show)


def _finish(result: Assessment, report: FilePath | None, progress: Progress) -> Ranking:
    if report:
        from .report.assessment import write_report  # which alone needs matplotlib

        write_report(result, report, progress)
    layer, notes = result.zones.as_source("zones"), [note.text for note in progress.notes]
    return Ranking(layer.records, result.yields.records, notes, layer)
