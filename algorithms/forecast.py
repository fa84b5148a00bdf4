"""Forecast urban growth."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..zssim_plugin.calibration.features import CLOSENESS_BETA, Place
from ..zssim_plugin.calibration.forecasting import Plan, forecast
from ..zssim_plugin.calibration.model_file import dump_model
from ..zssim_plugin.core.arrays import Array, Floats, Mask, count
from ..zssim_plugin.core.errors import ZssimError, gather_each
from ..zssim_plugin.core.limits import check_period
from ..zssim_plugin.core.progress import Progress
from ..zssim_plugin.core.text import quoted, tr
from ..zssim_plugin.engine.demand import Demand, Trend, Unit, project, whole_cells
from ..zssim_plugin.engine.factors import Decay, TerrainKind, terrain_factor
from ..zssim_plugin.gis.attractors import decay_surface, feature_attractors
from ..zssim_plugin.gis.distance import covered
from ..zssim_plugin.gis.history import date_maps
from ..zssim_plugin.gis.places import read_factors
from ..zssim_plugin.gis.rasters import Raster
from ..zssim_plugin.gis.values import read_slope
from ..zssim_plugin.processing import growth_outputs, shared
from ..zssim_plugin.processing.layers import Vector
from ..zssim_plugin.processing.learning_tool import LearningTool
from ..zssim_plugin.processing.model_files import ModelOutput
from ..zssim_plugin.processing.parallel import open_workers
from ..zssim_plugin.processing.parameters import Number, Year, advanced, has_default, optional
from ..zssim_plugin.processing.sources import RasterInput, RasterInputs, VectorInput
from ..zssim_plugin.processing.steps import checked, loaded
from ..zssim_plugin.processing.tool import START
from ..zssim_plugin.report.forecast import forecast_report, plan_effect, trial_method
from ..zssim_plugin.report.page import render
from ..zssim_plugin.report.skill import skill_verdict

_SCORES = {
    "FIGURE_OF_MERIT": tr("Figure of merit of the test on the past"),
    "NEAREST_FIGURE_OF_MERIT": tr("Figure of merit of “nearest to urban land”"),
    "CHANCE_FIGURE_OF_MERIT": tr("Figure of merit of chance"),
}


class Forecast(LearningTool):
    id = "forecast"
    label = tr("Forecast urban growth")
    group = START
    help = tr(
        "Forecasts where a city will grow, from its land-use maps of two or more dates. Everything else is optional.\n"
        "It learns from the past growth, tests itself on that past, and then simulates to the end year. The report "
        "says in plain words how much grows, where, and how far to trust it.\n"
        "With three dates or more, the test predicts the last map from the earlier ones. With two, it predicts blocks "
        "of land that were held out of the fit, which is a weaker test.\n"
        "To ask what a new road would change, give it under Planned roads. For other scenarios, save the model file "
        "and give it to Simulate urban growth."
    )
    numbers = {
        **growth_outputs.GROWTH_NUMBERS,
        **_SCORES,
        "MOVED_HECTARES": tr("Hectares of growth that the planned roads move"),
    }

    MAPS = RasterInputs(
        tr("Land-use maps of two or more dates"),
        tr("In any order, with the same class codes. All layers are aligned to the earliest."),
        main=True,
    )
    YEARS = shared.years()
    URBAN_CLASSES = shared.urban_classes()
    END_YEAR = shared.end_year()
    ROAD_LINES = optional(
        VectorInput(
            tr("Roads"),
            tr("Best those that existed at the earlier dates: later roads make the test look better than it is."),
        )
    )
    CENTRE_POINTS = optional(VectorInput(tr("Centres"), tr("Town centres, stations or other places that draw growth.")))
    ELEVATION = optional(RasterInput(tr("Elevation"), tr("Both the height and the slope are used.")))
    EXCLUDED_CLASSES = shared.excluded_classes()
    EXCLUDED_AREAS = shared.excluded_areas()
    DEMAND = optional(
        Number(
            tr("Demand for new urban land"),
            tr("How much is built on, in the unit below. Leave it empty to carry on the linear trend of the maps."),
            None,
            0,
        )
    )
    DEMAND_UNIT = has_default(shared.demand_unit())
    PLANNED_ROADS = optional(
        VectorInput(
            tr("Planned roads"),
            tr(
                "Roads that are yet to be built. They draw growth as the existing roads did, and take no part in the "
                "calibration or the test."
            ),
        )
    )
    PLANNED_YEAR = optional(
        Year(tr("Year in which the planned roads open"), tr("Leave it empty to have them open from the start."))
    )
    FACTORS = advanced(shared.raw_factors())
    EXCLUDED = advanced(shared.excluded())
    ELEVATION_UNIT = shared.elevation_unit()
    RUNS = shared.runs(30)
    SEED = shared.seed()
    THREADS = shared.threads()
    SCHEDULER = shared.scheduler()
    BAND = shared.band(None)
    OUTPUT = growth_outputs.urban_output()
    YEAR = growth_outputs.year_output()
    PROBABILITY = growth_outputs.probability_output(by_default=True)
    MODEL = optional(
        ModelOutput(
            tr("Model file"), tr("The calibrated model, for scenarios in Simulate urban growth."), by_default=False
        )
    )
    REPORT = shared.report()

    def main_raster(self) -> Raster:
        return next(iter(self.dated_maps.values()))

    @checked
    def dated_maps(self) -> dict[int, Raster]:
        if len(self.MAPS) < 2:
            raise ZssimError(
                tr(
                    "A forecast learns from past growth, so it needs maps of two dates or more. With one map, use "
                    "Simulate urban growth."
                )
            )
        return date_maps(self.MAPS, self.YEARS)

    @checked
    def years_ahead(self) -> int:
        check_period(min(self.dated_maps), max(self.dated_maps))
        check_period(max(self.dated_maps), self.END_YEAR)
        return self.END_YEAR - max(self.dated_maps)

    @checked
    def opening_year(self) -> int:
        start = max(self.dated_maps)
        if self.PLANNED_ROADS and not self.ROAD_LINES:
            raise ZssimError(
                tr("The pull of planned roads is learned from the existing ones. Give those as Roads [ROAD_LINES].")
            )
        if self.PLANNED_ROADS and (self.PLANNED_YEAR or start) >= self.END_YEAR > start:
            raise ZssimError(
                tr(
                    "The planned roads open in {year}, which is too late to change anything by {end}. Give an earlier "
                    "year [PLANNED_YEAR], or a later end year.",
                    year=self.PLANNED_YEAR,
                    end=self.END_YEAR,
                )
            )
        return max(self.PLANNED_YEAR or start, start)

    def _closeness(self, vector: Vector, progress: Progress) -> Floats:
        """What Distance-decay surface makes at its defaults."""
        attractors = feature_attractors(vector.read(self.grid, progress), None, self.grid, progress)
        return decay_surface(attractors, CLOSENESS_BETA, Decay.EXPONENTIAL, self.grid, progress)

    @loaded
    def closeness(self) -> list[tuple[str, Floats]]:
        """Under the names that Simulate urban growth has for these factors."""
        layers = {"ROADS": self.ROAD_LINES, "CENTRES": self.CENTRE_POINTS}
        given = [(name, vector) for name, vector in layers.items() if vector]
        return gather_each(lambda job: (job[0][0], self._closeness(job[0][1], job[1])), self.progress.parts(given))

    @loaded
    def plan(self) -> Plan | None:
        if self.PLANNED_ROADS is None:
            return None
        year, planned = self.opening_year, self._closeness(self.PLANNED_ROADS, self.progress)
        return Plan(year, {"ROADS": np.maximum(planned, dict(self.closeness)["ROADS"], out=planned)})

    @loaded
    def terrain(self) -> list[tuple[str, Floats]]:
        if self.ELEVATION is None:
            return []
        area = self.study_area()
        slope = read_slope(
            self.ELEVATION,
            TerrainKind.ELEVATION,
            self.grid,
            self.progress.part(0, 0.7),
            self.ELEVATION_UNIT.metres,
            area,
        )
        return [
            ("TERRAIN", terrain_factor(slope)),
            *read_factors([self.ELEVATION], self.grid, area, self.progress.part(0.7, 1)),
        ]

    @loaded
    def protected(self) -> Mask | None:
        return (
            covered(self.EXCLUDED_AREAS.read(self.grid, self.progress), 0, self.grid, self.progress)
            if self.EXCLUDED_AREAS
            else None
        )

    @loaded
    def dated_places(self) -> dict[int, Place]:
        return self.places([*self.closeness, *self.terrain], self.protected)

    @loaded
    def demand(self) -> Demand:
        if self.DEMAND is not None:
            return Demand(self.DEMAND, self.DEMAND_UNIT)
        areas = self.history.hectares(self.grid)
        pace = float(project(areas, np.array([max(areas) + 1]), Trend.LINEAR)[0]) - areas[max(areas)]
        if pace <= 1e-9:
            raise ZssimError(tr("The urban area of the maps has no rising trend to carry on. Give a demand [DEMAND]."))
        latest = self.history.maps[max(areas)]
        share = areas[max(areas)] / self.grid.hectares(latest.urban)
        if share < 0.99:
            self.progress.warn(
                tr(
                    "The trend is measured where all the maps have data, which holds only {share:.0f} % of the urban "
                    "land of {name}. So it may be too low for the whole map. Fill the gaps, or give a demand [DEMAND].",
                    share=100 * share,
                    name=quoted(latest.name),
                )
            )
        return Demand(pace, Unit.HECTARES_A_YEAR)

    def _basis(self, cells: Array) -> str:
        pace = int(cells.sum()) * self.grid.cell_hectares / len(cells)
        if self.DEMAND is None:
            return tr("The amount carries on the linear trend of the maps, {pace:,.1f} ha a year.", pace=pace)
        return tr("The amount was given, and averages {pace:,.1f} ha a year.", pace=pace)

    def run(self, progress: Progress) -> dict[str, Any]:
        grid, places = self.grid, self.dated_places
        cells = whole_cells(
            self.demand.by_year(self.years_ahead, grid.cell_hectares, count(places[max(places)].urban))[:, None]
        )
        progress.note(self._basis(cells))
        runs = self.RUNS if self.PROBABILITY or self.REPORT else 0
        closeness = tuple(name for name, _ in self.closeness)
        with open_workers(self, self.SCHEDULER, self.THREADS) as workers:
            result = forecast(places, closeness, cells, runs, self.SEED, progress.part(0, 0.85), workers, self.plan)
        evaluation = result.hindcast.evaluate(progress.still())
        scores, verdict = evaluation.scores(), skill_verdict(evaluation)
        progress.note("\n".join([trial_method(result), *verdict.paragraphs, *plan_effect(result, grid)]))
        (progress.note if verdict.tone == "good" else progress.warn)(verdict.headline)
        numbers = growth_outputs.summarise(result.growth, grid, None, progress)
        growth_outputs.write_maps(result.growth, grid, self.OUTPUT, self.YEAR, progress.part(0.85, 0.9))
        if self.PROBABILITY and result.probability is not None:
            growth_outputs.write_probability(
                result.probability, result.growth.scenario, grid, self.PROBABILITY, progress.still()
            )
        if self.MODEL:
            self.MODEL.write_text(dump_model(result.calibration.model))
        if self.REPORT:
            names = self.dated_maps[max(places)].class_names
            report = forecast_report(
                result, evaluation, self.history.hectares(grid), self._basis(cells), grid, names, progress.part(0.9, 1)
            )
            self.REPORT.write_text(render(report, self.record()))
        moved = None if result.moved is None else grid.hectares_of(result.moved)
        return {**numbers, **{name: scores[name] for name in _SCORES}, "MOVED_HECTARES": moved}
