"""A calibration on parcels in words, tables and pictures."""

from __future__ import annotations

import math

import numpy as np

from ..calibration.parcel_fit import Calibration, Estimate, Target
from ..calibration.parcel_model import CLASS, DISTANCE, NUMBER
from ..core import legends
from ..core.arrays import Array, Mask
from ..core.progress import Progress
from ..core.text import number_text, quoted, share_text, tr
from ..engine.parcels import HECTARE
from ..gis.grid import Grid
from ..gis.nearness import circles_around
from ..gis.parcels import Parcels
from ..gis.vectors import burn_numbers
from ..gis.writers import Map
from ..measures.accuracy import FALSE_ALARM, HIT, MISS, STAYED, urban_outcomes
from .page import Block, Listing, Picture, Report, Section, Verdict
from .pictures import Series, chart, map_picture, series_legend
from .scores import MEANINGS, urban_labels
from .skill import CLEAR_LEAD

_PIXELS = 1300
_LEAD_ON_CHANCE = 1.5

PARCEL_SCORES = {
    "FIGURE_OF_MERIT": MEANINGS["FIGURE_OF_MERIT"],
    "HELD_OUT_FIGURE_OF_MERIT": (
        tr("Figure of merit on land held out"),
        tr("The same, with each block of parcels scored by coefficients that were fitted without it."),
    ),
    "NEIGHBOURHOOD_FIGURE_OF_MERIT": (
        tr("Figure of merit of the neighbourhood alone"),
        tr("The same amount of growth, placed with no factors."),
    ),
    **{name: MEANINGS[name] for name in ("CHANCE_FIGURE_OF_MERIT", "KAPPA", "NO_CHANGE_KAPPA", "KAPPA_SIMULATION")},
}


def parcel_scores(calibration: Calibration) -> dict[str, float | None]:
    """The value of each of `PARCEL_SCORES`. All are weighted by area."""
    kept, held_out = calibration.comparison, calibration.held_out
    values = (
        kept.urban_change.figure_of_merit,
        held_out.urban_change.figure_of_merit if held_out else None,
        calibration.neighbourhood_alone.urban_change.figure_of_merit,
        kept.chance_figure_of_merit,
        kept.matrix.kappa,
        kept.no_change.kappa,
        kept.kappa_simulation,
    )
    return dict(zip(PARCEL_SCORES, values))


def _verdict(calibration: Calibration, is_plan: bool) -> Verdict:
    scores, change = parcel_scores(calibration), calibration.comparison.urban_change
    fitted, held_out, alone, chance = list(scores.values())[:4]
    merit = (fitted if held_out is None else held_out) or 0.0
    paragraphs = [
        tr(
            "The target develops {target:,.1f} ha. The model develops {simulated:,.1f} ha, and the two agree on "
            "{hits:,.1f} ha. Chance would have a figure of merit of {chance}, and a map with no growth at all has a "
            "kappa of {kappa}.",
            target=(change.hits + change.misses) / HECTARE,
            simulated=(change.hits + change.false_alarms) / HECTARE,
            hits=change.hits / HECTARE,
            chance=share_text(chance),
            kappa=share_text(scores["NO_CHANGE_KAPPA"]),
        ),
        tr(
            "The target is a plan, not an observation. The coefficients say what policy would bring it about, and "
            "the scores say nothing about how well the model forecasts."
        )
        if is_plan
        else tr("These scores are for the period that the model was fitted on. Expect less of a later one."),
    ]
    if held_out is not None:
        paragraphs.append(tr("The verdict goes by the figure of merit on land held out, which is the fairer test."))
    shown = ("FIGURE_OF_MERIT", "HELD_OUT_FIGURE_OF_MERIT", "NEIGHBOURHOOD_FIGURE_OF_MERIT", "KAPPA")
    figures = [(share_text(scores[name]), PARCEL_SCORES[name][0]) for name in shown]
    if merit <= _LEAD_ON_CHANCE * (chance or 0) and merit < 1:
        return Verdict("poor", tr("The model does not clearly beat chance. Try other factors."), paragraphs, figures)
    if merit <= CLEAR_LEAD * (alone or 0):
        headline = tr("The model beats chance, but does no better than the neighbourhood alone.")
        return Verdict("mixed", headline, paragraphs, figures)
    return Verdict("good", tr("The model beats both the neighbourhood alone and chance."), paragraphs, figures)


def _effect(kind: str, coefficient: float) -> str:
    less, more = {
        DISTANCE: (tr("Growth is likelier near it"), tr("Growth is likelier far from it")),
        CLASS: (tr("Less likely than the reference class"), tr("Likelier than the reference class")),
        NUMBER: (tr("Growth is likelier where it is low"), tr("Growth is likelier where it is high")),
    }[kind]
    return more if coefficient > 0 else less


def _row(label: str, estimate: Estimate, kind: str = NUMBER) -> list[str]:
    value, margin, remark = estimate
    if margin is None:
        return [label, f"{value:.4g}", "–", remark]
    interval = tr("{low:.4g} to {high:.4g}", low=value - margin, high=value + margin)
    return [label, f"{value:.4g}", interval, _effect(kind, value) if abs(value) > margin else tr("No clear effect")]


