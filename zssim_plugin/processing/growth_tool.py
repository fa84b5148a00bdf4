"""The inputs of the thesis's model, for the tools that run it."""

from __future__ import annotations

from contextlib import suppress

from ..calibration.applying import check_cell_size
from ..calibration.model import CurveModel
from ..calibration.model_file import load_model
from ..core.arrays import Array, count
from ..core.errors import ZssimError, gather_each
from ..core.limits import MAX_ALPHA, MAX_RADIUS, MAX_WEIGHT, check_period
from ..core.text import listing, quoted, tr
from ..engine.demand import Demand, dated_demand, whole_cells
from ..engine.growth import Scenario
from ..engine.neighbourhood import Shape
from ..gis.attractors import WEIGHT
from ..gis.classes import ClassMap, read_classes
from ..gis.demands import DEMAND_COLUMNS, check_zone_column, demand_by_zone, yearly_hectares
from ..gis.grid import Grid
from ..gis.landuse import LandUse, read_land_use, read_study_area
from ..gis.modelled import CurveReader, check_changes_suit, settings_under
from ..gis.rasters import Raster
from ..gis.settings import NAMED_FACTORS, Factor, RuleReader, Settings, log_weights
from ..gis.tables import Column, Table
from ..gis.values import Weighted, weighted_sum
from . import shared
from .changes import CHANGE_COLUMNS, Change, changes_demand, demand_by_year, read_changes, settings_by_year
from .model_files import ModelInput
from .parameters import Choice, Integer, Number, Year, advanced, check_range, optional
from .sources import Matrix, RasterInput, RasterInputs, TableInput, one_table
from .steps import checked, loaded
from .tool import Tool

_FACTOR_WEIGHT_COLUMNS = (Column("layer", ("layer name", "factor", "name")), WEIGHT)


