"""An overview and a page for each zone or region, from result layers and their metadata alone."""

from __future__ import annotations

import datetime
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import count
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsFillSymbol,
    QgsGeometry,
    QgsMapLayer,
    QgsMapLayerStyle,
    QgsPrintLayout,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsRuleBasedRenderer,
    QgsVectorLayer,
)

from ...algorithms import palette
from ...algorithms.about import version
from ...algorithms.errors import WindScreenError
from ...algorithms.results import columns as col
from ...algorithms.sources import WGS84, name_field
from ...algorithms.text import tr
from ..qgis_layers import layers, styles
from .page import ALARM, HEADING, INK, QUIET, Page

MOST_PAGES = 300
_MAP, _SIDE, _SIDE_WIDTH, _FOOT = (10.0, 27.0, 182.0, 159.0), 197.0, 90.0, 188.0
_CHART_HEIGHT = 55.0
_LISTED = 8  # on an overview without totals
_OF_ZONES = (
    col.RANK,
    col.SCORE,
    col.AREA_KM2,
    col.TURBINE,
    col.FARM_TURBINES,
    col.FARM_MW,
    col.FARM_CF_PCT,
    col.FARM_AEP_GWH,
    col.FARM_P90_GWH,
    col.FARM_LCOE_USD_MWH,
    col.WS_MEAN,
    col.DEPTH_M,
    col.SHORE_KM,
    col.GRID_KM,
    col.CONFLICTS,
    col.CAUTION,
)
_OF_REGIONS = (
    col.AREA_KM2,
    col.SUITABLE_KM2,
    col.CAPACITY_MW,
    col.LAND_MW,
    col.FIXED_MW,
    col.FLOATING_MW,
    col.TURBINES,
    col.NET_AEP_GWH,
    col.NET_CF_PCT,
    col.WAKE_LOSS_PCT,
    col.LCOE_USD_MWH,
)
_BASE = "windscreen/base"  # marks the layer of land that layouts share


@dataclass(frozen=True)
class Booklet:
    """Layers are from the top down."""

    subjects: QgsVectorLayer  # the zones or regions, with their figures
    overview: Sequence[QgsMapLayer]
    detail: Sequence[QgsMapLayer]
    title: str = ""
    answer: str = ""
    totals: dict[str, Any] | None = None  # by field; if None, the overview lists the subjects
    chart: bytes = b""  # a PNG


