"""The report of a whole study: the potential first, and then the best zones."""

from __future__ import annotations

from ..progress import Progress
from ..sources import FilePath
from ..studies.whole.study import NothingLeft, WholeStudy
from ..text import tr
from .assessment import assessment_page
from .page import Page, Section, write_page
from .supply_report import potential_page, what_rules_removed


def write_whole_report(
    result: WholeStudy, path: FilePath, progress: Progress, title: str | None = None
) -> None:
    page = potential_page(result.potential, title or tr("Wind farm site screening"))
    if result.assessment:
        zones = assessment_page(result.assessment, None)
        blocks = {section.title: section.blocks for section in zones.sections}
        best = [zones.answer, *blocks[tr("Ranking")], *blocks[tr("The zones")]]
        page.sections.insert(2, Section(tr("The best zones"), best))
    write_page(page, path, progress)


def write_empty_report(
    result: NothingLeft, path: FilePath, progress: Progress, title: str | None = None
) -> None:
    """For a study with no ground left: what took it."""
    blocks = what_rules_removed(result.suitability, result.scene)
    sections = [Section(tr("What the rules removed"), blocks)]
    write_page(
        Page(title or tr("Wind farm site screening"), str(result), [], sections), path, progress
    )
