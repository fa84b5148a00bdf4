"""Threads for work on strips, where NumPy and GDAL release Python's lock. Results keep their order."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from typing import TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")

_MOST_THREADS = 4
"""Each holds a strip, and more would wait for Python's lock or for the disk."""
_CELLS_A_THREAD = 1 << 22


def processors() -> int:
    """The processors that this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def threads_for(cells: int) -> int:
    """How many threads a map of this size is worth."""
    return max(1, min(processors(), _MOST_THREADS, cells // _CELLS_A_THREAD))


def in_order(work: Callable[[Item], Result], items: Sequence[Item], threads: int) -> Iterator[Result]:
    """`map`, with the next items under way. Item k + `threads` begins only once the caller is done with item k."""
    if threads == 1:
        yield from map(work, items)
        return
    with ThreadPoolExecutor(threads, "zssim") as pool:
        under_way: deque[Future[Result]] = deque()
        for item in items:
            under_way.append(pool.submit(work, item))
            if len(under_way) == threads:
                yield under_way.popleft().result()
        while under_way:
            yield under_way.popleft().result()
