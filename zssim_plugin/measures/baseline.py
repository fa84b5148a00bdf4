"""The simple rule that a model has to beat: growth goes to the open land nearest to urban land."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

import numpy as np

from ..core.arrays import Array, Floats, Mask, count, strips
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

    def within(reach: float) -> Iterator[tuple[Floats, Mask]]:
        for rows, metres in metres_within(urban, cell_size, reach, progress):
            near = candidates[rows] & (metres < np.float32(reach))
            yield metres[near], observed[rows][near]

    reach, hits = 16 * max(cell_size), 0.0
    while cells:
        found, built = _by_distance(within(reach))
        if found.sum() >= cells:
            last = int(np.searchsorted(np.cumsum(found), cells))
            hits = float(built[:last].sum() + (cells - found[:last].sum()) * (built[last] / found[last]))
            break
        reach *= 4
    happened = sum(count(observed[rows] & candidates[rows]) for rows in strips(urban.shape))
    return ratio(hits, cells + happened - hits)


def _by_distance(near: Iterable[tuple[Floats, Mask]]) -> tuple[Array, Array]:
    """How many cells lie at each distance, from the least up, and how many of those were built on."""
    tallies = []
    for metres, built in near:
        distances, found = np.unique(metres, return_counts=True)
        tallies.append((distances, found, np.bincount(distances.searchsorted(metres[built]), minlength=len(found))))
    distances, found, built = map(np.concatenate, zip(*tallies))
    places = np.unique(distances, return_inverse=True)[1]
    return np.bincount(places, found), np.bincount(places, built)
