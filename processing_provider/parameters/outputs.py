"""An algorithm's results: written aside, styled and named, and moved into place all together."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
)

from ...algorithms.formats.staging import Diverted, Staging, same_file, unwritable
from ...algorithms.parameters.outputs import NumberResult, Output, RasterResult, TableResult
from ...algorithms.progress import Progress
from ...algorithms.results.table import Table
from ..qgis_layers import files, layers, styles
from ..qgis_layers.styles import Style


class Outputs:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        values: dict[str, Any],
        context: QgsProcessingContext,
        staging: Staging,
        progress: Progress,
    ) -> None:
        self._algorithm, self._values, self._context = algorithm, values, context
        self._progress, self._staging = progress, staging
        self._staged: dict[str, Path] = {}
        self.results: dict[str, Any] = {}
        for definition in algorithm.destinationParameterDefinitions():
            key = definition.name()
            if path := self._file_for(key, definition):
                self.results[key] = path
                if definition.type() != "folderDestination":
                    self._staged[key] = staging.path_for(path)

    def is_wanted(self, output: Output) -> bool:
        return bool(self._destination(output.key)) or output.key in self._staged

    def otherwise_to(self, output: Output, path: Path, is_loaded: bool = False) -> None:
        """Where an output goes that was not named."""
        if self.is_wanted(output):
            return
        self.results[output.key], self._staged[output.key] = str(path), self._staging.path_for(path)
        if is_loaded and (project := self._context.project()):
            details = QgsProcessingContext.LayerDetails(output.name, project, output.key)
            self._context.addLayerToLoadOnCompletion(str(path), details)

    def path(self, output: Output) -> Path | None:
        """Where to write a file output; None if it is to be skipped."""
        return self._staged.get(output.key)

    def skip(self, output: Output) -> None:
        self._staged.pop(output.key, None)
        to_load = self._context.layersToLoadOnCompletion()
        if to_load.pop(self.results.pop(output.key, None), None):
            self._context.setLayersToLoadOnCompletion(to_load)

    def number(self, output: NumberResult, value: float | None) -> None:
        self.results[output.key] = None if value is None else float(value)

    def follow(self, result: Diverted, context: QgsProcessingContext) -> None:
        """Points the results, and the layers that QGIS is to load, at the file's other name."""
        to_load = context.layersToLoadOnCompletion()
        for key, path in list(self.results.items()):
            if isinstance(path, str) and same_file(path, result.target):
                self.results[key] = str(result.stand_in)
                if path in to_load:
                    to_load[self.results[key]] = to_load.pop(path)
        context.setLayersToLoadOnCompletion(to_load)

    def raster(self, output: RasterResult, style: Style, name: str = "") -> None:
        """Styles a raster that the core has written."""
        if path := self.path(output):
            files.save_raster_style(
                path, styles.with_provenance(style, self._progress, name or output.name)
            )
            self._dress_on_loading(output.key, style, name)

    def table(self, output: TableResult, table: Table, style: Style = styles.table) -> None:
        key = output.key
        if key in self._staged:
            credited = styles.with_provenance(style, self._progress, output.name)
            files.write_table(table, self._staged[key], credited, self._progress)
            value = self._values.get(key)
            if isinstance(value, QgsProcessingOutputLayerDefinition) and value.destinationProject:
                details = QgsProcessingContext.LayerDetails(
                    value.destinationName, value.destinationProject, key
                )
                self._context.addLayerToLoadOnCompletion(self.results[key], details)
        elif self._destination(key):
            crs = QgsCoordinateReferenceSystem(table.crs if table.geometry_type else "")
            sink, self.results[key] = self._algorithm.parameterAsSink(
                self._values,
                key,
                self._context,
                layers.fields_of(table),
                layers.wkb_type_of(table),
                crs,
            )
            features = layers.each_feature(table, self._progress)
            if sink is None or not all(map(sink.addFeature, features)):
                raise unwritable(self._destination(key), sink.lastError() if sink else "?")
        else:
            return
        self._dress_on_loading(key, style)

    def load(self, source: str, name: str, style: Style) -> None:
        """A layer within a file or folder, for the dialog to put on the map."""
        if project := self._context.project():
            details = QgsProcessingContext.LayerDetails(name, project, name)
            details.forceName = True
            details.setPostProcessor(_Dresser(style))
            self._context.addLayerToLoadOnCompletion(source, details)

    def _destination(self, key: str) -> str:
        value = self._values.get(key)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        if isinstance(value, QgsProperty):
            value = value.value(self._context.expressionContext())[0]
        definition = self._algorithm.parameterDefinition(key)
        return str(layers.plain_value(value) or (definition and definition.defaultValue()) or "")

    def _file_for(self, key: str, definition: Any) -> str:
        """Empty for an output that is skipped, or that goes to memory or a database."""
        destination = self._destination(key)
        if definition.type() == "sink":
            if destination == QgsProcessing.TEMPORARY_OUTPUT or re.match(r"\w{3,}:", destination):
                return ""
            return destination + (".gpkg" if destination and not Path(destination).suffix else "")
        if not destination:
            return ""
        is_definition = isinstance(self._values.get(key), QgsProcessingOutputLayerDefinition)
        values = self._values if is_definition else {key: destination}
        if definition.type() == "rasterDestination":
            return self._algorithm.parameterAsOutputLayer(values, key, self._context)
        return self._algorithm.parameterAsFileOutput(values, key, self._context)

    def _dress_on_loading(self, key: str, style: Style, name: str = "") -> None:
        if not self._context.willLoadLayerOnCompletion(self.results[key]):
            return
        details = self._context.layerToLoadOnCompletionDetails(self.results[key])
        name = name or details.name or self._algorithm.parameterDefinition(key).description()
        details.name = self._progress.labelled(name)
        details.forceName = True
        details.setPostProcessor(_Dresser(styles.with_provenance(style, self._progress)))


class _Dresser(QgsProcessingLayerPostProcessorInterface):
    _alive: list[_Dresser] = []  # noqa: RUF012 (QGIS forgets one that Python does not hold)

    def __init__(self, style: Style) -> None:
        super().__init__()
        self._style = style
        self._alive.append(self)

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        self._style(layer)
