"""What a simulation on parcels logs and writes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsFeature

from ..calibration.parcel_model import ParcelModel
from ..core import legends
from ..core.arrays import count
from ..core.progress import Progress
from ..core.text import listing, quoted, tr
from ..engine.parcels import HECTARE, NEVER, Development
from ..gis.cutting import rejoin
from ..gis.parcel_fields import NULL, Classes
from ..gis.parcels import Parcels, geometry_calls
from ..gis.writers import Records
from .features import Copy, holds_row_number

URBAN_YEAR = "urban_year"
PARCEL_NUMBERS = {
    "NEW_PARCELS": tr("New urban parcels"),
    "NEW_HECTARES": tr("New urban hectares"),
    "SHORTFALL_HECTARES": tr("Hectares of demand that no parcel fitted"),
}


def log_model(model: ParcelModel, progress: Progress) -> None:
    """Say which coefficient goes with which field or layer."""
    lines = [tr("The score of a parcel is the sum of:"), tr("  {value:g}, the intercept", value=model.intercept)]
    lines += [f"  {term.coefficient:g} × {quoted(term.factor.label)}" for term in model.terms]
    lines.append(
        tr(
            "  {weight:g} × the developed share of the parcels within {metres:g} m",
            weight=model.neighbourhood_weight,
            metres=model.metres,
        )
    )
    progress.note("\n".join(lines))
    if not model.neighbourhood_weight and not any(term.coefficient for term in model.terms):
        progress.warn(tr("Every coefficient and the neighbourhood weight are 0, so growth falls at random."))


def summarise(development: Development, progress: Progress) -> dict[str, Any]:
    """Log how much grew, and why less grew than was asked. Returns the tool's numbers."""
    land, built, shortfall = development.land, development.steps > 0, int(development.shortfall[-1])
    hectares = int(development.built.sum()) / HECTARE
    left = land.areas[land.available & ~built]
    progress.note(tr("{parcels:,} parcels ({hectares:,.2f} ha) became urban.", parcels=count(built), hectares=hectares))
    if not development.demand[-1]:
        progress.warn(tr("Nothing grew, because the demand is zero. The parcels are unchanged."))
    elif shortfall and not len(left):
        progress.warn(
            tr(
                "Open land ran out: the shortfall is {hectares:,.2f} ha. Lower the demand, exclude less, or use more "
                "parcels.",
                hectares=shortfall / HECTARE,
            )
        )
    elif shortfall:
        (progress.warn if shortfall > development.demand[-1] / 100 else progress.note)(
            tr(
                "The shortfall is {hectares:,.4g} ha, because the smallest open parcel left has {smallest:,.4g} ha. "
                "Subdivide parcels makes smaller ones.",
                hectares=shortfall / HECTARE,
                smallest=left.min() / HECTARE,
            )
        )
    too_large = left[left > (development.built + development.shortfall).max()]
    if development.demand[-1] and too_large.sum() > left.sum() / 10:
        progress.warn(
            tr(
                "{parcels:,} open parcels ({hectares:,.1f} ha) are each larger than any year's demand, so they could "
                "not be built on however well they scored. Run Subdivide parcels first.",
                parcels=len(too_large),
                hectares=too_large.sum() / HECTARE,
            )
        )
    return dict(zip(PARCEL_NUMBERS, (count(built), hectares, shortfall / HECTARE)))


def yearly_records(development: Development, start_year: int) -> Records:
    """A row for each step, dated by the year in which it ends. The shortfall is what is carried to the next."""
    land, built = development.land, development.built
    parcels = np.bincount(development.steps[development.urban], minlength=len(built) + 1)
    columns = {
        "year": start_year + np.arange(1, len(built) + 1),
        "demand_hectares": np.diff(development.demand, prepend=0) / HECTARE,
        "new_parcels": parcels[1:],
        "new_hectares": built / HECTARE,
        "shortfall_hectares": development.shortfall / HECTARE,
        "urban_parcels": np.cumsum(parcels)[1:],
        "urban_hectares": (land.areas[land.urban].sum() + np.cumsum(built)) / HECTARE,
    }
    return Records(list(columns), list(zip(*(values.tolist() for values in columns.values()))))


def year_legend(start_year: int, end_year: int, has_unknown: bool) -> legends.Legend:
    """For `URBAN_YEAR`, which is null where the state is not known."""
    unknown = [legends.Entry("", tr("Land use not known"), "#ffffff")] * has_unknown
    years = legends.years(start_year, end_year)
    return replace(years, entries=(*years.entries, *unknown))


def urban_years(development: Development, known: Sequence[bool], start_year: int) -> list[int | None]:
    """The start year for a parcel that was urban then, the year in which it was built on, 0 for never, or None."""
    years = np.where(development.steps == NEVER, 0, start_year + development.steps).tolist()
    return [year if is_known else None for year, is_known in zip(years, known)]


def rejoined(
    copies: list[Copy], parcels: Parcels, parents: Classes, development: Development, progress: Progress
) -> list[Copy]:
    """The copies, with the undeveloped pieces of each parent as one. A field in which they differ becomes null."""
    families: dict[int, list[int]] = {}
    for position in np.flatnonzero(~development.urban & parcels.usable & (parents.codes != NULL)).tolist():
        families.setdefault(int(parents.codes[position]), []).append(position)
    result, names = dict(enumerate(copies)), copies[0].original.fields().names()
    families = {parent: members for parent, members in families.items() if len(members) > 1}
    cleared: set[int] = set()
    with geometry_calls(parcels.name):
        for members in progress.each(list(families.values())):
            first, shapes = copies[members[0]], [parcels.shapes[member] for member in members]
            feature, values = QgsFeature(first.original), first.original.attributes()
            rows = [result.pop(member).original.attributes() for member in progress.still().each(members[1:])]
            for column, value in enumerate(values):
                is_row_number = names[column].casefold() == "fid" and holds_row_number(feature, column)
                if not is_row_number and any(row[column] != value for row in rows):
                    values[column] = None
                    cleared.add(column)
            feature.setAttributes(values)
            result[members[0]] = Copy(feature, first.added, rejoin(shapes, parcels.metric(shapes[0]), progress))
    progress.note(
        tr(
            "{pieces:,} undeveloped pieces were joined again into {parcels:,} parcels.",
            pieces=sum(map(len, families.values())),
            parcels=len(families),
        )
    )
    if cleared:
        progress.warn(
            tr(
                "Where joined pieces differed in a field, it is now null: {fields}.",
                fields=listing(quoted(names[column]) for column in sorted(cleared)),
            )
        )
    return list(result.values())