class GrowthTool(Tool):
    """Reads a scenario: the start map, the demand, the weighted factors and their dated changes."""

    URBAN = RasterInput(
        tr("Land-use map at the start"),
        tr("All other layers are aligned to its grid. NoData is outside the study area."),
        main=True,
    )
    URBAN_CLASSES = shared.urban_classes()
    START_YEAR = Year(tr("Start year"), tr("The year that the land-use map shows."))
    END_YEAR = shared.end_year()
    DEMAND = optional(
        Number(
            tr("Demand for new urban land"),
            tr("How much is built on, in the unit below. Or leave it empty and give a demand table."),
            None,
            0,
        )
    )
    DEMAND_UNIT = shared.demand_unit()
    DEMAND_TABLE = optional(
        TableInput(
            tr("Demand table, in place of the number"),
            tr(
                "A CSV file, spreadsheet or layer with the columns year and hectares: the new land since the row "
                "before, which is spread evenly. With zones it needs a column zone too. The Land demand tool makes "
                "such a table."
            ),
            DEMAND_COLUMNS,
        )
    )
    EXCLUDED = shared.excluded()
    EXCLUDED_CLASSES = shared.excluded_classes()
    ROADS = optional(
        RasterInput(tr("Road factor"), tr("Closeness to roads, from 0 to 1, as Distance-decay surface makes it."))
    )
    CENTRES = optional(
        RasterInput(
            tr("Centre factor"), tr("Closeness to town centres, from 0 to 1, as Distance-decay surface makes it.")
        )
    )
    TERRAIN = optional(RasterInput(tr("Terrain factor"), tr("Flatness, from 0 to 1, as Terrain factor makes it.")))
    PLAN = optional(
        RasterInput(
            tr("Plan factor"),
            tr("How much the plan favours each cell, from 0 to 1: a Plan direction factor, or zones of your own."),
        )
    )
    W_NEIGHBOURHOOD = shared.weight(tr("Weight of urban neighbours"), 0.1)
    W_ROADS = shared.weight(tr("Weight of roads"), 0.3)
    W_CENTRES = shared.weight(tr("Weight of centres"), 0.1)
    W_TERRAIN = shared.weight(tr("Weight of terrain"), 0.3)
    W_PLAN = shared.weight(tr("Weight of the plan"), 0.2)
    MODEL = optional(
        ModelInput(
            tr("Calibrated model, in place of the weights"),
            tr(
                "A file from Calibrate growth model or Forecast urban growth. Give it the same factors, in their own "
                "units: they are matched by layer name. The weights, the radius and the shape are then not used."
            ),
            load_model,
        )
    )
    FACTORS = advanced(
        optional(
            RasterInputs(
                tr("Further factors"),
                tr(
                    "More rasters from 0 to 1, each with a weight below; Standardise factor makes them. Or the "
                    "factors of a calibrated model, as they are."
                ),
            )
        )
    )
    FACTOR_WEIGHTS = advanced(
        optional(
            Matrix(
                tr("Weights of the further factors"),
                tr(
                    "A row for each: its layer name, or #1, #2 and so on for its position, and its weight, which may "
                    "be negative."
                ),
                _FACTOR_WEIGHT_COLUMNS,
            )
        )
    )
    FACTOR_WEIGHTS_TABLE = advanced(
        optional(
            TableInput(
                tr("Those weights, from a table"),
                tr("A CSV file, spreadsheet or layer with the columns layer and weight."),
                _FACTOR_WEIGHT_COLUMNS,
            )
        )
    )
    RADIUS = advanced(
        Integer(
            tr("Neighbourhood radius (cells)"),
            tr("A radius of 2 looks at 5 × 5 cells. A larger one gives more compact growth."),
            2,
            1,
            MAX_RADIUS,
        )
    )
    SHAPE = advanced(
        Choice(
            tr("Neighbourhood shape"),
            tr("A circle leaves out the corners of the square."),
            Shape.SQUARE,
            [tr("Square"), tr("Circle")],
        )
    )
    ALPHA = advanced(
        Number(
            tr("Disturbance"),
            tr("Chance in the potential: 0 is none, 0.1 frays the edges, and 1 or more scatters growth widely."),
            0,
            0,
            MAX_ALPHA,
        )
    )
    CHANGES = advanced(
        optional(
            Matrix(
                tr("Dated changes"),
                tr(
                    "A row for each change: the year after which it holds, a parameter, and its new value or layer, "
                    "such as 2030, ROADS, roads_with_bypass. It may be a W_ weight, ROADS, CENTRES, TERRAIN, PLAN, "
                    "the name of a further factor, EXCLUDED, EXCLUDED_CLASSES, DEMAND, DEMAND_UNIT, RADIUS, SHAPE or "
                    "ALPHA. A new layer replaces the old one. A total demand covers the years up to the next change "
                    "of demand."
                ),
                CHANGE_COLUMNS,
            )
        )
    )
    CHANGES_TABLE = advanced(
        optional(
            TableInput(
                tr("Dated changes, from a table"),
                tr("A CSV file, spreadsheet or layer with the columns year, parameter and value."),
                CHANGE_COLUMNS,
            )
        )
    )
    ZONES = advanced(
        optional(
            RasterInput(
                tr("Zones"),
                tr(
                    "A raster of zone numbers, each with its own rows in the demand table. Nothing grows outside the "
                    "zones."
                ),
            )
        )
    )
    DEMAND_ROWS = advanced(
        optional(
            Matrix(
                tr("Demand table, typed in"),
                tr("A row for each date: the year, and the new hectares since the row before."),
                DEMAND_COLUMNS[:2],
            )
        )
    )
    SEED = shared.seed()
    BAND = shared.band("URBAN")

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
        zones = read_classes(self.ZONES, self.grid, self.progress)
        self.progress.note(tr("Zones in {name}: {zones}.", name=quoted(zones.name), zones=zones.describe()))
        return zones

    @loaded
    def demand(self) -> Array:
        start, end = self.period
        if self.demand_rows:
            return whole_cells(
                yearly_hectares(self.demand_rows, self.zones, start, end, self.progress) / self.grid.cell_hectares
            )
        demands = demand_by_year(Demand(self.DEMAND or 0, self.DEMAND_UNIT), self.changes, start)
        return whole_cells(dated_demand(demands, end, self.grid.cell_hectares, count(self.land.urban))[:, None])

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
        return reader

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
        extras = {"EXCLUDED": 1, "EXCLUDED_CLASSES": 1, "ZONES": 2, "YEAR": 2, "POTENTIAL": 4, "PROBABILITY": 14}
        with suppress(ZssimError):
            if isinstance(self.MODEL, CurveModel):
                extras["MODEL"] = 44 + 8 * len(self.MODEL.factors)
        return (self.bytes_per_cell + sum(size for name, size in extras.items() if self.is_given(name))) * grid.cells

    def scenario(self, settings: dict[int, Settings] | None = None) -> Scenario:
        """What the engine runs: under the user's settings, or under others."""
        self.progress.note(
            tr("Demand: {cells:,} cells in {years} years.", cells=int(self.demand.sum()), years=len(self.demand))
        )
        zones = self.zones.numbered(self.zones.codes) if self.zones else None
        stages = self.reader.stages(settings or self.settings, self.progress)
        return Scenario(self.land.urban, self.land.valid, self.START_YEAR, self.demand, stages, zones)
