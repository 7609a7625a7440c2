"""Lines and points that stand for areas: an outline drawn as a path, a reserve by its centre."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...engine.arrays import Array
from ...progress import Progress
from ...text import tr
from ..geo import geodesy
from ..geo.paths import LINE, POINT, RING, Paths
from ..geo.shapes import Shape

AREA_FIELD = "rep area"  # the World Database on Protected Areas' reported km²
_GAP = 0.02  # of its length: a path drawn by hand ends near its start, not on it
_SIDES = 72
_MANY_CLOSED = 0.25  # of a layer's lines; roundabouts and ring lines are far fewer


@dataclass
class Tally:
    """What a layer turned out to hold, batch after batch."""

    points: int = 0
    circles: int = 0
    open_lines: int = 0
    closed_lines: int = 0
    filled_lines: int = 0
    rings: int = 0

    def warn(self, name: str, has_setback: bool, is_excluded: bool, progress: Progress) -> None:
        """Says where the layer takes more than its geometry, or less than was surely meant."""
        if self.circles:
            progress.warn(
                tr(
                    "{name}: {count:,} areas are known only by a point, and are taken as circles "
                    "of their REP_AREA.",
                    name=name,
                    count=self.circles,
                )
            )
        if self.filled_lines:
            progress.warn(closed_lines_note(name))
        if is_excluded and self.closed_lines > _MANY_CLOSED * (self.closed_lines + self.open_lines):
            progress.warn(
                tr(
                    "{name}: {count:,} of its lines are closed, and their insides stay open. If "
                    "they are areas, convert them to polygons.",
                    name=name,
                    count=self.closed_lines,
                )
            )
        has_others = self.open_lines or self.closed_lines or self.filled_lines or self.rings
        if is_excluded and self.points and not has_setback and (self.circles or not has_others):
            progress.warn(
                tr(
                    "{name}: {count:,} points have no setback, so each takes a single cell; give "
                    "a buffer, or use a layer of polygons.",
                    name=name,
                    count=self.points,
                )
            )


def closed_lines_note(name: str) -> str:
    """The warning that a layer's lines were filled."""
    return tr("{name} holds closed lines, which are taken as the areas inside them.", name=name)


def is_closed(line: Array) -> bool:
    """Whether a line of (x, y) rows comes back to its start."""
    return bool(_are_closed(Paths.of([Shape(lines=[line])], [0]))[0])


def as_meant(paths: Paths, km2: Array | None, may_fill: bool, tally: Tally) -> Paths:
    """Each path's value is its feature's number, and `km2` has each feature's stated area.

    With `may_fill`, lines become areas if all of them are closed.
    """
    is_point, is_line = paths.kinds == POINT, paths.kinds == LINE
    tally.rings += int(np.count_nonzero(paths.kinds == RING))
    changed, areas = np.zeros(len(paths), bool), []
    if is_line.any():
        closed = int(np.count_nonzero(_are_closed(paths) & is_line))
        tally.open_lines += int(is_line.sum()) - closed
        if may_fill and not tally.open_lines:
            tally.filled_lines += closed
            changed |= is_line
            areas.append(_filled(paths.chosen(is_line)))
        else:
            tally.closed_lines += closed
    if km2 is not None and is_point.any():
        features = paths.values.astype(np.intp)
        # A feature of several points shares its area among them.
        shares = km2[features] / np.bincount(features, is_point)[features].clip(1)
        is_centre = is_point & (shares > 0)
        tally.circles += int(is_centre.sum())
        changed |= is_centre
        areas.append(_circles(paths.chosen(is_centre), shares[is_centre]))
    tally.points += int(np.count_nonzero(is_point & ~changed))
    return Paths.joined([paths.chosen(~changed), *areas]) if changed.any() else paths


def _are_closed(paths: Paths) -> Array:
    lengths = paths.sums(np.hypot(*paths.steps().T))
    gaps = np.hypot(*(paths.xy[paths.starts] - paths.xy[paths.starts + paths.counts - 1]).T)
    return (paths.counts > 3) & (gaps <= _GAP * lengths) & (lengths > 0)


def _filled(lines: Paths) -> Paths:
    ends = lines.starts + lines.counts
    rings = replace(
        lines,
        xy=np.insert(lines.xy, ends, lines.xy[lines.starts], axis=0),
        counts=lines.counts + 1,
        kinds=np.full(len(lines), RING, np.uint8),
    )
    return rings.reversed_where(rings.areas() < 0)


def _circles(centres: Paths, km2: Array) -> Paths:
    turn = 2 * np.pi / _SIDES
    angles = turn * (np.arange(_SIDES + 1) % _SIDES)
    radii = 1000 * np.sqrt(2 * km2 / (_SIDES * np.sin(turn)))  # so that the polygon has the area
    shapes = [
        Shape([geodesy.offset_points(lon, lat, radius * np.cos(angles), radius * np.sin(angles))])
        for (lon, lat), radius in zip(centres.xy.tolist(), radii.tolist())
    ]
    return Paths.of(shapes, centres.values)
