"""Countries by name, code and outline, from QGIS's world map."""

from __future__ import annotations

import difflib
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import shapely.wkb

from ...errors import WindScreenError
from ...text import listing, tr
from ..geo.vectors import read_vector_file
from ..tables.headers import words

# ISO 3166-1, and the code that the EU and the World Bank now give Kosovo.
_LISTED = """
ABW AFG AGO AIA ALA ALB AND ARE ARG ARM ASM ATA ATF ATG AUS AUT AZE BDI BEL BEN BES BFA BGD BGR
BHR BHS BIH BLM BLR BLZ BMU BOL BRA BRB BRN BTN BVT BWA CAF CAN CCK CHE CHL CHN CIV CMR COD COG
COK COL COM CPV CRI CUB CUW CXR CYM CYP CZE DEU DJI DMA DNK DOM DZA ECU EGY ERI ESH ESP EST ETH
FIN FJI FLK FRA FRO FSM GAB GBR GEO GGY GHA GIB GIN GLP GMB GNB GNQ GRC GRD GRL GTM GUF GUM GUY
HKG HMD HND HRV HTI HUN IDN IMN IND IOT IRL IRN IRQ ISL ISR ITA JAM JEY JOR JPN KAZ KEN KGZ KHM
KIR KNA KOR KWT LAO LBN LBR LBY LCA LIE LKA LSO LTU LUX LVA MAC MAF MAR MCO MDA MDG MDV MEX MHL
MKD MLI MLT MMR MNE MNG MNP MOZ MRT MSR MTQ MUS MWI MYS MYT NAM NCL NER NFK NGA NIC NIU NLD NOR
NPL NRU NZL OMN PAK PAN PCN PER PHL PLW PNG POL PRI PRK PRT PRY PSE PYF QAT REU ROU RUS RWA SAU
SDN SEN SGP SGS SHN SJM SLB SLE SLV SMR SOM SPM SRB SSD STP SUR SVK SVN SWE SWZ SXM SYC SYR TCA
TCD TGO THA TJK TKL TKM TLS TON TTO TUN TUR TUV TWN TZA UGA UKR UMI URY USA UZB VAT VCT VEN VGB
VIR VNM VUT WLF WSM YEM ZAF ZMB ZWE XKX
"""
CODES = frozenset(_LISTED.split())
_MEANT = {"KSV": "XKX", "UAE": "ARE", "GER": "DEU", "ALG": "DZA", "RSA": "ZAF", "KSA": "SAU"}
_FIELDS = ("ISO_A3", "WB_A3")  # the world map leaves the first blank for some countries


@dataclass(frozen=True, eq=False)
class Country:
    code: str
    names: tuple[str, ...]
    outline: Any  # shapely's, in longitude and latitude


@lru_cache(maxsize=1)
def countries(world_map: str | None) -> list[Country]:
    layer = read_vector_file(world_map, "countries") if world_map else None
    found = []
    for record, wkb in zip(layer.records, layer.geometries) if layer else ():
        codes = (_MEANT.get(str(record.get(key)), record.get(key)) for key in _FIELDS)
        if wkb and (code := next((each for each in codes if each in CODES), "")):
            names = tuple(words(str(record.get(key))) for key in ("NAME", "iso_a2"))
            outline = shapely.wkb.loads(wkb)
            found.append(Country(code, names, outline if outline.is_valid else outline.buffer(0)))
    return found


def code_of(text: str, world_map: str | None) -> str:
    """Of a name, or of an ISO code of two or three letters."""
    if (code := text.strip().upper()) in CODES:
        return code
    for country in countries(world_map):
        if words(text) in country.names:
            return country.code
    if len(code) == 3:
        meant = [_MEANT[code]] if code in _MEANT else difflib.get_close_matches(code, sorted(CODES))
        raise WindScreenError(
            tr(
                "{code} is no country's ISO code; give the country's name, or a code such as "
                "{others}.",
                code=code,
                others=listing(meant or ["DZA"]),
            )
        )
    raise not_on_the_map(text)


def not_on_the_map(name: str) -> WindScreenError:
    return WindScreenError(
        tr(
            "There is no country '{name}' on QGIS's world map; give its ISO code, such as DZA, "
            "or an EXTENT.",
            name=name,
        )
    )
