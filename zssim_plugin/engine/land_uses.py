"""White and Engelen's constrained automaton: P = v · a · s · (1 + Σ m·n) + H for each active use, and exact demand."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial

import numpy as np

from ..core.arrays import Array, Cells, Floats, Mask, byte_histogram, strips
from ..core.progress import Progress
from .chance import cell_hashes, disturbance
from .competition import UNCLAIMED, compete, use_seed
from .influence import Neighbourhood
from .regions import Link, RegionalModel, Regions

Network = Callable[[Progress], "Floats | None"]
"""Gives the metres from each cell to the network, or None if there is no network."""


@dataclass(frozen=True)
class Use:
    """An active use."""

    kind: int
    """Its byte in the map."""
    weights: Floats
    """m: a row for each of the 256 bytes, and a column for each distance zone."""
    inertia: float
    access_metres: float = 0.0
    """δ: the distance from the network at which accessibility is a half. At 0 the network does not matter."""
    suitability: Floats | None = None


@dataclass(frozen=True)
class LandScenario:
    """All that a run needs."""

    land: Array
    free: Mask
    """The cells that may change: not NoData, fixed, excluded or outside the regions."""
    uses: Sequence[Use]
    vacant: int
    """The byte that land takes when it is given up."""
    start_year: int
    demand: Array
    """The total cells of each use (columns) after each step (rows), with those that cannot change. It must fit."""
    networks: Mapping[int, Network] = field(default_factory=dict)
    """Each governs the steps after its year."""
    alpha: float = 0.0
    regions: Regions | None = None


@dataclass(frozen=True)
class RegionYear:
    """The regions in one year: a row for each, and a column for each use."""

    cells: Array
    activity: Floats
    overflow: Array


@dataclass(frozen=True)
class LandRun:
    """The last map, and the figures of the start year and of each year after it."""

    land: Array
    counts: Array
    """The cells of each byte."""
    regions: list[RegionYear]


def cells_by_region(land: Array, numbers: Array, kinds: Sequence[int], regions: int) -> Array:
    """The cells of each kind (columns) in each region (rows)."""
    counts = np.zeros(1 << 16, np.int64)
    for rows in strips(land.shape, 1 << 20):
        counts += np.bincount((numbers[rows].astype(np.intp) << 8 | land[rows]).ravel(), minlength=1 << 16)
    return counts.reshape(256, 256)[:regions, list(kinds)]


class _Automaton:
    """One run. The cells that may change are listed region by region."""

    def __init__(self, scenario: LandScenario, seed: int, progress: Progress) -> None:
        self._scenario, self._seed, self._uses = scenario, seed, scenario.uses
        self.land, self._cells = scenario.land.copy(), np.flatnonzero(scenario.free)
        self._kinds = [use.kind for use in self._uses]
        self._kept = byte_histogram(self.land[~scenario.free])[self._kinds]
        self._around = Neighbourhood(self.land, [use.weights for use in self._uses], progress)
        self._metres: Floats | None = None
        self.model = self._regional_model(scenario.regions, progress) if scenario.regions else None

    def _regional_model(self, regions: Regions, progress: Progress) -> RegionalModel:
        count, numbers = len(regions.distances), regions.numbers.take(self._cells)
        self._cells = self._cells[progress.wait_for(partial(np.argsort, numbers, kind="stable"))]
        room = np.bincount(numbers, minlength=count)
        self._members = np.split(self._cells, np.cumsum(room)[:-1])
        self._count = partial(cells_by_region, numbers=regions.numbers, kinds=self._kinds, regions=count)
        self._suitability = self._means(self._suitability_at, progress)
        cells, kept = self._count(self.land), self._count(np.where(self._scenario.free, np.uint8(255), self.land))
        return RegionalModel(regions, cells, kept, room)

    def _suitability_at(self, use: int, cells: Cells) -> Floats:
        suitability = self._uses[use].suitability
        return np.ones(len(cells)) if suitability is None else suitability.take(cells)

    def _means(self, values: Callable[[int, Cells], Floats], progress: Progress) -> Floats:
        """The mean over each region's free cells, for each use. What is below 0 counts as 0."""
        means = np.zeros((len(self._members), len(self._uses)))
        for (region, use), _ in np.ndenumerate(means):
            cells = self._members[region]
            for part in strips((len(cells), 1)):
                progress.check()
                means[region, use] += np.maximum(values(use, cells[part]), 0).sum(dtype=float) / len(cells)
        return means

    def _appeal(self, use: int, cells: Cells) -> Floats:
        """a · s · (1 + Σ m·n), with 2 − a · s in place of a · s where that is negative: worse land never gains."""
        settings, appeal = self._uses[use], self._around.pull(use, cells)
        quality = None if settings.suitability is None else settings.suitability.take(cells).astype(float)
        if self._metres is not None and settings.access_metres:
            remoteness = 1 + self._metres.take(cells).astype(float) / settings.access_metres
            quality = (1 if quality is None else quality) / remoteness
        if quality is not None:
            appeal *= np.subtract(2, quality, out=quality, where=appeal < 0)
        return appeal

    def _potential(self, year: int, favour: Floats | None, among: Cells, use: int, part: slice) -> Floats:
        scenario, cells = self._scenario, among[part]
        potential = self._appeal(use, cells)
        if scenario.alpha:
            potential *= disturbance(cell_hashes(cells, use_seed(self._seed, use), year), scenario.alpha)
        if favour is not None and scenario.regions:
            potential *= np.where(potential > 0, favour[:, use].take(scenario.regions.numbers.take(cells)), 1)
        potential[self.land.take(cells) == self._kinds[use]] += self._uses[use].inertia
        return np.clip(potential, -3e38, 3e38, out=potential)

    def step(self, step: int, progress: Progress) -> None:
        """Allocate the year that ends at `step` + 1, and then update the neighbourhoods."""
        scenario, model = self._scenario, self.model
        year, demand = scenario.start_year + step + 1, scenario.demand[step] - self._kept
        if year - 1 in scenario.networks:
            self._metres = scenario.networks[year - 1](progress)
        contests, favour = [(self._cells, demand)], None
        if model and scenario.regions:
            wanted = model.plan(step, demand, self._means(self._appeal, progress), self._suitability)
            if scenario.regions.interaction.link is Link.TIGHT:
                contests = list(zip(self._members, model.targets(wanted, demand)))
            else:
                favour = model.favour(wanted)
        winners = [
            compete(cells, partial(self._potential, year, favour, cells), amounts, self._seed, progress)
            for cells, amounts in contests
        ]
        self._apply(np.concatenate(winners), progress)
        if model:
            model.settle(self._count(self.land))

    def _apply(self, winners: Array, progress: Progress) -> None:
        if_unclaimed, kind_of = np.arange(256, dtype=np.uint8), np.zeros(256, np.uint8)
        if_unclaimed[self._kinds], kind_of[: len(self._kinds)] = self._scenario.vacant, self._kinds
        old = self.land.take(self._cells)
        new = np.where(winners == UNCLAIMED, if_unclaimed[old], kind_of[winners])
        cells, new = self._cells[new != old], new[new != old]
        self.land.put(cells, new)
        self._around.change(cells, new, progress)


def run_land_uses(scenario: LandScenario, seed: int, progress: Progress) -> LandRun:
    """Run a step for each row of demand. All cells of a step change together."""
    automaton = _Automaton(scenario, seed, progress.part(0, 0.1))
    counts: list[Array] = []
    regions: list[RegionYear] = []

    def record() -> None:
        counts.append(byte_histogram(automaton.land))
        if model := automaton.model:
            regions.append(RegionYear(model.cells, model.activity, model.overflow))

    record()
    for step in progress.part(0.1, 1).each(range(len(scenario.demand))):
        automaton.step(step, progress.still())
        record()
    return LandRun(automaton.land, np.array(counts), regions)
