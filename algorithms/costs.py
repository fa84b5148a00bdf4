"""Environmental and infrastructure costs."""

from __future__ import annotations

from typing import Any

from ..zssim_plugin.core.errors import ZssimError
from ..zssim_plugin.core.progress import Progress
from ..zssim_plugin.core.text import tr
from ..zssim_plugin.gis.rasters import Raster
from ..zssim_plugin.processing import shared
from ..zssim_plugin.processing.cost_tool import UNJOINED, CostTool, unjoined
from ..zssim_plugin.processing.destinations import TableOutput
from ..zssim_plugin.processing.parameters import optional
from ..zssim_plugin.processing.sources import RasterInput
from ..zssim_plugin.processing.steps import checked
from ..zssim_plugin.processing.tool import EVALUATE
from ..zssim_plugin.report.costs import cost_report, flow_records
from ..zssim_plugin.report.measures import COSTS, labels, log_lines
from ..zssim_plugin.report.page import render


class Costs(CostTool):
    id = "costs"
    label = tr("Environmental and infrastructure costs")
    group = EVALUATE
    help = tr(
        "Works out what the growth in a map costs in valued land, in connections to the roads, and in traffic between "
        "towns.\n"
        "Environmental layers give the first, roads give the second, and roads with towns give the third. Give only "
        "those that you have. Without prices, connections and traffic come as loads in hectare-kilometres, which rank "
        "forms just as well.\n"
        "Trips between towns follow the shortest way along the roads, and towns that no road joins are named."
    )
    numbers = {**labels(COSTS), **UNJOINED}
    leading = ("URBAN", "INITIAL", "URBAN_CLASSES")

    URBAN = RasterInput(
        tr("Map after the growth"), tr("Observed or simulated. All other layers are aligned to its grid."), main=True
    )
    BAND = shared.band("URBAN")
    OUTPUT = TableOutput(
        tr("Costs"), tr("A row for the map, and one for the reference map, with a column for each cost.")
    )
    FLOWS = optional(
        TableOutput(
            tr("Trips between towns"),
            tr("A row for each two towns, with the road distance and the flow between them."),
            by_default=False,
        )
    )
    REPORT = shared.report()

    def map_rasters(self) -> list[Raster]:
        return [self.URBAN]

    @checked
    def has_something_to_cost(self) -> None:
        if not (self.is_given("ENVIRONMENT") or self.is_given("ROAD_LINES")):
            raise ZssimError(
                tr(
                    "There is nothing to cost yet. Give environmental layers [ENVIRONMENT], roads [ROAD_LINES], or "
                    "both."
                )
            )

    def run(self, progress: Progress) -> dict[str, Any]:
        setting = self.setting(progress.part(0, 0.5))
        scenarios = self.cost(setting, progress.part(0.5, 0.8))
        costed = scenarios[0]
        progress.note(log_lines(costed.scores))
        self.OUTPUT.write_records(self.records(scenarios, setting), tr("Costs of {name}", name=costed.name))
        if self.FLOWS:
            if not self.towns:
                progress.warn(tr("The table of trips is empty, because there are no towns [CENTRE_POINTS]."))
            flows = flow_records(self.towns.names if self.towns else [], costed.burden.traffic, progress.part(0.8, 0.9))
            self.FLOWS.write_records(flows, tr("Trips between towns"))
        if self.REPORT:
            report = cost_report(costed, scenarios[self.compared[1]], setting, self.prices, progress)
            self.REPORT.write_text(render(report, self.record()))
        return {**costed.scores, **unjoined(setting)}
