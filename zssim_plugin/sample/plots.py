"""The plots of land that the sample city is bought and built on in."""

from __future__ import annotations

import numpy as np
from osgeo import ogr
from scipy.spatial import cKDTree

from ..core.arrays import Array, Floats
from ..gis.vectors import single_parts
from .landscape import SIDE_KM, Landscape

_SMALLEST_KM2 = 0.0004


def polygon(points: Floats) -> ogr.Geometry:
    """The polygon inside a ring of points."""
    shape = ogr.Geometry(ogr.wkbPolygon)
    ring = ogr.Geometry(ogr.wkbLinearRing)
    for x, y in np.vstack([points, points[:1]]).tolist():
        ring.AddPoint_2D(x, y)
    shape.AddGeometry(ring)
    return shape


def line(points: Floats) -> ogr.Geometry:
    """The line through points."""
    shape = ogr.Geometry(ogr.wkbLineString)
    for x, y in points.tolist():
        shape.AddPoint_2D(x, y)
    return shape


def blob(middle: Floats, radius: float, random: np.random.Generator) -> ogr.Geometry:
    """An irregular round shape."""
    angles = np.linspace(0, 2 * np.pi, 72, endpoint=False)
    wobble = sum(random.uniform(0.1, 0.3) / k * np.sin(k * angles + random.uniform(0, 7)) for k in range(2, 7))
    return polygon(middle + (radius * (1 + wobble) * np.array([np.cos(angles), np.sin(angles)])).T)


def whole_area() -> ogr.Geometry:
    """The square of the map."""
    return polygon(SIDE_KM * np.array([[0, 0], [1, 0], [1, 1], [0, 1]]))


def make_plots(landscape: Landscape, water: ogr.Geometry, random: np.random.Generator) -> list[ogr.Geometry]:
    """Cut the land along the water and the old roads, then halve each block again and again: finer near the towns."""
    land = whole_area().Difference(water)
    for road in landscape.roads:
        if road.opened < 2000:
            land = land.Difference(line(road.points).Buffer(1e-6, 1))
    towns = cKDTree([town.place for town in landscape.towns])
    waiting, plots = list(single_parts(land)), []
    while waiting:
        block = waiting.pop()
        hull = block.ConvexHull()  # named, since its ring does not keep it alive
        corners = np.array(hull.GetGeometryRef(0).GetPoints())[:, :2]
        kilometres = towns.query(corners.mean(axis=0))[0]
        if block.GetArea() <= (0.012 + 0.007 * kilometres**1.5) * random.uniform(0.6, 1.8):
            plots.append(block)
        else:
            halves = (block.Intersection(half) for half in _halves(corners, random))
            waiting += [part for half in halves for part in single_parts(half) if part.GetDimension() == 2]
    return [plot for plot in plots if plot.GetArea() > _SMALLEST_KM2]


def _halves(corners: Floats, random: np.random.Generator) -> list[ogr.Geometry]:
    """Two boxes that meet across the long side of the tightest rectangle around some corners."""
    edges = np.diff(corners, axis=0)
    angles = np.arctan2(edges[:, 1], edges[:, 0]) + random.normal(0, 0.09)
    axes = np.array([[np.cos(angles), np.sin(angles)], [-np.sin(angles), np.cos(angles)]]).transpose(2, 0, 1)
    spans = np.ptp(axes @ corners.T, axis=2)
    best = int(np.argmin(spans.prod(axis=1)))
    along, across = axes[best] if spans[best, 0] > spans[best, 1] else axes[best][::-1]
    cut = (corners @ along).min() + spans[best].max() * random.uniform(0.38, 0.62)
    far = 3 * SIDE_KM
    boxes: list[Array] = [np.array([[cut, -far], [end, -far], [end, far], [cut, far]]) for end in (-far, far)]
    return [polygon(box @ np.array([along, across])) for box in boxes]
