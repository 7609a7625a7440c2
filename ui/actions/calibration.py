"""A calibration from a layer of plants, made and put to use in one step."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from ...algorithms.errors import WindScreenError
from ...algorithms.parameters import wind
from ...algorithms.parameters.kinds import VectorLayer
from ...algorithms.progress import Progress
from ...algorithms.text import tr
from ...processing_provider.qgis_layers import layers
from ..keeping.study_files import new_file
from ..session import Session, note_settings

PLANTS = VectorLayer(
    "PLANTS",
    tr("Plants"),
    tr("Points with the fields rated_kw, rotor_m, hub_m and measured_cf_pct."),
    geometry="points",
)


def calibrate(session: Session, show: Callable[[Any, str, Progress], None]) -> None:
    """`show` gets the fleet, its result in words and the run's notes."""
    layer, path = session.state.layer(PLANTS), new_file("calibration.json")
    if layer is None:
        session.state.trouble.emit(tr("Choose a layer of plants first."))
        return
    plants = layers.with_features(layers.describe_vector(layer, layer), layer.getFeatures())

    def work(study: Any, progress: Progress) -> tuple[Any, str]:
        from ...algorithms.formats.calibration_file import write_calibration
        from ...algorithms.report.answers import fleet_answer
        from ...algorithms.studies.fleets.yields import fleet_yield

        study = replace(study, layers=replace(study.layers, calibration=None))
        note_settings("fleetyield", progress, study, also={PLANTS: plants})
        fleet = fleet_yield(plants, study, progress)
        if fleet.stored is None:
            raise WindScreenError(
                tr("A calibration needs plants with a measured_cf_pct; add that field.")
            )
        write_calibration(fleet.stored, path, progress)
        return fleet, fleet_answer(fleet)

    def done(result: tuple[Any, str], noted: Progress) -> None:
        session.state[wind.CALIBRATION] = [str(path)]
        show(*result, noted)

    session.start(tr("Calibrating"), work, done)
