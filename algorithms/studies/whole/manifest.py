"""What a study's folder holds already, and whether a study may use the folder."""

from __future__ import annotations

import json
import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import asdict
from pathlib import Path
from typing import Any

from ...errors import WindScreenError
from ...formats.claims import Taken, sole_use
from ...formats.staging import unwritable, write_text
from ...progress import Dataset, Note, Progress
from ...text import listing, tr
from ..data.sources import Got, Layer

MANIFEST, FORMAT_VERSION = "study.json", 1
Record = dict[str, Any]


class Manifest:
    """A record for each source that was fetched. `files` are those that the sources write."""

    def __init__(self, folder: Path, place: dict[str, Any], files: Iterable[str]) -> None:
        self._path, self._place = folder / MANIFEST, place
        self.records: dict[str, Record | None] = {}
        self._writing = threading.Lock()
        if not self._path.exists():
            if any((folder / file).exists() for file in files):
                raise _taken(folder)
            return
        try:
            stored = json.loads(self._path.read_bytes())
            is_ours = stored["place"] == place and stored["format_version"] <= FORMAT_VERSION
            self.records = dict(stored["sources"])
        except (OSError, ValueError, KeyError, TypeError):
            is_ours = False
        if not is_ours:
            raise _taken(folder)

    def keep(self, key: str, got: Got, noted: Progress, rests_on: Record) -> None:
        """Records a source's layers, with all that was noted of them."""
        self.records[key] = (
            asdict(got)
            | rests_on
            | {
                "notes": [[each.kind, each.text] for each in noted.notes if each.kind != "input"],
                "datasets": list(map(asdict, noted.datasets)),
                "unchecked": noted.unchecked,
            }
        )
        self.save()

    def save(self) -> None:
        """From then on the folder holds a study."""
        with self._writing:
            stored = {"format_version": FORMAT_VERSION, "place": self._place}
            write_text(self._path, json.dumps(stored | {"sources": dict(self.records)}, indent=1))


def recalled(record: Record, progress: Progress) -> Got:
    """A source's layers, with their notes and credits once more."""
    for dataset in record["datasets"]:
        progress.used(Dataset(**dataset))
    for text in record["unchecked"]:
        progress.not_checked(text)
    for note in record["notes"]:
        progress.add(Note(*note))
    return Got([Layer(**each) for each in record["layers"]], record["doubts"])


@contextmanager
def reserved(folder: Path) -> Iterator[None]:
    """Keeps a second study out of the folder."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise unwritable(folder / MANIFEST, error) from error
    try:
        with sole_use(folder):
            yield
    except Taken:
        raise WindScreenError(
            tr(
                "Another study is running in {folder}; wait for it, or choose another folder.",
                folder=folder,
            )
        ) from None


def check_folder(folder: Path, results: Iterable[Path]) -> None:
    """Refuses a folder that holds no study, but a file of the name that a result would take."""
    taken = [each.name for each in results if each.exists()]
    if taken and not (folder / MANIFEST).exists():
        raise WindScreenError(
            tr(
                "{folder} holds no study, and its {names} would be replaced; choose an empty "
                "folder.",
                folder=folder,
                names=listing(taken),
            )
        )


def _taken(folder: Path) -> WindScreenError:
    return WindScreenError(
        tr(
            "{folder} holds another place's study, or layers that would be replaced; choose an "
            "empty folder.",
            folder=folder,
        )
    )
