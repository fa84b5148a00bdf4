"""What the tools that simulate growth log and write."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..core import legends
from ..core.arrays import Floats, count, strips
from ..core.progress import Progress
from ..core.text import listing, tr
from ..engine.growth import Growth, Scenario, first_potential_of
from ..engine.pool import NO_ZONE
from ..gis.grid import Grid
from ..gis.rasters import URBAN_KIND
from ..gis.writers import Map, Records
from .destinations import Destination, RasterOutput
from .parameters import Parameter, optional

GROWTH_NUMBERS = {
    "NEW_CELLS": tr("New urban cells"),
    "NEW_HECTARES": tr("New urban hectares"),
    "SHORTFALL_CELLS": tr("Cells of demand that found no open land"),
}


def urban_output() -> Parameter[Destination]:
    """OUTPUT"""
    return RasterOutput(
        tr("Simulated urban land"),
        tr("The map in the end year: 1 urban, 0 not urban, and NoData outside the study area."),
    )


def year_output() -> Parameter[Destination | None]:
    """YEAR"""
    return optional(
        RasterOutput(
            tr("Year of development"),
            tr("The year in which each cell became urban: the start year if it already was, and 0 for never."),
        )
    )


def probability_output(*, by_default: bool) -> Parameter[Destination | None]:
    """PROBABILITY"""
    help_text = tr("The share of the runs in which each cell is urban at the end, from 0 to 1.")
    return optional(RasterOutput(tr("Probability of being urban"), help_text, by_default=by_default))


def write_potential(scenario: Scenario, grid: Grid, destination: Destination, progress: Progress) -> None:
    """Write the potential in the first year."""
    potential, low, high = first_potential_of(scenario, progress), np.inf, -np.inf
    for rows in progress.part(0, 0.2).each(strips(grid.shape, multiple=64)):
        values = potential(rows)
        low, high = np.fmin.reduce(values, None, initial=low), np.fmax.reduce(values, None, initial=high)
    raster = Map.by_strips(grid, potential, legends.ramp(float(low), float(high), legends.WARM))
    destination.write_map(raster, tr("Potential in {year}", year=scenario.start_year), progress.part(0.2, 1))


def write_probability(
    shares: Floats, scenario: Scenario, grid: Grid, destination: Destination, progress: Progress
) -> None:
    """Write the probability map."""
    name = tr("Probability of being urban in {year}", year=scenario.end_year)
    destination.write_map(Map(grid, shares, legends.probability(), scenario.valid), name, progress)


def summarise(growth: Growth, grid: Grid, zone_codes: list[int] | None, progress: Progress) -> dict[str, Any]:
    """Log how much grew, or why less grew than was asked. Returns the tool's numbers."""
    scenario = growth.scenario
    hectares = sum(grid.hectares_of(cells) for cells in growth.built)
    progress.note(
        tr(
            "From {start} to {end}, {cells:,} cells ({hectares:,.2f} ha) became urban.",
            start=scenario.start_year,
            end=scenario.end_year,
            cells=growth.new_cells,
            hectares=hectares,
        )
    )
    if not scenario.demand.any():
        progress.warn(
            tr(
                "Nothing grew, because the demand is zero or less than half a cell ({hectares:.4g} ha) over the whole "
                "run. The map is unchanged. Check the demand and its unit.",
                hectares=grid.cell_hectares,
            )
        )
    if growth.shortfall:
        _explain_shortfall(growth, zone_codes, progress)
    return {"NEW_CELLS": growth.new_cells, "NEW_HECTARES": hectares, "SHORTFALL_CELLS": growth.shortfall}


def _explain_shortfall(growth: Growth, zone_codes: list[int] | None, progress: Progress) -> None:
    scenario = growth.scenario
    short = scenario.demand > growth.placed
    left = scenario.valid > growth.urban
    values = {
        "year": scenario.start_year + 1 + int(np.argmax(short.any(axis=1))),
        "shortfall": growth.shortfall,
        "urban": count(growth.urban),
        "left": count(left),
    }
    if zone_codes and scenario.zones is not None:
        message = tr(
            "Open land ran out in zone {zones}, first in {year}: the shortfall is {shortfall:,} cells. What is left "
            "there is excluded, and {outside:,} open cells lie in no zone. Lower the demand of those zones, or "
            "exclude less.",
            zones=listing(zone_codes[column] for column in np.flatnonzero(short.any(axis=0))),
            outside=count(left & (scenario.zones == NO_ZONE)),
            **values,
        )
    else:
        message = tr(
            "Open land ran out in {year}: the shortfall is {shortfall:,} cells. {urban:,} cells are urban, and the "
            "other {left:,} were excluded. Lower the demand, exclude less, or use a larger map.",
            **values,
        )
    progress.warn(message if growth.new_cells else tr("Nothing grew, because there is no open land.") + " " + message)


def write_maps(growth: Growth, grid: Grid, output: Destination, year: Destination | None, progress: Progress) -> None:
    """Write the urban map and, if asked for, the year of development."""
    scenario = growth.scenario
    urban = Map(grid, growth.urban, legends.urban(), scenario.valid, URBAN_KIND)
    output.write_map(urban, tr("Urban land in {year}", year=scenario.end_year), progress.part(0, 0.5))
    if year:
        if not scenario.start_year:
            progress.warn(
                tr("With a start year of 0, the year map cannot tell old urban land from land never built on.")
            )
        legend = legends.years(scenario.start_year, scenario.end_year)
        years = Map.by_strips(grid, growth.year_built, legend, scenario.valid)
        year.write_map(
            years,
            tr("Year of development, {start}–{end}", start=scenario.start_year, end=scenario.end_year),
            progress.part(0.5, 1),
        )


def yearly_records(growth: Growth, grid: Grid, zone_codes: list[int] | None) -> Records:
    """A row for each step, dated by the year in which it ends. With zones, a column of new cells for each."""
    scenario = growth.scenario
    columns = ["year", "demand_cells", "new_cells", "new_hectares", "shortfall_cells", "urban_cells", "urban_hectares"]
    columns += [f"new_cells_zone_{code}" for code in zone_codes or ()]
    cells, hectares, rows = count(scenario.urban), grid.hectares(scenario.urban), []
    for step, built in enumerate(growth.built):
        demand, new_hectares = int(scenario.demand[step].sum()), grid.hectares_of(built)
        cells, hectares = cells + len(built), hectares + new_hectares
        by_zone = growth.placed[step].tolist() if zone_codes else []
        rows.append(
            [
                scenario.start_year + step + 1,
                demand,
                len(built),
                new_hectares,
                demand - len(built),
                cells,
                hectares,
                *by_zone,
            ]
        )
    return Records(columns, rows)
