"""A calibrated model in words, tables and pictures."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ..calibration.model import COVER_DRIVER, URBAN_DRIVER, Model, WeightModel
from ..calibration.result import Calibration, Response
from ..core import legends
from ..core.progress import Progress
from ..core.text import tr
from ..gis.grid import Grid
from ..gis.writers import Map
from ..measures.evaluation import Evaluation
from .page import Block, Gallery, Listing, Picture, Report, Section, Verdict
from .pictures import Series, chart
from .scores import outcome_blocks, score_blocks, urban_labels
from .skill import skill_verdict

_NOTICEABLE = 0.005


def driver_label(driver: str) -> str:
    """What a planner calls a driver."""
    return {
        URBAN_DRIVER: tr("Existing urban land"),
        COVER_DRIVER: tr("Land cover"),
        "ROADS": tr("Roads"),
        "CENTRES": tr("Centres"),
        "TERRAIN": tr("Flatness"),
    }.get(driver, driver)


def class_label(code: int, names: Mapping[int, str]) -> str:
    """A class by its name, if the map has one for it."""
    return f"{names[code]} ({code})" if code in names else tr("Class {code}", code=code)


def percent(share: float) -> str:
    """A share as a whole percentage, which never rounds something down to nothing."""
    return "< 1 %" if 0 < share < 0.005 else f"{100 * share:.0f} %"


def blocks_test() -> str:
    """What the test with two dates is, and why it is the weaker one."""
    return tr(
        "The model was tested on blocks of land that were held out of its fit, within the same period. This is the "
        "weaker test: it cannot show whether the future will be like the past. A map of a third date allows the "
        "stronger one."
    )


def _response_picture(driver: str, response: Response, y_range: tuple[float, float]) -> Picture:
    doublings = (response.log_odds - response.log_odds.mean()) / np.log(2)
    line = Series(
        response.x / (1000 if response.is_distance else 1), doublings, legends.BLUE, marked=len(doublings) < 4
    )
    x_label = tr("Distance (km)") if response.is_distance else tr("Value")
    return Picture(
        chart([line], small=True, y_range=y_range), driver_label(driver), x_label=x_label, y_label=tr("More likely")
    )


def _weight_blocks(model: WeightModel) -> list[Block]:
    rows = [
        [
            tr("Urban neighbours [W_NEIGHBOURHOOD]"),
            f"{model.neighbourhood_weight:.3f}",
            tr("Radius {radius}, square", radius=model.window.radius),
        ]
    ]
    for factor in model.weighted:
        as_is = (factor.minimum, factor.maximum) == (0, 1)
        rescaled = tr("Standardised linearly from {low:.7g} to {high:.7g}", low=factor.minimum, high=factor.maximum)
        rows.append([factor.name, f"{factor.weight:.3f}", tr("As it is") if as_is else rescaled])
    advice = tr("Type these into Simulate urban growth, or give it the model file. A negative weight repels growth.")
    return [
        Listing(
            [tr("Factor"), tr("Weight"), tr("Used with")], rows, [1], tr("The weights that best replay the period")
        ),
        advice,
    ]


def drivers_section(calibration: Calibration[Model], class_names: Mapping[int, str]) -> Section:
    """Importance, response curves and the effect of land cover, or the weights."""
    model = calibration.model
    importance = model.origin.importance
    rows = [[driver_label(driver), percent(share), "█" * round(25 * share)] for driver, share in importance.items()]
    blocks: list[Block] = [
        tr(
            "Learned from the growth between {earlier} and {later}. A driver is the more important, the worse the "
            "model does without it. This shows what goes with growth, which need not be what causes it.",
            earlier=model.origin.earlier_year,
            later=model.origin.later_year,
        ),
        Listing([tr("Driver"), tr("Importance"), ""], rows, [1]),
    ]
    responses = {driver: calibration.responses[driver] for driver in importance if driver in calibration.responses}
    if responses:
        reach = (
            max(
                1.0, *(np.abs(curve.log_odds - curve.log_odds.mean()).max() / np.log(2) for curve in responses.values())
            )
            * 1.1
        )
        blocks.append(
            tr(
                "In the curves below, one step up doubles the odds that a cell is built on. A flat curve has no "
                "effect. Each shows only what its driver adds to the others, so two that go together can offset each "
                "other."
            )
        )
        blocks.append(
            Gallery([_response_picture(driver, curve, (-reach, reach)) for driver, curve in responses.items()])
        )
    if calibration.cover_effects and importance.get(COVER_DRIVER, 0) >= _NOTICEABLE:
        ranked = sorted(calibration.cover_effects.items(), key=lambda item: -item[1])
        odds = [[class_label(code, class_names), f"× {np.exp(effect):.2f}"] for code, effect in ranked]
        blocks.append(Listing([tr("Land cover"), tr("Odds of being built on, against average open land")], odds, [1]))
    return Section(tr("What drives growth"), blocks + (_weight_blocks(model) if isinstance(model, WeightModel) else []))


def trial_sections(
    title: str, method: str, evaluation: Evaluation, grid: Grid, progress: Progress, *more: Block
) -> list[Section]:
    """The map, the curve and the scores of a test on the past."""
    outcomes = Map(grid, evaluation.outcomes, legends.outcomes(), evaluation.valid)
    return [
        Section(title, [method, *outcome_blocks(evaluation, outcomes, progress), *more]),
        Section(tr("Scores of the test"), score_blocks(evaluation, urban_labels())),
    ]


def calibration_report(
    calibration: Calibration[Model], grid: Grid, class_names: Mapping[int, str], progress: Progress
) -> Report:
    """The report of the calibrate tool."""
    origin, evaluation = calibration.model.origin, calibration.held_out.evaluate(progress)
    skill, period = skill_verdict(evaluation), calibration.held_out.period
    growth = tr(
        "From {earlier} to {later}, {hectares:,.0f} ha of open land became urban.",
        earlier=origin.earlier_year,
        later=origin.later_year,
        hectares=grid.hectares(period.built),
    )
    strongest = [driver_label(driver) for driver, share in origin.importance.items() if share >= 0.1]
    if strongest:
        growth += " " + tr("What best explains where: {drivers}.", drivers=", ".join(strongest))
    return Report(
        tr("Growth model, calibrated on {earlier}–{later}", earlier=origin.earlier_year, later=origin.later_year),
        Verdict(skill.tone, skill.headline, [growth, *skill.paragraphs, blocks_test()], skill.figures),
        [
            drivers_section(calibration, class_names),
            *trial_sections(
                tr("The test on held-out land"),
                tr("Each part of the land shown was predicted by a fit that had not seen its growth."),
                evaluation,
                grid,
                progress,
            ),
        ],
    )
