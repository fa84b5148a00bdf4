"""Simulate urban growth."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..zssim_plugin.core import legends
from ..zssim_plugin.core.progress import Progress
from ..zssim_plugin.core.text import tr
from ..zssim_plugin.engine.growth import Scenario, first_potential, grow
from ..zssim_plugin.gis.grid import Grid
from ..zssim_plugin.gis.writers import Map
from ..zssim_plugin.processing import growth_outputs
from ..zssim_plugin.processing.destinations import Destination, RasterOutput, TableOutput
from ..zssim_plugin.processing.growth_tool import GrowthTool
from ..zssim_plugin.processing.parameters import optional
from ..zssim_plugin.processing.tool import SIMULATE


class Simulate(GrowthTool):
    id = "simulate"
    label = tr("Simulate urban growth")
    group = SIMULATE
    help = tr(
        "Grows a city year by year, to show where a given amount of new building is most likely to go.\n"
        "Each open cell has a potential: the weighted sum of its share of urban neighbours and of the factors. Every "
        "year the cells of highest potential become urban, exactly as many as the demand asks for. Urban land stays "
        "urban, and excluded land is never built on.\n"
        "Make the factors with the tools under Prepare; all are optional. To test a new road or a new policy, add a "
        "dated change under Advanced. The default weights were fitted to one city (Sun 2003), so check them against "
        "your own city's past with Error matrix and kappa."
    )
    numbers = growth_outputs.GROWTH_NUMBERS

    OUTPUT = growth_outputs.urban_output()
    YEAR = growth_outputs.year_output()
    POTENTIAL = optional(
        RasterOutput(
            tr("Potential"),
            tr("The potential in the first year, before any disturbance. It is 0 on excluded land."),
            by_default=False,
        )
    )
    TABLE = optional(
        TableOutput(
            tr("Growth by year"),
            tr("A row for each year, with the demand, the new land and the urban total."),
            by_default=False,
        )
    )

    def memory_needed(self, grid: Grid) -> float:
        extras = {"EXCLUDED": 1, "EXCLUDED_CLASSES": 1, "ZONES": 2, "YEAR": 2, "POTENTIAL": 4}
        return (12 + sum(size for name, size in extras.items() if self.is_given(name))) * grid.cells

    def run(self, progress: Progress) -> dict[str, Any]:
        scenario = self.scenario()
        if self.POTENTIAL:
            self._write_potential(scenario, self.POTENTIAL, progress.part(0, 0.1))
        growth = grow(scenario, self.SEED, progress.part(0.1, 0.8))
        growth_outputs.write_maps(growth, self.grid, self.OUTPUT, self.YEAR, progress.part(0.8, 1))
        if self.TABLE:
            self.TABLE.write_records(
                growth_outputs.yearly_records(growth, self.grid, self.zone_codes), tr("Growth by year")
            )
        return growth_outputs.summarise(growth, self.grid, self.zone_codes, progress)

    def _write_potential(self, scenario: Scenario, destination: Destination, progress: Progress) -> None:
        potential = first_potential(scenario, progress)
        legend = legends.ramp(float(np.nanmin(potential)), float(np.nanmax(potential)), legends.WARM)
        destination.write_map(
            Map(self.grid, potential, legend), tr("Potential in {year}", year=self.START_YEAR), progress
        )
