"""Which rows of a register are wind turbines, and which of those stand."""

from __future__ import annotations

import datetime
import re
from dataclasses import replace
from enum import Enum

import numpy as np

from ...engine.arrays import Array
from ...sources import VectorSource
from ...text import tr
from ..tables.headers import has_words, without_unit, words
from .fields import Columns


class State(Enum):
    """Where a turbine is in its life."""

    RUNS = "runs"
    IDLE = "idle"  # being built, or stopped for a while: it takes ground, and yields nothing
    PLANNED = "planned"
    GONE = "gone"  # or never to be built
    UNKNOWN = "unknown"


_STATES = (  # the start of a word; the first that fits counts
    (State.IDLE, "vor(ue|u)bergehend|temporar|mothball|standby|out of service|inactive|disused"),
    (State.PLANNED, "(pre|awaiting|attente de) (construction|operation)|(not|non) (yet|built)"),
    (State.PLANNED, "vor inbetriebnahme|construcao nao|nao iniciad"),
    (State.IDLE, "(not|non) (in )?operat|ausser betrieb|ikke i drift"),
    (
        State.GONE,
        "de ?commission|dismantl|remov|demoli|razed|retired|cancel|refus|reject|denied|withdr"
        "|abandon|expired|revised|shelved|superseded|closed|was$|stillgelegt|abgebaut|abgelehnt"
        "|zur(ue|u)ckge|nedmonter|avsl[aå]|inte aktuell|aterkalla|afmeld|nedtag|nedlagt|demont"
        "|demantel|annul|rejet|desmantel|desativ|revogad",
    ),
    (
        State.IDLE,
        "construction|im bau|under (bygging|opforelse|uppforande)|construccion|construcao",
    ),
    (
        State.RUNS,
        "opera|production|producing|generating|active|existing|built|constructed|commissioned"
        "|installed|in service|online|running|test site|in betrieb|errichtet|bestand|uppfor"
        "|i ?drift|exploitation|construit|en service|en servicio|in esercizio",
    ),
    (
        State.PLANNED,
        "plan|propos|announc|approv|consent|permit|appl|submitted|appeal|authori|autori|licen"
        "|granted|pending|scoping|concept|develop|secretary|geplant|genehmig|beantragt|beviljat?"
        "|gen verf|handlag|overklag|samrad|instruction|proje|outorga",
    ),
)
_GERMAN_CODES = {  # of the Marktstammdatenregister's bulk export
    "31": "In Planung",
    "35": "In Betrieb",
    "37": "Vorübergehend stillgelegt",
    "38": "Endgültig stillgelegt",
}
_STATUS = (
    "development status short|(einheit )?betriebs ?status|etat( parc)?"
    "|((development|operational|operating|project|turbine|plant|current|site|wtg) )?status"
    "|statut( parc)?|estado|situacao|stato|lifecycle"
)
_MAY_BE_STATUS = "status|statut|state|stage|phase|fase|stadium"  # a word in the name of a field
_YES, _NO = {"true", "yes", "1", "ja", "oui"}, {"false", "no", "0", "nein", "non"}
_END = (
    r"(date (of )?)?de ?commission\w*( (date|year))?|retired( year)?|retirement (date|year)"
    r"|dato for afmeldning|afmeld\w*|datum (der )?endg(ue|u)ltigen? stilllegung|nedmonterat"
)
_TECHNOLOGY = (
    r"technology( type)?|(primary )?fuel( ?type| 1)?|energy source( level \d)?|energietr(ae|a)ger"
    r"|(\w+ )?(generator|plant) (source|method)"
)
_WIND = r"wind|vind|eoli|onshore|offshore"
_JUST_WIND = r"(wind|vind) ?(power|energy|kraft|energie)?|eoli\w+"
_OTHER_TECHNOLOGY = r"solar|photovolt|h[iy]dr|wasser|bio|gas|coal|oil|nuclear|batter|waste|geotherm"
_OSM_STAGE = r"(\w+) (power|generator source)"  # as in proposed:power


def with_osm_tags(source: VectorSource) -> VectorSource:
    """GDAL packs most of OpenStreetMap's tags into one field; each that matters gets its own."""
    if "other_tags" not in source.fields:
        return source
    tags = [
        dict(re.findall(r'"([^"]+)"=>"([^"]*)"', record["other_tags"] or ""))
        for record in source.records
    ]
    wanted = r"generator:|plant:|power|rotor|height|model|start_date"
    keys = sorted({key for own in tags for key in own if re.search(wanted, key)})
    fields = dict.fromkeys(["generator:source", *keys], str)
    records = [
        record | {key: own.get(key) for key in fields} for record, own in zip(source.records, tags)
    ]
    return replace(source, fields=source.fields | fields, records=records)


