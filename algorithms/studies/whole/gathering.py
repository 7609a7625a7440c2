"""A place's layers, fetched into its folder. What is there already is not fetched again."""

from __future__ import annotations

import datetime
from collections.abc import Collection, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextvars import copy_context
from dataclasses import dataclass, field, replace
from pathlib import Path

from ...errors import Cancelled, Unwritable, WindScreenError
from ...formats.downloads import patience
from ...formats.downloads.web import Silent
from ...formats.staging import staged
from ...progress import Progress
from ...text import tr
from ..data import sources
from ..data.sources import USUAL_REACH, Got, Layer, Order, Source
from .manifest import Manifest, Record, recalled

ATLAS = sources.WIND, sources.POWER, sources.SHEAR
_AT_SEA = (
    sources.WATERS,
    sources.BATHYMETRY,
    sources.COAST,
    sources.WAVES,
    sources.MARINE,
    sources.SHIPPING,
    sources.SEA_OSM,
)
_ON_LAND = sources.BORDER, sources.ELEVATION, sources.LAND_COVER, sources.OSM, sources.HOUSES
_OF_OSM = sources.OSM, sources.HOUSES, sources.SEA_OSM
_ONLY_FOR_RULES = sources.HOUSES, sources.SEA_OSM, sources.SHIPPING, sources.LAND_COVER
# These work out their answer before they send any of it.
_TIMES_THE_PATIENCE = {sources.BATHYMETRY: 2, sources.WAVES: 3} | dict.fromkeys(_OF_OSM, 3)
# The sources of one service are fetched in turn, as its terms ask.
_ONE_SERVICE = ATLAS, _OF_OSM, (sources.MARINE, sources.SHIPPING)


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


def gather(
    order: Order,
    surface: str,
    setbacks: Mapping[str, float],
    replaced: Collection[Source],
    progress: Progress,
) -> Gathered:
    """Only the wind speed is needed: any other source may fail, and is then among the doubts.

    `setbacks` has the longest in m for each file that a rule reads. The user has layers in place
    of the sources that are `replaced`.
    """
    area, found = order.area, Gathered(order.folder)
    place = {
        "country": area.code,
        "extent": area.extent and [round(e, 6) for e in area.extent],
        "surface": surface,
    }
    manifest = Manifest(order.folder, place, (s.file for s in (*ATLAS, *_AT_SEA, *_ON_LAND)))
    named = tuple(Path(file).name for file in setbacks)  # a rule may give just the start of a name
    idle = [each for each in _ONLY_FOR_RULES if not each.file.startswith(named)]
    wanted = [each for each in _sources(order, surface) if each not in (*replaced, *idle)]
    noted, silent = dict(zip(wanted, progress.side_by_side(len(wanted)))), dict[str, Silent]()
    results: dict[Source, Got | None] = {}

    def get_in_turn(queue: Sequence[Source]) -> None:
        for source in queue:
            own = _with_patience(order, source, silent)
            if source in (*_OF_OSM, sources.MARINE):
                own = replace(own, reach=max(setbacks.get(source.file, 0), USUAL_REACH))
            results[source] = _layers_of(source, own, manifest, found, noted[source])
            noted[source].advance(1)

    # Without wind there is no study, and the others go by the waters.
    get_in_turn([each for each in wanted if each in (sources.WIND, sources.WATERS)])
    queues: dict[object, list[Source]] = {}
    for source in (each for each in wanted if each not in results):
        service = next((group for group in _ONE_SERVICE if source in group), source)
        queues.setdefault(service, []).append(source)
    with ThreadPoolExecutor(len(queues) or 1) as pool:
        for task in [pool.submit(copy_context().run, get_in_turn, q) for q in queues.values()]:
            task.result()

    found.down = {each.file: each.title for each in wanted if results[each] is None}
    for source in wanted:
        if got := results[source]:
            found.layers |= {each.place: each for each in got.layers}
            found.doubts |= got.doubts
            progress.inherit(noted[source], is_shown=False)
    manifest.save()
    return found


