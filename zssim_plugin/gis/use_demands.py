"""The demand table of many land uses: the total of each active use in each year."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..core.arrays import Array, Floats, Mask
from ..core.errors import ZssimError, gather, gather_each
from ..core.progress import Progress
from ..core.text import listing, tr
from ..engine.demand import CEILING
from ..engine.shares import apportion, cut_growth
from .class_names import CLASS, ClassNames
from .demands import HECTARES, YEAR
from .parsing import tidy
from .tables import Column, Table

USE_DEMAND_COLUMNS = (
    YEAR,
    CLASS,
    Column("hectares", ("total hectares", *(name for name in HECTARES.aliases if "new" not in name)), required=False),
    Column("cells", ("total cells", "pixels"), required=False),
)

Dated = dict[int, float]
"""Amounts by year."""


def optional_numbers(table: Table, column: str) -> list[float | None]:
    """A column of amounts of 0 or more, which may be absent or have empty cells."""
    filled = [row for row, text in enumerate(table.columns.get(column, ())) if tidy(text)]
    found = dict(zip(filled, table.only(filled).numbers(column, negative=False))) if filled else {}
    return [found.get(row) for row in range(len(table))]


def class_column(table: Table, names: ClassNames, column: str = "class") -> list[int]:
    """A column in which each cell names one class."""
    return gather_each(lambda row: names.code(table.columns[column][row], table.where(row, column)), range(len(table)))


def read_use_demand(table: Table, names: ClassNames, cell_hectares: float) -> dict[int, Dated]:
    """The total cells, with fractions, of each class in the years of its rows. The classes are in rising order."""
    if not {"hectares", "cells"} & set(table.columns):
        raise ZssimError(
            tr("{table} has no column hectares or cells. Add one, with the total of each use.", table=table.name)
        )
    columns: list[Any] = gather(
        [
            table.years,
            lambda: class_column(table, names),
            lambda: optional_numbers(table, "hectares"),
            lambda: optional_numbers(table, "cells"),
        ]
    )
    years, codes, hectares, cells = columns

    def amount(row: int) -> float:
        given = [] if cells[row] is None else [cells[row]]
        given += [] if hectares[row] is None else [hectares[row] / cell_hectares]
        where = table.where(row, "cells" if "cells" in table.columns else "hectares")
        if not given:
            raise ZssimError(tr("{where} is empty. Give the total of that use, or remove the row.", where=where))
        if not math.isclose(given[0], given[-1], rel_tol=0.01, abs_tol=1):
            raise ZssimError(
                tr(
                    "{where}: the cells and the hectares disagree, for a cell is {size:.4g} ha. Clear one of the two.",
                    where=where,
                    size=cell_hectares,
                )
            )
        return min(given[0], CEILING)

    table.check_unique(list(zip(years, codes)), "class")
    demand: dict[int, Dated] = {code: {} for code in sorted(set(codes))}
    for year, code, total in zip(years, codes, gather_each(amount, range(len(table)))):
        demand[code][year] = total
    return demand


def interpolated(first: float, rows: Mapping[int, float], start_year: int, end_year: int) -> Floats:
    """The amount after each step: on straight lines from `first` through the later rows, and level after the last."""
    years = sorted(year for year in rows if year > start_year)
    return np.interp(range(start_year + 1, end_year + 1), [start_year, *years], [first, *(rows[y] for y in years)])


@dataclass(frozen=True)
class Supply:
    """The land that the active uses have and may get, in cells."""

    present: Array
    kept: Array
    """Of each use's present cells, those that cannot change."""
    room: int
    """All the cells that may change, whether active or vacant."""
    has_vacant_class: bool

    def yielding(self, totals: Array) -> Mask:
        """The uses that shrink over the run, if the others grow by more than the vacant land and need theirs."""
        growth = np.maximum(totals.max(axis=0) - self.present, 0).sum()
        return (totals[-1] < self.present) & (growth > self.room - (self.present - self.kept).sum())


@dataclass(frozen=True)
class Schedule:
    """The cells of each use (columns) after each step (rows)."""

    asked: Array
    granted: Array


