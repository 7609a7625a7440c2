"""The layers that the dock puts on the map. One that the user has touched is theirs for good."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDataProvider,
    QgsMapLayer,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QTimer

from ...algorithms.text import tr
from ...processing_provider.qgis_layers.styles import Style
from ..keeping.versions import digest, features_digest

# A duplicate has the same properties, but another id than the one that they name.
_ROLE, _ID, _NAME, _TITLE, _LOOK = (
    f"windscreen/{k}" for k in ("role", "id", "name", "title", "look")
)
RESULTS = (
    "rules",
    "score",
    "zones",
    "farm",
    "changes",
    "regions",
    "cost",
    "turbine",
    "potential rules",
)


def role_of(layer: QgsMapLayer) -> str:
    return layer.customProperty(_ROLE) or ""


def made_as(project: QgsProject, role: str) -> list[QgsMapLayer]:
    """Whoever's they are now, but not their duplicates."""
    layers = project.mapLayers().values()
    return [
        each for each in layers if role_of(each) == role and each.customProperty(_ID) == each.id()
    ]


def is_untouched(layer: QgsMapLayer) -> bool:
    if not layer.customProperty(_ID):  # the first release's results did not outlive QGIS
        is_empty = layer.providerType() == "memory" and not layer.featureCount()
        return role_of(layer) in RESULTS and (is_empty or not layer.isValid())
    is_as_made = (layer.customProperty(_ID), layer.customProperty(_NAME)) == (
        layer.id(),
        layer.name(),
    )
    return (
        is_as_made
        and not layer.isEditable()
        and (not layer.isValid() or layer.customProperty(_LOOK) == _look(layer))
    )


def remove(project: QgsProject, role: str) -> None:
    project.removeMapLayers([layer.id() for layer in _untouched(project, role)])


def show(project: QgsProject, role: str, path: Path | str, name: str, style: Style) -> QgsMapLayer:
    """In the place of the last result, if that is still ours."""
    layer = next(iter(_untouched(project, role)), None)
    if layer and layer.providerType() == "memory":
        remove(project, role)
        layer = None
    if layer:
        point_at(layer, str(path))
    else:
        layer = open_file(path)
        layer.setCustomProperty(_ROLE, role)
    style(layer)
    _name(layer, name)
    layer.setCustomProperty(_TITLE, name)
    layer.setCustomProperty(_ID, layer.id())
    layer.setCustomProperty(_LOOK, _look(layer))
    if not project.mapLayer(layer.id()):
        project.addMapLayer(layer, False)
        above = [
            n
            for n in project.layerTreeRoot().children()
            if _role_of_node(n) in ("zones", "farm", "regions")
        ]
        is_raster_result = role in RESULTS and isinstance(layer, QgsRasterLayer)
        at = (
            project.layerTreeRoot().children().index(above[-1]) + 1
            if above and is_raster_result
            else 0
        )
        project.layerTreeRoot().insertLayer(at, layer).setExpanded(True)
    layer.triggerRepaint()
    return layer


def _role_of_node(node: object) -> str:
    layer = node.layer() if hasattr(node, "layer") else None
    return role_of(layer) if layer else ""


def mark(project: QgsProject, role: str, is_stale: bool) -> None:
    for layer in made_as(project, role):
        title = layer.customProperty(_TITLE)
        name = tr("{name} (out of date)", name=title) if is_stale else title
        if layer.name() == layer.customProperty(_NAME) != name:
            _name(layer, name)


def frozen_copy(layer: QgsMapLayer) -> QgsMapLayer:
    """One that goes on showing this result after the next run."""
    copy = layer.clone()
    for key in (_ROLE, _ID, _NAME, _TITLE, _LOOK):
        copy.removeCustomProperty(key)
    copy.setMetadata(layer.metadata())
    return copy


def point_at(layer: QgsMapLayer, source: str) -> None:
    """At another file, as the same layer."""
    with _same_owner(layer):
        options, crs = QgsDataProvider.ProviderOptions(), layer.crs()
        layer.setDataSource(source, layer.name(), layer.providerType(), options, False)
        if not layer.crs().isValid():
            layer.setCrs(crs)


def open_file(path: Path | str, name: str = "", raster: bool | None = None) -> QgsMapLayer:
    raster = Path(path).suffix == ".tif" if raster is None else raster
    return (QgsRasterLayer if raster else QgsVectorLayer)(str(path), name or Path(path).stem)


def zoom_soon(
    canvas: QgsMapCanvas, project: QgsProject, layer_id: str, crs: str = "", margin: float = 1
) -> None:
    def zoom() -> None:
        if layer := project.mapLayer(layer_id):
            if crs:
                project.setCrs(QgsCoordinateReferenceSystem(crs))
            extent = canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
            extent.scale(margin)
            canvas.setExtent(extent)
            canvas.refresh()

    QTimer.singleShot(50, zoom)  # after QGIS has given a new project its first layer's CRS


@contextmanager
def _same_owner(layer: QgsMapLayer) -> Iterator[None]:
    was_as_made = layer.isValid() and layer.customProperty(_LOOK) == _look(layer)
    yield
    if was_as_made:
        layer.setCustomProperty(_LOOK, _look(layer))


def _untouched(project: QgsProject, role: str) -> list[QgsMapLayer]:
    return [
        each
        for each in project.mapLayers().values()
        if role_of(each) == role and is_untouched(each)
    ]


def _name(layer: QgsMapLayer, name: str) -> None:
    layer.setCustomProperty(_NAME, name)
    layer.setName(name)


def _look(layer: QgsMapLayer) -> str:
    """What a user's restyling, filtering or editing would change, and saving would not."""
    renderer = layer.renderer()
    if renderer is None:
        return ""
    if isinstance(layer, QgsRasterLayer):
        colours = [colour.name() for _, colour in renderer.legendSymbologyItems()]
        return digest([renderer.type(), colours, round(renderer.opacity(), 2)])
    items = renderer.legendSymbolItems()  # which own their symbols, and so must be held
    symbols = [item.symbol() for item in items if item.symbol()]
    parts = [part for symbol in symbols for part in symbol.symbolLayers()]
    colours = [(part.layerType(), part.color().name(), part.strokeColor().name()) for part in parts]
    content = features_digest(layer) if role_of(layer) in RESULTS else ""
    return digest([renderer.type(), colours, layer.subsetString(), content])
