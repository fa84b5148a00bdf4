"""The parameters of the automaton for many land uses."""

from __future__ import annotations

from ..core.limits import MAX_ALPHA
from ..core.text import tr
from ..engine.regions import Interaction
from ..gis.region_maps import ACTIVITY_COLUMNS
from ..gis.use_demands import USE_DEMAND_COLUMNS
from ..gis.use_tables import INFLUENCE_COLUMNS, USE_COLUMNS, InfluencePreset
from . import class_parameters, shared
from .parameters import Choice, Number, Parameter, Text, Year, advanced, optional
from .sources import Field, Matrix, RasterInput, TableInput, VectorInput
from .tool import Tool

_USUAL = Interaction()


def _exponent(label: str, help_text: str, default: float) -> Parameter[float]:
    return advanced(Number(label, help_text, default, 0, 10))


class LandUseParameters(Tool):
    """What the dialog shows. `LandUseTool` reads it."""

    LAND_USE = class_parameters.land_use()
    START_YEAR = Year(tr("Start year"), tr("The year that the land-use map shows."))
    END_YEAR = shared.end_year()
    DEMAND_TABLE = TableInput(
        tr("Demand table"),
        tr(
            "A CSV file, spreadsheet or layer with the columns year, class, and hectares or cells: the total of that "
            "use in that year, which may fall. The years between are interpolated. Its classes are the active uses."
        ),
        USE_DEMAND_COLUMNS,
    )
    FIXED_CLASSES = optional(
        Text(
            tr("Fixed classes"),
            tr(
                "The codes or names of classes that never change, such as 6, park. They may still attract or repel. "
                "Classes that are neither fixed nor in the demand table are vacant, and may be built on."
            ),
        )
    )
    PRESET = Choice(
        tr("Influences"),
        tr(
            "In the second preset, commerce clusters and seeks housing, housing shuns industry, and industry keeps to "
            "itself. It takes the classes of those names, or else 1, 2 and 3; say below if yours differ."
        ),
        InfluencePreset.SELF_ATTRACTION,
        [tr("Each use attracts itself"), tr("Housing, commerce and industry")],
    )
    CLASS_NAMES = class_parameters.class_names()
    INFLUENCES = optional(
        TableInput(
            tr("Influence curves"),
            tr(
                "A table with the columns class, neighbour, distance (0 to 6 cells) and weight: a few points for each "
                "pair, which replace the preset's curve. A negative weight repels. Unless a row says otherwise, a use "
                "attracts itself with 10 at one cell, 3 at two and 1 at three."
            ),
            INFLUENCE_COLUMNS,
        )
    )
    ROAD_LINES = optional(VectorInput(tr("Roads"), tr("The transport network. Land near it is more accessible.")))
    SUITABILITY = optional(
        RasterInput(
            tr("Suitability"),
            tr("From 0 to 1, for every use that has none of its own in the settings of each use."),
        )
    )
    EXCLUDED = class_parameters.frozen_land()
    REGIONS = optional(
        RasterInput(
            tr("Regions"),
            tr(
                "A raster of region numbers, which switches on the regional model. Nothing changes outside the regions."
                " Make one from polygons with Rasterize (vector to raster)."
            ),
        )
    )
    LINK = Choice(
        tr("Link to the regions"),
        tr(
            "With a loose link, a region's demand only favours its cells. With a tight link, each region gets its "
            "demand, and what does not fit overflows to the others."
        ),
        _USUAL.link,
        [tr("Loose"), tr("Tight")],
    )
    ALPHA = advanced(
        Number(
            tr("Disturbance"),
            tr("Chance in the potential: 0 is none, 1 frays the edges, and 2 or more starts new clusters."),
            0,
            0,
            MAX_ALPHA,
        )
    )
    INERTIA = advanced(
        optional(
            Number(
                tr("Inertia"),
                tr(
                    "Added to a cell's potential for the use that it has. If empty, it is just so high that a use "
                    "does not leave a cell for a better one. Lower it to let uses move."
                ),
                None,
                0,
                1e12,
            )
        )
    )
    ROAD_DISTANCE = advanced(
        optional(
            Number(
                tr("Distance from a road at which accessibility halves (m)"),
                tr(
                    "The shorter it is, the more closely uses follow the roads. At 0, roads do not matter. If empty, "
                    "it is the mean distance from the land to a road, in whole kilometres."
                ),
                None,
                0,
            )
        )
    )
    USES = advanced(
        optional(
            Matrix(
                tr("Settings of each use"),
                tr(
                    "A row for any active use: its class, the name or path of its suitability raster, its road "
                    "distance in metres, and its inertia. An empty cell takes the setting that all uses share."
                ),
                USE_COLUMNS,
            )
        )
    )
    USES_TABLE = advanced(
        optional(
            TableInput(
                tr("Settings of each use, from a table"),
                tr("A table with the column class, and any of suitability, road_distance and inertia."),
                USE_COLUMNS,
            )
        )
    )
    VACANT_CLASS = advanced(
        optional(
            Text(
                tr("Class of land that is given up"),
                tr("A class code, which may be a new one. If empty, it is the commonest vacant class."),
            )
        )
    )
    OPENED_FIELD = advanced(
        optional(
            Field(
                tr("Year in which each road opens"),
                tr("A road serves the steps after this year. One with no year is there from the start."),
                "ROAD_LINES",
            )
        )
    )
    CLOSED_FIELD = advanced(
        optional(
            Field(
                tr("Year in which each road closes"),
                tr("A road serves the steps up to this year. One with no year stays open."),
                "ROAD_LINES",
            )
        )
    )
    PLANNED_ROADS = advanced(
        optional(VectorInput(tr("Planned roads"), tr("More roads, which join the network in the year below.")))
    )
    PLANNED_YEAR = advanced(
        optional(Year(tr("Year in which the planned roads open"), tr("They serve the steps after this year.")))
    )
    ACTIVITY = advanced(
        optional(
            TableInput(
                tr("Activity in the regions"),
                tr(
                    "A table with the columns year, class, region and activity: the people or jobs of each region in "
                    "the start year and, with the region left empty, their total in later years. Without it, a "
                    "hectare holds one unit of activity at the start."
                ),
                ACTIVITY_COLUMNS,
            )
        )
    )
    MOBILITY = advanced(
        Number(
            tr("Share of activity that chooses its region anew each year"),
            tr("New activity always chooses. At 0, what is there already stays in its region."),
            _USUAL.mobility,
            0,
            1,
        )
    )
    DISTANCE_EXPONENT = _exponent(
        tr("Regions: effect of distance"), tr("How strongly distance deters a move. 0 is not at all."), _USUAL.distance
    )
    CROWDING_EXPONENT = _exponent(
        tr("Regions: effect of crowding"), tr("How strongly a region's density repels activity."), _USUAL.crowding
    )
    POTENTIAL_EXPONENT = _exponent(
        tr("Regions: effect of potential"),
        tr("How strongly the mean potential of a region's cells attracts activity."),
        _USUAL.potential,
    )
    SUITABILITY_EXPONENT = _exponent(
        tr("Regions: effect of suitability"),
        tr("How strongly the mean suitability of a region's cells attracts activity."),
        _USUAL.suitability,
    )
    PRESSURE_EXPONENT = _exponent(
        tr("Regions: response of density to pressure"),
        tr("How strongly density rises in a region whose land is more and more in demand."),
        _USUAL.pressure,
    )
    CLASS_NAMES_TABLE = class_parameters.class_names_table()
    SEED = shared.seed()
    BAND = shared.band("LAND_USE")

    @property
    def interaction(self) -> Interaction:
        """The settings of the regional model."""
        return Interaction(
            self.LINK,
            self.MOBILITY,
            self.DISTANCE_EXPONENT,
            self.CROWDING_EXPONENT,
            self.POTENTIAL_EXPONENT,
            self.SUITABILITY_EXPONENT,
            self.PRESSURE_EXPONENT,
        )
