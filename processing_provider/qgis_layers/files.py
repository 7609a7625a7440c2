"""Tables and styles written to files through QGIS, for the algorithms and the dock alike."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsMapLayer,
    QgsRasterLayer,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ...algorithms.errors import WindScreenError
from ...algorithms.formats.completeness import check_written
from ...algorithms.formats.staging import unwritable
from ...algorithms.progress import Progress
from ...algorithms.results.table import Table, with_coordinates
from ...algorithms.text import tr
from . import layers
from .styles import Style

_SPREADSHEETS = (".csv", ".xlsx", ".ods")
_SHAPEFILE_TEXT = 254  # QGIS would ask for 255, and GDAL warn of it


def write_table(
    table: Table, path: Path, style: Style | None, progress: Progress | None = None
) -> None:
    """Writes the table, reads its length back, and saves any style beside it."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    options.fileEncoding = "UTF-8"
    if not options.driverName:
        raise unwritable(path, tr("QGIS writes no tables of that type; try .gpkg or .csv"))
    if path.suffix.lower() == ".shp" and not table.geometry_type:
        raise WindScreenError(
            tr(
                "{name} is a table without geometry, which a shapefile cannot hold; use .gpkg or "
                ".csv.",
                name=path.name,
            )
        )
    is_spreadsheet = path.suffix.lower() in _SPREADSHEETS
    table = with_coordinates(table) if is_spreadsheet else table
    writer = QgsVectorFileWriter.create(
        str(path),
        layers.fields_of(table, _SHAPEFILE_TEXT * (path.suffix.lower() == ".shp")),
        layers.wkb_type_of(table),
        QgsCoordinateReferenceSystem(table.crs if table.geometry_type else ""),
        QgsCoordinateTransformContext(),
        options,
    )
    progress = progress or Progress()
    features = layers.each_feature(table, progress, is_spreadsheet)
    try:
        added = writer.hasError() == QgsVectorFileWriter.WriterError.NoError
        for feature in features:
            if not (added := added and writer.addFeature(feature)):
                break
        reason = writer.errorMessage()
    finally:
        del writer  # closes the file, which a cancel must do too before it can be removed
    progress.check()
    if added:
        check_written(path)
    with _closed_after(QgsVectorLayer(str(path), path.stem, "ogr")) as layer:
        if not added or layer.featureCount() < len(table.rows) or _lacks_index(layer, path):
            raise unwritable(path, reason or tr("the file came out incomplete"))
        if style and is_spreadsheet:  # it has no place of its own for credits and recipe
            style(layer)
            layer.saveNamedMetadata(str(path.with_suffix(".qmd")))
            check_written(path.with_suffix(".qmd"))
        elif style:
            _save_beside(layer, path, style)


@contextmanager
def _closed_after(layer: QgsMapLayer) -> Iterator[QgsMapLayer]:
    """An error's traceback would keep the file open, and QGIS would crash on it as it exits."""
    try:
        yield layer
    finally:
        sip.delete(layer)


def _lacks_index(layer: QgsVectorLayer, path: Path) -> bool:
    """A GeoPackage gets its index last, and a failure then is not reported."""
    if path.suffix.lower() != ".gpkg" or not (layer.isSpatial() and layer.featureCount()):
        return False
    with closing(sqlite3.connect(f"{path.absolute().as_uri()}?immutable=1", uri=True)) as database:
        names = database.execute("SELECT name FROM sqlite_master WHERE type = 'trigger'").fetchall()
    return not any(name.startswith("rtree_") for (name,) in names)


def save_raster_style(path: Path, style: Style) -> None:
    """QGIS applies a .qml of the same name on opening, which serves batch and command line too."""
    from ...algorithms.formats.backends.osgeo_calls import calling_gdal

    options = QgsRasterLayer.LayerOptions(loadDefaultStyle=False)
    with calling_gdal():  # GDAL complains when QGIS asks for the histogram of a level band
        layer = QgsRasterLayer(str(path), path.stem, "gdal", options)
    with _closed_after(layer):
        _save_beside(layer, path, style)


def _save_beside(layer: QgsMapLayer, path: Path, style: Style) -> None:
    style(layer)
    layer.saveNamedStyle(str(path.with_suffix(".qml")))
    layer.saveNamedMetadata(str(path.with_suffix(".qmd")))
    check_written(path.with_suffix(".qml"))
