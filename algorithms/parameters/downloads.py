"""What to download, for where, and from whom."""

from __future__ import annotations

from dataclasses import dataclass

from ..text import tr
from .binding import setting
from .kinds import Choice, Choices, Extent, File, Login, Number, Switch, Text
from .themes import MARINE_THEMES, OSM_THEMES

OPEN_METEO_TERMS = tr(
    "Open-Meteo's free service is for non-commercial use only, and unpublished research in a "
    "company counts as commercial (https://open-meteo.com/en/terms)."
)

COUNTRY = Text("COUNTRY", tr("Country"), tr("Its English name, or an ISO code such as DZA."))
EXTENT = Extent("EXTENT", tr("Extent"), tr("In place of a country, or a part of one."))
LAYER_HEIGHT = Choice(
    "HEIGHT",
    tr("Height of the wind layers"),
    tr("One of the atlas's five."),
    "m",
    "100",
    options=("10", "50", "100", "150", "200"),
)
SOURCE = Choice(
    "SOURCE",
    tr("Bathymetry from"),
    tr("ETOPO 2022 or GEBCO 2026; both have cells of about 450 m."),
    options=("etopo", "gebco"),
    default="etopo",
)
KIND = Choice(
    "KIND",
    tr("Maritime zone"),
    tr("The exclusive economic zone, or the 12-mile zone."),
    options=("eez", "12nm"),
    default="eez",
)
SERVICE = Choice(
    "SERVICE",
    tr("Service"),
    tr("The Climate Data Store needs your key; Open-Meteo is for non-commercial use."),
    options=("cds", "open_meteo"),
    default="cds",
)
FIRST_YEAR = Number(
    "FIRST_YEAR",
    tr("First year"),
    tr("If blank, ten years are downloaded."),
    low=1940,
    high=2200,
    is_whole=True,
    usual=2015,
)
LAST_YEAR = Number(
    "LAST_YEAR",
    tr("Last year"),
    tr("If blank, the latest whole year."),
    low=1940,
    high=2200,
    is_whole=True,
    usual=2024,
)
WITH_WAVES = Switch(
    "WITH_WAVES", tr("With waves"), tr("Significant wave height; empty on land."), default=True
)
CDS_AUTH = Login(
    "CDS_AUTH",
    tr("CDS key"),
    tr("A Basic entry with the key as its password. If blank, ~/.cdsapirc is read."),
)
ACCEPT_TERMS = Switch(
    "ACCEPT_TERMS", tr("My use of Open-Meteo is non-commercial"), OPEN_METEO_TERMS
)
BASE_URL = Text(
    "BASE_URL", tr("Service address"), tr("For a mirror. If blank, the service's own.")
).advanced()
LOGIN = Login(
    "LOGIN", tr("Login at that address"), tr("One that QGIS has stored. It goes nowhere else.")
).advanced()
REFRESH = Switch("REFRESH", tr("Download again"), tr("Replaces what the cache holds.")).advanced()

CELL_SIZE = Number(
    "CELL_SIZE",
    tr("Cell size"),
    tr(
        "The source's coarsest cells that are at least so fine. If blank, as fine as the area "
        "allows."
    ),
    "m",
    low=1,
    high=10_000,
).advanced()
DEM = Choice(
    "RESOLUTION",
    tr("Terrain model"),
    tr("The one of 30 m lacks a few countries."),
    "m",
    "90",
    options=("90", "30"),
)
_ALL = tr("If blank, all.")
OSM_LAYERS = Choices("LAYERS", tr("Layers"), _ALL, options=tuple(each.key for each in OSM_THEMES))
MARINE_LAYERS = Choices(
    "LAYERS", tr("Layers"), _ALL, options=tuple(each.key for each in MARINE_THEMES)
)
OSM_FILE = File(
    "OSM_FILE",
    tr("OpenStreetMap file"),
    tr("A regional .osm.pbf of your own, in place of Overpass or Geofabrik's extracts."),
)
COAST_DETAIL = Choice(
    "DETAIL",
    tr("Coastline"),
    tr("Each is one file for the world, fetched once: 930 MB in detail, or some 25 MB simplified."),
    options=("detailed", "simplified"),
    default="detailed",
)
WAVE_SOURCE = Choice(
    "SOURCE",
    tr("Waves from"),
    tr("WaveWatch III may lack enclosed seas. ERA5 comes through Open-Meteo, on its terms."),
    options=("ww3", "era5"),
    default="ww3",
)

STUDY_SURFACE = Choice(
    "SURFACE",
    tr("Sea or land"),
    tr("It decides which layers are fetched, and which rules apply."),
    default="land",
    options=("land", "sea"),
)
OVERPASS_URL = Text(
    "OVERPASS_URL",
    tr("Overpass server"),
    tr("Your own one's address. The public server is for light, non-commercial use."),
).advanced()

AREA = (COUNTRY, EXTENT)
HOURLY = (SERVICE, FIRST_YEAR, LAST_YEAR, WITH_WAVES, CDS_AUTH, ACCEPT_TERMS)
SERVER = (BASE_URL, LOGIN, REFRESH)


@dataclass(frozen=True)
class ReanalysisOrder:
    """A download of ERA5. By default, of the last ten whole years."""

    service: str = setting(SERVICE)
    first_year: int | None = setting(FIRST_YEAR)
    last_year: int | None = setting(LAST_YEAR)
    with_waves: bool = setting(WITH_WAVES)
    accept_terms: bool = setting(ACCEPT_TERMS)
