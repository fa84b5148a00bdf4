"""Animate growth."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..zssim_plugin.core.arrays import Mask
from ..zssim_plugin.core.errors import ZssimError
from ..zssim_plugin.core.limits import check_period
from ..zssim_plugin.core.progress import Progress
from ..zssim_plugin.core.text import quoted, tr
from ..zssim_plugin.gis.rasters import Raster
from ..zssim_plugin.gis.values import read_exclusion
from ..zssim_plugin.gis.year_maps import YearPicture, picture_grid, read_year_picture
from ..zssim_plugin.processing import shared
from ..zssim_plugin.processing.destinations import AnimationOutput
from ..zssim_plugin.processing.lettering import lettering
from ..zssim_plugin.processing.parameters import Integer, Number, Text, Year, advanced, optional
from ..zssim_plugin.processing.sources import RasterInput
from ..zssim_plugin.processing.steps import checked, loaded
from ..zssim_plugin.processing.tool import EVALUATE, Tool
from ..zssim_plugin.report.animation import Film, check_pillow, frame_years, gif

_LONGEST_TITLE = 200


class Animate(Tool):
    id = "animate"
    label = tr("Animate growth")
    group = EVALUATE
    help = tr(
        "Turns the layer “Year of development” of a simulation or a forecast into an animated GIF, for a slide or a "
        "web page.\n"
        "Each frame shows the year, the hectares built on so far, a legend and a scale bar. A run of over 100 years "
        "gets a frame every few years.\n"
        "To watch the growth over your own maps, play that layer in the Temporal Controller of QGIS."
    )
    numbers = {"FRAMES": tr("Frames")}

    YEAR = RasterInput(
        tr("Year of development"),
        tr("A raster of the year in which each cell became urban, with 0 for never."),
        main=True,
    )
    TITLE = optional(Text(tr("Title"), tr("One line that stands above every frame.")))
    EXCLUDED = optional(RasterInput(tr("Excluded land"), tr("Cells with any value but 0 get a colour of their own.")))
    SECONDS = Number(tr("Time for each frame (seconds)"), tr("The last frame stays for two seconds."), 0.4, 0.02, 60)
    PIXELS = advanced(Integer(tr("Longer side of the map (pixels)"), tr("The text grows with it."), 800, 100, 3000))
    START_YEAR = advanced(optional(Year(tr("Start year"), tr("The first frame. By default, the layer's first year."))))
    END_YEAR = advanced(optional(Year(tr("End year"), tr("The last frame. By default, the layer's last year."))))
    BAND = shared.band("YEAR")
    OUTPUT = AnimationOutput(tr("Animation"), tr("A GIF file, which plays in any browser."))

    def main_raster(self) -> Raster:
        return self.YEAR

    @checked
    def can_encode(self) -> None:
        check_pillow()

    @loaded
    def picture(self) -> YearPicture:
        return read_year_picture(self.YEAR, self.PIXELS, self.progress)

    @loaded
    def years(self) -> list[int]:
        found, name = np.flatnonzero(self.picture.hectares).tolist(), quoted(self.YEAR.name)
        if len(found) < (2 if self.START_YEAR is None else 1):
            raise ZssimError(
                tr(
                    "{name} shows no growth, as it has fewer than two different years. Choose the layer “Year of "
                    "development” of a run in which something grew.",
                    name=name,
                )
            )
        if found[-1] < 1000:
            self.progress.warn(
                tr("The values of {name} end at {value}. They are shown as years.", name=name, value=found[-1])
            )
        start = found[0] if self.START_YEAR is None else self.START_YEAR
        end = found[-1] if self.END_YEAR is None else self.END_YEAR
        check_period(start, end)
        return frame_years(start, end)

    @loaded
    def excluded(self) -> Mask | None:
        grid = picture_grid(self.grid, self.PIXELS)
        return read_exclusion(self.EXCLUDED, grid, self.progress.muted()) if self.EXCLUDED else None

    def run(self, progress: Progress) -> dict[str, Any]:
        title = " ".join((self.TITLE or "").split())[:_LONGEST_TITLE]
        self.OUTPUT.write_bytes(
            gif(Film(self.picture, self.years, title, self.excluded), self.SECONDS, lettering, progress)
        )
        progress.note(
            tr(
                "The animation has {frames} frames, from {start} to {end}.",
                frames=len(self.years),
                start=self.years[0],
                end=self.years[-1],
            )
        )
        return {"FRAMES": len(self.years)}
