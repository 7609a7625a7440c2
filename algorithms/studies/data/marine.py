"""What else uses the sea: EMODnet's layers where it reaches, and the world's ports."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import product
from typing import Any

import numpy as np
from shapely.geometry import Point, box

from ...errors import Cancelled, Unwritable, WindScreenError
from ...formats.downloads import emodnet, lists
from ...formats.downloads.area import Area, grown
from ...formats.downloads.boundary import waters
from ...formats.downloads.cache import Downloads, dated
from ...formats.downloads.geojson import fields_of, geometry_of
from ...formats.downloads.web import Refused, Silent
from ...formats.geo.geodesy import Bounds
from ...formats.geo.layer_set import LayerSet, new_layer_set, parts_by_geometry
from ...formats.geo.raster import open_raster
from ...formats.geo.raster_output import RasterOutput
from ...parameters.themes import MARINE_THEMES, PORTS, Theme
from ...progress import Dataset, Progress, not_checked
from ...sources import FilePath
from ...spatial.tiles import Tile, write_rasters
from ...text import listing, tr
from .fetching import Span

_PORTS_WITHIN = 300_000.0  # m
_SAMPLES = 5  # along each side, to tell whose waters these are
_THIN = 1e-5  # degrees; the half-width given to a point or line in a layer of areas


@dataclass
class Marine:
    layers: LayerSet
    doubts: dict[str, str] = field(default_factory=dict)  # by theme: why not, or not all, is there
    is_whole: bool = True  # false if a later try might give more

    def gaps(self) -> list[str]:
        titles = {each.key: each.title for each in MARINE_THEMES}
        return not_checked((titles[key], reason) for key, reason in self.doubts.items())


def fetch_marine(
    downloads: Downloads, area: Area, themes: Sequence[Theme], path: FilePath, progress: Progress
) -> Marine:
    """A layer that was not checked is not written, so that no rule can pass on it."""
    shape = waters(downloads, area, progress.part(0, 0))
    owners, down = _owners(shape, area), None
    with new_layer_set(path) as layers:
        found = Marine(layers)
        for theme, part in progress.split(themes):
            try:
                if theme is PORTS:
                    _add_ports(downloads, shape.bounds, layers, part)
                elif not owners & emodnet.COUNTRIES:
                    found.doubts[theme.key] = _outside()
                elif down:
                    raise down
                else:
                    _add_theme(downloads, theme, shape.bounds, owners, found, part)
            except (Cancelled, Unwritable):
                raise
            except WindScreenError as error:
                found.doubts[theme.key], found.is_whole = str(error), False
                down = down or (error if _is_down(error) else None)
        if not layers.credits:
            raise WindScreenError(" ".join(dict.fromkeys(found.doubts.values())))
        for key in found.doubts.keys() & layers.credits.keys():
            layers.credits[key] += f". {found.doubts[key]}".rstrip(".")
    progress.understood(
        listing(
            (f"{t.title}: {layers.counts[t.key]}" for t in themes if t.key in layers.credits), 20
        )
    )
    progress.assume(tr("EMODnet has what each country reports: an empty layer proves nothing."))
    return found


def fetch_shipping(downloads: Downloads, area: Area, path: FilePath, progress: Progress) -> Span:
    shape = waters(downloads, area, progress.part(0, 0))
    if not _owners(shape, area) & emodnet.COUNTRIES:
        raise WindScreenError(_outside())
    reply = emodnet.fetch_shipping(
        downloads, (shape.envelope & box(*emodnet.EUROPE)).bounds, progress.part(0, 0.8)
    )
    progress.used(
        Dataset(tr("shipping"), f"EMODnet {emodnet.SHIPPING_YEAR}", dated(emodnet.CREDIT, [reply]))
    )
    raster = replace(open_raster(reply), valid=(0, 1e30))
    output = RasterOutput(path, [("vessel_density", "h/km²/month")])
    with raster.pool:
        written = write_rasters(
            lambda tile: Tile([raster.read(tile)]), raster.grid, [output], progress.part(0.8, 1)
        )
    return written.ranges[0]


def _outside() -> str:
    return tr("EMODnet does not cover these waters.")


def _partly(covered: set[str | None]) -> str:
    return tr(
        "EMODnet covers only part of the area, the waters of {codes}.",
        codes=listing(sorted(map(str, covered))),
    )


def _owners(shape: Any, area: Area) -> set[str | None]:
    """Whose waters, by the nearest land; None for what is not in Europe."""
    west, south, east, north = shape.bounds
    steps = (np.arange(_SAMPLES) + 0.5) / _SAMPLES
    points = map(Point, product(west + steps * (east - west), south + steps * (north - south)))
    inside = [each for each in points if shape.contains(each)] or [shape.representative_point()]
    named, europe = area.code if not area.extent else None, box(*emodnet.EUROPE)
    return {(named or area.nearest_code(p.x, p.y)) if europe.contains(p) else None for p in inside}


def _is_down(error: WindScreenError) -> bool:
    return isinstance(error, Silent) or (isinstance(error, Refused) and error.may_pass)


def _add_theme(
    downloads: Downloads,
    theme: Theme,
    bounds: Bounds,
    owners: set[str | None],
    found: Marine,
    progress: Progress,
) -> None:
    """A layer that the service has withdrawn costs only the waters that it was for."""
    features, replies, refused = [], [], list[str]()
    for name, part in progress.split(theme.layers):
        try:
            own, files = emodnet.fetch_features(downloads, name, bounds, part)
        except Refused as error:
            if error.may_pass or len(refused) + 1 == len(theme.layers):
                raise
            refused.append(name)
            continue
        features += [
            (geometry_of(f), (f.get("properties") or {}) | {"provider": name}) for f in own
        ]
        replies += files

    suppliers = {emodnet.SUPPLIERS[name] for name in theme.layers if name in emodnet.SUPPLIERS}
    covered = owners & (suppliers or emodnet.COUNTRIES)
    missed = [name for name in refused if not suppliers or emodnet.SUPPLIERS.get(name) in owners]
    if missed:
        found.doubts[theme.key] = tr("EMODnet did not give {layers}.", layers=listing(missed))
        found.is_whole = False
    elif covered != owners:
        found.doubts[theme.key] = _partly(covered) if covered else _outside()
    if not features and (missed or not covered):
        return  # a rule would pass on an empty layer

    layers = found.layers
    # A rule on the status must hold where no farm, and so no field, is.
    fields = fields_of(record for _, record in features)
    layers.add_layer(theme.key, theme.geometry, {"provider": str, "status": str} | fields)
    for shape, record in features:
        for kind, piece in parts_by_geometry(shape):
            layers.add(theme.key, _as(theme.geometry, kind, piece).wkb, record)
    credit = dated(emodnet.CABLES_CREDIT if suppliers else emodnet.CREDIT, replies)
    layers.credits[theme.key] = credit
    progress.used(Dataset(tr("rule"), "EMODnet", credit))


def _as(wanted: str, kind: str, shape: Any) -> Any:
    if kind == wanted:
        return shape
    if wanted == "point":
        return shape.centroid
    area = shape if kind == "polygon" else shape.buffer(_THIN, 1)
    return area if wanted == "polygon" else area.boundary


def _add_ports(downloads: Downloads, bounds: Bounds, layers: LayerSet, progress: Progress) -> None:
    (ports, reply), (west, south, east, north) = (
        lists.fetch_ports(downloads, progress),
        grown(bounds, _PORTS_WITHIN),
    )
    layers.add_layer(PORTS.key, PORTS.geometry, {"name": str, "size": str})
    for port in ports:
        if west <= port["lon"] <= east and south <= port["lat"] <= north:
            layers.add(PORTS.key, Point(port["lon"], port["lat"]).wkb, port)
    layers.credits[PORTS.key] = credit = dated(lists.PORTS_CREDIT, [reply])
    progress.used(Dataset(PORTS.title.lower(), "World Port Index", credit))
