"""Surveyed zones, kept so that other turbines and losses can be tried without reading a file."""

from __future__ import annotations

from dataclasses import replace

from ..engine.turbine import Turbine
from ..formats.turbines import choose_turbines
from ..progress import Progress
from ..settings import Plan
from .assess import Assessment, rank_zones, state_machines
from .survey import Survey


class Workbench:
    def __init__(self, survey: Survey, noted: Progress) -> None:
        self._survey, self._noted = survey, noted
        self._turbines: dict[str, tuple[list[Turbine], Progress]] = {}

    def rank(self, plan: Plan, progress: Progress) -> Assessment:
        machines = plan.machines
        key = repr(replace(machines, hub_height=None, losses=0, rank_by=""))
        if key not in self._turbines:
            reading = Progress()
            self._turbines[key] = choose_turbines(machines, reading), reading
        turbines, reading = self._turbines[key]
        progress.inherit(self._noted)
        progress.inherit(reading)
        return rank_zones(
            self._survey, state_machines(turbines, machines, progress), plan, progress
        )
