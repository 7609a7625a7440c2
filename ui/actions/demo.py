"""Fills the project with the demo's layers, styled and chosen as the dock's inputs."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsMapLayer
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtWidgets import QMessageBox

from ...algorithms import palette
from ...algorithms.formats.demo_files import DEMO_FILES, REANALYSIS_FOLDER
from ...algorithms.parameters import rules, site, wind
from ...algorithms.parameters.kinds import Parameter
from ...algorithms.progress import Progress
from ...algorithms.text import tr
from ...processing_provider.qgis_layers import layers, styles
from ..keeping import scenarios
from ..keeping.study_files import demo_folder
from ..map import map_layers
from ..session import Session
from ..state import SERIES_FILE, STATION

_RULES: dict[Parameter, float] = {
    rules.MIN_WIND_SPEED: 7.0,
    rules.MAX_DEPTH: 100.0,
    rules.MAX_WAVE_HEIGHT: 6.0,
    rules.MIN_SHORE_DISTANCE: 3.0,
    rules.MAX_GRID_DISTANCE: 25.0,
    rules.EXCLUSION_BUFFER: 1.0,
}
_LAYERS = (
    wind.WIND_SPEED,
    wind.POWER_DENSITY,
    site.BATHYMETRY,
    site.LAND,
    site.BOUNDARY,
    site.POWER_GRID,
)
_CRS = "EPSG:32630"  # the UTM zone, so that zones look like rectangles


def load_demo(session: Session, canvas: QgsMapCanvas) -> None:
    state, folder, world_map = session.state, demo_folder(), layers.world_map()
    roles = {map_layers.role_of(each).partition(" ")[0] for each in state.named_layers()}
    if not state.is_blank and roles != {"demo"}:
        question = tr(
            "The demo takes the place of this study's settings. They are kept as a scenario on "
            "the Compare page, and your layers stay. Load the demo?"
        )
        if QMessageBox.question(canvas, "WindScreen", question) != QMessageBox.StandardButton.Yes:
            return

    def work(progress: Progress) -> None:
        from ...algorithms.studies.demo.case import write_demo

        if not all((folder / name).exists() for name in (*DEMO_FILES.values(), REANALYSIS_FOLDER)):
            write_demo(folder, world_map, progress)

    session.tasks.start(tr("Making the demo"), work, lambda *_: _show(session, canvas, folder))


def _show(session: Session, canvas: QgsMapCanvas, folder: Path) -> None:
    project, was_empty = session.state.project, not session.state.project.mapLayers()
    scenarios.keep_if_new(session, tr("Before the demo"))
    looks = {  # from the bottom of the legend up
        "bathymetry": (tr("Bathymetry"), styles.ramp((-2500, 0), "m", palette.DEPTH_COLOURS[::-1])),
        "power_density": (
            tr("Power density"),
            styles.ramp((200, 700), "W/m²", palette.ENERGY_RAMP),
        ),
        "wind_speed": (tr("Wind speed"), styles.ramp((6, 8.2), "m/s")),
        "land": (tr("Land"), styles.LAND),
        "boundary": (tr("Boundary"), styles.BOUNDARY),
        "protected": (
            tr("Protected areas"),
            styles.polygon_fill("#1d7a46", "#1d7a46", "b_diagonal"),
        ),
        "shipping": (tr("Shipping lanes"), styles.polygon_fill("#555555", "#555555", "f_diagonal")),
        "grid": (tr("Substations"), styles.points),
    }
    shown: dict[str, QgsMapLayer] = {}
    for key, (name, style) in looks.items():
        name = name if key == "land" else tr("{name} (synthetic)", name=name)
        shown[key] = layer = map_layers.show(
            project, f"demo {key}", folder / DEMO_FILES[key], name, style
        )
        node = project.layerTreeRoot().findLayer(layer)
        node.setExpanded(key == "wind_speed")
        node.setItemVisibilityChecked(key not in ("bathymetry", "power_density"))
    values: dict[Parameter, object] = {
        rules.EXCLUSIONS: [shown.pop(key).id() for key in ("protected", "shipping")],
        site.WAVE_FILES: [str(folder / DEMO_FILES["waves"])],
        SERIES_FILE.prefixed(STATION): [str(folder / DEMO_FILES["series"])],
        wind.REANALYSIS: [str(folder / REANALYSIS_FOLDER)],
    }
    session.state.update(
        {each: shown[each.key.lower()].id() for each in _LAYERS} | values | _RULES, replace=True
    )
    map_layers.zoom_soon(canvas, project, shown["wind_speed"].id(), _CRS if was_empty else "")
