"""Keeps the French translation in step with the source: `make translations`.

New texts enter the .ts file as unfinished; translate them there, or in Qt Linguist, and run again.
"""

from __future__ import annotations

import ast
import re
import subprocess
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
CATALOGUE = ROOT / "resources" / "i18n" / "windscreen_fr.ts"
_NOTICE = " Model-translated, and not reviewed by a native speaker. "


def source_texts() -> list[str]:
    """The first argument of every `tr`, in the code and the report's template."""
    texts = re.findall(
        r"""\btr\(["'](.*?)["']\)""", (ROOT / "resources/report/page.html").read_text("utf-8")
    )
    for path in (
        p
        for folder in ("algorithms", "processing_provider", "ui")
        for p in (ROOT / folder).rglob("*.py")
    ):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "tr":
                texts.append(ast.literal_eval(node.args[0]))
    return sorted(set(texts))


def translations() -> dict[str, str]:
    messages = ElementTree.parse(CATALOGUE).iter("message") if CATALOGUE.exists() else ()
    return {each.findtext("source", ""): each.findtext("translation", "") for each in messages}


def write_catalogue(known: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language="fr", sourcelanguage="en")
    root.append(ElementTree.Comment(_NOTICE))
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "WindScreen"
    for text in source_texts():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        ElementTree.SubElement(
            message, "translation", {} if known.get(text) else {"type": "unfinished"}
        ).text = known.get(text)
    ElementTree.indent(root, "")
    ElementTree.ElementTree(root).write(CATALOGUE, "utf-8", xml_declaration=True)
    subprocess.run(["/usr/lib/qt5/bin/lrelease", str(CATALOGUE)], check=True)


if __name__ == "__main__":
    write_catalogue(translations())
