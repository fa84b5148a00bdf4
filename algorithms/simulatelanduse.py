"""Simulate many land uses."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..zssim_plugin.core.arrays import byte_histogram
from ..zssim_plugin.core.progress import Progress
from ..zssim_plugin.core.text import listing, quoted, tr
from ..zssim_plugin.engine.land_uses import LandRun, run_land_uses
from ..zssim_plugin.gis.class_maps import class_output
from ..zssim_plugin.gis.region_maps import RegionMap
from ..zssim_plugin.gis.use_records import region_records, use_records
from ..zssim_plugin.processing.destinations import RasterOutput, TableOutput
from ..zssim_plugin.processing.land_use_tool import LandUseTool
from ..zssim_plugin.processing.parameters import optional
from ..zssim_plugin.processing.tool import SIMULATE


class SimulateLandUse(LandUseTool):
    id = "simulatelanduse"
    label = tr("Simulate many land uses")
    group = SIMULATE
    help = tr(
        "Lets housing, commerce, industry and other uses compete for land, after White and Engelen.\n"
        "Each year, every cell has a potential for each active use: from the uses within six cells, its suitability, "
        "its distance to a road and the use that it has now. Cells go to their highest potential, highest first, "
        "until each use has exactly its demand. Fixed classes never change, and vacant ones take what is left.\n"
        "With a map of regions, people and jobs also move between regions, away from crowding and towards good land.\n"
        "To score a run, use Error matrix and kappa, and compare all classes."
    )
    numbers = {
        "NEW_CELLS": tr("Cells that changed class"),
        "NEW_HECTARES": tr("Hectares that changed class"),
        "SHORTFALL_CELLS": tr("Cells of demand that found no land in the end year"),
    }

    OUTPUT = RasterOutput(tr("Simulated land use"), tr("The map in the end year, in the classes of the input."))
    TABLE = optional(
        TableOutput(
            tr("Table of uses by year"),
            tr("The cells and hectares of each active use. With regions, also its activity and density in each."),
        )
    )

    def run(self, progress: Progress) -> dict[str, Any]:
        run = run_land_uses(self.scenario(progress.part(0, 0.05)), self.SEED, progress.part(0.05, 0.9))
        codes, active, names, size = self.codes, self.active, self.names.labels(self.codes), self.grid.cell_hectares
        taken = byte_histogram(self.land[run.land != self.land]).tolist()
        changed = sum(taken)
        progress.note(tr("{cells:,} cells changed class: {hectares:,.2f} ha.", cells=changed, hectares=changed * size))
        if changed:
            sources = (
                tr("{name} ({hectares:,.2f} ha)", name=f"{code} {names.get(code, '')}".strip(), hectares=cells * size)
                for code, cells in zip(codes, taken)
                if cells
            )
            progress.note(
                tr(
                    "They came from class {sources}. To protect a class, add it to FIXED_CLASSES.",
                    sources=listing(sources),
                )
            )
        if self.region_map:
            self._report_overflow(run, self.region_map, progress)
        result = class_output(run.land, codes, self.classes, self.grid, names, self.names.preset_colours(codes), active)
        self.OUTPUT.write_map(result, tr("Simulated land use {year}", year=self.END_YEAR), progress.part(0.9, 1))
        if self.TABLE and self.region_map:
            records = region_records(run, codes, active, names, self.region_map.codes, self.START_YEAR, size)
            self.TABLE.write_records(records, tr("Land uses by region and year"))
        elif self.TABLE:
            records = use_records(run, codes, active, names, self.demand, self.START_YEAR, size)
            self.TABLE.write_records(records, tr("Land uses by year"))
        shortfall = int((self.demand.asked - self.demand.granted)[-1].sum())
        return {"NEW_CELLS": changed, "NEW_HECTARES": changed * size, "SHORTFALL_CELLS": shortfall}

    def _report_overflow(self, run: LandRun, regions: RegionMap, progress: Progress) -> None:
        overflow = np.array([year.overflow.sum(axis=1) for year in run.regions])
        for code, cells in zip(regions.codes, overflow.T):
            if cells.any():
                years = (
                    tr("{cells:,} cells in {year}", cells=int(cells[step]), year=self.START_YEAR + int(step))
                    for step in np.flatnonzero(cells)
                )
                progress.warn(
                    tr(
                        "Region {region} of {name} is full, and its demand overflowed to other regions: {years}.",
                        region=code,
                        name=quoted(regions.name),
                        years=listing(years, 5),
                    )
                )
