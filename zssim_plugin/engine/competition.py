"""Allocation among competing uses: each cell goes to its highest potential, highest first, until demand is met.

Going down the list of all (cell, use) pairs would be a loop over cells. The same result comes from letting each use
bid for its best cells in batches, and bid again for as many as it loses: as cells and uses rank a pair by one and the
same number, there is only one outcome in which no cell and use would both rather have each other. Only a short
reserve of each use's next best cells is sorted, and the map is searched again if that runs out.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np

from ..core.arrays import Array, Cells, Floats, strips
from ..core.progress import Progress
from .ranking import key_potentials, nth_highest, rank_keys

UNCLAIMED = 255
_LEAST_BATCH = 4096


class _Bids(NamedTuple):
    """Places in the list of cells, and a use's key for each."""

    places: Cells
    keys: Array

    def only(self, which: Array | slice) -> _Bids:
        return _Bids(self.places[which], self.keys[which])


def use_seed(seed: int, use: int) -> int:
    """The seed of one use's ties and disturbance, so that no use always wins a tie."""
    return seed * 256 + use


def compete(
    cells: Cells, potential: Callable[[int, slice], Floats], demand: Array, seed: int, progress: Progress
) -> Array:
    """The use that wins each cell, or `UNCLAIMED`. `potential` gives that of a use at a slice of `cells`."""
    total = int(demand.sum())
    if total > len(cells):
        raise ValueError("the demand must fit in the cells")
    winner, winning_key = np.full(len(cells), UNCLAIMED, np.uint8), np.zeros(len(cells), np.uint64)
    lacking = np.zeros(UNCLAIMED + 1, np.int64)
    lacking[: len(demand)] = demand
    reserves = dict.fromkeys(np.flatnonzero(demand).tolist(), _Bids(cells[:0], winning_key[:0]))
    depths = dict.fromkeys(reserves, max(total // 16, _LEAST_BATCH))
    while bidders := [use for use in reserves if lacking[use]]:
        for use in bidders:
            progress.check()
            need = int(lacking[use])
            if len(reserves[use].keys):
                won, reserves[use] = _next_bids(reserves[use], need, winning_key)
            else:
                wanted, its_seed = need + depths[use], use_seed(seed, use)
                best = _best(cells, partial(potential, use), winning_key, wanted, its_seed, progress)
                won, reserves[use] = _first_bids(best, need, progress)
                depths[use] *= 2
            lacking += np.bincount(winner[won.places], minlength=len(lacking))
            lacking[use] -= len(won.places)
            winner[won.places], winning_key[won.places] = use, won.keys
    return winner


def _best(
    cells: Cells, potential: Callable[[slice], Floats], to_beat: Array, wanted: int, seed: int, progress: Progress
) -> _Bids:
    """A use's `wanted` best cells, in the order of the map, of those in which its key is above the one `to_beat`."""
    found: list[_Bids] = []
    lowest, mark, parts = np.float32(-np.inf), np.uint64(0), strips((len(cells), 1), 1 << 16)
    for part in parts:
        progress.check()
        values = potential(part).astype(np.float32, copy=False)
        hopeful = np.flatnonzero(values >= lowest)
        places = hopeful + part.start
        keys = rank_keys(values[hopeful], cells[places], seed)
        found.append(_Bids(places, keys).only(keys > np.maximum(to_beat[places], mark)))
        if part is parts[-1] or sum(len(some.keys) for some in found) > 3 * wanted:
            bids = _Bids(*map(np.concatenate, zip(*found)))
            mark = nth_highest(bids.keys, wanted)
            found, lowest = [bids.only(bids.keys >= mark)], key_potentials(np.array([mark]))[0]
    return found[0]


def _first_bids(bids: _Bids, need: int, progress: Progress) -> tuple[_Bids, _Bids]:
    """The `need` best, which all win and so need no sorting; and the rest, best first."""
    is_best = bids.keys >= nth_highest(bids.keys, need)
    rest = bids.only(~is_best)
    order = progress.wait_for(rest.keys.argsort) if len(rest.keys) > 1 << 20 else rest.keys.argsort()
    return bids.only(is_best), rest.only(order[::-1])


def _next_bids(reserve: _Bids, need: int, to_beat: Array) -> tuple[_Bids, _Bids]:
    """Up to `need` that win, from the head of a sorted reserve; and what is left of it."""
    head = reserve.only(slice(max(2 * need, _LEAST_BATCH)))
    won = np.flatnonzero(head.keys > to_beat[head.places])[:need]
    return head.only(won), reserve.only(slice(int(won[-1]) + 1 if len(won) == need else len(head.keys), None))
