"""Straight lines through the logarithms of two quantities, from which fractal dimensions are read."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..core.arrays import Floats

FEWEST_POINTS = 4
"""For one line. Two joined lines need twice as many."""


@dataclass(frozen=True)
class Fit:
    """Points as common logarithms, and the line through them. With too few points there is no line."""

    x: Floats
    y: Floats
    needed: int
    slopes: tuple[float, ...] = ()
    fitted: Floats | None = None
    bend: float | None = None
    """Where two lines meet, in the unit of the points and not as a logarithm."""

    def slope(self, piece: int = 0, *, times: float = 1) -> float | None:
        """`times` × the slope of one of the lines."""
        return times * self.slopes[piece] if self.slopes else None

    @property
    def r_squared(self) -> float | None:
        """The share of the variance that the line explains, from 0 to 1. Undefined where the points do not vary."""
        variance = float(np.var(self.y)) if self.slopes else 0
        return 1 - float(np.var(self.y - self.fitted)) / variance if variance > 1e-20 else None


def _least_squares(terms: list[Floats], y: Floats) -> tuple[Floats, Floats]:
    design = np.column_stack([*terms, np.ones_like(y)])
    coefficients = np.linalg.lstsq(design, y, rcond=None)[0]
    return coefficients[:-1], design @ coefficients


def fit_line(sizes: Floats, amounts: Floats) -> Fit:
    """The least-squares line of log amount on log size."""
    x, y = np.log10(sizes), np.log10(amounts)
    if x.size < FEWEST_POINTS:
        return Fit(x, y, FEWEST_POINTS)
    slopes, fitted = _least_squares([x], y)
    return Fit(x, y, FEWEST_POINTS, tuple(slopes.tolist()), fitted)


def fit_two_lines(sizes: Floats, amounts: Floats) -> Fit:
    """Two lines that meet at the one of the rising `sizes` which leaves the least squared error."""
    x, y = np.log10(sizes), np.log10(amounts)
    if x.size < 2 * FEWEST_POINTS:
        return Fit(x, y, 2 * FEWEST_POINTS)
    trials = {
        bend: _least_squares([np.minimum(x - bend, 0), np.maximum(x - bend, 0)], y)
        for bend in x[FEWEST_POINTS - 1 : 1 - FEWEST_POINTS].tolist()
    }
    bend = min(trials, key=lambda trial: float(np.var(y - trials[trial][1])))
    return Fit(x, y, 2 * FEWEST_POINTS, tuple(trials[bend][0].tolist()), trials[bend][1], 10**bend)
