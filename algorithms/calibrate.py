"""Calibrate growth model."""

from __future__ import annotations

from enum import IntEnum
from typing import Any

from ..zssim_plugin.calibration.forecasting import period_between
from ..zssim_plugin.calibration.learning import learn_curves
from ..zssim_plugin.calibration.model import Model, WeightModel
from ..zssim_plugin.calibration.model_file import dump_model
from ..zssim_plugin.calibration.period import Period, nothing_to_learn
from ..zssim_plugin.calibration.result import Calibration
from ..zssim_plugin.calibration.weights import search_weights
from ..zssim_plugin.core.errors import ZssimError
from ..zssim_plugin.core.limits import check_period
from ..zssim_plugin.core.progress import Progress
from ..zssim_plugin.core.text import quoted, share_text, tr
from ..zssim_plugin.gis.rasters import Raster
from ..zssim_plugin.processing import shared
from ..zssim_plugin.processing.learning_tool import LearningTool
from ..zssim_plugin.processing.model_files import ModelOutput
from ..zssim_plugin.processing.parallel import open_workers
from ..zssim_plugin.processing.parameters import Choice, Year
from ..zssim_plugin.processing.sources import RasterInput
from ..zssim_plugin.processing.steps import checked, loaded
from ..zssim_plugin.processing.tool import SIMULATE
from ..zssim_plugin.report.calibration import calibration_report
from ..zssim_plugin.report.page import render


class Method(IntEnum):
    """In the order of the METHOD parameter."""

    CURVES = 0
    WEIGHTS = 1


class Calibrate(LearningTool):
    id = "calibrate"
    label = tr("Calibrate growth model")
    group = SIMULATE
    help = tr(
        "Learns where a city grows from its maps of two dates, and saves that as a model file for Simulate urban "
        "growth.\n"
        "Use it when you want to run many scenarios from one fit, such as with and without a new road. For a single "
        "forecast, Forecast urban growth does all the steps.\n"
        "Learned response curves are the more accurate method. ZSSIM weights are a few numbers that you can type in "
        "and argue about. Either is scored on blocks of land that were held out of the fit."
    )
    numbers = {"FIGURE_OF_MERIT": tr("Figure of merit, on held-out land")}

    EARLIER = RasterInput(tr("Earlier land-use map"), tr("All other layers are aligned to its grid."), main=True)
    LATER = RasterInput(tr("Later land-use map"), tr("With the same class codes as the earlier one."), main=True)
    EARLIER_YEAR = Year(tr("Year of the earlier map"), tr("The year that the earlier map shows."))
    LATER_YEAR = Year(tr("Year of the later map"), tr("The year that the later map shows."))
    URBAN_CLASSES = shared.urban_classes()
    FACTORS = shared.raw_factors()
    EXCLUDED = shared.excluded()
    EXCLUDED_CLASSES = shared.excluded_classes()
    METHOD = Choice(
        tr("Method"),
        tr(
            "Curves also learn from land cover and from urban land at many scales. Weights are searched for by "
            "simulating the period."
        ),
        Method.CURVES,
        [tr("Learned response curves"), tr("ZSSIM weights")],
    )
    SEED = shared.seed()
    THREADS = shared.threads()
    SCHEDULER = shared.scheduler()
    BAND = shared.band("EARLIER")
    OUTPUT = ModelOutput(tr("Model file"), tr("A JSON file that Simulate urban growth takes as its model."))
    REPORT = shared.report()

    def main_raster(self) -> Raster:
        return self.EARLIER

    @checked
    def dated_maps(self) -> dict[int, Raster]:
        if self.LATER_YEAR <= self.EARLIER_YEAR:
            raise ZssimError(
                tr(
                    "The later year, {later}, is not after the earlier year, {earlier}. The dates may be swapped.",
                    later=self.LATER_YEAR,
                    earlier=self.EARLIER_YEAR,
                )
            )
        check_period(self.EARLIER_YEAR, self.LATER_YEAR)
        return {self.EARLIER_YEAR: self.EARLIER, self.LATER_YEAR: self.LATER}

    @loaded
    def period(self) -> Period:
        period = period_between(self.places(), self.EARLIER_YEAR, self.LATER_YEAR)
        if not period.built.any():
            raise nothing_to_learn()
        return period

    def run(self, progress: Progress) -> dict[str, Any]:
        fitting = progress.part(0, 0.85)
        with open_workers(self, self.SCHEDULER, self.THREADS) as workers:
            calibration: Calibration[Model] = (
                search_weights(self.period, self.SEED, fitting, workers)
                if self.METHOD is Method.WEIGHTS
                else learn_curves(self.period, (), self.SEED, fitting, workers)
            )
        model = calibration.model
        if isinstance(model, WeightModel):
            progress.note(f"RADIUS = {model.window.radius}, W_NEIGHBOURHOOD = {model.neighbourhood_weight:g}")
            for factor in model.weighted:
                progress.note(
                    f"{quoted(factor.name)} = {factor.weight:g} ({factor.minimum:.7g} → 0, {factor.maximum:.7g} → 1)"
                )
        progress.note(f"{self.numbers['FIGURE_OF_MERIT']}: {share_text(model.origin.figure_of_merit)}")
        self.OUTPUT.write_text(dump_model(model))
        if self.REPORT:
            report = calibration_report(calibration, self.grid, self.EARLIER.class_names, progress.part(0.85, 1))
            self.REPORT.write_text(render(report, self.record()))
        return {"FIGURE_OF_MERIT": model.origin.figure_of_merit}
