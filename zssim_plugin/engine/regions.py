"""The regional model: activity moves between regions by spatial interaction, and asks the cells for land.

Arrays have a row for each region and a column for each active use. docs/land-uses.md gives the formulas.
"""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..core.arrays import Array, Floats
from .shares import apportion, cut_growth

_LAND_SHARE = 0.1
"""The part of a region's size that is its land and not its activity, so that an empty region can be settled."""
_FLOOR = 1e-9


class Link(IntEnum):
    """In the order of the LINK parameter."""

    LOOSE = 0
    TIGHT = 1


@dataclass(frozen=True)
class Interaction:
    """How freely activity moves, and the exponent of each thing that draws or deters it."""

    link: Link = Link.LOOSE
    mobility: float = 0.02
    distance: float = 1.0
    crowding: float = 1.0
    potential: float = 0.5
    suitability: float = 1.0
    pressure: float = 1.0


@dataclass(frozen=True)
class Regions:
    """The regions of a run, and the activity in them."""

    numbers: Array
    """The region of each cell of the map, counted from 0, or 255 for none."""
    distances: Floats
    """Between their middles, and within each on the diagonal, in any unit."""
    activity: Floats
    """At the start."""
    density: Floats
    """Each use's mean activity a cell at the start, which is above 0 even for a use that has no land yet."""
    totals: Floats
    """Each use's activity in each step (rows), or NaN where it follows the use's land at the density of the start."""
    interaction: Interaction = Interaction()


def _shares(amounts: Floats, otherwise: Floats) -> Floats:
    """Each column as shares of its sum. An empty column takes those of `otherwise`."""
    amounts = np.where(amounts.sum(axis=0) > 0, amounts, otherwise[:, None])
    return amounts / amounts.sum(axis=0)


class RegionalModel:
    """The state of the regions. Each year, `plan` comes before the cells are allocated and `settle` after."""

    def __init__(self, regions: Regions, cells: Array, kept: Array, room: Array) -> None:
        """Of the `cells` that the uses have, `kept` cannot change. `room` is all the cells of a region that can."""
        self._regions, self._how, self._kept, self._room = regions, regions.interaction, kept, room
        self._land = np.maximum(room + kept.sum(axis=1), _FLOOR)
        self.cells, self.activity = cells, regions.activity
        self.overflow = np.zeros_like(cells)
        """The cells that each region had no room for in the last step."""
        self._density = np.where(cells * self.activity > 0, self.activity / np.maximum(cells, 1), regions.density)
        self._carried = np.zeros(cells.shape)
        self._flows: list[Floats] = []
        self._total = self.activity.sum(axis=0)

    def destinations(self, use: int, potential: Floats, suitability: Floats) -> Floats:
        """The share of the movers from each region (rows) that goes to each region (columns)."""
        how = self._how
        size = (1 - _LAND_SHARE) * _shares(self.activity, self._land)[
            :, use
        ] + _LAND_SHARE * self._land / self._land.sum()
        terms = (
            (size, 1),
            (self._density[:, use], -how.crowding),
            (potential, how.potential),
            (suitability, how.suitability),
        )
        pull = sum(exponent * np.log(np.maximum(values, _FLOOR)) for values, exponent in terms)
        pull = pull - how.distance * np.log(self._regions.distances)
        flows = np.exp(pull - pull.max(axis=1, keepdims=True))
        return flows / flows.sum(axis=1, keepdims=True)

    def plan(self, step: int, demand: Array, potential: Floats, suitability: Floats) -> Floats:
        """Move the activity, and return the cells, with fractions, that each region wants beyond those it must keep.

        `demand` is their sum for each use. `potential` and `suitability` are the means of each region's cells.
        """
        uses, given = range(len(demand)), self._regions.totals[step]
        whole = demand + self._kept.sum(axis=0)
        self._total = np.where(np.isnan(given), whole * self._regions.density, given)
        self._flows = [self.destinations(use, potential[:, use], suitability[:, use]) for use in uses]
        before, origins = self.activity.sum(axis=0), _shares(self.activity, self._land)
        staying = (1 - self._how.mobility) * origins * np.minimum(before, self._total)
        arriving = np.column_stack([origins[:, use] @ self._flows[use] for use in uses])
        activity = staying + arriving * (self._total - staying.sum(axis=0))

        def land_for_activity() -> Floats:
            return _shares(activity / self._density, self._land) * whole

        pressure = (self._land + land_for_activity().sum(axis=1)) / (self._land + self.cells.sum(axis=1))
        self._density = self._density * pressure[:, None] ** self._how.pressure
        wanted = np.maximum(land_for_activity() - self._kept + self._carried, 0)
        return _shares(wanted, self._room + _FLOOR) * demand

    def favour(self, wanted: Floats) -> Floats:
        """Loose link: what to multiply potentials by, from 1 where demand grows most to no less than ½."""
        growth = wanted - (self.cells - self._kept)
        return 2 ** ((growth - growth.max(axis=0)) / np.maximum(np.abs(growth).sum(axis=0), 1))

    def targets(self, wanted: Floats, demand: Array) -> Array:
        """Tight link: whole cells for each region. What does not fit goes on to regions with room."""
        targets = np.column_stack([apportion(int(total), wanted[:, use]) for use, total in enumerate(demand)])
        self._carried = wanted - targets
        present = self.cells - self._kept
        self.overflow = np.array([cut_growth(*region) for region in zip(targets, present, self._room.tolist())])
        targets -= self.overflow
        for origin, use in np.argwhere(self.overflow).tolist():
            left = int(self.overflow[origin, use])
            while left:
                spare = self._room - targets.sum(axis=1)
                taken = np.minimum(apportion(left, (spare > 0) * (self._flows[use][origin] + _FLOOR)), spare)
                targets[:, use] += taken
                left -= int(taken.sum())
        return targets

    def settle(self, cells: Array) -> None:
        """Take the cells that each region got. Activity follows them, and its total is kept."""
        self.cells = cells
        self.activity = _shares(cells * self._density, self._land) * self._total
        mean = np.where(self._total > 0, self._total / np.maximum(cells.sum(axis=0), 1), self._regions.density)
        self._density = np.where(cells * self.activity > 0, self.activity / np.maximum(cells, 1), mean)
