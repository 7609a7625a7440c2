"""The names that layouts and registers give their fields, and the figures in them.

Each pattern is for a name's words, without accents or unit. The best name comes first.
"""

from __future__ import annotations

import datetime
import math
import re
from collections.abc import Iterable
from dataclasses import dataclass, field

import numpy as np

from ...engine.arrays import Array
from ...sources import Record
from ..tables.cell_figures import decimal_mark, figure_and_unit
from ..tables.field_names import first_field
from ..tables.text_table import parse_number
from ..units import Kind, stated_unit

RATING = (  # of one turbine
    r"rated|rated power?|rating|t cap|(turbine|wtg|unit) (rated |nominal )?(capacity|power|rating)"
    r"|(nominal|nameplate) power|brutto ?lei\w*( der einheit)?|(netto)?nenn ?lei\w*( der einheit)?"
    r"|kapacitet|max ?effekt|generator output( electricity)?|puissance (nominale|unitaire)"
    r"|potencia (nominal|unitaria)"
)
CAPACITY = (  # of a row, which may be a turbine or a farm
    "(installed |electrical |nameplate |rated |total |generating )?capacity|(installed )?power"
    "|(installierte )?leistung|effekt( mw idrift)?|puissance( installee)?"
    "|(mda )?potencia( instalada| outorgada)?|pot|potenza|vermogen|moc|kw|mw"
    "|plant output electricity"
)
ROTOR = (
    r"rotor|rotor ?dia\w*|diameter|t rd|rot ?diam\w*|rotor ?durch\w*( der windenergieanlage)?"
    r"|diam\w* (de |du |do |del )?rot\w*|rotor (d|size)|turbine diameter|diam?|rd"
)
HUB = (
    r"hub|hub ?(height|hei\w*|ht|hgt|h)|t hh|hh|height hub|naben ?ho\w*( der windenergieanlage)?"
    r"|nav ?hojde?|navhoyde|ash(oogte)?|hauteur (de |du )?(moyeu|mat nacelle|mat)"
    r"|altura (de |del |do )?(buje|cubo)|alt torre|altezza mozzo|tower height"
)
TIP = "tip( height)?|total height|t ttlh|total ?hojde?|gesamth(oe|o)he|hauteur totale"
COUNT = (
    "turbines|(number of|no of|no|nr|n|nb|num) (turbines|wtgs?)|turbine count|antall? ?turbiner"
    "|anzahl( der)?( anlagen| wea)?|nombre d (eoliennes|aerogenerateurs)"
    "|((numero|num|n) (de )?)?aerogen?eradores|(number|no) of (units|generators)|count"
)
MODEL = (
    "turbine|turbine (type|model)|model|t model|modell|typenbezeichnung|typebetegnelse"
    "|reference modele"
)
IDENTITY = (
    r"case id|(einheit )?ma ?st ?r (nr|nummer)( der einheit)?|mollenum\w*|turbine identifier|gsrn"
    "|verk ?id|gem phase id|ref id|gppd idnr|osm id|id aerogenerateur|turbine id|id|number"
)
ELEVATION = "elevation|altitude"
YEAR = (
    "year built|p year|commissioning (year|date)|start year|inbetriebnahmedatum( der einheit)?"
    "|dato for oprindelig nettilslutning|date of original connection to grid|uppfort|operational"
    "|start date"
)
MEASURED_CF = "measured cf?( pct)?|measured capacity factor"
_GAPS = r"(?i)missing|unknown|unbekannt|tbc|tbd|yes|no|not (known|available)|n\.?d\.?|\?+"
_GAP_CODES = (-99, -999, -9999, -99999)


@dataclass
class Columns:
    """Reads a register's fields, and remembers which were used and which cells were no figures."""

    name: str
    fields: Iterable[str]
    records: list[Record]
    used: set[str] = field(default_factory=set)
    unread: dict[str, list[int]] = field(default_factory=dict)  # rows, by field

    def find(self, pattern: str) -> str | None:
        """The first field that has such a name."""
        found = first_field(self.fields, pattern)
        self.used.update([found] if found else [])
        return found

    def texts(self, name: str | None) -> list[str]:
        """Empty where a cell is, or says that its value is unknown."""
        cells = [record[name] if name else None for record in self.records]
        plain = {cell: _text(cell) for cell in set(cells)}
        return [plain[cell] for cell in cells]

    def figures(self, name: str | None, kind: Kind | None = None) -> tuple[Array, Array]:
        """The figures in our unit, and whether the cell or the header stated theirs."""
        if name is None:
            return np.full(len(self.records), np.nan), np.zeros(len(self.records), bool)
        of_header = stated_unit(self.name, name, kind) if kind else None
        cells, read = [record[name] for record in self.records], {}
        distinct = set(cells)
        mark = decimal_mark(cell.strip() for cell in distinct if isinstance(cell, str))
        for cell in distinct:
            number: float | None
            if isinstance(cell, (int, float)):
                number, unit = math.nan if cell in _GAP_CODES else cell, of_header
            else:
                number, unit = figure_and_unit(_text(cell), kind, of_header, mark)
            read[cell] = (unit.to_ours(number) if unit and number else number), bool(unit)
        if bad := [row for row, cell in enumerate(cells) if read[cell][0] is None]:
            self.unread[name] = bad
        values = np.array([read[cell][0] for cell in cells], float)
        return values, np.array([read[cell][1] for cell in cells], bool)

    def years(self, name: str | None) -> Array:
        """From years or dates."""
        texts = self.texts(name)
        years = {text: _year(text) for text in set(texts)}
        return np.array([years[text] for text in texts])


def _year(text: str) -> float:
    if re.fullmatch(r"\d{5}(\.\d+)?", text):  # a spreadsheet's count of days
        return (datetime.date(1899, 12, 30) + datetime.timedelta(float(text))).year
    found = re.search(r"(?<!\d)(19|20)\d\d", text)
    return float(found[0]) if found else math.nan


def _text(cell: object) -> str:
    if cell is None or cell != cell:
        return ""
    text = f"{cell:.15g}" if isinstance(cell, float) else str(cell).strip()
    number = parse_number(text)
    is_gap = re.fullmatch(_GAPS, text) or number != number or number in _GAP_CODES
    return "" if is_gap else text
