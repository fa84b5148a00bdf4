"""Agreement that gives part credit to a change that is nearly in the right place."""

from __future__ import annotations

import numpy as np

from ..core.arrays import Array, Mask, strips, with_margin
from ..core.progress import Progress

HALVING_CELLS = 2.0
REACH_CELLS = 5


def fuzzy_similarity(
    initial: Array, simulated: Array, observed: Array, valid: Mask, progress: Progress
) -> float | None:
    """The two-way similarity of the simulated and observed changes, from 0 to 1 (after Hagen 2003).

    A changed cell of one map scores 2^(−d ÷ 2), where d is the distance in cells to the nearest cell that changed to
    the same class in the other map, and 0 beyond 5 cells. The result is the lower of the two maps' mean scores, so
    that scattering change everywhere gains nothing. It is None if neither map changed.
    """
    scores, changed = np.zeros(2), np.zeros(2)
    for rows in progress.each(strips(valid.shape, multiple=8 * REACH_CELLS)):
        wide, inner = with_margin(rows, REACH_CELLS, len(valid))
        pair = [
            np.where(valid[wide] & (later[wide] != initial[wide]), later[wide].astype(np.int16), np.int16(-1))
            for later in (simulated, observed)
        ]
        for side in (0, 1):
            credit = _credit(pair[side][inner], pair[1 - side], inner.start)
            scores[side] += credit.sum()
            changed[side] += credit.size
    return float((scores / np.maximum(changed, 1)).min()) if changed.any() else None


def _credit(changes: Array, other: Array, top: int) -> Array:
    """The score of each change in a strip, which lies `top` rows down in `other`. Unchanged cells hold −1."""
    padded = np.pad(other, REACH_CELLS, constant_values=-1)
    rows, columns = np.nonzero(changes >= 0)
    classes = changes[rows, columns]
    cells = (rows + top + REACH_CELLS) * padded.shape[1] + columns + REACH_CELLS
    credit = np.zeros(len(cells))
    span = range(-REACH_CELLS, REACH_CELLS + 1)
    for distance, down, right in sorted(((np.hypot(a, b), a, b) for a in span for b in span), reverse=True):
        if distance <= REACH_CELLS:
            matches = padded.take(cells + down * padded.shape[1] + right) == classes
            credit[matches] = 0.5 ** (distance / HALVING_CELLS)
    return credit
