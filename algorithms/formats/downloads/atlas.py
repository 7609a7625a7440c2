"""A country's layers from the Global Wind Atlas."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from ...progress import Progress
from ..geo import quantities
from ..geo.geodesy import Bounds
from ..geo.quantities import Quantity
from .cache import Downloads
from .remote_tiff import Fetched, fetch_tiff
from .web import address_of

LAYERS = quantities.WIND_SPEED, quantities.POWER_DENSITY, quantities.AIR_DENSITY


def file_name(code: str, quantity: Quantity, height: str) -> str:
    return f"{code}_{_layer(quantity)}_{height}m.tif"


def country_layer(
    downloads: Downloads,
    code: str,
    quantity: Quantity,
    height: str,
    bounds: Bounds | None,
    scratch: Path,
    progress: Progress,
) -> Fetched | None:
    """The request fixes the quantity, so it is not guessed from the values: a calm is a calm."""
    url = f"{address_of('atlas', downloads.address)}/country/{code}/{_layer(quantity)}/{height}"
    name = file_name(code, quantity, height)
    found = fetch_tiff(downloads, url, name, bounds, scratch, progress)
    return found and replace(found, raster=replace(found.raster, valid=quantity.valid))


def _layer(quantity: Quantity) -> str:
    return quantity.key.replace("_", "-")
