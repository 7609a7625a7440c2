"""The layer that a rule names: one of the project's, or a file on this computer."""

from __future__ import annotations

import os
import re
from pathlib import Path
from typing import Union

from ...errors import WindScreenError
from ...progress import Progress
from ...sources import TABLE_ENDINGS, RasterSource, RuleSource
from ...text import tr
from .. import backends
from ..backends.interface import FileFault
from ..layers.constraints import ConstraintLayer, open_constraints
from ..layers.files import VECTOR_ENDINGS, choose_a_layer
from .rows import read_rows

Layer = Union[RasterSource, ConstraintLayer]
_RASTERS = (".tif", ".tiff", ".nc", ".asc", ".img", ".jp2")
_VECTORS = (*VECTOR_ENDINGS, ".zip")


def named_layers(path: str) -> dict[str, Path | None]:
    """What each row calls its layer, and the file that this leads to, if any."""
    names = (row.layer for row in read_rows(path, Progress()))
    return {name: _file_for(name, Path(path).parent) for name in names if name}


def find_layer(name: str, rules: RuleSource, progress: Progress) -> Layer:
    """Of an archive, all the layers count as one. Any other file of several must name one."""
    if not name:
        raise WindScreenError(tr("It is blank; give the layer's path or name."))
    if name in rules.layers:
        own = rules.layers[name]
        return own if isinstance(own, RasterSource) else open_constraints(own, progress)[0]
    _, bar, option = name.partition("|")
    if bar and not re.fullmatch(r"layername=[^|]+", option):
        raise WindScreenError(tr("Write it like {example}.", example="places.gpkg|layername=towns"))
    file, inner = _file_for(name, Path(rules.path).parent), option.partition("=")[2]
    if file is None:
        raise WindScreenError(
            tr(
                "{name} is neither a file beside the rule file nor a layer of the project; "
                "correct it, or start the row with # to skip it.",
                name=name,
            )
        )
    if _is_raster(file, inner):
        return RasterSource(f'NETCDF:"{file}":{inner}' if inner else str(file), file.name)
    layers = open_constraints(f"{file}{bar}{option}", progress)
    if len(layers) == 1:
        return layers[0]
    if file.suffix.lower() != ".zip":
        raise choose_a_layer(file.name, [each.name.partition(": ")[2] for each in layers])
    return ConstraintLayer(file.name, [part for each in layers for part in each.parts])


def _is_raster(file: Path, inner: str) -> bool:
    ending = file.suffix.lower()
    if ending in _RASTERS:
        return True
    if ending in (*_VECTORS, *TABLE_ENDINGS, ".json") and (inner or ending != ".gpkg"):
        return False
    try:
        return not backends.vectors().layer_names(str(file))
    except FileFault:
        return True


def _file_for(name: str, folder: Path) -> Path | None:
    """A name without an ending also finds the one layer's file that is called so, or starts so."""
    if (exact := _exact_file(name, folder)) or not re.fullmatch(r"[\w -]+", name):
        return exact
    files = [each for each in folder.iterdir() if each.suffix.lower() in (*_RASTERS, *_VECTORS)]
    same = [each for each in files if each.stem.lower() == name.lower()]
    found = same or [f for f in files if re.match(rf"{name}[-_ .]", f.stem, re.IGNORECASE)]
    return found[0] if len(found) == 1 else None


def _exact_file(name: str, folder: Path) -> Path | None:
    """Only what exists on disk reaches GDAL, which would also take addresses and commands."""
    file = folder / name.partition("|")[0].strip().replace("\\", "/")
    is_folder_of_layers = file.suffix.lower() == ".gdb" and os.path.isdir(file)
    return Path(os.path.abspath(file)) if os.path.isfile(file) or is_folder_of_layers else None
