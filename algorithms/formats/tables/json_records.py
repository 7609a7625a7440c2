"""A service's JSON or GeoJSON list of records, as the rows of a table."""

from __future__ import annotations

import json
import re
from typing import Any

Record = dict[str, Any]
_HOLDERS = ("properties", "tags", "center")  # of a record's own fields, in GeoJSON and Overpass


def json_rows(text: str) -> list[list[object]]:
    """The header and the rows; none if the text is not such a list."""
    if not re.match(r'\s*(\[\s*)?\{\s*"', text[:200]):
        return []
    try:
        records = _flattened(json.loads(text))
    except (ValueError, RecursionError):
        return []
    names = list(dict.fromkeys(name for record in records for name in record))
    rows = [[record.get(name) for name in names] for record in records]
    return [list(names), *rows] if len(rows) > 1 else []


def _flattened(item: Any) -> list[Record]:
    """One record for each item of the longest list within, with the plain values around it."""
    if isinstance(item, list):
        return [record for each in item if isinstance(each, dict) for record in _flattened(each)]
    plain: Record = {}
    inner = []
    for key, value in item.items():
        if key == "geometry" and isinstance(value, dict) and value.get("type") == "Point":
            plain |= dict(zip(("longitude", "latitude"), value.get("coordinates") or ()))
        elif isinstance(value, list):
            inner.append(_flattened(value))
        elif key in _HOLDERS and isinstance(value, dict):
            plain |= _flattened(value)[0]
        elif isinstance(value, dict):  # such as a level, with its unit and value
            plain[key] = value.get("value")
        else:
            plain[key] = value
    longest = max(inner, key=len, default=[])
    if longest and (
        "features" in item or "elements" in item
    ):  # around them stand only the reply's own facts
        return longest
    return [plain | record for record in longest] or [plain]
