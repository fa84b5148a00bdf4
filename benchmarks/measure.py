"""What one run costs. Each run has a new process, so that none inherits the memory or the caches of another."""

from __future__ import annotations

import importlib
import multiprocessing
import os
import resource
import tempfile
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

from . import DATA

REPEATS = 3
_LONG_SECONDS = 30
Runs = dict[str, tuple[str, dict[str, Any]]]
"""The tool and its parameters, by the name of the row."""


class Cost(NamedTuple):
    """Starting Python, QGIS and the plugin is in none of the figures, but for `whole_peak`."""

    seconds: float
    """CPU time, of the user and the system, over all threads."""
    clock: float
    peak: int
    """The most resident bytes, less those at the start."""
    whole_peak: int
    results: Any
    deaf: float = 0.0
    """The longest time on the clock in which the tool did not look for a cancel."""


class _Listener(QgsProcessingFeedback):
    """Times the gaps between a tool's looks for a cancel."""

    def __init__(self) -> None:
        super().__init__()
        self._asked, self.deaf = time.perf_counter(), 0.0

    def isCanceled(self) -> bool:
        self.close_gap()
        return False

    def close_gap(self) -> None:
        now = time.perf_counter()
        self._asked, self.deaf = now, max(self.deaf, now - self._asked)


@contextmanager
def qgis_started() -> Iterator[None]:
    """QGIS with the plugin, in this process and in a private profile."""
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    with tempfile.TemporaryDirectory() as folder:
        os.environ.setdefault("XDG_RUNTIME_DIR", folder)  # or Qt complains between the rows of the tables
        application = QgsApplication([], False, folder)
        application.initQgis()
        plugin = importlib.import_module("zssim").classFactory(None)
        plugin.initProcessing()
        try:
            yield
        finally:
            plugin.unload()
            application.exitQgis()


def _plain(parameters: dict[str, Any]) -> dict[str, Any]:
    def text(value: Any) -> Any:
        return [*map(text, value)] if isinstance(value, list) else str(value) if isinstance(value, Path) else value

    return {name: text(value) for name, value in parameters.items()}


def run_tool(tool: str, feedback: QgsProcessingFeedback | None = None, **parameters: Any) -> dict[str, Any]:
    """The results of a tool, run in this process inside `qgis_started`."""
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"zssim:{tool}")
    feedback = feedback or QgsProcessingFeedback()
    results, succeeded = algorithm.run(_plain(parameters), QgsProcessingContext(), feedback)
    if not succeeded:
        raise RuntimeError(f"{tool} failed:\n{feedback.textLog()}")
    return {name: value for name, value in results.items() if isinstance(value, (str, int, float))}


def _memory(field: str) -> int:
    """Linux keeps the peak of `getrusage` across `exec`, so that one may be the parent's. This one is not."""
    line = next(line for line in Path("/proc/self/status").read_text().splitlines() if line.startswith(field))
    return int(line.split()[1]) * 1024


def _call_cost(call: Callable[[], Any]) -> Cost:
    before, seconds, clock = _memory("VmRSS"), time.process_time(), time.perf_counter()
    results = call()
    seconds, clock = time.process_time() - seconds, time.perf_counter() - clock
    return Cost(seconds, clock, _memory("VmHWM") - before, _memory("VmHWM"), results)


def _tool_cost(tool: str, parameters: dict[str, Any], cap: int | None) -> Cost:
    if cap:
        resource.setrlimit(resource.RLIMIT_AS, (cap, cap))
    with qgis_started():
        listener = _Listener()
        cost = _call_cost(partial(run_tool, tool, listener, **parameters))
        listener.close_gap()
        return cost._replace(deaf=listener.deaf)


def _after_start(call: Callable[[], Any]) -> Cost:
    with qgis_started():
        return _call_cost(call)


def _apart(job: Callable[[], Cost]) -> Cost:
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(job).result()


def tool_cost(tool: str, **parameters: Any) -> Cost:
    """Run a tool."""
    return _apart(partial(_tool_cost, tool, parameters, None))


def capped_cost(cap: int, tool: str, **parameters: Any) -> Cost:
    """Run a tool with at most `cap` bytes of address space, as under `ulimit -v`."""
    return _apart(partial(_tool_cost, tool, parameters, cap))


def call_cost(call: Callable[[], Any]) -> Cost:
    """Run a function as a tool is run."""
    return _apart(partial(_after_start, call))


def medians(*jobs: Callable[[], Cost]) -> list[Cost]:
    """The middle run of each job. The jobs take turns, so that a busy spell of the machine falls on all alike.

    Jobs that take long run only once.
    """
    rounds = [[job() for job in jobs]]
    if sum(cost.seconds for cost in rounds[0]) < _LONG_SECONDS:
        rounds += [[job() for job in jobs] for _ in range(REPEATS - 1)]
    return [sorted(costs, key=lambda cost: cost.seconds)[len(costs) // 2] for costs in zip(*rounds)]


def has_city(name: str) -> bool:
    """Whether a real city is there. If not, this says so."""
    if not (DATA / name).is_dir():
        print(f"\n{name} is absent, so it was skipped. Set ZSSIM_DATA to the folder of the real cities.")
    return (DATA / name).is_dir()


def heading(title: str, *columns: str) -> None:
    """Begin a table in Markdown."""
    print(f"\n{title}\n")
    row(*columns)
    row(*["---"] * len(columns))


def row(*cells: object) -> None:
    """Print a row of a table."""
    print("|", " | ".join(map(str, cells)), "|", flush=True)
