"""Vector files through geopandas."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import geopandas

from ...sources import VectorSource
from .frames import frame_of, source_of_frame
from .interface import BATCH_FEATURES, Batch, Box
from .pip_calls import calling_quietly


def layer_names(path: str) -> list[str]:
    with calling_quietly():
        if hasattr(geopandas, "list_layers"):
            return list(geopandas.list_layers(path).dropna()["name"])
        import fiona  # the engine before geopandas 1.0

        fiona.supported_drivers.update(KML="r", LIBKML="r", OSM="r")
        return [name for name in fiona.listlayers(path) if name != "layer_styles"]


def read_layer(path: str, layer: str | None, box: Box | None) -> VectorSource:
    with calling_quietly():
        frame = geopandas.read_file(path, layer=layer, bbox=box)
    return replace(source_of_frame(frame, Path(path).name), path=path)


def describe_layer(path: str, layer: str | None) -> tuple[VectorSource, Box | None]:
    with calling_quietly():
        first = geopandas.read_file(path, layer=layer, rows=1)
        if hasattr(geopandas, "list_layers"):
            import pyogrio

            extent = pyogrio.read_info(path, layer=layer, force_total_bounds=True)["total_bounds"]
        else:
            import fiona

            with fiona.open(path, layer=layer) as features:
                extent = features.bounds if len(first) and features.driver != "OSM" else None
    source = source_of_frame(first, Path(path).name)
    return replace(source, geometries=[], records=[], path=path), extent


def read_batches(
    path: str, layer: str | None, fields: Sequence[str], box: Box | None
) -> Iterator[Batch]:
    """The layer's part in the box is held whole meanwhile."""
    with calling_quietly():
        frame = geopandas.read_file(path, layer=layer, bbox=box)
    for start in range(0, len(frame), BATCH_FEATURES):
        with calling_quietly():
            part = frame.iloc[start : start + BATCH_FEATURES]
            geometries = part.geometry.to_wkb().tolist()
            columns = [part[f].astype(object).where(part[f].notna(), None).tolist() for f in fields]
        yield [each if isinstance(each, bytes) else None for each in geometries], columns


def write_geopackage(path: str, source: VectorSource) -> None:
    with calling_quietly():
        frame_of(source).to_file(path, driver="GPKG")
