"""Whether a turbine is built for a site's wind."""

from __future__ import annotations

from ..engine.turbines.generic import CLASS_MEANS
from ..text import tr


def class_warning(iec_class: int | None, hub_speed: float) -> str | None:
    """A warning if this mean speed at the hub, in m/s, is too much for the class."""
    if iec_class is None or not hub_speed > CLASS_MEANS[iec_class]:
        return None
    return tr(
        "The mean wind of {speed:.1f} m/s exceeds the {limit:g} m/s of IEC class {name}, which "
        "this turbine has or, by its rotor, is likely to have; ask its maker.",
        speed=hub_speed,
        limit=CLASS_MEANS[iec_class],
        name="I" * iec_class,
    )
