"""What to download for: a country, a box, or both."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np
from shapely.geometry import MultiPolygon, Point, box
from shapely.ops import unary_union

from ...errors import WindScreenError
from ...progress import Progress
from ...text import listing, tr
from ..geo.geodesy import Bounds, grown_bounds
from .countries import Country, code_of, countries, not_on_the_map

_OFFSHORE = 200_000.0  # m; as far as the atlas reaches
_HOME_ISLANDS = 5.0  # degrees from the mainland
_NEAR = 4.0  # degrees, about the width of an economic zone
_ROUGHNESS = 0.03  # degrees, by which the world map's borders may be off
_STEP = 7.0  # degrees between the parts of a country; Malaysia's are 5.4 apart


@dataclass(frozen=True)
class Area:
    country: str | None = None  # a name, or an ISO code of two or three letters
    extent: Bounds | None = None
    world_map: str | None = None

    def __post_init__(self) -> None:
        if not (self.country or self.extent):
            raise WindScreenError(tr("Say where: give a COUNTRY or an EXTENT."))
        west, south, east, north = self.extent or (0, 0, 1, 1)
        if not (-180 <= west < east <= 180 and -90 <= south < north <= 90):
            raise WindScreenError(
                tr(
                    "The extent lies off the Earth or across the date line; give its CRS, or zoom "
                    "in."
                )
            )

    @property
    def code(self) -> str | None:
        """The country's three letters, if one is named."""
        return code_of(self.country, self.world_map) if self.country else None

    @property
    def is_inland(self) -> bool:
        """Whether an extent holds no sea, by the world map."""
        view = box(*self.extent or ())
        dry = unary_union([each.outline.intersection(view) for each in self._near()])
        return bool(dry.area > view.area * (1 - 1e-6))

    def codes_on_land(self) -> list[str]:
        """Of the countries whose land the extent holds, the largest share first."""
        view = box(*self.extent or ())
        shares = [(-each.outline.intersection(view).area, each.code) for each in self._near()]
        return list(dict.fromkeys(code for area, code in sorted(shares) if area))

    def nearest_code(self, lon: float, lat: float) -> str | None:
        place = Point(lon, lat)
        near = (c for c in countries(self.world_map) if _meet(c.outline, place.bounds, _NEAR))
        distance, code = min(((c.outline.distance(place), c.code) for c in near), default=(0, None))
        return code if distance < 2 * _NEAR else None

    def land(self, progress: Progress) -> Any:
        """The extent, or else the main parts of the country, as a shapely geometry."""
        if self.extent:
            return box(*self.extent)
        return main_parts(self.outline(), progress)

    def inner_land(self, progress: Progress) -> Any:
        """Its land without the world map's rough rim, which may be sea or a neighbour's."""
        whole = self.land(progress)
        if self.extent:
            view = whole.buffer(2 * _ROUGHNESS)
            land = unary_union([each.outline & view for each in self._near()])
        else:
            land = whole
        choices = land.buffer(-_ROUGHNESS) & whole, land & whole
        return next((each for each in choices if each.area), whole)

    def outline(self) -> Any:
        own = [each.outline for each in countries(self.world_map) if each.code == self.code]
        if not own:
            raise not_on_the_map(self.country or "")
        return unary_union(own)

    def around_mainland(self, progress: Progress) -> Bounds:
        """For a country whose waters are not known."""
        parts = _parts(self.outline())
        mainland = max(parts, key=lambda part: part.area).envelope
        home = [part.envelope for part in parts if part.envelope.distance(mainland) < _HOME_ISLANDS]
        progress.assume(
            tr(
                "The download covers the mainland, its near islands and 200 km around; else give "
                "an EXTENT."
            )
        )
        return grown(unary_union(home).bounds, _OFFSHORE)

    def _near(self) -> list[Country]:
        extent = self.extent or (0, 0, 0, 0)
        return [each for each in countries(self.world_map) if _meet(each.outline, extent, 0)]


def grown(bounds: Bounds, metres: float) -> Bounds:
    west, south, east, north = grown_bounds(bounds, metres)
    return max(west, -180), south, min(east, 180), north


def main_parts(whole: Any, progress: Progress) -> Any:
    """The largest part, and all that can be reached from it in short steps. Names the rest."""
    parts = sorted(_parts(whole), key=lambda part: -part.area)
    boxes, is_kept = np.array([part.bounds for part in parts]), np.arange(len(parts)) == 0
    waiting = [0]
    while waiting:
        own = boxes[waiting.pop()]
        gaps = np.maximum(np.maximum(boxes[:, :2] - own[2:], own[:2] - boxes[:, 2:]), 0)
        reached = np.flatnonzero(~is_kept & (np.hypot(*gaps.T) < _STEP))
        is_kept[reached] = True
        waiting += reached.tolist()
    if far := [part for part, kept in zip(parts, is_kept) if not kept]:
        places = dict.fromkeys(f"{p.centroid.y:.0f}° N {p.centroid.x:.0f}° E" for p in far)
        warn_left_out(places, progress)
    return MultiPolygon([part for part, kept in zip(parts, is_kept) if kept])


def warn_left_out(names: Iterable[str], progress: Progress) -> None:
    progress.warn(
        tr(
            "Outlying parts are left out: {names}. Give each an EXTENT of its own.",
            names=listing(names),
        )
    )


def _parts(geometry: Any) -> list[Any]:
    return [each for each in getattr(geometry, "geoms", [geometry]) if each.geom_type == "Polygon"]


def _meet(outline: Any, bounds: Bounds, degrees: float) -> bool:
    west, south, east, north = outline.bounds
    return max(west - bounds[2], bounds[0] - east, south - bounds[3], bounds[1] - north) <= degrees
