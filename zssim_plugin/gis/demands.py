"""Tables of demand and of areas by year."""

from __future__ import annotations

import numpy as np

from ..core.arrays import Floats
from ..core.errors import ZssimError, gather_both, gather_each
from ..core.progress import Progress
from ..core.text import listing, quoted, tr
from ..engine.demand import spread_evenly
from .classes import ClassMap
from .parsing import name_key
from .tables import Column, Table, find_name
from .writers import Records

YEAR = Column("year", ("years", "date", "ano", "annee", "jahr", "年", "年份"))
HECTARES = Column(
    "hectares", ("ha", "hectare", "hectares ha", "new hectares", "area ha", "hectareas", "hektar", "公顷")
)
DEMAND_COLUMNS = (YEAR, HECTARES, Column("zone", ("zones", "zone id", "zona"), required=False))
AREA_COLUMNS = (YEAR, HECTARES)
POPULATION_COLUMNS = (YEAR, Column("people", ("population", "inhabitants", "poblacion", "人口")))


def by_year(table: Table, column: str) -> dict[int, float]:
    """A column of amounts that are not negative, by year, earliest first."""
    years, amounts = gather_both(table.years, lambda: table.numbers(column, negative=False))
    table.check_unique(years, "year")
    return dict(sorted(zip(years, amounts)))


def demand_by_zone(table: Table) -> dict[str, Table]:
    """The checked rows of a demand table, by zone. A table with no zones has them all under the empty text."""
    zones = [name_key(zone) for zone in table.columns.get("zone", [""] * len(table))]
    parts = {
        zone: table.only([row for row, other in enumerate(zones) if other == zone]) for zone in dict.fromkeys(zones)
    }
    gather_each(lambda part: by_year(part, "hectares"), parts.values())
    return parts


def yearly_hectares(
    parts: dict[str, Table], zones: ClassMap | None, start_year: int, end_year: int, progress: Progress
) -> Floats:
    """The new hectares of each step (rows) and each zone (columns, in the order of the zone codes)."""
    codes = [str(code) for code in zones.codes] if zones else [""]
    columns = gather_each(lambda zone: find_name(zone, codes, parts[zone].where(0, "zone")), parts)
    hectares = np.zeros((end_year - start_year, len(codes)))
    for column, (zone, part) in zip(columns, parts.items()):
        amounts = by_year(part, "hectares")
        hectares[:, column] = spread_evenly(amounts, start_year, end_year)
        _explain(
            part.name if not zone else tr("{table}, zone {zone}", table=part.name, zone=zone),
            amounts,
            start_year,
            end_year,
            progress,
        )
    idle = [code for column, code in enumerate(codes) if column not in columns]
    if zones and idle:
        progress.warn(
            tr(
                "Zones {zones} of {name} have no row in the demand table, so nothing grows there.",
                zones=listing(idle),
                name=quoted(zones.name),
            )
        )
    return hectares


def _explain(name: str, amounts: dict[int, float], start_year: int, end_year: int, progress: Progress) -> None:
    progress.note(
        tr(
            "{table}: {rows}.",
            table=name,
            rows=listing(tr("{hectares:.10g} ha by {year}", hectares=h, year=y) for y, h in amounts.items()),
        )
    )
    past = [year for year, amount in amounts.items() if year <= start_year and amount]
    if past:
        progress.warn(
            tr(
                "{table}: the rows for {years} are not after the start year, and are left out.",
                table=name,
                years=listing(past),
            )
        )
    if max(amounts) < end_year:
        progress.warn(
            tr(
                "{table} ends in {last}, so nothing grows from then to {end}. Add a row for {end}.",
                table=name,
                last=max(amounts),
                end=end_year,
            )
        )
    elif max(amounts) > end_year:
        progress.note(
            tr("{table} runs on past the end year. Only the share up to {end} is built.", table=name, end=end_year)
        )


def check_zone_column(parts: dict[str, Table] | None, has_zones: bool) -> None:
    """Zones need a demand table with a zone column, and such a table needs zones."""
    table = next(iter(parts.values())) if parts else None
    zoned = parts is not None and list(parts) != [""]
    if has_zones and not zoned:
        raise ZssimError(
            tr(
                "Zones [ZONES] need a demand for each zone. Give a demand table with the columns year, hectares and "
                "zone."
            )
        )
    if table and zoned and not has_zones:
        raise ZssimError(
            tr("{table} has a zone column, but no zone map was given. Choose one in Zones [ZONES].", table=table.name)
        )


def check_rising(areas: dict[int, float], name: str) -> dict[int, float]:
    """Refuse typed areas that show no growth from the first date to the last."""
    amounts = list(areas.values())
    if len(amounts) > 1 and amounts[-1] <= amounts[0]:
        raise ZssimError(
            tr(
                "{table} shows no growth from its first year to its last. Check whether the dates are swapped.",
                table=name,
            )
        )
    return areas


def demand_records(
    areas: dict[int, float], basis: dict[int, str], cell_hectares: float | None, areas_known: bool, progress: Progress
) -> Records:
    """The demand table of a series of urban areas. The first row is the date that the others count from.

    Urban land is never given up, so after a fall no land is needed until the area passes its earlier peak.
    """
    years = sorted(areas)
    peaks = np.maximum.accumulate([areas[year] for year in years]).tolist()
    fallen = [year for year, peak in zip(years, peaks) if areas[year] < peak]
    if fallen:
        progress.warn(
            tr(
                "In {years} the figures are below an earlier peak, so no new land is needed then.",
                years=listing(fallen, 5),
            )
        )
    rows: list[list[object]] = [[years[0], 0.0, None, None, areas[years[0]] if areas_known else None, basis[years[0]]]]
    for position, year in enumerate(years[1:], 1):
        new = float(peaks[position] - peaks[position - 1])
        pace = new / (year - years[position - 1])
        rows.append(
            [
                year,
                new,
                pace,
                pace / cell_hectares if cell_hectares else None,
                areas[year] if areas_known else None,
                basis[year],
            ]
        )
    return Records(("year", "hectares", "hectares_per_year", "cells_per_year", "urban_hectares", "basis"), rows)
