"""The ZSSIM automaton (Sun 2003): each year, the open cells of highest potential become urban."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..core.arrays import Array, Cells, Floats, Mask, cells_within, strips, with_margin
from ..core.progress import Progress
from .neighbourhood import count_neighbours
from .pool import Pools, Rules

Stages = Mapping[int, Callable[[Mask], Rules]]
"""For each year in which the rules change, a function from the urban land of that year to the rules after it."""


@dataclass(frozen=True)
class Scenario:
    """Everything that decides a run but its seed."""

    urban: Mask
    valid: Mask
    start_year: int
    demand: Array
    """Whole cells, with a row for each step and a column for each zone."""
    stages: Stages
    """Has an entry for `start_year`."""
    zones: Array | None = None
    """Each cell's column of `demand`, as bytes, or `NO_ZONE`."""

    @property
    def end_year(self) -> int:
        """The year in which the last step ends."""
        return self.start_year + len(self.demand)


@dataclass(frozen=True)
class Growth:
    """The result of one run."""

    scenario: Scenario
    urban: Mask
    """At the end of the run."""
    built: tuple[Cells, ...]
    """The cells built on in each step, in rising order."""
    placed: Array
    """Their number, in the shape of the demand."""

    @property
    def new_cells(self) -> int:
        """All the cells built on."""
        return int(self.placed.sum())

    @property
    def shortfall(self) -> int:
        """The cells of demand that found no open land."""
        return int((self.scenario.demand - self.placed).sum())

    def year_built(self, rows: slice = slice(None)) -> Array:
        """The year in which each cell became urban: the start year if it already was, and 0 for never."""
        years = self.scenario.urban[rows].astype(np.int16, order="C")
        years *= self.scenario.start_year
        first = (rows.start or 0) * years.shape[1]
        for year, cells in enumerate(self.built, self.scenario.start_year + 1):
            years.put(cells_within(cells, first, years.size), year)
        return years


def grow(scenario: Scenario, seed: int, progress: Progress) -> Growth:
    """Run a scenario. Demand is met exactly while open land lasts; what does not fit in its year is not carried on."""
    start, demand = scenario.start_year, scenario.demand
    breaks = [start, *sorted(year for year in scenario.stages if start < year < scenario.end_year), scenario.end_year]
    built: list[Cells] = []
    placed = np.zeros_like(demand)
    for first, last in zip(breaks, breaks[1:]):
        urban = _urban_with(scenario.urban, built, progress) if built else scenario.urban
        pools = Pools(urban, scenario.valid, scenario.zones, scenario.stages[first](urban), seed, progress)
        del urban
        for step in range(first - start, last - start):
            progress.reach(step / len(demand))
            later = demand[step + 1 : last - start].sum(axis=0)
            cells, placed[step] = pools.build(start + step + 1, demand[step], later)
            built.append(cells)
        del pools  # or its arrays would stand beside those of the next stage
    return Growth(scenario, _urban_with(scenario.urban, built, progress), tuple(built), placed)


def _urban_with(start: Mask, built: Sequence[Cells], progress: Progress) -> Mask:
    urban = np.empty(start.shape, bool)
    for rows in strips(urban.shape, 1 << 24):
        progress.check()
        urban[rows] = start[rows]
        for cells in built:
            urban[rows].put(cells_within(cells, rows.start * start.shape[1], urban[rows].size), True)
    return urban


def first_potential_of(scenario: Scenario, progress: Progress) -> Callable[[slice], Floats]:
    """`first_potential` as a function of some rows, for a map that need not be held whole."""
    rules = scenario.stages[scenario.start_year](scenario.urban)

    def potential(rows: slice) -> Floats:
        wide, inner = with_margin(rows, rules.window.radius, len(scenario.urban))
        counts = count_neighbours(scenario.urban[wide], rules.window, progress)[inner]
        values = rules.potential(rules.suitability[rows], counts)
        if rules.excluded is not None:
            values[rules.excluded[rows]] = 0
        values[~scenario.valid[rows]] = np.nan
        return values

    return potential


def first_potential(scenario: Scenario, progress: Progress) -> Floats:
    """The potential in the first step, before any disturbance. It is 0 on excluded land and NaN on NoData."""
    return first_potential_of(scenario, progress)(slice(0, len(scenario.urban)))
