"""Roughness lengths from a map of land cover, by the tables of DTU's WindKit.

Those cover WorldCover and CORINE. Another legend's class goes by the nearest of WorldCover's.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ...engine.arrays import Array
from ...errors import WindScreenError
from ...formats.geo import quantities
from ...formats.geo.grid import Window
from ...formats.geo.quantities import open_quantity, probe
from ...formats.geo.raster import Raster
from ...formats.tables.headers import has_words
from ...progress import Progress
from ...sources import RasterInput
from ...text import listing, tr

_WORLD_COVER = {
    10: 1.5,
    20: 0.3,
    30: 0.03,
    40: 0.1,
    50: 0.5,
    60: 0.005,
    70: 0.003,
    80: 0,
    90: 0.1,
    95: 0.7,
    100: 0.01,
}
# By the first two digits of the class; the third counts along each list.
_CORINE_GROUPS = {
    11: (1, 0.8),
    12: (0.7, 0.1, 0.5, 0.01),
    13: (0.3, 0.3, 0.3),
    14: (0.8, 0.2),
    21: (0.05, 0.03, 0.03),
    22: (0.3, 0.4, 0.4),
    23: (0.03,),
    24: (0.1, 0.15, 0.2, 0.5),
    31: (1, 1.2, 1.1),
    32: (0.03, 0.05, 0.07, 0.4),
    33: (0.003, 0.05, 0.03, 0.2, 0.005),
    41: (0.05, 0.03),
    42: (0.02, 0.005, 0),
    51: (0, 0),
    52: (0, 0, 0),
}
_CORINE = {10 * g + i: z for g, row in _CORINE_GROUPS.items() for i, z in enumerate(row, 1)}


def _like_world_cover(classes: dict[int, tuple[int, ...]]) -> dict[int, float]:
    """From the classes of another legend that each of WorldCover's stands for."""
    return {code: _WORLD_COVER[like] for like, codes in classes.items() for code in codes}


@dataclass(frozen=True)
class _Legend:
    title: str
    clue: str  # in a file's name or its tags
    lengths: Mapping[int, float]


_FORESTS = (*range(111, 117), *range(121, 127))
_LEGENDS = {  # by the choices of LAND_COVER_LEGEND; of those that fit, the first is the guess
    "worldcover": [_Legend("ESA WorldCover", "world ?cover", _WORLD_COVER)],
    "corine": [
        _Legend("CORINE", "corine|clc", _CORINE),
        _Legend("CORINE (1–44)", "corine|clc", dict(enumerate(_CORINE.values(), 1))),
    ],
    "esri": [
        _Legend(
            "Esri Land Cover",
            "esri|impact observatory|io lulc",
            _like_world_cover(
                {10: (2,), 20: (6,), 30: (3, 11), 40: (5,), 50: (7,), 60: (8,), 70: (9,)}
                | {80: (1,), 90: (4,)}
            )
            | {10: np.nan},  # clouds
        )
    ],
    "globeland30": [
        _Legend(
            "GlobeLand30",
            "globe ?land|glc 30",
            _like_world_cover(
                {10: (20,), 20: (40,), 30: (30,), 40: (10,), 50: (80,), 60: (90,), 70: (100,)}
                | {80: (60, 255), 90: (50,), 100: (70,)}
            ),
        )
    ],
    "copernicus": [
        _Legend(
            "Copernicus Global Land Cover",
            "probav|cgls|lc 100",
            _like_world_cover({code: (code,) for code in range(20, 101, 10)})
            | _like_world_cover({10: _FORESTS, 80: (200,)}),
        )
    ],
    "nlcd": [
        _Legend(
            "NLCD",
            "nlcd",
            _like_world_cover(
                {10: (41, 42, 43), 20: (51, 52), 30: (71, 72, 81), 40: (21, 82), 50: (22, 23, 24)}
                | {60: (31,), 70: (12,), 80: (11,), 90: (95,), 95: (90,), 100: (73, 74)}
            ),
        )
    ],
    "modis": [
        _Legend(
            "MODIS (IGBP)",
            "modis|mcd 12|igbp",
            _like_world_cover(
                {10: (1, 2, 3, 4, 5), 20: (6, 7, 9), 30: (10,), 40: (12, 14), 50: (13,)}
                | {60: (16,), 70: (15,), 80: (17,), 90: (11,), 95: (8,)}
            ),
        )
    ],
}
_UNCLASSIFIED = {0, 48, 49, 50, 128, 250, 255, 990, 995, 999}


def open_land_cover(source: RasterInput, chosen: str, progress: Progress) -> Raster:
    """As roughness lengths in m. `chosen` names the legend, or is 'auto'."""
    cover = open_quantity(source, quantities.LAND_COVER, progress)
    legend = _legend_of(cover, chosen, progress)
    lengths = np.full(1000, np.nan, np.float32)
    lengths[list(legend.lengths)] = list(legend.lengths.values())
    return replace(cover, derive=partial(_roughness, cover, lengths))


def _legend_of(cover: Raster, chosen: str, progress: Progress) -> _Legend:
    codes = set(np.unique(probe(cover)[0]).tolist())
    offered = {key: own for key, own in _LEGENDS.items() if chosen in (key, "auto")}
    fitting = {
        key: legend
        for key, own in offered.items()
        for legend in own
        if codes - _UNCLASSIFIED <= legend.lengths.keys()
    }
    if not fitting:
        raise WindScreenError(
            tr(
                "{name} has the classes {codes}, which are not those of {legends}; check "
                "LAND_COVER_LEGEND, or reclassify it into a ROUGHNESS_LAYER.",
                name=cover.name,
                codes=listing(f"{code:g}" for code in sorted(codes)),
                legends=listing(own[0].title for own in offered.values()),
            )
        )
    clues = " ".join([cover.name, cover.file_name, *cover.tags.values()])
    named = {key: legend for key, legend in fitting.items() if has_words(clues, legend.clue)}
    legend, *others = (named or fitting).values()
    if others:
        progress.warn(
            tr(
                "{name} is guessed to be {kind}, but its classes also fit {others}; set "
                "LAND_COVER_LEGEND.",
                name=cover.name,
                kind=legend.title,
                others=listing(each.title for each in others),
            )
        )
    progress.understood(tr("{name} is read as {kind}.", name=cover.name, kind=legend.title))
    return legend


def _roughness(cover: Raster, lengths: Array, window: Window) -> Array:
    return lengths[np.nan_to_num(cover.read(window)).astype(np.intp)]
