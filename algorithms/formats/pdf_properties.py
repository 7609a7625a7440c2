"""A PDF's document properties. QGIS sets them through a GDAL driver that some builds lack."""

from __future__ import annotations

import re
from collections.abc import Mapping
from pathlib import Path

_TRAILER = re.compile(
    rb"trailer\s*(<<.*?/Info (\d+) 0 R.*>>)\s*startxref\s*(\d+)\s*%%EOF\s*$", re.S
)


def set_properties(path: Path, properties: Mapping[str, str]) -> None:
    """As an incremental update (ISO 32000-1, 7.5.6). A file that ends unlike Qt's is left alone."""
    content = path.read_bytes()
    if not (found := _TRAILER.match(content, max(content.rfind(b"trailer"), 0))):
        return
    trailer, number, earlier = (each.decode("latin-1") for each in found.groups())
    entries = (f"/{key} <feff{text.encode('utf-16-be').hex()}>" for key, text in properties.items())
    info = f"\n{number} 0 obj\n<< {' '.join(entries)} >>\nendobj\n"
    update = (
        f"{info}xref\n0 1\n0000000000 65535 f \n{number} 1\n{len(content) + 1:010d} 00000 n \n"
        f"trailer\n{trailer[:-2]}/Prev {earlier}\n>>\n"
        f"startxref\n{len(content) + len(info)}\n%%EOF\n"
    )
    with path.open("ab") as file:
        file.write(update.encode("latin-1"))
