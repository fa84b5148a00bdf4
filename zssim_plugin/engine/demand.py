"""How much land is built on in each year."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..core.arrays import Array, Floats
from ..core.errors import ZssimError
from ..core.progress import Progress
from ..core.text import tr

CEILING = 1e13
"""More cells than any map has, and few enough that sums of them stay exact."""


class Unit(IntEnum):
    """In the order of the tools' DEMAND_UNIT parameter."""

    HECTARES_A_YEAR = 0
    HECTARES_IN_ALL = 1
    CELLS_A_YEAR = 2
    CELLS_IN_ALL = 3
    PERCENT_A_YEAR = 4


class Trend(IntEnum):
    """In the order of the demand tool's TREND parameter."""

    LINEAR = 0
    LATEST = 1
    COMPOUND = 2


@dataclass(frozen=True)
class Demand:
    """An amount of new urban land."""

    amount: float
    unit: Unit

    def by_year(self, years: int, cell_hectares: float, urban_cells: float) -> Floats:
        """The cells, with fractions, of each of `years` steps that begin with `urban_cells` of urban land."""
        if self.unit is Unit.PERCENT_A_YEAR:
            exponents = np.minimum(np.arange(years + 1) * np.log1p(self.amount / 100), np.log(CEILING))
            return np.diff(urban_cells * np.exp(exponents))
        in_hectares = self.unit in (Unit.HECTARES_A_YEAR, Unit.HECTARES_IN_ALL)
        in_all = self.unit in (Unit.HECTARES_IN_ALL, Unit.CELLS_IN_ALL)
        cells = self.amount / (cell_hectares if in_hectares else 1) / (years if in_all else 1)
        return np.full(years, min(cells, CEILING))


def dated_demand(demands: Mapping[int, Demand], end_year: int, cell_hectares: float, urban_cells: int) -> Floats:
    """The cells of each step, when each demand holds from its year until the next one's, or until the end."""
    years = sorted(demands)
    steps = np.zeros(0)
    for first, last in zip(years, [*years[1:], end_year]):
        steps = np.append(steps, demands[first].by_year(last - first, cell_hectares, urban_cells + steps.sum()))
    return steps


def spread_evenly(amounts: Mapping[int, float], start_year: int, end_year: int) -> Floats:
    """The amount of each step, from what is new in each dated row since the row before.

    The first row counts from `start_year`. Years outside the run are left out, and years after the last row get 0.
    """
    years = sorted(amounts)
    totals = np.cumsum([min(amounts[year], CEILING) for year in years])
    if years[0] > start_year:
        years, totals = [start_year, *years], np.append(0.0, totals)
    return np.diff(np.interp(np.arange(start_year, end_year + 1), years, totals))


def whole_cells(steps: Floats) -> Array:
    """Round the total to date, and not each step, so that fractions of a cell carry over. A half rounds up."""
    totals = np.minimum(np.cumsum(steps, axis=0), CEILING)
    return np.diff(np.floor(totals + 0.5 + 1e-6).astype(np.int64), axis=0, prepend=0)


def project(areas: Mapping[int, float], years: Array, trend: Trend) -> Floats:
    """The urban area in later `years`. The trend gives the rate, and the last known area is the starting point."""
    dates = np.array(sorted(areas), float)
    known = np.array([areas[int(date)] for date in dates])
    ahead = years - dates[-1]
    if trend is Trend.LATEST:
        dates, known = dates[-2:], known[-2:]
    if trend is Trend.COMPOUND:
        rate = np.polyfit(dates - dates[-1], np.log(known), 1)[0]
        return known[-1] * np.exp(np.minimum(rate * ahead, np.log(CEILING)))
    return known[-1] + np.polyfit(dates - dates[-1], known, 1)[0] * ahead


def areas_for_population(
    people: Mapping[int, float], areas: Mapping[int, float], density: float | None, progress: Progress
) -> dict[int, float]:
    """The urban hectares in each year of population from the last known area on, or from 0 if no area is known."""
    years = sorted(people)
    base_year = max(areas) if areas else years[0]
    base_area, base_people = (
        areas.get(base_year, 0.0),
        float(np.interp(base_year, years, [people[year] for year in years])),
    )
    if density is None:
        if not base_area or not base_people:
            raise ZssimError(
                tr(
                    "In {year} there is no urban land or no population to take a density from. Give one in DENSITY.",
                    year=base_year,
                )
            )
        density = base_people / base_area
        progress.note(
            tr(
                "The density in {year} was {density:.4g} people a hectare, and is taken to stay so.",
                year=base_year,
                density=density,
            )
        )
    return {
        base_year: base_area,
        **{year: base_area + (people[year] - base_people) / density for year in years if year > base_year},
    }
