"""An evaluation in words, tables and pictures."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ..core import legends
from ..core.progress import Progress
from ..core.text import number_text, quoted, share_text, tr
from ..gis.writers import Map, Records
from ..measures.accuracy import ErrorMatrix
from ..measures.evaluation import Evaluation
from ..measures.toc import Toc
from .page import Block, Listing, Picture, Report, Section, Verdict
from .pictures import Series, chart, map_picture, series_legend
from .skill import skill_verdict

MEANINGS = {
    "FIGURE_OF_MERIT": (
        tr("Figure of merit"),
        tr("Hits, as a share of all land that changed in either map. 1 is perfect."),
    ),
    "NEAREST_FIGURE_OF_MERIT": (
        tr("Figure of merit of “nearest to urban land”"),
        tr("The same amount of growth, put as near as possible to the existing city."),
    ),
    "CHANCE_FIGURE_OF_MERIT": (
        tr("Figure of merit of chance"),
        tr("The same amount of growth, scattered at random over the open land."),
    ),
    "NEW_USERS_ACCURACY": (
        tr("User's accuracy, new growth only"),
        tr("Of the simulated change, the share that happened."),
    ),
    "FUZZY_SIMILARITY": (
        tr("Fuzzy similarity"),
        tr("The overlap of the changes, with part credit for a near miss of up to 5 cells."),
    ),
    "KAPPA_SIMULATION": (
        tr("Kappa simulation"),
        tr("Agreement beyond what the amounts of change give by chance. 0 is no skill."),
    ),
    "AUC": (
        tr("AUC"),
        tr("How often land that changed has a higher potential than land that did not. 0.5 is no skill."),
    ),
    "KAPPA": (
        tr("Kappa"),
        tr("Agreement of the whole maps beyond chance. It mostly rewards land that did not change."),
    ),
    "NO_CHANGE_KAPPA": (tr("Kappa of the no-change map"), tr("What predicting no change at all would score.")),
    "OVERALL_ACCURACY": (
        tr("Overall accuracy"),
        tr("The share of all cells that agree. It too mostly rewards land that did not change."),
    ),
    "NO_CHANGE_ACCURACY": (
        tr("Overall accuracy of the no-change map"),
        tr("What predicting no change at all would score."),
    ),
    "USERS_ACCURACY": (tr("User's accuracy"), tr("Of all simulated urban land, old and new, the share that is urban.")),
    "PRODUCERS_ACCURACY": (
        tr("Producer's accuracy"),
        tr("Of all real urban land, old and new, the share that was simulated."),
    ),
    "QUANTITY_DISAGREEMENT": (
        tr("Quantity disagreement"),
        tr("The share of cells that are wrong because the amounts differ."),
    ),
    "ALLOCATION_DISAGREEMENT": (
        tr("Allocation disagreement"),
        tr("The share of cells that are wrong because they are in the wrong place."),
    ),
}


def urban_labels() -> list[str]:
    """The two classes of an urban comparison, in the order of their numbers."""
    return [tr("Not urban"), tr("Urban")]


def without_initial() -> str:
    """Why kappa alone says little."""
    return tr(
        "Without the map at the start, the figure of merit and the scores of the no-change map are undefined. Overall "
        "accuracy and kappa mostly reward land that did not change, so give that map [INITIAL] before you rely on "
        "them."
    )


def _class_scores(matrix: ErrorMatrix, kind: int) -> list[float | None]:
    return [matrix.users_accuracy(kind), matrix.producers_accuracy(kind), matrix.of_class(kind).kappa]


def score_records(evaluation: Evaluation, classes: Sequence[str]) -> Records:
    """Every score and count, one a row. An undefined score is empty."""
    matrix, change = evaluation.comparison.matrix, evaluation.change
    rows: list[list[Any]] = [[name.lower(), None, None, value] for name, value in evaluation.scores().items()]
    rows += [[name, None, None, cells] for name, cells in (vars(change) if change else {}).items()]
    for kind, label in enumerate(classes):
        names = ("class_users_accuracy", "class_producers_accuracy", "class_kappa")
        rows += [[name, label, label, value] for name, value in zip(names, _class_scores(matrix, kind))]
    rows += [
        ["cells", simulated, observed, cells]
        for simulated, row in zip(classes, matrix.counts.tolist())
        for observed, cells in zip(classes, row)
    ]
    return Records(("measure", "simulated", "observed", "value"), rows)


def toc_picture(toc: Toc, cell_hectares: float) -> Picture:
    """The TOC curve between those of a perfect and a random ranking."""
    land, built = toc.taken[-1] * cell_hectares, toc.hits[-1] * cell_hectares
    series = [
        Series([0, built, land], [0, built, built], legends.AMBER, tr("A perfect ranking"), dashed=True),
        Series(toc.taken * cell_hectares, toc.hits * cell_hectares, legends.BLUE, tr("This model")),
        Series([0, land], [0, built], legends.OLD_URBAN, tr("Chance"), dashed=True),
    ]
    caption = tr(
        "Take the open land in order of potential, best first: the curve shows how much of the real change has been "
        "found. AUC {auc:.3f}.",
        auc=toc.auc,
    )
    return Picture(
        chart(series),
        tr("How well the land is ranked (TOC curve)"),
        caption,
        series_legend(series),
        tr("Hectares taken"),
        tr("Hectares of real change found"),
    )


def outcome_blocks(evaluation: Evaluation, outcomes: Map, progress: Progress) -> list[Block]:
    """The map of hits and misses, and the TOC curve if there is one."""
    change, caption = evaluation.change, ""
    if change:
        caption = tr("In cells: {hits:,} hits, {misses:,} misses and {false_alarms:,} false alarms.", **vars(change))
        caption += (
            " " + tr("{wrong_hits:,} changed to another class.", wrong_hits=change.wrong_hits)
            if change.wrong_hits
            else ""
        )
    blocks: list[Block] = [Picture(map_picture(outcomes, progress), tr("Hits and misses"), caption, outcomes.legend)]
    return blocks + ([toc_picture(evaluation.toc, outcomes.grid.cell_hectares)] if evaluation.toc else [])


def score_blocks(evaluation: Evaluation, classes: Sequence[str]) -> list[Block]:
    """The table of scores, and the error matrix."""
    matrix = evaluation.comparison.matrix
    for_urban_only = ("NEAREST_FIGURE_OF_MERIT", "CHANCE_FIGURE_OF_MERIT", "USERS_ACCURACY", "PRODUCERS_ACCURACY")
    hidden = (*(for_urban_only if evaluation.all_classes else ()), *(() if evaluation.toc else ("AUC",)))
    rows = [
        [MEANINGS[name][0], share_text(value), MEANINGS[name][1]]
        for name, value in evaluation.scores().items()
        if name not in hidden
    ]
    order = list(range(len(classes))) if evaluation.all_classes else [1, 0]
    counts = [
        [
            classes[row],
            *(number_text(matrix.counts[row, column]) for column in order),
            number_text(matrix.counts[row].sum()),
        ]
        for row in order
    ]
    counts.append(
        [
            tr("Total"),
            *(number_text(matrix.counts[:, column].sum()) for column in order),
            number_text(matrix.counts.sum()),
        ]
    )
    headings = [tr("Simulated ↓, observed →"), *(classes[column] for column in order), tr("Total")]
    blocks: list[Block] = [
        Listing([tr("Measure"), tr("Score"), tr("What it says")], rows, [1]),
        Listing(headings, counts, range(1, len(headings)), tr("Error matrix, in cells")),
    ]
    if evaluation.all_classes:
        by_class = [[classes[kind], *map(share_text, _class_scores(matrix, kind))] for kind in order]
        blocks.append(
            Listing(
                [tr("Class"), tr("User's accuracy"), tr("Producer's accuracy"), tr("Kappa")],
                by_class,
                [1, 2, 3],
                tr("Each class against the rest"),
            )
        )
    return blocks


def _verdict(evaluation: Evaluation, cell_hectares: float) -> Verdict:
    change, values = evaluation.change, evaluation.scores()
    if change is None:
        return Verdict(
            "mixed",
            tr("The skill of this simulation cannot be judged without the map at the start."),
            [without_initial()],
        )
    if change.figure_of_merit is None:
        return Verdict("mixed", tr("Nothing changed in either map, so there is no growth to score."), [])
    amounts = tr(
        "The simulation changes {simulated:,.0f} ha, and {observed:,.0f} ha really changed. The two agree on "
        "{hits:,.0f} ha.",
        simulated=(change.hits + change.false_alarms + change.wrong_hits) * cell_hectares,
        observed=(change.hits + change.misses + change.wrong_hits) * cell_hectares,
        hits=change.hits * cell_hectares,
    )
    if not evaluation.all_classes:
        skill = skill_verdict(evaluation)
        return Verdict(skill.tone, skill.headline, [amounts, *skill.paragraphs], skill.figures)
    figures = [
        (share_text(values[name]), MEANINGS[name][0])
        for name in ("FIGURE_OF_MERIT", "KAPPA_SIMULATION", "KAPPA", "NO_CHANGE_KAPPA")
    ]
    if (values["KAPPA_SIMULATION"] or 0) > 0.01:
        return Verdict("good", tr("The simulation placed the changes better than chance."), [amounts], figures)
    return Verdict("poor", tr("The simulation did not place the changes better than chance."), [amounts], figures)


def evaluation_report(
    evaluation: Evaluation, outcomes: Map, classes: Sequence[str], name: str, progress: Progress
) -> Report:
    """The report of the evaluate tool."""
    return Report(
        tr("How well does {name} match what happened?", name=quoted(name)),
        _verdict(evaluation, outcomes.grid.cell_hectares),
        [
            Section(tr("Where it was right and wrong"), outcome_blocks(evaluation, outcomes, progress)),
            Section(tr("Scores"), score_blocks(evaluation, classes)),
        ],
    )
