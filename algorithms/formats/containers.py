"""Files known by their content, and archives unpacked within limits."""

from __future__ import annotations

import gzip
import io
import lzma
import tempfile
import zipfile
import zlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path, PurePosixPath
from typing import IO, Any

from ..errors import WindScreenError
from ..sources import FilePath
from ..text import listing, tr
from . import limits

_SIGNATURES = {
    b"PK\x03\x04": "zip",
    b"\x1f\x8b": "gzip",
    b"CDF\x01": "netcdf",
    b"CDF\x02": "netcdf",
    b"CDF\x05": "netcdf",
    b"\x89HDF": "netcdf",
    b"GRIB": "grib",
    b"\xd0\xcf\x11\xe0": "xls",
}
# RuntimeError covers encrypted members and compression methods that Python lacks.
DAMAGE = (
    OSError,
    EOFError,
    RuntimeError,
    ValueError,
    zipfile.BadZipFile,
    zlib.error,
    lzma.LZMAError,
)
_DATA_ENDINGS = (".nc", ".nc4", ".grib", ".grb", ".grib2", ".grb2", ".zip", ".gz", ".csv")


def kind_of(start: bytes) -> str:
    return next((kind for mark, kind in _SIGNATURES.items() if start.startswith(mark)), "other")


def expand_folders(paths: Sequence[FilePath], endings: Sequence[str] = _DATA_ENDINGS) -> list[Path]:
    """The files named, with each folder replaced by the data files directly in it."""
    files: list[Path] = []
    for path in map(Path, paths):
        if not path.is_dir():
            files.append(existing(path))
            continue
        inside = [p for p in path.iterdir() if p.suffix.lower() in endings and p.name[0] != "."]
        if not inside:
            raise WindScreenError(
                tr(
                    "The folder {path} holds no {endings} file; choose the files or their folder.",
                    path=path,
                    endings=listing(endings),
                )
            )
        files += inside
    # Sorted, so that where files overlap the result does not depend on the order given.
    return sorted({path.absolute() for path in files})


def existing(path: FilePath) -> Path:
    if not Path(path).is_file():
        raise WindScreenError(tr("There is no file {path}; check the path.", path=path))
    return Path(path)


def damaged(name: str, reason: object) -> WindScreenError:
    return WindScreenError(
        tr(
            "{name} is damaged or cut short ({reason}); download or save it again.",
            name=name,
            reason=str(reason).strip()[:160],
        )
    )


def read_members(path: FilePath, limit: int) -> list[tuple[str, bytes]]:
    """The name and content of a file, or of each file packed in it. A workbook stays whole."""
    file = existing(path)
    limits.check_size(file.name, file.stat().st_size, limit)
    try:
        content = file.read_bytes()
        if kind_of(content) not in ("zip", "gzip") or is_workbook(file.name, content, limit):
            return [(file.name, content)]
        members, budget = [], _Budget(file, limit)
        for name, stream in _packed_streams(file, kind_of(content)):
            unpacked = io.BytesIO()
            budget.copy(stream, unpacked)
            members.append((name, unpacked.getvalue()))
        return members
    except DAMAGE as error:
        raise damaged(file.name, error) from error


def is_workbook(name: str, content: bytes, limit: int) -> bool:
    if kind_of(content) != "zip":
        return False
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        limits.check_size(name, sum(member.file_size for member in archive.infolist()), limit)
        return "xl/workbook.xml" in archive.namelist()


@contextmanager
def unpacked(path: Path) -> Iterator[list[tuple[str, Path, str]]]:
    """The name, path and kind of a file, or of each file packed in it, for as long as needed."""
    with tempfile.TemporaryDirectory(prefix="windscreen-") as folder:
        try:
            members = _unpack(path, Path(folder))
        except DAMAGE as error:
            raise damaged(path.name, error) from error
        yield members


def _unpack(path: Path, folder: Path) -> list[tuple[str, Path, str]]:
    kind = _kind_of_file(path)
    if kind not in ("zip", "gzip") or path.suffix.lower() == ".xlsx":
        return [(path.name, path, kind)]
    members, budget = [], _Budget(path, limits.ARCHIVE_BYTES)
    for number, (name, stream) in enumerate(_packed_streams(path, kind)):
        # Our own name, so that no member can choose where it lands.
        target = folder / f"member{number}"
        with target.open("wb") as out:
            budget.copy(stream, out)
        members.append((name, target, _kind_of_file(target)))
    return members


def _kind_of_file(path: Path) -> str:
    with path.open("rb") as file:
        return kind_of(file.read(8))


def _packed_streams(path: Path, kind: str) -> Iterator[tuple[str, Any]]:
    if kind == "gzip":
        with gzip.open(path) as stream:
            yield path.name, stream
        return
    with zipfile.ZipFile(path) as archive:
        members = [
            member
            for member in archive.infolist()
            if not member.is_dir() and not PurePosixPath(member.filename).name.startswith(".")
        ]
        if not 0 < len(members) <= limits.ARCHIVE_MEMBERS:
            raise WindScreenError(
                tr(
                    "The archive {name} holds {count:,} files; unpack it and choose the data.",
                    name=path.name,
                    count=len(members),
                )
            )
        for member in members:
            with archive.open(member) as packed:
                yield f"{path.name} ({PurePosixPath(member.filename).name})", packed


class _Budget:
    """Counts the bytes that really come out: an archive's own sizes can lie."""

    def __init__(self, archive: Path, limit: int) -> None:
        plausible = max(limits.ARCHIVE_RATIO * archive.stat().st_size, limits.TURBINE_FILE_BYTES)
        self._name, self._limit, self._used = archive.name, min(limit, plausible), 0

    def copy(self, source: IO[bytes], target: IO[bytes]) -> None:
        while block := source.read(limits.MB):
            self._used += len(block)
            limits.check_size(tr("{name}, unpacked,", name=self._name), self._used, self._limit)
            target.write(block)
