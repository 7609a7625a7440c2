"""Which of the dock's values each result rests on."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Any

from ...algorithms.parameters import farms, potential, rules, site, turbines, wind, zones
from ...algorithms.parameters.binding import parameters_of
from ...algorithms.parameters.kinds import Parameter
from ...algorithms.parameters.site import SeaOptions
from ...algorithms.parameters.study import Layers, Plan, Study
from ..map import picked
from ..state import BY_SURFACE, OWN_POSITIONS, POTENTIAL, RULE_ROWS, ZONE_NAMES, State

_NOT_FOR_RULES = (wind.REANALYSIS, wind.CALIBRATION, farms.NEIGHBOURS, zones.RESOURCE, *site.COVER)
_FOR_RULES = [
    *(each for each in parameters_of(Layers) if each not in _NOT_FOR_RULES),
    *parameters_of(rules.Rules),
    *parameters_of(SeaOptions),
    wind.ATLAS_HEIGHT,
]
_FOR_SETBACKS = (
    turbines.TURBINES,
    turbines.TURBINE_FILES,
    turbines.HUB_HEIGHT,
    turbines.ROTOR_DIAMETER,
)
_FOR_RANKING = [*parameters_of(Plan), OWN_POSITIONS]
_FOR_SURVEY = [each for each in parameters_of(Study) if each not in _FOR_RANKING]
_NOT_FOR_POTENTIAL = (
    *zones.SEARCH,
    *farms.LAYOUT,
    *farms.UNCERTAINTY,
    farms.FARM,
    turbines.RANK_BY,
    turbines.LOSSES,
    wind.REANALYSIS,
)


def active_rules(state: State) -> list[dict[str, Any]]:
    return [row for row in state[RULE_ROWS] or [] if not row.get("off")]


def for_area(state: State) -> dict[str, Any]:
    rows = active_rules(state)
    lengths = " ".join(row.get(key, "") for row in rows for key in ("buffer", "worst", "best"))
    by_turbine = re.search("tip|hub|rotor", lengths, re.IGNORECASE)
    return _values(state, [*_FOR_RULES, *(_FOR_SETBACKS if by_turbine else ())]) | {RULE_ROWS: rows}


def for_survey(state: State) -> dict[str, Any]:
    outlines = [zone["wkt"] for zone in state[picked.KEY] or []]
    return _values(state, _FOR_SURVEY) | for_area(state) | {picked.KEY: outlines}


def for_ranking(state: State) -> dict[str, Any]:
    return _values(state, _FOR_RANKING) | {key: state[key] for key in (ZONE_NAMES, BY_SURFACE)}


def for_potential(state: State) -> dict[str, Any]:
    own = [each.prefixed(POTENTIAL) for each in potential.POTENTIAL]
    shared = [each for each in parameters_of(Study) if each not in _NOT_FOR_POTENTIAL]
    return _values(state, [*shared, *own]) | {RULE_ROWS: active_rules(state)}


def _values(state: State, parameters: Iterable[Parameter]) -> dict[str, Any]:
    """Without defaults, so that a later release's new settings leave a result current."""
    values = {each.key: state[each] for each in parameters if state[each] != each.default}
    return {key: float(v) if isinstance(v, int) else v for key, v in values.items()}
