"""Surveyed zones, kept so that other turbines and losses can be tried without surveying again."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from ...parameters import jobs
from ...parameters.study import Plan, Study
from ...progress import Progress
from ...sources import VectorSource
from .assess import checked_turbines, note_unused_settings, rank_zones
from .own_layouts import own_layouts
from .result import Assessment
from .survey import Survey


class Workbench:
    """A survey with its notes, which the dock ranks again whenever the plan changes."""

    def __init__(self, survey: Survey, noted: Progress) -> None:
        self._survey, self._noted = survey, noted

    @property
    def study(self) -> Study:
        """The study that the zones were surveyed in."""
        return self._survey.study

    @property
    def surface(self) -> str:
        """Of most zones; also the name of the set of turbines that suits it."""
        on_land = [site.on_land for site in self._survey.sites]
        return "land" if 2 * sum(on_land) > len(on_land) else "sea"

    @property
    def outlines(self) -> list[bytes | None]:
        """Each zone's geometry."""
        return self._survey.zones.source.geometries

    def rename(self, wanted: Sequence[str | None]) -> None:
        """A name for each zone, or None to keep its own. What was noted of it follows."""
        names = {
            site.name: new
            for site, new in zip(self._survey.sites, wanted)
            if new and new != site.name
        }
        if not names:
            return
        for site in self._survey.sites:
            site.statistics.name = names.get(site.name, site.name)
        any_old = rf"\b({'|'.join(map(re.escape, names))})\b"
        self._noted.notes[:] = [
            replace(note, text=re.sub(any_old, lambda found: names[found[0]], note.text))
            for note in self._noted.notes
        ]

    def rank(
        self, plan: Plan, progress: Progress, positions: VectorSource | None = None
    ) -> Assessment:
        """Ranks the zones for a plan. With FARM, `positions` are the user's own towers."""
        progress.inherit(self._noted)
        turbines, layouts = checked_turbines(plan.turbine_options, progress), {}
        if positions and plan.farm_options.farm:
            names = [each.name for each in turbines]
            layouts = own_layouts(positions, self._survey, names, progress)
        result = rank_zones(self._survey, turbines, plan, progress, layouts)
        note_unused_settings(jobs.ASSESS_ZONES, result, plan, progress)
        return result