def standing_fields(columns: Columns) -> list[str]:
    """The fields that tell status, technology or the date of removal."""
    single = _status_field(columns), columns.find(_END)
    return [*filter(None, single), *_technology_fields(columns), *_stage_flags(columns)]


def are_wind(columns: Columns) -> Array:
    """Whether each row is of wind power, in a register of all kinds of plant."""
    fields = _technology_fields(columns)
    if not fields:
        return np.ones(len(columns.records), bool)
    said = [" ".join(row).strip() for row in zip(*map(columns.texts, fields))]
    plain = {text: words(text) for text in set(said)}
    other = {text for text, name in plain.items() if re.search(_OTHER_TECHNOLOGY, name)}
    wind = {text for text, name in plain.items() if re.search(_WIND, name)}
    is_map = "other_tags" in columns.fields  # of everything, in which most rows name no technology
    if wind or is_map:
        wind |= set() if is_map else {""}
        return np.array([text in wind for text in said])
    return np.array([text not in other for text in said])


def states_of(columns: Columns) -> list[tuple[State, str]]:
    """Each row's state, with the register's own word for it."""
    field = _status_field(columns)
    said = columns.texts(field)
    if field and "betrieb" in words(field):
        said = [_GERMAN_CODES.get(text, text) for text in said]
    known = {text: _state(text) for text in set(said)}
    states = [(known[text], text) for text in said]

    for name, stage_state in ({} if field else _stage_flags(columns)).items():
        for row, record in enumerate(columns.records):
            flag = str(record[name]).lower().removesuffix(".0")
            if flag in _YES:
                states[row] = stage_state, name
            elif flag in _NO and stage_state is State.RUNS and states[row][0] is State.RUNS:
                states[row] = State.PLANNED, f"{name} = {flag}"
    for name in columns.fields:
        stage = re.fullmatch(_OSM_STAGE, words(name)) if ":" in name else None
        if stage and (state := _state(stage[1])) is not State.UNKNOWN:
            for row in np.flatnonzero(columns.texts(name)).tolist():
                states[row] = state, stage[1]
    has_ended = columns.years(columns.find(_END)) <= datetime.date.today().year
    for row in np.flatnonzero(has_ended).tolist():
        if not states[row][1]:  # beside a status, the date may be one that is only planned
            states[row] = State.GONE, tr("decommissioned")
    return states


def _status_field(columns: Columns) -> str | None:
    """Known by its name, or by a word in its name and by most of its values."""
    if field := columns.find(_STATUS):
        return field
    for field in columns.fields:
        if has_words(field, _MAY_BE_STATUS):
            said = [_state(text) for text in _some_values(columns, field)]
            if said.count(State.UNKNOWN) < len(said) / 3:
                return field
    return None


def _stage_flags(columns: Columns) -> dict[str, State]:
    """Fields of yes or no that are named for a stage, as `in_service` is; the earliest first."""
    stages = {field: _state(field) for field in columns.fields if field}
    flags = {
        field: stage
        for stage in (State.PLANNED, State.IDLE, State.RUNS, State.GONE)
        for field in stages
        if stages[field] is stage and _some_values(columns, field) <= _YES | _NO
    }
    return flags if State.RUNS in flags.values() else {}


def _technology_fields(columns: Columns) -> list[str]:
    """Known by their names, or else by holding both wind and another technology."""
    if named := [each for each in columns.fields if re.fullmatch(_TECHNOLOGY, without_unit(each))]:
        return named
    for field in columns.fields:
        values = _some_values(columns, field)
        said = [words(value) for value in values] if len(values) < 30 else []
        has_wind = any(re.fullmatch(_JUST_WIND, each) for each in said)
        if has_wind and any(re.fullmatch(rf"({_OTHER_TECHNOLOGY})\w*", each) for each in said):
            return [field]
    return []


def _some_values(columns: Columns, field: str) -> set[str]:
    """Those of about 1,000 rows from all over the register, in lower case."""
    cells = {record[field] for record in columns.records[:: len(columns.records) // 1000 + 1]}
    texts = {str(cell).lower().removesuffix(".0") for cell in cells}
    return texts - {"", "none", "nan"}


def _state(text: str) -> State:
    if not text:
        return State.RUNS
    name = words(text)
    fitting = (state for state, pattern in _STATES if re.search(rf"\b({pattern})", name))
    return next(fitting, State.UNKNOWN)
