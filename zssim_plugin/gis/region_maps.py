"""The regions of the regional model: their map, the distances between them, and the table of activity in them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.spatial.distance import cdist

from ..core.arrays import Array, Floats, count, strips
from ..core.errors import ZssimError, gather, gather_each
from ..core.progress import Progress
from ..core.text import listing, quoted, tr
from ..engine.regions import Interaction, Regions
from .align import no_overlap_error
from .class_names import CLASS, ClassNames, only
from .classes import NO_CLASS, ClassMap, read_classes
from .demands import YEAR
from .grid import Grid
from .parsing import name_key, tidy
from .rasters import Raster
from .tables import Column, Table, find_name
from .use_demands import class_column, interpolated
from .use_tables import named_codes

ACTIVITY_COLUMNS = (
    YEAR,
    CLASS,
    Column("region", ("regions", "region id", "zone"), required=False),
    Column("activity", ("amount", "people", "jobs")),
)
_MOST_ACTIVITY = 1e15


@dataclass(frozen=True)
class RegionMap:
    """The regions that lie on the study area."""

    name: str
    codes: list[int]
    """The user's id of each region."""
    numbers: Array
    """Each cell's position in `codes`, or `NO_CLASS`."""
    distances: Floats


def read_regions(raster: Raster, land: ClassMap, grid: Grid, progress: Progress) -> RegionMap:
    """Read region ids. Regions are as far apart as their middles, and within one it is ⅔ of its radius as a disc."""
    regions, valid = read_classes(raster, grid, progress), land.valid()
    regions.slots[~valid] = NO_CLASS
    sums = np.zeros((3, 256))
    for rows in strips(grid.shape):
        progress.check()
        slots, (down, across) = regions.slots[rows].ravel(), np.mgrid[rows, : grid.columns]
        sums += [np.bincount(slots, weights, 256) for weights in (None, down.ravel(), across.ravel())]
    codes = [code for code, slot in regions.slot_of.items() if sums[0, slot]]
    if not codes:
        raise no_overlap_error(raster.name)
    progress.note(tr("Regions in {name}: {regions}.", name=quoted(raster.name), regions=regions.describe()))
    if outside := count(valid > regions.valid()):
        progress.warn(
            tr(
                "{cells:,} cells of the study area are in no region of {name}, and stay as they are.",
                cells=outside,
                name=quoted(raster.name),
            )
        )
    cells, down, across = sums[:, [regions.slot_of[code] for code in codes]]
    middles = grid.to_ground(*grid.centres(down / cells, across / cells))
    within = 2 / 3 * np.sqrt(cells * grid.cell_hectares * 10_000 / np.pi)
    distances = np.maximum(cdist(middles, middles), np.add.outer(within, within) / 2)  # a ring's middle is its core's
    return RegionMap(raster.name, codes, regions.numbered(codes), distances)


@dataclass(frozen=True)
class ActivityRows:
    """A table of activity whose cells have been parsed."""

    table: Table
    years: list[int]
    codes: list[int]
    amounts: list[float]

    def region(self, row: int) -> str:
        """The region of a row as typed, or an empty text for the whole map."""
        return tidy(self.table.columns["region"][row]) if "region" in self.table.columns else ""


def read_activity(table: Table, names: ClassNames, active: Sequence[int], start_year: int) -> ActivityRows:
    """Rows of the start year give the activity of a region, or of the map. Later rows give the total of the map."""
    columns: list[Any] = gather(
        [table.years, lambda: class_column(table, names), lambda: table.numbers("activity", negative=False)]
    )
    rows = ActivityRows(table, *columns)

    def check(row: int) -> None:
        named_codes(table, row, "class", only(rows.codes[row]), active)
        if rows.amounts[row] > _MOST_ACTIVITY:
            raise ZssimError(tr("{where} is too large. Count in a larger unit.", where=table.where(row, "activity")))
        if rows.years[row] < start_year or (rows.years[row] > start_year and rows.region(row)):
            raise ZssimError(
                tr(
                    "{where}: {year} does not fit this row. Give the activity of regions for {start} only, and for "
                    "later years the total, with the region left empty.",
                    where=table.where(row, "year"),
                    year=rows.years[row],
                    start=start_year,
                )
            )

    gather_each(check, range(len(table)))
    keys = [(rows.years[row], rows.codes[row], name_key(rows.region(row))) for row in range(len(table))]
    table.check_unique(keys, "class")
    return rows


def regions_with_activity(
    regions: RegionMap,
    cells: Array,
    active: Sequence[int],
    rows: ActivityRows | None,
    period: tuple[int, int],
    cell_hectares: float,
    interaction: Interaction,
) -> Regions:
    """What the engine needs, from each region's `cells` of each use. A use with no rows counts hectares as activity."""
    start, end = period
    activity, totals = cells * cell_hectares, np.full((end - start, len(active)), np.nan)

    def fill(use: int) -> None:
        own = [row for row, code in enumerate(rows.codes) if code == active[use]] if rows else []
        if rows and own:
            activity[:, use] = _first_activity(rows, own, regions, cells[:, use], start)
            later = {rows.years[row]: rows.amounts[row] for row in own if rows.years[row] > start}
            if later:
                totals[:, use] = interpolated(activity[:, use].sum(), later, start, end)

    gather_each(fill, range(len(active)))
    known = activity.sum(axis=0) > 0
    density = np.where(known, activity.sum(axis=0) / np.maximum(cells.sum(axis=0), 1), cell_hectares)
    return Regions(regions.numbers, regions.distances, activity, density, totals, interaction)


def _first_activity(rows: ActivityRows, own: list[int], regions: RegionMap, cells: Array, start: int) -> Floats:
    """One use's activity in each region at the start. A total alone is spread evenly over the use's cells."""
    table, ids = rows.table, [str(code) for code in regions.codes]
    first = [row for row in own if rows.years[row] == start]
    by_region = [row for row in first if rows.region(row)]
    places = gather_each(lambda row: find_name(rows.region(row), ids, table.where(row, "region")), by_region)
    activity = np.zeros(len(ids))
    activity[places] = [rows.amounts[row] for row in by_region]
    values = {"table": table.name, "code": rows.codes[own[0]], "start": start, "name": quoted(regions.name)}
    for total in (rows.amounts[row] for row in first if row not in by_region):
        if not by_region:
            activity = cells * total / max(cells.sum(), 1)
        if not np.isclose(activity.sum(), total, rtol=0.001):
            raise ZssimError(
                tr(
                    "{table}: the total of class {code} in {start} is not what its regions hold. Correct that row, or "
                    "remove it.",
                    **values,
                )
            )
    if lacking := [ids[k] for k in np.flatnonzero((cells > 0) & (activity == 0))]:
        raise ZssimError(
            tr(
                "{table} gives class {code} no activity in {start} in region {regions} of {name}, where it has land. "
                "Add a row for each.",
                regions=listing(lacking),
                **values,
            )
        )
    if landless := [ids[k] for k in np.flatnonzero((cells == 0) & (activity > 0))]:
        raise ZssimError(
            tr(
                "{table} gives class {code} activity in region {regions} of {name}, where it has no cell. Add that "
                "activity to another region.",
                regions=listing(landless),
                **values,
            )
        )
    return activity
