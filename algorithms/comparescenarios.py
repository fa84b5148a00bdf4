"""Compare scenarios."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ..zssim_plugin.core.errors import ZssimError, gather_each
from ..zssim_plugin.core.progress import Progress
from ..zssim_plugin.core.text import quoted, tr
from ..zssim_plugin.gis.rasters import Raster
from ..zssim_plugin.gis.scenarios import UrbanMap, parcel_map
from ..zssim_plugin.gis.tables import find_name
from ..zssim_plugin.gis.vectors import Features
from ..zssim_plugin.measures.form import measure_form
from ..zssim_plugin.processing import form_parameters, shared
from ..zssim_plugin.processing.cost_tool import UNJOINED, CostTool, unjoined
from ..zssim_plugin.processing.destinations import TableOutput
from ..zssim_plugin.processing.layers import Vector
from ..zssim_plugin.processing.parameters import Text, advanced, optional
from ..zssim_plugin.processing.sources import RasterInputs, VectorInputs
from ..zssim_plugin.processing.steps import checked, loaded
from ..zssim_plugin.processing.tool import EVALUATE
from ..zssim_plugin.report.comparison import comparison_report, unequal_amounts
from ..zssim_plugin.report.form import warn_of_fits
from ..zssim_plugin.report.page import render


class CompareScenarios(CostTool):
    id = "comparescenarios"
    label = tr("Compare scenarios")
    group = EVALUATE
    help = tr(
        "Sets any number of maps side by side, with their form, their costs, and what each saves against a reference "
        "map.\n"
        "The maps may be observed, or come from any of the models. Each is shown under its layer name, or a name that "
        "you give. Form needs only the maps. Costs need environmental layers, roads or towns, as in Environmental and "
        "infrastructure costs.\n"
        "The comparison is fair when all the maps build the same amount of land. Only cells that have data in all of "
        "them are counted."
    )
    numbers = {"SCENARIOS": tr("Scenarios compared"), **UNJOINED}
    leading = ("MAPS", "INITIAL", "REFERENCE", "URBAN_CLASSES")

    MAPS = RasterInputs(
        tr("Scenario maps"), tr("Observed or simulated. All layers are aligned to the grid of the first."), main=True
    )
    NAMES = advanced(
        optional(
            Text(
                tr("Names of the scenarios"),
                tr(
                    "One for each scenario map, in their order, with semicolons between them. If it is empty, the "
                    "layer names are used. In a graphical model the maps have no names of their own."
                ),
            )
        )
    )
    PARCEL_MAPS = advanced(
        optional(
            VectorInputs(
                tr("Scenarios made of parcels"),
                tr(
                    "Results of the parcel model. A parcel is urban if its field urban_year holds a year, and is laid "
                    "on the grid of the first map."
                ),
            )
        )
    )
    CENTRE = form_parameters.centre()
    DIAGONAL = form_parameters.diagonal()
    BAND = shared.band(None)
    OUTPUT = TableOutput(
        tr("Comparison"), tr("A row for each scenario, with a column for each measure, cost and saving.")
    )
    REPORT = shared.report()

    def map_rasters(self) -> list[Raster]:
        if not self.MAPS:
            raise ZssimError(tr("Scenario maps [MAPS] names no layer. Choose one or more rasters."))
        return self.MAPS

    @checked
    def names(self) -> list[str]:
        names = [name.strip() for name in (self.NAMES or "").replace("；", ";").split(";") if name.strip()]
        if names and len(names) != len(self.MAPS):
            raise ZssimError(
                tr(
                    "There are {maps} scenario maps but {names} names in Names of the scenarios [NAMES]. Give one "
                    "name for each map, with semicolons between them.",
                    maps=len(self.MAPS),
                    names=len(names),
                )
            )
        return names

    def map_names(self) -> list[str]:
        return self.names

    @loaded
    def parcels(self) -> list[Features]:
        def read(vector: Vector) -> Features:
            where = tr("The fields of {name}", name=quoted(vector.name))
            return vector.read(self.grid, self.progress, vector.fields[find_name("urban_year", vector.fields, where)])

        return gather_each(read, self.PARCEL_MAPS or ())

    def further_maps(self) -> list[UrbanMap]:
        return gather_each(
            lambda job: parcel_map(job[0], self.initial, self.grid, job[1]), self.progress.parts(self.parcels)
        )

    def run(self, progress: Progress) -> dict[str, Any]:
        grid, setting = self.grid, self.setting(progress.part(0, 0.2))
        start = UrbanMap(self.lands[-1].name, self.initial) if self.initial.any() else self.maps[self.compared[1]]
        centre = form_parameters.centre_or_centroid(self.CENTRE, *start, grid, progress)
        scenarios = []
        for costed, part in progress.part(0.4, 0.7).parts(self.cost(setting, progress.part(0.2, 0.4))):
            form = measure_form(costed.urban, centre, grid.cell_size, grid.ground.areas, self.DIAGONAL, part)
            warn_of_fits(costed.name, form, progress)
            scenarios.append(replace(costed, scores={**costed.scores, **form.scores()}))
        if caution := unequal_amounts(scenarios):
            progress.warn(caution)
        reference = scenarios[self.compared[1]]
        progress.note(tr("Savings are against {name}.", name=quoted(reference.name)))
        self.OUTPUT.write_records(self.records(scenarios, setting), tr("Comparison of scenarios"))
        if self.REPORT:
            report = comparison_report(scenarios, reference, setting, progress.part(0.7, 1))
            self.REPORT.write_text(render(report, self.record()))
        return {"SCENARIOS": len(scenarios), **unjoined(setting)}
