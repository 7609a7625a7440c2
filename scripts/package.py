"""Builds dist/windscreen-VERSION.zip by the rules of the official QGIS plugin repository."""

from __future__ import annotations

import argparse
import configparser
import shutil
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
NAME = "windscreen"
FILES = ("__init__.py", "plugin.py", "metadata.txt", "LICENSE", "README.md")
FOLDERS = ("algorithms", "processing_provider", "ui", "resources", "docs")


def contents() -> list[Path]:
    inside = (path for folder in FOLDERS for path in sorted((ROOT / folder).rglob("*")))
    wanted = (
        path
        for path in inside
        if path.is_file() and "__pycache__" not in path.parts and not path.name.startswith(".")
    )
    return [*(ROOT / name for name in FILES), *wanted]


def build(folder: Path) -> Path:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"{NAME}-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(target, "w") as archive:
        for path in contents():
            # A fixed date and mode, so that the same source gives the same ZIP.
            entry = zipfile.ZipInfo(f"{NAME}/{path.relative_to(ROOT).as_posix()}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, path.read_bytes(), zipfile.ZIP_DEFLATED)
    return target


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--into", type=Path, default=ROOT / "dist", help="folder for the ZIP")
    parser.add_argument("--unpack", type=Path, help="also install it in this plugins folder")
    options = parser.parse_args()
    target = build(options.into)
    if options.unpack:
        shutil.rmtree(options.unpack / NAME, ignore_errors=True)
        with zipfile.ZipFile(target) as archive:
            archive.extractall(options.unpack)
    print(target)


if __name__ == "__main__":
    main()
