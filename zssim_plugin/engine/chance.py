"""Chance that depends only on the seed, the year and the cell, so that no result depends on the order of work."""

from __future__ import annotations

import hashlib

import numpy as np

from ..core.arrays import Array, Cells, Floats

_BUCKET_BITS = 12


def cell_hashes(cells: Cells, seed: int, year: int | None = None) -> Array:
    """A 32-bit number for each cell. Every step can be undone, so no two cells of a map share one."""
    digest = hashlib.sha256(f"{seed}/{year}".encode()).digest()
    first, second = np.frombuffer(digest[:8], "<u4")
    mixed = cells.astype(np.uint32)
    mixed += first
    mixed *= np.uint32(0x9E3779B1)
    mixed ^= mixed >> np.uint32(16)
    mixed += second
    mixed *= np.uint32(0x85EBCA6B)
    mixed ^= mixed >> np.uint32(13)
    mixed *= np.uint32(0xC2B2AE35)
    mixed ^= mixed >> np.uint32(16)
    return mixed


def uniform(hashes: Array) -> Floats:
    """The hashes as numbers strictly between 0 and 1."""
    return (hashes + 0.5) / 2.0**32


def disturbance(hashes: Array, alpha: float) -> Floats:
    """The multiplier 1 + (−ln γ)^α of White and Engelen, with γ uniform on (0, 1)."""
    return (1 + (-np.log(uniform(hashes))) ** alpha).astype(np.float32)


class DisturbanceBound:
    """An upper bound on the disturbance that costs one table look-up, to spare most cells the logarithm."""

    def __init__(self, alpha: float) -> None:
        lowest_of_bucket = np.arange(1 << _BUCKET_BITS, dtype=np.uint32) << np.uint32(32 - _BUCKET_BITS)
        self._table = np.nextafter(disturbance(lowest_of_bucket, alpha), np.float32(np.inf))

    def __call__(self, hashes: Array) -> Floats:
        return self._table.take(hashes >> np.uint32(32 - _BUCKET_BITS))
