"""Rasters opened as what they are meant to be, and refused where their values say otherwise."""

from __future__ import annotations

import os
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace

import numpy as np
import pyproj

from ...engine.arrays import Array
from ...errors import WindScreenError
from ...progress import Dataset, Progress
from ...sources import RasterInput, raster_source
from ...text import tr
from .. import recognise
from ..tables.headers import has_words
from ..tables.text_table import note_unused
from ..units import Kind, Unit, declared_unit, parse_unit
from .grid import Window
from .raster import Raster, open_raster

_PROBES = 4  # along each side
_PROBE_SIZE = 128
_READ_WHOLE_CELLS = 1_500_000
_GEBCO_SOURCE_CODES = (0, *range(10, 18), *range(40, 49), 70, 71, 72)


@dataclass(frozen=True)
class Quantity:
    key: str
    label: str
    unit: str
    kind: Kind | None  # None takes any unit as it is
    valid: tuple[float, float]  # values beyond it are codes for missing data
    usual: tuple[float, float]  # where a layer's upper quartile lies
    variables: str  # its names in files that hold several


_ABOVE_ZERO = 1e-6  # no place has a mean wind or an extreme wave of exactly nothing
WIND_SPEED = Quantity(
    "wind_speed",
    tr("wind speed"),
    "m/s",
    "speed",
    (_ABOVE_ZERO, 45),
    (1.4, 25),
    "ws_mean|ws|wspd|si|wind_?speed(_mean)?",
)
POWER_DENSITY = Quantity(
    "power_density",
    tr("power density"),
    "W/m²",
    "flux",
    (_ABOVE_ZERO, 50_000),
    (16, 15_000),
    "pd_mean|pd|power_?dens(ity)?(_mean)?",
)
AIR_DENSITY = Quantity(
    "air_density",
    tr("air density"),
    "kg/m³",
    "density",
    (0.4, 1.7),
    (0.55, 1.6),
    "air_?density|rho",
)
BATHYMETRY = Quantity(
    "bathymetry",
    tr("bathymetry"),
    "m",
    "length",
    (-11_500, 11_500),
    (-11_000, 11_000),
    "elevation|z|depth|deptho|bathymetry|altitude|rose",
)
ELEVATION = replace(BATHYMETRY, label=tr("elevation"))
WAVE_HEIGHT = Quantity(
    "waves",
    tr("wave height"),
    "m",
    "length",
    (_ABOVE_ZERO, 30),
    (0.05, 20),
    "swh_percentile99_mean|VHM0|swh",
)
SHEAR = Quantity("", tr("shear exponent"), "", None, (-0.5, 1), (-0.5, 1), "shear")
ROUGHNESS = Quantity(
    "roughness", tr("roughness length"), "m", "length", (0, 10), (0, 3.5), "z0|rough\\w*"
)
LAND_COVER = Quantity("", tr("land cover"), "", None, (0, 999), (1, 999), "map|land_?cover")
RESOURCE = Quantity("", tr("resource"), "", None, (-990, 1e30), (-990, 1e30), "ws_mean")
RULE_VALUES = Quantity("rule", tr("rule"), "", None, (-1e30, 1e30), (-1e30, 1e30), "ws_mean|map")
MASK = Quantity("", tr("suitable area"), "", None, (-1e30, 1e30), (0, 1), "suitable")
_SLOPE = "slopes?|pentes?|(hang)?neigung|pendientes?|declividade|pendenza"
_TERRAIN = r"d[etsg]m|mnt|md[et]|elev\w*|srtm|terrain|heights?|altitude|e?topo\w*|gebco|bathy\w*"
_RARE_WIND = 14.0  # m/s, as a layer's upper quartile
_MISSING_CODES = (-999, -9999, 9999, -32767, -32768, -99999)


