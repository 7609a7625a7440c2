"""One A4 page of a layout, filled with plain items that the user can edit."""

from __future__ import annotations

import base64
import math
from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemPage,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutMeasurement,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLegendStyle,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsPrintLayout,
    QgsRasterLayer,
    QgsRectangle,
    QgsTextFormat,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import QSizeF, Qt
from qgis.PyQt.QtGui import QColor, QFont

from ..qgis_layers.styles import as_plain_text

Box = tuple[float, float, float, float]  # left, top, width and height in mm

INK, QUIET, HEADING, ALARM = "#26323a", "#5f6e78", "#14496b", "#b23a0a"
_SEA = "#eef4f8"
_ROW_HEIGHT, _LINE_HEIGHT, _LETTER_WIDTH = 5.0, 3.4, 1.75  # mm


class Page:
    def __init__(self, layout: QgsPrintLayout) -> None:
        self._layout, pages = layout, layout.pageCollection()
        paper = QgsLayoutItemPage(layout)
        paper.setPageSize("A4", QgsLayoutItemPage.Orientation.Landscape)
        self._number = pages.pageCount()
        pages.addPage(paper)

    def text(self, text: str, box: Box, size: float, colour: str = INK, bold: bool = False) -> Any:
        label = QgsLayoutItemLabel(self._layout)
        label.setText(as_plain_text(text))
        if hasattr(label, "setTextFormat"):
            label.setTextFormat(_format(size, colour, bold))
        else:
            label.setFont(_font(size, bold))
            label.setFontColor(QColor(colour))
        self._place(label, box)
        return label

    def map(
        self,
        layers: Sequence[QgsMapLayer],
        extent: QgsRectangle,
        crs: QgsCoordinateReferenceSystem,
        box: Box,
    ) -> QgsLayoutItemMap:
        """With a scale bar. The layers are from the top down."""
        item = QgsLayoutItemMap(self._layout)
        item.setCrs(crs)
        item.setLayers(list(layers))
        item.setKeepLayerSet(True)
        item.setBackgroundColor(QColor(_SEA))
        item.setFrameEnabled(True)
        item.setFrameStrokeWidth(QgsLayoutMeasurement(0.15))
        self._place(item, box)
        item.zoomToExtent(extent)
        self._scale_bar(item, box)
        return item

    def legend(self, of: QgsLayoutItemMap, layers: Sequence[QgsMapLayer], box: Box) -> None:
        legend = QgsLayoutItemLegend(self._layout)
        legend.setLinkedMap(of)
        legend.setAutoUpdateModel(False)
        root = legend.model().rootGroup()
        root.removeAllChildren()
        entries = 0
        for layer in layers:
            node = root.addLayer(layer)
            entries += _as_raster_entry(legend, node) if isinstance(layer, QgsRasterLayer) else 1
            _keep_from_running(legend, node)
        is_long = 4.2 * (entries + len(layers)) > box[3]
        styles = QgsLegendStyle.Style
        for style in (styles.Subgroup, styles.SymbolLabel):
            _set_font(legend, style, 6.5 if is_long else 8, style == styles.Subgroup)
        legend.rstyle(styles.Symbol).setMargin(QgsLegendStyle.Side.Top, 0.9)
        legend.setSymbolWidth(4.5)
        legend.setSymbolHeight(2.8)
        legend.setBoxSpace(0)
        legend.setColumnCount(1 + is_long)
        legend.setSplitLayer(True)
        legend.setResizeToContents(False)
        self._place(legend, box)

    def figures(
        self, rows: Sequence[tuple[str, str]], left: float, top: float, width: float
    ) -> float:
        """Gives the height that they take. Labels, for Python cannot make a table on QGIS 3.22."""
        start = top
        for number, (name, value) in enumerate(rows):
            share = 0.72 if len(value) < 13 else 0.4
            lines = max(
                math.ceil(len(text) * _LETTER_WIDTH / (part * width))
                for text, part in ((name, share), (value, 1 - share))
            )
            height = _ROW_HEIGHT + _LINE_HEIGHT * (min(lines, 5) - 1)
            cells = (
                self.text(name, (left, top, share * width, height), 8),
                self.text(
                    value, (left + share * width, top, (1 - share) * width, height), 8, bold=True
                ),
            )
            cells[1].setHAlign(Qt.AlignmentFlag.AlignRight)
            for cell in cells:
                cell.setVAlign(Qt.AlignmentFlag.AlignVCenter)
                cell.setMarginX(1)
                cell.setBackgroundColor(QColor(_SEA))
                cell.setBackgroundEnabled(number % 2 == 0)
            top += height
        return top - start

    def picture(self, png: bytes, box: Box) -> None:
        item = QgsLayoutItemPicture(self._layout)
        address = f"base64:{base64.b64encode(png).decode()}"
        self._place(item, box)
        item.setPicturePath(address, QgsLayoutItemPicture.Format.FormatRaster)

    def _scale_bar(self, of: QgsLayoutItemMap, box: Box) -> None:
        tenth = of.extent().width() / 10_000
        power = 10 ** math.floor(math.log10(tenth))
        bar = QgsLayoutItemScaleBar(self._layout)
        bar.setLinkedMap(of)
        bar.setStyle("Single Box")
        bar.setUnits(QgsUnitTypes.DistanceUnit.DistanceKilometers)
        bar.setUnitLabel("km")
        bar.setNumberOfSegmentsLeft(0)
        bar.setNumberOfSegments(2)
        bar.setUnitsPerSegment(max(step for step in (1, 2, 5) if step * power <= tenth) * power)
        bar.setHeight(1.4)
        bar.setLabelBarSpace(1)
        bar.setTextFormat(_format(7.5))
        bar.setBackgroundEnabled(True)
        bar.setBackgroundColor(QColor(255, 255, 255, 200))
        self._layout.addLayoutItem(bar)
        bar.attemptResize(QgsLayoutSize(1, 1))  # it keeps the least size that it needs
        bar.attemptMove(QgsLayoutPoint(box[0] + 2, box[1] + box[3] - 9), page=self._number)

    def _place(self, item: Any, box: Box) -> None:
        self._layout.addLayoutItem(item)
        item.attemptResize(QgsLayoutSize(*box[2:]))
        item.attemptMove(QgsLayoutPoint(*box[:2]), page=self._number)


