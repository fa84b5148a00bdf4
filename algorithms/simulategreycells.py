"""Simulate urban form (grey cells)."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..zssim_plugin.core import legends
from ..zssim_plugin.core.arrays import Floats, count
from ..zssim_plugin.core.errors import ZssimError
from ..zssim_plugin.core.legends import Entry, Legend
from ..zssim_plugin.core.progress import Progress
from ..zssim_plugin.core.text import number_text, quoted, tr
from ..zssim_plugin.engine.grey_cells import MOST_DRAWS, GreyGrowth, grow_grey
from ..zssim_plugin.gis.rasters import URBAN_KIND
from ..zssim_plugin.gis.writers import Map
from ..zssim_plugin.processing.destinations import RasterOutput
from ..zssim_plugin.processing.grey_tool import PRESET_LABELS, GreyTool
from ..zssim_plugin.processing.growth_outputs import GROWTH_NUMBERS
from ..zssim_plugin.processing.parameters import optional
from ..zssim_plugin.processing.tool import SIMULATE

_GREYS = ("#ffffff", "#c9c9c9", "#8f8f8f", "#555555", "#1c1c1c")


class SimulateGreyCells(GreyTool):
    id = "simulategreycells"
    label = tr("Simulate urban form (grey cells)")
    group = SIMULATE
    help = tr(
        "Builds the same amount of land in the form that you choose: compact around one centre or many, sparing "
        "valued land or not, or dispersed.\n"
        "It shows what a policy would look like, and is not a forecast. Open land beside urban land darkens a little "
        "in each iteration, faster near the centres and slower where it deserves protection, and is built on once its "
        "grey value reaches 1 (Yeh and Li, 2001).\n"
        "Run it once for each form, then weigh the results with Compare scenarios."
    )
    numbers = {**GROWTH_NUMBERS, "ITERATIONS": tr("Iterations")}

    OUTPUT = RasterOutput(tr("Simulated urban land"), tr("1 urban, 0 not urban, and NoData outside the study area."))
    GREY = optional(
        RasterOutput(
            tr("Grey values"),
            tr(
                "1 on urban land. On open land, how near it came to being built on, which shows where growth would go "
                "next."
            ),
            by_default=False,
        )
    )
    ORDER = optional(
        RasterOutput(
            tr("Order of development"),
            tr(
                "From 1 for the first new cell upwards; cells of one iteration share a number. 0 was urban at the "
                "start, and −1 stays open."
            ),
        )
    )

    def run(self, progress: Progress) -> dict[str, Any]:
        rate, land, grid = self.rate(progress.part(0, 0.3)), self.land, self.grid
        growth = grow_grey(
            land.urban, rate, self.demand, self.recipe.alpha, self.RADIUS, self.SEED, progress.part(0.3, 0.8)
        )
        new, name = growth.built.size, PRESET_LABELS[self.PRESET]
        hectares, iterations = grid.hectares_of(growth.built), float(growth.iterations.max(initial=0))
        self._explain(growth, rate, progress)
        progress.note(
            tr(
                "In {iterations:,.10g} iterations, {cells:,} cells ({hectares:,.2f} ha) became urban.",
                iterations=iterations,
                cells=new,
                hectares=hectares,
            )
        )
        self.OUTPUT.write_map(
            Map(grid, growth.urban, legends.urban(), land.valid, URBAN_KIND), name, progress.part(0.8, 0.85)
        )
        if self.GREY:
            grey = Map(grid, growth.grey, legends.ramp(0, 1, _GREYS), land.valid)
            self.GREY.write_map(grey, tr("Grey values: {form}", form=name), progress.part(0.85, 0.92))
        if self.ORDER:
            values = growth.order()
            order = Map(grid, values, _order_legend(int(values.max())), land.valid)
            self.ORDER.write_map(order, tr("Order of development: {form}", form=name), progress.part(0.92, 1))
        return {
            "NEW_CELLS": new,
            "NEW_HECTARES": hectares,
            "SHORTFALL_CELLS": self.demand - new,
            "ITERATIONS": iterations,
        }

    def _explain(self, growth: GreyGrowth, rate: Floats, progress: Progress) -> None:
        """Say why less grew than was asked. If land is left but none of it could start to grow, that is an error."""
        if growth.averaged:
            progress.note(
                tr(
                    "Growth was so slow that, after {count} draws for each cell, the disturbance was replaced by its "
                    "mean.",
                    count=MOST_DRAWS,
                )
            )
        if not self.demand:
            progress.warn(
                tr(
                    "Nothing grew, because the demand is zero or less than half a cell ({hectares:.4g} ha). The map "
                    "is unchanged. Check the demand and its unit.",
                    hectares=self.grid.cell_hectares,
                )
            )
        if growth.built.size == self.demand:
            return
        left = self.land.valid > growth.urban
        allowed = left if self.excluded is None else left > self.excluded
        reachable = count(allowed & (rate > 0))
        reasons = tr(
            "Of the land that is not urban, {excluded:,} cells are excluded, {valued:,} have an environmental value "
            "of 1, and {far:,} are more than {radius} cells from any urban land.",
            excluded=count(left) - count(allowed),
            valued=count(allowed) - reachable,
            far=reachable,
            radius=self.RADIUS,
        )
        if not growth.built.size and allowed.any():
            raise ZssimError(
                tr(
                    "Nothing can grow on {name}, because the gain in grey value is zero everywhere. {reasons} Exclude "
                    "less, or scale the environmental layers to stay below 1.",
                    name=quoted(self.land.name),
                    reasons=reasons,
                )
            )
        progress.warn(
            tr(
                "Open land ran out: the shortfall is {shortfall:,} cells. {reasons} Lower the demand, exclude less, "
                "or use a larger map.",
                shortfall=self.demand - growth.built.size,
                reasons=reasons,
            )
        )


def _order_legend(last: int) -> Legend:
    colours = legends.WARM[1:]
    stops = np.linspace(1, max(last, len(colours)), len(colours)).round().tolist()
    new = (Entry(stop, number_text(stop), colour) for stop, colour in zip(stops, colours))
    return Legend(
        (Entry(-1, tr("Not built on"), legends.OPEN_LAND), Entry(0, tr("Urban at the start"), legends.OLD_URBAN), *new),
        smooth=True,
    )
