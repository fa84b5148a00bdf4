"""Excluded land."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..zssim_plugin.core import legends
from ..zssim_plugin.core.arrays import Mask, count
from ..zssim_plugin.core.errors import ZssimError
from ..zssim_plugin.core.progress import Progress
from ..zssim_plugin.core.text import quoted, tr
from ..zssim_plugin.gis.distance import cell_targets, covered, within
from ..zssim_plugin.gis.landuse import excluded_by_class, read_land_classes, read_study_area
from ..zssim_plugin.gis.rasters import Raster
from ..zssim_plugin.gis.values import read_exclusion, read_slope
from ..zssim_plugin.gis.writers import Map
from ..zssim_plugin.processing import shared
from ..zssim_plugin.processing.destinations import RasterOutput
from ..zssim_plugin.processing.layers import Vector
from ..zssim_plugin.processing.parameters import Number, advanced, optional
from ..zssim_plugin.processing.sources import RasterInput, VectorInput
from ..zssim_plugin.processing.steps import checked, loaded
from ..zssim_plugin.processing.tool import PREPARE, Tool

_MAX_BUFFER = 100_000


class Constraint(Tool):
    id = "constraint"
    label = tr("Excluded land")
    group = PREPARE
    help = tr(
        "Gathers all the land where building is forbidden into one raster: land-use classes, protected areas, "
        "strips along rivers or power lines, and steep slopes.\n"
        "Give the result to Simulate urban growth as its excluded land. A cell is excluded if its middle is, "
        "and the log gives the hectares that each reason rules out."
    )
    numbers = {"EXCLUDED_CELLS": tr("Excluded cells"), "EXCLUDED_HECTARES": tr("Excluded hectares")}
    bytes_per_cell = 16

    LAND_USE = RasterInput(tr("Land-use map"), tr("It gives the classes, and the grid of the result."), main=True)
    EXCLUDED_CLASSES = shared.excluded_classes()
    EXCLUDED_AREAS = shared.excluded_areas()
    BUFFERED_FEATURES = optional(
        VectorInput(
            tr("Features to keep clear of"), tr("Points, lines or polygons, such as wells, rivers or power lines.")
        )
    )
    BUFFER = Number(
        tr("Distance to keep from them (m)"),
        tr("On the ground, in any CRS. The cells that a line or point falls in are always excluded."),
        0,
        0,
        _MAX_BUFFER,
    )
    TERRAIN = optional(
        RasterInput(
            tr("Elevation or slope"), tr("Needed for the slope limit. Where it has no data, the land is not excluded.")
        )
    )
    INPUT_KIND = shared.terrain_kind()
    MAX_SLOPE = Number(
        tr("Steepest slope that may be built on (%)"),
        tr("In percent, whatever the terrain layer holds: 100 % is 45 degrees."),
        25,
        0,
    )
    CLASS_BUFFER = advanced(
        Number(
            tr("Buffer around those classes (m)"),
            tr("Also excludes the land this near to an excluded class, middle to middle."),
            0,
            0,
            _MAX_BUFFER,
        )
    )
    AREA_BUFFER = advanced(
        Number(
            tr("Buffer around the protected areas (m)"),
            tr("Also excludes the land this near to a protected area."),
            0,
            0,
            _MAX_BUFFER,
        )
    )
    EXCLUDED = advanced(
        optional(
            RasterInput(tr("Land already excluded"), tr("An earlier result to add to: any value but 0 stays excluded."))
        )
    )
    ELEVATION_UNIT = shared.elevation_unit()
    BAND = shared.band("LAND_USE")
    OUTPUT = RasterOutput(tr("Excluded land"), tr("1 where building is forbidden, and 0 where it is allowed."))

    def main_raster(self) -> Raster:
        return self.LAND_USE

    @checked
    def has_reason(self) -> None:
        if not any((self.EXCLUDED_CLASSES, self.EXCLUDED_AREAS, self.BUFFERED_FEATURES, self.TERRAIN, self.EXCLUDED)):
            raise ZssimError(
                tr(
                    "Nothing is excluded yet. Give classes, protected areas, features to keep clear of, or a terrain "
                    "layer."
                )
            )
        if self.BUFFER and not self.BUFFERED_FEATURES:
            raise ZssimError(
                tr(
                    "The distance [BUFFER] applies to the features to keep clear of, and there are none. Choose them, "
                    "or use the buffers under Advanced."
                )
            )

    @loaded
    def study_area(self) -> Mask:
        return read_study_area(self.LAND_USE, self.grid, self.progress)

    @loaded
    def by_class(self) -> Mask | None:
        if self.EXCLUDED_CLASSES is None:
            return None
        grid, progress = self.grid, self.progress
        cells = excluded_by_class(
            read_land_classes(self.LAND_USE, grid, progress.part(0, 0.2)), self.EXCLUDED_CLASSES, progress
        )
        if self.CLASS_BUFFER and cells.any():
            return within(
                cell_targets(cells, grid, cells, grid, progress), self.CLASS_BUFFER, grid, progress.part(0.2, 1)
            )
        return cells

    @loaded
    def by_area(self) -> Mask | None:
        return self._near(self.EXCLUDED_AREAS, self.AREA_BUFFER)

    @loaded
    def by_feature(self) -> Mask | None:
        return self._near(self.BUFFERED_FEATURES, self.BUFFER)

    @loaded
    def by_slope(self) -> Mask | None:
        if self.TERRAIN is None:
            return None
        slope = read_slope(
            self.TERRAIN, self.INPUT_KIND, self.grid, self.progress, self.ELEVATION_UNIT.metres, self.study_area
        )
        return slope > self.MAX_SLOPE * (1 + 1e-5)

    @loaded
    def by_raster(self) -> Mask | None:
        return read_exclusion(self.EXCLUDED, self.grid, self.progress) if self.EXCLUDED else None

    def _near(self, vector: Vector | None, metres: float) -> Mask | None:
        return covered(vector.read(self.grid, self.progress), metres, self.grid, self.progress) if vector else None

    def run(self, progress: Progress) -> dict[str, Any]:
        excluded = np.zeros(self.grid.shape, bool)
        reasons = {
            tr("Excluded classes"): self.by_class,
            tr("Protected areas"): self.by_area,
            tr("Features to keep clear of"): self.by_feature,
            tr("Steep slopes"): self.by_slope,
            tr("Land already excluded"): self.by_raster,
        }
        for reason, found in reasons.items():
            if found is not None:
                cells = found & self.study_area
                excluded |= cells
                (progress.note if cells.any() else progress.warn)(
                    tr("{reason}: {hectares:,.1f} ha.", reason=reason, hectares=self.grid.hectares(cells))
                )
        if count(excluded) == count(self.study_area):
            progress.warn(
                tr("All of {name} is excluded, so nothing could grow on it.", name=quoted(self.LAND_USE.name))
            )
        self.OUTPUT.write_map(
            Map(self.grid, excluded, legends.excluded(), self.study_area), tr("Excluded land"), progress
        )
        return {"EXCLUDED_CELLS": count(excluded), "EXCLUDED_HECTARES": self.grid.hectares(excluded)}
