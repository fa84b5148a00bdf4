"""How well a potential map ranks the land that was built on above the land that was not."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..core.arrays import Array, Floats, Mask, strips
from ..core.progress import Progress

_CURVE_POINTS = 200


@dataclass(frozen=True)
class Toc:
    """The total operating characteristic (Pontius and Si 2014): hits against cells taken, best potential first."""

    taken: Array
    hits: Array
    auc: float
    """The chance that a built cell has a higher potential than an unbuilt one, ties counting half. 0.5 is no skill."""


def total_operating_characteristic(potential: Floats, built: Mask, candidates: Mask, progress: Progress) -> Toc | None:
    """Rank the candidate cells, NaN last. None unless some were built on and some were not."""
    lowest = np.float32(-np.inf)
    bands = strips(built.shape, 1 << 21)
    winners = np.concatenate([potential[rows][built[rows] & candidates[rows]] for rows in progress.still().each(bands)])
    progress.wait_for(np.fmax(winners, lowest, out=winners).sort)
    if not winners.size:
        return None
    thresholds = np.unique(winners[np.linspace(0, winners.size - 1, _CURVE_POINTS).astype(int)])[::-1]
    others, pairs_won, others_taken = 0, 0.0, np.zeros((len(thresholds), 2), np.int64)
    for rows in progress.each(bands):
        values = np.sort(np.fmax(potential[rows][candidates[rows] & ~built[rows]], lowest))
        others += values.size
        pairs_won += _pairs_won(winners, values)
        others_taken += _above_and_reaching(values, thresholds)
    if not others:
        return None
    hits = np.concatenate([[0], _above_and_reaching(winners, thresholds).ravel(), [winners.size]])
    taken = hits + np.concatenate([[0], others_taken.ravel(), [others]])
    return Toc(taken, hits, float(pairs_won / winners.size / others))


def _pairs_won(first: Floats, second: Floats) -> float:
    """The pairs of two sorted lists in which the first is higher, ties counting half. It walks the shorter list."""
    if len(first) > len(second):
        return len(first) * len(second) - _pairs_won(second, first)
    return int(np.searchsorted(second, first, "left").sum() + np.searchsorted(second, first, "right").sum()) / 2


def _above_and_reaching(ascending: Floats, thresholds: Floats) -> Array:
    """For each threshold, how many values exceed it and how many reach it. The two differ where values tie."""
    return ascending.size - np.stack(
        [np.searchsorted(ascending, thresholds, "right"), np.searchsorted(ascending, thresholds)], 1
    )
