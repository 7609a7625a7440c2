"""OGR SQL filters on features' fields, with one meaning whatever the layer's format.

A filter never reaches the user's file, whose driver might hand it to a database. It may hold only
fields, constants and the words below, and SQLite applies it to a copy of the values in memory.
"""

from __future__ import annotations

import math
import re
import sqlite3
from collections.abc import Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ...engine.arrays import Array
from ...errors import WindScreenError
from ...text import listing, tr
from .tokens import Token, tokens_of

_KEYWORDS = {"and", "or", "not", "in", "between", "like", "escape", "is", "null", "true", "false"}
_TYPES = {"integer", "smallint", "bigint", "float", "real", "numeric", "character", "text"}
_FUNCTIONS = {"cast", "substr", "lower", "upper", "trim", "length", "abs", "round", "coalesce"}
_FUNCTIONS |= {"hstore_get_value"}
_FIGURE = re.compile(r"-?\d+(\.\d+)?")
_ORDERING = {"<", "<=", ">", ">=", "between"}


@dataclass(frozen=True)
class FeatureFilter:
    fields: dict[str, type]  # those that it reads
    sql: str  # in which they are f0, f1 …

    def passes(self, columns: Sequence[Sequence[Any]], words: set[str] | None = None) -> Array:
        """`words` gets the values that were compared with a figure, and are none."""
        rows = list(zip(*columns))
        distinct = list(dict.fromkeys(rows))
        kinds = ("TEXT COLLATE NOCASE" if k is str else "NUMERIC" for k in self.fields.values())
        heads, marks = ", ".join(f"f{i} {k}" for i, k in enumerate(kinds)), "?," * len(columns)
        with closing(sqlite3.connect(":memory:")) as copy:
            copy.create_function("hstore_get_value", 2, _tag)
            copy.create_collation(
                "figures", partial(_by_figures, set() if words is None else words)
            )
            copy.execute(f"CREATE TABLE t ({heads})")
            plain = (tuple(map(_storable, row)) for row in distinct)
            copy.executemany(f"INSERT INTO t VALUES ({marks[:-1]})", plain)  # nosec B608
            found = copy.execute(f"SELECT rowid FROM t WHERE ({self.sql})")  # nosec B608
            passing = {distinct[number - 1] for (number,) in found}
        return np.fromiter(map(passing.__contains__, rows), bool, len(rows))


def parse_filter(text: str, fields: Mapping[str, type]) -> FeatureFilter:
    tokens = tokens_of(text)
    by_lower = {name.lower(): name for name in fields}
    used: dict[str, type] = {}
    words = []
    for at, token in enumerate(tokens):
        if word := _as_sql(tokens, at):
            words.append(word)
            continue
        name = token.text.strip('"').replace('""', '"')
        if (field := name if name in fields else by_lower.get(name.lower())) is None:
            raise WindScreenError(
                tr(
                    "The layer has no field {name}; choose from {fields}, and put text in single "
                    "quotes.",
                    name=name,
                    fields=listing(fields, 40),
                )
            )
        if fields[field] is str and _is_ordered_by_number(tokens, at):
            raise WindScreenError(
                tr(
                    "{field} holds text, in which '20' comes after '110'; write CAST({field} AS "
                    "float).",
                    field=field,
                )
            )
        used[field] = fields[field]
        words.append(f"f{list(used).index(field)}")
    found = FeatureFilter(used, " ".join(words))
    try:
        found.passes([[None]] * len(used))
    except sqlite3.Error:
        found = FeatureFilter({}, "")
    if not found.fields or not any(t.kind != "word" or t.text.lower() == "is" for t in tokens):
        example = "kind IN ('town', 'city') AND people > 500"
        raise WindScreenError(tr("Write it like {example}.", example=example))
    return found


def _as_sql(tokens: list[Token], at: int) -> str:
    """Empty for what must be a field."""
    kind, text = tokens[at]
    if _is_limit_for_text(tokens, at):
        return "'{}' COLLATE figures".format(text.strip("'"))
    if kind not in ("word", "quoted"):
        return text
    word, after = text.lower(), "".join(each.text for each in tokens[at + 1 : at + 2])
    is_type = word in _TYPES and tokens[at - 1].text.lower() == "as"
    if word in _KEYWORDS or word == "as" or is_type or (word in _FUNCTIONS and after == "("):
        return word
    return "like" if word == "ilike" else ""


def _is_ordered_by_number(tokens: list[Token], at: int) -> bool:
    after = [each for each in tokens[at + 1 : at + 4] if each.text.lower() not in ("not", "-")][:2]
    before = tokens[max(at - 2, 0) : at][::-1]
    return any(
        len(pair) == 2 and pair[0].text.lower() in _ORDERING and pair[1].kind == "number"
        for pair in (after, before)
    )


def _is_limit_for_text(tokens: list[Token], at: int) -> bool:
    """Whether a token is a figure by which text is ordered, as in `voltage >= '110000'`."""
    kind, text = tokens[at]
    before = [each.text.lower() for each in tokens[:at]]
    after = [each.text.lower() for each in tokens[at + 1 : at + 2]]
    if before[-3:-2] == ["between"] and before[-1] == "and":
        before = before[:-2]
    if not (_FIGURE.fullmatch(text.strip("'")) and _ORDERING & {*before[-1:], *after}):
        return False
    return kind == "text" or before[-7:-6] == ["hstore_get_value"]  # a tag is text too


def _by_figures(words: set[str], one: str, other: str) -> int:
    """Of several figures, as in `110000;220000`, the highest counts. Dates keep their order."""
    keys: list[Any] = []
    for text in (one, other):
        parts = [part.strip() for part in text.split(";")]
        if all(map(_FIGURE.fullmatch, parts)):
            keys.append(max(map(float, parts)))
        elif re.match(r"\d{4}[-/]\d", text):
            keys = [one, other]
            break
        else:
            words.update([text] if text else [])
            keys.append(-math.inf)
    return int(keys[0] > keys[1]) - int(keys[0] < keys[1])


def _storable(value: Any) -> Any:
    return value if value is None or isinstance(value, (str, int, float)) else str(value)


def _tag(tags: str | None, key: str) -> str | None:
    """From OpenStreetMap's `other_tags`, which read "key"=>"value","key"=>"value"."""
    _, found, rest = f",{tags or ''}".partition(f',"{key}"=>"')
    return rest.partition('"')[0] if found else None