def open_quantity(
    source: RasterInput,
    quantity: Quantity,
    progress: Progress,
    height: float | None = None,
    unit: str | None = None,
) -> Raster:
    """In our unit. `height` chooses among levels; `unit` is for a file that declares none."""
    raster = open_raster(source, quantity.variables, height)
    _check_name(raster, quantity)
    if quantity is ELEVATION and is_named_as_slope(raster):
        raise WindScreenError(
            tr(
                "{name} seems to be a map of slopes, but heights are needed; give the terrain "
                "model, or use it in a rule such as 'value > 10'.",
                name=raster.name,
            )
        )
    values = probe(raster)[0]
    if quantity.key == BATHYMETRY.key:  # the usual codes lie within the range of real depths
        codes = (
            [code for code in (-9999, 9999) if np.mean(values == code) > 0.001]
            if values.size
            else []
        )
        if codes and raster.nodata is None and (raster.scale, raster.offset) == (1, 0):
            raster = replace(raster, nodata=codes[0])
            progress.assume(
                tr("{name}: {code} is taken as no data.", name=raster.name, code=codes[0])
            )
    factor = _factor(raster, quantity, unit, progress)
    _check_values(raster, quantity, factor * values[~np.isin(values, _MISSING_CODES)], progress)
    _note_carried(raster, progress)
    across, down = raster.grid.cell_size()
    clues = [raster.name, raster.file_name]
    synthetic = recognise.is_synthetic([*clues, *raster.tags])
    credit = raster_source(source).credit or raster.tags.get("CREDIT")
    credit = credit or ("" if synthetic else recognise.credit_for(clues))
    progress.used(Dataset(quantity.label, raster.name, credit, synthetic))
    progress.understood(
        tr(
            "{name}: {quantity} on {columns:,} × {rows:,} cells of about {width:,.0f} × "
            "{height:,.0f} m.",
            name=raster.name,
            quantity=f"{quantity.label} ({quantity.unit})" if quantity.unit else quantity.label,
            columns=raster.grid.width,
            rows=raster.grid.height,
            width=across,
            height=down,
        )
    )
    return replace(raster.times(factor), valid=quantity.valid)


def _factor(raster: Raster, quantity: Quantity, given: str | None, progress: Progress) -> float:
    if quantity.kind is None:
        return 1.0
    own = declared_unit(raster.name, quantity.label, raster.unit, quantity.kind)
    if quantity.key == BATHYMETRY.key:
        own = own or _vertical_unit(raster, given)
    chosen = parse_unit(given or "", quantity.kind)
    if own and chosen and abs(own.factor / chosen.factor - 1) > 1e-4:
        progress.warn(
            tr(
                "{name} declares {unit}, so VERTICAL_UNIT is not used for it.",
                name=raster.name,
                unit=own.name,
            )
        )
    unit = own or chosen
    if unit and unit.factor != 1:
        progress.understood(
            tr("{name} is converted from {unit}.", name=raster.name, unit=unit.name)
        )
    return unit.factor if unit else 1.0


def _vertical_unit(raster: Raster, given: str | None) -> Unit | None:
    axes = pyproj.CRS(raster.grid.crs).axis_info
    if upright := [axis for axis in axes if axis.direction in ("up", "down")]:
        return declared_unit(raster.name, tr("its heights"), upright[0].unit_name, "length")
    if given is None and axes and "foot" in axes[0].unit_name.lower():
        raise WindScreenError(
            tr(
                "{name} has a CRS in feet and does not say whether its heights are too; set "
                "VERTICAL_UNIT.",
                name=raster.name,
            )
        )
    return None


def _note_carried(raster: Raster, progress: Progress) -> None:
    """What came with the file, from its maker or from one of our own algorithms."""
    if caution := raster.tags.get("CAUTION"):
        progress.caution(caution)
    if period := raster.tags.get("PERIOD"):
        progress.understood(tr("{name} is for {period}.", name=raster.name, period=period))
    if raster.other_heights:
        note_unused(raster.name, (f"{z:g} m" for z in raster.other_heights), progress)


def is_named_as_slope(raster: Raster) -> bool:
    """Whether a raster's name or unit says that it is a ready-made map of slopes."""
    last_word = rf"({_SLOPE})(?! (.* )?({_TERRAIN})\b)"  # not as in north_slope_dem
    is_said = any(has_words(name, last_word) for name in (raster.name, raster.file_name))
    is_said = is_said and not parse_unit(raster.unit, "length")
    return is_said or parse_unit(raster.unit, "angle") is not None


def may_be_slope(raster: Raster) -> bool:
    """Whether nothing in a raster's name, unit or values rules out a map of slopes."""
    name = f"{raster.name} {raster.file_name}"
    is_terrain = has_words(name, _TERRAIN) and not has_words(name, _SLOPE)
    if is_terrain or raster.unit or raster.tags.get("QUANTITY"):
        return False
    values = probe(raster)[0]
    return bool(values.size and values.min() >= 0 and values.max() <= 90)


