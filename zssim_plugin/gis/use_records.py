"""The table of a run of many land uses."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ..engine.land_uses import LandRun
from .use_demands import Schedule
from .writers import Records


def use_records(
    run: LandRun,
    codes: Sequence[int],
    active: Sequence[int],
    names: Mapping[int, str],
    demand: Schedule,
    start_year: int,
    cell_hectares: float,
) -> Records:
    """A row for each year and active use. It can serve as the demand table of another run."""
    totals = run.counts[:, [codes.index(code) for code in active]]
    shortfall = np.vstack([totals[:1], demand.asked]) - totals
    rows = [
        [
            start_year + step,
            active[use],
            names.get(active[use], ""),
            int(cells),
            float(cells * cell_hectares),
            int(shortfall[step, use]),
        ]
        for (step, use), cells in np.ndenumerate(totals)
    ]
    return Records(("year", "class", "name", "cells", "hectares", "shortfall_cells"), rows)


def region_records(
    run: LandRun,
    codes: Sequence[int],
    active: Sequence[int],
    names: Mapping[int, str],
    regions: Sequence[int],
    start_year: int,
    cell_hectares: float,
) -> Records:
    """A row for each year, active use and region. Cells that lie in no region have a row with the region empty."""
    rows: list[list[Any]] = []
    for step, state in enumerate(run.regions):
        for use, code in enumerate(active):
            head = [start_year + step, code, names.get(code, "")]
            columns = (state.cells[:, use].tolist(), state.activity[:, use].tolist(), state.overflow[:, use].tolist())
            for region, cells, activity, overflow in zip(regions, *columns):
                hectares = cells * cell_hectares
                rows.append(
                    [*head, region, cells, hectares, activity, activity / hectares if cells else None, overflow]
                )
            if outside := int(run.counts[step, codes.index(code)]) - sum(columns[0]):
                rows.append([*head, None, outside, outside * cell_hectares, None, None, None])
    return Records(
        ("year", "class", "name", "region", "cells", "hectares", "activity", "density", "overflow_cells"), rows
    )
