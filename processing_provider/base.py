"""What all our algorithms have in common."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any, TypeVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
)
from qgis.PyQt.QtGui import QIcon

from ..algorithms.about import RESOURCES
from ..algorithms.errors import WindScreenError
from ..algorithms.formats.staging import Diverted, plain_shortages, staged
from ..algorithms.parameters.kinds import Parameter
from ..algorithms.parameters.outputs import REPORT, NumberResult
from ..algorithms.progress import Progress
from ..algorithms.results.rows import Column, Row
from ..algorithms.results.table import text_table
from ..algorithms.text import tr
from . import dependencies
from .parameters.definitions import definition_of
from .parameters.inputs import Inputs
from .parameters.outputs import Outputs
from .qgis_layers import in_use
from .worker import Worker

Result = TypeVar("Result")
ICON = str(RESOURCES / "icons" / "windscreen.svg")
GROUPS = {
    "studies": tr("Whole studies"),
    "data": tr("Get data"),
    "maps": tr("Maps"),
    "zones": tr("Zones"),
    "stations": tr("Stations"),
    "farms": tr("Wind farms"),
}
_LOGGED_ROWS = 25


@dataclass(frozen=True)
class Job:
    inputs: Inputs
    outputs: Outputs
    feedback: QgsProcessingFeedback
    worker: Worker
    check_paths: Callable[[], None]
    name: str
    afterwards: list[Callable[[], None]]  # for the main thread, once the outputs are in place

    def compute(
        self,
        function: Callable[..., Result],
        *arguments: Any,
        span: tuple[float, float] = (0, 1),
        **options: Any,
    ) -> Result:
        """Calls a core function, adding its `progress` argument."""
        self.check_paths()
        progress = self.worker.progress.part(*span)
        if not progress.recipes:
            self.worker.run(lambda: _note_recipe(self.name, self.inputs, progress))
        return self.worker.run(lambda: function(*arguments, progress=progress, **options))

    @property
    def wants_report(self) -> bool:
        """Ask before importing a report: it needs packages that a QGIS may lack."""
        return self.outputs.path(REPORT) is not None

    def report(self, write: Callable[..., None], result: object, *more: object) -> None:
        self.compute(write, result, self.outputs.path(REPORT), *more, span=(0.8, 1))

    def log_table(self, rows: Sequence[Row], columns: Sequence[Column]) -> None:
        for line in text_table(rows[:_LOGGED_ROWS], columns):
            self.feedback.pushConsoleInfo(line)


class Algorithm(QgsProcessingAlgorithm):
    """A subclass declares parameters and performs a job, importing the core only then."""

    ID: str
    TITLE: str
    GROUP: str
    HELP: str
    PARAMETERS: Sequence[Parameter]
    _unplaced: tuple[Outputs, list[Diverted]] | None = None
    _afterwards: list[Callable[[], None]]

    def perform(self, job: Job) -> None:
        """Calls the core and hands its results to `job.outputs`."""

    def name(self) -> str:
        return self.ID

    def displayName(self) -> str:
        return self.TITLE

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        return GROUPS[self.GROUP]

    def shortHelpString(self) -> str:
        return self.HELP

    def shortDescription(self) -> str:
        return self.HELP.partition(". ")[0].rstrip(".") + "."

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        for parameter in self.PARAMETERS:
            if isinstance(parameter, NumberResult):
                self.addOutput(QgsProcessingOutputNumber(parameter.key, parameter.label))
            else:
                self.addParameter(definition_of(parameter))

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        # Not QGIS's own check, whose "Incorrect parameter value" names neither cause nor cure.
        try:
            Inputs(self, self.PARAMETERS, parameters, context).check()
        except WindScreenError as error:
            return False, str(error)
        return True, ""

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> dict[str, Any]:
        feedback = feedback or QgsProcessingFeedback()
        inputs, worker = Inputs(self, self.PARAMETERS, parameters, context), Worker(feedback)
        try:
            inputs.check()
            worker.run(dependencies.require)
            with plain_shortages(), staged(may_divert=True) as staging:
                outputs = Outputs(self, parameters, context, staging, worker.progress)
                worker.run(lambda: _skip_report_if_lacking(outputs, worker.progress))
                check_paths = partial(staging.check_apart_from, inputs.paths)
                self._afterwards = []
                self.perform(
                    Job(inputs, outputs, feedback, worker, check_paths, self.ID, self._afterwards)
                )
                worker.progress.check()
        except WindScreenError as error:
            raise QgsProcessingException(str(error)) from None
        feedback.setProgress(100)
        self._unplaced = (
            (outputs, staging.diverted) if staging.diverted or self._afterwards else None
        )
        return outputs.results

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        """On the main thread, where layers can let go of their files and layouts can be made."""
        if self._unplaced is None:
            return {}
        (outputs, diverted), self._unplaced = self._unplaced, None
        try:
            blocked = in_use.put_in_place(diverted, context.project())
            while self._afterwards:
                self._afterwards.pop(0)()
        except WindScreenError as error:
            raise QgsProcessingException(str(error)) from None
        for result in blocked:
            outputs.follow(result, context)
            if feedback:
                feedback.pushWarning(result.notice)
        return outputs.results


def _note_recipe(name: str, inputs: Inputs, progress: Progress) -> None:
    from ..algorithms.formats.recipe import note_recipe

    note_recipe(name, inputs.given, progress)


def _skip_report_if_lacking(outputs: Outputs, progress: Progress) -> None:
    if outputs.path(REPORT) and (lacks := dependencies.lacking(dependencies.REPORTS)):
        outputs.skip(REPORT)
        progress.warn(f"{tr('No report is written.')} {dependencies.cure(lacks)}")
