"""Sensitivity analysis."""

from __future__ import annotations

from typing import Any

from ..zssim_plugin.calibration.applying import refreshing
from ..zssim_plugin.calibration.model import CurveModel
from ..zssim_plugin.core import legends
from ..zssim_plugin.core.arrays import Mask
from ..zssim_plugin.core.progress import Progress
from ..zssim_plugin.core.text import share_text, tr
from ..zssim_plugin.engine.growth import grow
from ..zssim_plugin.gis.grid import Grid
from ..zssim_plugin.gis.history import check_order, common_area, read_maps
from ..zssim_plugin.gis.variations import run_variations, variations
from ..zssim_plugin.gis.writers import Map
from ..zssim_plugin.processing import growth_outputs, shared
from ..zssim_plugin.processing.destinations import RasterOutput, TableOutput
from ..zssim_plugin.processing.growth_tool import GrowthTool
from ..zssim_plugin.processing.parallel import open_workers
from ..zssim_plugin.processing.parameters import Number, optional
from ..zssim_plugin.processing.sources import RasterInput
from ..zssim_plugin.processing.steps import loaded
from ..zssim_plugin.processing.tool import SIMULATE
from ..zssim_plugin.report.page import render
from ..zssim_plugin.report.sensitivity import sensitivity_records, sensitivity_report


class SensitivityAnalysis(GrowthTool):
    id = "sensitivity"
    label = tr("Sensitivity analysis")
    group = SIMULATE
    help = tr(
        "Shows which parts of a simulation hold whatever the settings, and which settings matter.\n"
        "It takes the inputs of Simulate urban growth, and runs them again and again: with each weight raised and "
        "lowered, with 0.9 of all weight on each factor in turn, and with windows of 3, 5, 11 and 21 cells.\n"
        "For each run it gives the share of the growth that moves. With an observed map of the end year, it also gives "
        "the change in the score."
    )
    numbers = {
        "RUN_COUNT": tr("Runs"),
        "ROBUST_SHARE": tr("Share of the growth that four runs in five keep"),
        "MOST_MOVED": tr("Largest share of the growth that one run moves"),
        "FIGURE_OF_MERIT": tr("Figure of merit of the run as given"),
    }
    bytes_per_cell = 26

    OBSERVED = optional(
        RasterInput(
            tr("Observed map of the end year"), tr("What really happened, if that is known, to score each run.")
        )
    )
    STEP = Number(
        tr("Change to each weight (%)"), tr("Each weight is tried this much higher and this much lower."), 50, 1, 100
    )
    THREADS = shared.threads()
    SCHEDULER = shared.scheduler()
    OUTPUT = RasterOutput(
        tr("Agreement of the runs"), tr("The share of the runs in which each cell ends urban, from 0 to 1.")
    )
    TABLE = optional(
        TableOutput(
            tr("Table of the runs"),
            tr("A row for each run, with the share of the growth that moves and the score."),
            by_default=False,
        )
    )
    REPORT = shared.report()

    def memory_needed(self, grid: Grid) -> float:
        """Every factor is held whole, since each run weighs them anew."""
        return super().memory_needed(grid) + 4 * len(self.rasters) * grid.cells

    @loaded
    def observed(self) -> tuple[Mask, Mask] | None:
        if self.OBSERVED is None:
            return None
        (later,) = read_maps([self.OBSERVED], self.grid, self.URBAN_CLASSES, self.progress)
        valid = common_area([(self.land.name, self.land.valid), (later.name, later.valid)], self.progress)
        check_order(self.land, later, valid, self.progress)
        return later.urban, valid

    def run(self, progress: Progress) -> dict[str, Any]:
        is_learned = isinstance(self.MODEL, CurveModel)
        if is_learned:
            progress.note(
                tr("A learned model has windows of many sizes, so none is varied. Its weights multiply its curves.")
            )
        experiments = variations(self.settings, self.STEP / 100, windows=not is_learned)
        with open_workers(self, self.SCHEDULER, self.THREADS) as workers:
            split = 0.9 / len(experiments)
            base = grow(refreshing(self.scenario(), self.MODEL), self.SEED, progress.part(0, split))
            growth_outputs.summarise(base, self.grid, self.zone_codes, progress)
            result = run_variations(
                experiments, base, self.reader, self.observed, self.SEED, progress.part(split, 0.9), workers
            )
        for outcome in result.outcomes:
            progress.note(
                tr(
                    "{run}: share moved {moved}, figure of merit {merit}",
                    run=outcome.variation.label,
                    moved=share_text(outcome.moved),
                    merit=share_text(outcome.figure_of_merit),
                )
            )
        agreement = Map(self.grid, result.agreement, legends.probability(), self.land.valid)
        self.OUTPUT.write_map(agreement, tr("Agreement of the runs"), progress.part(0.9, 0.95))
        if self.TABLE:
            self.TABLE.write_records(sensitivity_records(result), tr("Sensitivity runs"))
        if self.REPORT:
            self.REPORT.write_text(
                render(sensitivity_report(result, agreement, self.land.urban, progress), self.record())
            )
        return {
            "RUN_COUNT": len(experiments),
            "ROBUST_SHARE": result.robust_share,
            "MOST_MOVED": max(
                (outcome.moved for outcome in result.outcomes if outcome.moved is not None), default=None
            ),
            "FIGURE_OF_MERIT": result.outcomes[0].figure_of_merit,
        }
