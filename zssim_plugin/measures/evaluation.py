"""All the measures of one simulated map against what happened."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..core.arrays import Array, Floats, Mask, map_by_strips
from ..core.progress import Progress
from . import accuracy
from .accuracy import URBAN, Change, Comparison
from .baseline import nearest_figure_of_merit
from .fuzzy import fuzzy_similarity
from .toc import Toc, total_operating_characteristic


@dataclass(frozen=True)
class Evaluation:
    """The scores of a simulated map. Those of change need the initial map, and are None without it."""

    comparison: Comparison
    outcomes: Array
    valid: Mask
    all_classes: bool
    change: Change | None
    fuzzy: float | None
    toc: Toc | None
    nearest: float | None = None
    """The figure of merit of “nearest to urban land”."""

    def scores(self) -> dict[str, float | None]:
        """Each score under the name of its Processing output."""
        matrix, change, urban = self.comparison.matrix, self.change, not self.all_classes
        return {
            "FIGURE_OF_MERIT": change.figure_of_merit if change else None,
            "NEAREST_FIGURE_OF_MERIT": self.nearest,
            "CHANCE_FIGURE_OF_MERIT": self.comparison.chance_figure_of_merit if change and urban else None,
            "NEW_USERS_ACCURACY": change.users_accuracy if change else None,
            "FUZZY_SIMILARITY": self.fuzzy,
            "KAPPA_SIMULATION": self.comparison.kappa_simulation if change else None,
            "AUC": self.toc.auc if self.toc else None,
            "KAPPA": matrix.kappa,
            "NO_CHANGE_KAPPA": self.comparison.no_change.kappa if change else None,
            "OVERALL_ACCURACY": matrix.overall_accuracy,
            "NO_CHANGE_ACCURACY": self.comparison.no_change.overall_accuracy if change else None,
            "USERS_ACCURACY": matrix.users_accuracy(URBAN) if urban else None,
            "PRODUCERS_ACCURACY": matrix.producers_accuracy(URBAN) if urban else None,
            "QUANTITY_DISAGREEMENT": matrix.quantity_disagreement,
            "ALLOCATION_DISAGREEMENT": matrix.allocation_disagreement,
        }


def evaluate_urban(
    initial: Mask | None,
    simulated: Mask,
    observed: Mask,
    valid: Mask,
    potential: Floats | None,
    cell_size: tuple[float, float],
    progress: Progress,
) -> Evaluation:
    """Score maps of urban and open land. Change is scored on the land that was open at the start."""
    start = np.zeros_like(valid) if initial is None else initial
    was_open = valid > start
    comparison = accuracy.compare(start, simulated, observed, valid, 2, progress.part(0, 0.3))
    change = fuzzy = toc = nearest = None
    if initial is not None:
        change = comparison.urban_change
        fuzzy = fuzzy_similarity(start, simulated, observed, was_open, progress.part(0.3, 0.5))
        grown = change.hits + change.false_alarms
        nearest = nearest_figure_of_merit(start, observed, was_open, grown, cell_size, progress.part(0.5, 0.7))
    if potential is not None:
        toc = total_operating_characteristic(potential, observed, was_open, progress.part(0.7, 1))
    del was_open
    outcomes = map_by_strips(accuracy.urban_outcomes, (start, simulated, observed), np.uint8, progress)
    return Evaluation(comparison, outcomes, valid, False, change, fuzzy, toc, nearest)


def evaluate_classes(
    initial: Array | None,
    simulated: Array,
    observed: Array,
    valid: Mask,
    classes: int,
    potential: Floats | None,
    progress: Progress,
) -> Evaluation:
    """Score maps of many classes, numbered alike from 0. A potential is taken as the potential for any change."""
    start = np.zeros_like(observed) if initial is None else initial
    comparison = accuracy.compare(start, simulated, observed, valid, classes, progress.part(0, 0.3))
    if initial is None:
        outcomes = map_by_strips(accuracy.agreement_outcomes, (simulated, observed), np.uint8, progress)
        return Evaluation(comparison, outcomes, valid, True, None, None, None)
    fuzzy = fuzzy_similarity(initial, simulated, observed, valid, progress.part(0.3, 0.7))
    toc = None
    if potential is not None:
        toc = total_operating_characteristic(potential, observed != initial, valid, progress.part(0.7, 1))
    outcomes = map_by_strips(accuracy.class_outcomes, (initial, simulated, observed), np.uint8, progress)
    return Evaluation(comparison, outcomes, valid, True, comparison.class_change, fuzzy, toc)
