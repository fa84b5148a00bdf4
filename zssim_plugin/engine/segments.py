"""The exact distance from each point of a lattice to the nearest of many segments.

A k-d tree gives each square tile the segments that could be nearest to any point in it. The tile is then quartered
again and again, and each quarter drops the segments that one other beats all over it. Few are left by the time that
the points are measured.

The points of a few tiles are put in an order in which `reshape(-1, n)` has a column for each of the n blocks of any
level, and in which quarter k of block b is block k × n + b of the next level.
"""

from __future__ import annotations

from functools import lru_cache
from itertools import chain
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..core.arrays import Array, Floats
from ..core.progress import Progress

_LEVELS = 7
TILE = 1 << _LEVELS
_TILES_AT_ONCE = 4
_PAIR_COST = 12
"""Judging a segment for a block takes about as long as measuring it for this many points."""


def split(starts: Floats, ends: Floats, pieces: Floats) -> tuple[Array, Floats, Floats]:
    """Cut each segment into equal pieces: the segment that each piece is from, its start and its end."""
    counts = np.maximum(np.ceil(pieces), 1).astype(np.int64)
    parents = np.repeat(np.arange(len(starts)), counts)
    order = np.arange(len(parents)) - np.repeat(np.cumsum(counts) - counts, counts)
    step = ((ends - starts) / counts[:, None])[parents]
    first = starts[parents] + step * order[:, None]
    return parents, first, first + step


class _Boxes(NamedTuple):
    """The middle of each block, and how far its points lie from it along each axis."""

    x: Floats
    y: Floats
    half_width: Floats
    half_height: Floats


class _Candidates(NamedTuple):
    """The segments that each block has yet to choose from, block after block."""

    segments: Floats
    """A column for each: x and y, and unless all are points, dx, dy and 1 ÷ length²."""
    counts: Array


class NearestSegment:
    """Measures to segments, of which any may be a point. It may be used from several threads at once."""

    def __init__(self, starts: Floats, ends: Floats, spacing: float) -> None:
        """`spacing` is about the distance between the points to be measured. For points alone, `ends` is `starts`."""
        self._starts, self._ends = starts, ends
        self._parents, middles, self._slack = None, starts, 0.0
        if ends is not starts:
            self._slack = spacing * TILE / 4
            self._parents, first, last = split(starts, ends, np.hypot(*(ends - starts).T) / (2 * self._slack))
            middles = (first + last) / 2
        self._tree = cKDTree(middles, leafsize=64, balanced_tree=False)

    def distances(self, x: Floats, y: Floats, progress: Progress) -> Floats:
        """The distance from each point of a lattice of at most `TILE` rows."""
        result = np.empty(x.shape)
        for left in range(0, x.shape[1], TILE * _TILES_AT_ONCE):
            part = (slice(None), slice(left, left + TILE * _TILES_AT_ONCE))
            order, places = _block_order(*x[part].shape)
            squares = self._squares(x[part].take(order), y[part].take(order), progress)
            np.sqrt(squares.take(places), out=result[part])
        return result

    def _squares(self, x: Floats, y: Floats, progress: Progress) -> Floats:
        levels = _boxes(x, y)
        candidates = _pruned(self._around(levels[0]), levels[0])
        for boxes in levels[1:]:
            progress.check()
            points, blocks, pairs = len(x) // len(candidates.counts), len(candidates.counts), candidates.counts.sum()
            spared = (pairs - blocks) / 2 * points  # at best, quartering halves the rivals
            if spared < 4 * _PAIR_COST * pairs:
                break
            candidates = _pruned(_Candidates(np.tile(candidates.segments, 4), np.tile(candidates.counts, 4)), boxes)
        return _measured(candidates, x, y, progress)

    def _around(self, tiles: _Boxes) -> _Candidates:
        middles = np.column_stack([tiles.x, tiles.y])
        reach = self._tree.query(middles)[0] + 2 * np.hypot(tiles.half_width, tiles.half_height) + self._slack
        found = self._tree.query_ball_point(middles, reach * (1 + 1e-9) + 1e-9, return_sorted=False)
        if self._parents is None:
            chosen = np.fromiter(chain.from_iterable(found), np.intp)
            return _Candidates(self._starts.take(chosen, 0).T.copy(), np.array([len(near) for near in found]))
        found = [np.unique(self._parents[near]) for near in found]
        chosen = np.concatenate(found)
        start, step = self._starts[chosen].T, (self._ends[chosen] - self._starts[chosen]).T
        inverse = 1 / np.maximum(np.hypot(*step) ** 2, 1e-12)
        return _Candidates(np.vstack([start, step, inverse]), np.array([len(near) for near in found]))


