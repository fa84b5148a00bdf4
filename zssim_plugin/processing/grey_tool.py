"""The inputs of the grey-cell model."""

from __future__ import annotations

import numpy as np

from ..core.arrays import Floats, Mask, strips
from ..core.errors import ZssimError
from ..core.limits import MAX_ALPHA, MAX_WEIGHT
from ..core.progress import Progress
from ..core.text import listing, quoted, tr
from ..engine.demand import Demand, Unit, whole_cells
from ..engine.grey_cells import RECIPES, Preset, Recipe, blended_distance, default_decay, environment_score, form_score
from ..gis.grid import Grid
from ..gis.landuse import LandUse, read_land_use
from ..gis.rasters import Raster
from ..gis.scenarios import check_urban
from ..gis.settings import read_excluded
from ..gis.towns import Towns, main_town, read_towns
from . import shared
from .environment_tool import EnvironmentTool
from .form_parameters import POINTS
from .layers import Vector
from .parameters import Choice, Integer, Number, Parameter, advanced, optional
from .sources import RasterInput, VectorInput
from .steps import checked, loaded

PRESET_LABELS = (
    tr("Compact, one centre"),
    tr("Compact, many centres"),
    tr("Compact, one centre, sparing the environment"),
    tr("Compact, many centres, sparing the environment"),
    tr("Dispersed"),
    tr("Highly dispersed"),
    tr("Very highly dispersed"),
    tr("Custom form"),
)
_MAX_RADIUS = 10


def _total_unit() -> Parameter[Unit]:
    unit = shared.demand_unit()
    unit.default = int(Unit.HECTARES_IN_ALL)
    unit.help = tr("Hectares in all, or cells in all. This model has no years, so the yearly units are refused.")
    return unit


def _centre_weight(label: str) -> Parameter[float]:
    help_text = tr(
        "For the custom form. Only the ratio of the two weights matters, and one without its layer is left out."
    )
    return advanced(Number(label, help_text, 1, 0, MAX_WEIGHT))


