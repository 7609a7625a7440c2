"""The one table of units, for every reader and every quantity."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from typing import Literal

from ..engine.arrays import Values
from ..errors import WindScreenError
from ..text import listing, tr
from .tables.headers import words

Kind = Literal[
    "speed", "length", "power", "temperature", "pressure", "angle", "density", "flux", "share"
]


@dataclass(frozen=True)
class Unit:
    """The first of each kind is ours: m/s, m, kW, K, Pa, degrees, kg/m³, W/m² and a share of 1."""

    kind: Kind
    name: str
    spellings: str  # as `words` gives them
    factor: float = 1.0
    offset: float = 0.0

    def to_ours(self, values: Values) -> Values:
        return values * self.factor + self.offset


_M, _FT = "(m|met(re|er|ro)[sn]?)", "(ft|f(oo|ee)t|pieds?)"
_PER = " ?(per |par |por |pro )?"
_S, _H = f"{_PER}(s|sec\\w*|se[gk]\\w*)( 1)?", f"{_PER}(h|hr|hour|heure|hora|t|u|uur)( 1)?"
_DEG = "(deg|degs|degrees?|degres?|grad|graden|grader|grados|graus|gr)"
_DATUM = (
    "( (a ?[gs] ?l|a?msl|(above|below|relative to|wrt|positive) .*|lat|up|down|cd|nap|nh?n|ngf"
    r"|od|aod|ahd|(navd|ngvd|egm|wgs) \d+|mllw))?"
)
_KNOTS = (
    "kn|kts?|knots?|noeuds?|nds?|knoten|knopen|knop|nudos|nodi|solmua|wez[lł](y|ow)|узл(ы|ов|ах)"
    f"|(nmi?|nautical miles?){_H}"
)
UNITS = (
    Unit("speed", "m/s", f"{_M}{_S}|mps|м с"),
    Unit("speed", "kn", _KNOTS, 1852 / 3600),
    Unit("speed", "km/h", f"(km|kilomet\\w+){_H}|kph|kmph", 1 / 3.6),
    Unit("speed", "mph", f"mp ?h|(mi|miles?){_H}", 0.44704),
    Unit("speed", "ft/s", f"{_FT}{_S}|fps", 0.3048),
    Unit("speed", "cm/s", f"(cm|centimet\\w+){_S}", 0.01),
    Unit("speed", "dm/s", f"(dm|decimet\\w+){_S}", 0.1),
    Unit("speed", "ft/min", f"{_FT}{_PER}min\\w*( 1)?|fpm", 0.3048 / 60),
    Unit("length", "m", f"{_M}{_DATUM}|masl|magl|gpm"),
    Unit("length", "US survey foot", f"us (survey )?{_FT}|{_FT} ?us( survey)?", 1200 / 3937),
    Unit("length", "ft", f"(international )?{_FT}{_DATUM}", 0.3048),
    Unit("length", "km", "km|kilomet(re|er)s?", 1000),
    Unit("length", "dm", "dm|decimet(re|er)s?", 0.1),
    Unit("length", "cm", "cm|centimet(re|er)s?", 0.01),
    Unit("length", "mm", "mm|millimet(re|er)s?", 0.001),
    Unit("length", "fathoms", "fathoms?|fath|ftm|fm", 1.8288),
    Unit("length", "mi", "mi|miles?", 1609.344),
    Unit("length", "nmi", "nmi?|nautical miles?", 1852),
    Unit("power", "kW", "k ?w(e|el|elec)?|kilowatts?"),
    Unit("power", "MW", "m ?w(e|el|elec)?|megawatts?", 1000),
    Unit("power", "W", "w|watts?", 0.001),
    Unit("temperature", "K", f"({_DEG} ?)?(k|kelvins?)"),
    Unit("temperature", "°C", f"({_DEG} ?)?(c|cel[sc]ius|centigrade)", 1, 273.15),
    Unit("temperature", "°F", f"({_DEG} ?)?(f|fahrenheit)", 5 / 9, 459.67 * 5 / 9),
    Unit("pressure", "Pa", "pa|pascals?"),
    Unit("pressure", "hPa", "h ?pa|hectopascals?|m ?b|m ?bars?|millibars?", 100),
    Unit("pressure", "kPa", "k ?pa|kilopascals?", 1000),
    Unit("pressure", "inHg", "in(ch|ches)? ?(hg|of mercury)", 3386.389),
    Unit("pressure", "mmHg", "mm ?hg|torr", 133.3224),
    Unit("pressure", "atm", "atm", 101_325),
    Unit("pressure", "bar", "bar", 100_000),
    Unit("pressure", "psi", "psia?", 6894.757),
    Unit("angle", "degrees", f"{_DEG}( ?(t|true|n|north|from .*|clockwise.*))?"),
    Unit("angle", "radians", "rad|radians?", 57.29577951308232),
    Unit("angle", "gon", "gons?|gradians?", 0.9),
    Unit("density", "kg/m³", f"kg{_PER}(m 3|cubic {_M})"),
    Unit("density", "g/m³", f"g{_PER}m 3", 0.001),
    Unit("density", "g/cm³", f"g{_PER}cm 3", 1000),
    Unit("density", "lb/ft³", f"lbs?{_PER}ft 3", 16.018463),
    Unit("flux", "W/m²", f"(w|watts?){_PER}(m 2|square {_M})"),
    Unit("flux", "kW/m²", f"k ?w{_PER}m 2", 1000),
    Unit("share", "fraction", "fraction|share|0 1|p ?u|per unit|k ?w k ?w|normali[sz]ed"),
    Unit("share", "%", "(pct|per ?cent(age)?)( (rh|of .*))?", 0.01),
)
_SCALES = {
    0.1: r"(?<![\w.])(0?\.|0,)1(?![\d.])|1/10\b|\b(10(\^|\*\*)|1e)-1\b"
    r"|\b(tenths?|dixi[eè]mes?)( of an?| of| de)?|[x×*] ?10\b",
    0.01: r"(?<![\d.])0[.,]01(?![\d.])|1/100\b|\bhundredths?( of an?| of)?|[x×*] ?100\b",
    10: r"\b10'?s( of)?(?= ?(deg|°))|\b10(?= ?(deg|°))|\b(tens of|dizaines de)",
}
_NONE = "|1|none|unknown|unitless|dimensionless|n a|na|z|user z unit"  # the last two are GMT's
# What brackets hold besides units: a height, a span of time, a statistic or a sensor.
_REMARK = (
    r"[\d ]+(m|ft|min|mn|h|hr|t|s)?( ?(a ?[gs] ?l|[nsew]{1,2}))?|[a-z]|[nsew]{2}|(north|south)?"
    r"(east|west)?|avg|average|mean|moy\w*|hourly|daily|inst\w*|scalar|vector|wvc|obs\w*|measured|"
    r"model\w*|raw|corr\w*|calib\w*|cups?|sonic|lidar|sodar|mast|top|hub|true|from|to|towards?|"
    r"synthetic|net|gross|rated|[a-z]+ \d+|smp|tot|air|dry|rel|abs|qfe|vane|bins?|aep|ref|site|"
    r"est|sim|new|old|main|low|high|mid|east|west|boom|met|agl|asl|elec|grid|mode|real|wind|all|"
    r"means|values|averages|observations|measurements"
)
# Units that cannot be converted.
_FOREIGN = r"bft|beaufort|sectors?|octants?|deca\w+|horsepower|[km]?va|[kmg]?wh|g ?w|rpm"
_BRACKETS = r"[(\[]([^()\[\]]*)[)\]]"
_HEIGHT = (
    r"(?<!\d)(?<!\d[.,])(\d{1,4}(?:[.,]\d+)?)[ _-]?(m(?:et(?:er|re)s?)?|ft|feet)"
    r"(?![a-z]{2}|/| ?s ?[-^*⁻]| per )"
)
# Around a length that is no height above the ground.
ABOVE_THE_SEA = r"\W*(a\.? ?m?\.?s\.? ?l|m\.?s\.?l|above (the )?(mean )?sea|ü\.? ?N|NHN|NAP)"
_NO_HEIGHT_BEFORE = (
    r"(elevation|altitude|resolution|depth|station height|roughness( length)?|z0|distance|rotor"
    r"|diameter)( of)?\W*$"
)
_NO_HEIGHT_AFTER = (
    rf"{ABOVE_THE_SEA}|\W*(resolution|grid|cells?|pixels?)| (rotor|diameter|away|deep|of water"
    r"|(north|south|east|west)[a-z-]* of|from (the )?(coast|shore|sea|turbine|farm|town|road))"
)
# The unit that the values no longer have.
_FORMER_UNIT = (
    r"(?i)\b((converted|derived|calculated) from|original(ly)?( in)?) [\w/]+|= ?0[.,]\d{3,} ?m/s"
)


def parse_unit(text: str, kind: Kind | None = None) -> Unit | None:
    """A text that is a unit and nothing else, such as `km h-1` or `in 0.1 m/s`."""
    whole = _first(_spelled(text), kind, "({})")
    scale, rest = _without_scale(text)
    if (step := re.fullmatch(r"\s*(0\.\d*[1-9]) ?(\D+)", rest)) and kind == "speed":
        scale, rest = float(step[1]), step[2]
    return whole or _scaled(_first(_spelled(rest), kind, "(in |en )?({})"), scale)


def declared_unit(file: str, what: str, text: str, kind: Kind) -> Unit | None:
    """The unit in a place that is meant for one, such as a band's or a variable's attribute."""
    units = (parse_unit(each, kind) for each in (text, *re.findall(_BRACKETS, text)))
    unit = next(filter(None, units), None)
    if unit is None and not re.fullmatch(_NONE, _spelled(text)):
        raise _unknown(file, what, text, kind)
    return unit


def unit_in(label: str, kind: Kind) -> Unit | None:
    """The unit anywhere in a header or a line of text, those in brackets first."""
    label = re.sub(_FORMER_UNIT, " ", label)
    for inside in re.findall(_BRACKETS, label):
        if unit := parse_unit(inside, kind):
            return unit
    # In "Spd80mS" the "m S" is a height and a boom, not a unit.
    scale, rest = _without_scale(re.sub(_HEIGHT + "[a-z]?", " ", label, flags=re.IGNORECASE))
    # A lone letter counts only as the last of several words.
    return _scaled(_first(_spelled(rest), kind, r".*\b(?!\w\b(?! s\b))({0})\b.*|.+ ({0})"), scale)


def stated_unit(file: str, label: str, kind: Kind) -> Unit | None:
    """As `unit_in`, but what looks like an unknown unit is an error."""
    if unit := unit_in(label, kind):
        return unit
    if unknown := unit_like(label):
        raise _unknown(file, f"'{label[:80]}'", unknown, kind)
    return None


def unit_like(label: str) -> str | None:
    """What in a header has the looks of a unit, of whatever kind, and not of a remark."""
    for inside in re.findall(_BRACKETS, label):
        spelled, text = _spelled(inside), inside.strip()
        # A symbol is short, and a unit's name is a plural; a longer word or a name is a remark.
        is_word = re.fullmatch(r"[^\W\d]{1,3}|[a-z]{4}|[a-z]+[^su\W]s", text)
        is_ratio = re.search(r"/| per |-1", inside)
        is_unit = is_word or is_ratio or parse_unit(inside) or re.fullmatch(_FOREIGN, spelled)
        if is_unit and not re.fullmatch(f"{_REMARK}|{_NONE}", spelled):
            return text
    bare = re.search(r"\b(bft|beaufort|k?m (per )?(day|min))\b", _spelled(label))
    return bare[0] if bare else None


def without_place_code(name: str) -> str:
    """A station's name without the capitals of its code, state or country, as in `Oran (DZ)`."""

    def kept(found: re.Match[str]) -> str:
        is_unit = parse_unit(found[1], "speed") or re.fullmatch(_FOREIGN, found[1].lower())
        return found[0] if is_unit and found[1] != "ND" else ""  # North Dakota, not nœuds

    return re.sub(r" ?[(\[]([A-Z]{2,4})[)\]]", kept, name)


