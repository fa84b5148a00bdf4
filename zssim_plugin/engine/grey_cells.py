"""The grey-cell model of Yeh and Li (2001): open land gathers a grey value, and is urban once that reaches 1."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from ..core.arrays import Cells, Floats, Mask, spans, strips
from ..core.progress import Progress
from .arrival import arrivals
from .chance import cell_hashes, disturbance
from .neighbourhood import Shape, Window, count_neighbours, neighbours
from .ranking import best_cells

MOST_DRAWS = 500
"""Once the cells of the edge have had this many draws each, on average, the disturbance is replaced by its mean."""
_OVERHEAD = 100
"""The draws that an iteration counts for besides its cells, so that slow growth on a short edge ends promptly too."""
_STEEPEST = 400.0
"""FORM stops falling at e⁻⁴⁰⁰, so that distance alone never closes land."""
_SLOWEST = 1e-280
_ALMOST_URBAN = 0.999


class Preset(IntEnum):
    """In the order of the PRESET parameter, which is the paper's."""

    MONOCENTRIC = 0
    POLYCENTRIC = 1
    MONOCENTRIC_ENVIRONMENTAL = 2
    POLYCENTRIC_ENVIRONMENTAL = 3
    DISPERSED = 4
    HIGHLY_DISPERSED = 5
    VERY_HIGHLY_DISPERSED = 6
    CUSTOM = 7


class Recipe(NamedTuple):
    """What tells one urban form from another."""

    alpha: float
    main_weight: float = 0.0
    sub_weight: float = 0.0
    environmental: bool = False


RECIPES = {
    Preset.MONOCENTRIC: Recipe(0, 1, 0),
    Preset.POLYCENTRIC: Recipe(0, 0, 1),
    Preset.MONOCENTRIC_ENVIRONMENTAL: Recipe(0, 1, 0, environmental=True),
    Preset.POLYCENTRIC_ENVIRONMENTAL: Recipe(0, 0, 1, environmental=True),
    Preset.DISPERSED: Recipe(1),
    Preset.HIGHLY_DISPERSED: Recipe(5),
    Preset.VERY_HIGHLY_DISPERSED: Recipe(10),
}


def blended_distance(distances: Sequence[tuple[Floats, float]]) -> Floats:
    """√(Σ w²·d²) ÷ √(Σ w²), from pairs of distance and weight."""
    length = math.hypot(*(weight for _, weight in distances))
    return np.sqrt(sum((distance * np.float32(weight / length)) ** 2 for distance, weight in distances))


def default_decay(mean_distance: float, final_area: float) -> float:
    """A β that scales with the city: 2 ÷ the mean distance of its urban land from the centres.

    That distance is taken to be at least what it would be in a round city of the final area.
    """
    return 2 / max(mean_distance, 2 / 3 * math.sqrt(final_area / math.pi))


def form_score(distance: Floats, beta: float) -> Floats:
    """FORM = exp(−β·d)."""
    return np.exp(-np.minimum(beta * distance.astype(np.float64), _STEEPEST))


def environment_score(layers: Sequence[tuple[Floats, float]], power: float, progress: Progress) -> Floats:
    """ENV = Σ w·(1 − E)^k, from pairs of E and weight."""
    total = np.zeros(layers[0][0].shape)
    for rows in progress.each(strips(total.shape)):
        for values, weight in layers:
            total[rows] += weight * (1 - values[rows].astype(np.float64)) ** power
    return total


@dataclass(frozen=True)
class GreyGrowth:
    """The end of a run."""

    urban: Mask
    built: Cells
    iterations: Floats
    """The iteration in which each of `built` turned urban."""
    grey: Floats
    """1 on urban land, and less on all other land."""
    averaged: bool
    """Whether the run went on with the mean of the disturbance."""

    def order(self) -> Floats:
        """For new land, 1 + the cells built in earlier iterations. 0 for older urban land, and −1 for open land."""
        order = self.urban.astype(np.float32) - 1
        order.flat[self.built] = 1 + np.searchsorted(np.sort(self.iterations), self.iterations)
        return order


