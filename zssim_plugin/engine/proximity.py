"""Distance from each cell to the nearest of a set of cells."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import numpy as np
from scipy import ndimage

from ..core.arrays import Floats, Mask, strips, with_margin
from ..core.progress import Progress


def metres_within(
    present: Mask, cell_size: tuple[float, float], reach: float, progress: Progress
) -> Iterator[tuple[slice, Floats]]:
    """The distance to the nearest set cell, up to `reach`, strip by strip. `cell_size` is height and width."""
    margin = int(min(len(present), reach / cell_size[0] + 1))
    for rows in progress.each(strips(present.shape, max(1 << 22, 4 * margin * present.shape[1]))):
        wide, inner = with_margin(rows, margin, len(present))
        if not present[wide].any():
            yield rows, np.full(present[rows].shape, reach, np.float32)
            continue
        transform = partial(
            ndimage.distance_transform_edt, ~present[wide], cell_size, return_distances=False, return_indices=True
        )
        down, across = progress.wait_for(transform)[:, inner]
        down -= np.arange(inner.start, inner.stop, dtype=np.int32)[:, None]
        across -= np.arange(present.shape[1], dtype=np.int32)
        squares = (down.astype(np.float32) * np.float32(cell_size[0])) ** 2 + (
            across.astype(np.float32) * np.float32(cell_size[1])
        ) ** 2
        yield rows, np.minimum(np.sqrt(squares), np.float32(reach))
