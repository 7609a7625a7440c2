"""What someone else needs to repeat a run: its version, settings and input files."""

from __future__ import annotations

import hashlib
import os
import re
from collections.abc import Mapping
from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from typing import Any

from ..about import version
from ..errors import WindScreenError
from ..parameters import kinds
from ..parameters.kinds import Parameter
from ..parameters.wind import SCHEDULER
from ..progress import Progress, Recipe
from ..sources import RasterSource, RuleSource, VectorFile, VectorSource
from .rules.layers import named_layers
from .rules.rows import read_rows

_HASHED_FILE, _HASHED_IN_ALL = 20_000_000, 60_000_000  # bytes; more would slow every run
_MOST_FILES = 200
_WITH_FILES = (kinds.RasterLayer, kinds.VectorLayer, kinds.VectorLayers, kinds.File, kinds.Files)


def note_recipe(algorithm: str, values: Mapping[Parameter, Any], progress: Progress) -> None:
    """Files go by their bare names, for a result is sent to others. Defaults are left out."""
    files: dict[str, dict[str, Any]] = {}
    inputs, rules = {}, []
    for parameter, value in values.items():
        is_private = isinstance(parameter, kinds.Login) or parameter.key == SCHEDULER.key
        if is_private or value is None or value in ((), [], parameter.default):
            continue
        if isinstance(parameter, kinds.RuleFile):
            rules = _rules(value, files)
        if isinstance(parameter, _WITH_FILES):
            names = [
                _named(each, files) for each in (value if parameter.takes_several else [value])
            ]
            value = names if parameter.takes_several else names[0]
        elif isinstance(parameter, kinds.Extent):
            value = "{0!r},{2!r},{1!r},{3!r} [EPSG:4326]".format(*value)
        elif isinstance(value, str):
            value = re.sub(r"(?<=://)[^/]*@", "", value)  # an address's password
        inputs[parameter.key] = value
    progress.recipes[:] = [Recipe(f"windscreen:{algorithm}", version(), inputs, files, rules)]


def add_rules(rules: RuleSource | None, progress: Progress) -> None:
    """Of a rule file that the run chose itself, with the files that it names."""
    for recipe in progress.recipes if rules else ():
        recipe.rules[:] = _rules(rules, recipe.files)


def _rules(value: Any, files: dict[str, dict[str, Any]]) -> list[dict[str, str]]:
    source, rows = value if isinstance(value, RuleSource) else RuleSource(os.fspath(value)), []
    with suppress(WindScreenError):  # the run itself says what is wrong
        found = named_layers(source.path)
        for row in read_rows(source.path, Progress()):
            rows.append({key: text for key, text in row.cells.items() if text})
            if layer := source.layers.get(row.layer) or found.get(row.layer):
                _, bar, inner = row.layer.partition("|")
                rows[-1]["name" if row.is_glaes else "layer"] = _named(layer, files) + bar + inner
    return rows


def _named(source: Any, files: dict[str, dict[str, Any]]) -> str:
    is_source = isinstance(source, (RasterSource, RuleSource, VectorFile, VectorSource))
    address = source.path if is_source else os.fspath(source)
    before, (path, bar, option) = "", address.partition("|")
    after = bar + option
    if variable := re.fullmatch(r'(\w+:")(.*)(":.*)', address):  # NETCDF:"file":name
        before, path, after = variable.groups()
    if isinstance(source, VectorFile) and source.layer:
        after = f"|layername={source.layer}"
    file = Path(path)
    if not (path and os.path.exists(file)):  # in memory, or behind an address that may hold a key
        name = getattr(source, "name", "") or file.name.partition("?")[0]
        files.setdefault(name, {})
    else:
        name = file.name
        for each in sorted(file.iterdir())[:_MOST_FILES] if file.is_dir() else [file]:
            if each.is_file() and each.name not in files:
                files[each.name] = _facts(each, files)
    if isinstance(source, VectorSource):  # a selection or a filter shows in the count
        files.setdefault(name, {})["features"] = len(source.geometries)
    return before + name + after


def _facts(file: Path, known: Mapping[str, Mapping[str, Any]]) -> dict[str, Any]:
    facts: dict[str, Any] = {"bytes": (size := (status := file.stat()).st_size)}
    hashed = sum(each["bytes"] for each in known.values() if "sha256" in each)
    if size <= min(_HASHED_FILE, _HASHED_IN_ALL - hashed):
        with suppress(OSError):
            facts["sha256"] = _checksum(file, size, status.st_mtime_ns)
    return facts


@lru_cache(maxsize=512)
def _checksum(file: Path, *_version: int) -> str:
    return hashlib.sha256(file.read_bytes()).hexdigest()
