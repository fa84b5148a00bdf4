"""Cutting a polygon along lines, merging the slivers, and joining pieces again.

Shapes stay in the CRS of their layer, so that no vertex moves. A `metric` turns their steps into metres.
"""

from __future__ import annotations

import heapq
from collections.abc import Callable, Sequence

import numpy as np
from osgeo import ogr

from ..core.arrays import Floats
from ..core.progress import Progress
from .calls import gdal_calls
from .outlines import Outlines, collection
from .parcels import polygons_in

_HAIR_METRES = 1e-5
_MANY = 60
"""With more lines or pieces than this, one call of GEOS may take long enough to delay a cancel."""

IsSliver = Callable[[float, float], bool]
"""Judges a piece by its square metres and its perimeter."""


def _patiently(call: Callable[[], ogr.Geometry], size: int, progress: Progress) -> ogr.Geometry:
    def quietly() -> ogr.Geometry | None:
        with gdal_calls(None):
            return call()
        return None

    if size < _MANY:
        return call()
    return progress.wait_for(quietly) or call()  # a failure is repeated here, where its cause can be told


def unite(shapes: Sequence[ogr.Geometry]) -> ogr.Geometry:
    """The land that any of the shapes covers."""
    if len(shapes) == 1:
        return shapes[0]
    return collection(ogr.wkbMultiPolygon, (part for shape in shapes for part in polygons_in(shape))).UnionCascaded()


def cut(
    shape: ogr.Geometry, lines: Sequence[ogr.Geometry], metric: Floats, is_sliver: IsSliver, progress: Progress
) -> list[ogr.Geometry]:
    """The single polygons into which lines divide a shape. Each sliver has gone to one of its neighbours."""
    network = collection(ogr.wkbMultiLineString, lines)
    enclosed = _patiently(
        lambda: ogr.ForceToMultiLineString(shape.Boundary().Union(network)).Polygonize(), len(lines), progress
    )
    prepared, faces = shape.CreatePreparedGeometry(), []
    for position in range(enclosed.GetGeometryCount()):
        progress.check()
        face = enclosed.GetGeometryRef(position)
        if prepared.Contains(face.PointOnSurface()):
            faces.append(face.Clone())
    if len(faces) < 2:
        return faces
    pieces = []
    for group in _merge(Outlines.of(faces, progress), len(faces), metric, is_sliver, progress):
        progress.check()
        pieces += polygons_in(unite([faces[position] for position in group]))
    return pieces


def _borders(faces: Outlines, metric: Floats, size: int) -> tuple[list[float], list[dict[int, float]]]:
    """The perimeter of each face, and the length that it shares with each neighbour. Neighbours have equal edges."""
    edges = faces.edges
    points = faces.points[:, 0] + 1j * faces.points[:, 1]
    ends = np.sort(np.column_stack([points[edges], points[edges + 1]]), axis=1)
    lengths = np.hypot(*((faces.points[edges + 1] - faces.points[edges]) @ metric).T)
    order = np.lexsort(ends.T)
    owners, ends, lengths = faces.owners[faces.path_of[edges[order]]], ends[order], lengths[order]
    twins = np.flatnonzero((ends[1:] == ends[:-1]).all(axis=1))
    shared: list[dict[int, float]] = [{} for _ in range(size)]
    for one, other, length in zip(owners[twins].tolist(), owners[twins + 1].tolist(), lengths[twins].tolist()):
        if one != other:
            shared[one][other] = shared[other][one] = shared[one].get(other, 0.0) + length
    return np.bincount(owners, lengths, size).tolist(), shared


def _merge(faces: Outlines, size: int, metric: Floats, is_sliver: IsSliver, progress: Progress) -> list[list[int]]:
    """Groups of faces. Smallest first, each sliver joins the neighbour with which it shares the longest border.

    A face as thin as a rounding error, where a line runs along the boundary, is dropped: it would only be a spike.
    """
    areas = (faces.areas_and_centroids(size)[0] * abs(np.linalg.det(metric))).tolist()
    perimeters, shared = _borders(faces, metric, size)
    groups = {face: [face] for face in range(size) if 2 * areas[face] > perimeters[face] * _HAIR_METRES / 100}
    queue = sorted((areas[face], face) for face in groups if is_sliver(areas[face], perimeters[face]))
    while queue:
        progress.check()
        area, face = heapq.heappop(queue)
        borders = {other: length for other, length in shared[face].items() if other in groups}
        if face not in groups or area != areas[face] or not borders:
            continue
        host = max(borders, key=lambda other: (round(borders[other], 6), -other))
        groups[host] += groups.pop(face)
        areas[host] += area
        perimeters[host] += perimeters[face] - 2 * borders.pop(host)
        for other, length in borders.items():
            shared[host][other] = shared[other][host] = shared[host].get(other, 0.0) + length
        if is_sliver(areas[host], perimeters[host]):
            heapq.heappush(queue, (areas[host], host))
    return list(groups.values())


def rejoin(pieces: Sequence[ogr.Geometry], metric: Floats, progress: Progress) -> ogr.Geometry:
    """One shape from pieces, without the vertices and hairline cracks that cutting left."""
    hair = _HAIR_METRES / np.sqrt(abs(np.linalg.det(metric)))

    def join() -> ogr.Geometry:
        whole = unite(pieces)
        closed = whole.Buffer(hair, 1).Buffer(-hair, 1)
        has_cracks = not closed.IsEmpty() and whole.Boundary().Length() > closed.Boundary().Length() + 1000 * hair
        tidy = closed.SimplifyPreserveTopology(2 * hair) if has_cracks else whole.SimplifyPreserveTopology(hair / 100)
        return tidy if tidy.IsValid() and abs(tidy.GetArea() / whole.GetArea() - 1) < 5e-7 else whole

    return _patiently(join, len(pieces), progress)
