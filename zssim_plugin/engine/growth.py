"""The ZSSIM automaton (Sun 2003): each year, the open cells of highest potential become urban."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np

from ..core.arrays import Array, Cells, Floats, Mask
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
    """The cells built on in each step."""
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

    def year_built(self) -> Array:
        """The year in which each cell became urban: the start year if it already was, and 0 for never."""
        years = np.zeros(self.urban.shape, np.int16)
        years[self.scenario.urban] = self.scenario.start_year
        for step, cells in enumerate(self.built, 1):
            years.reshape(-1)[cells] = self.scenario.start_year + step
        return years


def grow(scenario: Scenario, seed: int, progress: Progress) -> Growth:
    """Run a scenario. Demand is met exactly while open land lasts; what does not fit in its year is not carried on."""
    urban = np.array(scenario.urban, dtype=bool, order="C")
    start, demand = scenario.start_year, scenario.demand
    breaks = [start, *sorted(year for year in scenario.stages if start < year < scenario.end_year), scenario.end_year]
    built, placed = [], np.zeros_like(demand)
    for first, last in zip(breaks, breaks[1:]):
        pools = Pools(urban, scenario.valid, scenario.zones, scenario.stages[first](urban), seed, progress)
        for step in range(first - start, last - start):
            progress.reach(step / len(demand))
            by_zone = pools.build(start + step + 1, demand[step], demand[step + 1 : last - start].sum(axis=0))
            placed[step] = [len(cells) for cells in by_zone]
            built.append(np.concatenate(by_zone).astype(np.uint32))
        del pools  # or its arrays would stand beside those of the next stage
    return Growth(scenario, urban, tuple(built), placed)


def first_potential(scenario: Scenario, progress: Progress) -> Floats:
    """The potential in the first step, before any disturbance. It is 0 on excluded land and NaN on NoData."""
    rules = scenario.stages[scenario.start_year](scenario.urban)
    potential = rules.potential(rules.suitability, count_neighbours(scenario.urban, rules.window, progress))
    if rules.excluded is not None:
        potential[rules.excluded] = 0
    potential[~scenario.valid] = np.nan
    return potential
