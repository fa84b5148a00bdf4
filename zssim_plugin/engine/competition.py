"""Allocation among competing uses: each cell goes to its highest potential, highest first, until demand is met.

Going down the list of all (cell, use) pairs would be a loop over cells. The same result comes from letting each use
bid for its best cells in batches, and bid again for as many as it loses: as cells and uses rank a pair by one and the
same number, there is only one outcome in which no cell and use would both rather have each other.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

import numpy as np

from ..core.arrays import Array, Cells, Floats, strips
from ..core.progress import Progress
from .ranking import key_potentials, nth_highest, rank_keys

UNCLAIMED = 255
_LEAST_BATCH = 4096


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
    queues = {
        use: _best(cells, partial(potential, use), total, use_seed(seed, use), progress)
        for use in np.flatnonzero(demand).tolist()
    }
    winner, winning_key = np.full(len(cells), UNCLAIMED, np.uint8), np.zeros(len(cells), np.uint64)
    lacking, reached = np.zeros(UNCLAIMED + 1, np.int64), dict.fromkeys(queues, 0)
    lacking[: len(demand)] = demand
    while bidders := [use for use in queues if lacking[use]]:
        for use in bidders:
            progress.check()
            need = int(lacking[use])
            places, keys = (column[reached[use] :][: max(2 * need, _LEAST_BATCH)] for column in queues[use])
            won = np.flatnonzero(keys > winning_key[places])[:need]
            reached[use] += int(won[-1]) + 1 if len(won) == need else len(places)
            lacking += np.bincount(winner[places[won]], minlength=len(lacking))
            lacking[use] -= len(won)
            winner[places[won]], winning_key[places[won]] = use, keys[won]
    return winner


def _best(
    cells: Cells, potential: Callable[[slice], Floats], wanted: int, seed: int, progress: Progress
) -> tuple[Cells, Array]:
    """The places in `cells` and the keys of a use's `wanted` best cells, best first.

    Were `wanted` cells given out in all, no use would have to look further down than this.
    """
    places: list[Cells] = []
    keys: list[Array] = []
    lowest, parts = np.float32(-np.inf), strips((len(cells), 1), 1 << 16)
    for part in parts:
        progress.check()
        values = potential(part).astype(np.float32, copy=False)
        hopeful = np.flatnonzero(values >= lowest)
        places.append(hopeful + part.start)
        keys.append(rank_keys(values[hopeful], cells[places[-1]], seed))
        if part is parts[-1] or sum(map(len, keys)) > 3 * wanted:
            all_keys = np.concatenate(keys)
            mark = nth_highest(all_keys, wanted)
            places, keys = [np.concatenate(places)[all_keys >= mark]], [all_keys[all_keys >= mark]]
            lowest = key_potentials(np.array([mark]))[0]
    order = (progress.wait_for(keys[0].argsort) if wanted > 1 << 20 else keys[0].argsort())[::-1]
    return places[0][order], keys[0][order]
