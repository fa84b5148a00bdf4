"""Standardise factor."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..zssim_plugin.core import legends
from ..zssim_plugin.core.arrays import Floats, strips
from ..zssim_plugin.core.errors import ZssimError
from ..zssim_plugin.core.progress import Progress
from ..zssim_plugin.core.text import quoted, tr
from ..zssim_plugin.engine.factors import DEFAULT_STEEPNESS, Curve, standardise
from ..zssim_plugin.gis.rasters import Raster
from ..zssim_plugin.gis.values import read_values
from ..zssim_plugin.gis.writers import Map
from ..zssim_plugin.processing import shared
from ..zssim_plugin.processing.destinations import RasterOutput
from ..zssim_plugin.processing.parameters import Choice, Number, Switch, advanced, optional
from ..zssim_plugin.processing.sources import RasterInput
from ..zssim_plugin.processing.steps import checked, loaded
from ..zssim_plugin.processing.tool import PREPARE, Tool


class Standardise(Tool):
    id = "standardise"
    label = tr("Standardise factor")
    group = PREPARE
    help = tr(
        "Rescales any raster to scores between 0 and 1, so that it can be weighed against other factors.\n"
        "Use it on land prices, travel times or distances in metres before you give them to Simulate urban growth. "
        "A score of 1 attracts growth most, so tick Invert where low values are the attractive ones."
    )
    numbers = {"MINIMUM_USED": tr("Lower end of the range"), "MAXIMUM_USED": tr("Upper end of the range")}
    bytes_per_cell = 6

    INPUT = RasterInput(tr("Raster to standardise"), tr("Values in any unit. NoData stays NoData."), main=True)
    METHOD = Choice(
        tr("Curve"),
        tr(
            "Linear rises evenly. Power and exponential favour only the best values. Logistic is an S that acts as a "
            "soft threshold in the middle."
        ),
        Curve.LINEAR,
        [tr("Linear"), tr("Power"), tr("Exponential"), tr("Logistic")],
    )
    MINIMUM = optional(
        Number(
            tr("Minimum"),
            tr(
                "This value and all below it score 0, or 1 if inverted. If it is not set, the lowest value of the "
                "raster."
            ),
        )
    )
    MAXIMUM = optional(
        Number(
            tr("Maximum"),
            tr(
                "This value and all above it score 1, or 0 if inverted. If it is not set, the highest value of the "
                "raster."
            ),
        )
    )
    INVERT = Switch(tr("Invert: low values score high"), tr("Tick it for distances, costs and slopes."))
    STEEPNESS = advanced(
        optional(
            Number(
                tr("Steepness of the curve"),
                tr("If it is not set: 2 for power, 3 for exponential and 10 for logistic."),
                None,
                0.01,
                100,
            )
        )
    )
    BAND = shared.band("INPUT")
    OUTPUT = RasterOutput(tr("Standardised factor"), tr("Scores between 0 and 1."))

    def main_raster(self) -> Raster:
        return self.INPUT

    @checked
    def given_range(self) -> None:
        if self.MINIMUM is not None and self.MAXIMUM is not None and self.MINIMUM >= self.MAXIMUM:
            raise ZssimError(
                tr(
                    "The minimum, {low:g}, is not below the maximum, {high:g}. To make low values score high, tick "
                    "Invert.",
                    low=self.MINIMUM,
                    high=self.MAXIMUM,
                )
            )

    @loaded
    def raw_values(self) -> Floats:
        return read_values(self.INPUT, self.grid, self.progress)

    @loaded
    def limits(self) -> tuple[float, float]:
        low = float(np.nanmin(self.raw_values)) if self.MINIMUM is None else self.MINIMUM
        high = float(np.nanmax(self.raw_values)) if self.MAXIMUM is None else self.MAXIMUM
        if low >= high and None in (self.MINIMUM, self.MAXIMUM):
            raise ZssimError(
                tr(
                    "The range of {name} would run from {low:g} to {high:g}, which is empty: the raster is constant, "
                    "or lies outside the limit given. Set both Minimum and Maximum, or use another raster.",
                    name=quoted(self.INPUT.name),
                    low=low,
                    high=high,
                )
            )
        return low, high

    def run(self, progress: Progress) -> dict[str, Any]:
        scores, (low, high) = self.raw_values, self.limits
        steepness = self.STEEPNESS or DEFAULT_STEEPNESS[self.METHOD]
        progress.note(
            tr(
                "{zero:.6g} scores 0, and {one:.6g} scores 1.",
                zero=high if self.INVERT else low,
                one=low if self.INVERT else high,
            )
        )
        for rows in progress.part(0, 0.4).each(strips(scores.shape)):
            scores[rows] = standardise(scores[rows], low, high, self.METHOD, steepness, self.INVERT)
        name = tr("Standardised {name}", name=self.INPUT.name)
        self.OUTPUT.write_map(Map(self.grid, scores, legends.ramp(0, 1)), name, progress.part(0.4, 1))
        return {"MINIMUM_USED": low, "MAXIMUM_USED": high}
