"""The iteration in which each cell turns urban, when growth has no chance in it, found without stepping through them.

A neighbour that turned urban in iteration T has given a cell t − T units by iteration t, and the cell turns once it
has the units that it needs. So its iteration follows from those of its neighbours, as in a shortest-path search. The
earliest cells pass theirs on first, and a cell whose iteration improves passes it on again. The work depends on the
length of the growing edge, and not on the number of iterations.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..core.arrays import Cells, Floats, Mask, count
from ..core.progress import Progress
from .neighbourhood import Window

_BLOCK = 1 << 19
"""The most neighbours that are looked at in one go."""


@dataclass(frozen=True)
class Arrivals:
    """The cells that growth has touched when it stops."""

    cells: Cells
    iterations: Floats
    """Exact up to `last`. Later ones are upper bounds."""
    received: Floats
    """The units that each cell has by the last iteration."""
    last: float


class _Search:
    """Works on maps with a margin, so that a neighbour is always at a fixed offset."""

    def __init__(self, urban: Mask, need: Floats, window: Window, progress: Progress) -> None:
        self._margin, self._columns, self._progress = window.radius, urban.shape[1], progress
        width = self._columns + 2 * self._margin
        self._offsets = np.array([down * width + right for down, right in window.offsets if down or right])
        self._need = np.pad(need, self._margin, constant_values=np.inf).ravel()
        self.due = np.where(np.pad(urban, self._margin), 0.0, np.inf).ravel()
        self.block = max(1, _BLOCK // self._offsets.size)
        self._queued = np.zeros(self.due.size, bool)
        self._reached = [np.zeros(0, np.intp)]

    def inward(self, cells: Cells) -> Cells:
        return cells + (cells // self._columns * 2 + self._columns + 2 * self._margin + 1) * self._margin

    def outward(self, cells: Cells) -> Cells:
        rows, columns = np.divmod(cells, self._columns + 2 * self._margin)
        return (rows - self._margin) * self._columns + columns - self._margin

    def reached(self) -> Cells:
        self._reached = [np.concatenate(self._reached)]
        return self._reached[0]

    def _blocks(self, cells: Cells) -> list[Cells]:
        return np.array_split(cells, cells.size // self.block + 1)

    def _around(self, cells: Cells) -> Floats:
        self._progress.check()
        return self.due[cells[:, None] + self._offsets]

    def revise(self, cells: Cells, limit: float) -> Cells:
        """Work out the iteration of some cells afresh. Returns those that now have news to pass on."""
        news = []
        for part in self._blocks(cells):
            around = np.sort(self._around(part), axis=1)
            by_first_few = (self._need[part, None] + around.cumsum(axis=1)) / np.arange(1, around.shape[1] + 1)
            # Beyond 2⁵³ a sum can swallow the need, but a cell must still turn after its first neighbour.
            due = np.maximum(np.ceil(by_first_few.min(axis=1)), np.nextafter(around[:, 0], np.inf))
            before = self.due[part]
            self._reached.append(part[np.isinf(before) & np.isfinite(due)])
            self.due[part] = np.minimum(before, due)
            news.append(part[(due < np.minimum(before, limit)) & ~self._queued[part]])
            self._queued[news[-1]] = True
        return np.concatenate(news)

    def pass_on(self, cells: Cells, limit: float) -> Cells:
        self._queued[cells] = False
        later = (cells[:, None] + self._offsets)[self._around(cells) > self.due[cells, None]]
        return self.revise(np.unique(later[np.isfinite(self._need[later])]), limit)

    def received(self, cells: Cells, iteration: float) -> Floats:
        return np.concatenate(
            [np.maximum(iteration - self._around(part), 0).sum(axis=1) for part in self._blocks(cells)]
        )


def _nth_earliest(iterations: Floats, rank: int) -> float:
    return float(np.partition(iterations, rank - 1)[rank - 1]) if rank <= iterations.size else np.inf


def arrivals(urban: Mask, edge: Cells, need: Floats, wanted: int, window: Window, progress: Progress) -> Arrivals:
    """Grow from `edge` until `wanted` cells have turned, or none is left. `need` is infinite where none may turn."""
    search, limit, work = _Search(urban, need, window, progress), np.inf, 0
    waiting = search.revise(search.inward(edge), limit)
    while waiting.size:
        due = search.due[waiting]
        if work <= 0:  # the last iteration can be no later than that of the wanted-th cell so far
            known = search.due[search.reached()]
            limit, work = _nth_earliest(known, wanted), known.size // 8
            progress.reach(min(1, count(known < due.min()) / wanted))
        if due.min() >= limit:
            break
        size = min(waiting.size, max(256, waiting.size // 16), search.block)
        order = np.argpartition(due, size - 1)
        waiting = np.concatenate([waiting[order[size:]], search.pass_on(waiting[order[:size]], limit)])
        work -= size
    cells = search.reached()
    due = search.due[cells]
    last = _nth_earliest(due, min(wanted, due.size)) if due.size else 0.0
    return Arrivals(search.outward(cells), due, search.received(cells, last), last)
