"""Calibration by learned response curves."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..core.arrays import Array, Cells, Floats
from ..core.progress import Progress
from ..engine.growth import Scenario, grow
from ..engine.neighbourhood import Window
from .curves import CurveFitter, Curves, Sample
from .ensemble import RUN_BYTES, fit_disturbance
from .explanation import cover_effects, importance, responses
from .features import Measure, candidate_measures
from .model import CurveModel, curve_rules
from .momentum import fit_momentum
from .period import FOLDS, Mosaic, Period
from .result import Calibration, figure_of_merit, origin_of, run_trial
from .workers import ONE_THREAD, Batch, Workers

_BUILT_SAMPLE, _UNBUILT_SAMPLE = 15_000, 45_000
_YEARLY_WEIGHTS = (1.0, 0.0, 2.0, 4.0)
_CLEAR_GAIN = 1.02
_WINDOW = Window(2)


def learn_curves(
    period: Period, closeness: tuple[str, ...], seed: int, progress: Progress, workers: Workers = ONE_THREAD
) -> Calibration[CurveModel]:
    """Fit the curves, and test them on land that they have not seen.

    Each fold of blocks is predicted by a fit to the others. Those predictions make one map, which sets the yearly
    neighbourhood weight and the disturbance, and gives the score. The model itself is fitted to all the land.
    """
    earlier, folds = period.earlier, period.folds(seed)
    sample = _draw_sample(period, candidate_measures(earlier, closeness), folds, seed, progress.part(0, 0.2))
    fitter = CurveFitter(sample)
    whole = fitter.fit(progress.part(0.2, 0.3))
    by_fold = [fitter.fit(part, fold) for fold, part in progress.part(0.3, 0.5).parts(range(FOLDS))]
    fitted, unseen = _predict(period, whole, by_fold, folds, progress.part(0.5, 0.75))
    momentum = fit_momentum(period, fitted, progress.part(0.75, 0.8))

    mosaic = Mosaic(period)
    sampled = mosaic.cut(unseen)
    weight = _yearly_weight(mosaic, sampled, seed, progress.part(0.8, 0.85), workers)
    disturbance = fit_disturbance(
        mosaic,
        curve_rules(sampled, mosaic.urban, weight, _WINDOW, progress),
        mosaic.open,
        seed,
        progress.part(0.85, 0.95),
        workers,
    )
    rules = replace(curve_rules(unseen, earlier.urban, weight, _WINDOW, progress), excluded=earlier.excluded)
    scenario = Scenario(
        earlier.urban, earlier.valid, period.earlier_year, period.true_demand(), {period.earlier_year: lambda _: rules}
    )
    trial = run_trial(period, scenario, earlier.valid, seed, progress.part(0.95, 1))

    origin = origin_of(trial, importance(sample, by_fold, seed))
    model = CurveModel(origin, whole.intercept, whole.terms, weight, _WINDOW, disturbance, momentum)
    return Calibration(model, trial, responses(sample, whole, min(earlier.cell_size)), cover_effects(sample, whole))


def _draw_sample(period: Period, measures: list[Measure], folds: Array, seed: int, progress: Progress) -> Sample:
    random = np.random.default_rng(seed % 2**32)

    def some(cells: Cells, most: int) -> tuple[Cells, float]:
        return (
            (np.sort(random.choice(cells, most, replace=False)), len(cells) / most)
            if len(cells) > most
            else (cells, 1.0)
        )

    built, built_weight = some(np.flatnonzero(period.built), _BUILT_SAMPLE)
    unbuilt, unbuilt_weight = some(np.flatnonzero(period.earlier.open_land() > period.built), _UNBUILT_SAMPLE)
    cells = np.concatenate([built, unbuilt])
    values = np.array([measure.of(period.earlier, progress).take(cells) for measure in progress.each(measures)])
    return Sample(
        measures, values, np.arange(len(cells)) < len(built), unbuilt_weight / built_weight, folds.take(cells)
    )


def _predict(period: Period, whole: Curves, by_fold: list[Curves], folds: Array, progress: Progress) -> Floats:
    """Two maps of the log odds on open land: by the whole fit, and by the fit that left each cell out."""
    free = period.earlier.open_land()
    cells = [np.flatnonzero(free & (folds == fold)) for fold in range(FOLDS)]
    sums = [
        np.tile(np.array([[whole.intercept], [curves.intercept]], np.float32), len(part))
        for curves, part in zip(by_fold, cells)
    ]
    for position, term in progress.each(list(enumerate(whole.terms))):
        measured = term.measure.of(period.earlier, progress)
        for curves, part, total in zip(by_fold, cells, sums):
            values = measured.take(part)
            total[0] += term.at(values)
            total[1] += curves.terms[position].at(values)
    maps = np.zeros((2, free.size), np.float32)
    for part, total in zip(cells, sums):
        maps[:, part] = total
    return maps.reshape(2, *free.shape)


def _yearly_weight(mosaic: Mosaic, log_odds: Floats, seed: int, progress: Progress, workers: Workers) -> float:
    """How strongly new building draws more within a period. Another weight must clearly beat the first."""
    batch = Batch(_merit_of_weight, (mosaic, log_odds, seed), _YEARLY_WEIGHTS, RUN_BYTES * log_odds.size)
    best, best_merit = 0.0, -1.0
    for weight, merit in zip(_YEARLY_WEIGHTS, workers.results(batch, progress)):
        if merit > _CLEAR_GAIN * best_merit:
            best, best_merit = weight, merit
    return best


def _merit_of_weight(shared: tuple[Mosaic, Floats, int], weight: float, progress: Progress) -> float:
    mosaic, log_odds, seed = shared
    grown = grow(mosaic.scenario(curve_rules(log_odds, mosaic.urban, weight, _WINDOW, progress)), seed, progress).urban
    return figure_of_merit(grown, mosaic.built, mosaic.open) or 0.0
