"""Runs of one scenario under other weights. They need only arrays, so that they can go to any thread or worker."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..core.arrays import Cells, Floats, Mask, strips
from ..core.progress import Progress
from ..engine.growth import Scenario, grow
from ..engine.neighbourhood import Window
from ..engine.pool import Rules
from .applying import CurveRules, refreshing
from .ensemble import RUN_BYTES
from .model import URBAN_DRIVER
from .workers import Batch

_CURVE_BYTES = 36
"""For each cell: a learned model measures the urban land anew in each run."""


@dataclass(frozen=True)
class Layers:
    """The maps of one stage, which no experiment alters."""

    factors: Mapping[str, Floats]
    excluded: Mask | None
    alpha: float


@dataclass(frozen=True)
class Weights:
    """What an experiment sets in one stage."""

    factors: Mapping[str, float]
    neighbourhood: float
    window: Window


@dataclass(frozen=True)
class Experiments:
    """What all the runs share. The scenario's own stages are not used."""

    scenario: Scenario
    layers: Mapping[int, Layers]
    seed: int
    curves: CurveRules | None = None

    def batch(self, jobs: Sequence[Mapping[int, Weights]]) -> Batch[Experiments, Mapping[int, Weights], Cells]:
        """A run for each set of weights by year, which gives the cells that it builds on."""
        size = (RUN_BYTES + (_CURVE_BYTES if self.curves else 0)) * self.scenario.urban.size
        return Batch(Experiments._run, replace(self, scenario=replace(self.scenario, stages={})), jobs, size)

    def _run(self, weights: Mapping[int, Weights], progress: Progress) -> Cells:
        curves = self.curves.copy() if self.curves else None
        stages = {
            year: partial(_rules, layers, weights[year], curves, progress.still())
            for year, layers in self.layers.items()
        }
        scenario = refreshing(replace(self.scenario, stages=stages), curves.model if curves else None)
        return np.concatenate(grow(scenario, self.seed, progress).built)


def _rules(layers: Layers, weights: Weights, curves: CurveRules | None, progress: Progress, urban: Mask) -> Rules:
    if curves:
        rules = curves.rules(urban, layers.factors, {URBAN_DRIVER: weights.neighbourhood, **weights.factors}, progress)
        return replace(rules, excluded=layers.excluded, alpha=layers.alpha)
    total = np.zeros(urban.shape, np.float32)
    for rows in progress.each(strips(urban.shape)):
        for name, values in layers.factors.items():
            total[rows] += values[rows] * np.float32(weights.factors[name])
    return Rules(total, weights.neighbourhood, weights.window, layers.excluded, layers.alpha)
