"""The tables that describe active uses: their influence curves, and their inertia, accessibility and suitability."""

from __future__ import annotations

from collections.abc import Sequence
from enum import IntEnum
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from ..core.arrays import Floats
from ..core.errors import ZssimError, gather, gather_both, gather_each
from ..core.legends import Entry
from ..core.limits import MAX_WEIGHT
from ..core.progress import Progress
from ..core.text import listing, quoted, tr
from ..engine.influence import REACH, SELF_ATTRACTION, ZONE_DISTANCES, Curve, zone_weights
from .attractors import WEIGHT
from .class_names import CLASS, LEGEND_COLUMNS, PRESETS, ClassNames, read_legend, shipped_table
from .parsing import ClassList, name_key
from .tables import Column, Table
from .use_demands import optional_numbers

INFLUENCE_COLUMNS = (
    CLASS,
    Column("neighbour", ("neighbor", "neighbours", "neighbors", "neighbour class")),
    Column("distance", ("distance cells", "cells")),
    WEIGHT,
)
USE_COLUMNS = (
    CLASS,
    Column("suitability", ("suitability layer", "layer"), required=False),
    Column("road_distance", ("road distance", "road distance m"), required=False),
    Column("inertia", required=False),
)
_YIELDING = 0.01

Curves = dict[tuple[int, int], Curve]
"""The curve of each pair of codes: the use that is drawn or repelled, and its neighbour."""


class InfluencePreset(IntEnum):
    """In the order of simulatelanduse's PRESET parameter."""

    SELF_ATTRACTION = 0
    HOUSING_COMMERCE_INDUSTRY = 1

    def table(self) -> Table | None:
        """Its curves, beyond those that every use has."""
        return shipped_table(PRESETS / f"{self.name.lower()}.csv", INFLUENCE_COLUMNS) if self else None

    def legend(self) -> list[Entry]:
        """The names that its curves use, each with its usual code and colour."""
        return read_legend(shipped_table(PRESETS / f"{self.name.lower()}_legend.csv", LEGEND_COLUMNS)) if self else []


class Point(NamedTuple):
    """One row of a table of influences."""

    uses: ClassList
    neighbours: ClassList
    distance: float
    weight: float


def _named(table: Table, column: str, names: ClassNames) -> list[ClassList]:
    return gather_each(lambda row: names.find(table.columns[column][row], table.where(row, column)), range(len(table)))


def read_points(table: Table, names: ClassNames) -> list[Point]:
    """The rows of a table of influences, checked as far as they can be without the map."""
    columns: list[Any] = gather(
        [
            lambda: _named(table, "class", names),
            lambda: _named(table, "neighbour", names),
            lambda: table.numbers("distance", negative=False),
            lambda: table.numbers("weight"),
        ]
    )

    def checked(row: int) -> Point:
        point = Point(*(column[row] for column in columns))
        if point.distance > REACH:
            raise ZssimError(
                tr(
                    "{where}: {value:g} is beyond the neighbourhood. Give distances in cells, from 0 to {reach}.",
                    where=table.where(row, "distance"),
                    value=point.distance,
                    reach=REACH,
                )
            )
        if abs(point.weight) > MAX_WEIGHT:
            raise ZssimError(
                tr(
                    "{where}: {value:,.10g} is too large. The limit is {limit:,.10g}.",
                    where=table.where(row, "weight"),
                    value=point.weight,
                    limit=MAX_WEIGHT,
                )
            )
        return point

    return gather_each(checked, range(len(table)))


def named_codes(table: Table, row: int, column: str, wanted: ClassList, codes: Sequence[int]) -> list[int]:
    """The codes that a cell names. It must name some, unless its name stands for none."""
    found = [code for code in codes if code in wanted]
    if found or not wanted.ranges:
        return found
    values = {"where": table.where(row, column), "text": quoted(table.columns[column][row]), "codes": listing(codes)}
    if column == "class":
        raise ZssimError(
            tr(
                "{where}: {text} was not found among the active uses, which are {codes}. Choose one of them, or give "
                "it a row in the demand table.",
                **values,
            )
        )
    raise ZssimError(tr("{where}: {text} was not found on the map. Choose from its classes: {codes}.", **values))


def curves_of(table: Table, points: Sequence[Point], active: Sequence[int], codes: Sequence[int]) -> Curves:
    """The curves of the user's table, all of whose classes must be in the run."""

    def pairs(row: int) -> list[tuple[int, int]]:
        uses, neighbours = gather_both(
            lambda: named_codes(table, row, "class", points[row].uses, active),
            lambda: named_codes(table, row, "neighbour", points[row].neighbours, codes),
        )
        return [(use, neighbour) for use in uses for neighbour in neighbours]

    found = [(row, pair) for row, some in enumerate(gather_each(pairs, range(len(table)))) for pair in some]
    table.only([row for row, _ in found]).check_unique(
        [(pair, points[row].distance) for row, pair in found], "distance"
    )
    return matching_curves(points, active, codes)


def matching_curves(points: Sequence[Point], active: Sequence[int], codes: Sequence[int]) -> Curves:
    """The curves of those pairs that the run has."""
    curves: dict[tuple[int, int], dict[float, float]] = {}
    for point in points:
        for pair in product([c for c in active if c in point.uses], [c for c in codes if c in point.neighbours]):
            curves.setdefault(pair, {})[point.distance] = point.weight
    return dict(curves)


def use_weights(use: int, curves: Curves, codes: Sequence[int], yields: bool, progress: Progress) -> Floats:
    """The weights m of one use, by the position of each class. A use that `yields` attracts itself only faintly."""
    usual = {distance: weight * (_YIELDING if yields else 1) for distance, weight in SELF_ATTRACTION.items()}
    own = {use: usual, **{neighbour: curve for (drawn, neighbour), curve in curves.items() if drawn == use}}
    weights = np.zeros((256, len(ZONE_DISTANCES)))
    for neighbour, curve in own.items():
        weights[codes.index(neighbour)] = zone_weights(curve)
        points = (tr("{weight:g} at {distance:g}", weight=curve[cells], distance=cells) for cells in sorted(curve))
        progress.note(
            tr(
                "Influence of class {neighbour} on {use}: {points}.",
                neighbour=neighbour,
                use=use,
                points=listing(points),
            )
        )
    return weights


class UseRow(NamedTuple):
    """What the user says of one use. None leaves a setting to its default."""

    where: str
    suitability: str | None
    road_distance: float | None
    inertia: float | None


def read_use_rows(table: Table, names: ClassNames, active: Sequence[int]) -> dict[int, UseRow]:
    """The one row of each active use that has one."""

    def members(row: int) -> list[int]:
        wanted = names.find(table.columns["class"][row], table.where(row, "class"))
        return named_codes(table, row, "class", wanted, active)

    rows = range(len(table))
    columns: list[Any] = gather(
        [
            lambda: gather_each(members, rows),
            lambda: optional_numbers(table, "road_distance"),
            lambda: optional_numbers(table, "inertia"),
        ]
    )
    codes, metres, inertias = columns
    layers = [
        None if name_key(text) in ("", "none") else text for text in table.columns.get("suitability", [""] * len(table))
    ]
    found = [(row, code) for row in rows for code in codes[row]]
    table.only([row for row, _ in found]).check_unique([code for _, code in found], "class")
    return {
        code: UseRow(table.where(row, "suitability"), layers[row], metres[row], inertias[row]) for row, code in found
    }
