"""One ranked zone's farm, for other tools to take over."""

from __future__ import annotations

from ...errors import WindScreenError
from ...progress import Progress
from ...sources import FilePath
from ...text import listing, tr
from ..farms.windio import write_windio
from .result import Assessment


def write_zone_windio(
    result: Assessment, zone: str | None, path: FilePath, progress: Progress
) -> None:
    """Without a name, of the best zone that holds a farm."""
    farms = result.farms
    if not (farms and farms.estimates):
        raise WindScreenError(tr("No farm is laid out; set FARM, or choose larger zones."))
    name = zone or next(iter(farms.estimates))
    if name not in farms.estimates:
        raise WindScreenError(
            tr(
                "There is no farm in a zone called {name}; choose from {names}.",
                name=name,
                names=listing(farms.estimates, 40),
            )
        )
    outline = result.survey.shape_of(result.survey.site(name))
    write_windio(name, farms.estimates[name], outline, path, progress)
