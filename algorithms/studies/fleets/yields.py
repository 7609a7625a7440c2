"""The yield of every plant in a register, beside its measured one where it has that."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ...engine.arrays import Array
from ...engine.constants import STANDARD_DENSITY
from ...engine.farms.calibration import Base, Calibration
from ...engine.farms.fleet import array_shares, gross_share
from ...engine.farms.uncertainty import exceeded
from ...engine.shear import rotor_factors
from ...engine.turbines import energy
from ...engine.turbines.generic import knee_speed
from ...errors import WindScreenError
from ...farm.layout import spacings
from ...farm.losses import loss_settings, share_kept, wake_model
from ...farm.uncertainty import NUDGE, uncertainties
from ...farm.wind import AtlasCells
from ...formats.calibration_file import CalibrationFile
from ...formats.geo import geodesy
from ...formats.tables.stations import point_table
from ...formats.turbines.reader import generic_note
from ...parameters import jobs
from ...parameters.farms import FarmOptions
from ...parameters.study import Study
from ...progress import Progress
from ...results import columns as col
from ...results.rows import Row, column
from ...results.table import Carried, Table
from ...sources import VectorInput
from ...spatial.site.calibration import correction_at, wind_mark
from ...spatial.study_data import StudyData
from ...text import listing, tr
from .fitting import Fitted, fit_calibration
from .plants import Plants, read_plants


@dataclass
class PlantRow(Row):
    """What one plant is expected to deliver, beside what it measured."""

    ws_hub: float = column(col.WS_HUB)
    net_cf_pct: float = column(col.NET_CF_PCT)
    net_aep_gwh: float = column(col.NET_AEP_GWH)
    p90_gwh: float = column(col.P90_GWH)
    gross_cf_pct: float = column(col.GROSS_CF_PCT)
    wake_loss_pct: float = column(col.WAKE_LOSS_PCT)
    air_density: float = column(col.AIR_DENSITY)
    calibration: float = column(col.CALIBRATION)
    residual_pts: float = column(col.RESIDUAL_PTS)
    validated_cf_pct: float = column(col.VALIDATED_CF_PCT)
    surface: str | None = column(col.SURFACE)


@dataclass
class SkillRow(Row):
    """A model's bias and error against the measured plants."""

    label: str = column(col.LABEL, "")
    samples: int = column(col.SAMPLES, 0)
    bias_pts: float = column(col.BIAS_PTS)
    mae_pts: float = column(col.MAE_PTS)


@dataclass(frozen=True, eq=False)
class Fleet:
    """A register with its yields, and the calibration that it teaches."""

    plants: Plants
    table: Table[PlantRow]
    skill: list[SkillRow]  # this run's first; none without measured yields
    stored: CalibrationFile | None

    def figures(self, name: str) -> Array:
        """One field of every plant."""
        return np.array([getattr(row, name) for row in self.table.rows])


def fleet_yield(given: VectorInput, study: Study, progress: Progress) -> Fleet:
    """Works out every plant's yield, and learns a calibration from those that were measured.

    A plant's own measured yield never enters its figures.
    """
    plants, data = read_plants(given, progress.part(0, 0.3)), StudyData(study, progress)
    lons, lats, count = plants.lons, plants.lats, len(plants.lons)
    progress.check()
    terrain = data.site.in_register(lons, lats, plants.elevation, progress)
    data.site.note_surface(progress)
    progress.check()
    on_land, cells = np.broadcast_to(terrain.on_land, count), data.atlas.at(lons, lats, terrain)
    data.atlas.note_terrain(terrain, progress)
    ws_hub, density, seen = _at_hubs(cells, plants)
    knee, shape = knee_speed(plants.rated_kw, plants.rotor), cells.weibull().shape
    gross, windier = (
        gross_share(seen * more * cells.weibull().scale, shape, knee, progress)
        for more in (1, 1 + NUDGE)
    )
    _check_some(plants, cells, gross, data, progress)
    correction = correction_at(
        data.calibration, lons, lats, on_land, progress, cells.mean, plants.year_built, apart=True
    )
    waked, net, sigma = np.full((3, count), np.nan)
    options = data.plan.farm_options
    spacing = _spacing(options, data.calibration)
    progress.assume(generic_note())
    progress.assume(
        tr(
            "Wakes are those of a regular array, {spacing:.1f} rotors apart, in wind from all "
            "sides.",
            spacing=spacing,
        )
    )
    for is_land in np.unique(on_land[gross > 0]).tolist():
        own = (on_land == is_land) & (gross > 0)
        model = wake_model(options, is_land, progress)
        relative = (seen * cells.mean / knee)[own]
        waked[own], left = array_shares(
            relative, plants.farm_size[own], spacing, model, options.turbulence / 100, progress
        )
        kept = share_kept(options, is_land, np.nan, progress) * correction.factor[own]
        net[own] = 100 * gross[own] * left * kept
        sensitivity = np.abs(windier[own] / gross[own] - 1) / NUDGE
        errors, _ = uncertainties(
            sensitivity,
            1 / waked[own] - 1,
            is_land,
            None,
            correction.sigma[own],
            data.plan,
            progress,
        )
        sigma[own] = np.sqrt(sum(np.square(each) for each in errors.values()))
    jobs.note_unused(jobs.FLEET_YIELD, study, progress, np.unique(on_land).tolist())
    progress.check()
    plain, measured = net / correction.factor, np.isfinite(net + plants.measured_cf)
    skill, stored, validated = [], None, np.full(count, np.nan)
    if measured.any():
        skill = [_skill(tr("This run"), net, plants)]
        traits = np.column_stack([np.log(cells.mean), plants.year_built])[measured]
        residuals = np.log(plants.measured_cf / plain)[measured]
        places, is_for_land = (
            geodesy.to_xyz(lons, lats)[measured],
            bool(on_land[measured].mean() > 0.5),
        )
        size = round(math.exp(np.log(plants.farm_size[measured]).mean()))
        base, part = (
            Base(loss_settings(study.plan.farm_options), size, spacing),
            progress.part(0.5, 1),
        )
        if data.calibration:
            base = replace(base, settings={**data.calibration.base.settings, **base.settings})
        fitted = fit_calibration(places, traits, residuals, base, is_for_land, part)
        validated[measured] = plain[measured] * fitted.validated
        skill += _tested(fitted, plain, measured, plants, progress)
        mark = wind_mark(data.wind_speed, lons[measured], lats[measured])
        scores = {
            "plants": int(measured.sum()),
            "mae_by_region": skill[-1].mae_pts if len(skill) > 1 else np.nan,
        }
        stored = CalibrationFile(fitted.calibration, mark, scores, progress.synthetic)
    progress.check()
    gwh = energy.annual_energy(plants.rated_kw * plants.turbines) * net / 100
    figures = ws_hub, net, gwh, exceeded(gwh, sigma, 90), 100 * gross, 100 * (1 - waked), density
    factors = correction.factor if data.calibration else np.full(count, np.nan)
    numbers = np.column_stack([*figures, factors, net - plants.measured_cf, validated]).tolist()
    rows = [PlantRow(*own, "land" if is_land else "sea") for own, is_land in zip(numbers, on_land)]  # type: ignore[call-arg]
    progress.check()
    carried = Carried(plants.register.fields, plants.register.records, comes_first=True)
    return Fleet(
        plants,
        point_table(PlantRow.columns(), rows, plants.register.positions, carried),
        skill,
        stored,
    )


