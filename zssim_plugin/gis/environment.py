"""Layers that say how much each cell deserves protection, with their weights."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..core.arrays import Floats, Mask
from ..core.errors import ZssimError, gather_each
from ..core.progress import Progress
from ..core.text import listing, quoted, tr
from .attractors import WEIGHT
from .grid import Grid
from .rasters import Raster
from .tables import Column, Table
from .values import Weighted, weighted_sum

LAYER = Column("layer", ("layer name", "factor", "name", "map"))
LAYER_WEIGHT_COLUMNS = (LAYER, WEIGHT)


class Valued(NamedTuple):
    """One layer. Its values run from 0 to 1, and are 0 where it has no data."""

    name: str
    values: Floats
    weight: float


def environment_weights(rasters: Sequence[Raster], table: Table | None) -> list[float]:
    """The weight of each layer, scaled to sum to 1. Without a table they are equal."""
    names = [raster.name for raster in rasters]
    if table is None:
        return [1 / len(names) for _ in names]
    weights = dict(zip(table.match("layer", names), table.numbers("weight", negative=False)))
    if missing := [quoted(name) for position, name in enumerate(names) if position not in weights]:
        raise ZssimError(
            tr("{table} has no weight for {names}. Give each layer a row.", table=table.name, names=listing(missing))
        )
    total = sum(weights.values())
    if not 0 < total < np.inf:
        raise ZssimError(
            tr(
                "The weights in {table} sum to {total:g}. Give at least one layer a weight such as 1.",
                table=table.name,
                total=total,
            )
        )
    return [weights[position] / total for position in range(len(names))]


def read_environment(rasters: Sequence[Raster], grid: Grid, study_area: Mask, progress: Progress) -> list[Floats]:
    """The values of each layer, and the problems of all."""
    layers = gather_each(
        lambda job: weighted_sum([Weighted(job[0], 1)], grid, study_area, job[1]), progress.parts(rasters)
    )
    return [np.clip(values, 0, 1, out=values) for values in layers]


def weigh(
    rasters: Sequence[Raster], layers: Sequence[Floats], weights: Sequence[float], progress: Progress
) -> list[Valued]:
    """Put layers and weights together, and log which goes with which."""
    valued = [Valued(raster.name, *pair) for raster, pair in zip(rasters, zip(layers, weights))]
    if valued:
        pairs = listing(f"{layer.weight:.4g} × {quoted(layer.name)}" for layer in valued)
        progress.note(tr("Environmental weights: {weights}.", weights=pairs))
    return valued