class GreyTool(EnvironmentTool):
    """Reads the start map, the demand, and the layers that the chosen form needs."""

    leading = ("URBAN", "URBAN_CLASSES", "DEMAND", "DEMAND_UNIT", "PRESET", "MAIN_CENTRE", "SUBCENTRES")

    URBAN = RasterInput(
        tr("Land-use map at the start"),
        tr("All other layers are aligned to its grid. NoData is outside the study area."),
        main=True,
    )
    URBAN_CLASSES = shared.urban_classes()
    DEMAND = Number(tr("Demand for new urban land"), tr("How much is built on in all, in the unit below."), None, 0)
    DEMAND_UNIT = _total_unit()
    PRESET = Choice(
        tr("Urban form"),
        tr(
            "One centre needs the main centre, many centres need the subcentres, and sparing the environment needs "
            "environmental layers. The dispersed forms need nothing. The custom form uses all the layers given, and "
            "the values under Advanced."
        ),
        Preset.MONOCENTRIC,
        PRESET_LABELS,
    )
    MAIN_CENTRE = optional(
        VectorInput(
            tr("Main centre"), tr("A point. Of several, the one with the most urban land around it is taken."), POINTS
        )
    )
    SUBCENTRES = optional(
        VectorInput(
            tr("Subcentres"), tr("A point for each town that is to grow. Each cell answers to the nearest."), POINTS
        )
    )
    EXCLUDED = shared.excluded()
    EXCLUDED_CLASSES = shared.excluded_classes()
    ALPHA = advanced(
        Number(
            tr("Disturbance"),
            tr("For the custom form: 0 is compact, and the dispersed forms have 1, 5 and 10."),
            0,
            0,
            MAX_ALPHA,
        )
    )
    W_MAIN_CENTRE = _centre_weight(tr("Weight of the main centre"))
    W_SUBCENTRES = _centre_weight(tr("Weight of the subcentres"))
    BETA = advanced(
        optional(
            Number(
                tr("Decay with distance from the centres (per km)"),
                tr(
                    "A higher value keeps growth nearer to the centres. If it is empty, it is scaled to the size of "
                    "the city, and the log gives it."
                ),
                None,
                0,
                MAX_WEIGHT,
            )
        )
    )
    STRICTNESS = advanced(
        Number(
            tr("Strictness of protection"),
            tr(
                "The power k in (1 − E)^k. A higher value spares valued land more strictly, and breaks up the city "
                "more."
            ),
            3,
            0.1,
            10,
        )
    )
    RADIUS = advanced(
        Integer(
            tr("Neighbourhood radius (cells)"),
            tr("A radius of 2 is a disc of 13 cells. Growth cannot leap further than this."),
            2,
            1,
            _MAX_RADIUS,
        )
    )
    SEED = shared.seed()
    BAND = shared.band("URBAN")

    def main_raster(self) -> Raster:
        return self.URBAN

    def memory_needed(self, grid: Grid) -> float:
        return grid.cells * (72 + 4 * len(self.ENVIRONMENT or ()))

    def study_area(self) -> Mask:
        return self.land.valid

    def environment_rasters(self) -> list[Raster]:
        used = self.PRESET is Preset.CUSTOM or RECIPES[self.PRESET].environmental
        return super().environment_rasters() if used else []

    @checked
    def demand(self) -> int:
        if self.DEMAND_UNIT not in (Unit.HECTARES_IN_ALL, Unit.CELLS_IN_ALL):
            raise ZssimError(
                tr(
                    "The grey-cell model has no years, so the demand must be a total. Set Unit of demand "
                    "[DEMAND_UNIT] to 1 (hectares in all) or 3 (cells in all)."
                )
            )
        return int(whole_cells(Demand(self.DEMAND, self.DEMAND_UNIT).by_year(1, self.grid.cell_hectares, 0))[0])

    @checked
    def recipe(self) -> Recipe:
        given = [self.is_given(name) for name in ("MAIN_CENTRE", "SUBCENTRES", "ENVIRONMENT")]
        if self.PRESET is Preset.CUSTOM:
            return Recipe(self.ALPHA, self.W_MAIN_CENTRE * given[0], self.W_SUBCENTRES * given[1], given[2])
        return RECIPES[self.PRESET]

    @checked
    def has_its_layers(self) -> None:
        titles = {parameter.name: parameter.title for parameter in self.parameters()}
        form, problems = quoted(PRESET_LABELS[self.PRESET]), []
        for name, needed in zip(("MAIN_CENTRE", "SUBCENTRES", "ENVIRONMENT"), self.recipe[1:]):
            if needed and not self.is_given(name):
                problems.append(
                    tr(
                        "The form {form} needs {parameter}, which was not given. Choose a layer, or another form.",
                        form=form,
                        parameter=titles[name],
                    )
                )
            elif self.is_given(name) and not needed:
                self.progress.note(tr("The form {form} does not use {parameter}.", form=form, parameter=titles[name]))
        if problems:
            raise ZssimError(*problems)
        custom = {
            "ALPHA": self.ALPHA != 0,
            "W_MAIN_CENTRE": self.W_MAIN_CENTRE != 1,
            "W_SUBCENTRES": self.W_SUBCENTRES != 1,
        }
        if self.PRESET is not Preset.CUSTOM and (ignored := [titles[name] for name in custom if custom[name]]):
            self.progress.warn(
                tr(
                    "The form {form} has its own values, so these were ignored: {parameters}. Choose the custom form "
                    "to use them.",
                    form=form,
                    parameters=listing(ignored),
                )
            )

    @loaded
    def land(self) -> LandUse:
        land = read_land_use(self.URBAN, self.grid, self.URBAN_CLASSES, self.progress)
        check_urban(land)
        return land

    @loaded
    def excluded(self) -> Mask | None:
        return read_excluded(self.land, self.EXCLUDED, self.EXCLUDED_CLASSES, self.grid, self.progress)

    @loaded
    def main_centre(self) -> Towns | None:
        towns = self._towns(self.MAIN_CENTRE, self.recipe.main_weight)
        return main_town(towns, self.land.urban, self.grid, self.progress) if towns else None

    @loaded
    def subcentres(self) -> Towns | None:
        return self._towns(self.SUBCENTRES, self.recipe.sub_weight)

    def _towns(self, vector: Vector | None, weight: float) -> Towns | None:
        return (
            read_towns(vector.read(self.grid, self.progress), self.grid, self.progress) if vector and weight else None
        )

    def rate(self, progress: Progress) -> Floats:
        """FORM · ENV, and 0 where building is forbidden."""
        recipe, grid, land = self.recipe, self.grid, self.land
        progress.note(
            tr(
                "{form}: {cells:,} cells, with disturbance {alpha:g}, weight {main:g} on the main centre and {sub:g} "
                "on the subcentres.",
                form=PRESET_LABELS[self.PRESET],
                cells=self.demand,
                alpha=recipe.alpha,
                main=recipe.main_weight,
                sub=recipe.sub_weight,
            )
        )
        rate = (land.valid if self.excluded is None else land.valid > self.excluded).astype(np.float64)
        pairs = ((self.main_centre, recipe.main_weight), (self.subcentres, recipe.sub_weight))
        if centres := [(towns, weight) for towns, weight in pairs if towns]:
            jobs = progress.part(0, 0.8).parts(centres)
            distance = blended_distance([(towns.kilometres(grid, part), weight) for (towns, weight), part in jobs])
            final_km2 = (
                min(grid.hectares(land.urban) + self.demand * grid.cell_hectares, grid.hectares(land.valid)) / 100
            )
            beta = (
                default_decay(float(distance[land.urban].mean(dtype=float)), final_km2)
                if self.BETA is None
                else self.BETA
            )
            progress.note(tr("The pull of the centres decays by {beta:.4g} per km.", beta=beta))
            for rows in progress.still().each(strips(grid.shape)):
                rate[rows] *= form_score(distance[rows], beta)
        if self.environment:
            layers = [(layer.values, layer.weight) for layer in self.environment]
            rate *= environment_score(layers, self.STRICTNESS, progress.part(0.8, 1))
        return rate
