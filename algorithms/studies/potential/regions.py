"""The regions that the potential is added up for, and what is amiss between them."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
import shapely.wkb
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from shapely.geometry import Polygon, box
from shapely.ops import unary_union
from shapely.validation import make_valid

from ...formats.geo.grid import Grid, Window
from ...formats.geo.shapes import areas_km2
from ...formats.geo.vectors import Features
from ...progress import Progress
from ...results.table import Carried, Table
from ...spatial.geometry.outline import Outline, on_grid, window_of
from ...spatial.potential.sums import ALL, REST, Region, Sums
from ...text import listing, tr
from .rows import RegionRow, region_row

_NOTABLY_UNCOVERED = 5.0  # % of a region
_NEGLIGIBLE = 1e-6  # of the regions' area


class Regions:
    """The regions, laid on the grid of the study."""

    def __init__(self, features: Features, grid: Grid) -> None:
        self.features, self.names = features, features.names(tr("Region"))
        bounds = grid.bounds()
        placed = (on_grid(shape, grid, bounds) for shape in features.shapes)
        self._outlines = [(Outline.of(each.rings), window_of(each, grid)) for each in placed]

    def reaching(self, window: Window) -> list[Region]:
        """Those that reach into a window, each with its part of it."""
        parts = ((outline, own and own.overlap(window)) for outline, own in self._outlines)
        return [(number, outline, part) for number, (outline, part) in enumerate(parts) if part]

    def table(self, sums: Sums, progress: Progress) -> Table[RegionRow]:
        """With a last row, without an outline, for any of the study area that is in none."""
        rows = []
        for number, (name, km2) in enumerate(zip(self.names, areas_km2(self.features.shapes))):
            rows.append(row := region_row(name, km2, sums.groups.get(number)))
            row.uncovered_pct = max(100 * (1 - sums.studied_km2[number] / km2), 0)
        self._warn(rows, sums, progress)
        table = self.features.table(RegionRow.columns(), rows)
        if not sums.studied_km2[REST] or table.carried is None:
            return table
        rest = region_row(tr("In no region"), sums.studied_km2[REST], sums.groups.get(REST))
        progress.warn(
            tr(
                "The regions leave gaps, beside {names}: {area_km2} km² with {capacity_mw} MW. "
                "They count in the total, and have the row '{name}'.",
                names=listing(self.names[each] for each in sorted(sums.beside_gaps)) or "–",
                **rest.texts(),
            )
        )
        return replace(
            table,
            rows=[*rows, rest],
            geometries=[*table.geometries, None],
            carried=Carried(table.carried.fields, [*table.carried.records, {}]),
        )

    def _warn(self, rows: list[RegionRow], sums: Sums, progress: Progress) -> None:
        if sums.shared_km2:
            pairs = (
                f"{self.names[one]} + {self.names[other]} ({km2:.4g} km²)"
                for (one, other), km2 in sums.shared_km2.most_common()
            )
            progress.warn(
                tr(
                    "Regions overlap: {pairs}. Each has the shared ground in its row, and the "
                    "total counts it once.",
                    pairs=listing(pairs),
                )
            )
        if short := [row for row in rows if row.uncovered_pct > _NOTABLY_UNCOVERED]:
            progress.warn(
                tr(
                    "Part of these regions was not studied: {names}. They reach beyond the "
                    "boundary or the wind layer, or need a smaller CELL_SIZE.",
                    names=listing(f"{row.name} ({row.uncovered_pct:.0f} %)" for row in short),
                )
            )

    def warn_of_gaps(self, progress: Progress) -> None:
        """For regions that are themselves the study area: holes among them, and strays."""
        progress.assume(tr("Without BOUNDARY, only what lies in the regions is counted."))
        shapes = _polygons(self.features)
        if len(shapes) < 2:
            return
        whole = unary_union(shapes)
        rings = (ring for part in getattr(whole, "geoms", [whole]) for ring in _holes(part))
        holes = [hole for hole in map(Polygon, rings) if hole.area > _NEGLIGIBLE * whole.area]
        links = _touching([*shapes, *holes], progress)
        among = links[:, links[1] < len(shapes)]
        graph = coo_matrix((np.ones(among.shape[1]), tuple(among)), (len(shapes),) * 2)
        groups = connected_components(graph, directed=False)[1]
        beside = {*links[0, (links[1] >= len(shapes)) & (links[0] < len(shapes))].tolist()}
        if groups.any():
            sizes = np.bincount(groups)
            main = sizes.argmax() if sizes.max() > 1 else -1
            beside |= set(np.flatnonzero(groups != main).tolist())
        if beside:
            progress.warn(
                tr(
                    "The regions leave gaps, beside {names}. What lies there is not counted; give "
                    "a BOUNDARY to count it.",
                    names=listing(self.names[each] for each in sorted(beside)),
                )
            )


def as_one_region(boundary: Features | None, grid: Grid, km2: float, sums: Sums) -> Table:
    """The table for a study without regions. `grid` is cut to the study area."""
    if boundary:
        outline, crs = unary_union(_polygons(boundary)), boundary.source.crs
    else:
        corners = np.array(box(0, 0, grid.width, grid.height).exterior.coords)
        outline, crs = Polygon(np.column_stack(grid.transform.apply(*corners.T))), grid.crs
    row = region_row(tr("Study area"), km2, sums.groups.get(ALL))
    return Table(RegionRow.columns(), [row], [outline.wkb], "MultiPolygon", crs)


def _polygons(features: Features) -> list[Any]:
    shapes = map(shapely.wkb.loads, features.source.geometries)
    return [each if each.is_valid else make_valid(each).buffer(0) for each in shapes]


def _holes(part: Any) -> list[Any]:
    return list(getattr(part, "interiors", ()))


def _touching(shapes: list[Any], progress: Progress) -> Any:
    """Two rows of places in `shapes`, the lower first."""
    boxes, pairs = np.array([each.bounds or (np.nan,) * 4 for each in shapes]), []
    for one, shape in enumerate(shapes):
        progress.check()
        meets = ((boxes[:, :2] <= boxes[one, 2:]) & (boxes[:, 2:] >= boxes[one, :2])).all(axis=1)
        others = np.flatnonzero(meets).tolist()
        pairs += [(one, i) for i in others if i > one and shape.intersects(shapes[i])]
    return np.array(pairs, int).reshape(-1, 2).T
