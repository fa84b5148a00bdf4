"""The separate areas in which a run changed the land, and where each lies."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np
from scipy import ndimage

from ..core.arrays import Array, Floats, Mask
from ..core.progress import Progress
from ..core.text import tr

MAX_AREAS = 50_000


@dataclass(frozen=True)
class NewAreas:
    """One value for each area: a group of changed cells of one class that touch at a side or a corner."""

    classes: Array
    cells: Array
    first_generation: Array
    rows: Floats
    """The mean row of its cells."""
    columns: Floats


def new_areas(land: Array, last_change: Array, progress: Progress) -> NewAreas:
    """The areas of cells whose `last_change` is not 0, the largest first, up to `MAX_AREAS`."""
    changed = last_change > 0
    found = [np.zeros((5, 0))]
    for kind in progress.each(np.unique(land[changed]).tolist()):
        found.append(progress.wait_for(partial(_areas_of, kind, changed & (land == kind), last_change)))
    table = np.concatenate(found, axis=1)
    if table.shape[1] > MAX_AREAS:
        progress.warn(
            tr(
                "There are {count:,} new areas. The table lists the largest {limit:,}.",
                count=table.shape[1],
                limit=MAX_AREAS,
            )
        )
    table = table[:, np.argsort(-table[1], kind="stable")[:MAX_AREAS]]
    classes, cells, first = table[:3].astype(np.int64)
    return NewAreas(classes, cells, first, table[3], table[4])


def _areas_of(kind: int, present: Mask, last_change: Array) -> Floats:
    labels, number = ndimage.label(present, np.ones((3, 3)))
    area = labels[present] - 1
    cells = np.bincount(area)
    first = ndimage.minimum(last_change[present], area, np.arange(number))
    middles = [np.bincount(area, position) / cells for position in np.nonzero(present)]
    return np.array([np.full(number, kind), cells, first, *middles])
