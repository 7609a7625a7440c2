"""The layers that OpenStreetMap and EMODnet give: what each holds, and how it looks."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ..text import tr


@dataclass(frozen=True)
class Theme:
    """`key` names its layer, and is public and fixed."""

    key: str
    title: str
    geometry: str  # point, line or polygon
    colour: str
    tags: Mapping[str, Sequence[str]] = field(default_factory=dict)  # OpenStreetMap's; () for any
    layers: Sequence[str] = ()  # EMODnet's

    def kind_in(self, tags: Mapping[str, str]) -> str | None:
        """The value of the tag by which an element belongs here."""
        found = ((tags.get(key, "no"), values) for key, values in self.tags.items())
        return next(
            (own for own, values in found if (own in values if values else own != "no")), None
        )


_ROADS = "motorway", "trunk", "primary", "secondary"
_PROTECTED = {"boundary": ("protected_area", "national_park"), "leisure": ("nature_reserve",)}
_CABLES = {"seamark:type": ("cable_submarine",), "power": ("cable",)}
_TRAFFIC = [f"separation_{part}" for part in ("lane", "zone", "boundary", "line", "roundabout")]
_POWER_CABLES = "pcablesbshcontis", "pcablesrijks", "pcablesshom", "pcablesnve"
_TELECOM = "bshcontis", "rijks", "shom", "sig", "cica", "ukfibre", "malta"

BUILDINGS = Theme("buildings", tr("Buildings"), "polygon", "#7a4a3a", {"building": ()})
PROTECTED_AREAS = Theme("protected_areas", tr("Protected areas"), "polygon", "#3a9a6e", _PROTECTED)
OSM_THEMES = (
    Theme(
        "places",
        tr("Towns and villages"),
        "point",
        "#8a3b2a",
        {"place": ("city", "town", "village", "hamlet")},
    ),
    Theme("settlements", tr("Settlements"), "polygon", "#d9a577", {"landuse": ("residential",)}),
    BUILDINGS,
    Theme("roads", tr("Roads"), "line", "#c4504a", {"highway": _ROADS}),
    Theme("railways", tr("Railways"), "line", "#3d4a52", {"railway": ("rail", "narrow_gauge")}),
    Theme("power_lines", tr("Power lines"), "line", "#8d6cab", {"power": ("line",)}),
    Theme("substations", tr("Substations"), "point", "#54406f", {"power": ("substation",)}),
    Theme("airfields", tr("Airfields"), "polygon", "#5fb3c9", {"aeroway": ("aerodrome",)}),
    PROTECTED_AREAS,
)
SEA_OSM_THEMES = (
    Theme("sea_cables", tr("Submarine cables"), "line", "#8d6cab", _CABLES),
    Theme("traffic_schemes", tr("Traffic schemes"), "line", "#c4504a", {"seamark:type": _TRAFFIC}),
    PROTECTED_AREAS,
)
PORTS = Theme("ports", tr("Ports"), "point", "#14496b")
MARINE_THEMES = (
    Theme(
        "protected_areas",
        tr("Protected areas"),
        "polygon",
        "#3a9a6e",
        layers=("natura2000areas", "marineprotectedareas", "nationallydesignatedareas"),
    ),
    Theme("wind_farms", tr("Wind farms"), "polygon", "#e08a1e", layers=("windfarmspoly",)),
    Theme(
        "military_areas", tr("Military areas"), "polygon", "#9c2f4c", layers=("militaryareaspoly",)
    ),
    Theme("munitions", tr("Dumped munitions"), "polygon", "#3d4a52", layers=("munitionspoly",)),
    Theme("power_cables", tr("Power cables"), "line", "#8d6cab", layers=_POWER_CABLES),
    Theme(
        "telecom_cables",
        tr("Telecom cables"),
        "line",
        "#b9a5dc",
        layers=[f"{each}cables" for each in _TELECOM],
    ),
    Theme("pipelines", tr("Pipelines"), "line", "#8a6a3f", layers=("pipelines",)),
    Theme("platforms", tr("Platforms"), "point", "#8a6a3f", layers=("platforms",)),
    PORTS,
)


def chosen(themes: Sequence[Theme], keys: Sequence[str] | None) -> list[Theme]:
    return [each for each in themes if not keys or each.key in keys]
