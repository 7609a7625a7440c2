"""Writes resources/models/*.model3 from the single algorithms: `make models`.

Run it on the oldest QGIS that we serve, since newer ones read its files but not the reverse.
"""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
)
from qgis.PyQt.QtCore import QPointF

FOLDER = Path(__file__).resolve().parent.parent / "resources" / "models"
Source = QgsProcessingModelChildParameterSource


class Builder:
    """Each step is a row of the diagram: its inputs on the left, its outputs on the right."""

    def __init__(self, name: str, description: str) -> None:
        self.model = QgsProcessingModelAlgorithm(name, "Models", "models")
        self.model.setHelpContent({"ALG_DESC": description})
        self._top = 60.0

    def step(self, name: str, inputs: str, outputs: str = "", **links: Any) -> None:
        """An input `KEY=NAME` is the model's NAME. A link is (step, output) or a fixed value."""
        child = QgsProcessingModelChildAlgorithm(f"windscreen:{name}")
        child.setChildId(name)
        child.setDescription(child.algorithm().displayName())
        added = 0
        for key, _, alias in (word.partition("=") for word in inputs.split()):
            if not self.model.parameterDefinition(alias or key):
                self._add_input(child.algorithm().parameterDefinition(key), alias or key, added)
                added += 1
            child.addParameterSources(key, [Source.fromModelParameter(alias or key)])
        for key, link in links.items():
            source = (
                Source.fromChildOutput(*link)
                if isinstance(link, tuple)
                else Source.fromStaticValue(link)
            )
            child.addParameterSources(key, [source])
        child.setPosition(QPointF(980, self._top + 20))
        child.setModelOutputs(
            {key: self._output(child, key, n) for n, key in enumerate(outputs.split())}
        )
        self.model.addChildAlgorithm(child)
        self._top += max(45 * -(-added // 3), 45 * len(outputs.split()), 60) + 60

    def save(self) -> None:
        self.model.updateDestinationParameters()
        inputs = [
            each.name() for each in self.model.parameterDefinitions() if not each.isDestination()
        ]
        self.model.setParameterOrder(inputs)
        valid, problems = self.model.validate()
        if not (
            valid
            and self.model.toFile(
                str(FOLDER / f"{self.model.name().lower().replace(' ', '_')}.model3")
            )
        ):
            raise SystemExit(problems)

    def _add_input(self, original: Any, name: str, place: int) -> None:
        definition, component = original.clone(), QgsProcessingModelParameter(name)
        definition.setName(name)
        component.setPosition(QPointF(130 + 230 * (place % 3), self._top + 45 * (place // 3)))
        self.model.addModelParameter(definition, component)
        self.model.setHelpContent(self.model.helpContent() | {name: original.help()})

    def _output(self, child: Any, key: str, place: int) -> QgsProcessingModelOutput:
        output = QgsProcessingModelOutput(
            key, child.algorithm().parameterDefinition(key).description()
        )
        output.setChildId(child.childId())
        output.setChildOutputName(key)
        output.setPosition(QPointF(1260, self._top + 45 * place))
        return output


def offshore() -> Builder:
    builder = Builder(
        "Offshore workflow",
        "The steps of 'Screen sites' as a model that you can copy and change. Unlike 'Screen "
        "sites' it needs wave files; remove its first step if you have none.",
    )
    layers, waves = "WIND_SPEED POWER_DENSITY BATHYMETRY LAND GRID", ("waveheight", "OUTPUT")
    builder.step("waveheight", "INPUT=WAVE_FILES")
    builder.step(
        "suitablearea",
        f"{layers} BOUNDARY EXCLUSIONS EXCLUSION_BUFFER MIN_WIND_SPEED MAX_DEPTH MAX_WAVE_HEIGHT "
        "MIN_SHORE_DISTANCE MAX_SHORE_DISTANCE MAX_GRID_DISTANCE",
        "OUTPUT_REASON OUTPUT_TABLE",
        WAVES=waves,
    )
    builder.step(
        "findzones",
        "RESOURCE=WIND_SPEED ZONE_COUNT ZONE_WIDTH ZONE_LENGTH ZONE_SEPARATION",
        SUITABLE=("suitablearea", "OUTPUT"),
    )
    builder.step(
        "assesszones",
        f"{layers} REANALYSIS ATLAS_HEIGHT TURBINE TURBINE_FILE HUB_HEIGHT LOSSES RANK_BY SHEAR "
        f"AIR_DENSITY",
        "OUTPUT OUTPUT_YIELD OUTPUT_REPORT",
        ZONES=("findzones", "OUTPUT"),
        WAVES=waves,
    )
    return builder


def onshore() -> Builder:
    builder = Builder(
        "Onshore workflow",
        "The study of the Adrar region: wind classes and Weibull maps from the atlas, the best "
        "sites within the rules, and their wind month by month from the stations around them.",
    )
    atlas = "WIND_SPEED POWER_DENSITY AIR_DENSITY"
    builder.step("weibullfromatlas", atlas, "OUTPUT_SCALE OUTPUT_SHAPE")
    builder.step("windclasses", "POWER_DENSITY ATLAS_HEIGHT", "OUTPUT")
    rules = "BOUNDARY EXCLUSIONS EXCLUSION_BUFFER MIN_WIND_SPEED ELEVATION MAX_SLOPE"
    builder.step("suitablearea", f"WIND_SPEED {rules}", "OUTPUT_REASON")
    builder.step(
        "findpoints",
        "RESOURCE=POWER_DENSITY POINT_COUNT POINT_SEPARATION",
        SUITABLE=("suitablearea", "OUTPUT"),
    )
    builder.step(
        "interpolateweibull",
        f"STATIONS {atlas} EXTRAPOLATE",
        "OUTPUT OUTPUT_VALIDATION OUTPUT_REPORT",
        TARGETS=("findpoints", "OUTPUT"),
    )
    return builder


def potential() -> Builder:
    builder = Builder(
        "Potential workflow",
        "From a rule file to gigawatts by region, a supply curve and a print layout.",
    )
    builder.step(
        "technicalpotential",
        "WIND_SPEED POWER_DENSITY RULES BOUNDARY REGIONS BATHYMETRY LAND GRID ELEVATION CELL_SIZE "
        "MAX_DEPTH TURBINE HUB_HEIGHT CAPACITY_DENSITY LOSSES",
        "OUTPUT OUTPUT_CURVE OUTPUT_REASON OUTPUT_REPORT OUTPUT_WORKBOOK",
    )
    builder.step(
        "printlayout",
        "TITLE",
        "OUTPUT",
        INPUT=("technicalpotential", "OUTPUT"),
        CURVE=("technicalpotential", "OUTPUT_CURVE"),
        LAYERS=("technicalpotential", "OUTPUT_COST"),
    )
    return builder


def main() -> None:
    application = QgsApplication([], False)
    application.initQgis()
    from windscreen.processing_provider.provider import WindScreenProvider

    provider = WindScreenProvider()
    application.processingRegistry().addProvider(provider)
    FOLDER.mkdir(exist_ok=True)
    for build in (offshore, onshore, potential):
        build().save()
    application.exitQgis()


if __name__ == "__main__":
    main()