class _Run:
    def __init__(self, urban: Mask, rate: Floats, wanted: int, window: Window, seed: int, progress: Progress) -> None:
        self.urban, self.wanted, self._window, self._seed = urban.copy(), wanted, window, seed
        self._gain = np.where(urban | (rate < _SLOWEST), 0, rate / (math.pi * window.radius**2)).ravel()
        self._counts = count_neighbours(urban, window, progress).ravel()
        self.edge = np.flatnonzero((self._counts > 0) & (self._gain > 0))
        self.grey = np.zeros(urban.size)
        self.built, self.iterations = [self.edge[:0]], [np.zeros(0)]
        self.draws_left = MOST_DRAWS * (self.edge.size + _OVERHEAD)

    @property
    def goes_on(self) -> bool:
        return self.wanted > 0 and self.edge.size > 0

    def _build(self, cells: Cells, iterations: Floats) -> None:
        self.urban.flat[cells] = True
        self._gain[cells] = 0
        self.built.append(cells)
        self.iterations.append(iterations)
        self.wanted -= cells.size

    def draw(self, iteration: int, alpha: float, progress: Progress) -> None:
        """One iteration, with a fresh disturbance for each cell of the edge."""
        edge = self.edge
        self.draws_left -= edge.size + _OVERHEAD
        chance = disturbance(cell_hashes(edge, self._seed, iteration), alpha)
        self.grey[edge] = grey = self.grey[edge] + self._gain[edge] * self._counts[edge] * chance
        ripe = grey >= 1
        if not ripe.any():
            return
        turned = best_cells(grey[ripe] - 1, edge[ripe], self.wanted, self._seed)
        self._build(turned, np.full(turned.size, float(iteration)))
        parts = [edge[~ripe]]
        for cells in neighbours(turned, self._window, self.urban.shape):
            progress.check()
            parts.append(cells[(self._counts[cells] == 0) & (self._gain[cells] > 0)])
            self._counts[cells] += 1
        self.edge = np.concatenate(parts)
        self.draws_left += MOST_DRAWS * (self.edge.size - parts[0].size)

    def finish(self, done: int, bracket: float, progress: Progress) -> None:
        """All the iterations after the first `done`, with a constant in place of the disturbance."""
        need = np.full(self.grey.size, np.inf)
        for span in spans(need.size):
            progress.check()
            np.divide(1 - self.grey[span], bracket * self._gain[span], out=need[span], where=self._gain[span] > 0)
        found = arrivals(self.urban, self.edge, need.reshape(self.urban.shape), self.wanted, self._window, progress)
        excess = (found.received - need[found.cells]) * bracket * self._gain[found.cells]
        self.grey[found.cells] = 1 + excess
        early, last = found.iterations < found.last, found.iterations == found.last
        self._build(found.cells[early], done + found.iterations[early])
        turned = best_cells(np.minimum(excess[last], 1e38), found.cells[last], self.wanted, self._seed)
        self._build(turned, np.full(turned.size, done + found.last))


def grow_grey(
    urban: Mask, rate: Floats, demand: int, alpha: float, radius: int, seed: int, progress: Progress
) -> GreyGrowth:
    """Add ΔG = [1 + (−ln γ)^α] · q/(π·l²) · rate until `demand` cells have turned, or no cell gains any more.

    `rate` is FORM · ENV, and 0 where building is forbidden. In the last iteration the highest grey values win.
    """
    run, done = _Run(urban, rate, demand, Window(radius, Shape.CIRCLE), seed, progress), 0
    while alpha and run.goes_on and run.draws_left > 0:
        done += 1
        run.draw(done, alpha, progress)
        progress.reach(1 - run.wanted / demand)
    averaged = bool(alpha) and run.goes_on
    if run.goes_on:
        run.finish(done, 1 + math.gamma(1 + alpha), progress.part(1 - run.wanted / demand, 1))
    grey = np.clip(run.grey, 0, _ALMOST_URBAN).astype(np.float32).reshape(urban.shape)
    grey[run.urban] = 1
    return GreyGrowth(run.urban, np.concatenate(run.built), np.concatenate(run.iterations), grey, averaged)
