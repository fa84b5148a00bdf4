"""How well a simulated map agrees with an observed one, cell by cell. An undefined ratio is None."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..core.arrays import Array, Mask, strips
from ..core.progress import Progress

STAYED, HIT, MISS, FALSE_ALARM, URBAN_AT_START, WRONG_HIT = range(6)
OPEN, URBAN = 0, 1


def ratio(part: float, whole: float) -> float | None:
    """`part` ÷ `whole`, or None if the divisor is zero."""
    return part / whole if whole else None


@dataclass(frozen=True)
class ErrorMatrix:
    """Counts of cells, with a row for each simulated class and a column for each observed one."""

    counts: Array

    @cached_property
    def _margins(self) -> tuple[list[int], list[int], int, int]:
        """Simulated totals, observed totals, agreeing cells and all cells, as integers that cannot overflow."""
        simulated, observed = self.counts.sum(axis=1).tolist(), self.counts.sum(axis=0).tolist()
        return simulated, observed, int(np.trace(self.counts)), sum(simulated)

    @property
    def overall_accuracy(self) -> float | None:
        """The share of cells that agree, from 0 to 1."""
        _, _, agreeing, total = self._margins
        return ratio(agreeing, total)

    @property
    def kappa(self) -> float | None:
        """Cohen's (p₀ − pₑ) ÷ (1 − pₑ): 1 is full agreement, and 0 is what the class totals give by chance."""
        simulated, observed, agreeing, total = self._margins
        chance = sum(a * b for a, b in zip(simulated, observed))
        return ratio(agreeing * total - chance, total * total - chance)

    @property
    def quantity_disagreement(self) -> float | None:
        """The share of cells that must disagree because the class totals differ (Pontius and Millones 2011)."""
        simulated, observed, _, total = self._margins
        return ratio(sum(abs(a - b) for a, b in zip(simulated, observed)) / 2, total)

    @property
    def allocation_disagreement(self) -> float | None:
        """The rest of the disagreement: the share of cells that swapping places could put right."""
        simulated, observed, agreeing, total = self._margins
        return ratio(sum(map(min, simulated, observed)) - agreeing, total)

    def users_accuracy(self, kind: int) -> float | None:
        """Of the cells simulated as a class, the share observed as it."""
        return ratio(int(self.counts[kind, kind]), self._margins[0][kind])

    def producers_accuracy(self, kind: int) -> float | None:
        """Of the cells observed as a class, the share simulated as it."""
        return ratio(int(self.counts[kind, kind]), self._margins[1][kind])

    def of_class(self, kind: int) -> ErrorMatrix:
        """The two-by-two matrix of one class against all the others."""
        simulated, observed, _, total = self._margins
        both = int(self.counts[kind, kind])
        neither = total - simulated[kind] - observed[kind] + both
        return ErrorMatrix(np.array([[neither, observed[kind] - both], [simulated[kind] - both, both]]))


@dataclass(frozen=True)
class Change:
    """How simulated change met observed change, in cells."""

    hits: int
    misses: int
    false_alarms: int
    wrong_hits: int = 0

    @property
    def figure_of_merit(self) -> float | None:
        """Hits ÷ all cells that changed in either map: 0 is no overlap, 1 is perfect (Pontius and others 2008)."""
        return ratio(self.hits, self.hits + self.misses + self.false_alarms + self.wrong_hits)

    @property
    def users_accuracy(self) -> float | None:
        """Of the simulated change, the share that happened."""
        return ratio(self.hits, self.hits + self.false_alarms + self.wrong_hits)


