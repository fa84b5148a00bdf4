"""What drives growth in a learned model, in terms that a planner can check against the city."""

from __future__ import annotations

import numpy as np

from ..core.arrays import Floats
from .curves import Curves, Sample
from .model import COVER_DRIVER
from .result import Response

_RESPONSE_POINTS = 14


def _contributions(sample: Sample, curves: Curves) -> dict[str, Floats]:
    """The log odds that each driver adds at each cell of the sample."""
    sums: dict[str, Floats] = {}
    for term in curves.terms:
        sums[term.driver] = sums.get(term.driver, 0) + term.at(sample.values[sample.measures.index(term.measure)])
    return sums


def importance(sample: Sample, by_fold: list[Curves], seed: int) -> dict[str, float]:
    """How much worse the log loss on held-out land gets when a driver's values are shuffled among the cells."""
    folds = [_contributions(sample, curves) for curves in by_fold]
    unseen = {driver: np.choose(sample.folds, [fold[driver] for fold in folds]) for driver in folds[0]}
    weights = np.where(sample.built, 1 / max(sample.built.sum(), 1), 1 / max((~sample.built).sum(), 1))
    total = sum(unseen.values(), np.zeros(len(weights)))
    total -= np.average(total, weights=weights)  # built and unbuilt land weigh the same here
    order = np.random.default_rng(seed % 2**32).permutation(len(weights))

    def loss(scores: Floats) -> float:
        return float(weights @ np.logaddexp(0, np.where(sample.built, -scores, scores)))

    return {driver: loss(total - part + part[order]) - loss(total) for driver, part in unseen.items()}


def responses(sample: Sample, curves: Curves, cell_metres: float) -> dict[str, Response]:
    """For each driver but land cover, its mean effect along its first measure.

    A driver's terms overlap and offset one another, so only their sum can be read.
    """
    found = {}
    for driver, effect in _contributions(sample, curves).items():
        measure = next(term.measure for term in curves.terms if term.driver == driver)
        values = sample.values[sample.measures.index(measure)].astype(float)
        known = ~np.isnan(values)
        if driver != COVER_DRIVER:
            to_metres = {"urban_distance": np.exp, "closeness": np.expm1}.get(measure.kind)
            x = to_metres(values[known]) * cell_metres if to_metres else values[known]
            edges = np.unique(
                np.quantile(
                    x[sample.built[known]] if to_metres and sample.built[known].sum() > 100 else x,
                    np.linspace(0, 0.99, _RESPONSE_POINTS),
                )
            )
            bins = np.searchsorted(edges, x)
            cells = np.bincount(bins)[: max(len(edges), 2)]
            mean_x, mean_effect = (
                np.bincount(bins, series)[: len(cells)][cells > 0] / cells[cells > 0] for series in (x, effect[known])
            )
            found[driver] = Response(mean_x, mean_effect, to_metres is not None)
    return found


def cover_effects(sample: Sample, curves: Curves) -> dict[int, float]:
    """The mean log odds that land cover adds on each class of open land."""
    effect = _contributions(sample, curves).get(COVER_DRIVER)
    classes = {
        measure.code: values > 0 for measure, values in zip(sample.measures, sample.values) if measure.kind == "cover"
    }
    return (
        {} if effect is None else {code: float(effect[cells].mean()) for code, cells in classes.items() if cells.any()}
    )
