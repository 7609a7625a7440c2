"""Each source of a study's layers, fetched into one folder under fixed names."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Any

import shapely.wkb
from shapely.geometry import box
from shapely.ops import unary_union

from ...errors import Cancelled, Unwritable, WindScreenError
from ...formats.downloads.area import Area, grown, main_parts
from ...formats.downloads.boundary import maritime_zones, waters
from ...formats.downloads.cache import Downloads
from ...formats.geo.layer_set import LayerSet, new_layer_set, parts_by_geometry
from ...parameters.downloads import ReanalysisOrder
from ...parameters.site import PERCENTILE
from ...parameters.themes import BUILDINGS, MARINE_THEMES, OSM_THEMES, SEA_OSM_THEMES, Theme
from ...progress import Dataset, Progress
from ...sources import FilePath
from ...text import tr
from .coast import fetch_land
from .fetching import Span, fetch_atlas, fetch_bathymetry
from .ground import fetch_elevation, fetch_land_cover
from .marine import fetch_marine, fetch_shipping
from .osm import fetch_osm
from .waves import fetch_waves

USUAL_REACH = 3000.0  # m beyond an extent, unless a rule has a longer setback
_WITHOUT_BUILDINGS = [each for each in OSM_THEMES if each is not BUILDINGS]


@dataclass(frozen=True)
class Order:
    downloads: Downloads
    area: Area
    folder: Path
    overpass: Downloads | None = None  # where that has an address of its own
    osm_file: FilePath | None = None
    accept_terms: bool = False  # Open-Meteo's
    cell_size: float | None = None  # m, that the land cover must have
    reach: float = USUAL_REACH

    @property
    def surroundings(self) -> Area:
        """For features, whose setbacks reach into the area from outside it."""
        extent = self.area.extent
        return replace(self.area, extent=grown(extent, self.reach)) if extent else self.area


@dataclass(frozen=True)
class Layer:
    """`place` is as a rule names it: a file in the folder, perhaps with |layername=."""

    place: str
    look: str  # a theme's key, or the kind of a raster
    title: str
    credit: str = ""
    span: Span | None = None  # of a raster's values
    count: int = 1  # of features


@dataclass
class Got:
    layers: list[Layer]
    doubts: dict[str, str] = field(default_factory=dict)  # by place: why not all of it is here
    is_whole: bool = True  # false if a later try might give more


@dataclass(frozen=True)
class Source:
    key: str
    title: str
    file: str
    fetch: Callable[[Order, Progress], Got]


def _raster(
    place: str, look: str, title: str, fetch: Callable[[Order, Path, Progress], Any]
) -> Source:
    def fetched(order: Order, progress: Progress) -> Got:
        span = fetch(order, order.folder / place, progress)
        layer = Layer(place, look, title, _credit(progress), span)
        return Got([layer], is_whole=not progress.unchecked)

    return Source(look, title, place, fetched)


def _credit(progress: Progress) -> str:
    return "; ".join(progress.credits)


def _atlas(height: str, index: int, order: Order, path: Path, progress: Progress) -> Span | None:
    paths = [None] * index + [path]
    return fetch_atlas(order.downloads, order.area, height, paths, progress)[index]


def _bathymetry(order: Order, path: Path, progress: Progress) -> Span:
    try:
        return fetch_bathymetry(order.downloads, order.area, "etopo", path, progress)
    except (Cancelled, Unwritable):
        raise
    except WindScreenError as error:
        progress.assume(tr("GEBCO stands in for ETOPO: {reason}", reason=error))
    return fetch_bathymetry(order.downloads, order.area, "gebco", path, progress)


def _waves(order: Order, path: Path, progress: Progress) -> Span:
    asked = ReanalysisOrder(accept_terms=order.accept_terms), PERCENTILE.default, path, progress
    try:
        return fetch_waves(order.downloads, order.area, "ww3", *asked)
    except WindScreenError as error:
        if isinstance(error, (Cancelled, Unwritable)) or not order.accept_terms:
            raise
    return fetch_waves(order.downloads, order.area, "era5", *asked)


def _of_themes(file: str, found: LayerSet, themes: Sequence[Theme]) -> list[Layer]:
    return [
        Layer(
            f"{file}|layername={t.key}",
            t.key,
            t.title,
            found.credits[t.key],
            count=found.counts[t.key],
        )
        for t in themes
        if t.key in found.credits
    ]


def _osm(file: str, themes: Sequence[Theme], order: Order, progress: Progress) -> Got:
    asked = order.overpass or order.downloads, order.surroundings, themes, order.osm_file
    return Got(_of_themes(file, fetch_osm(*asked, order.folder / file, progress), themes))


def _osm_at_sea(order: Order, progress: Progress) -> Got:
    area, path = order.surroundings, order.folder / "sea_osm.gpkg"
    sea = waters(order.downloads, area, progress.part(0, 0))
    asked = order.overpass or order.downloads, area, SEA_OSM_THEMES, order.osm_file
    found = fetch_osm(*asked, path, progress, sea)
    progress.warn(
        tr(
            "At sea, OpenStreetMap is much thinner than a national source: it lacks many cables, "
            "traffic schemes and protected areas."
        )
    )
    return Got(_of_themes(path.name, found, SEA_OSM_THEMES))


def _marine(order: Order, progress: Progress) -> Got:
    path = order.folder / "marine.gpkg"
    found = fetch_marine(order.downloads, order.surroundings, MARINE_THEMES, path, progress)
    doubts = {f"marine.gpkg|layername={key}": reason for key, reason in found.doubts.items()}
    return Got(_of_themes("marine.gpkg", found.layers, MARINE_THEMES), doubts, found.is_whole)


def _polygons(
    name: str, title: str, shapes: Sequence[Any], order: Order, progress: Progress
) -> Got:
    with new_layer_set(order.folder / f"{name}.gpkg") as layers:
        layers.add_layer(name, "polygon", {})
        layers.credits[name] = _credit(progress)
        for kind, part in (each for shape in shapes for each in parts_by_geometry(shape)):
            if kind == "polygon":
                layers.add(name, part.wkb, {})
        if not layers.counts:
            raise WindScreenError(
                tr("There is none in this area; check the place, and sea or land.")
            )
    return Got([Layer(f"{name}.gpkg|layername={name}", name, title, layers.credits[name])])


def _coast(order: Order, progress: Progress) -> Got:
    land = fetch_land(order.downloads, order.area, "simplified", progress)
    return _polygons(
        "land", tr("Land"), list(map(shapely.wkb.loads, land.geometries)), order, progress
    )


def _waters(order: Order, progress: Progress) -> Got:
    zones = maritime_zones(order.downloads, order.area, "eez", progress)
    whole = unary_union([shapely.wkb.loads(each).buffer(0) for each in zones.geometries])
    extent = order.area.extent
    own = whole & box(*extent) if extent else main_parts(whole, progress)
    return _polygons("boundary", tr("Boundary"), [own], order, progress)


def _border(order: Order, progress: Progress) -> Got:
    own = order.area.land(progress)
    if order.area.country:
        own = own & order.area.outline()
        progress.used(Dataset(tr("boundary"), "Natural Earth", "Natural Earth; public domain"))
        progress.assume(
            tr("The country's border is Natural Earth's, which is off by a kilometre or two.")
        )
    return _polygons("boundary", tr("Boundary"), [own], order, progress)


WIND = _raster("wind-speed_100m.tif", "wind", tr("Mean wind speed"), partial(_atlas, "100", 0))
POWER = _raster("power-density_100m.tif", "power", tr("Power density"), partial(_atlas, "100", 1))
SHEAR = _raster(
    "wind-speed_150m.tif", "shear", tr("Wind speed at a second height"), partial(_atlas, "150", 0)
)
BATHYMETRY = _raster("bathymetry.tif", "bathymetry", tr("Bathymetry"), _bathymetry)
LAND_COVER = _raster(
    "land_cover.tif",
    "land_cover",
    tr("Land cover"),
    lambda order, *rest: fetch_land_cover(order.downloads, order.area, order.cell_size, *rest),
)
ELEVATION = _raster(
    "elevation.tif",
    "elevation",
    tr("Elevation"),
    lambda order, *rest: fetch_elevation(order.downloads, order.area, 90, None, *rest),
)
SHIPPING = _raster(
    "shipping.tif",
    "shipping",
    tr("Shipping density"),
    lambda order, *rest: fetch_shipping(order.downloads, order.area, *rest),
)
WAVES = _raster("waves.tif", "waves", tr("Extreme wave height"), _waves)
OSM = Source("osm", "OpenStreetMap", "osm.gpkg", partial(_osm, "osm.gpkg", _WITHOUT_BUILDINGS))
HOUSES = Source(
    "buildings", BUILDINGS.title, "buildings.gpkg", partial(_osm, "buildings.gpkg", [BUILDINGS])
)
SEA_OSM = Source("sea_osm", tr("OpenStreetMap at sea"), "sea_osm.gpkg", _osm_at_sea)
MARINE = Source("marine", tr("Uses of the sea"), "marine.gpkg", _marine)
COAST = Source("land", tr("Coastline"), "land.gpkg", _coast)
WATERS = Source("waters", tr("Boundary"), "boundary.gpkg", _waters)
BORDER = Source("border", tr("Boundary"), "boundary.gpkg", _border)
SOURCES = {
    each.key: each for each in (LAND_COVER, ELEVATION, OSM, HOUSES, MARINE, SHIPPING, WAVES, COAST)
}
