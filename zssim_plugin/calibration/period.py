"""The growth between two dates, and the ways of cutting its land up to test a fit."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..core.arrays import Array, Mask, count
from ..core.errors import ZssimError
from ..core.text import tr
from ..engine.demand import whole_cells
from ..engine.growth import Scenario
from ..engine.pool import Rules
from .features import Place

FOLDS = 4
_BLOCKS_A_SIDE = 12
_TILE, _HALO, _MOSAIC_CELLS = 60, 10, 300_000
_MOST_STEPS = 20


@dataclass(frozen=True)
class Period:
    """A place at two dates. The earlier one's study area is the land that both cover."""

    earlier: Place
    later: Place
    earlier_year: int
    later_year: int

    @cached_property
    def built(self) -> Mask:
        """The open land that became urban."""
        return self.earlier.open_land() & self.later.urban

    @property
    def years(self) -> int:
        """Its length."""
        return self.later_year - self.earlier_year

    def true_demand(self) -> Array:
        """All the cells that became urban, on excluded land too, spread evenly over the years."""
        return even_demand(count((self.later.urban > self.earlier.urban) & self.earlier.valid), self.years)

    def folds(self, seed: int) -> Array:
        """A fold for each cell, by square blocks: single cells would leak, since neighbours are built on together.

        Blocks are dealt out in order of their growth, so that each fold gets a fair share of it.
        """
        rows, columns = np.nonzero(self.built)
        side = max(4, round(np.sqrt((np.ptp(rows) + 1.0) * (np.ptp(columns) + 1.0)) / _BLOCKS_A_SIDE))
        height, width = (-(-size // side) for size in self.built.shape)
        growth = np.bincount(rows // side * width + columns // side, minlength=height * width)
        random = np.random.default_rng(seed % 2**32)
        hands = random.permuted(np.tile(np.arange(FOLDS, dtype=np.uint8), (len(growth) // FOLDS + 1, 1)), axis=1)
        blocks = np.empty(len(growth), np.uint8)
        blocks[np.argsort(-growth, kind="stable")] = hands.ravel()[: len(growth)]
        return blocks.reshape(height, width)[np.arange(self.built.shape[0]) // side][
            :, np.arange(self.built.shape[1]) // side
        ]


def nothing_to_learn() -> ZssimError:
    """The refusal of a period with no growth on open land."""
    return ZssimError(
        tr("All the growth between the maps lies on excluded land, so there is none to learn from. Exclude less.")
    )


def even_demand(cells: int, years: int) -> Array:
    """A total as the demand of a scenario with no zones."""
    return whole_cells(np.full((years, 1), cells / years))


class Mosaic:
    """A fair sample of a period's land, small enough to simulate hundreds of times. A small map is taken whole.

    It is a column of tiles. Each has a margin, whose urban cells count as neighbours but which is never built on.
    """

    def __init__(self, period: Period) -> None:
        free = period.earlier.open_land()
        self._corners = None if free.size <= 1.5 * _MOSAIC_CELLS else _tile_corners(period.built, free)
        self.urban, self.open = self.cut(period.earlier.urban), self.cut(free)
        if self._corners is not None:
            self.open &= np.tile(np.pad(np.ones((_TILE, _TILE), bool), _HALO), (len(self._corners), 1))
        self.built = self.cut(period.built) & self.open
        self._demand = even_demand(count(self.built), min(period.years, _MOST_STEPS))

    def cut(self, values: Array) -> Array:
        """The sample of a whole map."""
        if self._corners is None:
            return values
        padded, side = np.pad(values, (_HALO, _HALO + _TILE)), _TILE + 2 * _HALO
        return np.concatenate([padded[top : top + side, left : left + side] for top, left in self._corners])

    def scenario(self, rules: Rules) -> Scenario:
        """The period on this sample, with its true amount of growth."""
        return Scenario(self.urban, self.open | self.urban, 0, self._demand, {0: lambda _: rules})


def _tile_corners(built: Mask, free: Mask) -> Array:
    """Tiles at even steps down the ranking by growth, so that busy and quiet land keep their proportions."""
    growth, land = (
        np.add.reduceat(
            np.add.reduceat(mask, np.arange(0, mask.shape[1], _TILE), 1, np.int32), np.arange(0, len(mask), _TILE)
        )
        for mask in (built, free)
    )
    ranked = np.argsort(-growth, axis=None, kind="stable")
    ranked = ranked[land.flat[ranked] > 0]
    step = max(1.0, len(ranked) * _TILE**2 / _MOSAIC_CELLS)
    chosen = ranked[np.arange((step - 1) / 2, len(ranked), step).astype(int)]
    if growth.flat[chosen].sum() < min(500, growth.sum()):  # growth is too rare for a fair sample to find it
        chosen = np.union1d(chosen, ranked[: len(chosen) // 4 + 1])
    return np.column_stack(np.divmod(chosen, growth.shape[1])) * _TILE
