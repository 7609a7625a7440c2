"""Reanalysis at chosen points, as a CSV file."""

from __future__ import annotations

from collections.abc import Sequence

from ...formats.gridded.reanalysis import open_reanalysis
from ...formats.layers.reader import read_features
from ...formats.series.writer import SeriesWriter
from ...formats.staging import staged
from ...progress import Progress
from ...sources import FilePath, VectorInput
from ...text import listing, tr


def extract_series(
    files: Sequence[FilePath],
    points: VectorInput,
    sampling: str,
    path: FilePath,
    progress: Progress,
) -> None:
    """A polygon stands for its centre."""
    features = read_features(points, tr("points"), progress, "anything")
    names, places = features.names(tr("Point")), [shape.centre() for shape in features.shapes]
    with open_reanalysis(files, places, sampling, progress.part(0, 0.5)) as reanalysis:
        outside = [name for point, name in enumerate(names) if reanalysis.key(point) is None]
        values = {"points": listing(outside), "extent": reanalysis.extent}
        if len(outside) == len(names):
            raise reanalysis.not_covering(listing(outside))
        if outside:
            progress.warn(
                tr("The reanalysis ({extent}) does not cover {points}: left out.", **values)
            )
        with staged() as staging:
            writer = SeriesWriter(staging.path_for(path), progress)
            for point in progress.part(0.5, 1).each(range(len(names))):
                if series := reanalysis.series(point, names[point]):
                    progress.understood(f"{series.name}: {series.period_text()}.")
                    writer.write(series)
