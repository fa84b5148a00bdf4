"""The two kinds of calibrated growth model."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Union

import numpy as np

from ..core.arrays import Array, Floats, Mask, count, spans
from ..core.progress import Progress
from ..engine.neighbourhood import Window, count_neighbours
from ..engine.pool import Rules
from .features import COVER_KINDS, URBAN_KINDS, Measure, Place

URBAN_DRIVER, COVER_DRIVER = "(urban land)", "(land cover)"
LOG_ODDS_SPAN = 20.0
"""A learned potential is 1 + log odds ÷ this, so that it is positive like a weighted one."""
MOMENTUM_STEP = 1 / 16
WAS_URBAN = -128
_SAME_CITY = 0.7


@dataclass(frozen=True)
class Term:
    """A response curve: straight between its points, and level beyond them."""

    measure: Measure
    x: Floats
    log_odds: Floats

    @property
    def driver(self) -> str:
        """What the planner knows this term as: urban land, land cover, or the name of a factor."""
        kind = self.measure.kind
        return URBAN_DRIVER if kind in URBAN_KINDS else COVER_DRIVER if kind in COVER_KINDS else self.measure.factor

    def at(self, values: Floats) -> Floats:
        """The log odds that these values add. A missing value adds 0, which is the average."""
        flat, added = values.reshape(-1), np.empty(values.size, np.float32)
        for span in spans(len(flat), 1 << 16):
            added[span] = np.interp(flat[span], self.x, self.log_odds)
        added[np.isnan(added)] = 0
        return added.reshape(values.shape)


@dataclass(frozen=True)
class Momentum:
    """Log odds that belong to the calibrated city itself, in steps of `MOMENTUM_STEP`, or `WAS_URBAN`."""

    steps: Array

    def fits(self, urban: Mask) -> bool:
        """Whether a map shows the same city, on the same cells, after the calibration period."""
        if urban.shape != self.steps.shape:
            return False
        was_urban = self.steps == WAS_URBAN
        return count(urban & was_urban) >= _SAME_CITY * count(was_urban)

    def log_odds(self) -> Floats:
        """The map of what it adds."""
        return np.where(self.steps == WAS_URBAN, 0, self.steps) * np.float32(MOMENTUM_STEP)


@dataclass(frozen=True)
class Origin:
    """What a model was fitted to, and how it did there."""

    earlier_year: int
    later_year: int
    cell_metres: float
    urban_codes: tuple[int, ...]
    figure_of_merit: float | None
    importance: Mapping[str, float]
    """Each driver's share in the model's skill, highest first."""


@dataclass(frozen=True)
class CurveModel:
    """The log odds of being built on within one period are a sum of response curves."""

    origin: Origin
    intercept: float
    terms: tuple[Term, ...]
    yearly_weight: float
    """The log odds that a cell gains when its whole window has been built on since the curves were last applied."""
    window: Window
    disturbance: float
    momentum: Momentum | None = None

    @property
    def factors(self) -> list[str]:
        """The names of the factors that it needs."""
        return list(dict.fromkeys(term.measure.factor for term in self.terms if term.measure.factor))

    def without_cover(self) -> CurveModel:
        """For a map whose classes are not those of the calibration."""
        return replace(self, terms=tuple(term for term in self.terms if term.driver != COVER_DRIVER))

    def log_odds(self, place: Place, driver: str, progress: Progress) -> Floats:
        """The map of what one driver adds."""
        total = np.zeros(place.urban.shape, np.float32)
        inside = np.zeros(count(place.valid), np.float32)
        for term in progress.each([term for term in self.terms if term.driver == driver]):
            inside += term.at(term.measure.of(place, progress)[place.valid])
        total[place.valid] = inside
        return total


def curve_rules(log_odds: Floats, urban: Mask, yearly_weight: float, window: Window, progress: Progress) -> Rules:
    """The engine's rules. The curves have counted today's urban land, so only later building adds the yearly weight."""
    weight = yearly_weight / LOG_ODDS_SPAN
    suitability = log_odds / np.float32(LOG_ODDS_SPAN) + np.float32(1)
    if weight:
        suitability -= count_neighbours(urban, window, progress) * np.float32(weight / window.size)
    return Rules(suitability, weight, window)


@dataclass(frozen=True)
class WeightedFactor:
    """A factor of the thesis's model, which scores 0 at `minimum` and 1 at `maximum`."""

    name: str
    weight: float
    minimum: float
    maximum: float


@dataclass(frozen=True)
class WeightModel:
    """The thesis's weighted sum."""

    origin: Origin
    weighted: tuple[WeightedFactor, ...]
    neighbourhood_weight: float
    window: Window
    disturbance: float

    @property
    def factors(self) -> list[str]:
        """The names of the factors that it needs."""
        return [factor.name for factor in self.weighted]


Model = Union[CurveModel, WeightModel]