def probe(raster: Raster) -> tuple[Array, Array, Array]:
    """Some values from all over a raster, with their rows and columns, at a bounded cost."""
    whole = raster.grid.window
    windows = [whole]
    if whole.height * whole.width > _READ_WHOLE_CELLS:
        rows, columns = (
            np.unique(((np.arange(_PROBES) + 0.5) / _PROBES * size).astype(int) // 128 * 128)
            for size in whole.shape
        )
        windows = [Window(int(r), int(c), _PROBE_SIZE, _PROBE_SIZE) for r in rows for c in columns]

    def sample(window: Window) -> tuple[Array, Array, Array]:
        step = max(1, int(np.sqrt(window.height * window.width * len(windows) / 20_000)))
        values = raster.read(window)[::step, ::step]
        rows, columns = np.nonzero(np.isfinite(values))
        return values[rows, columns], window.row + step * rows, window.column + step * columns

    with ThreadPoolExecutor(min(os.cpu_count() or 1, _PROBES)) as pool:  # unpacking takes the time
        values, rows, columns = map(np.concatenate, zip(*pool.map(sample, windows)))
    return values, rows, columns


def _check_name(raster: Raster, quantity: Quantity) -> None:
    named = raster.tags.get("QUANTITY") or recognise.atlas_quantity(raster.file_name)
    # Where the values can tell two quantities apart, they do, and make the better message.
    confusable = {
        "wind_speed": ("weibull", "waves", "energy"),
        "waves": ("wind_speed", "air_density", "weibull", "capacity_factor", "energy"),
        "": ("cost",),  # the search looks for the highest
        "bathymetry": ("wind_speed", "power_density", "air_density", "waves", "weibull", "energy"),
    }
    if named in confusable.get(quantity.key, ()):
        raise WindScreenError(
            tr(
                "{name} is marked as '{named}' but was given as {quantity}; choose the right "
                "layer.",
                name=raster.name,
                named=str(named).replace("_", " "),
                quantity=quantity.label,
            )
        )


def _check_values(raster: Raster, quantity: Quantity, values: Array, progress: Progress) -> None:
    if quantity.valid[0] > 0 and (values == 0).any():
        progress.warn(tr("{name}: cells of exactly 0 are taken as no data.", name=raster.name))
        values = values[values != 0]
    if not values.size:
        return
    low, quartile, high = np.percentile(values, [1, 75, 99])
    below_zero = quantity.valid[0] >= 0 and np.mean((values < 0) & (values > -90)) > 0.05
    is_codes = quantity is BATHYMETRY and _are_source_codes(raster, values)
    is_stated = quantity.key and raster.tags.get("QUANTITY") == quantity.key  # as downloads are
    is_usual = is_stated or quantity.usual[0] <= quartile <= quantity.usual[1]
    if is_codes or below_zero or not is_usual:
        raise WindScreenError(
            tr(
                "{name} was given as {quantity}, but its values ({low:.4g} to {high:.4g}) look "
                "like "
                "{other}; choose the right layer, or give its band a unit.",
                name=raster.name,
                quantity=quantity.label,
                low=low,
                high=high,
                other=tr("GEBCO's source-type codes") if is_codes else _likeness(low, quartile),
            )
        )
    if quantity is WIND_SPEED and quartile > _RARE_WIND:
        progress.warn(
            tr(
                "{name}: a quarter of it lies above {speed:.0f} m/s, which is very rare; if it is "
                "not in m/s, give its band a unit.",
                name=raster.name,
                speed=quartile,
            )
        )
    if ((values < quantity.valid[0]) | (values > quantity.valid[1])).any():
        progress.warn(
            tr(
                "{name}: values outside {low:g} to {high:g} are taken as no data.",
                name=raster.name,
                low=round(quantity.valid[0], 2),
                high=quantity.valid[1],
            )
        )


def _are_source_codes(raster: Raster, values: Array) -> bool:
    distinct = np.unique(values)
    # Depths in round tens are not codes: real code grids always hold some others.
    telling = (distinct % 10 != 0).any() and distinct.size > 2
    named = "tid" in raster.file_name.lower().replace(".", "_").split("_")
    return bool(np.isin(distinct, _GEBCO_SOURCE_CODES).all() and (telling or named))


def _likeness(low: float, quartile: float) -> str:
    if low < 0:
        return tr("elevation")
    if quartile <= 1.4:
        return tr("air density, a capacity factor or a mask")
    return tr("wind speed") if quartile <= 25 else tr("power density or elevation")
