"""Downloads for the dock: run in a task, then put on the map and chosen as its inputs."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.gui import QgsMapCanvas

from ...algorithms.errors import Cancelled, WindScreenError
from ...algorithms.formats.staging import free_name, same_file, staged
from ...algorithms.parameters import downloads, site, wind
from ...algorithms.parameters.binding import read_settings
from ...algorithms.parameters.downloads import ReanalysisOrder
from ...algorithms.parameters.kinds import Parameter
from ...algorithms.progress import Progress, not_checked
from ...algorithms.sources import VectorSource
from ...algorithms.text import tr
from ...processing_provider import network
from ...processing_provider.qgis_layers import files, layers, styles
from ...processing_provider.qgis_layers.fetched import THEMES, store_style
from ...processing_provider.worker import on_qgis_thread
from ..map import map_layers
from ..session import Session
from .fetched_layers import inputs_among, show_fetched

if TYPE_CHECKING:
    from ...algorithms.formats.downloads.area import Area
    from ...algorithms.studies.data.sources import Layer

_ATLAS = {
    wind.WIND_SPEED: "wind-speed",
    wind.POWER_DENSITY: "power-density",
    wind.AIR_DENSITY_LAYER: "air-density",
}
_BOTTOM_UP = (
    site.BATHYMETRY,
    wind.AIR_DENSITY_LAYER,
    wind.POWER_DENSITY,
    wind.WIND_SPEED,
    site.BOUNDARY,
)

Fetched = tuple[Parameter, Path, styles.Style]  # the dock's input, its file and its look


@dataclass(frozen=True)
class Order:
    parts: list[str]  # atlas, bathymetry, boundary, hourly, or the key of a source for rules
    country: str | None
    extent: tuple[float, float, float, float] | None
    zones: VectorSource | None
    folder: Path
    values: dict[Parameter, Any]
    in_use: list[str]  # the files of the layers on the map, which Windows would not replace

    @property
    def area(self) -> Area:
        from ...algorithms.formats.downloads.area import Area

        return Area(self.country, self.extent, layers.world_map())

    def path(self, name: str) -> Path:
        path = self.folder / f"{place_name(self.country, self.extent)}_{name}"
        taken = (Path(each).parent if path.is_dir() else each for each in self.in_use)
        if not any(same_file(path, each) for each in taken):
            return path
        names = (path.with_name(f"{path.name}_{number}") for number in count(2))
        return (
            next(each for each in names if not each.exists()) if path.is_dir() else free_name(path)
        )


def place_name(country: str | None, extent: tuple[float, ...] | None) -> str:
    """For files and folders."""
    place = country or "_".join(f"{edge:.2f}" for edge in extent or ())
    return re.sub(r"[^-.0-9A-Za-z]+", "_", place)


def start_downloads(session: Session, canvas: QgsMapCanvas, order: Order) -> None:
    more: list[Layer] = []  # for rules, in a folder of their own
    folder, address = order.path("layers"), network.overpass_address()

    def work(progress: Progress) -> tuple[list[Fetched], list[str]]:
        fetched: list[Fetched] = []
        troubles = []
        for name, share in progress.split(order.parts):
            # With notes of its own, so that each layer carries only its own credit.
            part = share.afresh()
            try:
                if name in _PARTS:
                    found = list(_PARTS[name](order, part))
                    fetched += [(k, path, styles.with_provenance(s, part)) for k, path, s in found]
                else:
                    more.extend(_for_rules(name, order, folder, address, part))
            except Cancelled:
                raise
            except WindScreenError as error:  # one service that is down must not cost the others
                troubles.append(str(error))
            troubles += [note.text for note in part.notes if note.kind == "warning"]
        return fetched, troubles

    def done(result: tuple[list[Fetched], list[str]], noted: Progress) -> None:
        _show(session, canvas, order, *result)
        for layer in more:
            store_style(folder, layer, noted)
        ids = show_fetched(session.state.project, folder, more, noted, are_seen=True)
        session.state.update(inputs_among(more, ids))
        if more or result[0]:
            session.exported.emit(str(order.folder))

    session.tasks.start(tr("Downloading"), work, done)


def _for_rules(
    name: str, order: Order, folder: Path, address: str | None, progress: Progress
) -> list[Layer]:
    from ...algorithms.studies.data import sources

    own = (
        network.downloads(address),
        order.values[downloads.OSM_FILE],
        order.values[downloads.ACCEPT_TERMS],
    )
    got = sources.SOURCES[name].fetch(
        sources.Order(network.downloads(), order.area, folder, *own), progress
    )
    titles = (
        (THEMES[place.rpartition("=")[2]].title, reason) for place, reason in got.doubts.items()
    )
    for text in not_checked(titles):
        progress.warn(text)
    return got.layers


def _atlas(order: Order, progress: Progress) -> Iterator[Fetched]:
    from ...algorithms.studies.data.fetching import fetch_atlas

    height = order.values[downloads.LAYER_HEIGHT]
    paths = [order.path(f"{name}_{height}m.tif") for name in _ATLAS.values()]
    spans = fetch_atlas(network.downloads(), order.area, height, paths, progress)
    for key, path, span, style in zip(_ATLAS, paths, spans, styles.ATLAS_RAMPS):
        yield key, path, style(span or (0, 1))


def _bathymetry(order: Order, progress: Progress) -> Iterator[Fetched]:
    from ...algorithms.studies.data.fetching import fetch_bathymetry

    source = order.values[downloads.SOURCE]
    path = order.path(f"{source}.tif")
    yield (
        site.BATHYMETRY,
        path,
        styles.seabed(fetch_bathymetry(network.downloads(), order.area, source, path, progress)),
    )


def _boundary(order: Order, progress: Progress) -> Iterator[Fetched]:
    from ...algorithms.formats.downloads.boundary import maritime_zones

    path = order.path(f"{order.values[downloads.KIND]}.gpkg")
    table = maritime_zones(network.downloads(), order.area, order.values[downloads.KIND], progress)
    with staged() as staging:
        files.write_table(
            table, staging.path_for(path), styles.with_provenance(styles.BOUNDARY, progress)
        )
    yield site.BOUNDARY, path, styles.BOUNDARY


def _hourly(order: Order, progress: Progress) -> Iterator[Fetched]:
    from ...algorithms.studies.data.hourly import fetch_reanalysis

    names = (order.folder / f"era5_at_zones_{number}.csv" for number in range(1, 10_000))
    path, key = (
        next(p for p in names if not p.exists()),
        on_qgis_thread(lambda: network.stored_key(order.values[downloads.CDS_AUTH])),
    )
    if order.zones:
        fetch_reanalysis(
            network.downloads(),
            order.zones,
            read_settings(ReanalysisOrder, order.values.get),
            key,
            path,
            progress,
        )
        yield wind.REANALYSIS, path, styles.table


_PARTS = {"atlas": _atlas, "bathymetry": _bathymetry, "boundary": _boundary, "hourly": _hourly}


def _show(
    session: Session,
    canvas: QgsMapCanvas,
    order: Order,
    fetched: list[Fetched],
    troubles: list[str],
) -> None:
    project, found = session.state.project, {key: (path, style) for key, path, style in fetched}
    values: dict[Parameter, Any] = {wind.ATLAS_HEIGHT: None} if wind.WIND_SPEED in found else {}
    for key in (key for key in _BOTTOM_UP if key in found):
        path, style = found[key]
        layer = map_layers.show(project, f"download {key.key}", path, Path(path).stem, style)
        node = project.layerTreeRoot().findLayer(layer)
        node.setExpanded(key == wind.WIND_SPEED)
        node.setItemVisibilityChecked(key not in (wind.AIR_DENSITY_LAYER, wind.POWER_DENSITY))
        values[key] = layer.id()
    if wind.REANALYSIS in found:
        values[wind.REANALYSIS] = [str(found[wind.REANALYSIS][0])]
    session.state.update(values)
    if order.country and wind.WIND_SPEED in found:
        map_layers.zoom_soon(canvas, project, values[wind.WIND_SPEED])
    for trouble in troubles:
        session.state.trouble.emit(trouble)