def _sources(order: Order, surface: str) -> Sequence[Source]:
    if surface == "sea":
        return *ATLAS, *_AT_SEA
    has_coast = order.area.extent and not order.area.is_inland
    return *ATLAS, *_ON_LAND, *[sources.COAST] * bool(has_coast)


def _with_patience(order: Order, source: Source, silent: dict[str, Silent]) -> Order:
    usual = order.downloads.send
    aside = patience.Impatient(usual, patience.SECONDS, silent)
    seconds = patience.SECONDS * _TIMES_THE_PATIENCE.get(source, 1)
    send = usual if source in ATLAS else replace(aside, seconds=seconds)
    downloads = replace(order.downloads, send=send, send_aside=aside)
    overpass = order.overpass and replace(order.overpass, send=send)
    return replace(order, downloads=downloads, overpass=overpass)


def _layers_of(
    source: Source, order: Order, manifest: Manifest, found: Gathered, progress: Progress
) -> Got | None:
    """Those in the folder if they are current, or if the source now gives fewer."""
    path = order.folder / source.file
    earlier = manifest.records.get(source.key) if path.exists() else None
    if earlier and _is_current(earlier, source, order):
        return recalled(earlier, progress)
    progress.announce(tr("Fetching: {name}", name=source.title))
    noted = progress.afresh()
    try:
        got = _fetched(source, order, earlier, noted)
    except (Cancelled, Unwritable):
        raise
    except WindScreenError as error:
        if earlier:
            progress.warn(
                tr(
                    "{name}: the layers of {date} in the folder are used. {reason}",
                    name=source.title,
                    date=datetime.date.fromtimestamp(path.stat().st_mtime).isoformat(),
                    reason=error,
                )
            )
            return recalled(earlier, progress)
        if source is sources.WIND:
            raise
        found.doubts[source.file] = str(error)
        return None
    progress.inherit(noted, is_shown=False)
    manifest.keep(source.key, got, noted, _rests_on(source, order))
    found.new += got.layers
    return got


def _fetched(source: Source, order: Order, earlier: Record | None, progress: Progress) -> Got:
    with staged() as staging:
        aside = staging.path_for(order.folder / source.file).parent
        got = source.fetch(replace(order, folder=aside), progress)
        if earlier and not got.is_whole:
            had = {each["place"] for each in earlier["layers"]}
            if earlier.get("is_whole", True) or had - {each.place for each in got.layers}:
                reasons = [*got.doubts.values(), *progress.unchecked]
                raise WindScreenError(" ".join(dict.fromkeys(reasons)))
    return got


def _rests_on(source: Source, order: Order) -> Record:
    """What a source's file depends on, besides the place."""
    if source in _OF_OSM and order.osm_file:
        file = Path(order.osm_file)
        stamp = [file.stat().st_size, int(file.stat().st_mtime)]
        return {"basis": file.name, "stamp": stamp, "reach": order.reach}
    basis = str(order.cell_size) if source is sources.LAND_COVER else ""
    return {"basis": basis, "reach": order.reach}


def _is_current(record: Record, source: Source, order: Order) -> bool:
    now = _rests_on(source, order)
    if order.downloads.refresh or not record.get("is_whole", True):
        return False
    if order.area.extent and record.get("reach", USUAL_REACH) < order.reach:
        return False
    if source not in _OF_OSM:
        return bool(record["basis"] == now["basis"])
    if not order.osm_file:
        return True
    if "stamp" in record:  # all of Geofabrik's files of a region have one name
        return bool((record["basis"], record["stamp"]) == (now["basis"], now["stamp"]))
    is_older = now["stamp"][1] <= (order.folder / source.file).stat().st_mtime
    return bool(record["basis"] == now["basis"] and is_older)
