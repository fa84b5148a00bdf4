"""Plan direction factor."""

from __future__ import annotations

from typing import Any

from ..zssim_plugin.core import legends
from ..zssim_plugin.core.arrays import Mask
from ..zssim_plugin.core.progress import Progress
from ..zssim_plugin.core.text import tr
from ..zssim_plugin.engine.factors import direction_ramp
from ..zssim_plugin.gis.landuse import read_study_area
from ..zssim_plugin.gis.rasters import Raster
from ..zssim_plugin.gis.writers import Map
from ..zssim_plugin.processing import shared
from ..zssim_plugin.processing.destinations import RasterOutput
from ..zssim_plugin.processing.parameters import Number
from ..zssim_plugin.processing.steps import loaded
from ..zssim_plugin.processing.tool import PREPARE, Tool


class DirectionFactor(Tool):
    id = "directionfactor"
    label = tr("Plan direction factor")
    group = PREPARE
    help = tr(
        "Makes a ramp from 0 to 1 across the map, for a plan that steers growth in one direction.\n"
        "Give the result to Simulate urban growth as its plan factor. "
        "If the plan has zones and not a direction, give a raster of them there instead."
    )
    bytes_per_cell = 6

    GRID = shared.grid()
    AZIMUTH = Number(
        tr("Direction of growth (degrees from north)"),
        tr("Clockwise from the top of the map: 0 is north, 90 east, 180 south and 270 west."),
        90,
        -360,
        360,
    )
    OUTPUT = RasterOutput(
        tr("Plan direction factor"),
        tr("0 at the side of the map that the plan turns away from, and 1 at the side that it favours."),
    )

    def main_raster(self) -> Raster:
        return self.GRID

    @loaded
    def study_area(self) -> Mask:
        return read_study_area(self.GRID, self.grid, self.progress)

    def run(self, progress: Progress) -> dict[str, Any]:
        grid = self.grid
        ramp = direction_ramp(grid.shape, grid.cell_width, grid.cell_height, self.AZIMUTH)
        name = tr("Plan direction {azimuth:g}°", azimuth=self.AZIMUTH)
        self.OUTPUT.write_map(Map(grid, ramp, legends.ramp(0, 1), self.study_area), name, progress)
        return {}
