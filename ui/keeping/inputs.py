"""Which of the dock's values each result rests on. It follows from the jobs' declarations."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Any

from ...algorithms.parameters import farms, jobs, potential
from ...algorithms.parameters.binding import parameters_of
from ...algorithms.parameters.conditions import Run
from ...algorithms.parameters.kinds import Parameter
from ...algorithms.parameters.study import Plan
from ..map import picked
from ..state import BY_SURFACE, OWN_POSITIONS, POTENTIAL, RULE_ROWS, ZONE_NAMES, State

_PLAN = {each.key for each in parameters_of(Plan)}  # these can change without a new survey
_POTENTIALS_OWN = {each.key for each in potential.POTENTIAL}


def active_rules(state: State) -> list[dict[str, Any]]:
    """The rows of the rule editor that are switched on."""
    return [row for row in state[RULE_ROWS] or [] if not row.get("off")]


def for_area(state: State) -> dict[str, Any]:
    """What the suitable area rests on: the turbines only if a rule goes by them."""
    rows, given = active_rules(state), _values(state, jobs.SUITABLE_AREA)
    lengths = " ".join(row.get(key, "") for row in rows for key in ("buffer", "worst", "best"))
    has_farms = farms.EXISTING_FARMS.key in given or farms.NEIGHBOURS.key in given
    by_turbine = has_farms or bool(re.search("tip|hub|rotor", lengths, re.IGNORECASE))
    run = Run(given, has_turbine_setbacks=by_turbine)
    used = [
        each for each in jobs.SUITABLE_AREA if each.key not in _PLAN or not each.why_unused(run)
    ]
    return _values(state, used) | {RULE_ROWS: rows}


def for_survey(state: State) -> dict[str, Any]:
    """What the zones and their wind rest on."""
    outlines = [zone["wkt"] for zone in state[picked.KEY] or []]
    used = [each for each in jobs.SCREEN_SITES if each.key not in _PLAN]
    return _values(state, used) | for_area(state) | {picked.KEY: outlines}


def for_ranking(state: State) -> dict[str, Any]:
    """What the ranking of surveyed zones rests on."""
    used = [each for each in jobs.SCREEN_SITES if each.key in _PLAN]
    own = {key: state[key] for key in (ZONE_NAMES, BY_SURFACE)}
    return _values(state, [*used, OWN_POSITIONS]) | own


def for_potential(state: State) -> dict[str, Any]:
    """What the potential rests on. A spacing that its page leaves blank is the Yield page's."""
    used = [
        each.prefixed(POTENTIAL) if each.key in _POTENTIALS_OWN else each
        for each in jobs.TECHNICAL_POTENTIAL
    ]
    return _values(state, [*used, *farms.SPACING]) | {RULE_ROWS: active_rules(state)}


def _values(state: State, parameters: Iterable[Parameter]) -> dict[str, Any]:
    """Without defaults, so that a later release's new settings leave a result current."""
    values = {each.key: state[each] for each in parameters if state[each] != each.default}
    return {key: float(v) if isinstance(v, int) else v for key, v in values.items()}
