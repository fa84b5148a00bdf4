"""Time the engine beside the plain NumPy loop, on the same arrays and in the same run."""

from __future__ import annotations

import time
from collections.abc import Callable
from functools import partial

import numpy as np
from scipy import ndimage
from zssim.zssim_plugin.core.arrays import Floats, Mask
from zssim.zssim_plugin.core.progress import Progress
from zssim.zssim_plugin.engine.growth import Scenario, grow
from zssim.zssim_plugin.engine.pool import Rules

SIDE, YEARS, DEMAND = 4000, 20, 20_000
WEIGHTS = (0.3, 0.1, 0.3, 0.2)
CASES = {"default": (0.1, 0.0), "negative neighbourhood weight": (-0.1, 0.0), "disturbance 1": (0.1, 1.0)}


def landscape(side: int) -> tuple[Mask, list[Floats]]:
    """Four smooth factors with some grain, and towns on 8 % of the land."""
    random = np.random.default_rng(1)

    def field(knots: int) -> Floats:
        smooth = ndimage.zoom(random.random((knots, knots), np.float32), side / knots, order=1)
        return 0.95 * smooth + 0.05 * random.random((side, side), np.float32)

    factors = [field(knots) for knots in (100, 10, 200, 4)]
    towns = field(125) + factors[0] + factors[1]
    return towns > np.quantile(towns[::7, ::7], 0.92), factors


def plain_loop(urban: Mask, factors: list[Floats], neighbourhood: float, alpha: float) -> Mask:
    """Filter, sum and partition the whole map every year. The factors are summed once, which favours this loop."""
    urban, random = urban.copy(), np.random.default_rng(1)
    static = sum(np.float32(weight) * factor for weight, factor in zip(WEIGHTS, factors))
    for _ in range(YEARS):
        potential = static + np.float32(neighbourhood) * ndimage.uniform_filter(
            urban.astype(np.float32), 5, mode="constant"
        )
        if alpha:
            potential *= 1 + random.standard_exponential(urban.shape, np.float32) ** np.float32(alpha)
        potential[urban] = -np.inf
        urban.flat[np.argpartition(potential, -DEMAND, axis=None)[-DEMAND:]] = True
    return urban


def engine(urban: Mask, factors: list[Floats], neighbourhood: float, alpha: float) -> Mask:
    """The same job in ZSSIM."""
    static = np.float32(WEIGHTS[0]) * factors[0]
    for weight, factor in zip(WEIGHTS[1:], factors[1:]):
        static += np.float32(weight) * factor
    rules = Rules(static, neighbourhood, alpha=alpha)
    return grow(
        Scenario(urban, np.ones_like(urban), 0, np.full((YEARS, 1), DEMAND), {0: lambda _: rules}), 1, Progress()
    ).urban


def timed(job: Callable[[], Mask]) -> tuple[float, Mask]:
    """CPU seconds, and the result."""
    start = time.process_time()
    result = job()
    return time.process_time() - start, result


def main() -> None:
    """Print a table in Markdown."""
    urban, factors = landscape(SIDE)
    print(f"{SIDE} × {SIDE} cells, {YEARS} years of {DEMAND:,} cells, in CPU seconds\n")
    print("| Case | Plain loop | Engine | Times as fast | New cells in common |\n| --- | --- | --- | --- | --- |")
    for name, options in CASES.items():
        (slow, expected), (fast, found) = (
            timed(partial(run, urban, factors, *options)) for run in (plain_loop, engine)
        )
        shared = (
            "other random numbers"
            if options[1]
            else f"{np.count_nonzero(expected & found & ~urban) / YEARS / DEMAND:.3%}"
        )
        print(f"| {name} | {slow:.2f} | {fast:.2f} | {slow / fast:.1f} | {shared} |", flush=True)


if __name__ == "__main__":
    main()
