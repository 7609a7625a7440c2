"""Patches of cells that share a side, found tile by tile and joined across the tiles' edges."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np
from scipy import ndimage
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

from ...engine.arrays import Array
from ...formats.geo.grid import Grid, Window
from ...formats.geo.raster import Raster
from ...progress import Progress
from ..tiles import map_tasks

Flags = Callable[[Window], Array]


@dataclass(frozen=True, eq=False)
class Patches:
    """Numbered from 1. In each array, item 0 stands for the cells that are in none."""

    flags: Flags
    numbers: dict[Window, Array]  # by tile, the patch of each of its own labels
    km2: Array
    means: Array  # of the raster that was given, over its cells that have a value

    def on(self, tile: Window) -> Array:
        """The number of the patch of each of a tile's cells."""
        return self.numbers[tile][ndimage.label(self.flags(tile))[0]]


def find_patches(
    flags: Flags, grid: Grid, tile_size: int, progress: Progress, values: Raster | None = None
) -> Patches:
    """Finds the patches of flagged cells, with their areas and their means of `values`."""
    tiles = list(grid.window.tiles(tile_size))
    count, sums, links, labels = 0, [np.zeros((3, 1))], [np.zeros((2, 0), int)], {}
    bottoms: dict[int, Array] = {}
    right = np.zeros(0, int)
    for tile, (own, sides) in zip(
        tiles, map_tasks(partial(_survey, flags, grid, values), tiles, progress)
    ):
        top, bottom, left, next_right = (np.where(side > 0, side + count, 0) for side in sides)
        if tile.row:
            links.append(np.array([top, bottoms[tile.column]]))
        if tile.column:
            links.append(np.array([left, right]))
        bottoms[tile.column], right = bottom, next_right
        labels[tile] = np.append(0, count + 1 + np.arange(own.shape[1]))
        sums.append(own)
        count += own.shape[1]
    pairs = np.concatenate(links, axis=1)
    pairs = pairs[:, pairs.all(axis=0)]
    graph = coo_matrix((np.ones(pairs.shape[1]), tuple(pairs)), (count + 1, count + 1))
    patch = connected_components(graph, directed=False)[1]
    km2, known, total = (np.bincount(patch, each) for each in np.concatenate(sums, axis=1))
    means = total / np.where(known > 0, known, np.nan)
    return Patches(flags, {tile: patch[own] for tile, own in labels.items()}, km2, means)


def _survey(
    flags: Flags, grid: Grid, values: Raster | None, tile: Window
) -> tuple[Array, list[Array]]:
    labels, count = ndimage.label(inside := flags(tile))
    own, km2 = labels[inside], np.broadcast_to(grid.cell_areas(tile), tile.shape)[inside]
    read = values.read_on(grid, tile)[inside] if values and count else np.zeros(own.size)
    weights = km2, km2 * np.isfinite(read), km2 * np.nan_to_num(read)
    sums = np.array([np.bincount(own, each, count + 1)[1:] for each in weights])
    return sums, [each.copy() for each in (labels[0], labels[-1], labels[:, 0], labels[:, -1])]
