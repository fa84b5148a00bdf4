"""Shortest distances between places along roads as they were drawn, which is seldom as a tidy graph.

Roads join where they share a vertex, where they cross, and where one ends within a small gap of another.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from scipy.sparse import coo_matrix, csgraph
from scipy.spatial import cKDTree

from ..core.arrays import Array, Floats
from ..core.progress import Progress

_TOUCH = 1e-3
"""Metres within which two points are one."""
_BLOCK = 20_000


class Routes(NamedTuple):
    """Distances in metres."""

    between: Floats
    """From each place to each other: to the road, along it, and off it again. Infinite where no road joins them."""
    access: Floats
    """From each place to its nearest road."""


class _Roads:
    """Straight segments, and the stops on them that become the nodes of the graph."""

    def __init__(self, starts: Floats, ends: Floats) -> None:
        self.starts, self.steps = starts, ends - starts
        self.lengths = np.hypot(*self.steps.T)
        self._segments: list[Array] = []
        self._fractions: list[Floats] = []
        self._links: list[tuple[Array, Array, Floats]] = []
        self._stops = 0
        spacing = max(float(np.median(self.lengths)), float(self.lengths.sum()) / (4 * len(starts) + 100_000))
        counts = np.ceil(self.lengths / spacing).astype(np.intp)
        self._parents = np.repeat(np.arange(len(starts)), counts)
        along = (np.arange(counts.sum()) - (np.cumsum(counts) - counts)[self._parents] + 0.5) / counts[self._parents]
        self._tree, self._reach = cKDTree(self.at(self._parents, along)), spacing / 2 + _TOUCH

    def at(self, segments: Array, fractions: Floats) -> Floats:
        return self.starts[segments] + self.steps[segments] * fractions[:, None]

    def stop(self, segments: Array, fractions: Floats) -> Array:
        """Add stops, and return their numbers."""
        self._segments.append(segments)
        self._fractions.append(np.clip(fractions, 0, 1))
        self._stops += segments.size
        return np.arange(self._stops - segments.size, self._stops)

    def _near(self, points: Floats, metres: float, progress: Progress) -> Iterator[tuple[Array, Array]]:
        """Pairs of a point and a segment, among which are all that lie within `metres` of each other."""
        for start in progress.each(range(0, len(points), _BLOCK)):
            pairs = cKDTree(points[start : start + _BLOCK]).sparse_distance_matrix(
                self._tree, metres + self._reach, output_type="ndarray"
            )
            yield start + pairs["i"], self._parents[pairs["j"]]

    def _project(self, points: Floats, segments: Array) -> tuple[Floats, Floats]:
        """How far along its segment each point's nearest point lies, and how far away."""
        along = ((points - self.starts[segments]) * self.steps[segments]).sum(axis=1) / self.lengths[segments] ** 2
        fractions = np.clip(along, 0, 1)
        return fractions, np.hypot(*(points - self.at(segments, fractions)).T)

    def join_ends(self, gap: float, progress: Progress) -> None:
        """Join the segments that share a vertex, and each dead end to the roads within `gap` of it."""
        segments, fractions = np.tile(np.arange(len(self.starts)), 2), np.repeat([0.0, 1.0], len(self.starts))
        stops, points = self.stop(segments, fractions), self.at(segments, fractions)
        keys = np.rint(points / _TOUCH) @ np.array([1, 1j])
        _, first, vertex, degree = progress.wait_for(lambda: np.unique(keys, True, True, True))
        self._links.append((stops, stops[first[vertex]], np.zeros(stops.size)))
        loose = first[degree == 1]
        for found, others in self._near(points[loose], gap, progress):
            along, metres = self._project(points[loose[found]], others)
            close = metres <= gap + _TOUCH
            self._links.append((stops[loose[found[close]]], self.stop(others[close], along[close]), metres[close]))

    def join_crossings(self, progress: Progress) -> None:
        def cross(one: Floats, other: Floats) -> Floats:
            return one[:, 0] * other[:, 1] - one[:, 1] * other[:, 0]

        for found, others in self._near(self._tree.data, self._reach, progress):
            pair = np.array([self._parents[found], others])
            pair = pair[:, pair[0] < pair[1]]
            apart, (one, other) = self.starts[pair[1]] - self.starts[pair[0]], self.steps[pair]
            with np.errstate(divide="ignore", invalid="ignore"):  # parallel segments do not cross
                along = np.array([cross(apart, other), cross(apart, one)]) / cross(one, other)
            inside = (0.5 - np.abs(along - 0.5)) * self.lengths[pair]
            meet = (inside >= -_TOUCH).all(axis=0)
            first, second = (self.stop(pair[side, meet], along[side, meet]) for side in (0, 1))
            self._links.append((first, second, np.zeros(first.size)))

    def enter(self, places: Floats) -> tuple[Array, Floats]:
        """A stop at the nearest point of road to each place, and the distance to it."""
        found = []
        for place, metres in zip(places, self._tree.query(places)[0]):
            segments = self._parents[self._tree.query_ball_point(place, metres + self._reach)]
            along, away = self._project(place[None], segments)
            best = away.argmin()
            found.append((segments[best], along[best], away[best]))
        segments, along, away = map(np.array, zip(*found))
        return self.stop(segments, along), away

    def graph(self) -> coo_matrix:
        segments, fractions = np.concatenate(self._segments), np.concatenate(self._fractions)
        order = np.lexsort((fractions, segments))
        follows = segments[order[:-1]] == segments[order[1:]]
        before, after = order[:-1][follows], order[1:][follows]
        along = (before, after, (fractions[after] - fractions[before]) * self.lengths[segments[before]])
        first, second, metres = map(np.concatenate, zip(along, *self._links))
        # A sparse matrix takes 0 for no link at all. Stops on one segment may be linked twice, and would be summed.
        _, once = np.unique(first * self._stops + second, return_index=True)
        return coo_matrix((metres[once] + 1e-9, (first[once], second[once])), (self._stops,) * 2).tocsr()


def routes(starts: Floats, ends: Floats, places: Floats, gap: float, farthest: float, progress: Progress) -> Routes:
    """The routes over segments of some length. A place more than `farthest` from any road is joined to no other."""
    roads = progress.wait_for(lambda: _Roads(starts, ends))
    roads.join_ends(gap, progress.part(0, 0.2))
    roads.join_crossings(progress.part(0.2, 0.5))
    stops, access = roads.enter(places)
    graph = progress.wait_for(roads.graph)
    both_ways = graph.maximum(graph.T)
    along = np.array(
        [csgraph.dijkstra(both_ways, indices=stop)[stops] for stop in progress.part(0.5, 1).each(stops.tolist())]
    )
    legs = np.where(access <= farthest, access, np.inf)
    between = along + legs + legs[:, None]
    np.fill_diagonal(between, 0)
    return Routes(between, access)


def cut_off(between: Floats) -> Array:
    """The places outside the largest group that roads join. If no two are joined, that is all of them."""
    joined = np.isfinite(between)
    largest = joined[joined.sum(axis=1).argmax()]
    return np.flatnonzero(~largest) if largest.sum() > 1 else np.arange(len(between))
