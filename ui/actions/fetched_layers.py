"""Fetched layers put on the map, and made the dock's inputs."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsProject

from ...algorithms.parameters import site, wind
from ...algorithms.parameters.kinds import Parameter
from ...algorithms.progress import Progress
from ...processing_provider.qgis_layers import fetched
from ..map import map_layers

if TYPE_CHECKING:
    from ...algorithms.studies.data.sources import Layer

INPUTS: dict[str, Parameter] = {
    "wind": wind.WIND_SPEED,
    "power": wind.POWER_DENSITY,
    "shear": wind.WIND_SPEED_2,
    "bathymetry": site.BATHYMETRY,
    "waves": site.WAVES,
    "elevation": site.ELEVATION,
    "boundary": site.BOUNDARY,
    "land": site.LAND,
    "power_lines": site.POWER_GRID,
}
_SEEN = ("boundary", "land")  # the rest would hide the results


def show_fetched(
    project: QgsProject, folder: Path, layers: Iterable[Layer], noted: Progress, are_seen: bool
) -> dict[str, str]:
    """Gives each one's id, by its place."""
    ids = {}
    for layer in sorted(layers, key=lambda each: (each.look != "land", not each.span)):
        role, style = f"fetched {layer.place}", fetched.style_of(layer, noted)
        shown = map_layers.show(project, role, folder / layer.place, layer.title, style)
        node = project.layerTreeRoot().findLayer(shown)
        node.setExpanded(False)
        node.setItemVisibilityChecked(are_seen or layer.look in _SEEN)
        ids[layer.place] = shown.id()
    return ids


def inputs_among(layers: Iterable[Layer], ids: dict[str, str]) -> dict[Parameter, str]:
    return {
        INPUTS[each.look]: ids[each.place] for each in layers if each.look in INPUTS and each.count
    }
