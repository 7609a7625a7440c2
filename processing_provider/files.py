"""Tables and styles written to files through QGIS, for the algorithms and the dock alike."""

from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsMapLayer,
    QgsRasterLayer,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ..algorithms.formats.staging import unwritable
from ..algorithms.table import Table
from ..algorithms.text import tr
from . import layers
from .styles import Style

_SPREADSHEETS = (".csv", ".xlsx", ".ods")


def write_table(table: Table, path: Path, style: Style) -> None:
    """Writes the table, reads its length back, and saves the style beside it."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    options.fileEncoding = "UTF-8"
    if not options.driverName:
        raise unwritable(path, tr("QGIS writes no tables of that type; try .gpkg or .csv"))
    writer = QgsVectorFileWriter.create(
        str(path),
        layers.fields_of(table),
        layers.wkb_type_of(table),
        QgsCoordinateReferenceSystem(table.crs if table.geometry_type else ""),
        QgsCoordinateTransformContext(),
        options,
    )
    is_spreadsheet = path.suffix.lower() in _SPREADSHEETS
    features = layers.features_of(table, is_spreadsheet)
    opened = writer.hasError() == QgsVectorFileWriter.WriterError.NoError
    added = opened and writer.addFeatures(features)
    reason = writer.errorMessage()
    del writer  # closes the file
    layer = QgsVectorLayer(str(path), path.stem, "ogr")
    if not added or layer.featureCount() < len(features):
        raise unwritable(path, reason or tr("the file came out incomplete"))
    if not is_spreadsheet:
        _save_beside(layer, path, style)


def save_raster_style(path: Path, style: Style) -> None:
    """QGIS applies a .qml of the same name on opening, which serves batch and command line too."""
    options = QgsRasterLayer.LayerOptions(loadDefaultStyle=False)
    _save_beside(QgsRasterLayer(str(path), path.stem, "gdal", options), path, style)


def _save_beside(layer: QgsMapLayer, path: Path, style: Style) -> None:
    style(layer)
    layer.saveNamedStyle(str(path.with_suffix(".qml")))
    layer.saveNamedMetadata(str(path.with_suffix(".qmd")))
