"""The verdict on whether a model beat “nearest to urban land” and chance."""

from __future__ import annotations

from functools import partial

from ..core.text import share_text, tr
from ..measures.evaluation import Evaluation
from .page import Verdict

CLEAR_LEAD = 1.02
"""A lead smaller than this over the simple rule is called a tie."""


def skill_verdict(evaluation: Evaluation) -> Verdict:
    """Judge an evaluation of urban growth. To beat chance, the hits must exceed it by three standard deviations."""
    scores, change = evaluation.scores(), evaluation.change
    merit, nearest, chance = (scores[f"{prefix}FIGURE_OF_MERIT"] for prefix in ("", "NEAREST_", "CHANCE_"))
    if change is None or merit is None:
        return Verdict("poor", tr("The model could not be tested, because there is no growth to test it on."), [])
    expected, spread = evaluation.comparison.chance_hits
    figures = [
        (share_text(merit), tr("Figure of merit of the model")),
        (share_text(nearest), tr("of “nearest to urban land”")),
        (share_text(chance), tr("of chance")),
    ]
    explanation = tr(
        "Its figure of merit, the overlap of simulated and real growth from 0 to 1, is {merit}. Putting the same "
        "growth as near as possible to existing urban land scores {nearest}, and chance scores {chance}.",
        merit=share_text(merit),
        nearest=share_text(nearest),
        chance=share_text(chance),
    )
    if change.users_accuracy is not None:
        explanation += " " + tr(
            "Of every 100 cells that it built on, {right:.0f} were really built on.", right=100 * change.users_accuracy
        )
    verdict = partial(Verdict, paragraphs=[explanation], figures=figures)
    if change.hits <= expected + 3 * spread:
        return verdict("poor", tr("The model did not beat chance. Do not rely on where it puts growth."))
    if nearest is None:
        return verdict("good", tr("The model beat chance."))
    if merit > CLEAR_LEAD * nearest:
        return verdict("good", tr("The model beat both “nearest to urban land” and chance."))
    if merit * CLEAR_LEAD >= nearest:
        return verdict(
            "mixed", tr("The model beat chance, but did not beat “nearest to urban land”: the two are level.")
        )
    return verdict(
        "mixed", tr("The model beat chance, but did not beat “nearest to urban land”: that simple rule did better.")
    )
