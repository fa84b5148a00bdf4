"""What lies near what: a spatial index of circles, the neighbours of parcels, and distances to features."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import cache

import numpy as np
from osgeo import ogr
from scipy import sparse
from scipy.spatial import cKDTree

from ..core.arrays import Array, Floats, Mask
from ..core.progress import Progress
from .outlines import Outlines, counting, line_through

_BATCH = 512
_DIRECTIONS = 32
_ROUNDING = 1e-6
_SAMPLE_METRES = 20.0
_MOST_SAMPLES = 2_000_000
_NEAREST = 8


def circles_around(shapes: Iterable[ogr.Geometry]) -> Floats:
    """The x, y and radius of a circle around each shape."""
    west, east, south, north = np.array([shape.GetEnvelope() for shape in shapes]).reshape(-1, 4).T
    return np.column_stack([west + east, south + north, np.hypot(east - west, north - south)]) / 2


def _by_size(circles: Floats, gap: float) -> list[tuple[Array, cKDTree]]:
    """A tree for each class of size, so that one vast circle does not widen the search for all the small ones."""
    classes = np.floor(2 * np.log2(circles[:, 2] + gap / 2 + 1e-12))
    groups = (np.flatnonzero(classes == size) for size in np.unique(classes))
    return [(members, cKDTree(circles[members, :2])) for members in groups]


def near_pairs(first: Floats, second: Floats, gap: float, progress: Progress) -> Iterator[tuple[Array, Array]]:
    """The positions of all the pairs of circles, one from each list, that are at most `gap` apart, in batches."""
    others = [(members, tree, second[members, 2].max()) for members, tree in _by_size(second, gap)]
    batches = [
        members[tree.indices[start : start + _BATCH]]
        for members, tree in _by_size(first, gap)
        for start in range(0, len(members), _BATCH)
    ]
    for batch in progress.each(batches):
        near = cKDTree(first[batch, :2])
        for members, tree, largest in others:
            progress.check()
            found = near.sparse_distance_matrix(tree, first[batch, 2].max() + largest + gap, output_type="ndarray")
            one, other = batch[found["i"]], members[found["j"]]
            close = found["v"] <= first[one, 2] + second[other, 2] + gap
            if close.any():
                yield one[close], other[close]


def near_lists(first: Floats, second: Floats, progress: Progress) -> dict[int, list[int]]:
    """For each of the first circles that meets any of the second, the positions of those that it meets, rising."""
    lists: dict[int, list[int]] = {}
    for ones, others in near_pairs(first, second, 0, progress):
        for one, other in zip(ones.tolist(), others.tolist()):
            lists.setdefault(one, []).append(other)
    return {one: sorted(lists[one]) for one in sorted(lists)}


class _Proximity:
    """Tells exactly which pairs of paths are within a distance, and asks GEOS about only the close calls.

    The outermost vertices of two paths, facing each other, bound the distance from above. The empty band between
    them bounds it from below.
    """

    def __init__(self, paths: Outlines, centres: Floats, progress: Progress) -> None:
        self._centres = centres[:, 0] + 1j * centres[:, 1]
        self._points = paths.points[:, 0] + 1j * paths.points[:, 1]
        self._turns = np.exp(-2j * np.pi * np.arange(_DIRECTIONS) / _DIRECTIONS)
        self._outermost = np.empty((len(centres), _DIRECTIONS), np.int32)
        for direction, turn in enumerate(progress.each(self._turns.tolist())):
            along = (self._points * turn).real
            leading = np.flatnonzero(along == np.maximum.reduceat(along, paths.starts[:-1])[paths.path_of])
            self._outermost[paths.path_of[leading], direction] = leading
        self._line = cache(lambda position: line_through(paths.path(position)))

    def within(self, ones: Array, others: Array, metres: float, progress: Progress) -> Mask:
        """Which of the pairs are at most `metres` apart."""
        near, unsure = np.zeros(len(ones), bool), np.arange(len(ones))
        span = self._centres[others] - self._centres[ones]
        for _ in range(2):
            direction = np.rint(np.angle(span) * (_DIRECTIONS / 2 / np.pi)).astype(int) % _DIRECTIONS
            facing = self._outermost[others[unsure], (direction + _DIRECTIONS // 2) % _DIRECTIONS]
            span = self._points[facing] - self._points[self._outermost[ones[unsure], direction]]
            near[unsure] = sure = np.abs(span) <= metres
            undecided = ~sure & ((span * self._turns[direction]).real <= metres)
            unsure, span = unsure[undecided], span[undecided]
        for pair, one, other in zip(unsure.tolist(), ones[unsure].tolist(), others[unsure].tolist()):
            progress.check()
            near[pair] = self._line(one).Distance(self._line(other)) <= metres
        return near


def neighbours(outlines: Outlines, members: Mask, wanted: Mask, metres: float, progress: Progress) -> sparse.csr_matrix:
    """A matrix whose row for each member marks the wanted members with a boundary within `metres` of its own."""
    chains = outlines.chains()
    circles, owners = chains.circles(), chains.owners.astype(np.int32)
    proximity = _Proximity(chains, circles, progress.part(0, 0.05))
    asking, answering = np.flatnonzero(wanted[owners]), np.flatnonzero(members[owners])
    rows, columns = [owners[:0]], [owners[:0]]
    for first, second in near_pairs(circles[asking], circles[answering], metres + _ROUNDING, progress.part(0.05, 1)):
        ones, others = asking[first], answering[second]
        once = (owners[ones] < owners[others]) | ~wanted[owners[others]]
        ones, others = ones[once], others[once]
        near = proximity.within(ones, others, metres + _ROUNDING, progress)
        centres, around = owners[ones[near]], owners[others[near]]
        mutual = wanted[around]
        rows += [around, centres[mutual]]
        columns += [centres, around[mutual]]

    def assemble() -> sparse.csr_matrix:
        places = np.concatenate(rows), np.concatenate(columns)
        rows.clear()
        columns.clear()
        return sparse.csr_matrix((np.ones(len(places[0]), bool), places), shape=(len(members),) * 2)

    return progress.wait_for(assemble)


def estimate_pairs(centres: Floats, areas: Floats, members: Mask, wanted: Mask, metres: float) -> float:
    """About how many entries `neighbours` would give, from a sample of the parcels."""
    sample = np.flatnonzero(wanted)[:: int(wanted.sum()) // 200 + 1]
    if not len(sample):
        return 0.0
    reach = metres + np.sqrt(areas[sample])
    return float(cKDTree(centres[members]).query_ball_point(centres[sample], reach, return_length=True).mean()) * int(
        wanted.sum()
    )


def distances(points: Floats, paths: Outlines, progress: Progress) -> Floats:
    """How far each point is from the nearest path: the least distance to the edges of its few nearest samples."""
    edges = paths.edges
    starts, spans = paths.points[edges], paths.points[edges + 1] - paths.points[edges]
    lengths = np.hypot(*spans.T)
    samples = (lengths // max(_SAMPLE_METRES, lengths.sum() / _MOST_SAMPLES)).astype(int) + 1
    edge_of = np.repeat(np.arange(len(edges)), samples)
    places = starts[edge_of] + spans[edge_of] * ((counting(samples) + 0.5) / samples[edge_of])[:, None]
    tree = progress.wait_for(lambda: cKDTree(places, balanced_tree=False, compact_nodes=False))
    found = []
    for batch in progress.each(np.array_split(points, len(points) // _BATCH + 1)):
        edge = edge_of[tree.query(batch, list(range(1, min(_NEAREST, len(places)) + 1)))[1]]
        offsets = batch[:, None] - starts[edge]
        along = np.clip((offsets * spans[edge]).sum(axis=2) / np.maximum(lengths[edge] ** 2, 1e-30), 0, 1)
        found.append(np.linalg.norm(offsets - along[..., None] * spans[edge], axis=2).min(axis=1))
    return np.concatenate(found)


def inside(points: Floats, polygons: Sequence[ogr.Geometry], progress: Progress) -> Mask:
    """Which points lie in any of the polygons."""
    found, probe = np.zeros(len(points), bool), ogr.Geometry(ogr.wkbPoint)
    dots = np.column_stack([points, np.zeros(len(points))])
    for polygon, candidates in near_lists(circles_around(polygons), dots, progress).items():
        prepared = polygons[polygon].CreatePreparedGeometry()
        for position in candidates:
            progress.check()
            probe.SetPoint_2D(0, *points[position].tolist())
            found[position] |= prepared.Intersects(probe)
    return found


def mostly_covered(shapes: Sequence[ogr.Geometry], polygons: Sequence[ogr.Geometry], progress: Progress) -> Mask:
    """Which shapes have more than half of their area in the polygons, which may overlap each other."""
    covered, overlaps = np.zeros(len(shapes), bool), dict[int, ogr.Geometry]()
    lists = near_lists(circles_around(polygons), circles_around(shapes), progress.still())
    for polygon in progress.each(list(lists)):
        prepared = polygons[polygon].CreatePreparedGeometry()
        for position in lists[polygon]:
            progress.check()
            shape = shapes[position]
            if covered[position] or not prepared.Intersects(shape):
                continue
            overlap = shape if prepared.Contains(shape) else shape.Intersection(polygons[polygon]).Buffer(0)
            if not overlap.IsEmpty():
                overlaps[position] = overlaps[position].Union(overlap) if position in overlaps else overlap
                covered[position] = overlaps[position].GetArea() > shape.GetArea() * (0.5 + 1e-9)
    return covered
