"""How result layers look. A style is a function that dresses a layer."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Sequence
from functools import partial

from qgis.core import (
    Qgis,
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsFillSymbol,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsMapLayer,
    QgsMarkerSymbol,
    QgsPalettedRasterRenderer,
    QgsPalLayerSettings,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
    QgsSingleSymbolRenderer,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ...algorithms import palette
from ...algorithms.progress import Progress
from ...algorithms.results import columns as col
from ...algorithms.results.rows import Column
from ...algorithms.text import tr

Style = Callable[[QgsMapLayer], None]
MARKS, UNCREDITED = "windscreen", "windscreen inputs"  # lists of keywords in a layer's metadata
SYNTHETIC, UNCHECKED = "synthetic", "unchecked"  # among the marks


def as_plain_text(text: str) -> str:
    """For a label or a legend, in which QGIS would run what stands between [% and %]."""
    return text.replace("[%", "[ %")


def ramp(
    span: tuple[float, float], unit: str = "", colours: Sequence[str] = palette.WIND_RAMP
) -> Style:
    low, high = _rounded(*span)
    steps = [(index / (len(colours) - 1), QColor(each)) for index, each in enumerate(colours)]

    def dress(layer: QgsRasterLayer) -> None:
        stops = [QgsGradientStop(*step) for step in steps[1:-1]]
        function = QgsColorRampShader(
            low, high, QgsGradientColorRamp(steps[0][1], steps[-1][1], False, stops)
        )
        values = [(low + share * (high - low), colour) for share, colour in steps]
        function.setColorRampItemList(
            [QgsColorRampShader.ColorRampItem(v, c, f"{v:.4g} {unit}") for v, c in values]
        )
        legend = QgsColorRampLegendNodeSettings()
        legend.setSuffix(f" {unit}".rstrip())
        function.setLegendSettings(legend)
        shader = QgsRasterShader(low, high)
        shader.setRasterShaderFunction(function)
        renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
        renderer.setClassificationMin(low)
        renderer.setClassificationMax(high)
        layer.setRenderer(renderer)

    return dress


def classes(entries: Sequence[tuple[int, str, str]], opacity: float = 1.0) -> Style:
    """Each entry is a value, its colour and its label. Other values stay clear."""

    def dress(layer: QgsRasterLayer) -> None:
        items = [
            QgsPalettedRasterRenderer.Class(v, QColor(colour), as_plain_text(label))
            for v, colour, label in entries
        ]
        renderer = QgsPalettedRasterRenderer(layer.dataProvider(), 1, items)
        renderer.setOpacity(opacity)
        layer.setRenderer(renderer)

    return dress


def suitable(layer: QgsRasterLayer) -> None:
    classes([(1, palette.SUITABLE_COLOUR, tr("Suitable"))], 0.65)(layer)


def table(layer: QgsVectorLayer) -> None:
    """Headings with units in the attribute table."""
    names, columns = layer.fields().names(), Column.by_name
    if col.FARM_CF_PCT.name in names:  # then the plain figures are one turbine's
        columns = columns | {each.name: each for each in col.FLAT_LOSS}
    for index, name in enumerate(names):
        if name in columns:
            layer.setFieldAlias(index, columns[name].label)


def zones(layer: QgsVectorLayer) -> None:
    table(layer)
    fill = {"color": "255,255,255,70", "outline_color": palette.ZONE_COLOUR, "outline_width": "0.6"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(fill)))
    _label(layer)


def regions(layer: QgsVectorLayer) -> None:
    table(layer)
    polygon_fill("transparent", "#26323a", "no")(layer)
    _label(layer, are_small=False)


def points(layer: QgsVectorLayer) -> None:
    table(layer)
    if not layer.isSpatial():
        return
    marker = {"color": palette.ZONE_COLOUR, "outline_color": "white", "size": "2.4"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsMarkerSymbol.createSimple(marker)))
    _label(layer)


def turbines(layer: QgsVectorLayer) -> None:
    table(layer)
    marker = {"color": "#26323a", "outline_color": "white", "size": "1.6"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsMarkerSymbol.createSimple(marker)))


def polygon_fill(fill: str, outline: str, pattern: str = "solid") -> Style:
    def dress(layer: QgsVectorLayer) -> None:
        symbol = QgsFillSymbol.createSimple({"style": pattern, "outline_color": outline})
        symbol.setColor(QColor(fill))
        layer.setRenderer(QgsSingleSymbolRenderer(symbol))

    return dress


def seabed(span: tuple[float, float]) -> Style:
    """The colours go to the depths at which turbines can stand."""
    return ramp((min(max(span[0], -1000), -1), 0), "m", palette.DEPTH_COLOURS[::-1])


BOUNDARY = polygon_fill("transparent", "#333333", "no")
LAND = polygon_fill(palette.LAND_COLOUR, "#8a8370")
ATLAS_RAMPS: tuple[Callable[[tuple[float, float]], Style], ...] = (
    partial(ramp, unit="m/s"),
    partial(ramp, unit="W/m²", colours=palette.ENERGY_RAMP),
    partial(ramp, unit="kg/m³"),
)


def with_provenance(style: Style, progress: Progress, title: str = "") -> Style:
    """Also puts the run's credits, assumptions and recipe into the layer's metadata."""
    credits = progress.credits
    notes = "\n".join(note.text for note in progress.notes if note.kind != "input")
    history = [each.as_json() for each in progress.recipes]
    keywords = {
        MARKS: [SYNTHETIC] * progress.synthetic
        + progress.cautions
        + [UNCHECKED] * bool(progress.unchecked),
        UNCREDITED: list(dict.fromkeys(d.name for d in progress.datasets if not d.credit)),
    }

    def dress(layer: QgsMapLayer) -> None:
        style(layer)
        metadata = layer.metadata()
        metadata.setRights(credits)
        metadata.setLicenses(
            sorted(
                set(
                    re.findall(
                        "CC BY 4.0|ODbL|public domain|Copernicus DEM licence", " ".join(credits)
                    )
                )
            )
        )
        metadata.setTitle(title and progress.labelled(title))
        metadata.setAbstract(notes)
        metadata.setHistory(history)
        metadata.setKeywords({key: words for key, words in keywords.items() if words})
        layer.setMetadata(metadata)

    return dress


def _label(layer: QgsVectorLayer, are_small: bool = True) -> None:
    names = layer.fields().names()
    field = next((name for name in ("name", "station") if name in names), None)
    if field is None:
        return
    text = QgsTextFormat()
    text.setSize(9)
    halo = text.buffer()
    halo.setEnabled(True)
    halo.setSize(0.9)
    text.setBuffer(halo)
    settings = QgsPalLayerSettings()
    settings.fieldName = (
        f"""concat("rank" || '. ', "{field}")""" if "rank" in names else f'"{field}"'
    )
    settings.isExpression = True
    if "period" in names:  # a station has many rows, and needs one label
        settings.fieldName = f'if($id = minimum($id, "{field}"), "{field}", NULL)'
    settings.setFormat(text)
    placements = getattr(Qgis, "LabelPlacement", None) or QgsPalLayerSettings.Placement
    if layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry:
        # Zones are small on a country's map, and a label on top would hide them.
        settings.placement = placements.OutsidePolygons if are_small else placements.Horizontal
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def _rounded(low: float, high: float) -> tuple[float, float]:
    if not low <= high:
        return 0.0, 1.0
    step = 10.0 ** math.floor(math.log10(max(high - low, abs(high) / 100, 1e-9)) - 1)
    first = math.floor(low / step)
    return round(first * step, 10), round(max(math.ceil(high / step), first + 1) * step, 10)
