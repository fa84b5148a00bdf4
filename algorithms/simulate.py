"""Simulate urban growth."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..zssim_plugin.calibration.applying import refreshing
from ..zssim_plugin.calibration.ensemble import Ensemble
from ..zssim_plugin.calibration.workers import Workers
from ..zssim_plugin.core.progress import Progress
from ..zssim_plugin.core.text import tr
from ..zssim_plugin.engine.growth import grow
from ..zssim_plugin.processing import growth_outputs, shared
from ..zssim_plugin.processing.destinations import RasterOutput, TableOutput
from ..zssim_plugin.processing.growth_tool import GrowthTool
from ..zssim_plugin.processing.parallel import open_workers
from ..zssim_plugin.processing.parameters import optional
from ..zssim_plugin.processing.steps import checked
from ..zssim_plugin.processing.tool import SIMULATE


class Simulate(GrowthTool):
    id = "simulate"
    label = tr("Simulate urban growth")
    group = SIMULATE
    help = tr(
        "Grows a city year by year, to show where a given amount of new building is most likely to go.\n"
        "Each open cell has a potential: the weighted sum of its share of urban neighbours and of the factors. Every "
        "year the cells of highest potential become urban, exactly as many as the demand asks for. Urban land stays "
        "urban, and excluded land is never built on.\n"
        "Make the factors with the tools under Prepare; all are optional. To test a new road or a new policy, add a "
        "dated change under Advanced. The default weights were fitted to one city (Sun 2003): a model from Calibrate "
        "growth model will suit yours better."
    )
    numbers = growth_outputs.GROWTH_NUMBERS
    bytes_per_cell = 8

    RUNS = shared.runs(1)
    THREADS = shared.threads()
    SCHEDULER = shared.scheduler()
    OUTPUT = growth_outputs.urban_output()
    YEAR = growth_outputs.year_output()
    POTENTIAL = optional(
        RasterOutput(
            tr("Potential"),
            tr("The potential in the first year, before any disturbance. It is 0 on excluded land."),
            by_default=False,
        )
    )
    PROBABILITY = growth_outputs.probability_output(by_default=False)
    TABLE = optional(
        TableOutput(
            tr("Growth by year"),
            tr("A row for each year, with the demand, the new land and the urban total."),
            by_default=False,
        )
    )

    @checked
    def has_chance(self) -> None:
        if self.RUNS > 1 and not self.PROBABILITY:
            self.progress.warn(
                tr("The runs [RUNS] make the probability map, which was not asked for, so only one is made.")
            )
        elif self.PROBABILITY and self.RUNS == 1:
            self.progress.warn(tr("With one run, every probability is 0 or 1. Raise the number of runs [RUNS]."))
        elif self.RUNS > 1 and not self.MODEL and not any(settings.alpha for settings in self.settings.values()):
            self.progress.warn(
                tr(
                    "With no disturbance [ALPHA] and no model, the runs differ only where cells tie, so the "
                    "probabilities look surer than they are."
                )
            )

    @checked
    def has_work_for_cluster(self) -> None:
        if self.SCHEDULER and not (self.PROBABILITY and self.RUNS > 1):
            self.progress.warn(
                tr("A cluster [SCHEDULER] makes only the runs of a probability map. A single run is made here.")
            )

    def run(self, progress: Progress) -> dict[str, Any]:
        with open_workers(self, self.SCHEDULER, self.THREADS) as workers:
            return self._simulate(progress, workers)

    def _simulate(self, progress: Progress, workers: Workers) -> dict[str, Any]:
        scenario = self.scenario()
        if self.POTENTIAL:
            growth_outputs.write_potential(scenario, self.grid, self.POTENTIAL, progress.part(0, 0.1))
        split = 0.1 + 0.7 / (self.RUNS if self.PROBABILITY else 1)
        growth = grow(refreshing(scenario, self.MODEL), self.SEED, progress.part(0.1, split))
        if self.PROBABILITY:
            if self.RUNS > 1:
                disturbance, part = self.MODEL.disturbance if self.MODEL else 0, progress.part(split, 0.8)
                shares = Ensemble(scenario).probability(disturbance, self.RUNS, self.SEED, part, workers)
            else:
                shares = growth.urban.astype(np.float32)
            growth_outputs.write_probability(shares, scenario, self.grid, self.PROBABILITY, progress.still())
        growth_outputs.write_maps(growth, self.grid, self.OUTPUT, self.YEAR, progress.part(0.8, 1))
        if self.TABLE:
            self.TABLE.write_records(
                growth_outputs.yearly_records(growth, self.grid, self.zone_codes), tr("Growth by year")
            )
        return growth_outputs.summarise(growth, self.grid, self.zone_codes, progress)
