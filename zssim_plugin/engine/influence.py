"""The neighbourhood effect Σ m·n of White and Engelen: how the uses around a cell draw or repel each active use."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from functools import cache

import numpy as np

from ..core.arrays import Array, Cells, Floats, strips
from ..core.progress import Progress
from .neighbourhood import Shape, Window

REACH = 6
_OFFSETS = Window(REACH, Shape.CIRCLE).offsets
_SQUARES, _ZONE_OF, ZONE_CELLS = np.unique(
    [a * a + b * b for a, b in _OFFSETS], return_inverse=True, return_counts=True
)
ZONE_DISTANCES = np.sqrt(_SQUARES)
"""In cells: the centre, and the 18 rings around it."""

Curve = Mapping[float, float]
"""The weight at some distances, in cells."""

SELF_ATTRACTION: Curve = {0: 0, 1: 10, 2: 3, 3: 1, REACH: 0}
_BITS = 30


def zone_weights(curve: Curve) -> Floats:
    """The weight m of each zone: straight lines between the points, level before the first, and 0 after the last."""
    distances = sorted(curve)
    weights = np.interp(ZONE_DISTANCES, distances, [curve[distance] for distance in distances])
    return np.where(distances[-1] + 0.05 >= ZONE_DISTANCES, weights, 0.0)  # so that 1.4 reaches the diagonal


def holding_inertia(weights: Floats, alpha: float) -> float:
    """The inertia at which a use's worst cell ranks above the best that it could move to, from its weights m.

    Poor land can double a repulsion. With a disturbance no inertia is enough for every draw, so this is for the draw
    that one cell in 100 passes.
    """
    most, least = (float(bound @ ZONE_CELLS) for bound in (weights.max(axis=0), weights.min(axis=0)))
    return (2 + most - 2 * least) * (1 + math.log(100) ** alpha if alpha else 1)


class Neighbourhood:
    """The effect on each use at every cell, kept up to date as cells change.

    The sums are 32-bit integers, in steps of a billionth of the largest possible sum. So they are exact: equal
    neighbourhoods tie, and updating gives the same as summing afresh.
    """

    def __init__(self, land: Array, weights: Sequence[Floats], progress: Progress) -> None:
        """`weights` has for each use a row for each byte of `land`, and a column for each zone."""
        self._land = np.pad(land, REACH, constant_values=255)
        self._width = land.shape[1]
        largest = [float(np.abs(table).max(axis=0) @ ZONE_CELLS) for table in weights]
        self._steps = [2.0 ** (math.ceil(math.log2(max(most, 1))) - _BITS) for most in largest]
        self._tables = [
            np.ascontiguousarray(np.rint(table / step).astype(np.int32).T) for table, step in zip(weights, self._steps)
        ]
        self._sums = [np.zeros(self._land.shape, np.int32) for _ in weights]
        self._sum_afresh(progress)

    def places(self, cells: Cells) -> Cells:
        """Where cells of the map lie in the padded arrays."""
        return cells + (cells // self._width * 2 + 1 + self._land.shape[1]) * REACH

    def pull(self, use: int, cells: Cells) -> Floats:
        """1 + Σ m·n at some cells."""
        return 1 + self._sums[use].take(self.places(cells)) * self._steps[use]

    def change(self, cells: Cells, classes: Array, progress: Progress) -> None:
        """Give some cells a new class."""
        places = self.places(cells)
        old = self._land.take(places)
        self._land.put(places, classes)
        if 20 * len(cells) > self._land.size:
            self._sum_afresh(progress)
            return
        for table, sums in zip(self._tables, self._sums):
            flat = sums.reshape(-1)
            for zone, weights in enumerate(table):
                progress.check()
                gain = weights.take(classes) - weights.take(old)
                sources, gain = places[gain != 0], gain[gain != 0]
                for down, right in _offsets_of(zone) if gain.size else ():
                    flat[sources + (down * self._land.shape[1] + right)] += gain

    def _sum_afresh(self, progress: Progress) -> None:
        height, width = len(self._land) - 2 * REACH, self._width
        for rows in progress.each(strips((height, width), 1 << 16, 4 * REACH)):
            around, length = self._land[rows.start : rows.stop + 2 * REACH].astype(np.intp), rows.stop - rows.start
            for table, sums in zip(self._tables, self._sums):
                progress.check()
                total = np.zeros((length, width), np.int32)
                for zone in np.flatnonzero(table.any(axis=1)):
                    weights = table[zone].take(around)
                    for down, right in _offsets_of(zone):
                        total += weights[REACH + down :, REACH + right :][:length, :width]
                sums[REACH:-REACH, REACH:-REACH][rows] = total


@cache
def _offsets_of(zone: int) -> list[tuple[int, int]]:
    return [offset for offset, its_zone in zip(_OFFSETS, _ZONE_OF) if its_zone == zone]
