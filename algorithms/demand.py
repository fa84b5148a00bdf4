"""Land demand."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..zssim_plugin.core.errors import ZssimError
from ..zssim_plugin.core.limits import check_period
from ..zssim_plugin.core.progress import Progress
from ..zssim_plugin.core.text import tr
from ..zssim_plugin.engine.demand import Trend, areas_for_population, project
from ..zssim_plugin.gis.demands import AREA_COLUMNS, POPULATION_COLUMNS, by_year, check_rising, demand_records
from ..zssim_plugin.gis.grid import Grid
from ..zssim_plugin.gis.history import date_maps, read_history
from ..zssim_plugin.gis.rasters import Raster
from ..zssim_plugin.processing import shared
from ..zssim_plugin.processing.destinations import TableOutput
from ..zssim_plugin.processing.parameters import Choice, Number, Year, advanced, optional
from ..zssim_plugin.processing.sources import Matrix, RasterInputs, TableInput, one_table
from ..zssim_plugin.processing.steps import checked, loaded
from ..zssim_plugin.processing.tool import PREPARE, Tool


class LandDemand(Tool):
    id = "demand"
    label = tr("Land demand")
    group = PREPARE
    help = tr(
        "Works out how much new urban land is needed, as a table that Simulate urban growth takes as its demand.\n"
        "From two or more dated maps, or typed areas, it gives the past growth, and carries the trend on to the end "
        "year.\n"
        "From population figures, it gives the land that the added people need at a density. With a map as well, it "
        "can take the density from the map."
    )
    numbers = {
        "HECTARES_PER_YEAR": tr("Hectares a year, in the last period"),
        "CELLS_PER_YEAR": tr("Cells a year, in the last period"),
        "NEW_HECTARES": tr("New hectares, in all periods"),
    }

    MAPS = optional(
        RasterInputs(
            tr("Land-use maps"),
            tr("Maps of different dates, in any order. Only the land that all of them cover is counted."),
            main=True,
        )
    )
    YEARS = shared.years()
    URBAN_CLASSES = shared.urban_classes()
    END_YEAR = optional(
        Year(
            tr("Carry the trend on to the year"),
            tr("Adds a row for each year after the last known one. Leave it empty for the known periods only."),
        )
    )
    TREND = Choice(
        tr("Trend"),
        tr(
            "Linear fits one straight line to all the dates. Compound fits a steady percentage, which soon gives "
            "large figures."
        ),
        Trend.LINEAR,
        [tr("Linear, through all dates"), tr("Linear, at the pace of the last period"), tr("Compound")],
    )
    POPULATION = optional(
        Matrix(
            tr("Population"),
            tr("A row for each year, past or forecast, with its number of people."),
            POPULATION_COLUMNS,
        )
    )
    DENSITY = optional(
        Number(
            tr("Density of new land (people per hectare)"),
            tr("If it is not set, the population at the date of the latest map is divided by that map's urban area."),
            None,
            0.001,
        )
    )
    POPULATION_TABLE = advanced(
        optional(
            TableInput(
                tr("Population, from a table"),
                tr("A CSV file, spreadsheet or layer with the columns year and people."),
                POPULATION_COLUMNS,
            )
        )
    )
    AREAS = advanced(
        optional(
            Matrix(
                tr("Urban areas, in place of maps"),
                tr("A row for each year, with the whole urban area in hectares."),
                AREA_COLUMNS,
            )
        )
    )
    CELL_SIZE = advanced(
        optional(
            Number(
                tr("Cell size (m)"),
                tr("Gives the demand in cells as well, where there is no map to take the size from."),
                None,
                0.001,
            )
        )
    )
    BAND = shared.band(None)
    OUTPUT = TableOutput(
        tr("Demand table"), tr("A row for each date, with the hectares that are new since the row before.")
    )

    def main_raster(self) -> Raster | None:
        return next(iter(self.dated_maps.values()), None)

    def memory_needed(self, grid: Grid) -> float:
        return (3 + 3 * len(self.dated_maps)) * grid.cells

    @checked
    def dated_maps(self) -> dict[int, Raster]:
        return date_maps(self.MAPS, self.YEARS) if self.MAPS else {}

    @checked
    def typed_areas(self) -> dict[int, float]:
        if self.AREAS and self.MAPS:
            raise ZssimError(
                tr(
                    "{first} and {second} give the same thing twice. Clear one of them.",
                    first=self.AREAS.name,
                    second="MAPS",
                )
            )
        return check_rising(by_year(self.AREAS, "hectares"), self.AREAS.name) if self.AREAS else {}

    @checked
    def people(self) -> dict[int, float]:
        table = one_table(self.POPULATION, self.POPULATION_TABLE)
        people, known = by_year(table, "people") if table else {}, sorted(self.dated_maps or self.typed_areas)
        if len(people or known) < 2:
            raise ZssimError(
                tr(
                    "Demand needs two dates or more. Give at least two maps, two urban areas or two years of "
                    "population."
                )
            )
        if people and not known and self.DENSITY is None:
            raise ZssimError(
                tr("Population becomes land only at a density. Give one in DENSITY, or give a map to take it from.")
            )
        if people and known and not min(people) <= known[-1] < max(people):
            raise ZssimError(
                tr(
                    "The population runs from {first} to {last}. It must cover {year}, the last date of the urban "
                    "area, and go beyond it. Add rows.",
                    first=min(people),
                    last=max(people),
                    year=known[-1],
                )
            )
        if self.END_YEAR is not None:
            check_period(min([*people, *known]) if people else known[-1], self.END_YEAR)
        return people

    @loaded
    def observed(self) -> dict[int, float]:
        if not self.dated_maps:
            return self.typed_areas
        return read_history(self.dated_maps, self.grid, self.URBAN_CLASSES, self.progress).hectares(self.grid)

    def run(self, progress: Progress) -> dict[str, Any]:
        areas, basis = dict(self.observed), dict.fromkeys(self.observed, tr("observed"))
        if self.people:
            areas.update(areas_for_population(self.people, self.observed, self.DENSITY, progress))
            basis = {**dict.fromkeys(areas, tr("population")), **basis}
        if self.END_YEAR is not None and max(areas) < self.END_YEAR:
            years = np.arange(max(areas) + 1, self.END_YEAR + 1)
            areas.update(zip(years.tolist(), project(areas, years, self.TREND).tolist()))
            basis = {**dict.fromkeys(areas, tr("trend")), **basis}
        cell_hectares = self.CELL_SIZE**2 / 10_000 if self.CELL_SIZE else self.grid.cell_hectares if self.MAPS else None
        records = demand_records(areas, basis, cell_hectares, bool(self.observed), progress)
        self.OUTPUT.write_records(records, tr("Land demand"))
        last = dict(zip(records.columns, records.rows[-1]))
        return {
            "HECTARES_PER_YEAR": last["hectares_per_year"],
            "CELLS_PER_YEAR": last["cells_per_year"],
            "NEW_HECTARES": sum(row[records.columns.index("hectares")] for row in records.rows),
        }
