"""Features read many at once come out as shapely gives them one by one."""

from collections import Counter

import numpy as np
import pytest
from shapely.geometry import LineString, MultiPolygon, Point, Polygon, box

from support.files import layer, said
from windscreen.algorithms.formats.geo.shapes import centres_of
from windscreen.algorithms.formats.geo.vectors import shape_of
from windscreen.algorithms.formats.layers.reader import read_features

STAR = np.radians(144 * np.arange(5))
GEOMETRIES = [
    box(0, 0, 2, 1),
    box(0, 0, 2, 1, ccw=False),
    Polygon([(0, 0), (4, 0), (1, 1), (0, 4)]),
    Polygon([(0, 0), (2, 2), (2, 0), (0, 1)]),  # crosses itself
    Polygon(np.column_stack([np.cos(STAR), np.sin(STAR)])),  # does so though it only turns left
    box(0, 0, 9, 9).difference(box(1, 1, 2, 2)),
    MultiPolygon([box(178, 0, 180, 1), box(-180, 0, -179, 1)]),
    LineString([(0, 0), (1, 3)]),
    Point(5, 6),
]


def test_shapes_and_centres_are_those_of_single_features(progress):
    shapes = read_features(layer(*GEOMETRIES), "zones", progress).shapes
    singly = [shape_of(each.wkb, Counter()) for each in GEOMETRIES]
    assert [vars(each.mapped(np.ndarray.tolist)) for each in shapes] == [
        vars(each.mapped(np.ndarray.tolist)) for each in singly
    ]
    assert centres_of(shapes) == pytest.approx(np.array([each.centre() for each in singly]))
    assert "2 invalid polygons" in said(progress, "warning")


def test_rings_keep_their_sense_in_a_mirrored_crs(progress):
    crs = "+proj=tmerc +lat_0=55 +lon_0=7 +axis=wnu +ellps=WGS84"
    frame = box(0, 0, 9000, 9000).difference(box(1000, 1000, 2000, 2000))
    plain, holed = read_features(
        layer(box(0, 0, 500, 500), frame, crs=crs), "zones", progress
    ).shapes
    rings = *plain.rings, *holed.rings
    assert [Polygon(ring).exterior.is_ccw for ring in rings] == [True, True, False]
