"""Calibration of the thesis's model: a search for the weights and the radius that best replay the period."""

from __future__ import annotations

import itertools
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from scipy import optimize

from ..core.arrays import Floats, Mask, count
from ..core.progress import Progress
from ..engine.factors import score_between
from ..engine.growth import Scenario, grow
from ..engine.neighbourhood import Window, count_neighbours
from ..engine.pool import Rules
from .ensemble import RUN_BYTES, fit_disturbance
from .logistic import fit_logistic
from .model import URBAN_DRIVER, WeightedFactor, WeightModel
from .period import FOLDS, Mosaic, Period
from .result import Calibration, figure_of_merit, origin_of, run_trial
from .workers import ONE_THREAD, Batch, Workers

RADII = (1, 2, 3, 5, 10)
_NEIGHBOURHOOD_STEPS = (1.0, 0.5, 0.25, 0.1, 0.0)
_REGRESSION_CELLS = 60_000


def factor_limits(values: Floats, valid: Mask) -> tuple[float, float]:
    """The values that score 0 and 1. A factor within [0, 1] is left as it is, so that its weight can be typed in."""
    low, high = float(np.nanmin(values[valid])), float(np.nanmax(values[valid]))
    return (0.0, 1.0) if low >= 0 and high <= 1 + 1e-5 else (low, high)


def _rules(
    weights: Sequence[float] | Floats,
    scores: Sequence[Floats],
    radius: int,
    shape: tuple[int, ...],
    excluded: Mask | None = None,
) -> Rules:
    """The neighbourhood's weight comes first."""
    suitability = np.zeros(shape, np.float32)
    for weight, score in zip(weights[1:], scores):
        suitability += score * np.float32(weight)
    return Rules(suitability, float(weights[0]), Window(radius), excluded)


def _shares(weights: Floats) -> Floats:
    """Only ratios matter, so make the sizes add up to 1."""
    return weights / np.abs(weights).sum() if weights.any() else np.eye(len(weights))[0]


@dataclass(frozen=True)
class _Search:
    """Replays the period on a mosaic, and scores it on the land that is not held out."""

    mosaic: Mosaic
    scores: list[Floats]
    training: Mask
    seed: int

    def merit(self, weights: Floats, radius: int, progress: Progress) -> float:
        rules = _rules(_shares(weights), self.scores, radius, self.training.shape)
        grown = grow(self.mosaic.scenario(rules), self.seed, progress.still()).urban
        return figure_of_merit(grown, self.mosaic.built, self.training) or 0.0

    def slopes(self, radius: int, progress: Progress) -> Floats:
        """Logistic regression gives the factors' ratios."""
        window, cells = Window(radius), np.flatnonzero(self.training)
        cells = cells[:: len(cells) // _REGRESSION_CELLS + 1]
        share = count_neighbours(self.mosaic.urban, window, progress.still()).take(cells) / window.size
        design = np.column_stack([np.ones(len(cells)), share, *(score.take(cells) for score in self.scores)])
        penalty = np.full(design.shape[1], 0.01)
        return fit_logistic(design, self.mosaic.built.take(cells), penalty, progress).coefficients[1:]

    def explore(self, job: tuple[int, Floats], progress: Progress) -> tuple[float, Floats]:
        """A short search at one radius, from its slopes. The neighbourhood's weight is first tried at several sizes."""
        radius, slopes = job
        tried = [_shares(np.array([slopes[0] * step, *slopes[1:]])) for step in _NEIGHBOURHOOD_STEPS]
        first = max(tried, key=lambda weights: self.merit(weights, radius, progress))
        return self.refine(first, radius, 0.1, 10, progress)

    def refine(
        self, weights: Floats, radius: int, stride: float, runs_a_weight: int, progress: Progress
    ) -> tuple[float, Floats]:
        """Nelder and Mead's search, which needs no gradient: the score moves in steps."""
        if len(weights) == 1:
            return self.merit(weights, radius, progress), weights
        simplex = np.vstack([weights, weights + stride * np.eye(len(weights))])
        most, runs = runs_a_weight * len(weights), itertools.count()

        def loss(trial: Floats) -> float:
            progress.reach(min(next(runs) / most, 1))
            return -self.merit(trial, radius, progress)

        options = {"initial_simplex": simplex, "maxfev": most, "xatol": 2e-3, "fatol": 1e-4}
        found = optimize.minimize(loss, weights, method="Nelder-Mead", options=options)
        return -found.fun, _shares(found.x)


def search_weights(
    period: Period, seed: int, progress: Progress, workers: Workers = ONE_THREAD
) -> Calibration[WeightModel]:
    """Search on three folds of blocks, and test on the fourth. The radii are searched side by side."""
    earlier, folds = period.earlier, period.folds(seed)
    growth = np.bincount(folds[period.built], minlength=FOLDS)
    held_out = (folds == np.argmin(np.abs(growth - growth.sum() / FOLDS))) & earlier.valid
    limits = {name: factor_limits(values, earlier.valid) for name, values in earlier.factors.items()}
    scores = [score_between(values, *limits[name]) for name, values in earlier.factors.items()]
    mosaic = Mosaic(period)
    sampled, tested = [mosaic.cut(score) for score in scores], mosaic.cut(held_out) & mosaic.open
    search = _Search(mosaic, sampled, mosaic.open > tested, seed)

    jobs = [(radius, search.slopes(radius, progress)) for radius in RADII]
    tried = workers.results(Batch(_Search.explore, search, jobs, RUN_BYTES * tested.size), progress.part(0, 0.55))
    radius, (_, weights) = max(zip(RADII, tried), key=lambda result: result[1][0])
    for stride, part in progress.part(0.55, 0.85).parts((0.1, -0.03)):
        _, weights = search.refine(weights, radius, stride, 25, part)
    weights = np.round(weights, 3) + 0.0

    calibrating = tested if count(tested & mosaic.built) >= 30 else mosaic.open
    disturbance = fit_disturbance(
        mosaic, _rules(weights, sampled, radius, tested.shape), calibrating, seed, progress.part(0.85, 0.95), workers
    )
    rules = _rules(weights, scores, radius, earlier.urban.shape, earlier.excluded)
    scenario = Scenario(
        earlier.urban, earlier.valid, period.earlier_year, period.true_demand(), {period.earlier_year: lambda _: rules}
    )
    trial = run_trial(period, scenario, held_out, seed, progress.part(0.95, 1))
    factors = tuple(WeightedFactor(name, float(weight), *limits[name]) for name, weight in zip(limits, weights[1:]))
    origin = origin_of(trial, _importance(search, weights, radius, [URBAN_DRIVER, *limits], progress))
    return Calibration(WeightModel(origin, factors, float(weights[0]), Window(radius), disturbance), trial)


def _importance(
    search: _Search, weights: Floats, radius: int, names: list[str], progress: Progress
) -> Mapping[str, float]:
    """How far the score falls when a weight is set to 0."""
    if len(names) == 1:
        return {names[0]: 1.0}
    best = search.merit(weights, radius, progress)
    return {
        name: best - search.merit(weights * (np.arange(len(names)) != k), radius, progress)
        for k, name in enumerate(names)
    }