def unit_in_prose(text: str) -> Unit | None:
    """In a description, where only `(knots)`, `in knots` or a closing `_ft` tells a unit."""
    said = re.findall(_BRACKETS, text) + re.findall(r"(?i)(?:\bin |[a-z]_)([a-z/ ]+)\W*$", text)
    return next(filter(None, (parse_unit(each) for each in said if len(each) > 1)), None)


def height_in(label: str) -> float | None:
    """In m, from a text such as `ws_80m` or `speed at 164 ft`."""
    for found in re.finditer(_HEIGHT, label, re.IGNORECASE):
        before, after = label[: found.start()], label[found.end() :]
        if not (
            re.search(_NO_HEIGHT_BEFORE, before[-40:], re.IGNORECASE)
            or re.match(_NO_HEIGHT_AFTER, after, re.IGNORECASE)
        ):
            figure = float(found[1].replace(",", "."))
            return round(figure * (0.3048 if found[2][0] in "fF" else 1), 1) or None
    return None


def without_trailing_unit(name: str) -> str:
    """`height` from the words `height ft`."""
    parts = name.split()
    cuts = (cut for cut in range(1, len(parts)) if parse_unit(" ".join(parts[cut:])))
    return " ".join(parts[: next(cuts, len(parts))])


def _spelled(text: str) -> str:
    return words(re.sub("[°º˚]", " deg ", text).replace("%", " pct "))


def _without_scale(text: str) -> tuple[float, str]:
    for scale, pattern in _SCALES.items():
        rest, count = re.subn(pattern, " ", text.replace("_", " "), flags=re.IGNORECASE)
        if count:
            return scale, rest
    return 1, text


def _first(spelled: str, kind: Kind | None, frame: str) -> Unit | None:
    units = (unit for unit in UNITS if kind in (None, unit.kind))
    return next((u for u in units if re.fullmatch(frame.format(u.spellings), spelled)), None)


def _scaled(unit: Unit | None, scale: float) -> Unit | None:
    if unit is None or scale == 1:
        return unit
    return replace(unit, name=f"{scale:g} {unit.name}", factor=scale * unit.factor)


def _unknown(file: str, what: str, text: str, kind: Kind) -> WindScreenError:
    return WindScreenError(
        tr(
            "{name} gives {what} in '{unit}', which is not a known unit for it; check that it is "
            "the right data, and convert it to one of {units}.",
            name=file,
            what=what,
            unit=text.strip()[:40],
            units=listing(unit.name for unit in UNITS if unit.kind == kind),
        )
    )
