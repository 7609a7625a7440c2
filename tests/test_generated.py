"""Files that scripts make from the source are up to date, and the French is whole."""

import re
import runpy
import string
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
MESSAGES = runpy.run_path(str(ROOT / "scripts/messages.py"))


def placeholders(text):
    return {part[1:3] for part in string.Formatter().parse(text) if part[1] is not None}


@pytest.mark.usefixtures("registry")
def test_the_reference_is_that_of_the_algorithms():
    for name, text in runpy.run_path(str(ROOT / "scripts/reference.py"))["pages"]().items():
        assert (ROOT / "docs" / name).read_text(encoding="utf-8") == text, "run `make reference`"


def test_every_text_has_its_french_with_the_same_placeholders():
    from qgis.PyQt.QtCore import QTranslator

    french, compiled = MESSAGES["translations"](), QTranslator()
    assert compiled.load(str(ROOT / "resources/i18n/windscreen_fr.qm"))
    assert list(french) == MESSAGES["source_texts"](), "run `make translations`"
    for source, translation in french.items():
        assert translation and placeholders(translation) == placeholders(source), source
        assert compiled.translate("WindScreen", source.encode()) == translation


def test_a_french_qgis_gets_a_french_report(demo, tmp_path):
    (tmp_path / "windscreen").symlink_to(ROOT)
    script = f"""
import windscreen
from windscreen.processing_provider.translation import install_translation
install_translation("fr_DZ")
from windscreen.algorithms import screen_sites
screen_sites({demo["WIND_SPEED"]!r}, report="r.html", farm=True, zone_count=1)
"""
    subprocess.run([sys.executable, "-c", script], cwd=tmp_path, check=True)
    report = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert '<html lang="fr">' in report and "SYNTHÉTIQUES" in report and "Assumptions" not in report
    assert not re.search(r"\d,\d{3} km²", report)


def test_every_message_in_the_troubleshooting_page_exists():
    page = (
        (ROOT / "docs/troubleshooting.md").read_text(encoding="utf-8").partition("## Messages")[2]
    )
    quoted = [line.split("`")[1] for line in page.splitlines() if line.startswith("| `")]
    texts = "\n".join(MESSAGES["source_texts"]())
    assert len(quoted) > 15 and [words for words in quoted if words not in texts] == []
