"""The fast path of the automaton: rank only the cells that could win.

For each zone, a pool holds *every* open cell whose key reaches a mark. While a pool has as many cells as the
year needs, its best cells are the zone's best, whatever the mark is. A cell's key changes only when a neighbour is
built on, so only those cells are looked at again: they join the pool when they rise past the mark, and leave it
when a negative neighbourhood weight takes them below. A pool that runs short is filled again from the whole map.

A disturbance changes every key every year, so then the pools are filled every year. That scan looks only at the
cells whose luck, or else whose undisturbed potential, is high enough to reach the mark at all.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ..core.arrays import Array, Cells, Floats, Mask, count, spans
from ..core.progress import Progress
from .chance import BUCKETS, DisturbanceBound, cell_hashes, disturbance, lucky_cells
from .neighbourhood import Window
from .ranking import Ranking, key_potentials, nth_highest, rank_keys, reaching, safe_rank
from .tally import Tally

NO_ZONE = 255
_SAMPLE_CELLS = 1 << 16
_RESERVE_SHARE = 1 / 32
"""The most of the map that the pools hold for later years."""
_BYTES_A_POOLED_CELL = 24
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


def pool_bytes(cells: int, demand: Array) -> float:
    """The memory of the pools and of the lists of built cells, for a map and its demand by year and zone."""
    total, yearly = min(float(demand.sum()), cells), min(float(demand.sum(axis=1).max(initial=0)), cells)
    return 4 * total + _BYTES_A_POOLED_CELL * min(yearly + max(yearly, cells * _RESERVE_SHARE), total)


class Pools:
    """Builds on the best open cells of each zone, year after year, under one set of rules."""

    def __init__(
        self, urban: Mask, valid: Mask, zones: Array | None, rules: Rules, seed: int, progress: Progress
    ) -> None:
        """`zones` numbers the zones from 0, and is `NO_ZONE` outside them."""

        def is_open(rows: slice) -> Mask:
            free = valid[rows] > urban[rows]
            if rules.excluded is not None:
                np.greater(free, rules.excluded[rows], out=free)
            if zones is not None:
                free &= zones[rows] != NO_ZONE
            return free

        self._rules, self._seed, self._progress, self._width = rules, seed, progress, urban.shape[1]
        self._suitability = rules.suitability.reshape(-1)
        self._zones = None if zones is None else zones.reshape(-1)
        self._tally = Tally(urban, is_open, rules.window, progress)
        self._bound = DisturbanceBound(rules.alpha) if rules.alpha else None
        self._pools: list[Cells] = []
        self._marks = np.zeros(0, np.uint64)
        self._year = 0

    def build(self, year: int, demand: Array, later: Array) -> tuple[Cells, list[int]]:
        """Build `demand` cells in each zone, or all that are open. Returns them, sorted, and their number by zone.

        `later` is the demand that will follow under the same rules. It sizes the pools, and never changes the result.
        """
        self._year = year
        if not demand.any():
            return np.zeros(0, np.uint32), [0] * len(demand)
        reserve = np.zeros_like(later) if self._bound else self._reserve(demand, later)
        scores = self._refresh()
        if not scores or any(len(pool) < need and mark for pool, need, mark in zip(self._pools, demand, self._marks)):
            scores.clear()
            self._fill(demand + reserve)
            scores = [self._scores(pool) for pool in self._pools]
        by_zone = [
            self._take(zone, scores.pop(0), int(demand[zone]), int(reserve[zone])) for zone in range(len(demand))
        ]
        if self._bound:
            self._empty()
        built = np.concatenate(by_zone)
        built.sort(kind="stable")  # which merges the sorted runs that pools are made of
        if later.any():
            self._spread(built)
        return built, [len(cells) for cells in by_zone]

    def _reserve(self, demand: Array, later: Array) -> Array:
        """How many cells to keep in each pool beyond this year's: the later demand, within a bound on memory."""
        wanted = later if self._rules.neighbourhood_weight >= 0 else 4 * later  # crowding drains a pool
        room = max(int(self._suitability.size * _RESERVE_SHARE), int(demand.sum()))
        return np.ceil(wanted * min(1.0, room / max(float(wanted.sum()), 1.0))).astype(np.int64)

    def _potential(self, cells: Cells | slice) -> Floats:
        suitability = self._suitability[cells] if isinstance(cells, slice) else self._suitability.take(cells)
        return self._rules.potential(suitability, self._tally.counts(cells)).astype(np.float32, copy=False)

    def _scores(self, cells: Cells) -> Floats:
        """This year's potential, with its disturbance."""
        scores = np.empty(len(cells), np.float32)
        for span in spans(len(cells), 1 << 16):
            self._progress.check()
            scores[span] = self._potential(cells[span].astype(np.intp, copy=False))
            if self._bound:
                with np.errstate(over="ignore"):
                    scores[span] *= disturbance(cell_hashes(cells[span], self._seed, self._year), self._rules.alpha)
        return scores

    def _keys(self, cells: Cells) -> Array:
        return rank_keys(self._scores(cells), cells, self._seed)

    def _of_zone(self, values: Array, cells: Cells | slice) -> Array:
        """The value of each cell's zone. Cells outside the zones are never waiting, so any value does for them."""
        return values[0] if self._zones is None else values.take(self._zones[cells], mode="clip")

    def _by_zone(self, parts: list[Cells]) -> list[Cells]:
        """Gather lists of cells into one for each zone."""
        if self._zones is None:
            return [np.concatenate(parts)]
        gathered: list[list[Cells]] = [[np.zeros(0, np.uint32)] for _ in self._marks]
        cells = np.concatenate(parts)
        for span in spans(len(cells), 1 << 20):
            self._progress.check()
            zones = self._zones.take(cells[span])
            ends = np.cumsum(np.bincount(zones))
            for pieces, piece in zip(gathered, np.split(cells[span][np.argsort(zones, kind="stable")], ends[:-1])):
                pieces.append(piece)
        return [np.concatenate(pieces) for pieces in gathered]

    def _refresh(self) -> list[Floats]:
        """The scores of each pool, after letting go of the cells that have fallen below the mark."""
        scores = [self._scores(pool) for pool in self._pools]
        if self._rules.neighbourhood_weight < 0:
            for zone, pool in enumerate(self._pools):
                stays = reaching(scores[zone], pool, self._marks[zone], self._seed)
                self._tally.toggle(pool.compress(~stays))
                self._pools[zone], scores[zone] = pool[stays], scores[zone][stays]
        return scores

    def _empty(self) -> None:
        while self._pools:
            self._tally.toggle(self._pools.pop())

    def _fill(self, sizes: Array) -> None:
        """Give each pool at least its size, or all the open cells of its zone. A sample of the map sets the marks."""
        stride = max(1, self._suitability.size // _SAMPLE_CELLS)
        while np.gcd(stride, self._width) > 1:  # or the sample would keep to a few columns
            stride += 1
        ranks = np.array([safe_rank(size / stride) for size in sizes])
        self._marks = np.full(len(sizes), _UNREACHABLE)
        while True:
            self._empty()
            sample = self._by_zone([np.flatnonzero(self._tally.waits(slice(None, None, stride))) * stride])
            for zone in np.flatnonzero(sizes):
                self._marks[zone] = nth_highest(self._keys(sample[zone]), int(ranks[zone]))
            self._pools = self._by_zone(self._scan())
            short = (np.array([len(pool) for pool in self._pools]) < sizes) & (self._marks > 0)
            if not short.any():
                return
            ranks[short] *= 4

    def _scan(self) -> list[Cells]:
        """Take in the cells of the whole map that reach their zone's mark."""
        floors, found = key_potentials(self._marks), []
        for number, span in enumerate(spans(self._suitability.size)):
            self._progress.check()
            if self._bound:
                found.append(self._admit(self._hopeful_if_disturbed(self._bound, number, span, floors)))
            else:
                found.append(self._admit(self._hopeful(span, floors)))
        return found

    def _hopeful(self, span: slice, floors: Floats) -> Cells:
        """The waiting cells of a span whose undisturbed potential reaches their zone's floor."""
        hopeful = self._potential(span) >= floors.min()
        hopeful &= self._tally.waits(span)
        cells = np.flatnonzero(hopeful) + span.start
        return cells if self._zones is None else self._above(cells, floors)

    def _above(self, cells: Cells, floors: Floats) -> Cells:
        return cells.compress(self._potential(cells) >= self._of_zone(floors, cells))

    @cached_property
    def _ceilings(self) -> Floats:
        """For each span of a scan, a potential that none of its cells will exceed."""
        best = np.array([self._suitability[span].max() for span in spans(self._suitability.size)])
        fullest = self._rules.window.size if self._rules.neighbourhood_weight > 0 else 0
        return self._rules.potential(best, np.full(len(best), fullest, np.uint16))

    def _hopeful_if_disturbed(self, bound: DisturbanceBound, number: int, span: slice, floors: Floats) -> Cells:
        """The waiting cells of a span that this year's disturbance may lift to their zone's floor."""
        with np.errstate(over="ignore"):
            buckets = count(self._ceilings[number] * bound.by_bucket >= floors.min()) if floors.min() > 0 else BUCKETS
            if buckets < BUCKETS / 6:
                cells = lucky_cells(span, buckets, self._seed, self._year)
                cells = cells.compress(self._tally.waits(cells))
            else:  # a negative potential is at its highest undisturbed
                cells = self._hopeful(span, np.minimum(floors, floors / bound.by_bucket[0] * np.float32(0.999)))
            most = self._potential(cells)
            np.maximum(most, most * bound(cell_hashes(cells, self._seed, self._year)), out=most)
        return cells.compress(most >= self._of_zone(floors, cells))

    def _admit(self, cells: Cells) -> Cells:
        """Those of the distinct waiting `cells` that reach their mark, which then wait no longer."""
        cells = cells[self._keys(cells) >= self._of_zone(self._marks, cells)]
        self._tally.toggle(cells)
        return cells.astype(np.uint32)

    def _take(self, zone: int, scores: Floats, demand: int, reserve: int) -> Cells:
        """Remove the best `demand` cells from a pool. If it is much larger than needed, raise its mark too."""
        pool = self._pools[zone]
        ranking = Ranking(scores, pool, self._seed)
        wins = ranking.best(demand)
        self._progress.check()
        stays = ~wins
        if len(pool) > 1.25 * (demand + reserve):
            mark = ranking.mark_below(demand + reserve) if demand + reserve else _UNREACHABLE
            self._marks[zone] = max(mark, self._marks[zone])
            leaves = stays > ranking.reaching(self._marks[zone])
            self._tally.toggle(pool.compress(leaves))
            stays ^= leaves
        self._pools[zone] = pool[stays]
        self._progress.check()
        return pool[wins]

    def _spread(self, built: Cells) -> None:
        """Count the new urban cells in their neighbours' windows, and admit the neighbours that rose."""
        rising = bool(self._pools) and self._rules.neighbourhood_weight > 0
        if self._tally.is_few(built):
            floors = key_potentials(self._marks)
            raised = self._tally.add_few(built, listing=rising)
            risen = [self._admit(np.unique(self._above(cells, floors))) for cells in raised]
        else:
            self._tally.add_many(built)
            risen = self._scan() if rising else []
        if risen:
            self._pools = [np.concatenate(parts) for parts in zip(self._pools, self._by_zone(risen))]
