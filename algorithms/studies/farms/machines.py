"""The turbine and the hub height at each position. What the user sets holds for all of them."""

from __future__ import annotations

from collections import Counter
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ... import turbine_library
from ...engine.arrays import Array
from ...engine.turbines.turbine import Turbine
from ...errors import WindScreenError
from ...farm.positions import median_of
from ...formats.registers.reader import Register
from ...formats.turbines.reader import (
    choose_turbine,
    choose_turbines,
    library_turbine,
    sized_turbine,
)
from ...parameters.turbines import TurbineOptions
from ...progress import Progress
from ...text import listing, tr


def machines_at(
    own: Register, options: TurbineOptions, progress: Progress
) -> tuple[list[Turbine], Array]:
    """Each position's turbine and hub height in m: as set, or else by the layer's fields."""
    names = own.models
    if options.turbine_files:
        rotor = options.rotor_diameter or median_of(own.sizes.rotor)
        options = replace(options, rotor_diameter=rotor)
        machines = _from_files(names, options, progress)
    elif options.turbines or options.rated_power:
        machines = [choose_turbine(options, progress)] * len(names)
    else:
        machines = _from_fields(names, own, options, progress)
    listed = own.sizes.hub
    if not options.hub_height:
        _warn_of_missing_hubs(own, progress)
    hubs = np.array(
        [
            turbine.choose_hub_height(options.hub_height or (None if np.isnan(hub) else float(hub)))
            for turbine, hub in zip(machines, listed)
        ]
    )
    pairs = dict.fromkeys(f"{turbine.name} {hub:g} m" for turbine, hub in zip(machines, hubs))
    progress.assume(tr("Hub heights: {hubs}.", hubs=listing(pairs, 40)))
    rotors = np.array([turbine.rotor_diameter for turbine in machines])
    if (differs := abs(own.sizes.rotor / rotors - 1) > 0.02).any():
        turbine = machines[differs.argmax()]
        progress.warn(
            tr(
                "{name} lists other rotors than the {rotor:g} m of {turbine}, which is used for "
                "them; leave TURBINE blank to follow the layer.",
                name=own.name,
                rotor=turbine.rotor_diameter,
                turbine=turbine.name,
            )
        )
    if (abs(listed - hubs) > 2).any():
        progress.warn(
            tr(
                "{name} lists other hubs than the {hub:g} m that is used for all; leave "
                "HUB_HEIGHT blank to keep them.",
                name=own.name,
                hub=hubs[0],
            )
        )
    return machines, hubs


def _warn_of_missing_hubs(own: Register, progress: Progress) -> None:
    """Unless the layer is bare, and so leaves the hubs to the turbine."""
    lacking = np.isnan(own.sizes.hub)
    may_hold_it = [field for field in own.unused if own.fields[field] in (int, float)]
    if lacking.all() and may_hold_it:
        progress.warn(
            tr(
                "{name} gives no hub height, so the turbine's usual one is taken. If one of "
                "{columns} holds it, call that hub_m; or set HUB_HEIGHT.",
                name=own.name,
                columns=listing(may_hold_it),
            )
        )
    elif lacking.any() and not lacking.all():
        progress.warn(
            tr(
                "{name}: {count:,} turbines have no hub height, and get their turbine's usual "
                "one: {rows}.",
                name=own.name,
                count=lacking.sum(),
                rows=own.named(lacking),
            )
        )


def _from_files(names: list[str], options: TurbineOptions, progress: Progress) -> list[Turbine]:
    offered = {each.name.casefold(): each for each in choose_turbines(options, progress)}
    if not offered.keys() & set(map(str.casefold, names)):
        return [choose_turbine(options, progress)] * len(names)
    return [offered.get(name.casefold()) or library_turbine(name) for name in names]


def _from_fields(
    names: list[str], own: Register, options: TurbineOptions, progress: Progress
) -> list[Turbine]:
    is_named = {name: bool(_described(name, 0, 0, progress)) for name in set(names)}
    unnamed = own.sizes.without(np.array([is_named[name] for name in names]))
    rotors = np.fmax(own.sizes.rotor, unnamed.with_usual_rotors(own.name, progress).rotor)
    megawatts, rotors = np.nan_to_num([own.sizes.rated_kw / 1000, rotors])
    rows = list(zip(names, megawatts.tolist(), rotors.tolist()))
    found = {row: _described(*row, progress) for row in dict.fromkeys(rows)}
    if not any(found.values()):
        if any(names):
            progress.warn(
                tr(
                    "{names} are not built-in turbines, and have no sizes.",
                    names=listing(dict.fromkeys(names)),
                )
            )
        return [choose_turbine(options, progress)] * len(names)
    machines = [found[row] for row in rows]
    ((commonest, _),) = Counter(each for each in machines if each).most_common(1)
    if (lacking := np.array([each is None for each in machines])).any():
        progress.warn(
            tr(
                "{name}: {count:,} positions have no built-in turbine and no sizes, and get the "
                "farm's commonest, {turbine}: {rows}. Give their rated_power and rotor_diameter, "
                "or a TURBINE_FILE.",
                name=own.name,
                count=lacking.sum(),
                turbine=commonest.name,
                rows=own.named(lacking),
            )
        )
    return [each or commonest for each in machines]


def _described(name: str, megawatts: float, rotor: float, progress: Progress) -> Turbine | None:
    """A name counts if it is whole, or if the sizes beside it do not contradict it."""
    with suppress(WindScreenError):
        turbine = library_turbine(name) if name else None
        if turbine and (name in turbine_library.entries() or _has_sizes(turbine, megawatts, rotor)):
            return turbine
    return sized_turbine(1000 * megawatts, rotor, progress) if megawatts and rotor else None


def _has_sizes(turbine: Turbine, megawatts: float, rotor: float) -> bool:
    pairs = (1000 * megawatts, turbine.rated_kw), (rotor, turbine.rotor_diameter)
    return all(not listed or abs(listed / own - 1) < 0.03 for listed, own in pairs)
