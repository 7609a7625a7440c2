"""The whole job: from rules and wind to gigawatts and a supply curve."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...engine.turbines.turbine import Turbine
from ...errors import WindScreenError
from ...formats.geo.raster import Raster
from ...formats.geo.raster_output import RasterOutput
from ...formats.geo.shapes import Shape
from ...formats.geo.vectors import read_features
from ...formats.geo.workspace import workspace
from ...formats.tables.stations import read_places
from ...parameters.potential import EXISTING_FARMS, PotentialOptions
from ...parameters.rules import BOTH
from ...parameters.study import Study
from ...progress import Progress
from ...results.table import Table
from ...sources import FilePath
from ...spatial.maps.waves import with_wave_map
from ...spatial.potential.filling import MW, Filling
from ...spatial.potential.placement import Ruler
from ...spatial.potential.pricing import Pricing
from ...spatial.potential.setbacks import with_other_setbacks
from ...spatial.potential.sums import ALL, REST, PotentialTile, Sums
from ...spatial.screening.book import RuleBook
from ...spatial.screening.checks import Rule
from ...spatial.screening.memory import RuleMemory
from ...spatial.screening.setup import rule_book
from ...spatial.screening.suitability import Suitability, suitable_area
from ...spatial.study_data import StudyData
from ...spatial.tiles import WrittenRasters, write_rasters
from ...text import tr
from ..maps.scene import build_scene
from . import rows
from .notes import note_ground, note_outcome
from .offers import offers_for, pricing_of, spacing_of, turbines_on_offer
from .regions import Regions, as_one_region
from .result import Potential, PotentialFiles, PotentialMaps

_VARIED_RULES = 4
_FACTORS = 0.0, 0.5, 1.0, 1.5, 2.0


def technical_potential(
    study: Study,
    options: PotentialOptions,
    progress: Progress,
    files: PotentialFiles | None = None,
    with_maps: bool = False,
    with_setbacks: bool = True,
    memory: RuleMemory | None = None,
) -> Potential:
    files, turbines = (
        files or PotentialFiles(),
        turbines_on_offer(study.plan.turbine_options, progress),
    )
    with workspace() as work:
        prepared = with_wave_map(
            _prepared(study, options, turbines), work.scratch, progress.part(0, 0.05)
        )
        data = StudyData(prepared, progress)
        book = work.opened.enter_context(rule_book(data, progress.part(0.05, 0.15), memory=memory))
        _add_existing_farms(book, turbines, options, progress)
        regions = _regions(study, options, book, progress)
        wanted = files.suitability
        written = replace(wanted, reasons=work.place(wanted.reasons, "reasons.tif", True))
        suitability = suitable_area(book, data, written, progress.part(0.15, 0.35))
        reasons, end = work.raster(written.reasons), 0.65 if with_setbacks and book.setbacks else 1

        notes = {on_land: progress.quiet() for on_land in _surfaces(book)}
        offers = [o for key in notes for o in offers_for(key, turbines, data, options, notes[key])]
        note_ground(data, reasons, notes, progress)
        pricing = pricing_of(offers, data, book, options)
        filling = Filling(offers, Ruler.of(book.grid, book.area), bool(options.capacity_density))
        maps = (
            work.place(files.turbine, "turbine.tif", with_maps),
            work.place(files.cost, "cost.tif", with_maps),
        )
        sums = _add_up(
            book, reasons, pricing, filling, regions, maps, data, progress.part(0.35, end)
        )
        note_outcome(sums, filling, data, options, notes, progress)

        km2 = suitability.table.rows[0].remaining_km2
        named = {ALL: tr("In all"), **dict(enumerate(regions.names if regions else ()))}
        named[REST] = tr("In no region")
        split = [
            r for key, name in named.items() for r in rows.split_rows(name, sums.groups.get(key))
        ]
        trials = []
        if with_setbacks:
            trials = _setback_rows(book, suitability, pricing, filling, data, progress.part(end, 1))
        pictures = None
        if with_maps:
            scene = build_scene(None, data, reasons, suitability)
            turbine, cost = (
                work.raster(each).read_on(scene.grid, scene.grid.window) for each in maps
            )
            outlines = list(zip(regions.names, regions.features.shapes)) if regions else []
            pictures = PotentialMaps(scene, turbine, cost, outlines)
        return Potential(
            rows.region_row(named[ALL], km2, sums.groups[ALL]),
            regions.table(sums, progress)
            if regions
            else as_one_region(data.boundary, reasons.grid, km2, sums),
            Table(rows.SplitRow.columns(), split),
            *rows.one_way_rows(sums.groups[ALL]),
            rows.turbine_table(offers, sums.offers),
            rows.curve_table(sums),
            Table(rows.SetbackRow.columns(), trials),
            suitability,
            pictures,
        )


def _prepared(study: Study, options: PotentialOptions, turbines: list[Turbine]) -> Study:
    if options.both_surfaces and study.rules.surface != "auto":
        raise WindScreenError(tr("BOTH_SURFACES and SURFACE contradict each other; clear one."))
    chosen = study.plan.turbine_options
    if not chosen.is_chosen:
        chosen = replace(chosen, turbines=[turbines[0].name])  # so that the setbacks are its own
    return replace(
        study,
        layers=replace(study.layers, boundary=study.layers.boundary or options.regions),
        rules=replace(study.rules, surface=BOTH) if options.both_surfaces else study.rules,
        plan=replace(study.plan, turbine_options=chosen),
    )


def _regions(
    study: Study, options: PotentialOptions, book: RuleBook, progress: Progress
) -> Regions | None:
    if options.regions is None:
        return None
    regions = Regions(
        read_features(options.regions, tr("regions"), progress, "polygons"), book.grid
    )
    if study.layers.boundary is None:
        regions.warn_of_gaps(progress)
    return regions


def _surfaces(book: RuleBook) -> list[bool]:
    """Whether on land, for each surface that the rules leave."""
    removed = {rule.key for rule in book.judge.rules}
    return [on_land for on_land, key in ((True, "land"), (False, "sea")) if key not in removed]


def _add_existing_farms(
    book: RuleBook, turbines: list[Turbine], options: PotentialOptions, progress: Progress
) -> None:
    if options.existing_farms is None:
        return
    label = EXISTING_FARMS.name
    whole = read_places(options.existing_farms, label.lower(), progress, "anything").whole()
    given = options.existing_buffer
    spacings = [spacing_of(each, key, options) for each in turbines for key in _surfaces(book)]
    around = [0.0, float(np.sqrt(np.prod(spacings, axis=1).max()))]
    around = around if given is None else [1000 * given] * 2
    progress.assume(
        tr(
            "Existing farms are taken out, with {outlines:,.0f} m around outlines and "
            "{turbines:,.0f} m around turbines. Their wakes are not counted.",
            outlines=around[0],
            turbines=around[1],
        )
    )
    near = book.near_shapes([Shape(whole.rings), Shape([], whole.lines, whole.points)], around)
    if book.is_empty(near):
        progress.warn(tr("The exclusion layer {name} has nothing in the study area.", name=label))
    fails = book.with_touched(near, label, progress)
    book.add_layer_rule(Rule("exclusion", 0, label, fails, EXISTING_FARMS.key))


def _add_up(
    book: RuleBook,
    reasons: Raster,
    pricing: Pricing,
    filling: Filling,
    regions: Regions | None,
    maps: tuple[FilePath | None, FilePath | None],
    data: StudyData,
    progress: Progress,
) -> Sums:
    names = {f"TURBINE_{offer.number}": offer.turbine.name for offer in filling.offers}
    outputs = [
        RasterOutput(maps[0], [("turbine", "")], classes=True, tags=names),
        RasterOutput(maps[1], [("lcoe_usd_mwh", "USD/MWh")], tags={"QUANTITY": "cost"}),
    ]

    def check(written: WrittenRasters) -> None:
        if not written.totals.curve.any():
            raise WindScreenError(
                tr(
                    "No suitable cell has a yield; check that all the wind layers overlap and "
                    "hold what they are given as."
                )
            )

    return write_rasters(
        PotentialTile(reasons, pricing, filling, any(maps), regions is not None),
        book.grid,
        outputs,
        progress,
        check,
        book.area,
        data.study.rules.scheduler,
        task_for=lambda window: (window, regions.reaching(window) if regions else []),
    ).totals


def _setback_rows(
    book: RuleBook,
    suitability: Suitability,
    pricing: Pricing,
    filling: Filling,
    data: StudyData,
    progress: Progress,
) -> list[rows.SetbackRow]:
    """For the rules with a distance that alone take the most ground."""
    varied = [row for row in suitability.table.rows if row.code in book.setbacks and row.covers_km2]
    varied = sorted(varied, key=lambda row: (-row.only_km2, -row.covers_km2))[:_VARIED_RULES]
    # A rule that keeps turbines near something leaves nothing at no distance.
    pairs = [
        (row, factor)
        for row in varied
        for factor in _FACTORS[row.rule.startswith(("requirement", "max_")) :]
    ]
    if not pairs:
        return []
    if data.study.rules.min_patch_area:
        progress.assume(tr("The figures for other setbacks are before small patches are dropped."))
    trials = [(row.code or 0, factor) for row, factor in pairs]
    found = with_other_setbacks(
        book, trials, pricing, filling, data.study.rules.scheduler, progress
    )
    given = next(own[MW] for (_, factor), own in zip(trials, found) if factor == 1)
    return [
        rows.setback_row(row.label, factor, book.setbacks[code].metres, own, given)
        for (row, _), (code, factor), own in zip(pairs, trials, found)
    ]
