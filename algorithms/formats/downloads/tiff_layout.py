"""Where a TIFF keeps its blocks, and a TIFF that holds only some of them.

GDAL can read ranges itself, but not through QGIS's logins or our cache. The pixels stay packed as
they came, for GDAL to unpack.
"""

from __future__ import annotations

import struct
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...text import tr

Read = Callable[[int, int], bytes]  # from a first byte, so many

MARKS = (b"II*\0", b"MM\0*", b"II+\0", b"MM\0+")
_TYPE_BYTES = {
    1: 1,
    2: 1,
    3: 2,
    4: 4,
    5: 8,
    6: 1,
    7: 1,
    8: 2,
    9: 4,
    10: 8,
    11: 4,
    12: 8,
    16: 8,
    17: 8,
}
_LONG8 = 16
_KIND, _WIDTH, _HEIGHT, _BANDS, _STRIP_ROWS, _TILE_WIDTH, _TILE_HEIGHT = (
    254,
    256,
    257,
    277,
    278,
    322,
    323,
)
_STRIPS, _TILES = (273, 279), (324, 325)  # the tags of the blocks' offsets and lengths
_POINTERS = (330, 34665, 34853)  # to other directories, which are not copied
_OF_THE_FILE = (33550, 33922, 34264, 34735, 34736, 34737, 42112, 42113)  # place, metadata, no-data
_IS_MASK = 4
_MOST_IMAGES, _MOST_TAGS, _MOST_BLOCKS, _LONGEST_TAG = 64, 500, 4_000_000, 1_000_000


@dataclass(frozen=True)
class _Tag:
    kind: int
    count: int
    field: bytes  # the values, or else their offset


@dataclass(frozen=True, eq=False)
class Image:
    """The full image, or one of its overviews."""

    read: Read
    order: str
    tags: Mapping[int, _Tag]

    @property
    def shape(self) -> tuple[int, int]:
        return self._number(_HEIGHT), self._number(_WIDTH)

    @property
    def is_mask(self) -> bool:
        return bool(self._number(_KIND) & _IS_MASK)

    @property
    def bands(self) -> int:
        return self._number(_BANDS, 1)

    def blocks_in(self, rows: range, columns: range) -> dict[int, tuple[int, int]]:
        """By number, the first byte of each block that holds these cells, and the one after it."""
        height, width = self.shape
        down = self._number(_TILE_HEIGHT) or min(self._number(_STRIP_ROWS, height), height)
        across = self._number(_TILE_WIDTH, width)
        in_a_row, blocks = -(-width // across), dict[int, tuple[int, int]]()
        first, count = columns[0] // across, columns[-1] // across - columns[0] // across + 1
        for row in range(rows[0] // down, rows[-1] // down + 1):
            start = row * in_a_row + first
            offsets, lengths = (self._numbers(tag, start, count) for tag in self._block_tags)
            spans = enumerate(zip(offsets, lengths), start)
            blocks |= {number: (at, at + size) for number, (at, size) in spans if at and size}
        return blocks

    def write(self, path: Path, blocks: Mapping[int, tuple[int, int]], full: Image) -> None:
        """A BigTIFF of the same size, whose other blocks are empty. Its place is that of `full`."""
        count = self.tags[self._block_tags[0]].count
        if count > _MOST_BLOCKS:
            raise ValueError(tr("it is no GeoTIFF"))
        tags = {key: (full, tag) for key, tag in full.tags.items() if key in _OF_THE_FILE}
        dropped = _KIND, *_POINTERS, *self._block_tags
        tags |= {key: (self, tag) for key, tag in self.tags.items() if key not in dropped}
        values = {key: (tag.kind, tag.count, own._bytes(tag)) for key, (own, tag) in tags.items()}
        with path.open("wb") as file:
            file.seek(16)
            table = np.zeros((2, count), f"{self.order}u8")
            for number, (start, end) in blocks.items():
                table[:, number] = file.tell(), end - start
                file.write(self.read(start, end - start))
            values |= {
                key: (_LONG8, count, row.tobytes()) for key, row in zip(self._block_tags, table)
            }
            entries = []
            for key, (kind, number, content) in sorted(values.items()):
                if len(content) > 8:
                    place = file.seek(file.tell() + file.tell() % 2)
                    file.write(content)
                    content = struct.pack(f"{self.order}Q", place)
                entries.append(struct.pack(f"{self.order}HHQ8s", key, kind, number, content))
            directory = file.seek(file.tell() + file.tell() % 2)
            file.write(struct.pack(f"{self.order}Q", len(entries)) + b"".join(entries) + bytes(8))
            file.seek(0)
            mark = b"II" if self.order == "<" else b"MM"
            file.write(mark + struct.pack(f"{self.order}HHHQ", 43, 8, 0, directory))

    @property
    def _block_tags(self) -> tuple[int, int]:
        return _TILES if _TILES[0] in self.tags else _STRIPS

    def _number(self, key: int, otherwise: int = 0) -> int:
        return self._numbers(key, 0, 1)[0] if key in self.tags else otherwise

    def _numbers(self, key: int, first: int, count: int) -> list[int]:
        tag = self.tags[key]
        content = self._bytes(tag, first, count)
        return np.frombuffer(content, f"{self.order}u{_TYPE_BYTES[tag.kind]}").tolist()

    def _bytes(self, tag: _Tag, first: int = 0, count: int | None = None) -> bytes:
        size, count = _TYPE_BYTES[tag.kind], tag.count if count is None else count
        if first + count > tag.count or size * count > _LONGEST_TAG:
            raise ValueError(tr("it is no GeoTIFF"))
        if size * tag.count <= len(tag.field):
            return tag.field[size * first : size * (first + count)]
        start = int.from_bytes(tag.field, "little" if self.order == "<" else "big")
        return self.read(start + size * first, size * count)


def images_in(read: Read) -> Iterator[Image]:
    """The full image first."""
    head = read(0, 16)
    if head[:4] not in MARKS:
        raise ValueError(tr("it is no GeoTIFF"))
    order, is_big = "<" if head[0] == ord("I") else ">", b"+" in head[:4]
    offset, counter = (struct.Struct(order + each) for each in ("QQ" if is_big else "IH"))
    entry = struct.Struct(order + ("HHQ8s" if is_big else "HHI4s"))
    (place,) = offset.unpack_from(head, offset.size)
    for _ in range(_MOST_IMAGES):
        (count,) = counter.unpack(read(place, counter.size))
        if count > _MOST_TAGS:
            raise ValueError(tr("it is no GeoTIFF"))
        table = read(place + counter.size, count * entry.size + offset.size)
        entries = entry.iter_unpack(table[: -offset.size])
        yield Image(
            read, order, {key: _Tag(*rest) for key, *rest in entries if rest[0] in _TYPE_BYTES}
        )
        if not (place := offset.unpack(table[-offset.size :])[0]):
            return
