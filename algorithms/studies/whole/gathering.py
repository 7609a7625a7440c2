"""A place's layers, fetched into its folder. What is there already is not fetched again."""

from __future__ import annotations

import json
from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from ...errors import Cancelled, Unwritable, WindScreenError
from ...formats.staging import write_text
from ...progress import Dataset, Note, Progress
from ...text import listing, tr
from ..data import sources
from ..data.sources import Got, Layer, Order, Source

MANIFEST, FORMAT_VERSION = "study.json", 1
_ATLAS = sources.WIND, sources.POWER, sources.SHEAR
_AT_SEA = (
    sources.WATERS,
    sources.BATHYMETRY,
    sources.COAST,
    sources.WAVES,
    sources.MARINE,
    sources.SHIPPING,
)
_ON_LAND = sources.BORDER, sources.ELEVATION, sources.LAND_COVER, sources.OSM, sources.HOUSES


@dataclass
class Gathered:
    folder: Path
    layers: dict[str, Layer] = field(default_factory=dict)  # by place
    new: list[Layer] = field(default_factory=list)  # those that this run wrote
    doubts: dict[str, str] = field(default_factory=dict)  # by place, or by a whole source's file
    down: dict[str, str] = field(default_factory=dict)  # the titles of sources that failed, by file

    def path(self, look: str) -> str | None:
        own = (each for each in self.layers.values() if each.look == look and each.count)
        return next((str(self.folder / each.place) for each in own), None)

    def doubt(self, place: str) -> str | None:
        return self.doubts.get(place) or self.doubts.get(place.partition("|")[0])


def gather(order: Order, surface: str, progress: Progress) -> Gathered:
    """Only the wind speed is needed: any other source may fail, and is then among the doubts."""
    area, found = order.area, Gathered(order.folder)
    place = {
        "country": area.code,
        "extent": area.extent and [round(e, 6) for e in area.extent],
        "surface": surface,
    }
    records = _records(order.folder, place)
    for source, part in progress.split(_sources(order, surface)):
        record, noted = records.get(source.key), part.afresh()
        is_there = (order.folder / source.file).exists() and not order.downloads.refresh
        got: Got | None
        if is_there and record and record["basis"] == _basis(source, order):
            got = _recalled(record, noted)
        elif got := _fetched(source, order, found, noted):
            found.new += got.layers
            records[source.key] = (
                _record(got, noted) | {"basis": _basis(source, order)} if got.is_whole else None
            )
            manifest = {"format_version": FORMAT_VERSION, "place": place, "sources": records}
            write_text(order.folder / MANIFEST, json.dumps(manifest, indent=1))
        else:
            continue
        found.layers |= {each.place: each for each in got.layers}
        found.doubts |= got.doubts
        progress.inherit(noted, is_shown=False)
    return found


def check_folder(folder: Path, results: Iterable[Path]) -> None:
    """Refuses a folder that holds no study, but a file of the name that a result would take."""
    taken = [each.name for each in results if each.exists()]
    if taken and not (folder / MANIFEST).exists():
        raise WindScreenError(
            tr(
                "{folder} holds no study, and its {names} would be replaced; choose an empty "
                "folder.",
                folder=folder,
                names=listing(taken),
            )
        )


def _sources(order: Order, surface: str) -> Sequence[Source]:
    if surface == "sea":
        return *_ATLAS, *_AT_SEA
    has_coast = order.area.extent and not order.area.is_inland
    return *_ATLAS, *_ON_LAND, *[sources.COAST] * bool(has_coast)


def _basis(source: Source, order: Order) -> str:
    """What else a source's file rests on."""
    if source in (sources.OSM, sources.HOUSES):
        return Path(order.osm_file or "").name
    return str(order.cell_size) if source is sources.LAND_COVER else ""


def _fetched(source: Source, order: Order, found: Gathered, progress: Progress) -> Got | None:
    progress.announce(tr("Fetching: {name}", name=source.title))
    try:
        return source.fetch(order, progress)
    except (Cancelled, Unwritable):
        raise
    except WindScreenError as error:
        if source is sources.WIND:
            raise
        found.doubts[source.file], found.down[source.file] = str(error), source.title
    return None


def _records(folder: Path, place: dict[str, Any]) -> dict[str, Any]:
    if not (path := folder / MANIFEST).exists():
        if any((folder / each.file).exists() for each in (*_ATLAS, *_AT_SEA, *_ON_LAND)):
            raise _taken(folder)
        return {}
    try:
        stored = json.loads(path.read_bytes())
        if stored["place"] == place and stored["format_version"] <= FORMAT_VERSION:
            return dict(stored["sources"])
    except (OSError, ValueError, KeyError, TypeError):
        pass
    raise _taken(folder)


def _taken(folder: Path) -> WindScreenError:
    return WindScreenError(
        tr(
            "{folder} holds another place's study, or layers that would be replaced; choose an "
            "empty folder.",
            folder=folder,
        )
    )


def _record(got: Got, noted: Progress) -> dict[str, Any]:
    notes = [[each.kind, each.text] for each in noted.notes if each.kind != "input"]
    datasets = list(map(asdict, noted.datasets))
    return asdict(got) | {"notes": notes, "datasets": datasets, "unchecked": noted.unchecked}


def _recalled(record: dict[str, Any], progress: Progress) -> Got:
    for dataset in record["datasets"]:
        progress.used(Dataset(**dataset))
    for text in record["unchecked"]:
        progress.not_checked(text)
    for note in record["notes"]:
        progress.add(Note(*note))
    return Got([Layer(**each) for each in record["layers"]], record["doubts"])
