"""The thesis's experiments on a set of settings, and what each of them does to the map."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ..calibration.experiments import Experiments, Layers, Weights
from ..calibration.result import figure_of_merit
from ..calibration.workers import Workers
from ..core.arrays import Cells, Floats, Mask, count
from ..core.progress import Progress
from ..core.text import tr
from ..engine.growth import Growth
from ..engine.neighbourhood import Window
from ..measures.accuracy import ratio
from .modelled import CurveReader
from .settings import Factor, RuleReader, Settings

WINDOWS = (3, 5, 11, 21)
_DOMINANT = 0.9


class Variation(NamedTuple):
    """One experiment: its kind, what it varies, the value that it tries, and the settings of each stage."""

    kind: str
    subject: str
    value: float
    label: str
    stages: dict[int, Settings]


def _weights(settings: Settings) -> Floats:
    """The neighbourhood's weight, and then each factor's."""
    return np.array([settings.neighbourhood_weight, *(factor.weight for factor in settings.factors)])


def _with_weights(settings: Settings, weights: Floats) -> Settings:
    factors = tuple(replace(factor, weight=float(weight)) for factor, weight in zip(settings.factors, weights[1:]))
    return replace(settings, neighbourhood_weight=float(weights[0]), factors=factors)


def _scaled(position: int, times: float, settings: Settings) -> Settings:
    weights = _weights(settings)
    weights[position] *= times
    return _with_weights(settings, weights)


def _dominated(position: int, used: list[int], settings: Settings) -> Settings:
    """Nine tenths of the whole weight on one factor, and the rest shared equally. Each keeps its sign."""
    weights = _weights(settings)
    shares = np.where(np.array(used) == position, _DOMINANT, (1 - _DOMINANT) / (len(used) - 1))
    weights[used] = shares * np.where(weights[used] < 0, -1, 1) * (np.abs(weights[used]).sum() or 1)
    return _with_weights(settings, weights)


def variations(stages: Mapping[int, Settings], step: float, *, windows: bool) -> list[Variation]:
    """The run as given, each weight up and down by the share `step`, 0.9 on each factor, and the four windows."""
    first = next(iter(stages.values()))
    names = {0: tr("Urban neighbours")}
    names.update(
        {
            k: factor.raster.name
            for stage in stages.values()
            for k, factor in enumerate(stage.factors, 1)
            if factor.raster
        }
    )
    found: list[Variation] = []

    def add(kind: str, subject: str, value: float, label: str, alter: Callable[[Settings], Settings]) -> None:
        found.append(Variation(kind, subject, value, label, {year: alter(stage) for year, stage in stages.items()}))

    add("base", "", 1, tr("As given"), lambda stage: stage)
    for position, name in names.items():
        for kind, times in (
            (("up", 1 + step), ("down", 1 - step))
            if any(_weights(stage)[position] for stage in stages.values())
            else ()
        ):
            label = tr("{name}: weight × {times:g}", name=name, times=times)
            add(kind, name, float(_weights(first)[position] * times), label, partial(_scaled, position, times))
    for position, name in names.items() if len(names) > 1 else ():
        add(
            "dominant",
            name,
            _DOMINANT,
            tr("{name}: 0.9 of all weight", name=name),
            partial(_dominated, position, list(names)),
        )
    for side in WINDOWS if windows else ():
        add("window", "", side, tr("Window of {side} × {side} cells", side=side), partial(replace, radius=side // 2))
    return found


class Outcome(NamedTuple):
    """What one experiment did."""

    variation: Variation
    moved: float | None
    """The share of the new land of the run as given that this run does not build on."""
    figure_of_merit: float | None


@dataclass(frozen=True)
class Sensitivity:
    """All the experiments. The first is the run as given."""

    outcomes: list[Outcome]
    agreement: Floats
    """The share of the runs in which each cell ends urban."""
    robust_share: float | None
    """The share of the new land of the run as given that at least four runs in five build on."""


def _factor_key(position: int, factor: Factor) -> str:
    return factor.role or str(position)


def _layers(reader: RuleReader, stages: Mapping[int, Settings], progress: Progress) -> dict[int, Layers]:
    """The maps of each stage. A layer that several stages share is read and held once."""
    read: list[tuple[Factor, Floats]] = []

    def scores(factor: Factor, stage: Settings) -> Floats:
        plain = replace(factor, weight=1.0)
        for other, values in read:
            if other == plain:
                return values
        read.append((plain, reader.suitability(replace(stage, factors=(plain,)), progress)))
        return read[-1][1]

    def factors(stage: Settings) -> dict[str, Floats]:
        if isinstance(reader, CurveReader):
            return reader.factors(stage, progress)
        return {
            _factor_key(k, factor): scores(factor, stage) for k, factor in enumerate(stage.factors) if factor.raster
        }

    return {
        year: Layers(factors(stage), reader.excluded(stage, progress), stage.alpha) for year, stage in stages.items()
    }


def _stage_weights(settings: Settings) -> Weights:
    factors = {_factor_key(position, factor): factor.weight for position, factor in enumerate(settings.factors)}
    return Weights(factors, settings.neighbourhood_weight, Window(settings.radius, settings.shape))


def run_variations(
    experiments: list[Variation],
    base: Growth,
    reader: RuleReader,
    observed: tuple[Mask, Mask] | None,
    seed: int,
    progress: Progress,
    workers: Workers,
) -> Sensitivity:
    """Run each experiment but the first, which gave `base`. `observed` is what happened, and where that is known."""
    scenario, stages, curves = base.scenario, experiments[0].stages, None
    if isinstance(reader, CurveReader):  # the maps of the start year are worked out here, once for all runs
        reader.rules(stages[scenario.start_year], progress.still(), scenario.urban)
        curves = reader.curves
    shared = Experiments(scenario, _layers(reader, stages, progress.still()), seed, curves)
    new, total = base.urban > scenario.urban, np.zeros(base.urban.shape, np.uint16)
    candidates = observed[1] > scenario.urban if observed else new
    outcomes: dict[int, Outcome] = {}

    def score(position: int, cells: Cells) -> None:
        grown = scenario.urban.copy()
        grown.reshape(-1)[cells] = True
        np.add(total, grown, out=total)
        merit = figure_of_merit(grown, observed[0], candidates) if observed else None
        outcomes[position] = Outcome(experiments[position], ratio(count(new > grown), base.new_cells), merit)

    score(0, np.concatenate(base.built))
    jobs = [{year: _stage_weights(stage) for year, stage in varied.stages.items()} for varied in experiments[1:]]
    workers.run(shared.batch(jobs), lambda position, cells: score(position + 1, cells), progress)
    robust = ratio(count(total[new] >= 0.8 * len(experiments)), base.new_cells)
    return Sensitivity([outcomes[k] for k in sorted(outcomes)], total / np.float32(len(experiments)), robust)
