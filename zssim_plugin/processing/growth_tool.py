"""Reading the inputs of the thesis's model, for the tools that run it."""

from __future__ import annotations

from contextlib import suppress

from ..calibration.applying import check_cell_size
from ..calibration.model import CurveModel
from ..core.arrays import Array, count
from ..core.errors import ZssimError, gather_each
from ..core.limits import MAX_WEIGHT, check_memory, check_period
from ..core.text import listing, quoted, tr
from ..engine.demand import Demand, dated_demand, whole_cells
from ..engine.growth import Scenario
from ..engine.neighbourhood import Window
from ..engine.pool import pool_bytes
from ..engine.tally import tally_type
from ..gis.classes import ClassMap, read_numbered
from ..gis.demands import check_zone_column, demand_by_zone, yearly_hectares
from ..gis.grid import Grid
from ..gis.landuse import LandUse, read_land_use, read_study_area
from ..gis.modelled import CurveReader, check_changes_suit, settings_under
from ..gis.rasters import Raster
from ..gis.settings import NAMED_FACTORS, Factor, RuleReader, Settings, log_weights
from ..gis.tables import Table
from ..gis.values import Weighted, weighted_sum
from .changes import Change, changes_demand, demand_by_year, read_changes, settings_by_year
from .growth_parameters import GrowthParameters
from .parameters import check_range
from .sources import one_table
from .steps import checked, loaded


