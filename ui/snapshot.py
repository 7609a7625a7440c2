"""The dock's inputs, frozen on the main thread so that a task no longer needs the project."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsMapLayer, QgsRasterLayer, QgsVectorLayer, QgsVectorLayerFeatureSource

from ..algorithms.errors import WindScreenError
from ..algorithms.parameters import rules, site
from ..algorithms.parameters.binding import Settings, read_settings
from ..algorithms.parameters.kinds import (
    File,
    Parameter,
    RasterLayer,
    RuleFile,
    VectorLayer,
    VectorLayers,
)
from ..algorithms.parameters.study import Study
from ..algorithms.progress import Progress, not_checked
from ..algorithms.sources import RuleSource, VectorSource
from ..algorithms.studies.turbine_sets import with_turbines_for_surface
from ..algorithms.text import tr
from ..processing_provider.qgis_layers import layers
from . import rule_files
from .keeping.inputs import active_rules
from .keeping.study_files import new_file
from .keeping.versions import Versions
from .presets import has_data
from .state import BY_SURFACE, RULE_ROWS, State


class Snapshot:
    """The study as it stood when a task began. Every job takes its turbines from here."""

    def __init__(self, state: State, versions: Versions, both_surfaces: bool = False) -> None:
        self._versions = versions
        self._unread: list[tuple[VectorSource, QgsVectorLayerFeatureSource]] = []
        self._idle_rules = [
            limit
            for limit in rules.LIMITS
            if state[limit] is not None and not has_data(state, limit)
        ]
        # A rule that had no data stays so until the user gives it another layer.
        self._gaps = [
            (row.get("name", ""), row["unchecked"])
            for row in state[RULE_ROWS] or []
            if row.get("unchecked") and row.get("layer") == row.get("fetched")
        ]
        self._study = self.settings(Study, state)
        if state[BY_SURFACE]:
            self._study = with_turbines_for_surface(self._study, both_surfaces)

    def settings(self, kind: type[Settings], state: State, prefix: str = "") -> Settings:
        """Their layers get their features with those of the study."""
        return read_settings(kind, lambda each: self._value(state, each.prefixed(prefix)))

    def study(self, progress: Progress) -> Study:
        """Reads the features; call it from the task."""
        while self._unread:
            vector, source = self._unread.pop()
            layers.with_features(vector, source.getFeatures())
        for limit in self._idle_rules:
            progress.warn(
                tr("The rule '{label}' is not applied: its layer is not given.", label=limit.label)
            )
        for text in not_checked(self._gaps):
            progress.not_checked(text)
        return self._study

    def _value(self, state: State, parameter: Parameter) -> Any:
        if parameter in self._idle_rules:
            return None
        if isinstance(parameter, VectorLayers):
            chosen = map(state.project.mapLayer, state[parameter] or [])
            return [self._large(layer) for layer in chosen if layer]
        if isinstance(parameter, (RasterLayer, VectorLayer)):
            return self._frozen(layer) if (layer := state.layer(parameter)) else None
        if isinstance(parameter, RuleFile):
            return self._rules(state)
        if isinstance(parameter, File):
            return next(iter(state[parameter] or []), None)
        return state[parameter]

    def _rules(self, state: State) -> RuleSource | None:
        if not (rows := active_rules(state)):
            return None
        (folder := new_file("rules")).mkdir()
        (path := folder / tr("Rules")).write_text(rule_files.as_text(rows), encoding="utf-8")
        places = {row.get("layer", "") for row in rows}
        own = {place: layer for place in places if (layer := state.project.mapLayer(place))}
        frozen = {place: self._large(layer) for place, layer in own.items()}
        unit = state[site.VERTICAL_UNIT]
        return RuleSource(
            str(path), frozen, {each: self._versions.of([each, unit]) for each in places}
        )

    def _large(self, layer: QgsMapLayer) -> Any:
        if (
            isinstance(layer, QgsVectorLayer)
            and layer.isValid()
            and (file := layers.unread_file(layer))
        ):
            return file
        return self._frozen(layer)

    def _frozen(self, layer: QgsMapLayer) -> Any:
        if not layer.isValid():
            raise WindScreenError(
                tr(
                    "The file of layer {name} is missing; repair its source or choose another.",
                    name=layer.name(),
                )
            )
        if isinstance(layer, QgsRasterLayer):
            return layers.raster_source(layer)
        self._unread.append(
            (layers.describe_vector(layer, layer), QgsVectorLayerFeatureSource(layer))
        )
        return self._unread[-1][0]
