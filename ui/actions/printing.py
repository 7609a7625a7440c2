"""A print layout of the results on the map, in one click."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsMapLayer

from ...algorithms.errors import WindScreenError
from ...algorithms.parameters.outputs import TITLE
from ...algorithms.text import tr
from ...processing_provider.printing.booklet import Booklet, Pages, keep_layout
from ..map import map_layers
from ..session import Session

TIP = tr("Makes a print layout that you can edit: an overview, and a page for each zone or region.")


def make_layout(
    session: Session, subjects: str, overview: Sequence[str], detail: Sequence[str], **words: Any
) -> None:
    """Layers go by their roles. The layout gets copies, so that its figures stay true."""
    project, copies = session.state.project, dict[str, QgsMapLayer]()
    for role in dict.fromkeys([subjects, *overview, *detail]):
        if made := sorted(map_layers.made_as(project, role), key=map_layers.is_untouched):
            copies[role] = map_layers.frozen_copy(made[-1])
    if subjects not in copies:
        session.state.trouble.emit(tr("The result is no longer on the map; run again."))
        return
    project.addMapLayers(list(copies.values()), False)
    first, rest = ([copies[r] for r in roles if r in copies] for roles in (overview, detail))
    try:
        booklet = Booklet(copies[subjects], first, rest, session.state[TITLE] or "", **words)
        layout = keep_layout(Pages(booklet, project), project)
    except WindScreenError as error:
        project.removeMapLayers([each.id() for each in copies.values()])
        session.state.trouble.emit(str(error))
        return
    group = project.layerTreeRoot().addGroup(tr("For the layout '{name}'", name=layout.name()))
    for layer in copies.values():
        group.addLayer(layer)
    group.setItemVisibilityChecked(False)
    group.setExpanded(False)
    session.laid_out.emit(layout)
