"""All that a run changes on the map, in one small integer a cell: its urban neighbours, and whether it waits."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

from ..core.arrays import Array, Cells, Mask, cells_within, spans
from ..core.progress import Progress
from .neighbourhood import Window, count_strips, neighbours

_UPDATES_AT_ONCE = 1 << 18


def tally_type(window: Window) -> np.dtype[np.generic]:
    """The smallest integer that holds the count of a window, and one bit more."""
    return np.min_scalar_type(2 * window.size + 1)


class Tally:
    """A cell waits if it is open and in no pool. One that does not has the top bit set, above its count."""

    def __init__(self, urban: Mask, is_open: Callable[[slice], Mask], window: Window, progress: Progress) -> None:
        """`is_open` gives the cells of some rows that may be built on."""
        self._window, self._progress = window, progress
        self._map = np.empty(urban.shape, tally_type(window))
        self._cells = self._map.reshape(-1)
        self._bit = self._map.dtype.type(1 << (8 * self._map.itemsize - 1))
        for rows, counts in count_strips(urban.__getitem__, urban.shape, window, progress):
            np.add(counts, (~is_open(rows)).view(np.uint8) * self._bit, out=self._map[rows])

    def _at(self, cells: Cells | slice) -> Array:
        return self._cells[cells] if isinstance(cells, slice) else self._cells.take(cells)

    def counts(self, cells: Cells | slice) -> Array:
        """The urban cells in the window of each cell."""
        return self._at(cells) & ~self._bit

    def waits(self, cells: Cells | slice) -> Mask:
        """Which of the cells wait."""
        return self._at(cells) < self._bit

    def toggle(self, cells: Cells) -> None:
        """Make distinct cells that wait stop, and those that do not start."""
        for span in spans(len(cells)):
            self._progress.check()
            some = cells[span].astype(np.intp, copy=False)
            self._cells[some] = self._cells.take(some) ^ self._bit

    def is_few(self, built: Cells) -> bool:
        """Whether `add_few` is cheaper for these cells than `add_many`."""
        return (len(built) + 500) * self._window.size <= self._cells.size * (2 + self._window.radius) // 24 + 50_000

    def add_few(self, built: Cells, *, listing: bool) -> Iterator[Cells]:
        """Count new urban cells in their neighbours' windows, a batch at a time, so that it stays in the cache.

        With `listing`, each batch yields the waiting cells whose count it raised, some more than once.
        """
        for span in spans(len(built), max(2048, _UPDATES_AT_ONCE // self._window.size)):
            self._progress.check()
            raised = []
            for cells in neighbours(built[span].astype(np.intp), self._window, self._map.shape):
                values = self._cells.take(cells)
                values += 1
                self._cells[cells] = values
                if listing:
                    raised.append(cells.compress(values < self._bit))
            if listing:
                yield np.concatenate(raised)

    def add_many(self, built: Cells) -> None:
        """Count new urban cells, which are sorted, by passes over the whole map."""
        for rows, counts in count_strips(partial(self._mask, built), self._map.shape, self._window, self._progress):
            self._map[rows] += counts

    def _mask(self, cells: Cells, rows: slice) -> Mask:
        mask = np.zeros(self._map[rows].shape, bool)
        mask.put(cells_within(cells, rows.start * self._map.shape[-1], mask.size), True)
        return mask
