"""The parameters of the thesis's model, for the tools that run it."""

from __future__ import annotations

from ..calibration.model_file import load_model
from ..core.limits import MAX_ALPHA, MAX_RADIUS
from ..core.text import tr
from ..engine.neighbourhood import Shape
from ..gis.attractors import WEIGHT
from ..gis.demands import DEMAND_COLUMNS
from ..gis.tables import Column
from . import shared
from .changes import CHANGE_COLUMNS
from .model_files import ModelInput
from .parameters import Choice, Integer, Number, Year, advanced, optional
from .sources import Matrix, RasterInput, RasterInputs, TableInput
from .tool import Tool

_FACTOR_WEIGHT_COLUMNS = (Column("layer", ("layer name", "factor", "name")), WEIGHT)


class GrowthParameters(Tool):
    """The start map, the demand, the weighted factors and their dated changes."""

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
