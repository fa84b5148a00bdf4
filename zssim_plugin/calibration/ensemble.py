"""Many runs of one scenario, and the disturbance that makes their probabilities come true."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..core.arrays import Cells, Floats, Mask, spans
from ..core.progress import Progress
from ..engine.chance import cell_hashes
from ..engine.growth import Scenario, first_potential, grow
from ..engine.pool import Rules
from .logistic import fit_logistic
from .period import Mosaic
from .workers import ONE_THREAD, Batch, Workers

RUN_BYTES = 16
"""The memory of one run, for each cell: its own potentials, and the engine's maps and pools."""
_TRIAL_RUNS = 8
_LADDER = (1.0, 1.2, 1.45, 1.75, 2.2, 3.0, 4.0, 6.0, 9.0)
_BAND_EDGES = (0.1, 0.3, 0.55, 0.8)


class Ensemble:
    """Disturbed runs of one scenario. All share the rules of the starting map, so those are worked out only once."""

    def __init__(self, scenario: Scenario) -> None:
        self._rules = {year: stage(scenario.urban) for year, stage in scenario.stages.items()}
        self._scenario = replace(scenario, stages={})

    def probability(
        self, disturbance: float, runs: int, seed: int, progress: Progress, workers: Workers = ONE_THREAD
    ) -> Floats:
        """The share of `runs` runs in which each cell ends urban. The first run has `seed`, and the others follow.

        Each run adds `disturbance` × a logistic random number to each cell's potential: that is the chance which a
        logistic model assumes. The runs are counted in whole numbers, so the order in which they end does not matter.
        """
        total = np.array(self._scenario.urban, np.uint16, order="C")
        total *= runs
        flat = total.reshape(-1)

        def add(_position: int, cells: Cells) -> None:
            flat[cells] += 1

        jobs = [(disturbance, seed + (run << 32)) for run in range(runs)]
        workers.run(Batch(Ensemble._run, self, jobs, RUN_BYTES * total.size), add, progress)
        return total / np.float32(runs)

    def _run(self, job: tuple[float, int], progress: Progress) -> Cells:
        disturbance, seed = job
        stages = {year: partial(_disturbed, rules, disturbance, seed, progress) for year, rules in self._rules.items()}
        return np.concatenate(grow(replace(self._scenario, stages=stages), seed, progress).built)


def _disturbed(rules: Rules, disturbance: float, seed: int, progress: Progress, _urban: Mask) -> Rules:
    if not disturbance:
        return rules
    suitability = rules.suitability.copy()
    for span in spans(suitability.size, 1 << 16):
        progress.check()
        hashes = cell_hashes(np.arange(span.start, span.stop, dtype=np.uint32), seed, year=-1)
        odds = hashes + 0.5
        odds /= 2.0**32 - odds
        np.log(odds, out=odds)
        odds *= disturbance
        suitability.reshape(-1)[span] += odds.astype(np.float32)
    return replace(rules, suitability=suitability)


def fit_disturbance(
    mosaic: Mosaic, rules: Rules, scored: Mask, seed: int, progress: Progress, workers: Workers
) -> float:
    """The disturbance whose ensemble has the best Brier score on the `scored` cells of a mosaic.

    Logistic regression on the potential gives a first value. Feedback between cells makes runs more alike than it
    assumes, so larger values are then tried for as long as they do better.
    """
    scenario, happened = mosaic.scenario(rules), mosaic.built[scored]
    potential = first_potential(scenario, progress)[scored].astype(float)
    spread = float(potential.std()) if potential.size else 0.0
    if not spread:
        return 1.0
    design = np.column_stack([np.ones(len(potential)), (potential - potential.mean()) / spread])
    slope = fit_logistic(design, happened, np.array([1e-3, 1e-3]), progress).coefficients[1]
    ensemble, best, best_error = Ensemble(scenario), spread / max(slope, 0.05), np.inf
    for disturbance, part in progress.parts([best * step for step in _LADDER]):
        shares = ensemble.probability(disturbance, _TRIAL_RUNS, seed, part, workers)[scored].astype(float)
        noise = shares * (1 - shares) / (_TRIAL_RUNS - 1)  # of so few runs
        error = np.mean((shares - happened) ** 2 - noise)
        if error >= best_error:
            break
        best, best_error = disturbance, error
    return float(f"{best:.4g}")


@dataclass(frozen=True)
class Band:
    """The cells whose probability lies in one range: what was promised, and what happened."""

    cells: int
    promised: float
    built: float


def reliability(
    scenario: Scenario,
    disturbance: float,
    built: Mask,
    candidates: Mask,
    seed: int,
    progress: Progress,
    workers: Workers,
) -> list[Band]:
    """Sort the candidate cells into bands of probability, and count how many in each were built on.

    One ensemble sorts the cells and another says what they were promised. With only one, the top bands would be full of
    cells that were merely lucky in its few runs.
    """
    ensemble = Ensemble(scenario)
    sorting, shares = (
        ensemble.probability(disturbance, _TRIAL_RUNS, seed + k, part, workers)[candidates]
        for k, part in progress.parts((0, 1))
    )
    band = np.searchsorted(np.array(_BAND_EDGES, np.float32), sorting, "right")
    cells, promised, happened = (np.bincount(band, weights) for weights in (None, shares, built[candidates]))
    return [Band(int(cells[k]), promised[k] / cells[k], happened[k] / cells[k]) for k in np.flatnonzero(cells)]
