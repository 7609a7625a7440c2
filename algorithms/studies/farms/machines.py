"""The turbine and the hub height at each position. What the user sets holds for all of them."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

import numpy as np

from ... import turbine_library
from ...engine.arrays import Array
from ...engine.turbines.turbine import Turbine
from ...errors import WindScreenError
from ...farm.positions import TurbinePoints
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
    own: TurbinePoints, options: TurbineOptions, progress: Progress
) -> tuple[list[Turbine], Array]:
    """Each position's turbine and hub height in m: as set, or else by the layer's fields."""
    field = own.layer.field("turbine|turbine (type|model)|model")
    names = [str(record.get(field or "") or "").strip() for record in own.layer.records]
    if options.turbine_files:
        options = replace(
            options, rotor_diameter=options.rotor_diameter or own.usual("rotor_diameter")
        )
        machines = _from_files(names, options, progress)
    elif options.turbines or options.rated_power:
        machines = [choose_turbine(options, progress)] * len(names)
    else:
        machines = _from_fields(names, own, options, progress)
    listed = own.sizes["hub_height"]
    hubs = np.array(
        [
            turbine.choose_hub_height(options.hub_height or (None if np.isnan(hub) else float(hub)))
            for turbine, hub in zip(machines, listed)
        ]
    )
    pairs = dict.fromkeys(f"{turbine.name} {hub:g} m" for turbine, hub in zip(machines, hubs))
    progress.assume(tr("Hub heights: {hubs}.", hubs=listing(pairs, 40)))
    rotors = np.array([turbine.rotor_diameter for turbine in machines])
    if (differs := abs(own.sizes["rotor_diameter"] / rotors - 1) > 0.02).any():
        turbine = machines[differs.argmax()]
        progress.warn(
            tr(
                "{name} lists other rotors than the {rotor:g} m of {turbine}, which is used for "
                "them; leave TURBINE blank to follow the layer.",
                name=own.layer.name,
                rotor=turbine.rotor_diameter,
                turbine=turbine.name,
            )
        )
    if (abs(listed - hubs) > 2).any():
        progress.warn(
            tr(
                "{name} lists other hubs than the {hub:g} m that is used for all; leave "
                "HUB_HEIGHT blank to keep them.",
                name=own.layer.name,
                hub=hubs[0],
            )
        )
    return machines, hubs


def _from_files(names: list[str], options: TurbineOptions, progress: Progress) -> list[Turbine]:
    offered = {each.name.casefold(): each for each in choose_turbines(options, progress)}
    if not offered.keys() & set(map(str.casefold, names)):
        return [choose_turbine(options, progress)] * len(names)
    return [offered.get(name.casefold()) or library_turbine(name) for name in names]


def _from_fields(
    names: list[str], own: TurbinePoints, options: TurbineOptions, progress: Progress
) -> list[Turbine]:
    megawatts, rotors = (np.nan_to_num(own.sizes[k]) for k in ("rated_power", "rotor_diameter"))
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
    machines = []
    for number, row in enumerate(rows):
        if (turbine := found[row]) is None:
            raise own.layer.error(
                number,
                tr(
                    "'{name}' is no built-in turbine; give its rated_power and rotor_diameter, or "
                    "its TURBINE_FILE",
                    name=row[0],
                ),
            )
        machines.append(turbine)
    return machines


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
