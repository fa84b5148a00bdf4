"""The report that sets scenarios side by side."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace

from ..core.progress import Progress
from ..core.text import listing, quoted, tr
from ..gis.scenarios import Setting
from ..measures.costs import SAVINGS
from .costs import Costed, growth_map, has_unjoined_towns, missing_costs
from .measures import MEASURES, figures
from .page import Block, Gallery, Listing, Picture, Report, Section, Verdict
from .pictures import map_picture

_FORM = ("URBAN_HECTARES", "AGGLOMERATION_INDEX", "PATCHES", "MEAN_PATCH_HECTARES", "LARGEST_PATCH_SHARE")
_DIMENSIONS = (
    "RADIAL_DIMENSION",
    "INNER_DIMENSION",
    "OUTER_DIMENSION",
    "BREAK_RADIUS_KM",
    "PERIMETER_DIMENSION",
    "SIZE_FREQUENCY_SLOPE",
)
_LOADS = ("NEW_HECTARES", "ENVIRONMENTAL_COST", "MEAN_CONNECTION_KM", "CONNECTION_LOAD", "NETWORK_LOAD")
_MONEY = ("CONNECTION_COST", "NETWORK_COST", "TOTAL_COST")
_CAPTION = ("AGGLOMERATION_INDEX", "ENVIRONMENTAL_COST", "TOTAL_COST")
_SAME_AMOUNT = 0.02


def unequal_amounts(scenarios: Sequence[Costed]) -> str:
    """A caution if the scenarios do not all build the same amount of land, or else an empty text."""
    amounts = [scenario.burden.new_hectares for scenario in scenarios]
    if max(amounts) - min(amounts) <= _SAME_AMOUNT * max(amounts):
        return ""
    return tr(
        "The maps have from {least:,.0f} to {most:,.0f} ha of new land, so some of the difference between them comes "
        "from the amount and not from the form. For a fair comparison, give all the same demand.",
        least=min(amounts),
        most=max(amounts),
    )


def _table(title: str, names: Sequence[str], scenarios: Sequence[Costed]) -> list[Block]:
    known = [name for name in names if any(scenario.scores[name] is not None for scenario in scenarios)]
    rows = [[scenario.name, *(MEASURES[name].text(scenario.scores[name]) for name in known)] for scenario in scenarios]
    columns = [tr("Scenario"), *(MEASURES[name].label for name in known)]
    return [Listing(columns, rows, range(1, len(columns)), title)] if known else []


def _leaders(scenarios: Sequence[Costed], name: str, best: Callable[[list[float]], float]) -> str:
    """The scenarios with the best score, or an empty text if that does not tell them apart."""
    known = {scenario.name: value for scenario in scenarios if (value := scenario.scores[name]) is not None}
    if len(set(known.values())) < 2:
        return ""
    top = best(list(known.values()))
    return listing((quoted(scenario) for scenario, value in known.items() if value == top), 4)


def _verdict(scenarios: Sequence[Costed], reference: Costed, setting: Setting) -> Verdict:
    contests = (
        ("TOTAL_COST", min, tr("Lowest priced cost: {names}.")),
        ("AGGLOMERATION_INDEX", max, tr("Most compact: {names}.")),
        ("ENVIRONMENTAL_COST", min, tr("Lightest on valued land: {names}.")),
        ("CONNECTION_LOAD", min, tr("Cheapest to connect: {names}.")),
        ("NETWORK_LOAD", min, tr("Least traffic between towns: {names}.")),
    )
    findings = [text.format(names=names) for name, best, text in contests if (names := _leaders(scenarios, name, best))]
    headline, *others = findings or [tr("There is nothing to choose between: give two or more maps that differ.")]
    unequal = unequal_amounts(scenarios)
    cautions = " ".join([unequal, *missing_costs(setting, reference.scores)]).strip()
    best_savings = [
        (MEASURES[name].text(most), tr("{saving}, at best", saving=MEASURES[name].label))
        for name in SAVINGS
        if (most := max(scenario.scores[name] or 0 for scenario in scenarios)) > 0
    ]
    against = [tr("Savings are against {name}.", name=quoted(reference.name))] if best_savings else []
    return Verdict(
        "mixed" if unequal or has_unjoined_towns(setting) or not findings else "good",
        headline,
        [*others, *against, *filter(None, [cautions])],
        best_savings,
    )


def _picture(scenario: Costed, setting: Setting, progress: Progress) -> Picture:
    growth, amount = growth_map(scenario.urban, setting), "NEW_HECTARES" if setting.initial.any() else "URBAN_HECTARES"
    caption = "\n".join(f"{label}: {text}" for text, label in figures(scenario.scores, (amount, *_CAPTION)))
    return Picture(map_picture(growth, progress, small=True), scenario.name, caption)


def comparison_report(scenarios: Sequence[Costed], reference: Costed, setting: Setting, progress: Progress) -> Report:
    """The report of the comparescenarios tool."""
    verdict, others = _verdict(scenarios, reference, setting), [one for one in scenarios if one is not reference]
    marked = replace(reference, name=tr("{name} (reference)", name=reference.name)) if others else reference
    scenarios = [marked if scenario is reference else scenario for scenario in scenarios]
    maps = [_picture(scenario, setting, progress) for scenario in progress.each(scenarios)]
    costs = [
        *_table(tr("Land and loads"), _LOADS, scenarios),
        *_table(tr("In money"), _MONEY, scenarios),
        *_table(tr("Savings against {name}", name=quoted(reference.name)), list(SAVINGS), others),
    ]
    form = [*_table(tr("Compactness"), _FORM, scenarios), *_table(tr("Fractal dimensions"), _DIMENSIONS, scenarios)]
    used = [
        MEASURES[name]
        for name in (*_LOADS, *_MONEY, *SAVINGS, *_FORM, *_DIMENSIONS)
        if any(scenario.scores[name] is not None for scenario in scenarios)
    ]
    key = Listing(
        [tr("Measure"), tr("What it says")], [[measure.label, measure.meaning] for measure in used if measure.meaning]
    )
    return Report(
        tr("Scenarios side by side"),
        verdict,
        [
            Section(tr("Maps"), [Gallery(maps, growth_map(reference.urban, setting).legend)]),
            Section(tr("Costs"), costs),
            Section(tr("Form"), form),
            Section(tr("How to read the measures"), [key]),
        ],
    )
