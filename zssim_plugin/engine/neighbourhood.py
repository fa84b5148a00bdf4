"""The window around a cell, and the count of urban cells in it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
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
    counts = np.empty(present.shape, np.min_scalar_type(window.size))
    for rows, found in count_strips(present.__getitem__, present.shape, window, progress):
        counts[rows] = found
    return counts


def count_strips(
    present: Callable[[slice], Mask], shape: tuple[int, ...], window: Window, progress: Progress
) -> Iterator[tuple[slice, Array]]:
    """`count_neighbours` strip by strip, for a map that is given by its rows."""
    reach, width = window.radius, shape[1] + 2 * window.radius
    for rows in strips(shape, multiple=4 * reach or 1):
        progress.check()
        wide, inner = with_margin(rows, reach, shape[0])
        height, top = rows.stop - rows.start, reach - inner.start
        padded = np.zeros((height + 2 * reach + 1, width), np.min_scalar_type(window.size))
        padded[top : top + wide.stop - wide.start, reach : reach + shape[1]] = present(wide)
        counts = _window_sums(padded.reshape(-1), width, height * width, window)
        yield rows, counts.reshape(height, width)[:, : shape[1]]


def _window_sums(cells: Array, width: int, length: int, window: Window) -> Array:
    """The sum of the window whose box has its top left corner at each of the first `length` flattened cells."""
    reach = window.radius
    if window.shape is Shape.SQUARE:
        return _run_sums(_run_sums(cells, 2 * reach + 1, 1), 2 * reach + 1, width)[:length]
    size = len(cells) - 2 * reach
    total, run, reached = np.zeros(length, cells.dtype), cells[reach:][:size].copy(), 0
    for row in range(reach, -1, -1):  # widen a sum along the rows, and add it for each window row of that width
        while reached < window.half_width(row):
            reached += 1
            run += cells[reach - reached :][:size]
            run += cells[reach + reached :][:size]
        for down in {reach - row, reach + row}:
            total += run[down * width :][:length]
    return total


def _run_sums(cells: Array, terms: int, step: int) -> Array:
    """The sums of `terms` cells that lie `step` apart. Doubling takes about log₂ `terms` passes."""
    total, summed = cells, 1
    for bit in f"{terms:b}"[1:]:
        total, summed = total[: -summed * step] + total[summed * step :], 2 * summed
        if bit == "1":
            total = total[:-step]
            total += cells[summed * step :]
            summed += 1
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
