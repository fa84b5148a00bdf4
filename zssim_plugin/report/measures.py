"""The names of the form measures and costs, what each says, and how each is written."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from typing import NamedTuple, Optional

from ..core.text import number_text, tr
from .page import Listing

Scores = Mapping[str, Optional[float]]


class Measure(NamedTuple):
    """With no `style`, a value is written to about three significant figures."""

    label: str
    meaning: str = ""
    style: str = ""

    def text(self, value: float | None) -> str:
        """A value as a planner reads it."""
        if value is None:
            return tr("undefined")
        decimals = min(max(2 - math.floor(math.log10(abs(value))), 0), 8) if value else 0
        return number_text(value + 0, self.style or f",.{decimals}f").replace("-", "−")


FORM = {
    "URBAN_HECTARES": Measure(tr("Urban area (ha)")),
    "PERIMETER_KM": Measure(tr("Perimeter (km)"), tr("All the edge of urban land, that of holes included.")),
    "AGGLOMERATION_INDEX": Measure(
        tr("Agglomeration index"), tr("√area ÷ perimeter. Higher is more compact, and one filled square has 0.25.")
    ),
    "PATCHES": Measure(tr("Patches"), tr("Separate pieces of urban land."), ",d"),
    "MEAN_PATCH_HECTARES": Measure(tr("Mean patch (ha)")),
    "MEDIAN_PATCH_HECTARES": Measure(tr("Median patch (ha)")),
    "LARGEST_PATCH_HECTARES": Measure(tr("Largest patch (ha)")),
    "LARGEST_PATCH_SHARE": Measure(tr("Share in the largest patch"), "", ".1%"),
    "RADIAL_DIMENSION": Measure(
        tr("Radial dimension"),
        tr("How the city fills space outwards: 2 evenly, 1 as a line. Most cities have 1.4 to 1.8."),
        ".2f",
    ),
    "RADIAL_R2": Measure(tr("R² of the radial fit"), "", ".3f"),
    "INNER_DIMENSION": Measure(tr("Inner radial dimension"), tr("Near 2 where the core is built up."), ".2f"),
    "OUTER_DIMENSION": Measure(tr("Outer radial dimension"), tr("Lower where the fringe is still filling in."), ".2f"),
    "BREAK_RADIUS_KM": Measure(
        tr("Break radius (km)"),
        tr("Where the core gives way to the fringe. Undefined if the two dimensions are within 0.1."),
    ),
    "TWO_ZONE_R2": Measure(tr("R² of the two-zone fit"), "", ".3f"),
    "PERIMETER_DIMENSION": Measure(
        tr("Perimeter dimension"), tr("1 for a smooth edge, and towards 2 for a ragged one."), ".2f"
    ),
    "PERIMETER_R2": Measure(tr("R² of the perimeter fit"), "", ".3f"),
    "SIZE_FREQUENCY_SLOPE": Measure(
        tr("Size-frequency slope"), tr("The steeper it falls, the more the small patches outnumber the large."), ".2f"
    ),
    "SIZE_FREQUENCY_R2": Measure(tr("R² of the size-frequency fit"), "", ".3f"),
}
COSTS = {
    "NEW_HECTARES": Measure(tr("New urban land (ha)")),
    "ENVIRONMENTAL_COST": Measure(
        tr("Environmental cost"), tr("The mean environmental value of the new land, from 0 to 1."), ".3f"
    ),
    "MEAN_CONNECTION_KM": Measure(tr("Mean distance to a road (km)"), tr("From the new land, in a straight line.")),
    "CONNECTION_LOAD": Measure(tr("Connection load (ha·km)"), tr("The new land times its distance to a road.")),
    "CONNECTION_COST": Measure(tr("Connection cost"), tr("That load times the unit prices, in their currency.")),
    "NETWORK_LOAD": Measure(
        tr("Network load (ha·km)"), tr("All the urban land times the mean trip between towns, along the roads.")
    ),
    "NETWORK_COST": Measure(tr("Network cost"), tr("The known cost of the reference map, scaled by that load.")),
    "TOTAL_COST": Measure(
        tr("Total priced cost"), tr("The connection cost and the network cost, as far as each has a price.")
    ),
    "ENVIRONMENTAL_SAVING": Measure(
        tr("Environmental saving"), tr("Against the reference map. A negative saving is an extra cost."), "+.1%"
    ),
    "CONNECTION_SAVING": Measure(tr("Connection saving"), "", "+.1%"),
    "NETWORK_SAVING": Measure(tr("Network saving"), "", "+.1%"),
    "TOTAL_SAVING": Measure(tr("Total saving"), "", "+.1%"),
}
MEASURES = {**FORM, **COSTS}


def labels(measures: Mapping[str, Measure]) -> dict[str, str]:
    """The `numbers` of a tool."""
    return {name: measure.label for name, measure in measures.items()}


def figures(scores: Scores, names: Iterable[str]) -> list[tuple[str, str]]:
    """Those of some measures that have a value, for the head of a report."""
    return [(MEASURES[name].text(scores[name]), MEASURES[name].label) for name in names if scores[name] is not None]


def explained(columns: Mapping[str, Scores], names: Iterable[str]) -> Listing:
    """A table of measures, with a column for each set of scores, and what each says. A score left out is blank."""
    rows = [
        [
            MEASURES[name].label,
            *(MEASURES[name].text(scores[name]) if name in scores else "" for scores in columns.values()),
            MEASURES[name].meaning,
        ]
        for name in names
    ]
    return Listing([tr("Measure"), *columns, tr("What it says")], rows, range(1, len(columns) + 1))


def log_lines(scores: Scores) -> str:
    """The measures that have a value, one a line."""
    return "\n".join(f"{label}: {text}" for text, label in figures(scores, scores))