def _spacing(options: FarmOptions, calibration: Calibration | None) -> float:
    """In rotors. Plants that stand were mostly built on open ground, at a sea farm's spacing."""
    if calibration and not (options.spacing_along or options.spacing_across):
        return calibration.base.spacing
    return math.sqrt(math.prod(spacings(options, on_land=False)))


def _at_hubs(cells: AtlasCells, plants: Plants) -> tuple[Array, Array, Array]:
    """Mean speed and density at the hub, and the speed that the curve sees over the layer's."""
    air = cells.air
    shear, density = air.shear_to(plants.hub), air.density_at(plants.hub) + 0 * plants.hub
    to_hub, over_rotor = rotor_factors(air.height, plants.hub, plants.rotor, shear)
    return cells.mean * to_hub, density, to_hub * over_rotor * np.cbrt(density / STANDARD_DENSITY)


def _check_some(
    plants: Plants, cells: AtlasCells, gross: Array, data: StudyData, progress: Progress
) -> None:
    no_wind = np.isnan(cells.mean)
    if not (gross > 0).any():
        raise WindScreenError(
            tr(
                "No plant of {name} has both its sizes and wind in {wind}; check that they "
                "overlap.",
                name=plants.register.name,
                wind=data.wind_speed.name,
            )
        )
    for lost, reason in (
        (no_wind, tr("no wind data")),
        (~no_wind & ~(gross > 0), tr("missing or impossible")),
    ):
        if lost.any():
            progress.warn(
                tr(
                    "{count:,} plants get no figure ({reason}): {names}.",
                    count=lost.sum(),
                    reason=reason,
                    names=plants.register.named(lost),
                )
            )


def _skill(label: str, modelled: Array, plants: Plants) -> SkillRow:
    errors = (modelled - plants.measured_cf)[np.isfinite(modelled + plants.measured_cf)]
    return SkillRow(label, errors.size, errors.mean(), np.abs(errors).mean())


def _tested(
    fitted: Fitted, plain: Array, measured: Array, plants: Plants, progress: Progress
) -> list[SkillRow]:
    if (faulty := fitted.trust < 0.1).any():
        progress.understood(
            tr(
                "{count:,} plants lie far from what their neighbours show, as curtailed or broken "
                "ones do, and hardly count in the calibration: {names}.",
                count=faulty.sum(),
                names=listing(np.array(plants.register.labels)[measured][faulty][:9]),
            )
        )
    if np.isnan(fitted.validated).all():
        progress.warn(tr("Under eight plants are too few to test a calibration on."))
        return []
    rows = []
    for label, factors in (
        (tr("One factor, from other regions"), fitted.factor_only),
        (tr("Calibrated on other regions"), fitted.validated),
    ):
        modelled = np.full(plain.size, np.nan)
        modelled[measured] = plain[measured] * factors
        rows.append(_skill(label, modelled, plants))
    return rows
