"""The stated limits, checked before anything is allocated."""

from __future__ import annotations

import ctypes
import os
import sys
from contextlib import suppress
from pathlib import Path

from .errors import ZssimError
from .text import quoted, tr

MAX_CELLS = 2_000_000_000
MAX_YEARS = 1_000
MAX_RADIUS = 100
MAX_RUNS = 10_000
MAX_CLASSES = 255
MAX_ALPHA = 20.0
MAX_WEIGHT = 1e6
LAST_YEAR = 9_999
WORKING_BYTES = 100_000_000
"""What a run needs beside its maps, whatever their size: strips, GDAL's blocks and the pictures of a report."""


def check_cells(name: str, rows: int, columns: int) -> None:
    """Refuse a raster with more cells than any tool takes."""
    if rows * columns > MAX_CELLS:
        raise ZssimError(
            tr(
                "{name} has {columns:,} × {rows:,} cells, and the limit is {limit:,} cells. "
                "Clip it to the study area, or coarsen it with Raster ▸ Projections ▸ Warp.",
                name=quoted(name),
                columns=columns,
                rows=rows,
                limit=MAX_CELLS,
            )
        )


def check_memory(name: str, needed_bytes: float, held_bytes: int = 0) -> None:
    """Refuse a run that would not fit in this machine's memory. It may already hold some of what it needs."""
    available, needed_bytes = available_memory(held_bytes), needed_bytes + WORKING_BYTES
    if available is not None and needed_bytes > available:
        raise ZssimError(
            tr(
                "A run on {name} needs about {needed:.1f} GB of memory, and {available:.1f} GB is available. "
                "Clip the map to the study area, or coarsen it to cells {factor:.1f} times as wide.",
                name=quoted(name),
                needed=needed_bytes / 1e9,
                available=available / 1e9,
                factor=(needed_bytes / max(available, 1)) ** 0.5 + 0.1,
            )
        )


def check_period(start_year: int, end_year: int) -> None:
    """Refuse a run that goes backwards or lasts too long."""
    if end_year <= start_year:
        raise ZssimError(
            tr(
                "The end year, {end}, is not after the start year, {start}. Give a later end year.",
                end=end_year,
                start=start_year,
            )
        )
    if end_year - start_year > MAX_YEARS:
        raise ZssimError(
            tr(
                "From {start} to {end} is {years:,} years, and the limit is {limit:,}. Shorten the run.",
                start=start_year,
                end=end_year,
                years=end_year - start_year,
                limit=MAX_YEARS,
            )
        )


def available_memory(held_bytes: int = 0) -> int | None:
    """The bytes that this process may still take, with those that the run holds, as far as the system tells."""
    if sys.platform == "win32":
        kilobytes = ctypes.c_ulonglong()
        known = ctypes.windll.kernel32.GetPhysicallyInstalledSystemMemory(ctypes.byref(kilobytes))
        return kilobytes.value * 1024 if known else None
    import resource  # noqa: PLC0415 - absent on Windows

    page = os.sysconf("SC_PAGE_SIZE")
    bounds = [page * os.sysconf("SC_PHYS_PAGES")]
    with suppress(OSError, ValueError):  # a container's cap; the file holds "max" where there is none
        bounds.append(int(Path("/sys/fs/cgroup/memory.max").read_text()))
    cap = resource.getrlimit(resource.RLIMIT_AS)[0]
    if cap != resource.RLIM_INFINITY:
        with suppress(OSError):
            cap -= page * int(Path("/proc/self/statm").read_text().split()[0])
        bounds.append(max(cap + held_bytes, 0))
    return min(bounds)
