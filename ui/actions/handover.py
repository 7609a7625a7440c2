"""The dock's study as an algorithm's parameters: for its dialog, a command line or a script."""

from __future__ import annotations

import os
import pprint
import shutil
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtWidgets import QApplication

from ...algorithms.formats.command_line import command_line
from ...algorithms.formats.staging import write_text
from ...algorithms.parameters import rules, turbines, zones
from ...algorithms.text import listing, tr
from .. import rule_files
from ..keeping.inputs import active_rules
from ..keeping.outcome import RANKING
from ..keeping.study_files import folder_of
from ..keeping.versions import digest
from ..map import picked
from ..presets import has_data
from ..session import Session
from ..state import OWN_POSITIONS


def as_parameters(session: Session) -> tuple[str, dict[str, Any]]:
    """The algorithm's id and values. What they leave out is told to the user."""
    state, project, ranked = session.state, session.state.project, session.map.zones
    is_assessed = bool(
        ranked and (state[picked.KEY] or not (session.results[RANKING] or {}).get("searched"))
    )
    name = "windscreen:assesszones" if is_assessed else "windscreen:screensites"
    unsaved = [
        each.name()
        for each in state.named_layers()
        if each.providerType() == "memory" or each.isModified()
    ]
    unsaved += [OWN_POSITIONS.name] * bool(state.layer(OWN_POSITIONS))

    def plain(value: Any) -> Any:
        if isinstance(value, list):
            return list(map(plain, value))
        layer = project.mapLayer(value) if isinstance(value, str) else None
        return layer.source() if layer else value

    values = {zones.ZONES.key: ranked.source()} if ranked and is_assessed else {}
    for each in QgsApplication.processingRegistry().algorithmById(name).PARAMETERS:
        is_idle = isinstance(each, rules.Limit) and not has_data(state, each)
        if state[each] != each.default and not is_idle:
            value = plain(state[each])
            values[each.key] = (
                value[0] if isinstance(value, list) and not each.takes_several else value
            )
    if chosen := session.plan().turbine_options.turbines:
        values[turbines.TURBINES.key] = list(chosen)
    if rows := active_rules(state):
        (folder := folder_of(project)).mkdir(parents=True, exist_ok=True)
        text = rule_files.as_text(rule_files.shareable(rows, project, folder))
        write_text(path := folder / f"rules-{digest(text)[:8]}.csv", text)
        values[rules.RULES.key] = str(path)
    if unsaved:
        state.trouble.emit(
            tr(
                "Only what is saved in files is handed over, and so not all of: {names}.",
                names=listing(unsaved),
            )
        )
    return name, values


def open_dialog(session: Session) -> None:
    import processing

    processing.execAlgorithmDialog(*as_parameters(session))


def copy_command(session: Session) -> None:
    name, values = _with_outputs(session)
    words = [_program(), "run", name, "--"]
    for key, value in values.items():
        words += [f"{key}={each}" for each in (value if isinstance(value, list) else [value])]
    QApplication.clipboard().setText(command_line(words))


def _program() -> str:
    """Windows's installers have it as a batch file, which is named for the release."""
    prefix = Path(QgsApplication.prefixPath())
    batch_file = prefix.parent.parent / "bin" / f"qgis_process-{prefix.name}.bat"
    if batch_file.is_file():
        return str(batch_file)
    return "qgis_process.bin" if shutil.which("qgis_process.bin") else "qgis_process"  # Debian 12


def copy_python(session: Session) -> None:
    name, values = _with_outputs(session)
    listed = pprint.pformat(values, sort_dicts=False, width=200)
    lines = (
        "import processing",
        "",
        f"values = {listed}",
        f"result = processing.run({name!r}, values)",
    )
    QApplication.clipboard().setText("\n".join([*lines, ""]))


def _with_outputs(session: Session) -> tuple[str, dict[str, Any]]:
    name, values = as_parameters(session)
    folder = session.state.project.absolutePath() or os.path.expanduser("~")
    return name, values | {
        "OUTPUT": os.path.join(folder, "ranked_zones.gpkg"),
        "OUTPUT_REPORT": os.path.join(folder, "ranked_zones.html"),
    }