def _as_raster_entry(legend: QgsLayoutItemLegend, node: Any) -> int:
    """Drops the band's name and lengthens a ramp. Gives the number of lines that are left."""
    nodes = legend.model().layerLegendNodes(node)
    if len(nodes) > 1 and type(nodes[0]).__name__ == "QgsSimpleLegendNode":
        QgsMapLayerLegendUtils.setLegendNodeOrder(node, list(range(1, len(nodes))))
        legend.model().refreshLayerLegend(node)
    if node.layer().renderer().type() == "paletted":
        return len(nodes)
    node.setPatchSize(QSizeF(4.5, 16))
    return 5


def _keep_from_running(legend: QgsLayoutItemLegend, node: Any) -> None:
    """A layer's name and its classes' labels may come from someone else's file."""
    if as_plain_text(node.name()) != node.name():
        node.setCustomProperty("legend/title-label", as_plain_text(node.name()))
    for index, entry in enumerate(legend.model().layerOriginalLegendNodes(node)):
        label = str(entry.data(Qt.ItemDataRole.DisplayRole) or "")
        if as_plain_text(label) != label:
            QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, index, as_plain_text(label))
    legend.model().refreshLayerLegend(node)


def _set_font(legend: QgsLayoutItemLegend, style: Any, size: float, bold: bool) -> None:
    if hasattr(legend.rstyle(style), "setTextFormat"):
        legend.rstyle(style).setTextFormat(_format(size, INK, bold))
    else:
        legend.setStyleFont(style, _font(size, bold))


def _font(size: float, bold: bool) -> QFont:
    font = QFont()
    font.setPointSizeF(size)
    font.setBold(bold)
    return font


def _format(size: float, colour: str = INK, bold: bool = False) -> QgsTextFormat:
    style = QgsTextFormat()
    style.setFont(_font(size, bold))
    style.setSize(size)
    style.setColor(QColor(colour))
    return style
