"""Distance-decay surface."""

from __future__ import annotations

from typing import Any

from ..zssim_plugin.core import legends
from ..zssim_plugin.core.arrays import Mask
from ..zssim_plugin.core.errors import ZssimError
from ..zssim_plugin.core.progress import Progress
from ..zssim_plugin.core.text import tr
from ..zssim_plugin.engine.factors import Decay
from ..zssim_plugin.gis.attractors import (
    CLASS_WEIGHT_COLUMNS,
    Attractor,
    decay_surface,
    feature_attractors,
    raster_attractors,
)
from ..zssim_plugin.gis.landuse import read_study_area
from ..zssim_plugin.gis.rasters import Raster
from ..zssim_plugin.gis.tables import Table
from ..zssim_plugin.gis.writers import Map
from ..zssim_plugin.processing import shared
from ..zssim_plugin.processing.destinations import RasterOutput
from ..zssim_plugin.processing.layers import Vector
from ..zssim_plugin.processing.parameters import Choice, Classes, Number, advanced, optional
from ..zssim_plugin.processing.sources import Field, Matrix, RasterInput, TableInput, VectorInput, one_table
from ..zssim_plugin.processing.steps import checked, loaded
from ..zssim_plugin.processing.tool import PREPARE, Tool


class DistanceDecay(Tool):
    id = "distancedecay"
    label = tr("Distance-decay surface")
    group = PREPARE
    help = tr(
        "Scores land by how near it is to roads, centres or anything else that attracts growth: 1 on the feature, "
        "and less with distance.\n"
        "With a class field, each class adds its weight times the score of its own nearest feature, so a main road "
        "can count for more than a lane. Weights that add up to 1 keep the result between 0 and 1, as Simulate urban "
        "growth needs.\n"
        "Distances are on the ground, in any CRS. Features just outside the map count too."
    )
    bytes_per_cell = 9

    INPUT = optional(
        VectorInput(
            tr("Roads, centres or other features"),
            tr("Points, lines or polygons. Leave it empty to use classes of a raster, under Advanced."),
        )
    )
    GRID = shared.grid()
    CLASS_FIELD = optional(
        Field(
            tr("Class field"),
            tr("The field that sorts the features into classes, such as the road type or the name of a centre."),
            "INPUT",
        )
    )
    CLASS_WEIGHTS = optional(
        Matrix(
            tr("Weight of each class"),
            tr(
                "A row for each class, such as main 0.7 and secondary 0.3. Classes left out count 0. With no rows, "
                "all classes share equally."
            ),
            CLASS_WEIGHT_COLUMNS,
        )
    )
    BETA = Number(
        tr("Decay (per km)"),
        tr("How fast the score falls. With exponential decay, 0.5 halves it every 1.4 km, and 2 every 350 m."),
        0.5,
        0,
        1e6,
    )
    FUNCTION = Choice(
        tr("Decay function"),
        tr("With d in km, exponential is exp(−decay × d) and power is (1 + d)^−decay. Power reaches farther."),
        Decay.EXPONENTIAL,
        [tr("Exponential"), tr("Power")],
    )
    INPUT_RASTER = advanced(
        optional(
            RasterInput(
                tr("Raster, in place of features"), tr("Distances are measured to the middle of its cells."), main=True
            )
        )
    )
    INPUT_CLASSES = advanced(
        optional(
            Classes(
                tr("Classes of that raster"),
                tr("The codes that attract, taken together. If empty, those with a weight, or else all but 0."),
            )
        )
    )
    CLASS_WEIGHTS_TABLE = advanced(
        optional(
            TableInput(
                tr("Weight of each class, from a table"),
                tr("A CSV file, spreadsheet or layer with the columns class and weight."),
                CLASS_WEIGHT_COLUMNS,
            )
        )
    )
    BAND = shared.band("INPUT_RASTER")
    OUTPUT = RasterOutput(tr("Distance-decay surface"), tr("The sum over the classes of weight × decayed distance."))

    def main_raster(self) -> Raster:
        return self.GRID

    @checked
    def source(self) -> Vector | Raster:
        source = self.INPUT or self.INPUT_RASTER
        if source is None or (self.INPUT and self.INPUT_RASTER):
            raise ZssimError(
                tr("Give either features [INPUT] or a raster [INPUT_RASTER] to measure distances to, and not both.")
            )
        return source

    @checked
    def weights(self) -> Table | None:
        table = one_table(self.CLASS_WEIGHTS, self.CLASS_WEIGHTS_TABLE)
        if table:
            table.numbers("weight")
            if self.INPUT and not self.CLASS_FIELD:
                raise ZssimError(
                    tr(
                        "{table} needs to know the class of each feature. Choose a Class field [CLASS_FIELD].",
                        table=table.name,
                    )
                )
            if self.INPUT_CLASSES:
                raise ZssimError(
                    tr(
                        "{first} and {second} give the same thing twice. Clear one of them.",
                        first=table.name,
                        second=self.INPUT_CLASSES.label,
                    )
                )
        return table

    @loaded
    def study_area(self) -> Mask:
        return read_study_area(self.GRID, self.grid, self.progress)

    @loaded
    def attractors(self) -> list[Attractor]:
        if isinstance(self.source, Raster):
            return raster_attractors(self.source, self.INPUT_CLASSES, self.weights, self.grid, self.progress)
        return feature_attractors(
            self.source.read(self.grid, self.progress, self.CLASS_FIELD), self.weights, self.grid, self.progress
        )

    def run(self, progress: Progress) -> dict[str, Any]:
        surface = decay_surface(self.attractors, self.BETA, self.FUNCTION, self.grid, progress.part(0, 0.85))
        low, high = float(surface.min()), float(surface.max())
        if low < 0 or high > 1.00001:
            progress.warn(
                tr(
                    "The surface runs from {low:.3g} to {high:.3g}. Simulate urban growth needs 0 to 1: use weights "
                    "that add up to 1, or run Standardise factor on it.",
                    low=low,
                    high=high,
                )
            )
        raster = Map(self.grid, surface, legends.ramp(min(low, 0), max(high, 1)), self.study_area)
        self.OUTPUT.write_map(raster, tr("Closeness to {name}", name=self.source.name), progress.part(0.85, 1))
        return {}