class GrowthTool(GrowthParameters):
    """Checks the parameters, and reads them into a scenario."""

    def main_raster(self) -> Raster:
        return self.URBAN

    @checked
    def period(self) -> tuple[int, int]:
        check_period(self.START_YEAR, self.END_YEAR)
        return self.START_YEAR, self.END_YEAR

    @checked
    def demand_rows(self) -> dict[str, Table] | None:
        table = one_table(self.DEMAND_ROWS, self.DEMAND_TABLE)
        if (table is None) == (self.DEMAND is None):
            raise ZssimError(
                tr(
                    "Give the demand either as a number [DEMAND] or as a table [DEMAND_TABLE]: one of the two, and "
                    "not both."
                )
            )
        parts = demand_by_zone(table) if table else None
        check_zone_column(parts, self.ZONES is not None)
        return parts

    @checked
    def further_weights(self) -> dict[int, float]:
        """The weight of each further factor, by its position."""
        table, names = (
            one_table(self.FACTOR_WEIGHTS, self.FACTOR_WEIGHTS_TABLE),
            [raster.name for raster in self.FACTORS or ()],
        )
        if self.is_given("MODEL"):
            if table:
                raise ZssimError(
                    tr(
                        "{first} and {second} give the same thing twice. Clear one of them.",
                        first=table.name,
                        second="MODEL",
                    )
                )
            return dict.fromkeys(range(len(names)), 0.0)
        weights = dict(zip(table.match("layer", names), table.numbers("weight"))) if table else {}
        for row, weight in enumerate(weights.values()):
            check_range(abs(weight), table.where(row, "weight") if table else "", 0, MAX_WEIGHT)
        if missing := [quoted(name) for position, name in enumerate(names) if position not in weights]:
            raise ZssimError(
                tr(
                    "The further factors {names} have no weight. Give each a row in FACTOR_WEIGHTS.",
                    names=listing(missing),
                )
            )
        return weights

    @checked
    def first_settings(self) -> Settings:
        named = [Factor(name, getattr(self, name), getattr(self, f"W_{name}")) for name in NAMED_FACTORS]
        further = [
            Factor(raster.name, raster, self.further_weights[k], is_further=True)
            for k, raster in enumerate(self.FACTORS or ())
        ]
        settings = Settings(
            (*named, *further),
            self.W_NEIGHBOURHOOD,
            self.RADIUS,
            self.SHAPE,
            self.ALPHA,
            self.EXCLUDED,
            self.EXCLUDED_CLASSES,
        )
        return settings_under(self.MODEL, settings, self.progress) if self.MODEL else settings

    @checked
    def changes(self) -> list[Change]:
        table = one_table(self.CHANGES, self.CHANGES_TABLE)
        changes = read_changes(table, self.first_settings, self.START_YEAR, self.END_YEAR, self) if table else []
        if self.MODEL:
            check_changes_suit(self.MODEL, settings_by_year(self.first_settings, changes, self.START_YEAR))
        if changes_demand(changes) and self.demand_rows:
            raise ZssimError(
                tr("A dated change cannot alter a demand that comes from a table. Put the new demand in the table.")
            )
        return changes

    @property
    def settings(self) -> dict[int, Settings]:
        """The settings from the start year, and from each year in which they change."""
        return settings_by_year(self.first_settings, self.changes, self.START_YEAR)

    @loaded
    def land(self) -> LandUse:
        land = read_land_use(self.URBAN, self.grid, self.URBAN_CLASSES, self.progress)
        if not land.urban.any():
            self.progress.warn(
                tr("{name} has no urban cell, so only the factors decide where growth starts.", name=quoted(land.name))
            )
        return land

    @loaded
    def zones(self) -> ClassMap | None:
        if self.ZONES is None:
            return None
        zones = read_numbered(self.ZONES, self.grid, self.progress)
        self.progress.note(tr("Zones in {name}: {zones}.", name=quoted(zones.name), zones=zones.describe()))
        return zones

    @loaded
    def demand(self) -> Array:
        start, end = self.period
        if self.demand_rows:
            steps = yearly_hectares(self.demand_rows, self.zones, start, end, self.progress) / self.grid.cell_hectares
        else:
            demands = demand_by_year(Demand(self.DEMAND or 0, self.DEMAND_UNIT), self.changes, start)
            steps = dated_demand(demands, end, self.grid.cell_hectares, count(self.land.urban))[:, None]
        demand, cells = whole_cells(steps), self.grid.cells
        if (beyond := pool_bytes(cells, demand) - cells) > 0:  # the estimate allows the pools a byte a cell
            check_memory(self.URBAN.name, self.memory_needed(self.grid) + beyond, held_bytes=3 * cells)
        return demand

    @loaded
    def reader(self) -> RuleReader:
        """Every stage is read once now, the first last, so that its problems are found before the run."""
        try:
            land, settings = self.land, self.settings
        except ZssimError as error:  # the factors have problems of their own, which belong in the same list
            raise ZssimError(*error.problems, *(() if self.is_given("MODEL") else self._factor_problems())) from None
        if self.MODEL:
            check_cell_size(self.MODEL, self.grid.cell_size, self.progress)
        if isinstance(self.MODEL, CurveModel):
            reader: RuleReader = CurveReader(self.MODEL, land, self.grid, self.START_YEAR, self.progress)
        else:
            reader = RuleReader(land, self.grid)
            for year, stage in settings.items():
                log_weights(stage, year, self.progress)
        gather_each(lambda job: reader.check(*job), self.progress.parts([*settings.values()][::-1]))
        if not self._keeps_classes:
            self.outcomes["land"] = reader.forget_classes()
        return reader

    @property
    def _keeps_classes(self) -> bool:
        """Whether the run still needs each cell's class, once the first exclusion has been read."""
        first, *later = [(stage.excluded, stage.excluded_classes) for stage in self.settings.values()]
        return isinstance(self.MODEL, CurveModel) or any(sources != first for sources in later)

    def _factor_problems(self) -> tuple[str, ...]:
        def check(name: str) -> None:
            given = getattr(self, name) or []
            rasters = given if isinstance(given, list) else [given]
            weighted_sum(
                [Weighted(raster, 0) for raster in rasters],
                self.grid,
                read_study_area(self.URBAN, self.grid, self.progress),
                self.progress,
            )

        try:
            gather_each(check, (*NAMED_FACTORS, "FACTORS"))
        except ZssimError as error:
            return error.problems
        return ()

    @property
    def zone_codes(self) -> list[int] | None:
        """The user's number of each zone, in the order of the demand's columns."""
        return self.zones.codes if self.zones else None

    def memory_needed(self, grid: Grid) -> float:
        """`bytes_per_cell` is for one set of rules, with a small window, and with no exclusion and no zones."""
        each = self.bytes_per_cell + self.is_given("ZONES")
        with suppress(ZssimError):
            stages = self.settings.values()
            each += max(tally_type(Window(stage.radius, stage.shape)).itemsize for stage in stages) - 1
            each += any(stage.excluded or stage.excluded_classes for stage in stages)
            each += (len(stages) > 1) + 2 * self._keeps_classes  # the urban land at a change; the classes and a mask
            if self.is_given("PROBABILITY"):  # the counts, a run beside the first, and the rules of every stage
                each += 9 + 5 * (len(stages) - 1)
            if isinstance(self.MODEL, CurveModel):
                each += 44 + 8 * len(self.MODEL.factors)
        return each * grid.cells

    def scenario(self, settings: dict[int, Settings] | None = None) -> Scenario:
        """What the engine runs: under the user's settings, or under others."""
        self.progress.note(
            tr("Demand: {cells:,} cells in {years} years.", cells=int(self.demand.sum()), years=len(self.demand))
        )
        zones = self.zones.slots if self.zones else None
        stages = self.reader.stages(settings or self.settings, self.progress)
        return Scenario(self.land.urban, self.land.valid, self.START_YEAR, self.demand, stages, zones)
