"""The table of dated changes: each row gives a parameter of the run a new value for the steps after its year."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from ..core.errors import ZssimError, gather_each
from ..core.text import listing, quoted, tr
from ..engine.demand import Demand
from ..gis.demands import YEAR
from ..gis.parsing import ClassList, is_number, name_key, parse_classes, parse_year
from ..gis.rasters import Raster
from ..gis.settings import NAMED_FACTORS, Settings
from ..gis.tables import Column, Table, find_name
from .layers import typed_raster
from .parameters import Choice
from .tool import Tool

CHANGE_COLUMNS = (
    YEAR,
    Column("parameter", ("parameter name", "name")),
    Column("value", ("new value", "layer", "new value or layer")),
)
_FIELDS = {
    "W_NEIGHBOURHOOD": "neighbourhood_weight",
    "RADIUS": "radius",
    "SHAPE": "shape",
    "ALPHA": "alpha",
    "EXCLUDED": "excluded",
    "EXCLUDED_CLASSES": "excluded_classes",
}
_DEMAND = ("DEMAND", "DEMAND_UNIT")


@dataclass(frozen=True)
class Change:
    """One row. A change to a factor names its position, and the field `weight` or `raster`."""

    year: int
    field: str
    value: Any
    factor: int | None = None

    def applied_to(self, settings: Settings) -> Settings:
        """The settings after this change."""
        if self.factor is None:
            return replace(settings, **{self.field: self.value})
        factors = list(settings.factors)
        factors[self.factor] = replace(factors[self.factor], **{self.field: self.value})
        return replace(settings, factors=tuple(factors))


def read_changes(table: Table, settings: Settings, start_year: int, end_year: int, tool: Tool) -> list[Change]:
    """The changes that govern some step of the run, earliest first. Those from before the run count from its start."""
    changes = gather_each(lambda row: _read_row(table, row, settings, tool), range(len(table)))
    table.check_unique([(change.year, change.field, change.factor) for change in changes], "parameter")
    for row, change in enumerate(changes):
        values = {"where": table.where(row, "year"), "year": change.year, "start": start_year, "end": end_year}
        if change.year >= end_year:
            tool.progress.warn(
                tr(
                    "{where}: a change dated {year} governs only later steps, so it is outside the run to {end} and "
                    "has no effect.",
                    **values,
                )
            )
        elif change.year < start_year:
            tool.progress.warn(
                tr(
                    "{where}: {year} is outside the run, before its start in {start}. The change holds from the start.",
                    **values,
                )
            )
        else:
            tool.progress.note(
                tr(
                    "After {year}, {name} is {value}.",
                    year=change.year,
                    name=table.columns["parameter"][row],
                    value=table.columns["value"][row] or tr("none"),
                )
            )
    ordered = sorted((change for change in changes if change.year < end_year), key=lambda change: change.year)
    return [replace(change, year=max(change.year, start_year)) for change in ordered]


def _read_row(table: Table, row: int, settings: Settings, tool: Tool) -> Change:
    year, text, where = (
        parse_year(table.columns["year"][row], table.where(row, "year")),
        table.columns["value"][row],
        table.where(row, "value"),
    )
    parameters: dict[str, Any] = {parameter.name: parameter for parameter in tool.parameters()}

    def number(name: str) -> Any:
        return parameters[name].parse(
            text if isinstance(parameters[name], Choice) else table.plain_number(row, "value"), where
        )

    def layer() -> Raster | None:
        return None if name_key(text) in ("", "none") else tool.open_raster(typed_raster(text, where, tool.context))

    def classes() -> ClassList | None:
        return None if name_key(text) in ("", "none") else parse_classes(text, where)

    names = [*_FIELDS, *_DEMAND, *NAMED_FACTORS, *(f"W_{name}" for name in NAMED_FACTORS)]
    further = [position for position, factor in enumerate(settings.factors) if factor.is_further]
    asked = table.columns["parameter"][row]
    name = next((name for name in names if name_key(name) == name_key(asked)), None)
    if name is None:
        position = further[
            _further_factor(asked, [settings.factors[k].name for k in further], names, table.where(row, "parameter"))
        ]
        return (
            Change(year, "weight", number("W_ROADS"), position)
            if is_number(text)
            else Change(year, "raster", layer(), position)
        )
    if name in NAMED_FACTORS:
        return Change(year, "raster", layer(), NAMED_FACTORS.index(name))
    if name[2:] in NAMED_FACTORS:
        return Change(year, "weight", number(name), NAMED_FACTORS.index(name[2:]))
    readers: dict[str, Callable[[], Any]] = {"EXCLUDED": layer, "EXCLUDED_CLASSES": classes}
    return Change(year, _FIELDS.get(name, name), readers[name]() if name in readers else number(name))


def _further_factor(asked: str, layers: list[str], parameters: list[str], where: str) -> int:
    """The position of the further factor that a row names, with or without `W_` in front."""
    keys = [*map(name_key, layers), *(f"#{position + 1}" for position in range(len(layers)))]
    for text in (asked, name_key(asked).removeprefix("w_")):
        if name_key(text) in keys:
            return find_name(text, layers, where)
    raise ZssimError(
        tr(
            "{where}: {text} was not found. Use one of the names found: {names}.",
            where=where,
            text=quoted(asked),
            names=listing([*parameters, *map(quoted, layers)], 60),
        )
    )


def settings_by_year(settings: Settings, changes: list[Change], start_year: int) -> dict[int, Settings]:
    """The settings from the start year, and from each year in which they change."""
    stages = {start_year: settings}
    for change in changes:
        if change.field not in _DEMAND:
            settings = stages[change.year] = change.applied_to(settings)
    return stages


def demand_by_year(demand: Demand, changes: list[Change], start_year: int) -> dict[int, Demand]:
    """The demand from the start year, and from each year in which it changes."""
    stages = {start_year: demand}
    for change in changes:
        if change.field in _DEMAND:
            demand = stages[change.year] = replace(
                demand, **{"amount" if change.field == "DEMAND" else "unit": change.value}
            )
    return stages


def changes_demand(changes: list[Change]) -> bool:
    """Whether any of the changes is to the demand."""
    return any(change.field in _DEMAND for change in changes)
