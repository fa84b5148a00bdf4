"""Names for the kinds of array, and the strips that large maps are worked in."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .progress import Progress

Array = NDArray[Any]
Mask = NDArray[np.bool_]
Floats = NDArray[Any]
"""Measured values. NaN is NoData."""
Cells = NDArray[Any]
"""Positions in the flattened map: row × columns + column."""

STRIP_CELLS = 1 << 18
"""Small enough that a strip and its temporaries stay in the processor's cache."""


def strips(shape: tuple[int, ...], cells: int = STRIP_CELLS, multiple: int = 1) -> list[slice]:
    """Runs of whole rows that cover a map, each of about `cells` cells and a multiple of `multiple` rows."""
    height = max(1, cells // shape[1] // multiple) * multiple
    return [slice(top, min(top + height, shape[0])) for top in range(0, shape[0], height)]


def map_by_strips(values_of: Callable[..., Array], maps: Sequence[Array], dtype: type, progress: Progress) -> Array:
    """`values_of(*maps)`, for a function of each cell alone. It heeds a cancel, and leaves the bar where it is."""
    result: Array = np.empty(maps[0].shape, dtype)
    for rows in progress.still().each(strips(result.shape)):
        result[rows] = values_of(*(values[rows] for values in maps))
    return result


def spans(length: int, size: int = STRIP_CELLS) -> list[slice]:
    """Runs of at most `size` that cover a flat array."""
    return [slice(start, min(start + size, length)) for start in range(0, length, size)]


def with_margin(rows: slice, margin: int, height: int) -> tuple[slice, slice]:
    """A strip widened by `margin` rows on each side, and where the strip lies within the wider one."""
    top = max(0, rows.start - margin)
    return slice(top, min(height, rows.stop + margin)), slice(rows.start - top, rows.stop - top)


def cells_within(cells: Cells, first: int, size: int) -> Cells:
    """Those of the sorted `cells` that lie in a span, counted from its start."""
    start, stop = np.searchsorted(cells, np.array([first, first + size], cells.dtype))
    return cells[start:stop].astype(np.intp) - first


def count(mask: Array) -> int:
    """How many cells are set, as a Python integer, which cannot overflow."""
    return int(np.count_nonzero(mask))


def union(*masks: Mask | None) -> Mask | None:
    """The cells that are set in any of the masks, or None if there is no mask."""
    given = [mask for mask in masks if mask is not None]
    return reduce(np.logical_or, given) if given else None


def byte_histogram(values: Array, likely: Sequence[int] = ()) -> Array:
    """How often each of the 256 byte values occurs. It is faster if a few `likely` ones turn out to be all."""
    if 0 < len(likely) <= 16:
        found = np.zeros(256, np.int64)
        found[list(likely)] = [count(values == byte) for byte in likely]
        if found.sum() == values.size:
            return found
    flat = np.ascontiguousarray(values).reshape(-1)
    even = flat.size - flat.size % 2
    pairs = np.zeros(1 << 16, np.int64)
    for start in range(0, even, 1 << 20):  # counting pairs of bytes halves the work
        pairs += np.bincount(flat[start : min(even, start + (1 << 20))].view(np.uint16), minlength=1 << 16)
    table = pairs.reshape(256, 256)
    return table.sum(axis=0) + table.sum(axis=1) + np.bincount(flat[even:], minlength=256)