def schedule(
    demand: Mapping[int, Dated], name: str, supply: Supply, period: tuple[int, int], progress: Progress
) -> Schedule:
    """Whole cells for each year. If the uses ask for more than the land, their growth is cut, with a warning."""
    start, end = period
    firsts = dict(zip(demand, supply.present.tolist()))
    for code, rows in demand.items():
        _explain(tr("{table}, class {code}", table=name, code=code), firsts[code], rows, period, progress)
    exact = np.column_stack([interpolated(firsts[code], rows, start, end) for code, rows in demand.items()])
    land = supply.room + int(supply.kept.sum())
    asked = np.array([_whole(totals, land, supply.has_vacant_class) for totals in exact])
    years = range(start + 1, end + 1)
    gather(
        [
            lambda: _check_kept(asked, supply, list(demand), name, years),
            lambda: _check_vacancy(asked, supply, land, name, years),
        ]
    )
    granted = np.array([totals - cut_growth(totals, supply.present, land) for totals in asked])
    excess = [(year, cells) for year, cells in zip(years, (asked - granted).sum(axis=1).tolist()) if cells]
    if excess:
        worst = max(excess, key=lambda pair: pair[1])
        progress.warn(
            tr(
                "{table} asks for more than the {land:,} cells that the active uses can have. The excess is "
                "{years}. The land is filled, and every use forgoes the same share of its growth. To avoid that "
                "shortfall, lower the demand, or fix or exclude less land.",
                table=name,
                land=land,
                years=listing(
                    tr("{cells:,} cells in {year}", cells=cells, year=year)
                    for year, cells in sorted({*excess[:10], worst, excess[-1]})
                ),
            )
        )
    if (asked == supply.present).all():
        progress.warn(tr("{table} asks for no more and no less of any use than the map has already.", table=name))
    return Schedule(asked, granted)


def _whole(totals: Floats, land: int, has_vacant_class: bool) -> Array:
    """Round each total. Totals that just fill the land are rounded so that they still do."""
    rounded = np.floor(totals + 0.5 + 1e-6).astype(np.int64)
    misfits = rounded.sum() > land or (rounded.sum() < land and not has_vacant_class)
    return apportion(land, totals) if misfits and abs(totals.sum() - land) < 0.5 else rounded


def _check_kept(asked: Array, supply: Supply, codes: list[int], name: str, years: range) -> None:
    problems = [
        tr(
            "{table} asks for {cells:,} cells of class {code} in {year}, but {kept:,} of its cells cannot change, for "
            "they are excluded or outside the regions. Raise the demand, or free that land.",
            table=name,
            cells=int(totals[(step := int(np.argmax(totals < kept)))]),
            code=code,
            year=years[step],
            kept=kept,
        )
        for code, totals, kept in zip(codes, asked.T, supply.kept.tolist())
        if (totals < kept).any()
    ]
    if problems:
        raise ZssimError(*problems)


def _check_vacancy(asked: Array, supply: Supply, land: int, name: str, years: range) -> None:
    left = land - asked.sum(axis=1)
    if not supply.has_vacant_class and (left > 0).any():
        step = int(np.argmax(left > 0))
        raise ZssimError(
            tr(
                "{table} leaves {cells:,} cells without a use in {year}, and the map has no vacant class for them. "
                "Leave one class out of the table, or give a code in VACANT_CLASS.",
                table=name,
                cells=int(left[step]),
                year=years[step],
            )
        )


def _explain(name: str, first: int, rows: Dated, period: tuple[int, int], progress: Progress) -> None:
    start, end = period
    later = sorted(year for year in rows if year > start)
    dated = [(start, first), *((year, rows[year]) for year in later)]
    totals = (tr("{cells:,.10g} cells in {year}", cells=round(cells, 1), year=year) for year, cells in dated)
    progress.note(tr("{table}: {rows}.", table=name, rows=listing(totals)))
    values = {"table": name, "start": start, "end": end, "first": first}
    if not first:
        progress.warn(tr("{table}: the map has 0 cells of this class, so it is taken as a new use.", **values))
    elif later and 0 < rows[later[0]] < first / 2:
        progress.warn(
            tr(
                "{table} falls from {first:,} cells to {cells:,.0f} in {year}. A row gives the total of a use, not its "
                "growth: if you meant growth, add the land that it has now.",
                cells=rows[later[0]],
                year=later[0],
                **values,
            )
        )
    if any(year < start or (year == start and abs(cells - first) >= 1) for year, cells in rows.items()):
        progress.warn(
            tr("{table}: rows up to {start} are left out. The run starts from the map's {first:,} cells.", **values)
        )
    if dated[-1][0] < end:
        progress.warn(
            tr("{table} ends in {last}, so the use keeps its size from then to {end}.", last=dated[-1][0], **values)
        )
