"""Many independent runs, on the workers of a Dask scheduler. Only this module and `shipping.py` need Dask."""

from __future__ import annotations

import asyncio
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import partial
from pkgutil import resolve_name
from typing import Any
from uuid import uuid4

import dask
import distributed
import numpy as np
import scipy
from dask.utils import apply

from ..core.about import PROVIDER_ID
from ..core.errors import CancelledError, ZssimError
from ..core.progress import Progress
from ..core.text import quoted, tr
from . import shipping
from .workers import Batch, Job, Result, Shared, Workers

START_SECONDS = 10.0
"""How long the scheduler has to answer, and then to find a worker."""
RUN_SECONDS = 60.0
"""How long a run outlasts a silent scheduler, or the loss of all its workers."""
_RETRIES = 2


@contextmanager
def connect(address: str, progress: Progress) -> Iterator[Workers]:
    """The workers of a scheduler, once they are known to run the same code. Leaving cancels whatever is left."""
    start = partial(distributed.Client, address, timeout=START_SECONDS, set_as_default=False, name=PROVIDER_ID)
    client = _ask(start, address, START_SECONDS + 1, progress)
    try:
        cluster = _Cluster(client, address)
        cluster.check_ready(progress)
        yield cluster
    finally:
        closing = threading.Thread(target=partial(_close, client), daemon=True)
        closing.start()
        closing.join(1)  # a silent scheduler must not hold up a cancel


def _close(client: Any) -> None:
    with suppress(OSError, TimeoutError):
        client.close()


def _ask(call: Callable[[], Result], address: str, seconds: float, progress: Progress) -> Result:
    """A call to the scheduler that can be cancelled, and that fails with a message for the planner."""
    deadline = time.monotonic() + seconds

    def is_cancelled() -> bool:
        if time.monotonic() > deadline:
            raise TimeoutError(tr("no answer in {seconds:.0f} seconds", seconds=seconds))
        return progress.is_cancelled()

    try:
        return replace(progress, is_cancelled=is_cancelled).wait_for(call)
    except CancelledError:
        raise
    except Exception as error:  # what answers at a wrong address can make Dask raise anything
        raise ZssimError(
            tr(
                "The Dask scheduler at {address} cannot be reached: {cause}. Check the address, that the scheduler is "
                "running with Dask {version}, and that no firewall is in the way. Or clear SCHEDULER, to run on this "
                "computer.",
                address=address,
                cause=_cause(error),
                version=distributed.__version__,
            )
        ) from None


def _cause(error: BaseException) -> str:
    return quoted(str(error) or type(error).__name__, 300)


class _Installed:
    """Arrives on a worker as that worker's own copy of one of our functions."""

    def __init__(self, function: Callable[..., Any]) -> None:
        self._name = shipping.installed_name(function)

    def __reduce__(self) -> tuple[Any, ...]:
        return resolve_name, (self._name,)


