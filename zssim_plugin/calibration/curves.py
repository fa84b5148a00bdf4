"""Fitting response curves to a sample of cells.

No one logistic model is best in every city, and the steadiest is the mean of several: with straight and with bent
responses, with land cover and without. All are sums over the same measures, so their mean is one set of curves.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..core.arrays import Array, Floats, Mask
from ..core.progress import Progress
from .features import COVER_KINDS, FACTOR_KINDS, Measure
from .logistic import fit_logistic
from .model import Term

_BENDS = (0.2, 0.4, 0.6, 0.8)
_PENALTY = 10.0
_FIRM_PENALTY = 0.03
"""For each built cell of the sample. It does not fade as the sample grows, since the next period will differ anyway."""
_ODDS = 2.0
"""The unbuilt cells weigh at most this many times as much as the built ones."""


@dataclass(frozen=True)
class Sample:
    """Built and unbuilt cells of open land, with what was measured at each."""

    measures: list[Measure]
    values: Floats
    """A row for each measure."""
    built: Mask
    unbuilt_weight: float
    """How many unbuilt cells of the map each one stands for, if a built one stands for one."""
    folds: Array


@dataclass(frozen=True)
class Curves:
    """Log odds, as an intercept and a term for each measure that varies."""

    intercept: float
    terms: tuple[Term, ...]


@dataclass(frozen=True)
class _Basis:
    """A straight line over the range of a measure, and a bend at each inner knot, scaled and centred."""

    measure: Measure
    row: int
    knots: Floats
    heights: Floats
    """A row for each function, with its height at each knot."""
    spread: float


def _basis(measure: Measure, row: int, values: Floats) -> _Basis | None:
    known = values[~np.isnan(values)].astype(float)
    if not known.size or known.min() == known.max():
        return None
    low, high = np.quantile(known, [0.001, 0.999]) if measure.kind in FACTOR_KINDS else (known.min(), known.max())
    low, high = (low, high) if low < high else (known.min(), known.max())
    is_cover = measure.kind in COVER_KINDS
    inner = [] if is_cover else np.quantile(known, _BENDS)
    knots = np.unique([float(f"{knot:.7g}") for knot in (low, *inner, high)])
    if len(knots) < 2:
        return None
    known = np.clip(known, knots[0], knots[-1])
    spread = max(
        float(known.std()), 0.25 if is_cover else 1e-3 * (high - low)
    )  # a rare class must not get a huge effect
    heights = [np.maximum(knots - knot, 0) - np.maximum(known - knot, 0).mean() for knot in knots[:-1]]
    return _Basis(measure, row, knots, np.array(heights) / spread, spread)


class CurveFitter:
    """Fits one sample, whole or with a fold left out."""

    def __init__(self, sample: Sample) -> None:
        self._sample = sample
        found = (_basis(measure, row, sample.values[row]) for row, measure in enumerate(sample.measures))
        self._bases = [basis for basis in found if basis]
        functions = [(basis, k) for basis in self._bases for k in range(len(basis.heights))]
        self._design = np.ones((len(sample.built), 1 + len(functions)), np.float32)
        for column, (basis, k) in enumerate(functions, 1):
            self._design[:, column] = np.nan_to_num(np.interp(sample.values[basis.row], basis.knots, basis.heights[k]))
        straight = np.array([True] + [k == 0 for _, k in functions])
        bare = np.array([True] + [basis.measure.kind not in COVER_KINDS for basis, _ in functions])
        self._members = [(straight & bare, False), (bare, False), (straight, True), (np.ones_like(bare), False)]
        # With little growth to learn from, a fit falls back on this: twice as far from the city, half the odds.
        self._expected = np.array(
            [0.0] + [-basis.spread * (k == 0 and basis.measure.kind == "urban_distance") for basis, k in functions]
        )
        self._latest: dict[int, Floats] = {}

    def fit(self, progress: Progress, without_fold: int | None = None) -> Curves:
        """The mean of the members, with the intercept that gives the true share of built land."""
        sample = self._sample
        used = np.ones(len(sample.built), bool) if without_fold is None else sample.folds != without_fold
        built = sample.built[used]
        successes = int(built.sum())
        unbuilt_weight = min(sample.unbuilt_weight, _ODDS * max(successes, 1) / max(len(built) - successes, 1))
        weights, mean = np.where(built, 1.0, unbuilt_weight), np.zeros(self._design.shape[1])
        for member, (columns, is_firm) in progress.each(list(enumerate(self._members))):
            penalty = np.full(int(columns.sum()), max(_PENALTY, _FIRM_PENALTY * successes * is_firm))
            penalty[0] = 1e-2
            design = self._design[np.ix_(used, columns)]
            fit = fit_logistic(
                design, built, penalty, progress, weights, self._latest.get(member), self._expected[columns]
            )
            self._latest[member] = fit.coefficients  # only a starting point: the next optimum does not depend on it
            mean[columns] += fit.coefficients / len(self._members)
        parts = np.split(mean[1:], np.cumsum([len(basis.heights) for basis in self._bases]))
        terms = tuple(
            Term(basis.measure, basis.knots, np.round(part @ basis.heights, 4))
            for basis, part in zip(self._bases, parts)
        )
        return Curves(round(float(mean[0] + np.log(unbuilt_weight / sample.unbuilt_weight)), 4), terms)