def _coefficients(calibration: Calibration) -> list[Block]:
    model = calibration.model
    rows = [[*_row(tr("Intercept"), calibration.intercept)[:3], ""]]
    rows += [
        _row(term.factor.label, estimate, term.factor.kind)
        for term, estimate in zip(model.terms, calibration.estimates)
    ]
    searched = tr("The developed share within {metres:g} m. Found by the search below.", metres=model.metres)
    rows.append([tr("Neighbourhood"), f"{model.neighbourhood_weight:g}", "–", searched])
    return [
        tr(
            "A coefficient is the change in the log odds of development for one more unit of its factor, or against "
            "the reference class of its field. The intervals treat the parcels as independent. Neighbours are not, "
            "so the true intervals are wider."
        ),
        Listing([tr("Factor"), tr("Coefficient"), tr("95 % interval"), tr("What it says")], rows, [1, 2]),
    ]


def _search(calibration: Calibration) -> list[Block]:
    weights, trials = list(calibration.trials), list(calibration.trials.values())
    kappas = [trial.matrix.kappa for trial in trials]
    merits = [trial.urban_change.figure_of_merit for trial in trials]
    series = [
        Series(weights, [math.nan if value is None else value for value in values], colour, label, marked=True)
        for values, colour, label in (
            (kappas, legends.BLUE, tr("Kappa")),
            (merits, legends.AMBER, tr("Figure of merit")),
        )
    ]
    caption = tr("The weight of the best kappa, {weight:g}, is kept.", weight=calibration.model.neighbourhood_weight)
    rows = [[line.label, *map(share_text, values)] for line, values in zip(series, (kappas, merits))]
    return [
        Picture(
            chart(series),
            tr("Score of each weight"),
            caption,
            series_legend(series),
            tr("Neighbourhood weight"),
            tr("Score"),
        ),
        Listing([tr("Weight"), *(f"{weight:g}" for weight in weights)], rows, range(1, len(weights) + 1)),
    ]


def _outcome_map(parcels: Parcels, outcomes: Array, known: Mask, legend: legends.Legend, progress: Progress) -> Map:
    """The parcels around those that changed in either map, as cells."""
    positions = np.flatnonzero(known)
    shapes = [parcels.shapes[position] for position in positions]
    changed = np.isin(outcomes[positions], (HIT, MISS, FALSE_ALARM))
    circles = circles_around(shapes)[changed]
    low, high = (circles[:, :2] - circles[:, 2:]).min(axis=0), (circles[:, :2] + circles[:, 2:]).max(axis=0)
    margin = 0.06 * (high - low).max()
    size = high - low + 2 * margin
    columns, rows = np.ceil(size / size.max() * _PIXELS).astype(int).tolist()
    step = float(size.max()) / _PIXELS
    grid = Grid(rows, columns, float(low[0] - margin), float(high[1] + margin), step, step, parcels.frame.crs)
    cells = burn_numbers(shapes, grid, progress)
    return Map(grid, outcomes[positions][cells], legend, cells >= 0 if (cells >= 0).any() else None)


def _scores(calibration: Calibration) -> list[Block]:
    rows = [
        [PARCEL_SCORES[name][0], share_text(value), PARCEL_SCORES[name][1]]
        for name, value in parcel_scores(calibration).items()
    ]
    labels, hectares = urban_labels()[::-1], calibration.comparison.matrix.counts[::-1, ::-1] / HECTARE
    matrix = [[label, *(number_text(value, ",.2f") for value in row)] for label, row in zip(labels, hectares)]
    return [
        tr("Every score is weighted by area: a parcel counts for its hectares."),
        Listing([tr("Measure"), tr("Score"), tr("What it says")], rows, [1]),
        Listing([tr("Simulated ↓, target →"), *labels], matrix, [1, 2], tr("Error matrix, in hectares")),
    ]


def calibration_report(
    calibration: Calibration, parcels: Parcels, urban: Mask, target: Target, progress: Progress
) -> Report:
    """The report of the calibrateparcels tool."""
    labels = {
        STAYED: tr("Open in both"),
        HIT: tr("Hit: simulated, and in the target"),
        MISS: tr("Miss: in the target, not simulated"),
        FALSE_ALARM: tr("False alarm: simulated, not in the target"),
    }
    legend = legends.Legend(
        tuple(entry._replace(label=labels.get(int(entry.value), entry.label)) for entry in legends.outcomes().entries)
    )
    outcomes = urban_outcomes(urban, calibration.simulated, target.urban)
    picture = map_picture(_outcome_map(parcels, outcomes, target.known, legend, progress), progress)
    caption = tr("The map is cut to the land that changes in the model or the target.")
    return Report(
        tr("A parcel model for {name}", name=quoted(parcels.name)),
        _verdict(calibration, target.is_plan),
        [
            Section(tr("What drives development"), _coefficients(calibration)),
            Section(tr("Where it was right and wrong"), [Picture(picture, tr("Hits and misses"), caption, legend)]),
            Section(tr("The neighbourhood weight"), _search(calibration)),
            Section(tr("Scores"), _scores(calibration)),
        ],
    )
