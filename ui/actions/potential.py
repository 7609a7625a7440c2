"""The dock's technical potential: its run, its layers, and whether it is still current."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...algorithms.palette import COST_RAMP
from ...algorithms.parameters.potential import BOTH_SURFACES, PotentialOptions
from ...algorithms.parameters.study import Study
from ...algorithms.progress import Progress
from ...algorithms.text import tr
from ...processing_provider.qgis_layers import files, styles
from ..keeping import inputs
from ..keeping.outcome import SUPPLY, stored_potential
from ..keeping.study_files import new_file
from ..map import map_layers
from ..session import Session, note_settings
from ..state import POTENTIAL

if TYPE_CHECKING:
    from ...algorithms.studies.potential.result import Potential, PotentialFiles

RULES, COST, TURBINE, REGIONS = _ROLES = "potential rules", "cost", "turbine", "regions"


def new_paths() -> dict[str, Path]:
    """By role."""
    return {
        role: new_file(role.split()[-1] + (".gpkg" if role == REGIONS else ".tif"))
        for role in _ROLES
    }


def files_at(paths: dict[str, Path]) -> PotentialFiles:
    from ...algorithms.spatial.screening.suitability import SuitabilityFiles
    from ...algorithms.studies.potential.result import PotentialFiles

    return PotentialFiles(SuitabilityFiles(None, paths[RULES]), paths[TURBINE], paths[COST])


class PotentialRun(QObject):
    changed = pyqtSignal()

    def __init__(self, session: Session, parent: QObject) -> None:
        super().__init__(parent)
        self._session = session
        self.result: Potential | None = None  # a reopened project has only what was stored
        self.noted, self.is_current = Progress(), False
        session.checked.connect(self._check)
        session.results.replaced.connect(self._forget)

    def start(self) -> None:
        session, version, options = self._session, self._version(), list[PotentialOptions]()
        paths = new_paths()

        def work(study: Study, progress: Progress) -> Potential:
            from ...algorithms.studies.potential.study import technical_potential

            chosen = study.plan.turbine_options
            if not chosen.is_chosen:  # the 3 MW class, which the Yield page compares
                plan = replace(study.plan, turbine_options=replace(chosen, turbines=["papers"]))
                study = replace(study, plan=plan)
            note_settings("technicalpotential", progress, study, options[0])
            result = technical_potential(
                study, options[0], progress, files_at(paths), True, memory=session.rule_memory()
            )
            files.write_table(result.regions, paths[REGIONS], None)
            return result

        session.start(
            tr("Adding up"),
            work,
            lambda result, noted: self.take(result, paths, noted, version),
            prepare=lambda frozen: options.append(
                frozen.settings(PotentialOptions, session.state, POTENTIAL)
            ),
            both_surfaces=session.state[BOTH_SURFACES.prefixed(POTENTIAL)],
        )

    def take(
        self, result: Potential, paths: dict[str, Path], noted: Progress, version: str = ""
    ) -> None:
        """Without a `version`, it is that of the present inputs."""
        self.result, self.noted = result, noted
        self._show(result, paths, noted)
        inputs_version = {"inputs": version or self._version()}
        self._session.results[SUPPLY] = stored_potential(result, noted) | inputs_version
        self._check()
        self.changed.emit()

    def _show(self, result: Potential, paths: dict[str, Path], noted: Progress) -> None:
        project = self._session.state.project
        shown: dict[str, tuple[str, Any]] = {
            RULES: (tr("Removed by rule"), styles.classes(result.suitability.legend, 0.85)),
            TURBINE: (tr("Cheapest turbine"), styles.classes(result.turbine_legend)),
            COST: (tr("Cost of energy"), styles.ramp(result.cost_range, "USD/MWh", COST_RAMP)),
            REGIONS: (tr("Potential by region"), styles.regions),
        }
        for role, (name, style) in shown.items():
            is_new, style = (
                not map_layers.made_as(project, role),
                styles.with_provenance(style, noted),
            )
            layer = map_layers.show(project, role, paths[role], noted.labelled(name), style)
            if is_new and role in (RULES, TURBINE):
                node = project.layerTreeRoot().findLayer(layer)
                node.setItemVisibilityChecked(False)
                node.setExpanded(False)

    def _version(self) -> str:
        return self._session.versions.of(inputs.for_potential(self._session.state))

    def _check(self) -> None:
        stored, before = self._session.results[SUPPLY], self.is_current
        self.is_current = bool(stored) and stored.get("inputs") == self._version()
        for role in _ROLES if stored else ():
            map_layers.mark(self._session.state.project, role, not self.is_current)
        if before != self.is_current:
            self.changed.emit()

    def _forget(self) -> None:
        self.result = None
        self._check()
        self.changed.emit()
