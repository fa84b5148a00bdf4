"""Terrain factor."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..zssim_plugin.core import legends
from ..zssim_plugin.core.arrays import Floats, strips
from ..zssim_plugin.core.progress import Progress
from ..zssim_plugin.core.text import tr
from ..zssim_plugin.engine.factors import terrain_factor
from ..zssim_plugin.gis.rasters import Raster
from ..zssim_plugin.gis.values import read_slope
from ..zssim_plugin.gis.writers import Map
from ..zssim_plugin.processing import shared
from ..zssim_plugin.processing.destinations import RasterOutput
from ..zssim_plugin.processing.sources import RasterInput
from ..zssim_plugin.processing.steps import loaded
from ..zssim_plugin.processing.tool import PREPARE, Tool


class TerrainFactor(Tool):
    id = "terrainfactor"
    label = tr("Terrain factor")
    group = PREPARE
    help = tr(
        "Scores land by how flat it is: 1 where it is level, falling to 0 at a slope of 100 % (45 degrees).\n"
        "Give the result to Simulate urban growth as its terrain factor. "
        "To forbid steep land outright, use the slope limit of Excluded land."
    )
    bytes_per_cell = 10

    INPUT = RasterInput(
        tr("Elevation or slope"), tr("The result is on the grid of this raster. NoData stays NoData."), main=True
    )
    INPUT_KIND = shared.terrain_kind()
    ELEVATION_UNIT = shared.elevation_unit()
    BAND = shared.band("INPUT")
    OUTPUT = RasterOutput(tr("Terrain factor"), tr("1 − slope ÷ 100, with the slope in percent."))

    def main_raster(self) -> Raster:
        return self.INPUT

    @loaded
    def slope(self) -> Floats:
        return read_slope(self.INPUT, self.INPUT_KIND, self.grid, self.progress, self.ELEVATION_UNIT.metres)

    def run(self, progress: Progress) -> dict[str, Any]:
        scores = self.slope
        for rows in progress.part(0, 0.2).each(strips(scores.shape)):
            scores[rows] = terrain_factor(scores[rows])
        legend = legends.ramp(min(float(np.floor(np.nanmin(scores) * 10)) / 10, 0.9), 1)
        self.OUTPUT.write_map(Map(self.grid, scores, legend), tr("Terrain factor"), progress.part(0.2, 1))
        return {}
