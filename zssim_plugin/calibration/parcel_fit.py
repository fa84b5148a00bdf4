"""Calibrating the parcel model: a logistic regression, and then a search for the neighbourhood weight."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..core.arrays import Array, Floats, Mask
from ..core.progress import Progress
from ..core.text import listing, quoted, tr
from ..engine.parcels import HECTARE, NEIGHBOURHOOD_WEIGHT, Land, develop
from ..measures.accuracy import Comparison
from .logistic import fit_logistic
from .parcel_model import Factor, ParcelModel, Term

HIGHEST_WEIGHT = 5.0
_INTERVALS = 10
_PENALTY = 0.01
"""A normal prior with a standard deviation of 10 log odds for each standard deviation of a factor."""
_Z_95 = 1.959964
_STRIPS = 4
_FEW = 10


class Observed(NamedTuple):
    """The values of a factor on every parcel. NaN is a missing value."""

    factor: Factor
    values: Floats
    is_reference: bool = False
    """The class that the other classes of its field are compared with. Its coefficient is 0."""


class Estimate(NamedTuple):
    """A coefficient, and how well the parcels pin it down."""

    coefficient: float
    margin: float | None
    """Half the width of the 95 % interval, or None where the parcels give none."""
    remark: str = ""


@dataclass(frozen=True)
class Target:
    """The state that the model should bring about."""

    urban: Mask
    known: Mask
    """The parcels that have a state at both dates. Only they are fitted and scored."""
    is_plan: bool


class Search(NamedTuple):
    """How the model is run, to try each neighbourhood weight from 0 to the highest in ten equal intervals."""

    metres: float
    steps: int
    highest_weight: float
    seed: int


@dataclass(frozen=True)
class Calibration:
    """A fitted model with its evidence."""

    model: ParcelModel
    intercept: Estimate
    estimates: list[Estimate]
    """One for each term."""
    trials: dict[float, Comparison]
    """The score of each neighbourhood weight."""
    simulated: Mask
    held_out: Comparison | None
    neighbourhood_alone: Comparison

    @property
    def comparison(self) -> Comparison:
        """The score of the weight that was kept."""
        return self.trials[self.model.neighbourhood_weight]


def compare_areas(land: Land, simulated: Mask, target: Target) -> Comparison:
    """The area of each combination of initial, simulated and target state, so that every score is weighted by area."""
    areas = np.zeros(8, np.int64)
    np.add.at(areas, (4 * land.urban + 2 * simulated + target.urban)[target.known], land.areas[target.known])
    return Comparison(areas.reshape(2, 2, 2))


def _separates(values: Floats, outcome: Mask) -> bool:
    """Whether some threshold has all the developed parcels on one side and the rest on the other, ties aside."""
    built, rest = values[outcome], values[~outcome]
    return bool(built.min() >= rest.max() or built.max() <= rest.min())


class _Regression:
    """The factors of the parcels that could be built on, centred and scaled, with missing values at the mean."""

    def __init__(self, observed: Sequence[Observed], rows: Mask, outcome: Mask) -> None:
        self.observed, self.outcome = observed, outcome[rows]
        present = [item.values[rows][~np.isnan(item.values[rows])] for item in observed]
        self.means = [float(values.mean()) if len(values) else 0.0 for values in present]
        self.used = [
            k
            for k, values in enumerate(present)
            if len(values) and np.ptp(values) > 1e-12 * abs(self.means[k]) and not observed[k].is_reference
        ]
        centred = [np.nan_to_num(observed[k].values[rows] - self.means[k]) for k in self.used]
        self.scales = np.array([1.0, *(values.std() for values in centred)])
        self.design = np.column_stack([np.ones(len(self.outcome)), *centred]) / self.scales
        self.penalty = np.array([_PENALTY / 100] + [_PENALTY] * len(self.used))

    def estimates(self, progress: Progress) -> tuple[Estimate, list[Estimate]]:
        """The intercept and the coefficients, in the units of the factors."""
        fit = fit_logistic(self.design, self.outcome, self.penalty, progress)
        unscale = np.diag(1 / self.scales)
        unscale[0, 1:] = -np.array([self.means[k] for k in self.used]) / self.scales[1:]
        margins = _Z_95 * np.sqrt(np.maximum(np.diag(unscale @ fit.covariance @ unscale.T), 0))
        remarks = ["", *self._remarks(progress)]
        is_perfect = bool(self.used) and self._is_perfect(self.design @ fit.coefficients)
        if is_perfect:
            progress.warn(
                tr(
                    "The factors separate the developed parcels from the rest perfectly, so no coefficient has an "
                    "interval. Check that no factor gives away the target."
                )
            )
        found = [
            Estimate(float(value), None if remark or is_perfect else float(margin), remark)
            for value, margin, remark in zip(unscale @ fit.coefficients, margins, remarks)
        ]
        fitted = dict(zip(self.used, found[1:]))
        idle = [item.factor.label for k, item in enumerate(self.observed) if k not in fitted and not item.is_reference]
        if idle:
            progress.warn(
                tr(
                    "Constant on the open parcels, and so given a coefficient of 0: {factors}.",
                    factors=listing(map(quoted, idle)),
                )
            )
        return found[0], [
            fitted.get(k, Estimate(0.0, None, tr("Reference class") if item.is_reference else tr("Constant")))
            for k, item in enumerate(self.observed)
        ]

    def _is_perfect(self, scores: Floats) -> bool:
        return bool(scores[self.outcome].min() > scores[~self.outcome].max())

    def _remarks(self, progress: Progress) -> list[str]:
        """For each fitted factor, why its coefficient has no interval, if it has none."""
        columns = self.design[:, 1:]
        alike = np.abs(columns.T @ columns) / len(columns) > 1 - 1e-9
        labels = [quoted(self.observed[k].factor.label) for k in self.used]
        remarks = [""] * len(labels)
        for position in range(len(labels)):
            progress.check()
            twins = np.flatnonzero(alike[position])
            if len(twins) > 1:
                remarks[position] = tr("Identical to another factor")
                progress.warn(
                    tr(
                        "{factors} are identical but for their scale, so they share one effect. Keep one of them.",
                        factors=listing(labels[twin] for twin in twins),
                    )
                )
            if _separates(columns[:, position], self.outcome):
                remarks[position] = tr("Separates the parcels: trust its sign, not its size")
                progress.warn(
                    tr(
                        "{factor} separates the parcels: beyond some value, all or none of them are developed. Its "
                        "coefficient is held finite by a penalty, so trust its sign and not its size.",
                        factor=labels[position],
                    )
                )
        return remarks

    def held_out_scores(self, folds: Array, progress: Progress) -> Floats | None:
        """The score of each parcel by a fit that never saw its fold.

        None if some such fit has one outcome only, or if there is no factor: the folds' intercepts would then decide.
        """
        if not self.used:
            return None
        scores = np.zeros(len(folds))
        for fold in progress.each(np.unique(folds).tolist()):
            seen = folds != fold
            if len(np.unique(self.outcome[seen])) < 2:
                return None
            fit = fit_logistic(self.design[seen], self.outcome[seen], self.penalty, progress)
            scores[~seen] = self.design[~seen] @ fit.coefficients
        return scores


def block_folds(centres: Floats) -> Array:
    """Four folds of four blocks each. The 16 blocks hold equal numbers of parcels, and no two of a fold are level."""
    column = np.argsort(np.argsort(centres[:, 0], kind="stable")) * _STRIPS // len(centres)
    folds = np.zeros(len(centres), int)
    for strip in np.unique(column):
        members = np.flatnonzero(column == strip)
        row = np.argsort(np.argsort(centres[members, 1], kind="stable")) * _STRIPS // len(members)
        folds[members] = (row + strip) % _STRIPS
    return folds


def _even_steps(areas: Array, steps: int, progress: Progress) -> Floats:
    """The hectares of each step, for the parcels that the target develops."""
    step = areas.sum() / steps
    too_large = areas[areas > step]
    if too_large.sum() > areas.sum() / 10:
        progress.warn(
            tr(
                "{percent:.0f} % of the target's growth is on parcels larger than one step of {hectares:,.4g} ha, "
                "which the model will mostly pass over. Run Subdivide parcels first, or take fewer steps [STEPS].",
                percent=100 * (too_large.sum() / areas.sum()),
                hectares=step / HECTARE,
            )
        )
    return np.full(steps, step / HECTARE)


def calibrate(
    land: Land,
    target: Target,
    observed: Sequence[Observed],
    centres: Floats,
    search: Search,
    progress: Progress,
) -> Calibration:
    """Fit the coefficients, then keep the neighbourhood weight of the best kappa: the lowest, if several tie."""
    metres, steps, highest, seed = search
    weights = [highest * step / _INTERVALS for step in range(_INTERVALS + 1)]
    regression = _Regression(observed, land.available, target.urban)
    rarer = int(min(regression.outcome.sum(), (~regression.outcome).sum()))
    if rarer < _FEW * len(regression.used):
        progress.warn(
            tr(
                "Only {count:,} open parcels have the rarer outcome, for {factors} coefficients. Fewer than {few} "
                "for each makes them unreliable: use fewer factors, or more parcels.",
                count=rarer,
                factors=len(regression.used),
                few=_FEW,
            )
        )
    intercept, estimates = regression.estimates(progress)
    terms = tuple(
        Term(item.factor, estimate.coefficient, mean)
        for item, estimate, mean in zip(observed, estimates, regression.means)
    )
    fixed = ParcelModel(intercept.coefficient, terms, 0.0, metres)
    suitability = fixed.suitability(len(land.areas), (item.values for item in observed))
    hectares = _even_steps(land.areas[target.known & target.urban & ~land.urban], steps, progress)

    def simulate(scores: Floats, weight: float, part: Progress) -> Mask:
        return develop(land, scores, weight, hectares, 0, seed, part).urban

    maps = {weight: simulate(suitability, weight, part) for weight, part in progress.part(0, 0.8).parts(weights)}
    trials = {weight: compare_areas(land, urban, target) for weight, urban in maps.items()}
    best = max(weights, key=lambda weight: trials[weight].matrix.kappa or 0.0)
    if best == weights[-1]:
        progress.warn(
            tr(
                "The best neighbourhood weight, {weight:g}, is the highest that was tried. A higher one may do "
                "better: raise [MAX_W_NEIGHBOURHOOD].",
                weight=best,
            )
        )
    alone = simulate(np.zeros(len(land.areas)), NEIGHBOURHOOD_WEIGHT, progress.part(0.8, 0.85))
    held_out, scores = None, regression.held_out_scores(block_folds(centres[land.available]), progress.part(0.85, 0.95))
    if scores is not None:
        suitability[land.available] = scores
        held_out = compare_areas(land, simulate(suitability, best, progress.part(0.95, 1)), target)
    model = ParcelModel(intercept.coefficient, terms, best, metres)
    return Calibration(model, intercept, estimates, trials, maps[best], held_out, compare_areas(land, alone, target))
