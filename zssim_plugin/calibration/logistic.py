"""Penalised logistic regression, by Newton's method."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import linalg
from scipy.special import expit

from ..core.arrays import Floats, Mask
from ..core.progress import Progress

_MOST_STEPS = 60
_CHUNK = 8192


@dataclass(frozen=True)
class Fit:
    """The coefficients of the columns of a design, and their covariance by the Laplace approximation."""

    coefficients: Floats
    covariance: Floats


def fit_logistic(
    design: Floats,
    outcome: Mask,
    penalty: Floats,
    progress: Progress,
    weights: Floats | None = None,
    start: Floats | None = None,
    expected: Floats | None = None,
) -> Fit:
    """Minimise the weighted log loss plus ½ dᵀ·penalty·d, where d is the coefficients less those `expected` (0).

    The design holds its own column of ones. `penalty` is a matrix, or its diagonal. Any positive penalty gives a finite
    answer, even where columns are constant, are copies of each other, or separate the outcomes perfectly.
    """
    penalty = np.diag(penalty) if penalty.ndim == 1 else penalty
    weights = np.ones(len(outcome)) if weights is None else weights
    centre = np.zeros(design.shape[1]) if expected is None else expected
    coefficients = centre if start is None else start

    def loss_at(trial: Floats) -> tuple[float, Floats]:
        scores = (design @ trial.astype(design.dtype)).astype(float)
        return float(
            weights @ (np.logaddexp(0, scores) - outcome * scores) + (trial - centre) @ penalty @ (trial - centre) / 2
        ), scores

    loss, scores = loss_at(coefficients)
    for _ in range(_MOST_STEPS):
        chance = expit(scores)
        gradient, hessian = penalty @ (coefficients - centre), penalty + 1e-9 * np.eye(len(penalty))
        for first in range(0, len(design), _CHUNK):
            progress.check()
            rows = slice(first, first + _CHUNK)
            gradient += (weights[rows] * (chance[rows] - outcome[rows])).astype(design.dtype) @ design[rows]
            scaled = (
                design[rows] * np.sqrt(weights[rows] * chance[rows] * (1 - chance[rows])).astype(design.dtype)[:, None]
            )
            hessian += scaled.T @ scaled
        step = np.linalg.solve(hessian, gradient)
        for size in 0.5 ** np.arange(20):  # halve a step that overshoots
            trial_loss, trial_scores = loss_at(coefficients - size * step)
            if trial_loss <= loss:
                break
        else:
            break
        gain, loss, scores, coefficients = loss - trial_loss, trial_loss, trial_scores, coefficients - size * step
        if gain < (1e-12 if design.dtype == np.float64 else 1e-5) * (1 + loss):
            break
    return Fit(coefficients, linalg.pinvh(hessian))
