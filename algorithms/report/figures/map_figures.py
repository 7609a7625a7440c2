"""Maps of the zones, over the wind and over the rules."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np
from matplotlib import patheffects
from matplotlib.collections import LineCollection
from matplotlib.colors import LinearSegmentedColormap, to_rgba, to_rgba_array
from matplotlib.figure import Figure
from matplotlib.patches import Patch
from matplotlib.ticker import MaxNLocator

from ...engine.arrays import Array
from ...formats.geo.geodesy import wrap_degrees
from ...formats.geo.grid import Grid
from ...formats.geo.shapes import Shape
from ...palette import LAND_COLOUR, WIND_RAMP, ZONE_COLOUR
from ...spatial.geometry.outline import on_grid
from ...spatial.screening.suitability import SUITABLE
from ...studies.maps.scene import Scene
from ...text import tr
from .canvas import Axes, figure_text

LabelledZones = Sequence[tuple[str, Shape]]

_WIDTH, _LEFT, _RIGHT, _BELOW = 7.2, 0.68, 0.1, 0.9
_SEA = "#eef4f8"
_MOST_LABELS = 30
HALO = [patheffects.withStroke(linewidth=2.2, foreground="white")]


def map_size(grid: Grid, legend_entries: int = 0) -> tuple[float, float]:
    more_rows = max(-(-legend_entries // 3) - 3, 0)
    return _WIDTH, _map_height(grid) + _BELOW + 0.08 + 0.17 * more_rows


def _map_height(grid: Grid) -> float:
    return (_WIDTH - _LEFT - _RIGHT) * grid.height / grid.width


def draw_wind_map(figure: Figure, scene: Scene, zones: LabelledZones) -> None:
    axes = map_axes(figure, scene.grid)
    at_sea = scene.land is not None and not _any_on_land(scene, zones)
    if scene.land is not None:
        _fill(axes, scene.land, LAND_COLOUR)
    wind = (
        np.where(scene.land, np.nan, scene.wind)
        if at_sea and scene.wind is not None
        else scene.wind
    )
    if wind is not None and np.isfinite(wind).any():
        draw_values(figure, axes, wind, tr("Mean wind speed (m/s)"))
    if scene.reasons is not None:
        axes.contour(
            _middles(scene.grid.width),
            _middles(scene.grid.height),
            scene.reasons == SUITABLE,
            [0.5],
            colors="white",
            linewidths=0.7,
        )
    _overlay(axes, scene, zones)


def draw_value_map(
    figure: Figure, scene: Scene, values: Array, label: str, ramp: Sequence[str]
) -> Axes:
    axes = _on_land_and_sea(figure, scene)
    if np.isfinite(values).any():
        draw_values(figure, axes, values, label, ramp)
    _overlay(axes, scene, [])
    return axes


def draw_rules_map(figure: Figure, scene: Scene, zones: LabelledZones) -> None:
    if scene.reasons is not None and scene.suitability is not None:
        draw_class_map(figure, scene, scene.reasons, scene.suitability.legend, zones)


def draw_class_map(
    figure: Figure,
    scene: Scene,
    codes: Array,
    legend: Sequence[tuple[int, str, str]],
    zones: LabelledZones = (),
) -> None:
    axes = _on_land_and_sea(figure, scene)
    draw_codes(axes, codes, {code: fill for code, fill, _ in legend})
    _overlay(axes, scene, zones)
    handles = [Patch(color=fill, label=figure_text(label)) for _, fill, label in legend]
    figure.legend(
        handles=handles,
        loc="lower center",
        ncol=3,
        handlelength=1,
        fontsize=7.5,
        columnspacing=1,
    )


def draw_regions(axes: Axes, grid: Grid, regions: LabelledZones) -> None:
    for name, shape in regions:
        if rings := (placed := on_grid(shape, grid)).rings:
            axes.add_collection(LineCollection(rings, colors="#26323a", linewidths=0.7, zorder=5))
        if rings and len(regions) <= _MOST_LABELS:
            style = {"ha": "center", "size": 8, "path_effects": HALO, "zorder": 6}
            axes.annotate(figure_text(name, 22), placed.centre(), **style)


def _on_land_and_sea(figure: Figure, scene: Scene) -> Axes:
    axes = map_axes(figure, scene.grid)
    if scene.land is not None:
        _fill(axes, scene.land, LAND_COLOUR)
    return axes


def map_axes(figure: Figure, grid: Grid) -> Axes:
    """Axes in the grid's columns and rows, labelled in degrees, with a scale bar."""
    height = figure.get_size_inches()[1]
    axes = figure.add_axes(
        (
            _LEFT / _WIDTH,
            1 - (_map_height(grid) + 0.08) / height,
            1 - (_LEFT + _RIGHT) / _WIDTH,
            _map_height(grid) / height,
        )
    )
    west, south, east, north = grid.bounds()
    lons, lats = (
        MaxNLocator(6, steps=[1, 2, 2.5, 5, 10]).tick_values(*span).round(6)
        for span in ((west, east), (south, north))
    )
    axes.set_xticks(
        grid.to_cells(lons, south)[0], [_degrees(wrap_degrees(x), tr("E"), tr("W")) for x in lons]
    )
    axes.set_yticks(grid.to_cells(west, lats)[1], [_degrees(y, tr("N"), tr("S")) for y in lats])
    axes.set(xlim=(0, grid.width), ylim=(grid.height, 0), facecolor=_SEA, autoscale_on=False)
    axes.tick_params(labelsize=7)
    for spine in axes.spines.values():
        spine.set(visible=True, linewidth=0.5)
    pixel_km = grid.cell_size()[0] / 1000
    fifth = grid.width * pixel_km / 5
    km = max(
        step * 10.0**power
        for power in range(-3, 5)
        for step in (1, 2, 5)
        if step * 10.0**power <= fifth
    )
    left, level = 0.03 * grid.width, grid.height - 0.025 * grid.width
    axes.plot(
        [left, left + km / pixel_km],
        [level] * 2,
        color="black",
        lw=2,
        solid_capstyle="butt",
        zorder=8,
        path_effects=[patheffects.withStroke(linewidth=4, foreground="white")],
    )
    axes.text(left, level - 0.008 * grid.width, f"{km:g} km", size=7.5, path_effects=HALO, zorder=8)
    return axes


