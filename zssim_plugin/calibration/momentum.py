"""What the curves cannot know about a place: land that outgrew them tends to go on doing so."""

from __future__ import annotations

import numpy as np
from scipy.special import expit

from ..core.arrays import Floats
from ..core.progress import Progress
from .features import window_mean
from .model import MOMENTUM_STEP, WAS_URBAN, Momentum
from .period import Period

_WINDOWS = (5, 15, 47)
_TRUST = 0.5
_PRIOR_CELLS = 2.0
"""Added to both counts, which shrinks the ratio towards 1 where little was expected or built."""
_IN_TRANSITION = 0.5
"""Log odds for open land whose class has just changed: it was cleared, or the maps are unsure of it."""


def fit_momentum(period: Period, log_odds: Floats, progress: Progress) -> Momentum:
    """Half the log ratio of observed to fitted growth around each cell, at three scales."""
    earlier, later = period.earlier, period.later
    expected = expit(log_odds) * earlier.open_land()
    expected *= np.float32(period.built.sum() / max(float(expected.sum(dtype=float)), 1e-9))
    total = np.zeros(expected.shape, np.float32)
    for window in progress.each(_WINDOWS):
        for sign, cells in ((1, period.built), (-1, expected)):
            around = window_mean(window_mean(cells, window, progress), window, progress)
            total += np.float32(sign * _TRUST / len(_WINDOWS)) * np.log(
                around * np.float32(window**2) + np.float32(_PRIOR_CELLS)
            )
    if earlier.urban_codes == later.urban_codes:  # or the two maps may not share a legend
        same_code = np.array(
            [later.codes.index(code) if code in later.codes else -1 for code in earlier.codes] + [-1], np.int16
        )
        changed = (same_code.take(earlier.cover, mode="clip") != later.cover) & earlier.valid
        total += changed * np.float32(_IN_TRANSITION)
    steps = np.clip(np.rint(total / MOMENTUM_STEP), -127, 127).astype(np.int8)
    steps[~later.valid] = 0
    steps[later.urban] = WAS_URBAN
    return Momentum(steps)