@dataclass(frozen=True)
class Comparison:
    """Counts of cells by initial, simulated and observed class. Every cell-by-cell measure follows from them."""

    counts: Array

    @cached_property
    def matrix(self) -> ErrorMatrix:
        """The simulated map against the observed one."""
        return ErrorMatrix(self.counts.sum(axis=0))

    @cached_property
    def no_change(self) -> ErrorMatrix:
        """The initial map against the observed one: the score of predicting that nothing happens."""
        return ErrorMatrix(self.counts.sum(axis=1))

    @property
    def urban_change(self) -> Change:
        """For maps of `OPEN` and `URBAN`: the outcome on the land that was open at the start."""
        was_open = self.counts[OPEN].tolist()
        return Change(was_open[URBAN][URBAN], was_open[OPEN][URBAN], was_open[URBAN][OPEN])

    @property
    def class_change(self) -> Change:
        """The outcome of every change between any two classes."""
        stayed = int(np.einsum("iii->", self.counts))
        hits = int(np.einsum("ijj->", self.counts)) - stayed
        misses = int(np.einsum("iij->", self.counts)) - stayed
        false_alarms = int(np.einsum("iji->", self.counts)) - stayed
        return Change(hits, misses, false_alarms, int(self.counts.sum()) - stayed - hits - misses - false_alarms)

    @property
    def chance_hits(self) -> tuple[float, float]:
        """The mean and standard deviation of the hits, if the same amount of growth fell at random on the open land."""
        was_open = self.counts[OPEN]
        land = max(int(was_open.sum()), 1)
        simulated, observed = int(was_open[URBAN].sum()) / land, int(was_open[:, URBAN].sum()) / land
        return land * simulated * observed, (land * simulated * observed * (1 - simulated) * (1 - observed)) ** 0.5

    @property
    def chance_figure_of_merit(self) -> float | None:
        """The figure of merit of the hits that chance would give."""
        change, hits = self.urban_change, self.chance_hits[0]
        return ratio(hits, 2 * change.hits + change.misses + change.false_alarms - hits)

    @property
    def kappa_simulation(self) -> float | None:
        """Kappa against the chance that keeps the size of each transition (van Vliet and others 2011): −1 to 1."""
        sizes = self.counts.sum(axis=(1, 2))
        simulated, observed = self.counts.sum(axis=2).astype(float), self.counts.sum(axis=1)
        chance = float(((simulated * observed).sum(axis=1) / np.maximum(sizes, 1)).sum())
        room = float(sizes.sum()) - chance
        return ratio(int(np.trace(self.matrix.counts)) - chance, room if room > 1e-6 else 0)


def compare(
    initial: Array, simulated: Array, observed: Array, valid: Mask, classes: int, progress: Progress
) -> Comparison:
    """Cross-tabulate three maps whose classes are numbered from 0, over the valid cells."""
    counts = np.zeros(classes**3, np.int64)
    for rows in progress.each(strips(valid.shape, max(1 << 18, classes**3))):
        codes = (initial[rows].astype(np.int32) * classes + simulated[rows]) * classes + observed[rows]
        counts += np.bincount(codes[valid[rows]], minlength=classes**3)
    return Comparison(counts.reshape(classes, classes, classes))


def urban_outcomes(initial: Mask, simulated: Mask, observed: Mask) -> Array:
    """The outcome of each cell: `STAYED`, `HIT`, `MISS`, `FALSE_ALARM` or `URBAN_AT_START`."""
    outcomes = np.zeros(initial.shape, np.uint8)
    outcomes[observed] = MISS
    outcomes[simulated] = FALSE_ALARM
    outcomes[simulated & observed] = HIT
    outcomes[initial] = URBAN_AT_START
    return outcomes


def class_outcomes(initial: Array, simulated: Array, observed: Array) -> Array:
    """The outcome of each cell among many classes: `STAYED`, `HIT`, `MISS`, `FALSE_ALARM` or `WRONG_HIT`."""
    predicted, happened = simulated != initial, observed != initial
    outcomes = urban_outcomes(np.zeros_like(predicted), predicted, happened)
    outcomes[predicted & happened & (simulated != observed)] = WRONG_HIT
    return outcomes


def agreement_outcomes(simulated: Array, observed: Array) -> Array:
    """With no map of the start: `STAYED` where the classes agree, and `WRONG_HIT` where they do not."""
    return np.where(simulated == observed, np.uint8(STAYED), np.uint8(WRONG_HIT))