class _Cluster(Workers):
    def __init__(self, client: Any, address: str) -> None:
        super().__init__()
        self._client, self._address = client, address
        self._sent: tuple[object, Any] | None = None
        self._workers_seen = self._looked = time.monotonic()

    def check_ready(self, progress: Progress) -> None:
        """Wait for a first worker, and check all that there are."""
        while not (threads := self._threads_by_worker(START_SECONDS, progress)):
            progress.check()
            time.sleep(0.2)
        self._check_versions(progress)
        progress.note(
            tr(
                "The runs go to the Dask scheduler at {address}. Workers: {workers}; threads in all: {threads}.",
                address=self._address,
                workers=len(threads),
                threads=sum(threads.values()),
            )
        )

    def run(self, batch: Batch[Shared, Job, Result], take: Callable[[int, Result], None], progress: Progress) -> None:
        self._workers_seen = time.monotonic()
        watched = replace(progress, is_cancelled=partial(self._watch, progress))
        positions = self._await(partial(self._submit, batch), watched)
        arrivals = distributed.as_completed(positions, loop=self._client.loop, with_results=True)
        for done in range(1, len(batch.jobs) + 1):
            future, (edition, result) = self._await(partial(_next_result, arrivals), watched)
            if edition != shipping.edition():
                self._check_versions(progress)
                raise _other_version(tr("that has just left"), "ZSSIM", edition, shipping.edition())
            take(positions.pop(future), result)
            future.release()
            progress.reach(done / len(batch.jobs))

    def _submit(self, batch: Batch[Any, Any, Any]) -> dict[Any, int]:
        """The arrays go once, as a task. Unlike scattered data, the scheduler can replace that if its workers die."""
        submit = partial(self._client.submit, pure=False, retries=_RETRIES)
        if self._sent is None or self._sent[0] is not batch.shared:
            unpack = submit(resolve_name, shipping.installed_name(shipping.unpack))
            with dask.config.set({"distributed.admin.large-graph-warning-threshold": "1 PB"}):
                self._sent = batch.shared, submit(apply, unpack, [shipping.pack(batch.shared)], key=_key("arrays"))
        run_job, name = submit(resolve_name, shipping.installed_name(shipping.run_job)), _key("run")
        futures = self._client.map(
            apply,
            [run_job] * len(batch.jobs),
            [[self._sent[1], shipping.pack((batch.task, job))] for job in batch.jobs],
            key=[f"{name}-{position}" for position in range(len(batch.jobs))],
            retries=_RETRIES,
        )
        return {future: position for position, future in enumerate(futures)}

    def _await(self, call: Callable[[], Result], progress: Progress) -> Result:
        try:
            return progress.wait_for(call)
        except (CancelledError, ZssimError):
            raise
        except (Exception, asyncio.CancelledError) as error:
            self._check_versions(progress)  # a lost scheduler or a newcomer is the likeliest cause
            raise ZssimError(
                tr(
                    "A run failed on the workers of {address}, though Dask tried it again: {cause}. If they ran out "
                    "of memory, start them with fewer threads. Their logs say more.",
                    address=self._address,
                    cause=_cause(error),
                )
            ) from None

    def _watch(self, progress: Progress) -> bool:
        """Whether the user has cancelled. Dask would wait for ever for new workers, so look for them now and then."""
        if time.monotonic() > self._looked + 1:
            self._threads_by_worker(RUN_SECONDS, progress)
            self._looked = time.monotonic()
        return progress.is_cancelled()

    def _threads_by_worker(self, seconds: float, progress: Progress) -> dict[str, int]:
        threads = _ask(self._client.nthreads, self._address, seconds, progress)
        if threads:
            self._workers_seen = time.monotonic()
        elif time.monotonic() > self._workers_seen + seconds:
            raise ZssimError(
                tr(
                    "The Dask scheduler at {address} has had no workers for {seconds:.0f} seconds. Start some with "
                    "“dask worker {address}”. Or clear SCHEDULER, to run on this computer.",
                    address=self._address,
                    seconds=seconds,
                )
            )
        return threads

    def _check_versions(self, progress: Progress) -> None:
        """Refuse what cannot work together, and warn of what may round in another way."""

        def on_workers(*call: Any) -> dict[str, Any]:
            run = partial(self._client.run, *call, on_error="return")
            answers = _ask(run, self._address, START_SECONDS, progress)
            return {worker: answer for worker, answer in answers.items() if not isinstance(answer, OSError)}  # it left

        ours = shipping.edition()
        for worker, theirs in on_workers(_Installed(shipping.edition)).items():
            if theirs != ours:
                raise _other_version(worker, "ZSSIM", theirs, ours)
        for package in (distributed, np, scipy):
            name, ours = package.__name__, package.__version__
            for worker, theirs in on_workers(resolve_name, f"{name}:__version__").items():
                if theirs == ours:
                    continue
                if package is distributed or str(theirs).partition(".")[0] != ours.partition(".")[0]:
                    raise _other_version(worker, name, theirs, ours)
                progress.warn(
                    tr(
                        "Some workers have {package} {theirs}, and this computer has {ours}. They may round in another "
                        "way, so a few cells may differ from a run on this computer.",
                        package=name,
                        theirs=theirs,
                        ours=ours,
                    )
                )


def _next_result(arrivals: Iterator[tuple[Any, Any]]) -> tuple[Any, Any]:
    """Dask raises the error of a failed run, but hands over that of a lost scheduler as if it were a result."""
    future, outcome = next(arrivals)
    if isinstance(outcome, BaseException):
        raise OSError(str(outcome))
    return future, outcome


def _key(kind: str) -> str:
    return f"{PROVIDER_ID}_{kind}-{uuid4().hex}"


def _other_version(worker: str, package: str, theirs: object, ours: str) -> ZssimError:
    if isinstance(theirs, BaseException):
        return ZssimError(
            tr(
                "The Dask worker {worker} cannot load {package}: {cause}. Install version {ours} on every worker with "
                "pip, and start them again.",
                worker=worker,
                package=package,
                cause=_cause(theirs),
                ours=ours,
            )
        )
    return ZssimError(
        tr(
            "The Dask worker {worker} has {package} version {theirs}, and this computer has {ours}. Install the same "
            "version on every worker with pip, and start them again.",
            worker=worker,
            package=package,
            theirs=theirs,
            ours=ours,
        )
    )
