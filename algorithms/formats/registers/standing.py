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
from ..tables.field_names import first_field
from ..tables.headers import without_unit, words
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
    (State.IDLE, "(not|non) (in )?operat|ausser betrieb|ikke i drift"),
    (
        State.GONE,
        "de ?commission|dismantl|remov|demolish|razed|retired|cancel|refus|reject|denied|withdr"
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
        "|i ?drift|exploitation|en service|en servicio|in esercizio",
    ),
    (
        State.PLANNED,
        "plan|propos|announc|approv|consent|permit|appl|submitted|appeal|authori|autori|licen"
        "|granted|pending|scoping|concept|develop|secretary|geplant|genehmig|beantragt|beviljat?"
        "|handlag|overklag|samrad|instruction|proje|outorga",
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
_MAY_BE_STATUS = "state|stage|phase"  # only if its values say so
_END = (
    r"(date (of )?)?de ?commission\w*( (date|year))?|retired( year)?|retirement (date|year)"
    r"|dato for afmeldning|afmeld\w*|datum (der )?endg(ue|u)ltigen? stilllegung|nedmonterat"
)
_TECHNOLOGY = (
    r"technology( type)?|(primary )?fuel( ?type| 1)?|energy source( level \d)?|energietr(ae|a)ger"
    r"|(\w+ )?(generator|plant) (source|method)"
)
_WIND = r"wind|vind|eoli|onshore|offshore"
_OTHER_TECHNOLOGY = r"solar|photovolt|hydro|wasser|bio|gas|coal|oil|nuclear|batter|waste|geotherm"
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


def tells_standing(field: str) -> bool:
    """Whether a field is one of status, technology or the date of removal."""
    return first_field([field], f"{_STATUS}|{_END}|{_TECHNOLOGY}") is not None


def are_wind(columns: Columns) -> Array:
    """Whether each row is of wind power, in a register of all kinds of plant."""
    fields = [field for field in columns.fields if re.fullmatch(_TECHNOLOGY, without_unit(field))]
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
    field = columns.find(_STATUS)
    said = columns.texts(field or columns.find(_MAY_BE_STATUS))
    if field and "betrieb" in words(field):
        said = [_GERMAN_CODES.get(text, text) for text in said]
    known = {text: _state(text) for text in set(said)}
    if not field and State.UNKNOWN in known.values():
        said = [""] * len(said)
    states = [(known.get(text, State.RUNS), text) for text in said]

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


def _state(text: str) -> State:
    if not text:
        return State.RUNS
    name = words(text)
    fitting = (state for state, pattern in _STATES if re.search(rf"\b({pattern})", name))
    return next(fitting, State.UNKNOWN)
