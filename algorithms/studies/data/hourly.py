"""Hourly ERA5 at zones, from a service to a file that the other jobs read."""

from __future__ import annotations

import datetime
from collections import defaultdict
from dataclasses import replace

import numpy as np

from ...errors import WindScreenError
from ...formats import recognise
from ...formats.downloads.cache import Downloads
from ...formats.downloads.cds import cds_series
from ...formats.downloads.cds_key import CdsKey, key_from_file
from ...formats.downloads.open_meteo import open_meteo_series, warn_of_limits
from ...formats.geo import geodesy
from ...formats.gridded.nodes import Point
from ...formats.gridded.timelines import ONE_CELL_STEP
from ...formats.layers.reader import read_features
from ...formats.series.writer import SeriesWriter
from ...formats.staging import staged
from ...parameters.downloads import OPEN_METEO_TERMS, ReanalysisOrder
from ...progress import Dataset, Progress
from ...sources import FilePath, VectorInput
from ...text import listing, tr

_MOST_NODE_YEARS = 400  # about 400 MB, within what the reader of tables takes
_USUAL_YEARS = 10


def fetch_reanalysis(
    downloads: Downloads,
    zones: VectorInput,
    hourly: ReanalysisOrder,
    key: CdsKey | None,
    path: FilePath,
    progress: Progress,
) -> None:
    """One series for each ERA5 node under the zones' centres. Without `key`, ~/.cdsapirc has it."""
    is_cds = hourly.service == "cds"
    if not is_cds:
        require_terms(hourly.accept_terms)
    years, nodes = years_of(hourly, _USUAL_YEARS, progress), _nodes(zones, progress)
    if len(nodes) * len(years) > _MOST_NODE_YEARS:
        raise WindScreenError(
            tr(
                "{nodes} places for {years} years are too much for one file; select fewer zones "
                "or years.",
                nodes=len(nodes),
                years=len(years),
            )
        )
    if not is_cds:
        count = len(nodes) * len(years)
        warn_of_limits(count, count * hourly.with_waves, progress)
    source = "ERA5" if is_cds else "Open-Meteo ERA5"
    progress.used(Dataset(tr("reanalysis"), source, recognise.credit_for([source])))
    with staged() as staging:
        writer = SeriesWriter(staging.path_for(path), progress, source)
        for (node, names), part in progress.split(nodes.items()):
            asked = node, years, hourly.with_waves, part
            series = (
                cds_series(downloads, key or key_from_file(), *asked)
                if is_cds
                else open_meteo_series(downloads, *asked)
            )
            if hourly.with_waves and series.wave_height is None:
                # On land. The column stays, for the next place may have waves.
                series.wave_height = np.full(len(series.times), np.nan)
            progress.understood(series.summary(listing(names)))
            writer.write(replace(series, name=listing(names)))


def require_terms(are_accepted: bool) -> None:
    if not are_accepted:
        cure = tr("If that holds for you, set ACCEPT_TERMS.")
        raise WindScreenError(f"{OPEN_METEO_TERMS} {cure}")


def years_of(hourly: ReanalysisOrder, usual: int, progress: Progress) -> range:
    # ERA5 runs five days late.
    latest = (datetime.date.today() - datetime.timedelta(days=7)).year - 1
    last = int(hourly.last_year or latest)
    first = int(hourly.first_year or max(last - usual + 1, 1940))
    if not first <= last <= latest:
        raise WindScreenError(
            tr(
                "The years must run forward and end by {year}; correct FIRST_YEAR and LAST_YEAR.",
                year=latest,
            )
        )
    progress.understood(tr("The years {first} to {last} are downloaded.", first=first, last=last))
    return range(first, last + 1)


def _nodes(zones: VectorInput, progress: Progress) -> dict[Point, list[str]]:
    # Only their places are used, so synthetic zones do not make the real wind synthetic.
    features = read_features(zones, tr("zones"), Progress(), "anything")
    nodes = defaultdict(list)
    for shape, name in zip(features.shapes, features.names(tr("Zone"))):
        lon, lat = (round(degrees / ONE_CELL_STEP) * ONE_CELL_STEP for degrees in shape.centre())
        nodes[geodesy.wrap_degrees(lon), lat].append(name)
    return nodes
