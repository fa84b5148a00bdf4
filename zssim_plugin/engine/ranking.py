"""Ranked allocation: one integer key a cell orders the cells by potential, and breaks ties by chance."""

from __future__ import annotations

import numpy as np

from ..core.arrays import Array, Cells, Floats
from .chance import cell_hashes

_SIGN = np.uint32(1 << 31)
_SHIFT = np.uint64(32)


def rank_keys(potential: Floats, cells: Cells, seed: int) -> Array:
    """A 64-bit key for each cell: its 32-bit potential above, and its hash below. No two keys are equal."""
    bits = (potential.astype(np.float32, copy=False) + np.float32(0)).view(np.int32)  # adding 0 turns −0 into +0
    ordered = bits.view(np.uint32) ^ ((bits >> 31).view(np.uint32) | _SIGN)
    keys = ordered.astype(np.uint64)
    keys <<= _SHIFT
    keys |= cell_hashes(cells, seed)
    return keys


def key_potentials(keys: Array) -> Floats:
    """The potential inside each key. The key 0, which every cell passes, gives minus infinity."""
    ordered = (keys >> _SHIFT).astype(np.uint32)
    bits = np.where(ordered & _SIGN, ordered ^ _SIGN, ~ordered)
    return np.where(keys == 0, np.float32(-np.inf), bits.view(np.float32))


def nth_highest(keys: Array, rank: int) -> np.uint64:
    """The key that exactly `rank` of the keys reach, or 0 if there are not that many."""
    return np.partition(keys, keys.size - rank)[keys.size - rank] if rank <= keys.size else np.uint64(0)


def best_cells(potential: Floats, cells: Cells, wanted: int, seed: int) -> Cells:
    """The `wanted` cells of highest potential, or all of them if there are fewer."""
    if wanted <= 0:
        return cells[:0]
    keys = rank_keys(potential, cells, seed)
    return cells[keys >= nth_highest(keys, wanted)]
