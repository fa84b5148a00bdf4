"""The table and the report of a sensitivity analysis."""

from __future__ import annotations

from ..core.arrays import Mask
from ..core.progress import Progress
from ..core.text import share_text, tr
from ..gis.variations import Outcome, Sensitivity
from ..gis.writers import Map, Records
from .calibration import percent
from .page import Listing, Picture, Report, Section, Verdict
from .pictures import map_picture


def _gain(outcome: Outcome, base: Outcome) -> float | None:
    return (
        None
        if outcome.figure_of_merit is None or base.figure_of_merit is None
        else outcome.figure_of_merit - base.figure_of_merit
    )


def sensitivity_records(result: Sensitivity) -> Records:
    """A row for each run."""
    base = result.outcomes[0]
    rows = [
        [*outcome.variation[:3], outcome.moved, outcome.figure_of_merit, _gain(outcome, base)]
        for outcome in result.outcomes
    ]
    return Records(
        ("experiment", "factor", "value", "share_moved", "figure_of_merit", "change_in_figure_of_merit"), rows
    )


def _listing(title: str, outcomes: list[Outcome], base: Outcome) -> Listing:
    scored = base.figure_of_merit is not None
    rows = []
    for outcome in outcomes:
        scores = [share_text(outcome.figure_of_merit), f"{_gain(outcome, base) or 0:+.3f}"] if scored else []
        rows.append(
            [outcome.variation.label, percent(outcome.moved or 0), "█" * round(15 * (outcome.moved or 0)), *scores]
        )
    return Listing(
        [tr("Run"), tr("Growth that moves"), "", *([tr("Figure of merit"), tr("Change")] if scored else [])],
        rows,
        [1, 3, 4],
        title,
    )


def _verdict(result: Sensitivity) -> Verdict:
    base, others = result.outcomes[0], result.outcomes[1:]
    if result.robust_share is None:
        return Verdict("poor", tr("Nothing grows in this run, so there is nothing to compare."), [])
    headline = tr(
        "{share} of the growth stays in place in at least four runs out of five.", share=percent(result.robust_share)
    )
    figures = [(percent(result.robust_share), tr("of the growth is robust")), (str(len(result.outcomes)), tr("runs"))]
    paragraphs = [
        tr(
            "Land that nearly all runs build on hardly depends on the settings. Land that few build on does, and "
            "should be read with care."
        )
    ]
    if nudged := [outcome for outcome in others if outcome.variation.kind in ("up", "down")]:
        most = max(nudged, key=lambda outcome: outcome.moved or 0)
        paragraphs.append(
            tr(
                "Of the changes to one weight, “{run}” matters most: it moves {share} of the growth.",
                run=most.variation.label,
                share=percent(most.moved or 0),
            )
        )
    if base.figure_of_merit is None:
        paragraphs.append(
            tr("No observed map was given, so this shows how steady the result is, and not whether it is right.")
        )
    else:
        best = max(result.outcomes, key=lambda outcome: outcome.figure_of_merit or 0)
        figures += [
            (share_text(base.figure_of_merit), tr("Figure of merit as given")),
            (share_text(best.figure_of_merit), tr("of the best run")),
        ]
        paragraphs.append(
            tr(
                "The best match to the observed map is “{run}”. It was picked with hindsight, so its score flatters "
                "it.",
                run=best.variation.label,
            )
        )
    return Verdict(
        "good" if result.robust_share >= 0.7 else "mixed" if result.robust_share >= 0.4 else "poor",
        headline,
        paragraphs,
        figures,
    )


def sensitivity_report(result: Sensitivity, agreement: Map, urban: Mask, progress: Progress) -> Report:
    """The report of the sensitivity tool."""
    groups = {
        tr("Each weight up and down"): ("up", "down"),
        tr("Nearly all weight on one factor"): ("dominant",),
        tr("Other neighbourhoods"): ("window",),
    }
    runs = {
        title: [outcome for outcome in result.outcomes if outcome.variation.kind in kinds]
        for title, kinds in groups.items()
    }
    caption = tr("The share of the runs in which the land is built on. Land that is urban at the start is grey.")
    return Report(
        tr("How much do the settings matter?"),
        _verdict(result),
        [
            Section(
                tr("Where the runs agree"),
                [
                    Picture(
                        map_picture(agreement, progress, urban), tr("Agreement of the runs"), caption, agreement.legend
                    )
                ],
            ),
            Section(
                tr("What each change does"),
                [_listing(title, outcomes, result.outcomes[0]) for title, outcomes in runs.items() if outcomes],
            ),
        ],
    )
