"""The tables of a run of rules: what each generation adds, and how far each new area is from the centre."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..engine.rules import Generations
from ..measures.new_areas import NewAreas
from .grid import Grid
from .writers import Records


@dataclass(frozen=True)
class Population:
    """What turns new land into people and years. A figure that is not known leaves its column empty."""

    homes: Sequence[int]
    """The positions of the classes that people live in. If there are none, all changed land counts."""
    density: float | None
    growth: float | None


def generation_records(
    run: Generations, codes: Sequence[int], made: Sequence[int], cell_hectares: float, population: Population
) -> Records:
    """A row for the start and for each generation, with the totals of the classes that the rules can make."""
    homes = run.counts[:, list(population.homes)].sum(axis=1) if population.homes else run.changed
    rows: list[list[Any]] = []
    for generation, (changed, gained) in enumerate(zip(run.changed.tolist(), (homes - homes[0]).tolist())):
        people = None if population.density is None else gained * cell_hectares * population.density
        years = people / population.growth if people is not None and population.growth else None
        totals = run.counts[generation, list(made)].tolist()
        by_class = [amount for cells in totals for amount in (cells, cells * cell_hectares)]
        rows.append([generation, changed, changed * cell_hectares, people, years, *by_class])
    headings = [f"{unit}_{codes[kind]}" for kind in made for unit in ("cells", "hectares")]
    return Records(("generation", "cells", "hectares", "people", "years", *headings), rows)


def area_records(
    areas: NewAreas,
    codes: Sequence[int],
    names: Mapping[int, str],
    grid: Grid,
    centre: tuple[float, float],
    cell_hectares: float,
) -> Records:
    """A row for each new area. If `cell_hectares` is not that of the grid, distances are scaled to agree with it."""
    x, y = grid.centres(areas.rows, areas.columns)
    points = grid.to_ground(np.append(x, centre[0]), np.append(y, centre[1]))
    metres = np.hypot(*(points[:-1] - points[-1]).T) * (cell_hectares / grid.cell_hectares) ** 0.5
    columns = (areas.classes, areas.cells, areas.first_generation, x, y, metres)
    rows = [
        [number, codes[kind], names.get(codes[kind], ""), cells, cells * cell_hectares, *rest]
        for number, (kind, cells, *rest) in enumerate(zip(*(column.tolist() for column in columns)), 1)
    ]
    return Records(("area", "class", "name", "cells", "hectares", "generation", "x", "y", "distance_m"), rows)
