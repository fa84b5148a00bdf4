"""The simple rule that a model has to beat: growth goes to the open land nearest to urban land."""

from __future__ import annotations

import numpy as np

from ..core.arrays import Mask, count
from ..core.progress import Progress
from ..engine.proximity import metres_within
from .accuracy import ratio


def nearest_figure_of_merit(
    urban: Mask, observed: Mask, candidates: Mask, cells: int, cell_size: tuple[float, float], progress: Progress
) -> float | None:
    """The figure of merit of building on the `cells` candidates nearest to `urban`. None if nothing is urban.

    Cells that tie for the last places share them, so the result does not depend on a seed.
    """
    if not urban.any():
        return None
    reach, hits = 16 * max(cell_size), 0.0
    while cells:
        found, was_built = [], []
        for rows, metres in metres_within(urban, cell_size, reach, progress):
            near = candidates[rows] & (metres < np.float32(reach))
            found.append(metres[near])
            was_built.append(observed[rows][near])
        distances, built = np.concatenate(found), np.concatenate(was_built)
        if len(distances) >= cells:
            last = np.partition(distances, cells - 1)[cells - 1]
            hits = count(built[distances < last]) + (cells - count(distances < last)) * float(
                built[distances == last].mean()
            )
            break
        reach *= 4
    return ratio(hits, cells + count(observed & candidates) - hits)
