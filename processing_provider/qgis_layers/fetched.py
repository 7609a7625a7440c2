"""How downloaded layers look, and their styles and credits stored in their GeoPackage."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsLineSymbol, QgsMarkerSymbol, QgsSingleSymbolRenderer, QgsVectorLayer

from ...algorithms import palette
from ...algorithms.parameters.themes import MARINE_THEMES, OSM_THEMES, SEA_OSM_THEMES, Theme
from ...algorithms.progress import Dataset, Progress
from . import files, styles
from .styles import Style

if TYPE_CHECKING:
    from ...algorithms.studies.data.sources import Layer
    from ...algorithms.studies.whole.gathering import Gathered

THEMES = {each.key: each for each in (*OSM_THEMES, *SEA_OSM_THEMES, *MARINE_THEMES)}
Span = tuple[float, float]
RASTER_STYLES: dict[str, Callable[[Span], Style]] = {
    "wind": styles.ATLAS_RAMPS[0],
    "power": styles.ATLAS_RAMPS[1],
    "shear": styles.ATLAS_RAMPS[0],
    "bathymetry": styles.seabed,
    "waves": partial(styles.ramp, unit="m"),
    "elevation": partial(styles.ramp, unit="m", colours=palette.TERRAIN_RAMP),
    "land_cover": lambda _: styles.classes(palette.land_cover_legend()),
    # A harbour has thousands of hours, and a busy lane ten.
    "shipping": lambda span: styles.ramp((0, min(span[1], 20)), "h/km²", palette.ENERGY_RAMP),
}


def theme_style(theme: Theme) -> Style:
    if theme.geometry == "polygon":
        return styles.polygon_fill(f"#70{theme.colour[1:]}", theme.colour)

    def dress(layer: QgsVectorLayer) -> None:
        if theme.geometry == "line":
            symbol = QgsLineSymbol.createSimple({"color": theme.colour, "width": "0.35"})
        else:
            look = {"color": theme.colour, "outline_color": "white", "size": "2"}
            symbol = QgsMarkerSymbol.createSimple(look)
        layer.setRenderer(QgsSingleSymbolRenderer(symbol))

    return dress


def credited(style: Style, title: str, credit: str, run: Progress) -> Style:
    """With this credit alone, and the run's recipe."""
    own = Progress()
    own.used(Dataset("", title, credit))
    own.recipes = run.recipes
    return styles.with_provenance(style, own, title)


def store_styles(path: Path, credits: Mapping[str, str], run: Progress) -> dict[str, Style]:
    """Inside the file, for one .qml beside it could not serve all its layers."""
    looks = {
        key: credited(theme_style(THEMES[key]), THEMES[key].title, credits[key], run)
        for key in credits
    }
    for name, look in looks.items():
        _store_inside(f"{path}|layername={name}", look)
    return looks


def style_of(layer: Layer, run: Progress) -> Style:
    plain = {"boundary": styles.BOUNDARY, "land": styles.LAND}.get(layer.look)
    if layer.span:
        plain = RASTER_STYLES[layer.look](layer.span)
    return credited(plain or theme_style(THEMES[layer.look]), layer.title, layer.credit, run)


def store_style(folder: Path, layer: Layer, run: Progress) -> None:
    if layer.span:
        files.save_raster_style(folder / layer.place, style_of(layer, run))
    else:
        _store_inside(str(folder / layer.place), style_of(layer, run))


def store_study_styles(found: Gathered, run: Progress) -> None:
    """For the new layers, and for those that a cancelled run left without one."""
    for layer in found.layers.values():
        if layer in found.new or not _has_style(found.folder / layer.place, layer):
            store_style(found.folder, layer, run)


def _has_style(path: Path, layer: Layer) -> bool:
    if layer.span:
        return path.with_suffix(".qml").exists()
    return QgsVectorLayer(str(path), "", "ogr").listStylesInDatabase()[0] > 0


def _store_inside(source: str, style: Style) -> None:
    from ...algorithms.formats.backends.osgeo_calls import calling_gdal

    with calling_gdal():  # which complains as QGIS reopens the file for writing, and back
        style(layer := QgsVectorLayer(source, "", "ogr"))
        layer.saveDefaultMetadata()
        save = getattr(layer, "saveStyleToDatabaseV2", None) or layer.saveStyleToDatabase
        save(source.rpartition("=")[2], "", True, "")
        del layer, save
