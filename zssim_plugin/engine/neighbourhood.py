"""The window around a cell, and the count of urban cells in it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property
from math import isqrt

import numpy as np

from ..core.arrays import Array, Cells, Mask, strips, with_margin
from ..core.progress import Progress


class Shape(IntEnum):
    """In the order of the tools' SHAPE parameter."""

    SQUARE = 0
    CIRCLE = 1
    CROSS = 2
    """Von Neumann's: the cells within `radius` steps along rows and columns."""


@dataclass(frozen=True)
class Window:
    """The cells within `radius` of a cell, the cell itself included."""

    radius: int = 2
    shape: Shape = Shape.SQUARE

    def half_width(self, row: int) -> int:
        """How far the window reaches sideways, `row` rows from its middle."""
        if self.shape is Shape.CROSS:
            return self.radius - abs(row)
        return self.radius if self.shape is Shape.SQUARE else isqrt(self.radius**2 - row**2)

    @cached_property
    def offsets(self) -> tuple[tuple[int, int], ...]:
        """The (row, column) of each cell of the window, from its middle."""
        rows = range(-self.radius, self.radius + 1)
        return tuple((row, column) for row in rows for column in range(-self.half_width(row), self.half_width(row) + 1))

    @property
    def size(self) -> int:
        """The number of cells in the window."""
        return len(self.offsets)


def count_neighbours(present: Mask, window: Window, progress: Progress) -> Array:
    """How many cells of each window are set, in the smallest integers that hold it. Outside the map counts 0."""
    counts = np.empty(present.shape, np.uint8 if window.size < 256 else np.uint16)
    for rows in strips(present.shape, multiple=4 * window.radius or 1):
        progress.check()
        wide, inner = with_margin(rows, window.radius, len(present))
        counts[rows] = _count_strip(present[wide].astype(counts.dtype), window)[inner]
    return counts


def _count_strip(cells: Array, window: Window) -> Array:
    """Widen a sum along the rows one cell at a time, and add it to each window row of that width."""
    total, run, reached = np.zeros_like(cells), cells.copy(), 0
    for row in range(window.radius, -1, -1):
        while reached < window.half_width(row):
            reached += 1
            run[:, reached:] += cells[:, :-reached]
            run[:, :-reached] += cells[:, reached:]
        if row:
            total[row:] += run[:-row]
            total[:-row] += run[row:]
        else:
            total += run
    return total


def neighbours(cells: Cells, window: Window, shape: tuple[int, ...]) -> Iterator[Cells]:
    """For each offset of the window, the cells at that offset from `cells` that lie on the map."""
    height, width = shape
    reach = window.radius
    rows, columns = np.divmod(cells, width)
    inner = (rows >= reach) & (rows < height - reach) & (columns >= reach) & (columns < width - reach)
    safe, edge, rows, columns = cells[inner], cells[~inner], rows[~inner], columns[~inner]
    for down, right in window.offsets:
        if edge.size:
            on_map = (rows >= -down) & (rows < height - down) & (columns >= -right) & (columns < width - right)
            yield np.concatenate([safe, edge[on_map]]) + (down * width + right)
        else:
            yield safe + (down * width + right)