def draw_values(
    figure: Figure, axes: Axes, values: Array, label: str, ramp: Sequence[str] = WIND_RAMP
) -> None:
    low, high = np.nanpercentile(values, [1, 99.5])
    colours = LinearSegmentedColormap.from_list("ramp", ramp)
    image = axes.imshow(values, cmap=colours, vmin=low, vmax=high, **_placement(axes))
    draw_colour_bar(figure, image, label)


def draw_land(axes: Axes, land: Array) -> None:
    _fill(axes, land, LAND_COLOUR)


def draw_colour_bar(figure: Figure, image: object, label: str) -> None:
    height = figure.get_size_inches()[1]
    bar = figure.add_axes((0.3, 0.47 / height, 0.45, 0.1 / height))
    figure.colorbar(image, bar, orientation="horizontal", label=label).outline.set_visible(False)  # type: ignore[operator]


def draw_codes(axes: Axes, codes: Array, fills: Mapping[int, str]) -> None:
    colours = np.zeros((256, 4))
    colours[list(fills)] = to_rgba_array(list(fills.values()))
    axes.imshow(colours[np.nan_to_num(codes, nan=255).astype(int)], **_placement(axes))


def draw_coast(axes: Axes, grid: Grid, land: Array | None) -> None:
    if land is not None and land.any() and not land.all():
        axes.contour(
            _middles(grid.width),
            _middles(grid.height),
            land,
            [0.5],
            colors="#6d6655",
            linewidths=0.5,
        )


def _overlay(axes: Axes, scene: Scene, zones: LabelledZones) -> None:
    draw_coast(axes, scene.grid, scene.land)
    if scene.boundary:
        axes.add_collection(
            LineCollection(scene.boundary.rings, colors="#333333", linewidths=0.5, linestyles="--")
        )
    if scene.power_grid:
        lines = scene.power_grid.lines + scene.power_grid.rings
        axes.add_collection(LineCollection(lines, colors="#444444", linewidths=0.4, alpha=0.7))
        if scene.power_grid.points:
            axes.plot(
                *np.concatenate(scene.power_grid.points).T, "^", color="#333333", ms=3.5, mew=0
            )
    placed = [(name, on_grid(shape, scene.grid)) for name, shape in zones]
    rings = [ring for _, shape in placed for ring in shape.rings]
    for shade, width in (("white", 2.6), (ZONE_COLOUR, 1.3)):
        axes.add_collection(LineCollection(rings, colors=shade, linewidths=width, zorder=5))
    for name, shape in placed[:_MOST_LABELS]:
        if shape.rings:
            x, y = shape.centre()
            small = np.ptp(np.concatenate(shape.rings), axis=0).min() < 16
            axes.annotate(
                name,
                (x, y),
                (7, 7) if small else (0, 0),
                textcoords="offset points",
                ha="center",
                va="center",
                weight="bold",
                size=8.5,
                color="#8f1019",
                path_effects=HALO,
                zorder=6,
            )


def _any_on_land(scene: Scene, zones: LabelledZones) -> bool:
    columns, rows = scene.grid.to_cells(*np.array([shape.centre() for _, shape in zones]).T)
    rows, columns = (
        rows.astype(int).clip(0, scene.grid.height - 1),
        columns.astype(int).clip(0, scene.grid.width - 1),
    )
    return scene.land is not None and bool(scene.land[rows, columns].any())


def _fill(axes: Axes, where: Array, fill: str) -> None:
    axes.imshow(where[..., None] * np.array(to_rgba(fill)), **_placement(axes))


def _placement(axes: Axes) -> dict[str, object]:
    return {
        "extent": (*axes.get_xlim(), *axes.get_ylim()),
        "aspect": "auto",
        "interpolation": "nearest",
    }


def _middles(count: int) -> Array:
    return np.arange(count) + 0.5


def _degrees(value: float, positive: str, negative: str) -> str:
    side = positive if value > 0 else negative if value < 0 else ""
    return f"{abs(round(value, 6)):g}° {side}".strip()
