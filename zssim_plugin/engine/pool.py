"""The fast path of the automaton: rank only the cells that could win.

For each zone, a pool holds *every* open cell whose key reaches a mark. While a pool has as many cells as the
year needs, its best cells are the zone's best, whatever the mark is. A cell's key changes only when a neighbour is
built on, so only those cells are looked at again: they join the pool when they rise past the mark, and leave it
when a negative neighbourhood weight takes them below. A pool that runs short is filled again from the whole map.

A disturbance changes every key every year, so then the pools are filled every year. A cheap upper bound on the
disturbance keeps that scan short.
"""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..core.arrays import STRIP_CELLS, Array, Cells, Floats, Mask
from ..core.progress import Progress
from .chance import DisturbanceBound, cell_hashes, disturbance
from .neighbourhood import Window, count_neighbours, neighbours
from .ranking import key_potentials, nth_highest, rank_keys

NO_ZONE = 255
_SAMPLE_CELLS = 1 << 16
_UNREACHABLE = np.uint64(0xFF800000 << 32)
"""The key of an infinite potential: the mark of a zone that needs no cells."""


@dataclass(frozen=True)
class Rules:
    """What decides the potential for as long as nothing changes."""

    suitability: Floats
    """The weighted sum of all factors but the neighbourhood, as finite 32-bit floats."""
    neighbourhood_weight: float
    window: Window = field(default_factory=Window)
    excluded: Mask | None = None
    alpha: float = 0.0

    def potential(self, suitability: Floats, counts: Array) -> Floats:
        """The undisturbed potential of cells with this suitability and these counts of urban neighbours."""
        potential = counts * np.float32(self.neighbourhood_weight / self.window.size)
        potential += suitability
        return potential