class Pages:
    """A booklet's pages, each of which can be drawn alone. Its layers must be in the project."""

    def __init__(self, booklet: Booklet, project: QgsProject) -> None:
        self._booklet, self._project, subjects = booklet, project, booklet.subjects
        self._features = [each for each in subjects.getFeatures() if each.hasGeometry()]
        if not 0 < len(self._features) <= MOST_PAGES:
            raise WindScreenError(
                tr(
                    "{name} has {count} zones or regions, and a layout takes 1 to {most}; filter "
                    "it.",
                    name=subjects.name(),
                    count=len(self._features),
                    most=MOST_PAGES,
                )
            )
        self.count = len(self._features) + 1
        self._is_potential = col.SUITABLE_KM2.name in subjects.fields().names()
        self._columns = _OF_REGIONS if self._is_potential else _OF_ZONES
        usual = tr("Wind farm site screening")
        self.title = booklet.title or (
            tr("Technical wind potential") if self._is_potential else usual
        )
        self.recipe = "\n".join(subjects.metadata().history())
        self._base, field = _land(project), name_field(subjects.fields().names())
        numbered = enumerate(self._features, 1)
        self._names = [_text(each, field) or f"{number}" for number, each in numbered]

    def layout(self, numbers: Iterable[int]) -> QgsPrintLayout:
        """Of these pages; 0 is the overview. It is not added to the project's layouts."""
        layout = QgsPrintLayout(self._project)
        layout.setName(self.title)
        layout.undoStack().blockCommands(True)  # each would hold a copy of an item
        for number in numbers:
            if number:
                self._add_subject(Page(layout), number)
            else:
                self._add_overview(Page(layout))
        layout.undoStack().blockCommands(False)
        return layout

    def _add_overview(self, page: Page) -> None:
        booklet, subjects = self._booklet, self._booklet.subjects
        whole = QgsGeometry.collectGeometry([each.geometry() for each in self._features])
        rasters = [each for each in booklet.overview if isinstance(each, QgsRasterLayer)]
        if rasters and not self._is_potential:  # a few zones alone would not tell where they are
            to_own = QgsCoordinateTransform(rasters[0].crs(), subjects.crs(), self._project)
            studied = to_own.transformBoundingBox(rasters[0].extent())
            studied.combineExtentWith(whole.boundingBox())
            whole = QgsGeometry.fromRect(studied)
        self._add_words(page, 0, self.title, booklet.answer, booklet.overview)
        margin = 1.08 if self._is_potential or rasters else 1.6
        item = self._add_map(page, booklet.overview, whole, margin)
        if booklet.totals:
            rows = _figures(booklet.totals, self._columns)
        else:
            rows = _ranking(self._names, self._features)
        _add_side(page, item, rows, _stacked(subjects, booklet.overview), booklet.chart)

    def _add_subject(self, page: Page, number: int) -> None:
        feature, subjects = self._features[number - 1], self._booklet.subjects
        shown = self._booklet.detail
        self._add_words(page, number, self._names[number - 1], self.title, shown)
        item = self._add_map(page, shown, feature.geometry(), 1.08 if self._is_potential else 2.2)
        if self._is_potential and len(self._features) > 1:
            _veil_others(item, subjects, feature.id())
        values = dict(zip(feature.fields().names(), map(layers.plain_value, feature.attributes())))
        keyed = shown if self._is_potential else _stacked(subjects, shown)
        _add_side(page, item, _figures(values, self._columns), keyed, b"")

    def _add_words(
        self, page: Page, number: int, heading: str, below: str, shown: Sequence[QgsMapLayer]
    ) -> None:
        page.text(heading, (10, 8, 277, 9), 16, HEADING, bold=True)
        page.text(below, (10, 17, 277, 9), 8.5)
        credited = [self._booklet.subjects, *shown]
        _add_foot(page, credited, bool(self._base), f"{number + 1}/{self.count}")

    def _add_map(
        self, page: Page, shown: Sequence[QgsMapLayer], shape: QgsGeometry, margin: float
    ) -> Any:
        subjects = self._booklet.subjects
        crs, extent = _view(shape, subjects.crs(), self._project)
        extent.grow((margin - 1) / 2 * max(extent.width(), extent.height(), 100))
        return page.map([*_stacked(subjects, shown), *self._base], extent, crs, _MAP)


def keep_layout(pages: Pages, project: QgsProject) -> QgsPrintLayout:
    """Adds all the pages to the project, under a new name: an earlier layout may be edited."""
    manager, layout = project.layoutManager(), pages.layout(range(pages.count))
    names = (pages.title if number == 1 else f"{pages.title} ({number})" for number in count(1))
    layout.setName(next(name for name in names if not manager.layoutByName(name)))
    manager.addLayout(layout)
    return layout


def _veil_others(item: Any, subjects: QgsVectorLayer, own: int) -> None:
    copy, style = subjects.clone(), QgsMapLayerStyle()
    veil = QgsFillSymbol.createSimple({"color": "255,255,255,165", "outline_color": QUIET})
    outline = QgsFillSymbol.createSimple(
        {"style": "no", "outline_color": INK, "outline_width": "0.5"}
    )
    root = QgsRuleBasedRenderer.Rule(None)
    for symbol, test in ((veil, f"$id <> {own}"), (outline, f"$id = {own}")):
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, filterExp=test))
    copy.setRenderer(QgsRuleBasedRenderer(root))
    style.readFromLayer(copy)
    item.setKeepLayerStyles(True)
    item.setLayerStyleOverrides({subjects.id(): style.xmlData()})


def _stacked(subjects: QgsVectorLayer, others: Sequence[QgsMapLayer]) -> list[QgsMapLayer]:
    vectors = [each for each in others if not isinstance(each, QgsRasterLayer)]
    return list(dict.fromkeys([*vectors, subjects, *others]))


