"""The kinds of output that can be declared, and those that several algorithms share."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import TypeVar

from ..text import tr
from .kinds import Geometry, Parameter, Text

Same = TypeVar("Same", bound="Output")


@dataclass(frozen=True)
class Output(Parameter):
    by_default: bool = True  # whether the dialog makes it unasked
    is_always_made: bool = False

    def on_request(self: Same) -> Same:
        return replace(self, by_default=False)

    def always(self: Same) -> Same:
        """For one that feeds an optional input: skipped in a model, it would be lost unseen."""
        return replace(self, is_always_made=True, is_required=True)


class RasterResult(Output):
    """A GeoTIFF."""


@dataclass(frozen=True)
class TableResult(Output):
    geometry: Geometry = "table"


@dataclass(frozen=True)
class FileResult(Output):
    file_filter: str = ""


class FolderResult(Output):
    """A folder of files."""


class NumberResult(Output):
    """A figure that a model or a script can read."""


REPORT = FileResult(
    "OUTPUT_REPORT",
    tr("Report"),
    tr("One self-contained HTML file, with every input, assumption and warning."),
    file_filter="HTML (*.html)",
)
TITLE = Text("TITLE", tr("Report title"), tr("If blank, a general one.")).advanced()
WORKBOOK = FileResult(
    "OUTPUT_WORKBOOK",
    tr("Workbook"),
    tr("Every table, assumption, credit and setting."),
    file_filter="Excel (*.xlsx)",
).on_request()
PDF = FileResult(
    "OUTPUT_PDF",
    tr("Maps to print"),
    tr("An overview, and a page for each zone or region. 'Print layout' makes one to edit."),
    file_filter="PDF (*.pdf)",
).on_request()
WINDIO = FileResult(
    "OUTPUT_WINDIO",
    tr("windIO file"),
    tr("One farm's layout, turbine and wind climate, as PyWake reads it."),
    file_filter="YAML (*.yaml)",
).on_request()
WINDIO_ZONE = Text(
    "WINDIO_ZONE", tr("Zone for the windIO file"), tr("Its name. If blank, the first in rank.")
).advanced()
LAYER_SET = FileResult(
    "OUTPUT",
    tr("Layers"),
    tr("One GeoPackage, with a styled layer for each kind."),
    file_filter="GeoPackage (*.gpkg)",
).always()
SERIES = FileResult(
    "OUTPUT", tr("Series"), tr("One row for each point and time."), file_filter="CSV (*.csv)"
).required()

SUITABLE_AREA = NumberResult("SUITABLE_AREA", tr("Suitable area"), "", "km²")
SUITABLE = RasterResult(
    "OUTPUT_SUITABLE", tr("Suitable area"), tr("1 where suitable, 0 where not.")
)
REASONS = RasterResult(
    "OUTPUT_REASON",
    tr("Removed by rule"),
    tr("0 where suitable, else the code of the first rule that the cell fails."),
)
SCORE = RasterResult(
    "OUTPUT_SCORE", tr("Score"), tr("0 to 100 where suitable, if the rule file has scores.")
).on_request()
AREA_BY_RULE = TableResult(
    "OUTPUT_TABLE",
    tr("Area by rule"),
    tr("The km² that each rule removed, and that only it removes."),
)

RANKED_ZONES = TableResult(
    "OUTPUT",
    tr("Ranked zones"),
    tr("Each zone with its best turbine and net yield."),
    geometry="polygons",
)
YIELDS = TableResult(
    "OUTPUT_YIELD", tr("Yield table"), tr("Every zone and turbine, by wind source and year.")
)
FARMS = TableResult(
    "OUTPUT_FARMS", tr("Farms"), tr("Each zone's wake loss, P50, P90 and chance of being best.")
).on_request()
POSITIONS = TableResult(
    "OUTPUT_LAYOUT",
    tr("Turbine positions"),
    tr("Each turbine of the farms, with its yield."),
    geometry="points",
).on_request()
ASSESSMENT = (
    TITLE,
    WINDIO_ZONE,
    RANKED_ZONES,
    YIELDS,
    FARMS,
    POSITIONS,
    REPORT,
    WORKBOOK,
    PDF,
    WINDIO,
)
