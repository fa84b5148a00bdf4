"""Growth parcel by parcel: the vector model V-BUDEM of Zhang and Long (2015)."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from scipy import sparse

from ..core.arrays import Array, Floats, Mask
from ..core.progress import Progress
from .chance import cell_hashes, uniform

HECTARE = 100_000_000
"""Areas are whole square centimetres, so that their sums are exact and a parcel that just fits is never passed over."""
DISPERSION = 3.0
RANDOM_INDEX = 20.0
NEIGHBOURHOOD_WEIGHT = 2.5
NEIGHBOURHOOD_METRES = 200.0
NEVER = -1

_ALL_LAND = 1e10
_ROWS = 4096


def whole_areas(hectares: Floats) -> Array:
    """Hectares in the engine's unit."""
    return np.rint(np.minimum(hectares, _ALL_LAND) * HECTARE).astype(np.int64)


@dataclass(frozen=True)
class Land:
    """The parcels at the start."""

    areas: Array
    urban: Mask
    available: Mask
    """Not urban, and not forbidden."""
    neighbours: sparse.csr_matrix
    """The row of a parcel marks the available parcels whose neighbourhood it is in."""
    _start: list[Floats] = field(default_factory=list, init=False, repr=False)

    def area_near(self, parcels: Array, progress: Progress) -> Floats:
        """For each available parcel, the area of these parcels that is in its neighbourhood."""
        total = np.zeros(len(self.areas))
        for first in range(0, len(parcels), _ROWS):
            progress.check()
            some = parcels[first : first + _ROWS]
            total += self.neighbours[some].T @ self.areas[some].astype(float)
        return total

    def at_start(self, progress: Progress) -> list[Floats]:
        """The whole area and the urban area of each neighbourhood. Worked out once, however many runs follow."""
        if not self._start:
            groups = np.arange(len(self.areas)), np.flatnonzero(self.urban)
            self._start.extend([self.area_near(group, progress) for group in groups])
        return self._start


@dataclass(frozen=True)
class Development:
    """What a run built, and when."""

    land: Land
    demand: Array
    """The area asked for up to the end of each step."""
    steps: Array
    """For each parcel 0 if it was urban at the start, the step in which it was built on from 1 up, or `NEVER`."""

    @property
    def urban(self) -> Mask:
        """The parcels that are urban at the end."""
        return self.steps != NEVER

    @property
    def built(self) -> Array:
        """The area built on in each step."""
        built = np.zeros(len(self.demand) + 1, np.int64)
        np.add.at(built, self.steps[self.urban], self.land.areas[self.urban])
        return built[1:]

    @property
    def shortfall(self) -> Array:
        """The demand that is still unmet at the end of each step."""
        return self.demand - np.cumsum(self.built)


def log_potential(scores: Floats, chance: Floats, random_index: float) -> Floats:
    """ln p = α · (g ÷ g_max − 1) · RI, with g = 1 ÷ (1 + e^−s) and RI = 1 + (γ − 0.5) ÷ k. It is at most 0.

    Working in logarithms keeps the order of scores so large that their g would round to 1.
    """
    log_g = -np.logaddexp(0, -scores)
    return DISPERSION * np.expm1(log_g - log_g.max()) * (1 + (chance - 0.5) / random_index)


def fill(areas: Array, room: int) -> Array:
    """The positions of the areas that are taken in turn, passing over each that no longer fits."""
    totals = np.cumsum(areas)
    run = int(np.searchsorted(totals, room, side="right"))
    room -= int(totals[run - 1]) if run else 0
    small = run + np.flatnonzero(areas[run:] <= room)
    later = []
    for position, area in zip(small.tolist(), areas[small].tolist()):
        if area <= room:
            room -= area
            later.append(position)
    return np.append(np.arange(run), np.array(later, int))


def develop(
    land: Land,
    suitability: Floats,
    neighbourhood_weight: float,
    hectares: Floats,
    start_year: int,
    seed: int,
    progress: Progress,
    random_index: float = RANDOM_INDEX,
) -> Development:
    """Build on the `hectares` of each step. What a step cannot place is carried over to the next.

    `suitability` is the part of the score that never changes, x₀ + Σ xₖ·aₖ.
    """
    demand = whole_areas(np.cumsum(hectares))
    steps = np.where(land.urban, 0, NEVER)
    whole, developed = land.at_start(progress)
    waiting, built = np.flatnonzero(land.available), 0
    for step in progress.each(range(1, len(demand) + 1)):
        if not len(waiting):
            break
        scores = suitability[waiting] + neighbourhood_weight * developed[waiting] / np.maximum(whole[waiting], 1)
        hashes = cell_hashes(waiting, seed, start_year + step)
        order = waiting[np.lexsort((hashes, -log_potential(scores, uniform(hashes), random_index)))]
        chosen = order[fill(land.areas[order], int(demand[step - 1]) - built)]
        steps[chosen] = step
        built += int(land.areas[chosen].sum())
        developed = developed + land.area_near(chosen, progress)
        waiting = waiting[steps[waiting] == NEVER]
    return Development(land, demand, steps)
