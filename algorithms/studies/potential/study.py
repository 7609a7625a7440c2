"""The whole job: from rules and wind to gigawatts and a supply curve."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

from ...errors import NothingSuitable, WindScreenError
from ...farm.placement import Ruler
from ...formats.geo.grid import Window
from ...formats.geo.paths import Paths
from ...formats.geo.raster import Raster
from ...formats.geo.raster_output import RasterOutput
from ...formats.geo.workspace import workspace
from ...formats.layers.reader import read_features
from ...formats.turbines.reader import choose_turbines
from ...parameters import jobs
from ...parameters.potential import PotentialOptions
from ...parameters.rules import BOTH
from ...parameters.study import Study
from ...progress import Progress
from ...results.table import Table
from ...sources import FilePath
from ...spatial.maps.waves import with_wave_map
from ...spatial.potential.pricing import Pricing
from ...spatial.potential.setbacks import with_other_setbacks
from ...spatial.potential.siting import MW, Siting
from ...spatial.potential.sums import ALL, REST, PotentialTile, Region, Sums
from ...spatial.screening.book import RuleBook
from ...spatial.screening.memory import RuleMemory
from ...spatial.screening.setup import rule_book
from ...spatial.screening.suitability import Suitability, suitable_area
from ...spatial.study_data import StudyData
from ...spatial.tiles import WrittenRasters, write_rasters
from ...text import tr
from ..maps.scene import build_scene
from . import rows
from .candidates import candidates_for, turbines_to_compare
from .notes import note_outcome, note_terrain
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
    job: jobs.Job = jobs.TECHNICAL_POTENTIAL,
    flags_exclude: bool = False,
) -> Potential:
    """Fills the suitable area with the turbine that is cheapest in each cell, and adds it up.

    Of the settings of `job`, those without effect are named.
    """
    files = files or PotentialFiles()
    if study.plan.turbine_options.is_chosen:
        choose_turbines(study.plan.turbine_options, progress)  # refused before any long work
    with workspace() as work:
        prepared = with_wave_map(_prepared(study, options), work.scratch, progress.part(0, 0.05))
        data = StudyData(prepared, progress)
        book = work.opened.enter_context(
            rule_book(data, progress.part(0.05, 0.15), memory=memory, flags_exclude=flags_exclude)
        )
        turbines = turbines_to_compare(study.plan.turbine_options, book, progress)
        regions = _regions(study, options, book, progress)
        wanted = files.suitability
        written = replace(wanted, reasons=work.place(wanted.reasons, "reasons.tif", True))
        suitability = suitable_area(book, data, written, progress.part(0.15, 0.35))
        reasons, end = work.raster(written.reasons), 0.65 if with_setbacks and book.setbacks else 1

        notes = {on_land: progress.quiet() for on_land in _surfaces(book)}
        candidates = []
        for on_land, noted in notes.items():
            candidates += candidates_for(
                on_land, turbines, book, suitability.km2, data, options, noted
            )
        note_terrain(data, reasons, notes, progress)
        pricing = Pricing(
            book.grid,
            data.atlas,
            data.site.on(book.grid),
            data.conditions,
            candidates,
            data.plan,
            data.calibration,
        )
        siting = Siting(candidates, Ruler.of(book.grid, book.area), bool(options.capacity_density))
        maps = (
            work.place(files.turbine, "turbine.tif", with_maps),
            work.place(files.cost, "cost.tif", with_maps),
        )
        sums = _add_up(
            book, reasons, pricing, siting, regions, maps, data, progress.part(0.35, end)
        )
        note_outcome(sums, siting, data, options, notes, progress)

        surfaces = {candidates[index].on_land for index in sums.candidates}
        jobs.note_unused(job, (study, options), progress, surfaces)
        km2 = suitability.table.rows[0].remaining_km2
        named = {ALL: tr("In all"), **dict(enumerate(regions.names if regions else ()))}
        named[REST] = tr("In no region")
        split = [
            r for key, name in named.items() for r in rows.split_rows(name, sums.groups.get(key))
        ]
        trials = []
        if with_setbacks:
            trials = _setback_rows(book, suitability, pricing, siting, data, progress.part(end, 1))
        pictures = None
        if with_maps:
            scene = build_scene(None, data, reasons, suitability)
            turbine, cost = (
                work.raster(each).read_on(scene.grid, scene.grid.window) for each in maps
            )
            outlines = list(zip(regions.names, regions.features.shapes)) if regions else []
            pictures = PotentialMaps(scene, turbine, cost, outlines)
        unflagged = _unflagged(study, options, memory, progress) if suitability.flags else None
        return Potential(
            rows.region_row(named[ALL], km2, sums.groups[ALL]),
            regions.table(sums, progress)
            if regions
            else as_one_region(data.boundary, reasons.grid, km2, sums),
            Table(rows.SplitRow.columns(), split),
            *rows.one_way_rows(sums.groups[ALL]),
            rows.turbine_table(candidates, sums.candidates),
            rows.curve_table(sums),
            Table(rows.SetbackRow.columns(), trials),
            suitability,
            pictures,
            unflagged,
        )


def _unflagged(
    study: Study, options: PotentialOptions, memory: RuleMemory | None, progress: Progress
) -> rows.RegionRow | None:
    """The total of the same study, with each flag as an exclusion."""
    with suppress(NothingSuitable):
        return technical_potential(
            study, options, progress.quiet(), with_setbacks=False, memory=memory, flags_exclude=True
        ).total
    return None


def _prepared(study: Study, options: PotentialOptions) -> Study:
    """The study with the potential's own settings in their places."""
    if options.both_surfaces and study.rules.surface != "auto":
        raise WindScreenError(tr("BOTH_SURFACES and SURFACE contradict each other; clear one."))
    farms = study.plan.farm_options
    farms = replace(
        farms,
        spacing_along=options.spacing_along or farms.spacing_along,
        spacing_across=options.spacing_across or farms.spacing_across,
        array_size=options.array_size,
    )
    return replace(
        study,
        layers=replace(study.layers, boundary=study.layers.boundary or options.regions),
        rules=replace(study.rules, surface=BOTH) if options.both_surfaces else study.rules,
        plan=replace(study.plan, farm_options=farms),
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


def _add_up(
    book: RuleBook,
    reasons: Raster,
    pricing: Pricing,
    siting: Siting,
    regions: Regions | None,
    maps: tuple[FilePath | None, FilePath | None],
    data: StudyData,
    progress: Progress,
) -> Sums:
    names = {
        f"TURBINE_{candidate.number}": candidate.farm.turbine.name
        for candidate in siting.candidates
    }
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

    by_turbine = book.turbine_setbacks()

    def task_for(window: Window) -> tuple[Window, list[Region], list[Paths]]:
        paths = book.task(siting.around(window))[1] if by_turbine else []
        return window, regions.reaching(window) if regions else [], paths

    return write_rasters(
        PotentialTile(reasons, pricing, siting, any(maps), regions is not None, by_turbine),
        book.grid,
        outputs,
        progress,
        check,
        book.area,
        data.study.rules.scheduler,
        task_for=task_for,
    ).totals


def _setback_rows(
    book: RuleBook,
    suitability: Suitability,
    pricing: Pricing,
    siting: Siting,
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
    found = with_other_setbacks(book, trials, pricing, siting, data.study.rules.scheduler, progress)
    given = next(own[MW] for (_, factor), own in zip(trials, found) if factor == 1)
    return [
        rows.setback_row(row.label, factor, book.setbacks[code].metres, own, given)
        for (row, _), (code, factor), own in zip(pairs, trials, found)
    ]
