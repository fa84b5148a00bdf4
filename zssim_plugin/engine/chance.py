"""Chance that depends only on the seed, the year and the cell, so that no result depends on the order of work."""

from __future__ import annotations

import hashlib
from functools import lru_cache

import numpy as np

from ..core.arrays import Array, Cells, Floats

_BUCKET_SHIFT = 20
BUCKETS = 1 << (32 - _BUCKET_SHIFT)
_SPREAD = 0x9E3779B1
_RUN = 1 << 16
"""The cells that are hashed at once: few enough for the processor's nearer caches."""


@lru_cache(maxsize=256)
def _salts(seed: int, year: int | None) -> tuple[np.uint32, np.uint32]:
    first, second = np.frombuffer(hashlib.sha256(f"{seed}/{year}".encode()).digest()[:8], "<u4")
    return first, second


def cell_hashes(cells: Cells, seed: int, year: int | None = None) -> Array:
    """A 32-bit number for each cell. Every step can be undone, so no two cells of a map share one."""
    first, second = _salts(seed, year)
    mixed = cells.astype(np.uint32)
    mixed += first
    mixed *= np.uint32(_SPREAD)
    spare = np.empty_like(mixed)
    _stir(mixed, second, spare)
    mixed ^= np.right_shift(mixed, np.uint32(16), out=spare)
    return mixed


def _stir(mixed: Array, salt: np.uint32, spare: Array) -> None:
    """The middle of the hash, in place. It settles the upper 16 bits."""
    mixed ^= np.right_shift(mixed, np.uint32(16), out=spare)
    mixed += salt
    mixed *= np.uint32(0x85EBCA6B)
    mixed ^= np.right_shift(mixed, np.uint32(13), out=spare)
    mixed *= np.uint32(0xC2B2AE35)


def lucky_cells(span: slice, buckets: int, seed: int, year: int) -> Cells:
    """The cells of a span whose hash lies in the lowest `buckets` of the `BUCKETS`, which disturb the most."""
    first, second = _salts(seed, year)
    steps = np.arange(min(_RUN, span.stop - span.start), dtype=np.uint32) * np.uint32(_SPREAD)
    mixed, spare, lucky = np.empty_like(steps), np.empty_like(steps), np.empty(span.stop - span.start + _RUN, bool)
    for start in range(span.start, span.stop, _RUN):
        np.add(steps, np.uint32((start + int(first)) * _SPREAD & 0xFFFFFFFF), out=mixed)
        _stir(mixed, second, spare)
        np.less(mixed, np.uint32(buckets << _BUCKET_SHIFT), out=lucky[start - span.start :][: len(mixed)])
    return np.flatnonzero(lucky[: span.stop - span.start]) + span.start


def uniform(hashes: Array) -> Floats:
    """The hashes as numbers strictly between 0 and 1."""
    return (hashes + 0.5) / 2.0**32


def disturbance(hashes: Array, alpha: float) -> Floats:
    """The multiplier 1 + (−ln γ)^α of White and Engelen, with γ uniform on (0, 1)."""
    return (1 + (-np.log(uniform(hashes))) ** alpha).astype(np.float32)


class DisturbanceBound:
    """An upper bound on the disturbance that costs one table look-up, to spare most cells the logarithm."""

    def __init__(self, alpha: float) -> None:
        lowest_of_bucket = np.arange(BUCKETS, dtype=np.uint32) << np.uint32(_BUCKET_SHIFT)
        self.by_bucket = np.nextafter(disturbance(lowest_of_bucket, alpha), np.float32(np.inf))
        """Falling from the first bucket to the last."""

    def __call__(self, hashes: Array) -> Floats:
        return self.by_bucket.take(hashes >> np.uint32(_BUCKET_SHIFT))
