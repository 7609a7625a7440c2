"""What the maps say about each zone."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np

from ...engine.arrays import Array
from ...formats.geo.raster import Raster
from ...formats.geo.shapes import areas_km2, centres_of
from ...formats.geo.slope import slope_of
from ...formats.geo.vectors import Features
from ...progress import Progress
from ...results import columns as col
from ...results.rows import Column, Row, column
from ...text import listing, tr
from ..geometry.proximity import distances_to
from ..maps.atlas import named_height
from ..maps.depth import depth_shares
from ..site.surface import land_shares
from ..study_data import StudyData
from ..tiles import no_overlap
from .cells import Parts, Tally, ZoneCells, over_zones

_NOTABLE_GAP_PCT = 1.0


@dataclass
class ZoneRow(Row):
    """What the maps say about one zone."""

    name: str = column(col.NAME, "")
    area_km2: float = column(col.AREA_KM2)
    ws_mean: float = column(col.WS_MEAN)
    ws_top10: float = column(col.WS_TOP10)
    pd_mean: float = column(col.PD_MEAN)
    pd_top10: float = column(col.PD_TOP10)
    depth_m: float = column(col.DEPTH_M)
    shallow_pct: float = column(col.SHALLOW_PCT)
    medium_pct: float = column(col.MEDIUM_PCT)
    deep_pct: float = column(col.DEEP_PCT)
    land_pct: float = column(col.LAND_PCT)
    foundation: str | None = column(col.FOUNDATION)
    wave_height_m: float = column(col.WAVE_HEIGHT_M)
    shore_km: float = column(col.SHORE_KM)
    grid_km: float = column(col.GRID_KM)
    uncovered_pct: float = column(col.UNCOVERED_PCT)
    longitude: float = column(col.LONGITUDE)
    latitude: float = column(col.LATITUDE)
    height_m: float = column(col.HEIGHT_M)
    surface: str | None = column(col.SURFACE)
    elevation_m: float = column(col.ELEVATION_M)
    slope_deg: float = column(col.SLOPE_DEG)
    caution: str | None = column(col.CAUTION)


class ZoneStatistics:
    """Means are weighted by area. Distances run from a zone's centre."""

    def __init__(self, zones: Features, progress: Progress) -> None:
        self._zones, self._progress = zones, progress
        self._km2 = areas_km2(zones.shapes)
        self._uncovered = np.zeros(len(self._km2))
        self._is_sounded = np.zeros(len(self._km2), bool)  # wholly on the bathymetry
        self._met: list[str] = []
        self._missed: list[str] = []
        self._lons, self._lats = centres_of(zones.shapes).T
        self.rows = [ZoneRow(name) for name in zones.names(tr("Zone"))]
        self._set(col.AREA_KM2, self._km2)
        self._set(col.LONGITUDE, self._lons)
        self._set(col.LATITUDE, self._lats)

    def add_all(self, data: StudyData) -> list[ZoneRow]:
        """Fills in all that the layers allow, and returns the rows."""
        self._add_means(
            {
                (col.WS_MEAN, col.WS_TOP10): data.wind_speed if data.layers.wind_speed else None,
                (col.PD_MEAN, col.PD_TOP10): data.power_density,
                (col.WAVE_HEIGHT_M,): data.waves,
            }
        )
        self.surfaces(data)
        for field, features in ((col.SHORE_KM, data.land), (col.GRID_KM, data.power_grid)):
            if features:
                self._set(field, distances_to(features.whole(), self._lons, self._lats) / 1000)
        if wind := data.wind_speed if data.layers.wind_speed else data.power_density:
            height = data.study.wind.atlas_height or named_height(wind)
            self._set(col.HEIGHT_M, np.full(len(self.rows), height or np.nan))
        if data.site.elevation:
            self._add_terrain(data.site.elevation)
        self._add_cautions(data)
        return self.rows

    def surfaces(self, data: StudyData) -> Array:
        """Whether each zone is on land: by most of its area, so one round an island is at sea."""
        self.add_depths(data)
        given = data.study.rules.surface
        shares = np.array([row.land_pct / 100 for row in self.rows])
        unknown = np.flatnonzero(~self._is_sounded & (given == "auto"))
        if unknown.size:
            shapes = [self._zones.shapes[index] for index in unknown]
            shares[unknown] = land_shares(shapes, data.site, self._progress.part(1, 1))
            data.site.note_surface(self._progress)
        for row, share in zip(self.rows, shares):
            row.surface = given if given != "auto" else "land" if share > 0.5 else "sea"
            if row.surface == "land":
                row.wave_height_m = np.nan
        return np.array([row.surface == "land" for row in self.rows])

    def _add_terrain(self, terrain: Raster) -> None:
        count, slope = len(self.rows), slope_of(terrain)

        def sums(cells: ZoneCells) -> Array:
            heights, slopes = cells.read(terrain), np.nan_to_num(cells.read(slope))
            km2 = cells.km2 * np.isfinite(heights)
            return np.array(
                [
                    np.bincount(cells.zone, km2 * v, count)
                    for v in (1, np.nan_to_num(heights), slopes)
                ]
            )

        batches = over_zones(self._zones.shapes, terrain.grid, sums, self._progress.part(1, 1))
        km2, *totals = sum(batches, np.zeros((3, count)))
        on_land = np.array([row.surface == "land" for row in self.rows])
        for field, total in zip((col.ELEVATION_M, col.SLOPE_DEG), totals):
            self._set(field, total / np.where(on_land & (km2 > 0), km2, np.nan))

    def _add_cautions(self, data: StudyData) -> None:
        wind = data.wind_speed.tags.get("SHORT_RECORD") if data.layers.wind_speed else None
        waves = data.waves.tags.get("SHORT_RECORD") if data.waves else None
        for row in self.rows:
            of_waves = waves and row.wave_height_m > 0 and tr("waves from a {mark}", mark=waves)
            row.caution = "; ".join(filter(None, [wind, of_waves or None])) or None

    def add_depths(self, data: StudyData) -> list[ZoneRow]:
        """Fills in the depth fields alone, and returns the rows."""
        if data.seafloor:
            part = self._progress.part(0.6, 1)
            rows, km2 = depth_shares(data.seafloor, data.site, self._zones.shapes, part)
            self._is_sounded = km2 > 0.99 * self._km2
            for row, depths in zip(self.rows, rows):
                row.take(depths)
            self._note_gaps(data.seafloor.depth, km2)
        return self.rows

    def check_overlap(self) -> None:
        """Refuses zones that lie off every raster that was given."""
        if self._missed and not self._met:
            raise no_overlap(self._zones.name, listing(self._missed))

    def _add_means(self, rasters: dict[tuple[Column, ...], Raster | None]) -> None:
        """By the columns for a raster's mean and, if wanted, its best tenth."""
        given = {key: raster for key, raster in rasters.items() if raster}
        tallies = {key: Tally(len(self.rows)) for key in given}
        grids = list(dict.fromkeys(raster.grid for raster in given.values()))
        for grid, part in self._progress.part(0, 0.6).split(grids):
            own = {tallies[key]: raster for key, raster in given.items() if raster.grid == grid}
            for digests in over_zones(self._zones.shapes, grid, partial(_digests, own), part):
                for tally, digest in zip(own, digests):
                    tally.add(*digest)
        for key, raster in given.items():
            km2, *figures = tallies[key].results()
            for field, values in zip(key, figures):
                self._set(field, values)
            self._note_gaps(raster, km2)

    def _note_gaps(self, raster: Raster, covered_km2: Array) -> None:
        (self._met if covered_km2.any() else self._missed).append(raster.name)
        gaps = (100 * (1 - covered_km2 / self._km2)).round(1).clip(0, 100)
        self._uncovered = np.maximum(self._uncovered, gaps)
        self._set(col.UNCOVERED_PCT, self._uncovered)
        named = [f"{r.name} ({g:.0f} %)" for r, g in zip(self.rows, gaps) if g >= _NOTABLE_GAP_PCT]
        if named:
            self._progress.warn(
                tr(
                    "{name} leaves zones uncovered: {zones}. Their figures are for the part with "
                    "data.",
                    name=raster.name,
                    zones=listing(named),
                )
            )

    def _set(self, field: Column, values: Array) -> None:
        for row, value in zip(self.rows, values.tolist()):
            setattr(row, field.name, value)


def _digests(rasters: dict[Tally, Raster], cells: ZoneCells) -> list[tuple[Array, Parts]]:
    return [tally.digest(cells, cells.read(raster)) for tally, raster in rasters.items()]
