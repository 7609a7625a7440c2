"""The dock's jobs and their results. The pages only show these and ask for them."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from qgis.core import QgsGeometry
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ..algorithms.errors import Cancelled, WindScreenError
from ..algorithms.parameters.binding import read_settings, values_in
from ..algorithms.parameters.kinds import Parameter
from ..algorithms.parameters.study import Plan, Study
from ..algorithms.progress import Progress
from ..algorithms.sources import VectorSource
from ..algorithms.text import tr
from ..processing_provider.qgis_layers import layers
from .keeping import inputs, outcome
from .keeping.outcome import AREA, RANKING, Stored
from .keeping.paths import paths_in
from .keeping.study_files import StudyFiles, new_file
from .keeping.versions import Versions, digest
from .map import picked
from .map.result_layers import ResultLayers, write_zone_files
from .snapshot import Snapshot
from .state import BY_SURFACE, OWN_POSITIONS, RULE_ROWS, ZONE_NAMES, State
from .tasks import MAIN, Tasks

if TYPE_CHECKING:
    from ..algorithms.spatial.screening.memory import RuleMemory
    from ..algorithms.spatial.screening.suitability import Suitability
    from ..algorithms.studies.zones.result import Assessment
    from ..algorithms.studies.zones.survey import Survey
    from ..algorithms.studies.zones.workbench import Workbench

_RANK, _FOLLOW = "rank", "follow"  # the channels of their tasks

Result = TypeVar("Result")


@dataclass(frozen=True)
class _Ranked:
    """A ranking, with what is stored and drawn of it. No files are made if the map has it."""

    assessment: Assessment
    stored: Stored
    files: tuple[Path, Path | None] | None


class Session(QObject):
    """`results` holds what is shown and saved. `assessment` has all detail, while QGIS runs."""

    screened = pyqtSignal()
    rule_refused = pyqtSignal(str)
    surveyed = pyqtSignal()
    ranked = pyqtSignal()
    exported = pyqtSignal(str)  # the path
    checked = pyqtSignal()  # the inputs, for whoever else holds results against them
    laid_out = pyqtSignal(object)  # a print layout

    def __init__(self, state: State, tasks: Tasks, parent: QObject) -> None:
        super().__init__(parent)
        self.state, self.tasks = state, tasks
        self.results = State(state.project, self, "results")
        self.versions = Versions(state.project, self)
        self.files = StudyFiles(state.project, (state, self.results), self)
        self.map = ResultLayers(state, self)
        self.assessment: Assessment | None = None
        self.noted = Progress()
        self.is_stale = self.is_area_stale = False
        self._workbench: Workbench | None = None
        self._survey: Stored = {}  # what the workbench rests on
        self._plan_in_hand = ""
        self._memory: RuleMemory | None = None
        self._check_soon = QTimer(self, singleShot=True, interval=40)
        self._check_soon.timeout.connect(self.check)
        state.changed.connect(self._on_change)
        self.versions.changed.connect(self._check_soon.start)
        self.results.replaced.connect(self._start_afresh)

    def detach(self) -> None:
        """Lets go of the project, before the plugin is unloaded."""
        self._check_soon.stop()
        for each in (self.results, self.versions, self.files):
            each.detach()

    @property
    def is_current(self) -> bool:
        """Whether the ranking on show is that of the present inputs."""
        ranking = self.results[RANKING] or {}
        return not self.is_stale and ranking.get("plan") == self._version(inputs.for_ranking)

    @property
    def input_paths(self) -> list[str]:
        """The files that the study reads, which no export may overwrite."""
        files = (layers.file_of(each) for each in self.state.named_layers())
        return [*filter(None, files), *paths_in(self.state.values)]

    def zones_at_hand(self) -> VectorSource | None:
        """The zones that were found and those that were picked."""
        zones = picked.as_source([*self._found(), *(self.state[picked.KEY] or [])])
        return zones if zones.geometries else None

    def check(self) -> None:
        """Holds the results against the inputs, and ranks again where that is all it takes."""
        area, ranking, before = (
            self.results[AREA],
            self.results[RANKING],
            (self.is_area_stale, self.is_stale),
        )
        self.is_area_stale = bool(area) and area.get("inputs") != self._version(inputs.for_area)
        self.is_stale = bool(ranking) and ranking.get("inputs") != self._version(inputs.for_survey)
        if (
            self._workbench
            and not self.is_stale
            and self._plan_in_hand != self._version(inputs.for_ranking)
        ):
            self._rank()
        elif ranking and not (self._workbench or self.is_current):
            self.is_stale = True
        self.map.mark(self.is_area_stale, self.is_stale)
        self.checked.emit()
        if before != (self.is_area_stale, self.is_stale):
            self.screened.emit()
            self.ranked.emit()

    def screen(self, channel: str = MAIN) -> None:
        """Applies the rules, and shows the suitable area."""
        reasons, version = new_file("rules.tif"), self._version(inputs.for_area)

        def work(study: Study, progress: Progress) -> Suitability | str:
            from ..algorithms.studies.maps.steps import screen_area

            try:
                return screen_area(study, None, reasons, progress, memory=self.rule_memory())
            except WindScreenError as error:
                if channel == MAIN or isinstance(error, Cancelled):
                    raise
                return str(error)

        def done(found: Suitability | str, noted: Progress) -> None:
            if isinstance(found, str):  # a rule that is half written is no cause for alarm
                self.rule_refused.emit(found)
                return
            self.map.show_area(found, reasons, None, noted)
            self._keep_area(found, reasons, version, noted)

        self.start(tr("Applying the rules"), work, done, channel, "suitablearea")

    def find_and_rank(self, only_details: bool = False) -> None:
        """Finds zones and ranks them. With `only_details`, the area on the map stays."""
        reasons, score, own = (
            new_file("rules.tif"),
            new_file("score.tif"),
            picked.picked_source(self.state),
        )
        area_version, version = self._version(inputs.for_area), self._version(inputs.for_survey)

        def work(study: Study, progress: Progress) -> tuple[Survey, Suitability]:
            from ..algorithms.spatial.screening.suitability import SuitabilityFiles
            from ..algorithms.studies.zones.screen import survey_best_zones

            files, zones = SuitabilityFiles(None, reasons, score), own if own.geometries else None
            return survey_best_zones(
                study, progress, files, picked=zones, memory=self.rule_memory()
            )

        def done(result: tuple[Survey, Suitability], noted: Progress) -> None:
            survey, suitability = result
            if not only_details:
                self.map.show_area(suitability, reasons, score, noted)
                self._keep_area(suitability, reasons, area_version, noted)
            count = len(survey.sites) - len(own.geometries)
            pairs = zip(survey.sites[:count], survey.zones.source.geometries)
            found = [{"name": site.name, "wkt": _wkt(shape)} for site, shape in pairs]
            basis = {"inputs": version, "found": found, "searched": True}
            self._take(survey, basis, noted, only_details)

        self.start(tr("Finding zones"), work, done, like="screensites")

    def rank_picked(self, only_details: bool = False) -> None:
        """Ranks the picked zones with those that were found, which are not sought again."""
        zones, found, version = (
            self.zones_at_hand(),
            self._found(),
            self._version(inputs.for_survey),
        )

        def work(study: Study, progress: Progress) -> Survey:
            from ..algorithms.studies.zones.assess import survey_layer

            return survey_layer(zones or picked.as_source([]), study, progress)

        def done(survey: Survey, noted: Progress) -> None:
            self._take(survey, {"inputs": version, "found": found}, noted, only_details)

        self.start(tr("Assessing zones"), work, done)

    def revive(self) -> None:
        """The charts and the report of a reopened study need its files read once more."""
        ranking = self.results[RANKING]
        if (
            ranking
            and self._workbench is None
            and not self.tasks.is_running(MAIN)
            and ranking.get("inputs") == self._version(inputs.for_survey)
        ):
            (self.find_and_rank if ranking.get("searched") else self.rank_picked)(only_details=True)

    def rename_zone(self, old: str, new: str) -> None:
        """Gives a zone a name that it keeps as long as its outline stays."""
        if self.assessment is None or not new or new == old:
            return
        survey = self.assessment.survey
        if any(site.name == new for site in survey.sites):
            self.state.trouble.emit(tr("There is a zone called {name} already.", name=new))
            return
        shape = survey.zones.source.geometries[survey.sites.index(survey.site(old))]
        own = [
            zone | {"name": new} if zone["name"] == old else zone
            for zone in self.state[picked.KEY] or []
        ]
        self.state.update(
            {
                ZONE_NAMES: (self.state[ZONE_NAMES] or {}) | {digest(_wkt(shape)): new},
                picked.KEY: own,
            }
        )

    def plan(self) -> Plan:
        """What is to be built. With no turbine chosen, the set for the zones' surface."""
        plan = read_settings(Plan, self.state.__getitem__)
        options = plan.turbine_options
        is_open = not options.is_chosen
        if self._workbench and self.state[BY_SURFACE] and is_open:
            return replace(
                plan, turbine_options=replace(options, turbines=[self._workbench.surface])
            )
        return plan

    def _version(self, values_for: Callable[[State], Stored]) -> str:
        return self.versions.of(values_for(self.state))

    def _found(self) -> list[Stored]:
        return list((self.results[RANKING] or {}).get("found", []))

    def rule_memory(self) -> RuleMemory:
        """The cells that each rule took, kept from one run to the next."""
        from ..algorithms.spatial.screening.memory import RuleMemory

        self._memory = self._memory or RuleMemory()
        return self._memory

    def start(
        self,
        title: str,
        work: Callable[[Study, Progress], Result],
        done: Callable[[Result, Progress], None],
        channel: str = MAIN,
        like: str = "",
        prepare: Callable[[Snapshot], object] = lambda _: None,
        both_surfaces: bool = False,
    ) -> None:
        """Runs `work` on the study as it stands. `like` is the algorithm that would repeat it."""
        try:
            snapshot = Snapshot(self.state, self.versions, both_surfaces)
            prepare(snapshot)
        except WindScreenError as error:
            self.tasks.failed.emit(str(error))
            return

        def run(progress: Progress) -> Result:
            study = snapshot.study(progress)
            if like:
                note_settings(like, progress, study)
            return work(study, progress)

        self.tasks.cancel(_FOLLOW)
        self.tasks.start(title, run, done, channel)

    def _keep_area(self, found: Suitability, reasons: Path, version: str, noted: Progress) -> None:
        self.results[AREA] = outcome.stored_area(found, noted) | {
            "inputs": version,
            "file": str(reasons),
        }
        self.check()
        self.screened.emit()

    def _take(self, survey: Survey, basis: Stored, noted: Progress, only_details: bool) -> None:
        from ..algorithms.studies.zones.workbench import Workbench

        self._workbench, self._survey = Workbench(survey, noted), basis
        self._rank(only_details, is_new=not only_details)

    def _rank(self, only_details: bool = False, is_new: bool = False) -> None:
        workbench, plan, own = self._workbench, self.plan(), self.state.layer(OWN_POSITIONS)
        if workbench is None:
            return
        self._plan_in_hand = self._version(inputs.for_ranking)
        basis, names = (
            self._survey | {"plan": self._plan_in_hand},
            dict(self.state[ZONE_NAMES] or {}),
        )
        positions = (
            layers.with_features(layers.describe_vector(own, own), own.getFeatures())
            if own
            else None
        )
        shown = self.results[RANKING] or {}
        on_show = (
            shown.get("pairs") if only_details and basis["plan"] == shown.get("plan") else None
        )

        def work(progress: Progress) -> _Ranked | str:
            like = "screensites" if basis.get("searched") else "assesszones"
            note_settings(like, progress, replace(workbench.study, plan=plan))
            workbench.rename([names.get(digest(_wkt(shape))) for shape in workbench.outlines])
            try:
                result = workbench.rank(plan, progress, positions)
            except Cancelled:
                raise
            except WindScreenError as error:
                return str(error)
            stored = outcome.stored_ranking(result, progress)
            is_shown = on_show is not None and outcome.has_same_farms(stored["pairs"], on_show)
            return _Ranked(result, stored, None if is_shown else write_zone_files(result))

        def done(ranked: _Ranked | str, noted: Progress) -> None:
            if isinstance(ranked, str):
                # The old figures must not pass for those of the new settings.
                self.assessment = None
                self.map.mark(self.is_area_stale, True)
                self.ranked.emit()
                raise WindScreenError(ranked)
            self.assessment, self.noted = ranked.assessment, noted
            if ranked.files:
                self.results[RANKING] = ranked.stored | basis
                self.map.show_zones(*ranked.files, noted)
            self.check()
            self.ranked.emit()
            if is_new:
                self.surveyed.emit()

        self.tasks.start(tr("Ranking"), work, done, _RANK)

    def _on_change(self, keys: set[str]) -> None:
        if self.state.is_loading:
            return
        self.check()
        if RULE_ROWS in keys and self.is_area_stale:
            self.screen(_FOLLOW)

    def _start_afresh(self) -> None:
        self.tasks.cancel()
        self._workbench = self.assessment = self._memory = None
        self.map.watch()
        self.check()
        self.screened.emit()
        self.ranked.emit()


def note_settings(
    algorithm: str, progress: Progress, *settings: object, also: dict[Parameter, Any] | None = None
) -> None:
    """From a task: the recipe, of those settings that the algorithm takes."""
    from ..algorithms.formats.recipe import note_recipe
    from ..processing_provider.provider import algorithm_classes

    (kind,) = (each for each in algorithm_classes() if algorithm == each.ID)
    taken = {each.key for each in kind.PARAMETERS}
    given = values_in(*settings) | (also or {})
    note_recipe(algorithm, {p: v for p, v in given.items() if p.key in taken}, progress)


def _wkt(shape: bytes | None) -> str:
    geometry = QgsGeometry()
    geometry.fromWkb(shape or b"")
    return geometry.asWkt(8)