def _add_side(
    page: Page, item: Any, rows: list[tuple[str, str]], shown: Sequence[QgsMapLayer], chart: bytes
) -> None:
    top, bottom = _MAP[1], _MAP[1] + _MAP[3]
    top += page.figures(rows, _SIDE, top, _SIDE_WIDTH) + 4 if rows else 0
    if chart:
        page.picture(chart, (_SIDE, top, _SIDE_WIDTH, _CHART_HEIGHT))
        top += _CHART_HEIGHT + 2
    page.legend(item, shown, (_SIDE, top, _SIDE_WIDTH, bottom - top))


def _add_foot(page: Page, shown: Sequence[QgsMapLayer], has_land: bool, number: str) -> None:
    marks, others = (
        dict.fromkeys(word for each in shown for word in each.metadata().keywords(key))
        for key in (styles.MARKS, styles.UNCREDITED)
    )
    in_words = {
        styles.SYNTHETIC: tr("This run uses SYNTHETIC data: its figures describe no real site."),
        styles.UNCHECKED: tr("Some rules were NOT CHECKED for lack of data; see the report."),
    }
    if warning := " ".join(in_words.get(each, each) for each in marks):
        page.text(warning, (10, 3.5, 277, 5), 8, ALARM, bold=True)
    credits = [*dict.fromkeys(text for each in shown for text in each.metadata().rights())]
    listed = "; ".join([*credits, *["Natural Earth"] * has_land, *others]) or tr("not stated")
    page.text(tr("Data: {credits}.", credits=listed), (10, _FOOT, 277, 13), 6, QUIET)
    remark = tr("Costs are a ranking aid, in 2022 USD. The report has every assumption.")
    made = f"WindScreen {version()} · {datetime.date.today().isoformat()} · {remark}"
    page.text(f"{made} · {number}", (10, 201, 277, 4), 6, QUIET)


def _figures(values: dict[str, Any], columns: Sequence[Any]) -> list[tuple[str, str]]:
    parts = col.LAND_MW, col.FIXED_MW, col.FLOATING_MW, col.SHORE_KM  # that say nothing at zero
    return [
        (each.label, each.text(value))
        for each in columns
        if (value := values.get(each.name)) not in (None, "") and (value or each not in parts)
    ]


def _ranking(names: list[str], features: list[QgsFeature]) -> list[tuple[str, str]]:
    fields = features[0].fields().names()
    shown = [each for each in (col.FARM_CF_PCT, col.CAPACITY_MW) if each.name in fields][:1]
    return [
        row
        for each in shown
        for row in (
            ("", each.label),
            *(
                (n, each.text(layers.plain_value(f[each.name])))
                for n, f in zip(names[:_LISTED], features)
            ),
            *[("…", "")] * (len(names) > _LISTED),
        )
    ]


def _text(feature: QgsFeature, field: str) -> str:
    return str(layers.plain_value(feature[field]) or "") if field else ""


def _view(
    shape: QgsGeometry, crs: QgsCoordinateReferenceSystem, project: QgsProject
) -> tuple[QgsCoordinateReferenceSystem, QgsRectangle]:
    """An equal-area projection about the shape's middle, with north up there."""
    shape, lonlat = QgsGeometry(shape), QgsCoordinateReferenceSystem(WGS84)
    shape.transform(QgsCoordinateTransform(crs, lonlat, project))
    middle = shape.boundingBox().center()
    own = QgsCoordinateReferenceSystem.fromProj(
        f"+proj=laea +lat_0={middle.y():.2f} +lon_0={middle.x():.2f} +datum=WGS84 +units=m"
    )
    shape.transform(QgsCoordinateTransform(lonlat, own, project))
    return own, shape.boundingBox()


def _land(project: QgsProject) -> list[QgsMapLayer]:
    """QGIS's own world map, kept in the project but switched off on its canvas."""
    found = [each for each in project.mapLayers().values() if each.customProperty(_BASE)]
    if found or not (path := layers.world_map()):
        return found[:1]
    land = QgsVectorLayer(f"{path}|layername=countries", tr("Land, for layouts"))
    styles.polygon_fill(palette.LAND_COLOUR, palette.LAND_COLOUR)(land)
    land.setLabelsEnabled(False)
    land.setCustomProperty(_BASE, True)
    project.addMapLayer(land, False)
    project.layerTreeRoot().addLayer(land).setItemVisibilityChecked(False)
    return [land]
