"""Urban form measures."""

from __future__ import annotations

from typing import Any

from ..zssim_plugin.core import legends
from ..zssim_plugin.core.progress import Progress
from ..zssim_plugin.core.text import tr
from ..zssim_plugin.gis.landuse import LandUse, read_land_use
from ..zssim_plugin.gis.rasters import Raster
from ..zssim_plugin.gis.scenarios import check_urban
from ..zssim_plugin.gis.writers import Map, Records
from ..zssim_plugin.measures.form import measure_form
from ..zssim_plugin.processing import form_parameters, shared
from ..zssim_plugin.processing.destinations import TableOutput
from ..zssim_plugin.processing.parameters import optional
from ..zssim_plugin.processing.sources import RasterInput
from ..zssim_plugin.processing.steps import loaded
from ..zssim_plugin.processing.tool import EVALUATE, Tool
from ..zssim_plugin.report.form import form_report, patch_records, warn_of_fits
from ..zssim_plugin.report.measures import FORM, labels, log_lines
from ..zssim_plugin.report.page import render


class UrbanForm(Tool):
    id = "urbanform"
    label = tr("Urban form measures")
    group = EVALUATE
    help = tr(
        "Measures how compact or scattered a city is: its agglomeration index, its patches and its fractal "
        "dimensions.\n"
        "It takes an observed or a simulated map. To measure any other land, such as industry or forest, give its "
        "code as the urban class.\n"
        "The report plots each fit with its R². The measures depend on the cell size and on the size of the city, so "
        "compare like with like."
    )
    numbers = labels(FORM)
    bytes_per_cell = 24

    URBAN = RasterInput(
        tr("Land-use map"), tr("Observed or simulated. NoData counts as land that is not urban."), main=True
    )
    URBAN_CLASSES = shared.urban_classes()
    CENTRE = form_parameters.centre()
    DIAGONAL = form_parameters.diagonal()
    BAND = shared.band("URBAN")
    OUTPUT = TableOutput(tr("Form measures"), tr("One measure a row. One that is undefined has an empty value."))
    PATCH_TABLE = optional(
        TableOutput(tr("Patch sizes"), tr("The area and perimeter of each patch, largest first."), by_default=False)
    )
    REPORT = shared.report()

    def main_raster(self) -> Raster:
        return self.URBAN

    @loaded
    def land(self) -> LandUse:
        land = read_land_use(self.URBAN, self.grid, self.URBAN_CLASSES, self.progress)
        check_urban(land)
        return land

    def run(self, progress: Progress) -> dict[str, Any]:
        land, grid = self.land, self.grid
        centre = form_parameters.centre_or_centroid(self.CENTRE, land.name, land.urban, grid, progress)
        form = measure_form(land.urban, centre, grid.cell_size, grid.ground.areas, self.DIAGONAL, progress.part(0, 0.6))
        scores = form.scores()
        warn_of_fits(land.name, form, progress)
        progress.note(log_lines(scores))
        rows = [[name.lower(), value, FORM[name].label] for name, value in scores.items()]
        self.OUTPUT.write_records(Records(("measure", "value", "label"), rows), tr("Form of {name}", name=land.name))
        if self.PATCH_TABLE:
            self.PATCH_TABLE.write_records(patch_records(form.patches), tr("Patches of {name}", name=land.name))
        if self.REPORT:
            urban = Map(grid, land.urban, legends.urban(), land.valid)
            self.REPORT.write_text(
                render(form_report(land.name, form, urban, centre, progress.part(0.6, 1)), self.record())
            )
        return scores
