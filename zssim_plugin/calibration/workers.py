"""Many independent runs, on this computer's threads. `cluster.py` does the same on Dask."""

from __future__ import annotations

import threading
from collections.abc import Callable, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from dataclasses import dataclass, replace
from functools import partial
from typing import Generic, TypeVar

from ..core.progress import Progress
from ..core.threads import processors

Shared = TypeVar("Shared")
Job = TypeVar("Job")
Result = TypeVar("Result")


@dataclass(frozen=True)
class Batch(Generic[Shared, Job, Result]):
    """The calls `task(shared, job, progress)`, one for each job. No call may alter `shared`, or depend on another.

    So that it can travel to a cluster, `task` has a name in its module, `shared` holds all the large arrays and no
    lambda, and a result is made of Python's and NumPy's own types.
    """

    task: Callable[[Shared, Job, Progress], Result]
    shared: Shared
    jobs: Sequence[Job]
    bytes_each: float
    """The memory that one call needs beyond `shared`."""


class Workers:
    """Runs batches on up to `threads` threads, by default one for each processor.

    The threads beyond the first take no more than `spare_bytes` between them.
    """

    def __init__(self, threads: int | None = None, spare_bytes: float | None = None) -> None:
        self._threads, self._spare_bytes = threads or processors(), spare_bytes

    def run(self, batch: Batch[Shared, Job, Result], take: Callable[[int, Result], None], progress: Progress) -> None:
        """Call `take` in this thread with each job's position and result, in whatever order they arrive."""
        threads = min(self._threads, len(batch.jobs))
        if self._spare_bytes is not None:
            threads = min(threads, 1 + int(max(self._spare_bytes, 0) / max(batch.bytes_each, 1)))
        if threads > 1:
            _run_on_threads(batch, take, threads, progress)
            return
        for position, part in progress.parts(range(len(batch.jobs))):
            take(position, batch.task(batch.shared, batch.jobs[position], part))

    def results(self, batch: Batch[Shared, Job, Result], progress: Progress) -> list[Result]:
        """All the results, in the order of the jobs."""
        found: dict[int, Result] = {}
        self.run(batch, found.__setitem__, progress)
        return [found[position] for position in range(len(batch.jobs))]


ONE_THREAD = Workers(1)


def _run_on_threads(
    batch: Batch[Shared, Job, Result], take: Callable[[int, Result], None], threads: int, progress: Progress
) -> None:
    """Only this thread moves the bar. A cancel or an error stops the other jobs at their next check."""
    stop, fractions = threading.Event(), [0.0] * len(batch.jobs)
    waiting = list(enumerate(batch.jobs))[::-1]
    running: dict[Future[Result], int] = {}
    with ThreadPoolExecutor(threads, "zssim") as pool:
        try:
            while waiting or running:
                while waiting and len(running) < 2 * threads:  # so that results cannot pile up
                    position, job = waiting.pop()
                    report = partial(fractions.__setitem__, position)
                    part = replace(progress, on_fraction=report, is_cancelled=stop.is_set, start=0.0, end=1.0)
                    running[pool.submit(batch.task, batch.shared, job, part)] = position
                for future in wait(running, 0.1, FIRST_COMPLETED).done:
                    position = running.pop(future)
                    take(position, future.result())
                    fractions[position] = 1.0
                progress.reach(sum(fractions) / len(fractions))
        finally:
            stop.set()
            pool.shutdown(cancel_futures=True)
