"""Ranked allocation: one integer key a cell orders the cells by potential, and breaks ties by chance."""

from __future__ import annotations

import numpy as np

from ..core.arrays import Array, Cells, Floats, Mask, count
from .chance import cell_hashes

_SIGN = np.uint32(1 << 31)
_SHIFT = np.uint64(32)
_FEW = 4096
"""So few cells are ranked outright, without a sample."""


def rank_keys(potential: Floats, cells: Cells, seed: int) -> Array:
    """A 64-bit key for each cell: its 32-bit potential above, and its hash below. No two keys are equal."""
    bits = (potential.astype(np.float32, copy=False) + np.float32(0)).view(np.int32)  # adding 0 turns −0 into +0
    ordered = bits.view(np.uint32) ^ ((bits >> 31).view(np.uint32) | _SIGN)
    keys = ordered.astype(np.uint64)
    keys <<= _SHIFT
    keys |= cell_hashes(cells, seed)
    return keys


def key_potentials(keys: Array | np.uint64) -> Floats:
    """The potential inside each key. The key 0, which every cell passes, gives minus infinity."""
    ordered = np.asarray(keys >> _SHIFT).astype(np.uint32)
    bits = np.where(ordered & _SIGN, ordered ^ _SIGN, ~ordered)
    return np.where(keys == 0, np.float32(-np.inf), bits.view(np.float32))


def nth_highest(keys: Array, rank: int) -> np.uint64:
    """The key that exactly `rank` of the keys reach, or 0 if there are not that many."""
    return np.partition(keys, keys.size - rank)[keys.size - rank] if rank <= keys.size else np.uint64(0)


def safe_rank(expected: float) -> int:
    """A rank in a sample that nearly always leaves more cells above it than the rank `expected` stands for."""
    return int(expected + 4 * expected**0.5 + 4)


def reaching(potential: Floats, cells: Cells, mark: np.uint64, seed: int) -> Mask:
    """Which cells have a key that reaches `mark`. Only those that tie with its 32-bit potential need a hash."""
    floor = key_potentials(mark)
    reach = potential >= floor
    tied = np.flatnonzero(potential == floor)
    reach[tied] = cell_hashes(cells[tied], seed) >= np.uint32(int(mark) & 0xFFFFFFFF)
    return reach


class Ranking:
    """Finds the best of many cells without ordering them all: a sample of the keys says where to look."""

    def __init__(self, potential: Floats, cells: Cells, seed: int) -> None:
        """`potential` is in 32-bit floats."""
        self._potential, self._cells, self._seed = potential, cells, seed
        self._stride = 1 if len(cells) <= _FEW else int(2 * len(cells) ** (1 / 3))
        self._sample = rank_keys(potential[:: self._stride], cells[:: self._stride], seed)

    def reaching(self, mark: np.uint64) -> Mask:
        """Which cells have a key that reaches `mark`."""
        return reaching(self._potential, self._cells, mark, self._seed)

    def mark_below(self, wanted: int) -> np.uint64:
        """A key that, but for bad luck, a few more than `wanted` cells reach."""
        return nth_highest(self._sample, wanted if self._stride == 1 else safe_rank(wanted / self._stride))

    def best(self, wanted: int) -> Mask:
        """Which are the `wanted` best cells, or all if there are fewer."""
        if wanted <= 0 or wanted >= len(self._cells):
            return np.full(len(self._cells), wanted > 0)
        if self._stride == 1:
            return self._sample >= self.mark_below(wanted)
        surely = 2 * wanted // self._stride - safe_rank(wanted / self._stride)
        wins = self.reaching(nth_highest(self._sample, surely)) if surely > 0 else np.zeros(len(self._cells), bool)
        close = np.flatnonzero(self.reaching(self.mark_below(wanted)) > wins)
        left = wanted - count(wins)
        if not 0 < left <= len(close):  # the sample misled
            close, left = np.arange(len(self._cells)), wanted
        keys = rank_keys(self._potential[close], self._cells[close], self._seed)
        wins[close] = keys >= nth_highest(keys, left)
        return wins


def best_cells(potential: Floats, cells: Cells, wanted: int, seed: int) -> Cells:
    """The `wanted` cells of highest potential, or all of them if there are fewer."""
    if wanted <= 0:
        return cells[:0]
    keys = rank_keys(potential, cells, seed)
    return cells[keys >= nth_highest(keys, wanted)]
