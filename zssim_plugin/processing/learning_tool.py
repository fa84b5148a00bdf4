"""The inputs that calibrate and forecast share: dated maps, raw factors and excluded land."""

from __future__ import annotations

from collections.abc import Sequence

from ..calibration.features import Place
from ..core.arrays import Floats, Mask, count, union
from ..core.errors import ZssimError
from ..core.text import tr
from ..gis.grid import Grid
from ..gis.history import History, read_history
from ..gis.landuse import excluded_by_class, read_study_area
from ..gis.parsing import ClassList
from ..gis.places import informative, place_of, read_factors
from ..gis.rasters import Raster
from ..gis.values import read_exclusion
from .steps import Step, loaded
from .tool import Tool

_FEW_CELLS = 100


class LearningTool(Tool):
    """A subclass declares these where they belong in its dialog."""

    URBAN_CLASSES: Step[ClassList | None]
    FACTORS: Step[list[Raster] | None]
    EXCLUDED: Step[Raster | None]
    EXCLUDED_CLASSES: Step[ClassList | None]
    dated_maps: Step[dict[int, Raster]]

    def memory_needed(self, grid: Grid) -> float:
        """For the maps, for each factor with its share of the potential, and for the fit."""
        return (90 + 8 * max(len(self.rasters), 8)) * grid.cells

    @loaded
    def history(self) -> History:
        return read_history(self.dated_maps, self.grid, self.URBAN_CLASSES, self.progress)

    def study_area(self) -> Mask:
        """Where factors should have data. It is known even if the maps have a problem, so that factors are checked."""
        try:
            return self.history.valid
        except ZssimError:
            return read_study_area(self.main_raster() or self.rasters[0], self.grid, self.progress.still())

    @loaded
    def given_factors(self) -> list[tuple[str, Floats]]:
        return read_factors(self.FACTORS or [], self.grid, self.study_area(), self.progress)

    @loaded
    def excluded_cells(self) -> Mask | None:
        return read_exclusion(self.EXCLUDED, self.grid, self.progress) if self.EXCLUDED else None

    def places(
        self, more_factors: Sequence[tuple[str, Floats]] = (), more_excluded: Mask | None = None
    ) -> dict[int, Place]:
        """The city at each date. Excluded classes are taken from each date's own map."""
        maps, progress = self.history.maps, self.progress
        factors = informative([*more_factors, *self.given_factors], self.history.valid, progress)
        places = {}
        for year, land in maps.items():
            by_class = (
                excluded_by_class(land.classes, self.EXCLUDED_CLASSES, progress) if self.EXCLUDED_CLASSES else None
            )
            places[year] = place_of(land, union(self.excluded_cells, more_excluded, by_class), factors, self.grid)
        first, last = places[min(places)], places[max(places)]
        new = (last.urban > first.urban) & self.history.valid
        if count(new) < _FEW_CELLS:
            progress.warn(
                tr(
                    "Only {cells} cells became urban between the maps. That is little to learn from, so the scores "
                    "are uncertain.",
                    cells=count(new),
                )
            )
        if first.excluded is not None and count(new & first.excluded) > 0.05 * count(new):
            progress.warn(
                tr(
                    "{percent:.0f} % of the past growth lies on excluded land. The model cannot put any there, which "
                    "lowers its scores.",
                    percent=100 * count(new & first.excluded) / count(new),
                )
            )
        return places
