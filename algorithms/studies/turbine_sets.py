"""The turbines that the dock and a whole study take where the user chose none."""

from __future__ import annotations

from dataclasses import replace

from ..parameters.study import Study


def with_turbines_for_surface(study: Study, both_surfaces: bool = False) -> Study:
    """Where none is chosen: the library's set for land, for the sea, or both.

    Rules, zones and the potential all ask here, so that their setbacks are for the same turbines.
    """
    chosen, surface = study.plan.turbine_options, study.rules.surface
    if chosen.is_chosen:
        return study
    if surface == "auto" and study.layers.bathymetry and not both_surfaces:
        surface = "sea"
    sets = ["land", "sea"] if surface == "auto" else [surface]
    return replace(study, plan=replace(study.plan, turbine_options=replace(chosen, turbines=sets)))
