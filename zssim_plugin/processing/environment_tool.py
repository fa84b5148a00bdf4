"""The base of the tools that read weighted environmental layers."""

from __future__ import annotations

from typing import Any, ClassVar

from ..core.arrays import Floats, Mask
from ..core.errors import ZssimError
from ..core.text import tr
from ..gis.environment import LAYER_WEIGHT_COLUMNS, Valued, environment_weights, read_environment, weigh
from ..gis.landuse import read_study_area
from ..gis.rasters import Raster
from .parameters import Parameter, advanced, optional
from .sources import Matrix, RasterInputs, TableInput, one_table
from .steps import checked, loaded
from .tool import Tool


class EnvironmentTool(Tool):
    """A subclass gives the study area, and names those of its parameters that come first in the dialog."""

    leading: ClassVar[tuple[str, ...]] = ()

    ENVIRONMENT = optional(
        RasterInputs(
            tr("Environmental value"),
            tr(
                "Rasters from 0 to 1, in which high means protect: good farmland, or closeness to forest or drinking "
                "water. Standardise factor and Distance-decay surface make them."
            ),
        )
    )
    ENVIRONMENT_WEIGHTS = advanced(
        optional(
            Matrix(
                tr("Weights of the environmental layers"),
                tr(
                    "A row for each layer: its name, or #1, #2 and so on for its position, and its weight. Only the "
                    "ratios matter. If it is empty, the layers count alike."
                ),
                LAYER_WEIGHT_COLUMNS,
            )
        )
    )
    ENVIRONMENT_WEIGHTS_TABLE = advanced(
        optional(
            TableInput(
                tr("Those weights, from a table"),
                tr("A CSV file, spreadsheet or layer with the columns layer and weight."),
                LAYER_WEIGHT_COLUMNS,
            )
        )
    )

    @classmethod
    def parameters(cls) -> list[Parameter[Any]]:
        places = {name: place for place, name in enumerate(cls.leading)}
        return sorted(super().parameters(), key=lambda parameter: places.get(parameter.name, len(places)))

    def main_raster(self) -> Raster:
        raise NotImplementedError

    def study_area(self) -> Mask:
        """The cells in which the layers are checked."""
        raise NotImplementedError

    def environment_rasters(self) -> list[Raster]:
        """The layers that this run uses."""
        return self.ENVIRONMENT or []

    @checked
    def layer_weights(self) -> list[float]:
        table = one_table(self.ENVIRONMENT_WEIGHTS, self.ENVIRONMENT_WEIGHTS_TABLE)
        return environment_weights(self.ENVIRONMENT or [], table)

    @loaded
    def layer_values(self) -> list[Floats]:
        rasters = self.environment_rasters()
        try:
            area = self.study_area()
        except ZssimError:  # which is reported by its own step, and must not hide the problems of these layers
            area = read_study_area(self.main_raster(), self.grid, self.progress)
        return read_environment(rasters, self.grid, area, self.progress)

    @loaded
    def environment(self) -> list[Valued]:
        return weigh(self.environment_rasters(), self.layer_values, self.layer_weights, self.progress)