class Pools:
    """Builds on the best open cells of each zone, year after year, under one set of rules."""

    def __init__(
        self, urban: Mask, valid: Mask, zones: Array | None, rules: Rules, seed: int, progress: Progress
    ) -> None:
        """`urban` is updated in place. `zones` numbers the zones from 0, and is `NO_ZONE` outside them."""
        self._urban, self._rules, self._seed, self._progress = urban, rules, seed, progress
        self._suitability = rules.suitability.reshape(-1)
        self._zones = None if zones is None else zones.reshape(-1)
        self._counts = count_neighbours(urban, rules.window, progress).reshape(-1)
        waiting = valid > urban
        if rules.excluded is not None:
            np.greater(waiting, rules.excluded, out=waiting)
        if zones is not None:
            waiting &= zones != NO_ZONE
        self._waiting = waiting.reshape(-1)  # open, and in no pool
        self._bound = DisturbanceBound(rules.alpha) if rules.alpha else None
        self._pools: list[Cells] = []
        self._marks = np.zeros(0, np.uint64)
        self._year = 0

    def build(self, year: int, demand: Array, later: Array) -> list[Cells]:
        """Build `demand` cells in each zone, or all that are open, and return them.

        `later` is the demand that will follow under the same rules. It sizes the pools, and never changes the result.
        """
        self._year = year
        if not demand.any():
            return [np.zeros(0, np.intp) for _ in demand]
        reserve = np.zeros_like(later) if self._bound else self._reserve(demand, later)
        keys = self._refresh() if self._pools else []
        if not keys or any(len(pool) < need and mark for pool, need, mark in zip(self._pools, demand, self._marks)):
            self._fill(demand + reserve)
            keys = [self._keys(pool) for pool in self._pools]
        built = [self._take(zone, keys[zone], int(demand[zone]), int(reserve[zone])) for zone in range(len(demand))]
        if self._bound:
            self._empty()
        self._spread(np.sort(np.concatenate(built)))
        return built

    def _reserve(self, demand: Array, later: Array) -> Array:
        """How many cells to keep in each pool beyond this year's: the later demand, within a bound on memory."""
        wanted = later if self._rules.neighbourhood_weight >= 0 else 4 * later  # crowding drains a pool
        room = max(self._urban.size // 32, int(demand.sum()))
        return np.ceil(wanted * min(1.0, room / max(float(wanted.sum()), 1.0))).astype(np.int64)

    def _potential(self, cells: Cells | slice) -> Floats:
        return self._rules.potential(self._suitability[cells], self._counts[cells])

    def _keys(self, cells: Cells) -> Array:
        potential = self._potential(cells)
        if self._bound:
            with np.errstate(over="ignore"):
                potential *= disturbance(cell_hashes(cells, self._seed, self._year), self._rules.alpha)
        return rank_keys(potential, cells, self._seed)

    def _of_zone(self, values: Array, cells: Cells | slice) -> Array:
        """The value of each cell's zone. Cells outside the zones are never waiting, so any value does for them."""
        return values[0] if self._zones is None else values.take(self._zones[cells], mode="clip")

    def _by_zone(self, cells: Cells, zone_count: int) -> list[Cells]:
        if self._zones is None:
            return [cells]
        zones = self._zones[cells]
        ends = np.cumsum(np.bincount(zones, minlength=zone_count))
        return np.split(cells[np.argsort(zones, kind="stable")], ends[:-1])

    def _refresh(self) -> list[Array]:
        """The keys of each pool, after letting go of the cells that have fallen below the mark."""
        keys = [self._keys(pool) for pool in self._pools]
        if self._rules.neighbourhood_weight < 0:
            for zone, pool in enumerate(self._pools):
                stays = keys[zone] >= self._marks[zone]
                self._waiting[pool[~stays]] = True
                self._pools[zone], keys[zone] = pool[stays], keys[zone][stays]
        return keys

    def _empty(self) -> None:
        for pool in self._pools:
            self._waiting[pool] = True
        self._pools = []

    def _fill(self, sizes: Array) -> None:
        """Give each pool at least its size, or all the open cells of its zone. A sample of the map sets the marks."""
        stride = max(1, self._waiting.size // _SAMPLE_CELLS)
        while np.gcd(stride, self._urban.shape[1]) > 1:  # or the sample would keep to a few columns
            stride += 1
        margin = np.ones(len(sizes))
        while True:
            self._empty()
            sample = self._by_zone(np.flatnonzero(self._waiting[::stride]) * stride, len(sizes))
            expected = sizes / stride
            ranks = (expected + 4 * np.sqrt(expected) + 4) * margin
            marks = [nth_highest(self._keys(cells), int(rank)) for cells, rank in zip(sample, ranks)]
            self._marks = np.where(sizes > 0, np.array(marks, np.uint64), _UNREACHABLE)
            self._pools = self._by_zone(self._scan(), len(sizes))
            short = (np.array([len(pool) for pool in self._pools]) < sizes) & (self._marks > 0)
            if not short.any():
                return
            margin[short] *= 4

    def _scan(self) -> Cells:
        """Take in the cells of the whole map that reach their zone's mark."""
        floors, found = key_potentials(self._marks), []
        for start in range(0, self._waiting.size, STRIP_CELLS):
            self._progress.check()
            span = slice(start, min(start + STRIP_CELLS, self._waiting.size))
            most = self._potential(span)
            if self._bound:
                hashes = cell_hashes(np.arange(span.start, span.stop, dtype=np.uint32), self._seed, self._year)
                with np.errstate(over="ignore"):  # a negative potential is at its highest undisturbed
                    np.maximum(most, most * self._bound(hashes), out=most)
            hopeful = most >= self._of_zone(floors, span)
            hopeful &= self._waiting[span]
            found.append(self._admit(np.flatnonzero(hopeful) + start))
        return np.concatenate(found)

    def _admit(self, cells: Cells) -> Cells:
        """Those of the distinct waiting `cells` that reach their mark, which then wait no longer."""
        cells = cells[self._keys(cells) >= self._of_zone(self._marks, cells)]
        self._waiting[cells] = False
        return cells

    def _take(self, zone: int, keys: Array, demand: int, reserve: int) -> Cells:
        """Remove the best `demand` cells from a pool. If it is much larger than needed, raise its mark too."""
        pool = self._pools[zone]
        wins = keys >= nth_highest(keys, demand) if demand else np.zeros(len(pool), bool)
        stays = ~wins
        if len(pool) > 1.25 * (demand + reserve):
            self._marks[zone] = nth_highest(keys, demand + reserve) if demand + reserve else _UNREACHABLE
            leaves = keys < self._marks[zone]
            self._waiting[pool[leaves]] = True
            stays &= ~leaves
        self._pools[zone] = pool[stays]
        return pool[wins]

    def _spread(self, built: Cells) -> None:
        """Make cells urban, count them in their neighbours' windows, and admit the neighbours that rose."""
        window, shape = self._rules.window, self._urban.shape
        self._urban.reshape(-1)[built] = True
        rising = bool(self._pools) and self._rules.neighbourhood_weight > 0
        recount = (built.size + 500) * window.size > self._urban.size * (1 + window.radius) // 8 + 50_000
        if recount:  # passes over the whole map are cheaper than so many scattered updates
            self._counts = count_neighbours(self._urban, window, self._progress).reshape(-1)
        else:
            for cells in neighbours(built, window, shape):
                self._progress.check()
                self._counts[cells] += 1
        if rising:
            risen = self._scan() if recount else self._risen_around(built)
            joined = zip(self._pools, self._by_zone(risen, len(self._pools)))
            self._pools = [np.concatenate(parts) for parts in joined]

    def _risen_around(self, built: Cells) -> Cells:
        floors, risen = key_potentials(self._marks), []
        for around in neighbours(built, self._rules.window, self._urban.shape):
            self._progress.check()
            cells = around[self._waiting[around]]
            risen.append(self._admit(cells[self._potential(cells) >= self._of_zone(floors, cells)]))
        return np.concatenate(risen)
