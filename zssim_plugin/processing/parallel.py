"""Where a tool's many runs go: to this computer's threads, or to a Dask cluster."""

from __future__ import annotations

import re
from contextlib import AbstractContextManager, nullcontext
from importlib.util import find_spec
from typing import Any

from ..calibration.workers import Workers
from ..core.errors import ZssimError
from ..core.limits import available_memory
from ..core.text import quoted, tr
from .parameters import Text
from .tool import Tool

_ADDRESS = re.compile(r"(?:(tcp|tls)://)?([\w.-]+|\[[\da-f:.]+\])(?::(\d{1,5}))?/?", re.IGNORECASE)
_USUAL_PORT = 8786
_MEMORY_SHARE = 0.5
"""Of the memory that the run itself leaves, what further threads may take. Other programs need the rest."""


class SchedulerAddress(Text):
    """The address of a Dask scheduler. It is not contacted before the run."""

    def convert(self, raw: Any, tool: Tool) -> str:
        text = super().convert(raw, tool)
        match = _ADDRESS.fullmatch(text)
        if not match or not 0 < int(match[3] or _USUAL_PORT) < 2**16:
            raise ZssimError(
                tr(
                    "{where}: {text} is not the address of a Dask scheduler. Give the one that the scheduler printed "
                    "when it started, in the form tcp://host:8786, and not that of its dashboard.",
                    where=self.title,
                    text=quoted(text),
                )
            )
        if not all(map(find_spec, ("dask", "distributed"))):
            raise _no_dask(tr("it is not installed"))
        return f"{(match[1] or 'tcp').lower()}://{match[2]}:{match[3] or _USUAL_PORT}"


def _no_dask(cause: str) -> ZssimError:
    return ZssimError(
        tr(
            "A scheduler [SCHEDULER] needs Dask in the Python of QGIS, and {cause}. Install it there with “python -m "
            "pip install distributed”, and restart QGIS. Or clear SCHEDULER, to run on this computer.",
            cause=cause,
        )
    )


def open_workers(tool: Tool, scheduler: str | None, threads: int | None) -> AbstractContextManager[Workers]:
    """The workers that a tool's SCHEDULER and THREADS ask for."""
    if scheduler is None:
        available = available_memory()
        spare = None if available is None else _MEMORY_SHARE * (available - tool.memory_needed(tool.grid))
        return nullcontext(Workers(threads, spare))
    try:
        from ..calibration.cluster import connect  # noqa: PLC0415 - Dask is optional
    except ImportError as error:
        raise _no_dask(tr("it does not load: {error}", error=error)) from None
    return connect(scheduler, tool.progress)
