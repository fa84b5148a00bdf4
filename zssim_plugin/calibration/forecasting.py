"""A forecast from dated maps: a test on the past, a calibration, and a run into the future."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..core.arrays import Array, Cells, Floats, Mask
from ..core.progress import Progress
from ..core.text import tr
from ..engine.growth import Growth, Scenario, grow
from ..engine.pool import Rules
from .applying import CurveRules, refreshing, suited_to
from .ensemble import Band, Ensemble, reliability
from .features import Place
from .learning import learn_curves
from .model import CurveModel
from .period import Period, nothing_to_learn
from .result import Calibration, Trial, run_trial
from .workers import ONE_THREAD, Workers


@dataclass(frozen=True)
class Forecast:
    """The likeliest future, and the evidence for it."""

    calibration: Calibration[CurveModel]
    growth: Growth
    probability: Floats | None
    hindcast: Trial
    hindcast_fit: tuple[int, int] | None
    """The dates that the hindcast's model was fitted to, or None if the test is on held-out blocks."""
    reliability: list[Band]
    moved: Cells | None = None
    """The cells that are built on only because of the plan, if there is one."""


@dataclass(frozen=True)
class Plan:
    """Factors that replace those of the same names after a year."""

    year: int
    factors: Mapping[str, Floats]


def period_between(places: Mapping[int, Place], earlier: int, later: int) -> Period:
    """Two of the dates, on the land that both cover."""
    start = replace(places[earlier], valid=places[earlier].valid & places[later].valid)
    return Period(start, places[later], earlier, later)


def _best_period(places: Mapping[int, Place], later: int, horizon: int) -> Period | None:
    """The period up to `later` whose length is nearest to the years ahead, among those that show growth."""
    for earlier in sorted(
        (year for year in places if year < later), key=lambda year: (abs(later - year - horizon), year)
    ):
        period = period_between(places, earlier, later)
        if period.built.any():
            return period
    return None


def scenario_under(
    model: CurveModel, place: Place, start_year: int, demand: Array, progress: Progress, plan: Plan | None = None
) -> Scenario:
    """A run of a learned model."""
    source, still = CurveRules(suited_to(model, place, start_year, progress), place), progress.still()

    def stage(factors: Mapping[str, Floats], urban: Mask) -> Rules:
        return replace(source.rules(urban, factors, {}, still), excluded=place.excluded)

    stages = {start_year: partial(stage, place.factors)}
    if plan:
        stages[plan.year] = partial(stage, {**place.factors, **plan.factors})
    return Scenario(place.urban, place.valid, start_year, demand, stages)


def forecast(
    places: Mapping[int, Place],
    closeness: tuple[str, ...],
    demand: Array,
    runs: int,
    seed: int,
    progress: Progress,
    workers: Workers = ONE_THREAD,
    plan: Plan | None = None,
) -> Forecast:
    """Forecast from the latest place. With `runs` of 0 there is no ensemble. A plan takes no part in any fit."""
    years = sorted(places)
    period = _best_period(places, years[-1], len(demand))
    if period is None:
        raise nothing_to_learn()
    tested = _hindcast(places, closeness, runs, seed, progress.part(0, 0.4), workers) if len(years) > 2 else None
    progress = progress.part(0.4, 1) if tested else progress
    progress.note(
        tr("The model is calibrated on {earlier} to {later}.", earlier=period.earlier_year, later=period.later_year)
    )
    calibration = learn_curves(period, closeness, seed, progress.part(0, 0.55), workers)
    model = calibration.model
    trial, fit, bands = tested or (
        calibration.held_out,
        None,
        _reliability(calibration.held_out, model, runs, seed, progress.part(0.55, 0.65), workers),
    )
    scenario = scenario_under(model, places[years[-1]], years[-1], demand, progress, plan)
    shares = None
    if runs:
        shares = Ensemble(scenario).probability(model.disturbance, runs, seed, progress.part(0.65, 0.9), workers)
    growth, moved = grow(refreshing(scenario, model), seed, progress.part(0.9, 1)), None
    if plan:
        without = scenario_under(model, places[years[-1]], years[-1], demand, progress.muted())
        moved = np.flatnonzero(growth.urban > grow(refreshing(without, model), seed, progress.still()).urban)
    return Forecast(calibration, growth, shares, trial, fit, bands, moved)


def _hindcast(
    places: Mapping[int, Place], closeness: tuple[str, ...], runs: int, seed: int, progress: Progress, workers: Workers
) -> tuple[Trial, tuple[int, int], list[Band]] | None:
    """Predict the last date from the others. Of that date, the run knows only the study area and the new area."""
    *_, start, end = sorted(places)
    fitted, tested = _best_period(places, start, end - start), period_between(places, start, end)
    if fitted is None or not tested.built.any():
        progress.warn(
            tr(
                "There is no growth on open land before {year}, or none after it, so the last date cannot be "
                "predicted as a test.",
                year=start,
            )
        )
        return None
    model = learn_curves(fitted, closeness, seed, progress.part(0, 0.7), workers).model
    scenario = scenario_under(model, tested.earlier, start, tested.true_demand(), progress.muted())
    trial = run_trial(tested, refreshing(scenario, model), tested.earlier.valid, seed, progress.part(0.7, 0.85))
    bands = _reliability(replace(trial, scenario=scenario), model, runs, seed, progress.part(0.85, 1), workers)
    first = scenario.stages[start](scenario.urban)  # all that scoring needs: the drivers' maps can go
    return (
        replace(trial, scenario=replace(scenario, stages={start: lambda _: first})),
        (fitted.earlier_year, start),
        bands,
    )


def _reliability(
    trial: Trial, model: CurveModel, runs: int, seed: int, progress: Progress, workers: Workers
) -> list[Band]:
    period = trial.period
    return (
        reliability(
            trial.scenario, model.disturbance, period.built, period.earlier.open_land(), seed, progress, workers
        )
        if runs > 1
        else []
    )
