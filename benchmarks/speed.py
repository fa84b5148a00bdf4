"""simulate beside the plain NumPy loop: the whole job with files in and out, and the engine alone."""

from __future__ import annotations

import statistics
import time
from collections.abc import Callable, Iterable, Sequence
from functools import partial, reduce
from operator import iadd
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from scipy import ndimage
from zssim.zssim_plugin.core.arrays import Floats, Mask, strips
from zssim.zssim_plugin.core.progress import Progress
from zssim.zssim_plugin.engine.growth import Scenario, grow
from zssim.zssim_plugin.engine.pool import Rules

from .measure import REPEATS, call_cost, heading, medians, row, tool_cost
from .region import URBAN, Region, read, write_like

SIDE, YEARS, DEMAND = 4000, 20, 20_000
WEIGHTS = (0.3, 0.1, 0.3, 0.2)
CASES = {
    "default": (0.1, 0.0),
    "neighbourhood weight −0.1": (-0.1, 0.0),
    "disturbance 0.1": (0.1, 0.1),
    "disturbance 1": (0.1, 1.0),
}


def growth(region: Region) -> dict[str, Any]:
    """The inputs of simulate. The demand is `DEMAND` on a map of `SIDE`, and the same share of any other."""
    period = {"START_YEAR": 2010, "END_YEAR": 2010 + YEARS}
    demand = {"DEMAND": round(DEMAND * region.cells / SIDE**2), "DEMAND_UNIT": 2}
    return {"URBAN": region.land_use(2010), "URBAN_CLASSES": str(URBAN), **period, **demand, **region.factors()}


def _write(path: Path, like: Path, urban: Mask) -> None:
    write_like(like, path, urban.view(np.uint8), "TILED=YES", "COMPRESS=DEFLATE", "ZLEVEL=1")


def _summed(factors: Iterable[Floats]) -> Floats:
    return reduce(iadd, (np.float32(weight) * factor for weight, factor in zip(WEIGHTS, factors)))


def plain_loop(urban: Mask, static: Floats, neighbourhood: float, alpha: float) -> Mask:
    """Filter, sum and partition the whole map every year, in 32-bit floats. The factors are summed only once."""
    urban, random = urban.copy(), np.random.default_rng(1)
    for _ in range(YEARS):
        share = ndimage.uniform_filter(urban.astype(np.float32), 5, mode="constant")
        potential = static + np.float32(neighbourhood) * share
        if alpha:
            potential *= 1 + random.standard_exponential(urban.shape, np.float32) ** np.float32(alpha)
        potential[urban] = -np.inf
        urban.flat[np.argpartition(potential, -DEMAND, axis=None)[-DEMAND:]] = True
    return urban


def engine(urban: Mask, static: Floats, neighbourhood: float, alpha: float) -> Mask:
    """The same job in ZSSIM's engine."""
    rules = Rules(static, neighbourhood, alpha=alpha)
    scenario = Scenario(urban, np.ones_like(urban), 0, np.full((YEARS, 1), DEMAND), {0: lambda _: rules})
    return grow(scenario, 1, Progress()).urban


def plain_job(land: Path, factors: Sequence[Path], output: Path, neighbourhood: float, alpha: float) -> None:
    """The plain loop with files in and out. It checks nothing, and knows no NoData."""
    _write(output, land, plain_loop(read(land) == URBAN, _summed(map(read, factors)), neighbourhood, alpha))


def limit_job(land: Path, factors: Sequence[Path], output: Path) -> None:
    """Only read every input, the factors in strips into one buffer, and write a map."""
    buffer = np.empty((256, SIDE), np.float32)
    for path in factors:
        dataset = gdal.Open(str(path))
        for rows in strips((SIDE, SIDE), buffer.size):
            height = rows.stop - rows.start
            dataset.GetRasterBand(1).ReadAsArray(0, rows.start, SIDE, height, buf_obj=buffer[:height])
            dataset.FlushCache()
    _write(output, land, read(land) == URBAN)


def _in_common(start: Mask, one: Mask, other: Mask, alpha: float) -> str:
    return "other random numbers" if alpha else f"{np.count_nonzero(one & other & ~start) / YEARS / DEMAND:.3%}"


def whole_job(folder: Path) -> None:
    """simulate with files in and out, beside the plain loop and the limit."""
    region, ours, theirs = Region(folder, SIDE), folder / "ours.tif", folder / "theirs.tif"
    land, plain = region.land_use(2010), region.factors()
    packed = {name: folder / f"packed_{path.name}" for name, path in plain.items()}
    for name, path in plain.items():
        tool_cost("standardise", INPUT=path, MINIMUM=0, MAXIMUM=1, OUTPUT=packed[name])
    heading(
        f"simulate, files in and out: {SIDE} × {SIDE} cells, {YEARS} years of {DEMAND:,} cells, in CPU seconds",
        *("Case", "Plain loop", "simulate", "Limit", "Times as fast", "At the limit"),
        *("Bytes a cell, plain loop", "Bytes a cell, simulate", "New cells in common"),
    )
    cases = [(name, plain, *options) for name, options in CASES.items()]
    for name, factors, neighbourhood, alpha in [*cases, ("default, compressed factors", packed, *CASES["default"])]:
        inputs = {**growth(region), **factors, "W_NEIGHBOURHOOD": neighbourhood, "ALPHA": alpha}
        slow, fast, limit = medians(
            partial(call_cost, partial(plain_job, land, [*factors.values()], theirs, neighbourhood, alpha)),
            partial(tool_cost, "simulate", OUTPUT=ours, **inputs),
            partial(call_cost, partial(limit_job, land, [*factors.values()], folder / "limit.tif")),
        )
        row(
            name,
            *(f"{cost.seconds:.2f}" for cost in (slow, fast, limit)),
            *(f"{slow.seconds / cost.seconds:.1f}" for cost in (fast, limit)),
            *(f"{cost.peak / region.cells:.1f}" for cost in (slow, fast)),
            _in_common(read(land) == URBAN, read(ours) == 1, read(theirs) == 1, alpha),
        )


def _timed(job: Callable[[], Mask]) -> tuple[float, Mask]:
    seconds = []
    for _ in range(REPEATS):
        start = time.process_time()
        result = job()
        seconds.append(time.process_time() - start)
    return statistics.median(seconds), result


def engine_alone(folder: Path) -> None:
    """The engine beside the plain loop, on the same arrays in memory."""
    region = Region(folder, SIDE)
    urban, static = read(region.land_use(2010)) == URBAN, _summed(map(read, region.factors().values()))
    heading(
        f"The engine alone: {SIDE} × {SIDE} cells, {YEARS} years of {DEMAND:,} cells, in CPU seconds",
        *("Case", "Plain loop", "Engine", "Times as fast", "New cells in common"),
    )
    for name, options in CASES.items():
        (slow, expected), (fast, found) = (
            _timed(partial(run, urban, static, *options)) for run in (plain_loop, engine)
        )
        row(name, f"{slow:.2f}", f"{fast:.2f}", f"{slow / fast:.1f}", _in_common(urban, expected, found, options[1]))
