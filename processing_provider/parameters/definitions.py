"""The core's declarations as Processing parameters, in stock types that models can use."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterAuthConfig,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ...algorithms.parameters import kinds, outputs
from ...algorithms.parameters.kinds import Parameter

_SOURCE, _FLAG = QgsProcessing.SourceType, QgsProcessingParameterDefinition.Flag
_GEOMETRIES = {
    "polygons": _SOURCE.TypeVectorPolygon,
    "points": _SOURCE.TypeVectorPoint,
    "any": _SOURCE.TypeVectorAnyGeometry,
    "table": _SOURCE.TypeVector,
}
_PLAIN = {
    kinds.Text: QgsProcessingParameterString,
    kinds.Numbers: QgsProcessingParameterString,
    kinds.Login: QgsProcessingParameterAuthConfig,
    kinds.Extent: QgsProcessingParameterExtent,
    kinds.RasterLayer: QgsProcessingParameterRasterLayer,
    kinds.File: QgsProcessingParameterFile,
    kinds.RuleFile: QgsProcessingParameterFile,
    outputs.FolderResult: QgsProcessingParameterFolderDestination,
}


def definition_of(parameter: Parameter) -> QgsProcessingParameterDefinition:
    definition = _output(parameter) if isinstance(parameter, outputs.Output) else _input(parameter)
    definition.setHelp(parameter.tip)
    for flag, is_set in (
        (_FLAG.FlagOptional, parameter.may_be_blank),
        (_FLAG.FlagAdvanced, parameter.is_advanced),
    ):
        if is_set:
            definition.setFlags(definition.flags() | flag)
    return definition


def _input(parameter: Parameter) -> Any:
    named, default = (parameter.key, parameter.label), parameter.default
    if type(parameter) in _PLAIN:
        return _PLAIN[type(parameter)](*named)
    if isinstance(parameter, kinds.Number):
        return _number(parameter)
    if isinstance(parameter, kinds.Choice):
        options, several = list(parameter.options), parameter.takes_several
        return QgsProcessingParameterEnum(*named, options, several, default, usesStaticStrings=True)
    if isinstance(parameter, kinds.Switch):
        return QgsProcessingParameterBoolean(*named, default)
    if isinstance(parameter, kinds.FieldName) and parameter.layer:
        return QgsProcessingParameterField(*named, parentLayerParameterName=parameter.layer.key)
    if isinstance(parameter, kinds.VectorLayer):
        return QgsProcessingParameterFeatureSource(*named, [_GEOMETRIES[parameter.geometry]])
    lists = {
        kinds.VectorLayers: _GEOMETRIES["any"],
        kinds.Files: _SOURCE.TypeFile,
        kinds.MapLayers: _SOURCE.TypeMapLayer,
    }
    return QgsProcessingParameterMultipleLayers(*named, lists[type(parameter)])


def _number(number: kinds.Number) -> Any:
    types = QgsProcessingParameterNumber.Type
    definition = QgsProcessingParameterNumber(
        number.key,
        number.label,
        types.Integer if number.is_whole else types.Double,
        number.default,
        minValue=number.low,
        maxValue=number.high,
    )
    definition.setMetadata({"widget_wrapper": {"decimals": 3 if number.high <= 10 else 2}})
    return definition


def _output(output: outputs.Output) -> Any:
    named = output.key, output.label
    if isinstance(output, outputs.TableResult):
        definition = QgsProcessingParameterFeatureSink(*named, _GEOMETRIES[output.geometry])
    elif isinstance(output, outputs.FileResult):
        definition = QgsProcessingParameterFileDestination(*named, output.file_filter)
    else:
        definition = _PLAIN.get(type(output), QgsProcessingParameterRasterDestination)(*named)
    definition.setCreateByDefault(output.by_default)
    if output.is_always_made:
        definition.setDefaultValue(QgsProcessing.TEMPORARY_OUTPUT)
    return definition
