"""A flat XML list of records, such as Germany's register of units, as the rows of a table."""

from __future__ import annotations

import re
from xml.parsers import expat


def xml_rows(text: str) -> list[list[object]]:
    """The header and the rows; none unless the root holds records, and these hold only values."""
    # Entities are declared in a DOCTYPE, and can blow up memory or read other files.
    if not re.match(r"\s*<\?xml", text[:200]) or "<!DOCTYPE" in text:
        return []
    records: list[dict[str, str]] = []
    open_tags: list[str] = []
    kinds = set()

    def start(tag: str, _: object) -> None:
        open_tags.append(tag)
        if len(open_tags) == 2:
            kinds.add(tag)
            records.append({})
        if len(open_tags) > 3 or len(kinds) > 1:
            raise expat.ExpatError

    def characters(data: str) -> None:
        if len(open_tags) == 3:
            records[-1][open_tags[2]] = records[-1].get(open_tags[2], "") + data

    parser = expat.ParserCreate()
    parser.StartElementHandler, parser.CharacterDataHandler = start, characters
    parser.EndElementHandler = lambda _: open_tags.pop()
    try:
        parser.Parse(re.sub(r"^\s*<\?xml[^>]*>", "", text), True)  # it is decoded already
    except (expat.ExpatError, UnicodeError):
        return []
    names = list(dict.fromkeys(name for record in records for name in record))
    rows: list[list[object]] = [[record.get(name) for name in names] for record in records]
    return [list(names), *rows] if names else []
