"""What a calibration gives: the model, its test on held-out land, and how to explain it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Generic, TypeVar

import numpy as np

from ..core.arrays import Floats, Mask, count
from ..core.progress import Progress
from ..engine.growth import Scenario, first_potential, grow
from ..measures.accuracy import Change
from ..measures.evaluation import Evaluation, evaluate_urban
from .model import Model, Origin
from .period import Period

Fitted = TypeVar("Fitted", bound=Model, covariant=True)  # noqa: PLC0105


@dataclass(frozen=True)
class Trial:
    """A simulation of a period whose outcome the model has not seen, at least on the `scored` land."""

    period: Period
    scenario: Scenario
    scored: Mask
    simulated: Mask

    @property
    def figure_of_merit(self) -> float | None:
        """On the scored land."""
        return figure_of_merit(self.simulated, self.period.later.urban, self.scored > self.scenario.urban)

    def evaluate(self, progress: Progress) -> Evaluation:
        """All the scores, as the evaluate tool gives them."""
        earlier, potential = self.period.earlier, first_potential(self.scenario, progress)
        if earlier.excluded is not None:
            potential[earlier.excluded] = np.nan  # ranks last, even among negative potentials
        return evaluate_urban(
            earlier.urban, self.simulated, self.period.later.urban, self.scored, potential, earlier.cell_size, progress
        )


def run_trial(period: Period, scenario: Scenario, scored: Mask, seed: int, progress: Progress) -> Trial:
    """Simulate a period, to be scored on some of its land."""
    return Trial(period, scenario, scored, grow(scenario, seed, progress).urban)


def figure_of_merit(simulated: Mask, observed: Mask, candidates: Mask) -> float | None:
    """The overlap of two maps on the candidate cells."""
    predicted, happened = simulated & candidates, observed & candidates
    hits = count(predicted & happened)
    return Change(hits, count(happened) - hits, count(predicted) - hits).figure_of_merit


def origin_of(trial: Trial, importance: Mapping[str, float]) -> Origin:
    """The record of a calibration. Importance is turned into shares."""
    period, merit = trial.period, trial.figure_of_merit
    total = sum(max(value, 0) for value in importance.values()) or 1
    shares = {
        name: round(max(float(importance[name]), 0) / total, 4)
        for name in sorted(importance, key=lambda name: -importance[name])
    }
    cell = float(f"{np.sqrt(np.prod(period.earlier.cell_size)):.6g}")
    return Origin(period.earlier_year, period.later_year, cell, period.later.urban_codes, merit, shares)


@dataclass(frozen=True)
class Response:
    """How a driver's whole effect, in log odds, goes with its plainest measure."""

    x: Floats
    log_odds: Floats
    is_distance: bool
    """Whether `x` is in metres, and not in the factor's own unit."""


@dataclass(frozen=True)
class Calibration(Generic[Fitted]):
    """A model, and what is known about it."""

    model: Fitted
    held_out: Trial
    responses: Mapping[str, Response] = field(default_factory=dict)
    cover_effects: Mapping[int, float] = field(default_factory=dict)
    """The mean log odds that land cover adds on each class."""
