"""Simulate with IF–THEN rules."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..zssim_plugin.core import legends
from ..zssim_plugin.core.progress import Progress
from ..zssim_plugin.core.text import quoted, tr
from ..zssim_plugin.engine.rules import Generations, run_rules
from ..zssim_plugin.gis.class_maps import class_output
from ..zssim_plugin.gis.rule_records import area_records, generation_records
from ..zssim_plugin.gis.writers import Map
from ..zssim_plugin.measures.form import Place, centroid
from ..zssim_plugin.measures.new_areas import new_areas
from ..zssim_plugin.processing.destinations import RasterOutput, TableOutput
from ..zssim_plugin.processing.parameters import optional
from ..zssim_plugin.processing.rules_tool import RulesTool
from ..zssim_plugin.processing.tool import SIMULATE


class SimulateRules(RulesTool):
    id = "simulaterules"
    label = tr("Simulate with IF–THEN rules")
    group = SIMULATE
    help = tr(
        "Grows a city by a table of rules that you can read and edit in a spreadsheet, after Mavroudi (2007).\n"
        "Each rule names the classes that it applies to, what must be among the neighbours, and the class that "
        "results. The first rule that matches a cell decides, and all cells change together.\n"
        "Conditions read like “at least 3 residential”, “no sea or forest” and “more commercial than residential”, "
        "joined by “and”. The result is a class, or “stay”.\n"
        "There is no demand: a generation is not a year. The table turns each one into people and years."
    )
    numbers = {"NEW_CELLS": tr("Cells that changed class"), "NEW_HECTARES": tr("Hectares that changed class")}

    OUTPUT = RasterOutput(
        tr("Simulated land use"), tr("The map after the last generation, in the classes of the input.")
    )
    GENERATION_MAP = optional(
        RasterOutput(
            tr("Generation of change"),
            tr("The generation in which each cell took its final class, and 0 where that is its first class."),
            by_default=False,
        )
    )
    TABLE = optional(
        TableOutput(
            tr("Table of generations"),
            tr("A row a generation: cells and hectares changed so far, people, years, and each growing class's total."),
        )
    )
    AREAS = optional(
        TableOutput(
            tr("Table of new areas"),
            tr("A row for each separate new area: its class, size, place and distance from the centre."),
            by_default=False,
        )
    )

    def run(self, progress: Progress) -> dict[str, Any]:
        (codes, rules), grid = self.bound, self.grid
        made = sorted({new for rule in rules for old, new in rule.becomes.items() if new != old})
        start = self.classes.numbered(codes)
        run = run_rules(start, rules, self.window, self.GENERATIONS, self.free, progress.part(0, 0.7))
        cell_hectares = self.CELL_AREA / 10_000 if self.CELL_AREA else grid.cell_hectares
        self._explain(run, cell_hectares, progress)
        names, colours = self.used_names.labels(codes), self.used_names.preset_colours(codes)
        result = class_output(run.land, codes, self.classes, grid, names, colours, [codes[kind] for kind in made])
        self.OUTPUT.write_map(
            result, tr("Land use after generation {count}", count=self.GENERATIONS), progress.part(0.7, 0.8)
        )
        if self.GENERATION_MAP:
            when = Map(grid, run.last_change, _generation_legend(int(run.last_change.max())), self.classes.valid())
            self.GENERATION_MAP.write_map(when, tr("Generation of change"), progress.part(0.8, 0.9))
        if self.TABLE:
            records = generation_records(run, codes, made, cell_hectares, self.population)
            self.TABLE.write_records(records, tr("Generations"))
        if self.AREAS:
            x, y = map(float, grid.centres(*np.array(self.CENTRE or self._middle([codes[kind] for kind in made]))))
            progress.note(tr("Distances are measured from ({x:.10g}, {y:.10g}).", x=x, y=y))
            areas = new_areas(run.land, run.last_change, progress.part(0.9, 1))
            self.AREAS.write_records(area_records(areas, codes, names, grid, (x, y), cell_hectares), tr("New areas"))
        return {"NEW_CELLS": int(run.changed[-1]), "NEW_HECTARES": int(run.changed[-1]) * cell_hectares}

    def _middle(self, growing: list[int]) -> Place:
        """Of the growing classes at the start, or of the study area if it has none of them yet."""
        present = self.classes.mask(growing)
        return centroid(present if present.any() else self.classes.valid())

    def _explain(self, run: Generations, cell_hectares: float, progress: Progress) -> None:
        if run.settled == 1:
            progress.warn(
                tr(
                    "No rule changed any cell, so the result equals {name}. Check which class is which [CLASS_NAMES], "
                    "and that some cell has the neighbours that a rule asks for.",
                    name=quoted(self.classes.name),
                )
            )
        elif run.settled:
            progress.note(tr("Nothing changes after generation {last}.", last=run.settled - 1))
        cells = int(run.changed[-1])
        progress.note(
            tr("{cells:,} cells changed class: {hectares:,.2f} ha.", cells=cells, hectares=cells * cell_hectares)
        )


def _generation_legend(last: int) -> legends.Legend:
    """The colours of a map of years, with 0 for land that did not change."""
    unchanged = legends.Entry(0, tr("Unchanged"), legends.OPEN_LAND)
    return legends.Legend((unchanged, *legends.years(0, last).entries[1:]))
