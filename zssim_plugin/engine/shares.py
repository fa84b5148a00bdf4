"""Sharing out whole cells."""

from __future__ import annotations

import numpy as np

from ..core.arrays import Array, Floats


def apportion(total: int, weights: Floats) -> Array:
    """Whole numbers that add up to `total`, in proportion to `weights`. The largest remainders are rounded up."""
    if not total:
        return np.zeros(len(weights), np.int64)
    exact = weights / weights.sum() * total
    whole = np.floor(exact + 1e-9).astype(np.int64)
    whole[np.argsort(whole - exact, kind="stable")[: total - whole.sum()]] += 1
    return whole


def cut_growth(wanted: Array, present: Array, room: int) -> Array:
    """The cells that each use must forgo for all to fit in `room`: the same share of each use's growth."""
    return apportion(max(int(wanted.sum()) - room, 0), np.maximum(wanted - present, 0))