@lru_cache(maxsize=4)
def _block_order(height: int, width: int) -> tuple[Array, Array]:
    """The cells of some tiles side by side in the order of the blocks, and the place of each cell in that order.

    A tile that the lattice does not fill repeats its last row and column.
    """
    rows, columns = np.zeros(-(-width // TILE), np.intp), np.arange(0, width, TILE)
    for half in TILE >> np.arange(1, _LEVELS + 1):
        rows = np.add.outer([0, 0, half, half], rows).ravel()
        columns = np.add.outer([0, half, 0, half], columns).ravel()
    order = np.minimum(rows, height - 1) * width + np.minimum(columns, width - 1)
    places = np.empty((height, width), np.intp)
    places.put(order, np.arange(len(order)))
    return order, places


def _boxes(x: Floats, y: Floats) -> list[_Boxes]:
    """The blocks of each level, from whole tiles down to 8 × 8 points."""
    west, east, south, north, levels = x, x, y, y, []
    for parts in (64, *[4] * (_LEVELS - 3)):
        west, south = (side.reshape(parts, -1).min(axis=0) for side in (west, south))
        east, north = (side.reshape(parts, -1).max(axis=0) for side in (east, north))
        levels.append(_Boxes((west + east) / 2, (south + north) / 2, (east - west) / 2, (north - south) / 2))
    return levels[::-1]


def _offsets(x: Floats, y: Floats, segments: Floats) -> tuple[Floats, Floats]:
    """How far east and north each point is from the nearest point of its segment."""
    east, north = x - segments[0], y - segments[1]
    if len(segments) > 2:
        along, spare = east * segments[2], north * segments[3]
        along += spare
        along *= segments[4]
        np.minimum(np.maximum(along, 0, out=along), 1, out=along)
        east -= np.multiply(along, segments[2], out=spare)
        north -= np.multiply(along, segments[3], out=spare)
    return east, north


def _pruned(candidates: _Candidates, boxes: _Boxes) -> _Candidates:
    """Drop the segments that are beaten, all over their block, by the one nearest to its middle.

    At δ from the middle, the squared distance to a segment is at least d² + 2 o·δ, for its offset o and its distance d,
    since that function is convex. To the best one it is at most d² + 2 o·δ + δ². To a point it is exactly that.
    """
    segments, counts = candidates
    firsts, blocks = np.cumsum(counts) - counts, np.repeat(np.arange(len(counts)), counts)
    east, north = _offsets(boxes.x.take(blocks), boxes.y.take(blocks), segments)
    behind = east * east + north * north
    behind -= np.minimum.reduceat(behind, firsts).take(blocks)
    nearest = np.flatnonzero(behind == 0)
    best = nearest.take(np.searchsorted(nearest, firsts))
    gain = np.abs(east - east.take(best).take(blocks)) * (2 * boxes.half_width).take(blocks)
    gain += np.abs(north - north.take(best).take(blocks)) * (2 * boxes.half_height).take(blocks)
    if len(segments) > 2:
        gain += (boxes.half_width**2 + boxes.half_height**2).take(blocks)
    kept = np.flatnonzero(behind <= gain)
    return _Candidates(segments.take(kept, 1), np.bincount(blocks.take(kept), minlength=len(counts)))


def _measured(candidates: _Candidates, x: Floats, y: Floats, progress: Progress) -> Floats:
    """The squared distances. The blocks with most segments come first, so each round works on a leading part."""
    segments, counts = candidates
    order = np.argsort(-counts, kind="stable")
    x, y = (values.reshape(-1, len(counts)).take(order, 1) for values in (x, y))
    firsts, squares = (np.cumsum(counts) - counts).take(order), np.full(x.shape, np.inf)
    for rank, busy in enumerate(len(counts) - np.cumsum(np.bincount(counts))[:-1]):
        if not rank % 64:
            progress.check()
        east, north = _offsets(x[:, :busy], y[:, :busy], segments.take(firsts[:busy] + rank, 1))
        east *= east
        east += np.multiply(north, north, out=north)
        np.minimum(squares[:, :busy], east, out=squares[:, :busy])
    return squares.take(np.argsort(order), 1).reshape(-1)
